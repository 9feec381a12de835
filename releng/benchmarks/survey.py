#!/usr/bin/env python3
"""Times a band of each of many decks as a whole process, beside nec2c, to show how the speed varies with the antenna.

    survey.py DECK... [--frequencies N]

Each deck's own frequencies and output cards give way to a band within 5% of its first frequency. A deck that nec2c
refuses is passed over. Each is run once. COLDBENCH names another launcher than this checkout's.
"""

import argparse
import os
import re
import statistics
import tempfile
from pathlib import Path

from everyday import ROOT, run

DROPPED = ("FR", "RP", "XQ", "NE", "NH", "EN")
# Rows of the summary, by nec2c's seconds.
CLASSES = ((0, 0.5), (0.5, 2), (2, 10), (10, float("inf")))


def as_band(text, count):
    lines = [line for line in text.splitlines() if line.strip()]
    first = next(line for line in lines if line.upper().startswith("FR"))
    megahertz = float(re.split(r"[\s,]+", first[2:].strip(" ,\t"))[4])
    band = f"FR 0 {count} 0 0 {0.95 * megahertz:.6g} {0.1 * megahertz / (count - 1):.6g}"
    return "\n".join([*(line for line in lines if line[:2].upper() not in DROPPED), band, "XQ", "EN", ""])


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("decks", type=Path, nargs="+")
    parser.add_argument("--frequencies", type=int, default=101)
    options = parser.parse_args()
    coldbench = os.path.abspath(os.environ.get("COLDBENCH", ROOT / "coldbench"))
    times = []
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        run([coldbench, "--version"], work)
        print(f"{'deck':44} Coldbench s  nec2c s  times nec2c's speed")
        for deck in options.decks:
            try:
                (work / "in.nec").write_text(as_band(deck.read_text("latin-1"), options.frequencies), "latin-1")
                theirs = run(["nec2c", "-i", "in.nec", "-o", "out.txt"], work)[0]
            except (RuntimeError, StopIteration, IndexError, ValueError):
                print(f"{deck.name[:44]:44} passed over")
                continue
            ours = run([coldbench, "sweep", "in.nec", "-o", "out.csv"], work)[0]
            times.append((ours, theirs))
            print(f"{deck.name[:44]:44} {ours:11.2f} {theirs:8.2f} {theirs / ours:8.2f}", flush=True)
    print("\nnec2c s     decks  Coldbench s  times nec2c's speed: least, median, most")
    for low, high in CLASSES:
        chosen = [(ours, theirs) for ours, theirs in times if low <= theirs < high]
        if chosen:
            ratios = [theirs / ours for ours, theirs in chosen]
            seconds = statistics.median(ours for ours, _ in chosen)
            spread = f"{min(ratios):8.2f} {statistics.median(ratios):8.2f} {max(ratios):8.2f}"
            print(f"{f'{low} to {high}':11} {len(chosen):5} {seconds:12.2f} {spread}")


if __name__ == "__main__":
    main()
