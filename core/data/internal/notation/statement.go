package notation

import (
	"math"
	"slices"
	"strings"
)

// mostNameTokens is the longest that the left side of an assignment can be.
const mostNameTokens = 16

// printTolerance is the relative error of a number as a console prints it.
const printTolerance = 1e-4

// A block is one value of the text: a formula, or lines of numbers as a program prints them.
type block struct {
	value
	// name is what it is assigned to, or the line of words above it.
	name string
	line int
	// header is that line word by word, which may name the columns.
	header []string
	// scale is a factor that is printed above the numbers, or 0.
	scale float64
	// isProgram says that its notation is no table's. isContinued says that it has more columns of the block before it.
	isProgram, isPrinted, isContinued bool
	// isUsed says that a later value was made from it, or took its name.
	isUsed bool
}

// echoes reports whether b is what a console printed in answer to the assignment before it.
func (b *block) echoes(before *block) bool {
	return b.name == "" && before.name != "" && !before.isPrinted && slices.EqualFunc(b.flat(), before.flat(), func(printed, typed *token) bool {
		return math.Abs(printed.value-typed.value) <= printTolerance*math.Abs(typed.value)
	})
}

// statements cuts a text into blocks.
type statements struct {
	parser
	blocks []*block
	// next is the block that the coming rows of numbers join, and variable is the name to store it by.
	next     *block
	variable string
}

func (s *statements) read() {
	s.next = &block{}
	for s.peek(0).kind != theEnd {
		switch t := s.peek(0); {
		case t.kind == newline:
			s.take()
			if s.peek(0).kind == newline {
				s.endBlock()
			}
		case t.kind == rowEnd || t.kind == comma:
			s.take()
		case t.kind == heading || t.kind == moreColumns:
			s.take()
			s.endBlock()
			s.next.isProgram, s.next.isContinued = true, t.kind == moreColumns
		case s.assignedAt() > 0:
			s.assign()
		case !s.readWords():
			s.readRow()
		}
	}
	s.endBlock()
}

// endBlock leaves a block that has no rows yet open, with what has been said of it.
func (s *statements) endBlock() {
	if s.next.rows == nil {
		return
	}
	if last := len(s.blocks) - 1; last >= 0 && s.next.echoes(s.blocks[last]) {
		s.next.isUsed = true
	}
	if earlier := s.variables[s.variable]; earlier != nil {
		earlier.isUsed = true
	}
	if s.variable != "" && s.variable != "ans" {
		s.variables[s.variable] = s.next
	}
	s.blocks, s.next, s.variable = append(s.blocks, s.next), &block{}, ""
}

// assignedAt counts the tokens of a name that is followed by =, or by a colon and no bare number. It is 0 if there is none.
func (p *parser) assignedAt() int {
	depth := 0
	for ahead := 0; ahead < mostNameTokens && p.peek(0).kind == word; ahead++ {
		switch t, next := p.peek(ahead), p.peek(ahead+1); t.kind {
		case opening:
			depth++
		case closing:
			depth--
		case assignment, colon:
			if depth == 0 && (t.kind == assignment || next.kind == newline || next.kind == opening || next.kind == word) {
				return ahead
			}
		case word:
		case number, comma:
			if depth == 0 && t.text != "&" {
				return 0
			}
		default:
			return 0
		}
	}
	return 0
}

func (s *statements) assign() {
	s.endBlock()
	var words []string
	first, isInside := s.peek(0), false
	for range s.assignedAt() {
		t := s.take()
		if t.kind == word && !isInside {
			words, s.variable = append(words, t.text), t.text
		}
		if isInside = isInside || t.kind == opening; t.kind == number && s.variables[s.variable] != nil {
			s.fail(first, "an entry of %.40q is changed here; give the matrix as it ends up")
		}
	}
	s.next = &block{name: strings.Join(words, " "), isProgram: s.take().kind == assignment}
	if t := s.peek(0); t.kind == newline || s.assignedAt() > 0 {
		return
	}
	s.inFormula = true
	s.readRow()
	if s.inFormula = false; s.next.isSingle() || s.next.words() != nil {
		s.endBlock()
	}
}

