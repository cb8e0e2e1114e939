package landscape

// Tolerances and limits.
const (
	// bands is how many colours the contour levels cut the triangle into.
	bands = 18

	// seedCells is the side of the lattice on which valleys are looked for.
	seedCells = 8
	// finestStride is where differences of f* sink into its rounding.
	finestStride = 1e-6
	// mostPolls caps a search in a long and narrow valley.
	mostPolls = 400

	// leastAttention is the t below which an item counts as absent.
	leastAttention = 1e-9

	// flatRange is the relative range of values below which a landscape is flat.
	flatRange = 1e-12
	// tieShare is the share by which a later minimum must be lower to replace an earlier one.
	tieShare = 1e-13
	// stationarySlope is the share of the steepest gradient below which a point has no direction of descent.
	stationarySlope = 1e-5
)
