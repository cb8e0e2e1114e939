package data_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"dashqp/core/data"
)

func refusal(t *testing.T, content string, o data.Options, want string) data.Summary {
	t.Helper()
	_, err := data.Read([]byte(content), o)
	fault, ok := errors.AsType[*data.ReadError](err)
	if !ok || !strings.Contains(err.Error(), want) {
		t.Errorf("%.200q with %+v\n got %v\nwant %s", content, o, err, want)
		return data.Summary{}
	}
	return fault.Summary
}

func TestRefusals(t *testing.T) {
	for _, c := range [][2]string{
		{" \n", "file: is empty"},
		{"PK\x03\x04", "workbook"},
		{"// mine\n{\"mu\": [\n1,\n2,\n3\n]}", "line 1, column 1"},
		{"\xD0\xCF\x11\xE0", "old or encrypted"},
		{"%PDF\x00\x00\x01", "is not text"},
		{"hello", "holds no rows of numbers"},
		{`{"kk": 1}`, "kk: "},
		{edit(prices, "110", "about 110"), `row 3, column "LOW": "about 110" is not a number`},
		{edit(prices, "110", "Inf"), `row 3, column "LOW"`},
		{edit(prices, "110", "1e20"), "which no market does"},
		{edit(prices, "60", "0"), `content: row 4, column "OPEN": a price cannot be 0`},
		{edit(prices, "110", "1,100"), "row 3 has 4 cells, but the table has 3 columns"},
		{edit(prices, "110,", ""), "row 3 has 2 cells"},
		{edit(prices, "01-08", "02-30"), `row 3, column "Date": "2024-02-30" is not a date`},
		{edit(prices, "01-15", "01-01"), "rows 2 and 4 have the same date"},
		{edit(prices, "OPEN", "LOW"), `two columns are named "LOW"`},
		{"Date,A\n13/01/2024,1\n01/14/2024,2\n01/15/2024,3\n", `date_order: row 3`},
		{"Date;A\n2024-01;1.5\n2024-02;1,6\n2024-03;1.7\n", `decimal: row 3`},
		{"Date,Ticker,Price\n2024-01,A,1\n2024-01,A,2\n", `"A" already has another value on 2024-01-01`},
		{"Date,Price,Change\n2024-01,100,-.01\n2024-02,101,.01\n2024-03,99,-.02\n", `content: "Change" looks like returns, but "Price" does not`},
		{"Date,A\n2024-01-01,1\n", "at least 3 rows"},
		{"Date,A,B\n2024-01,1,\n2024-02,2,1\n2024-03,2,1\n", `most gaps are in "B" (1)`},
		{edit(covariance, "B,0.01", "B,"), `row 3, column "A": the value is missing`},
		{edit(covariance, "B,0.01", "B,0.02"), `row 2, column "B": 0.01 differs from the 0.02 in row 3`},
		{edit(covariance, "0.09", "-0.09"), "a variance cannot be"},
		{edit(covariance, ",A,B,C", ",X,Y,Z"), "target: "},
		{"999999999\n.1 .2\n", "more than 20000 assets"},
		{"6001\n.1 .2\n", "may have at most 6000"},
		{"9\n.1 .2\n", "line 2: the file ends here"},
		{edit(port, ".2", "x"), `line 2: "x" is not a number`},
		{edit(port, ".2", "-.2"), "line 2: the standard deviation"},
		{edit(port, " 1 2 -.5\n", ""), "need 3 lines of correlations, but the file has 2"},
		{edit(port, "1 2 -.5", "1 3 -.5"), "line 5: there is no asset 3"},
		{edit(port, "-.5", "-1.5"), "line 5: the correlation -1.5"},
		{edit(port, "2 2 1.0", "2 1 0"), "line 6: assets 2 and 1 already"},
		{edit(port, "2 2 1.0", "2 2 .01"), "line 6: the correlation of asset 2 with itself"},
		{edit(indtrack, " 48", ""), "need 12 prices, but the file has 11"},
		{walk(20_001, 1, every(time.DateOnly, 1, 0)), "more than 20000 assets"},
	} {
		refusal(t, c[0], data.Options{}, c[1])
	}
}

