package problem

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"dashqp/internal/message"
)

// A Form is a kind of model that can hold some of the rules.
type Form uint8

const (
	// LeastSquares has free weights, which only the choice of items limits.
	LeastSquares Form = 1 << iota
	// ValueFunction is the paper's f*: a QP with a box and linear rows.
	ValueFunction
	// Relaxation is the perspective relaxation of that QP, with k, held items and minimum buys.
	Relaxation
	// Convex has nothing to branch on.
	Convex
	// Feasibility has what limits the weights, and nothing of the objective.
	Feasibility
	// MixedInteger is a mixed-integer quadratic programme, as an LP file holds it.
	MixedInteger
	// FixedItems is the best weights on given items, as the barrier tree finds them for each choice.
	FixedItems
	// Certified is what a certificate can cover.
	Certified

	limiting = Feasibility | MixedInteger | FixedItems
	linear   = limiting | ValueFunction | Relaxation | Convex | Certified
)

// A rule is a field of [Problem] that is not the data of its objective.
type rule struct {
	field     string
	heldBy    Form
	isPresent func(p *Problem) bool
	check     func(p *Problem, field string) error
	// lift takes the rule off a shallow copy of a problem.
	lift func(p *Problem)
	// words state a rule that limits the weights. A list has rows instead, each a limit of its own.
	words func(p *Problem) string
	rows  func(p *Problem) []Limit
	// label states the rule on a line of its own, where words would not do.
	label func(p *Problem) string
	// activity sets weights against a rule that has words.
	activity func(p *Problem, x []float64) Activity
}

