//go:build js && wasm

package bridge

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"

	"dashqp/internal/message"
)

// nonFiniteMark stands for NaN and the infinities while a reply is marshalled,
// since encoding/json refuses them.
const nonFiniteMark = -math.MaxFloat64

// encodeJSON is [json.Marshal], but with null for NaN and the infinities.
func encodeJSON(value any) (string, error) {
	text, err := json.Marshal(value)
	if _, nonFinite := errors.AsType[*json.UnsupportedValueError](err); !nonFinite {
		return string(text), err
	}
	text, err = json.Marshal(markNonFinite(reflect.ValueOf(value)).Interface())
	return strings.ReplaceAll(string(text), strconv.FormatFloat(nonFiniteMark, 'g', -1, 64), "null"), err
}

// markNonFinite returns a deep copy that has nonFiniteMark for each such number.
func markNonFinite(v reflect.Value) reflect.Value {
	if !v.IsValid() || v.IsZero() {
		return v
	}
	marked := reflect.New(v.Type()).Elem()
	marked.Set(v)
	switch kind := v.Kind(); kind {
	case reflect.Float64:
		if math.IsNaN(v.Float()) || math.IsInf(v.Float(), 0) {
			marked.SetFloat(nonFiniteMark)
		}
	case reflect.Pointer:
		marked.Set(markNonFinite(v.Elem()).Addr())
	case reflect.Interface:
		marked.Set(markNonFinite(v.Elem()))
	case reflect.Slice, reflect.Array:
		if kind == reflect.Slice {
			marked.Set(reflect.MakeSlice(v.Type(), v.Len(), v.Len()))
		}
		for i := range v.Len() {
			marked.Index(i).Set(markNonFinite(v.Index(i)))
		}
	case reflect.Map:
		marked.Set(reflect.MakeMap(v.Type()))
		for _, key := range v.MapKeys() {
			marked.SetMapIndex(key, markNonFinite(v.MapIndex(key)))
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if marked.Field(i).CanSet() {
				marked.Field(i).Set(markNonFinite(v.Field(i)))
			}
		}
	default:
	}
	return marked
}

// decodeJSON reads text into the value that target points to. An unknown key or
// a value of the wrong type is a [*core.InputError] that names it.
func decodeJSON(text string, target any) error {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(target)
	if err == nil {
		return nil
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		path, found := locate([]byte(text), mismatch.Offset)
		return message.Malformed.Refuse(strings.TrimPrefix(path, "."), "must be %s, but got %.40s", describeType(mismatch.Type), found)
	}
	// encoding/json has no type for this error.
	if quoted, ok := strings.CutPrefix(err.Error(), "json: unknown field "); ok {
		return message.UnknownName.Refuse(strings.Trim(quoted, `"`), "is not a known field")
	}
	return err
}

// locate finds the innermost value of valid JSON that holds the byte before offset,
// and its path, such as ".groups[1].min".
func locate(value []byte, offset int64) (path string, found []byte) {
	decoder := json.NewDecoder(bytes.NewReader(value))
	opening, _ := decoder.Token()
	for i := 0; offset > 1 && decoder.More(); i++ {
		step := fmt.Sprintf("[%d]", i)
		if opening == json.Delim('{') {
			key, _ := decoder.Token()
			step = fmt.Sprint(".", key)
		}
		var member json.RawMessage
		if decoder.Decode(&member) != nil {
			break
		}
		if end := decoder.InputOffset(); end >= offset {
			path, found = locate(member, offset-end+int64(len(member)))
			return step + path, found
		}
	}
	return "", value
}

// describeType names a Go type for someone who writes JavaScript.
func describeType(t reflect.Type) string {
	switch zero, kind := reflect.Zero(t), t.Kind(); {
	case kind == reflect.Bool:
		return "true or false"
	case zero.CanInt():
		return "a whole number"
	case zero.CanUint():
		return "a whole number from 0 up"
	case zero.CanFloat():
		return "a number"
	case kind == reflect.String:
		return "text"
	case kind == reflect.Slice || kind == reflect.Array:
		return "an array"
	default:
		return "an object"
	}
}
