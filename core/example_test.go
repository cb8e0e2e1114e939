package core_test

import (
	"context"
	"fmt"
	"time"

	"dashqp/core"
)

// The two of three uncorrelated assets that give the least variance.
func ExampleSolve() {
	problem := &core.Problem{
		Sigma:  [][]float64{{1, 0, 0}, {0, 9, 0}, {0, 0, 4}},
		Mu:     []float64{0, 0, 0},
		K:      2,
		Lower:  []float64{0},
		Budget: new(1.0),
	}
	result, err := core.Solve(context.Background(), problem, core.Options{TimeLimit: time.Minute})
	if err != nil {
		panic(err)
	}
	fmt.Printf("%s: weights %.2f, variance %.2f\n", result.Status, result.Weights, *result.Objective)
	// Output: optimal: weights [0.80 0.00 0.20], variance 0.80
}

// A solve in slices leaves its caller free to draw, or to stop, in between.
func ExampleSolver() {
	problem, err := core.ParseProblem([]byte(`{"sigma": [[1, 0], [0, 1]], "mu": [2, 4], "k": 1}`))
	if err != nil {
		panic(err)
	}
	solver, err := core.NewSolver(problem, core.Options{})
	if err != nil {
		panic(err)
	}
	defer solver.Stop()
	for done := false; !done; {
		done = solver.Step(20 * time.Millisecond)
	}
	result, err := solver.Result()
	fmt.Printf("%.1f %v\n", result.Weights, err)
	// Output: [0.0 2.0] <nil>
}
