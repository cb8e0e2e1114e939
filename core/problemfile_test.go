package core_test

import (
	"encoding/json"
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"

	"dashqp/core"
	"dashqp/core/internal/random"
)

const everyFieldFile = `{"hold": ["B\u00e9", 0], "exclude": [2], "version": 1, "names": ["A", "Bé", "C \"x\""],
 "sigma": [[4e-2, 0.0036, -0.0], [0.0036, 0.0324, 1E+0], [0, 1, 576]],
 "factors": {"loadings": [[1], [2], [3]], "specific": [0, 0.5, 0]},
 "mu": [0.05, -0.05, 0.1234567890123456789], "k": 2.0, "lower": [-0.3, null, 0], "upper": 1, "budget": 1,
 "min_buy": 0.02, "constraints": [{"name": "cap", "weights": [1, 1, 0], "min": null, "max": 0.8}]}`

func TestParseProblemReadsEveryField(t *testing.T) {
	want := &core.Problem{
		Names:   []string{"A", "Bé", `C "x"`},
		Sigma:   [][]float64{{0.04, 0.0036, 0}, {0.0036, 0.0324, 1}, {0, 1, 576}},
		Factors: &core.Factors{Loadings: [][]float64{{1}, {2}, {3}}, Specific: []float64{0, 0.5, 0}},
		Mu:      []float64{0.05, -0.05, 0.1234567890123456789},
		K:       2, Lower: []float64{-0.3, math.Inf(-1), 0}, Upper: []float64{1}, Budget: new(1.0),
		MinBuy:      []float64{0.02},
		Constraints: []core.Constraint{{Name: "cap", Weights: []float64{1, 1, 0}, Max: new(0.8)}},
		Hold:        []int{1, 0}, Exclude: []int{2},
	}
	got, err := core.ParseProblem([]byte("\uFEFF" + everyFieldFile + "\r\n"))
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Fatalf("got %+v, %v\nwant %+v", got, err, want)
	}

	written, err := json.Marshal(want)
	if err != nil {
		t.Fatal(err)
	}
	var again core.Problem
	if err := json.Unmarshal(written, &again); err != nil || !reflect.DeepEqual(&again, want) {
		t.Fatalf("%s came back as %+v, %v", written, again, err)
	}
}

func TestParseProblemTakesNullForAbsent(t *testing.T) {
	got, err := core.ParseProblem([]byte(`{"mu": [1], "k": 1e30, "lower": null, "budget": null, "sigma": null}`))
	if want := (&core.Problem{Mu: []float64{1}, K: math.MaxInt32}); err != nil || !reflect.DeepEqual(got, want) {
		t.Fatalf("got %+v, %v", got, err)
	}
}

func TestParseProblemNamesTheFault(t *testing.T) {
	for _, c := range []struct{ file, want string }{
		{``, "file: line 1, column 1: expected an object, found the end of the file"},
		{`[1]`, "file: must be an object, not an array"},
		{"{\"k\": 1\n \"mu\": []}", `file: line 2, column 2: expected "," or "}", found "\""`},
		{`{"k": 1,}`, "file: line 1, column 9: expected a field name"},
		{`{"k": 1} x`, "file: line 1, column 10: expected the end of the file"},
		{`{"k" 1}`, `k: line 1, column 6: expected ":"`},
		{`{"mu": [1,]}`, "mu[1]: line 1, column 11: expected a number"},
		{`{"mu": [01]}`, "mu[0]: line 1, column 9: the number is malformed"},
		{`{"mu": [1.]}`, "mu[0]: line 1, column 9: the number is malformed"},
		{`{"mu": [1e999]}`, "mu[0]: is too large"},
		{`{"mu": [0, NaN]}`, "mu[1]: must be a number, not NaN"},
		{`{"lower": -Infinity}`, "lower: must be a number, not Infinity (an absent bound is written null)"},
		{`{"names": ["a`, "names[0]: line 1, column 12: the string is not closed"},
		{`{"names": [1]}`, "names[0]: must be a string, not a number"},
		{`{"sigma": [[1], [2], [null]]}`, "sigma[2][0]: must be a number, not null"},
		{`{"sigma": ` + strings.Repeat("[", 100_000), "sigma[0][0]: must be a number, not an array"},
		{`{"k": "3"}`, "k: must be a number, not a string"},
		{`{"k": 2.5}`, "k: must be a whole number, not 2.5"},
		{`{"k": 1, "k": 2}`, "k: appears twice"},
		{`{"Sigma": null}`, `Sigma: "Sigma" is not a field`},
		{`{"factors": {"noise": 1}}`, "factors.noise: "},
		{`{"constraints": [{}, {"maximum": 1}]}`, "constraints[1].maximum: "},
		{`{"version": 2, "new": 1}`, "version: the file is version 2"},
		{`{"version": 0}`, "version: must be 1"},
		{`{"upper": [1], "mu": [1, 2]}`, "upper: has length 1, but mu has length 2"},
		{`{"min_buy": [null]}`, "min_buy[0]: must be a number, not null"},
		{`{"names": ["A"], "hold": [0, "Z"]}`, `hold[1]: "Z" is not in names`},
		{`{"names": ["A", "A"], "exclude": ["A"]}`, `exclude[0]: 2 items are named "A"`},
		{`{"hold": [true]}`, "hold[0]: must be a name or an index"},
	} {
		_, err := core.ParseProblem([]byte(c.file))
		if _, ok := errors.AsType[*core.InputError](err); !ok || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%.50s\n got %v\nwant %s", c.file, err, c.want)
		}
	}
}

func TestMarshalNamesWhatJSONCannotHold(t *testing.T) {
	for field, problem := range map[string]*core.Problem{
		"sigma[1][0]": {Sigma: [][]float64{{1}, {math.NaN()}}},
		"lower":       {Lower: []float64{math.Inf(1)}},
	} {
		_, err := problem.MarshalJSON()
		if fault, ok := errors.AsType[*core.InputError](err); !ok || fault.Field != field {
			t.Errorf("got %v, want a fault in %s", err, field)
		}
	}
}

func FuzzParseProblem(f *testing.F) {
	f.Add([]byte(everyFieldFile))
	f.Fuzz(func(t *testing.T, file []byte) {
		problem, err := core.ParseProblem(file)
		if err != nil {
			return
		}
		if !json.Valid([]byte(strings.TrimPrefix(string(file), "\uFEFF"))) {
			t.Fatal("accepted what is not JSON")
		}
		if written, err := problem.MarshalJSON(); err != nil || !json.Valid(written) {
			t.Fatalf("wrote %s, %v", written, err)
		}
	})
}

func BenchmarkParseProblem1000(b *testing.B) {
	stream, problem := random.New(1), &core.Problem{Sigma: make([][]float64, 1000)}
	for i := range problem.Sigma {
		for range problem.Sigma {
			problem.Sigma[i] = append(problem.Sigma[i], stream.Normal()/1000)
		}
	}
	file, _ := problem.MarshalJSON()
	b.SetBytes(int64(len(file)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := core.ParseProblem(file); err != nil {
			b.Fatal(err)
		}
	}
}
