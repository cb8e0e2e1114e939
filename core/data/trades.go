package data

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core"
)

// Trading is the way from the current holdings, or from cash, to an answer. It is empty
// unless there are current holdings, a trading cost, a cap on turnover or a sum of money.
type Trading struct {
	// Trades has each item that is held before or after, in the input's order.
	Trades []Trade `json:"trades,omitempty"`
	// Turnover is buys plus sells, and TradeCost what they cost once. Both are shares of
	// the portfolio, before any rounding.
	Turnover  *float64 `json:"turnover,omitempty"`
	TradeCost *float64 `json:"trade_cost,omitempty"`
	Money     *float64 `json:"money,omitempty"`
	// CashLeft is what remains of Money after the rounded orders and their costs.
	CashLeft *float64 `json:"cash_left,omitempty"`
}

// Trade takes one item from its current weight to the answer's. A sale is negative.
type Trade struct {
	// Item counts from 0.
	Item   int     `json:"item"`
	Name   string  `json:"name"`
	From   float64 `json:"from"`
	To     float64 `json:"to"`
	Change float64 `json:"change"`
	// Amount is Change in money, if there is a sum.
	Amount *float64 `json:"amount,omitempty"`
	// Rounded needs a sum of money and a history of prices.
	Rounded *Order `json:"rounded,omitempty"`
}

// Order is a trade in whole shares. Rounding may break a limit slightly, and no proof covers it.
type Order struct {
	// Price is the last in the history.
	Price float64 `json:"price"`
	// Shares to buy are whole, as are those to sell unless all of a holding is sold.
	Shares float64 `json:"shares"`
	// Held counts the shares after the order.
	Held float64 `json:"held"`
}

// Trade lists the trades that lead to the weights, which has one for each of p's items.
func (m Meaning) Trade(p *core.Problem, weights []float64) (t Trading) {
	if p.Current == nil && p.TradeCost == nil && p.MaxTurnover == nil && m.Money == nil {
		return t
	}
	turnover, cost := 0.0, 0.0
	for j, weight := range weights {
		trade := Trade{Item: j, Name: nameOf(p, j), From: entryOf(p.Current, j), To: weight}
		if trade.From == 0 && weight == 0 {
			continue
		}
		if change := weight - trade.From; math.Abs(change) > limitTolerance {
			trade.Change = change
		}
		if m.Money != nil {
			trade.Amount = new(trade.Change * *m.Money)
		}
		turnover += math.Abs(trade.Change)
		cost += m.costRate(p, j) * math.Abs(trade.Change)
		t.Trades = append(t.Trades, trade)
	}
	t.Turnover, t.Money = &turnover, m.Money
	if p.TradeCost != nil {
		t.TradeCost = &cost
	}
	if m.Money != nil && len(m.Prices) == len(weights) {
		t.CashLeft = new(m.roundOrders(p, t.Trades))
	}
	return t
}

// costRate is what a trade in the item really costs, where p has the objective's share of that.
func (m Meaning) costRate(p *core.Problem, item int) float64 {
	return *cmp.Or(m.TradeCost, new(entryOf(p.TradeCost, item)))
}

// roundOrders rounds buys down and sales up, so that no order needs more cash than its
// trade. If costs then overdraw the cash, the largest buys shrink to pay them,
// and failing that the largest sales grow.
func (m Meaning) roundOrders(p *core.Problem, trades []Trade) (cash float64) {
	money := *m.Money
	// Weights that sum to more than 1 borrow the rest.
	cash, unspent := money, money
	for i := range trades {
		trade := &trades[i]
		price := m.Prices[trade.Item]
		before := wholeIfNearly(trade.From * money / price)
		shares := math.Floor(wholeIfNearly(*trade.Amount / price))
		if trade.To == 0 || trade.To > 0 && before+shares < 0 {
			shares = -before
		}
		trade.Rounded = &Order{Price: price, Shares: shares, Held: before + shares}
		cash -= price * (before + shares + m.costRate(p, trade.Item)*math.Abs(shares))
		unspent -= trade.To * money
	}
	largestFirst := slices.SortedStableFunc(slices.Values(trades), func(a, b Trade) int { return cmp.Compare(b.Change, a.Change) })
	// giveUp takes shares off an order, each of which frees the given cash, while there is an overdraft.
	giveUp := func(order *Order, most, freed float64) {
		if overdraft := min(0, unspent) - cash; overdraft > limitTolerance*money && most > 0 && freed > 0 {
			fewer := min(most, math.Ceil(overdraft/freed))
			order.Shares, order.Held = order.Shares-fewer, order.Held-fewer
			cash += fewer * freed
		}
	}
	for _, trade := range largestFirst {
		if order := trade.Rounded; trade.To > 0 {
			giveUp(order, min(order.Shares, math.Floor(order.Held)), order.Price*(1+m.costRate(p, trade.Item)))
		}
	}
	for _, trade := range slices.Backward(largestFirst) {
		order := trade.Rounded
		giveUp(order, math.Floor(order.Held), order.Price*(1-m.costRate(p, trade.Item)))
	}
	if math.Abs(cash) <= limitTolerance*money {
		return 0
	}
	return cash
}

func wholeIfNearly(shares float64) float64 {
	if whole := math.Round(shares); math.Abs(shares-whole) <= shareTolerance {
		return whole + 0 // Adding 0 turns −0 into 0.
	}
	return shares
}
