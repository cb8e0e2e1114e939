package main

import (
	"context"
	"fmt"
	"strconv"

	"dashqp/core/data"
	"dashqp/core/sweep"
)

type sweepCommand struct {
	Input  inputFlags  `embed:""`
	Solver solverFlags `embed:""`
	MinK   int         `placeholder:"N" help:"The smallest size (default: 1)."`
	MaxK   int         `placeholder:"N" help:"The largest size (default: twice k, and at least 20)."`
	Step   int         `placeholder:"N" help:"Solve only the multiples of this in between (default: about 30 sizes at most)."`
	NBest  int         `placeholder:"N" help:"Prove the N best answers of each size, in order."`
	JSON   bool        `help:"Print the points as JSON."`
}

func (*sweepCommand) Help() string {
	return `Each size starts from the answer to the last, and has the whole --time-limit.

Examples:

  dashqp sweep examples/prices.csv --max-k 15
  dashqp sweep examples/houses.csv --target Price --time-limit 1s`
}

func (c *sweepCommand) Run(ctx context.Context, std streams) error {
	dataset, err := c.Input.load(std)
	if err != nil {
		return err
	}
	table := newSweepTable(dataset, std, c.JSON, sizeColumns(dataset.Meaning))
	c.Solver.nBest = c.NBest
	sizes := sweep.Range{From: c.MinK, To: c.MaxK, Step: c.Step}
	s, err := sweep.Sizes(dataset.Problem, dataset.Meaning, sizes, c.Solver.options(), table.add)
	if err != nil {
		return err
	}
	return table.run(ctx, s, func(best sweep.Point) string { return fmt.Sprintf("BIC is least at k = %d", best.K) })
}

func sizeColumns(m data.Meaning) []sweepColumn {
	k := sweepColumn{"k", 5, func(p sweep.Point) string { return strconv.Itoa(p.K) }}
	if m.Regression != nil {
		return []sweepColumn{k,
			numberColumn("RSS", func(p sweep.Point) *float64 { return p.Figures.RSS }),
			numberColumn("adjusted R²", func(p sweep.Point) *float64 { return p.Figures.AdjustedR2 }),
			numberColumn("BIC", func(p sweep.Point) *float64 { return p.Figures.BIC }),
		}
	}
	columns := []sweepColumn{k, numberColumn("objective", func(p sweep.Point) *float64 { return p.Objective })}
	if m.Means != nil {
		columns = append(columns, portfolioColumns(m)...)
	}
	return columns
}
