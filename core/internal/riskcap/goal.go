package riskcap

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/problem"
)

// Goal is the most reward of a model's points whose variance is within a cap.
type Goal struct {
	// whole is the problem as given, and overCap the same with the variance less the cap as its objective.
	whole, overCap *model.Model
	limit          float64
	// starts are the first selections that were offered, whether or not their weights met the cap.
	starts []incumbent.Answer
}

// NewGoal takes a cap of +Inf for none.
func NewGoal(whole *model.Model, asked problem.MostReturn) *Goal {
	overCap := whole.WithReturnWeight(0, 0)
	if asked.BenchmarkCovariances != nil {
		linalg.Axpy(2, asked.BenchmarkCovariances, overCap.Mu)
	}
	overCap.Offset = asked.BenchmarkVariance - asked.MaxVariance
	return &Goal{whole: whole, overCap: overCap, limit: asked.MaxVariance}
}

// NewPool ranks points by their negated reward, and keeps only those within the cap.
func (g *Goal) NewPool() *incumbent.Pool {
	pool := g.newPool(1)
	pool.OnFeasible = func(items []int, weights []float64, _ string) {
		if len(g.starts) < mostStarts {
			g.starts = append(g.starts, incumbent.Answer{Items: slices.Clone(items), Weights: slices.Clone(weights)})
		}
	}
	return pool
}

// newPool multiplies each rank by the weight.
func (g *Goal) newPool(weight float64) *incumbent.Pool {
	pool := incumbent.New(g.whole)
	pool.RankScale = weight * g.typicalReward()
	pool.Rank = func(items []int, weights []float64) float64 {
		if at := g.pointOf(items, weights); g.allows(at) {
			return -weight * at.reward
		}
		return math.Inf(1)
	}
	return pool
}

// point is where some weights lie in the plane of risk and return.
type point struct {
	// excess is their variance less the cap.
	excess, reward float64
}

func (g *Goal) allows(at point) bool { return at.excess <= capTolerance*g.limit }

func (g *Goal) pointOf(items []int, weights []float64) point {
	at := point{math.Inf(-1), g.whole.Reward(items, weights)}
	if math.IsInf(g.limit, 1) {
		return at
	}
	at.excess = g.overCap.Objective(items, weights)
	if g.overCap.RiskRounding(2*len(items))*g.overCap.TermSize(items, weights) > max(math.Abs(at.excess), capTolerance*g.limit)/2 {
		at.excess = g.overCap.PreciseObjective(items, weights)
	}
	return at
}

// priced is m, the whole model or a part, with the objective variance − cap − weight·reward.
func (g *Goal) priced(m *model.Model, origin []int, weight float64) *model.Model {
	priced := m.WithReturnWeight(weight, 0)
	for i, j := range origin {
		priced.Mu[i] += g.overCap.Mu[j]
	}
	priced.Offset += g.overCap.Offset
	return priced
}

// Guide is a model on the items of m whose minimisers are near the cap, given the best answer so far.
func (g *Goal) Guide(m *model.Model, best *incumbent.Pool) *model.Model {
	if math.IsInf(g.limit, 1) {
		return m.WithoutRisk(0)
	}
	return g.priced(m, m.Origin, g.typicalWeight(best))
}

// typicalWeight is the W at which the best answer would be best if only the cap held it back.
func (g *Goal) typicalWeight(best *incumbent.Pool) float64 {
	reward := g.typicalReward()
	if best.Found() {
		reward = max(reward/weightFall, math.Abs(best.Objective))
	}
	return g.limit / reward
}

// typicalReward is the most that one item gains or loses, at the whole budget if there is one.
func (g *Goal) typicalReward() float64 {
	m, size := g.whole, 0.0
	if len(m.Rows) > 0 && m.Rows[0].Field == "budget" {
		size = math.Abs(m.Rows[0].Min)
	}
	if size == 0 && !math.IsInf(g.limit, 1) {
		size = math.Sqrt(g.limit / m.MeanVariance())
	}
	return cmp.Or(size, 1) * cmp.Or(max(slices.Max(m.Mu), -slices.Min(m.Mu)), 1)
}
