package data_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/stat"

	"dashqp/core/data"
	"dashqp/core/internal/random"
)

// quoteRows have the adjusted closes of prices in columns 2 and 5.
const quoteRows = `2024-01-01,1,100,7000,2,50,8000
2024-01-08,2,110,7100,3,50,8100
2024-01-15,3,99,7200,5,60,8200
2024-01-22,4,128.7,7300,8,48,8300
`

func TestLayouts(t *testing.T) {
	for way, content := range map[string]string{
		"yfinance":       "Ticker,LOW,LOW,LOW,OPEN,OPEN,OPEN\nPrice,Close,Adj Close,Volume,Close,Adj Close,Volume\nDate,,,,,,\n" + quoteRows,
		"figures first":  "Price,Close,Adj Close,Volume,Close,Adj Close,Volume\nTicker,LOW,LOW,LOW,OPEN,OPEN,OPEN\n" + quoteRows,
		"merged cells":   ",LOW,,,OPEN,,\nDate,Close,Adj Close,Volume,Close,Adj Close,Volume\n" + quoteRows,
		"quantmod":       "Index,LOW.Close,LOW.Adjusted,LOW.Volume,OPEN.Close,OPEN.Adjusted,OPEN.Volume\n" + quoteRows,
		"joined names":   "Date,Close_LOW,Adj Close_LOW,Volume_LOW,Close_OPEN,Adj Close_OPEN,Volume_OPEN\n" + quoteRows,
		"closes alone":   edit(prices, "Date,LOW,OPEN", "Price,Close,Close\nTicker,LOW,OPEN\nDate,,"),
		"row of units":   edit(prices, "OPEN", "OPEN\n,USD,USD"),
		"spaces":         strings.ReplaceAll(prices, ",", "   "),
		"repeated row":   prices + "2024-01-08,110,50\n",
		"dates across":   "Ticker,2024-01-01,2024-01-08,2024-01-15,2024-01-22\nLOW,100,110,99,128.7\nOPEN,50,50,60,48\n",
		"side by side":   "Date,LOW,Date,OPEN\n2024-01-01,100,2024-01-01,50\n2024-01-08,110,2024-01-08,50\n2024-01-15,99,2024-01-15,60\n2024-01-22,128.7,2024-01-22,48\n",
		"calendar parts": "Date,Year,Weekday,LOW,OPEN\n" + strings.NewReplacer("-01,", "-01,2024,Mon,", "-08,", "-08,2024,Mon,", "-15,", "-15,2024,Mon,", "-22,", "-22,2024,Mon,").Replace(prices[14:]),
	} {
		assertSame(t, way, content, data.Options{}, read(t, prices, data.Options{}))
	}
}

func TestNamesOfAssets(t *testing.T) {
	rows := prices[len("Date,LOW,OPEN\n"):]
	for header, want := range map[string][]string{
		"":                          {"column 2", "column 3"},
		"Date,7203,6758\n":          {"7203", "6758"},
		"Date,DAY,NA\n":             {"DAY", "NA"},
		"Date,Close,Volume\n":       {"Close"},
		"Date,A Close,B Close\n":    {"A Close", "B Close"},
		"Date,\"A, \"\"B\"\"\",C\n": {`A, "B"`, "C"},
	} {
		if got := read(t, header+rows, data.Options{}).Problem.Names; !slices.Equal(got, want) {
			t.Errorf("%q: got %q", header, got)
		}
	}
	numbered := "PERMNO,date,RET\n10001,20240131,.01\n10001,20240229,-.02\n10002,20240131,-.03\n10002,20240229,.04\n"
	if got := read(t, numbered, data.Options{}).Problem.Names; !slices.Equal(got, []string{"10001", "10002"}) {
		t.Errorf("got %q", got)
	}
}

func TestSectionsAreChosenByNumber(t *testing.T) {
	const french = "Made from the 202401 database.\nGaps are -99.99.\n\n  Monthly\n,Food ,Oil\n" +
		"202301, 2.00, -99.99\n202302, -4.00, 1.00\n202303, 2.00, -3.00\n202304, 5.00, 5.00\n\n" +
		"  Annual\n,Food ,Oil\n 2021, 20.00, -10.00\n 2022, -5.00, 30.00\n 2023, 15.00, 10.00\n\nCopyright 2024\n"
	for section, means := range [][]float64{{0.01, 0.01}, {0.1, 0.1}} {
		got := read(t, french, data.Options{Section: section + 1})
		assertClose(t, got.Meaning.Means, means...)
		if s := got.Summary; !slices.Equal(s.Sections, []string{"Monthly", "Annual"}) || s.PeriodsPerYear != []float64{12, 1}[section] {
			t.Errorf("got %+v", s)
		}
	}
}

