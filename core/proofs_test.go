package core_test

import (
	"math"
	"math/bits"
	"os"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"dashqp/core"
	"dashqp/core/internal/testkit"
	"dashqp/core/internal/testkit/posed"
)

var methods = []core.Method{core.Auto, core.Exact, core.Dash}

// The optima come from enumeration in exact arithmetic.
func TestDegenerateProblemsAreProven(t *testing.T) {
	for name, optimum := range map[string]float64{
		"dash-false-optimal": 0, "dash-false-unbounded": -0.32142864, "exact-false-infeasible": 0.00754710327,
		"exact-false-optimal": 8.7111111e-05, "inaccurate-but-infeasible": math.Inf(1), "inaccurate-dependent-rows": 0.00332125,
		"inaccurate-riskless": 0, "inaccurate-zero-optimum": 0, "no-answer-but-feasible": 102.06,
	} {
		file, err := os.ReadFile("testdata/" + name + ".json")
		if err != nil {
			t.Fatal(err)
		}
		p, err := core.ParseProblem(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, method := range methods {
			got, slack := solve(t, p, core.Options{Method: method}), 1e-7*math.Abs(optimum)+1e-12
			switch {
			case math.IsInf(optimum, 1) && got.Status == core.Infeasible:
			case got.Status == core.ReducedOptimal && got.Bound == nil:
			case got.Status == core.Optimal && math.Abs(*got.Objective-optimum) <= slack && *got.Bound <= optimum+slack:
			default:
				t.Errorf("%s, %s: got %+v, want the optimum %v", name, method, got, optimum)
			}
		}
	}
}

func rssOf(t *testing.T, data *core.Observations, chosen func(j int) bool) float64 {
	var columns []float64
	for j, z := range data.Predictors {
		if chosen(j) {
			columns = append(columns, z...)
		}
	}
	n := len(data.Response)
	design, y := mat.NewDense(len(columns)/n, n, columns).T(), mat.NewVecDense(n, data.Response)
	var weights, residual mat.VecDense
	if err := weights.SolveVec(design, y); err != nil {
		t.Fatal(err)
	}
	residual.MulVec(design, &weights)
	residual.SubVec(y, &residual)
	return mat.Dot(&residual, &residual)
}

func TestNearPerfectFitsAreSettledOnTheData(t *testing.T) {
	const items, rows, k = 8, 30, 3
	for seed := range *seeds {
		rng := testkit.Rand(seed)
		var predictors [][]float64
		response := testkit.Fill(rows, rng.NormFloat64)
		for j := range items {
			predictors = append(predictors, testkit.Fill(rows, rng.NormFloat64))
			floats.AddScaled(response, rng.NormFloat64(), predictors[j])
		}
		// One predictor takes 1 − R² down to between 1e-6 and 1e-17.
		floats.AddScaled(response, math.Pow(10, float64(4+seed%6)), predictors[0])
		p, least := posed.LeastSquares(predictors, response, k), math.Inf(1)
		for set := range uint(1) << items {
			if bits.OnesCount(set) == k {
				least = min(least, rssOf(t, p.Observations, func(j int) bool { return set>>j&1 == 1 }))
			}
		}
		for _, method := range []core.Method{core.Auto, core.Exact} {
			got := solve(t, p, core.Options{Method: method})
			rss := rssOf(t, p.Observations, func(j int) bool { return got.Weights[j] != 0 })
			if got.Status != core.Optimal || rss > least*(1+1e-5) {
				t.Errorf("seed %d, %s: %s with an RSS of %v, want %v", seed, method, got.Status, rss, least)
			}
		}
	}
}

func TestNearlyCollinearFitsAreSettledOnTheData(t *testing.T) {
	const items, k = 7, 4
	for seed := range 4 * *seeds {
		rng, rows := testkit.Rand(seed), 8+seed%30
		var predictors [][]float64
		for range items {
			predictors = append(predictors, testkit.Fill(rows, rng.NormFloat64))
		}
		// The third is the sum of the first two, but for between 1e-4 and 1e-9 of itself.
		response := testkit.Fill(rows, rng.NormFloat64)
		floats.AddScaled(response, rng.Float64(), predictors[2])
		apart := math.Pow(10, -4-5*rng.Float64())
		floats.Scale(apart, predictors[2])
		floats.Add(predictors[2], predictors[0])
		floats.Add(predictors[2], predictors[1])
		p, least := posed.LeastSquares(predictors, response, k), math.Inf(1)
		for set := range uint(1) << items {
			if bits.OnesCount(set) == k {
				least = min(least, testkit.RSS(predictors, response, set))
			}
		}
		for _, method := range []core.Method{core.Auto, core.Exact} {
			got := solve(t, p, core.Options{Method: method})
			rss, bound := *got.Objective+*p.Offset, *got.Bound+*p.Offset
			// The data themselves give this RSS only to about 1e-6.
			if bound > least*(1+1e-5) || math.Abs(rss-least) > 1e-4*least || apart > 1e-7 && got.Status != core.Optimal {
				t.Errorf("seed %d, %s: %s with an RSS of %v and a bound of %v, want %v", seed, method, got.Status, rss, bound, least)
			}
		}
	}
}

func TestObservationsMustMatchTheMatrix(t *testing.T) {
	for field, change := range map[string]func(*core.Problem){
		"offset":                     func(p *core.Problem) { p.Offset = nil },
		"mu[1]":                      func(p *core.Problem) { p.Mu[1]++ },
		"observations.predictors":    func(p *core.Problem) { p.Sigma[0][0]++ },
		"observations.predictors[0]": func(p *core.Problem) { p.Observations.Predictors[0] = []float64{1} },
	} {
		p := posed.LeastSquares([][]float64{{1, 2, 3}, {0, 1, -1}}, []float64{1, 1, 2}, 1)
		change(p)
		if err := p.Validate(); err == nil || !strings.HasPrefix(err.Error(), field+":") {
			t.Errorf("got %v, want an error about %s", err, field)
		}
	}
}

func TestTheGapIsAShareOfTheSumWithTheOffset(t *testing.T) {
	p, err := core.Generate(core.Generator{P: 60, K: 5, Kappa: 1e3, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	plain := solve(t, p, core.Options{})
	p.Offset = new(-1.01 * *plain.Objective)
	open := 0
	got := solve(t, p, core.Options{OnEvent: func(e core.Event) {
		if e.Gap == nil || *e.Gap < 0.01 {
			return
		}
		open++
		if want := (*e.Objective - *e.Bound) / (*e.Objective + *p.Offset); math.Abs(*e.Gap-want) > 1e-9*want {
			t.Errorf("the gap is %v, want %v", *e.Gap, want)
		}
	}, Method: core.Exact})
	if open == 0 || got.Status != core.Optimal || math.Abs(*got.Objective-*plain.Objective) > 1e-9 || *got.Bound > *got.Objective {
		t.Errorf("got %+v after %d open gaps, want the objective %v", got, open, *plain.Objective)
	}
}

func TestAnswersSayWhatTheyWouldHide(t *testing.T) {
	held := fourAssets()
	held.Mu, held.Hold = []float64{9, 0, 0, 0}, []int{3}
	twins := &core.Problem{
		Names: []string{"A", "B"}, Sigma: [][]float64{{1, 1.00001}, {1.00001, 1.0000201}}, Mu: []float64{0, 0}, K: 2, Budget: new(1.0),
	}
	predictors := [][]float64{{1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {1, -1, 0}, {2, 1, 0}}
	for words, c := range map[string]struct {
		problem *core.Problem
		used    int
	}{
		"the weight 0 to D":                  {held, 1},
		`"A" and "B" are all but duplicates`: {twins, 2},
		"k is 4, but the matrix has rank 2":  {posed.LeastSquares(predictors, []float64{0.3, 7, 1}, 4), 2},
	} {
		for _, method := range methods {
			got := solve(t, c.problem, core.Options{Method: method})
			used := len(slices.DeleteFunc(got.Weights, func(w float64) bool { return w == 0 }))
			if used != c.used || !strings.Contains(strings.Join(got.Warnings, " "), words) {
				t.Errorf("%s: %d items with %q, want %d with %q", method, used, got.Warnings, c.used, words)
			}
		}
	}
}

// manyCaps is a plain QP with a cap on each of many random halves of the items.
func manyCaps(items, rows int) *testkit.Case {
	rng := testkit.Rand(1)
	c := testkit.LongOnly(rng, items, items)
	testkit.Shorting(c, rng)
	c.Mu = testkit.Fill(items, func() float64 { return 3 * rng.NormFloat64() })
	for range rows {
		c.Rows = append(c.Rows, testkit.Row{Weights: testkit.Fill(items, func() float64 { return float64(rng.IntN(2)) }), Min: -1e3, Max: 0.6})
	}
	return c
}

func TestManyRowsAreMet(t *testing.T) {
	c := manyCaps(90, 60)
	if got := solve(t, problemOf(c, true), core.Options{}); got.Status != core.Optimal || !c.Feasible(got.Weights, 1e-9) {
		t.Errorf("got %s", got.Status)
	}
}

func BenchmarkManyRows(b *testing.B) {
	p := problemOf(manyCaps(300, 200), true)
	for b.Loop() {
		if got, err := core.Solve(b.Context(), p, core.Options{Threads: 1}); err != nil || got.Status != core.Optimal {
			b.Fatal(got.Status, err)
		}
	}
}
