package verify_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"dashqp/core/verify"
)

// file is the fields of a problem file.
type file map[string]string

// with changes some fields, which are given as names and values in turn. An empty value removes one.
func (f file) with(changes ...string) file {
	changed := maps.Clone(f)
	for change := range slices.Chunk(changes, 2) {
		if changed[change[0]] = change[1]; change[1] == "" {
			delete(changed, change[0])
		}
	}
	return changed
}

func (f file) String() string {
	var fields []string
	for _, name := range slices.Sorted(maps.Keys(f)) {
		fields = append(fields, fmt.Sprintf("%q: %s", name, f[name]))
	}
	return "{" + strings.Join(fields, ", ") + "}"
}

// lines makes a certificate of records that are parted by semicolons.
func lines(records string) string {
	return "dashqp-certificate 1\n" + strings.ReplaceAll(records, "; ", "\n") + "\n"
}

func repeated(entry string, n int) string { return "[" + strings.Repeat(entry+",", n-1) + entry + "]" }

var (
	// The best single item is the first, whose variance is 1.
	factors = file{"factors": `{"loadings": [[0], [0], [0]], "specific": [1, 2, 4]}`, "mu": "[0, 0, 0]", "k": "1", "lower": "0", "upper": "1", "budget": "1"}
	dense   = factors.with("factors", "", "sigma", "[[1, 0, 0], [0, 2, 0], [0, 0, 4]]")
	// The best predictor is the first, which leaves an RSS of 2.
	fit = file{"sigma": "[[1, 0], [0, 1]]", "mu": "[4, 2]", "offset": "6", "k": "1", "observations": `{"predictors": [[1, 0, 0], [0, 1, 0]], "response": [2, 1, 1]}`}
)

const (
	proof     = "answer 0:1; point | 0:-2; leaf"
	zeros     = "factor 0 0; factor 0 0 0; factor 0 0 0 0"
	fitProof  = "answer 0:2; split 0:1 1:1; factor 0 0; factor 0 0 0; point; leaf"
	hasFloor  = `[{"weights": [1, 0, 0], "min": 0.5}]`
	hasCap    = `[{"weights": [1, 0, 0], "max": 0.5}]`
	twoNamesA = `["A", "A", "C"]`
)

// outcome is the error of a check, or else its status and its first sentence.
func outcome(ctx context.Context, problem, certificate string, o verify.Options) string {
	report, err := verify.Check(ctx, []byte(problem), []byte(certificate), o)
	if err != nil {
		return fmt.Sprint(report.Status, " ", err)
	}
	return fmt.Sprint(report.Status, " ", report.Messages[0].Text)
}

func expect(t *testing.T, problem fmt.Stringer, certificate, want string) {
	t.Helper()
	got := outcome(t.Context(), problem.String(), certificate, verify.Options{})
	if !strings.HasPrefix(got, "rejected ") || !strings.Contains(got, want) {
		t.Errorf("%.200s with %.200q: got %q, want %q", problem, certificate, got, want)
	}
}

type text string

func (t text) String() string { return string(t) }

func TestConditionsOnTheProblem(t *testing.T) {
	for _, c := range []struct {
		problem fmt.Stringer
		want    string
	}{
		{text(""), "problem: is not valid JSON"},
		{text(factors.String() + "{}"), "problem: is not valid JSON"},
		{text(`{"k": 3, ` + factors.String()[1:]), "k: is given twice"},
		{factors.with("K", "3"), "K: is not a field that a certificate can cover"},
		{factors.with("sharpe", "{}"), "sharpe: is not a field"},
		{factors.with("max_gross", "1"), "max_gross: is not a field"},
		{factors.with("trade_cost", "[0, 0.1, 0]"), "trade_cost: is not a field"},
		{factors.with("constraints", `[{"weights": [1, 0, 0], "equals": 1}]`), "constraints.equals: is not a field"},
		{factors.with("version", "2"), "version: must be 1"},
		{factors.with("mu", "[]"), "mu: must have from 1 to 20,000"},
		{factors.with("mu", repeated("0", 20_001)), "mu: must have from 1 to 20,000"},
		{factors.with("mu", "[0, null, 0]"), "mu: has a null"},
		{factors.with("mu", "[0, 1e999, 0]"), "mu: is missing, or is of the wrong type"},
		{factors.with("k", "1.5"), "k: must be a whole number"},
		{factors.with("k", ""), "k: must be at least 1"},
		{factors.with("upper", "[1]"), "upper: has the wrong length"},
		{factors.with("upper", "-1"), "upper: is on the wrong side of 0"},
		{factors.with("lower", "[0, 0.1, null]"), "lower: is on the wrong side of 0"},
		{factors.with("min_buy", "-1"), "min_buy: is on the wrong side of 0"},
		{factors.with("names", twoNamesA, "hold", `["A"]`), "hold: has a name that several items share"},
		{factors.with("names", twoNamesA, "hold", `["B"]`), "hold: has an item that the problem does not have"},
		{factors.with("exclude", "[3]"), "exclude: has an item that the problem does not have"},
		{factors.with("counts", repeated("{}", 1001)), "has over 1,000 constraints and counts"},
		{factors.with("sigma", dense["sigma"]), "must have either sigma or factors"},
		{dense.with("sigma", "[[1, 0, 0], [0, 2, 0]]"), "sigma: must have a row for each item"},
		{dense.with("sigma", "[[1, 0], [0, 2], [0, 0]]"), "sigma: has the wrong length"},
		{factors.with("mu", repeated("0", 2001), "observations", "{}"), "has over 2,000 items"},
		{dense.with("mu", repeated("0", 2001)), "has over 2,000 items"},
		{fit.with("offset", "7"), "offset: is not what the observations give"},
		{fit.with("mu", "[4, 5]"), "mu: is not what the observations give"},
		{fit.with("sigma", "[[1, 0.1], [0.1, 1]]"), "observations: do not multiply"},
	} {
		expect(t, c.problem, lines(proof), c.want)
	}
}

