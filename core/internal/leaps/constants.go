package leaps

import "dashqp/core/internal/pace"

// Tolerances and limits.
const (
	// MostItems lets a set of sizes fit in a word.
	MostItems = 64
	// leastMargin keeps the subsets that tie with the best one, to within a proof's gap.
	leastMargin = 1e-6
	// mostAllowance is the largest share of an RSS that rounding may be allowed. Above
	// it the items are all but collinear, or the fit all but perfect.
	mostAllowance = 0.01
	// The diagonal cap is guessed by capSweeps passes over vectors of capRank entries, and
	// then raised by a share of leastCapExcess or more.
	capSweeps, capRank, leastCapExcess = 30, 8, 0.005
	// itemWork is the work of pricing and sorting one item at a node.
	itemWork = 5 * pace.Scalar
)
