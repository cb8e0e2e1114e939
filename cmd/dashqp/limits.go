package main

import (
	"fmt"
	"strconv"
	"strings"

	"dashqp/core/data"
)

type limitFlags struct {
	K            *int        `placeholder:"N" help:"Most non-zero weights."`
	Box          boxFlags    `embed:""`
	MinBuy       *share      `placeholder:"B" help:"Each weight is 0 or at least this large in size."`
	Hold         []string    `placeholder:"NAME" help:"Items that are always selected. They count in k."`
	Exclude      []string    `placeholder:"NAME" help:"Items that are never selected."`
	Bound        []itemRange `sep:"none" placeholder:"NAME=MIN:MAX" help:"One item's bounds, such as AAPL=:10%. A MIN above 0 holds the item."`
	Group        []itemGroup `sep:"none" placeholder:"LABEL=NAME,...=MIN:MAX" help:"A floor and a cap on the sum of some weights, such as tech=AAPL,MSFT=10%:30%."`
	TargetReturn *share      `placeholder:"R" help:"Least mean return, such as 12%: per year if the frequency is known, else per period."`
}

func (f *limitFlags) limits() data.Limits {
	limits := data.Limits{
		K: f.K, Lower: f.Box.Lower.number(-1), Upper: f.Box.Upper.number(1), MinBuy: (*float64)(f.MinBuy),
		Hold: f.Hold, Exclude: f.Exclude, TargetReturn: (*float64)(f.TargetReturn),
	}
	for _, own := range f.Bound {
		bounds := data.ItemBounds{Item: own.name, Lower: own.low, Upper: own.high}
		if own.low != nil && *own.low > 0 {
			bounds.Lower, bounds.MinBuy = new(0.0), own.low
			limits.Hold = append(limits.Hold, own.name)
		}
		limits.Bounds = append(limits.Bounds, bounds)
	}
	for _, group := range f.Group {
		limits.Groups = append(limits.Groups, data.Group(group))
	}
	return limits
}

// share is a number, which may be given in per cent.
type share float64

func (s *share) UnmarshalText(text []byte) error {
	digits, isPercent := strings.CutSuffix(string(text), "%")
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		return fmt.Errorf("must be a number such as 0.05 or 5%%, not %q", text)
	}
	*s = share(value)
	if isPercent {
		*s /= 100
	}
	return nil
}

// itemRange is NAME=MIN:MAX, where either side may be empty.
type itemRange struct {
	name      string
	low, high *float64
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

func optionalShare(text string) (*float64, error) {
	if text == "" {
		return nil, nil
	}
	value := new(share)
	return (*float64)(value), value.UnmarshalText([]byte(text))
}

// itemGroup is LABEL=NAME,NAME=MIN:MAX.
type itemGroup data.Group

func (g *itemGroup) UnmarshalText(text []byte) error {
	var r itemRange
	if err := r.UnmarshalText(text); err != nil {
		return err
	}
	label, names, labelled := strings.Cut(r.name, "=")
	if !labelled {
		names = label
	}
	*g = itemGroup{Name: label, Items: strings.Split(names, ","), Min: r.low, Max: r.high}
	return nil
}
