#!/usr/bin/env bash
# Downloads the upstream tarball of a Debian source package, or a .deb, through the mirror that this machine's apt uses.
# A private source list and state leave the system's untouched, so it needs no root.
#
# usage: fetch-debian-source.sh PACKAGE SUITE FILE [source|binary]
set -euo pipefail

package=$1 suite=$2 target=$3 kind=${4:-source}
state=$(dirname "$target")/apt-$suite
list=deb-src
[[ $kind == source ]] || list=deb state+=-binary
mkdir -p "$state/lists/partial" "$state/cache"

# shellcheck disable=SC2016  # $(REPO_URI) is apt's placeholder, not the shell's.
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' 'Component: main' |
  awk '$2 ~ /^(bookworm|trixie|forky|sid|stable|oldstable|testing|unstable)$/ && !found++ { print $1 }')
if [[ -z $mirror ]]; then
  echo "No Debian mirror is configured for apt." >&2
  exit 1
fi
echo "$list [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" >"$state/sources.list"

apt=(apt-get -qq -o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=/dev/null
  -o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state/cache" -o "APT::Sandbox::User=$(id -un)"
  -o Acquire::Retries=3)
"${apt[@]}" update

download=$(mktemp -d "$state/download.XXXXXX")
trap 'rm -rf "$download"' EXIT
if [[ $kind == source ]]; then
  (cd "$download" && "${apt[@]}" source --download-only --tar-only --only-source "$package/$suite")
  mv "$download"/*.orig.tar.*[z2] "$target"
else
  (cd "$download" && "${apt[@]}" -o Dir::State::status=/dev/null download "$package")
  mv "$download"/*.deb "$target"
fi
