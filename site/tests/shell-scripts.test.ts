// macOS ships bash 3.2 and BSD tools, which CI does not have. So the scripts are read for what those lack.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";

/** Each construct, with a line that its pattern must catch. */
const unportable: Record<string, [pattern: RegExp, example: string]> = {
  "brace expansion in a declared array": [/\b(readonly|declare|local|export)\b.*=\(.*\{.*,/, "readonly a=({b,c}/d)"],
  "an array that set -u refuses when empty": [/(?<!\+")\$\{\w+\[[@*]\]\}/, `run "$\{flags[@]}"`],
  "a subshell whose failure set -e ignores": [/(^\s*|[;)]\s+)\([^()]*\)\s*(;|$)/, "  zip) (cd a && zip b) ;;"],
  "a test whose failure set -e ignores": [/^\s*\[\[[^\]]*\]\]\s*$/, "[[ -f a ]]"],
  "a newer attribute": [/\b(declare|local|typeset|readonly)\s+-\w*[Aglnu]/, "declare -A sizes"],
  "a newer builtin": [/\b(mapfile|readarray|coproc|wait\s+-n)\b/, "mapfile -t lines"],
  "a newer option": [/\b(globstar|lastpipe|inherit_errexit)\b/, "shopt -s globstar"],
  "a newer variable": [/\b(BASHPID|EPOCHSECONDS|EPOCHREALTIME|SRANDOM)\b/, "echo $EPOCHSECONDS"],
  "a newer expansion": [/\$\{\w+(\^|,|@\w|\[-|:\d+:-)/, `echo $\{name,,}`],
  "a padded or stepped range": [/\{(0\d+\.\.|\w+\.\.\w+\.\.)/, "echo {0..10..2}"],
  "a newer operator": [/\|&|&>>|;&|\[\[?\s+(!\s+)?-v\s/, "make |& tee log"],
  "a GNU tool": [/\b(nproc|tac|timeout|realpath|sha\d+sum|md5sum|shuf)\s/, "sha256sum file"],
  "a GNU flag": [/\b(sed\s+-\w*[irz]|grep\s+-\w*P|readlink\s+-f|stat\s+-c|date\s+-d|head\s+-n\s*-)/, "sed -i s/a/b/ f"],
  "a GNU long option": [/\b(cp|mv|rm|ls|mkdir|mktemp|cut|sed|xargs|cmp)\s[^|;]*\s--\w/, "cp -r --parents a b"],
  "a GNU action": [/\s-(printf|regextype)\s|\s--(transform|sort|owner|mtime)=/, "find . -printf %p"],
  "a GNU escape in sed": [/\bsed\s.*\\[+?|sw]/, String.raw`sed 's/a\+/b/'`],
};

const folders = [".ci", "cmd", "core", "release", "site", "wasm"];
const scripts = [
  ...readdirSync("."),
  ...folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  ),
].filter((path) => path.endsWith(".sh") || path.startsWith(".ci/"));

test("the shell scripts keep to bash 3.2 and BSD tools", () => {
  expect(scripts).toEqual(expect.arrayContaining(["build.sh", ".ci/run", "release/package.sh"]));
  const lines = scripts.flatMap((path) => readFileSync(path, "utf8").split("\n"));
  const code = lines.filter((line) => !line.trimStart().startsWith("#"));
  for (const [construct, [pattern, example]] of Object.entries(unportable)) {
    expect(example, construct).toMatch(pattern);
    expect
      .soft(
        code.filter((line) => pattern.test(line)),
        construct,
      )
      .toEqual([]);
  }
});
