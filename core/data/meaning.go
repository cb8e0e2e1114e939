package data

import (
	"dashqp/core"
	"dashqp/core/data/internal/describe"
	"dashqp/core/data/internal/estimate"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/data/internal/read"
)

// Meaning says what a problem's weights stand for. Its JSON holds no matrix, so it
// can travel with a problem cheaply. The zero value is a problem with no story.
type Meaning meaning.Meaning

// The parts of a [Meaning], and what its methods give.
//
//nolint:revive // Each is described where it is declared.
type (
	Goal        = meaning.Goal
	Benchmark   = meaning.Benchmark
	Regression  = meaning.Regression
	TextColumn  = meaning.TextColumn
	Returns     = meaning.Returns
	Figures     = describe.Figures
	Measure     = describe.Measure
	Performance = describe.Performance
	Trading     = describe.Trading
	Trade       = describe.Trade
	Order       = describe.Order
	Residuals   = describe.Residuals
	Predictions = read.Predictions
	Prediction  = read.Prediction
)

// MinWindow is the fewest returns that have a variance.
const MinWindow = describe.MinWindow

func (m Meaning) inner() meaning.Meaning { return meaning.Meaning(m) }

// Describe restates weights that have the given objective on p. Of Σ, which may be
// absent, of the observations and of the returns it reads only the chosen items' rows.
func (m Meaning) Describe(p *core.Problem, weights []float64, objective float64) (Figures, error) {
	return describe.FiguresOf(m.inner(), p, weights, objective)
}

// Measure is the quantity that p minimises. It does not read Σ.
func (m Meaning) Measure(p *core.Problem) Measure { return describe.MeasureOf(m.inner(), p) }

// Saved is p as a problem file should hold it, so that [Read] opens a regression again as one.
func (m Meaning) Saved(p *core.Problem) *core.Problem { return m.inner().Saved(p) }

// Shrunk reports whether the covariance came from an estimator that draws it towards a
// simpler structure, so that its risks are not the data's own.
func (m Meaning) Shrunk() bool { return m.inner().Shrunk() }

// Trade lists the trades that lead to the weights, which has one for each of p's items.
func (m Meaning) Trade(p *core.Problem, weights []float64) Trading {
	return describe.TradingOf(m.inner(), p, weights)
}

// Window is the history as [Read] would give it if the file held only the returns from
// first up to end. It takes nothing from m that was estimated from any other return.
func (m Meaning) Window(first, end int) (*Dataset, error) {
	return datasetOf(read.Window(m.inner(), first, end))
}

// Performance describes any series of returns as [Figures.Realised] would for an answer
// to p. The index may be nil. It is nil for fewer than two returns.
func (m Meaning) Performance(p *core.Problem, series, index []float64) *Performance {
	return describe.PerformanceOf(m.inner(), p, series, index)
}

// Subsample is the table of p as [Read] would give it if the file held only these of
// its rows, but with the same items: one that is constant in them is all zeros. Of p it
// reads only the names, k and the observations. An error is a [*core.InputError].
func (m Meaning) Subsample(p *core.Problem, rows []int) (*core.Problem, Meaning, error) {
	part, own, err := estimate.Subsample(m.inner(), p, rows)
	return part, Meaning(own), err
}

// Residuals applies the intercept and coefficients of f to the rows of p, whichever rows they
// were fitted on. It reads only the chosen items' observations. An error is a [*core.InputError].
func (m Meaning) Residuals(p *core.Problem, f Figures) (Residuals, error) {
	return describe.ResidualsOf(m.inner(), p, f)
}

// Predict applies the intercept and coefficients of f to every row of a table, which
// needs only the chosen predictors' columns. Of p it reads only the names, and of o only
// the sheet, header, decimal mark and encoding. Where o is silent, the table is read as the
// first was, unless it shows another mark or is Unicode. An error is a [*core.InputError].
func (m Meaning) Predict(p *core.Problem, f Figures, file File, o Options, decoder Decoder) (*Predictions, error) {
	return read.Predict(m.inner(), p, f, file, o, decoder)
}
