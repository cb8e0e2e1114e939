package main

import (
	"os"
	"strings"
	"testing"
)

func TestAnExportedProblemOpensAsItself(t *testing.T) {
	first := dashqp(t.Context(), threeItems, "export - --problem - --min-buy 0.3 --hold C --group A,C=:0.9")
	again := dashqp(t.Context(), first.out, "export - --problem -")
	weights := dashqp(t.Context(), again.out, "solve - --json").result(t).Weights
	if first != again || weights[0] != 0 || weights[2] != 0.3 {
		t.Errorf("got %+v, then %+v, with the weights %v", first, again, weights)
	}
}

func TestExportWritesWhatItCanAndLosesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("three.json", []byte(threeItems), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		flags, file, holds string
		code               int
	}{
		{"--k 1 --csv w.csv", "w.csv", "name,weight", exitOK},
		{"--k 1 --start s.mst", "s.mst", "z2_B_2J 1", exitOK},
		{"--upper 0.1 --csv w.csv --lp m.lp", "m.lp", "at_most_k", exitNoAnswer},
		{"--upper 0.1 --csv w.csv", "w.csv", "name,weight", exitNoAnswer},
		{"--problem ./three.json", "three.json", threeItems, exitBadInput},
		{"--lp w.csv --csv w.csv", "w.csv", "name,weight", exitBadInput},
		{"--cut --method exact --lp w.csv", "w.csv", "name,weight", exitBadInput},
	} {
		got := dashqp(t.Context(), "", "export three.json "+c.flags)
		if content, _ := os.ReadFile(c.file); got.code != c.code || !strings.Contains(string(content), c.holds) {
			t.Errorf("%s: got %+v and %q", c.flags, got, content)
		}
	}
}

func TestASmallObjectiveIsScaledOrWarnedOf(t *testing.T) {
	const small = `{"sigma": [[2e-4, 0], [0, 3e-4]], "mu": [0, 0], "k": 1, "budget": 1}`
	plain := dashqp(t.Context(), small, "export - --lp -")
	if !strings.Contains(plain.err, "--scale-objective") || !strings.Contains(plain.out, "0.0004 x1 ^2") {
		t.Errorf("without the flag, got %+v", plain)
	}
	scaled := dashqp(t.Context(), small, "export - --lp - --scale-objective")
	if scaled.err != "" || !strings.Contains(scaled.out, "multiplied by 1e+07") || !strings.Contains(scaled.out, "4000 x1 ^2") {
		t.Errorf("with the flag, got %+v", scaled)
	}
	if start := dashqp(t.Context(), small, "export - --scip-start - --scale-objective"); !strings.HasSuffix(start.out, "quadobjvar 2000\n") {
		t.Errorf("the start is %+v", start)
	}
}
