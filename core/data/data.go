// Package data turns the files that people have into problems: a problem file,
// an OR-Library portfolio, or a history of prices.
package data

import "dashqp/core"

// Options steers how a file becomes a problem. The zero value is the default.
type Options struct {
	// ReturnWeight is W in the objective variance − W·return; 0 asks for the
	// least variance. A problem file has its own objective and refuses it.
	ReturnWeight float64 `json:"return_weight"`
	// Estimator estimates a history's covariance: "ledoit-wolf" (the default) or
	// "sample". Other files hold their covariance and ignore it.
	Estimator string `json:"estimator"`
}

// Dataset is a file as it was understood.
type Dataset struct {
	// Problem has not been validated, so that the caller can change its limits first.
	Problem *core.Problem
	Summary Summary
}

// Summary tells a person what was read.
type Summary struct {
	// Format is "problem", "orlib-port" or "prices".
	Format string `json:"format"`
	Assets int    `json:"assets"`
	// Rows counts the returns that a history gave. It and the next four fields
	// are zero for other files.
	Rows int `json:"rows"`
	// FirstDate and LastDate span the prices that were used, as YYYY-MM-DD.
	FirstDate string `json:"first_date,omitempty"`
	LastDate  string `json:"last_date,omitempty"`
	Estimator string `json:"estimator,omitempty"`
	// Shrinkage is Ledoit-Wolf's weight on the scaled identity, from 0 to 1.
	Shrinkage float64 `json:"shrinkage,omitempty"`
	// Warnings are whole sentences. Never nil.
	Warnings []string `json:"warnings"`
}

// Read detects the format of content and builds its problem.
func Read(content []byte, o Options) (*Dataset, error) {
	return nil, &core.InputError{Field: "file", Reason: "files cannot be read yet"}
}
