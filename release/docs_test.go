package release

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	shellBlock  = regexp.MustCompile("(?ms)^```(?:sh|bash|shell)\n(.*?)^```")
	pythonBlock = regexp.MustCompile("(?ms)^```python\n(.*?)^```")
	// Other inline commands stand for a form, or need a file that is not ours to ship.
	inlineCommand = regexp.MustCompile("`((?:bin/)?dashqp [^`]* examples/[^`]*)`")
	helpExample   = regexp.MustCompile(`(?m)^ +(dashqp .*)$`)
	helpCommand   = regexp.MustCompile(`(?m)^  ([a-z]+)\b`)
	buildStep     = regexp.MustCompile(`\./build\.sh ([a-z][a-z-]*)`)
	callsCommand  = regexp.MustCompile(`(^|[ |])(bin/)?dashqp `)
)

// preamble has an experiment, which takes minutes or days, check its flags and make its plan alone.
// A call that fails ends the shell, even from the left of a pipe.
const preamble = `set -e
dashqp() {
  case "$*" in
  *--dry-run* | *--summarise*) bin/dashqp "$@" ;;
  experiment*) bin/dashqp "$@" --dry-run ;;
  *) bin/dashqp "$@" ;;
  esac || kill $$
}
`

// documents returns the text of each page of the manual by its path.
func documents() map[string]string {
	pages := map[string]string{}
	for _, pattern := range []string{"../README.md", "../examples/*.md", "../docs/*.md", "../docs/*/*.md"} {
		for _, path := range must(filepath.Glob(pattern)) {
			pages[path[len("../"):]] = string(must(os.ReadFile(path)))
		}
	}
	return pages
}

func firstGroups(pattern *regexp.Regexp, text string) (groups []string) {
	for _, match := range pattern.FindAllStringSubmatch(text, -1) {
		groups = append(groups, match[1])
	}
	return groups
}

// commandsIn lists a page's calls of the command: those of its blocks in order, and then the inline ones.
func commandsIn(page string) (commands []string) {
	blocks := strings.ReplaceAll(strings.Join(firstGroups(shellBlock, page), ""), "\\\n", "")
	for line := range strings.Lines(blocks) {
		if callsCommand.MatchString(line) {
			commands = append(commands, strings.TrimSpace(line))
		}
	}
	return append(commands, firstGroups(inlineCommand, page)...)
}

// runInCheckout runs the lines in turn, in a folder that has what a built checkout offers them.
func runInCheckout(t *testing.T, bin string, lines []string) {
	t.Helper()
	folder := t.TempDir()
	for _, err := range []error{
		os.Symlink(bin, filepath.Join(folder, "bin")),
		os.CopyFS(filepath.Join(folder, "examples"), os.DirFS("../examples")),
		// The rows that the planned experiments would have left.
		os.WriteFile(filepath.Join(folder, "comparison.jsonl"), must(os.ReadFile("rows.jsonl")), 0o600),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	for _, line := range lines {
		shell := exec.Command("sh", "-c", preamble+line)
		shell.Dir = folder
		out, err := shell.CombinedOutput()
		if err != nil {
			t.Errorf("%s: %v\n%s", line, err, out)
		}
	}
}

// buildCommand returns the path of the command, which is alone in its folder.
func buildCommand(t *testing.T) string {
	t.Helper()
	program := filepath.Join(t.TempDir(), "dashqp")
	out, err := exec.Command("go", "build", "-o", program, "dashqp/cmd/dashqp").CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	return program
}

func TestThePythonInTheDocsRuns(t *testing.T) {
	_, err := exec.LookPath("python3")
	if err != nil && os.Getenv("CI") == "" {
		t.Skip("it needs python3")
	}
	var script string
	for _, page := range documents() {
		script += strings.Join(firstGroups(pythonBlock, page), "")
	}
	t.Setenv("PATH", filepath.Dir(buildCommand(t))+string(os.PathListSeparator)+os.Getenv("PATH"))
	python := exec.Command("python3", "-I", "-c", script)
	python.Dir = t.TempDir()
	// Its assertions check the outcomes, and it ends by printing a refusal.
	out, err := python.CombinedOutput()
	if err != nil || !strings.Contains(string(out), "at least 1") {
		t.Errorf("%v\n%s", err, out)
	}
}

func TestEveryCommandInTheDocsAndTheHelpRuns(t *testing.T) {
	program := buildCommand(t)
	bin := filepath.Dir(program)
	help := func(args ...string) string { return string(must(exec.Command(program, args...).Output())) }

	commands := map[string][]string{"--help": firstGroups(helpExample, help("--help"))}
	for _, name := range firstGroups(helpCommand, help("--help")) {
		if name != "dashqp" {
			commands[name+" --help"] = firstGroups(helpExample, help(name, "--help"))
		}
	}
	for path, page := range documents() {
		commands[path] = commandsIn(page)
	}
	for _, source := range []string{"README.md", "--help", "solve --help"} {
		if len(commands[source]) == 0 {
			t.Errorf("found no command in %s", source)
		}
	}
	for source, lines := range commands {
		if len(lines) > 0 {
			t.Run(source, func(t *testing.T) {
				t.Parallel()
				runInCheckout(t, bin, lines)
			})
		}
	}
}

func TestEveryBuildStepInTheDocsExists(t *testing.T) {
	script := must(os.ReadFile("../build.sh"))
	for path, page := range documents() {
		for _, step := range firstGroups(buildStep, page) {
			if !regexp.MustCompile(`(?m)^` + step + `(\)| \|)`).Match(script) {
				t.Errorf("%s: build.sh has no step %s", path, step)
			}
		}
	}
}
