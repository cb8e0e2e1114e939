package main

import (
	"math"
	"os"
	"strings"
	"testing"
)

const typedProblem = "Sigma = [1 0; 0 1];\nmu = [1 0]';"

func TestATypedProblemIsInPlainNumbers(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("scores.csv", []byte("Item,ESG\n1,20\n2,80\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	// The objective is x² + y² − x, or x² + y² with no weight on return.
	for flags, want := range map[string]float64{
		"": -0.125, "--return-weight 0": 0.5, "--goal least-risk": 0.5, "--budget none": -0.25, "--budget 0 --lower none": -0.125,
		"--budget 50%": -0.25, "--limit 2A<=B --limit B<=1": 2.0 / 9, "--scores scores.csv --min-score 65": 0.375, "--method dash --delta 5% --rounds 3": -0.125,
	} {
		if got := dashqp(t.Context(), typedProblem, "solve - --json "+flags).result(t); math.Abs(*got.Objective-want) > 1e-9 {
			t.Errorf("%s: got %v, want %v", flags, *got.Objective, want)
		}
	}
	for _, command := range []string{"solve -", "solve - --json", "solve - --return-weight 0", "sweep -"} {
		if got := dashqp(t.Context(), typedProblem, command); got.code != 0 || strings.Contains(got.out, "volatility") || strings.Contains(got.out, "Sharpe") {
			t.Errorf("%s: got %+v", command, got)
		}
	}
}

func TestRefusalsOfTypedInputSayWhatToChange(t *testing.T) {
	const indefinite = "[1 2; 2 1]"
	for _, c := range []struct {
		text, flags, want string
		code              int
	}{
		{typedProblem, "--limit A≤1 --limit A≥2Bb", "dashqp: --limit: \"Bb\" is not among the items, such as \"x1\"\n  A≥2Bb\n     ^^\n", 2},
		{typedProblem, "--budget 0 --risk-free 1%", "--budget: must be 100% beside a risk-free rate", 2},
		{typedProblem, "--min-score 1", "--scores goes with", 2},
		{typedProblem, "--rounds 0", "--rounds: must be", 2},
		{typedProblem, "--delta -1", "--delta: is -1", 2},
		{typedProblem, "--method exact --delta 1", "warning: --method exact has no filter", 0},
		{indefinite, "", "A covariance from -1 to 1 between item 1 and item 2 would do. --nearest", 2},
		{indefinite, "--nearest", "No entry moved by more than 0.5.", 0},
		{`{"sigma": [[1, 2], [2, 1]], "mu": [0, 0], "k": 1, "hold": [0, 1]}`, "--nearest --lift hold", "No entry moved by more than 0.5.", 0},
	} {
		if got := dashqp(t.Context(), c.text, "solve - "+c.flags); got.code != c.code || !strings.Contains(got.err, c.want) {
			t.Errorf("%s: got %+v", c.flags, got)
		}
	}
}
