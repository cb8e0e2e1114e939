package pose

import (
	"dashqp/core"
	"dashqp/core/internal/problem"
	"dashqp/internal/editor"
)

// OwnRules lists p's rules, but for those that one number of [Limits] replaces: k, the budget and a bound on all items.
func OwnRules(p *core.Problem) []editor.Rule {
	rules := []editor.Rule{}
	(*problem.Problem)(p).Labels(func(place, label string) {
		isOneNumber := place == "k" || place == "budget" || place == "lower" && len(p.Lower) == 1 || place == "upper" && len(p.Upper) == 1
		if !isOneNumber {
			rules = append(rules, editor.Rule{Place: place, Text: label})
		}
	})
	return rules
}
