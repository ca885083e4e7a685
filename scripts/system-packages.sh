#!/usr/bin/env bash
# Makes sure of the named system parts: python, pango, chromium, git, postgresql.
# It installs what is missing where that takes no password, and otherwise prints the command and fails.
set -euo pipefail
PYTHON=${PYTHON:-python3}

has_library() { "$PYTHON" -c "import ctypes.util, sys; sys.exit(not ctypes.util.find_library('$1'))"; }
has_program() { for name; do command -v "$name" >/dev/null && return; done; false; }

is_present() {
  case $1 in
    python) "$PYTHON" -c 'import ensurepip' 2>/dev/null ;;
    pango) has_library pangoft2-1.0 && has_library harfbuzz-subset ;;
    chromium) has_program "${CHROMIUM:-chromium}" chromium-browser google-chrome ;;
    postgresql) has_program initdb /usr/lib/postgresql/*/bin/initdb /usr/pgsql-*/bin/initdb {/opt/homebrew,/usr/local}/opt/postgresql*/bin/initdb ;;
    *) has_program "$1" ;;
  esac
}

packages_of() {
  case $manager:$1 in
    apt-get:python) echo python3-venv ;;
    apt-get:pango) echo libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 ;;
    dnf:python) echo python3 ;;
    dnf:postgresql) echo postgresql-server ;;
    brew:postgresql) echo postgresql@17 ;;
    *) echo "$1" ;;
  esac
}

if has_program "$PYTHON" && ! "$PYTHON" -c 'import sys; sys.exit(sys.version_info < (3, 11))' && [[ " $* " == *" python "* ]]; then
  echo "GearLab needs Python 3.11 or later. Name one like this: make run PYTHON=python3.12" >&2
  exit 1
fi

manager=
for candidate in apt-get dnf pacman brew; do
  if has_program $candidate; then manager=$candidate && break; fi
done

missing=
for part; do is_present "$part" || missing+=" $(packages_of "$part")"; done
[ -n "$missing" ] || exit 0

as_root=sudo\ ; [ "$(id -u)" != 0 ] || as_root=
case $manager in
  apt-get) install="${as_root}apt-get update && ${as_root}apt-get install -y --no-install-recommends$missing" ;;
  dnf) install="${as_root}dnf install -y$missing" ;;
  pacman) install="${as_root}pacman -S --needed --noconfirm$missing" ;;
  brew) install="brew install$missing" as_root= ;;
  *) echo "Install these with your system's package manager:$missing" >&2 && exit 1 ;;
esac

if [ -z "$as_root" ] || sudo -n true 2>/dev/null; then
  DEBIAN_FRONTEND=noninteractive bash -c "$install" && exit 0
fi
printf 'Some system packages are missing. Install them with:\n  %s\n' "$install" >&2
exit 1