// readWords takes a line that has no number, and opens nothing that goes on in the next.
func (s *statements) readWords() bool {
	var words []string
	ahead, depth, isParted, isCommand := 0, 0, false, false
	for ; s.peek(ahead).kind != newline && s.peek(ahead).kind != rowEnd && s.peek(ahead).kind != theEnd; ahead++ {
		switch t := s.peek(ahead); {
		case t.kind == number || t.kind == elision || t.kind == assignment && depth == 0 || t.kind == quoted && depth > 0 && strings.Contains(t.text, ";"):
			return false
		case t.kind == opening:
			depth, isCommand = depth+1, true
		case t.kind == closing:
			depth--
		case t.kind == comma:
			isParted = true
		case t.kind == word && isParted && s.peek(ahead-1).kind == word:
			words[len(words)-1] += " " + t.text
		case t.kind == word || t.kind == quoted:
			words = append(words, strings.Clone(t.text))
		}
	}
	if depth != 0 {
		return false
	}
	s.at += ahead
	s.endBlock()
	if s.next.header != nil && s.variable == "" {
		s.next.name = strings.Join(s.next.header, " ")
	}
	// A command such as print(mu) may name what follows, but not its columns.
	if s.next.header = words; isCommand {
		s.next.header = []string{strings.Join(words, " ")}
	}
	return true
}

func (s *statements) readRow() {
	first, isFormula := s.peek(0), s.inFormula
	row := s.row()
	if t := s.peek(0); t.kind == closing && (row == nil || row[len(row)-1].isSingle()) {
		s.fail(t, "%.40q closes nothing")
	}
	if row == nil {
		return
	}
	if s.next.rows == nil {
		s.next.line = first.line
	}
	switch last := row[len(row)-1]; {
	case len(row) == 1 && len(last.rows) == 1 && first.kind == opening && !isFormula && !s.next.isPrinted:
		// Each row of a matrix may be in brackets of its own.
		s.next.rows, s.next.isProgram = append(s.next.rows, last.rows...), true
		s.refuseSum()
	case !last.isSingle():
		if !isFormula {
			s.endBlock()
		}
		// Words may lead up to it, as in "mu [1 2]".
		lead := joined(row[:len(row)-1])
		if lead.rows != nil && lead.words() == nil {
			s.fail(first, "%.40q stands before a bracket, but is no factor of it")
		} else if lead.rows != nil {
			s.next.name = strings.Join(lead.words(), " ")
		}
		s.next.value, s.next.line, s.next.isProgram = *last.value, first.line, true
		s.endBlock()
		s.refuseSum()
	case len(row) == 1 && last.isNumber() && s.peek(0).kind == times:
		s.take()
		s.endBlock()
		s.next.scale, s.next.isProgram = last.rows[0][0].value, true
	default:
		s.next.rows, s.next.isPrinted = append(s.next.rows, joined(row).flat()), true
	}
}

// refuseSum keeps the second half of A + B from passing for a value of its own.
func (s *statements) refuseSum() {
	if t := s.peek(0); t.kind == plus || t.kind == minus {
		s.fail(t, "%q follows a matrix, and sums are not worked out")
	}
}

// looksLikeProgram reports whether the text has two numbers just inside a bracket that starts
// a line or a value, or a program's heading. No table of data has either.
func looksLikeProgram(tokens []*token) bool {
	for at, t := range tokens {
		before := &token{kind: newline}
		if at > 0 {
			before = tokens[at-1]
		}
		numbers := 0
		for _, next := range tokens[at:min(at+mostNameTokens/2, len(tokens))] {
			if next.kind == number {
				numbers++
			}
		}
		starts := t.text != "(" && (before.kind == newline || before.kind == assignment || before.kind == opening) || t.text == "(" && isFunction(before.text)
		if t.kind == heading || t.kind == opening && (starts && numbers > 1 || t.text[0] == '\\') {
			return true
		}
	}
	return false
}
