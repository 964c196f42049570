#!/usr/bin/env bash
# Runs clang-tidy on the sources that compile only under Emscripten. Needs a configured build/wasm.
#
# usage: tidy-wasm.sh [FILE...]
set -euo pipefail
cd "$(dirname "$0")/.."

files=("$@")
((${#files[@]})) || mapfile -t files < <(find src/app src/worker -name '*.cpp' | sort)

# What em++ would add to clang's command line.
sysroot=$(em-config CACHE)/sysroot
flags=(--target=wasm32-unknown-emscripten "--sysroot=$sysroot" -DEMSCRIPTEN "-isystem$sysroot/include/c++/v1"
  "-isystem$sysroot/include/compat")
printf '%s\0' "${files[@]}" |
  xargs -0 -n 1 -P "$(getconf _NPROCESSORS_ONLN)" clang-tidy --quiet -p build/wasm "${flags[@]/#/--extra-arg=}"
