package certify_test

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/floats"

	"dashqp/core"
	"dashqp/core/certify"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
	"dashqp/core/internal/testkit/posed"
	"dashqp/core/verify"
)

var seeds = flag.Int("seeds", 12, "random problems of each kind")

// ample is a time limit that no test reaches.
const ample = time.Duration(math.MaxInt64)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(tb testing.TB, p *core.Problem, certificate []byte) verify.Report {
	tb.Helper()
	report, err := verify.Check(tb.Context(), must(p.MarshalJSON()), certificate, verify.Options{})
	if err != nil || report.Status == verify.Rejected {
		tb.Fatalf("%v %v", err, report.Messages)
	}
	return report
}

func certified(t *testing.T, p *core.Problem, start []float64) (certify.Result, verify.Report, error) {
	t.Helper()
	result, err := certify.Solve(t.Context(), p, certify.Options{TimeLimit: ample, Start: start})
	if bug, ok := errors.AsType[*pace.Fault](err); ok {
		t.Fatalf("%v\n%s", bug, bug.Stack)
	}
	if err != nil {
		return result, verify.Report{}, err
	}
	return result, check(t, p, result.Certificate), nil
}

const singular = "sigma singular_and_unbounded"

func codeOf(err error) string {
	if refusal, ok := errors.AsType[*core.InputError](err); ok {
		return refusal.Field + " " + refusal.Detail.Code
	}
	return fmt.Sprint(err)
}

// near allows the gap of a proof, which for an objective of 0 is a billionth of a variance.
func near(a, b float64) bool {
	return math.Abs(a-b) <= 1.001e-6*max(math.Abs(a), math.Abs(b)) || math.Abs(b) < 1e-15 && math.Abs(a) < 1e-8
}

// expectProof requires a proof of the given optimum, which is +Inf for an infeasible problem.
func expectProof(t *testing.T, name string, p *core.Problem, start []float64, optimum float64) {
	t.Helper()
	result, report, err := certified(t, p, start)
	switch {
	case err != nil:
		t.Errorf("%s: %v", name, err)
	case result.Status == core.Inaccurate && math.Abs(optimum) < 1e-14:
		// Rounding may hide whether a riskless answer is the best.
	case string(result.Status) != string(report.Status):
		t.Errorf("%s: the search ended as %s, and the check as %s: %v", name, result.Status, report.Status, report.Messages)
	case math.IsInf(optimum, 1) != (report.Status == verify.Infeasible):
		t.Errorf("%s: %s, but the optimum is %g", name, report.Status, optimum)
	case report.Status == verify.Optimal && !(near(*report.Objective, optimum) && near(*report.Bound, optimum)):
		t.Errorf("%s: %v, but the optimum is %g", name, report.Messages, optimum)
	}
}

func TestEveryKindIsProvenAsEnumerationHasIt(t *testing.T) {
	for _, kind := range slices.Concat(testkit.Kinds, testkit.LimitKinds) {
		for seed := range *seeds {
			c := kind.Make(seed)
			p := posed.Problem(c, seed%2 == 0)
			isOpen := math.IsInf(slices.Min(c.Lower), -1) || math.IsInf(slices.Max(c.Upper), 1)
			if slices.Min(c.Specific) == 0 && isOpen {
				if _, _, err := certified(t, p, nil); codeOf(err) == singular {
					continue
				}
			}
			expectProof(t, fmt.Sprint(kind.Name, ", seed ", seed), p, nil, c.Optimum())
		}
	}
}

func TestCountsAreProvenAsEnumerationHasThem(t *testing.T) {
	for _, rule := range testkit.Rules {
		for seed := 0; seed < 5**seeds && strings.HasSuffix(rule.Name, "counts"); seed++ {
			c := rule.Make(seed)
			expectProof(t, fmt.Sprint(rule.Name, ", seed ", seed), posed.WithCounts(c, seed%2 == 0), nil, c.Least())
		}
	}
}

