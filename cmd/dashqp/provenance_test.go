package main

import (
	"strings"
	"testing"
)

func TestAResultNamesWhatMadeIt(t *testing.T) {
	for _, line := range []string{"solve - --json", "export - --result -"} {
		line += " --k 2 --time-limit 1m --seed 3 --alpha 0.1"
		want := `"version":"` + version + `","options":{"method":"auto","timeLimit":60,"seed":3,"filter":{"alpha":0.1}},` +
			`"arguments":["` + strings.ReplaceAll(line, " ", `","`) + `"]`
		if got := dashqp(t.Context(), threeItems, line); got.result(t).Weights == nil || !strings.Contains(got.out, want) {
			t.Errorf("%s gave %+v, without %s", line, got, want)
		}
	}
}
