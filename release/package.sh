# shellcheck shell=bash
# Makes the packages of a release. build.sh sources this, and lends it its functions.

export PACKAGES=${PACKAGES:-packages}

# Packs the folder $stage/NAME as NAME.zip or NAME.tar.gz.
archive() {
  case $2 in
  # In bash 3.2, set -e lets a subshell fail.
  zip) (cd "$stage" && zip -qrX - "$1") || exit ;;
  # The tar of macOS would add a ._ file for each file with extended attributes.
  tar.gz) COPYFILE_DISABLE=1 tar -czf - -C "$stage" "$1" ;;
  esac >"$PACKAGES/$1.$2"
}

package_site() {
  local name=dashqp-$release-site
  DIST=$stage/$name build_web
  archive "$name" tar.gz
  DIST=$stage/$name bundle release/npm.js "$stage/npm"
  cp -R LICENSE package.json examples "$stage/npm"
  cp docs/library.md "$stage/npm/README.md"
  (cd "$stage/npm" && npm pkg delete private scripts devDependencies && npm pkg set sideEffects=false --json) || exit
  npm pack --silent --pack-destination "$PACKAGES" "$stage/npm" >/dev/null
}

# npm runs this in its clone of a git URL, and then packs the files that package.json lists.
prepare_npm() {
  command -v go >/dev/null || {
    echo "Installing dashqp from its source needs Go 1.21 or later. A release's .tgz does not." >&2
    exit 1
  }
  stage=$(mktemp -d)
  trap 'rm -rf "$stage"' EXIT
  DIST=$stage build_wasm
  DIST=$stage bundle site/tools/bundle.js
  DIST=$stage bundle release/npm.js .
}

package_command() {
  local os=${1%/*} arch=${1#*/} program=dashqp format=tar.gz
  local name=dashqp-$release-${os/darwin/macos}-$arch
  [[ $os != windows ]] || program=dashqp.exe format=zip
  CGO_ENABLED=0 GOOS=$os GOARCH=$arch build_cli "$stage/$name/$program"
  CGO_ENABLED=0 GOOS=$os GOARCH=$arch with_simd node release/notices.js ./cmd/dashqp >"$stage/$name/notices.txt"
  cp -R LICENSE examples "$stage/$name"
  archive "$name" $format
}

package_all() {
  command -v zip >/dev/null || {
    echo "Packaging needs zip, for the Windows archives." >&2
    exit 1
  }
  stage=$(mktemp -d)
  trap 'rm -rf "$stage"' EXIT
  mkdir -p "$PACKAGES"
  rm -f "$PACKAGES/dashqp-$release"[-.]*
  package_site
  for platform in ${PLATFORMS:-$(echo {linux,darwin,windows}/{amd64,arm64})}; do package_command "$platform"; done
  ls -1 "$PACKAGES/dashqp-$release"[-.]*
}
