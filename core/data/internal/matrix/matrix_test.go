package matrix

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"dashqp/core/data/internal/table"
)

func open(t *testing.T, text string) *table.Table {
	t.Helper()
	file, err := table.Find(text, table.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	grid, err := file.Table(0, &table.Notes{})
	if err != nil {
		t.Fatal(err)
	}
	return grid
}

const correlations = ",A,B\nA,1,\nB,0.5,1\n"

func TestCorrelationsAreScaledByAnotherTable(t *testing.T) {
	for other, want := range map[string][]float64{
		"Name,Vol (%)\nb,30\nX,1\na,20\n": {0.04, 0.03, 0.03, 0.09},
		",B,A\nSigma,0.3,0.2\n":           {0.04, 0.03, 0.03, 0.09},
		"Name,Vol\nA,0.2\nX,0.3\n":        {1, 0.5, 0.5, 1},
		"Name,Weight\nA,0.2\nB,0.8\n":     {1, 0.5, 0.5, 1},
	} {
		grid := open(t, correlations)
		m, err := Find(grid, false).Read(grid, nil, []*table.Table{open(t, other)})
		if err == nil {
			err = m.ToCovariance(grid.Notes, false, false)
		}
		if err != nil || !floats.EqualApprox(slices.Concat(m.Sigma.Row(0), m.Sigma.Row(1)), want, 1e-15) {
			t.Errorf("%q: got %+v, %v", other, m, err)
		}
		if isUnscaled := want[0] == 1; isUnscaled != (len(grid.Warnings) == 1) {
			t.Errorf("%q: got %v", other, grid.Warnings)
		}
	}
}

func TestOnlyASymmetricTableIsAMatrix(t *testing.T) {
	if shape := Find(open(t, "1,2\n3,4\n"), false); shape != nil {
		t.Errorf("got %+v", shape)
	}
	grid := open(t, ",A,B\nA,1,0.2\nB,0.5,1\n")
	if _, err := Find(grid, false).Read(grid, nil, nil); err == nil || !strings.Contains(err.Error(), "symmetric") {
		t.Errorf("got %v", err)
	}
}
