package export_test

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/export"
	"dashqp/core/internal/testkit"
)

var awkwardNames = []string{"", "A", "A", "a b", "e12", "End\nMinimize", `\ x >= 3:`, `"/><x`, "日本", "-1 [ ^2", strings.Repeat("long", 99)}

func oneOf[T any](rng *rand.Rand, options ...T) T { return options[rng.IntN(len(options))] }

// randomProblem has limits on a grid of quarters, so that random weights often meet them.
func randomProblem(rng *rand.Rand) (*testkit.Case, *core.Problem) {
	const n = 3
	c := testkit.LongOnly(rng, n, 1+rng.IntN(n))
	p := &core.Problem{K: c.K, Mu: c.Mu, Sigma: c.Sigma(), Budget: new(1.0), MinBuy: c.MinBuy}
	if rng.IntN(2) == 0 {
		p.Sigma, p.Factors = nil, &core.Factors{Loadings: c.Loadings, Specific: c.Specific}
	}
	if rng.IntN(2) == 0 {
		c.Rows, p.Budget = nil, nil
	}
	for j := range n {
		p.Names = append(p.Names, oneOf(rng, awkwardNames...))
		c.Lower[j], c.Upper[j] = -oneOf(rng, 0, 0.25, 0.5, 5e3, math.Inf(1)), oneOf(rng, 0, 0.25, 1, 5e3, math.Inf(1))
		p.Lower, p.Upper, c.MinBuy[j] = append(p.Lower, c.Lower[j]), append(p.Upper, c.Upper[j]), oneOf(rng, 0, 0.5)
		switch rng.IntN(6) {
		case 0:
			c.Hold[j], p.Hold = true, append(p.Hold, j)
		case 1:
			c.Lower[j], c.Upper[j], p.Exclude = 0, 0, append(p.Exclude, j)
		}
	}
	for range rng.IntN(3) {
		weights := testkit.Fill(n, func() float64 { return oneOf(rng, 0.0, 1, -2) })
		c.Rows = append(c.Rows, testkit.Row{Weights: weights, Min: -1, Max: 0.75})
		p.Constraints = append(p.Constraints, core.Constraint{Name: oneOf(rng, awkwardNames...), Weights: weights, Min: new(-1.0), Max: new(0.75)})
	}
	return c, p
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func written(write func(export.Sink) error) string {
	var text strings.Builder
	err := write(text.Write)
	return must(text.String(), err)
}

func startOf(model *export.Model, weights []float64) map[string]float64 {
	values := map[string]float64{}
	for line := range strings.Lines(written(func(to export.Sink) error { return model.WriteStart(to, weights) })) {
		name, value, _ := strings.Cut(strings.TrimSpace(line), " ")
		values[name] = must(strconv.ParseFloat(value, 64))
	}
	return values
}

func TestTheModelAllowsExactlyTheFeasibleWeights(t *testing.T) {
	feasible := 0
	for seed := range 200 {
		rng := testkit.Rand(seed)
		c, p := randomProblem(rng)
		model := must(export.Whole(p))
		text := written(model.WriteLP)
		file := parseLP(t, text)
		for range 30 {
			x := testkit.Fill(len(c.Mu), func() float64 { return oneOf(rng, 0, 0, 0, 0, 0, 0.25, 0.5, 1, 1.5, -0.25, -0.5, 1e4, -1e4) })
			if p.Budget != nil && rng.IntN(4) > 0 {
				x[0] = 1 - x[1] - x[2]
			}
			values, want := startOf(model, x), c.Feasible(x, 0)
			switch objective := c.Objective(x); {
			case len(values) != len(file.bounds)+len(file.binaries):
				t.Fatalf("seed %d: the start %v does not set each variable of\n%s", seed, values, text)
			case math.Abs(valueOf(file.objective, values)-objective) > 1e-10*math.Abs(objective):
				t.Fatalf("seed %d: the objective at %v is not %g in\n%s", seed, x, objective, text)
			case want && !file.allows(values), !want && file.allowsSomehow(values):
				t.Fatalf("seed %d: feasibility of %v should be %v in\n%s", seed, x, want, text)
			case want:
				feasible++
			}
		}
	}
	if feasible < 500 {
		t.Errorf("only %d trials were feasible", feasible)
	}
}

func TestTheCutModelKeepsItsNumbersAndTheAnswer(t *testing.T) {
	p := must(core.Generate(core.Generator{P: 40, K: 3, Kappa: 10, Seed: 1}))
	p.Hold = []int{7}
	weights := make([]float64, 40)
	weights[2], weights[30] = 0.4, 0.6
	model := must(export.Cut(p, core.Result{Kept: [][]int{{2, 5, 9}, {2, 5}}, Weights: weights}))
	file, values := parseLP(t, written(model.WriteLP)), startOf(model, weights)
	if got := slices.Sorted(maps.Keys(file.bounds)); !slices.Equal(got, []string{"x3", "x31", "x6", "x8"}) {
		t.Errorf("the variables are %v", got)
	}
	want := (&testkit.Case{Loadings: p.Factors.Loadings, Specific: p.Factors.Specific, Mu: p.Mu}).Objective(weights)
	if got := valueOf(file.objective, values); !file.allows(values) || values["z8"] != 1 || math.Abs(got-want) > 1e-12 {
		t.Errorf("the start %v has the objective %g, not %g, or is refused", values, got, want)
	}
	if _, err := export.Cut(p, core.Result{Weights: weights}); err == nil {
		t.Error("cut a model with no filter")
	}
}

func TestAFactorModelGrowsWithItsLoadings(t *testing.T) {
	model := must(export.Whole(must(core.Generate(core.Generator{P: 300, K: 3, Factors: 2, Kappa: 10}))))
	if terms := len(parseLP(t, written(model.WriteLP)).objective); terms != 2*300+2 {
		t.Errorf("the objective has %d terms", terms)
	}
	if err := model.WriteLP(func([]byte) (int, error) { return 0, io.ErrShortWrite }); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("a failed write gave %v", err)
	}
}

