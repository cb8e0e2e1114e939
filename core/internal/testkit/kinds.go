package testkit

import (
	"math"
	"math/rand/v2"
	"slices"

	"dashqp/core/internal/linalg"
)

// Kind is a family of problems, made by changing a long-only one.
type Kind struct {
	Name   string
	Change func(*Case, *rand.Rand)
}

// Make returns the kind's problem for a seed, small enough to enumerate.
func (k Kind) Make(seed int) *Case {
	rng := Rand(seed)
	c := LongOnly(rng, 4+rng.IntN(5), 1+rng.IntN(4))
	k.Change(c, rng)
	return c
}

// Kinds are the families with a box and at most a budget.
var Kinds = []Kind{
	{"long only", func(*Case, *rand.Rand) {}},
	{"shorting", Shorting},
	{"tight box", func(c *Case, rng *rand.Rand) { c.Upper = Same(len(c.Mu), 1/float64(1+rng.IntN(c.K))) }},
	{"no budget", func(c *Case, rng *rand.Rand) { Shorting(c, rng); c.Rows = nil }},
	{"no box", NoBox},
	{"regression", Regression},
	{"singular", func(c *Case, rng *rand.Rand) { maybe(Shorting, c, rng); Singular(c, rng) }},
	{"singular regression", func(c *Case, rng *rand.Rand) { Singular(c, rng); Regression(c, rng) }},
	{"ties", func(c *Case, rng *rand.Rand) { maybe(Shorting, c, rng); Ties(c, rng) }},
	{"condition 1e6", func(c *Case, rng *rand.Rand) { Shorting(c, rng); c.Specific = Same(len(c.Mu), 1e-5) }},
	{"scaled by 1e-8", func(c *Case, rng *rand.Rand) { maybe(Shorting, c, rng); c.Scale(1e-8) }},
	{"scaled by 1e8", func(c *Case, rng *rand.Rand) { maybe(Shorting, c, rng); c.Scale(1e8) }},
}

// LimitKinds are the families with further limits. Many cases are infeasible.
var LimitKinds = []Kind{
	{"minimum buy", MinimumBuy},
	{"minimum buy with shorting", func(c *Case, rng *rand.Rand) { Shorting(c, rng); MinimumBuy(c, rng) }},
	{"hold", Hold},
	{"exclude", Exclude},
	{"own bounds", OwnBounds},
	{"rows", Rows},
	{"dependent rows", func(c *Case, rng *rand.Rand) { maybe(Shorting, c, rng); maybe(Singular, c, rng); DependentRows(c, rng) }},
	{"mixed", func(c *Case, rng *rand.Rand) {
		for _, change := range []func(*Case, *rand.Rand){Shorting, OwnBounds, Singular, MinimumBuy, Hold, Exclude, Rows} {
			maybe(change, c, rng)
		}
	}},
}

func maybe(change func(*Case, *rand.Rand), c *Case, rng *rand.Rand) {
	if rng.IntN(2) == 0 {
		change(c, rng)
	}
}

// Shorting gives the case the paper's box.
func Shorting(c *Case, _ *rand.Rand) { c.Lower = Same(len(c.Mu), -0.3) }

// NoBox removes the bounds.
func NoBox(c *Case, _ *rand.Rand) {
	c.Lower, c.Upper = Same(len(c.Mu), math.Inf(-1)), Same(len(c.Mu), math.Inf(1))
}

// Regression makes the case a least-squares fit, which always has a minimum.
func Regression(c *Case, rng *rand.Rand) {
	NoBox(c, rng)
	c.Rows = nil
	target := Fill(len(c.Loadings[0]), rng.NormFloat64)
	for j, row := range c.Loadings {
		c.Mu[j] = 2*linalg.Dot(row, target) + math.Sqrt(c.Specific[j])*rng.NormFloat64()
	}
}

