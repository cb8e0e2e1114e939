package verify_test

import (
	"math"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"dashqp/core/verify"
)

func checked(t *testing.T, problem file, records string) verify.Report {
	t.Helper()
	report, err := verify.Check(t.Context(), []byte(problem.String()), []byte(lines(records)), verify.Options{})
	if err != nil {
		t.Fatalf("%s with %q: %v", problem, records, err)
	}
	return report
}

// Each bound here is worked out from the formulas of docs/certificates.md.
func TestBoundsAreThoseOfTheManual(t *testing.T) {
	none, every := math.Inf(-1), math.Inf(1)
	// With no rows and no point, an item's cost is the least of dz² − μz: here −1, −2 and −4.
	free := factors.with("budget", "", "lower", "", "upper", "", "mu", "[2, -4, 8]", "k", "2")
	flat := free.with("factors", `{"loadings": [[0], [0], [0]], "specific": [0, 0, 0]}`)
	concave := free.with("factors", `{"loadings": [[0], [0], [0]], "specific": [-1, -1, -1]}`, "k", "1")
	pair := file{"sigma": "[[2, 0], [2, 2]]", "mu": "[0, 0]", "k": "2", "lower": "0", "budget": "1"}
	for _, c := range []struct {
		name    string
		problem file
		records string
		bound   float64
	}{
		{"no record", free, "leaf", none},
		{"the best k", free, "point; leaf", -6},
		{"a gap in k", free.with("k", "1e30"), "point; leaf", -7},
		{"an offset", free.with("offset", "10"), "point; leaf", -6},
		{"a cap", free.with("upper", "0.5"), "point; leaf", -5},
		{"a floor", free.with("lower", "[null, -0.5, null]"), "point; leaf", -5.5},
		{"long only", free.with("lower", "0"), "point; leaf", -5},
		{"short only", free.with("upper", "0"), "point; leaf", -2},
		{"minimum buys", free.with("min_buy", "1.5"), "point; leaf", -4.5},
		{"a box that just holds the minimum buy", free.with("min_buy", "1", "upper", "[1, 1, 0.5]", "lower", "-1"), "point; leaf", -3},
		{"an excluded item", free.with("names", `["A", "B", "C"]`, "exclude", `["C", 1]`), "point; leaf", -1},
		{"a held item has a place", free.with("hold", "[0]"), "point; leaf", -5},
		{"a held item needs no other place", free.with("hold", "[0]", "k", "1"), "point; leaf", -1},
		{"a held item may be 0", free.with("hold", "[1]", "lower", "0"), "point; leaf", -4},
		{"but not with a minimum buy", free.with("hold", "[1]", "lower", "0", "min_buy", "1"), "point; leaf", 2},
		{"a held item counts once", free.with("hold", "[2]", "min_buy", "0.5"), "point; leaf", -6},
		{"a held item with no box", free.with("hold", "[0]", "lower", "0", "upper", "[0, 1, 1]"), "point; leaf", -4},
		{"too many held", free.with("hold", "[0, 1, 2]"), "leaf", every},
		{"held but out of reach", free.with("hold", "[0]", "min_buy", "2", "lower", "0", "upper", "1"), "leaf", every},
		{"flat in an open box", flat, "point; leaf", none},
		{"flat on one open side", flat.with("lower", "0", "upper", "[1, null, 1]"), "point; leaf", -10},
		{"an unbounded cost comes first", flat.with("lower", "[0, null, 0]", "upper", "1", "k", "1"), "point; leaf", none},
		{"concave in an open box", concave.with("lower", "0", "mu", "[-1, -1, -1]"), "point; leaf", none},
		{"concave at its far end", concave.with("lower", "0", "upper", "3", "mu", "[-1, -1, -1]"), "point; leaf", -6},
		{"concave at its near end", concave.with("lower", "0", "upper", "3", "min_buy", "1", "mu", "[-5, -5, -5]", "hold", "[0]"), "point; leaf", 4},

		{"a branch takes the lower side", free, "branch +- 2; leaf; point; leaf", none},
		{"and the other", free, "branch +- 2; point; leaf; leaf", none},
		{"a point holds below it", free, "point; branch 0 2; leaf; leaf", -6},
		{"both sides gain", free.with("min_buy", "3", "lower", "0", "hold", "[0]"), "point; branch +- 0; leaf; leaf", 3},
		{"a point does not reach its sibling", free, "branch 0 2; point; leaf; point; leaf", -6},
		{"an item at 0 gains nothing", free.with("constraints", `[{"weights": [0, 0, 1], "max": 0.5}]`), "point; branch 0 2; leaf; point | 0:4; leaf", -5},
		{"a sign that the box forbids", free.with("lower", "0"), "branch - 0; leaf; point; leaf", -5},
		{"a branch on the sign", free.with("min_buy", "1"), "branch + 1; point; leaf; point; leaf", -6},
		{"a fixing bounds what it drops", free, "point; fix 0 2 1; point; leaf", -6},
		{"and what it keeps", free, "point; fix +- 2 1; leaf", -6},
		{"a weaker point loses nothing", free.with("budget", "0"), "point; point | 0:100; leaf", -6},
		{"k leaves the rest out", dense.with("hold", "[0]"), "split 0:1; factor 0 0; point | 0:-2; leaf", 1},

		{"a multiplier on a minimum", factors, "point | 0:-2; leaf", 1},
		{"a multiplier on a maximum", free.with("constraints", `[{"weights": [0, 0, 1], "min": -9, "max": 0.5}]`), "point | 0:4; leaf", -5},
		{"a count's maximum", free.with("counts", `[{"items": [1, 2], "max": 1}]`), "point | | 0:2; leaf", -5},
		{"a count's minimum", free.with("mu", "[0, 0, 0]", "min_buy", "1", "counts", `[{"min": 2}]`), "point | | 0:-2; leaf", 3},
		{"a count does not bound an unbounded cost", flat.with("counts", `[{"max": 1}]`), "point | | 0:1; leaf", none},
		{"a tangent in factor form", factors.with("factors", `{"loadings": [[1], [2], [2]], "specific": [1, 2, 4]}`), "point 0:1 | 0:-4; leaf", 2},
		{"a tangent of a split", pair, "split 0:1 1:1; factor 0 1; factor 0 1 0; point 0:0.5 1:0.5 | 0:-3; leaf", 1.5},
		{"a dominant diagonal needs no factor", pair, "split 0:0.5 1:0.5; factor 0 0; factor 0 0 0; point 0:0.5 1:0.5 | 0:-3; leaf", 1.5},
		{"a split of a factor model", factors, "split 0:1 1:1 2:1; " + zeros + "; point | 0:-2; leaf", 1},
		{"a scaled factor", pair, "split 0:1 1:1; factor -3 8; factor -1 2 0; point 0:0.5 1:0.5 | 0:-3; leaf", 1.5},
		{"a penalty is charged at the point", pair.with("sigma", "[[2, -1], [-1, 2]]"), "split 0:3 1:3 | 0:1; factor 0 0; factor 0 0 0; point 0:1 1:1 | 0:1; leaf", 0.5},
		{"the budget closes a box", flat.with("budget", "1", "lower", "-1", "k", "1"), "point; leaf", -32},
		{"unless a short is open", flat.with("budget", "1", "lower", "[0, null, 0]", "mu", "[1, 0, 0]"), "point; leaf", none},
		{"a sum of squares", fit, "leaf", -6},
		{"a regression", fit, fitProof, -4},

		{"Farkas with k", factors.with("upper", "0.9"), "farkas 0:-1; leaf", every},
		{"Farkas with counts", free.with("counts", `[{"min": 3}]`), "farkas | 0:-1; leaf", every},
		{"a Farkas sum of 0", free.with("counts", `[{"min": 2}]`), "farkas | 0:-1; leaf", none},
		// As float64, ten times 0.1 is above 1, and three times 0.3333333333333333 is below it.
		{"decimals that just fit", factors.with("k", "3", "upper", "0.3333333333333333"), "farkas 0:-1; leaf", none},
		{"an answer widens the rows", factors.with("upper", "0.9999999999"), "answer 0:0.9999999999; farkas 0:-1; leaf", none},
	} {
		report, got := checked(t, c.problem, c.records), none
		if report.Status == verify.Infeasible {
			got = every
		} else if report.Bound != nil {
			got = *report.Bound
		}
		if report.Status == verify.Rejected || got > c.bound || got < c.bound-1e-12 {
			t.Errorf("%s: got %g, want %g: %s", c.name, got, c.bound, report.Messages[0].Text)
		}
	}
}

