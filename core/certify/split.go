package certify

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/lapack/gonum"

	"dashqp/core/internal/linalg"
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
	return &split{d: linalg.Pick(s.d, items), penalties: s.penalties, isTuned: s.isTuned}
}

// splitter proves splits of one model.
type splitter struct {
	*search
	model     *model.Model
	penalties []float64
	// matrix is the lower triangle of Σ with the penalties, where row and column i are over
	// 2^exponents[i]. That brings its diagonal to between 1/4 and 1.
	matrix, factor []float64
	exponents      []int
}

func (s *search) newSplitter(m *model.Model) *splitter {
	n := m.Size()
	p := &splitter{s, m, make([]float64, len(m.Rows)), make([]float64, n*n), make([]float64, n*n), make([]int, n)}
	for r, row := range m.Rows {
		if row.IsEquality() {
			p.penalties[r] = row.Penalty / 2
		}
	}
	for i := range n {
		row := p.matrix[i*n : i*n+i+1]
		for j := range row {
			row[j] = m.Entry(i, j)
			for r, penalty := range p.penalties {
				row[j] += penalty * m.Rows[r].Weights[i] * m.Rows[r].Weights[j]
			}
		}
		_, p.exponents[i] = math.Frexp(math.Sqrt(max(row[i], m.Unit[i])))
		for j := range row {
			row[j] = math.Ldexp(row[j], -p.exponents[i]-p.exponents[j])
		}
		s.meter.Spend(i * (pace.Scalar + len(m.Rows)))
	}
	return p
}

// plain is a split with a d near 0, or nil. An open box needs a d above 0, since no slope is ever exactly 0.
// A closed one can bear a d below 0, which makes up for a singular or slightly indefinite Σ.
func (p *splitter) plain() *split {
	attempt := func(onClosed, onOpen, margin float64) *split {
		d := make([]float64, len(p.exponents))
		for j, exponent := range p.exponents {
			if d[j] = onClosed; isOpen(p.model, j) {
				d[j] = onOpen
			}
			d[j] = rounded(math.Ldexp(d[j], 2*exponent), fewestDigits)
		}
		return p.prove(d, margin)
	}
	for _, margin := range margins {
		if found := attempt(0, margin, margin); found != nil {
			return found
		}
	}
	least := slices.Min(margins)
	for _, deficit := range deficits {
		if found := attempt(-deficit, least, max(least, deficit/100)); found != nil {
			return found
		}
	}
	return nil
}

// tuned is the split of the given d, or nil if rounding leaves it in doubt.
func (p *splitter) tuned(d []float64) *split {
	for _, margin := range margins {
		if found := p.prove(d, margin); found != nil {
			found.isTuned = true
			return found
		}
	}
	return nil
}

// prove writes the records of d, or is nil if the matrix has no such margin beyond it.
func (p *splitter) prove(d []float64, margin float64) *split {
	n := len(d)
	copy(p.factor, p.matrix)
	for i, exponent := range p.exponents {
		p.factor[i*n+i] -= math.Ldexp(d[i], -2*exponent) + margin
	}
	isDefinite := gonum.Implementation{}.Dpotrf(blas.Lower, n, p.factor, n)
	p.meter.Spend(n * n * (n/6 + 2))
	if !isDefinite {
		return nil
	}
	records := []byte("split")
	for j, value := range d {
		records = appendTerm(records, p.model.Origin[j], value)
	}
	records = append(p.appendRows(append(records, " |"...), p.penalties), '\n')
	// Rounding L moves each entry of LL' by at most √n steps, and so each row by less than half of the margin.
	bits := min(mostFactorBits, int(math.Ceil(math.Log2(2*float64(n)*math.Sqrt(float64(n))/margin))))
	for i, exponent := range p.exponents {
		records = strconv.AppendInt(append(records, "factor "...), int64(exponent-bits), 10)
		for _, entry := range p.factor[i*n : i*n+i+1] {
			records = strconv.AppendInt(append(records, ' '), int64(math.Round(math.Ldexp(entry, bits))), 10)
		}
		records = append(records, '\n')
		p.meter.Spend(i * numberWork / 2)
	}
	return &split{d: d, penalties: p.penalties, records: records}
}
