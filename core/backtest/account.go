package backtest

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
)

// account follows one portfolio through time. Its weights are shares of its present
// worth, and what they leave is cash, which earns nothing.
type account struct {
	weights []float64
	// costRates are each asset's cost for each unit that is bought or sold.
	costRates []float64
	// unpaid is the cost of the last trade, which comes off the next period's return.
	unpaid float64
	// returns are net of costs, and gross are before them.
	returns, gross []float64
}

// newAccount takes no cost rate, one for all the assets, or one for each.
func newAccount(assets int, weights, costRates []float64) account {
	a := account{weights: make([]float64, assets), costRates: make([]float64, assets)}
	copy(a.weights, weights)
	if len(costRates) == 1 {
		costRates = slices.Repeat(costRates, assets)
	}
	copy(a.costRates, costRates)
	return a
}

func equalWeights(assets int) []float64 { return slices.Repeat([]float64{1 / float64(assets)}, assets) }

func (a *account) holdings() []float64 { return slices.Clone(a.weights) }

func (a *account) isInvested() bool {
	return slices.ContainsFunc(a.weights, func(weight float64) bool { return weight != 0 })
}

func (a *account) isRuined() bool { return len(a.returns) > 0 && a.returns[len(a.returns)-1] == -1 }

// trade moves to the target. Turnover is buys plus sells, and both results are shares of the account's worth.
func (a *account) trade(target []float64) (turnover, cost float64) {
	for j, weight := range target {
		traded := math.Abs(weight - a.weights[j])
		turnover += traded
		cost += a.costRates[j] * traded
	}
	copy(a.weights, target)
	a.unpaid = cost
	return turnover, cost
}

// hold lets the weights drift over the returns from first up to end, or until all is
// lost. It returns the account's own returns for those periods, before costs.
func (a *account) hold(assets [][]float64, first, end int) (gross []float64) {
	before := len(a.gross)
	for period := first; period < end && !a.isRuined(); period++ {
		gain := 0.0
		for j, weight := range a.weights {
			gain += weight * assets[j][period]
			a.weights[j] *= 1 + assets[j][period]
		}
		net := gain - a.unpaid*(1+gain)
		if gain > -1 && net > -1 {
			linalg.Scale(1/(1+gain), a.weights)
		} else {
			net = -1
			clear(a.weights)
		}
		a.returns, a.gross = append(a.returns, net), append(a.gross, gain)
		a.unpaid = 0
	}
	return a.gross[before:]
}
