#!/usr/bin/env bash
# Installs graphfit outside the checkout in each way that it ships, and draws a graph with each. Run build-wasm.sh first.
#
# usage: run.sh [page|install|archive|git]...
set -euo pipefail

project=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export CMAKE_GENERATOR=Ninja

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

quietly() {
  "$@" >log 2>&1 || { cat log >&2 && fail "$*"; }
}

# Every way must give the very figure that the checkout's own command gives.
draws_as_expected() {
  "$@" >drawn.svg 2>log || { cat log >&2 && fail "$*"; }
  cmp expected.svg drawn.svg || fail "$1 draws another figure"
}

check_prefix() {
  draws_as_expected "$1/bin/graphfit" cities.csv --effort quick
  ! grep -rlF "$project" "$1"/lib*/cmake || fail "the CMake package refers to the checkout"
  quietly cmake -S user -B "$1-user" -DCMAKE_PREFIX_PATH="$1"
  quietly cmake --build "$1-user"
  draws_as_expected "$1-user/draw"
}

test_page() {
  local bytes
  bytes=$(gzip -c "$project/dist/index.html" | wc -c)
  ((bytes <= 3000000)) || fail "the page is $bytes bytes gzipped, over 3 MB"
  echo "the page is $bytes bytes gzipped"
}

test_install() {
  quietly cmake --install "$project/build/native" --prefix "$work/first-place"
  mv first-place installed
  check_prefix "$work/installed"
}

test_archive() {
  mkdir unpacked
  tar -xzf "$("$project/scripts/release.sh" --no-build "$work")" -C unpacked --strip-components 1
  cmp "$project/dist/index.html" unpacked/index.html
  cmp "$project/LICENSE" unpacked/LICENSE
  cmp "$project/THIRD_PARTY_NOTICES.md" unpacked/THIRD_PARTY_NOTICES.md
  check_prefix "$work/unpacked"
}

# The first build folder only fetches, and shows whose flags reach whom. The second lies where build/native lies in a
# checkout, so that ccache, if there is one, knows the engine's objects already.
test_git() {
  git init -q -b main origin
  git --git-dir origin/.git --work-tree "$project" add -A
  git -C origin -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm "Copy the working tree"
  local user=(cmake -S user -DGRAPHFIT_GIT_URL="file://$work/origin" -DGRAPHFIT_CLONE="$work/clone")

  quietly "${user[@]}" -B fetching -DCMAKE_CXX_FLAGS=-ffast-math -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
  grep '"command".*/engine\.cpp"' fetching/compile_commands.json | grep -q -- '-ffast-math.*-fno-fast-math -ffp-contract=off' ||
    fail "the engine lost its floating-point flags"
  grep '"command".*/draw\.cpp"' fetching/compile_commands.json >own-command
  ! grep -E -- ' -(W|O|D|fno-|ffp-)' own-command || fail "the engine's flags reach the user's code"
  grep -qx 'CMAKE_BUILD_TYPE:STRING=' fetching/CMakeCache.txt || fail "the user's build type was changed"

  quietly "${user[@]}" -B clone/build/native -DFETCHCONTENT_SOURCE_DIR_GRAPHFIT="$work/clone" -DCMAKE_BUILD_TYPE=Release \
    -DCMAKE_CXX_COMPILER_LAUNCHER="$(command -v ccache || true)"
  quietly env CCACHE_BASEDIR="$work/clone" CCACHE_NOHASHDIR=1 cmake --build clone/build/native
  draws_as_expected clone/build/native/draw
  quietly cmake --install clone/build/native --prefix "$work/user-prefix"
  [[ ! -e user-prefix ]] || fail "graphfit adds to the user's installation"
}

cp -R "$project/tests/package/user" user
printf 'Basel,Berlin,3\nBerlin,Paris,1\n' >cities.csv
"$project/build/native/graphfit" cities.csv --effort quick >expected.svg 2>log || { cat log >&2 && fail "graphfit"; }
grep -q '>Berlin<' expected.svg || fail "the figure lacks its labels"

(($#)) || set -- page install archive git
for way in "$@"; do
  "test_$way"
  echo "ok: $way"
done
