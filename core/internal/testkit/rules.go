package testkit

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/lapack/gonum"

	"dashqp/core/internal/model"
)

// Ruled is a case with counts, trades, a cap on gross exposure, the Sharpe ratio or a cap on risk.
type Ruled struct {
	*Case
	Counts                []Count
	Current, TradeCost    []float64
	MaxTurnover, MaxGross float64
	Sharpe                bool
	RiskFree              float64
	// MaxVariance, if it is above 0, asks for the most return. It caps the variance against Index, which is a portfolio or nil.
	MaxVariance float64
	Index       []float64
}

// Count requires from Min to Max of Items to have a weight.
type Count struct {
	Items    []int
	Min, Max int
}

// Rule is a family of such cases.
type Rule struct {
	Name   string
	Change func(*Ruled, *rand.Rand)
}

// Rules are each rule alone, and all of them mixed.
var Rules = []Rule{
	{"no rule", func(*Ruled, *rand.Rand) {}},
	{"counts", mostCounts},
	{"least counts", leastCounts},
	{"gross exposure", grossExposure},
	{"turnover", turnover},
	{"costs", tradeCosts},
	{"a mix", func(c *Ruled, rng *rand.Rand) {
		for _, change := range []func(*Ruled, *rand.Rand){mostCounts, leastCounts, grossExposure, turnover, tradeCosts} {
			if rng.IntN(2) == 0 {
				change(c, rng)
			}
		}
	}},
}

// Make returns the rule's case for a seed, with some of the plainer limits too.
func (r Rule) Make(seed int) *Ruled {
	rng := Rand(seed)
	p := 4 + rng.IntN(3)
	c := &Ruled{Case: LongOnly(rng, p, 2+rng.IntN(2)), Current: Same(p, 0), TradeCost: Same(p, 0), MaxTurnover: math.Inf(1), MaxGross: math.Inf(1)}
	for _, change := range []func(*Case, *rand.Rand){Shorting, MinimumBuy, Hold, Exclude, func(c *Case, _ *rand.Rand) { c.Upper = Same(p, 0.6) }} {
		if rng.IntN(4) == 0 {
			change(c.Case, rng)
		}
	}
	sum := 0.0
	for j := range p {
		c.Current[j] = float64(rng.IntN(2)) * (rng.Float64() + c.Lower[j])
		sum += math.Abs(c.Current[j])
	}
	for j := range p {
		c.Current[j] /= max(sum, 0.5)
	}
	r.Change(c, rng)
	return c
}

func someItems(c *Ruled, rng *rand.Rand) []int {
	return rng.Perm(len(c.Mu))[:2+rng.IntN(len(c.Mu)-1)]
}

func mostCounts(c *Ruled, rng *rand.Rand) {
	for range 1 + rng.IntN(3) {
		c.Counts = append(c.Counts, Count{someItems(c, rng), 0, 1 + rng.IntN(4)/3})
	}
}

func leastCounts(c *Ruled, rng *rand.Rand) {
	c.MinBuy = Fill(len(c.Mu), func() float64 { return 0.05 + 0.25*rng.Float64() })
	for range 1 + rng.IntN(2) {
		least := 1 + rng.IntN(2)
		c.Counts = append(c.Counts, Count{someItems(c, rng), least, least + rng.IntN(3)})
	}
}

func grossExposure(c *Ruled, rng *rand.Rand) {
	maybe(NoBox, c.Case, rng)
	maybe(Shorting, c.Case, rng)
	c.MaxGross = 0.97 + 0.4*rng.Float64()
}

func turnover(c *Ruled, rng *rand.Rand) { c.MaxTurnover = 0.2 + 1.3*rng.Float64() }

func tradeCosts(c *Ruled, rng *rand.Rand) {
	c.TradeCost = Fill(len(c.Mu), func() float64 { return 0.5 * rng.Float64() })
}

// Value is the objective at x: +Inf for a Sharpe ratio that is not above 0.
func (c *Ruled) Value(x []float64) float64 {
	reward := dot(c.Mu, x)
	variance := c.Objective(x) + reward
	for j, z := range x {
		reward -= c.TradeCost[j] * math.Abs(z-c.Current[j])
	}
	switch {
	case c.MaxVariance > 0:
		return -reward
	case !c.Sharpe:
		return variance - reward
	case reward > c.RiskFree:
		return -(reward - c.RiskFree) / math.Sqrt(max(0, variance))
	}
	return math.Inf(1)
}

