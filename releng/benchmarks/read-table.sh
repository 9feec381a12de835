#!/bin/sh
# Reads a result of a million rows and 15 columns in a 256 MB heap, whole process, against numpy.loadtxt.
# The command is a conversion to Touchstone, which reads everything and then stops for want of a frequency.
set -eu
. "$(dirname "$0")/common.sh"
"$coldbench" sweep cold C=1:4:0.03 L=0.1:1:0.05 phi=1:45:4 beta=2:90:2 -o "$work/grid.csv" 2>/dev/null
echo "$(($(wc -l <"$work/grid.csv") - 1)) rows, $(($(wc -c <"$work/grid.csv") / 1000000)) MB; target: a few seconds"
export COLDBENCH_JAVA_OPTS=-Xmx256m
hyperfine --runs 2 \
  -n coldbench "'$coldbench' convert '$work/grid.csv' -o '$work/grid.s2p' 2>&1 | grep -q 'needs a frequency'" \
  -n numpy "/usr/bin/python3 -c \"import numpy; numpy.loadtxt('$work/grid.csv', delimiter=',', skiprows=1)\""
