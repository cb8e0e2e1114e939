package data_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/internal/random"
)

const covariance = ",A,B,C\nA,0.04,0.01,-0.02\nB,0.01,0.09,0\nC,-0.02,0,0.16\n"

func solve(t *testing.T, dataset *data.Dataset) data.Figures {
	t.Helper()
	result, err := core.Solve(t.Context(), dataset.Problem, core.Options{Threads: 1})
	if err != nil || result.Status != core.Optimal {
		t.Fatalf("got %+v, %v", result, err)
	}
	figures, err := dataset.Meaning.Describe(dataset.Problem, result.Weights, *result.Objective)
	if err != nil {
		t.Fatal(err)
	}
	return figures
}

func TestCovariance(t *testing.T) {
	means := []float64{0.05, 0.06, 0.07}
	for content, want := range map[string][]float64{
		covariance:                               nil,
		covariance[1:]:                           nil,
		edit(covariance, ",A,B,C", "Name,a,b,c"): nil,
		"0.04 0.01 -0.02\n0.01 0.09 0\n-0.02 0 0.16":                         nil,
		",A,B,C\nA,0.04\nB,0.01,0.09\nC,-0.02,0,0.16":                        nil,
		",0,1,2\n0,0.04,0.01,-0.02\n1,0.01,0.09,0\n2,-0.02,0,0.16":           nil,
		",C,A,B\nA,-0.02,0.04,0.01\nB,0,0.01,0.09\nC,0.16,-0.02,0":           nil,
		covariance + "Mean,5%,6%,7%\n":                                       means,
		",mu,A,B,C\nA,.05,.04,.01,-.02\nB,.06,.01,.09,0\nC,.07,-.02,0,.16":   means,
		",A,B,C,Vol\nA,1,,,.2\nB,0.1666666666666667,1,,.3\nC,-0.25,0,1,.4\n": nil,
	} {
		got := read(t, content, data.Options{})
		assertClose(t, slices.Concat(got.Problem.Sigma...), 0.04, 0.01, -0.02, 0.01, 0.09, 0, -0.02, 0, 0.16)
		assertClose(t, got.Meaning.Means, want...)
		if len(got.Summary.Warnings)+len(got.Summary.Dropped) > 0 {
			t.Errorf("%q: got %+v", content, got.Summary)
		}
	}
	assertClose(t, slices.Concat(read(t, covariance, data.Options{Drop: []string{"B"}}).Problem.Sigma...), 0.04, -0.02, -0.02, 0.16)
}

func TestOnlyRoundingIsRepaired(t *testing.T) {
	// This is 0.0214, 0.03 and 0.0421 of a matrix of rank 1, to three decimals.
	rounded := read(t, ",A,B\nA,0.021,0.030\nB,0.030,0.042\n", data.Options{})
	solve(t, rounded)
	if !warns(rounded, "Rounding to the nearest 0.001") || rounded.Problem.Sigma[0][0] > 0.0216 {
		t.Errorf("got %v with %q", rounded.Problem.Sigma, rounded.Summary.Warnings)
	}
	wrong := read(t, ",A,B\nA,0.021,0.050\nB,0.050,0.021\n", data.Options{})
	if _, err := core.Solve(t.Context(), wrong.Problem, core.Options{}); err == nil || !strings.Contains(err.Error(), "eigenvalue of about -0.029") {
		t.Errorf("got %v", err)
	}
}

func TestRegressionMatchesEnumeration(t *testing.T) {
	for _, rows := range []int{30, 6} {
		// Five numbers in very different units, and the dummies of b and c.
		stream, x, y := random.New(3), mat.NewDense(rows, 7, nil), mat.NewVecDense(rows, nil)
		content := "name,x0,x1,x2,x3,x4,kind,y\nlost,1,1,1,,1,d,1\n"
		for i := range rows {
			content += fmt.Sprintf("row %c,", 'A'+i)
			for j := range 5 {
				x.Set(i, j, (3+stream.Normal())*math.Pow(10, float64(j-2)))
				content += fmt.Sprint(x.At(i, j), ",")
			}
			if i%3 > 0 {
				x.Set(i, 4+i%3, 1)
			}
			y.SetVec(i, 7+200*x.At(i, 0)+5*x.At(i, 6)+stream.Normal())
			content += fmt.Sprintf("%c,%v\n", 'a'+i%3, y.AtVec(i))
		}
		least, want := math.Inf(1), []float64(nil)
		for a := range 7 {
			for b := range a {
				design := mat.NewDense(rows, 3, slices.Repeat([]float64{1}, 3*rows))
				design.SetCol(0, mat.Col(nil, a, x))
				design.SetCol(1, mat.Col(nil, b, x))
				var fit, miss mat.VecDense
				if err := fit.SolveVec(design, y); err != nil {
					t.Fatal(err)
				}
				miss.MulVec(design, &fit)
				miss.SubVec(&miss, y)
				if mat.Dot(&miss, &miss) < least {
					least, want = mat.Dot(&miss, &miss), make([]float64, 8)
					want[a], want[b], want[7] = fit.AtVec(0), fit.AtVec(1), fit.AtVec(2)
				}
			}
		}
		got := read(t, content, data.Options{Target: "y"})
		got.Problem.K = 2
		f, n := solve(t, got), float64(rows)
		total := mat.Dot(y, y) - math.Pow(mat.Sum(y), 2)/n
		want = append(want, least, 1-least/total, 1-least/total*(n-1)/(n-3), n*math.Log(least/n)+3*math.Log(n))
		for i, value := range append(f.Coefficients, *f.Intercept, *f.RSS, *f.R2, *f.AdjustedR2, *f.BIC) {
			if math.Abs(value-want[i]) > 1e-7*math.Abs(want[i]) {
				t.Errorf("%d rows, figure %d: got %v, want %v", rows, i, value, want[i])
			}
		}
		if s := got.Summary; s.RowsLost != 1 || s.Dropped[0].Name != "name" || got.Problem.Names[6] != "kind=c" || (got.Problem.Sigma == nil) != (rows < 7) {
			t.Errorf("got %q with %+v", got.Problem.Names, s)
		}
	}
}

func TestCollinearPredictorsAreNamedAndSolved(t *testing.T) {
	got := read(t, "a,other,b,sum,one,y\n1,5,2,3,1,4\n2,3,7,9,1,1\n4,8,1,5,1,6\n3,1,3,6,1,2\n7,2,2,9,1,9\n5,9,8,13,1,3\n", data.Options{Target: "y"})
	solve(t, got)
	if !warns(got, `: "a", "b", "sum".`) || got.Summary.Dropped[0].Name != "one" {
		t.Errorf("got %+v", got.Summary)
	}
}
