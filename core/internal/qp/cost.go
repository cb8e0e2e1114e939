package qp

// Cost is one variable's own convex cost on [Lower, Upper]. It is linear from 0
// out to each breakpoint, and has the slope of Curve·z² beyond. With both breakpoints at 0 it
// is Curve·z² throughout; a plain box sets only Lower and Upper.
type Cost struct {
	Lower, Upper       float64
	BreakDown, BreakUp float64
	SlopeDown, SlopeUp float64
	Curve              float64
	// Kinks are added beyond the breakpoints.
	Kinks Kinks
}

// Kinks is the cost AtZero·|z| + AtPoint·|z − Point|.
type Kinks struct{ AtZero, AtPoint, Point float64 }

// addTo narrows a piece to the stretch that begins at z and runs up, or down, and
// adds the kinks' slope there.
func (k *Kinks) addTo(p piece, z float64, up bool) piece {
	for _, kink := range [...]struct{ at, size float64 }{{0, k.AtZero}, {k.Point, k.AtPoint}} {
		switch {
		case kink.size == 0:
		case z > kink.at || z == kink.at && up:
			p.low, p.slope = max(p.low, kink.at), p.slope+kink.size
		default:
			p.high, p.slope = min(p.high, kink.at), p.slope-kink.size
		}
	}
	return p
}

// piece is a stretch of a Cost on which the derivative is slope + bend·z.
type piece struct {
	low, high   float64
	slope, bend float64
}

func (p *piece) derivative(z float64) float64 { return p.slope + p.bend*z }

// pieceAt is the piece that begins at z and runs up, or down.
func (c *Cost) pieceAt(z float64, up bool) piece {
	curved := piece{low: c.Lower, high: c.Upper, bend: 2 * c.Curve}
	switch {
	case c.BreakDown == c.BreakUp:
	case z > c.BreakUp || z == c.BreakUp && up:
		curved.low = c.BreakUp
	case z > 0 || z == 0 && up:
		return piece{low: 0, high: c.BreakUp, slope: c.SlopeUp}
	case z > c.BreakDown || z == c.BreakDown && up:
		return piece{low: c.BreakDown, high: 0, slope: c.SlopeDown}
	default:
		curved.high = c.BreakDown
	}
	if c.Kinks.AtZero+c.Kinks.AtPoint > 0 {
		return c.Kinks.addTo(curved, z, up)
	}
	return curved
}

// kinkedSlope is the derivative just above z, or just below.
func (c *Cost) kinkedSlope(z float64, up bool) float64 {
	on := c.pieceAt(z, up)
	return on.derivative(z)
}

// slopeUp is the derivative just above z.
func (c *Cost) slopeUp(z float64) float64 {
	switch {
	case c.Kinks.AtZero+c.Kinks.AtPoint > 0:
		return c.kinkedSlope(z, true)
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
	case c.Kinks.AtZero+c.Kinks.AtPoint > 0:
		return c.kinkedSlope(z, false)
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
