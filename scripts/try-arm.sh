#!/usr/bin/env bash
# Proves that 64-bit ARM, with NEON, draws the same bytes as this machine: cross-compiles the command line and runs it
# under QEMU. Needs build/native/graphfit.
#
# usage: try-arm.sh [FILE...]
#   FILE  a graph to draw, in place of the page's examples
set -euo pipefail

project=$(cd "$(dirname "$0")/.." && pwd)
build=$project/build/arm
(($#)) || set -- "$project"/web/examples/*.json

"$project/scripts/install-packages.sh" g++-aarch64-linux-gnu qemu-user
cmake -S "$project" -B "$build" -G Ninja -DGRAPHFIT_TESTS=OFF -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
  -DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++
cmake --build "$build"

for file in "$@"; do
  for method in search paper; do
    "$project/build/native/graphfit" "$file" --method "$method" -o "$build/here.svg"
    qemu-aarch64 -L /usr/aarch64-linux-gnu "$build/graphfit" "$file" --method "$method" -o "$build/arm.svg"
    cmp "$build/here.svg" "$build/arm.svg" || { echo "$file differs on ARM with --method $method." >&2 && exit 1; }
  done
done
echo "ARM draws the same bytes for $# graphs."
