// Speed times one task on a seeded regression, and prints its seconds and the RSS that it
// reached. It uses only what the first release had, so that it builds against that too.
package main

import (
	"context"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"syscall"
	"time"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/sweep"
)

// Each response is the sum of this many predictors, and noise.
const signals = 10

func main() {
	seed := must(strconv.ParseUint(os.Args[2], 10, 64))
	rng := rand.New(rand.NewPCG(seed, 1))
	switch os.Args[1] {
	case "correlated":
		fmt.Println(everySize(table(500, 3, rng, func() []float64 { return correlated(44, 0.5, rng) })))
	case "products":
		fmt.Println(everySize(table(330, 6, rng, func() []float64 { return withProducts(correlated(8, 0.7, rng)) })))
	case "wide":
		fmt.Println(finalAnswer(table(200, 1, rng, func() []float64 { return correlated(1000, 0.2, rng) })))
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func correlated(count int, correlation float64, rng *rand.Rand) (row []float64) {
	common := math.Sqrt(correlation) * rng.NormFloat64()
	for range count {
		row = append(row, common+math.Sqrt(1-correlation)*rng.NormFloat64())
	}
	return row
}

func withProducts(values []float64) []float64 {
	row := values
	for i, a := range values {
		for _, b := range values[i:] {
			row = append(row, a*b)
		}
	}
	return row
}

func table(rows int, noise float64, rng *rand.Rand, draw func() []float64) *data.Dataset {
	var text strings.Builder
	for j := range draw() {
		fmt.Fprintf(&text, "x%d,", j)
	}
	text.WriteString("y\n")
	for range rows {
		row, y := draw(), noise*rng.NormFloat64()
		for _, x := range row {
			fmt.Fprintf(&text, "%.6f,", x)
		}
		for i := range signals {
			y += float64(1-2*(i%2)) * row[i*len(row)/signals]
		}
		fmt.Fprintf(&text, "%.6f\n", y)
	}
	return must(data.Read([]byte(text.String()), data.Options{Target: "y"}))
}

// cpuSeconds leaves out the time that other programs take.
func cpuSeconds() float64 {
	var usage syscall.Rusage
	must(0, syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano()).Seconds()
}

// everySize sums the RSS over the sizes.
func everySize(set *data.Dataset) (seconds, rss float64) {
	start := cpuSeconds()
	sizes := sweep.Range{To: len(set.Problem.Mu), Step: 1}
	s := must(sweep.Sizes(set.Problem, set.Meaning, sizes, core.Options{Threads: 1, TimeLimit: time.Hour}, nil))
	for done := false; !done; {
		done = s.Step(time.Second)
	}
	seconds = cpuSeconds() - start
	for _, point := range must(s.Points()) {
		if point.Status != core.Optimal {
			log.Fatalf("k = %d ended as %s", point.K, point.Status)
		}
		rss += *point.Figures.RSS
	}
	return seconds, rss
}

// finalAnswer is the time to the last real gain in a solve of a second.
func finalAnswer(set *data.Dataset) (seconds, rss float64) {
	p := set.Problem
	p.K, rss = signals, math.Inf(1)
	start := cpuSeconds()
	must(core.Solve(context.Background(), p, core.Options{Threads: 1, TimeLimit: time.Second, OnEvent: func(e core.Event) {
		if e.Kind == core.EventIncumbent && *e.Objective+set.Meaning.Regression.TotalSquares < rss*(1-1e-9) {
			seconds, rss = cpuSeconds()-start, *e.Objective+set.Meaning.Regression.TotalSquares
		}
	}}))
	return seconds, rss
}
