package main

import (
	"fmt"
	"math"
	"slices"

	"dashqp/core"
	"dashqp/core/experiment"
)

// paperMeans are the mean objectives that the paper prints for one cell at 600 s.
type paperMeans struct {
	kappa        float64
	p, k         int
	dash, gurobi float64
}

// paperTables holds the paper's Tables 3, 4 and 2, in that order.
var paperTables = []paperMeans{
	{10, 100, 3, -0.0082, -0.0082},
	{10, 100, 5, -0.0099, -0.0099},
	{10, 100, 10, -0.0127, -0.0127},
	{10, 500, 5, -0.0103, -0.0103},
	{10, 500, 25, -0.0234, -0.0196},
	{10, 500, 50, -0.0366, -0.0335},
	{10, 1500, 15, -0.0181, -0.0181},
	{10, 1500, 75, -0.0572, -0.0572},
	{10, 1500, 150, -0.0959, -0.0959},
	{10, 3000, 30, -0.0304, -0.0277},
	{10, 3000, 150, -0.1046, -0.1046},
	{10, 3000, 300, -0.1805, -0.1805},
	{1e3, 100, 3, -0.0608, -0.0610},
	{1e3, 100, 5, -0.0771, -0.0772},
	{1e3, 100, 10, -0.1097, -0.1097},
	{1e3, 500, 5, -0.0646, -0.0648},
	{1e3, 500, 25, -0.1623, -0.1627},
	{1e3, 500, 50, -0.2693, -0.2695},
	{1e3, 1500, 15, -0.1091, -0.1100},
	{1e3, 1500, 75, -0.3645, -0.3651},
	{1e3, 1500, 150, -0.6481, -0.6483},
	{1e3, 3000, 30, -0.1706, -0.1723},
	{1e3, 3000, 150, -0.6508, -0.6505},
	{1e3, 3000, 300, -1.1817, -1.1807},
	{1e6, 100, 3, -0.6993, -1.1311},
	{1e6, 100, 5, -1.4599, -1.7008},
	{1e6, 100, 10, -2.9386, -3.0002},
	{1e6, 500, 5, -0.7632, -0.9585},
	{1e6, 500, 25, -3.3565, -3.5089},
	{1e6, 500, 50, -7.2573, -7.2927},
	{1e6, 1500, 15, -1.2463, -1.2787},
	{1e6, 1500, 75, -6.6966, -7.0469},
	{1e6, 1500, 150, -16.8196, -16.7361},
	{1e6, 3000, 30, -1.4657, -1.4671},
	{1e6, 3000, 150, -11.4288, -10.8723},
	{1e6, 3000, 300, -29.6070, -28.8596},
}

// paperMeansOf is NaN for a cell that the paper does not have.
func paperMeansOf(cell experiment.Cell) paperMeans {
	for _, means := range paperTables {
		if means.kappa == cell.Kappa && means.p == cell.P && means.k == cell.K && cell.Factors == cell.P/10 {
			return means
		}
	}
	return paperMeans{dash: math.NaN(), gurobi: math.NaN()}
}

func isInPaper(cell experiment.Cell) bool { return !math.IsNaN(paperMeansOf(cell).dash) }

// agreement says how far the means at the longest budget lie from the paper's.
func (f *findings) agreement() []statisticsTable {
	budget := slices.Max(f.Budgets)
	lines := [][]string{{"κ", "method", "cells", "median", "worst", "worst cell", "there, ours is"}}
	for _, illConditioned := range []bool{false, true} {
		for _, method := range f.Methods {
			if line := f.distances(method, budget, illConditioned); line != nil {
				lines = append(lines, line)
			}
		}
	}
	if len(lines) == 1 {
		return nil
	}
	return []statisticsTable{{fmt.Sprintf("Distance of the means at %g s from the better of the paper's two, as a share of that one.", budget), lines}}
}

// distances is a line of the agreement, or nil if no cell can be compared.
func (f *findings) distances(method string, budget float64, illConditioned bool) []string {
	var sizes []float64
	var worst experiment.Cell
	largest, cells := 0.0, 0
	for _, cell := range f.Cells {
		if !isInPaper(cell) || (cell.Kappa == 1e6) != illConditioned {
			continue
		}
		cells++
		paper := paperMeansOf(cell)
		lead := core.RelativeGap(min(paper.dash, paper.gurobi), f.value(cell, method, "mean", budget))
		if math.IsNaN(lead) {
			continue
		}
		sizes = append(sizes, math.Abs(lead))
		if math.Abs(lead) >= math.Abs(largest) {
			largest, worst = lead, cell
		}
	}
	if len(sizes) == 0 {
		return nil
	}
	slices.Sort(sizes)
	kappas, side := "10, 1e3", "lower"
	if illConditioned {
		kappas = "1e6"
	}
	if largest < 0 {
		side = "higher"
	}
	median := (sizes[(len(sizes)-1)/2] + sizes[len(sizes)/2]) / 2
	return []string{
		kappas, method, fmt.Sprintf("%d of %d", len(sizes), cells), figure("%.1f%%", median), figure("%.1f%%", math.Abs(largest)),
		fmt.Sprintf("κ = %s, p = %d, k = %d", shortKappa(worst.Kappa), worst.P, worst.K), side,
	}
}
