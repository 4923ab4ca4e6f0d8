"""The fixed-point loop. Each row of the loop's scope, in each case, settles, or fails to, on its own."""

from collections.abc import Callable

import numpy as np

from konkyo.evaluate.aggregates import pairs_of
from konkyo.evaluate.column import FAILED, OK, Column, Round, dense, pick
from konkyo.evaluate.decide import Decision, blank
from konkyo.evaluate.expression import value_of
from konkyo.evaluate.frame import Columns, Frame
from konkyo.language.model import Rule
from konkyo.project.dataset import Index


def iterate(
    source: Columns,
    state: Rule,
    start: Column,
    members: list[Rule],
    compute: Callable[[Rule, Frame], Decision],
    publish: Callable[[Rule, Column], None],
) -> Column:
    """The settled column of `state`. `publish` makes a round's column the one that formulas read."""
    assert state.loop
    groups, cases = Frame.whole(source, state.loop.scope, state.by_case), len(source.cases) if state.by_case else 1
    sizes = {rule: source.size(rule.scope) * (cases if rule.by_case else 1) for rule in (state, *members)}
    values = {rule: np.full(size, blank(rule)) for rule, size in sizes.items()}
    statuses = {rule: np.zeros(size, np.int8) for rule, size in sizes.items()}
    values[state][:], statuses[state][:] = start.values, dense(start.statuses, sizes[state])

    def share(rule: Rule) -> None:
        faults = statuses[rule] if np.count_nonzero(statuses[rule]) else None
        publish(rule, Column(rule.scope, rule.by_case, values[rule], faults))

    rounds: list[Round] = []
    unsettled: Index = np.arange(groups.size)
    while len(unsettled) and len(rounds) < state.loop.rounds:
        active = groups.subset(unsettled)
        share(state)
        for rule in members:
            frame, index = _rows_of(rule, active)
            if frame.size:
                result, faults, _ = compute(rule, frame)
                values[rule][index], statuses[rule][index] = result, OK if faults is None else faults
            share(rule)
        frame, index = _rows_of(state, active)
        result, faults = value_of(state.loop.next, frame)
        live = statuses[state][index] == OK
        statuses[state][index] = np.where(live, dense(faults, frame.size), statuses[state][index])
        with np.errstate(all="ignore"):
            before = values[state][index]
            moved = np.abs(result - before) / np.maximum(np.maximum(np.abs(result), np.abs(before)), 1e-300)
        values[state][index] = result
        change = np.where(statuses[state][index] == OK, moved, 0.0)
        if frame is not active:
            change = pairs_of(active, state.scope, active.scope).reduce(np.maximum, change, 0.0)
        watched = {}
        for name in state.loop.watch:
            seen, faults = active.fetch(source.column(name))
            watched[name] = np.where(dense(faults, active.size), np.nan, seen)
        rounds.append(Round(unsettled, change, watched))
        unsettled = unsettled[change > state.loop.tolerance]
    index = _rows_of(state, groups.subset(unsettled))[1]
    statuses[state][index] = np.maximum(pick(statuses[state], index), FAILED)
    faults = statuses[state] if np.count_nonzero(statuses[state]) else None
    return Column(state.scope, state.by_case, values[state], faults, start.taken, rounds=rounds)


def _rows_of(rule: Rule, groups: Frame) -> tuple[Frame, Index]:
    """A rule's elements within these groups, and their positions in its column."""
    frame = groups if rule.scope == groups.scope else pairs_of(groups, rule.scope, groups.scope).frame
    return frame, frame.index_in(Column(rule.scope, rule.by_case, None))
