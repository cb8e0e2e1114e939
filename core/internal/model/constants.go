package model

// Tolerances and limits.
const (
	// equilibrationPasses is enough to bring rows and columns within a small factor.
	equilibrationPasses = 4

	// UnitRoundoff is u, the largest relative error of one operation on float64.
	UnitRoundoff = 0x1p-53

	// dependentShare is the unexplained share of an item's variance below which it
	// counts as a linear combination of others.
	dependentShare = 1e-11

	// DenseLimit is the most items for which a factor model also keeps Σ itself:
	// 8 MB, for entries that cost a load and not a dot product.
	DenseLimit = 1000

	// LargestSquare is the order of the largest square matrix that is ever formed: 288 MB.
	LargestSquare = 6000

	// Rounding is the share of the diagonal by which a semidefinite matrix can
	// fail to look so in floating point.
	Rounding = 2e-13
	// MostIndefiniteness is the most indefiniteness put down to printing with few digits.
	MostIndefiniteness = 1e-4

	// rowRounding is the share of its terms by which a row of huge numbers may be missed.
	rowRounding = 1e-15
	// MostRowCancellation caps those terms, as a multiple of the row's side.
	MostRowCancellation = 1e3
	// zeroVariance is the share of a typical variance that centring a constant leaves by rounding.
	zeroVariance = 1e-26
	// largestPenalty keeps a row's penalty finite where its weights are tiny.
	largestPenalty = 1e250
	// penaltyQuantile is low since answers hold the low-variance items, whose variances a
	// heavy penalty would swamp.
	penaltyQuantile = 0.1
	// feasibilityTolerance is the residual that a row may have: a fifth of the 1e-9 that results promise.
	feasibilityTolerance = 2e-10
	// leastBlockedGram is the number of items above which the blocked kernel forms Σ faster.
	leastBlockedGram = 48
	// Inverse iteration starts from this share of the mean variance as its shift, and ends at
	// this relative change.
	inverseIterationShift, eigenvalueTolerance = 1e-10, 1e-12
)
