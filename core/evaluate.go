package core

import (
	"math"

	"dashqp/core/internal/frankwolfe"
	"dashqp/core/internal/pace"
)

// Evaluation is the paper's value function at one attention.
type Evaluation struct {
	Value    float64   `json:"value"`
	Gradient []float64 `json:"gradient"`
}

// Evaluate returns f*(t) and its gradient for an attention t in [0, 1]ᵖ and an
// absolute δ ≥ 0. The box, the budget, the constraints and Exclude apply; no other
// limit does, and nor do costs or Sharpe. A t at which f* is not finite is an [*InputError].
func Evaluate(p *Problem, t []float64, delta float64) (Evaluation, error) {
	if err := p.Validate(); err != nil {
		return Evaluation{}, err
	}
	if err := checkNumbers("t", t, len(p.Mu), "items"); err != nil {
		return Evaluation{}, err
	}
	for j, v := range t {
		if v < 0 || v > 1+attentionTolerance {
			return Evaluation{}, refuse(indexed("t", j), "is %g, but must be from 0 to 1", v)
		}
	}
	if !(delta >= 0 && delta <= largestNumber) {
		return Evaluation{}, refuse("delta", "is %g, but must be a finite number from 0 up", delta)
	}
	relaxed, meter := *p, &pace.Meter{}
	relaxed.MinBuy, relaxed.Counts, relaxed.MaxGross, relaxed.TradeCost, relaxed.MaxTurnover = nil, nil, nil, nil, nil
	m := relaxed.compile(meter)
	if _, err := checkSemidefinite(m, meter); err != nil {
		return Evaluation{}, err
	}
	point := frankwolfe.NewEnvelope(m, meter).At(t, delta)
	switch {
	case math.IsInf(point.Value, 1):
		return Evaluation{}, refuse("t", "the items with t > 0 cannot meet the budget and constraints within their box")
	case math.IsInf(point.Value, -1):
		return Evaluation{}, refuse("t", "the objective has no minimum here; set lower and upper")
	}
	return Evaluation{Value: point.Value, Gradient: point.Gradient}, nil
}
