#!/usr/bin/env bash
# Checks the format of C++ files with clang-format 14, Debian 12's. Other versions break a few lines elsewhere.
#
# usage: check-format.sh FILE...
set -euo pipefail

for program in clang-format-14 clang-format; do
  [[ $("$program" --version 2>/dev/null) != *" version 14."* ]] || exec "$program" --dry-run --Werror "$@"
done
echo "The format of C++ is NOT checked: that needs clang-format 14, which this system lacks." >&2
