package core_test

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"dashqp/core"
	"dashqp/core/explain"
	"dashqp/core/internal/testkit"
)

func explained(t *testing.T, p *core.Problem) explain.Report {
	t.Helper()
	analysis, err := explain.New(p, solve(t, p, core.Options{}), explain.Plan{}, core.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for done := false; !done; {
		done = analysis.Step(time.Millisecond)
	}
	report, err := analysis.Report()
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func copyOf(c *testkit.Ruled) *testkit.Ruled {
	ruled, plain := *c, *c.Case
	plain.Lower, plain.Upper, plain.Hold = slices.Clone(c.Lower), slices.Clone(c.Upper), slices.Clone(c.Hold)
	plain.Rows, ruled.Counts, ruled.Case = slices.Clone(c.Rows), slices.Clone(c.Counts), &plain
	return &ruled
}

// lifted takes a rule off the case without the help of the table of rules.
func lifted(t *testing.T, c *testkit.Ruled, rule explain.Rule) *testkit.Ruled {
	c, n, row, open := copyOf(c), len(c.Mu), 0, math.Inf(1)
	_, _ = fmt.Sscanf(rule.Place, rule.Field+"[%d]", &row)
	switch rule.Field {
	case "k":
		c.K = n
	case "min_buy":
		c.MinBuy = testkit.Same(n, 0)
		for i := range c.Counts {
			c.Counts[i].Min = 0
		}
	case "counts":
		c.Counts = slices.Delete(c.Counts, row, row+1)
	case "max_turnover":
		c.MaxTurnover = open
	case "max_gross":
		c.MaxGross = open
	case "hold":
		clear(c.Hold)
	case "upper":
		c.Upper = testkit.Same(n, open)
	case "lower":
		c.Lower = testkit.Same(n, -open)
	case "constraints":
		// The budget is the case's first row.
		c.Rows = slices.Delete(c.Rows, row+1, row+2)
	case "budget":
		c.Rows = c.Rows[1:]
	case "most_return":
		c.MaxVariance = open
	default:
		t.Fatalf("no way to lift %s", rule.Place)
	}
	return c
}

func forced(c *testkit.Ruled, item explain.Item) *testkit.Ruled {
	c = copyOf(c)
	if item.Selected {
		c.Lower[item.Item], c.Upper[item.Item] = 0, 0
	} else {
		c.Hold[item.Item] = true
	}
	return c
}

func outcomeFault(c *testkit.Ruled, o explain.Outcome) string {
	optimum := c.Least()
	got := core.Result{Status: o.Status, Objective: o.Objective, Bound: o.Bound, Conflict: []string{"any"}}
	if o.Objective != nil {
		got.Weights = make([]float64, len(c.Mu))
		for place, j := range o.Chosen {
			got.Weights[j] = o.Weights[place]
		}
	}
	if wrong := ruledFault(c, got, core.Auto, optimum); wrong != "" {
		return fmt.Sprintf("%s: want %v, got %s", wrong, optimum, summary(got))
	}
	return ""
}

func TestEveryRulesCostAndEveryItemsAgreeWithEnumeration(t *testing.T) {
	seen := map[string]int{}
	for goal, aim := range goals {
		for place, family := range testkit.Rules {
			// Enumeration with no limit on k is slow, so the goals and families share out a few seeds.
			for round := range max(1, *seeds/100) {
				seed := 100*round + 7*len(goal) + place
				c := family.Make(seed)
				aim(c, testkit.Rand(-seed))
				p := withRules(c, seed%2 == 0)
				report := explained(t, p)
				check := func(what string, changed *testkit.Ruled, o explain.Outcome) {
					seen[string(o.Status)]++
					if wrong := outcomeFault(changed, o); wrong != "" {
						file, _ := json.Marshal(p)
						t.Errorf("%s with %s, seed %d, %s: %s\n%s", goal, family.Name, seed, what, wrong, file)
					}
				}
				for _, rule := range report.Rules {
					// A ratio needs its budget, and with open bounds its best may be reached by no weights.
					if c.Sharpe && (rule.Refusal != "" || rule.Field == "lower") {
						continue
					}
					check(rule.Place, lifted(t, c, rule), rule.Outcome)
					if rule.Change != nil && *rule.Change < 0 && !rule.Binding {
						seen["slack but dear"]++
					}
				}
				for _, item := range report.Items {
					if item.Selected && c.Hold[item.Item] {
						if item.Status != core.Infeasible {
							t.Errorf("excluding a held item is %s", item.Status)
						}
						continue
					}
					check("item "+item.Name, forced(c, item), item.Outcome)
				}
			}
		}
	}
	if seen["optimal"] == 0 || seen["infeasible"] == 0 || seen["slack but dear"] == 0 {
		t.Errorf("the cases are too alike: %v", seen)
	}
}

func TestARegressionsItemsAgreeWithRefitting(t *testing.T) {
	const n, k = 6, 2
	for seed := range 3 {
		c := testkit.Rules[0].Make(seed)
		c.Case = testkit.LongOnly(testkit.Rand(seed), n, k)
		testkit.Regression(c.Case, testkit.Rand(seed))
		c.Current, c.TradeCost = testkit.Same(n, 0), testkit.Same(n, 0)
		report := explained(t, problemOf(c.Case, true))
		if len(report.Rules) != 1 || outcomeFault(lifted(t, c, report.Rules[0]), report.Rules[0].Outcome) != "" {
			t.Errorf("seed %d: the rules are %+v", seed, report.Rules)
		}
		for _, item := range report.Items {
			if wrong := outcomeFault(forced(c, item), item.Outcome); wrong != "" {
				t.Errorf("seed %d, item %s: %s", seed, item.Name, wrong)
			}
		}
	}
}

func TestTheCostOfAnExclusionAgreesWithEnumeration(t *testing.T) {
	for seed := range 6 {
		c := testkit.Rules[0].Make(seed)
		p := withRules(c, true)
		p.Exclude = []int{slices.Index(c.Hold, false)}
		rules := explained(t, p).Rules
		rule := rules[slices.IndexFunc(rules, func(rule explain.Rule) bool { return rule.Field == "exclude" })]
		if wrong := outcomeFault(c, rule.Outcome); wrong != "" {
			t.Errorf("seed %d: %s", seed, wrong)
		}
	}
}

func TestARuleThatAloneBoundsTheObjectiveIsUnboundedWithoutIt(t *testing.T) {
	// The first item has a return and no risk, and the last only loses.
	p := &core.Problem{Sigma: [][]float64{{0, 0, 0}, {0, 1, 0}, {0, 0, 1}}, Mu: []float64{1, 1, -1}, K: 2, Lower: []float64{0}, Upper: []float64{2}}
	report := explained(t, p)
	upper, last := report.Rules[1], report.Items[2]
	if upper.Field != "upper" || upper.Status != core.Unbounded || upper.Objective != nil || !upper.Binding || !slices.Equal(upper.AtLimit, []int{0}) {
		t.Errorf("the cap is %+v", upper)
	}
	if !last.HeldAtZero || !slices.Equal(last.Drops, []int{1}) || last.Takes != nil || math.Abs(*last.Change-0.25) > 1e-9 {
		t.Errorf("the last item is %+v", last)
	}
}

func TestAStoppedExplanationListsEverythingAndClaimsNothing(t *testing.T) {
	p := &core.Problem{Sigma: [][]float64{{1, 0}, {0, 2}}, Mu: []float64{0, 0}, K: 1, Budget: new(1.0)}
	result := solve(t, p, core.Options{})
	analysis, _ := explain.New(p, result, explain.Plan{}, core.Options{})
	analysis.Stop()
	report, err := analysis.Report()
	if err != nil || !analysis.Step(0) || len(report.Items) != 2 || report.Items[1].Status != core.Stopped || report.Items[1].Objective != nil {
		t.Errorf("got %+v, %v", report, err)
	}
	if _, err := explain.New(p, result, explain.Plan{Items: []int{2}}, core.Options{}); err == nil {
		t.Error("an item beyond the last was taken")
	}
}
