// Command relooper rewrites, in place, a wasm file from Go's linker. It recovers
// structured control flow, which runs faster. It also packs the data and strips
// the symbol table, for a smaller download. It changes no arithmetic.
package main

import (
	"bytes"
	"fmt"
	"os"
	"slices"
)

const (
	customSection, typeSection, importSection, functionSection = 0, 1, 2, 3
	startSection, codeSection, dataSection                     = 8, 10, 11
	functionType                                               = 0x60
)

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
	out := slices.Clone(r.take(8))
	var sections [dataSection + 1]reader
	var custom []byte
	for len(r) > 0 {
		if id, content := r.byte(), r.sized(); id == customSection {
			custom = appendSized(append(custom, id), content)
		} else {
			sections[id] = content
		}
	}
	sections[codeSection] = structureAll(sections[codeSection])
	memory := joinSegments(sections[dataSection])
	stripSymbols(memory)
	addStart(sections[:], cutBuckets(memory, lengthOf(sections[functionSection])))
	sections[dataSection] = splitSegments(memory)
	for id, content := range sections {
		if content != nil {
			out = appendSized(append(out, byte(id)), content)
		}
	}
	return append(out, custom...)
}

func lengthOf(section reader) int { return section.unsigned() }

// addStart adds a function that runs as the module is instantiated. Go imports nothing but functions.
func addStart(sections []reader, body []byte) {
	add := func(id int, entry []byte) (index int) {
		index = sections[id].unsigned()
		sections[id] = slices.Concat(appendUnsigned(nil, index+1), sections[id], entry)
		return index
	}
	signature := add(typeSection, []byte{functionType, 0, 0})
	add(functionSection, appendUnsigned(nil, signature))
	index := add(codeSection, appendSized(nil, body))
	sections[startSection] = appendUnsigned(nil, lengthOf(sections[importSection])+index)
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

// joinSegments returns the memory that the data makes. The linker cuts it at every run of
// zeros, and the offsets of those 70,000 segments are a tenth of the gzipped download.
func joinSegments(section reader) (memory []byte) {
	for range section.unsigned() {
		if section.byte() != 0 || section.byte() != opI32Const {
			panic("a data segment is of an unknown kind")
		}
		offset := section.unsigned()
		section.byte()
		content := section.sized()
		memory = append(memory, make([]byte, max(0, offset+len(content)-len(memory)))...)
		copy(memory[offset:], content)
	}
	return memory
}

// splitSegments leaves out only the long runs of zeros.
func splitSegments(memory []byte) []byte {
	var segments []byte
	count, gap := 0, make([]byte, 4096)
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; count++ {
		content, after, _ := bytes.Cut(rest, gap)
		segments = appendSized(append(appendConstant(append(segments, 0), len(memory)-len(rest)), opEnd), content)
		rest = bytes.TrimLeft(after, "\x00")
	}
	return append(appendUnsigned(nil, count), segments...)
}
