// Command typegen writes the client's TypeScript types and the problem file's JSON
// Schema from the Go declarations. Run it from the module's root.
//
// A field is optional if its json tag omits it when empty, and a pointer is
// otherwise nullable. A ts tag corrects that: a leading "?" makes the field
// optional, and the rest replaces its type. core.Problem has file tags in place of
// json tags, and core/problemfile_fields.go explains them.
package main

import (
	"log"
	"os"
)

// The TypeScript files hold these types and all that they refer to.
var (
	publicTypes = []string{
		"problem.Problem", "driver.Result", "driver.Event", "lesson.Evaluation", "read.Options", "read.Summary", "pose.Limits",
		"read.List", "sweep.Point", "sweep.Range", "sweep.Targets", "backtest.Plan", "backtest.Report",
		"basins.BarrierTree", "sensitivity.Report", "certify.Result", "verify.Report",
	}
	internalTypes = []string{
		"core.Generator", "meaning.Meaning", "experiment.Settings", "main.experimentEstimate", "main.experimentProgress",
		"crossval.Plan", "crossval.Task", "crossval.Report", "describe.Residuals",
		"verdict.Verdict", "verdict.Code", "main.judgedEvent", "main.judgedPoint",
	}
)

// optionTypes are sent to Go, which takes a missing field for its default, so
// each of their fields is optional unless its ts tag gives a type.
var optionTypes = []string{"core.Generator", "pose.Limits", "pose.ItemBounds", "pose.Group", "pose.Count", "pose.Score", "sweep.Range", "sweep.Targets", "crossval.Plan"}

// sourceFolders hold the declarations of those types.
var sourceFolders = []string{
	"core", "core/internal/problem", "core/internal/driver", "core/internal/lesson", "internal/message",
	"core/data", "core/data/internal/read", "core/data/internal/pose", "core/data/internal/meaning", "core/data/internal/describe",
	"core/data/internal/table", "core/internal/basins", "core/internal/sensitivity", "core/certify", "core/verify",
	"core/sweep", "core/backtest", "core/crossval", "core/experiment", "internal/verdict", "wasm",
}

// typeScriptNames lists the types that have another name in TypeScript.
var typeScriptNames = map[string]string{
	"sensitivity.Report":      "Explanation",
	"sensitivity.Outcome":     "ExplainedSolve",
	"sensitivity.Rule":        "ExplainedRule",
	"sensitivity.Item":        "ExplainedItem",
	"certify.Result":          "CertifiedSearch",
	"certify.Progress":        "CertifyProgress",
	"verify.Report":           "Verification",
	"verify.Status":           "VerifiedStatus",
	"driver.Event":            "SolveEvent",
	"read.Options":            "ReadOptions",
	"sweep.Range":             "SizeRange",
	"pose.Score":              "ScoreLimit",
	"pose.Count":              "CountLimit",
	"backtest.Plan":           "BacktestPlan",
	"backtest.Report":         "BacktestReport",
	"crossval.Plan":           "ValidationPlan",
	"crossval.Report":         "ValidationReport",
	"crossval.Task":           "ValidationTask",
	"sweep.Point":             "SolvedPoint",
	"main.judgedEvent":        "JudgedEvent",
	"main.judgedPoint":        "JudgedPoint",
	"main.experimentEstimate": "Estimate",
	"main.experimentProgress": "Progress",
}

// generate returns the content of each file by its path from root.
func generate(root string) (map[string]string, error) {
	source, err := parseSource(root, sourceFolders)
	if err != nil {
		return nil, err
	}
	public, internal := typeScriptFiles(source)
	schema, err := problemSchema(source)
	return map[string]string{
		"wasm/client/generated/public.ts":   public,
		"wasm/client/generated/internal.ts": internal,
		"site/static/problem.schema.json":   schema,
	}, err
}

func main() {
	files, err := generate(".")
	if err != nil {
		log.Fatal(err)
	}
	for path, content := range files {
		err = os.WriteFile(path, []byte(content), 0o644)
		if err != nil {
			log.Fatal(err)
		}
	}
}
