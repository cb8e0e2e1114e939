// Package core picks the best k of p items: it minimises x'Σx − μ'x over
// weights x of which at most k are non-zero.
//
// [Solve] runs a [Problem] to its end. A [Solver] does the same in short slices,
// for callers that cannot block. The package uses no files and no JavaScript.
//
// Its types are declared beside the code that works on them, where their fields are
// described: try go doc dashqp/core/internal/problem.Problem.
package core

import (
	"dashqp/core/internal/problem"
	"dashqp/core/internal/problemfile"
	"dashqp/internal/message"
)

// Problem is a convex quadratic programme with a limit on its non-zero weights. It has the
// fields of the problem file. The solver reads it and never changes it.
type Problem problem.Problem

type (
	// Factors is the factor form Σ = LL' + diag(Specific).
	Factors = problem.Factors
	// Constraint is a linear limit on the weights.
	Constraint = problem.Constraint
	// Count limits the number of non-zero weights among some items.
	Count = problem.Count
	// Sharpe asks for the best Sharpe ratio.
	Sharpe = problem.Sharpe
	// MostReturn asks for the most return at a given risk.
	MostReturn = problem.MostReturn
	// Observations are the data of a least-squares problem.
	Observations = problem.Observations
	// SavedRegression leads from the weights of a saved regression back to its table.
	SavedRegression = problem.SavedRegression
	// InputError reports a problem, an option or a file that cannot be used as given.
	InputError = message.InputError
	// Message is a warning, a conflict or a fault, as a code with arguments and in English.
	Message = message.Message
)

func (p *Problem) inner() *problem.Problem { return (*problem.Problem)(p) }

func outer(p *problem.Problem, err error) (*Problem, error) { return (*Problem)(p), err }

// ParseProblem reads a problem file. It checks the file's form alone, so that the
// caller can complete or change the problem before [Problem.Validate] checks its
// meaning. An error is an [*InputError].
func ParseProblem(data []byte) (*Problem, error) { return outer(problemfile.Parse(data)) }

// UnmarshalJSON is [ParseProblem] for a problem inside another document.
func (p *Problem) UnmarshalJSON(data []byte) error {
	parsed, err := ParseProblem(data)
	if err == nil {
		*p = *parsed
	}
	return err
}

// MarshalJSON writes the problem file. [ParseProblem] reads every number back exactly. A
// number that JSON cannot hold is an [*InputError].
func (p *Problem) MarshalJSON() ([]byte, error) { return problemfile.Marshal(p.inner()) }

// Validate reports the first fault in the problem as an [*InputError]. That Σ is
// semidefinite takes a factorisation to show, so only a solve checks it.
func (p *Problem) Validate() error { return p.inner().Validate() }

// Subset returns the problem on the given items alone, as [problem.Problem.Subset] describes.
func (p *Problem) Subset(items []int) (*Problem, error) { return outer(p.inner().Subset(items)) }

// HasFreeWeights reports whether K, Hold and Exclude are the only limits and the
// objective is the plain quadratic, as in a regression.
func (p *Problem) HasFreeWeights() bool { return p.inner().Beyond(problem.LeastSquares) == nil }
