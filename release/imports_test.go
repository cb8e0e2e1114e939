package release

import (
	"os/exec"
	"strings"
	"testing"
)

// A program that points a two-line go.mod at a checkout has no go.sum, so any other module would stop its build.
func TestPublicPackagesNeedOnlyTheStandardLibrary(t *testing.T) {
	arguments := []string{"list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}{{end}}{{end}}"}
	for _, name := range []string{"backtest", "crossval", "data", "experiment", "export", "sweep", "verify"} {
		arguments = append(arguments, "dashqp/core/"+name)
	}
	modules, err := exec.CommandContext(t.Context(), "go", arguments...).Output()
	if err != nil {
		t.Fatal(err)
	}
	if others := strings.Fields(string(modules)); len(others) > 0 {
		t.Errorf("core imports packages of %v", others)
	}
}
