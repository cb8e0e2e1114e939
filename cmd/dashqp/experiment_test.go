package main

import (
	"context"
	"os"
	"slices"
	"strings"
	"testing"

	"dashqp/core/experiment"
)

const tinyComparison = "experiment comparison --p 20 --k 3 --kappa 10 --budgets 1h --format csv "

func TestAnExperimentResumesFromItsRows(t *testing.T) {
	t.Chdir(t.TempDir())
	whole := dashqp(t.Context(), "", tinyComparison+"--seeds 2 --jobs 2")
	if whole.code != exitOK || !strings.Contains(whole.err, "6 trials to run, with up to 3.0 hours") ||
		!strings.Contains(whole.out, ",20,3,2,10,-0.3,1,auto,3600,2,win_rate,1\n") {
		t.Fatalf("%+v", whole)
	}

	// A crash leaves the last row half written.
	rows, _ := os.ReadFile("comparison.jsonl")
	if err := os.WriteFile("comparison.jsonl", rows[:len(rows)-20], 0o600); err != nil {
		t.Fatal(err)
	}
	const summarise = "experiment comparison --summarise --format csv"
	if part := dashqp(t.Context(), "", summarise); !strings.Contains(part.out, ",auto,3600,1,win_rate,") || !strings.Contains(part.err, "1 trial still to run") {
		t.Errorf("%+v", part)
	}
	if resumed := dashqp(t.Context(), "", tinyComparison+"--seeds 2"); resumed.out != whole.out || !strings.Contains(resumed.err, "1 trial to run") {
		t.Errorf("%+v", resumed)
	}
	if again := dashqp(t.Context(), "", summarise); again.out != whole.out || again.err != "" {
		t.Errorf("%+v", again)
	}
}

func TestAnInterruptedExperimentSaysWhatIsLeft(t *testing.T) {
	t.Chdir(t.TempDir())
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, name := range []string{"comparison", "difficulty", "sensitivity", "filter"} {
		if got := dashqp(ctx, "", "experiment --full "+name); got.code != exitOK || !strings.Contains(got.err, "still to run") {
			t.Errorf("%+v", got)
		}
	}
}

func TestAnExperimentLeavesOtherFilesAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	for text, want := range map[string]string{
		"date,price": "is not the rows file",
		`{"version":1,"settings":{"name":"filter"}}` + "\n":        `holds the experiment "filter"`,
		`{"version":2,"settings":{"name":"comparison"}}` + "\n":    "newer version",
		`{"version":1,"settings":{"name":"comparison"}}` + "\n{\n": "line 2 of other is damaged",
	} {
		if err := os.WriteFile("other", []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		got := dashqp(t.Context(), "", tinyComparison+"--rows other")
		if after, _ := os.ReadFile("other"); got.code != exitBadInput || !strings.Contains(got.err, want) || string(after) != text {
			t.Errorf("%q became %q: %+v", text, after, got)
		}
	}
}

func TestAgreementIsMeasuredFromThePapersBetterColumn(t *testing.T) {
	plan, _ := experiment.NewPlan(experiment.Settings{Name: "comparison", Full: true, Methods: []string{"auto"}, Budgets: []float64{10}})
	if slices.ContainsFunc(plan.Cells, func(cell experiment.Cell) bool { return !isInPaper(cell) }) {
		t.Error("the full grid is not the paper's")
	}
	var statistics []experiment.Statistic
	// The better column is DASH's in the first of these cells, and Gurobi's in the second.
	for cell, mean := range map[int]float64{4: -0.0234 * 1.02, 18: -0.1100 * 0.9, 0: -0.0082, 1: -0.0099 * 0.96} {
		statistics = append(statistics, experiment.Statistic{Cell: plan.Cells[cell], Method: "auto", Seconds: 10, Seeds: 10, Measure: "mean", Value: mean})
	}
	var out strings.Builder
	if err := writeStatistics(&out, "markdown", plan, statistics); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"| 10 | 500 | 25 | 10 | -0.0239 | -0.0234 | -0.0196 |\n",
		"| 10, 1e3 | auto | 4 of 24 | 3.0% | 10.0% | κ = 1e3, p = 1500, k = 15 | higher |\n",
	} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("no %q in\n%s", want, &out)
		}
	}
}
