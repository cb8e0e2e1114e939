package verify

import (
	"bytes"
	"encoding/json"
	"math"
	"slices"
	"strings"

	"dashqp/internal/message"
)

// problem is: minimise x'Σx − mu'x + offset. A nil number is an open side.
type problem struct {
	risk
	mu     []*number
	offset *number
	// isFit is set if the objective is a sum of squared residuals, and isTable if the file says that it came from a table.
	isFit, isTable bool

	k                    int
	lower, upper, minBuy []*number
	held, excluded       []bool
	// rows begin with the budget, if there is one.
	rows   []row
	budget *number
	counts []count
	names  []string
}

type row struct {
	weights  []*number
	min, max *number
}

// count limits how many of its items have a weight that is not 0.
type count struct {
	has      []bool
	min, max int
}

// value is a part of the problem file. Its text is nil if it is absent or null.
type value struct {
	path string
	text json.RawMessage
}

func (v value) fault(reason string) fault { return fault{message.Malformed, v.path, reason} }

func (v value) decode(into any) {
	require(json.Unmarshal(v.text, into) == nil, v.fault("is missing, or is of the wrong type"))
}

func newValue(path string, text json.RawMessage) value {
	if string(text) == "null" {
		text = nil
	}
	return value{path, text}
}

// fields reads an object that may have only the known fields, so that no rule can go unheeded.
// It goes by tokens, since Unmarshal would let a repeated field pass.
func (v value) fields(prefix, known string) map[string]value {
	v.decode(&struct{}{})
	fields, seen := map[string]value{}, map[string]bool{}
	for name := range strings.FieldsSeq(known) {
		fields[name] = value{path: prefix + name}
	}
	decoder := json.NewDecoder(bytes.NewReader(v.text))
	for _, _ = decoder.Token(); decoder.More(); { // The text is known to be a valid object.
		key, _ := decoder.Token()
		name, text := key.(string), json.RawMessage{}
		_ = decoder.Decode(&text)
		_, isKnown := fields[name]
		field := newValue(prefix+name, text)
		require(isKnown || field.text == nil, fault{message.NotApplicable, field.path, "is not a field that a certificate can cover"})
		require(!seen[name], field.fault("is given twice"))
		fields[name], seen[name] = field, true
	}
	return fields
}

// list is empty if the value is absent.
func (v value) list() (list []value) {
	var texts []json.RawMessage
	if v.text != nil {
		v.decode(&texts)
	}
	for _, text := range texts {
		list = append(list, newValue(v.path, text))
	}
	return list
}

// number is the float64 that the decimal reads as, if there is one.
func (v value) number(otherwise *number) *number {
	if v.text == nil {
		return otherwise
	}
	var read float64
	v.decode(&read)
	return exact(read)
}

// integer saturates, since a huge k means no limit.
func (v value) integer(otherwise int) int {
	read := v.number(exact(float64(otherwise))).below()
	require(read == math.Trunc(read), v.fault("must be a whole number"))
	return int(min(max(read, -1), mostItems+1))
}

// numbers reads n numbers, in which null stands for the given one.
func (v value) numbers(n int, null *number) []*number {
	var read []*float64
	v.decode(&read)
	require(len(read) == n, fault{message.WrongLength, v.path, "has the wrong length"})
	numbers := slices.Repeat([]*number{null}, n)
	for i, entry := range read {
		if entry != nil {
			numbers[i] = exact(*entry)
		}
	}
	return numbers
}

func (v value) vector(n int) []*number {
	numbers := v.numbers(n, nil)
	require(!slices.Contains(numbers, nil), v.fault("has a null among its numbers"))
	return numbers
}

// perItem reads one number for all items or one for each. None may have the forbidden sign.
func (v value) perItem(n int, absent *number, forbidden int) []*number {
	var numbers []*number
	if bytes.HasPrefix(v.text, []byte("[")) {
		numbers = v.numbers(n, absent)
	} else {
		numbers = slices.Repeat([]*number{v.number(absent)}, n)
	}
	for _, entry := range numbers {
		require(entry == nil || entry.sign() != forbidden, fault{message.OutOfRange, v.path, "is on the wrong side of 0"})
	}
	return numbers
}

