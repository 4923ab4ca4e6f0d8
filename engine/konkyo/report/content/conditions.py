"""The design conditions: the site, what was set for each standard, and the ground as it was given."""

from collections.abc import Iterator

import numpy as np

from konkyo.evaluate.run import Run
from konkyo.language.model import Rule
from konkyo.project.inputs import Scope, input_scopes
from konkyo.report.content.grids import Strip, record_tables, strips_of, tables_of
from konkyo.report.content.narrator import NOTHING, Narrator
from konkyo.report.content.results import by_borehole
from konkyo.report.model import Block, Head, Heading, Line, Paragraph, Table
from konkyo.trace.links import Origin
from konkyo.trace.rows import Row

# What a row's coordinates already say.
_COORDINATES = {"borehole.name", "stratum.name"}


def conditions_chapter(narrator: Narrator, read: set[str]) -> Iterator[Block]:
    """`read` names the inputs that printed values rest on."""
    say, scopes = narrator.say, input_scopes()
    yield Heading(1, (say("設計条件", "Design conditions"),))
    if tables := list(_given(narrator, scopes["site"])):
        yield Heading(2, (say("敷地", "Site"),))
        yield from tables
    if tables := [table for run in narrator.runs for table in (*_options(narrator, run), *_cases(narrator, run))]:
        yield Heading(2, (say("計算条件", "Settings"),))
        yield from tables
    ground: list[Block] = [
        table
        for scope in scopes.values()
        if scope.name != "site"
        for table in (_given(narrator, scope) if scope.name in _MAIN else _records(narrator, scope, read))
    ]
    yield Heading(2, (say("地盤条件", "Ground"),))
    yield from ground or [Paragraph((say("ボーリングと地層の入力はない。", "No borehole or stratum is given."),))]


_MAIN = ("borehole", "stratum", "layer", "test", "sample")  # printed whole; other scopes only if they were used


def given_columns(narrator: Narrator, scope: Scope) -> list[list[Row]]:
    """The inputs of a scope that have any value."""
    run = narrator.runs[0]
    stored = run.data.tables[scope.name].columns
    names = [name for name in scope.fields if name in stored and not np.isnan(stored[name]).all()]
    return [narrator.rows(Origin(run, f"{scope.name}.{name}")) for name in names]


def _given(narrator: Narrator, scope: Scope) -> Iterator[Table]:
    columns = [rows for rows in given_columns(narrator, scope) if rows[0].quantity not in _COORDINATES]
    caption = narrator.say(f"{scope.label.ja}の入力値", f"Inputs per {scope.label.en}")
    if scope.name in ("site", "borehole", "stratum"):
        yield from tables_of(narrator, _strips(columns), caption * (scope.name != "site"))
        return
    holes = [by_borehole(rows) for rows in columns if rows[0].quantity != "test.depth"]
    for name in holes[0] if holes else ():
        yield from tables_of(narrator, _strips([rows[name] for rows in holes]), f"{caption}　{name}", ["borehole"])


def _strips(columns: list[list[Row]]) -> list[Strip]:
    return [strip for rows in columns for strip in strips_of(rows)]


def _records(narrator: Narrator, scope: Scope, read: set[str]) -> Iterator[Table]:
    columns = [rows for rows in given_columns(narrator, scope) if rows[0].quantity in read]
    return record_tables(narrator, columns, narrator.say(f"{scope.label.ja}の入力値", f"Inputs per {scope.label.en}"))


def _setting(narrator: Narrator, run: Run, rule: Rule, index: int = 0) -> Line:
    values, field = run.settings(rule)[index].values, rule.field
    if len(values) > 1:
        shown = [field.show(field.value(value), narrator.lang, unit=False) for value in values]
        if len(shown) > 8:
            shown = [f"{shown[0]} … {shown[-1]}" + narrator.say(f" の {len(shown)} 点", f", {len(shown)} values")]
        return (", ".join(shown), f" ({field.unit.text})" * bool(field.unit.text))
    return narrator.quantity(narrator.rows(Origin(run, rule.name))[index]) if values else (NOTHING,)


def _options(narrator: Narrator, run: Run) -> Iterator[Table]:
    say, rows = narrator.say, list[list[Line]]()
    for rule in run.standard.with_role("option"):
        setting = run.settings(rule)[0]
        if not setting.values:
            whence = say("未指定", "not set")
        elif setting.default:
            whence = say("既定値: ", "default: ") + narrator.cite(rule.root.source)
        else:
            whence = say("指定値: ", "as set: ") + narrator.file(setting.place)
        rows.append([narrator.title(rule.field), _setting(narrator, run, rule), (whence,)])
    if rows:
        heads = [Head(say("項目", "item")), Head(say("値", "value")), Head(say("出所", "source"))]
        yield Table(heads, rows, narrator.text(run.standard.title))


def _cases(narrator: Narrator, run: Run) -> Iterator[Table]:
    if parameters := run.standard.with_role("parameter"):
        heads = [Head(narrator.say("ケース", "case")), *(narrator.head(r.field)._replace(unit="") for r in parameters)]
        rows: list[list[Line]] = [
            [(narrator.case(case),), *(_setting(narrator, run, rule, index) for rule in parameters)]
            for index, case in enumerate(run.selection.cases)
        ]
        yield Table(heads, rows, narrator.say("検討ケース　", "Load cases: ") + narrator.text(run.standard.title))
