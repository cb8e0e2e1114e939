package core

import (
	"time"

	"dashqp/core/internal/landscape"
	"dashqp/core/internal/lesson"
)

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
	// LandscapeFace is a triangle of the paper's polytope.
	LandscapeFace = landscape.Face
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

// Ground answers a [GroundQuery] with faces for a [LandscapeQuery], in slices. See [lesson.Ground].
type Ground struct{ inner *lesson.Ground }

// NewGround checks its input and prepares the work.
func NewGround(p *Problem, q GroundQuery) (*Ground, error) {
	g, err := lesson.NewGround(p.inner(), q)
	if err != nil {
		return nil, err
	}
	return &Ground{g}, nil
}

// Step works for about the given time, and reports whether the work has ended.
func (g *Ground) Step(slice time.Duration) (done bool) { return g.inner.Step(slice) }

// Stop ends the work, which then has no answer.
func (g *Ground) Stop() { g.inner.Stop() }

// Answer is a value to encode for drawing, and the problem on the ground's items. See [lesson.Ground.Answer].
func (g *Ground) Answer() (any, *Problem, error) {
	answer, p, err := g.inner.Answer()
	return answer, (*Problem)(p), err
}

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
