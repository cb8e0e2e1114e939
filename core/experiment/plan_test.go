package experiment

import (
	"errors"
	"math"
	"slices"
	"testing"
	"time"

	"dashqp/core"
)

func TestTheFullComparisonGoesSeedBySeed(t *testing.T) {
	plan, err := NewPlan(Settings{Name: Comparison, Full: true})
	if err != nil {
		t.Fatal(err)
	}
	trials := plan.Trials(nil)
	if len(plan.Cells) != 36 || len(trials) != 1080 || TotalBudget(trials) != 1080*600 {
		t.Fatalf("%d cells make %d trials of %g s", len(plan.Cells), len(trials), TotalBudget(trials))
	}
	for i, trial := range trials {
		if trial.Seed != 1+i/108 {
			t.Fatalf("trial %d has seed %d", i, trial.Seed)
		}
	}
}

func TestALongerSolveSettlesATrialOnlyWhereItsTraceIsRead(t *testing.T) {
	for name, want := range map[string]int{Comparison: 1, Difficulty: 2} {
		plan, rows := handMade(t, Settings{Name: name, Seeds: 3, Methods: []string{"exact"}, Budgets: []float64{2}}, Row{}, Row{}, Row{})
		rows[0].Budget, rows[2].Budget = 1, 3
		stray := rows[1]
		stray.Seed = 4
		if left := plan.Trials(append(rows, stray)); len(left) != want || left[0].Seed != 1 {
			t.Errorf("%s leaves %+v", name, left)
		}
	}
}

func TestBadSettingsNameTheirField(t *testing.T) {
	for field, cases := range map[string][]Settings{
		"name":    {{Name: "speed"}},
		"p":       {{Name: Comparison, P: []int{3}}, {Name: Filter, P: []int{3001}}},
		"k":       {{Name: Comparison, K: []int{100}}},
		"factors": {{Name: Difficulty, Factors: []int{0}}},
		"kappa":   {{Name: Comparison, Kappa: []float64{math.NaN()}}},
		"seeds":   {{Name: Comparison, Seeds: -1}},
		"grid":    {{Name: Sensitivity, P: []int{100, 200}}},
		"budgets": {{Name: Comparison, Budgets: []float64{0}}, {Name: Difficulty, Budgets: []float64{1, 2}}},
		"methods": {{Name: Comparison, Methods: []string{"dash", "dash"}}, {Name: Sensitivity, Methods: []string{"dash", "auto"}}},
	} {
		for _, s := range cases {
			_, err := NewPlan(s)
			if input, ok := errors.AsType[*core.InputError](err); !ok || input.Field != field {
				t.Errorf("%+v gives %v, not a fault in %s", s, err, field)
			}
		}
	}
}

func TestRowsAgreeWithPlainSolves(t *testing.T) {
	cell := Cell{P: 30, K: 3, Factors: 3, Kappa: 1e6, Lower: -0.3, Upper: 1}
	problem, _ := core.Generate(core.Generator{P: 30, K: 3, Kappa: 1e6, Seed: 2})
	for method, options := range map[string]core.Options{
		"exact":    {Method: core.Exact},
		ClosedForm: {Method: core.Dash},
		Envelope:   {Method: core.Dash, Filter: core.FilterOptions{Envelope: true}},
	} {
		// Waiting out this budget would time the test out.
		runner, err := NewRunner(Trial{Cell: cell, Seed: 2, Method: method, Budget: 86400})
		if err != nil {
			t.Fatal(err)
		}
		for done := false; !done; {
			done = runner.Step(time.Millisecond)
		}
		row, err := runner.Row()
		want, _ := core.Solve(t.Context(), problem, options)
		switch {
		case err != nil:
			t.Fatal(err)
		case isFilter(method):
			if !slices.Equal(row.Items, want.Kept[1]) {
				t.Errorf("%s keeps %v, not %v", method, row.Items, want.Kept[1])
			}
		case row.Status != core.Optimal || len(row.Items) != 3 || math.Abs(row.incumbentAt(row.Seconds)-*want.Objective) > 1e-9:
			t.Errorf("%+v does not end at %v", row, *want.Objective)
		}
	}
}
