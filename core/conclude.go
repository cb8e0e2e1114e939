package core

import (
	"fmt"
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
)

// conclude writes the result. unproven is the status if nothing more can be said.
func (r *run) conclude(unproven Status) {
	if r.err != nil {
		return
	}
	result := &r.result
	*result = Result{Status: unproven, Method: r.options.Method, Threads: 1 + r.crew.Started, Kept: r.kept, Nodes: r.log.Total, Names: make([]string, len(r.problem.Mu))}
	for j := range result.Names {
		result.Names[j] = r.problem.name(j)
	}
	if r.pool != nil {
		r.reportBound()
		r.reportNodes()
		r.judge(result)
	}
	result.Warnings = append([]string{}, r.warnings...)
	result.Seconds = r.elapsed().Seconds()
}

// judge fills in the answer, and the strongest status that the evidence supports.
func (r *run) judge(result *Result) {
	pool, bound := r.pool, r.boundOf(r.whole)
	if !pool.Found() {
		pool = r.spare
	}
	if pool.Refutes(bound) {
		// Rounding has misled the search, so nothing that it proved can be trusted.
		bound = math.Inf(-1)
	}
	result.Bound = r.withoutOffset(min(bound, pool.Objective))
	if r.whole != nil {
		result.RuledOut = r.whole.RuledOut()
	}
	if pool.Found() {
		result.Weights = make([]float64, r.model.Size())
		for i, j := range pool.Items {
			result.Weights[j] = pool.Weights[i]
		}
		result.Objective, result.Gap = finite(r.statedObjective(pool.Answer)), finite(pool.Gap(bound))
		if result.Bound != nil {
			*result.Bound = min(*result.Bound, *result.Objective)
		}
		for _, other := range pool.RunnersUp() {
			other.Objective = r.statedObjective(other)
			result.RunnersUp = append(result.RunnersUp, newRunnerUp(other))
		}
	}
	switch {
	case pool.Unbounded:
		result.Status = Unbounded
		r.warn("The objective has no minimum: some allowed selection has a direction with no risk and a gain, " +
			"and no bound stops it. Set lower and upper. The weights are merely a feasible point.")
	case r.isInfeasible():
		result.Status, result.Conflict = Infeasible, r.conflict.names
		r.warnings = append(r.warnings, r.conflict.sentences...)
	case pool.Found() && pool.Gap(bound) <= incumbent.ProofGap:
		result.Status = Optimal
		if r.saturated {
			r.warn("The best answer uses only %d of the %d items allowed, and more would not help.", len(pool.Items), r.model.K)
		} else if r.hasSparePlaces() {
			r.warn("The best answer uses only %d of the %d items allowed.", len(pool.Items), r.model.K)
		}
	case r.options.Method == Dash && r.keptSolved && pool.Gap(r.boundOf(r.reduced)) <= incumbent.ProofGap:
		result.Status = ReducedOptimal
	case result.Status == Inaccurate && len(pool.Items) >= model.LargestSquare:
		result.Status = MemoryLimit
		r.warn("At most %d weights can be adjusted at once, and this problem needs more. Set a smaller k.", model.LargestSquare)
	case result.Status == Inaccurate:
		r.warn("The search ended, but rounding kept it from a proof. The matrix may be too close to singular, " +
			"or the items' units too far apart.")
	}
	if pool.Found() && !pool.Unbounded {
		r.addCaveats(pool.Answer)
	}
}

// statedObjective is an answer's objective without the offset.
func (r *run) statedObjective(a incumbent.Answer) float64 {
	if r.model.Offset == 0 {
		return a.Objective
	}
	return r.model.StatedObjective(a.Items, a.Weights)
}

// withoutOffset restates a value of the solver's, which includes the offset.
func (r *run) withoutOffset(v float64) *float64 { return finite(v - r.model.Offset) }

func (r *run) isInfeasible() bool {
	return !r.spare.Found() && !r.pool.Found() && (r.conflict.names != nil || math.IsInf(r.boundOf(r.whole), 1))
}

func newRunnerUp(a incumbent.Answer) RunnerUp {
	other := RunnerUp{Items: append([]int{}, a.Items...), Weights: make([]float64, len(a.Items)), Objective: a.Objective}
	slices.Sort(other.Items)
	for i, item := range a.Items {
		place, _ := slices.BinarySearch(other.Items, item)
		other.Weights[place] = a.Weights[i]
	}
	return other
}

func (r *run) warn(sentence string, args ...any) {
	r.warnings = append(r.warnings, fmt.Sprintf(sentence, args...))
}
