package main

import (
	"strings"
	"testing"
)

func TestNBestLabelsWhatIsProven(t *testing.T) {
	const problem = `{"version": 1, "names": ["a", "b", "c"], "sigma": [[1, 0, 0], [0, 1, 0], [0, 0, 1]], "mu": [6, 4, 2], "k": 2}`
	for args, want := range map[string]string{
		"solve - --n-best 3":               "proven to be the next best -10 with c; without b -5 with c; without a",
		"sweep - --max-k 2 --n-best 2":     "1 -4 no. 2, proven +b -a 2 -13 proven +b 2 -10 no. 2, proven +c -b",
		"solve - --n-best 2 --method dash": "--n-best: needs the method auto or exact",
		"sweep - --n-best 101":             "--n-best: is 101, but must be from 1 to 100",
	} {
		got := dashqp(t.Context(), problem, args)
		if !strings.Contains(strings.Join(strings.Fields(got.out+got.err), " "), want) {
			t.Errorf("%s: got %+v", args, got)
		}
	}
}
