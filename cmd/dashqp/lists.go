package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"dashqp/core"
	"dashqp/core/data"
)

type goalFlags struct {
	Goal                  string `placeholder:"GOAL" help:"least-risk (a history's default), sharpe for the best Sharpe ratio, or most-return within --max-volatility."`
	MaxVolatility         *share `placeholder:"V" help:"The cap of most-return, such as 12%, in the unit of --target-return. With --benchmark it caps the tracking error."`
	RiskFree              *share `placeholder:"R" help:"The risk-free rate of every Sharpe ratio, in the unit of --target-return (default: 0)."`
	ExpectedReturns       string `placeholder:"FILE" help:"Lines of a name and your own return for it, in the unit of --target-return."`
	ExpectedReturnsColumn string `placeholder:"NAME" help:"The column of that file to read."`
}

type scoreFlags struct {
	Scores       string `placeholder:"FILE" help:"Lines of a name and its score, such as an ESG rating."`
	ScoresColumn string `placeholder:"NAME" help:"The column of that file to read."`
	MinScore     *share `placeholder:"X" help:"A floor on the sum of each weight times its score."`
	MaxScore     *share `placeholder:"X" help:"A cap on that sum."`
}

type tradingFlags struct {
	Current       string   `placeholder:"FILE" help:"What you hold now: a broker's export, or lines of a name and a weight, an amount or a number of shares."`
	CurrentColumn string   `placeholder:"NAME" help:"The column of that file to read."`
	CurrentUnit   string   `placeholder:"UNIT" help:"weights, amounts or shares, where that file does not show which."`
	MaxTurnover   *share   `placeholder:"T" help:"Most to buy plus sell, such as 40% of the portfolio."`
	TradeCost     *share   `placeholder:"C" help:"The cost of each buy or sale, such as 0.1% of its amount."`
	Horizon       *float64 `placeholder:"YEARS" help:"The time over which that cost is spread; in periods if the frequency is not known (default: 1)."`
	Money         *float64 `placeholder:"SUM" help:"The sum to invest, holdings included, for orders in whole shares (default: what --current is worth)."`
}

// listFlag is a flag that names a list, with the flags that correct its reading.
type listFlag struct {
	name, path string
	options    data.ListOptions
}

func (f *limitFlags) readLists(limits *data.Limits, dataset *data.Dataset, stdin io.Reader) error {
	if f.Trading.CurrentUnit != "" && f.Trading.Current == "" {
		return errors.New("--current-unit applies only with --current")
	}
	if s := f.Scores; (s.Scores != "") != (s.MinScore != nil || s.MaxScore != nil) {
		return errors.New("--scores goes with --min-score or --max-score, and neither applies alone")
	}
	for _, flag := range []listFlag{
		{"--scores", f.Scores.Scores, data.ListOptions{Kind: "scores", Column: f.Scores.ScoresColumn}},
		{"--sectors", f.Sectors, data.ListOptions{Kind: "sectors", Column: f.SectorsColumn}},
		{"--expected-returns", f.Goal.ExpectedReturns, data.ListOptions{Kind: "expected_returns", Column: f.Goal.ExpectedReturnsColumn}},
		{"--current", f.Trading.Current, data.ListOptions{Kind: "current", Column: f.Trading.CurrentColumn, Unit: f.Trading.CurrentUnit}},
	} {
		if flag.path == "" && flag.options.Column != "" {
			return fmt.Errorf("%s-column applies only with %[1]s", flag.name)
		}
		if flag.path == "" {
			continue
		}
		list, err := flag.read(dataset, stdin)
		if err != nil {
			return err
		}
		limits.Sectors = append(limits.Sectors, list.Sectors...)
		limits.ExpectedReturns = append(limits.ExpectedReturns, list.ExpectedReturns...)
		limits.Current = cmp.Or(list.Current, limits.Current)
		if list.Scores != nil {
			limits.Scores = []data.Score{{Name: list.Column, Values: list.Scores, Min: f.Scores.MinScore.number(), Max: f.Scores.MaxScore.number()}}
		}
		addWarnings(&dataset.Summary, list.Messages)
		f.understood = append(f.understood, flag.describe(list))
	}
	return nil
}

func (f listFlag) read(dataset *data.Dataset, stdin io.Reader) (*data.List, error) {
	files, err := openFiles([]string{f.path}, stdin)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.name, err)
	}
	f.options.Encoding = dataset.Summary.Encoding
	list, err := data.ReadList(files[0], f.options, dataset.Problem, dataset.Meaning, decodeText)
	if fault, ok := errors.AsType[*core.InputError](err); ok && fault.Detail != nil {
		switch fault.Detail.Code {
		case "list_column_in_doubt", "holding_lacks_number":
			return nil, fmt.Errorf("%w with %s-column", nameFlag(err), f.name)
		}
	}
	return list, nameFlag(err)
}

// describe says what was understood, and how to change it if there was a choice.
func (f listFlag) describe(list *data.List) string {
	var gist string
	switch held := list.Current; {
	case held == nil && f.options.Kind == "sectors":
		gist = counted(len(list.Sectors), "sector")
	case held == nil && f.options.Kind == "scores":
		gist = counted(len(list.Scores), "score")
	case held == nil:
		gist = counted(len(list.ExpectedReturns), "return")
	case held.Unit == "weights":
		gist = fmt.Sprintf("%s as weights, %.4g%% in all,", counted(len(held.Items), "holding"), 100**list.Total)
	case held.Cash != 0:
		gist = fmt.Sprintf("%s as %s and %.2f in cash, worth %.2f in all,", counted(len(held.Items), "holding"), held.Unit, held.Cash, *list.Total)
	default:
		gist = fmt.Sprintf("%s as %s, worth %.2f in all,", counted(len(held.Items), "holding"), held.Unit, *list.Total)
	}
	sentence := fmt.Sprintf("%s gives %s from %.80q", f.name, gist, list.Column)
	if len(list.Columns) > 1 && f.options.Column == "" {
		sentence += fmt.Sprintf("; %s-column names another", f.name)
	}
	if slices.ContainsFunc(list.Messages, func(m core.Message) bool { return m.Code == "returns_not_per_period" }) {
		sentence += "; with --periods-per-year they are for a year"
	}
	return sentence + "."
}

func addWarnings(summary *data.Summary, messages []core.Message) {
	for _, message := range messages {
		summary.Warnings, summary.Messages = append(summary.Warnings, message.Text), append(summary.Messages, message)
	}
}
