package message

import (
	"cmp"
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestArgumentsAreNamedAndTextStaysText(t *testing.T) {
	m := New("hold_outside_bounds", `{min_buy} "%d"`, 0.25)
	if want := `hold: "{min_buy} \"%d\"" must be held, but its minimum if held of 0.25 is outside its bounds.`; m.Text != want {
		t.Errorf("got %s, want %s", m.Text, want)
	}
	if want := map[string]string{"item": `{min_buy} "%d"`, "min_buy": "0.25"}; !maps.Equal(m.Args, want) {
		t.Errorf("got %v, want %v", m.Args, want)
	}
}

var placeholder = regexp.MustCompile(`\{(\w+)`)

// codePosition gives the argument that is the code, for each function that takes one.
var codePosition = map[string]int{"message.New": 0, "warn": 0, "Warn": 0, "AddReason": 1, "RefuseAs": 1}

// The compiler cannot check a code or count its values, so this reads the calls.
func TestEveryCallFitsTheTable(t *testing.T) {
	unused := maps.Clone(english)
	checkCall := func(node ast.Node) bool {
		code, values, ok := messageCall(node)
		if !ok {
			return true
		}
		delete(unused, code)
		names := map[string]bool{}
		for _, parts := range placeholder.FindAllStringSubmatch(english[code], -1) {
			names[parts[1]] = true
		}
		if english[code] == "" || len(names) != values {
			t.Errorf("%q is given %d values, but its sentence is %q", code, values, english[code])
		}
		return true
	}
	inspect(t, "../../core", checkCall)
	inspect(t, "../verdict", checkCall)
	if len(unused) > 0 {
		t.Errorf("unused codes: %v", unused)
	}
}

func messageCall(node ast.Node) (code string, values int, ok bool) {
	call, ok := node.(*ast.CallExpr)
	if !ok {
		return "", 0, false
	}
	name, _ := call.Fun.(*ast.Ident)
	if selector, ok := call.Fun.(*ast.SelectorExpr); ok {
		name = selector.Sel
	}
	at, ok := codePosition[name.String()]
	if !ok {
		at, ok = codePosition[types.ExprString(call.Fun)]
	}
	if !ok {
		return "", 0, false
	}
	literal, ok := call.Args[at].(*ast.BasicLit)
	if !ok {
		return "", 0, false
	}
	code, _ = strconv.Unquote(literal.Value)
	return code, len(call.Args) - at - 1, true
}

func TestNoCodeIsInTwoTables(t *testing.T) {
	if want := len(aboutSolves) + len(aboutTables) + len(aboutLists) + len(aboutCertificates); len(english) != want {
		t.Errorf("the tables have %d entries, but only %d codes", want, len(english))
	}
}

func TestMentionedFieldsStandApartFromAPersonsText(t *testing.T) {
	fault, _ := errors.AsType[*InputError](NotApplicable.Refuse("exclude", "%s is also in {@hold}, at %d%%", "{@k}", 5))
	if want := []string{"{@k} is also in ", "hold", ", at 5%"}; !slices.Equal(fault.Detail.Parts, want) || fault.Reason != strings.Join(want, "") {
		t.Errorf("got %q and %q", fault.Reason, fault.Detail.Parts)
	}
	m := New("budget_out_of_reach", "upper", 2, 10.0, 20.0, 100.0)
	if len(m.Parts) != 5 || m.Parts[1] != "upper" || m.Parts[3] != "upper" || m.Text != strings.Join(m.Parts, "") {
		t.Errorf("got %q", m.Parts)
	}
}

// A field's name in plain text could not be turned into a control's label, or into a flag.
func TestNoSentenceNamesAFieldOrAFlagInPlainText(t *testing.T) {
	internalName, placeholders := regexp.MustCompile(`\b(min|max|trade|risk|target|return)_[a-z]+|--[a-z]`), regexp.MustCompile(`\{[^}]*\}`)
	check := func(sentence string) {
		if strings.Contains(sentence, " ") && internalName.MatchString(placeholders.ReplaceAllString(sentence, "")) {
			t.Errorf("mention the field as {@field} in %s", sentence)
		}
	}
	for _, sentence := range english {
		check(sentence)
	}
	inspect(t, "../../core", func(node ast.Node) bool {
		if literal, ok := node.(*ast.CompositeLit); ok && strings.HasSuffix(types.ExprString(cmp.Or[ast.Expr](literal.Type, &ast.Ident{})), ".InputError") {
			t.Error("an InputError that Refuse does not make has no code")
		}
		if call, ok := node.(*ast.CallExpr); ok && strings.HasSuffix(strings.ToLower(types.ExprString(call.Fun)), ".refuse") {
			ast.Inspect(call.Args[1], func(part ast.Node) bool {
				if text, ok := part.(*ast.BasicLit); ok {
					check(text.Value)
				}
				return true
			})
		}
		return true
	})
}

func inspect(t *testing.T, folder string, visit func(ast.Node) bool) {
	err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err == nil {
			ast.Inspect(file, visit)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
