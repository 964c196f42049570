#!/usr/bin/env bash
# Proves the README's commands on a minimal Debian that has only git: builds such a root with debootstrap, clones the
# committed project into it and runs them there. Needs root, about 6 GB in TMPDIR, and the time of a full build.
#
# usage: try-fresh-machine.sh [--debian 12|13] [COMMAND...]
#   --debian  the release; 12 by default
#   COMMAND   run in the clone, in place of ./build-wasm.sh and ./run-tests.sh
#   With FRESH_CCACHE set to a ccache folder, the root also gets ccache and that folder, to spare the compiler.
set -euo pipefail

project=$(cd "$(dirname "$0")/.." && pwd)
((EUID == 0)) || { echo "debootstrap and chroot need root. Run this with sudo." >&2 && exit 1; }
release=12
if [[ ${1:-} == --debian ]]; then
  release=${2:-}
  set -- "${@:3}"
fi
case $release in
  12) suite=bookworm ;;
  13) suite=trixie ;;
  *) echo "--debian takes 12 or 13." >&2 && exit 2 ;;
esac
(($#)) || set -- ./build-wasm.sh ./run-tests.sh
"$project/scripts/install-packages.sh" debootstrap git

# shellcheck disable=SC2016  # $(REPO_URI) is apt's placeholder, not the shell's.
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' 'Component: main' |
  awk '$2 ~ /^(bookworm|trixie|forky|sid|stable|oldstable|testing|unstable)$/ && !found++ { print $1 }')
[[ -n $mirror ]] || { echo "No Debian mirror is configured for apt." >&2 && exit 1; }

root=$(mktemp -d)
trap 'rm -rf --one-file-system "$root"' EXIT
chmod 755 "$root"

# The root reaches the network as this machine does, and inherits nothing else.
environment=(PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin LANG=C.UTF-8)
for name in http_proxy https_proxy no_proxy CMAKE_BUILD_PARALLEL_LEVEL; do
  [[ -z ${!name:-} ]] || environment+=("$name=${!name}")
done
if command -v npm >/dev/null; then
  environment+=("npm_config_registry=$(npm config get registry)" NODE_EXTRA_CA_CERTS=/etc/ssl/certs/ca-certificates.crt)
fi

# Mounts and processes live in namespaces of their own, so they end with the command, however it ends.
inside() {
  local user=$1 home=$2
  # shellcheck disable=SC2016  # for the inner shell
  unshare --mount --pid --fork --kill-child bash -ec '
    root=$1 cache=$2
    shift 2
    mount --rbind "$root" "$root"
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    [[ -z $cache ]] || mount --bind "$cache" "$root/root/.cache/ccache"
    exec chroot "$@"' - "$root" "${FRESH_CCACHE:-}" \
    --userspec="$user" "$root" env -i "HOME=$home" "${environment[@]}" bash -ec "$3"
}

make_root() {
  unshare --mount debootstrap --variant=minbase --include="git${FRESH_CCACHE:+,ccache}" "$suite" "$root" "$mirror" | tail -n 1
  cp /etc/hosts "$root/etc/"
  mkdir -p "$root/root/.cache/ccache" "$root/usr/local/share"
  [[ ! -d /usr/local/share/ca-certificates ]] || cp -R /usr/local/share/ca-certificates "$root/usr/local/share/"
  git -C "$project" bundle create -q "$root/graphfit.bundle" HEAD
}

check_message_for_others() {
  local told
  inside 0:0 /root "useradd --create-home --uid 1000 visitor"
  if told=$(inside 1000:1000 /home/visitor "cd; git -c advice.detachedHead=false clone -q /graphfit.bundle graphfit; cd graphfit; ./build-wasm.sh" 2>&1); then
    echo "A user with no root rights could build, so the root was not bare." >&2
    exit 1
  fi
  echo "$told"
  grep -q 'apt-get install .*emscripten' <<<"$told" || { echo "That user was not told what to install." >&2 && exit 1; }
}

echo "== Making a minimal Debian $release"
make_root
echo "== As a user who is not root"
check_message_for_others
inside 0:0 /root "cd; git -c advice.detachedHead=false clone -q /graphfit.bundle graphfit"
for command in "$@"; do
  echo "== As root: $command"
  inside 0:0 /root "cd ~/graphfit; $command"
done
echo "== All of it worked on a fresh machine"
