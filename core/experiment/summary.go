package experiment

import (
	"slices"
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
// any seed lacks, such as the mean before each has an answer, is left out: a mean
// of the rest would be biased.
func (p *Plan) Summarise(rows []Row) []Statistic {
	slots, width := p.arrange(rows), len(p.Methods)
	s := &summary{plan: p, statistics: []Statistic{}}
	for cell := range p.Cells {
		s.rows = nil
		for first := cell * width; first < len(slots); first += len(p.Cells) * width {
			if problem := slots[first : first+width]; !slices.Contains(problem, nil) {
				s.rows = append(s.rows, problem...)
			}
		}
		s.next.Cell, s.next.Seeds = p.Cells[cell], len(s.rows)/width
		for method := 0; method < width && s.next.Seeds > 0; method++ {
			s.next.Method, s.next.Seconds = p.Methods[method], p.Budgets[0]
			switch p.Name {
			case Comparison:
				s.comparison()
			case Difficulty:
				s.add("pst", s.mean(penalisedTime, s.next.Method))
				s.add("proven", s.mean(proven, s.next.Method))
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
	// rows are the cell's, by seed and then in the order of the plan's methods.
	rows       []*Row
	next       Statistic
	statistics []Statistic
}

func (s *summary) add(name string, value float64) {
	if isFinite(value) {
		s.next.Measure, s.next.Value = name, value
		s.statistics = append(s.statistics, s.next)
	}
}

// bySeed measures the current method against another, on each problem.
func (s *summary) bySeed(m measure, other string) []float64 {
	methods, values := s.plan.Methods, make([]float64, s.next.Seeds)
	own, compared := slices.Index(methods, s.next.Method), slices.Index(methods, other)
	for seed := range values {
		values[seed] = m.of(s.rows[seed*len(methods)+own], s.rows[seed*len(methods)+compared], s.next.Seconds)
	}
	return values
}

func (s *summary) mean(m measure, other string) (mean float64) {
	for _, value := range s.bySeed(m, other) {
		mean += value
	}
	return mean / float64(s.next.Seeds)
}

func (s *summary) comparison() {
	for _, s.next.Seconds = range s.plan.Budgets {
		s.add("mean", s.mean(incumbent, s.next.Method))
		if s.next.Method != baseline && slices.Contains(s.plan.Methods, baseline) {
			s.add("win_rate", s.mean(win, baseline))
			s.add("tie_rate", s.mean(tie, baseline))
		}
	}
}

// moments are the thousandths of the budget at which Sensitivity reads the traces.
var moments = []float64{1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100, 120, 150, 200, 250, 300, 400, 500, 600, 800, 1000}

func (s *summary) sensitivity() {
	if s.next.Method == baseline {
		return
	}
	for _, moment := range moments {
		s.next.Seconds = s.plan.Budgets[0] * moment / 1000
		gaps := s.bySeed(relativeGap, baseline)
		slices.Sort(gaps)
		s.add("gap_q1", quantile(gaps, 0.25))
		s.add("gap_median", quantile(gaps, 0.5))
		s.add("gap_q3", quantile(gaps, 0.75))
	}
}

func (s *summary) filter() {
	own := s.next.Method
	if own == reference {
		s.add("proven", s.mean(proven, own))
		return
	}
	s.add("filter_seconds", s.mean(otherSeconds, own))
	if own == Envelope {
		s.add("cost_ratio", s.mean(otherSeconds, own)/s.mean(otherSeconds, ClosedForm))
	}
	s.add("kept", s.mean(itemCount, own))
	s.add("best_kept", s.mean(otherItemsKept, reference))
	s.add("all_best_kept", s.mean(allOtherItemsKept, reference))
}
