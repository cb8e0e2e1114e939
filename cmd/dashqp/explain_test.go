package main

import (
	"strings"
	"testing"
)

func TestExplainWordsEachRuleAndItem(t *testing.T) {
	// A pair with variances a and b has the least variance ab/(a + b), and the cap holds A at a half.
	const problem = `{"names": ["A", "B", "C"], "sigma": [[1, 0, 0], [0, 4, 0], [0, 0, 9]], "mu": [0, 0, 0], "k": 2, "budget": 1,
		"constraints": [{"name": "first", "weights": [1, 0, 0], "max": 0.5}]}`
	got := dashqp(t.Context(), problem, "explain -")
	for _, line := range []string{
		"Without the cap on first, objective would be 0.8 and not 1.25. It is at its limit. [proven]",
		"With C, objective would be 2.5 and not 1.25. Out: B. In: C. [proven]",
		"Without A, objective would be 2.76923 and not 1.25. Out: A. In: C. [proven]",
	} {
		if !strings.Contains(got.out, line) {
			t.Errorf("no %q in\n%+v", line, got)
		}
	}
}
