package lesson

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

func landscapeOf(t testing.TB, p *problem.Problem, q LandscapeQuery) landscapeAnswer {
	t.Helper()
	l, err := NewLandscape(p, q)
	if err != nil {
		t.Fatal(err)
	}
	for !l.Step(time.Second) {
		continue
	}
	if l.err != nil {
		t.Fatal(l.err)
	}
	return l.answer
}

func requireNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if got != want && !(math.Abs(got-want) <= tolerance) {
		t.Fatalf("%s is %.15g, want %.15g", what, got, want)
	}
}

// randomAssets has a box that often binds, and now and then bars a pair.
func randomAssets(seed uint64, n int) *problem.Problem {
	r := rand.New(rand.NewPCG(seed, 1))
	p := &problem.Problem{K: n - 1, Budget: new(1.0), Factors: &problem.Factors{}, Lower: []float64{-0.3 * float64(seed%2)}}
	for range n {
		p.Factors.Loadings = append(p.Factors.Loadings, []float64{0.2 * r.NormFloat64(), 0.1 * r.NormFloat64()})
		p.Factors.Specific = append(p.Factors.Specific, 0.005+0.03*r.Float64())
		p.Mu, p.Upper = append(p.Mu, 0.06*r.Float64()), append(p.Upper, (1.2+1.5*r.Float64())/float64(n))
	}
	return p
}

// valueByEvaluate goes through the envelope, which shares no state between points.
func valueByEvaluate(p *problem.Problem, at [3]float64, delta float64) float64 {
	e, err := Evaluate(p, append(at[:], slices.Repeat([]float64{1}, len(p.Mu)-3)...), delta)
	if err != nil {
		return math.Inf(1)
	}
	return e.Value
}

func TestLandscapeCornersAreTheTwoAssetOptima(t *testing.T) {
	sigma, _ := ThreeAssetSigma([3]float64{0.1, 0.2, 0.3}, [3]float64{0.3, -0.2, 0.5})
	p := &problem.Problem{Sigma: sigma, Mu: []float64{0.02, 0.05, 0.09}, K: 2, Budget: new(1.0), Lower: []float64{0}, Upper: []float64{0.6}}
	for _, delta := range []float64{0.1, 1, 30, 100} {
		a := landscapeOf(t, p, LandscapeQuery{Delta: delta, Cells: 4})
		for out, node := range []int{0, 20, 24} {
			i, j := (out+1)%3, (out+2)%3
			w := (sigma[j][j] - sigma[i][j] + (p.Mu[i]-p.Mu[j])/2) / (sigma[i][i] + sigma[j][j] - 2*sigma[i][j])
			w = min(max(w, 0.4), 0.6)
			want := w*w*sigma[i][i] + 2*w*(1-w)*sigma[i][j] + (1-w)*(1-w)*sigma[j][j] - w*p.Mu[i] - (1-w)*p.Mu[j]
			requireNear(t, "a corner", a.Corners[out].Value, want, 1e-13)
			requireNear(t, "the grid's corner", a.Grid.Values[node], want, 1e-13)
		}
	}
}

func TestLandscapeGridMatchesEvaluateAndNeverBeatsTheMinimiser(t *testing.T) {
	for seed := range uint64(60) {
		p, percent := randomAssets(seed, 3+int(seed%3)*2), []float64{0.1, 1, 10, 40, 100}[seed%5]
		a := landscapeOf(t, p, LandscapeQuery{Delta: percent, Cells: 40})
		delta, n := percent/100*a.Scale, len(a.Grid.Stops)
		for node, value := range a.Grid.Values {
			if value < a.Minimiser.Value-1e-12 {
				t.Fatalf("seed %d: the grid has %v, below the minimiser %v", seed, value, *a.Minimiser)
			}
			if r, c := a.Grid.Stops[node/n], a.Grid.Stops[node%n]; node%7 == 0 {
				requireNear(t, "a grid value", value, valueByEvaluate(p, [3]float64{r, 1 - r + r*c, 1 - r*c}, delta), 1e-9*(1+math.Abs(value)))
			}
		}
		requireNear(t, "the minimum", a.Minimiser.Value, valueByEvaluate(p, a.Minimiser.T, delta), 1e-11)
		if !slices.IsSorted(a.Grid.Levels) {
			t.Fatalf("seed %d: levels %v do not rise", seed, a.Grid.Levels)
		}
	}
}

