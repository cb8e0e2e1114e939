package formula

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"dashqp/internal/message"
)

type kind byte

const (
	theEnd kind = iota
	atMost
	atLeast
	equal
	plus
	minus
	times
	over
	opening
	closing
	number
	name
)

// spellings list a sign before any that it starts with. A strict inequality has no best point, so < is ≤.
var spellings = [...]string{
	atMost: `<= =< ≤ ≦ ⩽ \leq \le <`, atLeast: `>= => ≥ ≧ ⩾ \geq \ge >`, equal: "== =",
	plus: "+", minus: "- − –", times: `* × · ⋅ \cdot \times`, over: "/ ÷", opening: "(", closing: ")",
}

// closingQuotes go by the opening one.
var closingQuotes = map[rune]string{'"': `"`, '\'': "'", '`': "`", '“': "”", '‘': "’", '„': "“"}

type token struct {
	kind       kind
	start, end int
	value      float64
	items      []int
	// isAlsoName marks a number that is spelled as an item is.
	isAlsoName bool
}

func (k kind) reversed() kind {
	if k == atMost || k == atLeast {
		return atMost + atLeast - k
	}
	return k
}

func quoted(word string) string { return fmt.Sprintf("%.40q", word) }

func isWordy(c rune) bool {
	return unicode.IsLetter(c) || unicode.IsNumber(c) || unicode.IsMark(c) || c == '_'
}

func (p *parser) isWordyAt(at int) bool {
	c, _ := utf8.DecodeRuneInString(p.text[at:])
	return isWordy(c)
}

// scan reads the token from at on: the longest of a name, a number and a sign.
func (p *parser) scan(at int) *token {
	rest := strings.TrimLeftFunc(p.text[at:], unicode.IsSpace)
	at = len(p.text) - len(rest)
	if rest == "" {
		return &token{kind: theEnd, start: at, end: at}
	}
	end, meant := p.longestName(at)
	other := p.scanNumber(at)
	if other.end == at {
		other = scanSign(rest, at)
	}
	isRival := end == other.end && other.kind == number && !meant.IsNumbering
	if end > other.end || isRival && end-at >= shortestCode && !strings.Contains(p.text[at:end], ".") {
		return p.nameToken(at, end, meant)
	}
	if other.isAlsoName = isRival; other.end > at {
		return other
	}
	first, size := utf8.DecodeRuneInString(rest)
	if quote := closingQuotes[first]; quote != "" {
		inside, _, isClosed := strings.Cut(rest[size:], quote)
		if !isClosed {
			p.fail(message.Malformed, at, len(p.text), "the quote before "+quoted(inside)+" is not closed")
			return p.next
		}
		return p.nameToken(at, at+size+len(inside)+len(quote), p.find(inside))
	}
	return p.refuse(at, first, size)
}

func (p *parser) refuse(at int, first rune, size int) *token {
	switch {
	case isWordy(first):
		word := strings.TrimLeftFunc(p.text[at:], func(c rune) bool { return isWordy(c) || c == '.' })
		return p.nameToken(at, len(p.text)-len(word), Meant{})
	case first == ',' || first == ';':
		p.fail(message.Malformed, at, at+size, "… has no place in a rule: write decimals with a point, and each rule by itself")
	default:
		p.fail(message.Malformed, at, at+size, "… has no place in a linear rule")
	}
	return p.next
}

func (p *parser) nameToken(start, end int, meant Meant) *token {
	switch {
	case meant.Items == nil:
		p.fail(message.UnknownName, start, end, "… is not among the items, such as "+quoted(p.Example))
	case meant.IsAmbiguous:
		p.fail(message.Ambiguous, start, end, "… is the name of "+strconv.Itoa(len(meant.Items))+" items")
	}
	return &token{kind: name, start: start, end: end, items: meant.Items}
}

func (p *parser) find(name string) Meant {
	meant, err := p.Find(name)
	if p.err == nil && err != nil {
		p.err = err
		p.fail(message.UnknownName, 0, 0, "")
	}
	return meant
}

// longestName finds the longest known name that starts here and cuts no word in two. Its end is start if there is none.
func (p *parser) longestName(start int) (end int, meant Meant) {
	for end = min(len(p.text), start+longestName); end > start; end-- {
		last, _ := utf8.DecodeLastRuneInString(p.text[start:end])
		if last == utf8.RuneError || unicode.IsSpace(last) || isWordy(last) && p.isWordyAt(end) {
			continue
		}
		if meant = p.find(p.text[start:end]); meant.Items != nil {
			break
		}
	}
	return end, meant
}

func scanSign(rest string, at int) *token {
	for k, all := range spellings {
		for _, spelling := range strings.Fields(all) {
			if strings.HasPrefix(rest, spelling) {
				return &token{kind: kind(k), start: at, end: at + len(spelling)}
			}
		}
	}
	return &token{start: at, end: at}
}

func (p *parser) skip(at int, set string) int {
	return len(p.text) - len(strings.TrimLeft(p.text[at:], set))
}

// scanNumber ends where it starts if there is no number.
func (p *parser) scanNumber(at int) *token {
	t := &token{kind: number, start: at, end: p.skip(at, "0123456789.")}
	if strings.Trim(p.text[at:t.end], ".") == "" {
		return &token{start: at, end: at}
	}
	t.end = p.endOfExponent(t.end)
	value, err := strconv.ParseFloat(p.text[at:t.end], 64)
	if err != nil {
		p.fail(message.Malformed, at, t.end, "… is not a number")
	}
	t.value = value
	if after := p.skip(t.end, " \u00A0\u202F"); strings.HasPrefix(p.text[after:], "%") {
		t.value, t.end = value/100, after+1
	}
	return t
}

// endOfExponent is at if no exponent starts there. Beside an item named E, 2E+3A has none, and 1e-3 has one.
func (p *parser) endOfExponent(at int) int {
	digits := at + 1
	if digits >= len(p.text) || p.text[at] != 'e' && p.text[at] != 'E' {
		return at
	}
	if p.text[digits] == '+' || p.text[digits] == '-' {
		digits++
	}
	end := p.skip(digits, "0123456789")
	if end == digits {
		return at
	}
	_, rival := p.longestName(at)
	goesOn := p.isWordyAt(end) || p.skip(end, ".*") > end
	switch {
	case rival.Items == nil || !rival.IsExact && !goesOn:
		return end
	case !rival.IsExact || !goesOn && digits > at+1:
		p.fail(message.Ambiguous, at, end, "… may be an exponent or an item; put spaces round the item, or write the number out")
	}
	return at
}
