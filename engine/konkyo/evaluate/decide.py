"""Take each element down a rule's branches, keeping the number of the one that decided it."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from konkyo.base.words import word_of
from konkyo.evaluate.column import MISSING, OK, OUT_OF_RANGE, Vector, dense, fails, flagged, worst
from konkyo.evaluate.expression import value_of
from konkyo.evaluate.frame import Frame
from konkyo.language.model import Branch, LookupRead, Recompute, Rule
from konkyo.project.dataset import Array, Index

Decision = tuple[Any, Any, Any]  # values, statuses, branch numbers
Recomputer = Callable[[Recompute, Frame], Vector]
# A branch, the elements that go to it, how many they are, and the statuses if it is its condition that stops them.
Share = tuple[Branch, Any, int, Any]

# Gathering a branch's own elements pays only if the frame is large and they are a small part of it.
_LARGE_FRAME, _SMALL_PART = 500, 0.25
_NOTHING = np.float64(np.nan)


def decide(rule: Rule, branch: Branch, frame: Frame, recompute: Recomputer, wanted: Any = None) -> Decision:
    """With `wanted`, a mask, what is given for the other elements means nothing."""
    taken: Any = np.int16(branch.number)
    if branch.formula:
        values, statuses = value_of(branch.formula, frame)
    elif branch.children:
        values, statuses, taken = _choose(rule, branch, frame, recompute, wanted)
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
    return np.False_ if rule.field.kind == "boolean" else _NOTHING


def _choose(rule: Rule, branch: Branch, frame: Frame, recompute: Recomputer, wanted: Any) -> Decision:
    """The first share's results fill the columns, and each later share's are laid over them."""
    values: Any = None
    statuses: Any = None
    taken: Any = None
    size, owned = frame.size, False  # whether `values` is an array made here, and not some column's
    for child, mask, count, doubts in (_exactly_one if branch.exclusive else _first_true)(branch, frame, wanted):
        if doubts is not None:  # an unknown condition is never skipped as if it were false
            part, faults, number = None, doubts, np.int16(~child.number)
        elif child.outcome and not child.limits:
            part, faults, number = None, np.int8(child.outcome.status), np.int16(child.number)
        elif count < size and (rule.recomputes or (size > _LARGE_FRAME and count < size * _SMALL_PART)):
            index, part = mask.nonzero()[0], None
            gathered, faults, number = decide(rule, child, frame.subset(index), recompute)
            faults, number = _spread(faults, index, size), _spread(number, index, size)
            values, owned = values if owned else np.full(size, blank(rule) if values is None else values), True
            values[index] = gathered
        else:
            part, faults, number = decide(rule, child, frame, recompute, None if count == size else mask)
        if part is not None:
            values, owned = (part, False) if values is None else (np.where(mask, part, values), True)
        if taken is None:
            statuses, taken = faults, number
            continue
        if faults is not None:
            statuses = faults * mask if statuses is None else _overlay(mask, faults, statuses)
        elif statuses is not None:
            statuses = statuses * ~mask
        taken = _overlay(mask, number, taken)
    if type(statuses) is np.ndarray and not np.count_nonzero(statuses):
        statuses = None
    return blank(rule) if values is None else values, statuses, branch.last if taken is None else taken


def _overlay(mask: Array, new: Any, old: Any) -> Any:
    """`np.where` for small integers. On a large scattered mask, arithmetic is several times quicker."""
    return old + mask * (new - old) if len(mask) > _LARGE_FRAME else np.where(mask, new, old)


def _spread(values: Any, index: Index, size: int) -> Any:
    if type(values) is not np.ndarray:
        return values
    spread = np.zeros(size, values.dtype)
    spread[index] = values
    return spread


def _first_true(branch: Branch, frame: Frame, undecided: Any) -> Iterator[Share]:
    left = frame.size if undecided is None else int(np.count_nonzero(undecided))
    for child in branch.children:
        values, statuses = value_of(child.when, frame) if child.when else (True, None)
        for mask, doubts in ((values, None),) if statuses is None else ((statuses != OK, statuses), (values, None)):
            if type(mask) is np.ndarray:
                mask = mask if undecided is None else mask & undecided
                count = int(np.count_nonzero(mask))
            else:
                mask, count = undecided, left if mask else 0
            if count:
                yield child, mask, count, doubts
                if not (left := left - count):
                    return
                undecided = ~mask if undecided is None else undecided ^ mask


def _exactly_one(branch: Branch, frame: Frame, wanted: Any) -> Iterator[Share]:
    *children, overlap, gap = branch.children
    vectors = [value_of(child.when, frame) for child in children if child.when]
    matches = sum(np.asarray(values, np.intp) for values, _ in vectors)
    pairs = list(zip(children, vectors, strict=True))
    shares = [(child, statuses != OK, statuses) for child, (_, statuses) in pairs if statuses is not None]
    shares += [
        (overlap, matches > 1, None),
        *((child, values, None) for child, (values, _) in pairs),
        (gap, True, None),
    ]
    undecided = np.ones(frame.size, bool) if wanted is None else wanted
    for child, mask, doubts in shares:
        if count := int(np.count_nonzero(mask := undecided & mask)):
            yield child, mask, count, doubts
            undecided = undecided ^ mask


def _look_up(rule: Rule, read: LookupRead, frame: Frame) -> Vector:
    codes, statuses = value_of(read.text, frame)
    codes = dense(codes if statuses is None else np.where(statuses, -1.0, codes), frame.size)
    if frame.size > _LARGE_FRAME:  # ask once for each text
        slots = codes.astype(np.intp) + 1
        answers = np.bincount(slots).astype(float)
        present = answers.nonzero()[0]
        answers[present] = [_answer(rule, read, slot - 1.0) for slot in present.tolist()]
        values = answers[slots]
    else:
        values = np.array([_answer(rule, read, code) for code in codes.tolist()])
    return values == 1 if rule.field.kind == "boolean" else values, worst(statuses, flagged(np.isnan(values), MISSING))


@lru_cache(maxsize=20_000)
def _answer(rule: Rule, read: LookupRead, code: float) -> float:
    if code < 0 or (answer := (match := read.lookup.find(word_of(code))).get(read.column)) is None:
        return np.nan
    return replace(rule.field, bare=True).read(answer, match.place)
