# shellcheck shell=sh disable=SC2154
# The product that ./coldbench runs. It is a copy under .cache, so a rebuild never pulls files from under a running
# sweep. The script that includes this one sets $root.
cache=$root/.cache
product=$cache/product

# Runs find, with the given actions, on the product's source files and their folders.
find_sources() {
  (cd "$root" && LC_ALL=C exec find pom.xml LICENSE NOTICE.md .mvn bundles features target-platform releng/org.coldbench.product \
    releng/checks/compiler.properties \
    \( -name target -o -name test -o -name '.?*' ! -name .mvn -o -name pom.tycho \) -prune -o "$@")
}

sources() {
  find_sources -type f "$@" -print
}

# Whether the stamp is newer than each of some files of the checkout. A file that comes or goes changes its folder.
checked_since() {
  for file; do
    # shellcheck disable=SC3013 # every sh has -nt
    [ "$stamp" -nt "$root/$file" ] || return 1
  done
}

# Every command waits for this. So the stamp of the last search is a script that checks what that found, with no new process.
product_is_fresh() {
  [ -x "$product/coldbench" ] && [ -f "$product/.sources" ] || return 1
  stamp=$product/.unchanged
  # shellcheck disable=SC1090
  [ -r "$stamp" ] && . "$stamp" && return 0
  draft=$product/.checking-$$
  (find_sources -print | sed -e "s/'/'\\\\''/g" -e "s/.*/'&' \\\\/" -e '1s/^/checked_since /' >"$draft" &&
    echo >>"$draft") 2>/dev/null || rm -f "$draft"
  if [ -z "$(sources -newer "$product/.sources")" ] && sources | cmp -s - "$product/.sources"; then
    mv -f "$draft" "$stamp" 2>/dev/null || true
  else
    rm -f "$draft"
    return 1
  fi
}

# Waits until no other build runs in this checkout, and holds that lock until the shell exits.
lock_build() {
  mkdir -p "$cache" || return 1
  if command -v flock >/dev/null 2>&1; then
    exec 9>"$cache/build.lock"
    flock -n 9 || { echo "Waiting for another build in this checkout..." && flock 9; }
  else
    until ln -s "$$" "$cache/build.pid" 2>/dev/null; do
      kill -0 "$(readlink "$cache/build.pid")" 2>/dev/null || rm -f "$cache/build.pid"
      sleep 1
    done
    trap 'rm -f "$cache/build.pid"' EXIT
  fi
}

# Notes the sources as a build begins, so that an edit made during it counts as newer.
note_sources() {
  sources >"$cache/sources"
}

# Has the launcher prepare its quick start inside the product, where it serves every user, with or without drop-ins.
prepare_start() {
  # Java 17 archives nothing from such a path, so the first command prepares a copy in the user's home.
  case $1 in *[!A-Za-z0-9/._-]*) return ;; esac
  COLDBENCH_HOME=$1 COLDBENCH_JAVA_OPTS=-Dcoldbench.framework=true "$1/coldbench" --version >/dev/null 2>&1 || true
  rm -rf "$1"/cache/cli* "$1"/openblas-*
}

# Whether a Slurm job may still run a product. 'sweep --slurm' links each job's script into the product's jobs folder.
has_jobs() {
  for job in "$1"/jobs/*; do
    [ -e "$job" ] && return 0
  done
  return 1
}

# Makes the product that Maven has just built for this machine the one that ./coldbench runs.
adopt_product() {
  case $(uname -s) in Darwin) system=macosx/cocoa ;; *) system=linux/gtk ;; esac
  case $(uname -m) in arm64 | aarch64) machine=aarch64 ;; *) machine=x86_64 ;; esac
  built=$root/releng/org.coldbench.product/target/products/coldbench/$system/$machine
  launcher=$(find "$built" -name coldbench -type f 2>/dev/null | head -n 1)
  [ -n "$launcher" ] || { echo "coldbench: the build made no product for $system/$machine" && return 1; }
  copy=$(mktemp -d "$cache/product-XXXXXX") && chmod 755 "$copy" && cp -R "${launcher%/*}/." "$copy" || return 1
  mkdir "$copy/jobs"
  prepare_start "$(cd -P "$copy" && pwd)"
  mv "$cache/sources" "$copy/.sources"
  previous=$(readlink "$product") || previous=
  ln -sfn "${copy##*/}" "$product"
  for old in "$cache"/product-*; do
    [ "$old" = "$copy" ] || [ "${old##*/}" = "$previous" ] || has_jobs "$old" || rm -rf "$old"
  done
}

build_product() {
  lock_build || { echo "coldbench: cannot write to $cache" && return 1; }
  product_is_fresh && return 0
  echo "Building Coldbench. The first build downloads its libraries and takes a few minutes."
  note_sources
  if ! (cd "$root" && releng/mvn -B -ntp -Dcoldbench.quick clean package) >"$cache/build.log" 2>&1 9>&-; then
    { grep '^\[ERROR\]' "$cache/build.log" || tail "$cache/build.log"; } | head -n 30
    echo "coldbench: the build failed; its log is $cache/build.log"
    return 1
  fi
  adopt_product
}
