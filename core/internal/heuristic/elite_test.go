package heuristic

import (
	"math"
	"slices"
	"testing"
)

func TestTheEliteKeepsTheBestOfEachBasin(t *testing.T) {
	var e elite
	for _, c := range []struct {
		objective float64
		items     []int
		isKnown   bool
		want      []float64
	}{
		{5, []int{3, 2, 1, 0}, false, []float64{5}},
		{6, []int{0, 1, 2, 4}, false, []float64{5}},
		{5 - 1e-9, []int{0, 1, 2, 3}, true, []float64{5}},
		{6, []int{0, 1, 4, 5}, false, []float64{5, 6}},
		{math.Inf(1), []int{6, 7, 8, 9}, false, []float64{5, 6}},
		{4, []int{0, 1, 2, 4}, false, []float64{4}},
	} {
		isKnown := e.offer(c.objective, c.items, make([]float64, len(c.items)))
		var got []float64
		for _, held := range e {
			got = append(got, held.objective)
		}
		if isKnown != c.isKnown || !slices.Equal(got, c.want) {
			t.Fatalf("after %v: known is %v, and the elite has %v", c, isKnown, got)
		}
	}
}

func TestTheEliteSharesItsTriesByRank(t *testing.T) {
	var e elite
	for j := range 3 {
		e.offer(float64(j), []int{j}, []float64{1})
	}
	tries := make([]int, 4)
	for range 110 {
		tries[slices.Index(e.next(4), 1)]++
	}
	if !slices.Equal(tries, []int{60, 30, 20, 0}) {
		t.Errorf("the tries are %v", tries)
	}
	e.offer(3, []int{3}, []float64{1})
	if got := e.next(4); got[3] != 1 {
		t.Errorf("a newcomer waits behind %v", got)
	}
}