func TestYoungAssetIsNamedAndCanBeDropped(t *testing.T) {
	const young = "Date,Old,Young\n2024-01,1,\n2024-02,1.1,\n2024-03,1.2,5\n2024-04,1.3,6\n2024-05,1.2,7\n"
	s := read(t, young, data.Options{}).Summary
	if s.Rows != 2 || s.RowsLost != 2 || s.SuggestDrop != "Young" || !reflect.DeepEqual(s.Gaps, []data.Gap{{Name: "Young", Missing: 2, Regained: 2}}) {
		t.Errorf("got %+v", s)
	}
	s = read(t, young, data.Options{Drop: []string{"young"}}).Summary
	if s.Rows != 4 || s.Assets != 1 || len(s.Columns) != 2 {
		t.Errorf("got %+v", s)
	}
	s = read(t, young, data.Options{Drop: []string{"Young"}, From: "2024-02", To: "2024-04"}).Summary
	if s.FirstDate+s.LastDate != "2024-02-012024-04-01" {
		t.Errorf("got %+v", s)
	}
}

// walk writes prices of the given assets on the given dates.
func walk(assets, rows int, date func(row int) string) string {
	stream, last := random.New(2), slices.Repeat([]float64{100}, assets)
	text := []byte("Date")
	for j := range assets {
		text = fmt.Appendf(text, ",S%d", j)
	}
	for row := range rows {
		text = append(append(text, '\n'), date(row)...)
		for j := range last {
			last[j] += 0.01*stream.Normal()*last[j] + 0.001*(100-last[j])
			text = fmt.Appendf(text, ",%.4f", last[j])
		}
	}
	return string(text)
}

func every(layout string, months int, step time.Duration) func(int) string {
	return func(row int) string {
		return time.Date(2001, time.Month(1+row*months), 1, 0, 0, 0, 0, time.UTC).Add(time.Duration(row) * step).Format(layout)
	}
}

const day = 24 * time.Hour

func TestFrequency(t *testing.T) {
	daily := every(time.DateOnly, 0, day)
	for want, date := range map[string]func(int) string{
		"intraday 0":  every(time.DateTime, 0, time.Hour),
		"daily 365":   daily,
		"daily 252":   func(row int) string { return daily(row + row/5*2) },
		"weekly 52":   every(time.DateOnly, 0, 7*day),
		"monthly 12":  every("02/01/2006", 1, 0),
		"quarterly 4": every("Jan 2006", 3, 0),
		"yearly 1":    every("2006", 12, 0),
		"irregular 0": func(row int) string { return daily(row + row/10*90) },
	} {
		if s := read(t, walk(2, 30, date), data.Options{}).Summary; fmt.Sprint(s.Frequency, " ", s.PeriodsPerYear) != want {
			t.Errorf("got %+v, want %s", s, want)
		}
	}
	apart := edit(walk(2, 30, every("2006-01-02,15:04", 0, time.Hour)), "Date", "Date,Time")
	if s := read(t, apart, data.Options{PeriodsPerYear: 8760}).Summary; s.Rows != 29 || s.PeriodsPerYear != 8760 || s.Dropped != nil {
		t.Errorf("got %+v", s)
	}
}

func TestTrackingErrorIsThatOfTheReturns(t *testing.T) {
	for _, assets := range []int{4, 12} {
		content := walk(assets, 9, every(time.DateOnly, 1, 0))
		rows := cellsOf(content)[1:]
		var misses []float64
		for i := range rows[1:] {
			growth := func(j int) float64 {
				var before, after float64
				_, _ = fmt.Sscan(rows[i][j]+" "+rows[i+1][j], &before, &after)
				return after / before
			}
			misses = append(misses, 0.25*growth(1)+0.75*growth(3)-growth(2))
		}
		got := read(t, content, data.Options{Benchmark: "S1", Estimator: "sample"})
		p := got.Problem
		p.Lower, p.Upper, p.K = []float64{0}, make([]float64, assets-1), 2
		p.Upper[0], p.Upper[1] = 0.25, 0.75
		assertClose(t, []float64{*solve(t, got).TrackingError}, math.Sqrt(12)*stat.StdDev(misses, nil))
	}
}

func TestOddHistoriesWarn(t *testing.T) {
	for want, content := range map[string]string{
		`row 5, column "OPEN": the price jumps`: edit(prices, "60", "6000"),
		"free of risk":                          strings.NewReplacer(",60", ",50", ",48", ",50").Replace(prices),
		"the first row was taken as the oldest": "A,B\n10,20\n10.5,21\n10.2,20.5\n10.4,20.1\n",
		"read as a thousands separator":         "Date,A\n2024-01,\"1,100\"\n2024-02,\"1,200\"\n2024-03,\"1,150\"\n",
		"most evenly spaced":                    walk(2, 30, every("01/02/2006", 1, 0)),
	} {
		if got := read(t, content, data.Options{}); !warns(got, want) {
			t.Errorf("got %q, want %q", got.Summary.Warnings, want)
		}
	}
}
