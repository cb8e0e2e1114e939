package problemfile

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"

	"dashqp/core/internal/jsonscan"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// Marshal writes a line for each field, and for each row of a matrix.
func Marshal(p *problem.Problem) ([]byte, error) {
	w := &problemWriter{}
	w.write(`{"version": ` + strconv.Itoa(problemFileVersion))
	fields := problem.FileFields(reflect.ValueOf(p).Elem())
	slices.SortStableFunc(fields, func(a, b problem.FileField) int {
		return slices.Index(writtenLast, a.Name) - slices.Index(writtenLast, b.Name)
	})
	for _, f := range fields {
		w.member(f)
	}
	w.write("}")
	if w.err != nil {
		return nil, w.err
	}
	return w.out, nil
}

// writtenLast orders the end of the file, so that the short fields can be read at its top.
var writtenLast = []string{"counts", "constraints", "current", "offset", "regression", "mu", "sigma", "factors", "observations"}

// member writes a field of the problem, unless it is absent.
func (w *problemWriter) member(f problem.FileField) {
	if f.Value.IsZero() && !f.Has("required") {
		return
	}
	switch value := f.Value.Interface().(type) {
	case int:
		w.field(f.Name).write(strconv.Itoa(value))
	case string:
		w.field(f.Name).text(value)
	case *float64:
		w.field(f.Name).number(f.Name, *value)
	case float64:
		w.field(f.Name).number(f.Name, value)
	case []string:
		w.field(f.Name).texts(value)
	case [][]string:
		w.field(f.Name).list(len(value), rowSeparator, func(i int) { w.texts(value[i]) })
	case []int:
		w.items(f.Name, value)
	case []float64:
		if f.Has("perItem") {
			w.perItem(f.Name, value, f.Null())
		} else {
			w.field(f.Name).numbers(f.Name, value, f.Null())
		}
	case [][]float64:
		w.field(f.Name).matrix(f.Name, value)
	case []problem.Constraint:
		if len(value) > 0 {
			w.field(f.Name).list(len(value), rowSeparator, func(i int) { w.constraint(problem.Indexed(f.Name, i), value[i]) })
		}
	case []problem.Count:
		if len(value) > 0 {
			w.field(f.Name).list(len(value), rowSeparator, func(i int) { w.count(value[i]) })
		}
	case *problem.Sharpe:
		w.field(f.Name).write(`{"risk_free": `).number("sharpe.risk_free", value.RiskFree)
		w.write("}")
	case *problem.MostReturn:
		w.field(f.Name).write(`{"max_variance": `).number("most_return.max_variance", value.MaxVariance)
		for _, inner := range problem.FileFields(f.Value.Elem())[1:] {
			w.member(inner)
		}
		w.write("}")
	case *problem.Factors:
		w.field(f.Name).write(`{"specific": `).numbers("factors.specific", value.Specific, math.NaN())
		w.field("loadings").matrix("factors.loadings", value.Loadings)
		w.write("}")
	case *problem.Observations:
		w.field(f.Name).write(`{"response": `).numbers("observations.response", value.Response, math.NaN())
		w.field("predictors").matrix("observations.predictors", value.Predictors)
		w.write("}")
	case *problem.SavedRegression:
		w.field(f.Name).write(`{"target": `).text(value.Target)
		for _, inner := range problem.FileFields(f.Value.Elem())[1:] {
			w.member(inner)
		}
		w.write("}")
	default:
		panic("the problem file has no form for " + f.Name)
	}
}

const rowSeparator = ",\n  "

// problemWriter builds a problem file and keeps its first error. Where a method
// takes null, that value is written as JSON's null; NaN equals nothing, so it
// asks for no nulls.
type problemWriter struct {
	out []byte
	err error
}

func (w *problemWriter) write(text string) *problemWriter {
	w.out = append(w.out, text...)
	return w
}

func (w *problemWriter) field(name string) *problemWriter {
	return w.write(",\n \"" + name + `": `)
}

func (w *problemWriter) list(length int, separator string, element func(i int)) {
	w.write("[")
	for i := 0; i < length && w.err == nil; i++ {
		if i > 0 {
			w.write(separator)
		}
		element(i)
	}
	w.write("]")
}

func (w *problemWriter) text(text string) { w.out = jsonscan.AppendText(w.out, text) }

func (w *problemWriter) texts(texts []string) {
	w.list(len(texts), ",", func(i int) { w.text(texts[i]) })
}

func (w *problemWriter) number(path string, value float64) {
	if w.err == nil && (math.IsNaN(value) || math.IsInf(value, 0)) {
		w.err = message.OutOfRange.Refuse(path, "must be a finite number, not %g", value)
	}
	w.out = strconv.AppendFloat(w.out, value, 'g', -1, 64)
}

func (w *problemWriter) numbers(path string, values []float64, null float64) {
	w.list(len(values), ",", func(i int) {
		switch value := values[i]; {
		case value == null:
			w.write("null")
		case math.IsNaN(value) || math.IsInf(value, 0):
			// Only a value that will be refused pays for its full path.
			w.number(fmt.Sprintf("%s[%d]", path, i), value)
		default:
			w.number(path, value)
		}
	})
}

func (w *problemWriter) matrix(path string, rows [][]float64) {
	w.list(len(rows), rowSeparator, func(i int) {
		w.numbers(fmt.Sprintf("%s[%d]", path, i), rows[i], math.NaN())
	})
}

func (w *problemWriter) perItem(field string, values []float64, null float64) {
	switch {
	case len(values) > 1:
		w.field(field).numbers(field, values, null)
	case len(values) == 1 && values[0] != null:
		w.field(field).number(field, values[0])
	}
}

func (w *problemWriter) items(field string, items []int) {
	if len(items) > 0 {
		w.field(field).indices(items)
	}
}

func (w *problemWriter) indices(items []int) {
	w.list(len(items), ",", func(i int) { w.write(strconv.Itoa(items[i])) })
}

func (w *problemWriter) count(row problem.Count) {
	w.write(`{"name": `).text(row.Name)
	if row.Min != nil {
		w.write(`, "min": ` + strconv.Itoa(*row.Min))
	}
	if row.Max != nil {
		w.write(`, "max": ` + strconv.Itoa(*row.Max))
	}
	if row.Items != nil {
		w.write(`, "items": `).indices(row.Items)
	}
	w.write("}")
}

func (w *problemWriter) constraint(path string, row problem.Constraint) {
	w.write(`{"name": `).text(row.Name)
	if row.Min != nil && !math.IsInf(*row.Min, -1) {
		w.write(`, "min": `).number(path+".min", *row.Min)
	}
	if row.Max != nil && !math.IsInf(*row.Max, 1) {
		w.write(`, "max": `).number(path+".max", *row.Max)
	}
	w.write(`, "weights": `).numbers(path+".weights", row.Weights, math.NaN())
	w.write("}")
}
