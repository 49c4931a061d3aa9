"""What the parts of scripts/bench share: the command line, batches of rides, and the audit."""
import csv
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent.parent
BUILD = ROOT / "build/release"
CLI = BUILD / "bin/camelback-cli"
SEATS = ["front", "middle", "back"]


def cli(*words, check=True):
    return subprocess.run([CLI, *map(str, words)], capture_output=True, text=True, check=check)


def rides(preset, first, count, settings=(), keep=None):
    """The summary rows of the seeds that gave a ride without an error finding."""
    with tempfile.NamedTemporaryFile(suffix=".csv") as table:
        options = [word for setting in settings for word in ("--set", setting)]
        options += ["--keep", keep] if keep else []
        seeds = f"{first}-{first + count - 1}"
        cli("generate", "--preset", preset, "--seeds", seeds, *options, "-o", table.name)
        with open(table.name, newline="", encoding="utf-8") as file:
            return [row for row in csv.DictReader(file) if row["errors"] == "0"]


def column(rows, name):
    return [float(row[name]) for row in rows]


def passes_audit(ride, audit):
    tables = [ride.with_suffix(f".{seat}.csv") for seat in SEATS]
    for seat, table in zip(SEATS, tables):
        cli("export", ride, "--seat", seat, "-o", table)
    result = subprocess.run([*audit, *tables], capture_output=True, text=True, check=False)
    for table in tables:
        table.unlink()
    if result.returncode != 0:
        print(result.stdout, end="")
    return result.returncode == 0
