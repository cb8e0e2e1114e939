package read

import (
	"cmp"
	"slices"
	"strconv"

	"dashqp/core"
	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/estimate"
	"dashqp/core/data/internal/history"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/data/internal/orlib"
	"dashqp/core/internal/linalg"
)

func (r *reader) readProblem(content []byte) (err error) {
	r.Summary.Format = "problem"
	if r.Problem, err = core.ParseProblem(content); err != nil {
		return err
	}
	return cmp.Or(r.Meaning.Restore(r.Problem), r.takeNearest())
}

func (r *reader) readPort(content []byte) error {
	r.Summary.Format = "orlib-port"
	port, err := orlib.ReadPort(content)
	if err != nil {
		return err
	}
	r.useMatrix(nil, port.Means, port.Covariance)
	return r.takeNearest()
}

func (r *reader) readIndtrack(content []byte) error {
	const index = "index"
	prices, err := orlib.ReadIndtrack(content)
	if err != nil {
		return err
	}
	names := []string{index}
	for stock := 1; stock < prices.Rows; stock++ {
		names = append(names, strconv.Itoa(stock))
	}
	h := r.newHistory()
	h.Layout = "orlib-indtrack"
	if !slices.Contains(r.options.Drop, index) {
		h.Benchmark = cmp.Or(h.Benchmark, index)
	}
	return r.useHistory(h, h.ReadPrices(names, prices))
}

func (r *reader) newHistory() *history.History {
	o := r.options
	return &history.History{Notes: &r.notes, Settings: history.Settings{
		Content: o.Content, ValueColumn: o.ValueColumn, From: o.From, To: o.To, Benchmark: o.Benchmark,
		Order: cell.Order(o.DateOrder), Without: o.Drop, MinCoverage: o.MinCoverage,
		DateColumn: o.DateColumn, AssetColumn: o.AssetColumn, IgnoreColumns: o.IgnoreColumns, KeepColumns: o.KeepColumns,
	}}
}

// useHistory notes what was understood, and estimates the problem unless reading failed.
func (r *reader) useHistory(h *history.History, err error) error {
	s := &r.Summary
	s.Format, s.Layout, s.Content, s.ContentReason = "history", h.Layout, h.Content, h.ContentReason
	s.DateOrder, s.Frequency, s.Benchmark = string(h.Order), h.Frequency, h.Benchmark
	s.ValueColumns = h.ValueColumns
	if s.ValueColumns != nil {
		s.ValueColumn = h.ValueColumn
	}
	if len(h.Dates) > 0 {
		s.FirstDate, s.LastDate = cell.ISO(h.Dates[0]), cell.ISO(h.Dates[len(h.Dates)-1])
	}
	if err != nil {
		return err
	}
	r.Meaning.Returns = meaning.NewReturns(h.Values.RowSlices(), h.Index, h.Dates)
	setPrices(&r.Meaning, h)
	r.Meaning.Estimator = cmp.Or(r.options.Estimator, meaning.LedoitWolf)
	r.useReturns(h.Names, h.PeriodsPerYear)
	return nil
}

func setPrices(m *meaning.Meaning, h *history.History) {
	for _, last := range h.LastCloses {
		m.Prices = append(m.Prices, last.Price)
		if h.Dates != nil {
			m.PriceDates = append(m.PriceDates, cell.ISO(last.Date))
		}
	}
}

// useReturns builds the portfolio problem of the meaning's returns.
func (r *reader) useReturns(names []string, periodsPerYear float64) {
	m, s := &r.Meaning, &r.Summary
	r.setFrequency(periodsPerYear)
	p, found := estimate.FromReturns(m, s.Benchmark, r.options.ReturnWeight)
	r.Problem, p.Names = p, names
	s.Rows, s.Estimator, s.Shrinkage = m.Returns.Periods(), m.Estimator, found.Shrinkage
	switch assets := len(p.Mu); {
	case m.Estimator == meaning.Factor:
		s.Factors = found.Loadings.Cols
	case m.Estimator == meaning.Sample && assets >= s.Rows:
		r.notes.Warn("singular_sample", assets, s.Rows)
	case found.Shrinkage == 1 && assets > 1:
		r.notes.Warn("full_shrinkage")
	}
}

// useMatrix builds the portfolio problem of a file that holds the covariance itself.
func (r *reader) useMatrix(names []string, means []float64, sigma *linalg.Matrix) {
	r.setFrequency(0)
	r.Meaning.Means, r.Meaning.Estimator = means, meaning.Given
	r.Problem = estimate.Portfolio(&r.Meaning, sigma.Rows, r.options.ReturnWeight)
	r.Problem.Names, r.Problem.Sigma = names, sigma.RowSlices()
}

func (r *reader) setFrequency(periodsPerYear float64) {
	r.Meaning.PeriodsPerYear = cmp.Or(r.options.PeriodsPerYear, periodsPerYear)
	r.Summary.PeriodsPerYear = r.Meaning.PeriodsPerYear
}
