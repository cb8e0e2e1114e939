package main

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// The runtime finds a pc's function through a table of buckets. In wasm every function has
// sixteen of them, which hold only its number. That is a fifth of the file, and a loop can write it.
const (
	bucketSize        = 20
	bucketsPerFuncLog = 4
)

// cutBuckets clears that table, and returns the body of a function that writes it again.
func cutBuckets(memory []byte, functions int) []byte {
	// The last function has fewer buckets, which stay.
	count := (functions - 1) << bucketsPerFuncLog
	table := make([]byte, count*bucketSize)
	for i := range count {
		binary.LittleEndian.PutUint32(table[i*bucketSize:], uint32(i>>bucketsPerFuncLog))
	}
	start := bytes.Index(memory, table)
	expectLayout(start >= 0)
	clear(memory[start:][:len(table)])

	const oneLocal, i32, wordAlignment = 1, 0x7f, 2
	constant := func(value int) []byte { return appendConstant(nil, value) }
	bucket := []byte{opLocalGet, 0}
	return slices.Concat(
		[]byte{oneLocal, 1, i32, opLoop, void},
		bucket, constant(bucketSize), []byte{opI32Mul},
		bucket, constant(bucketsPerFuncLog), []byte{opI32ShrU},
		appendUnsigned([]byte{opI32Store, wordAlignment}, start),
		bucket, constant(1), []byte{opI32Add, opLocalTee, 0},
		constant(count), []byte{opI32Ne, opBrIf, 0, opEnd, opEnd},
	)
}
