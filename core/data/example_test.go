package data_test

import (
	"context"
	"fmt"

	"dashqp/core"
	"dashqp/core/data"
)

// The best single predictor in a table, in the table's own units.
func ExampleRead() {
	const table = "rooms,age,price\n1,30,150\n2,10,200\n3,40,250\n4,20,300\n"
	set, err := data.Read([]byte(table), data.Options{Target: "price"})
	if err != nil {
		panic(err)
	}
	problem, err := data.Limits{K: new(1)}.Apply(set.Problem, set.Meaning)
	if err != nil {
		panic(err)
	}
	result, err := core.Solve(context.Background(), problem, core.Options{})
	if err != nil {
		panic(err)
	}
	fit, err := set.Meaning.Describe(problem, result.Weights, *result.Objective)
	if err != nil {
		panic(err)
	}
	fmt.Printf("price = %.0f + %.0f·%s\n", *fit.Intercept, fit.Coefficients[0], problem.Names[0])
	// Output: price = 100 + 50·rooms
}
