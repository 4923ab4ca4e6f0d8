"""Turn the written sites, boreholes and strata into a Dataset, checking each value and the geometry."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise, repeat

import numpy as np

from konkyo.base.errors import InputError, Place, quote
from konkyo.base.numbers import format_number, tidy
from konkyo.base.text import Text
from konkyo.base.tree import Map, located
from konkyo.base.units import normalise
from konkyo.project.dataset import Array, Dataset, Table
from konkyo.project.inputs import input_scopes
from konkyo.project.notation import STANDARD_DRIVE

Values = dict[str, float]

_NO_WATER = {"none", "dry", "なし", "無し", "水位なし", "水位無し"}
_SAME_DEPTH = 1e-9  # m
_WRITTEN_DEPTHS_AGREE = 5e-4  # m


def build_dataset(projects: Sequence[Map]) -> Dataset:
    """One dataset for any number of project trees, each a site of its own."""
    builder = DatasetBuilder()
    for project in projects:
        builder.add_site(project)
    return builder.finish()


class DatasetBuilder:
    def __init__(self) -> None:
        self.scopes = input_scopes()
        self.rows: dict[str, list[tuple[Map, Values, tuple[int, ...]]]] = {name: [] for name in self.scopes}

    def add_site(self, project: Map) -> None:
        """Add a project's rows: all of them, or none if it has a fault."""
        sizes = {name: len(rows) for name, rows in self.rows.items()}
        try:
            self._site(project)
        except InputError:
            for name, size in sizes.items():
                del self.rows[name][size:]
            raise

    def finish(self) -> Dataset:
        tables = {}
        for name, rows in self.rows.items():
            written = [values for _, values, _ in rows]
            tables[name] = Table(
                size=len(rows),
                parents={
                    parent: np.array([links[i] for _, _, links in rows], np.intp)
                    for i, parent in enumerate(self.scopes[name].parents)
                },
                columns={key: _column(written, key) for key in set().union(*written)},
                entries=[entry for entry, _, _ in rows],
            )
        return Dataset(tables)

    def _read(self, scope: str, entry: Map) -> Values:
        fields, values = self.scopes[scope].fields, {}
        for key, written in entry.items():
            if key in fields and written is not None and written != "":
                try:
                    values[key] = _stored(scope, key, written)
                except (InputError, TypeError):  # read again, to say where
                    values[key] = fields[key].read(written, entry.at(key))
        return values

    def _add(self, scope: str, entry: Map, values: Values, *links: int) -> int:
        rows = self.rows[scope]
        row = len(rows)
        rows.append((entry, values, links))
        if scope != "borehole" and self.scopes[scope].lists:
            self._lists(scope, entry, row)
        return row

    def _lists(self, scope: str, entry: Map, row: int, skip: Sequence[str] = ()) -> None:
        for key, child in self.scopes[scope].lists.items():
            if key in entry and key not in skip:
                for item, place in located(entry, key):
                    if not isinstance(item, Map):
                        written, item = item, Map(place)
                        item.put(self.scopes[child].shorthand, written, place)
                    self._add(child, item, self._read(child, item), row)

    def _site(self, project: Map) -> None:
        entry = project.get("site") or Map(project.at("site"))
        site = self._add("site", entry, self._read("site", entry))
        strata: dict[str, int] = {}
        for stratum in project.get("strata") or ():
            _refuse_repeat(stratum, strata)
            if stratum.get("N") and stratum.get("N_values"):
                raise InputError(
                    stratum.at("N"),
                    Text("N と N_values の両方があります", "the stratum has both N and N_values"),
                    Text(
                        "どちらか一方にするか、N_design を overrides で指定してください",
                        "keep one, or override N_design",
                    ),
                )
            strata[stratum["name"].strip()] = self._add("stratum", stratum, self._read("stratum", stratum), site)
        holes: dict[str, int] = {}
        for hole in project.get("boreholes") or ():
            _refuse_repeat(hole, holes)
            holes[hole["name"].strip()] = self._borehole(hole, site, strata)
        if not holes:  # a nameless one, so that results which need no log still have a row
            self._add("borehole", Map(project.at("boreholes")), {}, site)

    def _borehole(self, hole: Map, site: int, strata: dict[str, int]) -> int:
        if normalise(str(hole.get("groundwater") or "")).lower() in _NO_WATER:
            hole = Map(hole.place).updated(hole)
            hole.put("dry", "true", hole.at("groundwater"))
            del hole["groundwater"]
        values = self._read("borehole", hole)
        if values.get("dry") and "groundwater" in values:
            raise InputError(
                hole.at("dry"),
                Text("地下水なしと地下水位の両方があります", "the hole is both dry and has a groundwater depth"),
                Text("どちらか一方にしてください", "keep one of them"),
            )
        row = self._add("borehole", hole, values, site)
        first_layer = len(self.rows["layer"])
        bottoms: list[float] = []
        for layer in hole.get("layers") or ():
            values = _with_extent(layer, self._read("layer", layer), bottoms[-1] if bottoms else 0.0)
            bottoms.append(values["bottom"])
            self._add("layer", layer, values, row, self._stratum(layer, site, strata))

        def layer_at(depth: float) -> int:
            index = bisect_left(bottoms, depth - _SAME_DEPTH)  # a point on a boundary belongs above
            return first_layer + index if index < len(bottoms) else -1

        tests = [(test, _with_depth(test, self._read("test", test))) for test in hole.get("spt") or ()]
        tests.sort(key=lambda test: test[1]["depth"])
        for (upper, above), (lower, below) in pairwise(tests):
            if below["depth"] - above["depth"] < 1e-6:
                depth = format_number(below["depth"])
                raise InputError(
                    lower.place,
                    Text(
                        f"深度 {depth} m の試験が重複しています ({upper.place})",
                        f"a second test at {depth} m ({upper.place})",
                    ),
                    Text("深度を直すか、一方を削除してください", "correct its depth, or remove one"),
                )
        for test, values in tests:
            self._add("test", test, values, row, layer_at(values["depth"]))
        samples = [(sample, _with_bottom(sample, self._read("sample", sample))) for sample in hole.get("samples") or ()]
        for sample, values in sorted(samples, key=lambda sample: sample[1]["top"]):
            self._add("sample", sample, values, row, layer_at((values["top"] + values["bottom"]) / 2))
        logged = [(interval, self._read("ps_interval", interval)) for interval in hole.get("ps_logging") or ()]
        for interval, values in logged:
            _require_thickness(interval, values)
        for interval, values in sorted(logged, key=lambda interval: interval[1]["top"]):
            self._add("ps_interval", interval, values, row)
        self._lists("borehole", hole, row, skip=("layers", "spt", "samples", "ps_logging"))
        return row

    def _stratum(self, layer: Map, site: int, strata: dict[str, int]) -> int:
        """The row of the layer's stratum, which is formed here if the project does not list it."""
        name = (layer.get("stratum") or "").strip()
        if name and name not in strata:
            entry = Map(layer.at("stratum"))
            entry.put("name", name, entry.place)
            strata[name] = self._add("stratum", entry, self._read("stratum", entry), site)
        return strata.get(name, -1)


