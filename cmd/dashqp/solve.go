package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"

	"dashqp/core"
)

type solveCommand struct {
	Input  inputFlags  `embed:""`
	Solver solverFlags `embed:""`
	NBest  int         `placeholder:"N" help:"Prove the N best answers, in order."`
	JSON   bool        `help:"Print the result as JSON."`
}

func (c *solveCommand) Run(ctx context.Context, std streams) error {
	dataset, err := c.Input.load(std)
	if err != nil {
		return err
	}
	c.Solver.nBest = c.NBest
	result, fault := c.Solver.solve(ctx, dataset, std.err)
	if fault != nil && (result.Weights == nil || !errors.Is(fault, core.ErrFault)) {
		return nameFlag(fault)
	}
	std.warn(c.Input.warningsOf(result))
	answer, err := newAnswer(dataset, result)
	if err != nil {
		return err
	}
	warnOfTrades(answer.Trading, std)
	if hint := hintFor(verdictOf(dataset, answer)); hint != "" {
		std.note("hint", hint)
	}

	if c.JSON {
		err = json.NewEncoder(std.out).Encode(newResultFile(answer, &c.Input, &c.Solver))
	} else {
		_, err = io.WriteString(std.out, report(dataset, answer))
	}
	if err == nil && result.Weights == nil {
		return errNoAnswer
	}
	return cmp.Or(err, fault)
}
