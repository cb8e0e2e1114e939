package heuristic

import (
	"cmp"
	"slices"
)

// OfferBestSwaps offers the best answer with one item replaced by the best entrant,
// for the items where that costs least. These are the usual runners-up.
func (s *Search) OfferBestSwaps() {
	s.chooseIncumbent()
	s.startTabu("swap")
	s.chooseSlots(s.tabu.slots)
	items, weights := slices.Clone(s.items), slices.Clone(s.weights)
	w := s.tabu
	w.prepareScan()
	var swaps []swap
	for i, at := range w.slots {
		if !w.mayLeave(at.column) {
			continue
		}
		if entrant := w.complete(i); entrant.column >= 0 {
			swaps = append(swaps, entrant)
		}
	}
	slices.SortFunc(swaps, func(a, b swap) int { return cmp.Compare(a.change, b.change) })
	for _, entrant := range swaps[:min(len(swaps), mostOfferBestSwaps)] {
		s.items, s.weights = append(s.items[:0], items...), append(s.weights[:0], weights...)
		i := slices.Index(items, w.slots[entrant.slot].column)
		s.items[i], s.weights[i] = entrant.column, entrant.weight/s.deviation[entrant.column]
		s.fit("swap")
	}
}
