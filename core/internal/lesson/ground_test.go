package lesson

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"dashqp/core/internal/landscape"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/problem"
)

var relaxations = []string{"dash", "big-m", "perspective"}

func tryGround(p *problem.Problem, q GroundQuery) (*Ground, error) {
	g, err := NewGround(p, q)
	if err != nil {
		return nil, err
	}
	for !g.Step(time.Second) {
		continue
	}
	return g, g.err
}

func groundOf(t testing.TB, p *problem.Problem, q GroundQuery) (groundAnswer, *problem.Problem) {
	t.Helper()
	g, err := tryGround(p, q)
	if err != nil {
		t.Fatal(err)
	}
	return g.answer, g.problem
}

// choosing is k of n assets. By seed it has a box that binds, short sales, no box, or a further row.
func choosing(seed uint64, k, n int) *problem.Problem {
	p := randomAssets(seed, n)
	p.K, p.Upper = k, []float64{1.6 / float64(k)}
	switch seed % 5 {
	case 2:
		p.Lower, p.Upper = nil, nil
	case 3:
		p.Constraints = []problem.Constraint{{Weights: p.Mu, Min: new(0.025)}}
	}
	return p
}

func someChoice(seed uint64, k, n int) []int {
	return slices.Sorted(slices.Values(rand.New(rand.NewPCG(seed, 2)).Perm(n)[:k]))
}

func indicator(items []int, n int) []float64 {
	t := make([]float64, n)
	for _, j := range items {
		t[j] = 1
	}
	return t
}

// valueOf goes through the whole problem, and so shares nothing with a ground's own.
func valueOf(p *problem.Problem, t []float64, delta float64, relaxation string) float64 {
	e, err := EvaluateRelaxation(p, t, delta, relaxation)
	if err != nil {
		return math.Inf(1)
	}
	return e.Value
}

// blend is the whole problem's attention at a point of a face, from its corners' items alone.
func blend(g groundAnswer, n, face int, at landscape.Point) []float64 {
	t := make([]float64, n)
	for i, corner := range g.Triangles[face] {
		linalg.Axpy(1-at[i], indicator(g.Corners[corner].Items, n), t)
	}
	return t
}

var shapes = []struct {
	k, n, faces, corners int
	whole                bool
}{
	{2, 3, 1, 3, true}, {1, 3, 1, 3, true}, {2, 4, 8, 6, true}, {1, 4, 3, 4, true}, {3, 4, 3, 4, true}, {5, 6, 5, 6, true},
	{1, 12, 6, 7, false}, {9, 10, 6, 7, false}, {2, 7, 4, 5, false}, {4, 6, 4, 5, false}, {3, 6, 6, 7, false}, {5, 14, 6, 7, false},
}

func TestGroundsAreRealFacesWhoseCornersAreTheirOwnOptima(t *testing.T) {
	for seed, shape := range slices.Repeat(shapes, 5) {
		p, choice := choosing(uint64(seed), shape.k, shape.n), someChoice(uint64(seed), shape.k, shape.n)
		g, part := groundOf(t, p, GroundQuery{Choice: choice})
		if len(g.Faces) != shape.faces || len(g.Corners) != shape.corners || g.Whole != shape.whole || !slices.Equal(g.Corners[g.Centre].Items, choice) {
			t.Fatalf("%v: got %+v, whole %v", shape, *g.Ground, g.Whole)
		}
		seen := map[string]bool{}
		for _, corner := range g.Corners {
			seen[fmt.Sprint(corner.Items)] = true
			requireNear(t, "a corner", corner.Value, valueOf(p, indicator(corner.Items, shape.n), 0, "dash"), 1e-11)
		}
		if len(seen) != shape.corners {
			t.Fatalf("%v: corners repeat in %v", shape, g.Corners)
		}
		for _, relaxation := range relaxations {
			a := landscapeOf(t, part, LandscapeQuery{Delta: 40, Faces: g.Faces, Relaxation: relaxation})
			for i, spot := range a.Corners {
				own, next := g.Corners[g.Triangles[i/3][i%3]], g.Corners[g.Triangles[i/3][(i+1)%3]]
				if len(own.Items) != shape.k || len(landscape.Without(own.Items, next.Items)) != 1 {
					t.Fatalf("%v: %v and %v share no edge", shape, own.Items, next.Items)
				}
				requireNear(t, "a corner of "+relaxation, spot.Value, own.Value, 1e-11)
			}
		}
	}
}

