package verify

import "bytes"

// An answer may miss a side of a row by mostMiss of that side's size. Every side is widened by
// leastWidening of it, which is more than reading its decimals as float64 can have moved it.
var mostMiss, leastWidening = exact(1e-9), exact(1e-14)

// answer is a point that meets every limit exactly, but for the rows.
type answer struct {
	weights []term
	// value has the offset, and miss is the most by which a row is missed.
	value, miss *number
}

func (c *checker) readAnswer() {
	if !bytes.HasPrefix(c.rest, []byte("answer")) {
		return
	}
	words := c.next()
	require(words[0] == "answer", malformed("is no kind of record"))
	x := parseVectors(words[1:], len(c.mu))[0]
	places, counted := 0, make([]int, len(c.counts))
	for j, weight := range c.spread(x) {
		if weight.sign() == 0 && !c.held[j] {
			continue
		}
		places++
		require(compare(abs(weight), c.minBuy[j]) >= 0, flaw("has an answer with a weight below its minimum buy"))
		require(c.lower[j] == nil || compare(weight, c.lower[j]) >= 0, flaw("has an answer with a weight below its lower bound"))
		require(c.upper[j] == nil || compare(weight, c.upper[j]) <= 0, flaw("has an answer with a weight above its upper bound"))
		require(!c.excluded[j] || weight.sign() == 0, flaw("has an answer with an excluded item"))
		for i, count := range c.counts {
			if count.has[j] && weight.sign() != 0 {
				counted[i]++
			}
		}
	}
	require(places <= c.k, flaw("has an answer with more than k items"))
	for i, count := range c.counts {
		require(counted[i] >= count.min, flaw("has an answer with too few items of a count"))
		require(counted[i] <= count.max, flaw("has an answer with too many items of a count"))
	}
	value, times := c.offset, c.times(x)
	for _, t := range x {
		value = add(value, mul(t.value, sub(times(t.index), c.mu[t.index])))
	}
	c.answer = &answer{x, value, zero}
}

// widenRows moves each side of a row out until the answer meets it. The bound is then proven for
// the widened rows, so the answer gains nothing from a tolerance that its rivals are denied.
func (c *checker) widenRows() {
	for i := range c.rows {
		r, largest := &c.rows[i], zero
		for _, weight := range r.weights {
			largest = greatest(largest, abs(weight))
		}
		widened := func(side, outwards *number) *number {
			if side == nil {
				return nil
			}
			size := greatest(least(largest, one), abs(side))
			widening := mul(leastWidening, size)
			if c.answer != nil {
				miss := mul(outwards, sub(c.dot(r.weights, c.answer.weights), side))
				require(compare(miss, mul(mostMiss, size)) <= 0, flaw("has an answer that misses the budget or a constraint"))
				widening, c.answer.miss = greatest(widening, miss), greatest(c.answer.miss, miss)
			}
			return add(side, mul(outwards, widening))
		}
		r.min, r.max = widened(r.min, minusOne), widened(r.max, one)
		c.spend(4 * len(r.weights))
	}
}
