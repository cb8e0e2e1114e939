package main

import (
	"fmt"

	"github.com/alecthomas/kong"
)

// version is package.json's, which build.sh passes to the linker.
var version = "(development)"

const overview = `
Examples:
  dashqp solve prices.csv --k 10 --upper 20%
  dashqp solve houses.csv --target price --k 5
  dashqp generate --p 100 --k 10 | dashqp solve - --json
  dashqp frontier prices.csv --k 10
  dashqp export prices.csv --k 10 --csv weights.csv

The exit code is 0 with a feasible answer, 1 with none, and 2 for bad input.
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

  dashqp solve problem.json --time-limit 1m --json
  dashqp solve prices.csv --k 10 --upper 20% --min-buy 2%
  dashqp solve prices.csv --k 10 --hold AAPL --group tech=AAPL,MSFT=:30%
  dashqp solve prices.csv --goal sharpe --risk-free 3% --sectors sectors.csv --per-sector 2
  dashqp solve prices.csv --current holdings.csv --trade-cost 0.1% --max-turnover 40%
  dashqp solve houses.csv --target price --k 5`
}

func (*generateCommand) Help() string {
	return `Examples:

  dashqp generate --p 500 --k 25 --kappa 1e6 --seed 7 > problem.json
  dashqp generate --lower 0 | dashqp solve - --method dash`
}
