package main

import "slices"

// structure gives a function real loops and direct branches. Only a loop that has
// a call in it keeps a switch, which leads a resumed goroutine inwards.
func structure(body reader) []byte {
	f := takeApart(body)
	if f == nil {
		return body
	}
	var entries []int
	all := map[int]bool{}
	for index, p := range f.pieces {
		all[index] = true
		if p.isEntry {
			entries = append(entries, index)
		}
	}
	w := writer{function: f, out: slices.Clone(f.before)}
	// Go traps just after this block, and so does a pc that is no entry.
	w.open(opBlock, nil)
	w.regions(f.order(entries, all), true)
	w.close()
	if w.irreducible {
		return body
	}
	return append(w.out, f.after...)
}

type writer struct {
	*function
	out []byte
	// labels say where a branch to each open block goes, innermost last.
	labels []label
	// irreducible is set by a jump into the middle of a loop, which takes a goto.
	irreducible bool
}

type label struct {
	op     byte
	target *region
}

func (w *writer) open(op byte, target *region) {
	w.out, w.labels = append(w.out, op, void), append(w.labels, label{op, target})
}

func (w *writer) close() { w.out, w.labels = append(w.out, opEnd), w.labels[:len(w.labels)-1] }

func (w *writer) regions(list []region, isTop bool) {
	for i := range slices.Backward(list) {
		w.open(opBlock, &list[i])
	}
	if isTop {
		w.enter(list)
	} else {
		w.leadInwards(list)
	}
	for i := range list {
		w.close()
		if r := &list[i]; r.inside != nil {
			w.open(opLoop, r)
			w.regions(r.inside, false)
			w.close()
		} else {
			w.piece(&w.pieces[r.head])
		}
	}
}

// labelsByPC maps each pc of an entry to the label of its region, and any other to the fallback.
func (w *writer) labelsByPC(list []region, fallback int) []int {
	labels := slices.Repeat([]int{fallback}, len(w.pieceAt))
	for pc, index := range w.pieceAt {
		if !w.pieces[index].isEntry {
			continue
		}
		if at := slices.IndexFunc(list, func(r region) bool { return slices.Contains(r.pieces, index) }); at >= 0 {
			labels[pc] = at
		}
	}
	return labels
}

func (w *writer) enter(list []region) {
	labels := w.labelsByPC(list, len(list))
	w.out = appendUnsigned(append(w.out, opLocalGet, 0, opI32Eqz, opBrIf), labels[0])
	w.out = append(w.out, opLocalGet, 0)
	w.table(labels)
}

// leadInwards sends a pc of 0, which every jump to the loop sets, on to its head.
func (w *writer) leadInwards(list []region) {
	labels := w.labelsByPC(list, 0)
	first := slices.IndexFunc(labels, func(at int) bool { return at > 0 })
	if first < 0 {
		return
	}
	for len(labels) > 1 && labels[len(labels)-1] == 0 && labels[len(labels)-2] == 0 {
		labels = labels[:len(labels)-1]
	}
	w.out = append(w.out, opLocalGet, 0, opI32Eqz, opBrIf, 0)
	w.out = append(appendConstant(append(w.out, opLocalGet, 0), first), opI32Sub)
	w.table(append(labels[first:], 0))
}

func (w *writer) table(labels []int) {
	w.out = appendUnsigned(append(w.out, opBrTable), len(labels)-1)
	for _, at := range labels {
		w.out = appendUnsigned(w.out, at)
	}
}

func (w *writer) piece(p *piece) {
	code, depth := p.code, 0
	if p.fallsThrough {
		code = append(code, instruction{op: opJump, arg: p.next[len(p.next)-1]})
	}
	for ; len(code) > 0; code = code[1:] {
		switch i := code[0]; {
		case i.is(opIf, void) && code[1].op == opJump && code[2].op == opEnd:
			w.jump(opBrIf, code[1].arg, depth)
			code = code[2:]
		case i.op == opJump:
			w.jump(opBr, i.arg, depth)
		case i.op == opLeave:
			w.out = appendUnsigned(append(w.out, i.bytes[0]), depth+len(w.labels)-1+i.arg)
		default:
			w.out = append(w.out, i.bytes...)
			if i.opens() {
				depth++
			} else if i.op == opEnd {
				depth--
			}
		}
	}
}

// jump branches to a piece, from inside depth blocks of the piece in hand.
func (w *writer) jump(op byte, to, depth int) {
	at := slices.IndexFunc(w.labels, func(l label) bool { return l.target != nil && l.target.head == to })
	if at < 0 {
		w.irreducible = true
		return
	}
	target := w.labels[at].target
	if slices.ContainsFunc(target.pieces[1:], func(index int) bool { return w.pieces[index].isEntry }) {
		w.out = append(appendConstant(w.out, 0), opLocalSet, 0)
	}
	// The end of a block leads where a branch to it does. That of a loop does not.
	isNext := at == len(w.labels)-1 && w.labels[at].op == opBlock
	if op == opBrIf || depth > 0 || !isNext {
		w.out = appendUnsigned(append(w.out, op), depth+len(w.labels)-1-at)
	}
}
