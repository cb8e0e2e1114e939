package main

import (
	"fmt"
	"strings"
	"testing"
)

func spell(regions []region) string {
	var words []string
	for _, r := range regions {
		if r.inside == nil {
			words = append(words, fmt.Sprint(r.head))
		} else {
			words = append(words, "("+spell(r.inside)+")")
		}
	}
	return strings.Join(words, " ")
}

// That rewritten code still computes the same is shown by core's tests, which run on it under wasm.
func TestOrderFindsTheLoops(t *testing.T) {
	for want, next := range map[string][][]int{
		"0 1 2":           {{2, 1}, {2}, {}},
		"0 (1) 2":         {{1}, {1, 2}, {}},
		"0 (2 1) 3":       {{2}, {2}, {1, 3}, {}},
		"0 (1 (2 3) 4) 5": {{1}, {5, 2}, {4, 3}, {2}, {1}, {}},
	} {
		f, all := function{}, map[int]bool{}
		for index := range next {
			f.pieces, all[index] = append(f.pieces, piece{next: next[index]}), true
		}
		if got := spell(f.order([]int{0}, all)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
