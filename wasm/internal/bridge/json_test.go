//go:build js && wasm

package bridge

import (
	"math"
	"testing"

	"dashqp/core"
)

type sample struct {
	core.Evaluation
	Event  *core.Event `json:"event"`
	Corner [2]uint64   `json:"corner"`
}

func TestANumberThatJSONCannotHoldIsSentAsNull(t *testing.T) {
	got, err := encodeJSON(sample{Evaluation: core.Evaluation{Value: math.Inf(1), Gradient: []float64{0.1, math.NaN()}}})
	if want := `{"value":null,"gradient":[0.1,null],"event":null,"corner":[0,0]}`; got != want || err != nil {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestAMismatchOrAnUnknownKeyNamesItsField(t *testing.T) {
	for text, want := range map[string]string{
		`{"gradient": [1, "2"]}`:    `gradient[1]: must be a number, but got "2"`,
		`{"event": {"nodes": 1.5}}`: "event.nodes: must be a whole number, but got 1.5",
		`{"corner": [1, -1]}`:       "corner[1]: must be a whole number from 0 up, but got -1",
		`{"event": []}`:             "event: must be an object, but got []",
		`{"event": {"node": 1}}`:    "node: is not a known field",
	} {
		err := decodeJSON(text, &sample{})
		if err == nil || err.Error() != want {
			t.Errorf("%s gives %v", text, err)
		}
	}
}
