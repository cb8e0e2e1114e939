package main

import (
	"fmt"

	"github.com/alecthomas/kong"
)

// version is package.json's, which build.sh passes to the linker.
var version = "(development)"

const overview = `
Examples:
  dashqp solve examples/prices.csv --k 10 --upper 20%
  dashqp solve examples/houses.csv --target Price --k 5
  dashqp generate --p 100 --k 10 | dashqp solve - --json
  dashqp frontier examples/prices.csv --k 10
  dashqp export examples/prices.csv --k 10 --csv weights.csv

The examples folder comes with the command. Its files are synthetic.
The exit code is 0 with a feasible answer, 1 with none, 2 for bad input, and 3 for a bug in the solver.
`

// printHelp ends the list of commands with examples. Each command's own come from its Help method.
func printHelp(options kong.HelpOptions, ctx *kong.Context) error {
	if err := kong.DefaultHelpPrinter(options, ctx); err != nil || ctx.Selected() != nil {
		return err
	}
	_, err := fmt.Fprint(ctx.Stdout, overview)
	return err
}

func (*solveCommand) Help() string {
	return `Examples:

  dashqp solve examples/problem.json --time-limit 1m --json
  dashqp solve examples/prices.csv --k 10 --upper 20% --min-buy 2%
  dashqp solve examples/prices.csv --k 10 --hold "Bank A" --group "food=Food A,Food B=:10%"
  dashqp solve examples/prices.csv --goal sharpe --risk-free 3% --sectors examples/sectors.csv --per-sector 2
  dashqp solve examples/prices.csv --goal most-return --max-volatility 12%
  dashqp solve examples/prices.csv --current examples/holdings.csv --trade-cost 0.1% --max-turnover 40%
  dashqp solve examples/houses.csv --target Price --k 5`
}

func (*generateCommand) Help() string {
	return `Examples:

  dashqp generate --p 500 --k 25 --kappa 1e6 --seed 7 > problem.json
  dashqp generate --lower 0 | dashqp solve - --method dash`
}