// Such problems may be refused or get only a bound, but whatever is claimed must be true.
func TestStrainedProblemsGetNoFalseClaim(t *testing.T) {
	proven, all := 0, 0
	for _, kind := range testkit.StressKinds {
		for seed := range *seeds {
			c := kind.MakeExact(seed)
			result, report, err := certified(t, posed.Problem(c, seed%2 == 0), nil)
			if err != nil {
				if codeOf(err) != singular {
					t.Errorf("%s, seed %d: %v", kind.Name, seed, err)
				}
				continue
			}
			optimum := c.ExactOptimum()
			if report.Bound != nil && *report.Bound > optimum || report.Status == verify.Infeasible && !math.IsInf(optimum, 1) {
				t.Errorf("%s, seed %d: %v, but the optimum is %g", kind.Name, seed, report.Messages, optimum)
			}
			all++
			if report.Status != verify.Bounded {
				proven++
			} else if result.Status != core.Inaccurate {
				t.Errorf("%s, seed %d: the search ended as %s, but %v", kind.Name, seed, result.Status, report.Messages)
			}
		}
	}
	if 10*proven < 9*all {
		t.Errorf("only %d of %d are proven", proven, all)
	}
}

// mixed is a problem of 20 to 100 items with a random mix of the rules.
func mixed(seed int) *core.Problem {
	rng := testkit.Rand(seed)
	n := 20 + rng.IntN(81)
	c := &testkit.Ruled{Case: testkit.LongOnly(rng, n, 3+rng.IntN(5))}
	// With many more factors than this, no bound helps, and a proof must visit most selections.
	factors := 1 + rng.IntN(6)
	for j, loadings := range c.Loadings {
		c.Loadings[j] = loadings[:min(factors, len(loadings))]
		floats.Scale(0.4, c.Loadings[j])
	}
	for _, change := range []func(*testkit.Case, *rand.Rand){testkit.Shorting, testkit.OwnBounds, testkit.NoBox, testkit.Hold, testkit.Exclude, testkit.Rows} {
		if rng.IntN(3) == 0 {
			change(c.Case, rng)
		}
	}
	hasMinimumBuy := rng.IntN(2) == 0
	if hasMinimumBuy {
		c.MinBuy = testkit.Same(n, 0.02+0.15*rng.Float64())
	}
	for range rng.IntN(4) {
		count := testkit.Count{Items: rng.Perm(n)[:n/(2+rng.IntN(3))], Max: 1 + rng.IntN(3)}
		if hasMinimumBuy {
			count.Min = rng.IntN(count.Max + 1)
		}
		c.Counts = append(c.Counts, count)
	}
	return posed.WithCounts(c, rng.IntN(2) == 0)
}

// Enumeration stops at about a dozen items. Here the checker stands in for it, and judges the ordinary solver.
func TestOrdinarySolvesAgreeWithCheckedProofs(t *testing.T) {
	for seed := range 3 * *seeds {
		p := mixed(seed)
		solved := must(core.Solve(t.Context(), p, core.Options{TimeLimit: ample, Threads: 1}))
		name, optimum := fmt.Sprint("seed ", seed), math.Inf(1)
		if solved.Status == core.Optimal {
			optimum = *solved.Objective
		} else if solved.Status != core.Infeasible {
			t.Errorf("%s: the solve ended as %s", name, solved.Status)
			continue
		}
		expectProof(t, name, p, solved.Weights, optimum)
	}
}

func TestAWorseStartIsReplaced(t *testing.T) {
	for seed := range *seeds {
		p := mixed(seed)
		best := must(core.Solve(t.Context(), p, core.Options{TimeLimit: ample, Threads: 1}))
		without := *p
		without.Exclude = append(slices.Clone(p.Exclude), slices.IndexFunc(best.Weights, func(w float64) bool { return w != 0 }))
		worse, err := core.Solve(t.Context(), &without, core.Options{TimeLimit: ample, Threads: 1})
		if err != nil || worse.Weights == nil || near(*worse.Objective, *best.Objective) {
			continue
		}
		result, report, _ := certified(t, p, worse.Weights)
		if !result.Improved || report.Status != verify.Optimal || !near(*report.Objective, *best.Objective) {
			t.Errorf("seed %d: %v, but the optimum is %g", seed, report.Messages, *best.Objective)
		}
		if result, report, _ = certified(t, p, best.Weights); result.Improved || !slices.Equal(report.Weights, best.Weights) {
			t.Errorf("seed %d: the best start was changed", seed)
		}
	}
}

