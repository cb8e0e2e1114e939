package release

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"dashqp/core"
	"dashqp/core/data"
)

func Example_mostReturn() {
	p := must(core.ParseProblem([]byte(`{"$schema": "problem.schema.json", "sigma": [[1, 0], [0, 4]], "mu": [1, 3], "k": 2, "budget": 1,
		"most_return": {"max_variance": 1.25, "benchmark_variance": 1, "benchmark_covariances": [1, 0]}}`)))
	result := must(core.Solve(context.Background(), p, core.Options{}))
	fmt.Printf("%s %.2f %.2f\n", result.Status, *result.Objective, result.Weights)

	p.MostReturn = &core.MostReturn{MaxVariance: 0.5}
	least := must(core.Solve(context.Background(), p, core.Options{})).LeastRisk
	fmt.Printf("%.2f %.2f %t\n", least.Variance, least.Bound, least.Proven)

	d := must(data.Read(must(os.ReadFile("prices.csv")), data.Options{}))
	posed, m, err := data.Limits{Goal: "most-return", MaxVolatility: new(0.5)}.Pose(d.Problem, d.Meaning)
	fmt.Println(m.Goal.Kind, m.Measure(must(posed, err)).Name)
	// Output:
	// optimal -2.00 [0.50 0.50]
	// 0.80 0.80 true
	// most-return return
}

func TestTheCommandKeepsItsCapOnRisk(t *testing.T) {
	out := must(exec.Command("go", "run", "dashqp/cmd/dashqp", "solve", "prices.csv", "--goal", "most-return", "--max-volatility", "50%", "--json").Output())
	if !strings.Contains(string(out), `"optimal"`) {
		t.Errorf("got %s", out)
	}
}
