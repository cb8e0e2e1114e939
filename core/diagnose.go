package core

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"dashqp/core/internal/pace"
)

// trialWork is the most that one question about a conflict may take.
const trialWork = 1500 * pace.Quantum

// limit is one part of a problem that can be lifted to see whether it matters.
type limit struct {
	// name is the field or the constraint, and words describe it in a sentence.
	name, words string
	lift        func(*Problem)
	row         *Constraint
}

// diagnose narrows the limits of an infeasible problem down to a few that
// conflict, by lifting each in turn for good if the rest stay infeasible. What it
// has found is true wherever the solve is stopped.
func (r *run) diagnose() {
	p := r.problem.limitsAlone()
	needed, minimal := r.problem.limits(), true
	r.noteConflict(needed, "")
	for i := 0; i < len(needed); {
		without := *p
		needed[i].lift(&without)
		switch trial := r.try(&without, true); {
		case trial.Status == Infeasible:
			p, needed = &without, slices.Delete(needed, i, i+1)
			r.noteConflict(needed, "")
			continue
		case trial.Weights == nil:
			minimal = false
		}
		i++
	}
	advice := ""
	for _, l := range slices.Backward(needed) {
		if l.row != nil && advice == "" {
			// The conflict leaves out limits, such as the budget, that still cap the row.
			advice = r.reachOf(l, *r.problem.limitsAlone(), "Under all the other limits")
			if advice == "" {
				advice = r.reachOf(l, *p, "Under the others named here")
			}
		}
	}
	if minimal && len(needed) > 1 {
		advice += " Loosen one of them."
	}
	r.noteConflict(needed, advice)
}

func (r *run) noteConflict(limits []limit, advice string) {
	var names, words []string
	for _, l := range limits {
		names, words = append(names, l.name), append(words, l.words)
	}
	r.conflict = conflict{names, []string{"These limits cannot all be met: " + strings.Join(words, "; ") + "." + advice}}
}

// reachOf says how far a row can get under the other limits of p, if it falls short.
func (r *run) reachOf(l limit, p Problem, under string) string {
	l.lift(&p)
	p.Factors = &Factors{Loadings: p.Factors.Loadings, Specific: make([]float64, len(p.Mu))}
	for _, side := range []struct {
		wanted *float64
		sign   float64
		words  string
	}{{l.row.Min, 1, "at most"}, {l.row.Max, -1, "at least"}} {
		if side.wanted == nil {
			continue
		}
		p.Mu = make([]float64, len(p.Mu))
		for j, w := range l.row.Weights {
			p.Mu[j] = side.sign * w
		}
		if trial := r.try(&p, false); trial.Status == Optimal && -*trial.Objective < side.sign**side.wanted {
			return fmt.Sprintf(" %s, %q is %s %s.", under, l.name, side.words, r.problem.amount(0-side.sign**trial.Objective))
		}
	}
	return ""
}

// try solves a side problem on this run's meter, up to its first answer if any will do.
func (r *run) try(p *Problem, anyWillDo bool) Result {
	trial := newRun(p, Options{Method: Exact}, pace.Now())
	task := pace.NewTask(trial.search)
	defer task.Stop()
	for task.Spent() < trialWork && !task.Resume() && (!anyWillDo || trial.pool == nil || !trial.pool.Found()) {
		r.meter.Spend(pace.Quantum)
	}
	r.meter.Spend(pace.Quantum / 4)
	trial.conclude(TimeLimit)
	return trial.result
}

// limitsAlone is p with the simplest objective, since that has no part in a conflict.
func (p *Problem) limitsAlone() *Problem {
	n, plain := len(p.Mu), *p
	plain.Sigma, plain.Mu = nil, make([]float64, n)
	plain.Offset, plain.Observations = nil, nil
	plain.Factors = &Factors{Loadings: slices.Repeat([][]float64{{0}}, n), Specific: perItem(nil, n, 1)}
	return &plain
}

// limits lists what p asks for. Those that make a problem hard come first, so that
// the questions after them are easy.
func (p *Problem) limits() (limits []limit) {
	add := func(present bool, name, words string, lift func(*Problem)) {
		if present {
			limits = append(limits, limit{name: name, words: words, lift: lift})
		}
	}
	add(p.K < len(p.Mu), "k", fmt.Sprintf("at most %d items", p.K), func(q *Problem) { q.K = len(q.Mu) })
	add(p.MinBuy != nil, "min_buy", p.boundWords("a minimum if held", "minimums if held", p.MinBuy), func(q *Problem) { q.MinBuy = nil })
	add(p.Hold != nil, "hold", "holding "+p.someNames(p.Hold), func(q *Problem) { q.Hold = nil })
	add(p.Exclude != nil, "exclude", "excluding "+p.someNames(p.Exclude), func(q *Problem) { q.Exclude = nil })
	add(p.Upper != nil, "upper", p.boundWords("a greatest weight", "greatest weights", p.Upper), func(q *Problem) { q.Upper = nil })
	for i := range p.Constraints {
		row := &p.Constraints[i]
		name := cmp.Or(row.Name, indexed("constraints", i))
		limits = append(limits, limit{name: name, words: p.rowWords(name, row), row: row, lift: func(q *Problem) {
			q.Constraints = slices.Clone(q.Constraints)
			q.Constraints[i].Min, q.Constraints[i].Max = nil, nil
		}})
	}
	add(p.Lower != nil, "lower", p.boundWords("a least weight", "least weights", p.Lower), func(q *Problem) { q.Lower = nil })
	add(p.Budget != nil, "budget", "weights that sum to "+p.amount(valueOr(p.Budget, 0)), func(q *Problem) { q.Budget = nil })
	return limits
}

func (p *Problem) boundWords(one, many string, bounds []float64) string {
	if len(bounds) == 1 {
		return one + " of " + p.amount(bounds[0])
	}
	return "the items' own " + many
}

func (p *Problem) rowWords(name string, row *Constraint) string {
	switch low, high := p.amount(valueOr(row.Min, 0)), p.amount(valueOr(row.Max, 0)); {
	case row.Max == nil:
		return fmt.Sprintf("%q at least %s", name, low)
	case row.Min == nil:
		return fmt.Sprintf("%q at most %s", name, high)
	default:
		return fmt.Sprintf("%q from %s to %s", name, low, high)
	}
}

func (p *Problem) someNames(items []int) string {
	const shown = 4
	var names []string
	for _, item := range items[:min(len(items), shown)] {
		names = append(names, p.name(item))
	}
	if len(items) > shown {
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), len(items)-shown)
	}
	return strings.Join(names, ", ")
}

// amount is in per cent where the weights are shares of a whole.
func (p *Problem) amount(v float64) string {
	if valueOr(p.Budget, 0) == 1 {
		return fmt.Sprintf("%.4g%%", 100*v)
	}
	return fmt.Sprintf("%.6g", v)
}
