package describe

// Tolerances.
const (
	// stationarityTolerance is the most that a predictor of length 1 may still explain
	// of the residual, as a share of the response's length, in a least-squares fit.
	stationarityTolerance = 1e-6
	// limitTolerance is how closely any answer meets its limits.
	limitTolerance = 1e-9
	// shareTolerance is how far from whole a number of shares may be by rounding error alone.
	shareTolerance = 1e-6
)

// freshDays is how far a price may lag behind the latest, as after a long weekend, and not be stale.
const freshDays = 4

// MinWindow is the fewest returns that have a variance.
const MinWindow = 2

// budgetTolerance is how far from 1 weights may sum and still count as fully invested.
const budgetTolerance = 1e-6
