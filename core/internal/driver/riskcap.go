package driver

import (
	"dashqp/core/internal/bnb"
	"dashqp/core/internal/conflict"
	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/riskcap"
	"dashqp/internal/message"
)

// cappedGoal is the most return within a cap on the variance, which a result states negated.
type cappedGoal struct{ *riskcap.Goal }

func (g cappedGoal) newPool() *incumbent.Pool                                { return g.NewPool() }
func (g cappedGoal) guide(m *model.Model, best *incumbent.Pool) *model.Model { return g.Guide(m, best) }
func (cappedGoal) isModelObjective() bool                                    { return false }
func (cappedGoal) stated(a incumbent.Answer) float64                         { return a.Objective }
func (cappedGoal) unboundedWarning() message.Message                         { return message.New("return_unbounded") }

func (g cappedGoal) newProver(m *model.Model, pool *incumbent.Pool, log *bnb.Log) prover {
	return cappedProver{riskcap.New(g.Goal, m, pool, log)}
}

// cappedProver ranks its tree's answers in a way of its own, so it stays on one thread.
type cappedProver struct{ *riskcap.Solver }

func (cappedProver) sharedTree() *bnb.Solver         { return nil }
func (cappedProver) conflict() conflict.Conflict     { return conflict.Conflict{} }
func (cappedProver) openGapWarning() message.Message { return message.New("inaccurate") }

// explainInfeasible names the limits that conflict. A cap on the variance is to blame
// if the others can be met, and the least variance that they allow is then sought.
func (s *search) explainInfeasible() {
	p := s.problem
	if p.MostReturn != nil {
		p = p.LeastRisk()
		s.conflict.AddReason([]string{"most_return"}, "cap_not_met")
		s.leastRisk = newSearch(p, Options{Method: Auto, Seed: s.options.Seed, Filter: s.options.Filter}, s.report.start)
		s.leastRisk.checked = s.model
		s.leastRisk.run(s.meter)
		if !s.leastRisk.isInfeasible() {
			return
		}
	}
	s.conflict.Reduce(p, subsolver(s.meter))
}

// setLeastRisk says how far the cap is out of reach, as far as that is known.
func (r *Result) setLeastRisk(s *search) {
	least, limit := s.leastRisk, s.problem.MostReturn.MaxVariance
	r.Nodes += least.log.Total
	if least.pool == nil || !least.pool.Found() || least.pool.Unbounded {
		return
	}
	found, bound := least.pool.Objective, least.boundOf(least.whole)
	r.LeastRisk = &LeastRisk{Variance: found, Bound: min(max(bound, limit), found), Proven: least.pool.Gap(bound) <= incumbent.ProofGap}
	last := &r.Messages[len(r.Messages)-1]
	if *last = message.New("cap_below_least_risk", limit, found); !r.LeastRisk.Proven {
		*last = message.New("cap_below_least_risk_unproven", limit, r.LeastRisk.Bound, found)
	}
}
