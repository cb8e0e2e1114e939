package verify

import (
	"cmp"
	"math"
	"slices"

	"dashqp/internal/message"
)

// Status says what a check has established.
type Status string

const (
	// Optimal means that the answer meets the limits, and that nothing beats it by a gap of more than 1e-6.
	Optimal Status = "optimal"
	// Bounded means that the certificate is sound, but leaves a larger gap or has no answer.
	Bounded Status = "bounded"
	// Infeasible means that no weights meet the limits.
	Infeasible Status = "infeasible"
	// Rejected means that nothing is established.
	Rejected Status = "rejected"
)

var (
	// proofGap is the largest gap that counts as a proof.
	proofGap = exact(1e-6)
	// A gap is a share of at least exactFit of a regression's y'y.
	exactFit = exact(1e-14)
	// Any other objective below zeroObjective of the problem's scale is a rounded 0, whose gap is a share of gapFloor of that scale.
	zeroObjective, gapFloor = exact(1e-11), exact(1e-3)
)

// Report is what a check has established. Each figure is exact, and then rounded to a
// float64 in the direction that keeps the claim true.
type Report struct {
	Status Status `json:"status"`
	// Weights are the certificate's answer, or nil if it has none.
	Weights []float64 `json:"weights" ts:"number[] | null"`
	// Objective is the answer's, without the offset.
	Objective *float64 `json:"objective"`
	// Bound is at most the objective of all weights that meet the limits, without the offset. It is nil if it is infinite.
	Bound *float64 `json:"bound"`
	// Gap is (Objective − Bound) / |Objective + offset|, with a floor under the divisor.
	Gap *float64 `json:"gap"`
	// RowTolerance is the most by which the answer misses the budget or a constraint.
	// Bound also holds for all weights that miss no row by more than the answer does.
	RowTolerance float64 `json:"row_tolerance"`
	// Leaves counts the cases that the proof ends in.
	Leaves int `json:"leaves"`
	// Messages say all of this in sentences. The first is the verdict.
	Messages []message.Message `json:"messages"`
}

func (r *Report) say(m message.Message) { r.Messages = append(r.Messages, m) }

func finite(v float64) *float64 {
	if math.IsInf(v, 0) {
		return nil
	}
	return &v
}

func (c *checker) report(bound float64, isFromTable bool) Report {
	r := Report{Status: Bounded, Leaves: c.leaves}
	isInfeasible := math.IsInf(bound, 1)
	if finite(bound) != nil {
		r.Bound = finite(sub(exact(bound), c.offset).below())
	}
	if a := c.answer; a != nil {
		r.Weights, r.Objective, r.RowTolerance = make([]float64, len(c.mu)), finite(sub(a.value, c.offset).above()), a.miss.above()
		for _, t := range a.weights {
			r.Weights[t.index] = t.value.below()
		}
		if r.Bound != nil && r.Objective != nil {
			c.judge(&r, sub(a.value, exact(bound)))
		}
	} else if isInfeasible {
		r.Status = Infeasible
	}
	c.word(&r, bound, isFromTable)
	return r
}

// judge sets the gap from the answer's excess over the bound.
func (c *checker) judge(r *Report, excess *number) {
	size := c.gapDivisor()
	if compare(excess, mul(proofGap, size)) <= 0 {
		r.Status = Optimal
	}
	if size.sign() > 0 {
		r.Gap = finite(neg(divideDown(neg(excess), size)).above())
	} else if excess.sign() == 0 {
		r.Gap = new(0.0)
	}
}

// gapDivisor is the size of the answer's value. Its floors come from the problem alone, so no certificate can raise them.
func (c *checker) gapDivisor() *number {
	size := abs(c.answer.value)
	if c.isFit {
		return greatest(size, mul(exactFit, c.offset))
	}
	scale, budget := abs(c.offset), cmp.Or(c.budget, zero)
	var risks []*number
	for j := range c.mu {
		if alone := mul(c.entry(j, j), mul(budget, budget)); alone.sign() > 0 {
			risks = append(risks, alone)
		}
	}
	if risks != nil {
		scale = slices.MinFunc(risks, compare)
	}
	if compare(size, mul(zeroObjective, scale)) <= 0 {
		return mul(gapFloor, scale)
	}
	return size
}

func (c *checker) word(r *Report, bound float64, isFromTable bool) {
	switch {
	case r.Status == Optimal:
		r.say(message.New("certificate_optimal"))
	case r.Status == Infeasible:
		r.say(message.New("certificate_infeasible"))
	case r.Bound != nil:
		r.say(message.New("certificate_bounded"))
	default:
		r.say(message.New("certificate_empty"))
	}
	if r.Objective != nil && c.isFit {
		r.say(message.New("certified_fit", c.answer.value.above()))
	} else if r.Objective != nil {
		r.say(message.New("certified_answer", *r.Objective))
	}
	if r.Bound != nil && c.isFit {
		r.say(message.New("certified_fit_bound", bound))
	} else if r.Bound != nil {
		r.say(message.New("certified_bound", *r.Bound))
	}
	if r.Gap != nil {
		r.say(message.New("certified_gap", roundedUp(*r.Gap)))
	}
	if r.Gap != nil && compare(c.gapDivisor(), abs(c.answer.value)) != 0 {
		r.say(message.New("certified_near_zero", c.gapDivisor().above()))
	}
	if r.RowTolerance > 0 {
		r.say(message.New("certified_tolerance", roundedUp(r.RowTolerance)))
	}
	if !c.isFit && c.offset.sign() != 0 {
		r.say(message.New("certified_offset", c.offset.above()))
	}
	if isFromTable || c.isTable {
		r.say(message.New("certified_table"))
	} else {
		r.say(message.New("certified_numbers"))
	}
}

// roundedUp is large enough to stay at least v when it is printed with two digits.
func roundedUp(v float64) float64 {
	return v + 0.5*math.Pow(10, math.Floor(math.Log10(v))-1)
}
