package main

import (
	"encoding/binary"
	"fmt"
)

const (
	opUnreachable = 0x00
	opBlock       = 0x02
	opLoop        = 0x03
	opIf          = 0x04
	opEnd         = 0x0b
	opBr          = 0x0c
	opBrIf        = 0x0d
	opBrTable     = 0x0e
	opReturn      = 0x0f
	opLocalGet    = 0x20
	opLocalSet    = 0x21
	opLocalTee    = 0x22
	opI32Store    = 0x36
	opI32Const    = 0x41
	opI32Eqz      = 0x45
	opI32Ne       = 0x47
	opI32Add      = 0x6a
	opI32Sub      = 0x6b
	opI32Mul      = 0x6c
	opI32ShrU     = 0x76
	// void is the type of a block that leaves nothing.
	void = 0x40
)

// reader is the part of a module that is still to be read.
type reader []byte

func (r *reader) take(n int) []byte {
	taken := (*r)[:n:n]
	*r = (*r)[n:]
	return taken
}

func (r *reader) byte() byte { return r.take(1)[0] }

func (r *reader) sized() reader { return r.take(r.unsigned()) }

// unsigned reads LEB128. It also serves for a signed number that is positive or unused.
func (r *reader) unsigned() (value int) {
	for shift := 0; ; shift += 7 {
		b := r.byte()
		value |= int(b&127) << shift
		if b < 128 {
			return value
		}
	}
}

// instruction is an opcode with its first immediate, and its bytes as they were.
type instruction struct {
	op    byte
	arg   int
	bytes reader
}

func (i instruction) is(op byte, arg int) bool { return i.op == op && i.arg == arg }

func (i instruction) opens() bool { return i.op >= opBlock && i.op <= opIf }

// instruction decodes what Go emits: WebAssembly 2.0 without references.
func (r *reader) instruction() instruction {
	start := *r
	i := instruction{op: r.byte()}
	switch op := i.op; {
	case op <= 0x01, op == 0x05, op == opEnd, op == opReturn, op == 0x1a, op == 0x1b, op >= 0x45 && op <= 0xc4:
	case i.opens(), op == opBr, op == opBrIf, op == 0x10, op >= 0x20 && op <= 0x24, op >= 0x3f && op <= 0x42:
		i.arg = r.unsigned()
	case op == opBrTable:
		r.skipNumbers(r.unsigned() + 1)
	case op == 0x11, op >= 0x28 && op <= 0x3e:
		r.skipNumbers(2)
	case op == 0x43:
		r.take(4)
	case op == 0x44:
		r.take(8)
	case op == 0xfc:
		r.skipNumbers(map[int]int{8: 2, 9: 1, 10: 2, 11: 1}[r.unsigned()])
	case op == 0xfd:
		r.skipVectorImmediates(r.unsigned())
	default:
		panic(fmt.Sprintf("unknown opcode %#x", op))
	}
	i.bytes = start.take(len(start) - len(*r))
	return i
}

func (r *reader) skipNumbers(count int) {
	for range count {
		r.unsigned()
	}
}

func (r *reader) skipVectorImmediates(op int) {
	if op <= 11 || op >= 84 && op <= 93 {
		r.skipNumbers(2) // An address.
	}
	if op >= 21 && op <= 34 || op >= 84 && op <= 91 {
		r.take(1) // A lane.
	}
	if op == 12 || op == 13 {
		r.take(16)
	}
}

func appendUnsigned(out []byte, value int) []byte { return binary.AppendUvarint(out, uint64(value)) }

func appendSized(out, content []byte) []byte {
	return append(appendUnsigned(out, len(content)), content...)
}

// appendConstant appends i32.const for a value that is not negative.
func appendConstant(out []byte, value int) []byte {
	for out = append(out, opI32Const); value >= 64; value >>= 7 {
		out = append(out, byte(value&127|128))
	}
	return append(out, byte(value))
}