func TestOptimalMeansAGapOfAMillionth(t *testing.T) {
	riskless := factors.with("factors", `{"loadings": [[0], [0], [0]], "specific": [0, 4, 1]}`)
	perfect := fit.with("mu", "[2, 0]", "offset", "1", "observations", `{"predictors": [[1, 0, 0], [0, 1, 0]], "response": [1, 0, 0]}`)
	for _, c := range []struct {
		problem file
		records string
		want    verify.Status
	}{
		{factors, proof, verify.Optimal},
		{factors.with("$schema", `"x"`, "sharpe", "null", "trade_cost", "0", "current", "[0, 1, 0]"), proof, verify.Optimal},
		{factors, "answer 0:1; point | 0:-1.9981; leaf", verify.Optimal},
		{factors, "answer 0:1; point | 0:-1.9979; leaf", verify.Bounded},
		{factors.with("offset", "1"), "answer 0:1; point | 0:-1.9979; leaf", verify.Optimal},
		{factors.with("offset", "-2"), "answer 0:1; point | 0:-1.9981; leaf", verify.Optimal},
		{factors, "answer 1:1; point | 0:-2; leaf", verify.Bounded},
		{factors, "point | 0:-2; leaf", verify.Bounded},
		{factors, "answer 0:1; leaf", verify.Bounded},
		{riskless, "answer 0:1; point | 0:0.9e-9; leaf", verify.Optimal},
		{riskless, "answer 0:1; point | 0:1.1e-9; leaf", verify.Bounded},
		{riskless.with("mu", "[-2e-11, 0, 0]"), "answer 0:1; point; leaf", verify.Bounded},
		{riskless.with("budget", ""), "answer; point; leaf", verify.Optimal},
		{factors.with("k", "2", "hold", "[1]", "exclude", "[1]", "counts", `[{"max": 1}]`), "answer 0:1; leaf", verify.Bounded},
		{fit, fitProof, verify.Optimal},
		{perfect, "answer 0:1.00000000009; leaf", verify.Optimal},
		{perfect, "answer 0:1.00000000011; leaf", verify.Bounded},
	} {
		if report := checked(t, c.problem, c.records); report.Status != c.want || c.want == verify.Optimal && *report.Gap > 1e-6 {
			t.Errorf("%s with %q: got %v, want %s", c.problem, c.records, report.Messages, c.want)
		}
	}
}

