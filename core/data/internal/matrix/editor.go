package matrix

import (
	"math"
	"slices"
	"strconv"

	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/core/internal/semidefinite"
	"dashqp/internal/editor"
	"dashqp/internal/message"
)

// MostEdited is the most items in a matrix that the editor takes.
const MostEdited = 40

// convertedDigits are kept by [InTerms], so that 0.2 squared is 0.04 and converts back.
const convertedDigits = 12

// written is a matrix from the editor, which no reader has seen.
type written editor.Matrix

// Flat copies the rows of a square matrix.
func Flat(rows [][]float64) *linalg.Matrix {
	flat := linalg.NewMatrix(len(rows), len(rows))
	for a, row := range rows {
		copy(flat.Row(a), row)
	}
	return flat
}

// Nearest is a matrix that the solver accepts as it is, and otherwise the nearest one, with a warning.
func Nearest(notes *table.Notes, a *linalg.Matrix, isCorrelation bool) (*linalg.Matrix, error) {
	if isAccepted(a) {
		return a, nil
	}
	if a.Rows > semidefinite.MostNearest {
		return a, message.TooLarge.Refuse("nearest", "takes at most %d items, but the matrix has %d", semidefinite.MostNearest, a.Rows)
	}
	nearest, largest := semidefinite.Nearest(a, isCorrelation), 0.0
	for i := range a.Rows {
		for j, value := range a.Row(i) {
			largest = max(largest, math.Abs(value-nearest.At(i, j)))
		}
	}
	notes.Warn("nearest_taken", largest)
	return nearest, nil
}

func problemOf(a *linalg.Matrix) *problem.Problem {
	return &problem.Problem{Sigma: a.RowSlices(), Mu: make([]float64, a.Rows), K: a.Rows}
}

func isAccepted(a *linalg.Matrix) bool {
	meter := &pace.Meter{}
	return problemOf(a).CompileAsGiven(meter).CheckSemidefinite(meter)
}

func (w *written) check() error {
	n := len(w.Matrix)
	if n == 0 || n > MostEdited {
		return message.OutOfRange.Refuse("matrix", "must have from 1 to %d rows, not %d", MostEdited, n)
	}
	if w.Names != nil && len(w.Names) != n || w.Volatilities != nil && len(w.Volatilities) != n {
		return message.WrongLength.Refuse("matrix", "has %d rows, and needs as many names and volatilities", n)
	}
	for a, row := range w.Matrix {
		if err := problem.CheckNumbers(problem.Indexed("matrix", a), row, n, "items"); err != nil {
			return err
		}
		for b, value := range row[:a] {
			if value != w.Matrix[b][a] {
				return message.Unsuitable.Refuse("matrix", "is not symmetric between %s and %s", w.name(b), w.name(a))
			}
		}
	}
	if a := slices.IndexFunc(w.Volatilities, func(v float64) bool { return !(v >= 0 && v <= problem.LargestNumber) }); a >= 0 {
		return message.OutOfRange.Refuse("volatilities", "the volatility of %s cannot be %g", w.name(a), w.Volatilities[a])
	}
	return nil
}

func (w *written) name(item int) string { return (&problem.Problem{Names: w.Names}).NameInWords(item) }

// InTerms restates a matrix as volatilities and correlations, or else as a covariance.
func InTerms(m editor.Matrix, asVolatilities bool) (editor.Matrix, error) {
	w := written(m)
	if err := w.check(); err != nil || asVolatilities == (w.Volatilities != nil) {
		return m, err
	}
	m.Matrix, m.Volatilities = Flat(w.Matrix).RowSlices(), nil
	for a, row := range w.Matrix {
		for b, value := range row {
			switch scale := math.Sqrt(row[a] * w.Matrix[b][b]); {
			case !asVolatilities:
				value *= w.Volatilities[a] * w.Volatilities[b]
			case a == b && value < 0:
				return m, message.OutOfRange.Refuse("matrix", "%s has the variance %g, and so no volatility", w.name(a), value)
			case a == b:
				m.Volatilities, value = append(m.Volatilities, trimmed(math.Sqrt(value))), 1
			case scale == 0 && value != 0:
				return m, message.Unsuitable.Refuse("matrix", "%s and %s have a covariance but no correlation, since one has no variance", w.name(a), w.name(b))
			case scale > 0:
				value /= scale
			}
			m.Matrix[a][b] = trimmed(value)
		}
	}
	return m, nil
}

func trimmed(value float64) float64 {
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', convertedDigits, 64), 64)
	return value
}

// WhyIndefinite is nil for a matrix that the solver accepts.
func WhyIndefinite(m editor.Matrix) (*editor.Indefinite, error) {
	w := written(m)
	if err := w.check(); err != nil {
		return nil, err
	}
	judged, noun := Flat(w.Matrix), "covariance"
	for a, volatility := range w.Volatilities {
		noun = "correlation"
		// The correlations of an item that has no volatility do not reach the solver.
		for b := 0; volatility == 0 && b < judged.Rows; b++ {
			judged.Row(a)[b], judged.Row(b)[a] = 0, 0
		}
	}
	if isAccepted(judged) {
		return nil, nil
	}
	p, meter := problemOf(judged), &pace.Meter{}
	p.Names = w.Names
	text, entries := p.Blame(p.CompileAsGiven(meter), noun, meter)
	nearest := semidefinite.Shortened(semidefinite.Nearest(Flat(w.Matrix), w.Volatilities != nil))
	return &editor.Indefinite{Text: text, Entries: entries, Nearest: nearest.RowSlices()}, nil
}
