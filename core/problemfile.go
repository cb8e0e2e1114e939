package core

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"slices"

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
	problem := &Problem{}
	file.readStruct(reflect.ValueOf(problem).Elem(), "a problem file")
	if fault := file.Finish(); fault != nil {
		return nil, &InputError{Field: cmp.Or(fault.Path, "file"), Reason: fault.Reason}
	}
	if p := len(problem.Mu); p > 0 {
		for _, array := range file.perItemArrays {
			if array.length != p {
				reason := fmt.Sprintf("has length %d, but mu has length %d; give one number, or one for each item",
					array.length, p)
				return nil, &InputError{Field: array.field, Reason: reason}
			}
		}
	}
	bearers := make(map[string][]int, len(problem.Names))
	for item, name := range problem.Names {
		bearers[name] = append(bearers[name], item)
	}
	for _, list := range file.itemLists {
		items, err := resolveItems(list.field, list.references, bearers)
		if err != nil {
			return nil, err
		}
		if len(items) > 0 || list.keepsEmpty {
			*list.items = items
		}
	}
	for _, row := range file.countRows {
		problem.Counts = append(problem.Counts, *row)
	}
	return problem, nil
}

// UnmarshalJSON is [ParseProblem] for a problem inside another document.
func (p *Problem) UnmarshalJSON(data []byte) error {
	parsed, err := ParseProblem(data)
	if err == nil {
		*p = *parsed
	}
	return err
}

// problemReader reads a problem, and keeps what can be settled only once every field
// has been seen.
type problemReader struct {
	*jsonscan.Scanner
	itemLists []itemList
	// countRows are copied into the problem once their items are stored.
	countRows []*Count
	// perItemArrays are measured here because a Problem cannot tell an array that
	// is too short from one number for all items.
	perItemArrays []perItemArray
}

type perItemArray struct {
	field  string
	length int
}

// An itemList is stored in items once the names are known.
type itemList struct {
	field      string
	references []itemReference
	items      *[]int
	keepsEmpty bool
}

// itemReference is an item's name or, if byName is false, its index.
type itemReference struct {
	byName bool
	name   string
	index  int
}

// readStruct reads an object into a struct with file tags. A null is the same as no field.
func (r *problemReader) readStruct(structure reflect.Value, owner string) {
	fields := fileFields(structure)
	r.Object(func(name string) {
		i := slices.IndexFunc(fields, func(f fileField) bool { return f.name == name })
		isVersion := name == "version" && structure.Type() == reflect.TypeFor[Problem]()
		if i < 0 && !isVersion {
			r.Fail("%q is not a field of %s", name, owner)
			return
		}
		null := r.Null()
		switch {
		case null:
		case isVersion:
			r.readVersion()
		default:
			r.readField(fields[i])
		}
	})
}

func (r *problemReader) readField(f fileField) {
	if f.has("long") {
		defer func(longest int) { r.LongestArray = longest }(r.LongestArray)
		r.LongestArray = mostEntries
	}
	switch target := f.value.Addr().Interface().(type) {
	case *int:
		*target = r.readInteger()
	case **int:
		*target = new(r.readInteger())
	case *string:
		*target = r.Text()
	case *float64:
		*target = r.Number()
	case **float64:
		*target = new(r.Number())
	case *[]string:
		*target = readList(r, r.Text)
	case *[]int:
		r.itemLists = append(r.itemLists, itemList{r.Path(), readList(r, r.readItem), target, f.has("absentIsAll")})
	case *[]float64:
		if f.has("perItem") {
			*target = r.readPerItem(f.name, r.numberOr(f.null()))
		} else {
			*target = r.Numbers()
		}
	case *[][]float64:
		*target = r.readMatrix()
	case *[]Constraint:
		*target = readList(r, func() (row Constraint) {
			r.readStruct(reflect.ValueOf(&row).Elem(), "a constraint")
			return row
		})
	case *[]Count:
		r.countRows = readList(r, func() *Count {
			row := &Count{}
			r.readStruct(reflect.ValueOf(row).Elem(), "a count")
			return row
		})
	default:
		f.value.Set(reflect.New(f.value.Type().Elem()))
		r.readStruct(f.value.Elem(), f.name)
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

// readMatrix refuses a Σ or loadings too large to be solved. A long field has only the
// limit on the whole file.
func (r *problemReader) readMatrix() [][]float64 {
	if entries := r.CountAhead(); entries > mostEntries && r.LongestArray == mostItems {
		r.Fail("has %d numbers, but the limit is %d, which is %d items with a dense sigma", entries, mostEntries, model.LargestSquare)
	}
	return readList(r, r.Numbers)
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

// numberOr returns a reader of numbers that takes null for the given value, unless that is NaN.
func (r *problemReader) numberOr(null float64) func() float64 {
	return func() float64 {
		if !math.IsNaN(null) && r.Null() {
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
func resolveItems(field string, references []itemReference, bearers map[string][]int) ([]int, error) {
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
