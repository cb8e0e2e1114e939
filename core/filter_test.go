package core_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"dashqp/core"
)

func TestTheFilterTakesItsRounds(t *testing.T) {
	p, err := core.Generate(core.Generator{P: 200, K: 3, Kappa: 100, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	kept := func(o core.FilterOptions) [][]int {
		result, err := core.Solve(t.Context(), p, core.Options{Method: core.Dash, Filter: o})
		if err != nil {
			t.Fatal(err)
		}
		return result.Kept
	}
	usual, one := kept(core.FilterOptions{}), kept(core.FilterOptions{Rounds: 1, Delta: 0.01})
	if len(usual) != 2 || len(one) != 1 || !slices.Equal(usual[0], one[0]) {
		t.Errorf("got %v and %v", usual, one)
	}
	for field, o := range map[string]core.FilterOptions{"filter.delta": {Delta: math.NaN()}, "filter.rounds": {Rounds: 21}} {
		if _, err := core.Solve(t.Context(), p, core.Options{Filter: o}); err == nil || !strings.HasPrefix(err.Error(), field) {
			t.Errorf("got %v", err)
		}
	}
}
