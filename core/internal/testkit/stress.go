package testkit

import (
	"math"
	"math/rand/v2"
	"slices"
)

// StressKinds are the families that strain floating point. Use [Kind.MakeExact].
var StressKinds = []Kind{
	{"condition 1e9", func(c *Case, _ *rand.Rand) { c.Specific = Same(len(c.Mu), 0x1p-27) }},
	{"condition 1e12", nearlySingular},
	{"duplicates", duplicates},
	{"near duplicates", func(c *Case, rng *rand.Rand) { duplicates(c, rng); nearlySingular(c, rng) }},
	{"zero variance", zeroVariance},
	{"no variance at all", func(c *Case, rng *rand.Rand) { rankOne(c, rng); c.Scale(0); c.Mu = Fill(len(c.Mu), rng.NormFloat64) }},
	{"rank 1", rankOne},
	{"wild variances", wildVariances},
	{"wild units", wildUnits},
	{"closed boxes", closedBoxes},
	{"k of 1", func(c *Case, _ *rand.Rand) { c.K = 1 }},
	{"k of p", func(c *Case, rng *rand.Rand) { c.keepFirst(4); c.K = 4; maybe(rankOne, c, rng) }},
	{"unbounded", func(c *Case, rng *rand.Rand) {
		rankOne(c, rng)
		c.Upper, c.Mu = Same(len(c.Mu), math.Inf(1)), Fill(len(c.Mu), rng.NormFloat64)
		maybe(NoBox, c, rng)
	}},
	{"dependent rows", func(c *Case, rng *rand.Rand) {
		c.keepFirst(4)
		maybe(rankOne, c, rng)
		maybe(duplicates, c, rng)
		maybe(func(c *Case, _ *rand.Rand) { clear(c.Mu) }, c, rng)
		DependentRows(c, rng)
	}},
	{"all at once", func(c *Case, rng *rand.Rand) {
		for _, change := range []func(*Case, *rand.Rand){nearlySingular, duplicates, zeroVariance, closedBoxes, Hold, wildUnits} {
			maybe(change, c, rng)
		}
	}},
}

// MakeExact returns the kind's problem for a seed, under one of several boxes and
// budgets. Its numbers have so few digits that Σ is formed without rounding: a
// singular Σ is truly singular, and the dense and factor forms are one problem.
func (k Kind) MakeExact(seed int) *Case {
	rng := Rand(seed)
	c := LongOnly(rng, 4+rng.IntN(3), 2+rng.IntN(2))
	switch rng.IntN(5) {
	case 0:
		Shorting(c, rng)
	case 1:
		NoBox(c, rng)
	case 2:
		c.Rows = nil
		maybe(Shorting, c, rng)
	case 3:
		c.Rows = nil
		NoBox(c, rng)
	}
	for _, values := range append([][]float64{c.Specific, c.Mu}, c.Loadings...) {
		for i, v := range values {
			values[i] = math.Round(v*256) / 256
		}
	}
	k.Change(c, rng)
	return c
}

func (c *Case) keepFirst(p int) {
	c.Loadings, c.Specific, c.Mu, c.Hold = c.Loadings[:p], c.Specific[:p], c.Mu[:p], c.Hold[:p]
	c.Lower, c.Upper, c.MinBuy = c.Lower[:p], c.Upper[:p], c.MinBuy[:p]
	for r := range c.Rows {
		c.Rows[r].Weights = c.Rows[r].Weights[:p]
	}
}

func nearlySingular(c *Case, _ *rand.Rand) { c.Specific = Same(len(c.Mu), 0x1p-37) }

func duplicates(c *Case, rng *rand.Rand) {
	for j := 1; j < len(c.Mu); j += 2 {
		c.Loadings[j], c.Specific[j], c.Specific[j-1] = slices.Clone(c.Loadings[j-1]), 0, 0
		if rng.IntN(4) > 0 {
			c.Mu[j] = c.Mu[j-1]
		}
	}
}

func zeroVariance(c *Case, rng *rand.Rand) {
	for range 2 {
		j := rng.IntN(len(c.Mu))
		clear(c.Loadings[j])
		c.Specific[j], c.Mu[j] = 0, c.Mu[j]*float64(rng.IntN(2))
	}
}

func rankOne(c *Case, _ *rand.Rand) {
	clear(c.Specific)
	for j := range c.Loadings {
		c.Loadings[j] = c.Loadings[j][:1]
	}
}

func closedBoxes(c *Case, rng *rand.Rand) {
	for range rng.IntN(2 * len(c.Mu)) {
		j := rng.IntN(len(c.Mu))
		c.Lower[j], c.Upper[j] = 0, 0
	}
}

// rescale multiplies an item's returns by a factor from 1e-6 to 1e6.
func (c *Case) rescale(j int, rng *rand.Rand) (factor float64) {
	factor = math.Ldexp(1, rng.IntN(41)-20)
	for f := range c.Loadings[j] {
		c.Loadings[j][f] *= factor
	}
	c.Specific[j] *= factor * factor
	c.Mu[j] *= factor
	return factor
}

func wildVariances(c *Case, rng *rand.Rand) {
	for j := range c.Mu {
		c.rescale(j, rng)
	}
}

// wildUnits restates the same problem with each weight in a unit of its own.
func wildUnits(c *Case, rng *rand.Rand) {
	for j := range c.Mu {
		factor := c.rescale(j, rng)
		c.Lower[j], c.Upper[j] = c.Lower[j]/factor, c.Upper[j]/factor
		for _, row := range c.Rows {
			row.Weights[j] *= factor
		}
	}
}
