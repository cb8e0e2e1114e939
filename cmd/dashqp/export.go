package main

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"slices"

	"dashqp/core"
	"dashqp/core/certify"
	"dashqp/core/data"
	"dashqp/core/export"
)

type exportCommand struct {
	Input  inputFlags  `embed:""`
	Solver solverFlags `embed:""`

	CSV         string `group:"Files to write; - is standard output" placeholder:"FILE" help:"The weights, or a regression's coefficients."`
	Trades      string `group:"Files to write; - is standard output" placeholder:"FILE" help:"The trades as CSV. It needs --current or --money."`
	Result      string `group:"Files to write; - is standard output" placeholder:"FILE" help:"The result as JSON."`
	Problem     string `group:"Files to write; - is standard output" placeholder:"FILE" help:"The problem as JSON, with every limit."`
	Certificate string `group:"Files to write; - is standard output" placeholder:"FILE" help:"A proof of the answer, which dashqp verify checks against the problem."`
	LP          string `group:"Files to write; - is standard output" placeholder:"FILE" help:"The model in LP format, for Gurobi, CPLEX or SCIP."`
	Start       string `group:"Files to write; - is standard output" placeholder:"FILE" help:"The answer as a start (.mst) for Gurobi."`
	ScipStart   string `group:"Files to write; - is standard output" placeholder:"FILE" help:"The answer as a start (.mst) for SCIP."`
	CplexStart  string `group:"Files to write; - is standard output" placeholder:"FILE" help:"The answer as a start (.mst) for CPLEX."`
	Cut         bool   `help:"Cut the model and its start to the items that the filter kept or the answer uses."`

	ScaleObjective bool `help:"Scale a small objective or a regression by powers of ten, which the model states, and bound free weights, so that a solver can solve it."`
}

func (*exportCommand) Help() string {
	return `Examples:

  dashqp export examples/prices.csv --k 10 --csv weights.csv
  dashqp export examples/prices.csv --k 10 --problem problem.json
  dashqp export examples/prices.csv --k 8 --problem problem.json --certificate proof.txt
  dashqp export examples/problem.json --cut --scale-objective --lp model.lp --start model.mst`
}

// output is a file that may be asked for.
type output struct {
	path        string
	needsAnswer bool
	write       func(export.Sink) error
}

func (c *exportCommand) Run(ctx context.Context, std streams) error {
	if err := c.checkPaths(); err != nil {
		return err
	}
	dataset, err := c.Input.load(std)
	if err != nil {
		return err
	}
	var model *export.Model
	if c.wantsModel() {
		model, err = export.Whole(dataset.Problem)
	} else {
		err = dataset.Problem.Validate()
	}
	if err != nil {
		return err
	}
	if c.Trades != "" && dataset.Meaning.Trade(dataset.Problem, nil).Turnover == nil {
		return errors.New("--trades needs --current or --money")
	}
	if c.Certificate != "" {
		if err := certify.Covers(dataset.Problem); err != nil {
			return nameFlag(err)
		}
	}
	var result core.Result
	if c.Cut || c.CSV+c.Trades+c.Result+c.Certificate+c.Start+c.ScipStart+c.CplexStart != "" {
		result, err = c.Solver.solve(ctx, dataset, std.err)
		if err != nil {
			return err
		}
		std.warn(c.Input.warningsOf(result))
		std.note(string(result.Status), verdictText(dataset, answer{Result: result}))
	}
	var certificate []byte
	if c.Certificate != "" {
		if certificate, err = certificateOf(ctx, dataset, result, c.Solver.TimeLimit, std); err != nil {
			return err
		}
	}
	if c.Cut {
		model, err = export.Cut(dataset.Problem, result)
		if err != nil {
			return err
		}
	}
	if c.ScaleObjective {
		model = model.Scaled()
	} else if c.LP != "" && model.NeedsScaling() {
		std.note("warning", "The model's scale or its free weights do not suit a solver, and SCIP may report a wrong optimum or no bound. Add --scale-objective.")
	}
	answer, err := newAnswer(dataset, result)
	if err != nil {
		return err
	}
	warnOfTrades(answer.Trading, std)
	var outcome error
	for _, file := range c.outputs(dataset, model, answer, certificate) {
		if file.needsAnswer && result.Weights == nil {
			std.note("warning", file.path+" was not written, since there is no answer.")
			outcome = errNoAnswer
		} else if err := file.save(ctx, std.out); err != nil {
			return err
		}
	}
	if c.Certificate != "" && c.Problem != "" {
		std.note("hint", "check it with: dashqp verify "+c.Problem+" "+c.Certificate)
	} else if c.Certificate != "" {
		std.note("hint", "dashqp verify checks it, given the same files, then the certificate, and the same flags. Add --problem to save the problem as one file")
	}
	return outcome
}