func TestAGapIsReportedOnlyWhereItHasAMeaning(t *testing.T) {
	free := factors.with("budget", "", "lower", "", "upper", "")
	for records, problem := range map[string]file{
		"answer 0:1; leaf":            factors,
		"answer 0:1e300; point; leaf": free,
		"answer; point; leaf":         free.with("mu", "[1, 0, 0]"),
	} {
		if report := checked(t, problem, records); report.Status != verify.Bounded || report.Gap != nil {
			t.Errorf("%q: %v", records, report.Messages)
		}
	}
}

func TestTheReportSaysWhatIsEstablished(t *testing.T) {
	const numbers = "The check is about the numbers in the problem file, and not about where they came from."
	for _, c := range []struct {
		problem file
		records string
		want    []string
	}{
		{factors.with("offset", "3"), "answer 0:0.9999999999; branch +- 0; point | 0:-2; leaf; point | 0:-2; leaf", []string{
			"The certificate proves that its answer is optimal, to a gap of 1e-6.",
			"The answer meets the limits, and its objective is 0.9999999998000001.",
			"No weights that meet the limits have an objective below 0.9999999998.",
			"The gap is at most 2.6e-21.",
			"The answer meets the budget and the constraints to within 1.1e-10, and every other limit exactly. The bound also holds for weights that miss them as the answer does.",
			"The objective and the bound leave out the offset of 3, and the gap is a share of the objective with it.",
			numbers,
		}},
		{fit.with("regression", "{}"), "answer 1:1; leaf", []string{
			"The certificate proves a bound, but not that an answer is optimal.",
			"The answer meets the limits, and its residual sum of squares is 5.",
			"No weights that meet the limits have a residual sum of squares below 0.",
			"The gap is at most 1.1.",
			"The check is about the numbers that were made from the table. It does not cover how the table was read, or how those numbers were estimated.",
		}},
		{factors.with("mu", "[1, 0, 0]"), "answer 0:1; point | 0:-1; leaf", []string{
			"The certificate proves that its answer is optimal, to a gap of 1e-6.",
			"The answer meets the limits, and its objective is 0.",
			"No weights that meet the limits have an objective below -1e-14.",
			"The gap is at most 1.1e-11.",
			"The answer's value is all but 0, so that gap is a share of 0.001.",
			numbers,
		}},
		{factors.with("upper", "0.5"), "farkas 0:-1; leaf", []string{"The certificate proves that no weights meet the limits.", numbers}},
		{factors, "leaf", []string{"The certificate proves no bound for this problem.", numbers}},
		{factors, "answer 0:0.5 1:0.5; leaf", []string{"The certificate proves nothing about this problem: line 2 has an answer with more than k items."}},
	} {
		var got []string
		for _, m := range checked(t, c.problem, c.records).Messages {
			got = append(got, m.Text)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%q: got\n%s", c.records, strings.Join(got, "\n"))
		}
	}
}

