package data

// Tolerances.
const (
	// stationarityTolerance is the most that a predictor of length 1 may still explain
	// of the residual, as a share of the response's length, in a least-squares fit.
	stationarityTolerance = 1e-6
	// limitTolerance is how closely any answer meets its limits.
	limitTolerance = 1e-9
	// shareTolerance is how far from whole a number of shares may be by rounding error alone.
	shareTolerance = 1e-6
	// weightSumTolerance is how far from the whole, as a share of it, rounded weights may sum.
	weightSumTolerance = 0.005
)

const (
	// defaultHoldings is the k of a file that sets none.
	defaultHoldings = 10
	// previewRows and previewColumns are the size of Summary.Preview.
	previewRows, previewColumns = 6, 8
	// roleColumns is the most columns in Summary.Roles.
	roleColumns = 60
	// jsonSniffBytes is how far into a file the keys of a problem file are looked for.
	jsonSniffBytes = 1 << 20
)
