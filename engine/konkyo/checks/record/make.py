"""Put a calculation into a record."""

from collections.abc import Iterator
from typing import Any

from konkyo.base.errors import Place
from konkyo.base.text import Text
from konkyo.base.tree import Map, Seq
from konkyo.base.version import build
from konkyo.checks.record.document import FORMAT, KIND, Record, hash_of, sha256
from konkyo.checks.record.names import Names
from konkyo.evaluate.calculation import Calculation
from konkyo.evaluate.column import dense
from konkyo.evaluate.selection import Selection
from konkyo.language.library import SHIPPED
from konkyo.project.load import Project
from konkyo.trace.lineage import size_of
from konkyo.trace.rows import Results

# Maths libraries differ in the last bits, which this many digits all but never show.
DIGITS = 10


def record_hash(calculation: Calculation | Results) -> str:
    """`sha256:…`, as in the record that `konkyo record` writes for this calculation."""
    results = calculation if isinstance(calculation, Results) else Results(calculation)
    return str(make_record(results)["hash"])


def make_record(results: Results) -> Record:
    project, names = results.calculation.project, Names(results.calculation.project.folder)
    selections = [run.selection for run in results.calculation.runs.values()]
    texts: dict[str, str] = {}
    for selection in selections:
        names.learn(selection.standard)
        texts |= {names.file(name): text.replace("\r\n", "\n") for name, text in selection.standard.files.items()}
    record = {
        "kind": KIND,
        "format": FORMAT,
        "hash": "",
        "engine": build(),
        "project": names.file(project.tree.place.file),
        "standards": [_selected(selection, project, names) for selection in selections],
        "instead": _instead(selections, project, names),
        "inputs": _plain(project.tree),
        "places": {pointer: names.place(place) for pointer, place in _places(project.tree, "")},
        "warnings": [
            {"place": place and names.place(place), "text": names.text(text)._asdict()}
            for place, text in results.calculation.warnings
        ],
        **traced_values(results, names),
        "files": [{"name": name, "sha256": sha256(texts[name]), "text": texts[name]} for name in sorted(texts)],
    }
    return record | {"hash": hash_of(record)}


def traced_values(results: Results, names: Names) -> Record:
    """Every value, and the clauses and remarks that the values refer to by number."""
    clauses: dict[Text, int] = {}
    remarks: dict[tuple[str, Text, Text, str], int] = {}
    values = []
    for origin, rule in results.origins():
        branches = dense(origin.column.taken, size_of(origin)).tolist()
        for row, number in zip(results.column_rows(origin), branches, strict=True):
            value = {
                "standard": row.standard,
                "quantity": row.quantity,
                "at": {axis: coordinate for axis, coordinate in row.at.items() if coordinate is not None},
                "status": row.status.word,
                "value": _rounded(row.value),
                "unit": row.field.unit.text,
                "evidence": row.basis.evidence,
                "rule": names.place(rule.branches[max(number, ~number)].place),
                "clause": clauses.setdefault(row.clause, len(clauses)),
            }
            if row.computed:
                value["computed"] = {"status": row.computed[0].word, "value": _rounded(row.computed[1])}
            inherited = (mark for mark in row.basis.marks if mark.kind != "note")
            if marks := dict.fromkeys(mark[:4] for mark in (*row.notes, *inherited)):
                value["remarks"] = [remarks.setdefault(mark, len(remarks)) for mark in marks]
            values.append(value)
    return {
        "values": values,
        "clauses": [clause._asdict() for clause in clauses],
        "remarks": [
            {"kind": kind, "text": text._asdict(), "clause": clause._asdict(), "supply": supply}
            for kind, text, clause, supply in remarks
        ],
    }


def _selected(selection: Selection, project: Project, names: Names) -> Record:
    standard, choice = selection.standard, selection.choice
    mentioned = {*project.use.values(), *(entry.get("standard") for entry in project.overrides)}
    return {
        "id": standard.id,
        "title": standard.title._asdict(),
        "file": names.file(next(iter(standard.files))),
        "called": choice.id if choice.id in mentioned else standard.id,
        "options": _plain(choice.options),
        "cases": _plain(choice.cases),
    }


def _instead(selections: list[Selection], project: Project, names: Names) -> list[Record]:
    """What was asked for in place of the project's standards, without what the project added to it."""
    asked = [(each.choice.id, each.choice.options, each.choice.cases) for each in selections]
    if asked == [(choice.id, choice.options, choice.cases) for choice in project.standards]:
        return []
    entries, own = [], project.tree.place.file
    for selection in selections:
        file, options, cases = next(iter(selection.standard.files)), selection.choice.options, selection.choice.cases
        entries.append(
            {
                "id": selection.standard.id if file.startswith(SHIPPED) else names.file(file),
                "options": {key: _plain(value) for key, value in options.items() if options.at(key).file != own},
                "cases": _plain(cases) if cases and cases.place.file != own else None,
            }
        )
    return entries


def _rounded(value: object) -> object:
    return float(f"{value:.{DIGITS}g}") if isinstance(value, float) else value


def _plain(tree: Any) -> Any:
    if isinstance(tree, dict):
        return {key: _plain(value) for key, value in tree.items()}
    return [_plain(item) for item in tree] if isinstance(tree, list) else tree


def _places(tree: Map | Seq, pointer: str) -> Iterator[tuple[str, Place]]:
    """Where each row was read, and each value that is not on its row's first line."""
    entries: Any = tree.items() if isinstance(tree, Map) else enumerate(tree)
    if isinstance(tree, Map):
        yield pointer, tree.place
    for key, value in entries:
        if isinstance(value, Map | Seq):
            yield from _places(value, f"{pointer}/{key}")
        elif isinstance(tree, Seq) or tree.at(key)[:2] != tree.place[:2]:
            yield f"{pointer}/{key}", tree.at(key)
