"""Write standards/data/municipality-extents.csv.

    python scripts/make_extents.py ../shared/data/municipalities-2021.topojson

Each municipality gets the box round its outline, widened to the next hundredth of a degree.
"""

import csv
import json
import math
import sys
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from typing import Any

DATA = Path(__file__).parents[1] / "standards" / "data"
HEADER = """\
# The box round each municipality, in degrees on the world datum. Written by scripts/make_extents.py.
# Derived from 国土数値情報 (行政区域, 2021), 国土交通省, as simplified by github.com/smartnews-smri/japan-topography.
# The simplified outlines leave out small islands.
level,code,county,name,south,north,west,east
"""


def arc_numbers(arcs: Any) -> Iterator[int]:
    for arc in arcs:
        yield from arc_numbers(arc) if isinstance(arc, list) else [max(arc, ~arc)]


def outlines(topology: dict[str, Any]) -> dict[tuple[str, str], list[tuple[float, float]]]:
    """The points of each municipality, by its code, or for a city of wards by its prefecture and name."""
    (x_scale, y_scale), (x_shift, y_shift) = topology["transform"]["scale"], topology["transform"]["translate"]
    points = defaultdict(list)
    for shape in next(iter(topology["objects"].values()))["geometries"]:
        code, city = shape["properties"]["N03_007"], shape["properties"]["N03_003"] or ""
        for number in arc_numbers(shape.get("arcs", ()) if code else ()):
            xs, ys = (accumulate(steps) for steps in zip(*topology["arcs"][number], strict=True))
            arc = [(y * y_scale + y_shift, x * x_scale + x_shift) for x, y in zip(xs, ys, strict=True)]
            points[(code[:2], city) if city.endswith("市") else (code, "")] += arc
    return points


def rows(points: dict[tuple[str, str], list[tuple[float, float]]]) -> Iterator[list[str]]:
    lines = (DATA / "municipalities.csv").read_text(encoding="utf-8").splitlines()
    for level, code, _, name, _ in csv.reader(line for line in lines if not line.startswith("#")):
        if level == "prefecture":
            yield [level, code, "", name, "", "", "", ""]
        elif level == "city" and (outline := points.get((code, "")) or points.get((code[:2], name))):
            latitudes, longitudes = zip(*outline, strict=True)
            ends = ((math.floor(min(each) * 100), math.ceil(max(each) * 100)) for each in (latitudes, longitudes))
            yield [level, code, "", name, *(f"{end / 100:.2f}" for pair in ends for end in pair)]


def main(source: str) -> None:
    points = outlines(json.loads(Path(source).read_text(encoding="utf-8")))
    body = "".join(",".join(row) + "\n" for row in rows(points))
    (DATA / "municipality-extents.csv").write_text(HEADER + body, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
