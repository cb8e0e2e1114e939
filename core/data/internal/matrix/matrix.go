// Package matrix reads a covariance matrix from a table, with any means beside it.
package matrix

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
	"dashqp/internal/message"
)

const (
	// maxMargins is the most by which labels, means and the like make rows and columns differ in number.
	maxMargins = 6

	// Σᵢⱼ and Σⱼᵢ may differ by asymmetryUnits of the last decimal place plus asymmetryRelative
	// of their size, but never by more than asymmetryCorrelation when scaled to correlations.
	asymmetryUnits, asymmetryRelative, asymmetryCorrelation = 1.5, 1e-6, 0.01

	// decimalTolerance is the relative error within which an entry ends at a decimal place.
	decimalTolerance = 1e-13
	// maxDecimalScale is eight decimal places. Entries with more count as not rounded.
	maxDecimalScale = 1e8
	// maxRoundingRidge is the largest ridge, relative to the mean variance, that is put down to rounding.
	maxRoundingRidge = 0.05
	// negligibleRidge, relative to the mean variance, tells a singular matrix from an indefinite one.
	negligibleRidge = 1e-12
	// ridgeStepsPerUnit ends the halving of a ridge at this fraction of the last decimal place.
	ridgeStepsPerUnit = 100
)

// Matrix is a symmetric one as it was written. It is of correlations if there are Volatilities.
type Matrix struct {
	Names               []string
	Sigma               *linalg.Matrix
	Means, Volatilities []float64
	// unit is the last decimal place that its entries were written with.
	unit float64
}

// IsCorrelation reports whether the diagonal is all ones.
func (m *Matrix) IsCorrelation() bool {
	for a := range m.Sigma.Rows {
		if m.Sigma.At(a, a) != 1 {
			return false
		}
	}
	return true
}

// ToCovariance mends what rounding explains, or else takes the nearest matrix if asked to, and applies any volatilities.
// Plain numbers are not suspected of being correlations.
func (m *Matrix) ToCovariance(notes *table.Notes, nearest, isPlain bool) (err error) {
	isCorrelation := m.IsCorrelation() && !isPlain
	if nearest {
		m.Sigma, err = Nearest(notes, m.Sigma, isCorrelation)
	} else {
		repair(notes, m.Sigma, m.unit)
	}
	if isCorrelation && m.Volatilities == nil {
		notes.Warn("unit_variances")
	}
	for a, deviation := range m.Volatilities {
		for b, other := range m.Volatilities {
			m.Sigma.Row(a)[b] *= deviation * other
		}
	}
	return err
}

// Shape says where a table keeps a matrix.
type Shape struct {
	// rows and columns have an entry for each asset.
	rows, columns []int
	// labels are the rows' names, or nil.
	labels      []string
	labelColumn int
}

// Find returns nil unless the table's rows are named as its columns are, or it is
// square and starts symmetric. If told, any square of numbers will do.
func Find(t *table.Table, told bool) *Shape {
	n, width := t.Len(), len(t.Names)
	if max(n-width, width-n) > maxMargins {
		return nil
	}
	s, first := &Shape{labelColumn: max(0, slices.Index(t.Kinds, table.Words))}, make([]string, n)
	columnOf := map[string]int{}
	for _, spell := range [...]func(string) string{strings.ToLower, strings.Clone} {
		for j, name := range t.Names {
			if j != s.labelColumn && t.Header != nil {
				columnOf[spell(name)] = j + 1
			}
		}
	}
	for i := range n {
		first[i] = t.Row(i)[s.labelColumn]
		if j := cmp.Or(columnOf[first[i]], columnOf[strings.ToLower(first[i])]) - 1; j >= 0 {
			s.rows, s.columns = append(s.rows, i), append(s.columns, j)
		}
	}
	s.labels = first
	if len(s.rows) >= 2 && 2*len(s.rows) >= n {
		return s
	}
	if n != width || n < 2 || !cell.IsNumber(first[0]) || !told && !slices.Equal(first, t.Row(0)[:n]) {
		return nil
	}
	return &Shape{rows: linalg.Every(n), columns: linalg.Every(n)}
}

