package export

import (
	"math"
	"strconv"
)

// A Sink takes a file in parts, as the Write method of an io.Writer does. A call
// through that interface would link the file system into the wasm.
type Sink func(part []byte) (n int, err error)

// lpWriter spells rows and numbers, and keeps its first error.
type lpWriter struct {
	to        Sink
	pending   []byte
	lineStart int
	err       error
}

func (w *lpWriter) write(texts ...string) {
	for _, text := range texts {
		w.pending = append(w.pending, text...)
	}
}

// number reads back exactly.
func (w *lpWriter) number(value float64) {
	w.pending = strconv.AppendFloat(w.pending, value, 'g', -1, 64)
}

// line ends the line with text.
func (w *lpWriter) line(text string) {
	w.write(text, "\n")
	if len(w.pending) >= chunkBytes {
		w.err = w.flush()
	}
	w.lineStart = len(w.pending)
}

func (w *lpWriter) flush() error {
	if w.err == nil {
		_, w.err = w.to(w.pending)
	}
	w.pending = w.pending[:0]
	return w.err
}

func (w *lpWriter) begin(row string) { w.write(" ", row, ":") }

func (w *lpWriter) term(coefficient float64, variable ...string) {
	if len(w.pending)-w.lineStart > wrapAt {
		w.line("")
	}
	if coefficient < 0 {
		w.write(" - ")
	} else {
		w.write(" + ")
	}
	if size := math.Abs(coefficient); size != 1 {
		w.number(size)
		w.write(" ")
	}
	w.write(variable...)
}

func (w *lpWriter) end(sense string, value float64) {
	w.write(" ", sense, " ")
	w.number(value)
	w.line("")
}

// bounds states both sides, since a variable that has none is taken to be at least 0.
func (w *lpWriter) bounds(variable string, lower, upper float64) {
	w.write(" ")
	w.number(lower)
	w.write(" <= ", variable)
	w.end("<=", upper)
}
