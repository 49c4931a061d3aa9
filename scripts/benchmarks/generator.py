"""How valid, steerable and compact the generator's rides are."""
import shlex
import tempfile
from concurrent.futures import ThreadPoolExecutor
from operator import truediv
from pathlib import Path
from statistics import median

from .common import SEATS, cli, column, passes_audit, rides

PRESETS = ["family", "thrill", "looper", "hyper", "launch", "inverted", "wing", "dive", "wooden", "multi-launch"]
ORDERS = {
    "Kumba": ("looper", "loop,dive-loop,zero-g-roll,cobra-roll,block-brake,corkscrew,corkscrew"),
    "Montu": ("inverted", "loop,immelmann,zero-g-roll,batwing,block-brake,loop,turn,corkscrew"),
}
STEERED = {
    "ejector": "ejector_s",
    "floater": "floater_s",
    "positive": "positive_s",
    "lateral": "lateral_s",
    "speed": "mean_coasting_speed_mps",
}


def valid(arguments):
    for preset in PRESETS:
        with tempfile.TemporaryDirectory() as folder:
            rows = rides(preset, arguments.first, arguments.seeds, keep=folder)
            clean = column(rows, "warnings").count(0)
            print(f"{preset}: {len(rows)} of {arguments.seeds} valid, {clean} without a warning")
            for name in ["length_m", "height_m", "inversions", "min_g", "max_g"]:
                print(f"  {name}: {min(column(rows, name)):g} to {max(column(rows, name)):g}")
            for name in ["ejector_s", "floater_s", "positive_s"]:
                print(f"  median {name}: {median(column(rows, name)):g}")
            areas = map(truediv, column(rows, "footprint_m2"), column(rows, "length_m"))
            print(f"  median footprint: {median(areas):.1f} m² a metre")
            if arguments.audit:
                audit = shlex.split(arguments.audit)
                files = sorted(Path(folder).glob("*.json"))[: arguments.audited]
                with ThreadPoolExecutor(2) as pool:
                    passed = sum(pool.map(lambda ride: passes_audit(ride, audit), files))
                print(f"  {passed} of {len(files)} pass the audit in all of {', '.join(SEATS)}")


def steerable(arguments):
    for weight, name in STEERED.items():
        low, high = (
            median(column(rides("hyper", arguments.first, 20, [f"weight.{weight}={value}"]), name))
            for value in (0, 1)
        )
        print(f"weight.{weight} from 0 to 1: median {name} from {low:g} to {high:g}")


def compact(arguments):
    count = arguments.seeds // 2
    for preset, length, width in [("looper", 160, 90), ("hyper", 350, 110)]:
        for relief in (4, 10):
            site = [f"site.length_m={length}", f"site.width_m={width}", f"terrain.relief_m={relief}"]
            fitted = len(rides(preset, arguments.first, count, site))
            print(f"{preset} on {length} x {width} m, {relief} m of relief: {fitted} of {count}")


def orders(arguments):
    for name, (preset, order) in ORDERS.items():
        met = len(rides(preset, arguments.first, 20, ["height_m=46", "length_m=1200", f"elements={order}"]))
        print(f"the order of {name}: {met} of 20")


def regenerate(arguments):
    with tempfile.TemporaryDirectory() as folder:
        rides("hyper", arguments.first, 20, keep=folder)
        files = sorted(Path(folder).glob("*.json"))
        done = 0
        for seed, ride in enumerate(files):
            span = ["--from", 500, "--to", 900, "--seed", seed]
            if cli("regenerate", ride, *span, "-o", ride, check=False).returncode == 0:
                done += not arguments.audit or passes_audit(ride, shlex.split(arguments.audit))
        print(f"regenerating 500 to 900 m of hyper: {done} of {len(files)}")
