package certify

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"strconv"

	"dashqp/core/internal/linalg"
)

const header = "dashqp-certificate 1\n"

// node is a part of a certificate: some records, and then a leaf or a branch.
type node struct {
	records []byte
	// spare is the length of a last point that nothing in the records needs.
	spare int
	// bound is what the records prove, with those above.
	bound float64
	// isClosed is set if the records alone reach the cutoff.
	isClosed bool
	// The item has one of the kept signs in first, and any other in second.
	kept          signs
	item          int32
	first, second *node
}

// certificate is the file for the search so far.
func (s *search) certificate() []byte {
	file := []byte(header)
	if answer := s.answer(); answer != nil {
		order := linalg.Every(len(answer.Items))
		slices.SortFunc(order, func(a, b int) int { return cmp.Compare(answer.Items[a], answer.Items[b]) })
		file = append(file, "answer"...)
		for _, i := range order {
			file = appendTerm(file, answer.Items[i], answer.Weights[i])
		}
		file = append(file, '\n')
	}
	root := &node{}
	if s.tree != nil {
		root = s.strongest().root
	}
	root.trim()
	return root.appendTo(file)
}

// trim drops the points that only guided a branch, and reports whether the node is closed with no help from above.
func (n *node) trim() bool {
	if n.first == nil {
		return n.isClosed
	}
	first, second := n.first.trim(), n.second.trim()
	if first && second {
		n.records, n.spare = n.records[:len(n.records)-n.spare], 0
	}
	return first && second
}

func (n *node) appendTo(file []byte) []byte {
	for ; n.first != nil; n = n.second {
		file = append(append(append(file, n.records...), "branch "...), signNames[n.kept]...)
		file = n.first.appendTo(append(appendIndex(file, int(n.item)), '\n'))
	}
	return append(append(file, n.records...), "leaf\n"...)
}

func appendIndex(record []byte, index int) []byte {
	return strconv.AppendInt(append(record, ' '), int64(index), 10)
}

func appendTerm(record []byte, index int, value float64) []byte {
	return strconv.AppendFloat(append(appendIndex(record, index), ':'), value, 'g', -1, 64)
}

// appendRows writes values that follow the model's rows.
func (l *limits) appendRows(record []byte, values []float64) []byte {
	for r, value := range values {
		if value != 0 {
			record = appendTerm(record, l.sides[r].index, value)
		}
	}
	return record
}

// appendDual writes a point or a Farkas certificate.
func (t *tree) appendDual(record []byte, d *dual) []byte {
	if d.isFarkas {
		record = append(record, "farkas"...)
	} else {
		record = append(record, "point"...)
		for i, j := range d.items {
			record = appendTerm(record, t.model.Origin[j], d.weights[i])
		}
		record = append(record, " |"...)
	}
	record = append(t.appendRows(record, d.onRows), " |"...)
	for c, price := range d.onCounts {
		if price != 0 {
			record = appendTerm(record, t.countIndex[c], price)
		}
	}
	return append(bytes.TrimRight(record, " |"), '\n')
}

// rounded has about the given number of significant digits, so that it prints briefly.
func rounded(v float64, digits int) float64 {
	_, exponent := math.Frexp(v)
	places := digits - int(math.Round(float64(exponent)*math.Ln2/math.Ln10))
	// Only powers of ten up to 1e22 are exact.
	switch {
	case digits >= allDigits || v == 0 || places > 22 || places < -22:
		return v
	case places < 0:
		return math.Round(v/math.Pow10(-places)) * math.Pow10(-places)
	}
	return math.Round(v*math.Pow10(places)) / math.Pow10(places)
}
