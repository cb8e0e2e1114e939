// Command solves proves some generated problems, and prints every digit of each result.
package main

import (
	"context"
	"fmt"
	"log"
	"time"

	"dashqp/core"
)

func main() {
	for seed := range uint64(4) {
		p, err := core.Generate(core.Generator{P: 40, K: 6, Kappa: 1000, Seed: seed + 1})
		if err != nil {
			log.Fatal(err)
		}
		result, err := core.Solve(context.Background(), p, core.Options{Method: core.Exact, Threads: 1, TimeLimit: time.Hour})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(result.Status, result.Nodes, *result.Objective, *result.Bound, result.Weights)
	}
	printPanics()
}
