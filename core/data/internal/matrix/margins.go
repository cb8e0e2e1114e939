package matrix

import (
	"math"
	"slices"
	"strings"

	"dashqp/core/data/internal/table"
)

const (
	meanWords      = "mean|means|mu|μ|return|returns|ret|er|e[r]|expected|average|avg"
	deviationWords = "sd|std|stdev|stddev|deviation|vol|volatility|sigma|σ"
)

// readMargins reads the rows and columns beside the matrix.
func (s *Shape) readMargins(t *table.Table, kept Shape) (means, deviations []float64, err error) {
	// A margin is row i, or else column j.
	read := func(name string, i, j int) error {
		into := &means
		if table.RankWords(name, deviationWords) >= 0 {
			into = &deviations
		} else if table.RankWords(name, meanWords) < 0 || means != nil {
			t.Drop(name, "it is not both a row and a column of the matrix")
			return nil
		}
		*into = make([]float64, len(kept.rows))
		for a := range *into {
			row, column := i, kept.columns[a]
			if i < 0 {
				row, column = kept.rows[a], j
			}
			if err := readCells(t, row, []int{column}, (*into)[a:]); err != nil {
				return err
			}
			if math.IsNaN((*into)[a]) {
				return t.Fault("file", row, column, "the value is missing")
			}
		}
		return nil
	}
	for j := 0; j < len(t.Names) && err == nil; j++ {
		if j != s.labelColumn && !slices.Contains(s.columns, j) {
			err = read(t.Names[j], -1, j)
		}
	}
	for i := 0; i < len(s.labels) && err == nil; i++ {
		if !slices.Contains(s.rows, i) {
			err = read(strings.Clone(s.labels[i]), i, -1)
		}
	}
	return means, deviations, err
}