func TestConditionsOnTheAnswer(t *testing.T) {
	two := factors.with("k", "2")
	for _, c := range []struct {
		problem       file
		weights, want string
	}{
		{factors, "0:0.5 1:0.5", "more than k items"},
		{factors.with("hold", "[1]"), "0:1", "more than k items"},
		{two.with("min_buy", "0.3"), "0:0.75 1:0.25", "below its minimum buy"},
		{two.with("min_buy", "0.3", "hold", "[1]"), "0:1", "below its minimum buy"},
		{two.with("upper", "2"), "0:1.5 1:-0.5", "below its lower bound"},
		{factors.with("upper", "0.9999999999999999"), "0:1", "above its upper bound"},
		{factors.with("exclude", "[0]"), "0:1", "an excluded item"},
		{two.with("counts", `[{"items": [1, 2], "min": 1}]`), "0:1 1:0", "too few items of a count"},
		{two.with("counts", `[{"max": 1}]`), "0:0.5 1:0.5", "too many items of a count"},
		{factors, "0:0.999999998", "misses the budget or a constraint"},
		{factors.with("constraints", hasCap), "0:1", "misses the budget or a constraint"},
		// Neither huge weights nor a huge other side buy any tolerance.
		{factors.with("constraints", `[{"weights": [1, 1e12, 0], "min": -1e12, "max": 0.5}]`), "0:1", "misses the budget or a constraint"},
		{factors.with("constraints", `[{"weights": [1e-12, 0, 0], "max": 0}]`), "0:1", "misses the budget or a constraint"},
	} {
		expect(t, c.problem, lines("answer "+c.weights+"; leaf"), c.want)
	}
}

