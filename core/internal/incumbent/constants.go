package incumbent

// Tolerances and limits.
const (
	// ProofGap is the largest gap that counts as a proof.
	ProofGap = 1e-6
	// pruningGap leaves most of ProofGap for rounding.
	pruningGap = 1e-7
	// tieGap is the gap within which two answers are equally good.
	tieGap = 1e-10
	// mostCancellation is how far the terms of an objective may exceed their sum
	// before Σ's own rounding decides its first digit.
	mostCancellation = 2.5e14
	// exactFit is the share of |y|² below which an RSS counts as 0. A residual of
	// 1e-7·|y| is known to about 1e-8 of itself, which a proof still needs.
	exactFit = 1e-14

	// mostRunnersUp is how many other selections a pool remembers.
	mostRunnersUp = 8

	// objectiveAccuracy is the relative rounding above which an objective is summed in twice the precision.
	objectiveAccuracy = 1e-10
	// leastImprovement is the share by which an answer must beat the incumbent to replace it.
	leastImprovement = 1e-13
	// An objective below zeroObjective of the model's scale is a rounded 0, and its gap is
	// then a share of gapFloor of that scale.
	zeroObjective, gapFloor = 1e-11, 1e-3
)
