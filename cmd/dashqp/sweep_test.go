package main

import (
	"strings"
	"testing"
)

func TestSweepListsTheItemsThatEnter(t *testing.T) {
	got := dashqp(t.Context(), threeItems, "sweep - --upper 0.9")
	want := `    k       objective  proof              items that enter (+) and leave (-)
    1               -  infeasible
    2            0.75  proven             +A +B�[2J�
    3      0.66666667  proven             +C
`
	if got.code != exitOK || got.out != want {
		t.Errorf("got %+v", got)
	}
	if got := dashqp(t.Context(), threeItems, "sweep - --upper 0.2"); got.code != exitNoAnswer || got.err == "" {
		t.Errorf("got %+v", got)
	}
}

// The columns a and b are orthogonal, and b explains nothing.
func TestSweepNamesTheLeastBIC(t *testing.T) {
	const table = "a,b,y\n1,1,11\n1,1,9\n1,-1,11\n1,-1,9\n-1,1,1\n-1,1,-1\n-1,-1,1\n-1,-1,-1\n"
	if got := dashqp(t.Context(), table, "sweep - --target y"); !strings.Contains(got.out, "BIC is least at k = 1: a.") {
		t.Errorf("got %+v", got)
	}
}

func TestFrontierSetsBothCurvesSideBySide(t *testing.T) {
	const problem = `{"sigma": [[0.04, 0], [0, 0.09]], "mu": [0.1, 0.2], "k": 1, "lower": 0, "budget": 1}`
	got := dashqp(t.Context(), problem, "frontier - --returns 15%")
	// Half of each has a variance of 0.0325.
	want := "15.000% 20.000% 0.667 30.000% 18.028% proven +2 - 10.000% 0.500 20.000% 16.641% proven +1 -2 The best Sharpe ratio of these is 0.667"
	if !strings.Contains(strings.Join(strings.Fields(got.out), " "), want) {
		t.Errorf("got %+v", got)
	}
	if got := dashqp(t.Context(), threeItems, "frontier -"); got.code != exitBadInput || !strings.Contains(got.err, "mean returns") {
		t.Errorf("got %+v", got)
	}
}