@lru_cache(maxsize=32_768)
def _stored(scope: str, key: str, written: str) -> float:
    """Logs repeat the same depths, counts and names."""
    return input_scopes()[scope].fields[key].read(written, None)


def _column(rows: list[Values], key: str) -> Array:
    return np.fromiter(map(dict.get, rows, repeat(key), repeat(np.nan)), float, len(rows))


def _refuse_repeat(entry: Map, names: dict[str, int]) -> None:
    name = (entry.get("name") or "").strip()
    if not name:
        raise InputError(
            entry.place, Text("name がありません", "no name is given"), Text("name を追加してください", "add `name: …`")
        )
    if name in names:
        raise InputError(
            entry.at("name"),
            Text(f"名称 {quote(name)} が重複しています", f"the name {quote(name)} is used twice"),
            Text("別の名称にしてください", "give each its own name"),
        )


def _with_extent(layer: Map, values: Values, top: float) -> Values:
    if "top" in values and abs(values["top"] - top) > _WRITTEN_DEPTHS_AGREE:
        raise _misplaced(layer.at("top"), "top", values["top"], top)
    if "bottom" not in values and "thickness" not in values:
        raise InputError(
            layer.place,
            Text("層に bottom も thickness もありません", "the layer has neither bottom nor thickness"),
            Text("下端深度 bottom か層厚 thickness を追加してください", "add one of them"),
        )
    bottom = values["bottom"] if "bottom" in values else tidy(top + values["thickness"])
    if bottom <= top + _SAME_DEPTH:
        raise _misplaced(layer.at("bottom"), "bottom", bottom, top)
    thickness = round(bottom - top, 11)
    if abs(values.get("thickness", thickness) - thickness) > _WRITTEN_DEPTHS_AGREE:
        span = f"{format_number(top)} .. {format_number(bottom)} m"
        raise InputError(
            layer.at("thickness"),
            Text(f"層厚が深度 {span} と合いません", f"the thickness does not match the layer's depths, {span}"),
            Text("bottom と thickness のどちらかにしてください", "give either bottom or thickness"),
        )
    return values | {"top": top, "bottom": bottom, "thickness": thickness}


