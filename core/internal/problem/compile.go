package problem

import (
	"math"
	"slices"
	"strings"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/semidefinite"
	"dashqp/internal/message"
)

// Compile copies a valid problem into the form that the algorithms share.
func (p *Problem) Compile(meter *pace.Meter) *model.Model {
	m := p.CompileAsGiven(meter)
	m.DensifyIfSmall(meter)
	m.CheckRank(meter)
	return m
}

// CompileAsGiven is compile without the cost of forming Σ from its factors.
func (p *Problem) CompileAsGiven(meter *pace.Meter) *model.Model {
	n := len(p.Mu)
	m := &model.Model{
		K:            p.K,
		Mu:           slices.Clone(p.Mu),
		Lower:        PerItem(p.Lower, n, math.Inf(-1)),
		Upper:        PerItem(p.Upper, n, math.Inf(1)),
		MinBuy:       PerItem(p.MinBuy, n, 0),
		Hold:         make([]bool, n),
		Offset:       ValueOr(p.Offset, 0),
		Observations: (*model.Observations)(p.Observations),
	}
	if p.Factors != nil {
		m.Loadings, m.Specific = flatten(p.Factors.Loadings, meter), slices.Clone(p.Factors.Specific)
	} else {
		m.Dense = flatten(p.Sigma, meter)
		symmetrize(m.Dense, meter)
	}
	for _, j := range p.Hold {
		m.Hold[j] = true
	}
	for _, j := range p.Exclude {
		m.Lower[j], m.Upper[j] = 0, 0
	}
	m.Rows = p.Rows()
	p.compileCounts(m)
	p.compileTrades(m)
	m.Prepare()
	return m
}

// Rows are the budget and the constraints that have a side.
func (p *Problem) Rows() (rows []model.Row) {
	if p.Budget != nil {
		rows = append(rows, model.Row{Field: "budget", Weights: PerItem(nil, len(p.Mu), 1), Min: *p.Budget, Max: *p.Budget})
	}
	for i, c := range p.Constraints {
		if c.Min == nil && c.Max == nil {
			continue
		}
		rows = append(rows, model.Row{Field: Indexed("constraints", i), Weights: slices.Clone(c.Weights), Min: ValueOr(c.Min, math.Inf(-1)), Max: ValueOr(c.Max, math.Inf(1))})
	}
	return rows
}

func (p *Problem) compileCounts(m *model.Model) {
	n := len(p.Mu)
	for _, count := range p.Counts {
		least, most := CountRange(count, n)
		if items := Members(count, n); least > 0 || most < min(p.K, len(items)) {
			m.Counts = append(m.Counts, model.Count{Items: items, Min: least, Max: most})
		}
	}
	// A held item counts towards k even at the weight 0, but in Counts only with a
	// weight. One that may be 0 is therefore left free, and the others get less of k.
	others := model.Count{Max: p.K}
	for j := range n {
		isCounted := slices.ContainsFunc(m.Counts, func(c model.Count) bool { return c.Has(j) })
		if m.Hold[j] && m.MinBuy[j] == 0 && isCounted {
			m.Hold[j], others.Max = false, others.Max-1
		} else {
			others.Items = append(others.Items, j)
		}
	}
	if len(others.Items) == n {
		return
	}
	// The items that stay held count towards k whatever their weight.
	others.Items = slices.DeleteFunc(others.Items, func(j int) bool {
		if m.Hold[j] {
			others.Max--
		}
		return m.Hold[j]
	})
	m.Counts = append(m.Counts, others)
}

func (p *Problem) compileTrades(m *model.Model) {
	m.MaxGross = p.MaxGross
	if !p.HasTradeCost() && p.MaxTurnover == nil {
		return
	}
	n := len(p.Mu)
	m.Current = PerItem(p.Current, n, 0)
	if p.HasTradeCost() {
		// With costs, the objective is no longer the observations' sum of squares.
		m.TradeCost, m.Observations = PerItem(p.TradeCost, n, 0), nil
	}
	sold := 0.0
	for j, current := range m.Current {
		sold += math.Abs(current)
		m.Offset += m.TradeCostOf(j) * math.Abs(current)
	}
	if p.MaxTurnover != nil {
		m.MaxExtraTrade = new(*p.MaxTurnover - sold)
	}
}

func flatten(rows [][]float64, meter *pace.Meter) *linalg.Matrix {
	flat := linalg.NewMatrix(len(rows), len(rows[0]))
	for i, row := range rows {
		copy(flat.Row(i), row)
		meter.Spend(4 * len(row))
	}
	return flat
}

// symmetrize averages the two triangles, which leaves x'Σx as it was.
func symmetrize(a *linalg.Matrix, meter *pace.Meter) {
	for i := range a.Rows {
		row := a.Row(i)
		for j, v := range row[:i] {
			if mirror := &a.Data[j*a.Stride+i]; *mirror != v {
				row[j] = (v + *mirror) / 2
				*mirror = row[j]
			}
		}
		meter.Spend(i * pace.Scalar)
	}
}

// CompileChecked is Compile for a Σ that has yet to be shown semidefinite.
func (p *Problem) CompileChecked(meter *pace.Meter) (*model.Model, error) {
	m := p.Compile(meter)
	return m, p.CheckSemidefinite(m, meter)
}

// CheckSemidefinite refuses an indefinite Σ. It sets the model's Repair for one that rounding explains.
func (p *Problem) CheckSemidefinite(m *model.Model, meter *pace.Meter) error {
	if m.CheckSemidefinite(meter) {
		return nil
	}
	blame, _ := p.Blame(m, "covariance", meter)
	if blame != "" {
		blame = ". " + strings.TrimSuffix(blame, ".")
	}
	return message.Unsuitable.Refuse("sigma", "is not positive semidefinite: it has an eigenvalue of about %.3g, where the mean variance is %.3g%s",
		m.SmallestEigenvalue(meter), m.MeanVariance(), blame)
}

// Blame is [semidefinite.Matrix.Blame] for a model of p that is refused.
func (p *Problem) Blame(m *model.Model, noun string, meter *pace.Meter) (text string, entries [][2]int) {
	refused := semidefinite.Matrix{Entries: m.Dense, Unit: m.Unit, Shift: model.MostIndefiniteness, Meter: meter}
	return refused.Blame(noun, func(item int) string { return p.NameInWords(m.Origin[item]) })
}
