package core_test

import (
	"encoding/json"
	"math"
	"testing"

	"dashqp/core"
	"dashqp/core/internal/testkit"
)

// lie is what is untrue in a result, given the exact optimum, or "".
func lie(c *testkit.Case, result core.Result, optimum float64) string {
	switch {
	case result.Status == core.Infeasible && !math.IsInf(optimum, 1):
		return "the problem is feasible"
	case result.Status == core.Unbounded && !math.IsInf(optimum, -1):
		return "the problem has a minimum"
	case result.Weights == nil && result.Status != core.Infeasible && result.Status != core.Inaccurate:
		return "the weights are missing"
	case result.Weights != nil && !c.ExactlyFeasible(result.Weights, 1e-9):
		return "the weights break a limit"
	}
	if result.Weights == nil {
		return ""
	}
	objective := c.ExactObjective(result.Weights)
	// An objective of 0 is compared with the risk of the calmest whole portfolio.
	floor := 0.0
	if scale := c.Model().ObjectiveScale(); math.Abs(objective) <= 1e-11*scale {
		floor = 1e-3 * scale
	}
	size := max(math.Abs(objective), floor)
	switch {
	case math.Abs(*result.Objective-objective) > 1e-9*size:
		return "the objective is not that of the weights"
	case result.Bound != nil && *result.Bound > optimum+1e-9*size:
		return "the bound is above the optimum"
	case result.Status == core.Optimal && objective > optimum+1e-6*size:
		return "the answer is not optimal"
	}
	return ""
}

// At most 1 strained solve in solvesPerInaccurate, of all kinds together, may end inaccurate.
// With -seeds 200, 5 in 2,250 do.
const solvesPerInaccurate = 250

func TestStrainedProblemsAreSolvedOrCalledInaccurate(t *testing.T) {
	solves, inaccurate := 0, 0
	for _, kind := range testkit.StressKinds {
		t.Run(kind.Name, func(t *testing.T) {
			for seed := range *seeds / 4 {
				c := kind.MakeExact(seed)
				optimum, p := c.ExactOptimum(), problemOf(c, seed%2 == 0)
				for _, method := range []core.Method{core.Exact, core.Auto, core.Dash} {
					result := solve(t, p, core.Options{Method: method})
					wrong := lie(c, result, optimum)
					if result.Status == core.TimeLimit {
						wrong = "the solve does not end"
					}
					solves++
					if result.Status == core.Inaccurate {
						inaccurate++
						t.Logf("seed %d, %s: inaccurate", seed, method)
					}
					if wrong != "" {
						file, _ := json.Marshal(p)
						got, _ := json.Marshal(result)
						t.Errorf("seed %d, %s: %s\noptimum %v\n%s\n%s", seed, method, wrong, optimum, got, file)
					}
				}
			}
		})
	}
	if inaccurate > solves/solvesPerInaccurate {
		t.Errorf("%d of %d solves are inaccurate; at most 1 in %d may be", inaccurate, solves, solvesPerInaccurate)
	}
}
