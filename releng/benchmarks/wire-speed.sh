#!/bin/sh
# Times the wire solver. With no argument it does both parts.
#   wire-speed.sh ratio            whole processes against nec2c, on dipoles-3003-segments.nec
#   wire-speed.sh scaling [N ...]  fill, factorisation and memory at about N unknowns, each in a new JVM
set -eu
. "$(dirname "$0")/common.sh"

# This unpacks OpenBLAS, as only a first run does.
"$coldbench" solve "$here/dipoles-3003-segments.nec" >/dev/null

javac -nowarn -encoding UTF-8 -cp "$plugins/*" -d "$work" "$here/WireSpeed.java"
path=$work
for jar in "$plugins"/*.jar; do
  case ${jar##*/} in
    org.coldbench.core_* | org.coldbench.geometry_* | org.coldbench.solver* | org.ejml* | *math3* | *jackson* | com.sun.jna_* | org.bytedeco*)
      path=$path:$jar
      ;;
  esac
done
run() { java -XX:+UseSerialGC -XX:MaxRAMPercentage=70 -cp "$path" WireSpeed "$@"; }

part=${1:-both}
[ $# -eq 0 ] || shift
[ "$part" = scaling ] || run ratio "$coldbench" "$here/dipoles-3003-segments.nec" "$work"
if [ "$part" != ratio ]; then
  [ $# -gt 0 ] || set -- 1000 3000 10000
  for unknowns; do run scaling "$unknowns"; done
fi
