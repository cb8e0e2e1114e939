package data_test

import (
	"math"
	"os"
	"strings"
	"testing"

	"dashqp/core"
	"dashqp/core/data"
)

func examplePrices(t *testing.T, options data.Options) *data.Dataset {
	file, err := os.ReadFile("../../examples/prices.csv")
	d, readErr := data.Read(file, options)
	if err != nil || readErr != nil {
		t.Fatal(err, readErr)
	}
	return d
}

// With the sample estimator, the risk that is capped is the one measured on the returns themselves.
func TestTheCapIsOnTheYearlyVolatilityOrTrackingError(t *testing.T) {
	for _, benchmark := range []string{"", "Bank A"} {
		d := examplePrices(t, data.Options{Estimator: "sample", Benchmark: benchmark})
		p, m, err := data.Limits{K: new(4), MaxVolatility: new(0.2)}.Pose(d.Problem, d.Meaning)
		if err != nil {
			t.Fatal(err)
		}
		result, _ := core.Solve(t.Context(), p, core.Options{})
		f, err := m.Describe(p, result.Weights, *result.Objective)
		if err != nil || result.Status != core.Optimal {
			t.Fatal(err, result.Status)
		}
		risks := []float64{f.Realised.Volatility, *f.Volatility}
		if benchmark != "" {
			risks = []float64{*f.Realised.TrackingError, *f.TrackingError}
		}
		if math.Abs(risks[0]-0.2)+math.Abs(risks[1]-0.2)+math.Abs(m.Measure(p).Of(*result.Objective)-f.Realised.Return) > 1e-9 {
			t.Errorf("against %q: got the risks %v, and %v for a return of %v", benchmark, risks, m.Measure(p).Of(*result.Objective), f.Realised.Return)
		}
		back, m, err := data.Limits{Goal: "least-risk"}.Pose(p, m)
		if err != nil || back.MostReturn != nil || m.Measure(back) != d.Meaning.Measure(d.Problem) {
			t.Errorf("back to the least risk against %q: got %v and %+v", benchmark, err, m.Measure(back))
		}
	}
}

func TestTheMostReturnRefusesWhatDoesNotFit(t *testing.T) {
	d := examplePrices(t, data.Options{})
	for want, limits := range map[string]data.Limits{
		"max_volatility: needs a number":           {Goal: "most-return"},
		"max_volatility: must be a finite":         {MaxVolatility: new(-0.1)},
		"max_volatility: applies only":             {Goal: "sharpe", MaxVolatility: new(0.1)},
		"goal: the most return cannot be combined": {MaxVolatility: new(0.1), ReturnWeight: new(1.0)},
	} {
		if _, _, err := limits.Pose(d.Problem, d.Meaning); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
