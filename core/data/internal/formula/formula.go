// Package formula reads a linear rule as a person writes it, such as 2A + C + 3D <= 1.
//
//	rule    = sum comparison sum [comparison sum]
//	sum     = product {("+" | "-") product}
//	product = factor {["*" | "/"] factor}
//	factor  = {"+" | "-"} (number ["%"] | name | quoted name | "(" sum ")")
package formula

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"dashqp/core/internal/linalg"
	"dashqp/internal/message"
)

const (
	longestRule = 20_000
	// longestName is the length in bytes past which a name must be in quotes.
	longestName = 200
	mostNesting = 20
	// shortestCode is the fewest digits that are taken for an item's name, as 7203 is, and not for a number.
	shortestCode = 3
)

// Names say what the words of a rule stand for.
type Names struct {
	Items int
	// Example is a name to show in an error.
	Example string
	Find    func(name string) (Meant, error)
}

// Meant is the items whose sum a name stands for. They are nil if it is not known.
type Meant struct {
	Items []int
	// IsExact says that the case fits too, and IsAmbiguous that the Items are rivals.
	IsExact, IsAmbiguous bool
	// IsNumbering says that the name is only the item's place, so that it needs quotes to differ from a number.
	IsNumbering bool
}

// Row requires Min ≤ Weights·x ≤ Max. A nil side is open.
type Row struct {
	Weights  []float64
	Min, Max *float64
}

// affine is weights·x + constant. A number has no weights.
type affine struct {
	weights  []float64
	constant float64
}

func (a affine) times(factor float64) affine {
	linalg.Scale(factor, a.weights)
	return affine{a.weights, factor * a.constant}
}

func (a affine) plus(factor float64, b affine) affine {
	if b.weights != nil {
		if a.weights == nil {
			a.weights = make([]float64, len(b.weights))
		}
		linalg.Axpy(factor, b.weights, a.weights)
	}
	return affine{a.weights, a.constant + factor*b.constant}
}

type parser struct {
	Names
	field, text string
	// next is the token in hand, and end is where the one before it ended.
	next       *token
	end, depth int
	// err is the first fault. After it every token is the end.
	err error
}

// Parse reads one rule. An error has the field, and the start and end of the word at fault in
// its arguments, as offsets in UTF-16.
func Parse(field, text string, names Names) (Row, error) {
	p := parser{Names: names, field: field, text: text, next: &token{}}
	if len(text) > longestRule {
		p.fail(message.TooLarge, 0, 0, "a rule may have at most "+strconv.Itoa(longestRule)+" characters")
	}
	p.advance()
	row := p.rule()
	for _, number := range slices.Concat(row.Weights, valuesOf(row.Min, row.Max)) {
		if math.IsInf(number, 0) || math.IsNaN(number) {
			p.fail(message.OutOfRange, 0, len(text), "the rule's numbers are too large")
		}
	}
	return row, p.err
}

func valuesOf(sides ...*float64) (values []float64) {
	for _, side := range sides {
		if side != nil {
			values = append(values, *side)
		}
	}
	return values
}

// fail puts the words from start to end, in quotes, in place of any … in the reason.
func (p *parser) fail(kind message.Kind, start, end int, reason string) {
	p.next = &token{kind: theEnd, start: len(p.text), end: len(p.text)}
	if p.err == nil {
		p.err = kind.RefuseAt(p.field, p.text, start, end, strings.Replace(reason, "…", quoted(p.text[start:end]), 1))
	}
}

func (p *parser) rule() (row Row) {
	if p.next.kind == theEnd {
		p.fail(message.Missing, 0, len(p.text), "the rule is empty; write one such as "+p.Example+" <= 0.3")
	}
	left := p.sum()
	first := p.comparison().kind
	right := p.sum()
	if p.next.kind == theEnd {
		if left.weights == nil {
			left, right, first = right, left, first.reversed()
		}
		left = left.plus(-1, right)
		row.bound(first, -left.constant)
		return p.over(row, left)
	}
	second := p.comparison()
	last := p.sum()
	switch {
	case p.next.kind != theEnd:
		p.fail(message.Malformed, p.next.start, p.next.end, "… is one too many: a rule has one comparison, or two round a sum")
	case second.kind != first || first == equal:
		p.fail(message.Malformed, second.start, second.end, "… cannot follow the first comparison: both must be <=, or both >=")
	case left.weights != nil || last.weights != nil:
		p.fail(message.Malformed, second.start, second.end, "with a second …, the items must all stand in the middle; write two rules instead")
	}
	row.bound(first.reversed(), left.constant-right.constant)
	row.bound(second.kind, last.constant-right.constant)
	if p.err == nil && *row.Min > *row.Max {
		p.fail(message.OutOfRange, 0, len(p.text), "the rule's floor is above its cap")
	}
	return p.over(row, right)
}

