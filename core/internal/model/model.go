// Package model holds a problem in the flat form that the algorithms share.
//
// Nothing is rescaled. Each algorithm measures against [Model.Unit] and
// [Row.Penalty] instead, so that weights and bounds need no way back.
package model

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

// Model is: minimise x'Σx − Mu'x + Offset over the box and the rows, with a
// cardinality of at most K. A weight with a MinBuy is semicontinuous: 0, or at least that size.
type Model struct {
	K int
	// Dense is Σ, or nil for a large factor model.
	Dense *linalg.Matrix
	// Loadings and Specific are Σ's factor form, or nil.
	Loadings *linalg.Matrix
	Specific []float64

	Mu, Lower, Upper, MinBuy []float64
	Hold                     []bool
	Rows                     []Row
	Offset                   float64
	SideConstraints
	// Observations are nil unless the model is a least-squares fit to them.
	Observations *Observations
	// HasFullRank is set once Σ has shown that no predictor of the observations nearly depends on others.
	HasFullRank bool

	// Origin maps each item to its index in the problem as given.
	Origin []int
	// Variance is Σ's diagonal. Unit is the same with a typical value for zeros.
	Variance, Unit []float64
	// Repair is the share of Unit that Σ's diagonal needs to make it semidefinite.
	Repair float64

	// entryTerms is the length of the sum behind each entry of Σ.
	entryTerms int
	exposure   []float64
	gram       *linalg.Matrix
}

// Row requires Min ≤ Weights·x ≤ Max.
type Row struct {
	// Field is the row's place in the problem file: "budget" or "constraints[2]".
	Field    string
	Weights  []float64
	Min, Max float64
	// Penalty puts the row's squared residual on the objective's scale.
	Penalty float64
	// Tolerance is the residual that an answer may have.
	Tolerance float64
}

// IsEquality reports whether the row allows a single value.
func (r *Row) IsEquality() bool { return r.Min == r.Max }

// Size is the number of items.
func (m *Model) Size() int { return len(m.Mu) }

// Prepare derives the model's scales from its data. Call it once, before any use.
func (m *Model) Prepare() {
	p := m.Size()
	m.K = min(m.K, p)
	m.boundByCaps()
	m.Origin, m.Variance = make([]int, p), make([]float64, p)
	for j := range p {
		m.Origin[j], m.Variance[j] = j, m.Entry(j, j)
		// A side of the box that is shorter than the minimum buy holds only 0.
		if m.Upper[j] < m.MinBuy[j] {
			m.Upper[j] = 0
		}
		if -m.Lower[j] < m.MinBuy[j] {
			m.Lower[j] = 0
		}
	}
	m.entryTerms = m.Observations.Count()
	if m.Loadings != nil {
		m.entryTerms = max(m.entryTerms, m.Loadings.Cols)
	}
	m.chooseUnits()
	for r := range m.Rows {
		m.scaleRow(&m.Rows[r])
	}
}

func (m *Model) chooseUnits() {
	typical := positiveQuantile(slices.Clone(m.Variance), 0.5)
	if typical == 0 {
		typical = largestSize(m.Mu)
	}
	if typical == 0 {
		typical = 1
	}
	m.Unit = slices.Clone(m.Variance)
	for j, v := range m.Variance {
		if v <= zeroVariance*typical {
			m.Unit[j] = typical
		}
	}
}

func (m *Model) scaleRow(row *Row) {
	ratios := make([]float64, m.Size())
	for j, a := range row.Weights {
		if a != 0 {
			ratios[j] = min(m.Unit[j]/a/a, largestPenalty)
		}
	}
	row.Penalty = positiveQuantile(ratios, penaltyQuantile)
	row.Tolerance = feasibilityTolerance * min(1, largestSize(row.Weights))
	if row.Penalty == 0 {
		row.Penalty = 1
	}
}

// positiveQuantile reorders values. It is 0 if none is positive.
func positiveQuantile(values []float64, share float64) float64 {
	values = slices.DeleteFunc(values, func(v float64) bool { return v <= 0 })
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[int(share*float64(len(values)-1))]
}

func largestSize(values []float64) float64 {
	largest := 0.0
	for _, v := range values {
		largest = max(largest, math.Abs(v))
	}
	return largest
}

// Usable reports whether item j can have a non-zero weight.
func (m *Model) Usable(j int) bool { return m.Lower[j] < 0 || m.Upper[j] > 0 }

