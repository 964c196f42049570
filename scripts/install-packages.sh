#!/usr/bin/env bash
# Installs those of the given Debian packages that are missing, and says so first.
#
# usage: install-packages.sh PACKAGE...
set -euo pipefail

if ! command -v apt-get >/dev/null; then
  echo "This system has no apt. Assuming that the equivalents of these are installed: $*" >&2
  exit 0
fi

# A package may be provided by another: Node.js from its own repository brings npm.
installed=$(dpkg-query --show --showformat '${db:Status-Status} ${Package} ${Provides}\n' |
  sed -n 's/^installed //p' | tr -s ', ' '\n')

# Node.js and Emscripten are often installed without apt.
on_path() {
  case $1 in
    nodejs) command -v node ;;
    npm) command -v npm ;;
    emscripten) command -v emcmake ;;
    *) false ;;
  esac >/dev/null
}

missing=()
for package in "$@"; do
  grep -qxF -- "$package" <<<"$installed" || on_path "$package" || missing+=("$package")
done
((${#missing[@]})) || exit 0

echo "Installing with apt: ${missing[*]}"
as_root=(env DEBIAN_FRONTEND=noninteractive)
if ((EUID != 0)); then
  if ! command -v sudo >/dev/null; then
    echo "That needs root, and there is no sudo. As root, run this, then try again:" >&2
    echo "  apt-get update && apt-get install --no-install-recommends ${missing[*]}" >&2
    exit 1
  fi
  echo "That needs root, so sudo may ask for your password."
  as_root=(sudo "${as_root[@]}")
fi
apt=(apt-get -q -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300)
"${as_root[@]}" "${apt[@]}" update
"${as_root[@]}" "${apt[@]}" install -y --no-install-recommends "${missing[@]}"
