package lesson

import (
	"cmp"
	"slices"
	"time"

	"dashqp/core/internal/driver"
	"dashqp/core/internal/frankwolfe"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

const maxTraceSteps = 1000

// FilterTrace is one round of the filter that drops nothing and may go on past the
// half-life. Like a solve it advances in slices, and is not safe for concurrent use.
type FilterTrace struct {
	task *pace.Task
	err  error
}

// NewFilterTrace prepares a descent of the given number of steps, from 1 to 1,000,
// among items: more than k indices in rising order, as in [driver.FilterStep.Items].
// onStep sees the start and each step, with a Round of 0. The descent ends early
// where f* is not finite. Call [FilterTrace.Stop] to abandon it.
func NewFilterTrace(p *problem.Problem, items []int, steps int, o driver.FilterOptions, onStep func(driver.FilterStep)) (*FilterTrace, error) {
	if err := cmp.Or(p.CheckAllButMatrix(), driver.Validate(driver.Options{Filter: o}, len(p.Mu)), checkTracedItems(p, items)); err != nil {
		return nil, err
	}
	if steps < 1 || steps > maxTraceSteps {
		return nil, message.OutOfRange.Refuse("steps", "must be from 1 to %d", maxTraceSteps)
	}
	o.Alpha = cmp.Or(o.Alpha, frankwolfe.DefaultAlpha)
	items = slices.Clone(items)
	t := &FilterTrace{}
	t.task = pace.NewTask(func(meter *pace.Meter) { t.err = traceFilter(p, items, steps, o, onStep, meter) })
	return t, nil
}

func checkTracedItems(p *problem.Problem, items []int) error {
	if len(items) <= p.K {
		return message.OutOfRange.Refuse("items", "must list more than k = %d items", p.K)
	}
	previous := -1
	for _, item := range items {
		if item <= previous || item >= len(p.Mu) {
			return message.OutOfRange.Refuse("items", "must be indices below %d, in rising order", len(p.Mu))
		}
		previous = item
	}
	return nil
}

func traceFilter(p *problem.Problem, items []int, steps int, o driver.FilterOptions, onStep func(driver.FilterStep), meter *pace.Meter) error {
	if err := p.CheckMatrix(meter); err != nil {
		return err
	}
	whole, err := p.CompileChecked(meter)
	if err != nil {
		return err
	}
	m := whole.Subset(items, meter)
	d := driver.FilterOf(o).Start(m, meter)
	for step := 0; d.Usable(); step++ {
		onStep(driver.FilterStep{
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
func (t *FilterTrace) Step(slice time.Duration) (done bool) { return t.task.Step(slice) }

// Stop ends the descent where it is.
func (t *FilterTrace) Stop() { t.task.Stop() }

// Err is an InputError if Σ turned out to be at fault.
func (t *FilterTrace) Err() error { return t.err }