func TestGroundGridsMatchTheWholeProblemAndMeetAtTheirEdges(t *testing.T) {
	for seed, shape := range shapes {
		p := choosing(uint64(seed), shape.k, shape.n)
		g, part := groundOf(t, p, GroundQuery{Choice: someChoice(uint64(seed), shape.k, shape.n)})
		for _, relaxation := range relaxations {
			percent := []float64{1, 10, 100}[seed%3]
			a := landscapeOf(t, part, LandscapeQuery{Delta: percent, Cells: 7, Faces: g.Faces, Relaxation: relaxation})
			delta, n, shared := percent/100*a.Scale, len(a.Grid.Stops), 0
			type node struct {
				face  int
				value float64
			}
			byAttention := map[string]node{}
			for i, value := range a.Grid.Values {
				face, r, c := i/n/n, a.Grid.Stops[i/n%n], a.Grid.Stops[i%n]
				at, tolerance := blend(g, shape.n, face, landscape.Point{r, 1 - r + r*c, 1 - r*c}), 1e-9*(1+math.Abs(value))
				for j := range at {
					at[j] = math.Abs(at[j])
				}
				if !math.IsInf(value, 0) || relaxation == "dash" {
					requireNear(t, relaxation, value, valueOf(p, at, delta, relaxation), tolerance)
				}
				key := fmt.Sprintf("%.9f", at)
				if other, ok := byAttention[key]; ok && other.face != face {
					requireNear(t, "an edge", value, other.value, tolerance)
					shared++
				}
				byAttention[key] = node{face, value}
				if value < a.Minimiser.Value-1e-9 {
					t.Fatalf("%v, %s: the grid has %v, below the minimiser %v", shape, relaxation, value, *a.Minimiser)
				}
			}
			if shape.faces > 1 && shared < shape.faces*(n-1) {
				t.Fatalf("%v: the faces share only %d nodes", shape, shared)
			}
		}
	}
}

func TestTheFirstRivalIsTheBestSwap(t *testing.T) {
	for seed := range uint64(60) {
		k, n := 2+int(seed%4), 13
		p, choice := choosing(seed, k, n), someChoice(seed, k, n)
		if seed%7 == 0 {
			p.Budget = nil
		}
		rival, best, bestWithRival := int(seed)%n, math.Inf(1), math.Inf(1)
		for _, drop := range choice {
			for _, take := range landscape.Without(linalg.Every(n), choice) {
				at := indicator(choice, n)
				at[drop], at[take] = 0, 1
				value := valueOf(p, at, 0, "dash")
				if best = min(best, value); drop == rival || take == rival {
					bestWithRival = min(bestWithRival, value)
				}
			}
		}
		g, _ := groundOf(t, p, GroundQuery{Choice: choice})
		requireNear(t, "the first rival", g.Corners[1].Value, best, 1e-10)
		named, _ := groundOf(t, p, GroundQuery{Choice: choice, Rival: &rival})
		requireNear(t, "the named rival", named.Corners[1].Value, bestWithRival, 1e-10)
		if !g.Closest || named.Closest {
			t.Fatalf("seed %d: closest is %v, and %v with a named rival", seed, g.Closest, named.Closest)
		}
	}
}

func TestAGroundAmongThousandsFindsAPlantedTwin(t *testing.T) {
	p, choice := choosing(2, 20, 3000), someChoice(1, 20, 2000)
	// With no return and a large risk of their own, the others are far worse than a twin of a chosen item.
	for _, j := range landscape.Without(linalg.Every(3000), choice) {
		p.Mu[j], p.Factors.Specific[j] = 0, 1e3
	}
	p.Mu[2500], p.Factors.Loadings[2500], p.Factors.Specific[2500] = p.Mu[choice[3]], p.Factors.Loadings[choice[3]], p.Factors.Specific[choice[3]]
	g, part := groundOf(t, p, GroundQuery{Choice: choice})
	if !g.Closest || !slices.Contains(g.Corners[1].Items, 2500) || g.Corners[1].Value > g.Corners[0].Value+1e-12 || len(part.Mu) != 23 {
		t.Fatalf("got %+v", *g.Ground)
	}
}

func TestAGroundRespectsHeldAndExcludedItemsAndNamesWhatItLeavesOut(t *testing.T) {
	p := choosing(1, 5, 10)
	p.Hold, p.Exclude, p.MinBuy, p.MaxGross = []int{9}, []int{0, 1}, []float64{0.01}, new(1.2)
	g, _ := groundOf(t, p, GroundQuery{Weights: indicator([]int{2, 3, 4}, 10), Choice: []int{0, 5}, Rival: new(9), Contest: []int{2, 9, 5}})
	for _, corner := range g.Corners {
		if len(corner.Items) != 4 || corner.Items[3] != 9 || corner.Items[0] < 2 {
			t.Fatalf("a corner has %v", corner.Items)
		}
	}
	if got := fmt.Sprint(g.Corners[0].Items, g.LeftOut, g.Ignored); got != "[2 3 4 9] [min_buy max_gross] [choice rival contest]" {
		t.Fatal(got)
	}
	g, _ = groundOf(t, p, GroundQuery{Weights: indicator([]int{2, 3, 4}, 10), Contest: []int{4, 2, 7}})
	if got := fmt.Sprint(g.Corners[0].Items, g.Corners[1].Items, g.Centre, g.Items); got != "[2 3 7 9] [3 4 7 9] 2 [4 2 7 3 9]" {
		t.Fatal(got)
	}
	for words, change := range map[string]func(){"only one choice": func() { p.K = 1 }, "Every item has a place": func() { p.K = 10 }} {
		change()
		if _, err := tryGround(p, GroundQuery{Weights: indicator(linalg.Every(10), 10)}); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("want %q, got %v", words, err)
		}
	}
}

