package driver

import (
	"time"

	"dashqp/core/internal/frankwolfe"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// Method names a way to solve a problem.
type Method string

const (
	// Auto finds good answers at once, then works on a proof for the whole problem.
	Auto Method = "auto"
	// Dash is the paper's algorithm: two rounds of the filter, then
	// branch-and-bound on the items that are kept.
	Dash Method = "dash"
	// Exact is branch-and-bound on every item.
	Exact Method = "exact"
)

// DefaultTimeLimit applies when [Options] sets none.
const DefaultTimeLimit = 10 * time.Second

// Options steers a solve. The zero value is the default.
type Options struct {
	// Method is Auto when empty.
	Method Method
	// TimeLimit counts from the call, set-up included.
	TimeLimit time.Duration
	// Threads is the most threads that the solve may use; 0 suits the machine's
	// cores and the problem's size. A solve that ends in a moment uses one.
	Threads int
	// Hire, if set, starts each further thread in place of a goroutine. That thread
	// runs a [Helper], whose messages go to reply, in order and on any goroutine; a
	// nil message says that it was lost. send must pass messages to its Deliver.
	Hire func(reply func(message []byte)) (send func(message []byte))
	// Seed varies the random choices of Auto's search.
	Seed uint64
	// Start holds weights to begin from, one for each item, such as the answer to
	// a similar problem. They need not be feasible. Dash ignores them.
	Start []float64
	// NBest, if above 1, asks for that many best answers with a proof of their order: see
	// [Ranking]. They share the time limit. Dash, which proves nothing, refuses it.
	NBest int
	// Filter steers the Frank-Wolfe filter of Dash and Auto.
	Filter FilterOptions
	// Trace adds the detail that pictures need to the events: every item's
	// attention at each filter step, the nodes of the tree, and each answer's weights.
	Trace bool
	// OnEvent receives progress, on the goroutine that drives the solve.
	OnEvent func(Event)
}

// FilterOptions steers the Frank-Wolfe filter.
type FilterOptions struct {
	// Alpha is the step size, from 0.001 to below 1; 0 means 0.05.
	Alpha float64
	// Delta is the penalty δ as a share of its scale, min(λmin, min diag Σ), above 0 and at most 1000.
	// 0 means the paper's 0.01.
	Delta float64
	// Rounds is how often the filter is applied, from 1 to 20; 0 means the paper's 2.
	Rounds int
	// Envelope takes the gradient from the QP with its box, and not from the
	// faster closed form that leaves the box out.
	Envelope bool
}

// Validate checks the options for a problem of the given size.
func Validate(o Options, items int) error {
	switch {
	case o.Method != "" && o.Method != Auto && o.Method != Dash && o.Method != Exact:
		return message.UnknownName.Refuse("method", "is %q, but must be auto, dash or exact", string(o.Method))
	case o.TimeLimit < 0:
		return message.OutOfRange.Refuse("timeLimit", "is %v, but cannot be negative", o.TimeLimit)
	case o.Threads < 0 || o.Threads > mostThreads:
		return message.OutOfRange.Refuse("threads", "is %d, but must be from 1 to %d, or 0 for the default", o.Threads, mostThreads)
	case o.NBest < 0 || o.NBest > mostBest:
		return message.OutOfRange.Refuse("nBest", "is %d, but must be from 1 to %d", o.NBest, mostBest)
	case o.NBest > 1 && o.Method == Dash:
		return message.NotApplicable.Refuse("nBest", "needs the method auto or exact, since dash proves nothing about the items that it drops")
	case o.Filter.Alpha != 0 && !(o.Filter.Alpha >= leastAlpha && o.Filter.Alpha < 1):
		return message.OutOfRange.Refuse("filter.alpha", "is %v, but must be at least %v and below 1", o.Filter.Alpha, leastAlpha)
	case !(o.Filter.Delta >= 0 && o.Filter.Delta <= mostDelta):
		return message.OutOfRange.Refuse("filter.delta", "is %v, but must be above 0 and at most %v", o.Filter.Delta, mostDelta)
	case o.Filter.Rounds < 0 || o.Filter.Rounds > mostRounds:
		return message.OutOfRange.Refuse("filter.rounds", "is %d, but must be from 1 to %d", o.Filter.Rounds, mostRounds)
	case o.Start != nil:
		return problem.CheckNumbers("start", o.Start, items, "items")
	}
	return nil
}

// FilterOf is one round of the filter that the options ask for.
func FilterOf(o FilterOptions) frankwolfe.Filter {
	return frankwolfe.Filter{Alpha: o.Alpha, Share: o.Delta, Envelope: o.Envelope}
}
