package dnn

import (
	"slices"

	"dashqp/core/internal/pace"
)

// starts holds the iterates of branched nodes, the newest last. A node finds its own among them
// by its decisions, so it can come from any queue or thread.
type starts struct {
	list    []*start
	entries int
}

// start is an iterate whose point is kept as a triangle in single precision.
type start struct {
	iterate
	triangle []float32
	uses     int
}

// size counts single-precision entries.
func (s *start) size() int { return len(s.triangle) + 2*len(s.prices.Data) }

func (s *starts) add(from *iterate, meter *pace.Meter) {
	n := len(from.items)
	saved := &start{iterate: *from, triangle: make([]float32, 0, n*(n+1)/2)}
	saved.items, saved.isFree, saved.w, saved.point.Data = slices.Clone(from.items), slices.Clone(from.isFree), slices.Clone(from.w), nil
	saved.prices = *from.prices.Clone()
	for i := range n {
		for _, v := range from.point.Row(i)[:i+1] {
			saved.triangle = append(saved.triangle, float32(v))
		}
	}
	s.list, s.entries = append(s.list, saved), s.entries+saved.size()
	for len(s.list) > 2 && (s.entries > mostSavedEntries || len(s.list) > mostStarts) {
		// The first stays, as the ancestor of all.
		s.remove(1 + max(0, slices.IndexFunc(s.list[1:], func(old *start) bool { return old.uses >= 2 })))
	}
	meter.Spend(n * n * pace.Scalar / 2)
}

func (s *starts) remove(i int) {
	s.entries -= s.list[i].size()
	s.list = slices.Delete(s.list, i, i+1)
}

// restore fills in an iterate, of which the decisions are set, from the newest ancestor. It
// returns that, or nil if there is none.
func (s *starts) restore(to *iterate, meter *pace.Meter) *start {
	positions := make([]int, len(to.items))
	for _, from := range slices.Backward(s.list) {
		meter.Spend(10 * pace.Scalar)
		if !from.locate(to, positions) {
			continue
		}
		from.uses++
		to.t, to.scale, to.shrink, to.margin, to.rank = from.t, from.scale, from.shrink, from.margin, from.rank
		for i, at := range positions {
			row, triangle := to.point.Row(i), from.triangle[at*(at+1)/2:]
			for j, other := range positions[:i+1] {
				row[j] = float64(triangle[other])
				to.point.Set(j, i, row[j])
			}
			to.w[i] = from.w[at]
			for kind := range to.prices.Rows {
				to.prices.Set(kind, i, from.prices.At(kind, at))
			}
			meter.Spend((i + to.prices.Rows) * pace.Scalar)
		}
		return from
	}
	return nil
}

// locate reports whether node is within s, and if so gives the positions of its items.
func (s *start) locate(node *iterate, positions []int) bool {
	if s.undecided < node.undecided || len(s.items) < len(node.items) {
		return false
	}
	i := 0
	for at, item := range s.items {
		isOpen := i < len(node.items) && node.items[i] == item
		if !s.isFree[at] && (!isOpen || node.isFree[i]) {
			return false
		}
		if isOpen {
			positions[i] = at
			i++
		}
	}
	return i == len(node.items)
}
