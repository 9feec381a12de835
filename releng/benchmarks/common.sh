# shellcheck shell=sh disable=SC2034
# What the benchmarks share. It builds the product if need be, and sets:
#   here       this folder
#   coldbench  the launcher under test: $COLDBENCH, or else this checkout's
#   plugins    the folder of its jars
#   work       a temporary folder, which goes when the script ends
here=$(CDPATH='' cd "$(dirname "$0")" && pwd)
coldbench=${COLDBENCH:-$here/../../coldbench}
"$coldbench" --version >/dev/null
plugins=$(dirname "$coldbench")/plugins
[ -d "$plugins" ] || plugins=$(dirname "$coldbench")/.cache/product/plugins
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
