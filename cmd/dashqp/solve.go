package main

import (
	"context"
	"encoding/json"
	"io"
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
	result, err := c.Solver.solve(ctx, dataset, std.err)
	if err != nil {
		return nameFlag(err)
	}
	for _, warning := range result.Warnings {
		std.note("warning", warning)
	}
	if c.JSON && lacksExcessReturn(result.Messages) {
		std.note("hint", "use --goal least-risk")
	}
	answer, err := newAnswer(dataset, result)
	if err != nil {
		return err
	}

	if c.JSON {
		err = json.NewEncoder(std.out).Encode(answer)
	} else {
		_, err = io.WriteString(std.out, report(dataset, answer))
	}
	if err == nil && result.Weights == nil {
		return errNoAnswer
	}
	return err
}
