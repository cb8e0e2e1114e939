// Package explain says what each rule of a problem costs, and why each item is in or out of its
// answer, by solving the problem again without the rule or with the item's choice reversed.
package explain

import (
	"dashqp/core"
	"dashqp/core/internal/problem"
	"dashqp/core/internal/sensitivity"
)

type (
	// Plan says what to explain. The zero value is every rule and every item.
	Plan = sensitivity.Plan
	// Analysis advances in slices, by its methods Step, Stop, Progress and Report.
	Analysis = sensitivity.Analysis
	// Report is a result, with what each rule and each item costs.
	Report = sensitivity.Report
	// Rule is a rule, with the solve that lacks it.
	Rule = sensitivity.Rule
	// Item is an item, with the solve that reverses its choice.
	Item = sensitivity.Item
	// Outcome is the solve of a changed problem.
	Outcome = sensitivity.Outcome
)

// New prepares to explain a result of p. Each solve starts from that result's weights, and has
// the options' time limit to itself. An error is a [*core.InputError].
func New(p *core.Problem, result core.Result, plan Plan, o core.Options) (*Analysis, error) {
	return sensitivity.New((*problem.Problem)(p), result, plan, o)
}
