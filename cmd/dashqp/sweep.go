package main

import (
	"context"
	"fmt"
	"strconv"

	"dashqp/core/data"
	"dashqp/core/sweep"
	"dashqp/internal/verdict"
)

type sweepCommand struct {
	Input  inputFlags  `embed:""`
	Solver solverFlags `embed:""`
	MinK   int         `placeholder:"N" help:"The smallest size (default: 1)."`
	MaxK   int         `placeholder:"N" help:"The largest size (default: twice k, and at least 20)."`
	Step   int         `placeholder:"N" help:"Solve only the multiples of this in between (default: about 30 sizes, and all up to the best of a regression)."`
	NBest  int         `placeholder:"N" help:"Prove the N best answers of each size, in order."`

	Folds       *int `group:"Cross-validation" placeholder:"N" help:"Cross-validate a regression in this many folds, shuffled by --seed. See also --fold-column."`
	ChooseRidge bool `group:"Cross-validation" help:"Cross-validate ridges from 0 to 10 too, and sweep with the best."`

	JSON bool `help:"Print the points as JSON."`
}

func (*sweepCommand) Help() string {
	return `Each size starts from the answer to the last, and has the whole --time-limit.

Examples:

  dashqp sweep examples/prices.csv --max-k 15
  dashqp sweep examples/houses.csv --target Price --time-limit 1s
  dashqp sweep examples/houses.csv --target Price --folds 10`
}

func (c *sweepCommand) Run(ctx context.Context, std streams) error {
	read, limits, err := c.Input.open(std)
	if err != nil {
		return err
	}
	dataset, err := c.Input.pose(read, limits, std)
	if err != nil {
		return err
	}
	sizes := sweep.Range{From: c.MinK, To: c.MaxK, Step: c.Step}
	validation, err := c.crossValidate(ctx, read, limits, sizes, std)
	if err == nil && c.ChooseRidge && validation.Least != nil {
		dataset.Problem, dataset.Meaning, err = data.Limits{Ridge: &validation.Least.Ridge}.Pose(dataset.Problem, dataset.Meaning)
	}
	if err != nil {
		return nameFlag(err)
	}
	if validation != nil && c.Step == 0 {
		// The table needs a row for whichever sizes the folds single out.
		sizes.Step = 1
	}
	table := newSweepTable(dataset, std, c.JSON, sizeColumns(dataset))
	table.useValidation(validation)
	// The folds need only the best of each size.
	c.Solver.nBest = c.NBest
	s, err := sweep.Sizes(dataset.Problem, dataset.Meaning, sizes, c.Solver.options(), table.add)
	if err != nil {
		return err
	}
	return table.run(ctx, s, func(best sweep.Point) string { return fmt.Sprintf("BIC is least at k = %d", best.K) })
}

// criterionWidth fits an AIC or a Cp to two decimals.
const criterionWidth = 10

func sizeColumns(dataset *data.Dataset) []sweepColumn {
	m := dataset.Meaning
	k := sweepColumn{"k", 5, func(p sweep.Point) string { return strconv.Itoa(p.K) }}
	rss := numberColumn("RSS", func(p sweep.Point) *float64 { return p.Figures.RSS })
	if m.Regression != nil && m.Regression.Ridge > 0 {
		return []sweepColumn{k, rss,
			numberColumn("penalty", func(p sweep.Point) *float64 { return p.Figures.Penalty }),
			numberColumn("their sum", func(p sweep.Point) *float64 {
				if p.Objective == nil {
					return nil
				}
				return new(verdict.Value(p.Measure, *p.Objective, p.Figures))
			}),
		}
	}
	if m.Regression != nil {
		return []sweepColumn{k, rss,
			numberColumn("adjusted R²", func(p sweep.Point) *float64 { return p.Figures.AdjustedR2 }),
			numberColumn("BIC", func(p sweep.Point) *float64 { return p.Figures.BIC }),
			{"AIC", criterionWidth, func(p sweep.Point) string { return spelled("%.2f", p.Figures.AIC, 1) }},
			{"Cp", criterionWidth, func(p sweep.Point) string { return spelled("%.2f", p.Figures.Cp, 1) }},
		}
	}
	columns := []sweepColumn{k, numberColumn("objective", func(p sweep.Point) *float64 { return p.Objective })}
	if m.Means != nil && !isPlain(dataset) {
		columns = append(columns, portfolioColumns(m)...)
	}
	return columns
}
