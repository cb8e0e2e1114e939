// Command dashqp picks the best k of p items at a terminal.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/alecthomas/kong"

	"dashqp/core"
)

const (
	exitOK       = 0
	exitNoAnswer = 1
	exitBadInput = 2
	exitFault    = 3
)

// errNoAnswer ends a solve whose result, already printed, has no weights.
var errNoAnswer = errors.New("no feasible answer")

type commandLine struct {
	Version kong.VersionFlag `help:"Print the version."`

	Solve      solveCommand      `cmd:"" help:"Pick the best k assets or predictors from a table, a workbook or a problem file."`
	Explain    explainCommand    `cmd:"" help:"Solve, and say what each rule costs and why each item is in or out."`
	Inspect    inspectCommand    `cmd:"" help:"Show how a file is understood, without solving it."`
	Sweep      sweepCommand      `cmd:"" help:"Solve for each size k, to see what one more item is worth."`
	Frontier   frontierCommand   `cmd:"" help:"Trace the efficient frontier of k assets, beside the unconstrained one."`
	Backtest   backtestCommand   `cmd:"" help:"Run a walk-forward test: fit on a window of a history, hold, and move on."`
	Predict    predictCommand    `cmd:"" help:"Fit the best k predictors on one table, and predict the rows of another."`
	Export     exportCommand     `cmd:"" help:"Write the weights, the result, the problem, a certificate, or a model for Gurobi, CPLEX or SCIP."`
	Verify     verifyCommand     `cmd:"" help:"Check a certificate against its problem, in exact arithmetic."`
	Generate   generateCommand   `cmd:"" help:"Write a synthetic factor-model problem to standard output."`
	Experiment experimentCommand `cmd:"" help:"Repeat one of the paper's experiments."`
}

// streams are the standard streams, which tests replace.
type streams struct {
	in       io.Reader
	out, err io.Writer
}

// note writes a line to standard error. Nothing is left to tell if that fails.
func (s streams) note(label, message string) {
	_, _ = fmt.Fprintf(s.err, "%s: %s\n", label, harmless(message))
}

func main() {
	os.Exit(run(context.Background(), os.Args[1:], streams{os.Stdin, os.Stdout, os.Stderr}))
}

// run carries out one command line and returns its exit code.
func run(ctx context.Context, args []string, std streams) int {
	helped := false
	parser := kong.Must(&commandLine{},
		kong.Name("dashqp"),
		kong.Description("Pick the best k of p items: minimise x'Σx − mu'x with at most k non-zero weights."),
		kong.Vars{"version": "dashqp " + version},
		kong.Help(printHelp),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}),
		kong.Writers(std.out, std.err),
		kong.Exit(func(int) { helped = true }),
		kong.WithHyphenPrefixedParameters(true), // For --lower -0.3.
		kong.BindTo(ctx, (*context.Context)(nil)),
		kong.Bind(std),
		kong.NamedMapper("share", kong.MapperFunc(decodeShare)),
	)
	command, err := parser.Parse(args)
	if helped {
		return exitOK
	}
	if err != nil {
		std.note("dashqp", err.Error()+" (see dashqp --help)")
		return exitBadInput
	}
	err = command.Run()
	switch {
	case err == nil:
		return exitOK
	case errors.Is(err, errNoAnswer) || errors.Is(err, errNotProven):
		return exitNoAnswer
	case errors.Is(err, core.ErrFault):
		std.note("dashqp", err.Error())
		return exitFault
	default:
		std.note("dashqp", err.Error())
		if fault, ok := errors.AsType[ruleError](err); ok {
			_, _ = fmt.Fprintf(std.err, "  %s\n  %s\n", harmless(fault.rule), fault.carets)
		}
		return exitBadInput
	}
}
