package data_test

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"dashqp/core"
	"dashqp/core/data"
)

func TestLimitsBecomeFieldsAndRows(t *testing.T) {
	file := func() *data.Dataset {
		return read(t, covariance+"Mean,0.25,0.5,1\n", data.Options{PeriodsPerYear: 4})
	}
	dataset := file()
	got, err := data.Limits{
		K: new(2), Upper: new(0.9), MinBuy: new(0.1), Hold: []string{"c", "A", "C"}, Exclude: []string{" B"},
		Bounds:       []data.ItemBounds{{Item: "A", Lower: new(-0.2), Upper: new(0.5)}},
		Groups:       []data.Group{{Name: "tech", Items: []string{"A", "B"}, Max: new(0.6)}, {Items: []string{"B", "C"}, Min: new(0.3)}},
		TargetReturn: new(2.5), ReturnWeight: new(2.0),
	}.Apply(dataset.Problem, dataset.Meaning)
	want := &core.Problem{
		Names: []string{"A", "B", "C"}, Sigma: dataset.Problem.Sigma, Mu: []float64{0.5, 1, 2}, K: 2, Budget: new(1.0),
		Lower: []float64{-0.2, 0, 0}, Upper: []float64{0.5, 0.9, 0.9}, MinBuy: []float64{0.1}, Hold: []int{2, 0}, Exclude: []int{1},
		Constraints: []core.Constraint{
			{Name: "tech", Weights: []float64{1, 1, 0}, Max: new(0.6)},
			{Name: "group 2", Weights: []float64{0, 1, 1}, Min: new(0.3)},
			{Name: "target return", Weights: []float64{1, 2, 4}, Min: new(2.5)},
		},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
	if !reflect.DeepEqual(dataset, file()) {
		t.Error("the file's problem was changed")
	}
}

func TestRegressionLimitsAreOnCoefficients(t *testing.T) {
	// y is 3a + 0.05b, and a and b are orthogonal.
	const table = "a,b,y\n1,100,8\n-1,100,2\n1,-100,-2\n-1,-100,-8\n"
	for _, c := range []struct {
		limits data.Limits
		want   []float64
	}{
		{data.Limits{Upper: new(2.0)}, []float64{2, 0.05}},
		{data.Limits{Bounds: []data.ItemBounds{{Item: "b", Upper: new(0.01)}}}, []float64{3, 0.01}},
		{data.Limits{MinBuy: new(0.06)}, []float64{3, 0.06}},
		{data.Limits{Groups: []data.Group{{Items: []string{"a"}, Min: new(4.0)}}}, []float64{4, 0.05}},
	} {
		dataset := read(t, table, data.Options{Target: "y"})
		var err error
		dataset.Problem, err = c.limits.Apply(dataset.Problem, dataset.Meaning)
		if err != nil {
			t.Fatal(err)
		}
		if got := solve(t, dataset).Coefficients; math.Abs(got[0]-c.want[0])+math.Abs(got[1]-c.want[1]) > 1e-9 {
			t.Errorf("got %v, want %v", got, c.want)
		}
	}
}

func TestBadLimits(t *testing.T) {
	dataset := read(t, covariance, data.Options{})
	for want, limits := range map[string]data.Limits{
		`hold: no item is named "X"`:        {Hold: []string{"X"}},
		`exclude: no item is named "1"`:     {Exclude: []string{"1"}},
		`bounds: the least weight of "A"`:   {Bounds: []data.ItemBounds{{Item: "A", Lower: new(0.1)}}},
		`groups: "group 1" has no items`:    {Groups: []data.Group{{}}},
		`groups: the floor of "g" is above`: {Groups: []data.Group{{Name: "g", Items: []string{"A"}, Min: new(0.5), Max: new(0.4)}}},
		"target_return: needs mean returns": {TargetReturn: new(0.1)},
		"return_weight: needs mean returns": {ReturnWeight: new(1.0)},
		"return_weight: must be":            {ReturnWeight: new(-1.0)},
	} {
		if _, err := limits.Apply(dataset.Problem, dataset.Meaning); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
