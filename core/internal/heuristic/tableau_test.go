package heuristic

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
)

// settled is a search whose tabu search stands on a first guess.
func settled(m *model.Model, seed int) *Search {
	s := New(m, incumbent.New(m), uint64(seed), &pace.Meter{})
	s.choose(testkit.Fill(m.Size(), testkit.Rand(seed).Float64))
	s.startTabu("")
	return s
}

// direct is the penalised problem, formed from the case's own Σ.
type direct struct {
	*penalised
	matrix *mat.Dense
}

func newDirect(c *testkit.Case, f *penalised) direct {
	n := len(f.low)
	matrix := mat.NewDense(n, n, nil)
	for i, row := range c.Sigma() {
		for j, v := range row {
			matrix.Set(i, j, v/math.Sqrt(f.Unit[i]*f.Unit[j]))
		}
		matrix.Set(i, i, matrix.At(i, i)+ridge)
	}
	for r := range f.equations.Rows {
		equation := mat.NewVecDense(n, f.equations.Row(r))
		matrix.RankOne(matrix, rowStiffness, equation, equation)
	}
	return direct{f, matrix}
}

// at returns the objective and half its gradient, with a tolerance for each.
func (d direct) at(slots []slot) (objective float64, slope []float64, tolerance, slopeTolerance float64) {
	u, slope := mat.NewVecDense(len(d.low), nil), make([]float64, len(d.low))
	for _, s := range slots {
		u.SetVec(s.column, s.weight)
	}
	linear, half := mat.NewVecDense(len(slope), d.linear), mat.NewVecDense(len(slope), slope)
	half.MulVec(d.matrix, u)
	half.SubVec(half, linear)
	size := max(u.Norm(2), slices.Max(d.deviation))
	return d.constant + mat.Dot(u, half) - mat.Dot(u, linear), slope, 1e-5 * size * size, 1e-4 * size
}

// swept is the matrix swept on the free slots in one go, by an inverse.
func (d direct) swept(slots []slot) *mat.Dense {
	n := len(d.low)
	var pick []float64
	for _, s := range slots {
		if s.free {
			pick = append(pick, make([]float64, n)...)
			pick[len(pick)-n+s.column] = 1
		}
	}
	swept := mat.DenseCopyOf(d.matrix)
	if pick == nil {
		return swept
	}
	free := mat.NewDense(len(pick)/n, n, pick)
	var block, rows, solved, taken, diagonal mat.Dense
	block.Product(free, d.matrix, free.T())
	rows.Mul(free, d.matrix)
	rows.Sub(&rows, free)
	_ = solved.Solve(&block, &rows) // a singular block fails the comparison
	taken.Mul(rows.T(), &solved)
	diagonal.Mul(free.T(), free)
	swept.Apply(func(i, j int, v float64) float64 { return v - taken.At(i, j) - 2*diagonal.At(i, j) }, swept)
	return swept
}

func (d direct) checkTableau(t *tableau) error {
	objective, slope, tolerance, slopeTolerance := d.at(t.slots)
	if !(math.Abs(t.objective-objective) <= tolerance) {
		return fmt.Errorf("the objective is %v, want %v", t.objective, objective)
	}
	swept := d.swept(t.slots)
	near := func(got, want float64) bool { return math.Abs(got-want) <= 1e-4*(1+math.Abs(want)) }
	for j, want := range slope {
		if !(math.Abs(t.slope[j]-want) <= slopeTolerance) || !near(t.curve[j], swept.At(j, j)) {
			return fmt.Errorf("column %d has the slope %v and curve %v, want %v and %v", j, t.slope[j], t.curve[j], want, swept.At(j, j))
		}
	}
	for i, s := range t.slots {
		if want := swept.RawRowView(s.column); !slices.EqualFunc(t.rows.Row(i), want, near) {
			return fmt.Errorf("row %d is %v, want %v", i, t.rows.Row(i), want)
		}
	}
	return nil
}

// checkTrial holds a trial to the optimality conditions of its selection.
func (d direct) checkTrial(t *tableau, move swap) error {
	var r trial
	r.run(t, move)
	before, _, tolerance, _ := d.at(t.slots)
	after, slope, afterTolerance, slopeTolerance := d.at(r.slots)
	if !(math.Abs(r.change-(after-before)) <= tolerance+afterTolerance) {
		return fmt.Errorf("%+v is said to change the objective by %v, want %v", move, r.change, after-before)
	}
	for i, s := range r.slots {
		low, high := d.rangeOf(s.column, s.weight)
		if i == move.slot {
			low, high = 0, 0
		}
		inside := s.weight >= low-1e-5*slopeTolerance && s.weight <= high+1e-5*slopeTolerance
		// A trial ignores gains that are negligible, which a stiff slot's are at some slope.
		g, least := slope[s.column], slopeTolerance+1e-5*math.Sqrt(math.Abs(before)*d.diag[s.column])
		if !inside || g > least && s.weight > low || g < -least && s.weight < high {
			return fmt.Errorf("%+v leaves %+v with the slope %v", move, s, g)
		}
	}
	return nil
}

func TestTheTableauAndTrialsAgreeWithADirectSolve(t *testing.T) {
	moves := 0
	testkit.EveryKind(t, 12, func(seed int, c *testkit.Case, m *model.Model) error {
		w := settled(m, seed).tabu
		d := newDirect(c, w.penalised)
		for range 6 {
			w.prepareScan()
			var err error
			for i, s := range w.slots {
				if w.mayLeave(s.column) {
					err = cmp.Or(err, d.checkTrial(w.tableau, w.complete(i)), d.checkTrial(w.tableau, swap{slot: i, column: -1}))
				}
			}
			err = cmp.Or(d.checkTableau(w.tableau), err)
			if err != nil {
				return fmt.Errorf("after %d moves: %w", w.moves, err)
			}
			w.step()
		}
		moves += w.moves
		return nil
	})
	if moves < 100 {
		t.Errorf("only %d moves were checked", moves)
	}
}

// With no box no slot can be fixed on the way, so the scan's estimate is exact.
func TestTheScanFindsTheBestSwapOfARegression(t *testing.T) {
	for seed := range 20 {
		rng := testkit.Rand(seed)
		c := testkit.LongOnly(rng, 11, 3)
		testkit.Regression(c, rng)
		w, values := settled(c.Model(), seed).tabu, c.BySupport()
		var selected uint
		for _, s := range w.slots {
			selected |= 1 << s.column
		}
		w.prepareScan()
		for i, s := range w.slots {
			want := math.Inf(1)
			for j := range c.Mu {
				if selected&(1<<j) == 0 {
					want = min(want, values[selected^1<<s.column|1<<j])
				}
			}
			found := w.complete(i)
			reached := values[selected^1<<s.column|1<<found.column]
			if reached != want || math.Abs(w.objective+found.change-want) > 1e-4*math.Abs(want) {
				t.Fatalf("seed %d: %+v from %v reaches %v, want %v", seed, found, w.objective, reached, want)
			}
		}
	}
}
