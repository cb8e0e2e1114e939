package data

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"dashqp/core"
	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/table"
)

// List is a pasted or opened list as it was understood. One of its first three fields
// is set, and goes in the field of [Limits] that has its name.
type List struct {
	Current         *Holdings   `json:"current,omitempty"`
	ExpectedReturns []ItemValue `json:"expected_returns,omitempty"`
	Sectors         []Sector    `json:"sectors,omitempty"`
	// Unknown are the names that are not among the problem's items. They were left out.
	Unknown []string `json:"unknown,omitempty"`
	// Messages are warnings for the person, that of Unknown included.
	Messages []core.Message `json:"messages,omitempty"`
}

// unitHeadings are the words that head a column of each unit, best unit first.
var unitHeadings = [...]struct{ unit, words string }{
	{inShares, "shares|quantity|qty|units"},
	{inAmounts, "amount|amounts|value|worth|balance|money"},
	{inWeights, "weight|weights|allocation|percent|share"},
}

// ReadHoldings reads lines of a name and a weight, an amount or a number of shares. The
// unit is one of [Holdings.Unit], or empty to detect it. A line named Cash is cash. A holding
// that p lacks is set aside, and the portfolio is the rest. An error is a [*core.InputError].
func ReadHoldings(content []byte, unit string, p *core.Problem, m Meaning) (*List, error) {
	t, err := openList("current", content, p)
	if err != nil {
		return nil, err
	}
	column, unit, err := t.holdingsColumn(unit, m.Prices != nil)
	if err != nil {
		return nil, err
	}
	values, err := t.numbers(column)
	if err != nil {
		return nil, err
	}
	if unit == "" {
		unit, err = t.guessUnit(column, values, m.Prices != nil)
	}
	if err == nil {
		err = m.checkUnit(unit)
	}
	if err != nil {
		return nil, err
	}
	if unit == inWeights && !t.has(column, hasPercentSign) && (hasPercentSign(t.heading(column)) || sumOf(values) > mostWeightSum) {
		scaleValues(values, 0.01)
	}
	list, setAside := &List{Current: &Holdings{Unit: unit}}, 0.0
	for _, held := range values {
		switch item := t.item(held.Item); {
		case item != "":
			list.Current.Items = append(list.Current.Items, ItemValue{item, held.Value})
		case !strings.EqualFold(held.Item, "cash"):
			list.Unknown, setAside = append(list.Unknown, held.Item), setAside+held.Value
		case unit != inWeights:
			list.Current.Cash += held.Value
		}
	}
	if unit == inWeights {
		if setAside >= 1 {
			return nil, refuse("current", "has all its weight in names that are not among the items: %s", table.List(list.Unknown))
		}
		if sum := sumOf(values); !isAbout(sum, 1) {
			t.Warn("weights_leave_cash", 100*sum)
		}
		scaleValues(list.Current.Items, 1/(1-setAside))
	}
	if list.Unknown != nil {
		t.Warn("holdings_unknown", table.List(list.Unknown))
	}
	list.Messages = t.Warnings
	return list, nil
}

// mostWeightSum is the largest sum of weights that are fractions, and not in per cent.
const mostWeightSum = 3

// holdingsColumn goes by the headings. It leaves the unit empty if they do not tell it.
func (t *listTable) holdingsColumn(unit string, hasPrices bool) (int, string, error) {
	columns := t.numberColumns()
	for _, h := range unitHeadings {
		isUsable := h.unit != inShares || hasPrices || len(columns) == 1
		for _, column := range columns {
			isOtherFigure := t.isHeaded(column, "price|per|cost|gain|change|book") || h.unit != inWeights && t.has(column, hasPercentSign)
			if t.isHeaded(column, h.words) && !isOtherFigure && (unit == h.unit || unit == "" && isUsable) {
				return column, h.unit, nil
			}
		}
	}
	if len(columns) != 1 {
		return 0, "", refuse("current", "has %d columns of numbers beside the names; keep one, or head it Weight, Amount or Shares", len(columns))
	}
	return columns[0], unit, nil
}

