package orlib

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
)

// lineReader reads lines of numbers, and skips blank lines.
type lineReader struct {
	rest []byte
	// line is the number of the last line read, from 1.
	line int
}

// next returns the next line that is not blank, or nil at the end.
func (r *lineReader) next() []byte {
	for len(r.rest) > 0 {
		end := bytes.IndexAny(r.rest, "\r\n")
		if end < 0 {
			end = len(r.rest)
		}
		line := r.rest[:end]
		r.rest = bytes.TrimPrefix(bytes.TrimPrefix(r.rest[end:], []byte("\r")), []byte("\n"))
		r.line++
		line = bytes.TrimSpace(line)
		if len(line) > 0 {
			return line
		}
	}
	return nil
}

// remaining counts the lines that next would still return.
func (r *lineReader) remaining() (count int) {
	for ahead := *r; ahead.next() != nil; {
		count++
	}
	return count
}

// numbers reads a line of exactly count numbers; meaning says what they are.
func (r *lineReader) numbers(count int, meaning string) ([]float64, error) {
	line := r.next()
	if line == nil {
		return nil, r.errorf("the file ends here; expected %s", meaning)
	}
	fields := bytes.Fields(line)
	if len(fields) != count {
		return nil, r.errorf("expected %s, found %.40q", meaning, line)
	}
	values := make([]float64, count)
	for i, field := range fields {
		var err error
		values[i], err = r.number(field)
		if err != nil {
			return nil, err
		}
	}
	return values, nil
}

func (r *lineReader) number(field []byte) (float64, error) {
	value, err := strconv.ParseFloat(string(field), 64)
	if err != nil || !(math.Abs(value) < maxMagnitude) {
		return 0, r.errorf("%.40q is not a number", field)
	}
	return value, nil
}

// count reads a line that holds only a count.
func (r *lineReader) count() (int, bool) {
	count, err := strconv.ParseUint(string(r.next()), 10, 31)
	return int(count), err == nil
}

func (r *lineReader) errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %s", r.line, fmt.Sprintf(format, args...))
}
