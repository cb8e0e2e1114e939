package random

import (
	"math"
	"testing"
)

func TestStreamIsSplitMix64(t *testing.T) {
	stream := New(0)
	for _, want := range []uint64{0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4, 0x06c45d188009454f} {
		if got := stream.Uint64(); got != want {
			t.Errorf("got %#x, want %#x", got, want)
		}
	}
}

func TestPortableLog(t *testing.T) {
	for x := 1e-33; x < 1; x *= 1.01 {
		if got, want := portableLog(x), math.Log(x); math.Abs(got/want-1) > 1e-15 {
			t.Fatalf("log(%g) = %g, want %g", x, got, want)
		}
	}
}

func TestDistributions(t *testing.T) {
	const draws = 100_000
	stream := New(1)
	var mean, variance, kurtosis, lastOfThree float64
	for range draws {
		x := stream.Normal()
		mean, variance, kurtosis = mean+x/draws, variance+x*x/draws, kurtosis+x*x*x*x/draws
		lastOfThree += float64(stream.Intn(3)/2) / draws
	}
	if math.Abs(mean) > 0.01 || math.Abs(variance-1) > 0.02 || math.Abs(kurtosis-3) > 0.1 {
		t.Errorf("Normal has moments %g, %g, %g", mean, variance, kurtosis)
	}
	if math.Abs(lastOfThree-1.0/3) > 0.01 {
		t.Errorf("Intn(3) is 2 with frequency %g", lastOfThree)
	}
}
