package notation

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"dashqp/core/data/internal/cell"
	"dashqp/internal/message"
)

// mostNesting is how deep brackets may go, and mostDiagonal is the longest vector that diag takes.
const mostNesting, mostDiagonal = 30, 1000

// The functions that are understood, less any prefix such as "np.".
const (
	// A list function joins its arguments, as brackets do.
	listFunctions = "c|list|rbind|cbind|vcat|hcat|frame"
	// A wrapper leaves the numbers of its first argument as they are. Any others say their shape or their names.
	wrappers  = "array|asarray|matrix|mat|tensor|dataframe|series|vstack|hstack|column_stack|t|transpose|symmetric|vector|vec|reshape|setnames|flatten|ravel"
	diagonals = "diag|diagonal|diagm"
)

// A value is rows of numbers, words and quoted names. A single number is one row of one.
type value struct {
	rows [][]*token
	// names are the items', where the text gives them beside the rows.
	names []string
}

func single(t *token) *value { return &value{rows: [][]*token{{t}}} }

func (v *value) flat() (all []*token) {
	for _, row := range v.rows {
		all = append(all, row...)
	}
	return all
}

func (v *value) isSingle() bool { return len(v.rows) == 1 && len(v.rows[0]) == 1 }

func (v *value) isNumber() bool { return v.isSingle() && v.rows[0][0].kind == number }

func (v *value) isWord() bool { return v.isSingle() && v.rows[0][0].kind == word }

func (v *value) mapped(f func(float64) float64) *value {
	rows := make([][]*token, len(v.rows))
	for i, row := range v.rows {
		for _, t := range row {
			changed := *t
			changed.value = f(t.value)
			rows[i] = append(rows[i], &changed)
		}
	}
	return &value{rows, v.names}
}

func (v *value) words() []string { return wordsOf(v.flat()) }

// wordsOf is nil if there is a number among them.
func wordsOf(tokens []*token) (words []string) {
	for _, t := range tokens {
		if t.kind == number {
			return nil
		}
		words = append(words, strings.Clone(t.text))
	}
	return words
}

type parser struct {
	tokens    []*token
	at, depth int
	// variables are the values that were assigned. They stand for their names only where inFormula is set, and in brackets.
	variables map[string]*block
	inFormula bool
	// room is how many more entries the variables may bring, so that a short text cannot double itself without end.
	room int
	// err is the first fault. After it every token is the end.
	err error
	// hasDecimalCommas says that the fault may be of commas that are decimal marks.
	hasDecimalCommas bool
}

func (p *parser) peek(ahead int) *token { return p.tokens[min(p.at+ahead, len(p.tokens)-1)] }

func (p *parser) take() *token {
	t := p.peek(0)
	p.at = min(p.at+1, len(p.tokens)-1)
	return t
}

func (p *parser) skip(kinds ...kind) {
	for slices.Contains(kinds, p.peek(0).kind) {
		p.take()
	}
}

func faultAt(line int, reason string, args ...any) error {
	return message.Malformed.Refuse("file", "line %d: %s", line, fmt.Sprintf(reason, args...))
}

// fail gives the reason the token's text.
func (p *parser) fail(t *token, reason string) *value {
	if p.err == nil {
		p.err = faultAt(t.line, reason, t.text)
	}
	p.at = len(p.tokens) - 1
	return single(&token{kind: number})
}

// product reads a value with any factors and divisors. In LaTeX a factor needs no sign before a matrix.
func (p *parser) product() *value {
	left := p.signed()
	for {
		operator, isGiven := p.peek(0), true
		switch next := p.peek(1).kind; {
		case operator.kind == opening && left.isNumber() && (p.depth == 0 || !operator.isSpaced):
			isGiven = false
		case operator.kind != times && operator.kind != over || next == newline || next == theEnd:
			return left
		}
		if isGiven {
			p.take()
		}
		right := p.signed()
		if !right.isNumber() && operator.kind != over {
			left, right = right, left
		}
		if !right.isNumber() || left.words() != nil {
			return p.fail(operator, "%.40q is worked out only with a number; give the matrix itself, or only its volatilities and correlations")
		}
		by := right.rows[0][0].value
		left = left.mapped(func(x float64) float64 {
			if operator.kind == over {
				return x / by
			}
			return x * by
		})
	}
}

