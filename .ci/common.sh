# What the steps of .ci/run share. Each step reads this first, and so can be run alone.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

step() { printf '\n== %s (%d s)\n' "$*" "$SECONDS"; }

skipped() { printf 'SKIPPED: %s\n' "$*"; }

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 -o Acquire::Retries=3)
as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

# install_packages installs those of the named Debian packages that are missing.
install_packages() {
  local package missing=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  as_root "${apt[@]}" update
  as_root "${apt[@]}" install -y "${missing[@]}" >/dev/null
}

# install_go_tool puts a program in $work.
install_go_tool() { GOBIN=$work go install "$1"; }
