#!/usr/bin/env python3
"""Runs `coldbench model`, and checks the errors that it states against a sweep of other points. It needs SciPy.

  model.py [--others] [--only REGEX] [--budget 120] [--seed 1] [--threads N] [--points 4000] [--keep DIR]

With --others it runs further antennas, which have no limits on their errors. Half of the points are uniformly
random. The rest have some inputs at the ends of their ranges, and count only for the worst error. The printed formula
must give the same values as model.py. The launcher is $COLDBENCH, or ./coldbench.
"""
import argparse
import json
import os
import re
import runpy
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.special import sici

from discovery import COLD_RANGES, FUNCTIONS, coldbench, draw, write

DECKS = Path(__file__).parent / "problems"
MARGIN = 1.05
NO_LIMITS = (np.inf,) * 3
PRINTED = {**FUNCTIONS, "pi": np.pi, "cot": lambda x: 1 / np.tan(x), "re": np.real, "im": np.imag, "atan": np.arctan,
           "si": lambda x: sici(x)[0], "ci": lambda x: sici(x)[1]}

# name, source, ranges, target, coefficients, and the limits on the median, the 95th percentile and the worst error
PROBLEMS = [
    ("pair", DECKS / "pair.nec", ["len=0.3:0.7", "d=0.1:2"], "z12", 12, (1, 1, 0.025)),
    ("vee", DECKS / "vee.nec", ["arm=0.2:0.3", "h=0.3:1.5", "droop=0:60"], "z11", 12, (1, 1, 0.04)),
    ("dipole", DECKS / "dipole.nec", ["len=0.1:1.3", "slim=5.5:10"], "z11", 12, (1, 1, 0.07)),
    ("cold-z11", "cold", COLD_RANGES, "z11", 16, (0.01, 0.03, np.inf)),
    ("cold-z22", "cold", COLD_RANGES, "z22", 16, (0.01, 0.03, np.inf)),
    ("cold-z12", "cold", COLD_RANGES, "z12", 16, (0.02, 0.10, np.inf)),
]
OTHERS = [(name, DECKS / f"{deck}.nec", ranges.split(), target, 12, NO_LIMITS) for name, deck, ranges, target in [
    ("loop", "loop", "side=0.15:0.4 radius=0.0002:0.003", "z11"),
    ("ground", "horizontal", "len=9:11.5 height=3:30", "z11"),
    ("monopole", "monopole", "height=5:15 frequency_mhz=3:15", "z11"),
    ("echelon", "echelon", "side=0.3:3 along=0:3", "z12"),
    ("collinear", "collinear", "len=0.3:0.55 s=0.6:2.5", "z12"),
    ("folded", "folded", "len=0.8:1.1 frequency_mhz=130:160", "z11"),
    ("yagi-band", "yagi", "frequency_mhz=135:152", "z11"),
    ("yagi-gain", "yagi", "back=0.2:0.6 front=0.15:0.6", "gain_dbi_phi_0_theta_90"),
]]


def printed_values(equations, columns):
    """The values of a formula as it is printed, whose named parts follow it in any order."""
    names = dict(columns)
    waiting = [line.replace("^", "**").split(" = ") for line in equations]
    target = waiting[0][0]
    while target not in names:
        left, right = waiting.pop()
        try:
            names[left] = eval(right, PRINTED, names)
        except NameError as unknown:
            if unknown.name not in dict(waiting):
                raise
            waiting.insert(0, (left, right))
    return names[target]


def independent_errors(source, ranges, target, floor, equations, points, folder):
    """The median, the 95th percentile and the worst error of the folder's model.py."""
    random = np.random.default_rng(2)
    columns = draw(ranges, points, random)
    for text in ranges:
        name, *ends = re.split("[=:]", text)
        moved = (np.arange(points) >= points // 2) & (random.random(points) < 1 / len(ranges))
        columns[name][moved] = random.choice(list(map(float, ends)), moved.sum())
    write(folder / "points.csv", columns)
    measure = [] if target.startswith("z") else ["--measure", target]
    coldbench("sweep", source, "--points", folder / "points.csv", *measure, "-o", folder / "check.csv")
    solved = np.genfromtxt(folder / "check.csv", delimiter=",", names=True)
    truth = solved[target] if measure else solved["re_" + target] + 1j * solved["im_" + target]
    values = runpy.run_path(folder / "model.py")["model"](**columns)
    np.testing.assert_allclose(printed_values(equations, columns), values, rtol=1e-9)
    error = abs(values - truth) / (abs(truth) + floor)
    return (*np.percentile(error[:points // 2], [50, 95]), error.max())


def score(name, source, ranges, target, coefficients, limits, options, folder):
    """Runs one problem, prints its lines, and says whether it kept within its limits and its stated worst error."""
    threads = ["--threads", options.threads] if options.threads else []
    start, cpu = time.monotonic(), sum(os.times()[2:4])
    result = json.loads(coldbench("model", source, *ranges, "--target", target, "--max-coefficients", coefficients,
                                  "--budget", options.budget, "--seed", options.seed, *threads, "--json", "-o", folder))
    seconds, cpu = time.monotonic() - start, sum(os.times()[2:4]) - cpu
    model = next(model for model in result["models"] if model["recommended"])
    stated = [model["error"][key] for key in ("median", "p95", "worst")]
    found = independent_errors(source, ranges, target, result["error_floor"], model["equations"], options.points, folder)
    met = all(np.maximum(stated, found) <= limits) and found[2] <= MARGIN * stated[2]
    print(f"{name:9} {'met   ' if met else 'MISSED'} {model['coefficient_count']} of {coefficients} coefficients, "
          f"{seconds:.0f} s, {cpu:.0f} CPU s, {result['solves']} solves; median, 95%, worst: stated "
          f"{' '.join(f'{e:.4f}' for e in stated)}, found {' '.join(f'{e:.4f}' for e in found)}\n"
          f"          {model['text']}", flush=True)
    return met


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--others", action="store_true")
    parser.add_argument("--only", default="")
    parser.add_argument("--budget", type=float, default=120)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--threads", type=int)
    parser.add_argument("--points", type=int, default=4000)
    parser.add_argument("--keep", type=Path, help="a folder in which to keep each problem's files")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        results = [score(*problem, options, (options.keep or Path(scratch)) / problem[0])
                   for problem in (OTHERS if options.others else PROBLEMS) if re.search(options.only, problem[0])]
    print(f"{sum(results)} of {len(results)} met")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
