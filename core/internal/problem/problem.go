// Package problem holds a problem as it is given: its fields, the table of its rules,
// its checks, and its translation into the form that the algorithms share.
package problem

// Problem is a convex quadratic programme with a cardinality constraint, a limit on
// its non-zero weights, which makes it a mixed-integer one (MIQP).
// The solver reads it and never changes it.
type Problem struct {
	// Names label the items; nil numbers them from 1.
	Names []string `file:"names,byItem"`
	// Sigma is the symmetric, positive semidefinite p×p matrix. Set it or Factors.
	Sigma [][]float64 `file:"sigma"`
	// Factors gives Σ without forming it.
	Factors *Factors `file:"factors"`
	// Mu is the linear term. Its length is p.
	Mu []float64 `file:"mu,required,byItem"`
	// K is the cardinality limit: the most non-zero weights allowed. K ≥ p is no limit.
	K int `file:"k,required"`
	// Lower bounds each weight, and is at most 0. It is absent for no bound, one
	// number for every item, or p numbers, which may be infinite.
	Lower []float64 `file:"lower,perItem,openBelow"`
	// Upper is at least 0, and has the same forms as Lower.
	Upper []float64 `file:"upper,perItem,openAbove"`
	// Budget is what the weights sum to; nil leaves the sum free.
	Budget *float64 `file:"budget"`
	// MinBuy is the least size of a non-zero weight: nil, one number or p numbers.
	// It makes the weights semicontinuous.
	MinBuy []float64 `file:"min_buy,perItem"`
	// Constraints are further linear limits on the weights.
	Constraints []Constraint `file:"constraints"`
	// Hold lists items that always count towards K, and so meet their
	// MinBuy. Indices count from 0.
	Hold []int `file:"hold,items"`
	// Exclude lists items whose weight is 0.
	Exclude []int `file:"exclude,items"`
	// Counts limit the number of non-zero weights among sets of items, which may overlap.
	Counts []Count `file:"counts"`
	// MaxGross caps Σ|xᵢ|: 1.6 is a 130/30 portfolio.
	MaxGross *float64 `file:"max_gross"`
	// Current holds the p weights that are held now; nil is none.
	Current []float64 `file:"current,byItem"`
	// TradeCost takes Σ costᵢ·|xᵢ − currentᵢ| off μ'x. It is nil, one number or p numbers.
	TradeCost []float64 `file:"trade_cost,perItem"`
	// MaxTurnover caps Σ|xᵢ − currentᵢ|: buys plus sells.
	MaxTurnover *float64 `file:"max_turnover"`
	// Sharpe, if set, replaces the objective by the negated Sharpe ratio.
	Sharpe *Sharpe `file:"sharpe"`
	// MostReturn, if set, replaces the objective by the negated return, and caps the variance.
	MostReturn *MostReturn `file:"most_return"`
	// Offset is the constant that turns the objective into the quantity that people
	// care about, such as an RSS or a tracking variance. The gap is a share of that
	// sum; the objective and the bound are reported without it.
	Offset *float64 `file:"offset"`
	// Observations are the data of a least-squares problem. They are optional, and
	// settle the subsets that Σ is too coarse to tell apart.
	Observations *Observations `file:"observations,long"`
	// Regression leads from the weights of a saved regression back to its table. The solver ignores it.
	Regression *SavedRegression `file:"regression"`
}

// SavedRegression says that the items are a table's predictors, less their Centres and over
// their Scales, and that the objective is the RSS plus the ridge's penalty, less TotalSquares.
type SavedRegression struct {
	Target       string    `file:"target,required"`
	Rows         int       `file:"rows,required"`
	TargetCentre float64   `file:"target_centre,required"`
	TotalSquares float64   `file:"total_squares,required"`
	Ridge        float64   `file:"ridge"`
	Centres      []float64 `file:"centres,required,byItem"`
	Scales       []float64 `file:"scales,required,byItem"`
	// Levels has, for each text column, its name and then its levels. Each level but the first is an item.
	Levels [][]string `file:"levels" ts:"?string[][]"`
}

// Count requires from Min to Max of its Items to have a non-zero weight. A nil side
// is open, and nil Items are all items. A Min needs a MinBuy for each of the Items.
type Count struct {
	Name  string `file:"name"`
	Items []int  `file:"items,items,absentIsAll"`
	Min   *int   `file:"min"`
	Max   *int   `file:"max"`
}

// Sharpe asks to minimise −(μ'x − RiskFree)/√(x'Σx).
type Sharpe struct {
	RiskFree float64 `file:"risk_free"`
}

// Observations are the Z and y for which Σ = ZZ', Mu = 2Zy and Offset = y'y, so
// that the objective plus Offset is the residual sum of squares |Z'x − y|².
type Observations struct {
	// Predictors is Z, with a row for each item and a column for each observation.
	Predictors [][]float64 `file:"predictors,required,byItem"`
	// Response is y.
	Response []float64 `file:"response,required"`
}

// Factors is the factor form Σ = LL' + diag(Specific).
type Factors struct {
	// Loadings is L, with a row for each item.
	Loadings [][]float64 `file:"loadings,required,byItem"`
	// Specific holds each item's own variance, which may be 0.
	Specific []float64 `file:"specific,required,byItem"`
}

// Constraint requires Min ≤ Weights·x ≤ Max. A nil side is open.
type Constraint struct {
	Name    string    `file:"name"`
	Weights []float64 `file:"weights,required,byItem"`
	Min     *float64  `file:"min,openBelow"`
	Max     *float64  `file:"max,openAbove"`
}
