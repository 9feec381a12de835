#!/usr/bin/env python3
"""Times everyday work as whole processes: Coldbench, nec2c and xnec2c, taking turns in one run.

    everyday.py DECKS [--runs N] [--only CASE,...] [--no-xnec2c]

DECKS is the folder that holds yagi-band.nec and the other public decks. COLDBENCH names another launcher than this
checkout's. Each time is the median of N runs, or of one for a peer that takes more than ten seconds. xnec2c gets every
core, a display from Xvfb if there is none, and the system's LAPACK if liblapacke is installed.
For rates, nec2c is credited with every core.
"""

import argparse
import contextlib
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
SLOW_SECONDS = 10
# xnec2c's batch mode waits for ever unless its settings open a plot and start the loop over frequencies.
XNEC2C_SETTINGS = """\
# Main Window Frequency loop start state
1
# Frequency Plots Window Size, in pixels
400,300
# Frequency Plots Window Z-real/Z-imag toggle button state
1
"""


@dataclass
class Case:
    """Coldbench's arguments, and the peers' deck. With `solves`, the deck holds that many and rates are compared."""

    name: str
    arguments: list
    deck: Path
    solves: int = 0
    peer_repeats: int = 1


def cases(decks, scratch):
    def sweep(deck):
        return Case(deck.stem, ["sweep", deck], deck)

    def askew(name):
        """The same antenna, turned so that it has no plane of symmetry across an axis."""
        turned = scratch / f"askew-{name}.nec"
        turned.write_text((decks / f"{name}.nec").read_text().replace("\nGE", "\nGM 0 0 10 20 25 0 0 0\nGE"))
        return sweep(turned)

    lengths = ["reflector=0.47:0.52", "driven=0.45:0.49", "director=0.41:0.46", "back=0.15:0.25", "front=0.15:0.25"]
    yagi = ["sweep", ROOT / "examples/decks/yagi.nec", "frequency_mhz=145", *lengths, "--sobol"]
    grid = ["sweep", "cold", "C=1:4:0.03", "L=0.1:1:0.05", "phi=1:45:4", "beta=2:90:2"]
    return [
        *(sweep(decks / f"{name}.nec") for name in ("yagi-band", "grid-band", "grid", "yagi-ground-band")),
        *(askew(name) for name in ("grid-band", "grid")),
        sweep(HERE / "dipoles-3003-segments.nec"),
        Case("geometry", [*yagi, "20000"], decks / "yagi-1000-solves.nec", solves=1000),
        Case("geometry-tenfold", [*yagi, "200000"], decks / "yagi-1000-solves.nec", solves=1000),
        Case("start", ["solve", decks / "dipole.nec"], decks / "yagi-band.nec"),
        Case("cold-grid", grid, HERE / "cold-97-segments.nec", solves=1, peer_repeats=40),
    ]


def run(command, work):
    """The wall seconds, CPU seconds and peak megabytes of one process."""
    with open(work / "log", "w+") as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=work, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if status != 0:
            log.seek(0)
            raise RuntimeError(f"{Path(command[0]).name} failed: {log.read()[-300:].strip()}")
    return seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def xnec2c_command(work):
    """It shares a band among processes. Its batch mode never ends on a single frequency, so it is timed only on bands."""
    (work / ".xnec2c").mkdir(exist_ok=True)
    (work / ".xnec2c/xnec2c.conf").write_text(XNEC2C_SETTINGS)
    environment = ["env", f"HOME={work}", "OPENBLAS_NUM_THREADS=1"]
    return [*environment, "xnec2c", f"-j{CORES}", "--batch", "-i", "in.nec", "--write-csv", "peer.csv"]


def measure(case, coldbench, runs, with_xnec2c, work):
    """One row of the table."""
    shutil.copy(case.deck, work / "in.nec")  # nec2c refuses a long path
    peers = {"nec2c": ["nec2c", "-i", "in.nec", "-o", "out.txt"]}
    if with_xnec2c and case.name.endswith("band"):
        peers["xnec2c"] = xnec2c_command(work)
    output = ["-o", "out.csv"] if case.arguments[0] == "sweep" else []
    ours, theirs = [], {name: [] for name in peers}
    for _ in range(runs):
        for old in work.glob("out.csv*"):
            old.unlink()
        ours.append(run([coldbench, *case.arguments, *output], work))
        for name, times in theirs.items():
            if not times or times[0] < SLOW_SECONDS:
                times.extend(run(peers[name], work)[0] for _ in range(case.peer_repeats))
    seconds, cpu, megabytes = map(statistics.median, zip(*ours))
    nec2c = statistics.median(theirs["nec2c"])
    ratio = nec2c / seconds
    if case.solves:
        with open(work / "out.csv", "rb") as rows:
            ratio *= (sum(1 for _ in rows) - 1) / (case.solves * CORES)
    xnec2c = f"{statistics.median(theirs['xnec2c']):.3f}" if "xnec2c" in theirs else "-"
    return f"{seconds:11.3f} {cpu:7.2f} {megabytes:7.0f} {nec2c:9.4f} {xnec2c:>9} {ratio:13.2f}"


@contextlib.contextmanager
def display(needed):
    """Starts Xvfb once, so that its own start is not counted against xnec2c."""
    if not needed or "DISPLAY" in os.environ:
        yield
        return
    with subprocess.Popen(["Xvfb", "-displayfd", "1"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            os.environ["DISPLAY"] = ":" + server.stdout.readline().decode().strip()
            yield
        finally:
            server.terminate()


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("decks", type=Path)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--only", type=lambda names: names.split(","))
    parser.add_argument("--no-xnec2c", action="store_true")
    options = parser.parse_args()
    if not (options.decks / "grid.nec").is_file():
        parser.error(f"{options.decks} does not hold the public decks, such as grid.nec")
    scratch = tempfile.TemporaryDirectory()
    known = {case.name: case for case in cases(options.decks.resolve(), Path(scratch.name))}
    for name in options.only or known:
        if name not in known:
            parser.error(f"there is no case '{name}'; the cases are {', '.join(known)}")
    coldbench = os.path.abspath(os.environ.get("COLDBENCH", ROOT / "coldbench"))
    with_xnec2c = not options.no_xnec2c and shutil.which("xnec2c") is not None
    # Only a first run builds the product, prepares its quick start and unpacks OpenBLAS.
    large = HERE / "dipoles-3003-segments.nec"
    subprocess.run([coldbench, "solve", large, "--no-estimate"], stdout=subprocess.DEVNULL, check=True)
    print(f"{'case':22} Coldbench s   CPU s  peak MB  nec2c s  xnec2c s  times nec2c's speed ({CORES} cores)")
    failed = False
    with scratch as work, display(with_xnec2c):
        for name in options.only or known:
            try:
                row = measure(known[name], coldbench, options.runs, with_xnec2c, Path(work))
            except RuntimeError as failure:
                row, failed = str(failure), True
            print(f"{name:22} {row}", flush=True)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
