// Package pose adds a person's goal and limits to a problem, from their own names and units.
package pose

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"dashqp/core"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/data/internal/regression"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// Limits are what a person asks for, by name and in their own units: a
// regression's bounds are on its coefficients. What is nil stays as the file has it.
// In a list of items, the name of a text column stands for all its dummies.
// The rows of the posed problem are its own that were not lifted, then Groups, Linear, Scores and TargetReturn.
type Limits struct {
	// Lift lists rules of the problem's own to remove before any is added, by their places
	// in its file, such as "constraints[2]", "counts[0]", "min_buy" or "hold".
	Lift []string `json:"lift"`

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
	// Budget is what a portfolio's weights sum to: 0 is market neutral. NoBudget leaves the sum free.
	Budget   *float64 `json:"budget"`
	NoBudget bool     `json:"no_budget"`
	// Linear are rules such as "2A + C + 3D <= 1", on the names of items and Sectors. An error has
	// the field linear[i], and the start and end of the word at fault in its arguments, as offsets in UTF-16.
	Linear []string `json:"linear"`
	Scores []Score  `json:"scores"`
	// TargetReturn is a floor on the mean return: per year if the frequency is
	// known, or else per period.
	TargetReturn *float64 `json:"target_return"`
	// ReturnWeight is W in the objective variance − W·return.
	ReturnWeight *float64 `json:"return_weight"`

	// Goal is "least-risk", "sharpe" for the best Sharpe ratio, or "most-return" for the most within MaxVolatility.
	Goal string `json:"goal" ts:"?'least-risk' | 'sharpe' | 'most-return'"`
	// MaxVolatility caps the volatility, or the tracking error if there is a benchmark, in the
	// unit of TargetReturn. It implies the goal "most-return".
	MaxVolatility *float64 `json:"max_volatility"`
	// RiskFree is the rate in every Sharpe ratio, in the unit of TargetReturn.
	RiskFree *float64 `json:"risk_free"`
	// ExpectedReturns replace these items' mean returns, in the unit of TargetReturn.
	ExpectedReturns []meaning.ItemValue `json:"expected_returns"`

	// Sectors name sets of items. The items of a group or a count may include those names.
	Sectors []meaning.Sector `json:"sectors"`
	Counts  []Count          `json:"counts"`
	// MinPerSector and MaxPerSector limit the number of holdings in each of the Sectors.
	MinPerSector *int `json:"min_per_sector"`
	MaxPerSector *int `json:"max_per_sector"`
	// MaxGross caps the sum of the weights' sizes.
	MaxGross *float64 `json:"max_gross"`

	// Current is what is held now. Without it, all is bought from cash.
	Current *meaning.Holdings `json:"current"`
	// MaxTurnover caps buys plus sells, as a share of the portfolio.
	MaxTurnover *float64 `json:"max_turnover"`
	// TradeCost is paid once, as a share of each amount that is bought or sold.
	TradeCost *float64 `json:"trade_cost"`
	// Horizon is the time over which the objective spreads that cost: in years if the
	// frequency is known, or else in periods. The default is 1.
	Horizon *float64 `json:"horizon"`
	// Money is the sum to invest, Current included. The default is what Current is worth, if that is known.
	Money *float64 `json:"money"`

	// Ridge adds Ridge·Σβⱼ² to a regression's RSS, for the coefficients of the predictors
	// as centred and scaled to length 1.
	Ridge *float64 `json:"ridge"`
}

