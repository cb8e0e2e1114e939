//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/core/explain"
	"dashqp/wasm/internal/bridge"
)

type explainJob struct {
	*explain.Analysis
	bridge.EventQueue
}

func startExplaining(_ bridge.Request, p *core.Problem, args struct {
	solveArgs
	Result    core.Result `json:"result"`
	SkipRules bool        `json:"skipRules"`
	Items     []int       `json:"items"`
}) (any, error) {
	options, err := args.oneThread()
	if err != nil {
		return nil, err
	}
	options.Seed = args.Seed
	j := &explainJob{}
	announce := func(kind string, entry any) {
		done, total := j.Progress()
		j.Push(map[string]any{kind: entry, "done": done + 1, "total": total})
	}
	plan := explain.Plan{
		SkipRules: args.SkipRules,
		Items:     args.Items,
		OnRule:    func(rule explain.Rule) { announce("rule", rule) },
		OnItem:    func(item explain.Item) { announce("item", item) },
	}
	j.Analysis, err = explain.New(p, args.Result, plan, options)
	return j, err
}

// rulesAt is what an analysis knows of each rule before it solves anything, which takes no Σ.
func rulesAt(p core.Problem, result core.Result) ([]explain.Rule, error) {
	if result.Weights == nil {
		return nil, nil
	}
	// The risk is the one total that needs Σ, and the figures have it.
	p.MostReturn = nil
	p.Factors = &core.Factors{Loadings: make([][]float64, len(p.Mu)), Specific: make([]float64, len(p.Mu))}
	analysis, err := explain.New(&p, result, explain.Plan{Items: []int{}}, core.Options{})
	if err != nil {
		return nil, err
	}
	report, err := analysis.Report()
	return report.Rules, err
}

func (j *explainJob) Reply() (any, error) {
	report, err := j.Report()
	return map[string]any{"rules": report.Rules, "items": report.Items}, err
}
