package problem

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/internal/message"
)

// MostReturn asks to minimise −μ'x, with costs, while the variance x'Σx is at most MaxVariance.
//
// With a benchmark, the cap is on the variance of the return less the benchmark's, which is
// x'Σx − 2·BenchmarkCovariances'x + BenchmarkVariance. Those and Σ must be parts of one covariance matrix.
type MostReturn struct {
	// MaxVariance is above 0.
	MaxVariance          float64   `file:"max_variance,required"`
	BenchmarkVariance    float64   `file:"benchmark_variance"`
	BenchmarkCovariances []float64 `file:"benchmark_covariances,byItem"`
}

func (p *Problem) checkMostReturn(field string) error {
	goal := p.MostReturn
	switch {
	case goal == nil:
		return nil
	case p.Sharpe != nil:
		return message.NotApplicable.Refuse(field, "cannot be combined with {@sharpe}: a problem has one goal")
	case p.Offset != nil || p.Observations != nil:
		return message.NotApplicable.Refuse(field, "cannot be combined with an offset or with observations: mu must be the mean returns")
	case !(goal.MaxVariance > 0):
		return message.OutOfRange.Refuse(field+".max_variance", "must be given, and above 0, not %g", goal.MaxVariance)
	case goal.BenchmarkCovariances != nil:
		if err := CheckNumbers(field+".benchmark_covariances", goal.BenchmarkCovariances, len(p.Mu), "items"); err != nil {
			return err
		}
	}
	if goal.BenchmarkVariance == 0 && slices.ContainsFunc(goal.BenchmarkCovariances, isNonZero) {
		return message.Missing.Refuse(field+".benchmark_variance", "is needed beside the benchmark's covariances")
	}
	return cmp.Or(checkBound(field+".max_variance", goal.MaxVariance), checkSize(field+".benchmark_variance", goal.BenchmarkVariance))
}

// LeastRisk has the limits of a problem with MostReturn, and the capped variance as its objective plus offset.
func (p *Problem) LeastRisk() *Problem {
	least, goal := p.As(Feasibility), p.MostReturn
	least.Mu, least.Offset = make([]float64, len(p.Mu)), &goal.BenchmarkVariance
	copy(least.Mu, goal.BenchmarkCovariances)
	linalg.Scale(2, least.Mu)
	return least
}

// capLimits has the cap, without which the goal is the most return at any risk.
func (p *Problem) capLimits() []Limit {
	goal, risk, root := *p.MostReturn, "variance", "volatility"
	if goal.BenchmarkCovariances != nil {
		risk, root = "tracking variance", "tracking error"
	}
	words := fmt.Sprintf("a %s of at most %s (a %s of %.4g%% a period)", risk, plainAmount(goal.MaxVariance), root, 100*math.Sqrt(goal.MaxVariance))
	return []Limit{{
		Field: "most_return", Words: words, Phrase: "the cap on risk",
		label: func() string { return "The most return, with " + words },
		Lift: func(q *Problem) {
			q.MostReturn = new(goal)
			q.MostReturn.MaxVariance = math.Inf(1)
		},
		Activity: func(x []float64) Activity {
			variance := p.cappedVariance(x)
			return Activity{Total: &variance, Binding: isAt(variance, goal.MaxVariance, 0)}
		},
	}}
}

func (p *Problem) cappedVariance(x []float64) float64 {
	variance := p.MostReturn.BenchmarkVariance
	for i, weight := range x {
		if weight == 0 {
			continue
		}
		variance -= 2 * weight * OfItem(p.MostReturn.BenchmarkCovariances, i, 0)
		for j, other := range x {
			if other != 0 {
				variance += weight * other * p.Entry(i, j)
			}
		}
	}
	return variance
}
