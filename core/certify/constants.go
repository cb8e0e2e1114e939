package certify

import (
	"time"

	"dashqp/core/internal/pace"
)

// Tolerances, limits and tuning.
const (
	// cancelInterval is how often Solve looks at its context, and solveSlice how long the ordinary solve runs between pauses.
	cancelInterval, solveSlice = 10 * time.Millisecond, time.Millisecond

	// A node is closed at closingGap, which leaves half of the checker's 1e-6 for rounding. Its
	// relaxation aims at aimedGap, which leaves the rest for writing the point with few digits.
	closingGap, aimedGap = 5e-7, 1e-7
	// exactFit, zeroObjective, gapFloor and leastWidening are those of the checker, and so is mostDense.
	exactFit, zeroObjective, gapFloor, leastWidening = 1e-14, 1e-11, 1e-3, 1e-14
	mostDense                                        = 2000
	// mostBytes ends a search whose records have grown to this size.
	mostBytes = 64 << 20
	// waitingBytes caps the memory of waiting nodes. Beyond it the search goes depth first.
	waitingBytes = 48 << 20

	// A bound is worked on while it can gain this share of its way to the cutoff.
	nodePatience, rootPatience = 0.3, 0.003
	// A point may lose roundingLoss of its bound's distance from the cutoff by having few digits.
	roundingLoss = 0.05
	// A point has from fewestDigits to allDigits, at which nothing is rounded.
	fewestDigits, digitStep, allDigits = 3, 2, 16
	// farkasMargin is the share of its terms by which a Farkas sum must be positive.
	farkasMargin = 1e-13
	// minorMultiplier is the share of the largest multiplier below which one is put down to the objective.
	minorMultiplier = 1e-6
	// commonDenominator is a multiple of 1 to 12, and of 1,000.
	commonDenominator = 693_000
	// wholeIndicator is just above 1, so that an indicator at 1 can still be branched on.
	wholeIndicator = 1.03

	// A dive may take one more node for each diveGrowth visited.
	shortestDive, diveGrowth, longestDive = 16, 16, 1024
	// snapshotEntries caps the factor entries that one dive keeps for backtracking.
	snapshotEntries = 2 << 20

	// The search looks for a better split after firstReview of work, and whenever its work has grown by reviewGrowth.
	firstReview, reviewGrowth = pace.Quantum, 2
	// A split is tuned at most mostTunings times, and used if it leaves less than worthRestart of the root's gap.
	mostTunings, worthRestart = 3, 0.9
	// evenWeight is the weight in a tuned split that all items share equally, and leastWeight
	// the share of z² that an item with a whole indicator still counts for.
	evenWeight, leastWeight = 0.2, 0.1
	// mostFactorBits keeps the entries of a factor within 64 bits.
	mostFactorBits = 60
	// mostRounding is the share of a variance up to which a d below 0 only makes up for rounding.
	mostRounding = 1e-10
	// branchBytes is about the length of a branch and a leaf.
	branchBytes = 18
	// numberWork is the work of writing one number.
	numberWork = 8 * pace.Scalar
)

// margins are the shares of the diagonal that a factorisation tries to leave over, in turn.
// The larger the margin, the fewer digits the factor needs.
var margins = []float64{1e-3, 1e-5, 1e-7, 1e-9, 1e-11, 1e-13}

// deficits are the shares of the diagonal that are added, in turn, to a singular or slightly indefinite Σ.
var deficits = []float64{3e-13, 3e-12, 1e-10, 1e-8, 1e-7, 1e-6, 1e-5, 2e-4}
