package core

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"dashqp/core/internal/pace"
)

// Validate reports the first fault in the problem as an [*InputError]. That Σ is
// semidefinite takes a factorisation to show, so only a solve checks it.
func (p *Problem) Validate() error {
	if err := p.checkAllButMatrix(); err != nil {
		return err
	}
	return p.checkMatrix(&pace.Meter{})
}

// checkAllButMatrix is the part of Validate that does not read the entries of Σ.
func (p *Problem) checkAllButMatrix() error {
	for _, check := range []func() error{p.checkSizes, p.checkBox, p.checkRows, p.checkItems, p.checkRules} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func refuse(field, reason string, args ...any) error {
	return &InputError{Field: field, Reason: fmt.Sprintf(reason, args...)}
}

func indexed(field string, i int) string { return fmt.Sprintf("%s[%d]", field, i) }

func checkNumber(field string, v float64) error {
	switch {
	case math.IsNaN(v) || math.IsInf(v, 0):
		return refuse(field, "is %v, but must be a finite number", v)
	case math.Abs(v) > largestNumber:
		return refuse(field, "is %g, but numbers must stay within ±%g; use larger units", v, largestNumber)
	}
	return nil
}

// checkNumbers requires a finite number for each of n things.
func checkNumbers(field string, values []float64, n int, things string) error {
	if len(values) != n {
		return refuse(field, "has %d numbers, but there are %d %s", len(values), n, things)
	}
	for i, v := range values {
		if !(math.Abs(v) <= largestNumber) {
			return checkNumber(indexed(field, i), v)
		}
	}
	return nil
}

func (p *Problem) checkSizes() error {
	n := len(p.Sigma)
	switch {
	case p.Sigma == nil && p.Factors == nil:
		return refuse("sigma", "is missing: give sigma or factors")
	case p.Sigma != nil && p.Factors != nil:
		return refuse("factors", "cannot be given together with sigma")
	case p.Factors != nil:
		n = len(p.Factors.Loadings)
		if n == 0 {
			return refuse("factors.loadings", "has no rows, but a problem needs at least one item")
		}
	case n == 0:
		return refuse("sigma", "has no rows, but a problem needs at least one item")
	}
	if p.Names != nil && len(p.Names) != n {
		return refuse("names", "has %d names, but there are %d items", len(p.Names), n)
	}
	if p.K < 1 {
		return refuse("k", "is %d, but at least 1 item must be allowed", p.K)
	}
	return cmp.Or(p.checkScale(n), checkNumbers("mu", p.Mu, n, "items"))
}

func (p *Problem) checkMatrix(meter *pace.Meter) error {
	check := p.checkSigma
	if p.Factors != nil {
		check = p.checkFactors
	}
	if err := check(meter); err != nil {
		return err
	}
	return p.checkObservations(meter)
}

func (p *Problem) checkSigma(meter *pace.Meter) error {
	for i, row := range p.Sigma {
		meter.Spend(len(row) * pace.Scalar / 2)
		if err := checkNumbers(indexed("sigma", i), row, len(p.Sigma), "items"); err != nil {
			return err
		}
		if row[i] < 0 {
			return refuse(indexed(indexed("sigma", i), i), "is %g, but a variance cannot be negative", row[i])
		}
	}
	for i, row := range p.Sigma {
		meter.Spend(i * pace.Scalar)
		for j, v := range row[:i] {
			if mirror := p.Sigma[j][i]; v != mirror && math.Abs(v-mirror) > symmetryTolerance*math.Sqrt(row[i]*p.Sigma[j][j]) {
				return refuse(indexed(indexed("sigma", i), j), "is %g and sigma[%d][%d] is %g, but the matrix must be symmetric", v, j, i, mirror)
			}
		}
	}
	return nil
}

func (p *Problem) checkFactors(meter *pace.Meter) error {
	loadings := p.Factors.Loadings
	for i, row := range loadings {
		meter.Spend(len(row) * pace.Scalar / 2)
		if err := checkNumbers(indexed("factors.loadings", i), row, len(loadings[0]), "factors"); err != nil {
			return err
		}
	}
	if err := checkNumbers("factors.specific", p.Factors.Specific, len(loadings), "items"); err != nil {
		return err
	}
	if i := slices.IndexFunc(p.Factors.Specific, func(v float64) bool { return v < 0 }); i >= 0 {
		return refuse(indexed("factors.specific", i), "is %g, but a variance cannot be negative", p.Factors.Specific[i])
	}
	return nil
}

func (p *Problem) checkBox() error {
	for _, side := range []struct {
		field  string
		values []float64
		sign   float64
		advice string
	}{
		{"lower", p.Lower, -1, "must be at most 0, since an item that is left out has the weight 0; " +
			`for "nothing, or at least this much" use min_buy, and to require an item use hold`},
		{"upper", p.Upper, 1, "must be at least 0, since an item that is left out has the weight 0"},
		{"min_buy", p.MinBuy, 1, "must be at least 0: it is a size"},
	} {
		if n := len(side.values); n > 1 && n != len(p.Mu) {
			return refuse(side.field, "has %d numbers, but must have one, or one for each of the %d items", n, len(p.Mu))
		}
		for i, v := range side.values {
			open := side.field != "min_buy" && math.IsInf(v*side.sign, 1)
			if open || v*side.sign >= 0 && v*side.sign <= largestNumber {
				continue
			}
			field := side.field
			if len(side.values) > 1 {
				field = indexed(field, i)
			}
			if v*side.sign < 0 {
				return refuse(field, "is %g, but %s", v, side.advice)
			}
			return checkNumber(field, v)
		}
	}
	return nil
}

func checkOptional(field string, v *float64) error {
	if v == nil {
		return nil
	}
	return checkNumber(field, *v)
}

func (p *Problem) checkRows() error {
	for i, row := range p.Constraints {
		field := indexed("constraints", i)
		for _, err := range []error{
			checkNumbers(field+".weights", row.Weights, len(p.Mu), "items"),
			checkOptional(field+".min", row.Min),
			checkOptional(field+".max", row.Max),
		} {
			if err != nil {
				return err
			}
		}
		if row.Min != nil && row.Max != nil && *row.Min > *row.Max {
			return refuse(field+".min", "is %g, which is above its max of %g", *row.Min, *row.Max)
		}
	}
	return cmp.Or(checkOptional("budget", p.Budget), checkOptional("offset", p.Offset))
}

func (p *Problem) checkItems() error {
	for list, items := range [][]int{p.Hold, p.Exclude} {
		field := [...]string{"hold", "exclude"}[list]
		for i, item := range items {
			if item < 0 || item >= len(p.Mu) {
				return refuse(indexed(field, i), "is %d, but the items are numbered from 0 to %d", item, len(p.Mu)-1)
			}
		}
	}
	for i, item := range p.Exclude {
		if slices.Contains(p.Hold, item) {
			return refuse(indexed("exclude", i), "%q is also in hold", p.name(item))
		}
	}
	return nil
}

func (o *Options) validate(items int) error {
	switch {
	case o.Method != "" && o.Method != Auto && o.Method != Dash && o.Method != Exact:
		return refuse("method", "is %q, but must be auto, dash or exact", string(o.Method))
	case o.TimeLimit < 0:
		return refuse("timeLimit", "is %v, but cannot be negative", o.TimeLimit)
	case o.Threads < 0 || o.Threads > mostThreads:
		return refuse("threads", "is %d, but must be from 1 to %d, or 0 for the default", o.Threads, mostThreads)
	case o.NBest < 0 || o.NBest > mostBest:
		return refuse("nBest", "is %d, but must be from 1 to %d", o.NBest, mostBest)
	case o.NBest > 1 && o.Method == Dash:
		return refuse("nBest", "needs the method auto or exact, since dash proves nothing about the items that it drops")
	case o.Filter.Alpha != 0 && !(o.Filter.Alpha >= leastAlpha && o.Filter.Alpha < 1):
		return refuse("filter.alpha", "is %v, but must be at least %v and below 1", o.Filter.Alpha, leastAlpha)
	case o.Start != nil:
		return checkNumbers("start", o.Start, items, "items")
	}
	return nil
}
