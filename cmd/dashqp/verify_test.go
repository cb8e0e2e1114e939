package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestVerifyExitsByWhatIsProven(t *testing.T) {
	examples, err := filepath.Abs("../../examples")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	if err := os.CopyFS(".", os.DirFS(examples)); err != nil {
		t.Fatal(err)
	}
	const cut = "dashqp-certificate 1\nbranch 0 1\nleaf\n"
	for _, c := range []struct {
		stdin, args string
		code        int
		want        string
	}{
		{"", "export prices.csv --k 8 --time-limit 10m --problem saved.json --certificate proof", exitOK, "dashqp verify saved.json proof"},
		{"", "verify saved.json proof", exitOK, "proves that its answer is optimal"},
		{"", "verify saved.json proof --json", exitOK, `{"status":"optimal","weights":[`},
		{"", "verify prices.csv proof --k 8", exitOK, "numbers that were made from the table"},
		{"", "verify saved.json proof --k 9", exitNoAnswer, "proves a bound, but not"},
		{"", "verify saved.json proof --k 7", exitNoAnswer, "line 2 has an answer with more than k items"},
		{"", "verify prices.csv proof --k 8 --estimator sample", exitNoAnswer, "does not show the matrix to be semidefinite"},
		{threeItems, "verify - proof", exitNoAnswer, "that the problem does not have"},
		{cut, "verify saved.json -", exitBadInput, "certificate: line 4 should hold a whole record"},
		{"", "verify proof saved.json", exitBadInput, "is a certificate and not a problem; to verify it, give its problem first"},
		{"", "verify prices.csv proof", exitNoAnswer, "this problem has k = 10. If the certificate was written with another --k"},
		{`{"k": 1, "mu": [0,`, "verify - proof", exitBadInput, "problem: is not valid JSON"},
		{"", "solve saved.json prices.csv", exitBadInput, `"saved.json" is a problem file, and`},
		{"", "verify saved.json", exitBadInput, "name the problem and then its certificate"},
		{"", "verify saved.json missing", exitBadInput, "missing"},

		{"", "export houses.csv --target price --k 3 --problem fit.json --certificate fit", exitOK, ""},
		{"", "verify fit.json fit", exitOK, "numbers that were made from the table"},
		{"", "export problem.json --upper 30% --problem tight.json --certificate none", exitOK, "infeasible"},
		{"", "verify tight.json none", exitNoAnswer, "proves that no weights meet the limits"},
		{"", "export prices.csv --k 8 --time-limit 1ns --certificate short", exitOK, "Time ran out, so the certificate may prove only a bound"},
		{"", "verify prices.csv short --k 8", exitNoAnswer, "The certificate proves"},
		{"", "export prices.csv --k 8 --max-gross 1.2 --certificate gross", exitBadInput, "--max-gross: cannot be covered by a certificate"},
		{"", "export problem.json --certificate problem.json", exitBadInput, "would be overwritten"},
	} {
		if got := dashqp(t.Context(), c.stdin, c.args); got.code != c.code || !strings.Contains(got.out+got.err, c.want) {
			t.Errorf("%s: got %+v, want %d and %q", c.args, got, c.code, c.want)
		}
	}
}
