package verify_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// waiver is added to the package, so that one build can stand for each of its mutants.
const waiver = `package verify

import "os"

var waivedCondition = os.Getenv("WAIVED_CONDITION")

func waived(place string) bool { return place == waivedCondition }
`

// conjuncts are the parts of a condition that must all hold.
func conjuncts(condition ast.Expr) []ast.Expr {
	if both, ok := condition.(*ast.BinaryExpr); ok && both.Op == token.LAND {
		return append(conjuncts(both.X), conjuncts(both.Y)...)
	}
	return []ast.Expr{condition}
}

// waivable rewrites a file so that each part of each require can be waived, and returns those parts by their places.
func waivable(path string) (source string, conditions map[string]string) {
	source, conditions = string(must(os.ReadFile(path))), map[string]string{}
	places := token.NewFileSet()
	var parts []ast.Expr
	ast.Inspect(must(parser.ParseFile(places, path, source, 0)), func(node ast.Node) bool {
		if call, ok := node.(*ast.CallExpr); ok && types.ExprString(call.Fun) == "require" {
			parts = append(parts, conjuncts(call.Args[0])...)
		}
		return true
	})
	slices.SortFunc(parts, func(a, b ast.Expr) int { return cmp.Compare(b.Pos(), a.Pos()) })
	for _, part := range parts {
		from, to := places.Position(part.Pos()), places.Position(part.End()).Offset
		conditions[from.String()] = source[from.Offset:to]
		source = fmt.Sprintf("%s(%s || waived(%q))%s", source[:from.Offset], source[from.Offset:to], from, source[to:])
	}
	return source, conditions
}

func TestRemovingAnyConditionFailsATest(t *testing.T) {
	if testing.Short() {
		t.Skip("builds the package again")
	}
	folder, replaced, conditions := t.TempDir(), map[string]string{}, map[string]string{}
	write := func(name, content string) string {
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	replaced["waiver.go"] = write("waiver.go", waiver)
	for _, name := range must(filepath.Glob("*.go")) {
		if !strings.HasSuffix(name, "_test.go") {
			source, found := waivable(name)
			replaced[name] = write(name, source)
			for place, condition := range found {
				conditions[place] = condition
			}
		}
	}
	overlay, program := write("overlay.json", string(must(json.Marshal(map[string]any{"Replace": replaced})))), filepath.Join(folder, "mutants")
	if out, err := exec.CommandContext(t.Context(), "go", "test", "-c", "-vet=off", "-overlay", overlay, "-o", program).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	passes := func(place string) bool {
		tests := exec.CommandContext(t.Context(), program, "-test.run=^TestConditions", "-test.failfast")
		tests.Env = append(os.Environ(), "WAIVED_CONDITION="+place)
		return tests.Run() == nil
	}
	if !passes("") || len(conditions) < 50 {
		t.Fatalf("the tests fail with no condition removed, or the %d conditions are not all", len(conditions))
	}
	for place, condition := range conditions {
		if passes(place) {
			t.Errorf("%s: no test needs %s", place, condition)
		}
	}
	t.Logf("%d conditions", len(conditions))
}
