package core

import (
	"cmp"
	"math"
	"slices"
)

// checkRules validates the counts, the trades, the cap on gross exposure and the Sharpe ratio.
func (p *Problem) checkRules() error {
	return cmp.Or(p.checkCounts(), p.checkTrades(), checkSize("max_gross", p.MaxGross), p.checkSharpe())
}

// checkSize requires a finite number from 0 up, or none.
func checkSize(field string, v *float64) error {
	if v != nil && *v < 0 {
		return refuse(field, "is %g, but must be at least 0: it is a size", *v)
	}
	return checkOptional(field, v)
}

func (p *Problem) checkCounts() error {
	n := len(p.Mu)
	if len(p.Counts) > mostCounts {
		return refuse("counts", "has %d rows, but the limit is %d", len(p.Counts), mostCounts)
	}
	minBuy := perItem(p.MinBuy, n, 0)
	for i, count := range p.Counts {
		field := indexed("counts", i)
		for at, item := range count.Items {
			if item < 0 || item >= n {
				return refuse(indexed(field+".items", at), "is %d, but the items are numbered from 0 to %d", item, n-1)
			}
		}
		least, most := count.limits(n)
		switch {
		case least < 0:
			return refuse(field+".min", "is %d, but must be at least 0", least)
		case most < 0:
			return refuse(field+".max", "is %d, but must be at least 0", most)
		case count.Max != nil && least > *count.Max:
			return refuse(field+".min", "is %d, which is above its max of %d", least, *count.Max)
		case least > 0 && slices.ContainsFunc(count.members(n), func(j int) bool { return minBuy[j] == 0 }):
			return refuse(field+".min", "needs a minimum if held (min_buy) for each of its items: "+
				"without one, a weight too small to see would count as a holding")
		}
	}
	return nil
}

// limits is the count's range, in a problem of n items.
func (c *Count) limits(n int) (least, most int) {
	most = n
	if c.Min != nil {
		least = *c.Min
	}
	if c.Max != nil {
		most = min(n, *c.Max)
	}
	return least, most
}

// members lists the count's items once each, in rising order.
func (c *Count) members(n int) []int {
	if c.Items == nil {
		return firstItems(n)
	}
	return slices.Compact(slices.Sorted(slices.Values(c.Items)))
}

func firstItems(n int) []int {
	items := make([]int, n)
	for j := range items {
		items[j] = j
	}
	return items
}

func (p *Problem) checkTrades() error {
	if p.Current != nil {
		if err := checkNumbers("current", p.Current, len(p.Mu), "items"); err != nil {
			return err
		}
	}
	if n := len(p.TradeCost); n > 1 && n != len(p.Mu) {
		return refuse("trade_cost", "has %d numbers, but must have one, or one for each of the %d items", n, len(p.Mu))
	}
	for j, cost := range p.TradeCost {
		field := "trade_cost"
		if len(p.TradeCost) > 1 {
			field = indexed(field, j)
		}
		if err := checkSize(field, &cost); err != nil {
			return err
		}
	}
	return checkSize("max_turnover", p.MaxTurnover)
}

func (p *Problem) hasTradeCost() bool {
	return slices.ContainsFunc(p.TradeCost, func(cost float64) bool { return cost > 0 })
}

func (p *Problem) checkSharpe() error {
	if p.Sharpe == nil {
		return nil
	}
	n := len(p.Mu)
	bounds := slices.Concat(perItem(p.Lower, n, math.Inf(-1)), perItem(p.Upper, n, math.Inf(1)))
	isOpen := slices.Contains(bounds, math.Inf(-1)) && slices.Contains(bounds, math.Inf(1)) && p.MaxGross == nil && p.MaxTurnover == nil
	hasSize := func(bound float64) bool { return bound != 0 && !math.IsInf(bound, 0) }
	switch {
	case !(valueOr(p.Budget, 0) > 0):
		return refuse("sharpe", "needs a budget above 0, since the risk-free rate is what that budget could earn")
	case p.Offset != nil:
		return refuse("sharpe", "cannot be combined with an offset: tracking and regression have no Sharpe ratio")
	case isOpen && (p.hasMinimumBuy() || p.hasTradeCost() || slices.ContainsFunc(bounds, hasSize)):
		return refuse("sharpe", "with min_buy, trade_cost or a bound on some weights needs a limit on short positions too: set lower or max_gross")
	}
	return checkNumber("sharpe.risk_free", p.Sharpe.RiskFree)
}
