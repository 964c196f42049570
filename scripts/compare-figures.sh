#!/usr/bin/env bash
# Draws the pictures of docs/compare.md. Needs a build and librsvg2-bin.
set -euo pipefail
cd "$(dirname "$0")/.."

draw() {
  build/native/graphfit web/examples/two-classes-simulated.csv --compare class=A --compare class=B --compare-as "$1" \
    --title 'Two simulated classes work out 3·(2+1/5)' "${@:2}" --format svg -o - |
    rsvg-convert --width 1300 -o "docs/images/compare-$1.png"
}

draw panels --page 280x170mm --margin 4mm --max-vertices 28
draw difference --page 280x130mm --margin 4mm --font-size 12 --max-vertices 28
