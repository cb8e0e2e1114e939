package main

import (
	"context"
	"errors"
	"slices"

	"dashqp/core"
	"dashqp/core/sweep"
)

type frontierCommand struct {
	Input   inputFlags  `embed:""`
	Solver  solverFlags `embed:""`
	Points  int         `placeholder:"N" help:"Points from the least risk to the most return (default: 20)."`
	Returns []share     `placeholder:"R" help:"Target returns to solve at instead, such as 8%,10%,12%."`
	JSON    bool        `help:"Print the points of both frontiers as JSON."`
}

func (*frontierCommand) Help() string {
	return `Each point starts from the answer to the last, and has the whole --time-limit. The column "any k" is the least risk at that target with no limit on k, no counts and no minimum buy.

Examples:

  dashqp frontier examples/prices.csv --k 5
  dashqp frontier examples/prices.csv --k 10 --upper 20% --returns 12%,15%,18% --json`
}

func (c *frontierCommand) Run(ctx context.Context, std streams) error {
	if c.Input.Limits.TargetReturn != nil {
		return errors.New("a frontier sets its own target returns: choose them with --returns, not --target-return")
	}
	dataset, err := c.Input.load(std)
	if err != nil {
		return err
	}
	if mu := dataset.Problem.Mu; dataset.Summary.Format == "problem" && dataset.Meaning.Means == nil && slices.ContainsFunc(mu, func(v float64) bool { return v != 0 }) {
		std.note("note", "Taking the problem file's mu for the mean returns.")
		dataset.Meaning.Means = mu
	}
	if dataset.Problem.MostReturn != nil {
		std.note("note", "A frontier covers every level of risk, so it leaves out the cap.")
	}
	targets := sweep.Targets{Points: c.Points}
	for _, target := range c.Returns {
		targets.Returns = append(targets.Returns, target.value)
		for _, doubt := range target.doubt("--returns", unusualReturn) {
			std.note("warning", doubt.Text)
		}
	}

	var unconstrained []sweep.Point
	columns := []sweepColumn{percentColumn("target", func(p sweep.Point) *float64 { return p.TargetReturn })}
	columns = append(columns, portfolioColumns(dataset.Meaning)...)
	if dataset.Problem.TradeCost == nil {
		columns = append(columns, percentColumn("any k", func(p sweep.Point) *float64 { return provenRiskAt(unconstrained, p.TargetReturn) }))
	} else {
		// The risk with any k is then no floor under the risk with k, so it is not shown.
		std.note("note", "Each point has the least variance plus costs. Its target is before costs.")
	}
	table := newSweepTable(dataset, std, c.JSON, columns)
	s, err := sweep.Frontier(dataset.Problem, dataset.Meaning, targets, c.Solver.options(), func(point sweep.Point) {
		if point.Unconstrained {
			unconstrained = append(unconstrained, point)
		} else {
			table.add(point)
		}
	})
	if err != nil {
		return err
	}
	return table.run(ctx, s, func(best sweep.Point) string {
		return "The best " + estimated(dataset.Meaning.Shrunk(), "Sharpe ratio") + " of these is " +
			spelled("%.3f", best.Figures.Sharpe, 1) + ", at a return of " + spelled("%.3f%%", best.Figures.Return, 100)
	})
}

// provenRiskAt looks a target up on a curve. One that is not there lies below the
// curve's last point, that of least risk.
func provenRiskAt(curve []sweep.Point, target *float64) *float64 {
	for _, point := range curve {
		if point.TargetReturn == nil || target != nil && *point.TargetReturn == *target {
			if point.Status != core.Optimal {
				break
			}
			return riskOf(point)
		}
	}
	return nil
}