func TestTheGroundOfARatioIsTheLeastRiskAtTheAnswersReturn(t *testing.T) {
	p := &problem.Problem{K: 2, Budget: new(1.0), Mu: []float64{1, 2, 4}, Sharpe: &problem.Sharpe{}, Sigma: [][]float64{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}
	g, _ := groundOf(t, p, GroundQuery{Weights: []float64{0, 1.0 / 3, 2.0 / 3}})
	// The return is 10/3, which fixes both weights of each pair.
	for i, want := range []float64{5.0 / 9, 53.0 / 81, 65.0 / 9} {
		requireNear(t, "a variance", g.Corners[i].Value, want, 1e-9)
	}
}

func TestConvexRelaxationsOfTwoItemsByHand(t *testing.T) {
	p := &problem.Problem{K: 1, Budget: new(1.0), Mu: []float64{0, 0}, Sigma: [][]float64{{1, 0}, {0, 4}}, Lower: []float64{0}, Upper: []float64{1.2}}
	at := []float64{0.5, 0.5}
	// The first weight would be 0.8, and 5/7 with the penalty, but is capped at 0.6.
	requireNear(t, "big-M", valueOf(p, at, 7, "big-m"), 0.36+4*0.16, 1e-12)
	requireNear(t, "the perspective", valueOf(p, at, 1, "perspective"), 2*0.36+5*0.16, 1e-12)
	p.Upper = nil
	requireNear(t, "the perspective with no cap", valueOf(p, at, 1, "perspective"), 10.0/7, 1e-12)
	if e, err := EvaluateRelaxation(p, []float64{1, 0}, 0, "big-m"); err != nil || !math.IsInf(e.Gradient[1], -1) {
		t.Fatalf("got %v, %v", e, err)
	}
	if _, err := EvaluateRelaxation(p, at, 1, "lasso"); err == nil || !strings.Contains(err.Error(), "relaxation") {
		t.Fatalf("got %v", err)
	}
}

func TestConvexRelaxationsLieAboveTheirTangents(t *testing.T) {
	for seed := range uint64(40) {
		p, r := choosing(seed, 3, 6), rand.New(rand.NewPCG(seed, 3))
		delta := landscapeOf(t, p, LandscapeQuery{Delta: 100, Relaxation: "perspective"}).Scale
		if least, _, _ := spectrum(p); delta > least || delta < 0.89*least {
			t.Fatalf("seed %d: δ is %v, and λmin %v", seed, delta, least)
		}
		from := []float64{0.9, 0.8, 0.7, 1, 0.6, 0}
		for _, relaxation := range relaxations[1:] {
			e, err := EvaluateRelaxation(p, from, delta, relaxation)
			if err != nil || math.IsInf(e.Gradient[5], 0) {
				continue
			}
			for _, stride := range []float64{1e-6, 0.1, 1, 1} {
				to, tangent := slices.Clone(from), e.Value
				for j := range to {
					to[j] += stride * (r.Float64() - from[j])
					tangent += e.Gradient[j] * (to[j] - from[j])
				}
				if above := valueOf(p, to, delta, relaxation) - tangent; above < -1e-11 || stride < 0.1 && above > 1e-10 {
					t.Fatalf("seed %d, %s: %v above its tangent at a stride of %v", seed, relaxation, above, stride)
				}
			}
		}
	}
}

func TestProbesAndPathsLeadDownOnEveryFace(t *testing.T) {
	p := choosing(1, 4, 9)
	g, part := groundOf(t, p, GroundQuery{Choice: []int{0, 2, 4, 6}})
	for face := range g.Faces {
		at := landscape.Point{0.5, 0.8, 0.7}
		a := landscapeOf(t, part, LandscapeQuery{Delta: 30, Cells: 1, Faces: g.Faces, Probe: &at, ProbeFace: face})
		whole, err := Evaluate(p, blend(g, 9, face, at), 0.3*a.Scale)
		if err != nil {
			t.Fatal(err)
		}
		for i, local := range g.Faces[face].Items {
			requireNear(t, "the gradient", a.Probe.Gradient[i], whole.Gradient[g.Items[local]], 1e-10)
			at[i] += 1e-4 * a.Probe.Descent[i]
		}
		path := slices.DeleteFunc(a.Path, func(s landscape.Spot) bool { return s.Face != face })
		if valueOf(p, blend(g, 9, face, at), 0.3*a.Scale, "dash") >= whole.Value || path[len(path)-1].Value >= path[0].Value {
			t.Fatalf("face %d: %v or its path does not lead down", face, a.Probe.Descent)
		}
	}
}

func BenchmarkHexagonFrame(b *testing.B) {
	g, part := groundOf(b, choosing(1, 10, 100), GroundQuery{})
	for b.Loop() {
		landscapeOf(b, part, LandscapeQuery{Delta: 10, Cells: 8, Faces: g.Faces})
	}
}

func BenchmarkGroundOf50Among3000(b *testing.B) {
	p := choosing(0, 50, 3000)
	for b.Loop() {
		groundOf(b, p, GroundQuery{})
	}
}
