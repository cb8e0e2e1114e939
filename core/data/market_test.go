package data_test

import (
	"fmt"
	"math"
	"strconv"
	"testing"
	"time"

	"gonum.org/v1/gonum/floats"

	"dashqp/core/data"
	"dashqp/core/internal/random"
)

// quote is one asset on one day. Its prices are in whole cents, so that they survive being written.
type quote struct {
	date                                             time.Time
	open, high, low, close, adjusted, volume, change float64
}

// market holds each asset's quotes, on the same weekdays.
type market [][]quote

var tickers = []string{"ASH", "ELM", "OAK", "YEW"}

func newMarket(seed uint64, assets, days int) market {
	stream, m := random.New(seed), make(market, assets)
	cents := func(price float64) float64 { return math.Round(100*price) / 100 }
	for j := range m {
		last := cents(80 * math.Exp(stream.Normal()/2))
		for i := range days {
			q := quote{date: time.Date(2023, 1, 2+i+i/5*2, 0, 0, 0, 0, time.UTC), open: cents(last * (1 + 0.004*stream.Normal()))}
			q.close = cents(q.open * (1 + 0.015*stream.Normal()))
			q.high = cents(max(q.open, q.close) * (1 + 0.005*math.Abs(stream.Normal())))
			q.low = cents(min(q.open, q.close) * (1 - 0.005*math.Abs(stream.Normal())))
			q.adjusted = cents(q.close * (0.9 + 0.1*float64(2*i/days)))
			q.volume, q.change, last = math.Round(5e5*math.Exp(0.4*stream.Normal())), q.close/last-1, q.close
			m[j] = append(m[j], q)
		}
	}
	return m
}

// line joins cells with commas, and writes dates as 2023-01-02.
func line(cells ...any) (text string) {
	for _, cell := range cells {
		switch value := cell.(type) {
		case time.Time:
			text += value.Format(time.DateOnly) + ","
		case float64:
			text += strconv.FormatFloat(value, 'f', -1, 64) + ","
		default:
			text += fmt.Sprint(value, ",")
		}
	}
	return text[:len(text)-1] + "\n"
}

// long writes a row for each asset and day.
func (m market) long(header string, cells func(asset, day int, q quote) []any) string {
	text := header + "\n"
	for j, quotes := range m {
		for i, q := range quotes {
			text += line(cells(j, i, q)...)
		}
	}
	return text
}

// wide writes the date, and then the cells of each asset.
func (m market) wide(header string, cells func(q quote) []any) string {
	text := header + "\n"
	for i, first := range m[0] {
		row := []any{first.date}
		for _, quotes := range m {
			row = append(row, cells(quotes[i])...)
		}
		text += line(row...)
	}
	return text
}

func closeOf(q quote) float64    { return q.close }
func adjustedOf(q quote) float64 { return q.adjusted }

// assertReturns compares what was read with the returns of the market's own prices.
func (m market) assertReturns(t *testing.T, way string, got *data.Dataset, err error, price func(quote) float64, names string) {
	t.Helper()
	if err != nil {
		t.Errorf("%s: %v", way, err)
		return
	}
	if fmt.Sprint(got.Problem.Names) != "["+names+"]" {
		t.Errorf("%s: got %q, want %s", way, got.Problem.Names, names)
		return
	}
	for j, quotes := range m {
		var want []float64
		for i := 1; i < len(quotes); i++ {
			want = append(want, price(quotes[i])/price(quotes[i-1])-1)
		}
		if returns := got.Meaning.Returns.Assets[j]; len(returns) != len(want) || !floats.EqualApprox(returns, want, 1e-12) {
			t.Errorf("%s: %s has other returns, with %q", way, got.Problem.Names[j], got.Summary.Warnings)
		}
	}
}
