package main

// This file holds all of the command's wording of verdicts.

import (
	"fmt"
	"slices"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/sweep"
	"dashqp/internal/verdict"
)

// causes say why a search ended short of a proof.
var causes = map[verdict.Code]string{
	verdict.Code(core.TimeLimit):   "Time ran out.",
	verdict.Code(core.MemoryLimit): "Memory ran out.",
	verdict.Code(core.Stopped):     "Stopped.",
	verdict.Code(core.Inaccurate):  "Rounding errors prevented a proof.",
	verdict.SolverFault:            "The solver failed.",
	verdict.SharpeNotAttained:      "No portfolio has the best Sharpe ratio, which is approached only as the positions grow without end.",
}

func verdictOf(dataset *data.Dataset, a answer) verdict.Verdict {
	return verdict.Of(dataset.Problem, dataset.Meaning, a.Result, a.Figures)
}

func verdictText(dataset *data.Dataset, a answer) string {
	v := verdictOf(dataset, a)
	switch v.Code {
	case verdict.Code(core.Optimal):
		if dataset.Meaning.Shrunk() {
			return "Proven best, by the " + estimatorName(dataset.Meaning) + " estimate."
		}
		return "Proven best."
	case verdict.Code(core.ReducedOptimal):
		return "Best among the " + counted(v.Kept, "item") + " the filter kept."
	case verdict.Code(core.Infeasible):
		return "No weights can meet the limits."
	case verdict.CapBelowLeastRisk:
		return leastRiskText(dataset, *v.LeastRisk)
	case verdict.NoExcessReturn:
		return "Nothing that the limits allow is expected to beat the risk-free rate. Try --goal least-risk, or a lower --risk-free."
	case verdict.Code(core.Unbounded):
		return "The objective falls without end: bound the weights."
	case verdict.SharpeUnbounded:
		return "The Sharpe ratio has no maximum: some portfolio has no risk in this model."
	default:
		return causes[v.Code] + " " + standingText(dataset, v)
	}
}

func leastRiskText(dataset *data.Dataset, least verdict.Standing) string {
	limit, share := verdict.CapOf(dataset.Problem, dataset.Meaning), data.Measure{Share: true}
	proof := "That is proven."
	if least.Bound != nil {
		proof = "It is the least found, and none is below " + quoted(share, *least.Bound) + "."
	}
	return fmt.Sprintf("The cap on risk is too low. The least %s that the other limits allow is %s %s. %s",
		estimated(dataset.Meaning.Shrunk(), limit.Risk), quoted(share, least.Value), limit.Period, proof)
}

// warningsOf leaves out the least risk as a variance, which only a problem file's own cap speaks of. The verdict has it too.
func (f *inputFlags) warningsOf(result core.Result) []core.Message {
	if f.Limits.Goal.MaxVolatility == nil {
		return result.Messages
	}
	return slices.DeleteFunc(slices.Clone(result.Messages), verdict.IsAboutLeastVariance)
}

// hintFor is the verdict's next step in flags, or empty.
func hintFor(v verdict.Verdict) string {
	return map[verdict.Step]string{
		verdict.LeastRisk:   "use --goal least-risk",
		verdict.RaiseCap:    "--max-volatility " + rateText(v.Cap) + " can be met",
		verdict.Ridge:       fmt.Sprintf("a ridge, such as --ridge %g, is far easier to prove, though it is another model; sweep --choose-ridge picks one", v.Ridge),
		verdict.FactorModel: "--estimator factor is usually far quicker to prove, though it is another model of the risk",
	}[v.Next]
}

// proofOf is a status short enough for a sweep's table.
func proofOf(point sweep.Point) string {
	switch {
	case point.Status == core.Optimal:
		return "proven"
	case verdict.CodeOf(point.Status, point.Messages) == verdict.NoExcessReturn:
		return "no excess return"
	case point.Status == core.Infeasible || point.Status == core.Unbounded:
		return string(point.Status)
	case point.Objective == nil:
		return "no answer"
	}
	return shortBound(point.Measure, verdict.StandingOf(point.Measure, point.Objective, point.Bound, point.Status, point.Figures))
}
