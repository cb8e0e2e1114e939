// Package sensitivity explains an answer by solving its neighbours: the problem without each
// rule, and with each item forced in or out. A multiplier holds only while the selection stays
// the same, whereas these solves may choose afresh, and each has its own proof.
package sensitivity

import (
	"math"
	"slices"

	"dashqp/core/internal/driver"
	"dashqp/core/internal/problem"
)

const (
	// provenGap is the gap of an optimal solve, within which two objectives cannot be told apart.
	provenGap = 1e-6
	// roundingShare of an objective is lost when its offset nearly cancels it.
	roundingShare = 1e-12
)

// Report is a result, with what each rule and each item costs.
type Report struct {
	Result driver.Result `json:"result"`
	Rules  []Rule        `json:"rules"`
	Items  []Item        `json:"items"`
}

// Outcome is the solve of a changed problem.
type Outcome struct {
	// Status, Objective and Bound are as in a result, but an unbounded solve has no answer.
	// One that was never begun is stopped, and has none either.
	Status    driver.Status `json:"status"`
	Objective *float64      `json:"objective"`
	Bound     *float64      `json:"bound"`
	// Change is Objective less that of the explained answer. It is 0 if they are within the gap of a proof.
	Change *float64 `json:"change,omitempty"`
	// Chosen are the items of its answer, from 0, and Weights follow their order.
	Chosen  []int     `json:"chosen,omitempty"`
	Weights []float64 `json:"weights,omitempty"`
	// Drops and Takes are the items that lose and gain a weight.
	Drops []int `json:"drops,omitempty"`
	Takes []int `json:"takes,omitempty"`
	// Refusal says why the changed problem cannot be posed, if it cannot.
	Refusal string `json:"refusal,omitempty"`
}

// Rule is a rule, or one row of it, with the solve that lacks it.
type Rule struct {
	// Field is its field in the problem file, such as "constraints", and Place adds the row, as in "constraints[2]".
	Field string `json:"field"`
	Place string `json:"place"`
	// Name is a row's own, and Phrase is what a sentence calls the rule.
	Name   string `json:"name,omitempty"`
	Phrase string `json:"phrase"`
	// Binding says that the explained answer is at the rule's limit.
	Binding bool `json:"binding"`
	// Total is the sum or the count that the rule limits, if there is one.
	Total *float64 `json:"total,omitempty"`
	// AtLimit lists the items, from 0, that have a weight and are at a limit on single items.
	AtLimit []int `json:"at_limit,omitempty"`
	Outcome
}

// Item is an item, with the solve that excludes it if it is selected, and holds it if not.
type Item struct {
	// Item counts from 0.
	Item     int    `json:"item"`
	Name     string `json:"name"`
	Selected bool   `json:"selected"`
	// HeldAtZero says that the answer which holds it gives it a place, but no weight.
	HeldAtZero bool `json:"held_at_zero,omitempty"`
	Outcome
}

// outcomeOf sets a solve beside the explained answer.
func (a *Analysis) outcomeOf(result driver.Result) Outcome {
	o := Outcome{Status: result.Status, Bound: result.Bound}
	if !hasAnswer(result) {
		return o
	}
	o.Objective = result.Objective
	for j, weight := range result.Weights {
		if weight != 0 {
			o.Chosen, o.Weights = append(o.Chosen, j), append(o.Weights, weight)
		}
		switch was := a.isSelected(j); {
		case was && weight == 0:
			o.Drops = append(o.Drops, j)
		case !was && weight != 0:
			o.Takes = append(o.Takes, j)
		}
	}
	if a.weights != nil {
		own := *a.report.Result.Objective
		change := *o.Objective - own
		if math.Abs(change) <= provenGap*math.Abs(own+problem.ValueOr(a.problem.Offset, 0))+roundingShare*math.Abs(own) {
			change = 0
		}
		o.Change = &change
	}
	return o
}

func hasAnswer(r driver.Result) bool {
	return r.Weights != nil && r.Objective != nil && r.Status != driver.Unbounded
}

func (a *Analysis) isSelected(item int) bool { return a.weights != nil && a.weights[item] != 0 }

func (i *Item) settle(o Outcome) {
	i.Outcome, i.HeldAtZero = o, !i.Selected && o.Objective != nil && !slices.Contains(o.Chosen, i.Item)
}
