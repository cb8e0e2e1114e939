package frankwolfe

// Tolerances and limits.
const (
	// DefaultAlpha is the step size, which the paper does not give.
	DefaultAlpha = 0.05
	// PaperShare is the paper's δ as a share of [DeltaScale].
	PaperShare = 0.01
	// Rounds is how often DASH applies the filter, unless told.
	Rounds = 2

	// leastAttention is the t below which an item counts as absent: its weight would
	// be lost in rounding, and 1/t² would soon overflow.
	leastAttention = 1e-30

	// singularDelta is the floor of DeltaScale, as a share of the mean variance.
	singularDelta = 1e-6
	// thresholdRounding is the share by which an attention must pass τ to be above it.
	thresholdRounding = 1e-12
	// These keep the rows' Schur complement definite where rows repeat or are empty.
	schurRidge, emptyRowPivot = 1e-14, 1e-200
)
