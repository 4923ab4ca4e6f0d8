"""The tables of one or more files, gathered into boreholes."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import PurePath

from konkyo.base.errors import InputError, Place, quote, suggest
from konkyo.base.text import Text
from konkyo.base.tree import Map
from konkyo.base.units import normalise
from konkyo.readers.reading import Warnings, name_key, put_rows
from konkyo.readers.sheets.captions import FACTS
from konkyo.readers.sheets.headers import HOLE, HOLES
from konkyo.readers.sheets.tables import Table
from konkyo.readers.sheets.words import is_hole_name, pattern


def gather(tables: Sequence[Table], warnings: Warnings, *, with_facts: bool = True) -> list[Map]:
    """Boreholes with their rows, and with what their titles state. One that the tables do not name has no `name`."""
    holes = _listed(tables)
    listed, spellings = bool(holes), dict[str, str]()
    lists = [table for table in tables if table.kind != HOLES]
    unnamed = Counter(table.kind for table in lists if HOLE not in table.rows[0])
    titled = {name_key(name) for table in lists if HOLE not in table.rows[0] and (name := _hole_in_title(table))}
    joined: dict[str, str] = {}  # a hole -> what the first of its sheets is called
    rows: dict[tuple[str, str], list[Map]] = {}

    def hole_named(name: str, place: Place) -> str:
        if (key := normalise(name)) not in holes:
            if listed and "" not in holes:
                cause = Text(f"ボーリング {quote(name)} が一覧にありません", f"borehole {quote(name)} is not listed")
                raise InputError(place, cause, suggest(name, holes))
            if (other := spellings.setdefault(name_key(name), name)) != name:
                raise _one_or_two(name, other, place)
            holes[key] = Map(place)
            holes[key].put("name", name, place)
        return key

    def hole_of(table: Table) -> str:
        """The hole of a table whose rows name none. Its sheet's name comes before its title, which may be stale."""
        label, heading, row = table.label, table.heading, table.rows[0]
        if is_hole_name(label) and heading and name_key(heading) != name_key(label):
            text = Text(
                f"表題の孔名 {quote(heading)} ではなく、シート名の {quote(label)} の表として読みました",
                f"the table is read as that of its sheet, {quote(label)}, though its title names {quote(heading)}",
            )
            warnings.append((row.place, text))
        if label and (normalise(label) in holes or unnamed[table.kind] > 1):
            return hole_named(label, row.place)
        name = _hole_in_title(table)
        if name and (normalise(name) in holes or len(titled) > 1 or unnamed[table.kind] > 1):
            return hole_named(name, row.place)
        holes.setdefault(key := next(iter(holes), ""), Map(row.place))
        if len(holes) > 1 or (is_hole_name(key) and titled - {name_key(key)}):
            raise _which_hole(row)
        if (own := _place_in(label)) and (other := joined.setdefault(key, own)) != own:
            text = Text(
                f"{quote(other)} と {quote(own)} の表を同じ孔として読みました。"
                "別の孔なら「ボーリング名」の列を付けてください",
                f"the tables of {quote(other)} and {quote(own)} are read as one hole; if not, add a `borehole` column",
            )
            warnings.append((row.place, text))
        return key

    for table in sorted(lists, key=lambda table: (HOLE not in table.rows[0], unnamed[table.kind] == 1)):
        nameless = [row for row in table.rows if HOLE not in row]
        if 0 < len(nameless) < len(table.rows):
            raise _which_hole(nameless[0])
        keys = (
            [hole_of(table)] * len(nameless)
            if nameless
            else [hole_named(row.pop(HOLE), row.at(HOLE)) for row in table.rows]
        )
        for key, row in zip(keys, table.rows, strict=True):
            rows.setdefault((key, table.kind), []).append(row)
        for name, facts in table.facts.items():
            is_placed = with_facts and (name or len(set(keys)) == 1)
            _adopt(facts, holes.get(normalise(name) or keys[0]) if is_placed else None, warnings)
    for table in tables:
        for facts in table.facts.values() if table.kind == HOLES else ():
            _adopt(facts, None, warnings)
    if "" in holes and len(holes) > 1:
        raise _which_hole(holes[""])
    for (key, kind), found in rows.items():
        put_rows(holes[key], kind, found)
    return list(holes.values())


def named(holes: list[Map]) -> list[Map]:
    """The holes, a nameless one called after its file."""
    for hole in holes:
        hole.setdefault("name", PurePath(hole.place.file).stem)
    return holes


def _hole_in_title(table: Table) -> str:
    return table.label if is_hole_name(table.label) else table.heading


def _place_in(label: str) -> str:
    """What may name a place in a sheet's name: 北側, but not 一覧 or Sheet1."""
    return pattern("title").sub("", re.sub(r"^(sheet|シート)\d*$", "", label, flags=re.I)).strip(" _-()")


def _adopt(facts: Map, hole: Map | None, warnings: Warnings) -> None:
    """Give a hole what a title states of it. Either way, say what became of it."""
    for key, value in facts.items():
        stated, label = quote(value), FACTS[key]
        if hole is None:
            text = Text(
                f"表の外の{label} {stated} は使いません。使うには、ボーリングの {key} に書いてください",
                f"{key} {stated}, outside the table, is not used; to use it, give it as the borehole's {key}",
            )
        elif key not in hole and not (key == "groundwater" and "dry" in hole):
            hole.put(key, value, facts.at(key))
            text = Text(
                f"表の外の {stated} を、この孔の{label}として読みました",
                f"{stated}, above the header or below the table, is read as the hole's {key}",
            )
        elif hole.get(key) == value:
            continue
        else:
            text = Text(
                f"表の外の{label} {stated} は使いません。この孔には {hole.at(key)} の値があります",
                f"{key} {stated}, outside the table, is not used: the hole has its own at {hole.at(key)}",
            )
        warnings.append((facts.at(key), text))


def _listed(tables: Sequence[Table]) -> dict[str, Map]:
    holes: dict[str, Map] = {}
    for row in (row for table in tables if table.kind == HOLES for row in table.rows):
        name = row.pop(HOLE, "")
        if normalise(name) in holes:
            cause = Text(f"ボーリング {quote(name)} が重複しています", f"borehole {quote(name)} is listed twice")
            raise InputError(
                row.at(HOLE), cause, Text("1 孔を 1 行にしてください", "give each hole one row and a name")
            )
        if name:
            row.put("name", name, row.at(HOLE))
        holes[normalise(name)] = row
    return holes


def _one_or_two(name: str, other: str, place: Place) -> InputError:
    one, two = quote(name), quote(other)
    return InputError(
        place,
        Text(f"{one} と {two} が同じ孔か別の孔か決まりません", f"{one} and {two} may be one hole or two"),
        Text(
            "同じ孔なら表記を揃えてください。別の孔なら「ボーリング」のシートに両方を載せます",
            "write them alike if they are one; if they are two, list both in a `boreholes` sheet",
        ),
    )


def _which_hole(row: Map) -> InputError:
    return InputError(
        row.places.get(HOLE) or next(iter(row.places.values()), row.place),
        Text("どのボーリングの行か決まりません", "this row could belong to any of the boreholes"),
        Text("「ボーリング名」の列に名前を書いてください", "name its hole in a `borehole` column"),
    )
