package release

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/export"
)

func Example_rules() {
	p := must(core.ParseProblem([]byte(`{"names": ["A", "B", "C"], "sigma": [[1, 0, 0], [0, 1, 0], [0, 0, 1]], "mu": [3, 2, 2],
		"k": 3, "lower": 0, "budget": 1, "sharpe": {"risk_free": 1}, "counts": [{"name": "n", "items": ["C"], "min": 0, "max": 0}],
		"current": [0, 1, 0], "trade_cost": 0, "max_turnover": 1, "max_gross": 1}`)))
	fmt.Println(p.Sharpe.RiskFree, p.Counts[0].Items, p.Current, p.TradeCost, *p.MaxTurnover, *p.MaxGross)
	fmt.Printf("%.2f\n", must(core.Solve(context.Background(), p, core.Options{})).Weights)
	// Output:
	// 1 [2] [0 1 0] [0] 1 1
	// [0.50 0.50 0.00]
}

func Example_trades() {
	d := must(data.Read(must(os.ReadFile("prices.csv")), data.Options{}))
	limits := data.Limits{
		Goal: "sharpe", RiskFree: new(0.03), MaxGross: new(1.0), MaxPerSector: new(1), MinPerSector: new(0),
		Counts:          []data.Count{{Name: "one", Max: new(1)}},
		Sectors:         must(data.ReadSectors([]byte("Steel,Heavy\nRail,Heavy"), d.Problem)).Sectors,
		ExpectedReturns: must(data.ReadExpectedReturns([]byte("Bank,90%"), d.Problem)).ExpectedReturns,
		Current:         must(data.ReadHoldings([]byte("Gold,100"), "shares", d.Problem, d.Meaning)).Current,
		MaxTurnover:     new(2.0), TradeCost: new(0.01), Horizon: new(1.0), Money: new(7482.0),
	}
	p, m, err := limits.Pose(d.Problem, d.Meaning)
	result := must(core.Solve(context.Background(), must(p, err), core.Options{}))
	f := must(m.Describe(p, result.Weights, *result.Objective))
	fmt.Printf("%s %t %.2f %.2f %.2f %.2f\n", m.Measure(p).Name, m.Measure(p).Maximised, f.RiskFree, *f.Turnover, *f.TradeCost, *f.CashLeft)
	for _, trade := range m.Trade(p, result.Weights).Trades {
		fmt.Printf("%s %.0f %.0f %.0f\n", trade.Name, trade.Change, *trade.Amount, trade.Rounded.Shares)
	}
	fmt.Println(strings.Count(string(must(export.TradesCSV(p, m, result.Weights))), "\n"))
	// Output:
	// Sharpe ratio after costs true 0.03 2.00 0.02 7.92
	// Gold -1 -7482 -100
	// Bank 1 7482 300
	// 4
}

func TestTheCommandKeepsItsFlagsForGoalsAndRules(t *testing.T) {
	help := string(must(exec.Command("go", "run", "dashqp/cmd/dashqp", "export", "--help").Output()))
	for flag := range strings.FieldsSeq("goal risk-free expected-returns max-gross min-holdings count sectors per-sector " +
		"current current-unit max-turnover trade-cost horizon money trades") {
		if !strings.Contains(help, "--"+flag+"=") {
			t.Errorf("--%s is lost", flag)
		}
	}
}

func TestTheCommandKeepsItsFlagsForTypedProblems(t *testing.T) {
	help := string(must(exec.Command("go", "run", "dashqp/cmd/dashqp", "solve", "--help").Output()))
	for flag := range strings.FieldsSeq("budget= limit= lift= scores= scores-column= min-score= max-score= delta= rounds= nearest") {
		if !strings.Contains(help, "--"+flag) {
			t.Errorf("--%s is lost", flag)
		}
	}
}
