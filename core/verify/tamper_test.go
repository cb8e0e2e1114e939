package verify_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"dashqp/core/certify"
	"dashqp/core/internal/testkit"
	"dashqp/core/internal/testkit/posed"
	"dashqp/core/verify"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func oneOf[T any](rng *rand.Rand, choices ...T) T { return choices[rng.IntN(len(choices))] }

// smallCase has a mix of the rules, and is the same for a seed each time.
func smallCase(seed int) *testkit.Ruled {
	c := testkit.Rules[seed%3].Make(seed)
	if seed%4 == 1 {
		testkit.Rows(c.Case, testkit.Rand(seed))
	}
	return c
}

func certificateOf(t *testing.T, c *testkit.Ruled, dense bool) string {
	return string(must(certify.Solve(t.Context(), posed.WithCounts(c, dense), certify.Options{TimeLimit: time.Hour})).Certificate)
}

// judge fails the test if the check claims anything that enumeration refutes, and returns its status.
func judge(t *testing.T, name string, c *testkit.Ruled, optimum float64, problem []byte, certificate string) verify.Status {
	t.Helper()
	r, err := verify.Check(t.Context(), problem, []byte(certificate), verify.Options{})
	slack := 1e-9 * (1 + math.Abs(optimum))
	isFalse := err != nil && (r.Status != verify.Rejected || strings.Contains(err.Error(), "bug of its own")) ||
		r.Status == verify.Infeasible && !math.IsInf(optimum, 1) ||
		r.Bound != nil && *r.Bound > optimum+slack ||
		r.Weights != nil && (!c.Allows(r.Weights, 2e-9) || math.Abs(c.Value(r.Weights)-*r.Objective) > 1e-9) ||
		r.Status == verify.Optimal && c.Value(r.Weights) > optimum+1e-6*math.Abs(optimum)+slack
	if isFalse {
		t.Errorf("%s: %v %v, but the optimum is %g\n%s\n%s", name, err, r.Messages, optimum, problem, certificate)
	}
	return r.Status
}

// problemChanges mostly make better answers possible, so that the old proof would be false.
var problemChanges = map[string]func(c *testkit.Ruled, j int){
	"k":        func(c *testkit.Ruled, _ int) { c.K++ },
	"less k":   func(c *testkit.Ruled, _ int) { c.K-- },
	"mu":       func(c *testkit.Ruled, j int) { c.Mu[j] += 2 },
	"mu a bit": func(c *testkit.Ruled, j int) { c.Mu[j] += 1e-3 },
	"variance": func(c *testkit.Ruled, j int) { c.Specific[j] /= 10 },
	"loading":  func(c *testkit.Ruled, j int) { c.Loadings[j][0] *= -1 },
	"lower":    func(c *testkit.Ruled, _ int) { c.Lower = testkit.Same(len(c.Mu), -1) },
	"upper":    func(c *testkit.Ruled, _ int) { c.Upper = testkit.Same(len(c.Mu), 2) },
	"min_buy": func(c *testkit.Ruled, _ int) {
		for j := range c.MinBuy {
			c.MinBuy[j] /= 4
		}
	},
	"hold":     func(c *testkit.Ruled, _ int) { clear(c.Hold) },
	"new hold": func(c *testkit.Ruled, j int) { c.Hold[j] = true },
	"budget":   func(c *testkit.Ruled, _ int) { c.Rows[0].Min, c.Rows[0].Max = 0.9, 0.9 },
	"row":      func(c *testkit.Ruled, _ int) { c.Rows[len(c.Rows)-1].Min -= 0.5 },
	"counts": func(c *testkit.Ruled, _ int) {
		for i := range c.Counts {
			c.Counts[i].Min, c.Counts[i].Max = 0, c.Counts[i].Max+1
		}
	},
}

func TestNoChangedProblemGetsAFalseClaim(t *testing.T) {
	refuted := map[string]int{}
	for seed := range tamperSeeds() {
		dense := seed%2 == 0
		certificate := certificateOf(t, smallCase(seed), dense)
		for name, change := range problemChanges {
			c := smallCase(seed)
			change(c, seed%len(c.Mu))
			status := judge(t, fmt.Sprint(name, ", seed ", seed), c, c.Least(), must(posed.WithCounts(c, dense).MarshalJSON()), certificate)
			if status != verify.Optimal && status != verify.Infeasible {
				refuted[name]++
			}
		}
	}
	if len(refuted) < len(problemChanges) {
		t.Errorf("some change never mattered: %v", refuted)
	}
}

func tamperSeeds() int {
	if testing.Short() {
		return 30
	}
	return 60
}

// tampered changes one word of a record, or drops or repeats the record.
func tampered(rng *rand.Rand, record string) []string {
	words := strings.Fields(record)
	at := rng.IntN(len(words))
	index, value, isTerm := strings.Cut(words[at], ":")
	whole, err := strconv.Atoi(index)
	switch {
	case at == 0:
		return oneOf(rng, nil, []string{record, record}, []string{"leaf"}, []string{strings.Replace(record, "point", "farkas", 1)})
	case rng.IntN(5) == 0:
		words = slices.Delete(words, at, at+1)
	case isTerm && rng.IntN(4) > 0:
		words[at] = fmt.Sprint(index, ":", must(strconv.ParseFloat(value, 64))*oneOf(rng, -1, 0, 0.5, 1.001, 2, 1e6)+oneOf(rng, 0, 0, 0.3))
	case isTerm:
		words[at] = fmt.Sprint(whole+oneOf(rng, -1, 1), ":", value)
	case err == nil:
		words[at] = fmt.Sprint(oneOf(rng, whole-1, whole+1, 2*whole, -whole))
	default:
		words[at] = oneOf(rng, "0", "+", "-", "+-")
	}
	return []string{strings.Join(words, " ")}
}

// A tampered proof of a true claim may well be sound. So these start from the proof of
// a problem with less choice, which is false for the whole one.
func TestNoChangedRecordGetsAFalseClaim(t *testing.T) {
	tried := map[string]int{}
	for seed := range tamperSeeds() {
		rng, dense, c, narrowed := testkit.Rand(seed), seed%2 == 0, smallCase(seed), smallCase(seed)
		problem, optimum := must(posed.WithCounts(c, dense).MarshalJSON()), c.Least()
		narrowed.Upper = testkit.Same(len(c.Mu), oneOf(rng, 0.3, 0.45, 0.55))
		for _, source := range []*testkit.Ruled{c, narrowed} {
			records := strings.Split(strings.TrimSpace(certificateOf(t, source, dense)), "\n")
			for at := 1; at < len(records); at++ {
				kind, _, _ := strings.Cut(records[at], " ")
				for range 4 {
					tried[kind]++
					changed := slices.Concat(records[:at], tampered(rng, records[at]), records[at+1:])
					judge(t, fmt.Sprint(kind, ", seed ", seed), c, optimum, problem, strings.Join(changed, "\n"))
				}
			}
		}
	}
	for _, kind := range []string{"answer", "split", "factor", "point", "farkas", "fix", "branch", "leaf"} {
		if tried[kind] < 20 {
			t.Errorf("too few records of the kind %s were changed: %v", kind, tried)
		}
	}
	t.Log(tried)
}
