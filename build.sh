#!/bin/sh
# Builds, serves and checks DASH Solver, and installs what each step needs.
# It keeps to POSIX sh, and to the tools and flags that both macOS and Linux have.
set -eu
CDPATH='' cd "$(dirname "$0")"

usage() {
  cat <<'TEXT'
Usage: ./build.sh [STEP]

  (none)          build the site in dist/ and the command in bin/
  wasm, site, cli build one part; site keeps the wasm that is already there
  serve           build, then serve the site on loopback
  test            run every check: lint and the four steps named test-
  lint            lint-go (golangci-lint), lint-web (Biome, tsc) and
                  lint-shell (ShellCheck)
  format          format the Go, TypeScript and CSS
  generate        write the TypeScript types and the JSON Schema from the Go types,
                  and the files in examples/ from the page's samples
  test-go         Go tests: plain, with SIMD, core's under wasm, and the threaded
                  ones under the race detector
  test-unit       Vitest tests of the page's logic, with no build and no browser
  test-built      Vitest tests of the built library and service worker, in Node
  test-browser    Playwright tests of the built site; arguments go to Playwright
  bench [PART]    benchmarks, native and in Chromium. Parts: kernels, proofs, quality
                  and memory of the solver; latency, editing, landscape, basins,
                  explain, progress, histories, regression and reading of the page
  package         pack the site, the npm package and the command in packages/
  npm             write the library beside package.json; npm install runs this
  check-packages  use those packages, and the git URL, outside the checkout
  check-firefox   walk through the site in Firefox

Environment: DIST (output folder, dist), PORT (of serve, 8080), PACKAGES (output
folder, packages), PLATFORMS (of the command, such as linux/amd64; all six),
CHROMIUM and FIREFOX (browsers), RELOOP (off leaves the wasm as Go links it),
SITE_URL (the site's public address, which the pictures of link previews need).
TEXT
}

export GOTOOLCHAIN=go1.27.3
export DIST="${DIST:-dist}"
# The second implementation of encoding/json would add a seventh to the wasm.
readonly experiments=simd,nojsonv2
readonly golangci_version=v2.15.0
readonly golangci=".cache/golangci-lint-$golangci_version/golangci-lint"
export RELOOP="${RELOOP:-on}" RELOOPER="$PWD/.cache/relooper"
release=$(sed -n 's/^  "version": "\(.*\)",$/\1/p' package.json)
readonly release
PATH=$PWD/node_modules/.bin:$PATH

# with NAME=VALUE... COMMAND is env for functions too. A plain assignment before a
# function's name need not be exported, and may outlast the call.
with() (
  while [ "${1#*=}" != "$1" ]; do
    export "${1?}"
    shift
  done
  "$@"
)

with_simd() { with GOEXPERIMENT=$experiments "$@"; }
for_wasm() { with_simd GOOS=js GOARCH=wasm "$@"; }
with_runtime() { with GO_RUNTIME="$(go env GOROOT)/lib/wasm/wasm_exec.js" "$@"; }
bundle() { with_runtime with_simd node "$@"; }
has() { command -v "$1" >/dev/null; }

fail() {
  echo "$1" >&2
  exit 1
}

# go_build VERSION ARGUMENT...
go_build() {
  link_flags="-s -w -buildid= -X main.version=$1"
  shift
  go build -trimpath -buildvcs=false -ldflags "$link_flags" "$@"
}

need_packages() {
  stamp=node_modules/.installed-lock
  cmp -s package-lock.json $stamp && return
  npm ci --ignore-scripts
  cp package-lock.json $stamp
}

need_golangci() {
  [ -x "$golangci" ] && return
  GOBIN=$PWD/${golangci%/*} go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$golangci_version"
}

can_install() { [ "$(id -u)" = 0 ] && has apt-get; }

install_packages() {
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
}

# want_tool PROGRAM CHECK PACKAGE... installs a program without which a check is skipped.
want_tool() {
  has "$1" && return
  if can_install; then
    shift 2
    install_packages "$@"
  elif [ -n "${CI:-}" ]; then
    fail "The $2 needs $1, and CI may not skip it."
  else
    echo "Skipped the $2: it needs $1." >&2
  fi
}

need_chromium() {
  CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome || true)}
  if [ -z "$CHROMIUM" ] && can_install; then
    install_packages chromium
    CHROMIUM=$(command -v chromium)
  fi
  [ -n "$CHROMIUM" ] || playwright install chromium
  export CHROMIUM
}

build_relooper() { with_simd go build -o "$RELOOPER" ./wasm/internal/relooper; }

# build_program FILE EXPERIMENTS ARGUMENT... makes one of the wasm programs.
build_program() {
  program=$DIST/$1 chosen=$2
  shift 2
  with GOOS=js GOARCH=wasm GOEXPERIMENT="$chosen" go_build "$version" -o "$program" "$@"
  [ "$RELOOP" = off ] || "$RELOOPER" "$program"
}

build_wasm() {
  version=$(find core wasm go.mod -type f ! -name '*_test.go' ! -path '*/testdata/*' -print0 |
    LC_ALL=C sort -z | xargs -0 cat | cksum | cut -d ' ' -f 1)
  # Inlining pays only in the inner loops of the solver and the readers. With it
  # everywhere, or with the larger collector and allocator, the wasm is over its cap.
  # The same goes for the code that starts each slice on the stack, which qn quietly leaves out.
  small='-l -d=variablemakehash=qn'
  set -- "-gcflags=all=$small"
  for inlined in dashqp/core/internal/... cmp math math/bits internal/runtime/math simd/... \
    dashqp/core/data/internal/cell dashqp/core/data/internal/table dashqp/core/data/internal/covariance; do
    set -- "$@" "-gcflags=$inlined="
  done
  for cold in basins conflict driver landscape lesson parallel problem problemfile riskcap semidefinite sensitivity sharpe sizes; do set -- "$@" "-gcflags=dashqp/core/internal/$cold=$small"; done
  build_relooper
  build_program dashqp.wasm $experiments,nogreenteagc,nosizespecializedmalloc "$@" ./wasm
  # This one has room for all of those, and exact arithmetic is twice as fast with them.
  build_program dashqp-proofs.wasm $experiments ./wasm/proofs
  # The scripts take their version from here, so they match the wasm beside them.
  echo "$version" >"$DIST/version.txt"
}

build_site() {
  need_packages
  [ -f "$DIST/version.txt" ] || build_wasm
  bundle site/tools/bundle.js
}

build_command() { with_simd go_build "$release" -o "$1" ./cmd/dashqp; }
build_cli() { build_command bin/dashqp; }

build_web() {
  build_wasm
  build_site
}

lint_go() {
  need_golangci
  "$golangci" run ./...
  # Only packages with build constraints differ in the other two builds.
  constrained=$(grep -rl --include='*.go' '^//go:build' ./core)
  # shellcheck disable=SC2046 # Each folder is an argument.
  set -- $(echo "$constrained" | sed 's|/[^/]*$||' | sort -u)
  with_simd "$golangci" run "$@"
  for_wasm "$golangci" run "$@" ./wasm/...
}

lint_web() {
  need_packages
  biome check --error-on-warnings
  tsc
  tsc --project site/offline
}

lint_shell() {
  want_tool shellcheck "lint of the shell scripts" shellcheck
  has shellcheck || return 0
  shellcheck --shell=sh --external-sources --check-sourced build.sh .ci/run wasm/run-test.sh
}

lint() {
  lint_shell
  lint_web
  lint_go
}

# The race detector needs cgo. It is slow, so it runs only the tests that start goroutines.
test_races() {
  compiler=$(go env CC)
  want_tool "$compiler" "race detector" gcc libc6-dev
  has "$compiler" || return 0
  CGO_ENABLED=1 go test -race -short -run 'Goroutines|ExperimentResumes|InterruptedExperiment|ScoresMatch' ./core ./core/crossval ./cmd/dashqp
}

test_go() {
  want_tool python3 "test of the docs' Python" python3
  go test ./...
  test_races
  with_simd go test ./core/...
  build_relooper
  for_wasm go test -short -exec "sh '$PWD/wasm/run-test.sh'" ./core/... ./wasm/internal/bridge
}

run_vitest() {
  need_packages
  with_runtime vitest run --root . --config site/tests/vitest.config.ts "$@"
}

run_playwright() {
  build_web
  build_cli
  need_chromium
  with_runtime playwright test --config site/tests "$@"
}

. ./release/package.sh

step=${1:-all}
[ $# = 0 ] || shift
case $step in
all)
  build_web
  build_cli
  ;;
wasm) build_wasm ;;
site) build_site ;;
cli) build_cli ;;
serve)
  build_web
  exec node site/tools/serve.js
  ;;
test)
  lint
  run_vitest tests/unit
  test_go
  run_playwright --project=tests
  run_vitest tests/built
  ;;
lint) lint ;;
lint-go) lint_go ;;
lint-web) lint_web ;;
lint-shell) lint_shell ;;
format)
  need_packages
  need_golangci
  "$golangci" fmt
  biome check --write
  ;;
generate)
  go run ./wasm/internal/typegen
  need_packages
  esbuild site/tools/writeExamples.ts --bundle --platform=node --log-level=warning --outfile=.cache/writeExamples.cjs
  node .cache/writeExamples.cjs
  ;;
test-unit) run_vitest tests/unit "$@" ;;
test-built)
  build_web
  run_vitest tests/built "$@"
  ;;
test-go) test_go ;;
test-browser) run_playwright --project=tests "$@" ;;
bench) with_simd run_playwright --project=benchmarks "$@" ;;
package) package_all ;;
npm) prepare_npm ;;
check-packages)
  need_packages
  need_chromium
  playwright test --config site/tests --project=packages "$@"
  ;;
check-firefox)
  build_web
  playwright test --config site/tests --project=firefox "$@"
  ;;
help | -h | --help) usage ;;
*)
  usage >&2
  exit 2
  ;;
esac
