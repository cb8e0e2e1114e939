package data_test

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/internal/testkit"
	"dashqp/internal/editor"
)

func leastEigenvalue(rows [][]float64, items []int) float64 {
	part := mat.NewSymDense(len(items), nil)
	for a, i := range items {
		for b, j := range items {
			part.SetSym(a, b, rows[i][j])
		}
	}
	var eigen mat.EigenSym
	eigen.Factorize(part, false)
	return eigen.Values(nil)[0]
}

func itemsIn(set uint) (items []int) {
	for ; set != 0; set &= set - 1 {
		items = append(items, bits.TrailingZeros(set))
	}
	return items
}

// guessedCorrelations are as a person might make them up, with two decimals.
func guessedCorrelations(seed int) editor.Matrix {
	rng := testkit.Rand(seed)
	n, size := 3+rng.IntN(6), 50+rng.IntN(60)
	m := editor.Matrix{Names: strings.Split("PQRSUVWX"[:n], ""), Volatilities: testkit.Fill(n, func() float64 { return 0.1 + rng.Float64() })}
	for i := range n {
		m.Matrix = append(m.Matrix, testkit.Same(n, 1))
		for j := range i {
			m.Matrix[i][j] = float64(rng.IntN(2*size)-size) / 100
			m.Matrix[j][i] = m.Matrix[i][j]
		}
	}
	return m
}

func TestBlameIsOnASmallestImpossibleSet(t *testing.T) {
	refused, mended := 0, 0
	for seed := range 200 {
		m := guessedCorrelations(seed)
		every, smallest := uint(1)<<len(m.Names)-1, math.MaxInt
		for set := uint(1); set <= every; set++ {
			if bits.OnesCount(set) < smallest && leastEigenvalue(m.Matrix, itemsIn(set)) < -1e-4 {
				smallest = bits.OnesCount(set)
			}
		}
		why, err := editor.WhyIndefinite(m)
		if err != nil || (why == nil) != (smallest == math.MaxInt) {
			t.Fatalf("seed %d: got %v, %v", seed, why, err)
		}
		if why == nil {
			continue
		}
		refused++
		var named []int
		for j, name := range m.Names {
			if strings.Contains(why.Text, name) {
				named = append(named, j)
			}
		}
		if len(named) != smallest || leastEigenvalue(m.Matrix, named) >= 0 || slices.ContainsFunc(why.Entries, func(e [2]int) bool {
			return !strings.Contains(why.Text, fmt.Sprintf("%g between %s and %s", m.Matrix[e[0]][e[1]], m.Names[e[0]], m.Names[e[1]]))
		}) {
			t.Errorf("seed %d: the smallest set has %d items, but got %v", seed, smallest, why)
		}
		if leastEigenvalue(why.Nearest, itemsIn(every)) < -1e-13 || why.Nearest[0][0] != 1 || len(fmt.Sprint(why.Nearest[0][1])) > len("-0.1234") {
			t.Errorf("seed %d: got %v", seed, why.Nearest)
		}
		_, advice, _ := strings.Cut(why.Text, "A correlation from ")
		var low, high float64
		var first, second string
		if _, err := fmt.Sscanf(advice, "%g to %g between %s and %s", &low, &high, &first, &second); err != nil {
			continue
		}
		mended++
		i, j := slices.Index(m.Names, first), slices.Index(m.Names, second)
		for value, isAllowed := range map[float64]bool{low: true, high: true, low - 0.0011: false, high + 0.0011: false} {
			m.Matrix[i][j], m.Matrix[j][i] = value, value
			if leastEigenvalue(m.Matrix, itemsIn(every)) > -1e-11 != isAllowed {
				t.Errorf("seed %d: %s, but %g", seed, why.Text, value)
			}
		}
	}
	if refused < 100 || mended < 20 {
		t.Errorf("only %d were refused, and %d could be mended", refused, mended)
	}
}

// X is nearest to A exactly if X and Z = X − A are semidefinite with XZ = 0. With a unit diagonal, Z's own is free.
func TestTheNearestMatrixMeetsItsOptimalityConditions(t *testing.T) {
	for seed := range 60 {
		m, isCorrelation := guessedCorrelations(seed), seed%2 == 0
		n := len(m.Names)
		text := fmt.Sprint("R = ", m.Matrix)
		if isCorrelation {
			text += fmt.Sprint("\nvol = ", testkit.Same(n, 1))
		}
		d := read(t, text, data.Options{Nearest: true})
		x, z, every := d.Problem.Sigma, make([][]float64, n), itemsIn(1<<n-1)
		for i := range z {
			z[i] = floats.SubTo(make([]float64, n), x[i], m.Matrix[i])
			if isCorrelation {
				z[i][i] -= floats.Dot(z[i], x[i])
			}
		}
		var product mat.Dense
		product.Mul(mat.NewDense(n, n, slices.Concat(x...)), mat.NewDense(n, n, slices.Concat(z...)))
		if leastEigenvalue(m.Matrix, every) > -1e-4 {
			if len(d.Summary.Warnings) > 0 || !slices.EqualFunc(x, m.Matrix, slices.Equal) {
				t.Errorf("seed %d: a matrix that would do was changed", seed)
			}
		} else if leastEigenvalue(x, every) < -1e-13 || leastEigenvalue(z, every) < -1e-7 || mat.Norm(&product, 2) > 1e-7 ||
			isCorrelation && x[0][0] != 1 || d.Summary.Messages[0].Code != "nearest_taken" {
			t.Errorf("seed %d: got %v", seed, x)
		}
		if result, err := core.Solve(t.Context(), d.Problem, core.Options{}); err != nil || result.Status != core.Optimal {
			t.Errorf("seed %d: got %v, %v", seed, result.Status, err)
		}
	}
}

func TestTheTermsConvertBothWays(t *testing.T) {
	written := editor.Matrix{Means: []float64{1, 2, 3}, Matrix: [][]float64{{0.04, -0.03, 0}, {-0.03, 0.09, 0}, {0, 0, 0}}}
	there, err := editor.InTerms(written, true)
	if want := "{[] [1 2 3] [0.2 0.3 0] [[1 -0.5 0] [-0.5 1 0] [0 0 1]]}"; err != nil || fmt.Sprint(there) != want {
		t.Fatalf("got %v, %v", there, err)
	}
	if back, err := editor.InTerms(there, false); err != nil || fmt.Sprint(back) != fmt.Sprint(written) {
		t.Errorf("got %v, %v", back, err)
	}
	if _, err := editor.InTerms(editor.Matrix{Matrix: [][]float64{{0, 1}, {1, 1}}}, true); err == nil {
		t.Error("a covariance with an item that has no variance was lost")
	}
}

func BenchmarkWhyIndefinite(b *testing.B) {
	// No smaller set than all of them is impossible, which makes the search its longest.
	for _, n := range []int{12, 20, 40} {
		m := editor.Matrix{Volatilities: testkit.Same(n, 1)}
		for i := range n {
			m.Matrix = append(m.Matrix, testkit.Same(n, -1/(float64(n)-1.5)))
			m.Matrix[i][i] = 1
		}
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				_, _ = editor.WhyIndefinite(m)
			}
		})
	}
}
