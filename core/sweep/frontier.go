package sweep

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// Targets are the returns at which to solve a frontier. The zero value is 20 points.
type Targets struct {
	// Points are spread evenly from the least risk to the most return that k assets reach.
	Points int `json:"points"`
	// Returns, if given, are the targets instead, in the unit of [data.Limits.TargetReturn].
	Returns []float64 `json:"returns"`
}

// Frontier prepares to find the least variance, or tracking error, at each target
// return: first with no limit on k, counts or minimum buy, and then with p's own. Each
// curve runs from its highest target down to its point of least risk. The targets
// replace any target return, weight on return and cap on risk that p has. Trading costs are added
// to the variance, and do not count against a target.
//
// onPoint, if set, hears of each point as it is finished. Call [Sweep.Stop] to
// abandon the sweep. An error is a [*core.InputError].
func Frontier(p *core.Problem, m data.Meaning, t Targets, o core.Options, onPoint func(Point)) (*Sweep, error) {
	switch {
	case p.Sharpe != nil:
		return nil, message.NotApplicable.Refuse("sharpe", "a frontier finds the least risk at each return, and marks its best Sharpe ratio; ask for the least risk")
	case m.Means == nil:
		return nil, message.Missing.Refuse("frontier", "needs mean returns, which this file does not give")
	case t.Points != 0 && t.Returns != nil:
		return nil, message.NotApplicable.Refuse("points", "cannot be given together with returns")
	case t.Points != 0 && (t.Points < 2 || t.Points > maxPoints):
		return nil, message.OutOfRange.Refuse("points", "is %d, but must be from 2 to %d", t.Points, maxPoints)
	case slices.ContainsFunc(t.Returns, func(r float64) bool { return math.IsNaN(r) || math.IsInf(r, 0) }):
		return nil, message.OutOfRange.Refuse("returns", "must be finite numbers")
	}
	limited, err := data.Limits{Goal: "least-risk", ReturnWeight: new(0.0), TargetReturn: new(0.0)}.Apply(p, m)
	if err != nil {
		return nil, err
	}
	f := &frontier{targets: t, limited: limited, floor: limited.Constraints[len(limited.Constraints)-1]}
	limited.Constraints = slices.DeleteFunc(limited.Constraints, f.isFloor)
	f.Sweep = &Sweep{meaning: m, options: o, onPoint: onPoint, score: func(point Point) *float64 {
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
	// limited minimises variance with no target. floor is the constraint on return, which each point adds.
	limited *core.Problem
	floor   core.Constraint
}

// isFloor knows a floor on the return by its numbers, since a person's own row may have any name.
func (f *frontier) isFloor(row core.Constraint) bool {
	return row.Max == nil && slices.Equal(row.Weights, f.floor.Weights)
}

func (f *frontier) plan() error {
	minRisk, err := f.solveFrom(f.limited, core.Result{})
	if err != nil {
		return err
	}
	if minRisk.Weights == nil || f.stopped {
		return f.record(Point{}, f.limited, minRisk)
	}
	free := (*core.Problem)((*problem.Problem)(f.limited).As(problem.Convex))
	freeMinRisk, err := f.solveFrom(free, minRisk)
	if err != nil {
		return err
	}
	targets, maxReturn := slices.Clone(f.targets.Returns), core.Result{}
	slices.Sort(targets)
	if targets == nil {
		var high float64
		maxReturn, high, err = f.maximiseReturn(minRisk)
		if err != nil {
			return err
		}
		targets = evenTargets(min(f.returnOf(minRisk), f.returnOf(freeMinRisk)), high, cmp.Or(f.targets.Points, defaultPoints))
	}
	// Its objective is a return, so it cannot be compared with the variances of the curves.
	maxReturn.Objective = nil
	if err := f.solveCurve(Point{Unconstrained: true}, free, targets, maxReturn, freeMinRisk); err != nil {
		return err
	}
	return f.solveCurve(Point{}, f.limited, targets, maxReturn, minRisk)
}

// solveCurve takes the sorted targets from the highest down, since each answer is then
// a feasible warm start for the next.
func (f *frontier) solveCurve(kind Point, p *core.Problem, targets []float64, last, minRisk core.Result) (err error) {
	for i := range targets {
		target := targets[len(targets)-1-i]
		if target <= f.returnOf(minRisk) {
			if f.targets.Returns == nil {
				break
			}
			if isBetter(minRisk, last) {
				last = minRisk
			}
		}
		point, floored, floor := kind, *p, f.floor
		point.TargetReturn, floor.Min = &target, &target
		floored.Constraints = append(slices.Clip(p.Constraints), floor)
		last, err = f.solveFrom(&floored, last)
		if err != nil {
			return err
		}
		err = f.record(point, &floored, last)
		if err != nil {
			return err
		}
	}
	if isBetter(last, minRisk) {
		minRisk, err = f.solveFrom(p, last)
		if err != nil {
			return err
		}
	}
	return f.record(kind, p, minRisk)
}

// maximiseReturn solves the problem with no risk in it. Where no bound limits the
// return, the frontier ends some way past the least risk, and past the best asset.
func (f *frontier) maximiseReturn(minRisk core.Result) (core.Result, float64, error) {
	means := f.floor.Weights
	riskless := (*core.Problem)((*problem.Problem)(f.limited).WithObjective(0, means))
	// The filter ranks items by a gradient that needs Σ, and here Σ = 0.
	method := f.options.Method
	f.options.Method = core.Auto
	maxReturn, err := f.solveFrom(riskless, core.Result{Weights: minRisk.Weights})
	f.options.Method = method
	if maxReturn.Status == core.Unbounded {
		highest := slices.Max(means)
		return maxReturn, max(highest, f.returnOf(minRisk)+highest-slices.Min(means)), err
	}
	if maxReturn.Weights == nil {
		maxReturn = minRisk
	}
	return maxReturn, f.returnOf(maxReturn), err
}

func (f *frontier) returnOf(result core.Result) (sum float64) {
	for j, weight := range result.Weights {
		sum += weight * f.floor.Weights[j]
	}
	return sum
}

// evenTargets leaves out low itself, which the point of least risk stands for. Targets
// are rounded down to short decimals, so that one that is typed again is the same.
func evenTargets(low, high float64, points int) []float64 {
	if high-low <= minReturnRange*math.Abs(high) {
		return nil
	}
	step := (high - low) / float64(points-1)
	scale := math.Pow10(targetDigits - int(math.Floor(math.Log10(step))))
	targets := make([]float64, points-1)
	for i := range targets {
		targets[i] = math.Floor((low+float64(i+1)*step)*scale+roundingSlack) / scale
	}
	return targets
}
