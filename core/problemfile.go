package core

import (
	"cmp"
	"fmt"
	"math"

	"dashqp/core/internal/jsonscan"
	"dashqp/core/internal/model"
)

// problemFileVersion is the version that is written, and the newest that is read.
const problemFileVersion = 1

// ParseProblem reads a problem file. It checks the file's form alone, so that the
// caller can complete or change the problem before [Problem.Validate] checks its
// meaning. An error is an [*InputError].
func ParseProblem(data []byte) (*Problem, error) {
	file := problemReader{Scanner: jsonscan.New(data)}
	file.MostNumbers, file.LongestArray = mostEntries+(mostConstraints+2)*mostItems, mostItems
	file.Object(file.readField)
	if fault := file.Finish(); fault != nil {
		return nil, &InputError{Field: cmp.Or(fault.Path, "file"), Reason: fault.Reason}
	}
	problem := file.problem
	if p := len(problem.Mu); p > 0 {
		for _, array := range file.perItemArrays {
			if array.length != p {
				reason := fmt.Sprintf("has length %d, but mu has length %d; give one number, or one for each item",
					array.length, p)
				return nil, &InputError{Field: array.field, Reason: reason}
			}
		}
	}
	var err error
	problem.Hold, err = resolveItems("hold", file.hold, problem.Names)
	if err != nil {
		return nil, err
	}
	problem.Exclude, err = resolveItems("exclude", file.exclude, problem.Names)
	if err != nil {
		return nil, err
	}
	return &problem, nil
}

// UnmarshalJSON is [ParseProblem] for a problem inside another document.
func (p *Problem) UnmarshalJSON(data []byte) error {
	parsed, err := ParseProblem(data)
	if err == nil {
		*p = *parsed
	}
	return err
}

// problemReader gathers a problem, and what can be settled only once every field
// has been seen.
type problemReader struct {
	*jsonscan.Scanner
	problem       Problem
	hold, exclude []itemReference
	// perItemArrays are measured here because a Problem cannot tell an array that
	// is too short from one number for all items.
	perItemArrays []perItemArray
}

type perItemArray struct {
	field  string
	length int
}

// itemReference is an item's name or, if byName is false, its index.
type itemReference struct {
	byName bool
	name   string
	index  int
}

func (r *problemReader) readField(field string) {
	p := &r.problem
	r.readMember(field, "a problem file", map[string]func(){
		"version":      r.readVersion,
		"names":        func() { p.Names = readList(r, r.Text) },
		"sigma":        func() { p.Sigma = r.readMatrix() },
		"factors":      func() { p.Factors = r.readFactors() },
		"mu":           func() { p.Mu = r.Numbers() },
		"k":            func() { p.K = r.readInteger() },
		"lower":        func() { p.Lower = r.readPerItem(field, r.numberOr(math.Inf(-1))) },
		"upper":        func() { p.Upper = r.readPerItem(field, r.numberOr(math.Inf(1))) },
		"budget":       func() { p.Budget = new(r.Number()) },
		"min_buy":      func() { p.MinBuy = r.readPerItem(field, r.Number) },
		"constraints":  func() { p.Constraints = readList(r, r.readConstraint) },
		"hold":         func() { r.hold = readList(r, r.readItem) },
		"exclude":      func() { r.exclude = readList(r, r.readItem) },
		"offset":       func() { p.Offset = new(r.Number()) },
		"observations": func() { p.Observations = r.readObservations() },
	})
}

// readMember runs the reader of a known field. A null is the same as no field.
func (r *problemReader) readMember(field, owner string, readers map[string]func()) {
	if read, known := readers[field]; !known {
		r.Fail("%q is not a field of %s", field, owner)
	} else if !r.Null() {
		read()
	}
}

func (r *problemReader) readVersion() {
	if version := r.readInteger(); version > problemFileVersion {
		r.Fail("the file is version %d, but this release reads only version %d; use a newer release",
			version, problemFileVersion)
	} else if version < 1 {
		r.Fail("must be %d, not %d", problemFileVersion, version)
	}
}

