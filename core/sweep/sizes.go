package sweep

import (
	"cmp"
	"fmt"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/internal/pace"
)

// Range is the sizes to solve. The zero value suits the problem.
type Range struct {
	// From is 1 by default. To is twice the problem's k and at least 20 by default,
	// and never counts as more than the number of items.
	From int `json:"from"`
	To   int `json:"to"`
	// Step keeps From, To and its own multiples. By default that leaves about 30 sizes at most.
	Step int `json:"step"`
}

// Sizes prepares to solve p for each k in r, smallest first. The objective never
// rises with k. onPoint, if set, hears of each point as it is finished. Call
// [Sweep.Stop] to abandon the sweep. An error is a [*core.InputError].
func Sizes(p *core.Problem, m data.Meaning, r Range, o core.Options, onPoint func(Point)) (*Sweep, error) {
	sizes, err := r.sizes(p)
	if err != nil {
		return nil, err
	}
	s := &Sweep{meaning: m, options: o, onPoint: onPoint, score: func(point Point) *float64 {
		if bic := point.Figures.BIC; bic != nil {
			return new(-*bic)
		}
		return nil
	}}
	return s.begin(func() error { return s.solveSizes(p, sizes) }), nil
}

func (s *Sweep) solveSizes(p *core.Problem, sizes []int) (err error) {
	var result core.Result
	var shared *sharedSearch
	deadline := pace.Now()
	for i, k := range sizes {
		sized := *p
		sized.K = k
		if shared != nil {
			// It may take a share of what the other sizes would, were each a step harder
			// than the last, and only time that the earlier sizes left over.
			left := int64(len(sizes) - i)
			s.advance(shared, leastSharedWork+result.Nodes*left*left*sharedWorkPerNode, deadline)
		}
		if shared != nil && shared.ended {
			result, err = s.solveShortlist(&sized, shared, result)
		} else {
			result, err = s.solveFrom(&sized, result)
		}
		if err != nil {
			return err
		}
		err = s.record(Point{}, &sized, result)
		if err != nil {
			return err
		}
		if i == 0 && !s.stopped {
			// The first solve has checked the problem and the options.
			shared = newSharedSearch(p, sizes[1:], s.options)
			defer shared.stop()
		} else if shared != nil && k < len(shared.items) {
			shared.Forget(k)
		}
		deadline += min(cmp.Or(s.options.TimeLimit, core.DefaultTimeLimit), mostSharedTime)
	}
	return nil
}

func (r Range) sizes(p *core.Problem) ([]int, error) {
	items := max(1, len(p.Mu))
	from := cmp.Or(r.From, 1)
	to := min(cmp.Or(r.To, max(minDefaultTo, 2*min(p.K, items), from)), items)
	switch {
	case to < 1:
		return nil, refuse("to", "is %d, but at least 1 item must be allowed", to)
	case from < 1 || from > to:
		return nil, refuse("from", "is %d, but must be from 1 to %d", from, to)
	case r.Step < 0:
		return nil, refuse("step", "is %d, but must be at least 1", r.Step)
	}
	step := cmp.Or(r.Step, 1+(to-from)/defaultSizes)
	var sizes []int
	for k := from; k <= to; k++ {
		if k == from || k == to || k%step == 0 {
			sizes = append(sizes, k)
		}
	}
	return sizes, nil
}

func refuse(field, reason string, args ...any) error {
	return &core.InputError{Field: field, Reason: fmt.Sprintf(reason, args...)}
}
