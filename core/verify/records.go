package verify

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"dashqp/internal/message"
)

// longestLine leaves room for a point with every item, each in full precision.
const longestLine = 1 << 20

// records reads a certificate, which has one record on each line.
type records struct {
	rest []byte
	line int
}

// next returns a record's words. There is at least one.
func (r *records) next() []string {
	r.line++
	line, rest, isEnded := bytes.Cut(r.rest, []byte("\n"))
	require(len(line) <= longestLine, fault{kind: message.TooLarge, reason: "is over 1 MB long"})
	words := strings.Fields(string(line))
	// Only a leaf can be the last record, and so go without a line's end.
	require(len(words) > 0 && (isEnded || words[0] == "leaf"), malformed("should hold a whole record, so the file may have been cut short"))
	r.rest = rest
	return words
}

func (r *records) isAtEnd() bool {
	r.line++
	return len(bytes.TrimSpace(r.rest)) == 0
}

func (r *records) readHeader() {
	r.rest = bytes.TrimPrefix(r.rest, []byte("\uFEFF"))
	require(bytes.HasPrefix(r.rest, []byte("dashqp-certificate ")), fault{message.Malformed, "certificate", `does not begin with "dashqp-certificate", so it is another kind of file or has lost its first line`})
	require(strings.Join(r.next()[1:], " ") == "1", malformed("has a version other than 1, which is the only one that this release reads"))
}

func parseInteger(word string) int64 {
	v, err := strconv.ParseInt(word, 10, 64)
	require(err == nil, malformed("has a word where a whole number of at most 64 bits should be"))
	return v
}

func parseIndex(word string, length int) int {
	i := parseInteger(word)
	require(i >= 0 && i < int64(length), flaw("names an item, a row or a count that the problem does not have"))
	return int(i)
}

func parseNumber(word string) *number {
	v, err := strconv.ParseFloat(word, 64)
	require(err == nil && math.Abs(v) <= math.MaxFloat64, malformed("has a word where a finite number should be"))
	return exact(v)
}

// parseVectors reads sparse vectors of the given lengths. Each is a run of index:value,
// and a bar ends it. Those that are missing at the end are 0.
func parseVectors(words []string, lengths ...int) [][]term {
	vectors, at := make([][]term, len(lengths)), 0
	for _, word := range words {
		if word == "|" {
			at++
			require(at < len(lengths), malformed("has too many bars"))
			continue
		}
		index, value, _ := strings.Cut(word, ":")
		entry, before := term{parseIndex(index, lengths[at]), parseNumber(value)}, vectors[at]
		require(len(before) == 0 || before[len(before)-1].index < entry.index, malformed("has indices that do not rise"))
		vectors[at] = append(before, entry)
	}
	return vectors
}

// signs is a set of the signs that a weight may have.
type signs uint8

const (
	isZero signs = 1 << iota
	isLong
	isShort
	notZero = isLong | isShort
)

var signsByName = map[string]signs{"0": isZero, "+": isLong, "-": isShort, "+-": notZero}

func parseSigns(word string) signs {
	set := signsByName[word]
	require(set != 0, malformed("has a word where 0, +, - or +- should be"))
	return set
}
