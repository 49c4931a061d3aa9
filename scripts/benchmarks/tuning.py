"""How well rides can be tuned and mended. Results are read from exported force tables."""
import csv
import json
import math
import shlex
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from pathlib import Path
from statistics import median

from .common import SEATS, cli, passes_audit

SEEDS = 20
HEIGHT_TOLERANCE_M = 0.2
FORCE_TOLERANCE_G = 0.1
FARTHEST_MOVE_M = 15.0


class Ride:
    def __init__(self, path):
        self.path = path
        self.tables = {}

    @cached_property
    def report(self):
        return json.loads(cli("report", self.path, "--json").stdout)

    @property
    def errors(self):
        return [each for each in self.report["findings"] if each["severity"] == "error"]

    def setting(self, key):
        return json.loads(self.path.read_text(encoding="utf-8"))["settings"][key]

    def column(self, name, seat="middle"):
        if seat not in self.tables:
            table = self.path.with_suffix(".forces.csv")
            cli("export", self.path, "--seat", seat, "-o", table)
            with open(table, newline="", encoding="utf-8") as file:
                self.tables[seat] = list(csv.DictReader(file))
        return [row[name] if name == "zone" else float(row[name]) for row in self.tables[seat]]

    @cached_property
    def heartline(self):
        return list(zip(*(self.column(f"{axis}_m") for axis in "xyz")))

    def highest_g(self):
        return max(max(self.column("g_vertical", seat)) for seat in SEATS)

    def crests(self):
        """The rows at the tops of the hills that the train coasts over."""
        heights, zones = self.column("y_m"), self.column("zone")
        return [
            row
            for row in range(50, len(heights) - 50)
            if zones[row] == "coast" and heights[row - 1] < heights[row] == max(heights[row - 50 : row + 50])
        ]

    def tuned(self, name, *options):
        """The tuned ride, or the reason why it was refused."""
        path = self.path.with_name(f"{self.path.stem}-{name}.json")
        result = cli("tune", self.path, *options, "-o", path, check=False)
        return Ride(path) if result.returncode == 0 else result.stderr.strip()


def farthest_move(before, after):
    """The greatest distance from a place on either heartline to the same stretch of the other."""

    def from_nearest(one, other):
        farthest, row = 0.0, 0
        for point in one[::10]:
            near = range(max(row - 20, 0), min(row + 150, len(other)))
            row = min(near, key=lambda each, point=point: math.dist(point, other[each]))
            farthest = max(farthest, math.dist(point, other[row]))
        return farthest

    return max(from_nearest(before.heartline, after.heartline), from_nearest(after.heartline, before.heartline))


# Each change gives the options for `tune`, and how far a tuned ride misses it, in tolerances.


def height_by(metres):
    def change(ride):
        wanted = ride.setting("height_m") + metres
        return ["--set", f"height_m={wanted}"], lambda new: (new.report["height_m"] - wanted) / HEIGHT_TOLERANCE_M

    return change


def lower_highest_g(ride):
    wanted = round(ride.highest_g() - 0.4, 2)
    return ["--set", f"max_g={wanted}"], lambda new: (new.highest_g() - wanted) / FORCE_TOLERANCE_G


def stronger_ejector(ride):
    target = round(ride.setting("ejector.target_g") - 0.3, 2)
    wanted = ride.report["min_g"] - 0.3
    return ["--set", f"ejector.target_g={target}"], lambda new: (new.report["min_g"] - wanted) / FORCE_TOLERANCE_G


def higher_crest(ride):
    """The crest nearest to the middle of the lap."""
    distances = ride.column("distance_m")
    row = min(ride.crests(), key=lambda each: abs(distances[each] - distances[-1] / 2))
    x, y, z = ride.heartline[row]

    def miss(new):
        top = min((new.heartline[each] for each in new.crests()), key=lambda point: math.dist(point, (x, y + 2, z)))
        return (top[1] - y - 2) / HEIGHT_TOLERANCE_M

    return ["--at", distances[row], "--raise", 2], miss


