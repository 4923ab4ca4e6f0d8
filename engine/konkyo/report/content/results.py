"""A topic's values as tables, and what they come to in words."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from konkyo.language.binder import lineage
from konkyo.language.model import Rule, Status
from konkyo.present.summary import named_rows
from konkyo.report.content.grids import strips_of, tables_of
from konkyo.report.content.narrator import Narrator, is_overridden, weakest
from konkyo.report.content.topics import Topic
from konkyo.report.model import Line, Table
from konkyo.trace.rows import Row

_MOST_OF_A_GRID = 16  # the points of a grid, such as the periods, that a table prints besides those named
_MOST_TOLD = 4  # values that a conclusion lists one by one


def is_listed(topic: Topic, rule: Rule) -> bool:
    """Whether a conclusion has few enough values to tabulate among the conclusions."""
    derived = topic.run.standard.derived.get(rule.scope)
    return rule.scope in ("site", "stratum", "borehole") or bool(derived and derived.options)


def result_tables(narrator: Narrator, topic: Topic) -> Iterator[Table]:
    """For each scope in the order of its last rule; a scope within boreholes has a table for each."""
    scopes = topic.run.standard.scopes
    for scope in reversed(dict.fromkeys(rule.scope for rule in reversed(topic.rules))):
        rules = [rule for rule in topic.rules if rule.scope == scope]
        columns = [narrator.rows(topic.origin(rule)) for rule in rules]
        caption = narrator.say(f"{scopes[scope].label.ja}ごとの計算結果", f"Results per {scopes[scope].label.en}")
        caption = narrator.say("敷地の計算結果", "Results for the site") if scope == "site" else caption
        kept, notes = _thinned(narrator, topic, rules[0])
        columns = [[row for row in rows if row.at[scope] in kept] for rows in columns] if kept else columns
        if "borehole" not in lineage(scopes, scope)[1:]:
            yield from tables_of(narrator, [strip for rows in columns for strip in strips_of(rows)], caption)
            continue
        holes = [by_borehole(rows) for rows in columns]
        for name in holes[0]:
            strips = [strip for rows in holes for strip in strips_of(rows[name])]
            for table in tables_of(narrator, strips, f"{caption}　{name}", omit=["borehole"]):
                yield replace(table, notes=[*table.notes, *notes])


def by_borehole(rows: Sequence[Row]) -> dict[str, list[Row]]:
    holes: dict[str, list[Row]] = {}
    for row in rows:
        holes.setdefault(str(row.at["borehole"] or ""), []).append(row)
    return holes


def _thinned(narrator: Narrator, topic: Topic, rule: Rule) -> tuple[set[object], list[str]]:
    derived, rows = topic.run.standard.derived.get(rule.scope), narrator.rows(topic.origin(rule))
    grid = list(dict.fromkeys(row.at[rule.scope] for row in rows)) if derived and derived.options else []
    if len(grid) <= _MOST_OF_A_GRID:
        return set(), []
    named = {row.at[rule.scope] for row in named_rows(narrator.results, topic.run, rule)}
    kept = {*named, *grid[:: -(-len(grid) // _MOST_OF_A_GRID)], grid[-1]}
    note = narrator.say(
        f"{len(grid)} 点のうち {len(kept)} 点を示す。全点は xlsx 形式の計算書にある。",
        f"{len(kept)} of {len(grid)} points are shown. The xlsx report has them all.",
    )
    return set(kept), [note]


def conclusion_tables(narrator: Narrator, topic: Topic) -> Iterator[Table]:
    rules = [rule for rule in topic.ends if is_listed(topic, rule)]
    for scope in reversed(dict.fromkeys(rule.scope for rule in reversed(rules))):
        columns = [named_rows(narrator.results, topic.run, rule) for rule in rules if rule.scope == scope]
        tables = list(tables_of(narrator, [strip for rows in columns for strip in strips_of(rows)], ""))
        levels: dict[str, list[str]] = {}
        for rows in columns:
            if any(not row.status for row in rows):
                levels.setdefault(narrator.level(weakest(rows)), []).append(narrator.text(rows[0].field.label))
        told = [level if len(levels) == 1 else f"{level} ({narrator.listed(names)})" for level, names in levels.items()]
        note = narrator.say("根拠の水準: ", "Evidence: ") + narrator.listed(told)
        yield from tables[:-1]
        yield from (replace(table, notes=[*table.notes, *[note] * bool(told)]) for table in tables[-1:])


def findings_of(narrator: Narrator, topic: Topic, rule: Rule) -> Iterator[Line]:
    """A conclusion in a line, or one for each case: its values if they are few, or else their range or tally."""
    rows = named_rows(narrator.results, topic.run, rule) or narrator.rows(topic.origin(rule))
    rows = [row for row in rows if row.status != Status.NOT_APPLICABLE]
    for group in [rows] if len(rows) <= _MOST_TOLD else [strip.rows for strip in strips_of(rows)]:
        if len(group) <= _MOST_TOLD:
            parts = [_at(narrator, row) for row in group]
        else:
            parts = list(_summarised(narrator, group))
        case = f" ({group[0].at['case']})" if len(group) > _MOST_TOLD and group[0].at.get("case") else ""
        if parts:
            comma = narrator.say("、", "; ")
            yield (*narrator.title(rule.field), f"{case}: ", *[each for part in parts for each in (comma, *part)][1:])


def _at(narrator: Narrator, row: Row, without: str = "") -> Line:
    asides = [narrator.place({axis: at for axis, at in row.at.items() if axis != without})]
    if is_overridden(row):
        asides.append(narrator.say("上書き。計算値は ", "overridden; computed: ") + narrator.computed(row))
    return (*narrator.quantity(row), f" ({narrator.listed(asides)})" if any(asides) else "")


def _summarised(narrator: Narrator, rows: Sequence[Row]) -> Iterator[Line]:
    numbers = {row.value: row for row in reversed(rows) if isinstance(row.value, float)}
    if numbers:
        yield (narrator.say("最小 ", "least "), *_at(narrator, numbers[min(numbers)], "case"))
        yield (narrator.say("最大 ", "greatest "), *_at(narrator, numbers[max(numbers)], "case"))
    tally = Counter(row.show(narrator.lang) for row in rows if not isinstance(row.value, float))
    yield from (
        (narrator.say(f"{word} {count} 箇所", f"{word} at {count} of {len(rows)}"),) for word, count in tally.items()
    )
