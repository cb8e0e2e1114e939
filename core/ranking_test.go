package core_test

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/bits"
	"slices"
	"strings"
	"testing"
	"time"

	"dashqp/core"
	"dashqp/core/internal/testkit"
)

func maskOf(items []int) (mask uint) {
	for _, j := range items {
		mask |= 1 << j
	}
	return mask
}

// answersOf lists a result's answer and its runners-up.
func answersOf(result core.Result) []core.RunnerUp {
	best := core.RunnerUp{Objective: *result.Objective}
	for j, weight := range result.Weights {
		if weight != 0 {
			best.Items, best.Weights = append(best.Items, j), append(best.Weights, weight)
		}
	}
	return append([]core.RunnerUp{best}, result.RunnersUp...)
}

func spread(answer core.RunnerUp, items int) []float64 {
	weights := make([]float64, items)
	for i, j := range answer.Items {
		weights[j] = answer.Weights[i]
	}
	return weights
}

func TestEachOfTheNBestIsTheBestThatLacksAnItemOfThoseBefore(t *testing.T) {
	const n = 6
	for _, kind := range slices.Concat(testkit.Kinds, testkit.LimitKinds) {
		for seed := range 4 {
			c := kind.Make(seed)
			p := problemOf(c, seed%2 == 0)
			got := solve(t, p, core.Options{NBest: n, Method: []core.Method{core.Auto, core.Exact}[seed/2]})
			if got.Status != core.Optimal {
				continue
			}
			answers := answersOf(got)
			if *got.Ranking != (core.Ranking{Asked: n, Proven: len(answers), Complete: true}) {
				t.Fatalf("%s, seed %d: %d answers and %+v", kind.Name, seed, len(answers), got.Ranking)
			}
			left, held := c.BySupport(), maskOf(p.Hold)
			least := func() float64 {
				least := math.Inf(1)
				for support, value := range left {
					if !p.HasFreeWeights() || bits.OnesCount(support) == min(c.K, len(c.Mu)) {
						least = min(least, value)
					}
				}
				return least
			}
			for place, answer := range answers {
				weights, want, listed := spread(answer, len(c.Mu)), least(), maskOf(answer.Items)&^held
				_, isNew := left[maskOf(answer.Items)]
				if !isNew || !c.Feasible(weights, 1e-9) || math.Abs(c.Objective(weights)-want) > 2e-6*math.Abs(want)+1e-9*math.Abs(c.Optimum())+1e-12 {
					t.Fatalf("%s, seed %d, place %d: got %+v, want %v", kind.Name, seed, place, answer, want)
				}
				for support := range left {
					if support&listed == listed {
						delete(left, support)
					}
				}
			}
			if len(answers) < n && !math.IsInf(least(), 1) {
				t.Errorf("%s, seed %d: the list ends after %d, but %v is left", kind.Name, seed, len(answers), least())
			}
		}
	}
}

// Every answer that lacks an item of each earlier one lies in a problem that excludes one
// from each, so the least optimum of those problems is the next value.
func TestTheNBestFollowTheRules(t *testing.T) {
	for _, rule := range testkit.Rules {
		for seed := range 3 {
			c := rule.Make(seed)
			p := withRules(c, true)
			got := solve(t, p, core.Options{NBest: 3})
			if got.Status != core.Optimal {
				continue
			}
			var next func(excluded []int, earlier []core.RunnerUp) float64
			next = func(excluded []int, earlier []core.RunnerUp) float64 {
				least := math.Inf(1)
				if len(earlier) == 0 {
					without := *p
					without.Exclude = append(slices.Clone(p.Exclude), excluded...)
					if result := solve(t, &without, core.Options{}); result.Status == core.Optimal {
						least = *result.Objective
					}
					return least
				}
				for _, j := range earlier[0].Items {
					if !slices.Contains(p.Hold, j) {
						least = min(least, next(append(slices.Clone(excluded), j), earlier[1:]))
					}
				}
				return least
			}
			answers := answersOf(got)
			for place := 1; place < min(3, len(answers)+1); place++ {
				want := next(nil, answers[:place])
				if place == len(answers) {
					if !got.Ranking.Complete || !math.IsInf(want, 1) {
						t.Errorf("%s, seed %d: %+v, but %v is left", rule.Name, seed, got.Ranking, want)
					}
				} else if answer := answers[place]; !c.Allows(spread(answer, len(c.Mu)), 1e-9) || math.Abs(answer.Objective-want) > 3e-6*math.Abs(want)+1e-12 {
					t.Errorf("%s, seed %d, place %d: got %+v, want %v", rule.Name, seed, place, answer, want)
				}
			}
		}
	}
}

func TestAStoppedRankingClaimsOnlyWhatItProved(t *testing.T) {
	p, options := generated(t, 20, 4, 100), core.Options{NBest: 8, Threads: 1}
	want := answersOf(solve(t, p, options))
	partial := 0
	for steps := 1; ; steps += 1 + steps/4 {
		solver, err := core.NewSolver(p, options)
		if err != nil {
			t.Fatal(err)
		}
		for range steps {
			solver.Step(0)
		}
		solver.Stop()
		got, _ := solver.Result()
		if got.Ranking.Complete {
			break
		}
		answers, proven := answersOf(got), got.Ranking.Proven
		isSame := func(a, b core.RunnerUp) bool { return slices.Equal(a.Items, b.Items) }
		isRising := slices.IsSortedFunc(answers, func(a, b core.RunnerUp) int { return cmp.Compare(a.Objective, b.Objective) })
		if !slices.EqualFunc(answers[:proven], want[:proven], isSame) || !isRising || (proven > 0) != (got.Status == core.Optimal) ||
			!strings.Contains(strings.Join(got.Warnings, ""), "best answers are proven") {
			t.Fatalf("after %d steps: %+v", steps, got)
		}
		if proven > 1 {
			partial++
		}
	}
	if partial == 0 {
		t.Error("no stop came within the ranking")
	}
}

func TestThreadsGiveTheSameNBest(t *testing.T) {
	p := longProof(t)
	one := solve(t, p, core.Options{NBest: 2, Threads: 1, TimeLimit: time.Hour})
	two := solve(t, p, core.Options{NBest: 2, Threads: 2, TimeLimit: time.Hour})
	if !two.Ranking.Complete || !slices.Equal(one.RunnersUp[0].Items, two.RunnersUp[0].Items) {
		t.Errorf("one thread gave %+v and two %+v", one.RunnersUp, two.RunnersUp)
	}
}

func TestRefusesARankingThatItCannotGive(t *testing.T) {
	for _, o := range []core.Options{{NBest: -1}, {NBest: 101}, {NBest: 2, Method: core.Dash}} {
		_, err := core.Solve(context.Background(), fourAssets(), o)
		if refusal, ok := errors.AsType[*core.InputError](err); !ok || refusal.Field != "nBest" {
			t.Errorf("%+v: got %v", o, err)
		}
	}
}
