//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/wasm/internal/bridge"
)

type landscapeJob struct {
	*core.Landscape
	bridge.EventQueue
}

func (j *landscapeJob) Reply() (any, error) { return j.Answer() }

func landscape(_ bridge.Request, p *core.Problem, query core.LandscapeQuery) (any, error) {
	l, err := core.NewLandscape(p, query)
	return &landscapeJob{Landscape: l}, err
}

type groundJob struct {
	*core.Ground
	bridge.EventQueue
}

func (j *groundJob) Reply() (any, error) {
	answer, p, err := j.Answer()
	if p == nil {
		return nil, err
	}
	return replyWithProblem(p, map[string]any{"ground": answer}), err
}

func ground(_ bridge.Request, p *core.Problem, query core.GroundQuery) (any, error) {
	g, err := core.NewGround(p, query)
	return &groundJob{Ground: g}, err
}