// A slice of 0 is one quantum of counted work, so each search stops at the same place on any machine.
func TestAStoppedSearchCertifiesItsBound(t *testing.T) {
	generated := must(core.Generate(core.Generator{P: 40, K: 3, Factors: 8, Kappa: 1e6, Seed: 1}))
	for _, p := range []*core.Problem{generated, posed.Problem(testkit.Tracking(testkit.Rand(1), 30, 5, 60), true)} {
		best := must(core.Solve(t.Context(), p, core.Options{TimeLimit: ample, Threads: 1}))
		var bounds []float64
		for steps, done := 0, false; !done; steps += 1 + steps/3 {
			solver := must(certify.NewSolver(p, certify.Options{TimeLimit: ample, Start: best.Weights}))
			for range steps {
				done = solver.Step(0)
			}
			solver.Stop()
			result := must(solver.Result())
			report := check(t, p, result.Certificate)
			if (result.Status == core.Stopped) == done || done != (report.Status == verify.Optimal) && result.Status != core.Stopped {
				t.Fatalf("after %d steps: %s, and %v", steps, result.Status, report.Messages)
			}
			if result.Bound == nil {
				continue
			}
			if report.Bound == nil || *report.Bound < *result.Bound-1e-9*math.Abs(*result.Bound) || *report.Bound > *best.Objective {
				t.Fatalf("after %d steps the bound is %g, but %v", steps, *result.Bound, report.Messages)
			}
			bounds = append(bounds, *result.Bound)
		}
		if !slices.IsSorted(bounds) || len(slices.Compact(bounds)) < 4 {
			t.Errorf("the bounds should rise: %v", bounds)
		}
	}
}

func TestTimeRunsOut(t *testing.T) {
	p := must(core.Generate(core.Generator{P: 1000, K: 10, Kappa: 1e6, Seed: 1}))
	result := must(certify.Solve(t.Context(), p, certify.Options{TimeLimit: time.Nanosecond}))
	if report := check(t, p, result.Certificate); result.Status != core.TimeLimit || report.Status != verify.Bounded {
		t.Errorf("%s, and %v", result.Status, report.Messages)
	}
}

func TestRegressionsAreProvenOnTheirObservations(t *testing.T) {
	const items, k = 9, 3
	for seed := range *seeds {
		predictors, response := testkit.Observe(seed, items, []float64{1, 1e-2, 1e-5, 0}[seed%4], []float64{1, 1e-2}[seed/4%2])
		p, least := posed.LeastSquares(predictors, response, k), math.Inf(1)
		for subset := range uint(1 << items) {
			if bits.OnesCount(subset) == k {
				least = min(least, testkit.RSS(predictors, response, subset))
			}
		}
		_, report, err := certified(t, p, nil)
		if err != nil || report.Status != verify.Optimal || math.Abs(*report.Objective+*p.Offset-least) > 1e-6*least+1e-14**p.Offset {
			t.Errorf("seed %d: %v %v, but the least RSS is %g", seed, err, report.Messages, least)
		}
	}
}