func TestBothStartsAgree(t *testing.T) {
	_, p := randomProblem(testkit.Rand(1))
	p.Names = []string{`"/><x`, "&", "A"}
	model, weights := must(export.Whole(p)), []float64{0.5, 0, 0.5}
	var file struct {
		Variables []struct {
			Name  string  `xml:"name,attr"`
			Value float64 `xml:"value,attr"`
		} `xml:"CPLEXSolution>variables>variable"`
	}
	text := written(func(to export.Sink) error { return model.WriteCPLEXStart(to, weights) })
	if err := xml.Unmarshal([]byte(text), &file); err != nil {
		t.Fatal(err)
	}
	values := map[string]float64{}
	for _, variable := range file.Variables {
		values[variable.Name] = variable.Value
	}
	if !maps.Equal(values, startOf(model, weights)) || values["x3_A"] != 0.5 {
		t.Errorf("got %v", values)
	}
}

func TestNamesStayTextInCSV(t *testing.T) {
	names := []string{"=1+1", "+1", "-1", "@A", "\tx", "\rx", " =x", "a,\"b\"\n=c", "a;=b", "é", "left out"}
	weights := append(testkit.Same(len(names)-1, -0.1), 0)
	file := must(export.CSV(&core.Problem{Names: names, Mu: weights}, data.Meaning{}, weights))
	text, marked := bytes.CutPrefix(file, []byte("\ufeff"))
	want := [][]string{{"name", "weight"}}
	for _, name := range []string{"'=1+1", "'+1", "'-1", "'@A", "'\tx", "'\rx", "' =x", names[7], "a;=b", "é"} {
		want = append(want, []string{name, "-0.1"})
	}
	if got := must(csv.NewReader(bytes.NewReader(text)).ReadAll()); !reflect.DeepEqual(got, want) || !marked || !bytes.Contains(text, []byte(`"a;=b"`)) {
		t.Errorf("got %q", file)
	}
}

func TestCoefficientsAreInTheTablesUnits(t *testing.T) {
	meaning := data.Meaning{Regression: &data.Regression{Rows: 9, Centres: []float64{5, 1}, Scales: []float64{4, 1}, TargetCentre: 3, TotalSquares: 1}}
	got := must(export.CSV(&core.Problem{Mu: []float64{0, 0}}, meaning, []float64{2, 0}))
	if string(got) != "name,coefficient\r\n(Intercept),0.5\r\n1,0.5\r\n" {
		t.Errorf("got %q", got)
	}
}