// Singular leaves Σ with a rank of at most 3.
func Singular(c *Case, rng *rand.Rand) {
	clear(c.Specific)
	rank := min(len(c.Loadings[0]), 1+rng.IntN(3))
	for j := range c.Loadings {
		c.Loadings[j] = c.Loadings[j][:rank]
	}
}

// Ties makes some items copies of others, as twins or as true duplicates.
func Ties(c *Case, rng *rand.Rand) {
	specific := float64(rng.IntN(2))
	for j := 1; j < len(c.Mu); j += 2 {
		c.Loadings[j], c.Mu[j] = slices.Clone(c.Loadings[j-1]), c.Mu[j-1]
		c.Specific[j], c.Specific[j-1] = specific, specific
	}
}

// Scale multiplies the objective by a factor.
func (c *Case) Scale(factor float64) {
	for _, row := range c.Loadings {
		linalg.Scale(math.Sqrt(factor), row)
	}
	linalg.Scale(factor, c.Specific)
	linalg.Scale(factor, c.Mu)
}

// MinimumBuy gives each item a least size. It also lowers k to keep the
// enumeration short.
func MinimumBuy(c *Case, rng *rand.Rand) {
	c.K = min(c.K, 3)
	c.MinBuy = Fill(len(c.Mu), func() float64 { return 0.5 * rng.Float64() })
}

// Hold requires one or two items.
func Hold(c *Case, rng *rand.Rand) {
	c.Hold[0], c.Hold[1] = true, rng.IntN(2) == 0
}

// Exclude forbids the last item and perhaps another.
func Exclude(c *Case, rng *rand.Rand) {
	for _, j := range []int{len(c.Mu) - 1, 2 + rng.IntN(len(c.Mu)-2)} {
		c.Lower[j], c.Upper[j] = 0, 0
	}
}

// OwnBounds gives each item a box of its own.
func OwnBounds(c *Case, rng *rand.Rand) {
	c.Lower = Fill(len(c.Mu), func() float64 { return -0.5 * rng.Float64() * float64(rng.IntN(2)) })
	c.Upper = Fill(len(c.Mu), func() float64 { return 0.1 + rng.Float64() })
}

// Rows adds a target on a random score, and often a floor and a cap on a group.
func Rows(c *Case, rng *rand.Rand) {
	c.K = min(c.K, 3)
	p := len(c.Mu)
	target := Row{Fill(p, rng.NormFloat64), rng.NormFloat64(), math.Inf(1)}
	if rng.IntN(4) == 0 {
		target.Max = target.Min
	}
	c.Rows = append(c.Rows, target)
	if rng.IntN(3) > 0 {
		floor := 0.2 * float64(rng.IntN(3))
		c.Rows = append(c.Rows, Row{Fill(p, func() float64 { return float64(rng.IntN(2)) }), floor, floor + 0.3})
	}
}

// DependentRows repeats the first row, or splits it between two groups, and often
// adds a floor on a score. Sides are eighths, so that the rows agree exactly.
func DependentRows(c *Case, rng *rand.Rand) {
	c.K = min(c.K, 3)
	p := len(c.Mu)
	c.Rows = []Row{{Same(p, 1), 1, 1}}
	group, rest := Fill(p, func() float64 { return float64(rng.IntN(2)) }), Same(p, 1)
	linalg.Axpy(-1, group, rest)
	share := float64(1+rng.IntN(7)) / 8
	c.Rows = append(c.Rows, [][]Row{
		{{Same(p, 1), 1, 1}},
		{{Same(p, 3), 3, 4}},
		{{group, share, share}, {rest, 1 - share, 1 - share}},
		{{group, share, math.Inf(1)}, {rest, 1 - share, math.Inf(1)}},
	}[rng.IntN(4)]...)
	if rng.IntN(2) == 0 {
		c.Rows = append(c.Rows, Row{Fill(p, func() float64 { return float64(rng.IntN(9)) / 8 }), 0.375, math.Inf(1)})
	}
}
