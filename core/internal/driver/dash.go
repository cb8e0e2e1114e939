package driver

import (
	"cmp"
	"slices"

	"dashqp/core/internal/frankwolfe"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
)

// dash is the paper's Algorithm 2. While the kept items cannot meet the
// limits it takes dropped ones back. Once that is all items, it searches the whole problem.
func (s *search) dash(m *model.Model) {
	kept, dropped := s.filter(m)
	for len(dropped) > 0 {
		s.enter(PhaseKept)
		s.prove(m.Subset(kept, s.meter), PhaseKept, alone)
		s.keptSolved = s.pool.Found()
		if s.keptSolved {
			return
		}
		back := min(len(kept), len(dropped))
		kept, dropped = append(kept, dropped[:back]...), dropped[back:]
		slices.Sort(kept)
		s.kept[len(s.kept)-1] = linalg.Pick(m.Origin, kept)
	}
	s.prove(m, PhaseWhole, alone)
}

// filter runs every round, and returns items of m. The dropped ones come most
// promising first.
func (s *search) filter(m *model.Model) (kept, dropped []int) {
	kept = linalg.Every(m.Size())
	for round := 1; round <= cmp.Or(s.options.Filter.Rounds, frankwolfe.Rounds) && len(kept) > m.K; round++ {
		s.enter(PhaseFilter)
		current := s.guide(m.Subset(kept, s.meter))
		filter := FilterOf(s.options.Filter)
		filter.OnStep = func(step int, d *frankwolfe.Descent) { s.report.filterStep(round, step, current.Origin, d) }
		in, out := filter.Run(current, s.meter)
		kept, dropped = linalg.Pick(kept, in), append(linalg.Pick(kept, out), dropped...)
		s.kept = append(s.kept, linalg.Pick(m.Origin, kept))
	}
	return kept, dropped
}