func (r *Row) bound(by kind, value float64) {
	value += 0 // This turns −0 into 0.
	if by != atMost {
		r.Min = new(value)
	}
	if by != atLeast {
		r.Max = new(value)
	}
}

func (p *parser) over(row Row, sum affine) Row {
	row.Weights = sum.weights
	if sum.weights == nil {
		p.fail(message.Missing, 0, len(p.text), "the rule names no item, such as "+quoted(p.Example))
	} else if linalg.Support(sum.weights) == nil {
		p.fail(message.Unsuitable, 0, len(p.text), "the rule's items cancel out")
	}
	return row
}

func (p *parser) comparison() *token {
	t := p.next
	switch t.kind {
	case atMost, atLeast, equal:
		p.advance()
	case theEnd:
		p.fail(message.Missing, t.start, t.end, "the rule needs <=, >= or =, and then a limit")
	default:
		p.fail(message.Malformed, t.start, t.end, "… closes no bracket")
	}
	return t
}

func (p *parser) sum() (total affine) {
	for terms := 1; ; terms++ {
		first := p.next
		if first.kind == plus || first.kind == minus {
			first = p.scan(first.end)
		}
		total = total.plus(1, p.product())
		isLast := p.next.kind != plus && p.next.kind != minus
		if first.isAlsoName && first.end == p.end && (terms > 1 || !isLast) {
			p.fail(message.Ambiguous, first.start, first.end, "… is a number and also an item; put the item in quotes, or write the number with a decimal point")
		}
		if isLast {
			return total
		}
	}
}

func (p *parser) product() affine {
	value := p.factor()
	for {
		operator := p.next
		switch operator.kind {
		case times, over:
			p.advance()
		case name, opening:
		case number:
			p.fail(message.Malformed, operator.start, operator.end, "… needs +, -, * or a comparison before it")
			return value
		default:
			return value
		}
		start := p.next.start
		switch other := p.factor(); {
		case p.err != nil:
		case other.weights != nil && operator.kind == over:
			p.fail(message.Unsuitable, start, p.end, "dividing by … is not linear; multiply both sides by it instead")
		case other.weights != nil && value.weights != nil:
			p.fail(message.Unsuitable, start, p.end, "… needs + or - before it, since a product of items is not linear")
		case other.weights != nil:
			value = other.times(value.constant)
		case operator.kind != over:
			value = value.times(other.constant)
		case other.constant == 0:
			p.fail(message.OutOfRange, start, p.end, "cannot divide by …")
		case value.weights == nil:
			value.constant /= other.constant
		default:
			value = value.times(1 / other.constant)
		}
	}
}

func (p *parser) factor() (value affine) {
	sign := 1.0
	for ; p.next.kind == plus || p.next.kind == minus; p.advance() {
		if p.next.kind == minus {
			sign = -sign
		}
	}
	t := p.next
	switch t.kind {
	case number:
		value.constant = t.value
	case name:
		value.weights = make([]float64, p.Items)
		for _, item := range t.items {
			value.weights[item] = 1
		}
	case opening:
		p.depth++
		if p.depth > mostNesting {
			p.fail(message.TooLarge, t.start, t.end, "the rule has too many brackets inside each other")
		}
		p.advance()
		value = p.sum()
		p.depth--
		if p.next.kind != closing {
			p.fail(message.Malformed, t.start, t.end, "… is not closed")
		}
	case theEnd:
		p.fail(message.Missing, t.start, t.end, "the rule ends where it needs a number or an item")
	default:
		p.fail(message.Malformed, t.start, t.end, "… stands where the rule needs a number or an item")
	}
	p.advance()
	return value.times(sign)
}

func (p *parser) advance() {
	p.end = p.next.end
	if t := p.scan(p.end); p.err == nil {
		p.next = t
	}
}