CHANGES = {
    "height +2 m": height_by(2),
    "height -2 m": height_by(-2),
    "highest g 0.4 lower": lower_highest_g,
    "ejector target 0.3 stronger": stronger_ejector,
    "one crest 2 m higher": higher_crest,
}


def for_each_seed(arguments, options, work):
    """What `work` gives for each of the generated rides."""
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:

        def work_on(seed):
            path = Path(folder) / f"{seed}.json"
            cli("generate", *options, "--seed", seed, "-o", path)
            return work(Ride(path))

        return list(pool.map(work_on, range(arguments.first, arguments.first + SEEDS)))


def try_change(ride, change, audit):
    """How far the track moved, and what is wrong with the result, if anything."""
    options, miss_of = change(ride)
    new = ride.tuned("tuned", *options)
    if isinstance(new, str):
        return None, new
    move, miss = farthest_move(ride, new), miss_of(new)
    if abs(miss) > 1:
        return move, f"missed by {miss:.1f} times the tolerance"
    if move > FARTHEST_MOVE_M:
        return move, f"moved {move:.1f} m"
    if new.errors:
        return move, new.errors[0]["message"]
    return move, "failed the audit" if audit and not passes_audit(new.path, shlex.split(audit)) else None


def tune(arguments):
    for preset in ("hyper", "looper"):
        results = for_each_seed(
            arguments,
            ["--preset", preset],
            lambda ride: {name: try_change(ride, change, arguments.audit) for name, change in CHANGES.items()},
        )
        for name in CHANGES:
            moves = [each[name][0] for each in results if each[name][0] is not None]
            faults = {arguments.first + index: each[name][1] for index, each in enumerate(results) if each[name][1]}
            print(f"{preset}, {name}: {SEEDS - len(faults)} of {SEEDS} work;", end=" ")
            print(f"moves of {median(moves):.1f} m (median) to {max(moves):.1f} m")
            for seed, fault in faults.items():
                print(f"  seed {seed}: {fault}")


def weights(arguments):
    kinds = ["ejector", "floater", "positive"]
    for preset in ("hyper", "looper"):
        for kind in kinds:

            def raise_weight(ride, kind=kind):
                new = ride.tuned(kind, "--set", f"weight.{kind}=0.9")
                if isinstance(new, str):
                    return 0.0, 0.0, new
                return new.report[f"{kind}_s"] - ride.report[f"{kind}_s"], farthest_move(ride, new), None

            results = for_each_seed(arguments, ["--preset", preset, "--set", f"weight.{kind}=0.5"], raise_weight)
            gains, moves, refusals = zip(*results)
            print(f"{preset}, weight.{kind} from 0.5 to 0.9: a median of {median(gains):.1f} s more;", end=" ")
            print(f"moves of {median(moves):.1f} m (median) to {max(moves):.1f} m")
            for refusal in filter(None, refusals):
                print(f"  {refusal}")


def fixed(ride):
    """The errors before and after, and how far the track moved."""
    new = ride.tuned("fixed", "--fix")
    return len(ride.errors), len(new.errors), farthest_move(ride, new)


def fix(arguments):
    with tempfile.TemporaryDirectory() as folder:
        for track in map(Path, arguments.track):
            path = Path(folder) / "imported.json"
            cli("import", track, "-o", path)
            print("{}: {} errors before and {} after; moved by {:.1f} m".format(track.name, *fixed(Ride(path))))
    before, after, moves = zip(*for_each_seed(arguments, ["--preset", "hyper", "--method", "sketch"], fixed))
    print(f"sketch hypers: {after.count(0)} of {SEEDS} have no error left, from a median of {median(before):g};", end=" ")
    print(f"moves of {median(moves):.1f} m (median) to {max(moves):.1f} m")
