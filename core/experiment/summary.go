package experiment

import (
	"math"
	"slices"

	"dashqp/core"
)

// Statistic is one figure about one method in one cell.
type Statistic struct {
	Cell
	Method string `json:"method"`
	// Seconds is the budget, or the moment at which the traces were read.
	Seconds float64 `json:"seconds"`
	// Seeds counts the problems behind Value: those that every method has finished.
	Seeds int `json:"seeds"`
	// Measure names the figure. docs/experiments.md defines each.
	Measure string  `json:"measure"`
	Value   float64 `json:"value"`
}

// Summarise gives the statistics of the rows that belong to the plan. A figure that
// any seed lacks, such as the mean before each has an answer, is left out: the rest
// would flatter it.
func (p *Plan) Summarise(rows []Row) []Statistic {
	index, s := p.index(rows), summary{plan: p, statistics: []Statistic{}}
	for _, cell := range p.Cells {
		s.problems = nil
		for seed := 1; seed <= p.Seeds; seed++ {
			var problem []*Row
			for _, method := range p.Methods {
				if row := index[p.trial(cell, seed, method)]; row != nil {
					problem = append(problem, row)
				}
			}
			if len(problem) == len(p.Methods) {
				s.problems = append(s.problems, problem)
			}
		}
		if len(s.problems) == 0 {
			continue
		}
		for _, method := range p.Methods {
			s.next = Statistic{Cell: cell, Method: method, Seconds: p.Budgets[0], Seeds: len(s.problems)}
			switch p.Name {
			case Comparison:
				s.comparison()
			case Difficulty:
				s.difficulty()
			case Sensitivity:
				s.sensitivity()
			case Filter:
				s.filter()
			}
		}
	}
	return s.statistics
}

// summary gathers statistics, one cell and method at a time.
type summary struct {
	plan *Plan
	// problems holds the cell's rows, by seed and then in the order of the plan's methods.
	problems   [][]*Row
	next       Statistic
	statistics []Statistic
}

func (s *summary) add(measure string, value float64) {
	if isFinite(value) {
		s.next.Measure, s.next.Value = measure, value
		s.statistics = append(s.statistics, s.next)
	}
}

// bySeed measures the method in hand beside another, on each problem.
func (s *summary) bySeed(other string, measure func(ours, theirs *Row) float64) (values []float64) {
	ours, theirs := slices.Index(s.plan.Methods, s.next.Method), slices.Index(s.plan.Methods, other)
	for _, problem := range s.problems {
		values = append(values, measure(problem[ours], problem[theirs]))
	}
	return values
}

func (s *summary) meanBeside(other string, measure func(ours, theirs *Row) float64) (mean float64) {
	for _, value := range s.bySeed(other, measure) {
		mean += value
	}
	return mean / float64(len(s.problems))
}

func (s *summary) mean(measure func(*Row) float64) float64 {
	return s.meanBeside(s.next.Method, func(row, _ *Row) float64 { return measure(row) })
}

func (s *summary) addProven() {
	s.add("proven", s.mean(func(row *Row) float64 { return count(row.Status == core.Optimal) }))
}

func (s *summary) comparison() {
	for _, at := range s.plan.Budgets {
		s.next.Seconds = at
		s.add("mean", s.mean(func(row *Row) float64 { return row.incumbentAt(at) }))
		if s.next.Method == baseline || !slices.Contains(s.plan.Methods, baseline) {
			continue
		}
		rate := func(holds func(ours, theirs float64) bool) float64 {
			return s.meanBeside(baseline, func(ours, theirs *Row) float64 { return count(holds(ours.incumbentAt(at), theirs.incumbentAt(at))) })
		}
		s.add("win_rate", rate(isWin))
		s.add("tie_rate", rate(isTie))
	}
}

func (s *summary) difficulty() {
	s.add("pst", s.mean((*Row).penalisedTime))
	s.addProven()
}

// sensitivity reads the traces at ten moments in each of the three decades up to the budget.
func (s *summary) sensitivity() {
	if s.next.Method == baseline {
		return
	}
	for _, divisor := range []float64{1e4, 1e3, 1e2} {
		for _, step := range []float64{12, 15, 20, 25, 30, 40, 50, 60, 80, 100} {
			at := s.plan.Budgets[0] * step / divisor
			gaps := s.bySeed(baseline, func(ours, theirs *Row) float64 { return relativeGap(ours.incumbentAt(at), theirs.incumbentAt(at)) })
			slices.Sort(gaps)
			s.next.Seconds = at
			s.add("gap_q1", quantile(gaps, 0.25))
			s.add("gap_median", quantile(gaps, 0.5))
			s.add("gap_q3", quantile(gaps, 0.75))
		}
	}
}

func (s *summary) filter() {
	if s.next.Method == reference {
		s.addProven()
		return
	}
	seconds := s.mean(func(row *Row) float64 { return row.Seconds })
	s.add("filter_seconds", seconds)
	if s.next.Method == Envelope {
		s.add("cost_ratio", seconds/s.meanBeside(ClosedForm, func(_, closed *Row) float64 { return closed.Seconds }))
	}
	s.add("kept", s.mean(func(row *Row) float64 { return float64(len(row.Items)) }))
	s.add("best_kept", s.meanBeside(reference, func(filter, best *Row) float64 { return shareKept(best.Items, filter.Items) }))
	s.add("all_best_kept", s.meanBeside(reference, func(filter, best *Row) float64 {
		// Rounding down keeps the NaN of a problem with no answer.
		return math.Floor(shareKept(best.Items, filter.Items))
	}))
}
