package heuristic

import (
	"cmp"
	"slices"
)

// mostOfferBestSwaps is how many single swaps of the best answer get their own QP.
const mostOfferBestSwaps = 12

// OfferBestSwaps offers the best answer with one item replaced by its closest rival,
// for the items where that costs least. These make the most telling runners-up.
func (s *Search) OfferBestSwaps() {
	s.chooseIncumbent()
	s.settle("swap")
	s.chooseSlots(s.walker.slots)
	items, weights := slices.Clone(s.items), slices.Clone(s.weights)
	w := s.walker
	w.prepareScan()
	var swaps []swap
	for i, at := range w.slots {
		if !w.mayLeave(at.column) {
			continue
		}
		if rival := w.complete(i); rival.column >= 0 {
			swaps = append(swaps, rival)
		}
	}
	slices.SortFunc(swaps, func(a, b swap) int { return cmp.Compare(a.change, b.change) })
	for _, rival := range swaps[:min(len(swaps), mostOfferBestSwaps)] {
		s.items, s.weights = append(s.items[:0], items...), append(s.weights[:0], weights...)
		i := slices.Index(items, w.slots[rival.slot].column)
		s.items[i], s.weights[i] = rival.column, rival.weight/s.deviation[rival.column]
		s.fit("swap")
	}
}