func (c *exportCommand) wantsModel() bool { return c.LP+c.Start+c.ScipStart+c.CplexStart != "" }

// checkPaths refuses, before a long solve, what would write nothing or lose a file.
func (c *exportCommand) checkPaths() error {
	paths := slices.DeleteFunc([]string{c.CSV, c.Trades, c.Result, c.Problem, c.Certificate, c.LP, c.Start, c.ScipStart, c.CplexStart}, func(path string) bool { return path == "" })
	switch {
	case len(paths) == 0:
		return errors.New("name a file to write with --csv, --trades, --result, --problem, --certificate, --lp, --start, --scip-start or --cplex-start")
	case (c.Cut || c.ScaleObjective) && !c.wantsModel():
		return errors.New("--cut and --scale-objective apply only to --lp, --start, --scip-start and --cplex-start")
	}
	limits := &c.Input.Limits
	inputs := append([]string{limits.Sectors, limits.Goal.ExpectedReturns, limits.Trading.Current}, c.Input.Files...)
	for i, path := range paths {
		if slices.Contains(paths[:i], path) {
			return errors.New(path + " is named for two outputs")
		}
		if slices.ContainsFunc(inputs, func(input string) bool { return isSameFile(input, path) }) {
			return errors.New(path + " is the input, and would be overwritten")
		}
	}
	return nil
}

func isSameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}

func (c *exportCommand) outputs(dataset *data.Dataset, model *export.Model, result answer, certificate []byte) []output {
	whole := func(content func() ([]byte, error)) func(export.Sink) error {
		return func(write export.Sink) error {
			bytes, err := content()
			if err == nil {
				_, err = write(bytes)
			}
			return err
		}
	}
	return slices.DeleteFunc([]output{
		{c.CSV, true, whole(func() ([]byte, error) { return export.CSV(dataset.Problem, dataset.Meaning, result.Weights) })},
		{c.Trades, true, whole(func() ([]byte, error) { return export.TradesCSV(dataset.Problem, dataset.Meaning, result.Weights) })},
		{c.Result, false, whole(func() ([]byte, error) { return json.Marshal(newResultFile(result, &c.Input, &c.Solver)) })},
		{c.Problem, false, whole(dataset.Meaning.Saved(dataset.Problem).MarshalJSON)},
		{c.Certificate, false, whole(func() ([]byte, error) { return certificate, nil })},
		{c.LP, false, func(w export.Sink) error { return model.WithMeaning(dataset.Meaning).WriteLP(w) }},
		{c.Start, true, func(w export.Sink) error { return model.WriteStart(w, result.Weights) }},
		{c.ScipStart, true, func(w export.Sink) error { return model.WriteSCIPStart(w, result.Weights) }},
		{c.CplexStart, true, func(w export.Sink) error { return model.WriteCPLEXStart(w, result.Weights) }},
	}, func(file output) bool { return file.path == "" })
}

func (o output) save(ctx context.Context, stdout io.Writer) error {
	if o.path == "-" {
		return o.write(stdout.Write)
	}
	return replaceFile(ctx, o.path, o.write)
}
