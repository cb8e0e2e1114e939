package history

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/random"
)

func read(t *testing.T, text string) *History {
	t.Helper()
	h := &History{Notes: &table.Notes{}}
	file, err := table.Find(text, table.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	grid, err := file.Table(0, h.Notes)
	if err == nil {
		err = h.Gather(grid)
	}
	if err == nil {
		err = h.ToReturns()
	}
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return h
}

func TestCodesAndUnits(t *testing.T) {
	for text, want := range map[string][]float64{
		"Date,A\n2024-01,-.02\n2024-02,-88\n2024-03,.03\n":                                             {-0.02, 0.03},
		"Date,A\n2024-01,-2\n2024-02,-66\n2024-03,3\n2024-04,1\n":                                      {-0.02, -0.66, 0.03, 0.01},
		"Date,A (%)\n2024-01,-.02\n2024-02,.03\n":                                                      {-0.0002, 0.0003},
		"date,ticker,prc\n2024-01,A,-10\n2024-02,A,0\n2024-03,A,-11\n2024-04,A,-99\n":                  {0.1, 8},
		"date,ticker,ret\n2024-01,A,C\n2024-02,A,-.02\n2024-03,A,-66.0\n2024-04,A,.B\n2024-05,A,.03\n": {-0.02, 0.03},
	} {
		if got := read(t, text).Values.Row(0); len(got) != len(want) || !floats.EqualApprox(got, want, 1e-12) {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func TestTimesInBareDigitsPartTheRowsOfADay(t *testing.T) {
	h := read(t, "<TICKER>,<DATE>,<TIME>,<CLOSE>\nA,20240102,093000,10\nA,20240102,103000,11\nA,20240102,113000,12\n")
	if h.Frequency != "intraday" || !slices.Equal(h.Names, []string{"A"}) || h.Values.Cols != 2 {
		t.Errorf("got %+v", h)
	}
}

// warningsFor walks assets with one volatility, and multiplies each price by its factor.
func warningsFor(t *testing.T, seed uint64, assets int, volatility float64, factor func(asset, period int) float64) string {
	t.Helper()
	stream, prices, names := random.New(seed), linalg.NewMatrix(assets, 250), make([]string, assets)
	for j := range names {
		level := 100.0
		for i := range prices.Cols {
			level *= math.Exp(volatility * stream.Normal())
			prices.Set(j, i, level*factor(j, i))
		}
		names[j] = fmt.Sprint("S", j)
	}
	h := &History{Notes: &table.Notes{}}
	if err := h.ReadPrices(names, prices); err != nil || len(h.Warnings) > 1 {
		t.Fatalf("got %v and %v", h.Warnings, err)
	}
	if h.Warnings == nil {
		return ""
	}
	return h.Warnings[0].Text
}

func TestAJumpIsJudgedByTheAssetsOwnMoves(t *testing.T) {
	from := func(first, last int, by float64, isHit func(asset int) bool) func(int, int) float64 {
		return func(asset, period int) float64 {
			if isHit(asset) && period >= first && period <= last {
				return by
			}
			return 1
		}
	}
	third, all := func(asset int) bool { return asset == 2 }, func(int) bool { return true }
	for seed := range uint64(10) {
		if got := warningsFor(t, seed, 5, 0.02, from(100, 250, 0.5, third)); !strings.Contains(got, `price 101 of "S2"`) || strings.Count(got, "jumps") != 1 {
			t.Errorf("a split gave %q", got)
		}
		if got := warningsFor(t, seed, 5, 0.05, from(100, 100, 4, third)); !strings.Contains(got, `"S2"`) || strings.Count(got, "jumps") != 1 {
			t.Errorf("a stray price gave %q", got)
		}
		if got := warningsFor(t, seed, 20, 0.3, from(0, 0, 1, all)); got != "" {
			t.Errorf("volatile prices gave %q", got)
		}
		if got := warningsFor(t, seed, 20, 0.02, from(100, 250, 0.5, all)); strings.Count(got, "the price jumps") != namedJumps || !strings.Contains(got, "17 more") {
			t.Errorf("many splits gave %q", got)
		}
	}
}
