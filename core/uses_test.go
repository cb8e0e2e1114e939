package core_test

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/export"
	"dashqp/core/internal/problem"
	"dashqp/core/sweep"
)

// unruled has the free optimum (2, 1, −1, 0.5).
func unruled() *core.Problem {
	return &core.Problem{
		Sigma: [][]float64{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}, Mu: []float64{4, 2, -2, 1}, K: 4,
	}
}

// A ruleSample sets one rule so that it binds, after any others that it needs. uses says, in
// words that owe nothing to the table of rules, where it has an effect.
type ruleSample struct {
	field        string
	prepare, set func(*core.Problem)
	uses         string
}

func needsBudget(p *core.Problem) { p.Budget = new(1.0) }

var ruleSamples = []ruleSample{
	{"k", nil, func(p *core.Problem) { p.K = 2 }, "free drawn limit lp"},
	{"min_buy", nil, func(p *core.Problem) { p.MinBuy = []float64{0.9} }, "drawn limit lp"},
	{"counts", nil, func(p *core.Problem) { p.Counts = []core.Count{{Max: new(2)}} }, "limit lp"},
	{"max_turnover", nil, func(p *core.Problem) { p.MaxTurnover = new(1.2) }, "convex limit lp"},
	{"max_gross", nil, func(p *core.Problem) { p.MaxGross = new(1.2) }, "convex limit lp"},
	{"hold", func(p *core.Problem) { p.K = 2 }, func(p *core.Problem) { p.Hold = []int{3} }, "free drawn limit lp"},
	{"exclude", nil, func(p *core.Problem) { p.Exclude = []int{0} }, "free value drawn convex limit lp"},
	{"upper", nil, func(p *core.Problem) { p.Upper = []float64{0.4} }, "value drawn convex limit lp"},
	{"constraints", nil, func(p *core.Problem) {
		p.Constraints = []core.Constraint{{Weights: []float64{1, 1, 0, 0}, Max: new(0.5)}}
	}, "value drawn convex limit lp"},
	{"lower", nil, func(p *core.Problem) { p.Lower = []float64{0} }, "value drawn convex limit lp"},
	{"budget", nil, needsBudget, "value drawn convex limit lp"},
	{"trade_cost", nil, func(p *core.Problem) { p.TradeCost = []float64{0.5} }, "convex lp"},
	{"sharpe", needsBudget, func(p *core.Problem) { p.Sharpe = &core.Sharpe{} }, ""},
	{"most_return", nil, func(p *core.Problem) { p.MostReturn = &core.MostReturn{MaxVariance: 1} }, "limit lp"},
}

func (s ruleSample) problems() (without, with *core.Problem) {
	without = unruled()
	if s.prepare != nil {
		s.prepare(without)
	}
	with = new(*without)
	s.set(with)
	return without, with
}

func TestEveryRuleHasASample(t *testing.T) {
	all := unruled()
	var fields []string
	for _, sample := range ruleSamples {
		sample.set(all)
		fields = append(fields, sample.field)
	}
	// No form holds nothing, and a rule with no sample would be missing from the count of fields.
	const dataFields = 8
	if got := (*problem.Problem)(all).Beyond(0); !slices.Equal(got, fields) || len(fields)+dataFields != reflect.TypeFor[core.Problem]().NumField() {
		t.Errorf("the rules are %q, and the samples %q", got, fields)
	}
}

func TestEveryRuleHasItsEffectInEveryUse(t *testing.T) {
	differs := func(measure func(*core.Problem) float64) func(_, _ *core.Problem, _ string) bool {
		return func(without, with *core.Problem, _ string) bool {
			return math.Abs(measure(with)-measure(without)) > 1e-6
		}
	}
	uses := map[string]func(without, with *core.Problem, field string) bool{
		"solve": differs(func(p *core.Problem) float64 { return *solve(t, p, core.Options{}).Objective }),
		"free": func(without, with *core.Problem, _ string) bool {
			if without.Budget != nil {
				// The budget that a ratio needs would hide the ratio itself.
				with.Budget = nil
			}
			return with.HasFreeWeights()
		},
		"value": differs(func(p *core.Problem) float64 {
			value, _ := core.Evaluate(p, []float64{1, 1, 1, 1}, 0)
			return value.Value
		}),
		"drawn": func(_, with *core.Problem, field string) bool {
			_, landscape := core.NewLandscape(with, core.LandscapeQuery{Delta: 1})
			_, slice := core.LandscapeSlice(with, []int{1, 2, 0, 3})
			_, relax := core.Relax(with)
			return !isAbout(landscape, field) || !isAbout(slice, field) || !isAbout(relax, field)
		},
		"convex": differs(func(p *core.Problem) float64 { return anyKObjective(t, p) }),
		"limit":  func(_, with *core.Problem, field string) bool { return isBlamed(t, with, field) },
		"lp": func(without, with *core.Problem, _ string) bool {
			text := lpOf(with)
			return text != "" && text != lpOf(without)
		},
	}
	for _, sample := range ruleSamples {
		for name, hasEffect := range uses {
			without, with := sample.problems()
			want := name == "solve" || slices.Contains(strings.Fields(sample.uses), name)
			if got := hasEffect(without, with, sample.field); got != want {
				t.Errorf("%s in the use %q: got %v, want %v", sample.field, name, got, want)
			}
		}
	}
}

func isAbout(err error, field string) bool {
	input, ok := errors.AsType[*core.InputError](err)
	return ok && input.Field == field
}

// anyKObjective sums the frontier with no limit on k. It is that of least risk for a ratio, which has none.
func anyKObjective(t *testing.T, p *core.Problem) (sum float64) {
	risk := *p
	risk.Sharpe, risk.MostReturn = nil, nil
	s, err := sweep.Frontier(&risk, data.Meaning{Means: []float64{4, 2, -2, 1}}, sweep.Targets{Returns: []float64{2, 4.9}}, core.Options{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	for !s.Step(time.Hour) {
		continue
	}
	points, _ := s.Points()
	for _, point := range points {
		if point.Unconstrained && point.Objective != nil {
			sum += *point.Objective
		}
	}
	return sum
}

// isBlamed fixes every weight at the optimum without the rule, and looks for the rule in the conflict.
func isBlamed(t *testing.T, p *core.Problem, field string) bool {
	point := []float64{2, 1, -1, 0.5}
	if field == "hold" {
		point, p.K = []float64{2, 1, -1, 0}, 3
	}
	for j, weight := range point {
		row := core.Constraint{Weights: make([]float64, len(point)), Min: &weight, Max: &weight}
		row.Weights[j] = 1
		p.Constraints = append(p.Constraints, row)
	}
	got := solve(t, p, core.Options{})
	return slices.Contains(got.ConflictFields, field) || slices.Contains(got.ConflictFields, field+"[0]")
}

func lpOf(p *core.Problem) string {
	var text strings.Builder
	if model, err := export.Whole(p); err != nil || model.WriteLP(text.Write) != nil {
		return ""
	}
	return text.String()
}
