// Package random is a seeded stream of random numbers that is the same, bit for
// bit, on every platform and with every Go release. Seeds travel in links, so
// nothing here may ever change its output.
//
// Products are wrapped in float64(), which forbids the compiler to fuse them
// with a following addition and so round them differently.
package random

import (
	"math"
	"math/bits"
)

// Stream is a SplitMix64 generator (Steele, Lea and Flood, 2014).
type Stream struct {
	state uint64
}

// New starts the stream that belongs to seed.
func New(seed uint64) *Stream { return &Stream{state: seed} }

// Uint64 returns 64 random bits.
func (s *Stream) Uint64() uint64 {
	s.state += 0x9e3779b97f4a7c15
	z := s.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Float64 is uniform on [0, 1).
func (s *Stream) Float64() float64 { return float64(float64(s.Uint64()>>11) * 0x1p-53) }

// Intn is uniform on 0 to n−1, to within n/2⁶⁴. n must be positive.
func (s *Stream) Intn(n int) int {
	high, _ := bits.Mul64(s.Uint64(), uint64(n))
	return int(high)
}

// Normal is standard normal, by Marsaglia's polar method.
func (s *Stream) Normal() float64 {
	x, _, squared := s.pointInDisc()
	return float64(x * math.Sqrt(-2*portableLog(squared)/squared))
}

// Angle returns the cosine and sine of a uniform angle.
func (s *Stream) Angle() (cos, sin float64) {
	x, y, squared := s.pointInDisc()
	radius := math.Sqrt(squared)
	return x / radius, y / radius
}

// pointInDisc is uniform on the unit disc without its centre.
func (s *Stream) pointInDisc() (x, y, squaredRadius float64) {
	for {
		x, y = float64(2*s.Float64())-1, float64(2*s.Float64())-1
		if squared := float64(x*x) + float64(y*y); squared > 0 && squared < 1 {
			return x, y, squared
		}
	}
}

// portableLog stands in for math.Log, whose last bit depends on the platform.
// It sums the series ln m = 2·atanh((m−1)/(m+1)) for a mantissa m near 1.
func portableLog(x float64) float64 {
	mantissa, exponent := math.Frexp(x)
	if mantissa < math.Sqrt2/2 {
		mantissa, exponent = float64(2*mantissa), exponent-1
	}
	z := (mantissa - 1) / (mantissa + 1)
	squared, series := float64(z*z), 0.0
	for odd := 23.0; odd > 0; odd -= 2 {
		series = float64(series*squared) + 1/odd
	}
	return float64(2*z*series) + float64(float64(exponent)*math.Ln2)
}
