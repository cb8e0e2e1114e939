package certify_test

import (
	"os"
	"testing"

	"dashqp/core"
	"dashqp/core/certify"
	"dashqp/core/data"
	"dashqp/core/verify"
)

func example(name string, reading data.Options, k int) *core.Problem {
	p := must(data.Read(must(os.ReadFile("../../examples/"+name)), reading)).Problem
	p.K = k
	return p
}

// BenchmarkProofs sets the search and the check beside an ordinary solve on one thread.
func BenchmarkProofs(b *testing.B) {
	bought := example("prices.csv", data.Options{}, 12)
	bought.MinBuy = []float64{0.05}
	for _, c := range []struct {
		name    string
		problem *core.Problem
	}{
		{"prices k=8", example("prices.csv", data.Options{}, 8)},
		{"prices k=12 min_buy=0.05", bought},
		{"houses k=5", example("houses.csv", data.Options{Target: "price"}, 5)},
		{"generated p=100 k=10 kappa=1e3", must(core.Generate(core.Generator{P: 100, K: 10, Kappa: 1e3, Seed: 1}))},
		{"generated p=100 k=5 kappa=1e6", must(core.Generate(core.Generator{P: 100, K: 5, Kappa: 1e6, Seed: 1}))},
		{"generated p=100 k=3 kappa=1e6", must(core.Generate(core.Generator{P: 100, K: 3, Kappa: 1e6, Seed: 1}))},
	} {
		solve := func() core.Result { return must(core.Solve(b.Context(), c.problem, core.Options{Threads: 1})) }
		options := certify.Options{Start: solve().Weights}
		search := func() certify.Result { return must(certify.Solve(b.Context(), c.problem, options)) }
		result := search()
		b.Run(c.name+"/solve", func(b *testing.B) {
			for b.Loop() {
				solve()
			}
		})
		b.Run(c.name+"/certify", func(b *testing.B) {
			for b.Loop() {
				search()
			}
			b.ReportMetric(float64(result.Nodes), "nodes")
			b.ReportMetric(float64(result.Bytes)/1000, "KB")
		})
		b.Run(c.name+"/check", func(b *testing.B) {
			for b.Loop() {
				if report := check(b, c.problem, result.Certificate); report.Status != verify.Optimal {
					b.Fatal(report.Messages)
				}
			}
		})
	}
}
