package core

import (
	"slices"

	"dashqp/core/internal/linalg"
)

// Subset returns the problem on the given items alone, in their order and under
// their names. Σ is dense if that takes fewer numbers than its factors. Held and
// excluded items that are not among them are forgotten.
func (p *Problem) Subset(items []int) (*Problem, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	place := map[int]int{}
	sub := &Problem{K: p.K, Budget: p.Budget, Offset: p.Offset}
	for i, item := range items {
		if _, repeated := place[item]; repeated || item < 0 || item >= len(p.Mu) {
			return nil, refuse(indexed("items", i), "is %d, but must be a new index from 0 to %d", item, len(p.Mu)-1)
		}
		place[item], sub.Names = i, append(sub.Names, p.name(item))
	}
	pickLimit := func(values []float64) []float64 {
		if len(values) <= 1 {
			return slices.Clone(values)
		}
		return pick(values, items)
	}
	renumber := func(list []int) (kept []int) {
		for _, item := range list {
			if i, ok := place[item]; ok {
				kept = append(kept, i)
			}
		}
		return kept
	}
	sub.Mu, sub.Lower, sub.Upper, sub.MinBuy = pick(p.Mu, items), pickLimit(p.Lower), pickLimit(p.Upper), pickLimit(p.MinBuy)
	sub.Hold, sub.Exclude = renumber(p.Hold), renumber(p.Exclude)
	for _, row := range p.Constraints {
		row.Weights = pick(row.Weights, items)
		sub.Constraints = append(sub.Constraints, row)
	}
	if data := p.Observations; data != nil {
		sub.Observations = &Observations{pick(data.Predictors, items), data.Response}
	}
	if p.Factors != nil && len(p.Factors.Loadings[0]) < len(items) {
		sub.Factors = &Factors{pick(p.Factors.Loadings, items), pick(p.Factors.Specific, items)}
		return sub, nil
	}
	for _, i := range items {
		row := make([]float64, len(items))
		for c, j := range items {
			row[c] = p.entry(i, j)
		}
		sub.Sigma = append(sub.Sigma, row)
	}
	return sub, nil
}

func (p *Problem) entry(i, j int) float64 {
	if p.Factors == nil {
		return p.Sigma[i][j]
	}
	v := linalg.Dot(p.Factors.Loadings[i], p.Factors.Loadings[j])
	if i == j {
		v += p.Factors.Specific[i]
	}
	return v
}

func pick[T any](from []T, indices []int) []T {
	picked := make([]T, len(indices))
	for i, index := range indices {
		picked[i] = from[index]
	}
	return picked
}
