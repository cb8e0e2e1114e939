package data_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"dashqp/core"
	"dashqp/core/data"
)

func expectNear(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.12g, not %.12g", name, got, want)
	}
}

func figuresAt(t *testing.T, m data.Meaning, p *core.Problem, weights []float64, objective float64) data.Figures {
	t.Helper()
	figures, err := m.Describe(p, weights, objective)
	if err != nil {
		t.Fatal(err)
	}
	return figures
}

func TestRealisedFiguresAreThoseOfTheReturnsWhateverTheEstimator(t *testing.T) {
	series, excess := []float64{0.075, -0.025, 0.175}, []float64{-0.025, 0.075, -0.125}
	for _, estimator := range []string{"ledoit-wolf", "sample", "factor"} {
		set := read(t, indtrack, data.Options{Estimator: estimator, PeriodsPerYear: 4})
		got := figuresAt(t, set.Meaning, set.Problem, []float64{0.75, 0.25}, 0).Realised
		expectNear(t, "return", got.Return, 0.3, 1e-12)
		expectNear(t, "volatility", got.Volatility, 2*stat.StdDev(series, nil), 1e-12)
		expectNear(t, "Sharpe ratio", *got.Sharpe, 1.5, 1e-12)
		expectNear(t, "drawdown", got.MaxDrawdown, 0.025, 1e-12)
		expectNear(t, "tracking error", *got.TrackingError, 2*stat.StdDev(excess, nil), 1e-12)
	}
}

func TestEqualWeightsAreSetBesideTheAnswer(t *testing.T) {
	set := read(t, indtrack, data.Options{PeriodsPerYear: 4})
	got := figuresAt(t, set.Meaning, set.Problem, []float64{1, 0}, 0).EqualWeight
	want := figuresAt(t, set.Meaning, set.Problem, []float64{0.5, 0.5}, 0).Realised
	expectNear(t, "return", got.Return, want.Return, 1e-12)
	expectNear(t, "volatility", got.Volatility, want.Volatility, 1e-12)
	expectNear(t, "tracking error", *got.TrackingError, *want.TrackingError, 1e-12)
}

func TestRiskSharesFollowEulersRule(t *testing.T) {
	// Σx = (0.015, 0, 0.04), and x'Σx = 0.0275.
	dense := &core.Problem{Mu: make([]float64, 3), Sigma: [][]float64{{0.04, 0, -0.01}, {0, 1, 0}, {-0.01, 0, 0.09}}}
	factors := &core.Problem{Mu: dense.Mu, Factors: &core.Factors{Loadings: [][]float64{{0.1}, {0}, {-0.1}}, Specific: []float64{0.03, 1, 0.08}}}
	for _, p := range []*core.Problem{dense, factors} {
		got := figuresAt(t, data.Meaning{}, p, []float64{0.5, 0, 0.5}, 0.0275).RiskShares
		for j, want := range []float64{3.0 / 11, 0, 8.0 / 11} {
			expectNear(t, "share by the covariance", got[j], want, 1e-12)
		}
	}

	// The sample covariance and the returns must agree, with and without an index.
	for _, options := range []data.Options{{Estimator: "sample"}, {Estimator: "sample", Drop: []string{"index"}}} {
		set, weights := read(t, indtrack, options), []float64{0.75, 0.25}
		measured := figuresAt(t, set.Meaning, set.Problem, weights, 0).RiskShares
		set.Meaning.Returns = nil
		for j, want := range figuresAt(t, set.Meaning, set.Problem, weights, 0).RiskShares {
			expectNear(t, "share on the returns", measured[j], want, 1e-12)
		}
		expectNear(t, "sum", measured[0]+measured[1], 1, 1e-12)
	}
}

func TestTrackingHasAnOffsetOnlyWithoutAWeightOnReturn(t *testing.T) {
	set := read(t, indtrack, data.Options{Estimator: "sample", PeriodsPerYear: 4})
	expectNear(t, "offset", *set.Problem.Offset, 0.04, 1e-12)
	// The second stock alone has variance 0.04, and covariance −0.04 with the index.
	expectNear(t, "tracking error", set.Meaning.Measure(set.Problem).Of(0.04+0.08), 0.8, 1e-12)

	weighted, err := data.Limits{ReturnWeight: new(1.0)}.Apply(set.Problem, set.Meaning)
	if err != nil || weighted.Offset != nil || set.Meaning.Measure(weighted).Name != "objective" {
		t.Errorf("with a weight on return: %+v, %v", weighted, err)
	}
	set.Problem.Offset = nil
	restored, err := data.Limits{}.Apply(set.Problem, set.Meaning)
	if err != nil || restored.Offset == nil {
		t.Errorf("a problem without its offset did not regain it: %v", err)
	}
}

// nearlyExact has y = 1e6·a + b ± 0.001, where the error is orthogonal to the predictors and sum = a + b.
func nearlyExact() string {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	text.WriteString("a,b,sum,y\n")
	for range 20 {
		a, b := random.IntN(100), random.IntN(100)
		for _, noise := range []float64{0.001, -0.001} {
			fmt.Fprintf(&text, "%d,%d,%d,%.3f\n", a, b, a+b, float64(1e6*a+b)+noise)
		}
	}
	return text.String()
}

func TestARegressionIsRefittedOnItsObservations(t *testing.T) {
	set := read(t, nearlyExact(), data.Options{Target: "y"})
	scales := set.Meaning.Regression.Scales
	const rss = 40 * 1e-6

	pair := figuresAt(t, set.Meaning, set.Problem, []float64{1e6 * scales[0], 1.01 * scales[1], 0}, 0)
	expectNear(t, "RSS", *pair.RSS, rss, 1e-4*rss)
	expectNear(t, "b's coefficient", pair.Coefficients[1], 1, 1e-8)

	all := figuresAt(t, set.Meaning, set.Problem, []float64{(1e6 - 5) * scales[0], -4 * scales[1], 5 * scales[2]}, 0)
	expectNear(t, "rank", float64(*all.Rank), 2, 0)
	expectNear(t, "BIC", *all.BIC, 40*math.Log(rss/40)+3*math.Log(40), 1e-2)
}

func TestARefitKeepsToTheLimits(t *testing.T) {
	set := read(t, nearlyExact(), data.Options{Target: "y"})
	capped, err := data.Limits{Bounds: []data.ItemBounds{{Item: "b", Upper: new(0.99)}}}.Apply(set.Problem, set.Meaning)
	if err != nil {
		t.Fatal(err)
	}
	scales := set.Meaning.Regression.Scales
	got := figuresAt(t, set.Meaning, capped, []float64{1e6 * scales[0], 0.99 * scales[1], 0}, 0)
	expectNear(t, "b's coefficient", got.Coefficients[1], 0.99, 1e-12)
	expectNear(t, "RSS", *got.RSS, 40*1e-6+1e-4*scales[1]*scales[1], 1e-4)
}
