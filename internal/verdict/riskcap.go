package verdict

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/internal/message"
)

// Cap is the cap of a problem with MostReturn, in the person's terms.
type Cap struct {
	// Risk is "volatility" or "tracking error", and Period is "a year" or "a period".
	Risk, Period string
	Value        float64
}

// CapOf restates the cap on the variance.
func CapOf(p *core.Problem, m data.Meaning) Cap {
	c := Cap{Risk: "volatility", Period: "a period", Value: riskOf(m, p.MostReturn.MaxVariance)}
	if p.MostReturn.BenchmarkCovariances != nil {
		c.Risk = "tracking error"
	}
	if m.PeriodsPerYear > 0 {
		c.Period = "a year"
	}
	return c
}

func riskOf(m data.Meaning, variance float64) float64 {
	return math.Sqrt(cmp.Or(m.PeriodsPerYear, 1) * variance)
}

// leastRiskOf gives a proven figure the digits that tell it from the cap.
func leastRiskOf(p *core.Problem, m data.Meaning, least core.LeastRisk) *Standing {
	risk := riskOf(m, least.Variance)
	if !least.Proven {
		return &Standing{Value: rounded(risk, capDigits, up), Bound: new(rounded(riskOf(m, least.Bound), capDigits, math.Floor))}
	}
	digits, limit := capDigits, CapOf(p, m).Value
	for digits < plainDigits && rounded(risk, digits, math.Round) <= rounded(limit, digits, math.Round) {
		digits++
	}
	return &Standing{Value: rounded(risk, digits, math.Round)}
}

// IsAboutLeastVariance tells the solver's own message on a cap that is too low.
func IsAboutLeastVariance(m core.Message) bool {
	return strings.HasPrefix(m.Code, string(CapBelowLeastRisk))
}

// Warnings are a result's, with a cap that is too low in the person's terms. They are for
// the solves of a sweep or a test, which have no verdict to say so.
func Warnings(p *core.Problem, m data.Meaning, result core.Result) ([]string, []core.Message) {
	at := slices.IndexFunc(result.Messages, IsAboutLeastVariance)
	if at < 0 {
		return result.Warnings, result.Messages
	}
	limit, least := CapOf(p, m), leastRiskOf(p, m, *result.LeastRisk)
	restated := message.New("cap_too_low", limit.Risk, 100*limit.Value, limit.Period, 100*least.Value)
	if least.Bound != nil {
		restated = message.New("cap_too_low_unproven", limit.Risk, 100*limit.Value, limit.Period, 100**least.Bound, 100*least.Value)
	}
	warnings, messages := slices.Clone(result.Warnings), slices.Clone(result.Messages)
	warnings[at], messages[at] = restated.Text, restated
	return warnings, messages
}
