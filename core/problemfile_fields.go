package core

import (
	"math"
	"reflect"
	"slices"
	"strings"
)

// A fileField is a field of [Problem], or of a struct in it, with its file tag.
// The reader, the writer, [Problem.Subset], the TypeScript types and the JSON Schema
// all follow that tag. It holds the name in the problem file, and then any of:
//
//	required     a solve needs the field
//	byItem       a list with an entry for each item
//	perItem      one number for all items, or a number for each
//	openBelow    null stands for −Inf
//	openAbove    null stands for +Inf
//	items        a list of items, which a file may give by name
//	absentIsAll  no list stands for all items, and so differs from an empty one
//	long         its lists may have more entries than a problem may have items
type fileField struct {
	name    string
	options []string
	value   reflect.Value
}

// fileFields lists the fields of an addressable struct.
func fileFields(structure reflect.Value) []fileField {
	fields := make([]fileField, structure.NumField())
	for i := range fields {
		parts := strings.Split(structure.Type().Field(i).Tag.Get("file"), ",")
		fields[i] = fileField{name: parts[0], options: parts[1:], value: structure.Field(i)}
	}
	return fields
}

func (f fileField) has(option string) bool { return slices.Contains(f.options, option) }

// null is the number that the file spells as null. NaN equals nothing, so it stands for none.
func (f fileField) null() float64 {
	switch {
	case f.has("openBelow"):
		return math.Inf(-1)
	case f.has("openAbove"):
		return math.Inf(1)
	}
	return math.NaN()
}
