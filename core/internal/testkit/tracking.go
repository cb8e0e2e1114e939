package testkit

import (
	"math"
	"math/rand/v2"
)

// Tracking is the least mean squared difference between k of p stocks and an index of them
// all, over some periods. The stocks move with a market and with one of five sectors, and
// their sizes are log-normal.
func Tracking(rng *rand.Rand, p, k, periods int) *Case {
	c := LongOnly(rng, p, k)
	clear(c.Specific)
	clear(c.Mu)
	factors := make([][]float64, 6)
	for f := range factors {
		factors[f] = Fill(periods, rng.NormFloat64)
	}
	index, total := make([]float64, periods), 0.0
	for j := range p {
		beta, own, size := 0.5+rng.Float64(), 1+rng.Float64(), math.Exp(rng.NormFloat64())
		c.Loadings[j], total = make([]float64, periods), total+size
		for t := range periods {
			c.Loadings[j][t] = 0.02 * (beta*factors[5][t] + 0.7*factors[j%5][t] + own*rng.NormFloat64())
			index[t] += size * c.Loadings[j][t]
		}
	}
	for _, row := range c.Loadings {
		for t := range row {
			row[t] = (row[t] - index[t]/total) / math.Sqrt(float64(periods))
		}
	}
	return c
}
