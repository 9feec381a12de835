#!/bin/bash
# Times `coldbench reproduce`, whole process, from the sweep to the last figure.
set -eu
. "$(dirname "$0")/common.sh"
export LC_NUMERIC=C

TIMEFORMAT='reproduce: %1R s, with %1U s of CPU time'
time "$coldbench" reproduce -o "$work" >/dev/null
echo "report.html: $(($(wc -c <"$work/report.html") / 1000)) kB"