func (p *parser) signed() *value {
	sign := p.peek(0)
	if sign.kind == plus || sign.kind == minus {
		p.take()
	}
	v := p.primary()
	if operator := p.peek(0); operator.kind == power {
		p.take()
		exponent := p.nested(operator, p.signed)
		if !exponent.isNumber() || !v.isNumber() && min(len(v.rows), len(v.flat())-len(v.rows)) > 1 {
			return p.fail(operator, "%q is not worked out for a matrix; give its entries")
		}
		v = v.mapped(func(x float64) float64 { return math.Pow(x, exponent.rows[0][0].value) })
	}
	if sign.kind == minus {
		return v.mapped(func(x float64) float64 { return 0 - x })
	}
	return v
}

func (p *parser) nested(t *token, read func() *value) *value {
	if p.depth == mostNesting {
		return p.fail(t, "%.40q is inside too many brackets")
	}
	p.depth++
	v := read()
	p.depth--
	return v
}

func (p *parser) primary() (v *value) {
	t := p.take()
	isCall := func(name *token) bool { return name.kind == word && p.peek(0).text == "(" && !p.peek(0).isSpaced }
	variable := p.variables[strings.TrimSuffix(t.text, ".T")]
	switch {
	case isCall(t):
		v = p.call(t, nil)
	case t.kind == word && variable != nil && (p.inFormula || p.depth > 0):
		v, variable.isUsed = &variable.value, true
		if p.room -= len(v.flat()); p.room < 0 {
			return p.fail(t, "%.40q is used too often; give the entries themselves")
		}
	case t.kind == number, t.kind == word, t.kind == quoted:
		return single(t)
	case t.kind == opening:
		v = p.nested(t, func() *value { return joined(p.arguments(t)) })
		if v.rows == nil {
			return p.fail(t, "%.40q holds nothing")
		}
	case t.kind == elision:
		return p.fail(t, "%q stands for entries that were left out; give the matrix in full")
	case t.kind == theEnd, t.kind == newline:
		return p.fail(t, "a number is missing at the end%s")
	default:
		return p.fail(t, "%.40q is not a number")
	}
	for p.peek(0).kind == word && strings.HasPrefix(p.peek(0).text, ".") {
		if method := p.take(); isCall(method) {
			v = p.call(method, []*argument{{value: v}})
		} else {
			return p.fail(method, "%.40q is not understood")
		}
	}
	return v
}

// An argument is one of the values between brackets.
type argument struct {
	*value
	keyword string
	// startsRow says that a semicolon or a new line comes before it.
	startsRow bool
}

// arguments reads up to the bracket that closes this one.
func (p *parser) arguments(bracket *token) (all []*argument) {
	for {
		all = append(all, p.row()...)
		switch t := p.take(); t.kind {
		case closing:
			return all
		case theEnd:
			p.fail(bracket, "%.40q is not closed")
			return all
		}
	}
}

// row reads values up to the end of a row. Outside brackets, a matrix or a vector ends it too.
func (p *parser) row() (row []*argument) {
	// Both marks between numbers, as in 0,5 1,5, show that the comma is no separator.
	var bareComma, bareSpace *token
	for {
		before := p.at
		p.skip(comma, colon)
		t, isParted := p.peek(0), p.at > before
		// Outside brackets there may follow the * of a printed scale, or another assignment.
		if t.kind == theEnd || t.kind == newline || t.kind == rowEnd || t.kind == closing || p.depth == 0 && row != nil && (t.kind == times || p.assignedAt() > 0) {
			break
		}
		follows := row != nil && row[len(row)-1].isNumber()
		switch isComma := p.tokens[before].text == ","; {
		case follows && !isParted && (t.kind == plus || t.kind == minus) && (!t.isSpaced || p.peek(1).isSpaced):
			p.fail(t, "%q stands between two numbers, and sums are not worked out")
		case follows && !isParted && !t.isSpaced && t.kind == number:
			p.fail(t, "%.40q runs on from the number before it")
		case follows && isComma && !t.isSpaced && t.kind == number:
			bareComma = p.tokens[before]
		case follows && !isComma && (t.kind == number || t.kind == minus):
			bareSpace = t
		}
		next := &argument{startsRow: row == nil}
		if p.depth > 0 && (t.kind == word || t.kind == quoted) && p.peek(1).kind == assignment {
			next.keyword, p.at = t.text, p.at+2
			p.skip(newline)
		}
		next.value = p.product()
		if last := len(row) - 1; last >= 0 && !isParted && row[last].isWord() && next.isWord() {
			row[last].rows[0][0].text += " " + t.text
			continue
		}
		if row = append(row, next); p.depth == 0 && !next.isSingle() {
			break
		}
	}
	if bareComma != nil && bareSpace != nil {
		p.hasDecimalCommas = p.err == nil
		p.fail(bareComma, "%q parts some numbers of this row, but not all")
	}
	return row
}