// rules are in the order in which they are checked, and in which a conflict is narrowed
// down. Those that make a problem hard come first, so that the solves after them are easy.
var rules = []rule{{
	field: "k", heldBy: limiting | LeastSquares | Relaxation | Certified, activity: (*Problem).sizeActivity, check: (*Problem).checkK,
	isPresent: func(p *Problem) bool { return p.K < len(p.Mu) },
	lift:      func(p *Problem) { p.K = len(p.Mu) },
	words:     func(p *Problem) string { return fmt.Sprintf("at most %d items", p.K) },
}, {
	field: "min_buy", heldBy: limiting | Relaxation | Certified, activity: (*Problem).minBuyActivity, isPresent: (*Problem).hasMinimumBuy,
	check: func(p *Problem, field string) error { return p.checkPerItem(field, p.MinBuy, checkSize) },
	lift: func(p *Problem) {
		// A count's minimum means nothing without a minimum buy.
		p.MinBuy, p.Counts = nil, slices.Clone(p.Counts)
		for i := range p.Counts {
			p.Counts[i].Min = nil
		}
	},
	words: func(p *Problem) string { return p.boundWords("a minimum if held", "minimums if held", p.MinBuy) },
	label: func(p *Problem) string { return capitalised(p.boundWords("a minimum buy", "minimum buys", p.MinBuy)) },
}, {
	field: "counts", heldBy: limiting | Certified, check: (*Problem).checkCounts, rows: (*Problem).countLimits,
	isPresent: func(p *Problem) bool { return len(p.Counts) > 0 },
	lift:      func(p *Problem) { p.Counts = nil },
}, {
	field: "max_turnover", heldBy: limiting | Convex, activity: (*Problem).turnoverActivity,
	isPresent: func(p *Problem) bool { return p.MaxTurnover != nil },
	check:     func(p *Problem, field string) error { return checkSize(field, ValueOr(p.MaxTurnover, 0)) },
	lift:      func(p *Problem) { p.MaxTurnover = nil },
	words:     func(p *Problem) string { return "a turnover of at most " + p.Amount(*p.MaxTurnover) },
}, {
	field: "max_gross", heldBy: limiting | Convex, activity: (*Problem).grossActivity,
	isPresent: func(p *Problem) bool { return p.MaxGross != nil },
	check:     func(p *Problem, field string) error { return checkSize(field, ValueOr(p.MaxGross, 0)) },
	lift:      func(p *Problem) { p.MaxGross = nil },
	words:     func(p *Problem) string { return "a gross exposure of at most " + p.Amount(*p.MaxGross) },
}, {
	field: "hold", heldBy: limiting | LeastSquares | Relaxation | Certified, activity: fixedActivity,
	isPresent: func(p *Problem) bool { return len(p.Hold) > 0 },
	check:     func(p *Problem, field string) error { return p.checkItems(field, p.Hold) },
	lift:      func(p *Problem) { p.Hold = nil },
	words:     func(p *Problem) string { return "holding " + p.SomeNames(p.Hold) },
	label:     func(p *Problem) string { return "Must hold " + p.listOf(p.Hold) },
}, {
	field: "exclude", heldBy: linear | LeastSquares, activity: fixedActivity, check: (*Problem).checkExclude,
	isPresent: func(p *Problem) bool { return len(p.Exclude) > 0 },
	lift:      func(p *Problem) { p.Exclude = nil },
	words:     func(p *Problem) string { return "excluding " + p.SomeNames(p.Exclude) },
	label:     func(p *Problem) string { return "Must not hold " + p.listOf(p.Exclude) },
}, {
	field: "upper", heldBy: linear, activity: (*Problem).upperActivity,
	isPresent: func(p *Problem) bool { return slices.ContainsFunc(p.Upper, isFinite) },
	check:     func(p *Problem, field string) error { return p.checkPerItem(field, p.Upper, checkUpper) },
	lift:      func(p *Problem) { p.Upper = nil },
	words:     func(p *Problem) string { return p.boundWords("a greatest weight", "greatest weights", p.Upper) },
}, {
	field: "constraints", heldBy: linear, check: (*Problem).checkConstraints, rows: (*Problem).constraintLimits,
	isPresent: func(p *Problem) bool { return len(p.Constraints) > 0 },
	lift:      func(p *Problem) { p.Constraints = nil },
}, {
	field: "lower", heldBy: linear, activity: (*Problem).lowerActivity,
	isPresent: func(p *Problem) bool { return slices.ContainsFunc(p.Lower, isFinite) },
	check:     func(p *Problem, field string) error { return p.checkPerItem(field, p.Lower, checkLower) },
	lift:      func(p *Problem) { p.Lower = nil },
	words:     func(p *Problem) string { return p.boundWords("a least weight", "least weights", p.Lower) },
}, {
	field: "budget", heldBy: linear, activity: (*Problem).budgetActivity,
	isPresent: func(p *Problem) bool { return p.Budget != nil },
	check:     func(p *Problem, field string) error { return checkOptional(field, p.Budget) },
	lift:      func(p *Problem) { p.Budget = nil },
	words:     func(p *Problem) string { return "weights that sum to " + p.Amount(*p.Budget) },
}, {
	field: "trade_cost", heldBy: Convex | MixedInteger | FixedItems, isPresent: (*Problem).HasTradeCost,
	check: func(p *Problem, field string) error { return p.checkPerItem(field, p.TradeCost, checkSize) },
	lift:  func(p *Problem) { p.TradeCost = nil },
	label: func(p *Problem) string {
		return capitalised(p.boundWords("a trading cost", "trading costs", p.TradeCost))
	},
}, {
	field: "sharpe", heldBy: FixedItems, check: (*Problem).checkSharpe,
	isPresent: func(p *Problem) bool { return p.Sharpe != nil },
	lift:      func(p *Problem) { p.Sharpe = nil },
	label: func(p *Problem) string {
		return "The best Sharpe ratio, with a risk-free rate of " + p.Amount(p.Sharpe.RiskFree)
	},
}, {
	field: "most_return", heldBy: MixedInteger | FixedItems, check: (*Problem).checkMostReturn, rows: (*Problem).capLimits,
	isPresent: func(p *Problem) bool { return p.MostReturn != nil },
	lift:      func(p *Problem) { p.MostReturn = nil },
}}

func isFinite(v float64) bool  { return !math.IsInf(v, 0) }
func isNonZero(v float64) bool { return v != 0 }

