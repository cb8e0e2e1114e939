package linalg

// PairPadding is how far past its n entries each vector and row of a [Pairs]
// must be filled: Curve with ones, and the others with zeros.
const PairPadding = 2 * lanes

// Pairs describes every pair j < l of n variables of a quadratic whose matrix is
// S − Lean·Link', with the given Slope and the diagonal Curve. Inverse is 1/Curve,
// Step is Slope/Curve, and Need is what l must gain once j has been taken.
type Pairs struct {
	S                         Matrix
	Link, Slope, Curve        []float64
	Lean, Inverse, Step, Need []float64
}

// Excess is positive if the pair gains more than it needs, or is not convex.
func (p *Pairs) Excess(j, l int) float64 {
	s := p.S.At(j, l) - p.Lean[j]*p.Link[l]
	slope, curve := p.Slope[l]-s*p.Step[j], p.Curve[l]-s*s*p.Inverse[j]
	return slope*slope - p.Need[j]*curve
}

// AnyExcess reports whether some pair with j from first up to end has a positive
// Excess. Every Need must be positive.
func (p *Pairs) AnyExcess(first, end, n int) bool {
	if !hasVec {
		for j := first; j < end; j++ {
			for l := j + 1; l < n; l++ {
				if p.Excess(j, l) > 0 {
					return true
				}
			}
		}
		return false
	}
	padded, stride := n+PairPadding, p.S.Stride
	matrix, link, slope, curve := p.S.cursor(n, padded), cursorOf(p.Link, padded), cursorOf(p.Slope, padded), cursorOf(p.Curve, padded)
	lean, inverse, step, need := cursorOf(p.Lean, n), cursorOf(p.Inverse, n), cursorOf(p.Step, n), cursorOf(p.Need, n)
	// e + |e| is 0 unless e is positive, and is cheaper than a comparison in wasm.
	var sum vec
	for j := first; j < end; j++ {
		row, vLean, vInverse, vStep, vNeed := matrix.skip(j*stride), lean.broadcast(j), inverse.broadcast(j), step.broadcast(j), need.broadcast(j)
		for l := j + 1; l < n; l += 2 * lanes {
			s0, s1 := row.load(l).Sub(vLean.Mul(link.load(l))), row.load(l+lanes).Sub(vLean.Mul(link.load(l+lanes)))
			g0, g1 := slope.load(l).Sub(s0.Mul(vStep)), slope.load(l+lanes).Sub(s1.Mul(vStep))
			e0 := g0.Mul(g0).Sub(vNeed.Mul(curve.load(l).Sub(s0.Mul(s0).Mul(vInverse))))
			e1 := g1.Mul(g1).Sub(vNeed.Mul(curve.load(l + lanes).Sub(s1.Mul(s1).Mul(vInverse))))
			sum = sum.Add(e0.Add(e0.Abs()).Add(e1.Add(e1.Abs())))
		}
	}
	total := sumLanes(sum)
	leaveVec()
	return total != 0
}
