// Command relooper rewrites, in place, a wasm file from Go's linker. It recovers
// structured control flow, which runs faster. It also joins the data segments and
// strips the symbol table, for a smaller download. It changes no arithmetic.
package main

import (
	"bytes"
	"fmt"
	"os"
)

const codeSection, dataSection = 10, 11

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: relooper FILE.wasm")
		os.Exit(2)
	}
	module, err := os.ReadFile(os.Args[1])
	if err == nil {
		err = os.WriteFile(os.Args[1], rewrite(module), 0o644)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// rewrite panics on anything that it cannot decode, which stops the build.
func rewrite(module []byte) []byte {
	r := reader(module)
	out := append([]byte{}, r.take(8)...)
	for len(r) > 0 {
		id, content := r.byte(), r.sized()
		switch id {
		case codeSection:
			content = structureAll(content)
		case dataSection:
			memory, first := joinSegments(content)
			stripSymbols(memory)
			content = appendSized(append(appendConstant([]byte{1, 0}, first), opEnd), memory[first:])
		}
		out = appendSized(append(out, id), content)
	}
	return out
}

func structureAll(section reader) []byte {
	count, changed := section.unsigned(), 0
	out := appendUnsigned(nil, count)
	for range count {
		body := section.sized()
		structured := structure(body)
		out = appendSized(out, structured)
		if !bytes.Equal(structured, body) {
			changed++
		}
	}
	if changed < count/4 {
		panic("this release of Go lays out its functions in another way")
	}
	return out
}

// joinSegments makes one segment of the data. The linker cuts it at every run of
// zeros, and the offsets of those 70,000 segments are a tenth of the gzipped download.
func joinSegments(section reader) (memory []byte, first int) {
	first = -1
	for range section.unsigned() {
		if section.byte() != 0 || section.byte() != opI32Const {
			panic("a data segment is of an unknown kind")
		}
		offset := section.unsigned()
		section.byte()
		content := section.sized()
		memory = append(memory, make([]byte, max(0, offset+len(content)-len(memory)))...)
		copy(memory[offset:], content)
		if first < 0 || offset < first {
			first = offset
		}
	}
	return memory, first
}
