package problem

import (
	"math"
	"reflect"
	"slices"

	"dashqp/internal/message"
)

// Subset returns the problem on the given items alone, in their order and under
// their names. Σ is dense if that takes fewer numbers than its factors. Held and
// excluded items that are not among them are forgotten.
//
// Current holdings that are not among them are sold. That uses up some of MaxTurnover,
// and is an error if it takes more. Its cost is charged to the budget through Mu, so
// that weights keep their objective. With no budget, the objective leaves that cost out.
func (p *Problem) Subset(items []int) (*Problem, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	r := restriction{items: items, position: map[int]int{}}
	for i, item := range items {
		if _, repeated := r.position[item]; repeated || item < 0 || item >= len(p.Mu) {
			return nil, message.OutOfRange.Refuse(Indexed("items", i), "is %d, but must be a new index from 0 to %d", item, len(p.Mu)-1)
		}
		r.position[item] = i
	}
	sub := p.Among(items)
	if err := r.sellTheRest(p, sub); err != nil {
		return nil, err
	}
	return sub, nil
}

// Among is [Problem.Subset] for a valid problem and different items, with no charge for what is sold.
func (p *Problem) Among(items []int) *Problem {
	r := restriction{items: items, position: map[int]int{}}
	var names []string
	for i, item := range items {
		r.position[item] = i
		names = append(names, p.Name(item))
	}
	sub := new(*p)
	r.apply(reflect.ValueOf(sub).Elem())
	sub.Names = names
	if p.Factors != nil && len(p.Factors.Loadings[0]) < len(items) {
		return sub
	}
	sub.Sigma, sub.Factors = nil, nil
	for _, i := range items {
		row := make([]float64, len(items))
		for c, j := range items {
			row[c] = p.Entry(i, j)
		}
		sub.Sigma = append(sub.Sigma, row)
	}
	return sub
}

// A restriction keeps some of a problem's items.
type restriction struct {
	items []int
	// position is each kept item's index in items.
	position map[int]int
}

// apply restricts a shallow copy of a struct as its file tags say, and leaves the original as it was.
func (r restriction) apply(structure reflect.Value) {
	for _, f := range FileFields(structure) {
		v := f.Value
		switch {
		case v.IsZero():
		case f.Has("items"):
			kept := r.renumber(v.Interface().([]int))
			if kept == nil && f.Has("absentIsAll") {
				kept = []int{}
			}
			v.Set(reflect.ValueOf(kept))
		case f.Has("byItem") && v.Len() > 0, f.Has("perItem") && v.Len() > 1:
			picked := reflect.MakeSlice(v.Type(), len(r.items), len(r.items))
			for i, item := range r.items {
				picked.Index(i).Set(v.Index(item))
			}
			v.Set(picked)
		case f.Has("perItem"):
			v.Set(reflect.ValueOf(slices.Clone(v.Interface().([]float64))))
		case v.Kind() == reflect.Pointer && v.Elem().Kind() == reflect.Struct:
			clone := reflect.New(v.Type().Elem())
			clone.Elem().Set(v.Elem())
			r.apply(clone.Elem())
			v.Set(clone)
		case v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Struct:
			v.Set(reflect.AppendSlice(reflect.Zero(v.Type()), v))
			for i := range v.Len() {
				r.apply(v.Index(i))
			}
		}
	}
}

// turnoverRounding is how far a sum of sales may pass its cap by rounding alone.
const turnoverRounding = 1e-9

// sellTheRest charges sub for selling the current holdings of whole that it lacks.
func (r restriction) sellTheRest(whole, sub *Problem) error {
	costs := PerItem(whole.TradeCost, len(whole.Mu), 0)
	sold, cost := 0.0, 0.0
	for j, weight := range whole.Current {
		if _, isKept := r.position[j]; !isKept {
			sold += math.Abs(weight)
			cost += costs[j] * math.Abs(weight)
		}
	}
	if most := whole.MaxTurnover; most != nil {
		if sold > *most+turnoverRounding {
			return message.Unsuitable.Refuse("max_turnover", "is %g, but selling the holdings that are left out takes %g", *most, sold)
		}
		sub.MaxTurnover = new(max(0, *most-sold))
	}
	if budget := ValueOr(whole.Budget, 0); cost > 0 && budget != 0 {
		for j := range sub.Mu {
			sub.Mu[j] -= cost / budget
		}
		sub.Observations = nil
	}
	return nil
}

func (r restriction) renumber(list []int) (kept []int) {
	for _, item := range list {
		if i, ok := r.position[item]; ok {
			kept = append(kept, i)
		}
	}
	return kept
}