func (t *listTable) guessUnit(column int, values []ItemValue, hasPrices bool) (string, error) {
	hasCurrency := func(text string) bool {
		return cell.IsNumber(text) && strings.ContainsFunc(text, func(c rune) bool { return unicode.Is(unicode.Sc, c) })
	}
	isWhole := !slices.ContainsFunc(values, func(v ItemValue) bool { return v.Value != math.Trunc(v.Value) })
	switch sum := sumOf(values); {
	case t.has(column, hasCurrency):
		return inAmounts, nil
	case t.has(column, hasPercentSign) || hasPercentSign(t.heading(column)) || sum <= 1+weightSumTolerance:
		return inWeights, nil
	case isAbout(sum, 100):
		t.Warn("holdings_unit_guessed", "weights in per cent")
		return inWeights, nil
	case isWhole && hasPrices:
		return "", refuse("current_unit", "the numbers may be amounts of money or numbers of shares; say which, or head their column Amount or Shares")
	}
	t.Warn("holdings_unit_guessed", "amounts of money")
	return inAmounts, nil
}

// ReadExpectedReturns reads lines of a name and a return, such as 8% or 0.08. An error is a [*core.InputError].
func ReadExpectedReturns(content []byte, p *core.Problem) (*List, error) {
	t, err := openList("expected_returns", content, p)
	if err != nil {
		return nil, err
	}
	columns := t.numberColumns()
	if len(columns) > 1 {
		columns = slices.DeleteFunc(columns, func(column int) bool { return !t.isHeaded(column, "return|returns|expected|mean|mu") })
	}
	if len(columns) != 1 {
		return nil, refuse(t.field, "needs one column of numbers beside the names, or one that is headed Return")
	}
	values, err := t.numbers(columns[0])
	if err != nil {
		return nil, err
	}
	switch {
	case t.has(columns[0], hasPercentSign):
	case hasPercentSign(t.heading(columns[0])):
		scaleValues(values, 0.01)
	case slices.ContainsFunc(values, func(v ItemValue) bool { return math.Abs(v.Value) > 1 }):
		t.Warn("returns_in_percent")
		scaleValues(values, 0.01)
	}
	list, seen := &List{}, map[string]bool{}
	for _, own := range values {
		switch item := t.item(own.Item); {
		case item == "":
			list.Unknown = append(list.Unknown, own.Item)
		case seen[item]:
			return nil, refuse(t.field, "has two lines for %.40q", item)
		default:
			seen[item] = true
			list.ExpectedReturns = append(list.ExpectedReturns, ItemValue{item, own.Value})
		}
	}
	if others := unlisted(p, seen); others != nil {
		t.Warn("returns_unlisted", table.List(others))
	}
	return t.finish(list), nil
}

// ReadSectors reads lines of a name and its sectors, such as an industry and a region.
// If a column is headed Sector, it alone is read. An error is a [*core.InputError].
func ReadSectors(content []byte, p *core.Problem) (*List, error) {
	t, err := openList("sectors", content, p)
	if err != nil {
		return nil, err
	}
	columns := slices.Delete(table.Every(len(t.rows[0])), t.names, t.names+1)
	if at := slices.IndexFunc(columns, func(column int) bool { return t.isHeaded(column, "sector") }); at >= 0 {
		columns = columns[at : at+1]
	}
	list, seen, places := &List{}, map[string]bool{}, map[string]int{}
	for _, row := range t.rows {
		item := t.item(row[t.names])
		if item == "" {
			list.Unknown = append(list.Unknown, row[t.names])
			continue
		}
		names := table.Pick(row, columns)
		if t.separator == ' ' {
			names = []string{strings.TrimSpace(strings.Join(names, " "))}
		}
		for _, name := range slices.DeleteFunc(names, cell.IsBlank) {
			key := strings.ToLower(name)
			if _, isKnown := places[key]; !isKnown {
				places[key], list.Sectors = len(list.Sectors), append(list.Sectors, Sector{Name: name})
			}
			sector := &list.Sectors[places[key]]
			sector.Items, seen[item] = append(sector.Items, item), true
		}
	}
	if others := unlisted(p, seen); others != nil {
		t.Warn("sectors_unlisted", table.List(others))
	}
	return t.finish(list), nil
}

func unlisted(p *core.Problem, listed map[string]bool) (names []string) {
	for j := range p.Mu {
		if name := nameOf(p, j); !listed[name] {
			names = append(names, name)
		}
	}
	return names
}

func (t *listTable) finish(list *List) *List {
	if list.Unknown != nil {
		t.Warn("names_unknown", table.List(list.Unknown))
	}
	list.Messages = t.Warnings
	return list
}

func sumOf(values []ItemValue) (sum float64) {
	for _, v := range values {
		sum += v.Value
	}
	return sum
}

func scaleValues(values []ItemValue, factor float64) {
	for i := range values {
		values[i].Value *= factor
	}
}

func isAbout(sum, whole float64) bool { return math.Abs(sum-whole) <= weightSumTolerance*whole }
