package bnb

import "dashqp/core/internal/pace"

// Tolerances and tuning. Those that only trade one kind of work for another are judged by the
// proofs benchmark: OR-Library-sized portfolios, regressions and generated problems.
const (
	// mostPicks is the most items that an enumeration picks.
	mostPicks = 8
	// pairWork is the cost of testing one selection.
	pairWork = 4
	// equalityStiffness multiplies a row's penalty, so that it is all but exact.
	equalityStiffness = 1e3

	// tracedNodes is how many nodes of a tree are recorded one by one.
	tracedNodes = 2000

	// A bound is worked on while it can gain this share of its way to the cutoff.
	// The root's is reported, and rules items out for the whole tree.
	nodePatience, rootPatience = 0.3, 0.003
	// mostEnumerationAllowance is how many nodes' worth of work an enumeration may take at most.
	// One within earlyShare of that is tried before the node is even bounded.
	mostEnumerationAllowance, earlyShare = 8, 0.15

	// queueBytes caps the memory of waiting nodes. A full queue makes the search go
	// depth first, which needs none.
	queueBytes = 48 << 20

	// roundingShare is the part of a search's work that goes to rounding.
	roundingShare = 16

	// A search first looks for a better tree after firstReview of work, and again whenever its
	// work has doubled. For a new tree that wait is divided by earlyReview.
	firstReview, earlyReview = 4 * pace.Quantum, 32
	// mostAwaited is the dearest tuning that other work should wait for.
	mostAwaited = 4000 * pace.Quantum
	// worthRestart is the share of the root's gap below which a new split is used.
	worthRestart = 0.9
	// evenSplitWeight is the weight in a split that all items share equally.
	evenSplitWeight = 0.2

	// snapshotEntries caps the factor entries that one dive keeps for backtracking.
	snapshotEntries = 2 << 20

	// The allowance is multiplied by these after an enumeration that finishes, one that
	// is abandoned, and a node where none is tried.
	enumerationGrowth, enumerationShrink, enumerationRecovery = 1.1, 0.85, 1.001
	// leafPatience is nodePatience for a relaxation that is itself an answer.
	leafPatience = 0.01
	// fullIndicatorScore is just above 1, so that an indicator at 1 can still be branched on.
	fullIndicatorScore = 1.03
	// nodeWorkWindow is how many nodes the running mean of their cost looks back.
	nodeWorkWindow = 64
	// The first nodes, and then one in so many, count towards the weights of a new split.
	sampledFirst, sampledEvery = 64, 8
	// leastSplitWeight is the share of z² that an item with a whole indicator still counts for.
	leastSplitWeight = 0.1
	// semicontinuousTolerance is the share by which a relaxed weight may miss its minimum buy.
	semicontinuousTolerance = 1e-9
	// eliminationBatch makes backward elimination drop one in so many of the excess at a time.
	eliminationBatch = 8
	// leastSplit is the share of a variance below which a split is not worth having.
	leastSplit = 1e-9
	// mostBarrierSteps caps the Newton steps of one split.
	mostBarrierSteps = 60
	// centredDecrement is the squared Newton decrement, per item, that counts as on the central path.
	centredDecrement = 0.2
	// The barrier parameter is divided by barrierShrink until its duality gap is below roughBarrierGap both
	// of the variance that is split off and of the rest, or else below fineBarrierGap of the first.
	roughBarrierGap, fineBarrierGap, barrierShrink = 0.3, 0.05, 4
	// The barrier's start is sought by factors of startShrink, and is startMargin of the first that is inside.
	startShrink, startMargin = 0.5, 0.75
	// The line search backtracks to shortestStep, and wants stepMargin times a step to be inside the cone.
	shortestStep, backtracking, stepMargin = 1e-4, 0.6, 1.2
	// A dive may take one more node for each diveGrowth visited. Long dives reuse
	// factorisations, and short ones raise the global bound sooner.
	shortestDive, diveGrowth, longestDive = 12, 32, 256
	// mostFirstLambda caps the first λ, as a multiple of the incumbent's objective per item.
	mostFirstLambda = 100

	// nodeBytes is about what a waiting node takes beside its states.
	nodeBytes = 96

	// mostSegments is how many stretches the kinks can cut one weight into.
	mostSegments = 3

	// The branch on the number of longs is tried mostSignTrials times for each split, where the root's gap
	// is at most mostSignGap. It is used if it closes leastSignGain of that gap, which pays for its dearer nodes.
	// At gaps of 12 to 20% it closes as much, yet makes proofs three to five times longer.
	mostSignTrials, mostSignGap, leastSignGain = 2, 0.1, 0.2
	// A trial that fails is not repeated until the work has grown by signTrialGrowth.
	signTrialGrowth = 4
	// trialPatience is nodePatience for that trial.
	trialPatience = 0.02
	// countPatience is rootPatience for that trial. The bound settles long before the number of longs does.
	countPatience = 1e-6
	// leastFraction is the share of the other sign from which an item's sign is in doubt.
	leastFraction = 0.01
)

// eigenvalueShares are the shares of an estimated λmin that an even split tries in turn.
var eigenvalueShares = []float64{0.995, 0.9, 0.5}
