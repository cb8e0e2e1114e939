package regression

import (
	"fmt"
	"math"
	"testing"

	"dashqp/core/data/internal/table"
)

func TestGapsAreDroppedOrALevelButNeverFilled(t *testing.T) {
	const text = "y,x,rare,wall\n1,2,,oak\n4,3,,NA\n2,5,7,oak\n8,,1,pine\n5,1,4,\n7,9,3,pine\n3,4,8,oak\n"
	for want, s := range map[string]Settings{
		"[x rare wall=pine] 3":          {},
		"[x wall=pine] 4":               {Drop: []string{"rare"}},
		"[x] 6":                         {MinCoverage: 0.8},
		"[x wall=oak wall=pine] 6":      {MinCoverage: 0.8, GapLevel: true},
		"[x rare wall=oak wall=pine] 4": {GapLevel: true},
	} {
		file, _ := table.Find(text, table.Settings{})
		grid, _ := file.Table(0, &table.Notes{})
		s.Target = "y"
		d, err := Read(grid, s)
		if err != nil || fmt.Sprint(d.Names, len(d.Response)) != want {
			t.Fatalf("got %+v and %v, want %s", d, err, want)
		}
		last := len(d.Response) - 1
		if x := d.Centres[0] + d.Scales[0]*d.Predictors.At(0, last); math.Abs(x-4) > 1e-12 || math.Abs(d.ResponseCentre+d.Response[last]-3) > 1e-12 {
			t.Errorf("%s: the last row is not the table's", want)
		}
	}
}
