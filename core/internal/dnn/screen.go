package dnn

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

// Screen tries to rule out most of the items of the node that Solve has just bounded. If it
// succeeds it returns the others, in order, and a bound for the selections that need more than those.
//
// Call the others the core. A selection with an item from outside has at most r − 1 of the
// core's, so Cauchy's inequality holds on the core alone with r − 1 for r. A fixed share of w²
// goes to that stronger inequality, which adds that share of the price of a place to the bound.
// ADMM then goes on as before, and the items that it gives most weight to join the core.
// That only leaves fewer selections outside, so every earlier bound still holds.
func (r *Relaxation) Screen() (core []int, bound float64) {
	share := r.shareToScreen()
	if !(share > 0 && share <= mostScreenShare) {
		return nil, 0
	}
	share = max(share, leastScreenShare)
	listener := r.OnBound
	defer func() { r.OnBound, r.fixedTerms = listener, 0 }()
	r.OnBound, r.bound = nil, math.Inf(-1)

	s := screening{r, slices.Clone(r.w), make([]float64, len(r.w)), r.byReducedCost(), nil}
	linalg.Scale(math.Sqrt(share/r.scale), s.w)
	linalg.Scale(math.Sqrt(1-share), r.w)
	s.admit(r.firstCoreSize())
	for round := 0; round < mostScreenRounds && float64(len(s.core)) <= mostCoreShare*float64(len(r.items)); round++ {
		for range closingSteps {
			r.advance()
		}
		estimate := r.estimate()
		r.certify()
		if r.bound >= r.cutoff {
			slices.Sort(s.core)
			return s.core, r.bound
		}
		if math.IsNaN(estimate) {
			break
		}
		r.setMargin(r.cutoff - estimate)
		s.admit(min(s.orderByWeight(), len(s.core)/2))
	}
	return nil, 0
}

// shareToScreen is the gap over the price of a place: about what the bound would gain if one
// item fewer could be selected. It is +Inf if there are too few items to screen.
func (r *Relaxation) shareToScreen() float64 {
	if 2*r.firstCoreSize() > len(r.items) {
		return math.Inf(1)
	}
	linalg.MulVec(r.step, &r.lifted, r.w)
	r.meter.Spend(len(r.lifted.Data))
	return (r.cutoff - r.bound) * r.scale * r.remaining * (r.remaining - 1) / linalg.Dot(r.step, r.w)
}

func (r *Relaxation) firstCoreSize() int {
	return len(r.items) - r.undecided + int(r.corePerPlace*r.remaining)
}

// byReducedCost orders the positions by what N charges for a little of each, with the selected items first.
func (r *Relaxation) byReducedCost() []int {
	n := len(r.items)
	mean, reducedCost := make([]float64, n), make([]float64, n)
	linalg.MulVec(mean, &r.lifted, r.a)
	linalg.MulVec(reducedCost, &r.nonNegative, mean)
	for i, a := range r.a {
		reducedCost[i] /= a
		if !r.isFree[i] {
			reducedCost[i] = math.Inf(-1)
		}
	}
	order := linalg.Every(n)
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(reducedCost[i], reducedCost[j]) })
	r.meter.Spend(n * (2*n + 20*pace.Scalar))
	return order
}

// screening is a Screen in progress.
type screening struct {
	*Relaxation
	// w is the fixed share, in the cost's units, and onCore the same with 0 outside the core.
	w, onCore []float64
	// outside holds positions, the most promising first, and core holds items.
	outside, core []int
}

// admit moves the first items from outside to the core, and takes what they add to G from the cost.
func (s *screening) admit(count int) {
	places := s.remaining - 1
	for _, i := range s.outside[:count] {
		w := s.w[i]
		for j, other := range s.onCore {
			s.cost.Row(i)[j] += w * other / places
			s.cost.Row(j)[i] += w * other / places
		}
		s.cost.Row(i)[i] += w * w * (1/places - 1)
		s.onCore[i], s.core = w, append(s.core, s.items[i])
		s.fixedTerms = max(s.fixedTerms, 4*w*w/(s.a[i]*s.a[i]))
		s.meter.Spend(len(s.w) * pace.Scalar)
	}
	s.outside = s.outside[count:]
}

// orderByWeight puts the items outside in order of their mean share of the budget, and
// counts those that have enough to matter.
func (s *screening) orderByWeight() (count int) {
	shares := make([]float64, len(s.a))
	for _, i := range s.outside {
		shares[i] = s.a[i] * linalg.Dot(s.lifted.Row(i), s.a)
		if shares[i] > leastCoreWeight/s.remaining {
			count++
		}
	}
	slices.SortStableFunc(s.outside, func(i, j int) int { return cmp.Compare(shares[j], shares[i]) })
	s.meter.Spend(len(s.outside) * (len(s.a) + 20*pace.Scalar))
	return count
}
