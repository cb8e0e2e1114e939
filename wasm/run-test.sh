#!/usr/bin/env bash
# Runs a Go test under Node, rewritten as the site's wasm is. build.sh gives this to go test.
set -euo pipefail
[[ $RELOOP == off ]] || "$RELOOPER" "$1"
# Go's runner has little room for environment variables, so it gets only PATH.
exec env -i "PATH=$(dirname "$(command -v node)"):/usr/bin:/bin" bash "$(go env GOROOT)/lib/wasm/go_js_wasm_exec" "$@"