// HasMinimumBuy reports whether any item has a least size.
func (m *Model) HasMinimumBuy() bool { return slices.Max(m.MinBuy) > 0 }

// IsCombinatorial reports whether the model is more than a convex QP.
func (m *Model) IsCombinatorial() bool { return m.K < m.Size() || m.HasMinimumBuy() || m.Counts != nil }

// Candidates lists the items that are usable or held.
func (m *Model) Candidates() []int {
	items := make([]int, 0, m.Size())
	for j, held := range m.Hold {
		if held || m.Usable(j) {
			items = append(items, j)
		}
	}
	return items
}

// OriginsOf gives the items' indices in the problem as given.
func (m *Model) OriginsOf(items []int) []int { return gather(nil, m.Origin, items) }

// Subset returns the problem on the given items alone, or m itself if the list
// is all of them. The items must be in rising order.
func (m *Model) Subset(items []int, meter *pace.Meter) *Model {
	if len(items) == m.Size() {
		return m
	}
	sub := &Model{}
	m.restrictLimits(sub, items)
	sub.Counts = m.countsOn(items)
	if m.Loadings != nil {
		sub.Specific = gather(nil, m.Specific, items)
		sub.Loadings = m.loadingsOf(items)
	}
	if m.Dense != nil {
		m.restrictDense(sub, items, meter)
	}
	sub.DensifyIfSmall(meter)
	return sub
}

// WithK is m with another cardinality. It shares m's data.
func (m *Model) WithK(k int) *Model {
	if k == m.K {
		return m
	}
	other := *m
	other.K = k
	return &other
}

// Restrict overwrites dst with the dense problem on the given items, without its
// counts, reusing dst's memory.
func (m *Model) Restrict(dst *Model, items []int, meter *pace.Meter) {
	m.restrictLimits(dst, items)
	m.restrictDense(dst, items, meter)
}

func (m *Model) restrictLimits(dst *Model, items []int) {
	dst.K, dst.Repair = min(m.K, len(items)), m.Repair
	dst.Offset, dst.Observations, dst.HasFullRank, dst.entryTerms = m.Offset, m.Observations, m.HasFullRank, m.entryTerms
	m.restrictKinks(&dst.SideConstraints, items)
	dst.Mu = gather(dst.Mu, m.Mu, items)
	dst.Lower = gather(dst.Lower, m.Lower, items)
	dst.Upper = gather(dst.Upper, m.Upper, items)
	dst.MinBuy = gather(dst.MinBuy, m.MinBuy, items)
	dst.Hold = gather(dst.Hold, m.Hold, items)
	dst.Origin = gather(dst.Origin, m.Origin, items)
	dst.Variance = gather(dst.Variance, m.Variance, items)
	dst.Unit = gather(dst.Unit, m.Unit, items)
	dst.Rows = Resize(dst.Rows, len(m.Rows))
	for r, row := range m.Rows {
		row.Weights = gather(dst.Rows[r].Weights, row.Weights, items)
		dst.Rows[r] = row
	}
}

func (m *Model) restrictDense(dst *Model, items []int, meter *pace.Meter) {
	n := len(items)
	if dst.Dense == nil {
		dst.Dense = &linalg.Matrix{}
	}
	Reshape(dst.Dense, n, n)
	if m.Dense == nil && n > leastBlockedGram {
		formSigma(dst.Dense, m.loadingsOf(items), dst.Variance, meter)
		return
	}
	for i, j := range items {
		row := dst.Dense.Row(i)
		meter.Spend(m.Column(row[:i+1], j, items[:i+1]))
		for c, v := range row[:i] {
			dst.Dense.Data[c*n+i] = v
		}
	}
}

func gather[T any](dst, from []T, items []int) []T {
	dst = Resize(dst, len(items))
	for i, j := range items {
		dst[i] = from[j]
	}
	return dst
}

// Resize returns a slice of length n that reuses s's memory where it can. Its
// contents are unspecified.
func Resize[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n, n+n/8)
	}
	return s[:n]
}

// Reshape makes a a rows×cols matrix of unspecified contents, reusing its memory.
func Reshape(a *linalg.Matrix, rows, cols int) {
	*a = linalg.Matrix{Rows: rows, Cols: cols, Stride: cols, Data: Resize(a.Data, rows*cols)}
}
