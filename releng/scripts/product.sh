# shellcheck shell=sh disable=SC2154
# The product that ./coldbench runs. It is a copy under .cache, so a rebuild never pulls files from under a running
# sweep. The script that includes this one sets $root.
cache=$root/.cache
product=$cache/product

# Lists the product's source files, with any further conditions of find.
sources() {
  (cd "$root" && find pom.xml LICENSE NOTICE.md .mvn bundles features target-platform releng/org.coldbench.product \
    \( -name target -o -name test -o -name '.?*' ! -name .mvn -o -name pom.tycho \) -prune -o -type f "$@" -print)
}

product_is_fresh() {
  [ -x "$product/coldbench" ] && [ -f "$product/.sources" ] &&
    [ -z "$(sources -newer "$product/.sources")" ] && sources | cmp -s - "$product/.sources"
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

# Records the classes that a typical command loads, for the launcher to map in one go. It works without them too.
archive_classes() {
  (cd "$1" && COLDBENCH_JAVA_OPTS=-XX:ArchiveClassesAtExit=training.jsa \
    "$1/coldbench" sweep "$root/examples/decks/yagi.nec" -o training.csv && mv training.jsa classes.jsa) >/dev/null 2>&1 || true
  rm -f "$1"/training.*
}

# Makes the product that Maven has just built for this machine the one that ./coldbench runs.
adopt_product() {
  case $(uname -s) in Darwin) system=macosx/cocoa ;; *) system=linux/gtk ;; esac
  case $(uname -m) in arm64 | aarch64) machine=aarch64 ;; *) machine=x86_64 ;; esac
  built=$root/releng/org.coldbench.product/target/products/coldbench/$system/$machine
  launcher=$(find "$built" -name coldbench -type f 2>/dev/null | head -n 1)
  [ -n "$launcher" ] || { echo "coldbench: the build made no product for $system/$machine" && return 1; }
  copy=$(mktemp -d "$cache/product-XXXXXX") && chmod 755 "$copy" && cp -R "${launcher%/*}/." "$copy" || return 1
  archive_classes "$(cd -P "$copy" && pwd)"
  mv "$cache/sources" "$copy/.sources"
  previous=$(readlink "$product") || previous=
  ln -sfn "${copy##*/}" "$product"
  for old in "$cache"/product-*; do
    [ "$old" = "$copy" ] || [ "${old##*/}" = "$previous" ] || rm -rf "$old"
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
