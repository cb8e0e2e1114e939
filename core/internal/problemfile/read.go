// Package problemfile reads and writes the problem file, as the tags of [problem.Problem] lay it out.
package problemfile

import (
	"cmp"
	"math"
	"reflect"
	"slices"

	"dashqp/core/internal/jsonscan"
	"dashqp/core/internal/model"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// problemFileVersion is the version that is written, and the newest that is read.
const problemFileVersion = 1

// Parse checks only the form of the file.
func Parse(data []byte) (*problem.Problem, error) {
	file := problemReader{Scanner: jsonscan.New(data)}
	file.MostNumbers, file.LongestArray = problem.MostEntries+(problem.MostConstraints+2)*problem.MostItems, problem.MostItems
	p := &problem.Problem{}
	file.readStruct(reflect.ValueOf(p).Elem(), "a problem file")
	if fault := file.Finish(); fault != nil {
		return nil, message.Malformed.Refuse(cmp.Or(fault.Path, "file"), "%s", fault.Reason)
	}
	if n := len(p.Mu); n > 0 {
		for _, array := range file.perItemArrays {
			if array.length != n {
				return nil, message.WrongLength.Refuse(array.field, "has length %d, but mu has length %d; give one number, or one for each item", array.length, n)
			}
		}
	}
	bearers := make(map[string][]int, len(p.Names))
	for item, name := range p.Names {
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
		p.Counts = append(p.Counts, *row)
	}
	return p, nil
}

// problemReader reads a problem, and keeps what can be settled only once every field
// has been seen.
type problemReader struct {
	*jsonscan.Scanner
	itemLists []itemList
	// countRows are copied into the problem once their items are stored.
	countRows []*problem.Count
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
	fields := problem.FileFields(structure)
	r.Object(func(name string) {
		i := slices.IndexFunc(fields, func(f problem.FileField) bool { return f.Name == name })
		isTop := structure.Type() == reflect.TypeFor[problem.Problem]()
		isVersion, isSchema := isTop && name == "version", isTop && name == "$schema"
		if i < 0 && !isVersion && !isSchema {
			r.Fail("%q is not a field of %s", name, owner)
			return
		}
		null := r.Null()
		switch {
		case null:
		case isVersion:
			r.readVersion()
		case isSchema:
			// It is for an editor.
			r.Text()
		default:
			r.readField(fields[i])
		}
	})
}

func (r *problemReader) readField(f problem.FileField) {
	if f.Has("long") {
		defer func(longest int) { r.LongestArray = longest }(r.LongestArray)
		r.LongestArray = problem.MostEntries
	}
	switch target := f.Value.Addr().Interface().(type) {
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
	case *[][]string:
		*target = readList(r, func() []string { return readList(r, r.Text) })
	case *[]int:
		r.itemLists = append(r.itemLists, itemList{r.Path(), readList(r, r.readItem), target, f.Has("absentIsAll")})
	case *[]float64:
		if f.Has("perItem") {
			*target = r.readPerItem(f.Name, r.numberOr(f.Null()))
		} else {
			*target = r.Numbers()
		}
	case *[][]float64:
		*target = r.readMatrix()
	case *[]problem.Constraint:
		*target = readList(r, func() (row problem.Constraint) {
			r.readStruct(reflect.ValueOf(&row).Elem(), "a constraint")
			return row
		})
	case *[]problem.Count:
		r.countRows = readList(r, func() *problem.Count {
			row := &problem.Count{}
			r.readStruct(reflect.ValueOf(row).Elem(), "a count")
			return row
		})
	default:
		f.Value.Set(reflect.New(f.Value.Type().Elem()))
		r.readStruct(f.Value.Elem(), f.Name)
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
	if entries := r.CountAhead(); entries > problem.MostEntries && r.LongestArray == problem.MostItems {
		r.Fail("has %d numbers, but the limit is %d, which is %d items with a dense sigma", entries, problem.MostEntries, model.LargestSquare)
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
		if len(list) == problem.MostItems {
			r.Fail("a list may have at most %d entries", problem.MostItems)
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
		case len(found) > 1:
			return nil, message.Ambiguous.Refuse(problem.Indexed(field, i), "%d items are named %q; give an index", len(found), reference.name)
		default:
			return nil, message.UnknownName.Refuse(problem.Indexed(field, i), "%q is not in names", reference.name)
		}
	}
	return items, nil
}
