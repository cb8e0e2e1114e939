package heuristic

import "dashqp/core/internal/pace"

// Tolerances and tuning. None affects a proof. They are judged by the quality benchmark,
// on the paper's generated problems.
const (
	// guessSize is how many items a first guess takes if the limits ask for no more.
	guessSize = 20

	// rowStiffness is the weight of a row's squared residual, in variances.
	rowStiffness = 1e3
	// ridge keeps every pivot of the tableau positive.
	ridge = 1e-7
	// cachedEntries caps the rows of Σ kept for a large factor model.
	cachedEntries = 4 << 20

	// mostOfferBestSwaps is how many single swaps of the best answer get their own QP.
	mostOfferBestSwaps = 12

	// smallCardinality is the largest k that a tabu search serves sooner than ADMM does.
	smallCardinality = 40
	// creditKept is the share of its credit that a strategy keeps at each new best.
	creditKept = 0.7
	// staleTries is how long an answer must stand before it gets its runners-up.
	staleTries = 10
	// idleScans is about how many swaps a walk may estimate without progress.
	idleScans = 5_000_000

	// startNoise is the size of ADMM's random first multipliers, as a share of a typical gradient.
	startNoise = 0.02
	// These make ADMM's linear system enforce a row, or ignore it.
	activeRowRidge, inactiveRowRidge = 1e-6, 1e30
	// refreshEvery is how many ADMM steps pass before its single-precision products are recomputed.
	refreshEvery = 64
	// leastUnexplained is the share of variance at which the low-rank approximation stops.
	leastUnexplained = 1e-3
	// The approximation's rank is at most baseRank + 2k, and mostRank, since an ADMM step costs its square.
	baseRank, mostRank = 300, 800
	// leastProgress is the share of the objective that a tabu move must gain to pass the tableau's rounding.
	leastProgress = 1e-7
	// These cap the tabu tenure of an item that has left, and of one that has entered.
	longestEntryBan, longestExitBan = 12, 5
	// refitMargin is how close to the incumbent a tabu search must come for an exact QP.
	refitMargin = 1e-3
	// sameObjective is the share within which a run has only come back to its start.
	sameObjective = 1e-6
	// warmPenaltyStep softens the first penalty of a restart that did not leave the incumbent.
	warmPenaltyStep = 1.3
	// mostSmoothRatio caps the quadratic step's penalty, as a multiple of the projection's last.
	mostSmoothRatio = 10
	// negligibleGain is the share of the objective at which a swap's reoptimisation ends.
	negligibleGain = 1e-10

	// A neighbourhood has as many further items as the incumbent has, and extraNeighbours
	// more. Its tree gets neighbourhoodWork.
	extraNeighbours, neighbourhoodWork = 15, 20 * pace.Quantum
	// promiseNoise is the most noise in ranking those items, as a multiple of their mean slope.
	promiseNoise = 2
)

var (
	// The search for good ADMM schedules starts from these.
	coldPlan = schedule{steps: 500, first: 0.02, last: 1.2, smooth: 3, damping: 0.05, blur: 1}
	warmPlan = schedule{steps: 300, first: 0.1, last: 1.2, smooth: 3, damping: 0.05, blur: 0.5}
	// It varies their parameters by these.
	firstVariation, lastVariation   = variation{2.5, 1e-4, 0.5}, variation{1.5, 0.02, 3}
	dampingVariation, blurVariation = variation{1.5, 0.02, 0.2}, variation{1.5, 0.1, 1.5}
)
