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
		c00, c01 = mulAddPair(broadcast(u.get(0)), b0, b1, c00, c01)
		c10, c11 = mulAddPair(broadcast(u.get(1)), b0, b1, c10, c11)
		c20, c21 = mulAddPair(broadcast(u.get(2)), b0, b1, c20, c21)
		c30, c31 = mulAddPair(broadcast(u.get(3)), b0, b1, c30, c31)

		b0, b1 = v.load(tileCols), v.load(tileCols+lanes)
		c00, c01 = mulAddPair(broadcast(u.get(tileCols)), b0, b1, c00, c01)
		c10, c11 = mulAddPair(broadcast(u.get(tileCols+1)), b0, b1, c10, c11)
		c20, c21 = mulAddPair(broadcast(u.get(tileCols+2)), b0, b1, c20, c21)
		c30, c31 = mulAddPair(broadcast(u.get(tileCols+3)), b0, b1, c30, c31)

		b0, b1 = v.load(2*tileCols), v.load(2*tileCols+lanes)
		c00, c01 = mulAddPair(broadcast(u.get(2*tileCols)), b0, b1, c00, c01)
		c10, c11 = mulAddPair(broadcast(u.get(2*tileCols+1)), b0, b1, c10, c11)
		c20, c21 = mulAddPair(broadcast(u.get(2*tileCols+2)), b0, b1, c20, c21)
		c30, c31 = mulAddPair(broadcast(u.get(2*tileCols+3)), b0, b1, c30, c31)

		b0, b1 = v.load(3*tileCols), v.load(3*tileCols+lanes)
		c00, c01 = mulAddPair(broadcast(u.get(3*tileCols)), b0, b1, c00, c01)
		c10, c11 = mulAddPair(broadcast(u.get(3*tileCols+1)), b0, b1, c10, c11)
		c20, c21 = mulAddPair(broadcast(u.get(3*tileCols+2)), b0, b1, c20, c21)
		c30, c31 = mulAddPair(broadcast(u.get(3*tileCols+3)), b0, b1, c30, c31)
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

func mulAddPair(a, b0, b1, c0, c1 vec) (vec, vec) {
	return mulAdd(a, b0, c0), mulAdd(a, b1, c1)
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
