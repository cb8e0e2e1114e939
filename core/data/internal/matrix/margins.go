package matrix

import (
	"math"
	"slices"
	"strings"

	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
)

const (
	meanWords = "mean|means|mu|μ|return|returns|ret|er|e[r]|expected|average|avg|" +
		"rendite|rendement|rendimiento|rentabilidad|retorno|rendimento|mittelwert|moyenne|media"
	deviationWords = "sd|std|stdev|stddev|dev|deviation|deviations|vol|vols|volatility|volatilities|sigma|σ|" +
		"volatilität|volatilité|volatilidad|volatilidade|volatilità|volatiliteit|standardabweichung|écart-type|desviación"
	// riskWords name a deviation only where no word names a mean, as in "Risk-adjusted return".
	riskWords = "risk|risiko|risque|riesgo|risco|rischio"
)

// NamesMargin reports whether a name has a word for means, and whether it has one for volatilities.
func NamesMargin(name string) (isMean, isDeviation bool) {
	return table.RankWords(name, meanWords) >= 0, table.RankWords(name, deviationWords) >= 0
}

// margins hold a figure for each asset, or are nil.
type margins struct{ means, deviations []float64 }

// place is a cell of a table.
type place struct{ row, column int }

// read reads a row or a column if its name is that of a margin, and reports whether it is.
func (m *margins) read(t *table.Table, name string, assets int, placeOf func(asset int) place) (bool, error) {
	isMean, isDeviation := NamesMargin(name)
	into := &m.means
	if isDeviation || !isMean && m.deviations == nil && table.RankWords(name, riskWords) >= 0 {
		into = &m.deviations
	} else if !isMean || m.means != nil {
		return false, nil
	}
	values := make([]float64, assets)
	for a := range values {
		at := placeOf(a)
		text := t.Row(at.row)[at.column]
		value, err := t.Number(text, at.row, at.column)
		if err != nil {
			return true, err
		}
		if math.IsNaN(value) {
			return true, t.Fault("file", at.row, at.column, "the value is missing")
		}
		values[a] = value
		if table.SaysPercent(name) && !strings.Contains(text, "%") {
			values[a] /= 100
		}
	}
	*into = values
	return true, nil
}

// readMargins reads the rows and columns beside the matrix.
func (s *Shape) readMargins(t *table.Table, kept Shape) (m margins, err error) {
	read := func(name string, placeOf func(int) place) error {
		isMargin, err := m.read(t, name, len(kept.rows), placeOf)
		if !isMargin {
			t.Drop(name, "it is not both a row and a column of the matrix")
		}
		return err
	}
	for j := 0; j < len(t.Names) && err == nil; j++ {
		if j != s.labelColumn && !slices.Contains(s.columns, j) {
			err = read(t.Names[j], func(a int) place { return place{kept.rows[a], j} })
		}
	}
	for i := 0; i < len(s.labels) && err == nil; i++ {
		if !slices.Contains(s.rows, i) {
			err = read(strings.Clone(s.labels[i]), func(a int) place { return place{i, kept.columns[a]} })
		}
	}
	return m, err
}

// marginsIn reads a table of its own that has a row, or else a column, for each of the assets.
// A figure that it does not give in full is nil.
func marginsIn(t *table.Table, assets []string) (m margins) {
	labelColumn, labels := max(0, slices.Index(t.Kinds, table.Words)), make([]string, t.Len())
	for i := range labels {
		labels[i] = t.Row(i)[labelColumn]
	}
	if rows := placesOf(assets, labels); rows != nil {
		for j, name := range t.Names {
			_, _ = m.read(t, name, len(assets), func(a int) place { return place{rows[a], j} })
		}
	} else if columns := placesOf(assets, t.Names); columns != nil {
		for i, label := range labels {
			_, _ = m.read(t, label, len(assets), func(a int) place { return place{i, columns[a]} })
		}
	}
	return m
}

// placesOf finds each asset among names, and is nil if one is absent.
func placesOf(assets, names []string) (places []int) {
	for _, asset := range assets {
		at, err := table.Choose("file", asset, names)
		if err != nil {
			return nil
		}
		places = append(places, at)
	}
	return places
}

// HasMarginsIn reports whether another table gives the means or the volatilities of the matrix in t.
func (s *Shape) HasMarginsIn(t, other *table.Table) bool {
	m := marginsIn(other, linalg.Pick(t.Names, s.columns))
	return m.means != nil || m.deviations != nil
}

// fillFrom takes what is still missing from the file's other tables.
func (m *margins) fillFrom(others []*table.Table, assets []string) {
	for _, other := range others {
		found := marginsIn(other, assets)
		if m.means == nil {
			m.means = found.means
		}
		if m.deviations == nil {
			m.deviations = found.deviations
		}
	}
}
