package sweep

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core"
	"dashqp/core/data"
)

const usualPoints, mostPoints = 20, 10_000

// Targets are the returns at which to solve a frontier. The zero value is 20 points.
type Targets struct {
	// Points are spread evenly from the least risk to the most return that k assets reach.
	Points int `json:"points"`
	// Returns, if given, are the targets instead, in the unit of [data.Limits.TargetReturn].
	Returns []float64 `json:"returns"`
}

// Frontier prepares to find the least variance, or tracking error, at each target
// return: first with no limit on k and no minimum buy, and then with p's own. Each
// curve runs from its highest target down to its point of least risk. The targets
// replace any target return and weight on return that p has.
//
// onPoint, if set, hears of each point as it is finished. Call [Sweep.Stop] to
// abandon the sweep. An error is a [*core.InputError].
func Frontier(p *core.Problem, m data.Meaning, t Targets, o core.Options, onPoint func(Point)) (*Sweep, error) {
	switch {
	case m.Means == nil:
		return nil, refuse("frontier", "needs mean returns, which this file does not give")
	case t.Points != 0 && t.Returns != nil:
		return nil, refuse("points", "cannot be given together with returns")
	case t.Points != 0 && (t.Points < 2 || t.Points > mostPoints):
		return nil, refuse("points", "is %d, but must be from 2 to %d", t.Points, mostPoints)
	case slices.ContainsFunc(t.Returns, func(r float64) bool { return math.IsNaN(r) || math.IsInf(r, 0) }):
		return nil, refuse("returns", "must be finite numbers")
	}
	limited, err := data.Limits{ReturnWeight: new(0.0), TargetReturn: new(0.0)}.Apply(p, m)
	if err != nil {
		return nil, err
	}
	f := &frontier{targets: t, limited: limited, floor: limited.Constraints[len(limited.Constraints)-1]}
	limited.Constraints = slices.DeleteFunc(limited.Constraints, func(row core.Constraint) bool { return row.Name == f.floor.Name })
	f.Sweep = &Sweep{meaning: m, options: o, onPoint: onPoint, merit: func(point Point) *float64 {
		if point.Unconstrained {
			return nil
		}
		return point.Figures.Sharpe
	}}
	return f.begin(f.plan), nil
}

type frontier struct {
	*Sweep
	targets Targets
	// limited asks for the least risk at any return, and floor is the row that it lacks.
	limited *core.Problem
	floor   core.Constraint
}

func (f *frontier) plan() error {
	calmest, err := f.follow(f.limited, core.Result{})
	if err != nil {
		return err
	}
	if calmest.Weights == nil || f.stopped {
		return f.announce(Point{}, f.limited, calmest)
	}
	free := *f.limited
	free.K, free.MinBuy, free.Hold = len(free.Mu), nil, nil
	freeCalmest, err := f.follow(&free, calmest)
	if err != nil {
		return err
	}
	targets, richest := slices.Clone(f.targets.Returns), core.Result{}
	slices.Sort(targets)
	if targets == nil {
		var high float64
		richest, high, err = f.mostReturn(calmest)
		if err != nil {
			return err
		}
		targets = spread(min(f.returnOf(calmest), f.returnOf(freeCalmest)), high, cmp.Or(f.targets.Points, usualPoints))
	}
	// Its objective is a return, and so no standard for the curves.
	richest.Objective = nil
	if err := f.trace(Point{Unconstrained: true}, &free, targets, richest, freeCalmest); err != nil {
		return err
	}
	return f.trace(Point{}, f.limited, targets, richest, calmest)
}

// trace goes down the rising targets, since an answer stays feasible as its target falls.
func (f *frontier) trace(kind Point, p *core.Problem, targets []float64, last, calmest core.Result) (err error) {
	for i := range targets {
		target := targets[len(targets)-1-i]
		if target <= f.returnOf(calmest) {
			if f.targets.Returns == nil {
				break
			}
			if isBetter(calmest, last) {
				last = calmest
			}
		}
		point, floored, floor := kind, *p, f.floor
		point.TargetReturn, floor.Min = &target, &target
		floored.Constraints = append(slices.Clip(p.Constraints), floor)
		last, err = f.follow(&floored, last)
		if err != nil {
			return err
		}
		err = f.announce(point, &floored, last)
		if err != nil {
			return err
		}
	}
	if isBetter(last, calmest) {
		calmest, err = f.follow(p, last)
		if err != nil {
			return err
		}
	}
	return f.announce(kind, p, calmest)
}

// mostReturn solves the problem with no risk in it. Where no bound limits the
// return, the frontier ends some way past the least risk, and past the best asset.
func (f *frontier) mostReturn(calmest core.Result) (core.Result, float64, error) {
	means, riskless := f.floor.Weights, *f.limited
	riskless.Mu, riskless.Sigma, riskless.Offset, riskless.Observations = means, nil, nil, nil
	riskless.Factors = &core.Factors{Loadings: slices.Repeat([][]float64{{0}}, len(means)), Specific: make([]float64, len(means))}
	// The filter has nothing to go by without risk.
	method := f.options.Method
	f.options.Method = core.Auto
	richest, err := f.follow(&riskless, core.Result{Weights: calmest.Weights})
	f.options.Method = method
	if richest.Status == core.Unbounded {
		highest := slices.Max(means)
		return richest, max(highest, f.returnOf(calmest)+highest-slices.Min(means)), err
	}
	if richest.Weights == nil {
		richest = calmest
	}
	return richest, f.returnOf(richest), err
}

func (f *frontier) returnOf(result core.Result) (sum float64) {
	for j, weight := range result.Weights {
		sum += weight * f.floor.Weights[j]
	}
	return sum
}

// spread leaves out low itself, which the point of least risk stands for. Targets
// are rounded down to short decimals, so that one that is typed again is the same.
func spread(low, high float64, points int) []float64 {
	if high-low <= 1e-9*math.Abs(high) {
		return nil
	}
	step := (high - low) / float64(points-1)
	scale := math.Pow10(3 - int(math.Floor(math.Log10(step))))
	targets := make([]float64, points-1)
	for i := range targets {
		targets[i] = math.Floor((low+float64(i+1)*step)*scale+1e-7) / scale
	}
	return targets
}
