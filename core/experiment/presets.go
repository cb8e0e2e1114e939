package experiment

import (
	"fmt"
	"slices"

	"dashqp/core"
)

const (
	// baseline stands where the paper has Gurobi.
	baseline = string(core.Exact)
	// reference finds the items that a filter ought to keep.
	reference = string(core.Auto)
)

var (
	solvers     = []string{string(core.Dash), baseline, reference}
	paperSizes  = []int{100, 500, 1500, 3000}
	paperKappas = []float64{10, 1e3, 1e6}
)

// preset is a grid whose k and number of factors are percentages of p.
type preset struct {
	name                      string
	kPercents, factorPercents []int
	kappas                    []float64
	methods                   []string
	quick, full               extent
}

type extent struct {
	p       []int
	budgets []float64
	seeds   int
}

var presets = []preset{{
	name: Comparison, kPercents: []int{1, 5, 10}, factorPercents: []int{10}, kappas: paperKappas, methods: solvers,
	quick: extent{[]int{100, 500}, []float64{0.1, 0.2, 0.5}, 3},
	full:  extent{paperSizes, []float64{60, 180, 300, 600}, 10},
}, {
	name: Difficulty, kPercents: []int{3, 5, 10, 25, 50, 75, 90, 95, 97}, factorPercents: []int{10, 20, 30, 40, 50},
	kappas: paperKappas, methods: []string{baseline},
	quick: extent{[]int{100}, []float64{0.3}, 2},
	full:  extent{[]int{100}, []float64{300}, 10},
}, {
	name: Sensitivity, kPercents: []int{5}, factorPercents: []int{10}, kappas: []float64{1e3}, methods: solvers,
	quick: extent{[]int{600}, []float64{1}, 5},
	full:  extent{[]int{3000}, []float64{1800}, 10},
}, {
	name: Filter, kPercents: []int{10}, factorPercents: []int{10}, kappas: paperKappas, methods: []string{ClosedForm, Envelope, reference},
	quick: extent{[]int{100, 300, 1000}, []float64{1}, 5},
	full:  extent{paperSizes, []float64{60}, 10},
}}

// addCells crosses the lists of s with the preset's, and gives each cell the paper's box.
func (p *Plan) addCells(s *Settings, g *preset, sizes []int) (field, reason string) {
	cell := &Cell{Lower: paperLower, Upper: paperUpper}
	for _, cell.Kappa = range either(s.Kappa, g.kappas) {
		for _, cell.P = range sizes {
			for _, cell.K = range either(s.K, sharesOf(cell.P, g.kPercents, 3)) {
				for _, cell.Factors = range either(s.Factors, sharesOf(cell.P, g.factorPercents, 1)) {
					field, reason = p.add(cell)
					if field != "" {
						return field, reason
					}
				}
			}
		}
	}
	if p.Name == Sensitivity {
		p.Cells = harderCases(&p.Cells[0])
	}
	return "", ""
}

func sharesOf(p int, percents []int, least int) []int {
	counts := make([]int, len(percents))
	for i, percent := range percents {
		counts[i] = max(least, p*percent/100)
	}
	return counts
}

// add appends a cell that is new and within the limits of a plan.
func (p *Plan) add(c *Cell) (field, reason string) {
	switch {
	case c.P < minP || c.P > maxP:
		return "p", fmt.Sprintf("must be from %d to %d", minP, maxP)
	case c.K < 1 || c.K >= c.P:
		return "k", "must be at least 1, and less than every p"
	case c.Factors < 1 || c.Factors > c.P/2:
		return "factors", "must be at least 1, and at most half of every p"
	case !(c.Kappa >= 1 && c.Kappa <= maxKappa):
		return "kappa", "must be from 1 to 1e9"
	case slices.Contains(p.Cells, *c):
		return "", ""
	case p.Name == Sensitivity && len(p.Cells) == 1:
		return "grid", "must have one p, k, kappa and number of factors: those of the base case"
	case len(p.Cells) == maxCells:
		return "grid", fmt.Sprintf("must have at most %d cells", maxCells)
	}
	p.Cells = append(p.Cells, *c)
	return "", ""
}

// harderCases changes one thing at a time. Of the three, the paper states only its box.
func harderCases(base *Cell) []Cell {
	cells := make([]Cell, 4)
	for i, name := range []string{"base", "box", "kappa", "size"} {
		cells[i] = *base
		cells[i].Case = name
	}
	box, kappa, size := &cells[1], &cells[2], &cells[3]
	box.Lower, box.Upper = -harderBound, harderBound
	kappa.Kappa *= harderKappaFactor
	size.P, size.K, size.Factors = base.P*5/3, base.K*5/3, base.Factors*5/3
	return cells
}
