// Package notation reads a matrix, and any means, volatilities and names beside it, as people type them
// or as programs print them: MATLAB, Octave, Julia, NumPy, pandas, R and LaTeX.
//
// It knows no language by name. One lexer turns all their marks into the same tokens, one parser turns
// those into named blocks of rows, and a block's name and shape then say what it is. Every number must
// find its place, so a text that is only half understood is refused.
package notation

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/matrix"
	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
	"dashqp/internal/message"
)

// A name of one letter says what a vector is only for want of a longer one.
const (
	meanLetters, deviationLetters = "m|r|u|rbar", "s|sig|sds|stds|sigmas"
	covarianceWords               = "sigma|σ|cov|covariance|covariances|covmat|vcov|q|s|v"
	nameWords                     = "names|colnames|rownames|dimnames|columns|index|assets|tickers|labels|items"
)

// largestEntry is that of a table's cell.
const largestEntry = 1e25

// Text is what a text was found to hold.
type Text struct {
	// Matrix has no rows if the text is only a vector.
	matrix.Matrix
	table.Notes
	// IsProgram says that the notation is no table's, and HasSquare that a square of numbers was found. Both hold beside an error too.
	IsProgram, HasSquare bool
	// IsGuess says that the square was made of a triangle, or parted from means that have no name.
	IsGuess bool
}

// Read takes commas for decimal marks if the mark says so, or if it is 0 and they cannot be separators.
func Read(text string, mark cell.Mark) (*Text, error) {
	s := statements{parser: parser{tokens: tokensOf(text, mark), variables: map[string]*block{}, room: mostDiagonal * mostDiagonal}}
	s.read()
	if s.hasDecimalCommas && mark == 0 {
		return Read(text, cell.Comma)
	}
	t := &Text{}
	err := s.err
	if err == nil {
		err = t.assemble(s.blocks)
	}
	t.IsProgram = t.IsProgram || err != nil && looksLikeProgram(s.tokens)
	return t, err
}

func isFunction(name string) bool {
	return cell.In(name[strings.LastIndexByte(name, '.')+1:], listFunctions+"|"+wrappers+"|"+diagonals)
}

func (t *Text) assemble(blocks []*block) error {
	var grids []*grid
	for _, b := range blocks {
		if words := b.words(); words != nil && table.RankWords(b.name, nameWords) >= 0 {
			t.Names = words
			if len(b.rows) == 2 && slices.Equal(words[:len(words)/2], words[len(words)/2:]) {
				t.Names = words[:len(words)/2]
			}
		} else if words != nil && (b.isUsed || roleOf(b.name) == unsaid && table.RankWords(b.name, covarianceWords) < 0) || b.isUsed {
			continue
		} else if g, err := gridOf(b); err != nil {
			return err
		} else if grids == nil || !grids[len(grids)-1].absorbs(g) {
			grids = append(grids, g)
		}
	}
	var squares, vectors []*grid
	for _, g := range grids {
		for _, part := range g.parts() {
			if isVector(part.rows) || roleOf(part.name) == means && table.RankWords(part.name, covarianceWords) < 0 {
				vectors = append(vectors, part)
			} else {
				squares = append(squares, part)
			}
		}
	}
	if err := t.takeSquare(squares); err != nil {
		return err
	}
	if err := t.takeVectors(vectors); err != nil {
		return err
	}
	if n := max(t.Sigma.Rows, len(t.Means), len(t.Volatilities)); n == 0 {
		return table.RefuseFile("holds no matrix")
	} else if t.Names != nil && len(t.Names) != n {
		return message.WrongLength.Refuse("file", "there are %d names for %d items", len(t.Names), n)
	}
	return table.CheckDistinct(t.Names)
}

