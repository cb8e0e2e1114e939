package experiment

import (
	"math"
	"testing"

	"dashqp/core"
)

type trace = [][2]float64

// handMade is a plan of 10 items with the given rows, which come in the order of its trials.
func handMade(t *testing.T, s Settings, rows ...Row) (*Plan, []Row) {
	t.Helper()
	s.P, s.K, s.Factors, s.Kappa = []int{10}, []int{2}, []int{1}, []float64{10}
	plan, err := NewPlan(s)
	if err != nil {
		t.Fatal(err)
	}
	if s.Name == Sensitivity {
		plan.Cells = plan.Cells[:1]
	}
	for i, trial := range plan.Trials(nil)[:len(rows)] {
		rows[i].Trial = trial
	}
	return plan, rows
}

// absent stands for a statistic that must be left out.
var absent = math.NaN()

func expect(t *testing.T, statistics []Statistic, method, measure string, seconds, want float64) {
	t.Helper()
	got := absent
	for _, s := range statistics {
		if s.Method == method && s.Measure == measure && s.Seconds == seconds {
			got = s.Value
		}
	}
	if math.IsNaN(got) != math.IsNaN(want) || math.Abs(got-want) > 1e-9 {
		t.Errorf("%s of %s at %g s is %v, not %v", measure, method, seconds, got, want)
	}
}

func TestIncumbentIsTheLastAnswerUpToTheTime(t *testing.T) {
	row := Row{Trace: trace{{1, 5}, {2, 3}, {4, -1}}}
	for seconds, want := range map[float64]float64{0.9: math.Inf(1), 1: 5, 1.9: 5, 2: 3, 3.99: 3, 4: -1, 600: -1} {
		if got := row.incumbentAt(seconds); got != want {
			t.Errorf("at %g s it is %g, not %g", seconds, got, want)
		}
	}
}

func TestWinsIncludeTiesButNeverALackOfAnswers(t *testing.T) {
	plan, rows := handMade(t, Settings{Name: Comparison, Seeds: 5, Methods: []string{"dash", "exact"}, Budgets: []float64{10, 1, 3}},
		Row{Trace: trace{{0.5, -2}}}, Row{Trace: trace{{0.5, -1}, {5, -3}}}, // ahead, then overtaken
		Row{Trace: trace{{0.5, -4 + 4e-12}}}, Row{Trace: trace{{0.5, -4}}}, // level but for rounding
		Row{Trace: trace{{0.5, -1}}}, Row{Trace: trace{{2, -1.0001}, {10.01, -9}}}, // alone, then just behind
		Row{Trace: trace{{4, -5}}}, Row{Trace: trace{{2, -2}}}, // neither, then behind, then ahead
		Row{Trace: trace{{0.1, -100}}}, // exact has not run, so this seed does not count
	)
	got := plan.Summarise(rows)
	if got[0].Seeds != 4 {
		t.Errorf("%d seeds count, not 4", got[0].Seeds)
	}
	for seconds, wins := range map[float64]float64{1: 0.75, 3: 0.5, 10: 0.5} {
		expect(t, got, "dash", "win_rate", seconds, wins)
		expect(t, got, "dash", "tie_rate", seconds, 0.25)
	}
	expect(t, got, "exact", "win_rate", 10, absent)
	expect(t, got, "dash", "mean", 3, absent)
	expect(t, got, "dash", "mean", 10, -3)
	expect(t, got, "exact", "mean", 3, -2.000025)
	expect(t, got, "exact", "mean", 10, -2.500025)
}

func TestPenalisedTimeScalesTheGapByTheObjectiveOrOne(t *testing.T) {
	plan, rows := handMade(t, Settings{Name: Difficulty, Seeds: 4, Budgets: []float64{300}},
		Row{Status: core.Optimal, Seconds: 6, Objective: new(-7.0), Bound: new(-7.0)},
		Row{Status: core.TimeLimit, Seconds: 300, Objective: new(-4.0), Bound: new(-6.0)},
		Row{Status: core.TimeLimit, Seconds: 300, Objective: new(-0.1), Bound: new(-0.3)},
		Row{Status: core.TimeLimit, Seconds: 300, Objective: new(-1.0)},
	)
	expect(t, plan.Summarise(rows[:3]), "exact", "pst", 300, (6+450+360)/3.0)
	expect(t, plan.Summarise(rows), "exact", "pst", 300, absent)
	expect(t, plan.Summarise(rows), "exact", "proven", 300, 0.25)
}

func TestRelativeGapHasAMedianAndQuartiles(t *testing.T) {
	plan, rows := handMade(t, Settings{Name: Sensitivity, Seeds: 4, Methods: []string{"dash", "exact"}, Budgets: []float64{100}},
		Row{Trace: trace{{1, -3}}}, Row{Trace: trace{{1, -2}, {50, -4}}}, // 0.5, then −0.25
		Row{Trace: trace{{1, -1}}}, Row{Trace: trace{{1, 2}, {50, -1}}}, // 1.5, then 0
		Row{Trace: trace{{1, -9}}}, Row{Trace: trace{{1, -10}}}, // −0.1
		Row{Trace: trace{{1, -1.1}}}, Row{Trace: trace{{7, -1}}}, // 0.1 from 7 s
	)
	got := plan.Summarise(rows)
	for _, measure := range []string{"gap_q1", "gap_median", "gap_q3"} {
		expect(t, got, "dash", measure, 6, absent)
	}
	expect(t, got, "dash", "gap_q1", 8, 0.05)
	expect(t, got, "dash", "gap_median", 8, 0.3)
	expect(t, got, "dash", "gap_q3", 8, 0.75)
	expect(t, got, "dash", "gap_median", 100, -0.05)
}

func TestFiltersAreJudgedByTheItemsOfTheBestAnswer(t *testing.T) {
	plan, rows := handMade(t, Settings{Name: Filter, Seeds: 2},
		Row{Seconds: 1, Items: []int{0, 1, 2}}, Row{Seconds: 9, Items: []int{0, 2, 4, 5}}, Row{Status: core.Optimal, Items: []int{2, 5}},
		Row{Seconds: 3, Items: []int{1, 7, 8, 9}}, Row{Seconds: 11, Items: []int{1, 7}}, Row{Status: core.TimeLimit, Items: []int{1, 7}},
	)
	got := plan.Summarise(rows)
	expect(t, got, ClosedForm, "filter_seconds", 1, 2)
	expect(t, got, ClosedForm, "kept", 1, 3.5)
	expect(t, got, ClosedForm, "best_kept", 1, 0.75)
	expect(t, got, ClosedForm, "all_best_kept", 1, 0.5)
	expect(t, got, Envelope, "cost_ratio", 1, 5)
	expect(t, got, Envelope, "all_best_kept", 1, 1)
	expect(t, got, "auto", "proven", 1, 0.5)
}
