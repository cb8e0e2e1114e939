package data

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"dashqp/core"
	"dashqp/core/internal/covariance"
	"dashqp/core/internal/history"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/orlib"
)

// defaultHoldings is the k of a file that sets none.
const defaultHoldings = 10

func readProblem(content []byte, o Options) (*Dataset, error) {
	problem, err := core.ParseProblem(content)
	if err != nil {
		return nil, err
	}
	if o.ReturnWeight != 0 {
		return nil, &core.InputError{Field: "return_weight", Reason: "does not apply to a problem file, which sets mu itself"}
	}
	return newDataset("problem", problem), nil
}

func readPort(content []byte, o Options) (*Dataset, error) {
	port, err := orlib.ReadPort(content)
	if err != nil {
		return nil, fileError(err.Error())
	}
	problem := newPortfolio(port.Means, o.ReturnWeight)
	problem.Sigma = rowsOf(port.Covariance)
	dataset := newDataset("orlib-port", problem)
	dataset.Meaning.Means = port.Means
	return dataset, nil
}

func readPrices(content []byte, o Options) (*Dataset, error) {
	prices, err := history.ReadCSV(content)
	if err != nil {
		return nil, fileError(err.Error())
	}
	returns, err := prices.Returns()
	if err != nil {
		return nil, fileError(err.Error())
	}
	assets, periods := returns.Values.Rows, returns.Values.Cols
	estimator := covariance.LedoitWolf
	if o.Estimator == sample {
		estimator = covariance.Sample
	}
	estimate := estimator(returns.Values)

	problem := newPortfolio(estimate.Means, o.ReturnWeight)
	problem.Names = prices.Names
	if estimate.Dense != nil {
		problem.Sigma = rowsOf(estimate.Dense)
	} else {
		specific := slices.Repeat([]float64{estimate.Specific}, assets)
		problem.Factors = &core.Factors{Loadings: rowsOf(estimate.Loadings), Specific: specific}
	}

	dataset := newDataset("prices", problem)
	dataset.Meaning.Means = estimate.Means
	summary := &dataset.Summary
	summary.Rows = periods
	summary.FirstDate, summary.LastDate = returns.First.Format(time.DateOnly), returns.Last.Format(time.DateOnly)
	summary.Estimator, summary.Shrinkage = cmp.Or(o.Estimator, ledoitWolf), estimate.Shrinkage
	summary.Warnings = append(summary.Warnings, returns.Warnings...)
	if o.Estimator == sample && assets >= periods {
		summary.Warnings = append(summary.Warnings, fmt.Sprintf(
			"With %d assets and only %d returns the sample covariance is singular, and understates the risk of "+
				"some portfolios. Ledoit-Wolf shrinkage corrects that.", assets, periods))
	}
	return dataset, nil
}

// newPortfolio returns a long-only problem that still lacks its covariance.
func newPortfolio(means []float64, returnWeight float64) *core.Problem {
	mu := make([]float64, len(means))
	linalg.Axpy(returnWeight, means, mu)
	return &core.Problem{Mu: mu, K: min(defaultHoldings, len(mu)), Lower: []float64{0}, Budget: new(1.0)}
}

func newDataset(format string, problem *core.Problem) *Dataset {
	return &Dataset{Problem: problem, Summary: Summary{Format: format, Assets: len(problem.Mu), Warnings: []string{}}}
}

func rowsOf(matrix *linalg.Matrix) [][]float64 {
	rows := make([][]float64, matrix.Rows)
	for i := range rows {
		rows[i] = slices.Clip(matrix.Row(i))
	}
	return rows
}
