//go:build js && wasm

package main

import "dashqp/core"

type landscapeJob struct {
	*core.Landscape
	eventQueue
}

func (j *landscapeJob) reply() (any, error) { return j.Answer() }

func landscape(_ request, p *core.Problem, query core.LandscapeQuery) (any, error) {
	l, err := core.NewLandscape(p, query)
	return &landscapeJob{Landscape: l}, err
}

type groundJob struct {
	*core.Ground
	eventQueue
}

func (j *groundJob) reply() (any, error) {
	answer, p, err := j.Answer()
	if p == nil {
		return nil, err
	}
	return replyWithProblem(p, map[string]any{"ground": answer}), err
}

func ground(_ request, p *core.Problem, query core.GroundQuery) (any, error) {
	g, err := core.NewGround(p, query)
	return &groundJob{Ground: g}, err
}
