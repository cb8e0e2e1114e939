package testkit

import (
	"math"
	"math/rand/v2"
	"slices"
)

// MinimumBuys is the least risk of p nearly independent items, with a floor on the return. There is
// no limit on their number, but the minimum buys leave room for only about holdings of them.
func MinimumBuys(rng *rand.Rand, p, holdings int) *Case {
	c := LongOnly(rng, p, p)
	clear(c.Mu)
	for j := range p {
		c.Loadings[j] = Fill(p, func() float64 { return 0.2 * rng.NormFloat64() / math.Sqrt(float64(p)) })
		c.Specific[j], c.MinBuy[j] = 1+rng.Float64(), (0.9+0.6*rng.Float64())/float64(holdings)
	}
	c.Rows = append(c.Rows, Row{Fill(p, rng.Float64), 0.6, math.Inf(1)})
	return c
}

// Floor is the least risk of k of p stocks over some periods, with a floor on the return that binds.
// A few stocks have far more risk and return than the rest.
func Floor(rng *rand.Rand, p, k, periods int) *Case {
	c := LongOnly(rng, p, k)
	clear(c.Specific)
	clear(c.Mu)
	market, returns := Fill(periods, rng.NormFloat64), make([]float64, p)
	for j := range p {
		size := math.Exp(0.7 * rng.NormFloat64())
		returns[j], c.Loadings[j] = size*(0.5+rng.Float64()), make([]float64, periods)
		for t := range periods {
			c.Loadings[j][t] = size * (0.3*market[t] + rng.NormFloat64()) / math.Sqrt(float64(periods))
		}
	}
	c.Rows = append(c.Rows, Row{returns, slices.Sorted(slices.Values(returns))[4*p/5], math.Inf(1)})
	return c
}
