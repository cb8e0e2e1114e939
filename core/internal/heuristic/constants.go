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

	// smallCardinality is the largest k that a tabu search serves sooner than message passing does.
	smallCardinality = 40
	// creditKept is the share of its credit that a strategy keeps at each new best.
	creditKept = 0.7
	// staleTries is how long an answer must stand before it gets its runners-up.
	staleTries = 10
	// idleScans is about how many swaps a walk may estimate without progress.
	idleScans = 5_000_000

	// These make message passing's linear system enforce a row, or ignore it.
	activeRowRidge, inactiveRowRidge = 1e-6, 1e30
	// leastUnexplained is the share of variance at which the low-rank approximation stops.
	leastUnexplained = 1e-3
	// The approximation's rank is at most baseRank + 2k, and mostRank, since a message-passing step costs its square.
	baseRank, mostRank = 300, 800
	// leastProgress is the share of the objective that a tabu move must gain to pass the tableau's rounding.
	leastProgress = 1e-7
	// These cap the tabu tenure of an item that has left, and of one that has entered.
	longestEntryBan, longestExitBan = 12, 5
	// refitMargin is how close to the incumbent a tabu search must come for an exact QP.
	refitMargin = 1e-3
	// sameObjective is the share within which a run has only come back to its start.
	sameObjective = 1e-6
	// negligibleGain is the share of the objective at which a swap's reoptimisation ends.
	negligibleGain = 1e-10

	// A neighbourhood has as many further items as the incumbent has, and extraNeighbours
	// more. Its tree gets neighbourhoodWork.
	extraNeighbours, neighbourhoodWork = 15, 20 * pace.Quantum
	// promiseNoise is the most noise in ranking those items, as a multiple of their mean slope.
	promiseNoise = 2
)

// Message passing. The schedules come from a search on generated problems of 1,500 items,
// with k of 75 and 150 and κ of 1e3 and 1e6.
const (
	// startNoise is the size of the random first weights, as a share of a typical field.
	startNoise = 0.1
	// refactorRatio is by how much the susceptibility may change before its system is factorised again.
	refactorRatio = 1.5
	// leastSusceptibility keeps that system finite.
	leastSusceptibility = 1e-3
	// reinforcementPower keeps reinforcement small until late in a run.
	reinforcementPower = 4
	// leastOccupancy is the final probability below which an item is not even ranked.
	leastOccupancy = 1e-4
	// logitRange is how far below λ, in temperatures, an item's probability is taken as 0.
	logitRange = 5
	// λ is set by rank for exactLambdaSteps, and is at least leastLambda of a chosen item's merit.
	exactLambdaSteps, leastLambda = 5, 0.01
	// Then it takes up to mostLambdaSteps, each of at most longestLambdaStep of itself,
	// until the probabilities' sum is within cardinalitySlack of k.
	mostLambdaSteps, longestLambdaStep, cardinalitySlack = 3, 0.3, 0.02

	// A run's noise is at least leastNoise. Its range grows by as much for each
	// idlePerNoise idle tries, up to mostNoiseSpread times that.
	leastNoise, idlePerNoise, mostNoiseSpread = 0.15, 5, 10
	// A run has stepsPerItem for each of k, from leastSteps to mostSteps, and a cold one up to
	// stepsSpread times that. The first have firstSteps. Many short runs beat a few long ones.
	stepsPerItem, leastSteps, mostSteps, stepsSpread, firstSteps = 2, 50, 150, 4, 120
	// crossoverShare of the warm runs start between a good answer and one of the eliteSize best.
	crossoverShare, eliteSize = 0.5, 12
	// restartTries is how long the best of the elite may stand before the elite is forgotten.
	restartTries = 150
	// sameBasin is the share of their items from which two answers count as one in the elite.
	sameBasin = 0.7
	// warmStart is the progress from which a warm schedule first starts.
	warmStart = 0.35
	// earlierStart multiplies the start of a warm schedule that only led back to the incumbent.
	earlierStart = 0.8
	// typicalMemory is how many runs a strategy's typical objective looks back.
	typicalMemory = 4
	// A run that ends within walkMargin/√k of the incumbent gets a tabu search of polishPatience,
	// but with many items not in a strategy's first unpolishedRuns.
	walkMargin, polishPatience, unpolishedRuns = 0.4, 4, 3
	// hedgedTabuShare is the tabu strategy's work beside another's with as many successes,
	// where weights may be short.
	hedgedTabuShare = 0.25
	// tabuDelay is the work, for each of k·p, that the other strategies get before the first tabu search.
	tabuDelay = 1000
	// A tabu search ends after from leastPatience to mostPatience idle moves, or firstPatience at first.
	leastPatience, mostPatience, firstPatience = 6, 100, 10
	// mostPerturbation caps the random swaps before one.
	mostPerturbation = 10
)

var (
	// presets suit weights that mostly hedge each other, and weights that mostly sit on bounds.
	presets = [...]schedule{
		{curvature: [2]float64{0.04, 0.66}, temperature: [2]float64{0.16, 0.1}, memory: 1.1, reinforcement: 0.3, damping: 0.56},
		{curvature: [2]float64{0.1, 0.77}, temperature: [2]float64{0.115, 0.055}, memory: 1.65, reinforcement: 0.35, damping: 0.55},
	}
	// The search for better schedules varies their parameters by these.
	startVariation                                  = variation{1.2, 0, 0.8}
	firstCurvatureVariation, lastCurvatureVariation = variation{1.4, 0.005, 0.4}, variation{1.15, 0.3, 0.95}
	temperatureVariation, memoryVariation           = variation{1.2, 0.03, 0.3}, variation{1.08, 0.85, 2}
	dampingVariation                                = variation{1.1, 0.15, 0.7}
)