// matrix reads n rows. A width of −1 is that of the first row.
func (c *checker) matrix(v value, n, width int) (matrix [][]*number) {
	rows := v.list()
	require(len(rows) == n, fault{message.WrongLength, v.path, "must have a row for each item"})
	if width < 0 {
		width = len(rows[0].list())
	}
	for _, row := range rows {
		matrix = append(matrix, row.vector(width))
		c.spend(8 * width)
	}
	return matrix
}

// items reads a list of names and indices as a set.
func (c *checker) items(v value) []bool {
	has := make([]bool, len(c.mu))
	for _, entry := range v.list() {
		var j int
		if bytes.HasPrefix(entry.text, []byte(`"`)) {
			var name string
			entry.decode(&name)
			j = slices.Index(c.names, name)
			require(!slices.Contains(c.names[j+1:], name), fault{message.Ambiguous, v.path, "has a name that several items share"})
		} else {
			j = entry.integer(-1)
		}
		require(j >= 0 && j < len(has), fault{message.UnknownName, v.path, "has an item that the problem does not have"})
		has[j] = true
		c.spend(1 + len(c.names)/8)
	}
	return has
}

func (c *checker) readProblem(text []byte) {
	text = bytes.TrimPrefix(text, []byte("\uFEFF"))
	require(json.Valid(text), fault{message.Malformed, "problem", "is not valid JSON, so the file may have been cut short"})
	// current means nothing without a rule on trading, and regression only leads back to a table.
	file := value{"problem", text}.fields("", "$schema version names sigma factors mu offset observations regression "+
		"k lower upper min_buy budget constraints hold exclude counts current trade_cost")
	require(file["version"].integer(1) == 1, file["version"].fault("must be 1"))
	n := len(file["mu"].list())
	require(n > 0 && n <= mostItems, fault{message.OutOfRange, "mu", "must have from 1 to 20,000 numbers"})
	c.mu, c.offset, c.isTable = file["mu"].vector(n), file["offset"].number(zero), file["regression"].text != nil
	for _, cost := range file["trade_cost"].perItem(n, zero, -1) {
		require(cost.sign() == 0, fault{message.NotApplicable, "trade_cost", "is not a field that a certificate can cover"})
	}
	if file["names"].text != nil {
		file["names"].decode(&c.names)
	}
	c.readLimits(file, n)
	c.readRisk(file, n)
}

func (c *checker) readLimits(file map[string]value, n int) {
	c.k = file["k"].integer(0)
	require(c.k > 0, fault{message.OutOfRange, "k", "must be at least 1"})
	c.lower, c.upper, c.minBuy = file["lower"].perItem(n, nil, 1), file["upper"].perItem(n, nil, -1), file["min_buy"].perItem(n, zero, -1)
	c.held, c.excluded = c.items(file["hold"]), c.items(file["exclude"])
	if c.budget = file["budget"].number(nil); c.budget != nil {
		c.rows = []row{{slices.Repeat([]*number{one}, n), c.budget, c.budget}}
	}
	constraints, counts := file["constraints"].list(), file["counts"].list()
	require(len(constraints)+len(counts) <= mostRules, fault{message.TooLarge, "problem", "has over 1,000 constraints and counts"})
	for _, entry := range constraints {
		f := entry.fields("constraints.", "name weights min max")
		c.rows = append(c.rows, row{f["weights"].vector(n), f["min"].number(nil), f["max"].number(nil)})
		c.spend(8 * n)
	}
	for _, entry := range counts {
		f := entry.fields("counts.", "name items min max")
		has := slices.Repeat([]bool{true}, n)
		if f["items"].text != nil {
			has = c.items(f["items"])
		}
		c.counts = append(c.counts, count{has, f["min"].integer(0), f["max"].integer(n)})
	}
}
