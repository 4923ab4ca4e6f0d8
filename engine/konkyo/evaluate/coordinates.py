"""How a row of results is addressed: borehole, stratum, layer, depth, case and so on."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from konkyo.base.errors import InputError, Place, quote, suggest
from konkyo.base.numbers import format_number, tidy
from konkyo.base.text import Lang, Text
from konkyo.base.units import normalise, parse_quantity
from konkyo.base.words import word_of
from konkyo.evaluate.column import GLOBAL
from konkyo.evaluate.run import Run
from konkyo.project.dataset import Array

Coordinate = str | int | float | None

_NAMED = ("borehole", "stratum")
_FORMS = {
    "layer": Text("第{}層", "layer {}"),
    "depth": Text("深度 {} m", "depth {} m"),
    "period": Text("周期 {} s", "period {} s"),
    "sample": Text("試料 {}", "sample {}"),
    "slice": Text("分割 {}", "slice {}"),
    "item": Text("{}番目", "item {}"),
}


def coordinates(run: Run, scope: str, by_case: bool = False) -> dict[str, list[Coordinate]]:
    """For each coordinate that applies, its value at every element of a column."""
    if (scope, by_case) not in run.axes:
        axes = _row_coordinates(run, scope)
        if by_case:
            cases: list[Coordinate] = [case or None for case in run.cases for _ in range(run.size(scope))]
            axes = {axis: values * len(run.cases) for axis, values in axes.items()} | {"case": cases}
        run.axes[scope, by_case] = axes
    found: dict[str, list[Coordinate]] = run.axes[scope, by_case]
    return found


def _row_coordinates(run: Run, scope: str) -> dict[str, list[Coordinate]]:
    if scope in (GLOBAL, "site"):
        return {}
    size, table = run.size(scope), run.data.tables[scope]
    owner, owners = next(iter(table.parents.items()))
    rows = owners.tolist()
    axes = {axis: [values[row] for row in rows] for axis, values in _row_coordinates(run, owner).items()}

    def column(name: str) -> list[float]:
        values: list[float] = table.columns.get(name, np.full(size, np.nan)).tolist()
        return values

    own: list[Any] = (run.data.positions(scope) + 1).tolist()
    if scope in _NAMED:
        return {scope: [word_of(code) if code == code else None for code in column("name")]}
    if scope == "test":
        return axes | {"depth": [tidy(depth) for depth in column("depth")]}
    if "value" in table.columns:
        own = [run.standard.scopes[scope].fields["value"].value(value) for value in column("value")]
    named_axis = scope in ("layer", "sample") or scope in run.standard.derived
    return axes | {scope if named_axis else "item": own}


def matching(run: Run, scope: str, by_case: bool, wanted: Mapping[str, Any], place: Place | None = None) -> Array:
    """Which elements lie at the wanted coordinates. A coordinate that matches nothing is an error."""
    axes = coordinates(run, scope, by_case)
    mask = np.ones(run.frame(scope, by_case).size if scope else len(run.cases) if by_case else 1, bool)
    for axis, values in axes.items():
        if wanted.get(axis) is None:
            continue
        if (scope, by_case, axis) not in run.axes:
            numbers = {value: number for number, value in enumerate(dict.fromkeys(values))}
            run.axes[scope, by_case, axis] = numbers, np.array([numbers[value] for value in values], np.intp)
        written, (distinct, numbered) = str(wanted[axis]), run.axes[scope, by_case, axis]
        if axis in (*_NAMED, "case"):
            found = np.array([value == written.strip() for value in distinct], bool)
            if not found.any():
                found = np.array([normalise(str(value)) == normalise(written) for value in distinct], bool)
        else:
            found = np.abs(np.array(list(distinct), float) - _number(run, axis, written, place)) < 1e-6
        found = found[numbered]
        if not (mask & found).any():
            known = [str(values[index]) for index in np.flatnonzero(mask).tolist() if values[index] is not None]
            cause = Text(f"{axis} {quote(written)} はありません", f"there is no {axis} {quote(written)}")
            raise InputError(place, cause, suggest(written, known))
        mask &= found
    return mask


def _number(run: Run, axis: str, written: str, place: Place | None) -> float:
    scope, name = ("test", "depth") if axis == "depth" else (axis, "value")
    field = run.standard.scopes[scope].fields.get(name) if scope in run.standard.scopes else None
    if field is None:
        return parse_quantity(written, place)[0]
    return replace(field, bare=True, range=None).read(written, place) / field.unit.factor


def describe_place(at: Mapping[str, Coordinate], lang: Lang) -> str:
    """Coordinates in words: `Bor.1, depth 6.3 m, L1`."""
    parts = []
    for axis, value in at.items():
        if value is not None:
            shown = format_number(value, digits=8) if isinstance(value, float) else str(value)
            plain = "{}" if axis in (*_NAMED, "case") else f"{axis} {{}}"
            parts.append(_FORMS.get(axis, Text.of(plain)).get(lang).format(shown))
    return ", ".join(parts)
