package linalg

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// randomPairs is convex, and no pair of it gains what it needs.
func randomPairs(rng *rand.Rand, n int) *Pairs {
	padded := func() []float64 { return append(randomVector(rng, n), make([]float64, PairPadding)...) }
	p := &Pairs{*NewMatrix(n, n+PairPadding), padded(), padded(), padded(), padded(), padded(), padded(), padded()}
	for j := range n {
		copy(p.S.Row(j), padded())
		p.Curve[j] += 4
		p.Inverse[j], p.Step[j], p.Need[j] = 1/p.Curve[j], p.Slope[j]/p.Curve[j], 100
	}
	copy(p.Curve[n:], slices.Repeat([]float64{1}, PairPadding))
	return p
}

// secondGain is what l gains once j is taken, by Cramer's rule.
func secondGain(p *Pairs, j, l int) float64 {
	a, b, c, g, h := p.Curve[j], p.S.At(j, l)-p.Lean[j]*p.Link[l], p.Curve[l], p.Slope[j], p.Slope[l]
	return (c*g*g-2*b*g*h+a*h*h)/(a*c-b*b) - g*g/a
}

func TestPairsFindTheOnePairThatGainsEnough(t *testing.T) {
	rng := seeded()
	for _, n := range smallSizes[2:] {
		p := randomPairs(rng, n)
		for j := range n - 1 {
			l := j + 1
			for other := l; other < n; other++ {
				if secondGain(p, j, other) > secondGain(p, j, l) {
					l = other
				}
			}
			for _, share := range []float64{0.999, 1.001} {
				p.Need[j] = share * secondGain(p, j, l)
				want := share < 1
				if p.Excess(j, l) > 0 != want || p.AnyExcess(0, n-1, n) != want || p.AnyExcess(j, j+1, n) != want {
					t.Fatalf("size %d: pair %d, %d is misjudged where it needs %v of its gain", n, j, l, share)
				}
				if p.AnyExcess(0, j, n) || p.AnyExcess(j+1, n-1, n) {
					t.Fatalf("size %d: pair %d, %d is found outside its range", n, j, l)
				}
			}
		}
	}
}

func TestPairsReportEachPairThatIsNotConvex(t *testing.T) {
	for _, n := range smallSizes[2:] {
		p := randomPairs(seeded(), n)
		for j := range n {
			for l := j + 1; l < n; l++ {
				usual := p.S.At(j, l)
				p.S.Set(j, l, 7)
				if !p.AnyExcess(0, n-1, n) {
					t.Fatalf("size %d: pair %d, %d is missed", n, j, l)
				}
				p.S.Set(j, l, usual)
			}
		}
	}
}
