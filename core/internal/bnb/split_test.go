package bnb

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

// lowestEigenvalue is that of Σ − diag(d), with the squares of the equality rows
// at the weight that the certificate charges for missing them.
func lowestEigenvalue(c *testkit.Case, d []float64, rows []model.Row) float64 {
	q := mat.NewSymDense(len(d), slices.Concat(c.Sigma()...))
	for j, v := range d {
		q.SetSym(j, j, q.At(j, j)-v)
	}
	for _, row := range rows {
		if row.IsEquality() {
			q.SymRankOne(q, row.Penalty/2, mat.NewVecDense(len(d), row.Weights))
		}
	}
	var eigen mat.EigenSym
	eigen.Factorize(q, false)
	return eigen.Values(nil)[0]
}

func TestTheTunedSplitIsValidAndNearlyTheLargest(t *testing.T) {
	testkit.EveryKind(t, 12, func(seed int, c *testkit.Case, _ *model.Model) error {
		m, weights := c.Model(), testkit.Fill(len(c.Mu), testkit.Rand(seed).ExpFloat64)
		d := TunedSplit(m, weights, &pace.Meter{})
		if d == nil {
			if slices.Min(c.Specific) > 0 {
				return errors.New("a definite Σ has no split")
			}
			return nil
		}
		if lowest := lowestEigenvalue(c, d, m.Rows); !(lowest >= 0 && slices.Min(d) >= 0) {
			return fmt.Errorf("%v leaves the eigenvalue %v", d, lowest)
		}
		// The case's own diagonal is a valid split, so the best is no worse.
		if got, own := floats.Dot(weights, d), floats.Dot(weights, c.Specific); got < 0.9*own {
			return fmt.Errorf("the split is worth %v, and the case's own %v", got, own)
		}
		return nil
	})
}

func TestTheEvenSplitIsJustUnderTheLowestEigenvalue(t *testing.T) {
	testkit.EveryKind(t, 12, func(_ int, c *testkit.Case, _ *model.Model) error {
		m := c.Model()
		d, lowest := append(evenSplit(m, &pace.Meter{}), 0)[0], lowestEigenvalue(c, make([]float64, len(c.Mu)), nil)
		if d > math.Max(lowest, 0) || d < lowest/2-1e-9*m.MeanVariance() {
			return fmt.Errorf("the split is %v, and the lowest eigenvalue %v", d, lowest)
		}
		return nil
	})
}
