package core_test

import (
	"errors"
	"math"
	"testing"
	"time"

	"dashqp/core"
)

func traced(t *testing.T, p *core.Problem, items []int, steps int) (seen []core.FilterStep) {
	t.Helper()
	trace, err := core.NewFilterTrace(p, items, steps, core.FilterOptions{}, func(s core.FilterStep) { seen = append(seen, s) })
	if err != nil {
		t.Fatal(err)
	}
	if !trace.Step(time.Hour) || trace.Err() != nil {
		t.Fatalf("the trace did not end well: %v", trace.Err())
	}
	return seen
}

func TestFilterTraceRepeatsEachRoundOfDashAndGoesOn(t *testing.T) {
	p := generated(t, 40, 3, 10)
	var solved []*core.FilterStep
	record := func(e core.Event) {
		if e.Filter != nil {
			solved = append(solved, e.Filter)
		}
	}
	if _, err := core.Solve(t.Context(), p, core.Options{Method: core.Dash, Trace: true, OnEvent: record}); err != nil || len(solved) == 0 {
		t.Fatalf("%d filter steps, error %v", len(solved), err)
	}
	const steps = 60
	for _, want := range solved {
		seen := traced(t, p, want.Items, steps)
		if len(seen) != steps+1 {
			t.Fatalf("saw %d steps, want %d", len(seen), steps+1)
		}
		total := 0.0
		for i, attention := range want.Attention {
			if got := seen[want.Step].Attention[i]; math.Abs(got-attention) > 1e-12 {
				t.Fatalf("round %d, step %d, item %d: attention %g, want %g", want.Round, want.Step, i, got, attention)
			}
			total += seen[steps].Attention[i]
		}
		if math.Abs(total-float64(p.K)) > 1e-9 {
			t.Fatalf("the last attention sums to %g, want k", total)
		}
	}
}

func TestFilterTracePausesAndStops(t *testing.T) {
	items, seen := make([]int, 200), 0
	for i := range items {
		items[i] = i
	}
	trace, err := core.NewFilterTrace(generated(t, 200, 10, 10), items, 1000, core.FilterOptions{}, func(core.FilterStep) { seen++ })
	if err != nil {
		t.Fatal(err)
	}
	for seen == 0 {
		if trace.Step(0) {
			t.Fatal("ended without a pause")
		}
	}
	before := seen
	trace.Stop()
	if !trace.Step(time.Hour) || seen != before {
		t.Fatalf("went from step %d to %d after Stop", before, seen)
	}
}

func TestFilterTraceRefusesBadInput(t *testing.T) {
	for _, test := range []struct {
		field string
		items []int
		steps int
	}{
		{"items", []int{0, 1}, 5},
		{"items", []int{0, 1, 1}, 5},
		{"items", []int{-1, 0, 1}, 5},
		{"items", []int{0, 1, 3}, 5},
		{"steps", []int{0, 1, 2}, 0},
		{"steps", []int{0, 1, 2}, 1001},
	} {
		_, err := core.NewFilterTrace(small(), test.items, test.steps, core.FilterOptions{}, func(core.FilterStep) {})
		if input, ok := errors.AsType[*core.InputError](err); !ok || input.Field != test.field {
			t.Errorf("%+v: got %v", test, err)
		}
	}
}

func TestRelativeGapIsPositiveWhenAhead(t *testing.T) {
	for _, test := range [][3]float64{{4, 3, 0.25}, {-4, -5, 0.25}, {-4, -3, -0.25}, {0, 0, 0}, {0, 1, math.Inf(-1)}} {
		if got := core.RelativeGap(test[0], test[1]); got != test[2] {
			t.Errorf("RelativeGap(%g, %g) = %g, want %g", test[0], test[1], got, test[2])
		}
	}
}