// readMatrix reads Σ or its loadings, unless they are too large to be solved.
func (r *problemReader) readMatrix() [][]float64 {
	if entries := r.CountAhead(); entries > mostEntries {
		r.Fail("has %d numbers, but the limit is %d, which is %d items with a dense sigma", entries, mostEntries, model.LargestSquare)
	}
	return readList(r, r.Numbers)
}

func (r *problemReader) readFactors() *Factors {
	var factors Factors
	r.Object(func(field string) {
		r.readMember(field, "factors", map[string]func(){
			"loadings": func() { factors.Loadings = r.readMatrix() },
			"specific": func() { factors.Specific = r.Numbers() },
		})
	})
	return &factors
}

func (r *problemReader) readObservations() *Observations {
	var data Observations
	// A table may have more rows than a problem may have items.
	longest := r.LongestArray
	r.LongestArray = mostEntries
	r.Object(func(field string) {
		r.readMember(field, "observations", map[string]func(){
			"predictors": func() { data.Predictors = readList(r, r.Numbers) },
			"response":   func() { data.Response = r.Numbers() },
		})
	})
	r.LongestArray = longest
	return &data
}

func (r *problemReader) readConstraint() Constraint {
	var row Constraint
	r.Object(func(field string) {
		r.readMember(field, "a constraint", map[string]func(){
			"name":    func() { row.Name = r.Text() },
			"weights": func() { row.Weights = r.Numbers() },
			"min":     func() { row.Min = new(r.Number()) },
			"max":     func() { row.Max = new(r.Number()) },
		})
	})
	return row
}

// readPerItem reads one number for all items, or an array with one for each.
func (r *problemReader) readPerItem(field string, element func() float64) []float64 {
	if r.Peek() != '[' {
		return []float64{r.Number()}
	}
	values := readList(r, element)
	r.perItemArrays = append(r.perItemArrays, perItemArray{field, len(values)})
	return values
}

// numberOr returns a reader of numbers that takes null for the given value.
func (r *problemReader) numberOr(null float64) func() float64 {
	return func() float64 {
		if r.Null() {
			return null
		}
		return r.Number()
	}
}

// readInteger also takes 10.0 and 1e9. It saturates, as a huge k means no limit.
func (r *problemReader) readInteger() int {
	value := r.Number()
	if value != math.Trunc(value) {
		r.Fail("must be a whole number, not %g", value)
	}
	return int(max(math.MinInt32, min(value, math.MaxInt32)))
}

func (r *problemReader) readItem() itemReference {
	switch c := r.Peek(); {
	case c == '"':
		return itemReference{byName: true, name: r.Text()}
	case c != '-' && (c < '0' || c > '9'):
		r.FailType("a name or an index")
	}
	return itemReference{index: r.readInteger()}
}

func readList[T any](r *problemReader, element func() T) []T {
	list := []T{}
	r.Array(func() {
		if len(list) == mostItems {
			r.Fail("a list may have at most %d entries", mostItems)
		}
		list = append(list, element())
	})
	return list
}

// resolveItems turns names into indices.
func resolveItems(field string, references []itemReference, names []string) ([]int, error) {
	if len(references) == 0 {
		return nil, nil
	}
	bearers := make(map[string][]int, len(names))
	for item, name := range names {
		bearers[name] = append(bearers[name], item)
	}
	items := make([]int, len(references))
	for i, reference := range references {
		switch found := bearers[reference.name]; {
		case !reference.byName:
			items[i] = reference.index
		case len(found) == 1:
			items[i] = found[0]
		default:
			reason := fmt.Sprintf("%q is not in names", reference.name)
			if len(found) > 1 {
				reason = fmt.Sprintf("%d items are named %q; give an index", len(found), reference.name)
			}
			return nil, &InputError{Field: fmt.Sprintf("%s[%d]", field, i), Reason: reason}
		}
	}
	return items, nil
}