func TestLandscapeProbeTermsSumToTheSlope(t *testing.T) {
	bound := 0
	for seed := range uint64(40) {
		p, at := randomAssets(seed, 3+int(seed%3)), [3]float64{0.9, 0.45, 0.65}
		a := landscapeOf(t, p, LandscapeQuery{Delta: 20, Probe: &at})
		delta, terms, downhill := 0.2*a.Scale, a.Probe.Terms, at
		for i := range at {
			above, below := at, at
			above[i] += 1e-5
			below[i] -= 1e-5
			slope := (valueByEvaluate(p, above, delta) - valueByEvaluate(p, below, delta)) / 2e-5
			requireNear(t, "the gradient", a.Probe.Gradient[i], slope, 1e-7)
			requireNear(t, "the terms' sum", terms.Risk[i]+terms.Box[i]+terms.Budget[i]+terms.Return[i]+terms.Diversification[i], slope, 1e-7)
			if terms.Box[i] < -1e-12 {
				t.Fatalf("seed %d: the box term %v is negative", seed, terms.Box[i])
			} else if terms.Box[i] > 0 {
				bound++
			}
			downhill[i] += 1e-4 * a.Probe.Descent[i]
		}
		if downhill != at && valueByEvaluate(p, downhill, delta) >= a.Probe.Value {
			t.Fatalf("seed %d: %v does not lead down", seed, a.Probe.Descent)
		}
	}
	if bound == 0 {
		t.Fatal("no case had a weight on its bound")
	}
}

func TestLandscapePathStartsAtTheCentreAndHalvesTheWorstItem(t *testing.T) {
	sigma, _ := ThreeAssetSigma([3]float64{0.1, 0.1, 0.9}, [3]float64{})
	a := landscapeOf(t, &problem.Problem{Sigma: sigma, Mu: make([]float64, 3), K: 2, Budget: new(1.0)}, LandscapeQuery{Delta: 1, Cells: 1})
	for step, spot := range a.Path[:a.HalfLife+1] {
		requireNear(t, "the worst item's attention", spot.T[2], 2.0/3*math.Pow(0.95, float64(step)), 1e-14)
	}
}

func TestLandscapeSliceKeepsTheLimits(t *testing.T) {
	p, items := randomAssets(4, 8), []int{6, 1, 3, 0, 7, 4}
	p.Upper = []float64{0.4, 0.3, 0.5, 0.35, 0.45, 0.3, 0.25, 0.4}
	p.Constraints = []problem.Constraint{{Weights: []float64{1, 0, 0, 1, 0, 0, 1, 0}, Max: new(0.2)}}
	slice, err := LandscapeSlice(p, items)
	if err != nil {
		t.Fatal(err)
	}
	for out, corner := range landscapeOf(t, slice, LandscapeQuery{Delta: 1}).Corners {
		attention := []float64{1, 1, 0, 1, 1, 0, 1, 1}
		attention[items[out]] = 0
		want, err := Evaluate(p, attention, 0)
		if err != nil {
			t.Fatal(err)
		}
		requireNear(t, "a corner", corner.Value, want.Value, 1e-12)
	}
	p.Hold = []int{1}
	if _, err := LandscapeSlice(p, items); err == nil || !strings.Contains(err.Error(), "is held") {
		t.Fatalf("a held item was put in play: %v", err)
	}
}

func TestImpossibleCorrelationsNameThePossibleRange(t *testing.T) {
	volatility := [3]float64{1, 1, 1}
	if _, err := ThreeAssetSigma(volatility, [3]float64{0.9, 0.9, 0.61}); err == nil || !strings.Contains(err.Error(), "from 0.62 to 1,") {
		t.Fatalf("got %v", err)
	}
	if _, err := ThreeAssetSigma(volatility, [3]float64{0.9, 0.9, 0.62}); err != nil {
		t.Fatal(err)
	}
}

func TestLandscapeRefusesBadQueries(t *testing.T) {
	for field, q := range map[string]LandscapeQuery{
		"delta": {Delta: math.NaN()},
		"cells": {Delta: 1, Cells: 1e6},
		"probe": {Delta: 1, Probe: &[3]float64{1, 1, 1}},
		"trail": {Delta: 1, Trail: make([]float64, 1000)},
	} {
		_, err := NewLandscape(randomAssets(1, 3), q)
		if input, ok := errors.AsType[*message.InputError](err); !ok || input.Field != field {
			t.Errorf("%s: got %v", field, err)
		}
	}
}
