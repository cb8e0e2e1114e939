package qp

// Cost is one variable's own convex cost on [Lower, Upper]. It is linear from 0
// out to each breakpoint, and has the slope of Curve·z² beyond. With both breakpoints at 0 it
// is Curve·z² throughout; a plain box sets only Lower and Upper.
type Cost struct {
	Lower, Upper       float64
	BreakDown, BreakUp float64
	SlopeDown, SlopeUp float64
	Curve              float64
}

// piece is a stretch of a Cost on which the derivative is slope + bend·z.
type piece struct {
	low, high   float64
	slope, bend float64
}

func (p *piece) derivative(z float64) float64 { return p.slope + p.bend*z }

// pieceAt is the piece that begins at z and runs up, or down.
func (c *Cost) pieceAt(z float64, up bool) piece {
	switch {
	case c.BreakDown == c.BreakUp:
		return piece{low: c.Lower, high: c.Upper, bend: 2 * c.Curve}
	case z > c.BreakUp || z == c.BreakUp && up:
		return piece{low: c.BreakUp, high: c.Upper, bend: 2 * c.Curve}
	case z > 0 || z == 0 && up:
		return piece{low: 0, high: c.BreakUp, slope: c.SlopeUp}
	case z > c.BreakDown || z == c.BreakDown && up:
		return piece{low: c.BreakDown, high: 0, slope: c.SlopeDown}
	default:
		return piece{low: c.Lower, high: c.BreakDown, bend: 2 * c.Curve}
	}
}

// slopeUp is the derivative just above z.
func (c *Cost) slopeUp(z float64) float64 {
	switch {
	case z >= c.BreakUp || z < c.BreakDown:
		return 2 * c.Curve * z
	case z >= 0:
		return c.SlopeUp
	default:
		return c.SlopeDown
	}
}

// slopeDown is the derivative just below z.
func (c *Cost) slopeDown(z float64) float64 {
	switch {
	case z > c.BreakUp || z <= c.BreakDown:
		return 2 * c.Curve * z
	case z > 0:
		return c.SlopeUp
	default:
		return c.SlopeDown
	}
}

// clamp avoids the built-in min and max, whose NaN handling is a call in wasm.
func clamp(z, low, high float64) float64 {
	if z < low {
		return low
	}
	if z > high {
		return high
	}
	return z
}
