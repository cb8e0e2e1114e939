package landscape

// Tolerances and limits.
const (
	// bands is how many colours the contour levels cut a surface into.
	bands = 18

	// seedCells is the side of the lattice on which valleys are looked for.
	seedCells = 8
	// finestStride is where differences of f* sink into its rounding.
	finestStride = 1e-6
	// mostPolls caps a search in a long and narrow valley.
	mostPolls = 400

	// convexShare is the share of λmin that ConvexDelta tries first, and convexRetreat shrinks one that fails.
	convexShare   = 0.999
	convexRetreat = 0.9
	// leastConvexDelta is the share of the mean variance below which λmin is only rounding.
	leastConvexDelta = 1e-10

	// mostRing is the most faces around a choice.
	mostRing = 6
	// swapWork caps the work of one search for a swap, of which a choice of n takes n²·(n + swapOverhead).
	swapWork     = 40_000_000
	swapOverhead = 100
	// fewestSwapsSolved is how many swaps a search may solve, however large the choice.
	fewestSwapsSolved = 8
	// rowStiffness is how much more an equality row weighs than Σ in a swap's bound. Any value keeps it valid.
	rowStiffness = 1e4
	// swapRidge is the share of each variance that lets a singular choice be factorised.
	swapRidge = 1e-11

	// leastAttention is the t below which an item counts as absent.
	leastAttention = 1e-9

	// flatRange is the relative range of values below which a landscape is flat.
	flatRange = 1e-12
	// plateauMargin is the share of its size by which a contour level is raised.
	plateauMargin = 1e-11
	// tieShare is the share by which a later minimum must be lower to replace an earlier one.
	tieShare = 1e-13
	// stationarySlope is the share of the steepest gradient below which a point has no direction of descent.
	stationarySlope = 1e-5
)
