package core

import (
	"slices"

	"dashqp/core/internal/model"
)

// checkScale refuses a problem of n items that would not fit in a browser's memory.
func (p *Problem) checkScale(n int) error {
	switch {
	case p.Sigma != nil && n > model.LargestSquare:
		return refuse("sigma", "has %d rows, but the limit is %d; as factors, a problem may have %d items", n, model.LargestSquare, mostItems)
	case n > mostItems:
		return refuse("factors.loadings", "has %d rows, but the limit is %d items", n, mostItems)
	case p.Factors != nil && len(p.Factors.Loadings[0]) > min(mostEntries/n, mostItems):
		return refuse("factors.loadings", "has %d columns, but the limit for %d items is %d", len(p.Factors.Loadings[0]), n, min(mostEntries/n, mostItems))
	case p.K > mostEntries/n && (p.K < n || n > model.LargestSquare && p.hasMinimumBuy()):
		return refuse("k", "is %d, but the limit for %d items is %d", p.K, n, mostEntries/n)
	case len(p.Constraints) > mostConstraints:
		return refuse("constraints", "has %d rows, but the limit is %d", len(p.Constraints), mostConstraints)
	}
	return nil
}

func (p *Problem) hasMinimumBuy() bool {
	return slices.ContainsFunc(p.MinBuy, func(v float64) bool { return v > 0 })
}
