#!/usr/bin/env python3
"""Scores `coldbench discover` on points that it has not seen. It needs NumPy, in which it evaluates the results.

  discovery.py laws [--only REGEX] [--budget 30] [--seed 1]
  discovery.py cold [--only REGEX] [--budget 60] [--seed 1]

The formula scored is the one marked as recommended; the R2 of the last, which is the closest, stands beside it.
The launcher is $COLDBENCH, or ./coldbench.
"""
import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
import time
import zlib
from pathlib import Path

import numpy as np

LAUNCHER = os.environ.get("COLDBENCH", "./coldbench")
FUNCTIONS = {name: getattr(np, name) for name in "sin cos tan tanh exp log sqrt abs".split()}
FUNCTIONS.update(asin=np.arcsin, arg=np.angle, rad=np.radians, deg=np.degrees, j=1j)

ROWS, NEW_ROWS, NOISE, LAW_R2, LAW_COEFFICIENTS = 1500, 5000, 0.005, 0.999, 6
COLUMNS = 5
IRRELEVANT = ["u=0:1", "v=-50:50", "w=1:9", "s=1e3:2e3"]

COLD_GRID = ["C=1:4:0.1", "L=0.1:1:0.1", "phi=1,5:45:5", "beta=1,10:90:10"]
COLD_RANGES = ["C=1:4", "L=0.1:1", "phi=1:45", "beta=1:90"]
COLD_TARGETS = [("abs(z12)", 6, 0.95), ("abs(z11)", 4, 0.98), ("arg(z11)", 6, 0.99), ("abs(z22)", 9, 0.99),
                ("deg(arg(z22))", 5, 0.99)]


def coldbench(*arguments):
    run = subprocess.run([LAUNCHER, *map(str, arguments)], capture_output=True, encoding="utf-8")
    if run.returncode:
        sys.exit(run.stderr)
    return run.stdout


def draw(ranges, rows, random):
    columns = {}
    for text in ranges:
        name, low, high, *log = re.split("[=:]", text)
        low, high, share = float(low), float(high), random.random(rows)
        columns[name] = low * (high / low) ** share if log else low + (high - low) * share
    return columns


def write(path, columns):
    np.savetxt(path, np.column_stack(list(columns.values())), "%.17g", ",", header=",".join(columns), comments="")


def score(name, data, target, coefficients, least_r2, new_columns, truth, options):
    """Runs one search, prints its line, and says whether it met its target."""
    start = time.monotonic()
    result = json.loads(coldbench("discover", data, "--target", target, "--max-coefficients", coefficients,
                                  "--budget", options.budget, "--seed", options.seed, "--json"))
    seconds = time.monotonic() - start
    model = next(model for model in result["models"] if model["recommended"])
    r2, closest = (1 - np.mean((truth - eval(one["numpy"], {"np": np}, new_columns)) ** 2) / np.var(truth)
                   for one in (model, result["models"][-1]))
    met = r2 >= least_r2
    print(f"{name:18} R2 {r2:9.6f} (target {least_r2}) {'met   ' if met else 'MISSED'} {seconds:4.1f} s  "
          f"last {closest:9.6f}  {model['coefficient_count']} of {coefficients} coefficients  {model['text']}", flush=True)
    return met


def read_laws():
    for line in Path(__file__).with_name("discovery-laws.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            yield [part.strip() for part in line.split("|")]


def laws(options, folder):
    """Each law has irrelevant columns beside its own, in a random order. Its noise is relative, or else uniform."""
    for name, formula, ranges in read_laws():
        if re.search(options.only, name):
            random = np.random.default_rng([options.seed, zlib.crc32(name.encode())])
            ranges = list(random.permutation((ranges.split() + IRRELEVANT)[:COLUMNS]))
            columns, new_columns = draw(ranges, ROWS, random), draw(ranges, NEW_ROWS, random)
            exact = eval(formula, FUNCTIONS, columns)
            scale = exact if random.random() < 0.5 else np.std(exact)
            write(folder / "law.csv", {**columns, "t": exact + NOISE * scale * random.standard_normal(ROWS)})
            truth = eval(formula, FUNCTIONS, new_columns)
            yield score(name, folder / "law.csv", "t", LAW_COEFFICIENTS, LAW_R2, new_columns, truth, options)


def cold(options, folder):
    """The search sees the paper's grid, and is scored on random points between the grid's."""
    points = draw(COLD_RANGES, 4 * NEW_ROWS, np.random.default_rng(options.seed))
    write(folder / "points.csv", points)
    coldbench("sweep", "cold", *COLD_GRID, "-o", folder / "grid.csv")
    coldbench("sweep", "cold", "--points", folder / "points.csv", "-o", folder / "new.csv")
    solved = np.genfromtxt(folder / "new.csv", delimiter=",", names=True)
    entries = {z: solved["re_" + z] + 1j * solved["im_" + z] for z in ("z11", "z12", "z22")}
    for target, coefficients, least_r2 in COLD_TARGETS:
        if re.search(options.only, target):
            truth = eval(target, FUNCTIONS, entries)
            yield score(target, folder / "grid.csv", target, coefficients, least_r2, points, truth, options)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("benchmark", choices=["laws", "cold"])
    parser.add_argument("--only", default="")
    parser.add_argument("--budget", type=float)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    benchmark, budget = (laws, 30) if options.benchmark == "laws" else (cold, 60)
    options.budget = options.budget or budget
    with tempfile.TemporaryDirectory() as folder:
        outcomes = list(benchmark(options, Path(folder)))
    print(f"{sum(outcomes)} of {len(outcomes)} met their target, with a budget of {options.budget:g} s each")


if __name__ == "__main__":
    main()
