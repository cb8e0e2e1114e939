package main

import "slices"

// Go compiles a function to one loop round a switch on local 0, its program counter:
//
//	loop  block block block  br_table(pc)  end piece0  end piece1  end piece2  end
//
// Every jump sets pc and goes back through the switch, so an engine sees no loop of
// the source and keeps little in registers. The switch is there because a goroutine
// that was paused enters its functions again in the middle, after a call.

// piece is straight code with jumps out of it.
type piece struct {
	code []instruction
	// next lists where it may go, with the piece below it last.
	next []int
	// fallsThrough is set if it may run on into the piece below.
	fallsThrough bool
	// isEntry is set if the function may be entered here.
	isEntry bool
}

// function is a body taken apart at its loop.
type function struct {
	before, after []byte
	pieces        []piece
	// pieceAt maps a program counter to its piece. Its last entry stands for all beyond.
	pieceAt []int
}

// takeApart returns nil for a body of another shape, such as one with no jumps.
func takeApart(body reader) *function {
	r := body
	for range r.unsigned() {
		r.skipNumbers(2) // The locals.
	}
	f := &function{}
	for i := (instruction{}); i.op != opLoop; i = r.instruction() {
		f.before = body[:len(body)-len(r)]
		if len(r) == 0 || i.op == opEnd || i.op == opIf {
			return nil
		}
	}
	i := r.instruction()
	for ; i.is(opBlock, void); i = r.instruction() {
		f.pieces = append(f.pieces, piece{})
	}
	table := r.instruction()
	if !i.is(opLocalGet, 0) || table.op != opBrTable || r.instruction().op != opEnd {
		return nil
	}
	table.bytes.byte()
	for range table.bytes.unsigned() + 1 {
		f.pieceAt = append(f.pieceAt, table.bytes.unsigned())
	}
	for index := range f.pieces {
		if !f.readPiece(&r, index) {
			return nil
		}
	}
	f.after, f.pieces[0].isEntry = r, true
	return f
}

// opJump stands for the three instructions of a jump, and has a piece as its argument.
// opLeave is a br or br_if past the loop, and has the number of further blocks to leave.
const opJump, opLeave = 0xf0, 0xf1

func (f *function) readPiece(r *reader, index int) (ok bool) {
	p, toLoop := &f.pieces[index], len(f.pieces)-1-index
	usesLocals := false
	for depth := 0; ; {
		i, n := r.instruction(), len(p.code)
		usesLocals = usesLocals || i.op == opLocalGet && i.arg > 1
		switch {
		case i.opens():
			depth++
		case i.op == opEnd && depth == 0:
			f.finishPiece(index, usesLocals)
			return true
		case i.op == opEnd:
			depth--
		case i.op == opBrTable:
			return false
		case i.op != opBr && i.op != opBrIf || i.arg < depth:
		case i.arg > depth+toLoop:
			i.op, i.arg = opLeave, i.arg-depth-toLoop
		case i.is(opBr, depth+toLoop) && n >= 2 && p.code[n-2].op == opI32Const && p.code[n-1].is(opLocalSet, 0):
			i = instruction{op: opJump, arg: f.pieceAt[min(p.code[n-2].arg, len(f.pieceAt)-1)]}
			p.code, p.next = p.code[:n-2], append(p.next, i.arg)
		default:
			return false
		}
		p.code = append(p.code, i)
	}
}

func (f *function) finishPiece(index int, usesLocals bool) {
	p, last := &f.pieces[index], instruction{op: opEnd}
	if len(p.code) > 0 {
		last = p.code[len(p.code)-1]
	}
	if index == len(f.pieces)-1 {
		p.code = append(p.code, instruction{bytes: reader{opUnreachable}})
		return
	}
	p.fallsThrough = !slices.Contains([]byte{opJump, opReturn, opUnreachable}, last.op)
	if p.fallsThrough {
		p.next = append(p.next, index+1)
	}
	// A call ends its piece by leaving if the goroutine pauses. A recovered panic
	// enters just before a call, one that stands alone in its piece.
	if last.op == opLeave {
		f.pieces[index+1].isEntry = true
		p.isEntry = p.isEntry || !usesLocals
	}
}

// region is one piece, or a loop of regions that starts with the piece at its head.
type region struct {
	head   int
	inside []region
	// pieces are all that it holds.
	pieces []int
}

// order arranges pieces so that every jump goes forward, or back to the head of a
// loop that holds it. It is Tarjan's search for strongly connected components, applied
// again inside each with its head taken out (Bourdoncle's weak topological order).
func (f *function) order(roots []int, within map[int]bool) (regions []region) {
	const finished = 1 << 30
	number, stack := map[int]int{}, []int{}
	var visit func(int) int
	visit = func(at int) (lowest int) {
		if !within[at] {
			return finished
		}
		if n, seen := number[at]; seen {
			return n
		}
		own := len(stack)
		lowest, number[at], stack = finished, own, append(stack, at)
		for _, next := range f.pieces[at].next {
			lowest = min(lowest, visit(next))
		}
		if lowest < own {
			return lowest
		}
		r, members := region{head: at, pieces: slices.Clone(stack[own:])}, map[int]bool{}
		for _, member := range r.pieces {
			number[member], members[member] = finished, member != at
		}
		stack = stack[:own]
		if lowest == own {
			r.inside = append([]region{{head: at, pieces: []int{at}}}, f.order(f.pieces[at].next, members)...)
		}
		regions = append(regions, r)
		return finished
	}
	for _, root := range roots {
		visit(root)
	}
	slices.Reverse(regions)
	return regions
}
