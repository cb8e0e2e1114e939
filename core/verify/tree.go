package verify

import (
	"math"
	"slices"

	"dashqp/internal/message"
)

// node is a case: the points that meet the limits, and whose weights have the given signs.
// What holds for a node also holds for those below it.
type node struct {
	signs []signs
	split *split
	dual  *dual
	// bound is the best that is proven for the node so far, with the offset.
	bound float64
}

func (c *checker) root() node {
	c.capByBudget()
	n := node{signs: make([]signs, len(c.mu)), bound: math.Inf(-1)}
	for j, minBuy := range c.minBuy {
		reaches := func(end *number) bool { return end == nil || end.sign() != 0 && compare(abs(end), minBuy) >= 0 }
		if !c.held[j] || minBuy.sign() == 0 {
			n.signs[j] |= isZero
		}
		if !c.excluded[j] && reaches(c.upper[j]) {
			n.signs[j] |= isLong
		}
		if !c.excluded[j] && reaches(c.lower[j]) {
			n.signs[j] |= isShort
		}
	}
	if c.dense == nil {
		n.split = &split{d: c.specific}
	}
	if c.isFit {
		n.bound = 0
	}
	return n
}

// capByBudget closes the open upper bounds, if no weight can pass the budget plus every short position.
func (c *checker) capByBudget() {
	if c.budget == nil || slices.Contains(c.lower, nil) {
		return
	}
	most := c.rows[0].max
	for _, lower := range c.lower {
		most = sub(most, lower)
	}
	for j, upper := range c.upper {
		if upper == nil {
			c.upper[j] = greatest(most, zero)
		}
	}
}

// placesLeft is how many more items k allows, beyond those that are held or must have a weight.
func (c *checker) placesLeft(allowed []signs) (places int, isPossible bool) {
	places = c.k
	for j, set := range allowed {
		if set&isZero == 0 || c.held[j] {
			places--
		}
	}
	return places, places >= 0 && !slices.Contains(allowed, 0)
}

// walk reads the records of a node and of all below it, and returns the lowest bound of their leaves.
func (c *checker) walk(n node, depth int) float64 {
	require(depth <= min(mostDepth, mostHeld/len(n.signs)), fault{kind: message.TooLarge, reason: "is under too many branches"})
	lowest := math.Inf(1)
	for {
		c.spend(8 + len(n.signs)/8)
		c.leaveOutIfFull(n.signs)
		words := c.next()
		switch kind, words := words[0], words[1:]; kind {
		case "split":
			n.split = c.readSplit(words)
		case "point":
			n.dual = c.readPoint(words, &n)
			n.bound = c.boundAt(&n)
		case "farkas":
			n.dual = c.readFarkas(words, &n)
			n.bound = c.boundAt(&n)
		case "fix":
			require(len(words) > 1, malformed("must have signs and then items"))
			for _, word := range words[1:] {
				j, kept := parseIndex(word, len(n.signs)), parseSigns(words[0])
				before := n.signs[j]
				n.signs[j] = before &^ kept
				lowest = min(lowest, c.boundAt(&n))
				n.signs[j] = before & kept
			}
		case "branch":
			require(len(words) == 2, malformed("must have signs and then one item"))
			j, kept, first := parseIndex(words[1], len(n.signs)), parseSigns(words[0]), n
			first.signs = slices.Clone(n.signs)
			first.signs[j] &= kept
			first.bound = c.boundAt(&first)
			lowest = min(lowest, c.walk(first, depth+1))
			n.signs[j] &^= kept
			n.bound = c.boundAt(&n)
		default:
			require(kind == "leaf" && len(words) == 0, malformed("is no kind of record"))
			c.leaves++
			return min(lowest, c.boundAt(&n))
		}
	}
}

func (c *checker) boundAt(n *node) float64 { return max(n.bound, c.boundOf(n.dual, n.signs)) }

// leaveOutIfFull sets the undecided items to 0 once k has no place for them.
func (c *checker) leaveOutIfFull(allowed []signs) {
	if places, _ := c.placesLeft(allowed); places > 0 {
		return
	}
	for j, set := range allowed {
		if set&isZero != 0 && !c.held[j] {
			allowed[j] = isZero
		}
	}
}
