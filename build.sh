#!/usr/bin/env bash
# Builds, serves and checks DASH Solver, and installs what each step needs.
# It keeps to bash 3.2 and the BSD tools of macOS: see site/tests/shell-scripts.test.ts.
set -euo pipefail
cd "$(dirname "$0")"

usage() {
  cat <<'TEXT'
Usage: ./build.sh [STEP]

  (none)          build the site in dist/ and the command in bin/
  wasm, site, cli build one part; site keeps the wasm that is already there
  serve           build, then serve the site on loopback
  test            run every check: lint, test-go and test-browser
  lint            lint-go (golangci-lint) and lint-web (Biome, tsc)
  format          format the Go, TypeScript and CSS
  generate        write the TypeScript types and the JSON Schema from the Go types,
                  and the files in examples/ from the page's samples
  test-go         Go tests: plain, with SIMD, core's under wasm, and the threaded
                  ones under the race detector
  test-browser    Playwright tests of the built site; arguments go to Playwright
  bench [PART]    benchmarks, native and in Chromium. Parts: kernels, proofs, quality
                  and memory of the solver; latency, landscape, progress, histories,
                  regression and reading of the page
  package         pack the site, the npm package and the command in packages/
  npm             write the library beside package.json; npm install runs this
  check-packages  use those packages, and the git URL, outside the checkout
  check-firefox   walk through the site in Firefox

Environment: DIST (output folder, dist), PORT (of serve, 8080), PACKAGES (output
folder, packages), PLATFORMS (of the command, such as linux/amd64; all six),
CHROMIUM and FIREFOX (browsers), RELOOP (off leaves the wasm as Go links it).
TEXT
}

export GOTOOLCHAIN=go1.27.3
export DIST=${DIST:-dist}
# The second implementation of encoding/json would add a seventh to the wasm.
readonly experiments=simd,nojsonv2
readonly golangci_version=v2.15.0
readonly golangci=.cache/golangci-lint-$golangci_version/golangci-lint
export RELOOP=${RELOOP:-on} RELOOPER=$PWD/.cache/relooper
release=$(sed -n 's/^  "version": "\(.*\)",$/\1/p' package.json)
readonly release
PATH=$PWD/node_modules/.bin:$PATH

with_simd() { GOEXPERIMENT=$experiments "$@"; }
for_wasm() { GOOS=js GOARCH=wasm with_simd "$@"; }
go_build() { go build -trimpath -buildvcs=false -ldflags "-s -w -buildid= $1" "${@:2}"; }
with_runtime() { GO_RUNTIME="$(go env GOROOT)/lib/wasm/wasm_exec.js" "$@"; }
bundle() { with_runtime with_simd node "$@"; }

need_packages() {
  local stamp=node_modules/.installed-lock
  cmp -s package-lock.json $stamp && return
  npm ci --ignore-scripts
  cp package-lock.json $stamp
}

need_golangci() {
  [[ -x $golangci ]] && return
  GOBIN=$PWD/${golangci%/*} go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$golangci_version"
}

can_install() { [[ $EUID == 0 ]] && command -v apt-get >/dev/null; }

install_packages() {
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
}

need_chromium() {
  CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome || true)}
  if [[ -z $CHROMIUM ]] && can_install; then
    install_packages chromium
    CHROMIUM=$(command -v chromium)
  fi
  [[ -n $CHROMIUM ]] || playwright install chromium
  export CHROMIUM
}

build_relooper() { with_simd go build -o "$RELOOPER" ./wasm/internal/relooper; }

build_wasm() {
  local version
  version=$(find core wasm go.mod -type f ! -name '*_test.go' ! -path '*/testdata/*' -print0 |
    LC_ALL=C sort -z | xargs -0 cat | cksum | cut -d ' ' -f 1)
  # Inlining pays only in the inner loops of the solver and the readers. With it
  # everywhere, or with the larger collector and allocator, the wasm is over its cap.
  GOOS=js GOARCH=wasm GOEXPERIMENT=$experiments,nogreenteagc,nosizespecializedmalloc \
    go_build "-X main.version=$version" -gcflags=all=-l \
    -gcflags={dashqp/core/internal/...,cmp,math,math/bits,internal/runtime/math,simd/...}= \
    -gcflags=dashqp/core/data/internal/{cell,table,covariance}= \
    -gcflags=dashqp/core/internal/{message,parallel,sharpe}=-l -o "$DIST/dashqp.wasm" ./wasm
  build_relooper
  [[ $RELOOP == off ]] || "$RELOOPER" "$DIST/dashqp.wasm"
  # The scripts take their version from here, so they match the wasm beside them.
  echo "$version" >"$DIST/version.txt"
}

build_site() {
  need_packages
  [[ -f $DIST/version.txt ]] || build_wasm
  bundle site/tools/bundle.js
}

build_cli() { with_simd go_build "-X main.version=$release" -o "${1:-bin/dashqp}" ./cmd/dashqp; }

build_web() {
  build_wasm
  build_site
}

lint_go() {
  need_golangci
  $golangci run ./...
  # Only packages with build constraints differ in the other two builds.
  local constrained
  constrained=$(grep -rl --include='*.go' '^//go:build' ./core | sed 's|/[^/]*$||' | sort -u)
  with_simd $golangci run $constrained
  for_wasm $golangci run $constrained ./wasm/...
}

lint_web() {
  need_packages
  biome check --error-on-warnings
  tsc
  tsc --project site/offline
}

# The race detector needs cgo. It is slow, so it runs only the tests that start goroutines.
test_races() {
  if ! command -v "$(go env CC)" >/dev/null; then
    if can_install; then
      install_packages gcc libc6-dev
    elif [[ -n ${CI:-} ]]; then
      echo "The race detector needs a C compiler, and CI may not skip it." >&2
      return 1
    else
      echo "Skipped the race detector: it needs a C compiler, such as gcc or clang." >&2
      return 0
    fi
  fi
  CGO_ENABLED=1 go test -race -short -run 'Goroutines|ExperimentResumes|InterruptedExperiment|ScoresMatch' ./core ./core/crossval ./cmd/dashqp
}

test_go() {
  go test ./...
  test_races
  with_simd go test ./core/...
  build_relooper
  for_wasm go test -short -exec "bash '$PWD/wasm/run-test.sh'" ./core/... ./wasm
}

run_playwright() {
  build_web
  need_chromium
  with_runtime playwright test --config site/tests "$@"
}

source release/package.sh

case ${1:-all} in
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
  lint_web
  lint_go
  test_go
  build_cli
  run_playwright --project=tests
  ;;
lint)
  lint_web
  lint_go
  ;;
lint-go) lint_go ;;
lint-web) lint_web ;;
format)
  need_packages
  need_golangci
  $golangci fmt
  biome check --write
  ;;
generate)
  go run ./wasm/internal/typegen
  need_packages
  esbuild site/tools/writeExamples.ts --bundle --platform=node --log-level=warning | node --input-type=commonjs
  ;;
test-go) test_go ;;
test-browser) run_playwright --project=tests "${@:2}" ;;
bench)
  build_cli
  with_simd run_playwright --project=benchmarks "${@:2}"
  ;;
package) package_all ;;
npm) prepare_npm ;;
check-packages)
  need_packages
  need_chromium
  playwright test --config site/tests --project=packages "${@:2}"
  ;;
check-firefox)
  build_web
  playwright test --config site/tests --project=firefox "${@:2}"
  ;;
help | -h | --help) usage ;;
*)
  usage >&2
  exit 2
  ;;
esac