func TestDoubtNamesTheOptionThatSettlesIt(t *testing.T) {
	_, _, returns, table := samples()
	gross := returns.numbers(func(_ string, value float64) string { return fmt.Sprint(1 + value) })
	for _, c := range []struct {
		content, field string
		settled        data.Options
	}{
		{"Date,A\n01/02/2024,10\n01/03/2024,11\n01/04/2024,12\n", "date_order", data.Options{DateOrder: "dmy"}},
		{"Date;A\n2024-01;1.234\n2024-02;1.250\n2024-03;1.199\n", "decimal", data.Options{Decimal: "comma"}},
		{"Date,A\n2024-01,0.3\n2024-02,-0.4\n2024-03,0.2\n", "content", data.Options{Content: "percent"}},
		{"Date,A\n2024-01,0.01\n2024-02,0.03\n2024-03,0.02\n", "content", data.Options{Content: "returns"}},
		{gross.csv(), "content", data.Options{Content: "prices"}},
		{"Date,Ticker,bid,ask\n2024-01,A,5,6\n2024-02,A,6,7\n2024-03,A,5,6\n", "value_column", data.Options{ValueColumn: "ask"}},
		{table.csv(), "target", data.Options{Target: "price"}},
		{"a,b\n1,30\n9,4\n2,70\n7,5\n", "target", data.Options{Target: "b"}},
	} {
		if s := refusal(t, c.content, data.Options{}, c.field+": "); s.Preview == nil || s.Columns == nil {
			t.Errorf("%s: got %+v", c.field, s)
		}
		read(t, c.content, c.settled)
	}
}

func TestBadOptions(t *testing.T) {
	for field, o := range map[string]data.Options{
		"estimator": {Estimator: "oas"}, "return_weight": {ReturnWeight: math.NaN()}, "content": {Content: "covariance"},
		"date_order": {DateOrder: "ydm"}, "decimal": {Decimal: "comma"}, "header": {Header: "maybe"}, "sheet": {Sheet: "One"},
		"section": {Section: 2}, "value_column": {ValueColumn: "Close"}, "drop": {Drop: []string{"X"}}, "from": {From: "2024-1"},
		"to": {To: "2023"}, "periods_per_year": {PeriodsPerYear: -1}, "benchmark": {Benchmark: "X"}, "target": {Target: "Date"},
	} {
		refusal(t, prices, o, field+": ")
	}
	refusal(t, "{}", data.Options{ReturnWeight: 1}, "return_weight: applies only")
	refusal(t, prices, data.Options{Target: "LOW", Benchmark: "OPEN"}, "benchmark: applies only")
}

func TestSparseLongTableIsRefusedBeforeItsGridIsMade(t *testing.T) {
	text, date := []byte("Date,Ticker,Price\n"), every(time.DateOnly, 0, day)
	for row := range 8000 {
		text = fmt.Appendf(text, "%s,S%d,1\n", date(row), row)
	}
	refusal(t, string(text), data.Options{}, "8000 assets by 8000 rows is more than")
}

// checkOutcome holds for any input: a refusal has its type, and a table gives a valid problem.
func checkOutcome(t *testing.T, dataset *data.Dataset, err error) {
	if _, ok := errors.AsType[*data.ReadError](err); err != nil && !ok {
		t.Fatalf("%v is not a ReadError", err)
	}
	if err == nil && dataset.Summary.Format != "problem" {
		if err := dataset.Problem.Validate(); err != nil {
			t.Fatalf("%v, from %+v", err, dataset.Summary)
		}
	}
}

var fuzzedOptions = []data.Options{
	{}, {Target: "LOW"}, {Target: "y"}, {Content: "covariance"}, {Content: "percent", Header: "no"}, {Benchmark: "LOW", From: "2024"},
	{Header: "yes", Decimal: "comma", DateOrder: "dmy"}, {Drop: []string{"A"}, Estimator: "sample"}, {Section: 2},
}

var fuzzSeeds = []string{
	prices, port, indtrack, covariance + "Mean,5%,6%,7%\n", "T,A,A,A,B,B,B\nP,Open,Close,Volume,Open,Close,Volume\n" + quoteRows,
	"date;ticker;ret\n1.2.24;A;-1,5%\n13.2.24;A;(2)\n1.2.24;B;1.000,5\n13.2.24;B;NA\n", "a,b,y\n1,u,2\n2,v,3\n4,u,1\n3,v,5\nTotal,,9\n",
	"Title\n,A\n202401,1\n202402,-2\n202403,3\n\nNext\n,A\n2024,5\n", "N,2024-01,2024-02,2024-03\nA,1,2,3\n",
}

func FuzzRead(f *testing.F) {
	for _, typed := range typedTexts {
		f.Add([]byte(typed.text), uint8(0))
	}
	for i, seed := range fuzzSeeds {
		f.Add([]byte(seed), uint8(0))
		f.Add([]byte(seed), uint8(i))
	}
	f.Fuzz(func(t *testing.T, content []byte, choice uint8) {
		before := slices.Clone(content)
		dataset, err := data.Read(content, fuzzedOptions[int(choice)%len(fuzzedOptions)])
		checkOutcome(t, dataset, err)
		if !slices.Equal(content, before) {
			t.Fatal("the content was changed")
		}
	})
}

func FuzzReadSheets(f *testing.F) {
	for i, seed := range fuzzSeeds {
		f.Add(seed, uint8(i))
	}
	f.Fuzz(func(t *testing.T, content string, choice uint8) {
		dataset, err := data.ReadSheets([]data.Sheet{{Name: "One", Rows: cellsOf(content)}}, fuzzedOptions[int(choice)%len(fuzzedOptions)])
		checkOutcome(t, dataset, err)
	})
}
