//go:build js && wasm

package main

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"syscall/js"
)

// This file and decode.go stand in for encoding/json, which would add an eighth
// to the download. They follow its struct tags, and lean on JavaScript's JSON.

var jsJSON = js.Global().Get("JSON")

// encodeJSON writes value as encoding/json would, but with null for NaN and infinities.
func encodeJSON(value any) (string, error) {
	var e encoder
	e.value(reflect.ValueOf(value))
	return string(e.out), e.err
}

type encoder struct {
	out []byte
	err error
}

func (e *encoder) value(v reflect.Value) {
	switch kind := v.Kind(); {
	case !v.IsValid(), isNilable(kind) && v.IsNil():
		e.out = append(e.out, "null"...)
	case kind == reflect.Pointer || kind == reflect.Interface:
		e.reference(v)
	case kind == reflect.Bool:
		e.out = strconv.AppendBool(e.out, v.Bool())
	case v.CanInt():
		e.out = strconv.AppendInt(e.out, v.Int(), 10)
	case v.CanUint():
		e.out = strconv.AppendUint(e.out, v.Uint(), 10)
	case v.CanFloat():
		e.number(v.Float())
	case kind == reflect.String:
		e.text(v.String())
	case kind == reflect.Slice || kind == reflect.Array:
		e.out = append(e.out, '[')
		for i := range v.Len() {
			e.separate()
			e.value(v.Index(i))
		}
		e.out = append(e.out, ']')
	case kind == reflect.Map || kind == reflect.Struct:
		e.object(v)
	default:
		e.err = fmt.Errorf("a %s cannot be sent as JSON", v.Type())
	}
}

func isNilable(kind reflect.Kind) bool {
	return kind == reflect.Pointer || kind == reflect.Interface || kind == reflect.Slice || kind == reflect.Map
}

func (e *encoder) reference(v reflect.Value) {
	own, ok := v.Interface().(interface{ MarshalJSON() ([]byte, error) })
	if !ok {
		e.value(v.Elem())
		return
	}
	text, err := own.MarshalJSON()
	e.out = append(e.out, text...)
	if err != nil {
		e.err = err
	}
}

func (e *encoder) number(v float64) {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		e.out = append(e.out, "null"...)
	} else {
		e.out = strconv.AppendFloat(e.out, v, 'g', -1, 64)
	}
}

func (e *encoder) text(text string) {
	if strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r == '"' || r == '\\' }) {
		e.out = append(e.out, jsJSON.Call("stringify", text).String()...)
	} else {
		e.out = append(append(append(e.out, '"'), text...), '"')
	}
}

func (e *encoder) object(v reflect.Value) {
	e.out = append(e.out, '{')
	if v.Kind() == reflect.Map {
		for entry := v.MapRange(); entry.Next(); {
			e.member(fmt.Sprint(entry.Key()), entry.Value())
		}
	} else {
		eachField(v, func(name, options string, field reflect.Value) {
			empty := field.IsZero() || (field.Kind() == reflect.Slice || field.Kind() == reflect.Map) && field.Len() == 0
			if options == "" || options == "omitempty" && !empty || options == "omitzero" && !field.IsZero() {
				e.member(name, field)
			}
		})
	}
	e.out = append(e.out, '}')
}

func (e *encoder) member(name string, v reflect.Value) {
	e.separate()
	e.text(name)
	e.out = append(e.out, ':')
	e.value(v)
}

func (e *encoder) separate() {
	if last := e.out[len(e.out)-1]; last != '[' && last != '{' {
		e.out = append(e.out, ',')
	}
}

// eachField visits the fields that JSON sees, with those of embedded structs.
func eachField(v reflect.Value, visit func(name, options string, field reflect.Value)) {
	for i := range v.NumField() {
		field := v.Type().Field(i)
		name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		switch {
		case name == "" && field.Anonymous && field.Type.Kind() == reflect.Struct:
			eachField(v.Field(i), visit)
		case name == "-" || !field.IsExported():
		case name == "":
			visit(field.Name, options, v.Field(i))
		default:
			visit(name, options, v.Field(i))
		}
	}
}