func TestTheCheckerImportsNothingOfTheSolver(t *testing.T) {
	if runtime.GOOS == "js" {
		t.Skip("wasm starts no process")
	}
	listed, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{end}}", ".").Output()
	if got := strings.Fields(string(listed)); err != nil || !slices.Equal(got, []string{"dashqp/internal/message", "dashqp/core/verify"}) {
		t.Errorf("got %v, %v", got, err)
	}
}

// Whatever the two files hold, a check must end without a bug, and with a report that agrees with itself.
// The first problem's optimum is 1, so against that one the certificate must also be truthful.
func FuzzCheck(f *testing.F) {
	ruled := dense.with("k", "2", "lower", "-1", "min_buy", "0.1", "hold", "[0]", "constraints", hasFloor, "counts", `[{"items": [1, 2], "min": 1, "max": 1}]`)
	f.Add(factors.String(), lines(proof))
	f.Add(fit.String(), lines(fitProof))
	f.Add(ruled.String(), lines("answer 0:0.75 1:0.25; split 0:0.5 1:1 2:1 | 0:0.25; factor -1 1; factor -1 1 2; factor 0 0 0 1; "+
		"point 0:0.75 1:0.25 | 0:-1.5 1:-0.1 | 0:0.1; fix 0 2; branch + 1; leaf; farkas 0:-1 | 0:1; leaf"))
	f.Fuzz(func(t *testing.T, problem, certificate string) {
		for i, problem := range []string{factors.String(), problem} {
			r, err := verify.Check(t.Context(), []byte(problem), []byte(certificate), verify.Options{TimeLimit: time.Second})
			switch {
			case err != nil && (r.Status != verify.Rejected || strings.Contains(err.Error(), "bug of its own")):
				t.Fatalf("%s with %v", r.Status, err)
			case r.Weights != nil && r.Status == verify.Infeasible, r.Objective != nil && r.Bound != nil && *r.Bound > *r.Objective:
				t.Fatalf("the answer refutes the bound: %v", r.Messages)
			case i == 0 && (r.Status == verify.Infeasible || r.Bound != nil && *r.Bound > 1 || r.Status == verify.Optimal && *r.Objective > 1+2e-6):
				t.Fatalf("a false claim: %v", r.Messages)
			}
		}
	})
}
