package experiment

import "dashqp/core"

const (
	// baseline stands where the paper has Gurobi.
	baseline = string(core.Exact)
	// reference finds the items that a filter ought to keep.
	reference = string(core.Auto)

	// These keep every cell, the harder ones of Sensitivity too, within the generator's range.
	maxItems = 3_000
	maxKappa = 1e9
	maxCells = 1_000
)

var (
	solvers     = []string{string(core.Dash), baseline, reference}
	paperKappas = []float64{10, 1e3, 1e6}
)

// preset is a grid whose k and number of factors are percentages of p.
type preset struct {
	p, kPercents, factorPercents []int
	kappas, budgets              []float64
	seeds                        int
	methods                      []string
}

func presetOf(s Settings) (*preset, error) {
	g := &preset{factorPercents: []int{10}, kappas: paperKappas, methods: solvers}
	scale := func(quickP, fullP []int, quickBudgets, fullBudgets []float64, quickSeeds int) {
		if g.p, g.budgets, g.seeds = quickP, quickBudgets, quickSeeds; s.Full {
			g.p, g.budgets, g.seeds = fullP, fullBudgets, 10
		}
	}
	paperSizes := []int{100, 500, 1500, 3000}
	switch s.Name {
	case Comparison:
		g.kPercents = []int{1, 5, 10}
		scale([]int{100, 500}, paperSizes, []float64{0.1, 0.2, 0.5}, []float64{60, 180, 300, 600}, 3)
	case Difficulty:
		g.kPercents, g.factorPercents = []int{3, 5, 10, 25, 50, 75, 90, 95, 97}, []int{10, 20, 30, 40, 50}
		g.methods = []string{baseline}
		scale([]int{100}, []int{100}, []float64{0.4}, []float64{300}, 2)
	case Sensitivity:
		g.kPercents, g.kappas = []int{5}, []float64{1e3}
		scale([]int{600}, []int{3000}, []float64{1}, []float64{1800}, 5)
	case Filter:
		g.kPercents, g.methods = []int{10}, []string{ClosedForm, Envelope, reference}
		scale([]int{100, 300, 1000}, paperSizes, []float64{1}, []float64{60}, 5)
	default:
		return nil, refuse("name", "must be comparison, difficulty, sensitivity or filter, not %q", s.Name)
	}
	return g, nil
}

// cells crosses the lists of s with the preset's, and gives each cell the paper's box.
func (g *preset) cells(s Settings) (cells []Cell, err error) {
	for _, kappa := range either(s.Kappa, g.kappas) {
		for _, p := range either(s.P, g.p) {
			for _, k := range either(s.K, sharesOf(p, g.kPercents, 3)) {
				for _, factors := range either(s.Factors, sharesOf(p, g.factorPercents, 1)) {
					cell := Cell{P: p, K: k, Factors: factors, Kappa: kappa, Lower: -0.3, Upper: 1}
					if err := cell.check(); err != nil {
						return nil, err
					}
					if cells = append(cells, cell); len(cells) > maxCells {
						return nil, refuse("p", "with k, kappa and factors, would make more than %d cells", maxCells)
					}
				}
			}
		}
	}
	if s.Name != Sensitivity {
		return cells, nil
	}
	if len(cells) > 1 {
		return nil, refuse("p", "and k, kappa and factors describe the base case, so each takes a single value")
	}
	return harderCases(cells[0]), nil
}

func sharesOf(p int, percents []int, least int) []int {
	var counts []int
	for _, percent := range percents {
		counts = append(counts, max(least, p*percent/100))
	}
	return either(counts, nil)
}

func (c *Cell) check() error {
	switch {
	case c.P < 4 || c.P > maxItems:
		return refuse("p", "must be from 4 to %d, not %d", maxItems, c.P)
	case c.K < 1 || c.K >= c.P:
		return refuse("k", "must be at least 1 and less than p = %d, not %d", c.P, c.K)
	case c.Factors < 1 || c.Factors > c.P/2:
		return refuse("factors", "must be from 1 to half of p = %d, not %d", c.P, c.Factors)
	case !(c.Kappa >= 1 && c.Kappa <= maxKappa):
		return refuse("kappa", "must be from 1 to %g, not %g", maxKappa, c.Kappa)
	}
	return nil
}

// harderCases changes one thing at a time. Of the three, the paper states only its box.
func harderCases(base Cell) []Cell {
	box, kappa, size := base, base, base
	base.Case, box.Case, kappa.Case, size.Case = "base", "box", "kappa", "size"
	box.Lower, box.Upper = -2, 2
	kappa.Kappa *= 1000
	size.P, size.K, size.Factors = base.P*5/3, base.K*5/3, base.Factors*5/3
	return []Cell{base, box, kappa, size}
}
