package model_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
)

func sigmaOf(c *testkit.Case) *mat.SymDense {
	return mat.NewSymDense(len(c.Mu), slices.Concat(c.Sigma()...))
}

func times(a mat.Matrix, x []float64) []float64 {
	var product mat.VecDense
	product.MulVec(a, mat.NewVecDense(len(x), x))
	return product.RawVector().Data
}

func TestEachFormAndSubsetHasTheSameObjective(t *testing.T) {
	testkit.EveryKind(t, 8, func(seed int, c *testkit.Case, m *model.Model) error {
		rng, p, tolerance := testkit.Rand(seed), m.Size(), 1e-11*slices.Max(m.Unit)
		items, weights := slices.Sorted(slices.Values(rng.Perm(p)[:3])), testkit.Fill(3, rng.NormFloat64)
		x, product := make([]float64, p), make([]float64, p)
		for i, j := range items {
			x[j] = weights[i]
		}
		m.Multiply(product, items, weights)
		if floats.Distance(product, times(sigmaOf(c), x), 1) > tolerance {
			return fmt.Errorf("Σx is %v, want %v", product, times(sigmaOf(c), x))
		}
		var restricted model.Model
		m.Restrict(&restricted, items, &pace.Meter{})
		all := []int{0, 1, 2}
		got := []float64{m.Objective(items, weights), m.Subset(items, &pace.Meter{}).Objective(all, weights), restricted.Objective(all, weights)}
		if want := c.Objective(x); !(floats.Distance(got, testkit.Same(3, want), 1) <= tolerance) {
			return fmt.Errorf("the objectives are %v, want %v", got, want)
		}
		return nil
	})
}

func TestShiftedSolvesByCholeskyAndByWoodbury(t *testing.T) {
	testkit.EveryKind(t, 8, func(seed int, c *testkit.Case, m *model.Model) error {
		rng, shifted, matrix := testkit.Rand(seed), model.NewShifted(m, &pace.Meter{}), sigmaOf(c)
		shift := testkit.Fill(m.Size(), func() float64 { return m.MeanVariance() / float64(1+rng.IntN(3)) })
		for j, v := range shift {
			matrix.SetSym(j, j, matrix.At(j, j)+v)
		}
		if shifted.Factorize(func(j int) float64 { return -1.01 * m.Unit[j] }) || !shifted.Factorize(func(j int) float64 { return shift[j] }) {
			return errors.New("definiteness is misjudged")
		}
		want := testkit.Fill(m.Size(), rng.NormFloat64)
		got := times(matrix, want)
		shifted.Solve(got)
		if !floats.EqualApprox(got, want, 1e-10) {
			return fmt.Errorf("got %v, want %v", got, want)
		}
		return nil
	})
}

func TestARepairIsNearlyTheLeastAndItsAllowanceCoversIt(t *testing.T) {
	for seed, deficit := range []float64{0, 1e-10, 1e-7, 1e-5, 1e-3} {
		rng := testkit.Rand(seed)
		c := testkit.LongOnly(rng, 6, 2)
		testkit.Singular(c, rng)
		for j, row := range c.Sigma() {
			c.Specific[j] = -deficit * row[j]
		}
		m := c.Model()
		accepted := m.CheckSemidefinite(&pace.Meter{})
		if accepted != (deficit < 1e-4) || accepted && (m.Repair < deficit || m.Repair > 2.01*deficit) {
			t.Errorf("a deficit of %v: accepted is %v, with the repair %v", deficit, accepted, m.Repair)
		}
		// The repair adds most where the whole budget is in the wildest item.
		if got, want := m.RepairAllowance(), m.Repair*slices.Max(m.Variance); !(math.Abs(got-want) <= 1e-12*want) {
			t.Errorf("a deficit of %v: the allowance is %v, want %v", deficit, got, want)
		}
	}
}
