package export_test

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// lpFile is an LP file as a solver would read it. It knows nothing of the writer.
type lpFile struct {
	objective []term
	rows      []row
	bounds    map[string][2]float64
	binaries  []string
}

type term struct {
	coefficient float64
	variables   []string
}

type row struct {
	// unless, if set, is a binary that lifts the row when it is 1.
	unless string
	terms  []term
	sense  string
	side   float64
}

// plainName leaves out e, which could continue a number.
var plainName = regexp.MustCompile(`^[a-df-z][A-Za-z0-9_]*$`)

type tokens struct {
	*testing.T
	left []string
}

func (t *tokens) next() string {
	word := t.left[0]
	t.left = t.left[1:]
	return word
}

// take consumes the words if they come next.
func (t *tokens) take(phrase string) bool {
	words := strings.Fields(phrase)
	found := len(t.left) >= len(words) && slices.Equal(t.left[:len(words)], words)
	if found {
		t.left = t.left[len(words):]
	}
	return found
}

func (t *tokens) expect(phrase string) {
	if !t.take(phrase) {
		t.Fatalf("expected %q at %q", phrase, t.left)
	}
}

func (t *tokens) number() float64 {
	value, err := strconv.ParseFloat(t.next(), 64)
	if err != nil {
		t.Fatal(err)
	}
	return value
}

func (t *tokens) name() string {
	name := strings.TrimSuffix(t.next(), ":")
	if !plainName.MatchString(name) {
		t.Fatalf("%q is no name", name)
	}
	return name
}

func (t *tokens) sum() (terms []term) {
	for t.left[0] == "+" || t.left[0] == "-" {
		if t.take("+ [") {
			products, divisor := t.sum(), 1.0
			t.expect("]")
			if t.take("/ 2") {
				divisor = 2
			}
			for _, inner := range products {
				terms = append(terms, term{inner.coefficient / divisor, inner.variables})
			}
			continue
		}
		next := term{coefficient: map[string]float64{"+": 1, "-": -1}[t.next()]}
		if !plainName.MatchString(t.left[0]) {
			next.coefficient *= t.number()
		}
		next.variables = []string{t.name()}
		if t.take("^2") {
			next.variables = append(next.variables, next.variables[0])
		} else if t.take("*") {
			next.variables = append(next.variables, t.name())
		}
		terms = append(terms, next)
	}
	if terms == nil {
		t.Fatalf("a sum has no terms, at %q", t.left)
	}
	return terms
}

func parseLP(test *testing.T, text string) lpFile {
	t := &tokens{T: test}
	for line := range strings.Lines(text) {
		if len(line) > 255 {
			t.Fatalf("a line has %d characters", len(line))
		}
		code, _, _ := strings.Cut(line, `\`)
		t.left = append(t.left, strings.Fields(code)...)
	}
	t.expect("Minimize objective:")
	file, named := lpFile{objective: t.sum(), bounds: map[string][2]float64{}}, map[string]bool{}
	unique := func(name string) string {
		if named[name] {
			t.Fatalf("%q is declared twice", name)
		}
		named[name] = true
		return name
	}
	for t.expect("Subject To"); !t.take("Bounds"); {
		var r row
		unique(t.name())
		if t.left[1] == "=" {
			r.unless = t.name()
			t.expect("= 0 ->")
		}
		r.terms, r.sense, r.side = t.sum(), t.next(), t.number()
		file.rows = append(file.rows, r)
	}
	for !t.take("Binaries") {
		lower := t.number()
		t.expect("<=")
		name := unique(t.name())
		t.expect("<=")
		file.bounds[name] = [2]float64{lower, t.number()}
	}
	for !t.take("End") {
		file.binaries = append(file.binaries, unique(t.name()))
	}
	return file
}

func valueOf(terms []term, values map[string]float64) (sum float64) {
	for _, term := range terms {
		product := term.coefficient
		for _, name := range term.variables {
			product *= values[name]
		}
		sum += product
	}
	return sum
}

func (f lpFile) allows(values map[string]float64) bool {
	const tolerance = 1e-9
	for name, value := range values {
		bounds, stated := f.bounds[name]
		if !stated {
			bounds = [2]float64{0, math.Inf(1)}
		}
		if value < bounds[0]-tolerance || value > bounds[1]+tolerance {
			return false
		}
	}
	return !slices.ContainsFunc(f.rows, func(r row) bool {
		excess := valueOf(r.terms, values) - r.side
		return values[r.unless] == 0 && (r.sense != ">=" && excess > tolerance || r.sense != "<=" && excess < -tolerance)
	})
}

// allowsSomehow tries every setting of the binaries.
func (f lpFile) allowsSomehow(values map[string]float64) bool {
	for setting := range 1 << len(f.binaries) {
		for i, name := range f.binaries {
			values[name] = float64(setting >> i & 1)
		}
		if f.allows(values) {
			return true
		}
	}
	return false
}
