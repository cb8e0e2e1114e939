package core_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"dashqp/core"
)

// factorProblem has rows that share their memory, so that it can be of any size.
func factorProblem(p, factors, k int) *core.Problem {
	loadings := slices.Repeat([][]float64{make([]float64, factors)}, p)
	return &core.Problem{Factors: &core.Factors{Loadings: loadings, Specific: make([]float64, p)}, Mu: make([]float64, p), K: k}
}

func TestProblemsPastTheLimitsAreRefusedAtOnce(t *testing.T) {
	withRows, withMinimum := factorProblem(3, 1, 1), factorProblem(10_000, 1, 10_000)
	withRows.Constraints, withMinimum.MinBuy = make([]core.Constraint, 201), []float64{0.01}
	for want, p := range map[string]*core.Problem{
		"sigma: has 6001 rows, but the limit is 6000":              {Sigma: make([][]float64, 6001), K: 1},
		"factors.loadings: has 20001 rows, but the limit is 20000": factorProblem(20_001, 1, 1),
		"has 3601 columns, but the limit for 10000 items is 3600":  factorProblem(10_000, 3601, 1),
		"k: is 3601, but the limit for 10000 items is 3600":        factorProblem(10_000, 1, 3601),
		"k: is 10000, but the limit for 10000 items is 3600":       withMinimum,
		"constraints: has 201 rows, but the limit is 200":          withRows,
	} {
		_, err := core.NewSolver(p, core.Options{})
		if _, named := errors.AsType[*core.InputError](err); !named || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for _, p := range []*core.Problem{factorProblem(20_000, 1, 1800), factorProblem(20_000, 1, 20_000), factorProblem(6000, 1, 5999)} {
		if err := p.Validate(); err != nil {
			t.Errorf("%d choose %d is within the limits, but got %v", len(p.Mu), p.K, err)
		}
	}
}

func TestLongAndDeepFilesAreRefused(t *testing.T) {
	for want, file := range map[string]string{
		"sigma[20000]: a list may have at most 20000 entries": `{"sigma": [` + strings.Repeat("[],", 30_000),
		"mu[20000]: a list may have at most 20000 entries":    `{"mu": [` + strings.Repeat("0,", 30_000),
		"sigma[0][0]: must be a number, not an array":         `{"sigma": ` + strings.Repeat("[", 1_000_000),
	} {
		if _, err := core.ParseProblem([]byte(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
