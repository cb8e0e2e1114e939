package problem

import (
	"reflect"
	"slices"
	"testing"
)

// dataFields state the objective, or name the items. Every other field is a rule.
var dataFields = []string{"names", "sigma", "factors", "mu", "current", "offset", "observations", "regression"}

func TestEveryFieldOfAProblemIsDataOrHasOneRule(t *testing.T) {
	fields := FileFields(reflect.ValueOf(&Problem{}).Elem())
	for _, f := range fields {
		at := slices.IndexFunc(rules, func(r rule) bool { return r.field == f.Name })
		if (at >= 0) == slices.Contains(dataFields, f.Name) {
			t.Errorf("%s needs an entry in rules, or else in dataFields", f.Name)
		}
	}
	if len(rules)+len(dataFields) != len(fields) {
		t.Errorf("%d rules and %d fields of data do not make %d fields", len(rules), len(dataFields), len(fields))
	}
}
