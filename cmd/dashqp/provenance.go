package main

import (
	"dashqp/core"
)

// resultFile is an answer with what made it.
type resultFile struct {
	answer
	Version   string       `json:"version"`
	Options   namedOptions `json:"options"`
	Arguments []string     `json:"arguments"`
}

// namedOptions have the library's names, and leave out what was left to the solver.
type namedOptions struct {
	Method    core.Method `json:"method"`
	TimeLimit float64     `json:"timeLimit"`
	Threads   int         `json:"threads,omitzero"`
	Seed      uint64      `json:"seed,omitzero"`
	NBest     int         `json:"nBest,omitzero"`
	Filter    namedFilter `json:"filter,omitzero"`
}

type namedFilter struct {
	Alpha    float64 `json:"alpha,omitzero"`
	Delta    float64 `json:"delta,omitzero"`
	Rounds   int     `json:"rounds,omitzero"`
	Envelope bool    `json:"envelope,omitzero"`
}

func newResultFile(a answer, input *inputFlags, solver *solverFlags) resultFile {
	o := solver.options()
	filter := namedFilter{o.Filter.Alpha, o.Filter.Delta, o.Filter.Rounds, o.Filter.Envelope}
	options := namedOptions{o.Method, o.TimeLimit.Seconds(), o.Threads, o.Seed, o.NBest, filter}
	return resultFile{a, version, options, input.arguments}
}
