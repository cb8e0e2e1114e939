// Package editor carries the calls of the page's editor from core/data to the wasm. Go lets
// nothing outside core import its internal packages, and a public name can never be taken
// back, so core/data sets these variables as it starts.
package editor

import "dashqp/core"

// Matrix is a covariance as a person wrote it. It is of correlations if there are Volatilities.
type Matrix struct {
	Names        []string    `json:"names,omitempty"`
	Means        []float64   `json:"means,omitempty"`
	Volatilities []float64   `json:"volatilities,omitempty"`
	Matrix       [][]float64 `json:"matrix"`
}

// Indefinite says why the solver refuses a matrix, and what it would take.
type Indefinite struct {
	Text string `json:"text"`
	// Entries are those that Text blames, above the diagonal or on it.
	Entries [][2]int    `json:"entries"`
	Nearest [][]float64 `json:"nearest"`
}

// Rule is one of a problem's own rules, with the place by which it is lifted.
type Rule struct {
	Place string `json:"place"`
	Text  string `json:"text"`
}

var (
	// ReadMatrix reads a text as it was written. One that is only a vector has no rows.
	ReadMatrix func(text string) (Matrix, error)
	// InTerms restates a matrix as volatilities and correlations, or else as a covariance.
	InTerms func(m Matrix, asVolatilities bool) (Matrix, error)
	// WhyIndefinite is nil for a matrix that the solver accepts.
	WhyIndefinite func(m Matrix) (*Indefinite, error)
	// RulesOf lists a problem's rules, but for k, the budget and a bound that is one number.
	RulesOf func(p *core.Problem) []Rule
	// CheckCertifiable refuses the first rule that a certificate cannot cover.
	CheckCertifiable func(p *core.Problem) error
)