// takeSquare prefers the only matrix that is named as a covariance.
func (t *Text) takeSquare(squares []*grid) error {
	t.Sigma = &linalg.Matrix{}
	if squares == nil {
		return nil
	}
	named := slices.DeleteFunc(slices.Clone(squares), func(g *grid) bool { return len(squares) > 1 && table.RankWords(g.name, covarianceWords) < 0 })
	if len(named) != 1 {
		return message.Ambiguous.Refuse("file", "lines %d and %d each start a matrix; name the covariance Sigma, or take the other out", squares[0].line, squares[1].line)
	}
	g := named[0]
	for _, other := range squares {
		if other != g {
			t.leaveOut(other)
		}
	}
	n := len(g.rows)
	if err := table.CheckSize(n, n, "items"); err != nil {
		return err
	}
	// Each row of a triangle is one longer or one shorter than the last.
	isLower, isUpper := len(g.rows[0]) == 1, len(g.rows[0]) == n && len(g.rows[n-1]) == 1
	for i, row := range g.rows {
		if isLower && len(row) != i+1 || isUpper && len(row) != n-i || !isLower && !isUpper && len(row) != n {
			return faultAt(g.lines[i], "row %d has %d numbers, but a matrix of %d rows must be square, or a triangle", i+1, len(row), n)
		}
	}
	if len(g.columns) == n && !slices.Contains(g.labels, "") && !slices.EqualFunc(g.labels, g.columns, strings.EqualFold) {
		return faultAt(g.line, "the rows are named %s, but the columns %s", table.List(g.labels), table.List(g.columns))
	}
	t.Sigma, t.HasSquare, t.IsGuess = linalg.NewMatrix(n, n), true, isLower || isUpper
	for i, row := range g.rows {
		gaps := slices.Repeat([]float64{math.NaN()}, n-len(row))
		if isUpper {
			row = append(gaps, row...)
		}
		copy(t.Sigma.Row(i)[copy(t.Sigma.Row(i), row):], gaps)
	}
	t.use(g)
	return t.Mirror(func(a, b int, reason string, args ...any) error {
		return faultAt(g.lines[a], "in row %d and column %d, "+reason, append([]any{a + 1, b + 1}, args...)...)
	}, func(a int) int { return a + 1 })
}

func (t *Text) use(g *grid) {
	t.IsProgram = t.IsProgram || g.isProgram
	if t.Names == nil {
		t.Names = g.names
	}
}

func (t *Text) leaveOut(g *grid) { t.Warn("typed_left_out", cmp.Or(g.name, "a matrix"), g.line) }

// takeVectors goes by their names. One with no name is the means.
func (t *Text) takeVectors(vectors []*grid) error {
	n := t.Sigma.Rows
	for _, g := range vectors {
		values, role, into := slices.Concat(g.rows...), g.role(), &t.Means
		if role == deviations {
			into = &t.Volatilities
		}
		isAlone := n == 0 && len(vectors) == 1
		switch {
		case n == 0 && !isAlone:
			return table.RefuseFile("holds no matrix")
		case !isAlone && (role == other || len(values) == 1 && g.name != "" && role != means || role == deviations && !t.IsCorrelation()):
			t.leaveOut(g)
			continue
		case *into != nil:
			return faultAt(g.line, "this is a second vector, and only one can be mu, and one the volatilities")
		case !isAlone && len(values) != n:
			return faultAt(g.line, "%s has %d numbers, but the matrix has %d rows", cmp.Or(g.name, "the vector"), len(values), n)
		case role == deviations && slices.Min(values) < 0:
			return faultAt(g.line, "a volatility cannot be %g", slices.Min(values))
		case role == unsaid && !isAlone:
			t.IsGuess = true
			t.Warn("typed_means_guessed", g.line)
		}
		t.use(g)
		ordered, err := inOrderOf(t.Names, g, values)
		if *into = ordered; err != nil {
			return err
		}
	}
	return nil
}

// inOrderOf puts a vector that has names of its own in the order of the matrix.
func inOrderOf(names []string, g *grid, values []float64) ([]float64, error) {
	if len(g.names) != len(values) || len(names) != len(values) {
		return values, nil
	}
	ordered := make([]float64, len(values))
	for i, name := range names {
		at, err := table.Choose("file", name, g.names)
		if err != nil {
			return nil, faultAt(g.line, "the vector has no number for %.40q", name)
		}
		ordered[i] = values[at]
	}
	return ordered, nil
}
