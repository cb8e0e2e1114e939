//go:build js && wasm

package main

import (
	"fmt"
	"syscall/js"
	"unsafe"

	"dashqp/core"
)

// decodeMatrix copies protocol.ts's Matrix into rows that share one array.
func decodeMatrix(matrix js.Value) [][]float64 {
	rows, columns := make([][]float64, matrix.Get("rows").Int()), matrix.Get("columns").Int()
	values := make([]float64, len(rows)*columns)
	js.CopyBytesToGo(bytesOf(values), js.Global().Get("Uint8Array").New(matrix.Get("values").Get("buffer")))
	for i := range rows {
		rows[i] = values[i*columns : (i+1)*columns : (i+1)*columns]
	}
	return rows
}

// encodeMatrix makes protocol.ts's Matrix. A file's rows may still be ragged here.
func encodeMatrix(name string, rows [][]float64) (map[string]any, error) {
	columns := 0
	if len(rows) > 0 {
		columns = len(rows[0])
	}
	for i, row := range rows {
		if len(row) != columns {
			return nil, &core.InputError{
				Field:  fmt.Sprintf("%s[%d]", name, i),
				Reason: fmt.Sprintf("has length %d, but %s[0] has length %d", len(row), name, columns),
			}
		}
	}
	values := js.Global().Get("Float64Array").New(len(rows) * columns)
	buffer, byteArray := values.Get("buffer"), js.Global().Get("Uint8Array")
	for i, row := range rows {
		js.CopyBytesToJS(byteArray.New(buffer, 8*i*columns, 8*columns), bytesOf(row))
	}
	return map[string]any{"rows": len(rows), "columns": columns, "values": values}, nil
}

// bytesOf views numbers as bytes, which are all that syscall/js copies in bulk.
func bytesOf(values []float64) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), 8*len(values))
}