// joined makes rows of single values as they are laid out, and otherwise a row of each argument.
func joined(arguments []*argument) *value {
	v := &value{}
	isNested := slices.ContainsFunc(arguments, func(a *argument) bool { return !a.isSingle() })
	if isNested && len(arguments) == 1 {
		return arguments[0].value
	}
	for _, a := range arguments {
		if isNested || a.startsRow || v.rows == nil {
			v.rows = append(v.rows, nil)
		}
		v.rows[len(v.rows)-1] = append(v.rows[len(v.rows)-1], a.flat()...)
		if a.keyword != "" {
			v.names = append(v.names, strings.Clone(a.keyword))
		}
	}
	return v
}

// call takes a method's receiver as the first of its arguments.
func (p *parser) call(name *token, arguments []*argument) *value {
	bracket := p.take()
	p.nested(bracket, func() *value {
		arguments = append(arguments, p.arguments(bracket)...)
		return &value{}
	})
	switch function := name.text[strings.LastIndexByte(name.text, '.')+1:]; {
	case arguments == nil:
	case function == "c":
		v := joined(arguments)
		return &value{[][]*token{v.flat()}, v.names}
	case cell.In(function, listFunctions):
		return joined(arguments)
	case cell.In(function, wrappers):
		return p.wrapped(name, arguments)
	case function == "sqrt" && len(arguments) == 1 && len(arguments[0].rows) == 1:
		return arguments[0].mapped(math.Sqrt)
	case cell.In(function, diagonals) && len(arguments) == 1 && isVector(arguments[0].rows) && !arguments[0].isSingle() && len(arguments[0].flat()) <= mostDiagonal:
		entries, v := arguments[0].flat(), &value{names: arguments[0].names}
		for i, entry := range entries {
			v.rows = append(v.rows, slices.Repeat([]*token{{kind: number, line: entry.line}}, len(entries)))
			v.rows[i][i] = entry
		}
		return v
	}
	return p.fail(name, "%.40q is not worked out here; give the numbers that it makes")
}

func isVector[Entry any](rows [][]Entry) bool {
	return len(rows) == 1 || !slices.ContainsFunc(rows, func(row []Entry) bool { return len(row) != 1 })
}

func (p *parser) wrapped(name *token, arguments []*argument) *value {
	data := max(0, slices.IndexFunc(arguments, func(a *argument) bool { return a.keyword == "" || a.keyword == "data" }))
	v := new(*arguments[data].value)
	if v.isSingle() && v.rows[0][0].kind == quoted {
		// NumPy's matrix takes MATLAB's notation as a string.
		inner := parser{tokens: tokensOf("["+v.rows[0][0].text+"]", cell.Point), depth: p.depth + 1}
		if v = inner.primary(); inner.err != nil {
			return p.fail(name, "the text in %.40q is not a matrix")
		}
	}
	entries := v.flat()
	for at, a := range arguments {
		if at == data || a.keyword != "" && !cell.In(a.keyword, "nrow|ncol|nr|nc|shape|newshape|dim|dimnames|index|columns|nm") {
			continue
		}
		for _, row := range a.rows {
			if len(row) > 1 && row[0].kind == quoted {
				v.names = wordsOf(row)
			}
		}
		for _, size := range a.flat() {
			n := int(size.value)
			switch {
			case size.kind != number || n <= 1 || n == len(entries):
			case n > len(entries) || n*n != len(entries):
				return p.fail(name, fmt.Sprintf("%%.40q has %d numbers, which make no square of %d rows", len(entries), n))
			default:
				v.rows = make([][]*token, n)
				for i := range n {
					v.rows[i] = entries[i*n : (i+1)*n]
				}
			}
		}
	}
	return v
}
