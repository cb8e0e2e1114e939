package basins

import (
	"math"
	"slices"

	"dashqp/core/internal/problem"
)

// A space is all the choices: the held items, with any so many of the free ones.
//
// A choice's rank is that of a subset of the free items in colexicographic order. The subset
// is the items that it takes or, if those are fewer, the ones that it leaves. Either way
// a swap changes one member.
type space struct {
	held, free []int
	places     int
	// choose[i][n] is C(n, i), for i up to the size of a subset.
	choose [][]int
	// These are the results of subsetOf, itemsOf and cliquesOf, each valid until the next call.
	subset, chosen, cliques []int
}

// spaceOf is p's choices among the given items, which include the held ones.
func spaceOf(p *problem.Problem, items []int) *space {
	s := &space{held: p.HeldItems()}
	for _, j := range items {
		if !slices.Contains(s.held, j) && !slices.Contains(p.Exclude, j) {
			s.free = append(s.free, j)
		}
	}
	s.places = min(p.K-len(s.held), len(s.free))
	return s
}

// binomial is C(n, k).
func binomial(n, k int) float64 {
	count := 1.0
	for i := range min(k, n-k) {
		count = math.Round(count * float64(n-i) / float64(i+1))
	}
	return count
}

func (s *space) items() []int { return union(s.held, s.free) }

func union(a, b []int) []int {
	both := slices.Concat(a, b)
	slices.Sort(both)
	return slices.Compact(both)
}

// renumber calls each item by its place in the list.
func (s *space) renumber(list []int) {
	for _, items := range [...][]int{s.held, s.free} {
		for i, j := range items {
			items[i], _ = slices.BinarySearch(list, j)
		}
	}
}

// tabulate prepares the ranks, and counts them.
func (s *space) tabulate() int {
	n := len(s.free)
	size := min(s.places, n-s.places)
	s.choose, s.subset, s.cliques = make([][]int, size+1), make([]int, size), make([]int, size)
	for i := range s.choose {
		s.choose[i] = make([]int, n+1)
		for from := i; from <= n; from++ {
			s.choose[i][from] = int(binomial(from, i))
		}
	}
	return s.choose[size][n]
}

func (s *space) subsetIsTaken() bool { return len(s.subset) == s.places }

// subsetOf lists places among the free items, in rising order.
func (s *space) subsetOf(rank int) []int {
	for i := len(s.subset); i > 0; i-- {
		above, _ := slices.BinarySearch(s.choose[i], rank+1)
		s.subset[i-1] = above - 1
		rank -= s.choose[i][above-1]
	}
	return s.subset
}

func (s *space) itemsOf(rank int) []int {
	subset := s.subsetOf(rank)
	s.chosen = append(s.chosen[:0], s.held...)
	if s.subsetIsTaken() {
		for _, at := range subset {
			s.chosen = append(s.chosen, s.free[at])
		}
	} else {
		for at, j := range s.free {
			if !slices.Contains(subset, at) {
				s.chosen = append(s.chosen, j)
			}
		}
	}
	slices.Sort(s.chosen)
	return s.chosen
}

func (s *space) rankOf(items []int) (rank int) {
	members := 0
	for at, j := range s.free {
		if slices.Contains(items, j) == s.subsetIsTaken() {
			members++
			rank += s.choose[members][at]
		}
	}
	return rank
}

func (s *space) cliqueCount() int { return s.choose[max(0, len(s.subset)-1)][len(s.free)] }

// cliquesOf ranks the choice's subset without each of its members in turn.
func (s *space) cliquesOf(rank int) []int {
	subset := s.subsetOf(rank)
	for i := len(subset) - 1; i >= 0; i-- {
		rank -= s.choose[i+1][subset[i]]
		s.cliques[i] = rank
		// Once an earlier member goes, this one moves down a place.
		rank += s.choose[i][subset[i]]
	}
	return s.cliques
}
