package data_test

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/internal/testkit"
	"dashqp/internal/editor"
)

var awkwardNames = []string{"A", "E", "Bank", "Bank of Ys", "3M", "BRK-B", "7203", "10", "S&P 500", "EURUSD=X", "😀", "twin", "TWIN"}

func itemsNamed(names []string, n int) *core.Problem {
	return &core.Problem{Names: names, Mu: make([]float64, n), K: n}
}

// spellRow is a row as "min weights max", with the weights that are not 0 by their places.
func spellRow(row core.Constraint) string {
	side := func(v *float64) string {
		if v == nil {
			return "_"
		}
		return fmt.Sprintf("%.9g", *v)
	}
	text := side(row.Min)
	for j, weight := range row.Weights {
		if weight != 0 {
			text += fmt.Sprintf(" %d:%.9g", j, weight)
		}
	}
	return text + " " + side(row.Max)
}

func TestALinearRuleBecomesItsRow(t *testing.T) {
	named, sectors := itemsNamed(awkwardNames, len(awkwardNames)), []data.Sector{{Name: "Real estate", Items: []string{"A", "3M"}}}
	for _, c := range []struct {
		p          *core.Problem
		rule, want string
	}{
		{named, "2A + Bank + 3 bank of ys <= 1", "_ 0:2 2:1 3:3 1"},
		{named, "2*A-3M≥-5%", "-0.05 0:2 4:-1 _"},
		{named, "2 3M + BRK-B − A = 1/4", "0.25 0:-1 4:2 5:1 0.25"},
		{named, "10% <= A + E - 0.1 ≤ 50 %", "0.2 0:1 1:1 0.6"},
		{named, "0.5 >= A > 0.1", "0.1 0:1 0.5"},
		{named, "1 >= A", "_ 0:1 1"},
		{named, "A + 1 >= 2(E - A/2) + 3", "2 0:2 1:-2 _"},
		{named, "2E+3A<=1e-3", "_ 0:3 1:2 0.001"},
		{named, `7203 + 2*"10" <= 10`, "_ 6:1 7:2 10"},
		{named, "S&P 500 + EURUSD=X == 0", "0 8:1 9:1 0"},
		{named, "real estate + A + TWIN*50% =< .3", "_ 0:2 4:1 12:0.5 0.3"},
		{itemsNamed(nil, 4), "2A + c + 3D <= 1", "_ 0:2 2:1 3:3 1"},
		{itemsNamed(nil, 30), "x1 + 2x_2 - X30 + x[3] + x₄ >= 1", "1 0:1 1:2 2:1 3:1 29:-1 _"},
		{itemsNamed(nil, 300), `x1 + "2" <= 100`, "_ 0:1 1:1 100"},
		{itemsNamed([]string{"column 1", "column 2"}, 2), "x1 + B + column 2 <= 1", "_ 0:1 1:2 1"},
	} {
		p, err := data.Limits{Linear: []string{c.rule}, Sectors: sectors}.Apply(c.p, data.Meaning{})
		if err != nil || spellRow(p.Constraints[0]) != c.want || p.Constraints[0].Name != c.rule {
			t.Errorf("%s: got %+v, %v", c.rule, p, err)
		}
	}
}

func TestAFaultyRulePointsAtTheWord(t *testing.T) {
	for rule, want := range map[string]string{
		"😀 + Bnak <= 1": "5 9 not among the items", "A + Banks <= 1": "4 9 not among", "A + Twin <= 1": "4 8 name of 2 items",
		"A * E <= 1": "4 5 not linear", "1 / (A + E) <= 1": "4 11 not linear", "A^2 <= 1": "1 2 no place", "A <= 0,5": "6 7 with a point",
		"A + E": "5 5 needs <=", "A + <= 1": "4 6 needs a number", "A <=": "4 4 ends where", "": "0 0 empty", "1 <= 2": "0 6 names no item",
		"A - A <= 1": "0 10 cancel", "(A <= 1": "0 1 not closed", "A) <= 1": "1 2 closes no", `"A <= 1`: "0 7 not closed",
		"A <= E <= 1": "7 9 two rules", "0 <= A >= 1": "7 9 both must", "1 <= A <= 0": "0 11 floor is above", "0 <= A <= 1 <= 2": "12 14 too many",
		"A + 10 <= 1": "4 6 also an item", "2e+3a <= 1": "1 4 exponent", "A/0 <= 1": "2 3 divide", "A <= 1.2.3": "5 10 not a number", "A 2 <= 1": "2 3 needs +",
	} {
		_, err := data.Limits{Linear: []string{"A <= 1", rule}}.Apply(itemsNamed(awkwardNames, len(awkwardNames)), data.Meaning{})
		fault, _ := errors.AsType[*core.InputError](err)
		parts := strings.SplitN(want, " ", 3)
		if fault == nil || fault.Field != "linear[1]" || fault.Detail.Args["start"] != parts[0] || fault.Detail.Args["end"] != parts[1] || !strings.Contains(fault.Reason, parts[2]) {
			t.Errorf("%s: got %v, want %s", rule, err, want)
		}
	}
}

