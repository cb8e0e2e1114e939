package driver

import (
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// conclude gives the incumbent, and the strongest status that the evidence supports.
// unproven is the status if nothing more can be said.
func conclude(s *search, unproven Status) Result {
	result := Result{Status: unproven, Method: s.options.Method, Kept: s.kept, Nodes: s.log.Total, Names: make([]string, len(s.problem.Mu))}
	for j := range result.Names {
		result.Names[j] = s.problem.Name(j)
	}
	if s.pool == nil {
		return result
	}
	if s.model.Repair > 0 {
		result.Messages = append(result.Messages, message.New("matrix_repaired", s.model.Repair))
	}
	pool, bound := s.pool, s.boundOf(s.whole)
	if !pool.Found() {
		pool = s.fallback
	}
	if pool.Refutes(bound) {
		// A feasible point lies below the bound, so rounding has made the bound invalid.
		bound = math.Inf(-1)
	}
	result.Bound = withoutOffset(s.problem, min(bound, pool.Objective))
	if s.whole != nil {
		result.RuledOut = s.whole.RuledOut()
	}
	if pool.Found() {
		result.setAnswer(pool, bound, s.goal)
	}
	result.setStatus(s, pool, bound)
	if pool.Found() && !pool.Unbounded {
		result.Messages = append(result.Messages, warningsAbout(pool.Answer, s.problem, s.model, s.rank)...)
	}
	return result
}

func (r *Result) setAnswer(pool *incumbent.Pool, bound float64, g goal) {
	r.Weights = make([]float64, len(r.Names))
	for i, j := range pool.Items {
		r.Weights[j] = pool.Weights[i]
	}
	r.Objective, r.Gap = problem.Finite(g.stated(pool.Answer)), problem.Finite(pool.Gap(bound))
	if r.Bound != nil && r.Objective != nil {
		*r.Bound = min(*r.Bound, *r.Objective)
	}
	if pool.Unbounded {
		// Nothing is second to an answer that does not exist.
		return
	}
	for _, other := range pool.RunnersUp() {
		other.Objective = g.stated(other)
		r.RunnersUp = append(r.RunnersUp, newRunnerUp(other))
	}
}

func (r *Result) setStatus(s *search, pool *incumbent.Pool, bound float64) {
	switch {
	case pool.Unbounded:
		r.Status, r.Messages = Unbounded, append(r.Messages, s.goal.unboundedWarning())
	case s.isInfeasible():
		r.Status, r.ConflictFields, r.Messages = Infeasible, s.conflict.Fields, append(r.Messages, s.conflict.Reasons...)
		for _, field := range s.conflict.Fields {
			r.Conflict = append(r.Conflict, s.problem.NameOfField(field))
		}
		if s.leastRisk != nil {
			r.setLeastRisk(s)
		}
	case pool.Found() && pool.Gap(bound) <= incumbent.ProofGap:
		r.Status = Optimal
		if s.cardinalityRedundant {
			r.warn("cardinality_redundant", len(pool.Items), s.model.K)
		} else if s.cardinalityIsSlack() {
			r.warn("cardinality_slack", len(pool.Items), s.model.K)
		}
	case s.keptSolved && pool.Gap(s.boundOf(s.reduced)) <= incumbent.ProofGap:
		r.Status = ReducedOptimal
	case r.Status == Inaccurate && len(pool.Items) >= model.LargestSquare:
		r.Status = MemoryLimit
		r.warn("too_many_weights", model.LargestSquare)
	case r.Status == Inaccurate && s.activeProver() != nil:
		r.Messages = append(r.Messages, s.activeProver().openGapWarning())
	}
}

func (r *Result) warn(code string, values ...any) {
	r.Messages = append(r.Messages, message.New(code, values...))
}

func newRunnerUp(a incumbent.Answer) RunnerUp {
	other := RunnerUp{Items: append([]int{}, a.Items...), Weights: make([]float64, len(a.Items)), Objective: a.Objective}
	slices.Sort(other.Items)
	for i, item := range a.Items {
		at, _ := slices.BinarySearch(other.Items, item)
		other.Weights[at] = a.Weights[i]
	}
	return other
}
