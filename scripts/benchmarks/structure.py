"""Whether sizing passes every member of generated rides, and what they then weigh."""
import json
import statistics
import tempfile
from pathlib import Path

from .common import cli, rides

STEEL_PRESETS = "family thrill looper hyper launch multi-launch inverted wing dive".split()
SEEDS = 20


def reports_of(preset, first):
    with tempfile.TemporaryDirectory() as folder:
        rides(preset, first, SEEDS, keep=folder)
        paths = sorted(Path(folder).glob("*.json"))
        return [json.loads(cli("report", path, "--json", "--structure").stdout) for path in paths]


def has_finding(report, rule):
    return any(each["rule"] == rule for each in report["findings"])


def structure(arguments):
    print("| Preset | Pass | Clear | Highest use | Steel, t/m | Track, t/m | Span | Deflection |")
    for preset in STEEL_PRESETS:
        reports = reports_of(preset, arguments.first)
        passing = sum(report["structure"]["highest_use"] <= 1 for report in reports)
        clear = sum(not has_finding(report, "support_clearance") for report in reports)

        def each(key, a_metre=False, reports=reports):
            return [r["structure"][key] / (r["length_m"] if a_metre else 1) for r in reports]

        steel = each("steel_t", True)
        print(
            f"| `{preset}` | {passing} of {len(reports)} | {clear} of {len(reports)} "
            f"| {max(each('highest_use')):.2f} | {min(steel):.2f} to {max(steel):.2f} "
            f"| {statistics.mean(each('track_t', True)):.2f} "
            f"| {1 / statistics.mean(each('supports', True)):.1f} m "
            f"| {max(each('deflection_mm')):.0f} mm |",
            flush=True,
        )
