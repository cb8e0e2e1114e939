package problem

import (
	"math"
	"slices"
)

// bindingTolerance is how near its limit a total counts as at it, as a share of its terms.
const bindingTolerance = 1e-7

// Activity is where some weights stand against a limit.
type Activity struct {
	// Binding says that they are at the limit.
	Binding bool
	// Total is the sum or the count that is limited, if there is one.
	Total *float64
	// AtLimit lists the items that are at a limit on single items, from 0, but for those with no weight.
	AtLimit []int
}

func isAt(total, limit, size float64) bool {
	return isFinite(limit) && math.Abs(total-limit) <= bindingTolerance*max(size, math.Abs(limit))
}

// summed sets the sum of term over the weights against two limits, of which either may be nil.
func summed(x []float64, low, high *float64, term func(item int, weight float64) float64) Activity {
	total, size := 0.0, 0.0
	for j, weight := range x {
		t := term(j, weight)
		total, size = total+t, size+math.Abs(t)
	}
	open := math.Inf(1)
	return Activity{Total: &total, Binding: isAt(total, ValueOr(low, open), size) || isAt(total, ValueOr(high, open), size)}
}

func itemsAt(x []float64, isAtLimit func(item int, weight float64) bool) (a Activity) {
	for j, weight := range x {
		if isAtLimit(j, weight) {
			a.Binding, a.AtLimit = true, append(a.AtLimit, j)
		}
	}
	return a
}

func oneIf(counts bool) float64 {
	if counts {
		return 1
	}
	return 0
}

func asFloat(count *int) *float64 {
	if count == nil {
		return nil
	}
	return new(float64(*count))
}

func (p *Problem) sizeActivity(x []float64) Activity {
	return summed(x, nil, asFloat(&p.K), func(j int, weight float64) float64 { return oneIf(weight != 0 || slices.Contains(p.Hold, j)) })
}

func (p *Problem) minBuyActivity(x []float64) Activity {
	return itemsAt(x, func(j int, weight float64) bool {
		return weight != 0 && isAt(math.Abs(weight), OfItem(p.MinBuy, j, 0), 0)
	})
}

func (p *Problem) turnoverActivity(x []float64) Activity {
	return summed(x, nil, p.MaxTurnover, func(j int, weight float64) float64 { return math.Abs(weight - OfItem(p.Current, j, 0)) })
}

func (p *Problem) grossActivity(x []float64) Activity {
	return summed(x, nil, p.MaxGross, func(_ int, weight float64) float64 { return math.Abs(weight) })
}

func (p *Problem) budgetActivity(x []float64) Activity {
	return summed(x, p.Budget, p.Budget, func(_ int, weight float64) float64 { return weight })
}

func (p *Problem) lowerActivity(x []float64) Activity { return boundActivity(x, p.Lower) }
func (p *Problem) upperActivity(x []float64) Activity { return boundActivity(x, p.Upper) }

// boundActivity is binding at a bound of 0 too, where every item that is left out stands.
func boundActivity(x, bounds []float64) Activity {
	a := itemsAt(x, func(j int, weight float64) bool { return weight != 0 && isAt(weight, OfItem(bounds, j, 0), 0) })
	a.Binding = a.Binding || itemsAt(x, func(j int, weight float64) bool { return weight == 0 && OfItem(bounds, j, 1) == 0 }).Binding
	return a
}

// fixedActivity is that of a rule which leaves no room, as an equation does.
func fixedActivity(*Problem, []float64) Activity { return Activity{Binding: true} }

func countActivity(c Count, x []float64) Activity {
	return summed(x, asFloat(c.Min), asFloat(c.Max), func(j int, weight float64) float64 {
		return oneIf(weight != 0 && (c.Items == nil || slices.Contains(c.Items, j)))
	})
}

func rowActivity(row *Constraint, x []float64) Activity {
	return summed(x, row.Min, row.Max, func(j int, weight float64) float64 { return row.Weights[j] * weight })
}
