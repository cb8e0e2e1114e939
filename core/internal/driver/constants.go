package driver

import (
	"time"

	"dashqp/core/internal/pace"
)

// Tolerances.
const (
	// improvementTolerance is the least relative fall of the incumbent's objective
	// that the work split counts as progress.
	improvementTolerance = 1e-6
)

// Limits on options.
const (
	// mostBest caps the n best, each of which takes up to k solves.
	mostBest = 100
	// leastAlpha bounds the filter's steps, whose number grows as 1/α.
	leastAlpha = 0.001
)

// Thresholds of warnings.
const (
	// duplicateCorrelation is the least size of correlation between near-duplicates.
	duplicateCorrelation = 0.99
	// hugeWeight is how many times the budget, and the answer's own deviation, each
	// weight of such a pair must be to earn a warning.
	hugeWeight = 3
	// mostRankChecked is the largest k that is compared with the rank of Σ, since
	// that takes a pivoted factorisation of k steps.
	mostRankChecked = 200
)

// Limits on counted work.
const (
	// maxFilterStepWork is the most work that Auto lets one step of the filter take.
	// Beyond it, the primal heuristics find better incumbents sooner.
	maxFilterStepWork = 10 * pace.Quantum
	// mostEnumerable is the largest k at which enumeration may prove a problem whatever its gap.
	mostEnumerable = 12
	// filterSupportPerK is the multiple of k at which that work is estimated.
	filterSupportPerK = 4
	// leastStepwiseItems is the number of items from which set-up costs enough for a stepwise
	// answer to come first, and mostStepwiseK the k up to which that answer is quick.
	leastStepwiseItems, mostStepwiseK = 100, 100
	// maxSubproblemWork caps each solve of the IIS search. More gives a smaller
	// conflict on hard problems, and a later report.
	maxSubproblemWork = 1500 * pace.Quantum
	// subproblemSetupWork is charged for each such solve, so that many short ones still yield.
	subproblemSetupWork = pace.Quantum / 4
)

// Auto's work split. A larger share for the heuristics finds incumbents sooner, and
// delays the proof. None of these values affects what is proven.
const (
	// nearDoublings and farDoublings count the doublings of branch-and-bound's work
	// that would close the gap, at the rate at which the bound last rose.
	nearDoublings, farDoublings = 8, 20
	// smallGap is the relative gap at which a proof counts as possible at any rate.
	smallGap = 0.1
	// stalenessFloor is added to the work that found the incumbent, so that one
	// found at once is not stale at once.
	stalenessFloor = 2 * pace.Quantum
)

// The heuristics' share of the work, by the prospect of a proof.
var (
	shareIfProofNear     = shareRule{patience: 0.5, least: 0.03, most: 0.5}
	shareIfProofPossible = shareRule{patience: 1, least: 0.05, most: 0.7}
	shareIfProofRemote   = shareRule{patience: 20, least: 0.3, most: 0.85}
	shareIfHedged        = shareRule{patience: 100, least: 0.88, most: 0.92}
	// These caps apply while the root bound is being tightened, since a good
	// bound is worth having even where no proof will follow.
	shareCapAtRoot       = shareRule{patience: 1, least: 0.1, most: 0.5}
	shareCapAtHedgedRoot = shareRule{patience: 2, least: 0.3, most: 0.85}
)

// Threads.
const (
	// serialWork is what a solve does before it starts helpers, so that a short one never pays for them.
	serialWork = 100 * pace.Quantum
	// mostThreads caps what may be asked for, and mostDefaultThreads the default.
	mostThreads, mostDefaultThreads = 64, 8
	// helpersBytes is the memory that the default lets all helpers take together.
	helpersBytes = 2 << 30
	// A helper is taken to need helperBaseBytes, and helperEntryBytes for each entry of Σ or its loadings.
	helperBaseBytes, helperEntryBytes = 64 << 20, 32
)

// Intervals of the clock. They decide when a solve reports or stops, never what it tries.
const (
	// boundInterval and nodesInterval throttle EventBound and EventNodes.
	boundInterval = 50 * time.Millisecond
	nodesInterval = 100 * time.Millisecond
	// untilIdle is a slice that no solve outlasts.
	untilIdle = 1000 * time.Hour
)

// The filter's δ, as a share of its scale, and its rounds. Beyond these it only wastes time.
const mostDelta, mostRounds = 1000, 20
