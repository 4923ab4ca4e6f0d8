"""Boreholes from files of any kind: boring XML, deliveries, workbooks and CSV."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from konkyo.base.errors import InputError, Place, quote, suggest
from konkyo.base.files import read_bytes
from konkyo.base.text import Text
from konkyo.base.tree import Map, Seq
from konkyo.base.units import normalise
from konkyo.project.inputs import input_scopes
from konkyo.project.notation import plain_hole
from konkyo.readers.delivery import Source, boring_files, close_archives, is_summary, read_hole
from konkyo.readers.reading import Warnings, name_key, put_rows
from konkyo.readers.sheets.boreholes import gather, named
from konkyo.readers.sheets.headers import HOLES, TableKind
from konkyo.readers.sheets.workbook import SHEET_SUFFIXES, TEXT_SUFFIXES, describe, read_tables
from konkyo.readers.soil_tests import read_summary

DATA_SUFFIXES = (".xml", ".zip", *SHEET_SUFFIXES)


@cache
def table_kinds() -> dict[str, TableKind]:
    """The tables that a sheet can hold: the boreholes, and each list that a borehole has."""
    scopes = input_scopes()
    kinds = {}
    for key, name in {HOLES: "borehole", **scopes["borehole"].lists}.items():
        scope = scopes[name]
        listed = {key: scopes[child] for key, child in scope.lists.items() if scopes[child].shorthand}
        fields = scope.fields | {key: child.fields[child.shorthand] for key, child in listed.items()}
        kinds[key] = TableKind(key, scope.label, fields, frozenset(listed))
    return kinds


def read_holes(
    paths: Sequence[Path],
    warnings: Warnings,
    asked_at: Place | None = None,
    failures: list[InputError] | None = None,
    readings: list[Text] | None = None,
) -> list[Map]:
    """The boreholes in these files, each with its own name.

    With `failures`, a bad log goes there and is skipped. With `readings`, how each column was read goes there.
    """
    for path in paths:
        _check_kind(path, asked_at)
    sheets = [path for path in paths if path.suffix.lower() in SHEET_SUFFIXES and not path.is_dir()]
    xml = [Source(str(path), str(path)) for path in paths if path.suffix.lower() == ".xml" and not path.is_dir()]
    summaries = tuple(filter(is_summary, xml)) if len(paths) > 1 else ()
    holes = []
    try:
        for file in boring_files(path for path in paths if path not in {*sheets, *(Path(s.path) for s in summaries)}):
            try:
                holes.append(
                    read_hole(file._replace(summaries=tuple(dict.fromkeys(file.summaries + summaries))), warnings)
                )
            except InputError as error:
                if failures is None:
                    raise
                failures.append(error)
    finally:
        close_archives()
    used = {sample.place.file for hole in holes for sample in hole.get("samples", ())}
    text = Text("どのボーリングにも対応する試料がありません", "none of these samples belongs to a borehole given")
    warnings += [(Place(summary.name), text) for summary in summaries if summary.name not in used]
    tables = [table for path in sheets for table in read_tables(path, asked_at, [*table_kinds().values()], warnings)]
    holes += [plain_hole(hole, warnings) for hole in named(gather(tables, warnings))]
    if readings is not None:
        readings += (line for table in tables for line in describe(table))
    if not holes and not failures:
        raise InputError(
            asked_at or Place(str(paths[0])),
            Text("ボーリング柱状図がありません", "no boring log is found"),
            Text("BEDnnnn.XML を含むフォルダか zip を指定してください", "give a folder or zip that holds BEDnnnn.XML"),
        )
    _rename_repeats(holes, warnings)
    return holes


def read_list(path: Path, key: str, name: str, asked_at: Place, warnings: Warnings) -> Seq:
    """The layers, tests or samples that a file has for the borehole `name`."""
    _check_kind(path, asked_at)
    if path.suffix.lower() in SHEET_SUFFIXES:
        kinds = [table_kinds()[key]] if path.suffix.lower() in TEXT_SUFFIXES else table_kinds().values()
        tables = [table for table in read_tables(path, asked_at, [*kinds], warnings) if table.kind == key]
        holes = [plain_hole(hole, warnings) for hole in gather(tables, warnings, with_facts=False)]
    elif key == "samples" and is_summary(Source(str(path), str(path))):
        sampled = read_summary(read_bytes(path), str(path))
        holes = [Map(asked_at)]
        chosen = sampled if len(sampled) == 1 else [hole for hole in sampled if name_key(hole.name) == name_key(name)]
        put_rows(holes[0], key, (sample for hole in chosen for sample in hole.samples(warnings)))
    else:
        holes = read_holes([path], warnings, asked_at)
    hole = holes[0] if len(holes) == 1 and "name" not in holes[0] else holes and pick(holes, name, asked_at)
    if not hole or not hole.get(key):
        raise InputError(
            asked_at,
            Text(f"{path} に {quote(name)} の {key} がありません", f"{path} has no {key} for {quote(name)}"),
            Text("ファイル名、シート名、ボーリング名を確認してください", "check the file, sheet and borehole names"),
        )
    rows: Seq = hole[key]
    return rows


def pick(holes: Sequence[Map], name: str, asked_at: Place) -> Map:
    for hole in holes:
        if normalise(hole["name"]) == normalise(name):
            return hole
    cause = Text(f"ファイルにボーリング {quote(name)} がありません", f"the file has no borehole {quote(name)}")
    raise InputError(asked_at, cause, suggest(name, (hole["name"] for hole in holes)))


def _check_kind(path: Path, asked_at: Place | None) -> None:
    try:
        if path.is_dir() or (path.is_file() and path.suffix.lower() in DATA_SUFFIXES):
            return
    except OSError:
        pass
    read_bytes(path, asked_at)  # says why, if it is missing or unreadable
    raise InputError(
        asked_at or Place(str(path)),
        Text(f"{path.name} は読めない種類のファイルです", f"{path.name} is not a kind of file that can be read"),
        Text(
            "XML、xlsx、xls、CSV、zip かフォルダを指定してください",
            "give an XML, xlsx, xls, CSV or zip file, or a folder",
        ),
    )


def _rename_repeats(holes: list[Map], warnings: Warnings) -> None:
    taken, seen = {hole["name"] for hole in holes}, set()
    for hole in holes:
        if (name := hole["name"]) in seen:
            hole["name"] = next(new for n in range(2, len(holes) + 2) if (new := f"{name} ({n})") not in taken)
            taken.add(hole["name"])
            text = Text(
                f"同名の孔があるため {quote(hole['name'])} としました",
                f"another hole has this name, so this one is {quote(hole['name'])}",
            )
            warnings.append((hole.at("name"), text))
        seen.add(name)
