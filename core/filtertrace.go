package core

import (
	"cmp"
	"math"
	"slices"
	"time"

	"dashqp/core/internal/frankwolfe"
	"dashqp/core/internal/pace"
)

// RelativeGap is the paper's R_g: how much lower objective is than baseline, as a
// share of |baseline|. It is infinite if baseline alone is 0.
func RelativeGap(baseline, objective float64) float64 {
	if baseline == objective {
		return 0
	}
	return (baseline - objective) / math.Abs(baseline)
}

// FilterTrace is one round of the filter that drops nothing and may go on past the
// half-life. Like a [Solver] it advances in slices, and is not safe for concurrent use.
type FilterTrace struct {
	task *pace.Task
	done bool
	err  error
}

// NewFilterTrace prepares a descent of the given number of steps, from 1 to 1,000,
// among items: more than k indices in rising order, as in [FilterStep.Items].
// onStep sees the start and each step, with a Round of 0. The descent ends early
// where f* is not finite. Call [FilterTrace.Stop] to abandon it.
func NewFilterTrace(p *Problem, items []int, steps int, o FilterOptions, onStep func(FilterStep)) (*FilterTrace, error) {
	options := Options{Filter: o}
	if err := cmp.Or(p.checkAllButMatrix(), options.validate(len(p.Mu)), checkTracedItems(p, items)); err != nil {
		return nil, err
	}
	if steps < 1 || steps > maxTraceSteps {
		return nil, refuse("steps", "must be from 1 to %d", maxTraceSteps)
	}
	o.Alpha = cmp.Or(o.Alpha, frankwolfe.DefaultAlpha)
	items = slices.Clone(items)
	t := &FilterTrace{}
	t.task = pace.NewTask(func(meter *pace.Meter) { t.err = traceFilter(p, items, steps, o, onStep, meter) })
	return t, nil
}

func checkTracedItems(p *Problem, items []int) error {
	if len(items) <= p.K {
		return refuse("items", "must list more than k = %d items", p.K)
	}
	previous := -1
	for _, item := range items {
		if item <= previous || item >= len(p.Mu) {
			return refuse("items", "must be indices below %d, in rising order", len(p.Mu))
		}
		previous = item
	}
	return nil
}

func traceFilter(p *Problem, items []int, steps int, o FilterOptions, onStep func(FilterStep), meter *pace.Meter) error {
	if err := p.checkMatrix(meter); err != nil {
		return err
	}
	whole := p.compile(meter)
	if _, err := checkSemidefinite(whole, meter); err != nil {
		return err
	}
	m := whole.Subset(items, meter)
	d := frankwolfe.Filter{Alpha: o.Alpha, Envelope: o.Envelope}.Start(m, meter)
	for step := 0; d.Usable(); step++ {
		onStep(FilterStep{
			Step: step, Steps: steps, Threshold: d.Threshold,
			Items: slices.Clone(items), Attention: slices.Clone(d.Attention), Gradient: slices.Clone(d.Point.Gradient),
		})
		if step == steps {
			break
		}
		d.Step()
		meter.Spend(20 * m.Size() * pace.Scalar)
	}
	return nil
}

// Step works for about the given time, and reports whether the descent has ended.
func (t *FilterTrace) Step(slice time.Duration) (done bool) {
	for start := time.Now(); !t.done; {
		t.done = t.task.Resume()
		if time.Since(start) >= slice {
			break
		}
	}
	return t.done
}

// Stop ends the descent where it is.
func (t *FilterTrace) Stop() {
	t.done = true
	t.task.Stop()
}

// Err is an [*InputError] if Σ turned out to be at fault.
func (t *FilterTrace) Err() error { return t.err }
