package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"dashqp/core"
	"dashqp/core/data"
)

type limitFlags struct {
	K            *int        `placeholder:"N" help:"Most non-zero weights."`
	Box          boxFlags    `embed:""`
	MinBuy       *share      `placeholder:"B" help:"Each weight is 0 or at least this large in size."`
	Hold         []string    `placeholder:"NAME" help:"Items that are always selected. They count in k."`
	Exclude      []string    `placeholder:"NAME" help:"Items that are never selected."`
	Bound        []itemRange `sep:"none" placeholder:"NAME=MIN:MAX" help:"One item's bounds, such as AAPL=:10%. A MIN above 0 holds the item."`
	Group        []itemRange `sep:"none" placeholder:"LABEL=NAME,...=MIN:MAX" help:"A floor and a cap on the sum of some weights, such as tech=AAPL,MSFT=10%:30%."`
	Limit        []string    `sep:"none" placeholder:"RULE" help:"A linear rule on the items' names, such as \"2A + C + 3D <= 1\"."`
	Budget       *bound      `placeholder:"B" help:"What the weights sum to: 50%, 0 for market neutral, or none."`
	Lift         []string    `placeholder:"PLACE" help:"Rules of a problem file to remove, such as hold or constraints[2]."`
	TargetReturn *share      `placeholder:"R" help:"Least mean return, such as 12%: per year if the frequency is known, else per period."`

	MaxGross      *share       `placeholder:"G" help:"Most that the weights' sizes may sum to: 160% is a 130/30 portfolio."`
	MinHoldings   *int         `placeholder:"N" help:"Fewest non-zero weights. It needs --min-buy."`
	Count         []itemCount  `sep:"none" placeholder:"LABEL=NAME,...=MIN:MAX" help:"How many of some items are held, such as banks=JPM,BAC,C=:1."`
	Sectors       string       `placeholder:"FILE" help:"Lines of a name and its sectors, which --count and --group can then name, as in Energy=1:2."`
	SectorsColumn string       `placeholder:"NAME,..." help:"The columns of that file to read."`
	PerSector     *countRange  `placeholder:"MIN:MAX" help:"How many are held from each sector: 2 is at most two, and 1:2 is one or two."`
	Scores        scoreFlags   `embed:""`
	Ridge         *float64     `group:"What to solve" placeholder:"L" help:"Add L·Σβ² to a regression's RSS, for predictors centred and scaled to length 1."`
	Goal          goalFlags    `group:"What to solve" embed:""`
	Trading       tradingFlags `group:"Trading" embed:""`

	// understood has a sentence for each list that was read.
	understood []string
}

// limits reads the lists that the flags name, for the dataset as it was read, and adds
// their warnings, and those of numbers that may lack a per cent sign, to its summary.
func (f *limitFlags) limits(dataset *data.Dataset, stdin io.Reader) (data.Limits, error) {
	limits := data.Limits{
		K: f.K, Lower: f.Box.Lower.number(-1), Upper: f.Box.Upper.number(1), MinBuy: f.MinBuy.number(),
		Hold: f.Hold, Exclude: f.Exclude, TargetReturn: f.TargetReturn.number(), MaxGross: f.MaxGross.number(),
		Linear: f.Limit, Lift: f.Lift, Ridge: f.Ridge, Goal: f.Goal.Goal, MaxVolatility: f.Goal.MaxVolatility.number(), RiskFree: f.Goal.RiskFree.number(),
		MaxTurnover: f.Trading.MaxTurnover.number(), TradeCost: f.Trading.TradeCost.number(), Horizon: f.Trading.Horizon, Money: f.Trading.Money,
	}
	if limits.NoBudget = f.Budget != nil && f.Budget.none; !limits.NoBudget {
		limits.Budget = f.Budget.number(1)
	}
	if f.MinHoldings != nil {
		limits.Counts = append(limits.Counts, data.Count{Name: "holdings", Min: f.MinHoldings})
	}
	for _, count := range f.Count {
		limits.Counts = append(limits.Counts, data.Count(count))
	}
	if f.PerSector != nil {
		limits.MinPerSector, limits.MaxPerSector = f.PerSector.least, f.PerSector.most
	}
	for _, own := range f.Bound {
		bounds := data.ItemBounds{Item: own.name, Lower: own.low.number(), Upper: own.high.number()}
		if own.low != nil && own.low.value > 0 {
			bounds.Lower, bounds.MinBuy = new(0.0), bounds.Lower
			limits.Hold = append(limits.Hold, own.name)
		}
		limits.Bounds = append(limits.Bounds, bounds)
	}
	for _, group := range f.Group {
		label, names := labelledNames(group.name)
		limits.Groups = append(limits.Groups, data.Group{Name: label, Items: names, Min: group.low.number(), Max: group.high.number()})
	}
	if err := f.readLists(&limits, dataset, stdin); err != nil {
		return limits, err
	}
	doubts := f.doubts(dataset)
	addWarnings(&dataset.Summary, doubts)
	if doubts != nil {
		// A refusal comes before any warning is shown, and may be of such a number.
		if _, _, err := limits.Pose(dataset.Problem, dataset.Meaning); err != nil {
			return limits, fmt.Errorf("%w. %s", nameLimit(err, limits), doubts[0].Text)
		}
	}
	return limits, nil
}

