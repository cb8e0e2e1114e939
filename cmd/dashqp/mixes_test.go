package main

import (
	"encoding/json"
	"flag"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"dashqp/core"
)

var seeds = flag.Int("seeds", 150, "random mixes of flags")

// A mix takes each of a command's choices with an even chance, and then one of its spellings.
var (
	weightFlags = []string{
		"--lower 0|--lower -0.3|--lower none", "--upper 25%|--upper 0.6|--upper none", "--min-buy 5%|--min-buy 0.2",
		"--min-holdings 2|--min-holdings 4", "--method dash|--method exact",
	}
	portfolioFlags = append([]string{
		"--goal sharpe|--goal sharpe --risk-free 30%|--goal sharpe --risk-free 2%|--target-return 12%|--return-weight 2|" +
			"--goal most-return --max-volatility 16%",
		"--max-gross 1.6|--max-gross 100%", "--trade-cost 0.2%|--max-turnover 120%", "--money 50000",
		"--estimator sample|--estimator factor",
	}, weightFlags...)
	regressionFlags = append([]string{"--ridge 0.1"}, weightFlags...)

	exampleFlags = []struct {
		input   string
		choices []string
	}{
		{"prices.csv", portfolioFlags},
		{"prices.csv", portfolioFlags},
		{"problem.json", append([]string{"--goal sharpe", "--max-gross 1.3"}, weightFlags...)},
		{"houses.csv --target Price", regressionFlags},
	}
	verbs = []string{"solve", "solve", "solve", "solve --n-best 3", "sweep --max-k 3", "frontier --points 3", "backtest --window 100 --every 80"}
)

func mixOfFlags(seed int) string {
	rng := rand.New(rand.NewPCG(uint64(seed), 0))
	pick := func(from []string) string { return from[rng.IntN(len(from))] }
	example := exampleFlags[rng.IntN(len(exampleFlags))]
	line := []string{pick(verbs), "../../examples/" + example.input, pick([]string{"--k 1", "--k 2", "--k 5"}), "--time-limit 30ms --threads 1"}
	for _, choice := range example.choices {
		if rng.IntN(2) == 0 {
			line = append(line, pick(strings.Split(choice, "|")))
		}
	}
	return strings.Join(line, " ")
}

func TestMixesOfFlagsEndInAnAnswerOrARefusal(t *testing.T) {
	answered := 0
	for seed := range *seeds {
		line := mixOfFlags(seed) + []string{"", " --json"}[seed%2]
		got := dashqp(t.Context(), "", line)
		var result struct{ Objective, Bound *float64 }
		switch {
		case got.code == exitFault, strings.Contains(got.err, "json:"), strings.Contains(got.err, "see dashqp --help"):
			t.Errorf("%s: %s", line, got.err)
		case strings.Contains(got.out+got.err, "NaN"), strings.Contains(got.out+got.err, "%!"):
			t.Errorf("%s: %+v", line, got)
		case got.code == exitBadInput || seed%2 == 0:
		case json.Unmarshal([]byte(got.out), &result) != nil:
			t.Errorf("%s wrote no JSON: %+v", line, got)
		case result.Objective != nil && result.Bound != nil && *result.Bound > *result.Objective+1e-9*math.Abs(*result.Objective):
			t.Errorf("%s: the bound is above the objective in %s", line, got.out)
		}
		if got.code == exitOK {
			answered++
		}
	}
	if answered < *seeds/5 {
		t.Errorf("only %d of %d mixes have an answer", answered, *seeds)
	}
}

func TestARateThatNoPortfolioBeatsEndsInAProof(t *testing.T) {
	got := dashqp(t.Context(), "", "solve ../../examples/prices.csv --k 5 --goal sharpe --risk-free 30% --lower -0.3 --upper 25% --time-limit 5m --json")
	if result := got.result(t); result.Status != core.Infeasible || result.Messages[0].Code != "no_excess_return" {
		t.Errorf("got %+v", got)
	}
}
