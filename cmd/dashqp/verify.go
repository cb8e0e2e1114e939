package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"time"

	"dashqp/core"
	"dashqp/core/certify"
	"dashqp/core/data"
	"dashqp/core/verify"
)

// errNotProven ends a check whose report, already printed, is of no optimal answer.
var errNotProven = errors.New("not proven optimal")

type verifyCommand struct {
	Input     inputFlags `embed:""`
	TimeLimit timeLimit  `default:"10m" help:"When to give up."`
	JSON      bool       `help:"Print the report as JSON."`
}

func (*verifyCommand) Help() string {
	return `The last file is the certificate. Before it comes a problem file, or a table with the flags that it was solved with.
The exit code is 0 if the certificate proves its answer optimal, 1 if it does not, and 2 if a file cannot be read.

Examples:

  dashqp export examples/prices.csv --k 8 --problem problem.json --certificate proof.txt
  dashqp verify problem.json proof.txt
  dashqp verify examples/prices.csv proof.txt --k 8`
}

func (c *verifyCommand) Run(ctx context.Context, std streams) error {
	last := len(c.Input.Files) - 1
	if last < 1 {
		return errors.New("name the problem and then its certificate")
	}
	certificate, err := readCapped(c.Input.Files[last], std.in)
	if err != nil {
		return err
	}
	c.Input.Files = c.Input.Files[:last]
	options := verify.Options{TimeLimit: time.Duration(c.TimeLimit)}
	problem, err := c.problemFile(std, &options)
	if err != nil {
		return err
	}
	progress := newTimedLine(std.err)
	options.OnProgress = func(share float64) { progress.show("checking, %.0f%%", 100*share) }
	report, err := verify.Check(ctx, problem, certificate, options)
	progress.clear()
	if err != nil {
		return err
	}
	if err := c.print(report, std.out); err != nil || report.Status == verify.Optimal {
		return err
	}
	if report.Status != verify.Infeasible {
		hintAtFlags(std, problem)
	}
	return errNotProven
}

// hintAtFlags is for a check that fell short. A certificate does not record its problem, so a forgotten flag looks like a weak proof.
func hintAtFlags(std streams, problem []byte) {
	var checked struct{ K json.Number }
	if json.Unmarshal(bytes.TrimPrefix(problem, []byte("\uFEFF")), &checked) == nil {
		std.note("hint", fmt.Sprintf("this problem has k = %s. If the certificate was written with another --k or other flags, give the same ones here", checked.K))
	}
}

// problemFile is the file's own bytes if no flag changes it, so that nothing of the solver's comes between it and the checker.
func (c *verifyCommand) problemFile(std streams, options *verify.Options) ([]byte, error) {
	hasFlags := !reflect.ValueOf(c.Input.Limits).IsZero() || !reflect.ValueOf(c.Input.Reading).IsZero() || c.Input.hasReturnWeight
	if len(c.Input.Files) == 1 && !hasFlags {
		content, err := readCapped(c.Input.Files[0], std.in)
		if err != nil || isJSONObject(content) {
			return content, err
		}
		std.in = bytes.NewReader(content)
	}
	dataset, err := c.Input.load(std)
	if err != nil {
		return nil, err
	}
	options.FromTable = dataset.Summary.Format == "history" || dataset.Summary.Format == "regression"
	return dataset.Meaning.Saved(dataset.Problem).MarshalJSON()
}

// isJSONObject tells a problem file from a matrix in braces.
func isJSONObject(content []byte) bool {
	rest, isOpened := bytes.CutPrefix(bytes.TrimLeft(content, "\uFEFF \t\r\n"), []byte("{"))
	return isOpened && bytes.HasPrefix(bytes.TrimSpace(rest), []byte(`"`))
}

func (c *verifyCommand) print(report verify.Report, out io.Writer) error {
	if c.JSON {
		return json.NewEncoder(out).Encode(report)
	}
	for _, m := range report.Messages {
		if _, err := fmt.Fprintln(out, m.Text); err != nil {
			return err
		}
	}
	return nil
}

// certificateOf proves a solve's answer, and says how far it got.
func certificateOf(ctx context.Context, dataset *data.Dataset, answer core.Result, limit timeLimit, std streams) ([]byte, error) {
	ctx, stop := interruptible(ctx)
	defer stop()
	solver, err := certify.NewSolver(dataset.Problem, certify.Options{TimeLimit: time.Duration(limit), Start: answer.Weights})
	if err != nil {
		return nil, nameFlag(err)
	}
	progress := newTimedLine(std.err)
	for !solver.Step(time.Duration(redrawSeconds * float64(time.Second))) {
		if ctx.Err() != nil {
			solver.Stop()
		}
		progress.show("certifying, %s", counted(solver.Progress().Nodes, "node"))
	}
	progress.clear()
	result, err := solver.Result()
	if err != nil {
		return nil, nameFlag(err)
	}
	if why := certificateShortfalls[result.Status]; why != "" {
		std.note("warning", why+", so the certificate may prove only a bound.")
	}
	if result.Improved {
		std.note("warning", "The certified search found a better answer than the solve, and the certificate has that one.")
	}
	return result.Certificate, nil
}

// certificateShortfalls say why a certified search ended short of a proof.
var certificateShortfalls = map[core.Status]string{
	core.TimeLimit:   "Time ran out",
	core.MemoryLimit: "The proof grew too large",
	core.Stopped:     "The search was stopped",
	core.Inaccurate:  "Rounding errors kept the search from its goal",
}
