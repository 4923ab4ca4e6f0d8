"""Take each element down a rule's branches, keeping the number of the one that decided it."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from konkyo.base.words import word_of
from konkyo.evaluate.column import MISSING, OK, OUT_OF_RANGE, Vector, dense, fails, flagged, holds, pick, worst
from konkyo.evaluate.expression import value_of
from konkyo.evaluate.frame import Frame
from konkyo.language.model import Branch, LookupRead, Recompute, Rule

Decision = tuple[Any, Any, Any]  # values, statuses, branch numbers
Recomputer = Callable[[Recompute, Frame], Vector]


def decide(rule: Rule, branch: Branch, frame: Frame, recompute: Recomputer) -> Decision:
    taken: Any = branch.number
    if branch.formula:
        values, statuses = value_of(branch.formula, frame)
    elif branch.children:
        values, statuses, taken = _choose(rule, branch, frame, recompute)
    elif branch.outcome:
        values, statuses = blank(rule), np.int8(branch.outcome.status)
    elif branch.lookup:
        values, statuses = _look_up(rule, branch.lookup, frame)
    else:
        assert branch.recompute
        values, statuses = recompute(branch.recompute, frame)
    for limit in branch.limits:
        if limit.otherwise == "refuse":
            verdict = value_of(limit.require, frame.with_variable("result", (values, statuses)))
            statuses = worst(worst(statuses, verdict[1]), flagged(fails(verdict), OUT_OF_RANGE))
    return values, statuses, taken


def blank(rule: Rule) -> Any:
    """What stands in a column where there is no value."""
    return np.False_ if rule.field.kind == "boolean" else np.nan


def _choose(rule: Rule, branch: Branch, frame: Frame, recompute: Recomputer) -> Decision:
    values: Any = None
    statuses: Any = None
    taken: Any = None
    for child, mask, doubts in (_exactly_one if branch.exclusive else _first_true)(branch, frame):
        count = np.count_nonzero(mask) if type(mask) is np.ndarray else frame.size * bool(mask)
        if not count:
            continue
        index = None if count == frame.size else mask.nonzero()[0]
        if doubts is not None:  # an unknown condition is never skipped as if it were false
            part = blank(rule), doubts if index is None else pick(doubts, index), ~child.number
        else:
            part = decide(rule, child, frame if index is None else frame.subset(index), recompute)
        if index is None:
            return part
        if values is None:
            values, taken = np.full(frame.size, blank(rule)), np.empty(frame.size, np.int32)
        if part[1] is not None:
            statuses = np.zeros(frame.size, np.int8) if statuses is None else statuses
            statuses[index] = part[1]
        values[index], taken[index] = part[0], part[2]
    return values, statuses, taken


def _first_true(branch: Branch, frame: Frame) -> Iterator[tuple[Branch, Any, Any]]:
    """Each child with the elements that take it, or with those for which its condition is unknown."""
    undecided: Any = None  # all of them
    for child in branch.children:
        if child.when is None:
            yield child, True if undecided is None else undecided, None
            return
        vector = value_of(child.when, frame)
        chosen, passed = holds(vector), fails(vector)
        if type(passed) is not np.ndarray and passed:
            continue
        if vector[1] is not None:
            yield child, vector[1] != OK if undecided is None else undecided & (vector[1] != OK), vector[1]
        yield child, chosen if undecided is None else undecided & chosen, None
        undecided = passed if undecided is None else undecided & passed
        if not np.count_nonzero(undecided):
            return


def _exactly_one(branch: Branch, frame: Frame) -> Iterator[tuple[Branch, Any, Any]]:
    *children, overlap, gap = branch.children
    vectors = [value_of(child.when, frame) for child in children if child.when]
    known = np.ones(frame.size, bool)
    for child, (_, statuses) in zip(children, vectors, strict=True):
        if statuses is not None:
            yield child, known & (statuses != OK), statuses
            known = known & (statuses == OK)
    matches = sum(np.asarray(values, np.intp) for values, _ in vectors)
    for child, (values, _) in zip(children, vectors, strict=True):
        yield child, known & values & (matches == 1), None
    yield overlap, known & (matches > 1), None
    yield gap, known & (matches == 0), None


def _look_up(rule: Rule, read: LookupRead, frame: Frame) -> Vector:
    codes, statuses = value_of(read.text, frame)
    codes = codes if statuses is None else np.where(statuses, -1.0, codes)
    texts, positions = np.unique(dense(codes, frame.size), return_inverse=True)
    field, answers = replace(rule.field, bare=True), np.full(len(texts), np.nan)
    for index, code in enumerate(texts.tolist()):
        if code >= 0 and read.column in (match := read.lookup.find(word_of(code))).columns:
            answers[index] = field.read(match.columns[read.column], match.place)
    values = answers[positions]
    return values == 1 if field.kind == "boolean" else values, worst(statuses, flagged(np.isnan(values), MISSING))
