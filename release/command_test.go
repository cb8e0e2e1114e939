package release

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Between them these lines use every flag but --sheet and --value-column, which helpLines covers.
var jsonLines = map[string]string{
	"problem": "solve problem.json --json --method auto --time-limit 1m --threads 1 --seed 3 --alpha 0.1 --envelope",
	"prices": "solve prices.csv --json --k 3 --lower -0.1 --upper 70% --min-buy 5% --hold Gold --exclude Bank " +
		"--bound Rail=:60% --group heavy=Steel,Rail=20%:90% --target-return 5% --return-weight 0.01 --estimator sample",
	"tracking": "solve prices.csv --json --k 2 --benchmark Bank --drop Gold --from 2023-03 --to 2024 --section 1 " +
		"--content prices --date-order ymd --decimal point --header yes --periods-per-year 12",
	"houses":   "solve houses.csv --json --target price --k 2",
	"explain":  "explain problem.json --json",
	"verify":   "verify certified.json certificate.txt --json --time-limit 1m",
	"inspect":  "inspect prices.csv --json",
	"sweep":    "sweep houses.csv --json --target price --min-k 1 --max-k 2 --step 1",
	"frontier": "frontier prices.csv --json --k 2 --returns 10%",
	"generate": "generate --p 4 --k 2 --kappa 10 --seed 5 --factors 1 --lower none --upper 2 --printed-mu --beta 2",
}

var helpLines = map[string][]string{
	"solve":    {"--sheet", "--value-column"},
	"frontier": {"--points"},
}

func TestTheCommandTakesItsReleasedLines(t *testing.T) {
	folder, program := t.TempDir(), buildCommand(t)
	run := func(line string, code int) []byte {
		t.Helper()
		args := strings.Fields(line)
		for i := range args {
			args[i] = strings.ReplaceAll(args[i], "OUT", folder)
		}
		command := exec.Command(program, args...)
		out, err := command.Output()
		if exit, _ := errors.AsType[*exec.ExitError](err); command.ProcessState.ExitCode() != code {
			t.Fatalf("%s: %v, not exit code %d: %+v", line, err, code, exit)
		}
		return out
	}

	for name, line := range jsonLines {
		expectAsReleased(t, "results/"+name+".json", run(line, 0))
	}
	for command, flags := range helpLines {
		for _, flag := range flags {
			if !strings.Contains(string(run(command+" --help", 0)), flag+"=") {
				t.Errorf("%s has lost %s", command, flag)
			}
		}
	}
	run("--version", 0)
	run("solve prices.csv --k 2 --upper 0.4", 1)
	run("solve prices.csv --k 0", 2)

	run("export problem.json --csv OUT/w.csv --result OUT/r.json --problem OUT/p.json --lp OUT/m.lp "+
		"--start OUT/a.mst --cplex-start OUT/b.mst --cut", 0)
	expectAsReleased(t, "results/problem.json", must(os.ReadFile(filepath.Join(folder, "r.json"))))
	run("export problem.json --scale-objective --lp OUT/scaled.lp --scip-start OUT/c.mst", 0)
	run("export prices.csv --k 2 --certificate OUT/proof.txt", 0)
	run("verify prices.csv OUT/proof.txt --k 2", 0)
	run("verify prices.csv OUT/proof.txt --k 1", 1)
	run("verify problem.json prices.csv", 2)

	const experiment = "experiment comparison --p 10 --k 2 --kappa 10 --factors 2 --seeds 1 --methods exact --budgets 10s"
	run(experiment+" --full --dry-run --jobs 1 --rows OUT/none.jsonl", 0)
	expectAsReleased(t, "results/experiment.json", run(experiment+" --format json --rows OUT/rows.jsonl", 0))
	expectAsReleased(t, "results/experiment.json", run("experiment comparison --summarise --format json --rows rows.jsonl", 0))
}
