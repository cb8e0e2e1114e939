package basins

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/sharpe"
)

// bestRatio is the node's least negated Sharpe ratio, or +Inf if it cannot beat the risk-free rate.
//
// The minimisers of v − W·e, for variance v and excess return e, trace the efficient frontier as
// W grows. The ratio rises while 2v − W·e is above 0, and falls after. That is piecewise linear
// in W, so a secant step within the right piece lands on the best ratio. A ratio that is
// approached only as the weights grow without end is taken far out.
func (e *evaluator) bestRatio() float64 {
	riskFree := e.problem.Sharpe.RiskFree
	if e.ratios == nil {
		e.ratios = sharpe.NewPool(e.node, riskFree)
	}
	typical := sharpe.ReturnWeight(e.node, riskFree, e.ratios)
	weight, low, high := cmp.Or(e.returnWeight, typical), 0.0, math.Inf(1)
	least, lastWeight, lastSlope := math.Inf(1), 0.0, 0.0
	var best []float64
	for step := 1; step <= mostTangencySteps && weight < weightRange*typical; step++ {
		outcome := e.fit(e.node.WithReturnWeight(weight, riskFree))
		if outcome < 0 {
			return outcome
		}
		if outcome > 0 {
			break
		}
		ratio := e.ratios.Rank(e.items, e.weights)
		if ratio == sharpe.Riskless || ratio < 0 && weight < typical/weightRange {
			return math.Inf(-1)
		}
		if ratio < least {
			least, best = ratio, slices.Clone(e.weights)
		}
		variance, excess := e.node.Risk(e.items, e.weights), e.node.Reward(e.items, e.weights)-riskFree
		slope := 2*variance - weight*excess
		if ratio < 0 && math.Abs(slope) <= tangencyTolerance*variance {
			e.returnWeight = weight
			break
		}
		if slope >= 0 || ratio >= 0 {
			low = weight
		} else {
			high = weight
		}
		next := 2 * variance / excess
		if step > 1 {
			next = weight - slope*(weight-lastWeight)/(slope-lastSlope)
		}
		lastWeight, lastSlope = weight, slope
		switch {
		case next > max(low, weight/weightStep) && next < min(high, weight*weightStep) && step%bisectEvery != 0:
			weight = next
		case low == 0:
			weight /= weightStep
		case math.IsInf(high, 1):
			weight *= weightStep
		default:
			weight = math.Sqrt(low * high)
		}
	}
	e.weights = best
	return least
}
