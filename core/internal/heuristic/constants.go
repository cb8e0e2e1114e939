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
	// cachedEntries caps the rows of Σ kept for a large factor model, and message passing's kept factors.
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
	// sameObjective is the share within which two answers of one basin count as the same.
	sameObjective = 1e-6
	// negligibleGain is the share of the objective at which a swap's reoptimisation ends.
	negligibleGain = 1e-10

	// A neighbourhood has as many further items as the incumbent has, and extraNeighbours
	// more. Its tree gets neighbourhoodWork.
	extraNeighbours, neighbourhoodWork = 15, 20 * pace.Quantum
	// minimumBuyShare is that strategy's work beside another's with as many successes, where there are minimum buys.
	minimumBuyShare = 2
	// promiseNoise is the most noise in ranking those items, as a multiple of their mean slope.
	promiseNoise = 2
)

// Message passing. The schedules come from a search on generated problems of 500 to 3,000
// items, with k from 25 to 150 and κ of 1e3 and 1e6.
const (
	// startNoise is the size of the random first weights, as a share of a typical field.
	startNoise = 0.1
	// refactorRatio is between the susceptibilities at which the linear system is factorised.
	refactorRatio = 1.5
	// stabilityMargin, times the damping, overstates the susceptibility in that system.
	// Runs begin to diverge below about 1.6, and are slow far above it.
	stabilityMargin = 1.75
	// leastSusceptibility keeps that system finite.
	leastSusceptibility = 1e-3
	// reinforcementPower keeps reinforcement small until late in a run.
	reinforcementPower = 4
	// leastOccupancy is the final probability below which an item is not even ranked.
	leastOccupancy = 1e-4
	// heldMerit puts a held item above every other, and tiniestLambda keeps 1/λ within single precision.
	heldMerit, tiniestLambda = 1e20, 1e-20
	// λ is set by rank for exactLambdaSteps, and is at least leastLambda of a chosen item's merit.
	exactLambdaSteps, leastLambda = 5, 0.01
	// Then it takes up to mostLambdaSteps, each of at most longestLambdaStep of itself,
	// until the probabilities' sum is within cardinalitySlack of k.
	mostLambdaSteps, longestLambdaStep, cardinalitySlack = 3, 0.3, 0.04

	// A run's noise is noiseTimesK/k, up to mostNoise. Runs with many items differ enough with little.
	noiseTimesK, mostNoise = 10, 0.4
	// An item's frequency moves by frequencyRate in a cold run, and lowers its luck by frequencyPenalty of itself.
	frequencyRate, frequencyPenalty = 0.05, 0.8
	// The first try has firstSteps, and each later one stepsGrowth times more, up to stepsPerSquaredItem·k².
	firstSteps, stepsGrowth, stepsPerSquaredItem = 120, 1.35, 0.3
	// A cold run is up to stepsSpread times longer than that.
	stepsSpread = 2
	// The presets are compared after each triesPerComparison, until one has a decisiveLead.
	triesPerComparison, decisiveLead = 8, 3
	// warmShare is the warm strategy's work beside the cold one's, if they have as many successes.
	warmShare = 1.5
	// A warm run starts at a progress between these.
	earliestWarmStart, latestWarmStart = 0.3, 0.6
	// The elite has eliteSize answers. crossoverShare of the warm runs start between one of them and one of the best mates.
	eliteSize, crossoverShare, mates = 30, 0.33, 12
	// sameBasin is the share of their items from which two answers count as one in the elite.
	sameBasin = 0.7
	// A run that ends within walkMargin/√k of the incumbent gets a tabu search, but with many
	// items not in the first unpolishedTries.
	walkMargin, unpolishedTries = 0.28, 6
	// That search may make an idle move for each itemsPerPolishMove of k, up to mostPolishPatience.
	itemsPerPolishMove, mostPolishPatience = 7, 12
	// hedgedTabuShare is the tabu strategy's work beside another's with as many successes,
	// where weights may be short.
	hedgedTabuShare = 0.3
	// tabuDelay is the work, for each of k·p, that the other strategies get before the first tabu search.
	tabuDelay = 1000
	// A tabu search ends after from leastPatience to mostPatience idle moves, or firstPatience at first.
	leastPatience, mostPatience, firstPatience = 6, 100, 10
	// mostPerturbation caps the random swaps before one.
	mostPerturbation = 10
)

// presets suit weights that mostly hedge each other, and weights that mostly sit on bounds.
var presets = [...]schedule{
	{curvature: [2]float64{0.036, 0.68}, temperature: [2]float64{0.14, 0.105}, memory: 1.07, reinforcement: 0.23, damping: 0.92},
	{curvature: [2]float64{0.08, 0.7}, temperature: [2]float64{0.1, 0.045}, memory: 1.6, reinforcement: 0.4, damping: 0.8},
}
