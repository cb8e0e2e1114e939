package data

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"dashqp/core"
	"dashqp/core/data/internal/table"
)

// Limits are what a person asks for, by name and in their own units: a
// regression's bounds are on its coefficients. What is nil stays as the file has it.
type Limits struct {
	K *int `json:"k"`
	// Lower and Upper apply to every item. An infinite one is no bound.
	Lower  *float64 `json:"lower"`
	Upper  *float64 `json:"upper"`
	MinBuy *float64 `json:"min_buy"`
	// Bounds override those three for single items.
	Bounds  []ItemBounds `json:"bounds"`
	Hold    []string     `json:"hold"`
	Exclude []string     `json:"exclude"`
	Groups  []Group      `json:"groups"`
	// TargetReturn is a floor on the mean return: per year if the frequency is
	// known, or else per period.
	TargetReturn *float64 `json:"target_return"`
	// ReturnWeight is W in the objective variance − W·return.
	ReturnWeight *float64 `json:"return_weight"`
}

// ItemBounds are one item's own limits.
type ItemBounds struct {
	Item   string   `json:"item" ts:"string"`
	Lower  *float64 `json:"lower"`
	Upper  *float64 `json:"upper"`
	MinBuy *float64 `json:"min_buy"`
}

// Group limits the summed weight of some items, such as a sector. Groups may overlap.
type Group struct {
	Name  string   `json:"name" ts:"string"`
	Items []string `json:"items" ts:"string[]"`
	Min   *float64 `json:"min"`
	Max   *float64 `json:"max"`
}

// Apply returns p with the limits added. It changes nothing in p and shares its
// matrices, which it does not read. An error is a [*core.InputError].
func (l Limits) Apply(p *core.Problem, m Meaning) (*core.Problem, error) {
	if err := m.check(len(p.Mu)); err != nil {
		return nil, err
	}
	limited := *p
	limited.Constraints = slices.Clone(p.Constraints)
	a := applier{Limits: l, problem: &limited, meaning: m, indices: indicesByName(p)}
	if l.K != nil {
		limited.K = *l.K
	}
	for _, step := range []func() error{a.setBounds, a.setLists, a.addGroups, a.setReturn} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	// A problem may come with its meaning but without its offset, as in an older link.
	limited.Offset = cmp.Or(limited.Offset, m.offset(limited.Mu))
	return &limited, nil
}

type applier struct {
	Limits
	problem *core.Problem
	meaning Meaning
	indices map[string][]int
}

func indicesByName(p *core.Problem) map[string][]int {
	indices := map[string][]int{}
	for j := range p.Mu {
		name := strconv.Itoa(j + 1)
		if j < len(p.Names) {
			name = p.Names[j]
		}
		indices[name] = append(indices[name], j)
	}
	return indices
}

// find prefers the exact name, and then one that differs only in case.
func (a *applier) find(field, name string) (int, error) {
	found := a.indices[name]
	if found == nil {
		for other, indices := range a.indices {
			if strings.EqualFold(strings.TrimSpace(other), strings.TrimSpace(name)) {
				found = append(found, indices...)
			}
		}
	}
	switch {
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1:
		return 0, refuse(field, "%q is the name of %d items", name, len(found))
	case a.problem.Names == nil:
		return 0, refuse(field, "%q is not an item: they are numbered from 1 to %d", name, len(a.problem.Mu))
	}
	return 0, refuse(field, "no item is named %q", name)
}

func (a *applier) setBounds() error {
	p := a.problem
	a.setBound(&p.Lower, a.Lower)
	a.setBound(&p.Upper, a.Upper)
	a.setBound(&p.MinBuy, a.MinBuy)
	for _, own := range a.Bounds {
		j, err := a.find("bounds", own.Item)
		if err != nil {
			return err
		}
		if own.Lower != nil && *own.Lower > 0 {
			return refuse("bounds", "the least weight of %q is above 0; hold it and give it a minimum buy instead", own.Item)
		}
		a.setOwnBound(&p.Lower, j, own.Lower, math.Inf(-1))
		a.setOwnBound(&p.Upper, j, own.Upper, math.Inf(1))
		a.setOwnBound(&p.MinBuy, j, own.MinBuy, 0)
	}
	return nil
}

func (a *applier) setBound(bounds *[]float64, to *float64) {
	if to == nil {
		return
	}
	*bounds = []float64{*to}
	if r := a.meaning.Regression; r != nil && *to != 0 && !math.IsInf(*to, 0) {
		*bounds = make([]float64, len(r.Scales))
		for j, scale := range r.Scales {
			(*bounds)[j] = *to * scale
		}
	}
}

func (a *applier) setOwnBound(bounds *[]float64, j int, to *float64, none float64) {
	if to == nil {
		return
	}
	all := slices.Repeat([]float64{none}, len(a.problem.Mu))
	if len(*bounds) == 1 {
		all = slices.Repeat(*bounds, len(all))
	}
	copy(all, *bounds)
	all[j], *bounds = *to*a.scale(j), all
}

// scale is the weight of item j that stands for one of the person's units.
func (a *applier) scale(j int) float64 {
	if r := a.meaning.Regression; r != nil {
		return r.Scales[j]
	}
	return 1
}

func (a *applier) setLists() (err error) {
	a.problem.Hold, err = a.extend(a.problem.Hold, "hold", a.Hold)
	if err != nil {
		return err
	}
	a.problem.Exclude, err = a.extend(a.problem.Exclude, "exclude", a.Exclude)
	return err
}

func (a *applier) extend(items []int, field string, names []string) ([]int, error) {
	items = slices.Clone(items)
	for _, name := range names {
		j, err := a.find(field, name)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(items, j) {
			items = append(items, j)
		}
	}
	return items, nil
}

func (a *applier) addGroups() error {
	for i, group := range a.Groups {
		name := cmp.Or(group.Name, fmt.Sprintf("group %d", i+1))
		members, err := a.extend(nil, "groups", group.Items)
		switch {
		case err != nil:
			return err
		case len(members) == 0:
			return table.RefuseAs("groups", "empty_group", name)
		case group.Min != nil && group.Max != nil && *group.Min > *group.Max:
			return table.RefuseAs("groups", "group_floor_above_cap", name)
		}
		row := core.Constraint{Name: name, Weights: make([]float64, len(a.problem.Mu)), Min: group.Min, Max: group.Max}
		for _, j := range members {
			row.Weights[j] = 1 / a.scale(j)
		}
		a.problem.Constraints = append(a.problem.Constraints, row)
	}
	return nil
}

func (a *applier) setReturn() error {
	p, m := a.problem, a.meaning
	if w := a.ReturnWeight; w != nil {
		if err := checkReturnWeight(*w); err != nil {
			return err
		}
		if m.Means != nil {
			p.Mu, p.Offset, p.Observations = m.mu(len(p.Mu), *w), nil, nil
		} else if *w != 0 {
			return refuse("return_weight", "needs mean returns, which this file does not give")
		}
	}
	if a.TargetReturn == nil {
		return nil
	}
	if m.Means == nil {
		return refuse("target_return", "needs mean returns, which this file does not give")
	}
	row := core.Constraint{Name: "target return", Weights: make([]float64, len(p.Mu)), Min: a.TargetReturn}
	for j, mean := range m.Means {
		row.Weights[j] = mean * m.periods()
	}
	p.Constraints = append(p.Constraints, row)
	return nil
}

func checkReturnWeight(w float64) error {
	if !(w >= 0) || math.IsInf(w, 0) {
		return refuse("return_weight", "must be a finite number from 0 up, not %g", w)
	}
	return nil
}
