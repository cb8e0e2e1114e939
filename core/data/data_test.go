package data_test

import (
	"errors"
	"math"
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

const port = " 2\n .01 .2\n .03 .1\n 1 1 1.0\n 1 2 -.5\n 2 2 1.0\n\n"

func read(t *testing.T, content string, o data.Options) *data.Dataset {
	t.Helper()
	dataset, err := data.Read([]byte(content), o)
	if err != nil {
		t.Fatal(err)
	}
	return dataset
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
			Format: "prices", Assets: 2, Rows: 3, FirstDate: "2024-01-01", LastDate: "2024-01-22",
			Estimator: "sample", Warnings: []string{},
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

func TestPricesReadTheSameHoweverSaved(t *testing.T) {
	lines := strings.Fields(prices)
	slices.Reverse(lines[1:])
	for name, content := range map[string]string{
		"newest first":   strings.Join(lines, "\n"),
		"BOM and CRLF":   "\uFEFF" + strings.ReplaceAll(prices, "\n", "\r\n"),
		"spaces":         strings.ReplaceAll(prices, ",", " , "),
		"quotes":         strings.Replace(prices, "Date,LOW", `"","LOW"`, 1),
		"empty rows":     "\n" + prices + ",,\n\n",
		"times of a day": strings.Replace(prices, "01-08", "01-08 16:00:00-05:00", 1),
	} {
		if !reflect.DeepEqual(read(t, content, data.Options{}), read(t, prices, data.Options{})) {
			t.Errorf("%s: reads differently", name)
		}
	}
}

func TestGapsAreDroppedAndNamed(t *testing.T) {
	got := read(t, prices+"2024-01-09,5,\n2024-01-29,7,NA\n", data.Options{})
	if !reflect.DeepEqual(got.Problem, read(t, prices, data.Options{}).Problem) {
		t.Error("a date with a gap changed the problem")
	}
	if warnings := strings.Join(got.Summary.Warnings, ""); !strings.Contains(warnings, `2 of the 6 dates. Most gaps are in "OPEN" (2).`) {
		t.Errorf("the warnings are %q", warnings)
	}
}

func TestMoreAssetsThanReturnsKeepsFactors(t *testing.T) {
	got := read(t, "d,A,B,C\n2024-01,1,1,1\n2024-02,2,1,1\n2024-03,2,1,3\n", data.Options{Estimator: "sample"})
	if got.Problem.Sigma != nil || len(got.Summary.Warnings) != 1 {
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

func TestRefusals(t *testing.T) {
	edit := func(content, old, replacement string) string { return strings.Replace(content, old, replacement, 1) }
	for _, c := range []struct{ content, want string }{
		{" \n", "file: is empty"},
		{"PK\x03\x04", "workbook"},
		{"\xff\xfeD\x00", "not UTF-8"},
		{"hello", "is not a problem file"},
		{`{"kk": 1}`, "kk: "},
		{edit(prices, "110", "$110"), `row 3, column "LOW": "$110" is not a plain number`},
		{edit(prices, "110", "Inf"), `row 3, column "LOW"`},
		{edit(prices, "110", "1e300"), `row 3, column "LOW": a price cannot jump`},
		{edit(prices, "60", "-0.02"), `row 4, column "OPEN": the price -0.02 is negative`},
		{edit(prices, "60", "0"), `row 4, column "OPEN": the price is 0`},
		{edit(prices, "110", "1,100"), "row 3: the header has 3 cells, but this row has 4"},
		{edit(prices, "110", `1"10`), "row 3: a double quote"},
		{edit(prices, "2024-01-08", "08/01/2024"), "row 3, column 1"},
		{edit(prices, "01-15", "01-01"), "rows 2 and 4 have the same date"},
		{edit(prices, "OPEN", "LOW"), "columns 2 and 3 are both named"},
		{edit(prices, "OPEN", ""), "column 3 has no name"},
		{edit(prices, "LOW,OPEN", "X.Close,X.Volume"), "close, volume are parts of a quote"},
		{edit(prices, "Date,LOW,OPEN\n", ""), "the first row must name the assets"},
		{strings.ReplaceAll(prices, ",", ";"), "separated by commas"},
		{"Date,A\n2024-01-01,1\n", "at least 3 rows"},
		{"Date,A,B\n2024-01-01,1,\n", `most gaps are in "B" (1)`},
		{"999999999999\n.1 .2\n", "line 2: the file ends here"},
		{edit(port, ".2", "x"), `line 2: "x" is not a number`},
		{edit(port, ".2", "-.2"), "line 2: the standard deviation"},
		{edit(port, " 1 2 -.5\n", ""), "need 3 lines of correlations, but the file has 2"},
		{edit(port, "1 2 -.5", "1 3 -.5"), "line 5: there is no asset 3"},
		{edit(port, "-.5", "-1.5"), "line 5: the correlation -1.5"},
		{edit(port, "2 2 1.0", "2 1 0"), "line 6: assets 2 and 1 already"},
		{edit(port, "2 2 1.0", "2 2 .01"), "line 6: the correlation of asset 2 with itself"},
	} {
		_, err := data.Read([]byte(c.content), data.Options{})
		if _, ok := errors.AsType[*core.InputError](err); !ok || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q\n got %v\nwant %s", c.content, err, c.want)
		}
	}
}

func TestBadOptions(t *testing.T) {
	for _, c := range []struct {
		content, field string
		options        data.Options
	}{
		{prices, "estimator", data.Options{Estimator: "oas"}},
		{prices, "return_weight", data.Options{ReturnWeight: math.NaN()}},
		{"{}", "return_weight", data.Options{ReturnWeight: 1}},
	} {
		_, err := data.Read([]byte(c.content), c.options)
		if fault, ok := errors.AsType[*core.InputError](err); !ok || fault.Field != c.field {
			t.Errorf("%+v: got %v", c.options, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(prices))
	f.Add([]byte(port))
	f.Fuzz(func(t *testing.T, content []byte) {
		if _, err := data.Read(content, data.Options{}); err != nil {
			if _, ok := errors.AsType[*core.InputError](err); !ok {
				t.Fatalf("%v is not an InputError", err)
			}
		}
	})
}
