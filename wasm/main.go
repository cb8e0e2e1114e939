//go:build js && wasm

// Command wasm offers core to the web worker. It holds no mathematics.
package main

import "dashqp/wasm/internal/bridge"

// version is set by build.sh.
var version string

func main() { bridge.Serve(version, calls) }

var calls = bridge.Calls{
	"ready":          func(bridge.Request) (any, error) { return true, nil },
	"solve":          bridge.WithArguments(solve),
	"help":           help,
	"evaluate":       bridge.OnProblem(evaluate),
	"relax":          bridge.OnProblem(relax),
	"withCondition":  bridge.OnProblem(withCondition),
	"generate":       bridge.WithArguments(generate),
	"subset":         bridge.OnProblem(subset),
	"read":           bridge.WithArguments(read),
	"applyLimits":    bridge.OnProblem(applyLimits),
	"readList":       bridge.OnProblem(readList),
	"rulesOf":        bridge.OnProblem(rulesOf),
	"certifiable":    bridge.OnProblem(certifiable),
	"readMatrix":     bridge.WithArguments(readMatrix),
	"inTerms":        bridge.WithArguments(inTerms),
	"whyIndefinite":  bridge.WithArguments(whyIndefinite),
	"measure":        bridge.OnProblem(measureOf),
	"verdict":        bridge.OnProblem(verdictOf),
	"describe":       bridge.OnProblem(describeAnswer),
	"landscape":      bridge.OnProblem(landscape),
	"ground":         bridge.OnProblem(ground),
	"traceFilter":    bridge.OnProblem(traceFilter),
	"basins":         bridge.OnProblem(basins),
	"explain":        bridge.OnProblem(startExplaining),
	"sweep":          bridge.OnProblem(startSweep),
	"backtest":       bridge.OnProblem(startBacktest),
	"crossValidate":  bridge.OnProblem(crossValidate),
	"summariseFolds": bridge.WithArguments(summariseFolds),
	"residuals":      bridge.OnProblem(residuals),
	"predict":        bridge.OnProblem(predict),
	"export":         bridge.OnProblem(exportFile),
	"relativeGaps":   bridge.WithArguments(relativeGaps),
	"planExperiment": bridge.WithArguments(planExperiment),
	"runExperiment":  bridge.WithArguments(runExperiment),
}