// Allows reports whether x meets every limit to within tolerance.
func (c *Ruled) Allows(x []float64, tolerance float64) bool {
	traded, gross := 0.0, 0.0
	for j, z := range x {
		traded, gross = traded+math.Abs(z-c.Current[j]), gross+math.Abs(z)
	}
	for _, count := range c.Counts {
		held := len(slices.DeleteFunc(slices.Clone(count.Items), func(j int) bool { return x[j] == 0 }))
		if held < count.Min || held > count.Max {
			return false
		}
	}
	if c.MaxVariance > 0 && !(c.CappedVariance(x) <= c.MaxVariance*(1+tolerance)) {
		return false
	}
	return traded <= c.MaxTurnover+tolerance && gross <= c.MaxGross+tolerance && c.Feasible(x, tolerance)
}

// CappedVariance is that of x less the index.
func (c *Ruled) CappedVariance(x []float64) float64 {
	active := slices.Clone(x)
	for j, z := range c.Index {
		active[j] -= z
	}
	return c.variance(active)
}

func (c *Ruled) variance(x []float64) (sum float64) {
	for j, row := range c.Sigma() {
		sum += x[j] * dot(row, x)
	}
	return sum
}

// Least is the optimum, or +Inf. A Sharpe ratio with no risk is huge, or −Inf.
//
// It tries every face: each weight on a bound or a kink, or inside a stretch between
// two of them, where the caps and the costs are linear; and each row slack or on a side.
func (c *Ruled) Least() float64 {
	p := len(c.Mu)
	f := ruledFaces{Ruled: c, sigma: c.Sigma(), x: make([]float64, p), inside: make([]float64, p), least: math.Inf(1)}
	f.placeItem(0, c.K, nil)
	return f.least
}

type ruledFaces struct {
	*Ruled
	sigma [][]float64
	// x has the fixed weights, and inside a point of each weight's stretch.
	x, inside []float64
	least     float64
}

func (f *ruledFaces) placeItem(j, left int, free []int) {
	if j == len(f.x) {
		f.placeRow(f.linearRows(), free, nil)
		return
	}
	f.x[j], f.inside[j] = 0, 0
	f.placeItem(j+1, left, free)
	if left == 0 {
		return
	}
	points := []float64{closed(f.Lower[j], 10), -f.MinBuy[j], 0, f.MinBuy[j], f.Current[j], closed(f.Upper[j], 10)}
	points = slices.DeleteFunc(points, func(z float64) bool { return z < f.Lower[j] || z > f.Upper[j] })
	slices.Sort(points)
	points = slices.Compact(points)
	for i, z := range points {
		if z != 0 && math.Abs(z) >= f.MinBuy[j] {
			f.x[j], f.inside[j] = z, z
			f.placeItem(j+1, left-1, free)
		}
		if i > 0 && math.Abs(z+points[i-1])/2 >= f.MinBuy[j] {
			f.x[j], f.inside[j] = 0, (z+points[i-1])/2
			f.placeItem(j+1, left-1, append(free, j))
		}
	}
}

// closed puts an open side of a box at the given distance.
func closed(side, distance float64) float64 {
	if math.IsInf(side, 0) {
		return math.Copysign(distance, side)
	}
	return side
}

// LeastWithin is [Ruled.Least] with every open side of the box at the given distance.
// A best value that is not reached, or that has no limit, shows as a change with the distance.
func (c *Ruled) LeastWithin(distance float64) float64 {
	boxed, plain := *c, *c.Case
	boxed.Case, plain.Lower, plain.Upper = &plain, nil, nil
	for j := range c.Mu {
		plain.Lower, plain.Upper = append(plain.Lower, closed(c.Lower[j], distance)), append(plain.Upper, closed(c.Upper[j], distance))
	}
	return boxed.Least()
}

// signs are the slopes of |x − about| on the present stretches.
func (f *ruledFaces) signs(about []float64) []float64 {
	signs := make([]float64, len(about))
	for j, z := range f.inside {
		signs[j] = math.Copysign(1, z-about[j])
	}
	return signs
}

