package linalg

// A tile is the block of a product that is summed in registers: eight vectors,
// which leaves room for the operands among the sixteen of wasm and AVX2.
const (
	tileRows   = 4
	tileCols   = 2 * lanes
	tileUnroll = 4
)

// addTile adds sign·A'·B to the tile at c. A and B are packed, with tileCols
// entries from one row to the next, and depth is a multiple of tileUnroll.
func addTile(c cursor, stride int, sign float64, a, b cursor, depth int) {
	if !hasVec {
		addTileScalar(c, stride, sign, a, b, depth)
		return
	}
	var c00, c01, c10, c11, c20, c21, c30, c31 vec
	for i, end := 0, depth*tileCols; i < end; i += tileUnroll * tileCols {
		u, v := a.skip(i), b.skip(i)
		b0, b1 := v.load(0), v.load(lanes)
		x := u.broadcast(0)
		c00, c01 = mulAdd(x, b0, c00), mulAdd(x, b1, c01)
		x = u.broadcast(1)
		c10, c11 = mulAdd(x, b0, c10), mulAdd(x, b1, c11)
		x = u.broadcast(2)
		c20, c21 = mulAdd(x, b0, c20), mulAdd(x, b1, c21)
		x = u.broadcast(3)
		c30, c31 = mulAdd(x, b0, c30), mulAdd(x, b1, c31)

		b0, b1 = v.load(tileCols), v.load(tileCols+lanes)
		x = u.broadcast(tileCols)
		c00, c01 = mulAdd(x, b0, c00), mulAdd(x, b1, c01)
		x = u.broadcast(tileCols + 1)
		c10, c11 = mulAdd(x, b0, c10), mulAdd(x, b1, c11)
		x = u.broadcast(tileCols + 2)
		c20, c21 = mulAdd(x, b0, c20), mulAdd(x, b1, c21)
		x = u.broadcast(tileCols + 3)
		c30, c31 = mulAdd(x, b0, c30), mulAdd(x, b1, c31)

		b0, b1 = v.load(2*tileCols), v.load(2*tileCols+lanes)
		x = u.broadcast(2 * tileCols)
		c00, c01 = mulAdd(x, b0, c00), mulAdd(x, b1, c01)
		x = u.broadcast(2*tileCols + 1)
		c10, c11 = mulAdd(x, b0, c10), mulAdd(x, b1, c11)
		x = u.broadcast(2*tileCols + 2)
		c20, c21 = mulAdd(x, b0, c20), mulAdd(x, b1, c21)
		x = u.broadcast(2*tileCols + 3)
		c30, c31 = mulAdd(x, b0, c30), mulAdd(x, b1, c31)

		b0, b1 = v.load(3*tileCols), v.load(3*tileCols+lanes)
		x = u.broadcast(3 * tileCols)
		c00, c01 = mulAdd(x, b0, c00), mulAdd(x, b1, c01)
		x = u.broadcast(3*tileCols + 1)
		c10, c11 = mulAdd(x, b0, c10), mulAdd(x, b1, c11)
		x = u.broadcast(3*tileCols + 2)
		c20, c21 = mulAdd(x, b0, c20), mulAdd(x, b1, c21)
		x = u.broadcast(3*tileCols + 3)
		c30, c31 = mulAdd(x, b0, c30), mulAdd(x, b1, c31)
	}
	scale := broadcast(sign)
	c.store(0, mulAdd(scale, c00, c.load(0)))
	c.store(lanes, mulAdd(scale, c01, c.load(lanes)))
	c = c.skip(stride)
	c.store(0, mulAdd(scale, c10, c.load(0)))
	c.store(lanes, mulAdd(scale, c11, c.load(lanes)))
	c = c.skip(stride)
	c.store(0, mulAdd(scale, c20, c.load(0)))
	c.store(lanes, mulAdd(scale, c21, c.load(lanes)))
	c = c.skip(stride)
	c.store(0, mulAdd(scale, c30, c.load(0)))
	c.store(lanes, mulAdd(scale, c31, c.load(lanes)))
	leaveVec()
}

func addTileScalar(c cursor, stride int, sign float64, a, b cursor, depth int) {
	for j := range tileCols {
		var sums [tileRows]float64
		for k := 0; k < depth*tileCols; k += tileCols {
			for i := range sums {
				sums[i] += a.get(k+i) * b.get(k+j)
			}
		}
		for i, sum := range sums {
			c.set(i*stride+j, c.get(i*stride+j)+sign*sum)
		}
	}
}

// addPartTile is addTile for the first rows and cols of a tile that would
// overhang the edge of the matrix.
func addPartTile(c cursor, stride, rows, cols int, sign float64, a, b cursor, depth int) {
	var whole [tileRows * tileCols]float64
	addTile(cursorOf(whole[:], len(whole)), tileCols, sign, a, b, depth)
	for i := range rows {
		for j := range cols {
			c.set(i*stride+j, c.get(i*stride+j)+whole[i*tileCols+j])
		}
	}
}