// doubts are about the numbers that look like percentages without their sign.
func (f *limitFlags) doubts(dataset *data.Dataset) []core.Message {
	doubts := slices.Concat(
		f.TargetReturn.doubt("--target-return", unusualReturn), f.Goal.RiskFree.doubt("--risk-free", unusualRate),
		f.MaxGross.doubt("--max-gross", unusualGross), f.Trading.MaxTurnover.doubt("--max-turnover", unusualTurnover),
		f.Trading.TradeCost.doubt("--trade-cost", unusualCost),
	)
	if !dataset.Meaning.Plain {
		doubts = append(doubts, f.Goal.MaxVolatility.doubt("--max-volatility", unusualReturn)...)
	}
	if f.Budget != nil && !dataset.Meaning.Plain {
		doubts = append(doubts, f.Budget.share.doubt("--budget", unusualGross)...)
	}
	// Without a budget of 1, as in a regression, a weight is no share of anything.
	if budget := cmp.Or(f.Budget.number(1), dataset.Problem.Budget); budget == nil || *budget != 1 {
		return doubts
	}
	doubts = slices.Concat(doubts, f.Box.doubts(), f.MinBuy.doubt("--min-buy", unusualMinimum))
	for _, own := range f.Bound {
		doubts = append(doubts, own.doubts("--bound")...)
	}
	for _, group := range f.Group {
		doubts = append(doubts, group.doubts("--group")...)
	}
	return doubts
}

// itemRange is NAME=MIN:MAX, where either side may be empty.
type itemRange struct {
	name      string
	low, high *share
}

func (r *itemRange) UnmarshalText(text []byte) (err error) {
	// The last "=" counts, since names such as EURUSD=X have their own.
	at := strings.LastIndexByte(string(text), '=')
	low, high, isRange := strings.Cut(string(text[at+1:]), ":")
	if at < 1 || !isRange || low+high == "" {
		return fmt.Errorf("must end in =MIN:MAX, =MIN: or =:MAX, not %q", text)
	}
	r.name = string(text[:at])
	r.low, err = optionalShare(low)
	if err == nil {
		r.high, err = optionalShare(high)
	}
	return err
}

func (r itemRange) doubts(flag string) []core.Message {
	flag = fmt.Sprintf("%s for %.40q", flag, r.name)
	return append(r.low.doubt(flag, unusualWeight), r.high.doubt(flag, unusualWeight)...)
}

func optionalShare(text string) (*share, error) {
	if text == "" {
		return nil, nil
	}
	value := new(share)
	return value, value.UnmarshalText([]byte(text))
}

// countRange is MIN:MAX, where either side may be empty, or MAX alone.
type countRange struct{ least, most *int }

func (r *countRange) UnmarshalText(text []byte) error {
	least, most, isRange := strings.Cut(string(text), ":")
	if !isRange {
		least, most = "", least
	}
	isValid := least+most != ""
	parse := func(side string) *int {
		if side == "" {
			return nil
		}
		count, err := strconv.Atoi(side)
		isValid = isValid && err == nil && count >= 0
		return &count
	}
	r.least, r.most = parse(least), parse(most)
	if !isValid {
		return fmt.Errorf("must be whole numbers as MAX, MIN:MAX or MIN:, not %q", text)
	}
	return nil
}

// itemCount is LABEL=NAME,NAME and then = and a [countRange].
type itemCount data.Count

func (c *itemCount) UnmarshalText(text []byte) error {
	at := strings.LastIndexByte(string(text), '=')
	if at < 1 {
		return fmt.Errorf("must end in =MAX, =MIN:MAX or =MIN:, not %q", text)
	}
	var r countRange
	err := r.UnmarshalText(text[at+1:])
	label, names := labelledNames(string(text[:at]))
	*c = itemCount{Name: label, Items: names, Min: r.least, Max: r.most}
	return err
}

// labelledNames splits LABEL=NAME,NAME. Names with no label are their own.
func labelledNames(text string) (label string, names []string) {
	label, list, labelled := strings.Cut(text, "=")
	if !labelled {
		list = label
	}
	return label, strings.Split(list, ",")
}
