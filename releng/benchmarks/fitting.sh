#!/bin/sh
# How often a fit without starting values finds the true minimum, and how long fitting takes on long tables.
set -eu
coldbench=${COLDBENCH:-./coldbench}
here=$(dirname "$0")

# The launcher is either in an installed product, or in a checkout that builds one.
"$coldbench" --version
engine=$(find "$(dirname "$coldbench")" -path '*/plugins/org.coldbench.fitting_*.jar' | head -n 1)
for program in NoStartFits FitSpeed; do
  java -cp "$(dirname "$engine")/*" "$here/$program.java"
done
