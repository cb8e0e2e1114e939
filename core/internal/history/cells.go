package history

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// dateLayouts all start with the year: other orders can be read in two ways.
var dateLayouts = []string{
	"2006-1-2", "2006/1/2", "2006-01",
	time.RFC3339, "2006-01-02 15:04:05Z07:00", "2006-01-02T15:04:05", time.DateTime, "2006-01-02 15:04",
}

func parseDate(cell string) (date time.Time, ok bool) {
	for _, layout := range dateLayouts {
		if date, err := time.ParseInLocation(layout, cell, time.UTC); err == nil {
			return date, true
		}
	}
	return time.Time{}, false
}

// parsePrice returns NaN for a missing price.
func parsePrice(cell string) (float64, error) {
	price, err := strconv.ParseFloat(cell, 64)
	switch {
	case err != nil && isMissing(cell), math.IsNaN(price):
		return math.NaN(), nil
	case err != nil, math.IsInf(price, 0), strings.ContainsAny(cell, "xX_"):
		return 0, fmt.Errorf("%.40q is not a plain number such as 1234.5", cell)
	case price < 0:
		return 0, fmt.Errorf("the price %g is negative; the file must hold prices, not returns", price)
	case price == 0:
		return 0, errors.New("the price is 0; the file must hold prices, not returns, with a missing one left empty")
	}
	return price, nil
}

func isMissing(cell string) bool {
	switch strings.ToLower(cell) {
	case "", "na", "n/a", "#n/a", "null":
		return true
	}
	return false
}
