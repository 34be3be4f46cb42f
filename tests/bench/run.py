#!/usr/bin/python3
"""Runs every benchmark beside its peer, and prints the tables of docs/performance.md.

Needs a finished build, and Debian's python3-numpy, r-base-core, r-cran-lmtest and time.
"""
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import numpy

ROOT = Path(__file__).resolve().parents[2]
BIN = ROOT / "build" / "bin"


class Measured(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def measure(*command: object, runs: int = 9) -> Measured:
    """The whole process: the median of its times, and its peak resident memory."""
    words = [str(word) for word in command]
    first = subprocess.run(["/usr/bin/time", "-f", "%M", *words], capture_output=True, text=True, check=True)
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        times.append(time.perf_counter() - start)
    return Measured(statistics.median(times), int(first.stderr.split()[-1]) / 1024, first.stdout)


def calibration(folder: Path, analytes: int, replicates: int) -> Path:
    """Simulated. Each analyte has standards of its own, so that nothing can be reused between them."""
    noise = random.Random(1)
    lines = ["analyte,concentration,response"]
    for analyte in range(analytes):
        for level in (1, 2, 5, 10, 20, 50):
            x = round(level * noise.uniform(0.9, 1.1), 3)
            lines += [f"A{analyte},{x},{noise.gauss(0.05 * x, 0.003):.5f}" for _ in range(replicates)]
    path = folder / f"{analytes}x{replicates}.csv"
    path.write_text("\n".join(lines))
    return path


def monte_carlo_in_numpy() -> tuple[float, float]:
    start = time.perf_counter()
    generator = numpy.random.default_rng(1)
    inputs = [(0.5, 0.006), (50, 1e-4), (0.025, 1e-4), (1, 0.008), (1, 0.015), (1, 1e-4), (0.95, 1e-4), (1, 0.002)]
    w0, mt, ms, f_rep, f_ext, mi, mf, f_moist = (generator.normal(value, u, 10**6) for value, u in inputs)
    w = numpy.sort(w0 * (mt / ms) * f_rep * f_ext * (mi / mf * f_moist))
    results = [w.mean(), w.std(ddof=1), w[numpy.argmin(w[950_000:] - w[:50_000])], w[974_999], w[24_999]]
    return time.perf_counter() - start, float(results[-1])


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def against_peers(folder: Path) -> None:
    row("Job", "Miara", "Peer", "Ratio")
    table = calibration(folder, 500, 6)
    ours = measure(BIN / "miara", "linearity", table, "--json")
    peer = measure("Rscript", ROOT / "tests/bench/linearity.R", table, runs=3)
    row("Linearity, 500 analytes", f"{ours.seconds:.3f} s", f"R {peer.seconds:.2f} s", f"{peer.seconds / ours.seconds:.1f}")
    simulation = measure(BIN / "bench_monte_carlo", runs=1)
    found = json.loads(simulation.output)
    seconds, low = sorted(monte_carlo_in_numpy() for _ in range(9))[4]
    assert abs(found["low"] / low - 1) < 1e-3, "the two simulations disagree"
    row("Monte Carlo", f"{found['seconds']:.3f} s, {simulation.megabytes:.0f} MB", f"NumPy {seconds:.3f} s", f"{seconds / found['seconds']:.1f}")


def scaling(folder: Path) -> None:
    row("Growth", "Before", "After", "Time", "Memory")
    for name, sizes in (("500 to 5000 analytes", ((500, 6), (5000, 6))), ("10,000 to 100,000 rows", ((1, 1667), (1, 16667)))):
        small, large = (measure(BIN / "miara", "linearity", calibration(folder, *size), "--json", runs=5) for size in sizes)
        row(name, f"{small.seconds:.3f} s", f"{large.seconds:.3f} s", f"x {large.seconds / small.seconds:.1f}", f"x {large.megabytes / small.megabytes:.1f}")


def growth_of_tables(folder: Path) -> None:
    """Simulated. The runs have no dates, so all are of one day."""
    row("Growth", "2,000", "16,000", "Time")
    noise, runs, series = random.Random(1), [], []
    for size in (2000, 16000):
        record, table = folder / f"{size}.miara", folder / "grown.csv"
        subprocess.run([BIN / "miara", "control", record, "--add", "Pb", "--centre", "10", "--sd", "1"], capture_output=True, check=True)
        table.write_text("Pb\n" + "\n".join(f"{noise.uniform(9, 11):.4f}" for _ in range(size)))
        start = time.perf_counter()
        subprocess.run([BIN / "miara", "runs", record, table], capture_output=True, check=True)
        runs.append(time.perf_counter() - start)
        lines = [[f"Day {day + 1}" for day in range(size)]] + [[f"{noise.gauss(10, 0.2):.3f}" for _ in range(size)] for _ in range(3)]
        table.write_text("\n".join(",".join(line) for line in lines))
        series.append(measure(BIN / "miara", "precision", table, "--json", runs=3).seconds)
    for name, (small, large) in (("Undated runs", runs), ("Columns of series", series)):
        row(name, f"{small:.2f} s", f"{large:.2f} s", f"x {large / small:.1f}")


def importing(folder: Path) -> None:
    row("Import", "100,000 rows", "1,000,000 rows", "Time", "Memory")
    small, large = (measure(BIN / "bench_import", "calibration", calibration(folder, 100, replicates), runs=3) for replicates in (167, 1667))
    assert int(large.output) == 100 * 6 * 1667
    row("Three columns", f"{small.seconds:.2f} s", f"{large.seconds:.2f} s, {large.megabytes:.0f} MB", f"x {large.seconds / small.seconds:.1f}", f"x {large.megabytes / small.megabytes:.1f}")


def window(folder: Path) -> None:
    row("In the window", "Measured")
    study = folder / "large.miara"
    subprocess.run([BIN / "bench_window", "make", study], check=True)
    edits = measure(BIN / "bench_window", "edit", study, runs=1)
    for name, seconds in json.loads(edits.output).items():
        row(name, f"{1000 * seconds:.0f} ms")
    row("memory", f"{edits.megabytes:.0f} MB")
    row("start", f"{1000 * measure(BIN / 'bench_window', 'start').seconds:.0f} ms")
    dossier = measure(BIN / "miara", "report", ROOT / "resources/examples/sulfur-in-diesel.miara", "--form", "all", "--pdf", folder / "dossier.pdf")
    row("dossier", f"{1000 * dossier.seconds:.0f} ms")


def control(folder: Path) -> None:
    row("50 control charts of 2,500 runs", "Measured")
    record = folder / "control.miara"
    subprocess.run([BIN / "bench_control", "make", record], check=True)
    for name, seconds in json.loads(subprocess.check_output([BIN / "bench_control", "run", record])).items():
        row(name, f"{1000 * seconds:.0f} ms")


def home(folder: Path) -> None:
    row("Home page, 200 methods with five years of runs", "Measured")
    laboratory = folder / "laboratory"
    subprocess.run([BIN / "bench_home", "make", laboratory], check=True)

    def look(name: str, changed: int = 0) -> None:
        for record in sorted(laboratory.glob("*-control.miara"))[:changed]:
            record.touch()
        time.sleep(2.5)  # A fresher file is never taken as unchanged.
        row(name, f"{1000 * float(subprocess.check_output([BIN / 'bench_home', 'run', laboratory])):.0f} ms")

    look("first look, every file checked")
    look("no file changed")
    look("10 records changed", 10)
    look("50 records changed", 50)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update(XDG_CONFIG_HOME=scratch, XDG_DATA_HOME=scratch, XDG_CACHE_HOME=scratch)
        if "DISPLAY" not in os.environ:
            os.environ["QT_QPA_PLATFORM"] = "offscreen"
        for benchmark in (against_peers, scaling, growth_of_tables, importing, window, control, home):
            if sys.argv[1:] and benchmark.__name__ not in sys.argv[1:]:
                continue
            benchmark(Path(scratch))
            print()