// Count limits the number of holdings among some items, or among all if Items is nil.
// A Min needs a minimum buy.
type Count struct {
	Name  string   `json:"name" ts:"string"`
	Items []string `json:"items"`
	Min   *int     `json:"min"`
	Max   *int     `json:"max"`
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

// Pose returns p with the limits added, and the meaning by which to describe its answers.
func (l Limits) Pose(p *core.Problem, m meaning.Meaning) (*core.Problem, meaning.Meaning, error) {
	if err := cmp.Or(m.Check(len(p.Mu)), l.checkNumbers(), l.checkRegression(m)); err != nil {
		return nil, m, err
	}
	lifted, err := (*problem.Problem)(p).Without(l.Lift)
	if err != nil {
		return nil, m, err
	}
	limited := core.Problem(*lifted)
	a := applier{Limits: l, problem: &limited, meaning: m, indices: indicesByName(p), folded: map[string][]int{}, sectors: map[string][]string{}}
	for j := range p.Mu {
		a.folded[fold((*problem.Problem)(p).Name(j))] = append(a.folded[fold((*problem.Problem)(p).Name(j))], j)
	}
	for _, sector := range slices.Backward(l.Sectors) {
		a.sectors[fold(sector.Name)] = sector.Items
	}
	if l.K != nil {
		limited.K = *l.K
	}
	for _, step := range []func() error{
		a.setBounds, a.setBudget, a.setLists, a.addGroups, a.addLinear, a.addScores, a.addCounts, a.setGoal, a.checkBudget, a.addTarget, a.setTrading, a.setRidge,
	} {
		if err := step(); err != nil {
			return nil, m, err
		}
	}
	// A problem may come with its meaning but without its offset, as in an older link.
	limited.Offset = cmp.Or(limited.Offset, a.meaning.Offset(&limited))
	return &limited, a.meaning, nil
}

func (l Limits) checkNumbers() error {
	for _, c := range [...]struct {
		field string
		value *float64
		// above is the number that the value must exceed.
		above float64
	}{{"risk_free", l.RiskFree, -1}, {"horizon", l.Horizon, 0}, {"money", l.Money, 0}} {
		if c.value != nil && (!(*c.value > c.above) || math.IsInf(*c.value, 0)) {
			return message.OutOfRange.Refuse(c.field, "must be a finite number above %g, not %g", c.above, *c.value)
		}
	}
	if limit := l.MaxVolatility; limit != nil && (!(*limit > 0) || math.IsInf(*limit, 0)) {
		return message.OutOfRange.Refuse("max_volatility", "must be a finite number above 0, not %.6g%%", 100**limit)
	}
	if cost := l.TradeCost; cost != nil && !(*cost >= 0 && *cost < 1) {
		return message.OutOfRange.Refuse("trade_cost", "is a share of the amount traded, so it must be from 0 to below 100%%, not %g%%", 100**cost)
	}
	return nil
}

func (l Limits) checkRegression(m meaning.Meaning) error {
	for _, c := range [...]struct {
		field string
		given bool
	}{
		{"goal", l.Goal != ""}, {"max_volatility", l.MaxVolatility != nil}, {"risk_free", l.RiskFree != nil}, {"expected_returns", len(l.ExpectedReturns) > 0},
		{"max_gross", l.MaxGross != nil}, {"current", l.Current != nil}, {"max_turnover", l.MaxTurnover != nil},
		{"trade_cost", l.TradeCost != nil}, {"money", l.Money != nil},
	} {
		if c.given && m.Regression != nil {
			return message.NotApplicable.Refuse(c.field, "applies only to a portfolio, and not to a regression")
		}
	}
	return nil
}

type applier struct {
	Limits
	problem *core.Problem
	meaning meaning.Meaning
	// indices go by the items' names, and folded and sectors by what [fold] makes of a name.
	indices, folded map[string][]int
	sectors         map[string][]string
	// isNumbered says that the items have no names of their own.
	isNumbered bool
}

func fold(name string) string { return strings.ToLower(strings.ToUpper(strings.TrimSpace(name))) }

func indicesByName(p *core.Problem) map[string][]int {
	indices := map[string][]int{}
	for j := range p.Mu {
		name := (*problem.Problem)(p).Name(j)
		indices[name] = append(indices[name], j)
	}
	return indices
}

// find prefers the exact name, and then one that differs only in case.
func (a *applier) find(field, name string) (int, error) {
	found := a.indices[name]
	if found == nil {
		found = a.folded[fold(name)]
	}
	switch {
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1:
		return 0, message.Ambiguous.Refuse(field, "%q is the name of %d items", name, len(found))
	case a.problem.Names == nil:
		return 0, message.UnknownName.Refuse(field, "%q is not an item: they are numbered from 1 to %d", name, len(a.problem.Mu))
	}
	return 0, message.UnknownName.Refuse(field, "no item is named %q", name)
}

func (a *applier) setBounds() error {
	p := a.problem
	p.MaxGross = cmp.Or(a.MaxGross, p.MaxGross)
	a.setBound(&p.Lower, a.Lower)
	a.setBound(&p.Upper, a.Upper)
	a.setBound(&p.MinBuy, a.MinBuy)
	for _, own := range a.Bounds {
		j, err := a.find("bounds", own.Item)
		if err != nil {
			return err
		}
		if own.Lower != nil && *own.Lower > 0 {
			return message.OutOfRange.Refuse("bounds", "the least weight of %q is above 0; hold it and give it a minimum buy instead", own.Item)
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
	var itemNames []string
	for _, name := range names {
		itemNames = append(itemNames, a.dummiesOf(name)...)
	}
	isListed := map[int]bool{}
	for _, j := range items {
		isListed[j] = true
	}
	for _, name := range itemNames {
		j, err := a.find(field, name)
		if err != nil {
			return nil, err
		}
		if !isListed[j] {
			items, isListed[j] = append(items, j), true
		}
	}
	return items, nil
}

func (a *applier) addGroups() error {
	for i, group := range a.Groups {
		name := cmp.Or(group.Name, fmt.Sprintf("group %d", i+1))
		members, err := a.members("groups", group.Items)
		switch {
		case err != nil:
			return err
		case len(members) == 0:
			return message.RefuseAs("groups", "empty_group", name)
		case group.Min != nil && group.Max != nil && *group.Min > *group.Max:
			return message.RefuseAs("groups", "group_floor_above_cap", name)
		}
		row := core.Constraint{Name: name, Weights: make([]float64, len(a.problem.Mu)), Min: group.Min, Max: group.Max}
		for _, j := range members {
			row.Weights[j] = 1
		}
		a.addRow(row)
	}
	return nil
}

// members finds items by their own names, or by their sector's.
func (a *applier) members(field string, names []string) ([]int, error) {
	var all []string
	for _, name := range names {
		if items, isSector := a.sectors[fold(name)]; isSector && a.indices[name] == nil {
			all = append(all, items...)
		} else {
			all = append(all, name)
		}
	}
	return a.extend(nil, field, all)
}

func (a *applier) addCounts() error {
	counts := slices.Clone(a.Counts)
	if a.MinPerSector != nil || a.MaxPerSector != nil {
		if len(a.Sectors) == 0 {
			return message.Missing.Refuse("sectors", "a limit on each sector needs a list of the items' sectors")
		}
		for _, sector := range a.Sectors {
			counts = append(counts, Count{sector.Name, append([]string{}, sector.Items...), a.MinPerSector, a.MaxPerSector})
		}
	}
	for i, count := range counts {
		name := cmp.Or(count.Name, fmt.Sprintf("count %d", i+1))
		members, err := a.members("counts", count.Items)
		switch {
		case err != nil:
			return err
		case count.Items != nil && members == nil:
			return message.RefuseAs("counts", "empty_group", name)
		case count.Min != nil && count.Max != nil && *count.Min > *count.Max:
			return message.RefuseAs("counts", "group_floor_above_cap", name)
		case count.Min != nil && *count.Min > 0 && a.problem.MinBuy == nil:
			return message.RefuseAs("min_buy", "count_needs_min_buy", *count.Min, name)
		}
		a.problem.Counts = append(a.problem.Counts, core.Count{Name: name, Items: members, Min: count.Min, Max: count.Max})
	}
	return nil
}

func (a *applier) addTarget() error {
	p, m := a.problem, a.meaning
	if a.TargetReturn == nil {
		return nil
	}
	if m.Means == nil {
		return message.Missing.Refuse("target_return", "needs mean returns, which this file does not give")
	}
	row := core.Constraint{Name: "target return", Weights: make([]float64, len(p.Mu)), Min: a.TargetReturn}
	for j, mean := range m.Means {
		row.Weights[j] = mean * m.Periods()
	}
	p.Constraints = append(p.Constraints, row)
	return nil
}

// dummiesOf names the items of a text column, or else the item itself.
func (a *applier) dummiesOf(name string) []string {
	if a.meaning.Regression == nil || a.indices[name] != nil {
		return []string{name}
	}
	columns := a.meaning.Regression.TextColumns
	at := slices.IndexFunc(columns, func(c meaning.TextColumn) bool { return c.Name == name })
	if at < 0 {
		at = slices.IndexFunc(columns, func(c meaning.TextColumn) bool { return strings.EqualFold(c.Name, strings.TrimSpace(name)) })
	}
	if at < 0 {
		return []string{name}
	}
	var dummies []string
	for _, level := range columns[at].Levels {
		if dummy := regression.DummyName(columns[at].Name, level); a.indices[dummy] != nil {
			dummies = append(dummies, dummy)
		}
	}
	return dummies
}
