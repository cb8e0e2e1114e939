package data_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"dashqp/core"
	"dashqp/core/data"
)

// The returns are 0.1, −0.1, 0.3 for LOW and 0, 0.2, −0.2 for OPEN.
const prices = `Date,LOW,OPEN
2024-01-01,100,50
2024-01-08,110,50
2024-01-15,99,60
2024-01-22,128.7,48
`

// The index moves as the first stock does.
const indtrack = "2\n3\n 1000 1100 990 1287\n 100 110\n 99 128.7\n 50 50 60 48\n"

const port = " 2\n .01 .2\n .03 .1\n 1 1 1.0\n 1 2 -.5\n 2 2 1.0\n\n"

func read(t *testing.T, content string, o data.Options) *data.Dataset {
	t.Helper()
	dataset, err := data.Read([]byte(content), o)
	if err != nil {
		t.Fatal(err)
	}
	return dataset
}

func cellsOf(text string) (rows [][]string) {
	for line := range strings.Lines(text) {
		rows = append(rows, strings.Split(strings.TrimSpace(line), ","))
	}
	return rows
}

func edit(content, old, replacement string) string {
	return strings.Replace(content, old, replacement, 1)
}

func warns(dataset *data.Dataset, phrase string) bool {
	return strings.Contains(strings.Join(dataset.Summary.Warnings, "\n"), phrase)
}

func assertClose(t *testing.T, got []float64, want ...float64) {
	t.Helper()
	if !floats.EqualApprox(got, want, 1e-12) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestPrices(t *testing.T) {
	got := read(t, prices, data.Options{Estimator: "sample", ReturnWeight: 2})
	assertClose(t, slices.Concat(got.Problem.Sigma...), 0.04, -0.04, -0.04, 0.04)
	assertClose(t, got.Problem.Mu, 0.2, 0)
	got.Problem.Sigma, got.Problem.Mu, got.Meaning = nil, nil, data.Meaning{}
	want := &data.Dataset{
		Problem: &core.Problem{Names: []string{"LOW", "OPEN"}, K: 2, Lower: []float64{0}, Budget: new(1.0)},
		Summary: data.Summary{
			Format: "history", Layout: "wide", Assets: 2, Rows: 3, FirstDate: "2024-01-01", LastDate: "2024-01-22",
			Frequency: "weekly", PeriodsPerYear: 52, Content: "prices", ContentReason: "they are positive",
			Decimal: "point", Header: "yes", Estimator: "sample", Columns: []string{"LOW", "OPEN"},
			Preview: cellsOf(prices), Warnings: []string{},
			Roles: []data.ColumnRole{
				{Name: "Date", Role: "date", Cells: []string{"2024-01-01", "2024-01-08", "2024-01-15", "2024-01-22"}},
				{Name: "LOW", Role: "value", Cells: []string{"100", "110", "99", "128.7"}},
				{Name: "OPEN", Role: "value", Cells: []string{"50", "50", "60", "48"}},
			},
		},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v with %+v", got.Problem, got.Summary)
	}
}

func TestPricesDefaultToShrunkLeastVariance(t *testing.T) {
	got := read(t, prices, data.Options{})
	assertClose(t, got.Problem.Mu, 0, 0)
	assertClose(t, []float64{got.Summary.Shrinkage}, 1.0/3)
	assertClose(t, got.Problem.Sigma[0], 0.08/3, -0.16/9)
}

func TestMoreAssetsThanReturnsKeepsFactors(t *testing.T) {
	got := read(t, "d,A,B,C\n2024-01,1,1,1\n2024-02,2,1,1\n2024-03,2,1,3\n", data.Options{Estimator: "sample"})
	if got.Problem.Sigma != nil || !warns(got, "shrinkage corrects") {
		t.Fatalf("got %+v with %+v", got.Problem, got.Summary)
	}
	assertClose(t, slices.Concat(got.Problem.Factors.Loadings...), 0.5, -0.5, 0, 0, -1, 1)
	assertClose(t, got.Problem.Factors.Specific, 0, 0, 0)
}

func TestPort(t *testing.T) {
	got := read(t, port, data.Options{ReturnWeight: 0.5})
	assertClose(t, slices.Concat(got.Problem.Sigma...), 0.04, -0.01, -0.01, 0.01)
	assertClose(t, got.Problem.Mu, 0.005, 0.015)
	if got.Summary.Format != "orlib-port" || got.Problem.K != 2 {
		t.Errorf("got %+v with %+v", got.Problem, got.Summary)
	}
}

func TestProblemFileGetsNoDefaults(t *testing.T) {
	got := read(t, ` {"mu": [1], "sigma": [[2]], "k": 1}`, data.Options{})
	if want := (&core.Problem{Mu: []float64{1}, Sigma: [][]float64{{2}}, K: 1}); !reflect.DeepEqual(got.Problem, want) {
		t.Errorf("got %+v", got.Problem)
	}
}

func TestIndtrackFollowsItsIndex(t *testing.T) {
	got := read(t, indtrack, data.Options{Estimator: "sample"})
	if s := got.Summary; s.Layout != "orlib-indtrack" || s.Benchmark != "index" || s.Assets != 2 || s.Rows != 3 {
		t.Fatalf("got %+v", s)
	}
	assertClose(t, got.Problem.Mu, 0.08, -0.08)
	assertClose(t, []float64{got.Meaning.Benchmark.Variance}, 0.04)
}

func TestWorkbookStartsAtItsFirstTable(t *testing.T) {
	sheets := []data.Sheet{
		{Name: "Blank"}, {Name: "Cover", Rows: cellsOf("Report\nVersion,2\n")},
		{Name: "Weekly", Rows: cellsOf("\n\n," + strings.ReplaceAll(prices, "\n", "\n,"))},
		{Name: "Risk", Rows: cellsOf(covariance)},
	}
	for sheet, want := range map[string]string{"": prices, "risk": covariance} {
		got, err := data.ReadSheets(sheets, data.Options{Sheet: sheet})
		if err != nil || !reflect.DeepEqual(got.Problem, read(t, want, data.Options{}).Problem) || len(got.Summary.Sheets) != 4 {
			t.Errorf("%q: got %+v, %v", sheet, got, err)
		}
	}
}
