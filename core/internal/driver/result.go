package driver

import "dashqp/internal/message"

// Status says how a solve ended.
type Status string

const (
	// Optimal means that the gap is at most 1e-6 on the whole problem.
	Optimal Status = "optimal"
	// ReducedOptimal means best among the items that the filter kept.
	ReducedOptimal Status = "reduced_optimal"
	// TimeLimit means that time ran out before a proof.
	TimeLimit Status = "time_limit"
	// MemoryLimit means that the search could not go on in the memory it may use.
	MemoryLimit Status = "memory_limit"
	// Stopped means that the caller ended the solve.
	Stopped Status = "stopped"
	// Infeasible means that no weights meet the limits. Warnings say why.
	Infeasible Status = "infeasible"
	// Unbounded means that the objective falls without end.
	Unbounded Status = "unbounded"
	// Inaccurate means that the search ended, but rounding left the gap open.
	Inaccurate Status = "inaccurate"
)

// Result is the outcome of a solve. It marshals to the result file's JSON.
type Result struct {
	Status Status `json:"status"`
	// Weights follow the input's order and are exactly 0 off the selection.
	// They are nil if nothing feasible is known.
	Weights []float64 `json:"weights" ts:"number[] | null"`
	// Objective is recomputed from Weights on the problem as given.
	Objective *float64 `json:"objective"`
	// Bound is a true lower bound for the whole problem, or nil.
	Bound *float64 `json:"bound"`
	// Gap is (Objective − Bound) / |Objective + [Problem.Offset]|, or nil. Where
	// that sum is 0 the divisor is scaled to the data.
	Gap     *float64 `json:"gap"`
	Names   []string `json:"names"`
	Seconds float64  `json:"seconds"`
	Nodes   int64    `json:"nodes"`
	// Warnings are whole sentences for the person who asked. Never nil.
	Warnings []string `json:"warnings"`
	// Messages are the Warnings, in their order, as codes and arguments.
	Messages []message.Message `json:"messages,omitempty"`
	Method   Method            `json:"method"`
	// Threads counts those that took part.
	Threads int `json:"threads"`
	// Kept lists the items left after each finished round of the filter.
	Kept [][]int `json:"kept,omitempty"`
	// RuledOut counts the items that are proven to be in no better answer,
	// before any branching on items.
	RuledOut int `json:"ruled_out"`
	// RunnersUp are the next best selections that the search came across, best
	// first. Better ones than these may exist, unless Ranking says otherwise.
	RunnersUp []RunnerUp `json:"runners_up,omitempty"`
	// Ranking is set if more than one best answer was asked for.
	Ranking *Ranking `json:"ranking,omitempty"`
	// Conflict names limits that cannot all be met, if the status is Infeasible:
	// fields of the problem file, or the names of its constraints. It is an
	// infeasible subsystem, but not always an irreducible one (IIS).
	Conflict []string `json:"conflict,omitempty"`
	// ConflictFields are the same limits by their places in the problem file, such as "k"
	// or "constraints[2]". Unlike a name, a place cannot be taken for another limit.
	ConflictFields []string `json:"conflict_fields,omitempty"`
	// LeastRisk is set if the status is Infeasible only because of the cap on the variance.
	LeastRisk *LeastRisk `json:"least_risk,omitempty"`
}

// LeastRisk is the least that the capped variance can be under the other limits.
type LeastRisk struct {
	// Variance is the least that was found, and Bound is a true lower bound.
	Variance float64 `json:"variance"`
	Bound    float64 `json:"bound"`
	// Proven says that their gap is at most 1e-6.
	Proven bool `json:"proven"`
}

// RunnerUp is a feasible answer with another selection than the best one.
type RunnerUp struct {
	// Items count from 0, and Weights follow their order.
	Items     []int     `json:"items"`
	Weights   []float64 `json:"weights"`
	Objective float64   `json:"objective"`
}

// Ranking says how much is proven of the n best answers: the result's own, and then its
// runners-up. Each is the best answer that leaves out an item of every one before it, so
// adding items to an answer makes no new one. With free weights, as in a regression, taking
// items away makes none either: the list is that of the best subsets of k items.
type Ranking struct {
	// Asked is n.
	Asked int `json:"asked"`
	// Proven counts the answers, from the best on, whose places are proven to a gap of
	// 1e-6. Any runners-up after them are only the best that the search met.
	Proven int `json:"proven"`
	// Complete says that all n are proven, or that no more than Proven exist.
	Complete bool `json:"complete"`
}
