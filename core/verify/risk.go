package verify

import "dashqp/internal/message"

// agreement is how far a file's Σ, mu and offset may be from the products of its observations, as a share of their terms.
var agreement = exact(1e-8)

// risk is Σ: the dense matrix, or else loadings·loadings' + diag(specific).
type risk struct {
	dense, loadings [][]*number
	specific        []*number
	total
}

func (r *risk) entry(i, j int) *number {
	if r.dense != nil {
		return r.dense[i][j]
	}
	if i == j {
		r.add(r.specific[i])
	}
	return r.inner(r.loadings[i], r.loadings[j])
}

// times returns the function from j to (Σx)ⱼ.
func (c *checker) times(x []term) func(j int) *number {
	if c.dense != nil {
		return func(j int) *number {
			c.spend(1 + len(x))
			return c.dot(c.dense[j], x)
		}
	}
	exposure, weight := make([]*number, len(c.loadings[0])), c.spread(x)
	for f := range exposure {
		for _, t := range x {
			c.addProduct(c.loadings[t.index][f], t.value)
		}
		exposure[f] = c.take()
		c.spend(1 + len(x))
	}
	return func(j int) *number {
		c.spend(1 + len(exposure))
		c.addProduct(c.specific[j], weight[j])
		return c.inner(exposure, c.loadings[j])
	}
}

// spread makes a sparse vector over the items dense.
func (c *checker) spread(x []term) []*number {
	dense := make([]*number, len(c.mu))
	for j := range dense {
		dense[j] = zero
	}
	for _, t := range x {
		dense[t.index] = t.value
	}
	return dense
}

func (c *checker) readRisk(file map[string]value, n int) {
	isDense, isFit := file["sigma"].text != nil, file["observations"].text != nil
	require(isDense != (file["factors"].text != nil), fault{message.Malformed, "problem", "must have either sigma or factors"})
	require(n <= mostDense || !isDense && !isFit, fault{message.TooLarge, "problem", "has over 2,000 items, which only a factor model may have"})
	if isDense {
		// The mean of the two triangles leaves x'Σx as it was.
		given := c.matrix(file["sigma"], n, n)
		c.dense = c.symmetric(n, func(i, j int) *number {
			if compare(given[i][j], given[j][i]) == 0 {
				return given[i][j]
			}
			return mul(half, add(given[i][j], given[j][i]))
		})
	} else {
		f := file["factors"].fields("factors.", "loadings specific")
		c.loadings, c.specific = c.matrix(f["loadings"], n, -1), f["specific"].vector(n)
	}
	if isFit {
		c.readObservations(file["observations"].fields("observations.", "predictors response"), n)
	}
}

func (c *checker) symmetric(n int, entry func(i, j int) *number) [][]*number {
	matrix := make([][]*number, n)
	for i := range n {
		matrix[i] = make([]*number, n)
		for j := range i + 1 {
			value := entry(i, j)
			matrix[i][j], matrix[j][i] = value, value
			c.spend(1)
		}
	}
	return matrix
}

// readObservations makes the objective |Z'x − y|² exactly, of which the file's Σ, mu and offset are only roundings.
func (c *checker) readObservations(f map[string]value, n int) {
	y := f["response"].vector(len(f["response"].list()))
	z := c.matrix(f["predictors"], n, len(y))
	gram := c.symmetric(n, func(i, j int) *number {
		c.spend(len(y))
		return c.inner(z[i], z[j])
	})
	squares := c.inner(y, y)
	agrees := func(stated, measured, a, b *number) bool {
		miss := sub(stated, measured)
		return compare(mul(miss, miss), mul(mul(agreement, agreement), mul(a, b))) <= 0
	}
	require(agrees(c.offset, squares, squares, squares), fault{message.Unsuitable, "offset", "is not what the observations give"})
	for i := range n {
		mu := mul(two, c.inner(z[i], y))
		require(agrees(c.mu[i], mu, gram[i][i], squares), fault{message.Unsuitable, "mu", "is not what the observations give"})
		c.mu[i] = mu
		for j := range i + 1 {
			require(agrees(c.entry(i, j), gram[i][j], gram[i][i], gram[j][j]), fault{message.Unsuitable, "observations", "do not multiply to the problem's matrix"})
			c.spend(8 + c.entryWork())
		}
	}
	c.risk, c.offset, c.isFit = risk{dense: gram}, squares, true
}

// entryWork is the number of products in one entry.
func (r *risk) entryWork() int {
	if r.dense != nil {
		return 0
	}
	return len(r.loadings[0])
}
