// Package sweep solves a family of neighbouring problems, each from the answer to
// the last: one for each size k, or one for each target return.
package sweep

import (
	"cmp"
	"errors"
	"iter"
	"time"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/sizes"
	"dashqp/internal/verdict"
)

const (
	// defaultPoints and maxPoints count the points of a frontier.
	defaultPoints, maxPoints = 20, 10_000
	// leastSharedSizes is the fewest sizes that share a search.
	leastSharedSizes = 2
	// That search may do leastSharedWork at once. sharedWorkPerNode scales what it gets for each
	// node of a single size's tree.
	leastSharedWork, sharedWorkPerNode = 20 * pace.Quantum, pace.Quantum / 128
	// mostSharedTime caps what each size adds to its deadline, so that the sum cannot overflow.
	mostSharedTime = 1000 * time.Hour
	// minReturnRange is the range of returns, relative to the highest, at or below which a frontier is one point.
	minReturnRange = 1e-9
	// targetDigits is how many digits a target keeps past the first digit of the step between targets.
	targetDigits = 3
	// roundingSlack, in units of a target's last digit, keeps rounding error from lowering that digit.
	roundingSlack = 1e-7
)

// Point is the outcome of one solve of a sweep.
type Point struct {
	K int `json:"k"`
	// TargetReturn is a frontier point's floor on return, in the unit of
	// [data.Limits.TargetReturn]. The point of least risk has none.
	TargetReturn *float64 `json:"target_return,omitempty"`
	// Unconstrained marks the frontier that has no limit on k, no counts and no minimum buy.
	Unconstrained bool `json:"unconstrained,omitempty"`

	// Status, Objective, Bound, Gap, Warnings and Messages are as in [core.Result], but an
	// unbounded point has no answer.
	Status    core.Status    `json:"status"`
	Objective *float64       `json:"objective"`
	Bound     *float64       `json:"bound"`
	Gap       *float64       `json:"gap"`
	Warnings  []string       `json:"warnings,omitempty"`
	Messages  []core.Message `json:"messages,omitempty"`
	// Items count from 0, and Weights follow their order.
	Items   []int        `json:"items" ts:"number[] | null"`
	Weights []float64    `json:"weights" ts:"number[] | null"`
	Figures data.Figures `json:"figures"`
	// Measure restates Objective and Bound in a person's terms.
	Measure data.Measure `json:"measure"`
	// RunnersUp and Ranking are as in [core.Result], if more than one best answer was asked for.
	RunnersUp []core.RunnerUp `json:"runners_up,omitempty"`
	Ranking   *core.Ranking   `json:"ranking,omitempty"`
}

// Sweep advances in slices, like a [core.Solver], and is not safe for concurrent
// use. The time limit of its options is for each point.
type Sweep struct {
	meaning data.Meaning
	options core.Options
	onPoint func(Point)
	// score is what [Sweep.Best] maximises; nil rules a point out.
	score func(Point) *float64
	// usable is set in a sweep of sizes, and counts the items that may be chosen.
	usable int

	resume   func() (struct{}, bool)
	pause    func(struct{}) bool
	sliceEnd time.Duration
	stopped  bool
	points   []Point
	err      error
}

// errStopped unwinds a plan after Stop. No caller sees it.
var errStopped = errors.New("the sweep was stopped")

func (s *Sweep) begin(plan func() error) *Sweep {
	// A plan always runs to its end, which Stop hastens, so the iterator needs no stop.
	s.resume, _ = iter.Pull(func(pause func(struct{}) bool) {
		defer pace.Recover(func(fault *pace.Fault) { s.err = fault })
		s.pause = pause
		err := plan()
		if !s.stopped {
			s.err = err
		}
	})
	return s
}

// Step works for about the given time, and reports whether the sweep has ended.
func (s *Sweep) Step(slice time.Duration) (done bool) {
	s.sliceEnd = pace.Now() + slice
	_, paused := s.resume()
	return !paused
}

// Stop ends the sweep. The point in hand is kept if it has an answer.
func (s *Sweep) Stop() {
	s.stopped = true
	s.resume()
}

// Points are those finished so far, in the order in which they were announced. The
// error is a [*core.InputError] if the problem or the options were at fault, and otherwise [core.ErrFault].
func (s *Sweep) Points() ([]Point, error) { return s.points, s.err }

