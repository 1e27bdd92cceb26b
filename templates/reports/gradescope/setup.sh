#!/usr/bin/env bash
# Lamerey needs only Node 20.11 or later. Ubuntu's own is older, so an official build is fetched.
set -euo pipefail
root="${AUTOGRADER_ROOT:-/autograder}"
PATH="$root/node/bin:$PATH"

has_node() {
  [[ "$(node --version 2>/dev/null)" =~ ^v([0-9]+)\.([0-9]+) ]] && ((BASH_REMATCH[1] * 1000 + BASH_REMATCH[2] >= 20011))
}

if has_node; then
  echo "Node $(node --version) is already installed."
  exit 0
fi

if ! command -v curl >/dev/null; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install --yes ca-certificates curl
fi

releases=https://nodejs.org/dist/latest-v22.x
processor="$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')"
mkdir -p "$root/node"
cd "$root/node"
checksum="$(curl --fail --silent --show-error --location --retry 3 "$releases/SHASUMS256.txt" | grep -- "-linux-$processor\.tar\.gz$")"
archive="${checksum##* }"
curl --fail --silent --show-error --location --retry 3 "$releases/$archive" >"$archive"
sha256sum --check <<<"$checksum"
tar --extract --gzip --strip-components=1 --no-same-owner --file "$archive"
rm "$archive"

hash -r
if ! has_node; then
  echo "Node does not run on this image. Choose Ubuntu 22.04 or later as the autograder's base." >&2
  exit 1
fi
