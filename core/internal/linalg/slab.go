package linalg

const (
	// slabDepth keeps the two operands of a tile in the first-level cache.
	slabDepth = 128
	// chunkCols keeps the columns that every row of tiles reads in the second.
	chunkCols = 256
)

// A slab is a copy of up to slabDepth rows of a matrix, packed in the order
// addTile reads them: in panels of tileCols columns, each panel contiguous.
// Columns keep the numbers they have in the matrix.
type slab struct {
	data      []float64
	panelSize int
}

// A span is the indices from start up to, but not including, end.
type span struct{ start, end int }

func (s span) size() int { return s.end - s.start }

// spanFrom returns the next size indices from start, or as many as precede limit.
func spanFrom(start, size, limit int) span { return span{start, min(start+size, limit)} }

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }

// newSlab returns a slab for taking a rows×cols matrix a block of rows at a time.
func newSlab(rows, cols int) (s slab) {
	s.reshape(rows, cols)
	return s
}

// reshape is newSlab in the slab's own memory.
func (s *slab) reshape(rows, cols int) {
	// The spare row stops successive panels from falling in the same cache sets.
	s.panelSize = (roundUp(min(rows, slabDepth), tileUnroll) + 1) * tileCols
	s.data = zeros(s.data, roundUp(cols, tileCols)/tileCols*s.panelSize)
}

// offset returns where column j starts in data.
func (s slab) offset(j int) int {
	return int(uint(j)/tileCols)*s.panelSize + int(uint(j)%tileCols)
}

// packRow copies row[from:] to row k of the slab.
func (s slab) packRow(k int, row []float64, from int) {
	n, j := len(row), from
	for ; j < n && j%tileCols != 0; j++ {
		s.data[s.offset(j)+k*tileCols] = row[j]
	}
	if hasVec && j+tileCols <= n {
		src, dst := cursorOf(row, n), cursorOf(s.data, s.offset(n-1)+k*tileCols+1)
		for at := s.offset(j) + k*tileCols; j+tileCols <= n; j, at = j+tileCols, at+s.panelSize {
			dst.store(at, src.load(j))
			dst.store(at+lanes, src.load(j+lanes))
		}
		leaveVec()
	}
	for ; j < n; j++ {
		s.data[s.offset(j)+k*tileCols] = row[j]
	}
}

// packTransposed fills the slab with the transpose of the given columns of A.
func (s slab) packTransposed(a *Matrix, cols span) {
	depth := cols.size()
	if depth%tileUnroll != 0 {
		clear(s.data) // addTile reads up to the next multiple
	}
	for i := range a.Rows {
		src := cursorOf(a.Row(i)[cols.start:], depth)
		dst := cursorOf(s.data[s.offset(i):], depth*tileCols)
		k := 0
		for ; k+4 <= depth; k += 4 {
			from, to := src.skip(k), dst.skip(k*tileCols)
			to.set(0, from.get(0))
			to.set(tileCols, from.get(1))
			to.set(2*tileCols, from.get(2))
			to.set(3*tileCols, from.get(3))
		}
		for ; k < depth; k++ {
			dst.set(k*tileCols, src.get(k))
		}
	}
}

// A slabProduct adds sign·A'·B to parts of dst.
type slabProduct struct {
	dst  *Matrix
	a, b slab
	sign float64
	// upperOnly skips the tiles that lie wholly below the diagonal.
	upperOnly bool
	spend     Spend
}

// add updates the given rows and columns from the first depth rows of the
// slabs, which must be followed by zeros up to a multiple of tileUnroll. The
// rows start at a multiple of tileRows, and the columns at one of tileCols.
func (p *slabProduct) add(rows, cols span, depth int) {
	if rows.size() == 0 || depth == 0 {
		return
	}
	depth = roundUp(depth, tileUnroll)
	for left := cols.start; left < cols.end; left += chunkCols {
		chunk := spanFrom(left, chunkCols, cols.end)
		for top := rows.start; top < rows.end; top += tileRows {
			if p.upperOnly {
				chunk.start = max(left, top-top%tileCols)
			}
			if chunk.size() <= 0 {
				break
			}
			strip := spanFrom(top, tileRows, rows.end)
			p.addStrip(strip, chunk, depth)
			p.spend.report(strip.size() * chunk.size() * depth)
		}
	}
}

// addStrip updates one row of tiles.
func (p *slabProduct) addStrip(rows, cols span, depth int) {
	stride := p.dst.Stride
	c := p.dst.cursor(rows.end, cols.end).skip(rows.start * stride)
	a := cursorOf(p.a.data[p.a.offset(rows.start):], depth*tileCols)
	b := cursorOf(p.b.data, p.b.offset(cols.end-1)+depth*tileCols)
	for j := cols.start; j < cols.end; j += tileCols {
		panel := b.skip(p.b.offset(j))
		if rows.size() == tileRows && j+tileCols <= cols.end {
			addTile(c.skip(j), stride, p.sign, a, panel, depth)
		} else {
			addPartTile(c.skip(j), stride, rows.size(), min(tileCols, cols.end-j), p.sign, a, panel, depth)
		}
	}
}