// Best is the index of the k-asset point with the highest Sharpe ratio on a
// frontier, or of the size with the least BIC in a regression. Otherwise it is −1.
func (s *Sweep) Best() int {
	best := -1
	for i, point := range s.points {
		if score := s.score(point); score != nil && (best < 0 || *score > *s.score(s.points[best])) {
			best = i
		}
	}
	return best
}

// Messages warn if the sizes that were tried leave the best one in doubt.
func (s *Sweep) Messages() []core.Message {
	best := s.Best()
	if s.usable == 0 || best < 0 {
		return nil
	}
	var tried []int
	for _, point := range s.points {
		tried = append(tried, point.K)
	}
	return sizes.Caveats("BIC", tried[best], tried, s.usable)
}

// solve pauses whenever a slice is used up.
func (s *Sweep) solve(p *core.Problem, start []float64) (core.Result, error) {
	options := s.options
	options.Start = start
	return s.solveWith(p, options)
}

func (s *Sweep) solveWith(p *core.Problem, options core.Options) (core.Result, error) {
	if s.stopped {
		return core.Result{}, errStopped
	}
	solver, err := core.NewSolver(p, options)
	if err != nil {
		return core.Result{}, err
	}
	for done := false; !done; {
		done = solver.Step(s.sliceEnd - pace.Now())
		if pace.Now() >= s.sliceEnd {
			s.pause(struct{}{})
		}
		if s.stopped {
			solver.Stop()
			done = true
		}
	}
	return solver.Result()
}

// solveFrom solves p from a neighbour's answer, which must be feasible for p and have
// the same objective there. It keeps that answer unless it finds a better one, so
// that a curve is monotone, whatever the method or the time.
func (s *Sweep) solveFrom(p *core.Problem, neighbour core.Result) (core.Result, error) {
	result, err := s.solve(p, neighbour.Weights)
	if result.Status == core.Unbounded {
		result.Weights, result.Objective, result.Gap = nil, nil, nil
		return result, err
	}
	// A neighbour with no excess return is no answer once the Sharpe ratio is proven to have none.
	if err != nil || result.Status == core.Infeasible && p.Sharpe != nil {
		return result, err
	}
	return keepBetter(p, result, neighbour), nil
}

// keepBetter gives result the neighbour's answer if that is the better one. A proven
// ranking stays whole, since its first answer is within the gap of any other.
func keepBetter(p *core.Problem, result, neighbour core.Result) core.Result {
	if !isBetter(neighbour, result) || result.Ranking != nil && result.Ranking.Proven > 0 {
		return result
	}
	result.RunnersUp = nil
	result.Weights, result.Objective = neighbour.Weights, neighbour.Objective
	if result.Bound != nil {
		result.Bound = new(min(*result.Bound, *result.Objective))
		offset := *cmp.Or(p.Offset, new(0.0))
		if *result.Objective+offset != 0 && result.Status != core.Optimal {
			result.Gap = new(core.RelativeGap(*result.Objective+offset, *result.Bound+offset))
		}
	}
	return result
}

func isBetter(a, b core.Result) bool {
	return a.Objective != nil && (b.Objective == nil || *a.Objective < *b.Objective)
}

// record completes point from the result of solving p, and announces it.
func (s *Sweep) record(point Point, p *core.Problem, result core.Result) error {
	point, err := s.complete(point, p, result)
	if err == nil {
		s.announce(point)
	}
	return err
}

func (s *Sweep) announce(point Point) {
	s.points = append(s.points, point)
	if s.onPoint != nil {
		s.onPoint(point)
	}
}

func (s *Sweep) complete(point Point, p *core.Problem, result core.Result) (_ Point, err error) {
	point.K, point.Status = p.K, result.Status
	point.Warnings, point.Messages = verdict.Warnings(p, s.meaning, result)
	point.Objective, point.Bound, point.Gap = result.Objective, result.Bound, result.Gap
	if result.Ranking != nil {
		point.RunnersUp, point.Ranking = result.RunnersUp, result.Ranking
	}
	point.Measure = s.meaning.Measure(p)
	if result.Weights != nil {
		point.Items, point.Weights = []int{}, []float64{}
		for j, weight := range result.Weights {
			if weight != 0 {
				point.Items, point.Weights = append(point.Items, j), append(point.Weights, weight)
			}
		}
		point.Figures, err = s.meaning.Describe(p, result.Weights, *result.Objective)
	} else if result.Status == core.Stopped {
		err = errStopped
	}
	return point, err
}