func TestConditionsOnTheRecords(t *testing.T) {
	const all = "split 0:1 1:2 2:4"
	for _, c := range []struct {
		problem       file
		records, want string
	}{
		{factors, "answers 0:1; leaf", "line 2 is no kind of record"},
		{factors, "prune", "certificate: line 2 is no kind of record"},
		{factors, "leaf 5", "line 2 is no kind of record"},
		{factors, "branch +- 0; leaf", "line 4 should hold a whole record"},
		{factors, "leaf; leaf", "line 3 follows the last leaf"},
		{factors, "branch +- 0 1; leaf; leaf", "must have signs and then one item"},
		{factors, "branch 0+ 0; leaf; leaf", "where 0, +, - or +- should be"},
		{factors, "branch 0 first; leaf; leaf", "where a whole number"},
		{factors, "branch 0 3; leaf; leaf", "about this problem: line 2 names an item, a row or a count that the problem does not have"},
		{factors, "branch 0 -1; leaf; leaf", "names an item"},
		{factors, "fix 0; leaf", "must have signs and then items"},
		{factors, "point 0:NaN; leaf", "where a finite number"},
		{factors, "point 0:one; leaf", "where a finite number"},
		{factors, "point 0:1 0:1; leaf", "indices that do not rise"},
		{factors, "point | | |; leaf", "too many bars"},
		{factors.with("constraints", hasFloor), "point | 1:1; leaf", "on the open side of a row"},
		{factors.with("constraints", hasCap), "farkas 1:-1; leaf", "on the open side of a row"},
		{dense, "point; leaf", "a point before any split"},
		{dense, "split 0:1; factor 0 0; point; leaf", "whose split lacks an item"},
		{dense, "fix 0 1 2; split 0:1; factor 0 0; point 1:1; leaf", "with an item that its split lacks"},
		{dense, "split 0:1 1:2 2:4.000000000000001; " + zeros + "; leaf", "line 5 ends a factor that does not show"},
		{dense, "split 0:0 1:0 2:0; factor 0 1; factor 0 1 1; factor 0 0 0 2; leaf", "ends a factor that does not show"},
		{dense.with("sigma", "[[1, 1.5, 0], [1.5, 2, 0], [0, 0, 4]]"), "split 0:0 1:0 2:0; " + zeros + "; leaf", "ends a factor that does not show"},
		{dense.with("sigma", "[[2, 0, 0], [3, 1, 0], [0, 0, 4]]"), "split 0:0 1:0 2:0; " + zeros + "; leaf", "ends a factor that does not show"},
		{dense, all + " | 0:-1; " + zeros + "; leaf", "a negative penalty"},
		{dense.with("constraints", hasFloor), all + " | 1:1; " + zeros + "; leaf", "a penalty on a row with an open side"},
		{dense.with("constraints", hasCap), all + " | 1:1; " + zeros + "; leaf", "a penalty on a row with an open side"},
		{dense, all + "; factor 0 0 0", "line 3 is not the next row of a factor"},
		{dense, all + "; point 0 0", "line 3 is not the next row of a factor"},
		{dense, all + "; factor 1101 0", "an exponent beyond 1,100"},
		{dense, all + "; factor -1101 0", "an exponent beyond 1,100"},
		{factors, "point" + strings.Repeat(" ", 1<<20) + "; leaf", "over 1 MB long"},
		{factors, strings.Repeat("branch 0 0; ", 2001) + "leaf", "under too many branches"},
	} {
		expect(t, c.problem, lines(c.records), c.want)
	}
	expect(t, factors, factors.String(), `does not begin with "dashqp-certificate"`)
	expect(t, factors, "dashqp-certificate 2\nleaf\n", "a version other than 1")
}

func TestConditionsOnDamagedFiles(t *testing.T) {
	whole := strings.TrimSpace(lines(fitProof))
	if got := outcome(t.Context(), fit.String(), "\uFEFF"+whole, verify.Options{}); !strings.HasPrefix(got, "optimal ") {
		t.Errorf("with a byte order mark and no last line end: %s", got)
	}
	for end := len("dashqp-certificate "); end < len(whole); end++ {
		expect(t, fit, whole[:end], "may have been cut short")
	}
	expect(t, text(fit.String()[:40]), whole, "problem: is not valid JSON, so the file may have been cut short")
}

func TestConditionsOnSizeAndTime(t *testing.T) {
	const many = 2001
	large := file{"factors": `{"loadings": ` + repeated("[0]", many) + `, "specific": ` + repeated("1", many) + "}", "mu": repeated("0", many), "k": "1"}
	split := "split"
	for j := range many {
		split += fmt.Sprintf(" %d:1", j)
	}
	expect(t, large, lines(split), "a split of over 2,000 items")
	expect(t, large, lines(strings.Repeat("branch 0 0; ", 2000)+"leaf"), "under too many branches")

	long := lines(strings.Repeat("point; ", 10) + "leaf")
	if got := outcome(t.Context(), large.String(), long, verify.Options{TimeLimit: time.Nanosecond}); !strings.Contains(got, "within the time limit") {
		t.Errorf("with no time: %s", got)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	report, err := verify.Check(ctx, []byte(large.String()), []byte(long), verify.Options{OnProgress: func(float64) { cancel() }})
	if report.Status != verify.Rejected || !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %s, %v", report.Status, err)
	}

	if got := outcome(t.Context(), large.String(), long, verify.Options{OnProgress: func(float64) { panic("oops") }}); !strings.HasPrefix(got, "rejected the checker failed") {
		t.Errorf("after a panic: %s", got)
	}

	if testing.Short() {
		return
	}
	expect(t, text(strings.Repeat(",", 12_000_001)), lines(proof), "has over 12 million numbers")
	huge := make([]byte, verify.MostBytes+1)
	for name, files := range map[string][2][]byte{"problem": {huge, nil}, "certificate": {nil, huge}} {
		if _, err := verify.Check(t.Context(), files[0], files[1], verify.Options{}); fmt.Sprint(err) != name+": is over 256 MB" {
			t.Errorf("a huge %s: %v", name, err)
		}
	}
}
