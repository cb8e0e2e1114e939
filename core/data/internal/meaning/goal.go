package meaning

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core"
	"dashqp/core/internal/linalg"
	"dashqp/internal/message"
)

// Goal is what a problem optimises, in a person's terms.
type Goal struct {
	Kind string `json:"kind" ts:"'least-risk' | 'mean-variance' | 'sharpe' | 'most-return' | 'least-squares'"`
	// ReturnWeight is W in variance − W·return. Risk and variance are against the benchmark, if there is one.
	ReturnWeight float64 `json:"return_weight,omitempty"`
}

// The kinds of goal. A problem file's own objective counts as MeanVariance, with no weight.
const (
	LeastRisk    = "least-risk"
	MeanVariance = "mean-variance"
	Sharpe       = "sharpe"
	MostReturn   = "most-return"
	LeastSquares = "least-squares"
)

// SetGoal records the goal of p, which has been posed with the given weight on return.
func (m *Meaning) SetGoal(p *core.Problem, returnWeight float64) {
	switch {
	case m.Regression != nil:
		m.Goal = &Goal{Kind: LeastSquares}
	case p.Sharpe != nil:
		m.Goal = &Goal{Kind: Sharpe}
	case p.MostReturn != nil:
		m.Goal = &Goal{Kind: MostReturn}
	case m.hasMu(p, 0):
		m.Goal = &Goal{Kind: LeastRisk}
	default:
		m.Goal = &Goal{Kind: MeanVariance, ReturnWeight: returnWeight}
	}
}

// GoalOf is the goal of p. The weight on return is the recorded one, if p has it. An older link
// records none, and nor does a problem that was posed apart from its meaning: it is then taken from μ.
func (m Meaning) GoalOf(p *core.Problem) Goal {
	weight := cmp.Or(m.Goal, &Goal{}).ReturnWeight
	if size := linalg.Dot(m.Means, m.Means); size > 0 && m.Check(len(p.Mu)) == nil && !m.hasMu(p, weight) {
		weighted := slices.Clone(p.Mu)
		linalg.Axpy(-1, m.Mu(len(p.Mu), 0), weighted)
		weight = linalg.Dot(weighted, m.Means) / size
	}
	m.SetGoal(p, weight)
	return *m.Goal
}

func (m Meaning) hasMu(p *core.Problem, returnWeight float64) bool {
	return m.Check(len(p.Mu)) == nil && slices.Equal(p.Mu, m.Mu(len(p.Mu), returnWeight))
}

// Offset is the constant that makes the objective an RSS or a tracking variance. A
// weight on return can make that sum negative, so there is then none.
func (m Meaning) Offset(p *core.Problem) *float64 {
	switch {
	case m.Regression != nil:
		return new(m.Regression.TotalSquares)
	case m.Benchmark != nil && p.MostReturn == nil && m.hasMu(p, 0):
		return new(m.Benchmark.Variance)
	}
	return nil
}

// Mu is the linear term of variance − returnWeight·return, where the variance is
// that against the benchmark if there is one.
func (m Meaning) Mu(items int, returnWeight float64) []float64 {
	mu := make([]float64, items)
	if m.Means != nil {
		linalg.Axpy(returnWeight, m.Means, mu)
	}
	if m.Benchmark != nil {
		linalg.Axpy(2, m.Benchmark.Covariances, mu)
	}
	return mu
}

// RiskFreeRate is the rate in the unit that people see.
func (m Meaning) RiskFreeRate(p *core.Problem) float64 {
	switch {
	case m.RiskFree != nil:
		return *m.RiskFree
	case p != nil && p.Sharpe != nil:
		return p.Sharpe.RiskFree * m.Periods()
	}
	return 0
}

// CheckReturnWeight refuses a weight that states no convex trade-off.
func CheckReturnWeight(w float64) error {
	if !(w >= 0) || math.IsInf(w, 0) {
		return message.OutOfRange.Refuse("return_weight", "must be a finite number from 0 up, not %g", w)
	}
	return nil
}
