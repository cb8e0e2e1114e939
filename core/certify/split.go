package certify

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/lapack/gonum"

	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// split is a d for each item of a model, that leaves Σ − diag(d) semidefinite along the equality rows.
type split struct {
	d []float64
	// penalties follow the model's rows, and are nil if there are none.
	penalties []float64
	// isTuned says that d is large enough to shape the relaxation.
	isTuned bool
	// records prove it, unless that is done already.
	records []byte
}

func (s *split) on(items []int) *split {
	return &split{d: gather(s.d, items), penalties: s.penalties, isTuned: s.isTuned}
}

func gather[T any](from []T, items []int) []T {
	picked := make([]T, len(items))
	for i, j := range items {
		picked[i] = from[j]
	}
	return picked
}

// plainSplit has a d near 0, or is nil. An open box needs a d above 0, since no slope is ever exactly 0.
// A closed one can bear a d below 0, which makes up for a singular or slightly indefinite Σ.
func (s *search) plainSplit(m *model.Model) *split {
	attempt := func(onClosed, onOpen, margin float64) *split {
		d := make([]float64, m.Size())
		for j := range d {
			if d[j] = onClosed * m.Unit[j]; isOpen(m, j) {
				d[j] = onOpen * m.Unit[j]
			}
			d[j] = rounded(d[j], fewestDigits)
		}
		return s.provenSplit(m, d, []float64{margin})
	}
	for _, margin := range margins {
		if found := attempt(0, margin, margin); found != nil {
			return found
		}
	}
	for _, deficit := range deficits {
		if found := attempt(-2*deficit, slices.Min(margins), deficit); found != nil {
			return found
		}
	}
	return nil
}

// provenSplit writes the records of d with the first of the margins that the matrix has, or is nil.
func (s *search) provenSplit(m *model.Model, d, margins []float64) *split {
	n, proven := m.Size(), &split{d: d, penalties: make([]float64, len(m.Rows))}
	for r, row := range m.Rows {
		if row.IsEquality() {
			proven.penalties[r] = row.Penalty / 2
		}
	}
	matrix, exponents := s.scaledMatrix(m, proven)
	factor := make([]float64, n*n)
	for _, margin := range margins {
		copy(factor, matrix)
		for i := range n {
			factor[i*n+i] -= margin
		}
		isDefinite := gonum.Implementation{}.Dpotrf(blas.Lower, n, factor, max(1, n))
		s.meter.Spend(n * n * (n/6 + 2))
		if isDefinite {
			proven.records = s.splitRecords(m, proven, factor, exponents, margin)
			return proven
		}
	}
	return nil
}

// scaledMatrix is the lower triangle of Σ − diag(d) with the penalties, where row and
// column i are over 2^exponents[i]. That brings the terms of the diagonal to between 1/4 and 1.
func (s *search) scaledMatrix(m *model.Model, proposed *split) (matrix []float64, exponents []int) {
	n := m.Size()
	matrix, exponents = make([]float64, n*n), make([]int, n)
	scales := make([]float64, n)
	for i := range n {
		row := matrix[i*n : i*n+i+1]
		for j := range row {
			row[j] = m.Entry(i, j)
		}
		size := m.Unit[i]
		for r, penalty := range proposed.penalties {
			if weights := m.Rows[r].Weights; penalty != 0 {
				size += penalty * weights[i] * weights[i]
				for j := range row {
					row[j] += penalty * weights[i] * weights[j]
				}
			}
		}
		row[i] -= proposed.d[i]
		_, exponents[i] = math.Frexp(math.Sqrt(size))
		scales[i] = math.Ldexp(1, -exponents[i])
		for j := range row {
			row[j] *= scales[i] * scales[j]
		}
		s.meter.Spend(i * pace.Scalar)
	}
	return matrix, exponents
}

// splitRecords rounds the factor to as few bits as the margin allows. Each entry of LL' then moves
// by at most √n steps, and so each row of it by less than half of the margin.
func (s *search) splitRecords(m *model.Model, proven *split, factor []float64, exponents []int, margin float64) []byte {
	n := m.Size()
	bits := min(mostFactorBits, int(math.Ceil(math.Log2(2*float64(n)*math.Sqrt(float64(n))/margin))))
	records := []byte("split")
	for j, d := range proven.d {
		records = appendTerm(records, m.Origin[j], d)
	}
	records = append(s.appendRows(append(records, " |"...), proven.penalties), '\n')
	for i := range n {
		records = strconv.AppendInt(append(records, "factor "...), int64(exponents[i]-bits), 10)
		for _, entry := range factor[i*n : i*n+i+1] {
			records = strconv.AppendInt(append(records, ' '), int64(math.Round(math.Ldexp(entry, bits))), 10)
		}
		records = append(records, '\n')
		s.meter.Spend(i * numberWork / 2)
	}
	return records
}
