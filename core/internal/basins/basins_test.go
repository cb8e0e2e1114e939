package basins

import (
	"errors"
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strings"
	"testing"
	"time"

	"dashqp/core/internal/driver"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/core/internal/testkit"
	"dashqp/internal/message"
)

func seeds() int {
	if testing.Short() {
		return 5
	}
	return 25
}

func survey(p *problem.Problem, o Options) (*BarrierTree, error) {
	s, err := New(p, o)
	if err != nil {
		return nil, err
	}
	s.Step(time.Hour)
	return s.Tree()
}

func mustSurvey(t testing.TB, p *problem.Problem, o Options) *BarrierTree {
	t.Helper()
	tree, err := survey(p, o)
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func solved(t *testing.T, p *problem.Problem, method driver.Method) driver.Result {
	t.Helper()
	solver, err := driver.New(p, driver.Options{Method: method, Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	solver.Step(time.Hour)
	result, err := solver.Result()
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func problemOf(c *testkit.Case) *problem.Problem {
	p := &problem.Problem{Sigma: c.Sigma(), Mu: c.Mu, K: c.K, Lower: c.Lower, Upper: c.Upper, MinBuy: c.MinBuy}
	for j, held := range c.Hold {
		if held {
			p.Hold = append(p.Hold, j)
		} else if c.Lower[j] == 0 && c.Upper[j] == 0 {
			p.Exclude = append(p.Exclude, j)
		}
	}
	for r, row := range c.Rows {
		if r == 0 && row.Min == row.Max && slices.Min(row.Weights) == 1 && slices.Max(row.Weights) == 1 {
			p.Budget = &row.Min
		} else {
			p.Constraints = append(p.Constraints, problem.Constraint{Weights: row.Weights, Min: problem.Finite(row.Min), Max: problem.Finite(row.Max)})
		}
	}
	return p
}

// compare judges p's tree by the objectives that least gives to bit masks of items.
func compare(p *problem.Problem, tie float64, least func(mask uint) float64) error {
	o, choices := oracle{map[uint]float64{}, tie}, 0
	held, excluded := maskOf(p.Hold), maskOf(p.Exclude)
	for mask := range uint(1) << len(p.Mu) {
		if mask&held == held && mask&excluded == 0 && bits.OnesCount(mask) == min(p.K, len(p.Mu)-len(p.Exclude)) {
			choices++
			if value := least(mask); !math.IsInf(value, 1) {
				o.values[mask] = value
			}
		}
	}
	tree, err := survey(p, Options{})
	if err != nil {
		return err
	}
	if tree.Choices != choices || tree.Infeasible != choices-len(o.values) {
		return fmt.Errorf("%d of %d choices are infeasible, not %d of %d", choices-len(o.values), choices, tree.Infeasible, tree.Choices)
	}
	if f := tree.Forward; f != nil {
		mask, end := maskOf(f.Items), slices.Min(o.plateau(maskOf(tree.Minima[f.Minimum].Items)))
		if !o.same(f.Objective, o.values[mask]) || !slices.Contains(o.ends(mask, map[uint][]uint{}), end) ||
			f.Arrived != slices.Contains(o.plateau(mask), end) {
			return fmt.Errorf("forward selection cannot end at %+v", f)
		}
	}
	for i, m := range tree.Minima {
		isKept := slices.ContainsFunc(o.plateau(maskOf(m.Items)), func(mask uint) bool { return mask&^maskOf(tree.Kept) == 0 })
		if m.Kept != isKept || !o.same(m.Objective, least(maskOf(m.Items)&^maskOf(m.Idle)|held)) {
			return fmt.Errorf("minimum %d is wrongly kept or idle: %+v", i, m)
		}
	}
	return o.check(tree.Minima)
}

// Few distinct objectives make many plateaus, and many infeasible choices split the graph.
func TestTheTreeOfAnyObjectivesAgreesWithTheDefinitions(t *testing.T) {
	for seed := range 12 * seeds() {
		rng := testkit.Rand(seed)
		n, levels, infeasible := 1+rng.IntN(8), 2<<rng.IntN(8), rng.Float64()*float64(rng.IntN(2))
		choices := &space{free: linalg.Every(n), places: rng.IntN(n + 1)}
		o, objectives := oracle{map[uint]float64{}, 0.1}, make([]float64, choices.tabulate())
		for rank := range objectives {
			objectives[rank] = math.Inf(1)
			items := choices.itemsOf(rank)
			if len(items) != choices.places || choices.rankOf(items) != rank {
				t.Fatalf("seed %d: rank %d has the items %v", seed, rank, items)
			}
			if rng.Float64() >= infeasible {
				objectives[rank] = float64(1+rng.IntN(levels)) + 1e-10*rng.Float64()
				o.values[maskOf(items)] = objectives[rank]
			}
		}
		d := descend(choices, objectives, 0, 0, &pace.Meter{})
		for i := range d.minima {
			d.minima[i].Items = slices.Clone(choices.itemsOf(d.plateaus[i][0]))
		}
		if err := o.check(d.minima); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func TestEveryKindAgreesWithEnumeration(t *testing.T) {
	for _, kind := range slices.Concat(testkit.Kinds, testkit.LimitKinds) {
		for seed := range seeds() {
			c := kind.Make(seed)
			truth := c.Truth()
			if err := compare(problemOf(c), truth.Rounding/10, func(mask uint) float64 { return truth.Least(0, ^mask) }); err != nil {
				t.Errorf("%s, seed %d: %v", kind.Name, seed, err)
			}
		}
	}
}

func TestEveryRuleAndGoalAgreeWithEnumeration(t *testing.T) {
	for _, rule := range testkit.Rules {
		for seed := range 3 * seeds() {
			c := rule.Make(seed)
			p := problemOf(c.Case)
			p.Current, p.TradeCost, p.MaxTurnover, p.MaxGross = c.Current, c.TradeCost, problem.Finite(c.MaxTurnover), problem.Finite(c.MaxGross)
			for _, count := range c.Counts {
				p.Counts = append(p.Counts, problem.Count{Items: count.Items, Min: &count.Min, Max: &count.Max})
			}
			if c.Sharpe = seed%3 == 1; c.Sharpe {
				c.RiskFree = c.Mu[0] * float64(seed/3%3) * 0.4
				p.Sharpe = &problem.Sharpe{RiskFree: c.RiskFree}
			}
			if seed%3 == 2 {
				c.MaxVariance = c.Sigma()[0][0]
				p.MostReturn = &problem.MostReturn{MaxVariance: c.MaxVariance}
			}
			least := func(mask uint) float64 {
				within, box := *c, *c.Case
				within.Case, box.Lower, box.Upper = &box, slices.Clone(c.Lower), slices.Clone(c.Upper)
				for j := range c.Mu {
					if mask&(1<<j) == 0 {
						box.Lower[j], box.Upper[j] = 0, 0
					}
				}
				return within.Least()
			}
			if err := compare(p, 1e-9, least); err != nil {
				t.Errorf("%s, seed %d: %v", rule.Name, seed, err)
			}
		}
	}
}

func TestARegressionAgreesWithQRAndWithForwardSelection(t *testing.T) {
	for seed := range seeds() {
		z, y := testkit.Observe(seed, 8, math.Pow(10, -float64(seed%3)), 0.3)
		p := &problem.Problem{K: 2 + seed%3, Offset: new(linalg.Dot(y, y)), Observations: &problem.Observations{Predictors: z, Response: y}}
		for _, a := range z {
			row := make([]float64, len(z))
			for j, b := range z {
				row[j] = linalg.Dot(a, b)
			}
			p.Sigma, p.Mu = append(p.Sigma, row), append(p.Mu, 2*linalg.Dot(a, y))
		}
		if err := compare(p, 1e-12**p.Offset, func(mask uint) float64 { return testkit.RSS(z, y, mask) - *p.Offset }); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
		taken := uint(0)
		for range p.K {
			next := taken
			for j := range z {
				if with := taken | 1<<j; with != taken && (next == taken || testkit.RSS(z, y, with) < testkit.RSS(z, y, next)) {
					next = with
				}
			}
			taken = next
		}
		if got := mustSurvey(t, p, Options{}).Forward.Items; maskOf(got) != taken {
			t.Errorf("seed %d: forward selection takes %b, not %v", seed, taken, got)
		}
	}
}

func shorting(seed, p, k int) *problem.Problem {
	rng := testkit.Rand(seed)
	c := testkit.LongOnly(rng, p, k)
	testkit.Shorting(c, rng)
	return problemOf(c)
}

func TestKeptItemsAreThoseOfTheMethodDash(t *testing.T) {
	p := shorting(1, 24, 3)
	kept := solved(t, p, driver.Dash).Kept
	if got := mustSurvey(t, p, Options{}).Kept; len(got) == 24 || !slices.Equal(got, kept[len(kept)-1]) {
		t.Errorf("got %v, but the filter keeps %v", got, kept)
	}
}

func TestForwardSelectionPassesThroughSetsTooSmallForTheCap(t *testing.T) {
	p := shorting(1, 9, 4)
	p.Upper = []float64{0.3}
	if f := mustSurvey(t, p, Options{}).Forward; f == nil || len(f.Items) != 4 {
		t.Errorf("got %+v", f)
	}
}

func TestPromisingItemsHoldTheAnswerAndItsClosestRival(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries 198,485 choices")
	}
	p := shorting(2, 120, 4)
	p.Hold, p.Exclude = []int{7}, []int{0, 1}
	best := solved(t, p, driver.Auto)
	answer := linalg.NonZeros(make([]int, 120), best.Weights)
	tree := mustSurvey(t, p, Options{Around: answer})
	// 3 of 107 is 198,485, and 3 of 108 is 204,156.
	if len(tree.Covered) != 108 || tree.Choices != 198_485 || tree.Covered[0] < 2 {
		t.Fatalf("%d choices cover %v", tree.Choices, tree.Covered)
	}
	if got := tree.Minima[0]; !slices.Equal(got.Items, answer) || math.Abs(got.Objective-*best.Objective) > 1e-9*math.Abs(got.Objective) {
		t.Errorf("the best minimum is %+v, but the answer is %v at %v", got, answer, *best.Objective)
	}
	c := testkit.LongOnly(testkit.Rand(2), 120, 4)
	testkit.Shorting(c, nil)
	worstInside, bestOutside := math.Inf(-1), math.Inf(1)
	for j := 2; j < 120; j++ {
		least := math.Inf(1)
		for at, item := range answer {
			if item != 7 && !slices.Contains(answer, j) {
				items := slices.Replace(slices.Clone(answer), at, at+1, j)
				least = min(least, (&testkit.Case{
					K: 4, Loadings: linalg.Pick(c.Loadings, items), Specific: linalg.Pick(c.Specific, items), Mu: linalg.Pick(c.Mu, items),
					Lower: c.Lower[:4], Upper: c.Upper[:4], MinBuy: c.MinBuy[:4], Hold: c.Hold[:4],
					Rows: []testkit.Row{{Weights: testkit.Same(4, 1), Min: 1, Max: 1}},
				}).Optimum())
			}
		}
		if !slices.Contains(tree.Covered, j) {
			bestOutside = min(bestOutside, least)
		} else if !slices.Contains(answer, j) {
			worstInside = max(worstInside, least)
		}
	}
	if worstInside > bestOutside+1e-12 {
		t.Errorf("an item whose best swap gives %v is left out for one that gives %v", bestOutside, worstInside)
	}
}

// Ties and rounding leave the rest of such a tree open, but not its lowest point.
func TestTheBestMinimumOfAStrainedProblemIsTheExactOptimum(t *testing.T) {
	for _, kind := range testkit.StressKinds {
		for seed := range seeds() / 2 {
			c := kind.MakeExact(seed)
			optimum, got := c.ExactOptimum(), math.Inf(1)
			tree, err := survey(problemOf(c), Options{})
			if err != nil {
				got = math.Inf(-1)
			} else if len(tree.Minima) > 0 {
				got = tree.Minima[0].Objective
			}
			if reached := solved(t, problemOf(c), driver.Exact).Objective; reached != nil {
				// The rows' tolerance can put an answer below the exact optimum.
				optimum = min(optimum, *reached)
			}
			if got != optimum && !(math.Abs(got-optimum) <= 1e-6*math.Abs(got)+1e-11*c.Model().ObjectiveScale()) {
				t.Errorf("%s, seed %d: got %v (%v), want %v", kind.Name, seed, got, err, optimum)
			}
		}
	}
}

func TestProblemsWithOneChoice(t *testing.T) {
	for name, change := range map[string]func(*problem.Problem){
		"k above p":      func(p *problem.Problem) { p.K = 9 },
		"all held":       func(p *problem.Problem) { p.Hold = []int{3, 1} },
		"none left":      func(p *problem.Problem) { p.Exclude, p.Budget = []int{0, 1, 2, 3}, nil },
		"fewer than two": func(p *problem.Problem) { p.Exclude = []int{0, 1, 3} },
	} {
		p := shorting(1, 4, 2)
		change(p)
		tree, want := mustSurvey(t, p, Options{}), *solved(t, p, driver.Exact).Objective
		if tree.Choices != 1 || len(tree.Minima) != 1 || math.Abs(tree.Minima[0].Objective-want) > 1e-9*math.Abs(want) || !tree.Forward.Arrived {
			t.Errorf("%s: got %+v, want the objective %v", name, tree, want)
		}
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	flat := [][]float64{{1, 1}, {1, 1}}
	for want, c := range map[string]struct {
		*problem.Problem
		Options
	}{
		"k: leaves 75,287,520 choices, and at most 200,000": {Problem: shorting(1, 100, 5)},
		"k: leaves about 1.0e29 choices":                    {Problem: shorting(1, 100, 50)},
		"around[1]: is 9":                                   {shorting(1, 5, 2), Options{Around: []int{0, 9}}},
		"around: lists more":                                {shorting(1, 5, 2), Options{Around: []int{0, 1, 2}}},
		"mu: lets some choice gain":                         {Problem: &problem.Problem{Sigma: flat, Mu: []float64{1, 0}, K: 2}},
		"sigma: is not positive semidefinite":               {Problem: &problem.Problem{Sigma: [][]float64{{1, 2}, {2, 1}}, Mu: []float64{0, 0}, K: 1}},
		"sharpe: lets some choice gain": {Problem: &problem.Problem{
			Sigma: [][]float64{{1, 0}, {0, 0}}, Mu: []float64{1, 0.1}, K: 2, Lower: []float64{0}, Budget: new(1.0), Sharpe: &problem.Sharpe{},
		}},
	} {
		_, err := survey(c.Problem, c.Options)
		if _, ok := errors.AsType[*message.InputError](err); !ok || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAStoppedSurveyHasProgressButNoTree(t *testing.T) {
	s, err := New(shorting(1, 20, 5), Options{})
	if err != nil {
		t.Fatal(err)
	}
	s.Step(0)
	s.Stop()
	done, total := s.Progress()
	if tree, err := s.Tree(); done == 0 || done >= total || total != 15_504 || tree != nil || !errors.Is(err, ErrStopped) {
		t.Errorf("got %d of %d, %v and %v", done, total, tree, err)
	}
}

func BenchmarkFiveOfTwenty(b *testing.B) {
	p := shorting(1, 20, 5)
	for b.Loop() {
		mustSurvey(b, p, Options{})
	}
}
