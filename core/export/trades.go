package export

import (
	"strconv"

	"dashqp/core"
	"dashqp/core/data"
)

// tradeDigits keep the cents of a large sum, and drop the rounding error of a product.
const tradeDigits = 13

// TradesCSV lists the trades that lead to the weights, and the orders in whole shares if
// there are any. It needs current holdings or a sum of money, and does not read Σ.
func TradesCSV(p *core.Problem, m data.Meaning, weights []float64) ([]byte, error) {
	figures, err := m.Describe(p, weights, 0)
	if err != nil {
		return nil, err
	}
	if figures.Turnover == nil {
		return nil, &core.InputError{Field: "trades", Reason: "need current holdings or a sum of money"}
	}
	file := []byte("name,current weight,new weight,change")
	if figures.Money != nil {
		file = append(file, ",amount"...)
	}
	if figures.CashLeft != nil {
		file = append(file, ",last price,shares to trade (rounded),shares held after (rounded),value after (rounded)"...)
	}
	add := func(values ...float64) {
		for _, value := range values {
			file = strconv.AppendFloat(append(file, ','), value, 'g', tradeDigits, 64)
		}
	}
	for _, trade := range figures.Trades {
		file = append(file, "\r\n"+textCell(trade.Name)...)
		add(trade.From, trade.To, trade.Change)
		if trade.Amount != nil {
			add(*trade.Amount)
		}
		if order := trade.Rounded; order != nil {
			add(order.Price, order.Shares, order.Held, order.Held*order.Price)
		}
	}
	if figures.CashLeft != nil {
		file = append(file, "\r\n(Cash left),,,,,,,"...)
		add(*figures.CashLeft)
	}
	return markedIfNeeded(append(file, "\r\n"...)), nil
}
