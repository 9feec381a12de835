# shellcheck shell=sh
# Installs Debian packages where it can, and otherwise says what is missing.

# install_packages PACKAGE...
install_packages() {
  [ $# -gt 0 ] || return 0
  if [ "$(id -u)" = 0 ]; then
    admin=
  elif sudo -n true 2>/dev/null; then
    admin="sudo -n"
  else
    admin=none
  fi
  if [ "$admin" != none ] && command -v apt-get >/dev/null 2>&1; then
    echo "Installing $*" >&2
    $admin apt-get update -qq >&2 || true
    $admin env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2 && return 0
  fi
  echo "These system packages are missing and could not be installed (Debian's names): $*" >&2
  return 1
}
