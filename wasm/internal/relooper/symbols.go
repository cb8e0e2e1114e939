package main

import (
	"bytes"
	"encoding/binary"
	"maps"
	"slices"
)

// Go's symbol table stays in a stripped program, since the collector and panics walk the
// stack by it. Much of it serves only to print that stack. The layout is that of pcHeader
// and _func in package runtime, and the tables' numbers are those of internal/abi.

// headerStart is the magic number of this layout, with wasm's sizes of an instruction and a pointer.
var headerStart = []byte{0xf1, 0xff, 0xff, 0xff, 0, 0, 1, 8}

// These are offsets in a function's record. Its lists of tables follow the fixed fields.
const (
	atName, atStackSizes, atFiles, atLines = 4, 16, 20, 24
	atPCDataCount, atUnit, atStartLine     = 28, 32, 36
	atKind, atFuncDataCount, atLists       = 40, 43, 44
)

const (
	pcUnsafePoints, pcInlining, pcLiveArguments, pcDataKinds = 0, 2, 3, 5
	dataInlining, dataArguments, funcDataKinds               = 3, 5, 8
	noFuncData                                               = 1<<32 - 1
)

func word(b []byte, at int) int       { return int(binary.LittleEndian.Uint32(b[at:])) }
func setWord(b []byte, at, value int) { binary.LittleEndian.PutUint32(b[at:], uint32(value)) }

func expectLayout(holds bool) {
	if !holds {
		panic("this release of Go lays out its symbol table in another way")
	}
}

// stripSymbols drops what only a printed stack trace reads: files, lines, arguments and most names.
func stripSymbols(memory []byte) {
	start := bytes.Index(memory, headerStart)
	expectLayout(start >= 0 && start == bytes.LastIndex(memory, headerStart))
	table := memory[start:]
	count, namesAt, filesAt, pcAt, indexAt := word(table, 8), word(table, 32), word(table, 40), word(table, 56), word(table, 64)
	s := stripper{newPool(table[namesAt:filesAt]), newPool(table[pcAt:indexAt]), map[int]bool{}}
	index, end := table[indexAt:], 0
	for i := range count {
		entry, at := word(index, 8*i), word(index, 8*i+4)
		expectLayout(word(index, at) == entry)
		end = at + s.strip(index[at:])
	}
	s.names.write()
	s.pcTables.write()
	clear(table[filesAt:pcAt])

	// The functions' data follows their records. Each item runs up to the next.
	funcData := index[(end+7)&^7:]
	delete(s.isRead, noFuncData)
	offsets := slices.Sorted(maps.Keys(s.isRead))
	// The runtime keeps their address, so it must be found.
	expectLayout(bytes.Contains(memory, binary.LittleEndian.AppendUint64(nil, uint64(len(memory)-len(funcData)))))
	for i, offset := range offsets[:len(offsets)-1] {
		if !s.isRead[offset] {
			clear(funcData[offset:offsets[i+1]])
		}
	}
}

type stripper struct {
	names, pcTables *pool
	// isRead has the offset of each item of function data, and whether any function still needs it.
	isRead map[int]bool
}

// strip edits one function's record, and returns its length.
func (s stripper) strip(record []byte) int {
	pcData, funcData := word(record, atPCDataCount), int(record[atFuncDataCount])
	expectLayout(pcData <= pcDataKinds && funcData <= funcDataKinds)
	// The runtime reads the names of wrappers and of its own special functions, and recover what they inline.
	isSpecial := record[atKind] != 0
	for _, at := range []int{atFiles, atLines, atUnit, atStartLine} {
		setWord(record, at, 0)
	}
	// Package testing looks for its own frames by name when a test fails.
	isTesting := bytes.HasPrefix(s.names.section[word(record, atName):], []byte("testing."))
	s.names.move(record[atName:], isSpecial || isTesting, cutName)
	s.pcTables.move(record[atStackSizes:], true, cutPCTable)
	for kind := range pcData {
		// Unsafe points matter only to preemption by a signal, which wasm lacks.
		isNeeded := kind != pcUnsafePoints && kind != pcLiveArguments && (kind != pcInlining || isSpecial)
		s.pcTables.move(record[atLists+4*kind:], isNeeded, cutPCTable)
	}
	for kind := range funcData {
		at := atLists + 4*(pcData+kind)
		offset, isNeeded := word(record, at), kind < dataArguments && (kind != dataInlining || isSpecial)
		s.isRead[offset] = s.isRead[offset] || isNeeded
		if !isNeeded {
			setWord(record, at, noFuncData)
		}
	}
	return atLists + 4*(pcData+funcData)
}

func cutName(from []byte) []byte { return from[:bytes.IndexByte(from, 0)+1] }

// cutPCTable takes pairs of changes in a value and in the pc, up to a later change of zero.
func cutPCTable(from []byte) []byte {
	r := reader(from)
	r.skipNumbers(2)
	for r.unsigned() != 0 {
		r.unsigned()
	}
	return from[:len(from)-len(r)]
}

// pool packs the entries of a section that are still needed. Offset 0 stands for none.
type pool struct {
	section, packed []byte
	offsets         map[string]int
}

func newPool(section []byte) *pool { return &pool{section, []byte{0}, map[string]int{}} }

// move points a record's field at the packed copy of its entry, or at none.
func (p *pool) move(field []byte, isNeeded bool, cut func([]byte) []byte) {
	if !isNeeded || word(field, 0) == 0 {
		setWord(field, 0, 0)
		return
	}
	entry := string(cut(p.section[word(field, 0):]))
	if p.offsets[entry] == 0 {
		p.offsets[entry] = len(p.packed)
		p.packed = append(p.packed, entry...)
	}
	setWord(field, 0, p.offsets[entry])
}

func (p *pool) write() { clear(p.section[copy(p.section, p.packed):]) }