func (p *Problem) hasMinimumBuy() bool { return slices.ContainsFunc(p.MinBuy, isNonZero) }

// HasTradeCost reports whether any trade costs something.
func (p *Problem) HasTradeCost() bool { return slices.ContainsFunc(p.TradeCost, isNonZero) }

// Beyond lists the fields of p's rules that the form cannot hold.
func (p *Problem) Beyond(form Form) (fields []string) {
	for _, r := range rules {
		if r.heldBy&form == 0 && r.isPresent(p) {
			fields = append(fields, r.field)
		}
	}
	return fields
}

// CheckCertifiable refuses the first rule that a certificate cannot cover.
func (p *Problem) CheckCertifiable() error {
	if beyond := p.Beyond(Certified); beyond != nil {
		return message.RefuseAs(beyond[0], "not_certifiable")
	}
	return nil
}

// As is a shallow copy of p with only the rules that the form can hold.
func (p *Problem) As(form Form) *Problem {
	lifted := *p
	for _, r := range rules {
		if r.heldBy&form == 0 {
			r.lift(&lifted)
		}
	}
	return &lifted
}

// WithObjective is p's limits with the objective risk·x'x − mu'x.
func (p *Problem) WithObjective(risk float64, mu []float64) *Problem {
	plain, n := p.As(Feasibility), len(mu)
	plain.Sigma, plain.Mu, plain.Offset, plain.Observations = nil, mu, nil, nil
	plain.Factors = &Factors{Loadings: slices.Repeat([][]float64{{0}}, n), Specific: PerItem(nil, n, risk)}
	return plain
}

// A Limit is a rule that limits the weights, or one row of such a rule.
type Limit struct {
	// Field is its place in the problem file, and Words state it in a sentence.
	Field, Words string
	// Lift takes it off a shallow copy of the problem. Every other limit keeps its place.
	Lift func(*Problem)
	// Row is set for a constraint.
	Row *Constraint
	// label states a row on a line of its own.
	label func() string
	// Name is a row's own, and Phrase is what a sentence calls the limit, as in "the cap on Health".
	Name, Phrase string
	// Activity sets weights against it.
	Activity func(x []float64) Activity
}

// Limits lists what p asks of the weights.
func (p *Problem) Limits() (limits []Limit) {
	for _, r := range rules {
		switch {
		case !r.isPresent(p):
		case r.rows != nil:
			limits = append(limits, r.rows(p)...)
		case r.heldBy&Feasibility != 0:
			limits = append(limits, Limit{
				Field: r.field, Words: r.words(p), Lift: r.lift, Phrase: rulePhrase(r.labelIn(p)),
				Activity: func(x []float64) Activity { return r.activity(p, x) },
			})
		}
	}
	return limits
}

func (p *Problem) countLimits() (limits []Limit) {
	for i, count := range p.Counts {
		field := Indexed("counts", i)
		limits = append(limits, Limit{Field: field, Words: countWords(cmp.Or(count.Name, field), count), label: func() string { return p.countLabel(count) }, Lift: func(q *Problem) {
			q.Counts = slices.Clone(q.Counts)
			q.Counts[i].Min, q.Counts[i].Max = nil, nil
		}, Name: count.Name, Phrase: rulePhrase(p.countLabel(count)), Activity: func(x []float64) Activity { return countActivity(count, x) }})
	}
	return limits
}

func (p *Problem) constraintLimits() (limits []Limit) {
	for i, row := range p.Constraints {
		field := Indexed("constraints", i)
		limits = append(limits, Limit{Field: field, Words: p.RowWords(cmp.Or(row.Name, field), &row), Row: &row, label: func() string { return p.rowLabel(&row) }, Lift: func(q *Problem) {
			q.Constraints = slices.Clone(q.Constraints)
			q.Constraints[i].Min, q.Constraints[i].Max = nil, nil
		}, Name: row.Name, Phrase: p.rowPhrase(&row), Activity: func(x []float64) Activity { return rowActivity(&row, x) }})
	}
	return limits
}
