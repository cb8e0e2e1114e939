package riskcap

import (
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
)

// Fitter finds the most reward within the cap on given items, which is a convex problem.
//
// The minimisers at a return weight W are piecewise linear in W. It keeps one on each side of
// the cap, and the point between them that is at the cap. That is the optimum once both lie on
// one piece, and the W that it stands for then proves it.
type Fitter struct {
	goal  *Goal
	meter *pace.Meter
	// onPoint sees each point that is found, on items of the problem as given.
	onPoint func(items []int, weights []float64)
	// small is the convex model of the items, whose places in the problem as given are origin.
	small  model.Model
	origin []int
	states []relax.State
	// pool holds the minimiser of the latest QP.
	pool      incumbent.Pool
	selection *relax.Selection
}

// trial is the minimiser at one return weight.
type trial struct {
	point
	weight float64
	x      []float64
}

// A fit is what is known of some items.
type fit struct {
	// bound is a lower bound on the negated reward.
	bound float64
	// trial is the best point within the cap, or else the last that was found. It may have no x.
	trial
	isUnbounded bool
}

// NewFitter reads the limits of the goal's model afresh for each fit.
func NewFitter(g *Goal, meter *pace.Meter) *Fitter {
	f := &Fitter{goal: g, meter: meter, onPoint: func([]int, []float64) {}}
	f.selection = relax.NewSelection(&f.pool, meter)
	return f
}

// BestOn gives the least negated reward of the items, and their weights. It is +Inf if they cannot meet the cap and
// the other limits, and −Inf if there is no least. A minimum buy counts only where the box has one side.
func (f *Fitter) BestOn(items []int) (objective float64, weights []float64) {
	g := f.goal
	f.load(items, func(int) relax.State { return relax.In })
	best := f.run(g.limit/g.typicalReward(), noCutoff)
	switch {
	case best.x == nil || !g.allows(best.point):
		return math.Inf(1), nil
	case best.isUnbounded:
		return math.Inf(-1), best.x
	}
	return -best.reward, best.x
}

// load drops k, the counts, and the minimum buy of each item whose state leaves its sign open.
func (f *Fitter) load(items []int, stateOf func(i int) relax.State) {
	m := &f.small
	f.goal.whole.Restrict(m, items, f.meter)
	f.origin, f.states = append(f.origin[:0], items...), f.states[:0]
	m.K = len(items)
	for i := range items {
		state := stateOf(i)
		if state == relax.In && m.Lower[i] == 0 {
			state = relax.Long
		} else if state == relax.In && m.Upper[i] == 0 {
			state = relax.Short
		}
		if m.MinBuy[i] == 0 || state != relax.Long && state != relax.Short {
			state, m.MinBuy[i] = relax.Free, 0
		}
		m.Origin[i], m.Hold[i], f.states = i, true, append(f.states, state)
	}
}

// minimise solves one QP. The trial has no x if there is no minimiser.
func (f *Fitter) minimise(m *model.Model, weight float64) (t trial, bound float64) {
	f.pool = *incumbent.New(m)
	bound = f.selection.Bound(m, linalg.Every(m.Size()), f.states, "")
	if !f.pool.Found() || f.pool.Unbounded {
		return t, bound
	}
	return f.trialAt(slices.Clone(f.selection.Weights()), weight), bound
}

func (f *Fitter) trialAt(x []float64, weight float64) trial {
	f.meter.Spend(3 * len(x) * len(x) * pace.Scalar)
	f.onPoint(f.origin, x)
	return trial{f.goal.pointOf(f.origin, x), weight, x}
}

// run starts from the given return weight, and ends early at a bound that reaches the cutoff.
func (f *Fitter) run(weight float64, cutoff func() float64) fit {
	g, best := f.goal, fit{bound: math.Inf(-1)}
	var low, high trial
	triedLinear := false
	for step := range mostFitSteps {
		var t trial
		var bound float64
		if math.IsInf(weight, 1) {
			t, bound = f.minimise(f.small.WithoutRisk(0), weight)
			triedLinear = true
		} else if t, bound = f.minimise(g.priced(&f.small, f.origin, weight), weight); weight > 0 {
			bound /= weight
		} else if bound > capTolerance*g.limit {
			bound = math.Inf(1)
		} else {
			bound = math.Inf(-1)
		}
		best.bound = max(best.bound, bound)
		switch {
		case math.IsInf(bound, 1):
			return best
		case t.x != nil && g.allows(t.point):
			low, best.trial = t, t
		case t.x != nil:
			high = t
		case math.IsInf(weight, 1) && low.x != nil:
			// Only the cap limits the reward.
		case f.pool.Unbounded && weight > 0:
			// A ray with a gain and no risk can be added to any point within the cap.
			best.isUnbounded, weight = true, 0
			continue
		case low.x == nil && weight > 0:
			// Rounding has spoilt this QP. That of the risk alone is the best scaled.
			weight = 0
			continue
		default:
			return fit{bound: best.bound, trial: best.trial}
		}
		if low.x == nil {
			best.trial = high
		} else if high.x != nil {
			best.trial = f.atCap(low, high)
		}
		if best.isUnbounded {
			best.isUnbounded = low.x != nil
			return best
		}
		isSolved := low.x != nil && best.bound >= -best.reward-fitGap*math.Abs(best.reward)
		if isSolved || best.bound >= cutoff() || low.x == nil && weight == 0 {
			return best
		}
		weight = nextWeight(low, high, best.weight, step, triedLinear)
	}
	return best
}

// nextWeight first looks for a point on each side of the cap. It then takes turns between the weight of the
// point at the cap, which is exact on one piece, and the chord's, which is exact at a jump and always gains.
func nextWeight(low, high trial, atCap float64, step int, triedLinear bool) float64 {
	switch {
	case low.x == nil && step == 0:
		return high.weight / weightGrowth
	case low.x == nil:
		return 0
	case high.x == nil && step > 0 && !triedLinear:
		return math.Inf(1)
	case high.x == nil:
		return low.weight * weightGrowth * float64(1+step)
	}
	for _, weight := range []float64{atCap, slope(low.point, high.point)}[step%3/2:] {
		if weight > low.weight && weight < high.weight {
			return weight
		}
	}
	return min(low.weight+(high.weight-low.weight)/weightFall, low.weight*weightGrowth+high.excess/math.Abs(high.reward))
}

// atCap is the point between two others whose variance is the cap.
func (f *Fitter) atCap(low, high trial) trial {
	x := make([]float64, len(low.x))
	linalg.AddScaled(x, high.x, -1, low.x)
	// The excess at a share θ of the way is low.excess + linear·θ + square·θ².
	square, room := max(0, f.goal.whole.PreciseRisk(f.origin, x)), max(0, -low.excess)
	linear := high.excess - low.excess - square
	root := math.Sqrt(linear*linear + 4*square*room)
	share := (root - linear) / (2 * square)
	if linear > 0 {
		share = 2 * room / (root + linear)
	}
	if !(share > 0) {
		return low
	}
	// Where large terms cancel, rounding the weights may pass the cap.
	for retreat := model.UnitRoundoff; retreat < 1; retreat *= retreatGrowth {
		for i, from := range low.x {
			x[i] = min(max(from+share*(1-retreat)*(high.x[i]-from), min(from, high.x[i])), max(from, high.x[i]))
		}
		if t := f.trialAt(x, low.weight+share*(high.weight-low.weight)); f.goal.allows(t.point) {
			return t
		}
	}
	return low
}
