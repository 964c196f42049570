#!/usr/bin/env bash
# Installs what the tests need, saying so first, then builds and runs them.
#
# usage: run-tests.sh [STAGE...]
#   stages, by default all: lint unit sanitize cli browser fuzz package
set -euo pipefail
cd "$(dirname "$0")"

stage_lint() {
  git ls-files -z '*.cpp' '*.h' | xargs -0 clang-format --dry-run --Werror
  git ls-files -z '*.sh' .ci/run | xargs -0 shellcheck
  npx eslint .
  npx tsc
  scripts/tidy.sh
}

build_and_ctest() {
  cmake --build "$1"
  ctest --test-dir "$1" --output-on-failure --no-tests=error --parallel "$CMAKE_BUILD_PARALLEL_LEVEL"
}

stage_unit() { build_and_ctest build/native; }

stage_sanitize() {
  cmake -S . -B build/sanitize -G Ninja -DGRAPHFIT_SANITIZE=ON -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++
  build_and_ctest build/sanitize
}

stage_cli() { node --test tests/cli/*.test.mjs tests/scripts/*.test.mjs; }
stage_browser() { npx playwright test; }
stage_fuzz() { tests/fuzz/run.sh 3; }
stage_package() { tests/package/run.sh; }

stages=("$@")
((${#stages[@]})) || stages=(lint unit sanitize cli browser fuzz package)
for stage in "${stages[@]}"; do
  declare -F "stage_$stage" >/dev/null || { sed -n '2,5s/^# \?//p' "$(basename "$0")" >&2 && exit 2; }
done

scripts/install-packages.sh ccache clang clang-format clang-tidy git libclang-rt-dev libgmock-dev libgtest-dev shellcheck \
  chromium firefox-esr inkscape libegl1 libgl1 libgl1-mesa-dri librsvg2-bin poppler-utils xauth xvfb \
  fonts-liberation fonts-noto-cjk fonts-noto-color-emoji fonts-noto-core
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}
./build-wasm.sh
# GoogleTest may have come after the build folder was configured.
cmake -S . -B build/native

for stage in "${stages[@]}"; do
  echo "== $stage"
  "stage_$stage"
done
echo "All stages passed: ${stages[*]}."
