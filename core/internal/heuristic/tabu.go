package heuristic

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/random"
)

// tabu is a tabu search over swaps. It estimates every swap from the tableau,
// tries the best few exactly, and takes the best of those even if it is uphill.
type tabu struct {
	*tableau
	stream *random.Stream
	// tabuUntil is the move up to which a column may not enter or leave.
	tabuUntil     []int
	moves         int
	hasMinimumBuy bool

	entering linalg.Parabolas
	// minima are the last scan's, and lowest the least of them.
	minima        []float64
	lowest        float64
	candidates    []swap
	tried, chosen trial
	// best is the lowest point of the current walk.
	best          []slot
	bestObjective float64
}

func newTabu(f *penalised, stream *random.Stream) *tabu {
	p := f.Size()
	w := &tabu{tableau: newTableau(f), stream: stream, tabuUntil: make([]int, p), minima: make([]float64, p)}
	w.entering = linalg.Parabolas{Slope: w.slope, Curve: make([]float64, p), Low: make([]float64, p), High: make([]float64, p)}
	w.hasMinimumBuy = f.HasMinimumBuy()
	return w
}

// start puts the tabu search on the given slots with their best weights.
func (w *tabu) start(slots []slot) {
	clear(w.tabuUntil)
	w.load(slots)
	w.chosen.run(w.tableau, swap{slot: -1, column: -1})
	w.moveTo(w.chosen.slots)
	w.bestObjective = math.Inf(1)
}

// walk moves until it has gone the given number of moves without a new best. Its
// length is capped too, since the tableau's rounding can pass for progress.
func (w *tabu) walk(patience int) {
	for idle, left := 0, 5*patience+2*w.K; ; idle, left = idle+1, left-1 {
		if w.objective < w.bestObjective-leastProgress*math.Abs(w.objective) {
			w.best, w.bestObjective, idle = append(w.best[:0], w.slots...), w.objective, 0
		}
		if idle >= patience || left == 0 || !w.step() {
			return
		}
	}
}

// perturb makes random swaps, each bringing in the item that fits best in the gap.
func (w *tabu) perturb(swaps int) {
	for range swaps {
		if len(w.slots) == 0 {
			return
		}
		w.prepareScan()
		w.candidates = w.candidates[:0]
		if i := w.stream.Intn(len(w.slots)); w.mayLeave(w.slots[i].column) {
			w.candidates = append(w.candidates, w.complete(i))
		}
		w.takeBest()
	}
}

func (w *tabu) step() (moved bool) {
	w.prepareScan()
	w.candidates = w.candidates[:0]
	items := 0
	for i, s := range w.slots {
		if s.column < w.Size() {
			items++
		}
		if w.mayLeave(s.column) && w.tabuUntil[s.column] <= w.moves {
			w.candidates = append(w.candidates, swap{slot: i, change: w.scan(i)})
		}
	}
	slices.SortFunc(w.candidates, func(a, b swap) int { return cmp.Compare(a.change, b.change) })
	w.meter.Spend(len(w.candidates) * 20 * pace.Scalar)
	w.candidates = w.candidates[:min(len(w.candidates), 3+len(w.slots)/12)]
	for i, s := range w.candidates {
		w.candidates[i] = w.complete(s.slot)
	}
	if w.hasMinimumBuy {
		w.addAlternatives()
	}
	for _, s := range w.candidates {
		if w.least[w.slots[s.slot].column] > 0 && s.column >= 0 {
			w.candidates = append(w.candidates, swap{slot: s.slot, column: -1})
		}
	}
	if items < w.K {
		if add := w.complete(-1); add.column >= 0 {
			w.candidates = append(w.candidates, add)
		}
	}
	return w.takeBest()
}

// addAlternatives gives each candidates slot further entrants. Where weights sit on
// their minimum buys, the estimates all favour one item that may not fit.
func (w *tabu) addAlternatives() {
	for _, s := range w.candidates {
		for left := 3; left > 0 && s.column >= 0; left-- {
			w.entering.Low[s.column], w.entering.High[s.column] = 0, 0
			s = w.complete(s.slot)
			w.candidates = append(w.candidates, s)
		}
	}
}

// prepareScan closes the range of each column that may not enter.
func (w *tabu) prepareScan() {
	e := &w.entering
	for j, curve := range w.curve[:w.Size()] {
		low, high := w.lower[j], w.upper[j]
		if w.tabuUntil[j] > w.moves {
			low, high = 0, 0
		} else if low == 0 && high > 0 {
			low = w.least[j]
		}
		if !(curve > ridge) {
			curve = ridge
		}
		e.Low[j], e.High[j], e.Curve[j] = low, high, curve
	}
	for _, s := range w.slots {
		if s.column < w.Size() {
			e.Low[s.column], e.High[s.column] = 0, 0
		}
	}
	w.meter.Spend(w.Size() * pace.Scalar)
}

// removal describes dropping slot i: its cost, and how its tableau row then shifts
// each column's slope and bends its curve.
func (w *tabu) removal(i int) (row []float64, cost, shift, bend float64) {
	if i < 0 {
		return w.entering.Curve, 0, 0, 0
	}
	s, row := w.slots[i], w.rows.Row(i)
	if s.free {
		bend = 1 / math.Abs(row[s.column])
		return row, s.weight * s.weight * bend, -s.weight * bend, bend
	}
	return row, s.weight * (s.weight*row[s.column] - 2*w.slope[s.column]), -s.weight, 0
}

// scan estimates the best change of objective from replacing slot i, or from
// adding an item if i is −1. It ignores the bounds of the other slots.
func (w *tabu) scan(i int) float64 {
	row, cost, shift, bend := w.removal(i)
	w.meter.Spend(w.Size()*5 + 10*pace.Scalar)
	w.lowest = w.entering.Minima(w.minima, row, shift, bend)
	return cost + w.lowest
}

// complete returns the best swap for slot i.
func (w *tabu) complete(i int) swap {
	e, s := &w.entering, swap{slot: i, column: -1, change: w.scan(i)}
	lowest := math.Inf(1)
	for j, value := range w.minima {
		if value < lowest && e.Low[j] < e.High[j] {
			s.column, lowest = j, value
			if value == w.lowest {
				break
			}
		}
	}
	w.meter.Spend(w.Size() * pace.Scalar / 2)
	if j := s.column; j >= 0 {
		row, _, shift, bend := w.removal(i)
		s.weight = w.allowed(j, -(e.Slope[j]+shift*row[j])/(e.Curve[j]+bend*row[j]*row[j]))
	}
	return s
}

func (w *tabu) takeBest() (moved bool) {
	var taken swap
	for _, s := range w.candidates {
		w.tried.run(w.tableau, s)
		if w.tried.change < math.MaxFloat64 && (!moved || w.tried.change < w.chosen.change) {
			w.tried, w.chosen, taken, moved = w.chosen, w.tried, s, true
		}
	}
	if !moved {
		return false
	}
	w.moves++
	if taken.slot >= 0 {
		w.tabuUntil[w.slots[taken.slot].column] = w.moves + 2 + w.stream.Intn(min(longestEntryBan, 1+w.Size()/4))
	}
	if taken.column >= 0 {
		w.tabuUntil[taken.column] = w.moves + w.stream.Intn(1+min(longestExitBan, len(w.slots)/3))
	}
	w.moveTo(w.chosen.slots)
	return true
}
