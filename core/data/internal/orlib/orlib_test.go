package orlib

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
)

const (
	port     = " 2\r\n .01 .2\r\n .03 .1\r\n 1 1 1.0\r\n 1 2 -.5\r\n 2 2 1.0\r\n"
	indtrack = "1\n2\n 1000 1100\n 990 100 110 99\n"
)

func TestEachFormatIsToldFromTheOtherAndFromATable(t *testing.T) {
	if !IsPort([]byte(port)) || IsIndtrack([]byte(port)) || !IsIndtrack([]byte(indtrack)) {
		t.Error("the formats were confused")
	}
	if table := []byte("1 2 3\n4 5 6\n7 8 9\n"); IsPort(table) || IsIndtrack(table) {
		t.Error("a table was taken for one")
	}
}

func TestPortScalesItsCorrelations(t *testing.T) {
	got, err := ReadPort([]byte(port))
	if err != nil {
		t.Fatal(err)
	}
	if !floats.EqualApprox(slices.Concat(got.Means, got.Covariance.Row(0), got.Covariance.Row(1)), []float64{0.01, 0.03, 0.04, -0.01, -0.01, 0.01}, 1e-15) {
		t.Errorf("got %v and %v", got.Means, got.Covariance)
	}
}

func TestIndtrackIgnoresLineEnds(t *testing.T) {
	got, err := ReadIndtrack([]byte(indtrack))
	if err != nil || !slices.Equal(got.Row(0), []float64{1000, 1100, 990}) || !slices.Equal(got.Row(1), []float64{100, 110, 99}) {
		t.Errorf("got %v, %v", got, err)
	}
}
