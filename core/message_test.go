package core_test

import (
	"maps"
	"testing"

	"dashqp/core"
)

func TestAWarningComesWithItsCodeAndArguments(t *testing.T) {
	for _, c := range []struct {
		code   string
		args   map[string]string
		change func(*core.Problem)
	}{
		{"hold_above_k", map[string]string{"held": "3", "k": "2"}, func(p *core.Problem) { p.Hold = []int{0, 1, 2} }},
		{"hold_outside_bounds", map[string]string{"item": "B", "min_buy": "0.7"}, func(p *core.Problem) {
			p.Hold, p.MinBuy, p.Upper = []int{1}, []float64{0, 0.7, 0, 0}, []float64{0.6}
		}},
		{
			"budget_out_of_reach",
			map[string]string{"side": "upper", "count": "2", "largest": "30", "reach": "60", "budget": "100"},
			func(p *core.Problem) { p.Upper = []float64{0.3} },
		},
	} {
		p := fourAssets()
		c.change(p)
		result, err := core.Solve(t.Context(), p, core.Options{})
		if err != nil || len(result.Messages) != 1 || len(result.Warnings) != 1 {
			t.Fatalf("%s: error %v, messages %v, warnings %q", c.code, err, result.Messages, result.Warnings)
		}
		got := result.Messages[0]
		if got.Code != c.code || !maps.Equal(got.Args, c.args) || got.Text != result.Warnings[0] {
			t.Errorf("got %+v, want %s with %v and the text %q", got, c.code, c.args, result.Warnings[0])
		}
	}
}
