package core

import "dashqp/core/internal/lesson"

type (
	// Evaluation is the paper's value function at one attention.
	Evaluation = lesson.Evaluation
	// Relaxation is the perspective relaxation of a small problem.
	Relaxation = lesson.Relaxation
	// LandscapeQuery says what to compute of the paper's Figure 1.
	LandscapeQuery = lesson.LandscapeQuery
	// Landscape answers a [LandscapeQuery], in slices.
	Landscape = lesson.Landscape
	// GroundQuery says which choice to lay a ground around.
	GroundQuery = lesson.GroundQuery
	// Ground answers a [GroundQuery] with faces for a [LandscapeQuery], in slices.
	Ground = lesson.Ground
	// FilterTrace is one round of the filter that drops nothing, in slices.
	FilterTrace = lesson.FilterTrace
)

// Evaluate returns the paper's f*(t) and its gradient. See [lesson.Evaluate].
func Evaluate(p *Problem, t []float64, delta float64) (Evaluation, error) {
	return lesson.Evaluate(p.inner(), t, delta)
}

// EvaluateRelaxation is [Evaluate] for "dash", "big-m" or "perspective". See [lesson.EvaluateRelaxation].
func EvaluateRelaxation(p *Problem, t []float64, delta float64, relaxation string) (Evaluation, error) {
	return lesson.EvaluateRelaxation(p.inner(), t, delta, relaxation)
}

// Relax bounds a small problem without branching. See [lesson.Relax].
func Relax(p *Problem) (Relaxation, error) { return lesson.Relax(p.inner()) }

// WithCondition stretches Σ's eigenvalues to the condition number kappa. See [lesson.WithCondition].
func (p *Problem) WithCondition(kappa float64) (*Problem, error) {
	return outer(lesson.WithCondition(p.inner(), kappa))
}

// NewLandscape checks its input and prepares the work.
func NewLandscape(p *Problem, q LandscapeQuery) (*Landscape, error) {
	return lesson.NewLandscape(p.inner(), q)
}

// NewGround checks its input and prepares the work.
func NewGround(p *Problem, q GroundQuery) (*Ground, error) { return lesson.NewGround(p.inner(), q) }

// LandscapeSlice is the problem on the given items alone. See [lesson.LandscapeSlice].
func LandscapeSlice(p *Problem, items []int) (*Problem, error) {
	return outer(lesson.LandscapeSlice(p.inner(), items))
}

// ThreeAssetSigma is Σ from three volatilities and the correlations AB, AC and BC.
func ThreeAssetSigma(volatility, correlation [3]float64) ([][]float64, error) {
	return lesson.ThreeAssetSigma(volatility, correlation)
}

// NewFilterTrace prepares a descent among the given items. See [lesson.NewFilterTrace].
func NewFilterTrace(p *Problem, items []int, steps int, o FilterOptions, onStep func(FilterStep)) (*FilterTrace, error) {
	return lesson.NewFilterTrace(p.inner(), items, steps, o, onStep)
}
