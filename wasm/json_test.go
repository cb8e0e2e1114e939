//go:build js && wasm

package main

import (
	"encoding/json"
	"reflect"
	"testing"

	"dashqp/core"
)

type sample struct {
	core.Evaluation
	Event   *core.Event       `json:"event"`
	Problem *core.Problem     `json:"problem"`
	Corner  [2]uint64         `json:"corner"`
	Labels  map[string]string `json:"labels"`
	Absent  []int             `json:"absent,omitempty"`
	Flag    bool
}

func TestJSONAgreesWithTheStandardLibrary(t *testing.T) {
	want := sample{
		Evaluation: core.Evaluation{Value: -1.5e-300, Gradient: []float64{0.1, 1e21}},
		Event:      &core.Event{Source: "a \"b\"\n\\ é [", Gap: new(0.25), Tree: &core.Tree{Depths: []int64{}, Fates: map[string]int64{"pruned": 3}}},
		Problem:    &core.Problem{K: 1, Mu: []float64{1}, Sigma: [][]float64{{2}}},
		Corner:     [2]uint64{7, 1 << 40},
		Labels:     map[string]string{"{": "x"},
		Flag:       true,
	}
	ours, err := encodeJSON(want)
	var got sample
	if err != nil || json.Unmarshal([]byte(ours), &got) != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("encoded as %s, %v", ours, err)
	}
	standard, _ := json.Marshal(want)
	got = sample{}
	if err := decodeValue(jsJSON.Call("parse", string(standard)), reflect.ValueOf(&got), ""); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("decoded as %+v, %v", got, err)
	}
}

func TestAMismatchNamesItsField(t *testing.T) {
	for text, want := range map[string]string{
		`{"gradient": [1, "2"]}`:    `gradient[1]: must be a number, but got "2"`,
		`{"event": {"nodes": 1.5}}`: "event.nodes: must be a whole number, but got 1.5",
		`{"corner": [1, -1]}`:       "corner[1]: must be a whole number from 0 up, but got -1",
		`{"corner": [1]}`:           "corner: must have 2 entries",
		`{"event": []}`:             "event: must be an object, but got []",
	} {
		if err := decodeValue(jsJSON.Call("parse", text), reflect.ValueOf(&sample{}), ""); err == nil || err.Error() != want {
			t.Errorf("%s gives %v", text, err)
		}
	}
}
