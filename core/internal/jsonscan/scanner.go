// Package jsonscan reads JSON whose shape the caller knows, in one pass and
// without reflection. Unlike encoding/json it refuses duplicate keys, knows the
// path of a bad value, and needs no memory beyond the values that it returns.
// It never descends further than its caller does, so deep nesting costs nothing.
package jsonscan

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Error is the first fault in a document.
type Error struct {
	// Path is where it is, such as "sigma[2][0]", or empty at the top.
	Path   string
	Reason string
}

// Scanner walks one document. The first fault sticks: later reads return zero
// values and loops end, so the caller checks once, with [Scanner.Finish].
type Scanner struct {
	// MostNumbers caps what [Scanner.Numbers] reads in all, and LongestArray what it reads at once.
	MostNumbers, LongestArray int

	numbers int
	data    []byte
	offset  int
	path    []step
	fault   *Error
	scratch []float64
}

// step is an object's key or, if index is not negative, an array's element.
type step struct {
	key   string
	index int
}

// New starts at the beginning of data, after any byte order mark.
func New(data []byte) *Scanner {
	return &Scanner{MostNumbers: math.MaxInt, LongestArray: math.MaxInt, data: bytes.TrimPrefix(data, []byte("\uFEFF"))}
}

// Finish checks that nothing follows the document and returns the first fault, or nil.
func (s *Scanner) Finish() *Error {
	s.Peek()
	if s.offset < len(s.data) {
		s.failSyntax("the end of the file")
	}
	return s.fault
}

// Fail records a fault in the value that is being read.
func (s *Scanner) Fail(format string, args ...any) {
	if s.fault != nil {
		return
	}
	s.fault = &Error{Path: s.Path(), Reason: fmt.Sprintf(format, args...)}
	s.offset = len(s.data)
}

// Peek returns the first byte of the next token, or 0 at the end.
func (s *Scanner) Peek() byte {
	for ; s.offset < len(s.data); s.offset++ {
		if c := s.data[s.offset]; c != ' ' && c != '\n' && c != '\r' && c != '\t' {
			return c
		}
	}
	return 0
}

// Null reads a null if one comes next.
func (s *Scanner) Null() bool {
	if s.Peek() != 'n' || !s.startsWith("null") {
		return false
	}
	s.offset += len("null")
	return true
}

// Object calls member, which must read the value, for each key of an object.
func (s *Scanner) Object(member func(key string)) {
	var seen []string
	for more := s.open('{', '}', "an object"); more; more = s.next('}') {
		if s.Peek() != '"' {
			s.failSyntax("a field name in double quotes")
		}
		key := s.Text()
		s.path = append(s.path, step{key: key, index: -1})
		if slices.Contains(seen, key) {
			s.Fail("appears twice")
		}
		seen = append(seen, key)
		if !s.take(':') {
			s.failSyntax(`":"`)
		}
		member(key)
		s.path = s.path[:len(s.path)-1]
	}
}

// Array calls element, which must read the value, for each element of an array.
func (s *Scanner) Array(element func()) {
	depth := len(s.path)
	more := s.open('[', ']', "an array")
	s.path = append(s.path, step{})
	for ; more; more = s.next(']') {
		element()
		s.path[depth].index++
	}
	s.path = s.path[:depth]
}

// CountAhead counts the entries of the array of numbers that comes next, with those
// of the arrays in it. It reads nothing, so a caller can refuse before it allocates.
func (s *Scanner) CountAhead() int {
	if s.Peek() != '[' {
		return 0
	}
	entries, depth := 1, 0
	for _, c := range s.data[s.offset:] {
		switch c {
		case ',':
			entries++
		case '[':
			depth++
		case ']':
			depth--
		}
		if depth == 0 || c == '"' {
			break
		}
	}
	return entries
}

// Text reads a string.
func (s *Scanner) Text() string {
	if s.Peek() != '"' {
		s.FailType("a string")
		return ""
	}
	end := s.offset + 1
	for ; end < len(s.data) && s.data[end] != '"'; end++ {
		if s.data[end] == '\\' {
			end++
		}
	}
	text, ok := unescape(string(s.data[s.offset+1 : min(end, len(s.data))]))
	if !ok || end >= len(s.data) {
		s.Fail("%s: the string is not closed, has a bad escape or is not UTF-8", s.position())
		return ""
	}
	s.offset = end + 1
	return text
}

// FailType records that the next value is not the wanted kind, such as "a number".
func (s *Scanner) FailType(wanted string) {
	var found string
	switch c := s.Peek(); {
	case c == '"':
		found = "a string"
	case c == '[':
		found = "an array"
	case c == '{':
		found = "an object"
	case s.startsWith("null"):
		found = "null"
	case s.startsWith("true"), s.startsWith("false"):
		found = "true or false"
	case s.startsWith("NaN"):
		found = "NaN"
	case s.startsWith("Infinity"), s.startsWith("-Infinity"):
		found = "Infinity (an absent bound is written null)"
	case c == '-' || isDigit(c):
		found = "a number"
	default:
		s.failSyntax(wanted)
		return
	}
	s.Fail("must be %s, not %s", wanted, found)
}

// open reads an opening bracket and reports whether an entry follows.
func (s *Scanner) open(opening, closing byte, kind string) bool {
	if !s.take(opening) {
		s.FailType(kind)
		return false
	}
	return !s.take(closing)
}

// next reads what follows an entry and reports whether another comes.
func (s *Scanner) next(closing byte) bool {
	if s.take(',') {
		return true
	}
	if !s.take(closing) {
		s.failSyntax(`"," or "` + string(closing) + `"`)
	}
	return false
}

func (s *Scanner) take(token byte) bool {
	if s.Peek() != token {
		return false
	}
	s.offset++
	return true
}

func (s *Scanner) startsWith(word string) bool {
	return bytes.HasPrefix(s.data[s.offset:], []byte(word))
}

func (s *Scanner) failSyntax(wanted string) {
	if s.fault != nil {
		return
	}
	found := "the end of the file"
	if c, size := utf8.DecodeRune(s.data[s.offset:]); size > 0 {
		found = strconv.Quote(string(c))
	}
	s.Fail("%s: expected %s, found %s", s.position(), wanted, found)
}

func (s *Scanner) position() string {
	before := s.data[:s.offset]
	line := before[bytes.LastIndexByte(before, '\n')+1:]
	return fmt.Sprintf("line %d, column %d", bytes.Count(before, []byte("\n"))+1, utf8.RuneCount(line)+1)
}

// Path is where the scanner is, in the form of [Error.Path].
func (s *Scanner) Path() string {
	var path strings.Builder
	for _, step := range s.path {
		if step.index >= 0 {
			path.WriteString("[" + strconv.Itoa(step.index) + "]")
		} else {
			path.WriteString("." + step.key)
		}
	}
	return strings.TrimPrefix(path.String(), ".")
}
