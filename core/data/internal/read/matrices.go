package read

import (
	"dashqp/core"
	"dashqp/core/data/internal/matrix"
	"dashqp/core/data/internal/table"
	"dashqp/internal/editor"
	"dashqp/internal/message"
)

// Matrix reads a text for the editor, as it was written.
func Matrix(text string) (editor.Matrix, error) {
	var m *matrix.Matrix
	r := reader{takeMatrix: func(read *matrix.Matrix) { m = read }}
	err := r.readBytes([]byte(text))
	switch {
	case err != nil && r.Summary.Format == "covariance":
		return editor.Matrix{}, err
	case m == nil:
		return editor.Matrix{}, message.Unsuitable.Refuse("file", "is not a symmetric matrix, nor a single row or column of numbers")
	case max(m.Sigma.Rows, len(m.Means), len(m.Volatilities)) > matrix.MostEdited:
		return editor.Matrix{}, message.TooLarge.Refuse("file", "has more than the %d items that can be edited", matrix.MostEdited)
	case table.AreMadeUp(m.Names):
		m.Names = nil
	}
	return editor.Matrix{Names: m.Names, Means: m.Means, Volatilities: m.Volatilities, Matrix: m.Sigma.RowSlices()}, nil
}

func (r *reader) useWritten(m *matrix.Matrix) error {
	if r.takeMatrix != nil {
		r.Meaning.Means = m.Means
		r.takeMatrix(m)
		return nil
	}
	if err := m.ToCovariance(&r.notes, r.options.Nearest, r.Meaning.Plain); err != nil {
		return err
	}
	r.useMatrix(m.Names, m.Means, m.Sigma)
	return nil
}

// takeNearest applies [Options.Nearest] to a file whose Σ no table held.
func (r *reader) takeNearest() error {
	p := r.Problem
	if !r.options.Nearest || p.Sigma == nil || p.Observations != nil {
		return nil
	}
	// A person's limits may yet replace the file's, so only the matrix is checked.
	if err := (&core.Problem{Sigma: p.Sigma, Mu: p.Mu, K: 1}).Validate(); err != nil {
		return err
	}
	sigma, err := matrix.Nearest(&r.notes, matrix.Flat(p.Sigma), false)
	p.Sigma = sigma.RowSlices()
	return err
}
