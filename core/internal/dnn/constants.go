package dnn

// Tuning, judged by the tracking and floors benchmarks. None of it affects what is proven.
const (
	// ADMM seeks a certificate after each round of steps.
	roundSteps, mostRounds = 8, 25
	// A round has only closingSteps where all that matters is whether the node closes.
	closingSteps = 4
	// An iterate whose certificate gives up more than settledShrink is too rough to stop at.
	settledShrink = 0.05
	// A bound has stalled if it has stallRatio times as far to go as it came in stallRounds.
	stallRounds, stallRatio = 2, 2
	// overRelaxation lengthens each step. ADMM converges below 2.
	overRelaxation = 1.8
	// balance is the ratio of w² to Y's diagonal that the penalty aims at. It is
	// changed by a factor from leastRescaling to mostRescaling at a time.
	balance, leastRescaling, mostRescaling = 4, 1.25, 2

	// A projection on the linear constraints ends within budgetTolerance of the budget,
	// or after mostPasses. Each changes w by at most the factor mostChange.
	budgetTolerance, mostPasses, mostChange = 0.01, 20, 2

	// leastMultiplier keeps w from 0, which it could not leave.
	leastMultiplier = 1e-6
	// The prices of cuts and sides take these shares of the step that would suit each alone.
	cutStep, sideStep = 0.5, 1
	// leastCurvature caps a side's step where few items have weight, since a long one brings others in.
	leastCurvature = 0.1
	// mostSides caps the rows that are used, since each adds to the cost of a step.
	mostSides = 32
	// leastSide is the share of its terms below which a side is a rounded 0.
	leastSide = 1e-9
	// uselessCap is the share of the budget from which a cap is left out.
	uselessCap = 0.999
	// budgetSlack is more than rounding can add to a sum of minimum buys.
	budgetSlack = 1e-9

	// The margin costs these shares of the estimate's distance from the cutoff, where
	// it is above that and where it is below.
	surplusMargin, shortfallMargin = 0.5, 0.05
	// The share of w² that a certificate gives up is sought by factors of shrinkStep.
	firstShrink, shrinkStep, leastShrink = 0.2, 1.5, 1e-3
	// A cold start takes these multiples of the risk of equal weights as its margin and its
	// price of k items, and scales that risk to firstScale over the number of items.
	firstMargin, firstPrice, firstScale = 0.1, 0.25, 0.02
	// Where minimum buys limit the number of items, they take that price, and w starts at this share.
	firstShareBesideMinimumBuys = 0.1

	// Screening gives from leastScreenShare to mostScreenShare of w² to its core, and a root
	// stops for it once earlyScreenShare is enough.
	leastScreenShare, earlyScreenShare, mostScreenShare = 0.1, 0.5, 0.8
	// The core starts with corePerPlace items for each place. An item joins it with leastCoreWeight
	// of an equal weight. Screening fails beyond mostCoreShare of the items, or mostScreenRounds.
	corePerPlace, leastCoreWeight, mostCoreShare, mostScreenRounds = 4, 0.01, 0.6, 12

	// leastRisk is the share of the typical risk at which an item's scale is capped.
	leastRisk = 0.01
	// formOperations is more than an entry of the form takes, with its use in a certificate.
	formOperations = 24

	// The starts of waiting nodes take at most 32 MB, and are few enough to search one by one.
	mostSavedEntries, mostStarts = 8 << 20, 4000
)
