package pose

import (
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

func (a *applier) setBudget() error {
	p := a.problem
	switch {
	case a.NoBudget && a.Budget != nil:
		return message.NotApplicable.Refuse("budget", "cannot be both a number and absent")
	case a.NoBudget:
		p.Budget = nil
	case a.Budget != nil && a.meaning.Regression != nil:
		return message.NotApplicable.Refuse("budget", "applies only to a portfolio; to fix the sum of a regression's coefficients, write it in {@linear}")
	case a.Budget != nil:
		p.Budget = a.Budget
	}
	return nil
}

// checkBudget refuses a Sharpe ratio that another budget would falsify. The whole of the
// risk-free rate is taken off the return, which is right only where all the money is invested.
func (a *applier) checkBudget() error {
	p := a.problem
	budget := problem.ValueOr(p.Budget, 0)
	switch {
	case a.Budget == nil && !a.NoBudget || budget == 1:
	case p.Sharpe != nil && !(budget > 0):
		return message.NotApplicable.Refuse("budget", "must be above 0 for the best Sharpe ratio; change it, or {@goal}")
	case a.meaning.RiskFreeRate(p) != 0:
		return message.NotApplicable.Refuse("budget", "must be 100%% beside a risk-free rate, which is what all the money could earn; change it, or set {@risk_free} to 0")
	}
	return nil
}
