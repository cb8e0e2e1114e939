package parallel

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"dashqp/core/internal/bnb"
	"dashqp/core/internal/relax"
)

// fill gives every exported field a value of its own, so that a field which is
// added to a message and not to its coder shows.
func fill(v reflect.Value, next *int64) {
	*next++
	switch v.Kind() {
	case reflect.Struct:
		for _, field := range v.Fields() {
			if field.CanSet() {
				fill(field, next)
			}
		}
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), next)
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 2, 2))
		fallthrough
	case reflect.Array:
		for i := range v.Len() {
			fill(v.Index(i), next)
		}
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Float64:
		v.SetFloat(float64(*next) / 7)
	case reflect.Int, reflect.Int64:
		v.SetInt(-*next)
	default:
		v.SetUint(math.MaxUint64 - uint64(*next))
	}
}

func filled[T any]() *T {
	v := new(T)
	fill(reflect.ValueOf(v).Elem(), new(int64))
	return v
}

func fullMessage() message {
	m := message{
		filled[Setup](), &answer{[]int{3, 1}, []float64{0.25, -1e-300}}, new(0.3),
		filled[bnb.Plan](), filled[bnb.Batch](), filled[bnb.BatchResult](), true,
	}
	// These describe the leader's own tree, and do not travel.
	log := &m.result.Log
	log.Trace, log.Total, log.Serial, log.Open = false, 0, 0, 0
	for i := range log.Visits {
		log.Visits[i].Limit = nil
	}
	return m
}

func TestMessagesArriveAsSent(t *testing.T) {
	node := bnb.Node{Bound: math.Inf(-1), Parent: -1, Item: -1, States: []relax.State{relax.Free, relax.Short}}
	for name, sent := range map[string]message{
		"empty":            {},
		"full":             fullMessage(),
		"with no split":    {plan: &bnb.Plan{Items: []int{0}}},
		"with no end":      {batch: &bnb.Batch{Nodes: []bnb.Node{node}, Work: math.MaxInt64 / 2}},
		"with none closed": {result: &bnb.BatchResult{Closed: math.Inf(1)}},
	} {
		if got := decode(sent.encode()); !reflect.DeepEqual(got, sent) {
			t.Errorf("the message %s arrived changed", name)
		}
	}
}

// Half a result would close nodes that nobody has searched. Lines carry whole
// messages, so anything less is a fault of the program, and panics.
func TestATruncatedMessageIsNeverRead(t *testing.T) {
	whole := new(fullMessage()).encode()
	isRead := func(bytes []byte) (read bool) {
		defer func() { read = recover() == nil }()
		decode(bytes)
		return
	}
	for n := range len(whole) + 1 {
		if want := n == len(whole); isRead(whole[:n]) != want || isRead(slices.Clip(whole[:n])) != want {
			t.Fatalf("%d bytes of %d: read is %v", n, len(whole), !want)
		}
	}
}
