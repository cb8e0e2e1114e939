package core

import "slices"

// ranking is the search for the n best answers, by Lawler's partition. Once an answer is
// listed, the selections that lack one of its items are split by the first item that they
// lack. Each part holds the items before that one and excludes it, and is solved as usual.
type ranking struct {
	// listed are the answers whose places are proven, best first.
	listed []RunnerUp
	// parts cover every selection that lacks an item of each listed answer.
	parts    []part
	complete bool
}

// part is the selections that have all of hold and none of exclude, and the best answer among them.
type part struct {
	hold, exclude []int
	best          RunnerUp
	// value is its objective with the offset, which keeps the digits of a small RSS.
	value float64
}

// rankAnswers lists the n best answers, if the best one is proven. It gives up at a part
// that ends without a proof.
func (r *run) rankAnswers() {
	var first Result
	messages := r.messages
	r.setOutcome(&first)
	r.messages = messages
	if first.Status != Optimal {
		return
	}
	// Helpers know only the whole problem.
	r.helpers.started = true
	r.helpers.stopAndWait()
	k := &r.ranking
	k.parts = []part{{hold: r.problem.Hold, exclude: r.problem.Exclude, best: bestOf(first)}}
	for len(k.parts) > 0 {
		next := k.takeBestPart()
		// A held item may get the weight 0, so a part's best can repeat a listed answer.
		at := r.firstWithin(k.listed, next.best)
		if at < 0 {
			at, k.listed = len(k.listed), append(k.listed, next.best)
		}
		if len(k.listed) == r.options.NBest {
			break
		}
		if !r.split(next, k.listed[at].Items) {
			return
		}
	}
	k.complete = true
}

func (k *ranking) takeBestPart() part {
	for i := range k.parts {
		if k.parts[i].value < k.parts[0].value {
			k.parts[0], k.parts[i] = k.parts[i], k.parts[0]
		}
	}
	best := k.parts[0]
	k.parts = k.parts[1:]
	return best
}

// firstWithin is the index of the first of the answers of which other lacks no item, or −1.
// An item that the problem holds is never lacking.
func (r *run) firstWithin(answers []RunnerUp, other RunnerUp) int {
	isLacking := func(j int) bool { return !slices.Contains(other.Items, j) && !slices.Contains(r.problem.Hold, j) }
	return slices.IndexFunc(answers, func(a RunnerUp) bool { return !slices.ContainsFunc(a.Items, isLacking) })
}

// split solves the parts of whole that lack one of the items, and reports whether all were proven.
func (r *run) split(whole part, items []int) (proven bool) {
	// Free weights gain from every item, so a part that cannot fill k has only trimmed copies of better answers.
	left := len(r.problem.Mu) - len(slices.Compact(slices.Sorted(slices.Values(whole.exclude))))
	if r.problem.HasFreeWeights() && left <= r.problem.K {
		return true
	}
	start := make([]float64, len(r.problem.Mu))
	for i, j := range whole.best.Items {
		start[j] = whole.best.Weights[i]
	}
	hold := whole.hold
	for _, item := range items {
		if slices.Contains(hold, item) {
			continue
		}
		next := part{hold: hold, exclude: append(slices.Clone(whole.exclude), item)}
		hold = append(slices.Clone(hold), item)
		solved := r.solvePart(next, start)
		result := solved.result
		if result.Status == Infeasible {
			continue
		}
		if result.Status != Optimal {
			return false
		}
		next.best, next.value = bestOf(result), solved.pool.Objective
		r.ranking.parts = append(r.ranking.parts, next)
	}
	return true
}

func (r *run) solvePart(of part, start []float64) *run {
	problem := *r.problem
	problem.Hold, problem.Exclude = of.hold, of.exclude
	start = slices.Clone(start)
	for _, j := range of.exclude {
		start[j] = 0
	}
	sub := newRun(&problem, Options{Method: r.options.Method, Seed: r.options.Seed, Start: start, Filter: r.options.Filter}, r.start)
	sub.checked = r.model
	defer func() { r.log.Total += sub.log.Total }()
	sub.search(r.meter)
	sub.refuseNoExcess()
	if sub.pool.Found() && problem.Sharpe == nil {
		sub.dropDependentItems()
	}
	sub.conclude(Inaccurate)
	r.meter.Spend(subproblemSetupWork)
	return sub
}

// setRanking puts the proven runners-up first. If the search was cut short, it fills the
// list with the best others that were met.
func (r *run) setRanking(result *Result) {
	k, asked := &r.ranking, r.options.NBest
	result.Ranking = &Ranking{Asked: asked, Complete: k.complete}
	if result.Objective == nil || result.Status == Unbounded {
		result.RunnersUp = nil
		return
	}
	list := k.listed
	if list == nil {
		list = []RunnerUp{bestOf(*result)}
	}
	if result.Status == Optimal {
		result.Ranking.Proven = len(list)
	}
	if !k.complete {
		offset := valueOr(r.problem.Offset, 0)
		for _, met := range result.RunnersUp {
			k.parts = append(k.parts, part{best: met, value: met.Objective + offset})
		}
		for len(list) < asked && len(k.parts) > 0 {
			other := k.takeBestPart().best
			if r.firstWithin(list, other) < 0 {
				list = append(list, other)
			}
		}
		r.warn("ranking_unproven", result.Ranking.Proven, asked)
	}
	result.RunnersUp = list[1:]
}

// bestOf is the answer of a result that has one.
func bestOf(result Result) RunnerUp {
	best := RunnerUp{Items: []int{}, Weights: []float64{}, Objective: *result.Objective}
	for j, weight := range result.Weights {
		if weight != 0 {
			best.Items, best.Weights = append(best.Items, j), append(best.Weights, weight)
		}
	}
	return best
}
