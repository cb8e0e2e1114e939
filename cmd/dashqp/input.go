package main

import (
	"io"
	"os"

	"dashqp/core"
	"dashqp/core/data"
)

// inputFlags turn a file into a problem, for every command that takes one.
type inputFlags struct {
	File   string     `arg:"" help:"The file to read, or - for standard input."`
	Limits limitFlags `group:"Limits, which override or add to the file's" embed:""`

	ReturnWeight float64 `group:"Histories" placeholder:"W" help:"Minimise variance − W·return (default: 0, least variance)."`
	Estimator    string  `group:"Histories" placeholder:"NAME" help:"Covariance estimator: ledoit-wolf (default) or sample."`
}

// load returns the dataset with the limits applied to its problem.
func (f *inputFlags) load(std streams) (*data.Dataset, error) {
	dataset, err := f.read(std.in)
	if err != nil {
		return nil, err
	}
	if dataset.Problem, err = f.Limits.limits().Apply(dataset.Problem, dataset.Meaning); err != nil {
		return nil, err
	}
	// A person should hear of dropped rows before waiting for the answer.
	for _, warning := range dataset.Summary.Warnings {
		std.note("warning", warning)
	}
	return dataset, nil
}

func (f *inputFlags) read(stdin io.Reader) (*data.Dataset, error) {
	var content []byte
	var err error
	if f.File == "-" {
		content, err = io.ReadAll(stdin)
	} else {
		content, err = os.ReadFile(f.File)
	}
	if err != nil {
		return nil, err
	}
	dataset, err := data.Read(content, data.Options{ReturnWeight: f.ReturnWeight, Estimator: f.Estimator})
	if err == nil && f.Estimator != "" && dataset.Summary.Estimator == "" {
		return nil, &core.InputError{Field: "estimator", Reason: "applies only to a history; this file holds its covariance"}
	}
	return dataset, err
}
