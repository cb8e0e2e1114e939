//go:build js && wasm

package bridge

import (
	"fmt"
	"syscall/js"
	"unsafe"

	"dashqp/internal/message"
)

// A MatrixCopy fills rows from protocol.ts's Matrix a part at a time, since the
// first touch of a large matrix's memory can outlast many slices.
type MatrixCopy struct {
	from   js.Value
	to     []byte
	copied int
}

// Advance copies the next part, and reports whether any was left.
func (c *MatrixCopy) Advance() bool {
	const partBytes = 1 << 20
	if c.copied == len(c.to) {
		return false
	}
	size := min(partBytes, len(c.to)-c.copied)
	c.copied += js.CopyBytesToGo(c.to[c.copied:], js.Global().Get("Uint8Array").New(c.from, c.copied, size))
	return true
}

// Finish copies all that is left.
func (c *MatrixCopy) Finish() {
	for c.Advance() {
	}
}

// reserveMatrix makes rows that share one array, and the copy that will fill them.
func reserveMatrix(matrix js.Value) ([][]float64, MatrixCopy) {
	rows, columns := make([][]float64, matrix.Get("rows").Int()), matrix.Get("columns").Int()
	values := make([]float64, len(rows)*columns)
	for i := range rows {
		rows[i] = values[i*columns : (i+1)*columns : (i+1)*columns]
	}
	return rows, MatrixCopy{from: matrix.Get("values").Get("buffer"), to: bytesOf(values)}
}

// encodeMatrix makes protocol.ts's Matrix. A file's rows may still be ragged here.
func encodeMatrix(name string, rows [][]float64) (map[string]any, error) {
	columns := 0
	if len(rows) > 0 {
		columns = len(rows[0])
	}
	for i, row := range rows {
		if len(row) != columns {
			return nil, message.WrongLength.Refuse(fmt.Sprintf("%s[%d]", name, i), "has length %d, but %s[0] has length %d", len(row), name, columns)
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

func bytesFrom(array js.Value) []byte {
	content := make([]byte, array.Length())
	js.CopyBytesToGo(content, array)
	return content
}

// BytesFor copies content into a Uint8Array.
func BytesFor(content []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(content))
	js.CopyBytesToJS(array, content)
	return array
}
