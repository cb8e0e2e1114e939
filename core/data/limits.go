package data

import (
	"dashqp/core"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/data/internal/pose"
)

// Limits are what a person asks for, by name and in their own units.
type Limits pose.Limits

// The parts of [Limits].
//
//nolint:revive // Each is described where it is declared.
type (
	ItemBounds = pose.ItemBounds
	Group      = pose.Group
	Score      = pose.Score
	Count      = pose.Count
	ItemValue  = meaning.ItemValue
	Sector     = meaning.Sector
	Holdings   = meaning.Holdings
)

// Apply returns p with the limits added. It changes nothing in p and shares its
// matrices, which only a ridge reads and copies. An error is a [*core.InputError].
func (l Limits) Apply(p *core.Problem, m Meaning) (*core.Problem, error) {
	limited, _, err := l.Pose(p, m)
	return limited, err
}

// Pose is [Limits.Apply], and also returns the meaning by which to describe the answers.
// That has the person's expected returns, risk-free rate, trading cost, money and ridge.
func (l Limits) Pose(p *core.Problem, m Meaning) (*core.Problem, Meaning, error) {
	limited, posed, err := pose.Limits(l).Pose(p, m.inner())
	return limited, Meaning(posed), err
}