// Read reads the matrix without the assets to drop. Its margins may stand in the other tables.
func (s *Shape) Read(t *table.Table, drop []string, others []*table.Table) (*Matrix, error) {
	all := make([]string, len(s.columns))
	for i, j := range s.columns {
		all[i] = t.Names[j]
	}
	dropped, err := t.Offer(all, drop)
	if err != nil {
		return nil, err
	}
	m, kept := &Matrix{}, Shape{}
	for i, name := range all {
		if !dropped[i] {
			m.Names, kept.rows, kept.columns = append(m.Names, name), append(kept.rows, s.rows[i]), append(kept.columns, s.columns[i])
		}
	}
	p := len(m.Names)
	if p == 0 {
		return nil, message.Unsuitable.Refuse("drop", "leaves no assets")
	}
	if err := table.CheckSize(p, p, "assets"); err != nil {
		return nil, err
	}
	if err := table.CheckDistinct(m.Names); err != nil {
		return nil, err
	}
	m.Sigma = linalg.NewMatrix(p, p)
	for a, i := range kept.rows {
		if err := t.CheckReach(i); err != nil {
			return nil, err
		}
		if err := readCells(t, i, kept.columns, m.Sigma.Row(a)); err != nil {
			return nil, err
		}
	}
	fault := func(a, b int, reason string, args ...any) error {
		return t.Fault("file", kept.rows[a], kept.columns[b], reason, args...)
	}
	if err := m.Mirror(fault, func(a int) int { return t.Line(kept.rows[a]) }); err != nil {
		return nil, err
	}
	beside, err := s.readMargins(t, kept)
	if err != nil {
		return nil, err
	}
	beside.fillFrom(others, m.Names)
	if m.Means = beside.means; m.IsCorrelation() {
		m.Volatilities = beside.deviations
	}
	return m, nil
}

func readCells(t *table.Table, i int, columns []int, values []float64) (err error) {
	cells := t.Row(i)
	for b, j := range columns {
		values[b], err = t.Number(cells[j], i, j)
		if err != nil {
			return err
		}
	}
	return nil
}

// Mirror fills a triangle that is wholly NaN, and refuses any other gap or asymmetry. rowOf is the number by which a person knows a row.
func (m *Matrix) Mirror(fault func(a, b int, reason string, args ...any) error, rowOf func(a int) int) error {
	m.unit = roundingUnit(m.Sigma)
	sigma, unit := m.Sigma, m.unit
	upperIsEmpty, lowerIsEmpty := true, true
	for a := range sigma.Rows {
		upperIsEmpty = upperIsEmpty && table.IsEmpty(sigma.Row(a)[a+1:])
		lowerIsEmpty = lowerIsEmpty && table.IsEmpty(sigma.Row(a)[:a])
	}
	for a := range sigma.Rows {
		for b, value := range sigma.Row(a) {
			other := sigma.At(b, a)
			switch {
			case upperIsEmpty != lowerIsEmpty && (b > a && upperIsEmpty || b < a && lowerIsEmpty):
				value = other
			case math.IsNaN(value):
				return fault(a, b, "the value is missing")
			case a == b && value < 0:
				return fault(a, b, "a variance cannot be %g", value)
			case math.Abs(value-other) > min(asymmetryUnits*unit+asymmetryRelative*math.Abs(value), asymmetryCorrelation*math.Sqrt(sigma.At(a, a)*sigma.At(b, b))):
				return fault(a, b, "%g differs from the %g in row %d, but a covariance matrix is symmetric",
					value, other, rowOf(b))
			case !math.IsNaN(other):
				value = (value + other) / 2
				sigma.Set(b, a, value)
			}
			sigma.Set(a, b, value)
		}
	}
	return nil
}
