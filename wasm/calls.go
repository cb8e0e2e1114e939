//go:build js && wasm

package main

import "time"

// calls lists what the client may ask for. A call returns its reply, or a [job]
// if it may take longer than a slice.
var calls = map[string]func(request) (any, error){
	"ready":          func(request) (any, error) { return true, nil },
	"solve":          withArguments(solve),
	"help":           help,
	"evaluate":       onProblem(evaluate),
	"relax":          onProblem(relax),
	"withCondition":  onProblem(withCondition),
	"generate":       withArguments(generate),
	"subset":         onProblem(subset),
	"read":           withArguments(read),
	"applyLimits":    onProblem(applyLimits),
	"readList":       onProblem(readList),
	"rulesOf":        onProblem(rulesOf),
	"readMatrix":     withArguments(readMatrix),
	"inTerms":        withArguments(inTerms),
	"whyIndefinite":  withArguments(whyIndefinite),
	"measure":        onProblem(measureOf),
	"verdict":        onProblem(verdictOf),
	"describe":       onProblem(describeAnswer),
	"landscape":      onProblem(landscape),
	"ground":         onProblem(ground),
	"traceFilter":    onProblem(traceFilter),
	"basins":         onProblem(basins),
	"explain":        onProblem(startExplaining),
	"sweep":          onProblem(startSweep),
	"backtest":       onProblem(startBacktest),
	"crossValidate":  onProblem(crossValidate),
	"summariseFolds": withArguments(summariseFolds),
	"residuals":      onProblem(residuals),
	"predict":        onProblem(predict),
	"export":         onProblem(exportFile),
	"relativeGaps":   withArguments(relativeGaps),
	"planExperiment": withArguments(planExperiment),
	"runExperiment":  withArguments(runExperiment),
}

// sliceLength is how long a job keeps the worker from its messages.
const sliceLength = 20 * time.Millisecond

// A job is a call that works in slices, since nothing can interrupt Go in wasm.
type job interface {
	Step(slice time.Duration) (done bool)
	// Stop ends the job at once, with a reply for the work so far.
	Stop()
	takeEvents() []any
	reply() (any, error)
}

// eventQueue keeps a job's events until its slice ends.
type eventQueue struct{ events []any }

func (q *eventQueue) push(event any) { q.events = append(q.events, event) }

func (q *eventQueue) takeEvents() []any {
	events := q.events
	q.events = nil
	return events
}