// The text is written from numbers, and the row must judge a point as those numbers do.
func TestARandomRuleMeansWhatItSays(t *testing.T) {
	names := []string{"A", "Bank", "Bank of Ys", "3M", "BRK-B", "S&P 500"}
	for seed := range 300 {
		rng := testkit.Rand(seed)
		x := testkit.Fill(len(names), rng.NormFloat64)
		side := func(first int) (text string, value float64) {
			value = float64(rng.IntN(9))
			text = fmt.Sprint(value)
			for j := first; j < len(names); j += 2 {
				sign, size := rng.IntN(2), float64(1+rng.IntN(40))/8
				text += fmt.Sprintf([]string{" %c %g %s", "%c%g*%s", ` %c %g"%s"`, " %[1]c %[3]s × %[2]g"}[rng.IntN(4)], "+-"[sign], size, strings.ToLower(names[j]))
				value += float64(1-2*sign) * size * x[j]
			}
			return text, value
		}
		left, leftValue := side(0)
		right, rightValue := side(1)
		p, err := data.Limits{Linear: []string{left + " <= " + right}}.Apply(itemsNamed(names, len(names)), data.Meaning{})
		if err != nil || math.Abs(*p.Constraints[0].Max-floats.Dot(p.Constraints[0].Weights, x)-(rightValue-leftValue)) > 1e-12 {
			t.Fatalf("%s <= %s: got %+v, %v", left, right, p, err)
		}
	}
}

func FuzzLinearRule(f *testing.F) {
	f.Add("10% <= 2(A - 3M)/4 + '10' <= 1e-3")
	f.Add("😀 + Bank of Ys ≥ 2E+3A")
	f.Fuzz(func(t *testing.T, rule string) {
		p, err := data.Limits{Linear: []string{rule}}.Apply(itemsNamed(awkwardNames, len(awkwardNames)), data.Meaning{})
		if fault, ok := errors.AsType[*core.InputError](err); err != nil && (!ok || fault.Detail.Args["end"] == "") {
			t.Fatalf("got %v", err)
		}
		if err == nil && (floats.HasNaN(p.Constraints[0].Weights) || p.Constraints[0].Min == nil && p.Constraints[0].Max == nil) {
			t.Fatalf("got %+v", p.Constraints)
		}
	})
}

func solvedFigures(t *testing.T, d *data.Dataset, limits data.Limits) (core.Result, data.Figures) {
	t.Helper()
	p, m, err := limits.Pose(d.Problem, d.Meaning)
	if err != nil {
		t.Fatal(err)
	}
	result, err := core.Solve(t.Context(), p, core.Options{})
	if err != nil || result.Status != core.Optimal {
		t.Fatalf("got %+v, %v", result, err)
	}
	figures, err := m.Describe(p, result.Weights, *result.Objective)
	if err != nil {
		t.Fatal(err)
	}
	return result, figures
}

func TestARegressionsRuleIsOnItsCoefficients(t *testing.T) {
	// With a = b the fit is that of y on their sum, which is given here less its mean.
	d := read(t, "a,b,y\n1,10,2\n2,20,3\n3,10,1\n4,40,6\n5,30,5\n", data.Options{Target: "y"})
	_, figures := solvedFigures(t, d, data.Limits{K: new(2), Linear: []string{"a = b"}})
	sum, y := []float64{-14, -3, -12, 19, 10}, []float64{2, 3, 1, 6, 5}
	if want := floats.Dot(sum, y) / floats.Dot(sum, sum); !floats.EqualApprox(figures.Coefficients, []float64{want, want}, 1e-9) {
		t.Errorf("got %v, want %v", figures.Coefficients, want)
	}
}

func TestAFloorOnAScoreBinds(t *testing.T) {
	d := read(t, ",A,B,C\nA,1,0,0\nB,0,1,0\nC,0,0,1\n", data.Options{})
	list, err := data.ReadList(data.File{Content: []byte("Name;ESG\nb;80\nA;20,0\nZ;5\n")}, data.ListOptions{Kind: "scores"}, d.Problem, d.Meaning, nil)
	if err != nil || list.Column != "ESG" || len(list.Messages) != 2 {
		t.Fatalf("got %+v, %v", list, err)
	}
	limits := data.Limits{Scores: []data.Score{{Name: list.Column, Values: list.Scores, Min: new(65.0)}}}
	if _, err := limits.Apply(d.Problem, d.Meaning); err == nil || !strings.Contains(err.Error(), `scores[0]: "ESG" has no value for "C"`) {
		t.Errorf("got %v", err)
	}
	limits.Exclude = []string{"C"}
	if result, _ := solvedFigures(t, d, limits); !floats.EqualApprox(result.Weights, []float64{0.25, 0.75, 0}, 1e-9) {
		t.Errorf("got %v", result.Weights)
	}
}