func (f *ruledFaces) linearRows() []Row {
	trade := f.signs(f.Current)
	return append(slices.Clone(f.Rows), Row{trade, math.Inf(-1), f.MaxTurnover + dot(trade, f.Current)},
		Row{f.signs(make([]float64, len(trade))), math.Inf(-1), f.MaxGross})
}

func (f *ruledFaces) placeRow(rows []Row, free []int, active []equation) {
	if len(rows) == 0 || len(active) == len(free) {
		f.solveFace(free, active)
		return
	}
	f.placeRow(rows[1:], free, active)
	for _, side := range slices.Compact([]float64{rows[0].Min, rows[0].Max}) {
		if !math.IsInf(side, 0) {
			f.placeRow(rows[1:], free, append(active, equation{rows[0].Weights, side}))
		}
	}
}

// solveFace finds the face's minimiser of v − W·reward as base + W·slope. The plain
// objective has W = 1. The best ratio has W = 2v/e, which works out as 2v/e at base.
// Under a cap the variance is that at base plus W² times that of slope, which gives W.
func (f *ruledFaces) solveFace(free []int, active []equation) {
	n, reward, constant := len(free)+len(active), slices.Clone(f.Mu), -f.RiskFree
	for j, sign := range f.signs(f.Current) {
		reward[j] -= sign * f.TradeCost[j]
		constant += sign * f.TradeCost[j] * f.Current[j]
	}
	kkt, sides := make([]float64, n*n), make([]float64, 2*n)
	for i, j := range free {
		sides[2*i], sides[2*i+1] = -2*dot(f.sigma[j], f.x), reward[j]
		if f.Index != nil {
			sides[2*i] += 2 * dot(f.sigma[j], f.Index)
		}
		for c, other := range free {
			kkt[i*n+c] = 2 * f.sigma[j][other]
		}
		for r, row := range active {
			kkt[i*n+len(free)+r], kkt[(len(free)+r)*n+i] = row.weights[j], row.weights[j]
		}
	}
	for r, row := range active {
		sides[2*(len(free)+r)] = row.side - dot(row.weights, f.x)
	}
	if n > 0 {
		var lapack gonum.Implementation
		pivots := make([]int, n)
		if !lapack.Dgetrf(n, n, kkt, n, pivots) {
			return
		}
		lapack.Dgetrs(blas.NoTrans, n, 2, kkt, n, pivots, sides, 2)
	}
	x, weight := slices.Clone(f.x), 1.0
	for i, j := range free {
		x[j] = sides[2*i]
	}
	if f.Sharpe && len(active) < len(free) {
		weight = 2 * (f.Objective(x) + dot(f.Mu, x)) / (dot(reward, x) + constant)
	}
	if f.MaxVariance > 0 {
		// Where the reward is the same all over the face, base is as good as any point.
		f.try(x)
		slope := make([]float64, len(x))
		for i, j := range free {
			slope[j] = sides[2*i+1]
		}
		weight = math.Sqrt((f.MaxVariance - f.CappedVariance(x)) / f.variance(slope))
	}
	for i, j := range free {
		x[j] += weight * sides[2*i+1]
	}
	f.try(x)
}

func (f *ruledFaces) try(x []float64) {
	if f.Allows(x, 1e-11) {
		f.least = min(f.least, f.Value(x))
	}
}

// Model is the case in the solver's form, for any goal but the Sharpe ratio. No held
// item may be in a count.
func (c *Ruled) Model() *model.Model {
	m := c.Case.Model()
	m.Current, m.TradeCost = c.Current, c.TradeCost
	sold := 0.0
	for j, current := range c.Current {
		sold += math.Abs(current)
		m.Offset += c.TradeCost[j] * math.Abs(current)
	}
	if !math.IsInf(c.MaxTurnover, 1) {
		m.MaxExtraTrade = new(c.MaxTurnover - sold)
	}
	if !math.IsInf(c.MaxGross, 1) {
		m.MaxGross = &c.MaxGross
	}
	for _, count := range c.Counts {
		m.Counts = append(m.Counts, model.Count{Items: slices.Sorted(slices.Values(count.Items)), Min: count.Min, Max: count.Max})
	}
	m.Prepare()
	return m
}