// Rounding a singular Σ to five decimals leaves it indefinite, though not on any three items.
func TestARoundedMatrixIsProvenAsItIsGiven(t *testing.T) {
	for seed := range *seeds {
		c := testkit.LongOnly(testkit.Rand(seed), 9, 3)
		for j := range c.Loadings {
			c.Loadings[j], c.Specific[j] = testkit.Fill(5, testkit.Rand(100*seed+j).NormFloat64), 0
		}
		p := posed.Problem(c, true)
		for _, row := range p.Sigma {
			for j := range row {
				row[j] = math.Round(row[j]*1e5) / 1e5
			}
		}
		_, report, err := certified(t, p, nil)
		if err != nil || report.Status != verify.Optimal || math.Abs(*report.Objective-c.Optimum()) > 1e-5 {
			t.Errorf("seed %d: %v %v, but the optimum is about %g", seed, err, report.Messages, c.Optimum())
		}
	}
}

// checkedAt stops a search at the first pause where it has got far enough.
func checkedAt(t *testing.T, p *core.Problem, start []float64, isFarEnough func(certify.Progress) bool) verify.Report {
	t.Helper()
	solver := must(certify.NewSolver(p, certify.Options{TimeLimit: ample, Start: start}))
	for !solver.Step(0) {
		if isFarEnough(solver.Progress()) {
			solver.Stop()
		}
	}
	return check(t, p, must(solver.Result()).Certificate)
}

func TestRowsThatConflictNeedNoBox(t *testing.T) {
	for _, ratio := range []float64{1, 3, 7, 0.375, 1000} {
		p := must(core.Generate(core.Generator{P: 30, K: 8, Kappa: 10, Seed: 1}))
		weights := make([]float64, 30)
		p.Lower, p.Upper, weights[3], weights[4] = nil, nil, 1, -2
		multiple := slices.Clone(weights)
		floats.Scale(ratio, multiple)
		p.Constraints = []core.Constraint{{Weights: weights, Min: new(0.7)}, {Weights: multiple, Max: new(0.1 * ratio)}}
		if report := checkedAt(t, p, nil, func(at certify.Progress) bool { return at.Nodes > 1 }); report.Status != verify.Infeasible {
			t.Errorf("a ratio of %g: %v", ratio, report.Messages)
		}
	}
}

func TestALongRootHasABoundOnItsWay(t *testing.T) {
	p, start := must(core.Generate(core.Generator{P: 1000, K: 10, Kappa: 1e6, Seed: 1})), make([]float64, 1000)
	start[0] = 1
	if report := checkedAt(t, p, start, func(at certify.Progress) bool { return at.Bound != nil }); report.Bound == nil || report.Leaves != 1 {
		t.Errorf("%d leaves: %v", report.Leaves, report.Messages)
	}
}

func TestWhatCannotBeCertifiedIsRefusedByName(t *testing.T) {
	for want, fields := range map[string]string{
		"sharpe not_certifiable":       `"sigma": [[1, 0], [0, 1]], "budget": 1, "sharpe": {}`,
		"most_return not_certifiable":  `"sigma": [[1, 0], [0, 1]], "budget": 1, "most_return": {"max_variance": 1}`,
		"max_gross not_certifiable":    `"sigma": [[1, 0], [0, 1]], "max_gross": 1`,
		"max_turnover not_certifiable": `"sigma": [[1, 0], [0, 1]], "max_turnover": 1`,
		"trade_cost not_certifiable":   `"sigma": [[1, 0], [0, 1]], "trade_cost": 0.1`,
		"sigma unsuitable":             `"sigma": [[1, 2], [2, 1]], "lower": 0, "upper": 1`,
		singular:                       `"sigma": [[1, 1], [1, 1]]`,
	} {
		file := []byte(`{"mu": [1, 1], "k": 1, ` + fields + "}")
		if _, _, err := certified(t, must(core.ParseProblem(file)), nil); codeOf(err) != want {
			t.Errorf("got %v, want %s", err, want)
		}
		if field, isRule := strings.CutSuffix(want, " not_certifiable"); isRule {
			if _, err := verify.Check(t.Context(), file, []byte("dashqp-certificate 1\nleaf"), verify.Options{}); codeOf(err) != field+" not_applicable" {
				t.Errorf("the checker should refuse %s: %v", field, err)
			}
		}
	}
}
