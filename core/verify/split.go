package verify

import "dashqp/internal/message"

// mostExponent keeps a factor's scale within that of a float64.
const mostExponent = 1100

// split says that Σ − diag(d) + Σᵣ ρᵣ·aᵣaᵣ' is semidefinite on the items that have a d,
// where aᵣ are the weights of the rows.
type split struct {
	d         []*number
	penalties []term
}

// readSplit checks a split and the rows of its Cholesky factor L, which follow it. Each row is
// whole numbers times a power of two, by which the matrix is scaled too. A symmetric matrix is
// semidefinite if it is diagonally dominant, and stays so if LL' is added.
func (c *checker) readSplit(words []string) *split {
	vectors := parseVectors(words, len(c.mu), len(c.rows))
	items, s := vectors[0], &split{make([]*number, len(c.mu)), vectors[1]}
	require(len(items) <= mostDense, fault{kind: message.TooLarge, reason: "has a split of over 2,000 items"})
	c.checkPenalties(s.penalties)
	factor, exponents, room := make([][]*number, len(items)), make([]int, len(items)), make([]*number, len(items))
	for i, item := range items {
		s.d[item.index] = item.value
		factor[i], exponents[i] = c.readFactorRow(i + 1)
		room[i] = zero
		for j, other := range items[:i+1] {
			entry := c.penalised(item.index, other.index, s.penalties)
			if j == i {
				entry = sub(entry, item.value)
			}
			left := sub(mul(entry, scaled(1, -exponents[i]-exponents[j])), c.inner(factor[j], factor[i]))
			if j == i {
				room[i] = add(room[i], left)
			} else {
				room[i], room[j] = sub(room[i], abs(left)), sub(room[j], abs(left))
			}
			c.spend(8 + j)
		}
	}
	for _, left := range room {
		require(left.sign() >= 0, flaw("ends a factor that does not show the matrix to be semidefinite"))
	}
	return s
}

func (c *checker) readFactorRow(length int) (entries []*number, exponent int) {
	words := c.next()
	require(words[0] == "factor" && len(words) == 2+length, malformed("is not the next row of a factor"))
	e := parseInteger(words[1])
	require(e >= -mostExponent && e <= mostExponent, fault{kind: message.TooLarge, reason: "has an exponent beyond 1,100"})
	for _, word := range words[2:] {
		entries = append(entries, scaled(parseInteger(word), 0))
	}
	return entries, int(e)
}

func (c *checker) checkPenalties(penalties []term) {
	for _, t := range penalties {
		require(t.value.sign() >= 0, flaw("has a negative penalty"))
		require(c.rows[t.index].min != nil && c.rows[t.index].max != nil, flaw("has a penalty on a row with an open side"))
	}
}

// penalised is an entry of Σ + Σᵣ ρᵣ·aᵣaᵣ'.
func (c *checker) penalised(i, j int, penalties []term) *number {
	entry := c.entry(i, j)
	for _, t := range penalties {
		weights := c.rows[t.index].weights
		entry = add(entry, mul(t.value, mul(weights[i], weights[j])))
	}
	c.spend(c.entryWork() + 4*len(penalties))
	return entry
}

// farthestSquare is the most that (weights·x − from)² can be while x meets the row.
func (r *row) farthestSquare(from *number) *number {
	distance := greatest(abs(sub(r.min, from)), abs(sub(r.max, from)))
	return mul(distance, distance)
}
