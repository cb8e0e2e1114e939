package export_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/export"
	"dashqp/core/internal/testkit"
)

// ruledProblem keeps to the grid of quarters too.
func ruledProblem(rng *rand.Rand) (*testkit.Ruled, *core.Problem) {
	plain, p := randomProblem(rng)
	n := len(p.Mu)
	p.Current = testkit.Fill(n, func() float64 { return oneOf(rng, 0, 0.25, 0.5, -0.25) })
	p.TradeCost = testkit.Fill(n, func() float64 { return oneOf(rng, 0, 0.125) })
	p.MaxTurnover, p.MaxGross = new(oneOf(rng, 1, 1.5, 9)), new(oneOf(rng, 1, 1.5, 9))
	c := &testkit.Ruled{Case: plain, Current: p.Current, TradeCost: p.TradeCost, MaxTurnover: *p.MaxTurnover, MaxGross: *p.MaxGross}
	for range rng.IntN(3) {
		count := testkit.Count{Items: rng.Perm(n)[:rng.IntN(n+1)], Max: rng.IntN(n)}
		if len(count.Items) == 1 && p.MinBuy[count.Items[0]] > 0 {
			count.Min, count.Max = 1, 1
		}
		row := core.Count{Name: oneOf(rng, awkwardNames...), Items: count.Items, Min: &count.Min, Max: &count.Max}
		if len(count.Items) == n {
			row.Items = nil
		}
		c.Counts, p.Counts = append(c.Counts, count), append(p.Counts, row)
	}
	return c, p
}

func TestTheModelKeepsCountsTradesAndGrossExposure(t *testing.T) {
	feasible := 0
	for seed := range 400 {
		rng := testkit.Rand(seed)
		c, p := ruledProblem(rng)
		model := must(export.Whole(p))
		text := written(model.WriteLP)
		file := parseLP(t, text)
		for range 30 {
			x := testkit.Fill(len(c.Mu), func() float64 { return oneOf(rng, 0, 0, 0, 0, 0.25, 0.5, 1, -0.25, -0.5) })
			if p.Budget != nil {
				x[0] = 1 - x[1] - x[2]
			}
			values, want := startOf(model, x), c.Allows(x, 0)
			switch {
			case math.Abs(valueOf(file.objective, values)-c.Value(x)) > 1e-10:
				t.Fatalf("seed %d: the objective at %v is not %g in\n%s", seed, x, c.Value(x), text)
			case want && !file.allows(values), !want && file.allowsSomehow(values):
				t.Fatalf("seed %d: feasibility of %v should be %v in\n%s", seed, x, want, text)
			case want:
				feasible++
				checkSizesCannotShrink(t, file, startOf(model, x))
			}
		}
	}
	if feasible < 500 {
		t.Errorf("only %d trials were feasible", feasible)
	}
}

func TestTheCapOnRiskIsAQuadraticRow(t *testing.T) {
	dense := core.Problem{Sigma: [][]float64{{2, 1}, {1, 5}}}
	for _, p := range []core.Problem{dense, {Factors: &core.Factors{Loadings: [][]float64{{1}, {1}}, Specific: []float64{1, 4}}}} {
		// The benchmark is the first item, so a share s of the second has the tracking variance 5s².
		p.Mu, p.K, p.Budget = []float64{1, 3}, 2, new(1.0)
		p.MostReturn = &core.MostReturn{MaxVariance: 1.25, BenchmarkVariance: 2, BenchmarkCovariances: []float64{2, 1}}
		for _, model := range []*export.Model{must(export.Whole(&p)), must(export.Whole(&p)).Scaled()} {
			text := written(model.WriteLP)
			file := parseLP(t, text)
			for share, want := range map[float64]bool{-0.51: false, -0.5: true, 0: true, 0.5: true, 0.51: false} {
				values := startOf(model, []float64{1 - share, share})
				if file.allows(values) != want || math.Abs(valueOf(file.objective, values)+1+2*share) > 1e-12 {
					t.Errorf("a share of %v should be allowed: %v, with a return of %v, in\n%s", share, want, 1+2*share, text)
				}
			}
		}
	}
}

// checkSizesCannotShrink makes sure that a solver could not understate a trade or an exposure.
func checkSizesCannotShrink(t *testing.T, file lpFile, values map[string]float64) {
	t.Helper()
	for name, value := range values {
		if name[0] == 't' || name[0] == 'g' {
			values[name] = value - 0.01
			if file.allows(values) {
				t.Fatalf("%s may be below %g", name, value)
			}
			values[name] = value
		}
	}
}

func TestTheCutModelKeepsWhatIsHeldNow(t *testing.T) {
	p := must(core.Generate(core.Generator{P: 4, K: 1, Kappa: 10, Seed: 1}))
	p.Current, p.TradeCost = []float64{0, 0, 0, 1}, []float64{0.5}
	weights := []float64{1, 0, 0, 0}
	objective := func(model *export.Model) float64 {
		return valueOf(parseLP(t, written(model.WriteLP)).objective, startOf(model, weights))
	}
	cut, whole := objective(must(export.Cut(p, core.Result{Kept: [][]int{{0, 1}}}))), objective(must(export.Whole(p)))
	if math.Abs(cut-whole) > 1e-12 {
		t.Errorf("the cut model gives %g, and the whole one %g", cut, whole)
	}
	p.Sharpe = &core.Sharpe{}
	if _, err := export.Whole(p); err == nil || !strings.HasPrefix(err.Error(), "sharpe: ") {
		t.Errorf("got %v", err)
	}
}

func TestTradesAsCSV(t *testing.T) {
	p := &core.Problem{Names: []string{"=A", "B", "C"}, Mu: make([]float64, 3), Current: []float64{1, 0, 0}}
	got := must(export.TradesCSV(p, data.Meaning{Money: new(1000.0), Prices: []float64{10, 70, 1}}, []float64{0.5, 0.5, 0}))
	_, rows, _ := strings.Cut(string(got), "(rounded)\r\n")
	if want := "'=A,1,0.5,-0.5,-500,10,-50,50,500\r\nB,0,0.5,0.5,500,70,7,7,490\r\n(Cash left),,,,,,,,10\r\n"; rows != want {
		t.Errorf("got %q", got)
	}
}

func TestTradesAsCSVAddUpToTheSumWithTheirCost(t *testing.T) {
	p := &core.Problem{Names: []string{"A"}, Mu: []float64{0}, TradeCost: []float64{0.01}}
	_, rows, _ := strings.Cut(string(must(export.TradesCSV(p, data.Meaning{Money: new(1000.0), Prices: []float64{10}}, []float64{1}))), "cost paid (rounded)\r\n")
	if want := "A,0,1,1,1000,10,99,99,990,9.9\r\n(Cash left),,,,,,,,0.1,\r\n"; rows != want {
		t.Errorf("got %q", rows)
	}
}

func TestTradesAsCSVHaveTheirDatesAndAWithdrawal(t *testing.T) {
	p := &core.Problem{Names: []string{"A"}, Mu: []float64{0}, Current: []float64{2}}
	m := data.Meaning{Money: new(105.0), Withdrawal: new(105.0), Prices: []float64{10}, PriceDates: []string{"2024-02-23"}}
	_, rows, _ := strings.Cut(string(must(export.TradesCSV(p, m, []float64{1}))), "(rounded),date of last price\r\n")
	if want := "A,2,1,-1,-105,10,-11,10,100,2024-02-23\r\n(Withdrawal),,,,105,,,,,\r\n(Cash left),,,,,,,,5,\r\n"; rows != want {
		t.Errorf("got %q", rows)
	}
}
