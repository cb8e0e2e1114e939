package qp

import (
	"math"
	"slices"
	"testing"

	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
)

func load(c *testkit.Case) *Solver {
	s := New(&pace.Meter{})
	s.Load(c.Model(), make([]float64, len(c.Mu)))
	s.Tolerance = Tight
	return s
}

// checkKKT verifies the solver's point and multipliers with the case's own data.
func checkKKT(t *testing.T, seed int, c *testkit.Case, s *Solver) {
	t.Helper()
	x := s.X[:len(c.Mu)]
	if !c.Feasible(x, 1e-10) {
		t.Fatalf("seed %d: %v is not feasible", seed, x)
	}
	sigma, scale := c.Sigma(), 0.0
	gradient := make([]float64, len(x))
	for j := range x {
		gradient[j] = -c.Mu[j]
		for i, z := range x {
			gradient[j] += 2 * sigma[j][i] * z
			scale = max(scale, math.Abs(sigma[j][i]*z), math.Abs(c.Mu[j]))
		}
	}
	tolerance := 1e-9 * scale
	for r, row := range c.Rows {
		nu, value := s.Multiplier[r], 0.0
		for j, a := range row.Weights {
			gradient[j] += nu * a
			value += a * x[j]
		}
		if nu > tolerance && value < row.Max-1e-9 || nu < -tolerance && value > row.Min+1e-9 {
			t.Fatalf("seed %d: row %d has the multiplier %g but is not on that side", seed, r, nu)
		}
	}
	for j, g := range gradient {
		if g > tolerance && x[j] > c.Lower[j] || g < -tolerance && x[j] < c.Upper[j] {
			t.Fatalf("seed %d: item %d at %g can follow its gradient %g", seed, j, x[j], g)
		}
		if math.Abs(g-s.Gradient[j]) > tolerance {
			t.Fatalf("seed %d: item %d reports the multiplier %g, not %g", seed, j, s.Gradient[j], g)
		}
	}
}

func TestSolutionsMeetKKT(t *testing.T) {
	for _, kind := range testkit.Kinds {
		t.Run(kind.Name, func(t *testing.T) {
			for seed := range 60 {
				rng := testkit.Rand(seed)
				p := 4 + rng.IntN(50)
				c := testkit.LongOnly(rng, p, p)
				kind.Change(c, rng)
				s := load(c)
				if status := s.Solve(); status != Optimal {
					t.Fatalf("seed %d: status %d", seed, status)
				}
				checkKKT(t, seed, c, s)
			}
		})
	}
}

func TestRowsAreMetOrRefused(t *testing.T) {
	refused := 0
	for seed := range 200 {
		rng := testkit.Rand(seed)
		c := testkit.LongOnly(rng, 5, 5)
		testkit.Rows(c, rng)
		c.K = 5
		s := load(c)
		if infeasible := s.Solve() == Infeasible; infeasible != math.IsInf(c.Optimum(), 1) {
			t.Fatalf("seed %d: infeasible is %v, but the optimum is %v", seed, infeasible, c.Optimum())
		} else if infeasible {
			refused++
			continue
		}
		checkKKT(t, seed, c, s)
	}
	if refused < 10 || refused > 190 {
		t.Fatalf("%d of 200 cases are infeasible, so one outcome is hardly tested", refused)
	}
}

func TestEveryWeightOnABound(t *testing.T) {
	for seed := range 50 {
		c := testkit.LongOnly(testkit.Rand(seed), 10, 10)
		c.Upper = testkit.Same(10, 0.1)
		s := load(c)
		if status := s.Solve(); status != Optimal || slices.Min(s.X) < 0.1-1e-12 {
			t.Fatalf("seed %d: status %d at %v", seed, status, s.X)
		}
		checkKKT(t, seed, c, s)
	}
}

func TestWarmStartsAgreeWithColdOnesForLessWork(t *testing.T) {
	rng := testkit.Rand(1)
	c := testkit.LongOnly(rng, 80, 80)
	testkit.Shorting(c, rng)
	warm := load(c)
	warm.Solve()
	var saved Snapshot
	warm.Save(&saved)
	first, setUp, coldWork := slices.Clone(warm.X), warm.meter.Spent(), int64(0)
	for j := range 30 {
		c.Lower[j], c.Upper[j] = 0, 0
		warm.SetCost(j, Cost{})
		warm.Solve()
		checkKKT(t, j, c, warm)
		cold := load(c)
		cold.Solve()
		coldWork += cold.meter.Spent()
	}
	if warmWork := warm.meter.Spent() - setUp; 4*warmWork > coldWork {
		t.Errorf("warm starts took %d units of work, and cold ones %d", warmWork, coldWork)
	}
	warm.Restore(&saved)
	warm.Solve()
	for j, z := range first {
		if math.Abs(warm.X[j]-z) > 1e-12 {
			t.Fatalf("item %d is %g after Restore, not %g", j, warm.X[j], z)
		}
	}
}

func TestARisklessGainIsUnbounded(t *testing.T) {
	c := testkit.LongOnly(testkit.Rand(1), 2, 2)
	testkit.NoBox(c, nil)
	c.Loadings, c.Specific, c.Mu = [][]float64{{1}, {1}}, []float64{0, 0}, []float64{1, 2}
	if status := load(c).Solve(); status != Unbounded {
		t.Fatalf("status %d", status)
	}
}
