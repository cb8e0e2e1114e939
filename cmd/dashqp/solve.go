package main

import (
	"context"
	"encoding/json"
	"io"
	"slices"
)

type solveCommand struct {
	Input  inputFlags  `embed:""`
	Solver solverFlags `embed:""`
	JSON   bool        `help:"Print the result as JSON."`
}

func (c *solveCommand) Run(ctx context.Context, std streams) error {
	dataset, err := c.Input.load(std)
	if err != nil {
		return err
	}
	result, err := c.Solver.solve(ctx, dataset.Problem, std.err)
	if err != nil {
		return err
	}
	for _, warning := range result.Warnings {
		std.note("warning", warning)
	}
	result.Warnings = slices.Insert(result.Warnings, 0, dataset.Summary.Warnings...)

	if c.JSON {
		err = json.NewEncoder(std.out).Encode(result)
	} else {
		_, err = io.WriteString(std.out, report(dataset, result))
	}
	if err == nil && result.Weights == nil {
		return errNoAnswer
	}
	return err
}
