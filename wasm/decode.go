//go:build js && wasm

package main

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"syscall/js"

	"dashqp/core"
)

// decodeValue reads parsed JSON into to. A null or a missing field changes
// nothing, and a mismatch is an error that names the field at path.
func decodeValue(from js.Value, to reflect.Value, path string) error {
	isList := func() bool { return js.Global().Get("Array").Call("isArray", from).Bool() }
	switch kind, given := to.Kind(), from.Type(); {
	case given == js.TypeNull || given == js.TypeUndefined:
	case kind == reflect.Pointer:
		return decodePointer(from, to, path)
	case kind == reflect.Bool && given == js.TypeBoolean:
		to.SetBool(from.Bool())
	case kind == reflect.String && given == js.TypeString:
		to.SetString(from.String())
	case to.CanFloat() && given == js.TypeNumber:
		to.SetFloat(from.Float())
	case to.CanInt() && isWhole(from):
		to.SetInt(int64(from.Float()))
	case to.CanUint() && isWhole(from) && from.Float() >= 0:
		to.SetUint(uint64(from.Float()))
	case (kind == reflect.Slice || kind == reflect.Array) && isList():
		return decodeList(from, to, path)
	case (kind == reflect.Struct || kind == reflect.Map) && given == js.TypeObject && !isList():
		return decodeObject(from, to, path)
	default:
		found := jsJSON.Call("stringify", from).String()
		return &core.InputError{Field: strings.TrimPrefix(path, "."), Reason: fmt.Sprintf("must be %s, but got %.40s", describe(to), found)}
	}
	return nil
}

func isWhole(v js.Value) bool {
	return v.Type() == js.TypeNumber && v.Float() == math.Trunc(v.Float()) && math.Abs(v.Float()) <= 1<<53
}

func decodePointer(from js.Value, to reflect.Value, path string) error {
	if to.IsNil() {
		to.Set(reflect.New(to.Type().Elem()))
	}
	if own, ok := to.Interface().(interface{ UnmarshalJSON([]byte) error }); ok {
		return own.UnmarshalJSON([]byte(jsJSON.Call("stringify", from).String()))
	}
	return decodeValue(from, to.Elem(), path)
}

func decodeList(from js.Value, to reflect.Value, path string) error {
	n := from.Length()
	if to.Kind() == reflect.Slice {
		to.Set(reflect.MakeSlice(to.Type(), n, n))
	} else if n != to.Len() {
		return &core.InputError{Field: strings.TrimPrefix(path, "."), Reason: "must have " + strconv.Itoa(to.Len()) + " entries"}
	}
	for i := range n {
		if err := decodeValue(from.Index(i), to.Index(i), path+"["+strconv.Itoa(i)+"]"); err != nil {
			return err
		}
	}
	return nil
}

func decodeObject(from js.Value, to reflect.Value, path string) (err error) {
	member := func(name, _ string, field reflect.Value) {
		if err == nil {
			err = decodeValue(from.Get(name), field, path+"."+name)
		}
	}
	if to.Kind() == reflect.Struct {
		eachField(to, member)
		return err
	}
	to.Set(reflect.MakeMap(to.Type()))
	keys := js.Global().Get("Object").Call("keys", from)
	for i := range keys.Length() {
		key, entry := keys.Index(i).String(), reflect.New(to.Type().Elem()).Elem()
		member(key, "", entry)
		to.SetMapIndex(reflect.ValueOf(key), entry)
	}
	return err
}

// describe names a Go value's type for someone who writes JavaScript.
func describe(v reflect.Value) string {
	switch kind := v.Kind(); {
	case kind == reflect.Bool:
		return "true or false"
	case v.CanInt():
		return "a whole number"
	case v.CanUint():
		return "a whole number from 0 up"
	case v.CanFloat():
		return "a number"
	case kind == reflect.String:
		return "text"
	case kind == reflect.Slice || kind == reflect.Array:
		return "an array"
	default:
		return "an object"
	}
}
