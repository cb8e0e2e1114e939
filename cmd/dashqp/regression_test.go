package main

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"dashqp/core/sweep"
)

// In towns, y is 10 + 2a, plus 5 in the north and 7 in the west, with errors of ±1 that nothing explains.
const towns = `a,b,region,fold,y
-1,1,east,1,9
-1,1,east,2,7
1,-1,east,1,13
1,-1,east,2,11
-1,-1,north,1,14
-1,-1,north,2,12
1,1,north,1,18
1,1,north,2,16
-1,1,west,1,16
-1,1,west,2,14
1,1,west,1,20
1,1,west,2,18
`

func TestSweepCrossValidatesByAFoldColumn(t *testing.T) {
	got := dashqp(t.Context(), towns, "sweep - --target y --fold-column fold --json")
	var file struct {
		Names  []string
		Points []sweep.Point
	}
	if err := json.Unmarshal([]byte(got.out), &file); err != nil || len(file.Names) != 4 {
		t.Fatalf("got %+v", got)
	}
	// Each fold is fitted exactly, and lies 2 from the other. The full model has an RSS of 12 on 7 degrees of freedom.
	f := file.Points[2].Figures
	if math.Abs(*f.CVRMSE-2)+math.Abs(*f.Cp-(7-12+2*4))+math.Abs(*f.AIC-2*4) > 1e-9 {
		t.Errorf("cv_rmse %g, Cp %g, AIC %g", *f.CVRMSE, *f.Cp, *f.AIC)
	}
	if got := dashqp(t.Context(), towns, "sweep - --target y --drop fold --folds 4 --choose-ridge"); !strings.Contains(got.out, "Over 4 folds") {
		t.Errorf("got %+v", got)
	}
}

func TestCpCountsACopiedColumnOnce(t *testing.T) {
	const table = "a,copy,y\n1,2,11\n1,2,9\n-1,-2,1\n-1,-2,-1\n"
	if got := dashqp(t.Context(), table, "solve - --target y --k 2"); !strings.Contains(got.out, "Cp         2.00") {
		t.Errorf("got %+v", got)
	}
}

func TestAnExactFitHasNoCp(t *testing.T) {
	const table = "a,b,y\n1.5,3,3\n2,1,4\n3,4,6\n4,1,8\n5,9,10\n7,2,14\n"
	if got := dashqp(t.Context(), table, "solve - --target y --k 1"); got.code != exitOK || strings.Contains(got.out, "Cp") {
		t.Errorf("got %+v", got)
	}
}

func TestRegressionFlags(t *testing.T) {
	for flags, want := range map[string]string{
		"solve --k 2 --hold region":                "predictor (2 of 4) 7.000000 region=west 5.000000 region=north",
		"solve --k 1 --exclude Region":             "predictor (1 of 4) 2.000000 a",
		"solve --k 4 --count region=0":             "predictor (2 of 4)",
		"solve --k 1 --exclude region,b --ridge 1": "RSS 128 penalty 12, from a ridge of 1",
		"solve --ridge -1":                         "--ridge: must be a finite number from 0 up",
		"sweep --folds 3":                          "--folds: cannot be combined with a fold column",
		"sweep --ridge 1 --choose-ridge":           "--ridge: cannot be combined",
	} {
		got := dashqp(t.Context(), towns, flags+" - --target y --fold-column fold")
		if !strings.Contains(strings.Join(strings.Fields(got.out+got.err), " "), want) {
			t.Errorf("%s: got %+v", flags, got)
		}
	}
}

func TestPredictReportsWhatItCannotPredict(t *testing.T) {
	predict := func(table string) outcome {
		path := filepath.Join(t.TempDir(), "new.csv")
		if err := os.WriteFile(path, []byte(table), 0o600); err != nil {
			t.Fatal(err)
		}
		return dashqp(t.Context(), towns, "predict - --target y --drop fold --k 3 --rows "+path)
	}
	got := predict("id,region,a\n007,west,-0.5\n=1+1,south,1\nc,east,\nd,,soon\n")
	rows := strings.Split(got.out, "\r\n")
	want := []string{
		"id,region,a,predicted y,why not predicted",
		"007,west,-0.5,",
		`'=1+1,south,1,,"region is ""south"", a level that the fit never saw"`,
		"c,east,,,a is missing",
		`d,,soon,,"region is missing; a is ""soon"", which is not a number"`,
	}
	if len(rows) != len(want)+1 || !strings.Contains(got.err, "No prediction for 3 of 4 rows") {
		t.Fatalf("got %+v", got)
	}
	for i := range want {
		if !strings.HasPrefix(rows[i], want[i]) {
			t.Errorf("got %s, want %s", rows[i], want[i])
		}
	}
	var value float64
	if err := json.Unmarshal([]byte(strings.Split(rows[1], ",")[3]), &value); err != nil || math.Abs(value-16) > 1e-9 {
		t.Errorf("got %s, want 16", rows[1])
	}
	if got := predict("a,region\n1,east\n"); got.code != exitOK || strings.Count(got.out, "\n") != 2 {
		t.Errorf("one row: got %+v", got)
	}
	if got := predict("a,b\n1,2\n3,4\n"); got.code != exitBadInput || !strings.Contains(got.err, `lacks "region"`) {
		t.Errorf("got %+v", got)
	}
}

func TestASavedRegressionOpensAsOne(t *testing.T) {
	for _, rules := range []string{"--k 3", "--k 2 --ridge 0.5 --upper 4"} {
		folder := t.TempDir()
		saved, first, second := filepath.Join(folder, "saved.json"), filepath.Join(folder, "first.csv"), filepath.Join(folder, "second.csv")
		dashqp(t.Context(), towns, "export - --target y --drop fold "+rules+" --problem "+saved+" --csv "+first)
		got := dashqp(t.Context(), "", "export "+saved+" --csv "+second)
		want, _ := os.ReadFile(first)
		again, _ := os.ReadFile(second)
		if !strings.Contains(string(want), "(Intercept)") || string(again) != string(want) {
			t.Errorf("%s: the table gave %q, and its saved problem %q: %+v", rules, want, again, got)
		}
		file, _ := os.ReadFile(saved)
		if got := dashqp(t.Context(), strings.Replace(string(file), `"rows": 12`, `"rows": 0`, 1), "solve -"); !strings.Contains(got.err, "regression: must have two rows") {
			t.Errorf("a damaged regression gave %+v", got)
		}
	}
}
