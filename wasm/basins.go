//go:build js && wasm

package main

import (
	"time"

	"dashqp/core"
	"dashqp/wasm/internal/bridge"
)

type basinsJob struct {
	*core.BasinSurvey
	bridge.EventQueue
}

func basins(_ bridge.Request, p *core.Problem, options core.BasinOptions) (any, error) {
	survey, err := core.NewBasinSurvey(p, options)
	return &basinsJob{BasinSurvey: survey}, err
}

// Step reports how many choices have been tried, and of how many.
func (j *basinsJob) Step(slice time.Duration) (ended bool) {
	ended = j.BasinSurvey.Step(slice)
	if done, total := j.Progress(); total > 0 {
		j.Push([]int{done, total})
	}
	return ended
}

func (j *basinsJob) Reply() (any, error) { return j.Tree() }
