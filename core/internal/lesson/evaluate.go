// Package lesson computes what the page's pictures and its lesson show of a small problem:
// the paper's value function, its landscape, the filter's descent and one node's relaxation.
package lesson

import (
	"cmp"
	"math"

	"dashqp/core/internal/frankwolfe"
	"dashqp/core/internal/landscape"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// attentionTolerance is how far rounding may carry an attention above 1.
const attentionTolerance = 1e-12

// Evaluation is the paper's value function at one attention.
type Evaluation struct {
	Value    float64   `json:"value"`
	Gradient []float64 `json:"gradient"`
}

// Evaluate returns f*(t) and its gradient for an attention t in [0, 1]ᵖ and an
// absolute δ ≥ 0. The box, the budget, the constraints and Exclude apply; no other
// limit does, and nor do costs, Sharpe or MostReturn. A t at which f* is not finite is an InputError.
func Evaluate(p *problem.Problem, t []float64, delta float64) (Evaluation, error) {
	return EvaluateRelaxation(p, t, delta, "")
}

func kindOf(relaxation string) (landscape.Kind, error) {
	switch kind := landscape.Kind(relaxation); kind {
	case "":
		return landscape.Dash, nil
	case landscape.Dash, landscape.BigM, landscape.Perspective:
		return kind, nil
	}
	return "", message.UnknownName.Refuse("relaxation", "is %.40q, but must be dash, big-m or perspective", relaxation)
}

// EvaluateRelaxation is [Evaluate] for "dash", the default, and for two relaxations with
// lowerᵢ·tᵢ ≤ zᵢ ≤ upperᵢ·tᵢ. "big-m" is the least z'Σz − μ'z, whatever δ is. "perspective" adds
// δ·Σ(1/tᵢ − 1)zᵢ², and is convex in t for δ up to λmin. Their gradient is a subgradient at a kink,
// and −Inf for an item with t = 0 that neither a bound nor δ would hold back.
func EvaluateRelaxation(p *problem.Problem, t []float64, delta float64, relaxation string) (Evaluation, error) {
	kind, err := kindOf(relaxation)
	if err := cmp.Or(p.Validate(), err); err != nil {
		return Evaluation{}, err
	}
	if err := problem.CheckNumbers("t", t, len(p.Mu), "items"); err != nil {
		return Evaluation{}, err
	}
	for j, v := range t {
		if v < 0 || v > 1+attentionTolerance {
			return Evaluation{}, message.OutOfRange.Refuse(problem.Indexed("t", j), "is %g, but must be from 0 to 1", v)
		}
	}
	if !(delta >= 0 && delta <= problem.LargestNumber) {
		return Evaluation{}, message.OutOfRange.Refuse("delta", "is %g, but must be a finite number from 0 up", delta)
	}
	meter := &pace.Meter{}
	m, err := p.As(problem.ValueFunction).CompileChecked(meter)
	if err != nil {
		return Evaluation{}, err
	}
	var point *frankwolfe.Point
	if kind == landscape.Dash {
		point = frankwolfe.NewEnvelope(m, meter).At(t, delta)
	} else {
		relaxed := landscape.NewRelaxed(kind, m, meter)
		point = &frankwolfe.Point{Value: relaxed.Value(t, delta)}
		for j, attention := range t {
			point.Gradient = append(point.Gradient, relaxed.Slope(j, attention, delta))
		}
	}
	switch {
	case math.IsInf(point.Value, 1):
		return Evaluation{}, message.Unsuitable.Refuse("t", "the items with t > 0 cannot meet the budget and constraints within their box")
	case math.IsInf(point.Value, -1):
		return Evaluation{}, message.Unsuitable.Refuse("t", "the objective has no minimum here; set {@lower} and {@upper}")
	}
	return Evaluation{Value: point.Value, Gradient: point.Gradient}, nil
}
