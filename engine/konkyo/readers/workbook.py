"""The tables of workbooks and CSV files, gathered into boreholes."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path, PurePath

from konkyo.base.errors import InputError, Place, quote, suggest
from konkyo.base.files import read_bytes
from konkyo.base.text import Text
from konkyo.base.tree import Map
from konkyo.base.units import normalise
from konkyo.readers.headers import HOLE, HOLES, TableKind
from konkyo.readers.reading import Warnings, put_rows
from konkyo.readers.sheet import Sheet, read_csv
from konkyo.readers.tables import Table, read_table
from konkyo.readers.xlsx_file import read_xlsx

SHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt")


def read_sheets(path: Path, asked_at: Place | None, warnings: Warnings) -> list[Sheet]:
    """The sheets of an xlsx or CSV file. Its content tells which it is."""
    data = read_bytes(path, asked_at)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return read_xlsx(data, str(path), warnings)
    return [read_csv(data, str(path))]


def read_tables(path: Path, asked_at: Place | None, kinds: Sequence[TableKind], warnings: Warnings) -> list[Table]:
    """The file's tables of these kinds. It is an error if none has a row."""
    tables, unread = [], []
    for sheet in read_sheets(path, asked_at, warnings):
        if table := read_table(sheet, kinds, warnings):
            tables.append(table)
        elif any(map(any, sheet.rows)):
            unread.append(Place(sheet.file, None, sheet.title))
    if not tables:
        raise InputError(
            Place(str(path)),
            Text("見出し行が見つかりません", "no header row is found"),
            Text(
                "「下端深度 (m)」「土質名」や「深度 (m)」「N値」のように、深度ともう 1 列の見出しを付けてください",
                "head a depth column and at least one more, like `bottom (m)`, `soil` or `depth (m)`, `N`",
            ),
        )
    if not any(table.rows for table in tables):
        cause = Text("見出しの下にデータがありません", "there are no rows under the headers")
        raise InputError(Place(str(path)), cause, Text("値を入力してください", "fill it in"))
    text = Text("見出し行が見つからないため、このシートは読みません", "this sheet has no known header and is not read")
    warnings += [(place, text) for place in unread]
    return [table for table in tables if table.rows]


def gather(tables: Sequence[Table]) -> list[Map]:
    """Boreholes with their rows. One that the tables do not name has no `name`."""
    holes = _listed(tables)
    listed = bool(holes)
    lists = [table for table in tables if table.kind != HOLES]
    unnamed = Counter(table.kind for table in lists if HOLE not in table.rows[0])
    rows: dict[tuple[str, str], list[Map]] = {}

    def hole_named(name: str, place: Place) -> str:
        if (key := normalise(name)) not in holes:
            if listed and "" not in holes:
                cause = Text(f"ボーリング {quote(name)} が一覧にありません", f"borehole {quote(name)} is not listed")
                raise InputError(place, cause, suggest(name, holes))
            holes[key] = Map(place)
            holes[key].put("name", name, place)
        return key

    for table in sorted(lists, key=lambda table: (HOLE not in table.rows[0], unnamed[table.kind] == 1)):
        for row in table.rows:
            if HOLE in row:
                key = hole_named(row.pop(HOLE), row.at(HOLE))
            elif table.label and (unnamed[table.kind] > 1 or table.label in holes):
                key = hole_named(table.label, row.place)
            else:
                key = next(iter(holes), "")
                holes.setdefault(key, Map(row.place))
                if len(holes) > 1:
                    raise _which_hole(row.place)
            rows.setdefault((key, table.kind), []).append(row)
    if "" in holes and len(holes) > 1:
        raise _which_hole(holes[""].place)
    for (key, kind), found in rows.items():
        put_rows(holes[key], kind, found)
    return list(holes.values())


def named(holes: list[Map]) -> list[Map]:
    """The holes, a nameless one called after its file."""
    for hole in holes:
        hole.setdefault("name", PurePath(hole.place.file).stem)
    return holes


def _listed(tables: Sequence[Table]) -> dict[str, Map]:
    holes: dict[str, Map] = {}
    for row in (row for table in tables if table.kind == HOLES for row in table.rows):
        name = row.pop(HOLE, "")
        if normalise(name) in holes:
            cause = Text(f"ボーリング {quote(name)} が重複しています", f"borehole {quote(name)} is listed twice")
            raise InputError(row.place, cause, Text("1 孔を 1 行にしてください", "give each hole one row and a name"))
        if name:
            row.put("name", name, row.at(HOLE))
        holes[normalise(name)] = row
    return holes


def _which_hole(place: Place) -> InputError:
    return InputError(
        place,
        Text("どのボーリングの行か決まりません", "this row could belong to any of the boreholes"),
        Text("「ボーリング名」の列に名前を書いてください", "name its hole in a `borehole` column"),
    )