def _misplaced(place: Place, key: str, depth: float, top: float) -> InputError:
    given, above = f"{key} {format_number(depth)} m", f"{format_number(top)} m"
    fault = (
        Text("隙間があります", "leaves a gap below")
        if depth > top + _SAME_DEPTH
        else Text("重なっています", "overlaps")
    )
    return InputError(
        place,
        Text(
            f"{given}: 上の層 (下端 {above}) との間で{fault.ja}",
            f"{given} {fault.en} the ground above, which ends at {above}",
        ),
        Text(
            "層は地表から順に並べ、bottom は地表からの深度で書いてください (層厚なら thickness)",
            "list layers from the surface down; `bottom` is a depth, `thickness` a thickness",
        ),
    )


def _with_depth(test: Map, values: Values) -> Values:
    counted = "blows" in values or "penetration" in values
    if ("depth" in values) == ("start" in values) or ("N" in values and counted):
        raise InputError(
            test.place,
            Text("試験の深度または N値の書き方が一通りに決まりません", "the test needs one depth and one way to its N"),
            Text(
                "depth と N、または start・blows・penetration を書いてください",
                "give depth and N, or start, blows and penetration",
            ),
        )
    if "start" in values and not counted and "N" not in values:  # a test whose result is not given
        values["depth"] = round(values["start"] + STANDARD_DRIVE / 2, 11)
    elif "start" in values:
        if "penetration" not in values:
            raise InputError(
                test.place,
                Text("start には penetration が必要です", "a test given by its start needs its penetration"),
                Text(
                    "penetration: 30 cm を追加するか、depth と N で書いてください",
                    "add `penetration: 30 cm`, or give depth and N",
                ),
            )
        values["depth"] = round(values["start"] + values["penetration"] / 2, 11)
    return values


def _with_bottom(sample: Map, values: Values) -> Values:
    if "top" not in values or values.setdefault("bottom", values["top"]) < values["top"]:
        raise InputError(
            sample.at("bottom"),
            Text("試料の上端がないか、下端より深くなっています", "the sample's top is absent or below its bottom"),
            Text("top と bottom を地表からの深度で書いてください", "give top and bottom as depths from the surface"),
        )
    return values


def _require_thickness(interval: Map, values: Values) -> None:
    if "top" not in values or values.get("bottom", 0.0) <= values["top"]:
        raise InputError(
            interval.at("bottom"),
            Text("区間には上端と、それより深い下端が必要です", "the interval needs a top, and a bottom below it"),
            Text("top と bottom を地表からの深度で書いてください", "give top and bottom as depths from the surface"),
        )
