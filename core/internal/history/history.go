// Package history reads histories of prices and turns them into returns.
package history

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"dashqp/core/internal/linalg"
)

const (
	// minDates gives two returns, the fewest that have a variance.
	minDates = 3
	// maxGrowth in one period is far past any market, and far short of overflow.
	maxGrowth = 1e9
	// namedCulprits is how many assets a message about gaps names.
	namedCulprits = 3
)

// Prices is a history with one row for each date, oldest first.
type Prices struct {
	Names []string
	Rows  []Row
}

// Row holds each asset's price on a date, or NaN where it is missing.
type Row struct {
	// Line is where the row is in its file, from 1.
	Line   int
	Date   time.Time
	Prices []float64
}

// Returns are the simple returns between the dates that have every price.
type Returns struct {
	// Values has a row for each asset and a column for each period.
	Values      *linalg.Matrix
	First, Last time.Time
	Warnings    []string
}

// Returns drops the dates on which a price is missing, and never fills one in.
func (h *Prices) Returns() (*Returns, error) {
	complete := slices.DeleteFunc(slices.Clone(h.Rows), func(row Row) bool {
		return slices.ContainsFunc(row.Prices, math.IsNaN)
	})
	dropped := len(h.Rows) - len(complete)
	if len(complete) < minDates {
		if dropped > 0 {
			return nil, fmt.Errorf("at least %d dates must have every price, but only %d of %d do; most gaps are in %s",
				minDates, len(complete), len(h.Rows), h.describeGaps())
		}
		return nil, fmt.Errorf("at least %d rows of prices are needed, but the file has %d", minDates, len(complete))
	}

	returns := &Returns{
		Values: linalg.NewMatrix(len(h.Names), len(complete)-1),
		First:  complete[0].Date,
		Last:   complete[len(complete)-1].Date,
	}
	for t, row := range complete[1:] {
		for asset, price := range row.Prices {
			before := complete[t].Prices[asset]
			if price/before > maxGrowth {
				return nil, cellError(row.Line, h.Names[asset], "a price cannot jump from %g to %g", before, price)
			}
			returns.Values.Set(asset, t, price/before-1)
		}
	}
	if dropped > 0 {
		returns.Warnings = append(returns.Warnings, fmt.Sprintf(
			"Missing prices cost %d of the %d dates. Most gaps are in %s. Remove such columns to keep more history.",
			dropped, len(h.Rows), h.describeGaps()))
	}
	return returns, nil
}

// describeGaps names the assets that miss the most dates.
func (h *Prices) describeGaps() string {
	gaps := make([]int, len(h.Names))
	for _, row := range h.Rows {
		for asset, price := range row.Prices {
			if math.IsNaN(price) {
				gaps[asset]++
			}
		}
	}
	var culprits []string
	for range namedCulprits {
		if worst := slices.Index(gaps, slices.Max(gaps)); gaps[worst] > 0 {
			culprits = append(culprits, fmt.Sprintf("%.40q (%d)", h.Names[worst], gaps[worst]))
			gaps[worst] = 0
		}
	}
	return strings.Join(culprits, ", ")
}

func cellError(line int, column, format string, args ...any) error {
	return fmt.Errorf("row %d, column %.40q: %s", line, column, fmt.Sprintf(format, args...))
}
