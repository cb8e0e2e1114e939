package core

import "time"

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
	// Alpha is the step size, between 0 and 1; 0 means 0.05.
	Alpha float64
	// Envelope takes the gradient from the QP with its box, and not from the
	// faster closed form that leaves the box out.
	Envelope bool
}
