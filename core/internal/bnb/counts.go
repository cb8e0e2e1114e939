package bnb

import (
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
)

// propagateCounts decides the items that a count leaves no choice about, and reports
// whether the counts can still be met.
func (t *tree) propagateCounts() (feasible bool) {
	r := t.relaxed
	for changed := true; changed; {
		changed = false
		for _, count := range t.model.Counts {
			selected, undecided := 0, 0
			for _, j := range count.Items {
				if r.State[j].Selected() {
					selected++
				} else if r.State[j] == relax.Free {
					undecided++
				}
			}
			t.meter.Spend(len(count.Items) * pace.Scalar / 2)
			if selected > count.Max || selected+min(undecided, r.Remaining) < count.Min {
				return false
			}
			if undecided == 0 || selected < count.Max && selected+undecided > count.Min {
				continue
			}
			decision := relax.In
			if selected == count.Max {
				decision = relax.Out
			}
			for _, j := range count.Items {
				if r.State[j] == relax.Free {
					r.Set(j, decision)
				}
			}
			changed = true
		}
	}
	return true
}
