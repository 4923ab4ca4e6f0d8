"""The derivation of a value, one step at a time, built only when it is asked for."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from konkyo.base.errors import Place
from konkyo.base.text import Text
from konkyo.base.words import word_of
from konkyo.evaluate.column import OK, Column, Vector, dense, pick
from konkyo.evaluate.expression import evaluate
from konkyo.evaluate.frame import Frame
from konkyo.language import nodes as n
from konkyo.language.model import Branch, Cells, Limit, Rule, Source, Status
from konkyo.lookups.match import Match
from konkyo.trace.links import Reach, links_of
from konkyo.trace.marks import Mark, verdict_of
from konkyo.trace.rows import Key, Results, Row
from konkyo.trace.substitute import literal, substitute


class Check(NamedTuple):
    """A condition, and how it came out: true, false, or None if it could not be told."""

    condition: n.Node
    substituted: n.Node
    verdict: bool | None


class RoundSeen(NamedTuple):
    change: float
    watched: dict[str, float]  # in each rule's own unit


@dataclass
class Step:
    row: Row
    role: str  # rule, input, option, parameter or need
    place: Place | None = None  # of the branch taken, or of the input or setting
    written: str | None = None  # an input as the user wrote it
    derived: Text | None = None  # how an input that was not written follows from others
    default: bool = False
    source: Source | None = None
    labels: list[Text] = field(default_factory=list)  # of the branches taken
    checks: list[Check] = field(default_factory=list)  # why this branch
    cells: Cells | None = None
    formula: n.Node | None = None
    workings: list[n.Node] = field(default_factory=list)  # with the numbers in; then just before any rounding
    limits: list[tuple[Limit, Check]] = field(default_factory=list)
    match: Match | None = None
    rounds: list[RoundSeen] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)  # raised at this step
    uses: list[Key] = field(default_factory=list)


def derivation(results: Results, keys: Sequence[Key], levels: int | None = None) -> list[Step]:
    """The steps behind these values, nearest first, each once. `levels` limits how far back to go."""
    steps: dict[Key, Step] = {}
    level, depth = list(keys), 0
    while level and (levels is None or depth <= levels):
        fresh = [steps.setdefault(key, step_of(results, key)) for key in dict.fromkeys(level) if key not in steps]
        level, depth = [used for step in fresh for used in step.uses], depth + 1
    return list(steps.values())


def step_of(results: Results, key: Key) -> Step:
    (origin, element), row = key, results.row(key)
    run, rule = origin.run, origin.rule
    if rule is None:
        scope, _, name = origin.name.partition(".")
        place, written = run.data.tables[scope].origin(element, name)
        derived = run.standard.scopes[scope].derived.get(name) if written is None and not row.status else None
        return Step(row, "input", place, written, derived)
    step = Step(row, rule.role, rule.root.place, source=rule.root.source)
    step.marks = [
        raised.mark
        for raised in results.lineage.raised(origin)
        if raised.mark.kind != "evidence" and raised.mark in row.basis.marks and element in raised.elements
    ]
    if rule.role in ("option", "parameter"):
        _, step.place, step.default = run.settings(rule)[element]
        return step
    links = links_of(run, rule, np.array([element]))
    used = {
        Key(link.origin, source): blamed
        for link in links
        for source, blamed in zip(link.sources.tolist(), link.blamed.tolist(), strict=True)
        if source >= 0 and (link.origin, source) != key
    }
    # What does not apply is explained by the operand that does not, and needs none of the others.
    idle = row.status == Status.NOT_APPLICABLE
    step.uses = [
        each for each, blamed in used.items() if not (idle and blamed and results.row(each).status != row.status)
    ]
    if rule.role == "rule":
        _Narrator(step, rule, key).tell()
    return step


class _Narrator:
    """Fills in the step of a rule. An overridden value is told as it was computed."""

    def __init__(self, step: Step, rule: Rule, key: Key) -> None:
        self.step, self.rule, self.run, self.element = step, rule, key.origin.run, key.element
        self.column = key.origin.column
        self.frame = self.run.frame(rule.scope, rule.by_case).subset(np.array([key.element]))

    def tell(self) -> None:
        step, taken = self.step, int(pick(self.column.taken, self.element))
        path = self.rule.path(~taken if taken < 0 else taken)
        for parent, child in zip(path, path[1:], strict=False):  # noqa: RUF007
            step.checks += self.reasons(parent, child)
        entered = path[:-1] if taken < 0 else path
        step.labels = [branch.label for branch in entered if branch.label]
        leaf = entered[-1]
        step.place, step.source, step.cells = leaf.place, leaf.source, leaf.cells
        self.work(leaf)
        reach = Reach(self.frame, np.array([self.element]), np.array([False]))
        computed = self.column.before or self.column
        result = pick(computed.values, self.element), pick(computed.statuses, self.element)
        for limit in (limit for branch in entered for limit in branch.limits):
            shown = (result[0], None) if result[1] == Status.OUT_OF_RANGE and np.isfinite(result[0]) else result
            check = self.check(
                limit.require, self.frame.with_variable("result", shown), verdict_of(limit, reach, self.column)
            )
            step.limits.append((limit, check))

    def reasons(self, parent: Branch, taken: Branch) -> list[Check]:
        """Each condition passed over before the branch taken; in a table or one_of, the one that held."""
        alone = taken.when and (parent.exclusive or taken.cells)
        tested = [taken] if alone else [child for child in parent.children if child.number <= taken.number]
        checks = []
        for child in tested:
            if condition := child.when:
                guard = child.implicit and isinstance(condition, n.Unary)
                checks.append(self.check(next(condition.children()) if guard else condition, self.frame))
        return checks

    def check(self, condition: n.Node, frame: Frame, vector: Vector | None = None) -> Check:
        values, statuses = (dense(part, 1)[0] for part in vector or evaluate(condition, frame))
        return Check(condition, self.fill(condition, frame), bool(values) if statuses == OK else None)

    def fill(self, node: n.Node, frame: Frame) -> n.Node:
        return substitute(node, frame, self.run.standard, self.rule.field)

    def work(self, leaf: Branch) -> None:
        step, loop = self.step, self.rule.loop
        if leaf.lookup:
            code, status = (dense(part, 1)[0] for part in evaluate(leaf.lookup.text, self.frame))
            step.match = None if status else leaf.lookup.lookup.find(word_of(code))
        if leaf.recompute:
            change = n.Compare(("==",), (n.Ref(leaf.recompute.changed), leaf.recompute.to))
            step.formula = n.Call("recompute", (n.Ref(leaf.recompute.rule), change))
            filled = replace(change, terms=(change.terms[0], self.fill(leaf.recompute.to, self.frame)))
            step.workings = [n.Call("recompute", (n.Ref(leaf.recompute.rule), filled))]
        if not leaf.formula:
            return
        formula = step.formula = loop.next if loop else leaf.formula
        step.workings = [self.fill(formula, self.frame)]
        if isinstance(formula, n.Call) and formula.function in ("round", "truncate", "ceil"):
            unrounded = literal(evaluate(formula.arguments[0], self.frame), self.rule.field)
            step.workings.append(n.Call(formula.function, (unrounded, self.fill(formula.arguments[1], self.frame))))
        group = self.frame.index_in(Column("borehole", self.rule.by_case, None))[0] if loop else -1
        for each in self.column.rounds:
            for index in np.flatnonzero(each.groups == group):
                rules = self.run.standard.rules
                watched = {
                    name: float(seen[index]) / rules[name].field.unit.factor for name, seen in each.watched.items()
                }
                step.rounds.append(RoundSeen(float(each.change[index]), watched))
