#!/usr/bin/env bash
# Configures build/sanitize, which holds the unit tests under the sanitizers, and the fuzzer.
set -euo pipefail
cd "$(dirname "$0")/.."
cmake -S . -B build/sanitize -G Ninja -DGRAPHFIT_SANITIZE=ON -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++
