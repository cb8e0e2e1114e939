package orlib

import (
	"bytes"
	"fmt"

	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
)

// IsIndtrack reports whether content starts as an indtrack file does: with two
// counts, and then a line of prices.
func IsIndtrack(content []byte) bool {
	lines := lineReader{rest: content}
	_, hasStocks := lines.count()
	_, hasPeriods := lines.count()
	return hasStocks && hasPeriods && bytes.ContainsAny(lines.next(), " \t")
}

// ReadIndtrack reads N and T, and then T + 1 prices of the index and of each of N
// stocks. It returns a row for each of these series.
func ReadIndtrack(content []byte) (*linalg.Matrix, error) {
	lines := lineReader{rest: content}
	stocks, _ := lines.count()
	periods, _ := lines.count()
	if err := table.CheckSize(max(stocks, 1), periods, "assets"); err != nil {
		return nil, err
	}
	// Growing as they come keeps a short file from claiming a huge matrix.
	var prices []float64
	for line := lines.next(); line != nil; line = lines.next() {
		for field := range bytes.FieldsSeq(line) {
			price, err := lines.number(field)
			if err != nil {
				return nil, err
			}
			prices = append(prices, price)
		}
	}
	if need := (stocks + 1) * (periods + 1); len(prices) != need {
		return nil, fmt.Errorf("an index and %d stocks over %d periods need %d prices, but the file has %d", stocks, periods, need, len(prices))
	}
	return &linalg.Matrix{Rows: stocks + 1, Cols: periods + 1, Stride: periods + 1, Data: prices}, nil
}
