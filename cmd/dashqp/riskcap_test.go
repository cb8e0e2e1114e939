package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestACapIsInThePersonsTerms(t *testing.T) {
	const (
		prices = " ../../examples/prices.csv --k 5 --time-limit 5m "
		// The least variance of a pair is 0.008, which is a volatility of 8.94427%.
		pair = `{"$schema": "problem.schema.json", "sigma": [[0.01, 0], [0, 0.04]], "mu": [0.1, 0.3], "k": 2, "lower": 0, "budget": 1`
	)
	certificate := filepath.Join(t.TempDir(), "certificate")
	for _, c := range []struct {
		stdin, args string
		want        []string
	}{
		{"", "solve" + prices + "--max-volatility 1%", []string{"allow is 11.32% a year. That is proven.", "--max-volatility 11.33% can be met", "conflict   --max-volatility"}},
		{"", "solve" + prices + "--max-volatility 11.32%", []string{"allow is 11.322% a year"}},
		{"", "solve" + prices + "--max-volatility 11.33%", []string{"Proven best", "estimated volatility of at most 11.33% a year\n"}},
		{"", "solve" + prices + "--max-volatility=-5%", []string{"--max-volatility: must be a finite number above 0, not -5%"}},
		{"", "explain" + prices + "--max-volatility 11%", []string{"allow is 11.32% a year"}},
		{"", "sweep ../../examples/prices.csv --max-k 2 --time-limit 5m --max-volatility 11%", []string{"The cap on the volatility is 11% a year, but"}},
		{"", "backtest" + prices + "--window 104 --every 13 --max-volatility 11%", []string{"volatility is 11% a year, but the least that the other limits allow is 11.05%."}},
		{"", "export" + prices + "--max-volatility 11% --result " + os.DevNull, []string{"allow is 11.32% a year"}},
		{"", "export" + prices + "--max-volatility 12% --certificate " + certificate, []string{"--max-volatility: cannot be covered"}},
		{pair + "}", "solve - --max-volatility 5%", []string{"allow is 8.944% a period", "--max-volatility 8.945% can be met"}},
		{pair + "}", "solve - --max-volatility 10%", []string{"return     18.000% a period", "volatility 10.000% a period", "at most 10% a period\n"}},
		{pair + "}", "solve - --max-volatility 30%", []string{"need not be a year", "at most 30% a period, which the answer does not reach"}},
		{
			pair + `, "most_return": {"max_variance": 0.0125, "benchmark_variance": 0.01, "benchmark_covariances": [0.01, 0]}}`, "solve -",
			[]string{"return     20.000%", "tracking   11.180% error", "tracking error of at most 11.1803% a period\n"},
		},
	} {
		got := dashqp(t.Context(), c.stdin, c.args)
		text := got.out + got.err
		for _, want := range c.want {
			if !strings.Contains(text, want) {
				t.Errorf("%s: no %q in\n%s", c.args, want, text)
			}
		}
		if strings.Contains(text, "most_return") || strings.Contains(text, " variance") {
			t.Errorf("%s speaks in the solver's terms:\n%s", c.args, text)
		}
	}
}
