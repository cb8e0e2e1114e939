package main

import (
	"errors"
	"io"
	"slices"
	"strings"

	"dashqp/core/data"
)

type goalFlags struct {
	Goal            string `placeholder:"GOAL" help:"least-risk (a history's default), or sharpe for the best Sharpe ratio."`
	RiskFree        *share `placeholder:"R" help:"The risk-free rate of every Sharpe ratio, in the unit of --target-return (default: 0)."`
	ExpectedReturns string `placeholder:"FILE" help:"Lines of a name and your own return for it, in the unit of --target-return."`
}

type tradingFlags struct {
	Current     string   `placeholder:"FILE" help:"What you hold now: lines of a name and a weight, an amount or a number of shares."`
	CurrentUnit string   `placeholder:"UNIT" help:"weights, amounts or shares, where that file does not show which."`
	MaxTurnover *share   `placeholder:"T" help:"Most to buy plus sell, such as 40% of the portfolio."`
	TradeCost   *share   `placeholder:"C" help:"The cost of each buy or sale, such as 0.1% of its amount."`
	Horizon     *float64 `placeholder:"YEARS" help:"The time over which that cost is spread; in periods if the frequency is not known (default: 1)."`
	Money       *float64 `placeholder:"SUM" help:"The sum to invest, holdings included, for orders in whole shares (default: what --current is worth)."`
}

func (f *limitFlags) readLists(limits *data.Limits, dataset *data.Dataset, stdin io.Reader) error {
	if f.Trading.CurrentUnit != "" && f.Trading.Current == "" {
		return errors.New("--current-unit applies only with --current")
	}
	p, summary := dataset.Problem, &dataset.Summary
	for _, file := range []struct {
		path string
		read func(content []byte) (*data.List, error)
	}{
		{f.Sectors, func(content []byte) (*data.List, error) { return data.ReadSectors(content, p) }},
		{f.Goal.ExpectedReturns, func(content []byte) (*data.List, error) { return data.ReadExpectedReturns(content, p) }},
		{f.Trading.Current, func(content []byte) (*data.List, error) {
			return data.ReadHoldings(content, f.Trading.CurrentUnit, p, dataset.Meaning)
		}},
	} {
		if file.path == "" {
			continue
		}
		content, err := listText(file.path, stdin)
		if err != nil {
			return err
		}
		list, err := file.read(content)
		if err != nil {
			return err
		}
		limits.Sectors = append(limits.Sectors, list.Sectors...)
		limits.ExpectedReturns = append(limits.ExpectedReturns, list.ExpectedReturns...)
		if list.Current != nil {
			limits.Current = list.Current
		}
		for _, message := range list.Messages {
			summary.Warnings, summary.Messages = append(summary.Warnings, message.Text), append(summary.Messages, message)
		}
	}
	return nil
}

// listText is a file's content, or a workbook's first visible sheet with tabs between its cells.
func listText(path string, stdin io.Reader) ([]byte, error) {
	content, err := readCapped(path, stdin)
	if err != nil || !isArchive(content) {
		return content, err
	}
	sheets, err := unpackWorkbook(content)
	if err != nil || len(sheets) == 0 {
		return nil, err
	}
	shown := max(0, slices.IndexFunc(sheets, func(sheet data.Sheet) bool { return !sheet.Hidden }))
	var text []byte
	for _, row := range sheets[shown].Rows {
		text = append(text, strings.Join(row, "\t")+"\n"...)
	}
	return text, nil
}
