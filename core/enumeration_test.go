package core_test

import (
	"encoding/json"
	"errors"
	"flag"
	"math"
	"slices"
	"testing"
	"time"

	"dashqp/core"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
	"dashqp/core/internal/testkit/posed"
)

var seeds = flag.Int("seeds", 40, "random problems of each kind")

var problemOf = posed.Problem

func solve(t *testing.T, p *core.Problem, o core.Options) core.Result {
	t.Helper()
	if o.TimeLimit == 0 {
		o.TimeLimit = 20 * time.Second
	}
	result, err := core.Solve(t.Context(), p, o)
	if bug, ok := errors.AsType[*pace.Fault](err); ok {
		t.Fatalf("%v\n%s", bug, bug.Stack)
	}
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// fault is what is untrue in a result, given the optimum, or "".
func fault(c *testkit.Case, result core.Result, optimum float64) string {
	if math.IsInf(optimum, 1) {
		if result.Status != core.Infeasible || result.Weights != nil {
			return "the problem is infeasible"
		}
		return ""
	}
	if result.Weights == nil || !c.Feasible(result.Weights, 1e-9) {
		return "the weights are missing or break a limit"
	}
	objective := c.Objective(result.Weights)
	rounding := 0.0
	for j, row := range c.Sigma() {
		rounding += 1e-12 * row[j] * result.Weights[j] * result.Weights[j]
	}
	switch {
	case math.Abs(*result.Objective-objective) > 1e-12*math.Abs(objective)+rounding:
		return "the objective is not that of the weights"
	case objective < optimum-1e-7*math.Abs(optimum)-rounding:
		return "the answer beats the enumeration"
	case result.Bound != nil && *result.Bound > optimum+1e-9*math.Abs(optimum)+rounding:
		return "the bound is above the optimum"
	case result.Status == core.Optimal && objective > optimum+1e-6*math.Abs(optimum)+rounding:
		return "the answer is not optimal"
	}
	return ""
}

func TestEveryMethodAgreesWithEnumeration(t *testing.T) {
	for _, kind := range slices.Concat(testkit.Kinds, testkit.LimitKinds) {
		t.Run(kind.Name, func(t *testing.T) {
			for seed := range *seeds {
				c := kind.Make(seed)
				optimum, p := c.Optimum(), problemOf(c, seed%2 == 0)
				for _, method := range []core.Method{core.Exact, core.Auto, core.Dash} {
					result := solve(t, p, core.Options{Method: method})
					wrong := fault(c, result, optimum)
					settled := result.Status == core.Optimal || result.Status == core.Infeasible
					if wrong == "" && !settled && (method != core.Dash || result.Status != core.ReducedOptimal) {
						wrong = "there is no proof"
					}
					if wrong != "" {
						file, _ := json.Marshal(p)
						got, _ := json.Marshal(result)
						t.Fatalf("seed %d, %s: %s\noptimum %v\n%s\n%s", seed, method, wrong, optimum, got, file)
					}
				}
			}
		})
	}
}