func TestFiguresStayTrueUnderAnotherBudget(t *testing.T) {
	// With Σ = I the weights are μ/2, all shifted alike to meet the budget.
	d := read(t, "[1 0; 0 1]\nmu = [3 1]", data.Options{})
	for want, limits := range map[[2]float64]data.Limits{{0.5, -0.5}: {Budget: new(0.0)}, {0.75, -0.25}: {Budget: new(0.5)}, {1.5, 0.5}: {NoBudget: true}} {
		limits.Lower = new(math.Inf(-1))
		result, figures := solvedFigures(t, d, limits)
		if !floats.EqualApprox(append(result.Weights, *figures.Volatility, *figures.Return), append(want[:], math.Hypot(want[0], want[1]), 3*want[0]+want[1]), 1e-9) {
			t.Errorf("got %v and %+v, want %v", result.Weights, figures, want)
		}
	}
	_, figures := solvedFigures(t, read(t, prices, data.Options{}), data.Limits{Budget: new(0.5), Money: new(1e6)})
	if *figures.CashLeft < 5e5 || *figures.CashLeft > 5e5+130 {
		t.Errorf("half of a million leaves %v", *figures.CashLeft)
	}
	if _, figures = solvedFigures(t, read(t, indtrack, data.Options{}), data.Limits{Budget: new(0.5)}); figures.RiskShares != nil {
		t.Errorf("the items cannot share all of the tracking error, but have %v", figures.RiskShares)
	}
	for _, limits := range []data.Limits{
		{Budget: new(0.5), RiskFree: new(0.03)}, {NoBudget: true, Goal: "sharpe", ReturnWeight: new(0.0)}, {NoBudget: true, Budget: new(1.0)},
	} {
		if _, err := limits.Apply(d.Problem, d.Meaning); err == nil || !strings.HasPrefix(err.Error(), "budget:") {
			t.Errorf("%+v: got %v", limits, err)
		}
	}
}

const ruledProblem = `{"names": ["A", "B", "C"], "sigma": [[1, 0, 0], [0, 1, 0], [0, 0, 1]], "mu": [0, 0, 0], "k": 2, "budget": 1,
	"lower": 0, "upper": [1, 0.9, 1], "min_buy": 0.05, "hold": [0, 1], "exclude": [2], "max_gross": 1.6, "max_turnover": 2, "trade_cost": 0.001,
	"counts": [{"items": [0, 2], "min": 1}],
	"constraints": [{"name": "Health", "weights": [1, 0, 1], "max": 0.3}, {"weights": [2, -1, 0], "min": -1, "max": 4}]}`

func TestAProblemsOwnRulesAreListedAndLifted(t *testing.T) {
	d := read(t, ruledProblem, data.Options{})
	var places, lines []string
	for _, rule := range editor.RulesOf(d.Problem) {
		places, lines = append(places, rule.Place), append(lines, rule.Place+": "+rule.Text)
	}
	if want := []string{
		"min_buy: A minimum buy of 5%", "counts[0]: Hold at least 1 of A and C", "max_turnover: A turnover of at most 200%",
		"max_gross: A gross exposure of at most 160%", "hold: Must hold A and B", "exclude: Must not hold C", "upper: The greatest weights",
		"constraints[0]: Health ≤ 30%", "constraints[1]: -1 ≤ 2·A − B ≤ 4", "trade_cost: A trading cost of 0.1%",
	}; !slices.Equal(lines, want) {
		t.Errorf("got %q", lines)
	}
	bare, err := data.Limits{Lift: places}.Apply(d.Problem, d.Meaning)
	if want := (&core.Problem{Names: d.Problem.Names, Sigma: d.Problem.Sigma, Mu: d.Problem.Mu, K: 2, Budget: new(1.0), Lower: []float64{0}}); err != nil || !reflect.DeepEqual(bare, want) {
		t.Errorf("got %+v, %v", bare, err)
	}
	if !reflect.DeepEqual(d.Problem, read(t, ruledProblem, data.Options{}).Problem) {
		t.Error("the problem was changed")
	}
	if _, err := (data.Limits{Lift: []string{"constraints[2]"}}).Apply(d.Problem, d.Meaning); err == nil {
		t.Error("a row that is not there was lifted")
	}
}

func TestRowsAreInTheOrderThatIsPromised(t *testing.T) {
	d := read(t, ruledProblem, data.Options{})
	d.Meaning.Means = []float64{1, 2, 3}
	p, err := data.Limits{
		TargetReturn: new(1.0), Scores: []data.Score{{Name: "ESG", Values: []data.ItemValue{{Item: "A"}, {Item: "B"}}}}, Linear: []string{"A <= B"},
		Groups: []data.Group{{Name: "G", Items: []string{"A"}}}, Lift: []string{"constraints[1]", "min_buy"}, MinBuy: new(0.1),
	}.Apply(d.Problem, d.Meaning)
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, row := range p.Constraints {
		names = append(names, row.Name)
	}
	if strings.Join(names, ",") != "Health,G,A <= B,ESG,target return" || p.Counts[0].Min == nil {
		t.Errorf("got %q and %+v", names, p.Counts)
	}
}
