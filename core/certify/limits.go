package certify

import (
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/problem"
	"dashqp/core/internal/relax"
)

// signs is a set of the signs that a weight may have.
type signs uint8

const (
	isZero signs = 1 << iota
	isLong
	isShort
	notZero = isLong | isShort
)

var signNames = [...]string{isZero: "0", isLong: "+", isShort: "-", notZero: "+-"}

func (s signs) isUndecided() bool { return s&isZero != 0 && s != isZero }

// limits are the problem as the checker sees it, where that differs from the model.
type limits struct {
	k int
	// held is by item of the problem as given. Such an item has its place whatever its weight.
	held []bool
	// sides follow the model's rows.
	sides []sides
	// countIndex is the problem's index of each of the model's counts, or −1 for one that only helps the relaxation.
	countIndex []int
	// scale puts a floor under the divisor of the gap.
	scale float64
	rows  []model.Row
}

// sides are those of a row after widening.
type sides struct {
	// index counts the budget and then every constraint.
	index    int
	min, max float64
}

// newLimits also closes the model's open upper bounds where the checker does.
func newLimits(p *problem.Problem, m *model.Model) limits {
	l := limits{k: p.K, held: make([]bool, m.Size()), rows: m.Rows, scale: math.Abs(m.Offset)}
	for _, j := range p.Hold {
		l.held[j] = true
	}
	var fields []string
	if p.Budget != nil {
		fields = append(fields, "budget")
		l.useBudget(p, m)
	}
	for i := range p.Constraints {
		fields = append(fields, problem.Indexed("constraints", i))
	}
	for _, row := range m.Rows {
		size := min(1, max(slices.Max(row.Weights), -slices.Min(row.Weights)))
		widening := func(side float64) float64 { return leastWidening * max(size, math.Abs(side)) }
		l.sides = append(l.sides, sides{slices.Index(fields, row.Field), row.Min - widening(row.Min), row.Max + widening(row.Max)})
	}
	for _, count := range m.Counts {
		l.countIndex = append(l.countIndex, slices.IndexFunc(p.Counts, func(given problem.Count) bool {
			least, most := problem.CountRange(given, m.Size())
			return least == count.Min && most == count.Max && slices.Equal(problem.Members(given, m.Size()), count.Items)
		}))
	}
	return l
}

func (l *limits) useBudget(p *problem.Problem, m *model.Model) {
	budget, least := *p.Budget, math.Inf(1)
	most := budget
	for j, lower := range problem.PerItem(p.Lower, m.Size(), math.Inf(-1)) {
		most -= lower
		if alone := m.Variance[j] * budget * budget; alone > 0 {
			least = min(least, alone)
		}
	}
	for j, upper := range m.Upper {
		if math.IsInf(upper, 1) && most > 0 && most >= m.MinBuy[j] {
			m.Upper[j] = most
		}
	}
	if p.Observations == nil && !math.IsInf(least, 1) {
		l.scale = least
	}
}

// widen moves the sides out to an answer, as the checker will.
func (l *limits) widen(answer incumbent.Answer) {
	for r := range l.rows {
		value := l.rows[r].Excess(answer.Items, answer.Weights, 0)
		l.sides[r].min, l.sides[r].max = min(l.sides[r].min, value), max(l.sides[r].max, value)
	}
}

func (l *limits) rootSigns(m *model.Model) []signs {
	allowed := make([]signs, m.Size())
	for j := range allowed {
		if !l.held[j] || m.MinBuy[j] == 0 {
			allowed[j] |= isZero
		}
		if m.Upper[j] > 0 {
			allowed[j] |= isLong
		}
		if m.Lower[j] < 0 {
			allowed[j] |= isShort
		}
	}
	return allowed
}

func isOpen(m *model.Model, j int) bool { return math.IsInf(m.Upper[j]-m.Lower[j], 1) }

// stateOf is the relaxation's name for item j's signs.
func stateOf(m *model.Model, j int, allowed signs) relax.State {
	switch {
	case allowed&isZero != 0 && m.Hold[j] || allowed == notZero:
		return relax.In
	case allowed == isLong:
		return relax.Long
	case allowed == isShort:
		return relax.Short
	case allowed.isUndecided():
		return relax.Free
	}
	return relax.Out
}
