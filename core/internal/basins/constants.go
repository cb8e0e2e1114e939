package basins

// Tolerances and limits.
const (
	// MostChoices keeps a survey to seconds. It admits 10 of 20 and 6 of 25.
	MostChoices = 200_000
	// mostExactCount is below the count at which binomial begins to round.
	mostExactCount = 1e12

	// Two objectives tie if they differ by at most tieShare of their size, offset included, plus
	// tieFloor of the model's scale. That is above a QP's rounding and far below a proof's gap.
	tieShare, tieFloor = 1e-9, 1e-13
	// objectiveAccuracy is the relative rounding above which an objective is summed in twice the precision.
	objectiveAccuracy = tieShare / 10

	// tangencyTolerance is the share by which a return weight may miss the best ratio's. The
	// ratio's error is of the order of its square.
	tangencyTolerance = 1e-7
	// A secant step moves a return weight by at most the factor weightStep. It stays within weightRange of a typical one.
	weightStep, weightRange = 16, 1e9
	// mostTangencySteps caps the QPs for one ratio, which usually takes three or four.
	mostTangencySteps = 100
	// bisectEvery keeps the secant steps from stalling at one end of their bracket.
	bisectEvery = 4

	// rivalWork caps the search for promising items, as the number of swaps times k.
	rivalWork = 300_000
)
