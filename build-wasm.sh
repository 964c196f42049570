#!/usr/bin/env bash
# Builds the page, dist/index.html, and the command line, build/native/graphfit. Installs what that needs.
#
# usage: build-wasm.sh [--serve]
#   --serve  then serve the page on loopback, on port $PORT, else 8000, else any free one
set -euo pipefail
cd "$(dirname "$0")"

case "$*" in
  "" | --serve) ;;
  -h | --help) sed -n '2,5s/^# \?//p' "$(basename "$0")" && exit 0 ;;
  *) echo "usage: build-wasm.sh [--serve]" >&2 && exit 2 ;;
esac

scripts/install-packages.sh ca-certificates cmake emscripten g++ libdeflate-tools ninja-build nodejs npm xz-utils

# Only a default: a folder that is already configured keeps its generator.
export CMAKE_GENERATOR=Ninja
[[ -f build/native/build.ninja ]] || cmake -S . -B build/native
[[ -f build/wasm/build.ninja && -d node_modules ]] || emcmake cmake -S . -B build/wasm

jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}
cmake --build build/native --parallel "$jobs" --target graphfit
cmake --build build/wasm --parallel "$jobs"
echo "Built dist/index.html and build/native/graphfit."

if [[ ${1:-} == --serve ]]; then
  exec node scripts/serve-page.mjs
fi
