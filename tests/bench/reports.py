#!/usr/bin/python3
"""Times the reports of large studies, and fails where one breaks its budget.

    reports.py [EARLIER_MIARA]

An earlier program, if one is named, is the peer for the JSON report. Needs what run.py needs.
"""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from run import BIN, measure, row


def study(folder: Path, analytes: int) -> Path:
    """Simulated, with every step of the procedure."""
    path = folder / f"{analytes}.miara"
    if not path.exists():
        subprocess.run([BIN / "bench_study", str(analytes), path], check=True)
    return path


def budget(job: str, measured: str, allowed: str, met: bool) -> bool:
    row(job, measured, allowed, "met" if met else "NOT MET")
    return met


def json_report(folder: Path) -> bool:
    ours = measure(BIN / "miara", "report", study(folder, 600), "--json")
    found = f"{ours.seconds:.2f} s, {ours.megabytes:.0f} MB"
    if len(sys.argv) < 2:
        row("JSON, 600 analytes", found, "no earlier program was named", "")
        return True
    peer = measure(sys.argv[1], "report", study(folder, 600), "--json")
    return budget("JSON, 600 analytes", found, f"half of {peer.seconds:.2f} s", ours.seconds <= peer.seconds / 2)


def workbooks(folder: Path) -> bool:
    met = True
    for form in ("29", "all"):
        made = measure(BIN / "miara", "report", study(folder, 5000), "--form", form, "--xlsx", folder / "book.xlsx", runs=1)
        found = f"{made.seconds:.0f} s, {made.megabytes:.0f} MB"
        met &= budget(f"Workbook, 5,000 analytes, form {form}", found, "200 MB", made.megabytes < 200)
    return met


def compact_dossiers(folder: Path) -> bool:
    small, large = (measure(BIN / "miara", "report", study(folder, count), "--compact", "--pdf", folder / "compact.pdf", runs=3) for count in (50, 500))
    found = f"{large.seconds:.1f} s, {large.megabytes:.0f} MB"
    met = budget("Compact dossier, 500 analytes", found, "10 s, 300 MB", large.seconds < 10 and large.megabytes < 300)
    growth = large.seconds / small.seconds
    return budget("The same, from 50 to 500 analytes", f"x {growth:.1f}", "x 11", growth <= 11) and met


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update(XDG_CONFIG_HOME=scratch, XDG_DATA_HOME=scratch)
        row("Report", "Measured", "Budget", "Outcome")
        outcomes = [benchmark(Path(scratch)) for benchmark in (json_report, workbooks, compact_dossiers)]
    sys.exit(0 if all(outcomes) else 1)
