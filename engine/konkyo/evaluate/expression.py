"""Evaluate an expression tree on a frame."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from konkyo.base.numbers import NOISE, round_to
from konkyo.base.words import code_of
from konkyo.evaluate import numerics
from konkyo.evaluate.aggregates import Pairs, pairs_of, reduce_aggregate
from konkyo.evaluate.column import (
    NOT_APPLICABLE,
    OK,
    OUT_OF_RANGE,
    Vector,
    dense,
    fails,
    finite,
    flagged,
    holds,
    pick,
    worst,
)
from konkyo.evaluate.frame import Frame
from konkyo.language import nodes as n
from konkyo.project.dataset import Array, Index

_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.true_divide, "^": np.power}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": np.sqrt,
    "ln": np.log,
    "log10": np.log10,
    "exp": np.exp,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "round": round_to,
    "truncate": lambda value, step: round_to(value, step, "down"),
    "ceil": lambda value, step: round_to(value, step, "up"),
}


def strict_arithmetic() -> np.errstate:
    """The state `value_of` runs in: faults raise, so that sound columns need no checking."""
    return np.errstate(all="raise", under="ignore")


def evaluate(node: n.Node, frame: Frame) -> Vector:
    with strict_arithmetic():
        return value_of(node, frame)


def value_of(node: n.Node, frame: Frame) -> Vector:
    return _EVALUATORS[type(node)](node, frame)


def _apply(function: Callable[..., Any], statuses: Any, *operands: Any) -> Vector:
    try:
        return function(*operands), statuses
    except FloatingPointError:
        with np.errstate(all="ignore"):
            return finite(function(*operands), statuses)


def _binary(node: n.Binary, frame: Frame) -> Vector:
    (left, first), (right, second) = value_of(node.left, frame), value_of(node.right, frame)
    return _apply(_ARITHMETIC[node.operator], first if second is None else worst(first, second), left, right)


def _unary(node: n.Unary, frame: Frame) -> Vector:
    values, statuses = value_of(node.operand, frame)
    return -values if node.operator == "-" else np.logical_not(values), statuses


def _compare(node: n.Compare, frame: Frame) -> Vector:
    """Numbers that differ only by float noise are equal, so that a sum cannot slip past a limit."""
    left, statuses = value_of(node.terms[0], frame)
    result = None
    for operator, term in zip(node.operators, node.terms[1:], strict=True):
        right, more = value_of(term, frame)
        if type(right) is np.ndarray and type(left) is not np.ndarray:
            step = _test(right, operator.translate(_MIRROR), left)
        else:
            step = _test(left, operator, right)
        left, statuses, result = right, worst(statuses, more), step if result is None else result & step
    return result, statuses


_MIRROR = str.maketrans("<>", "><")


def _test(left: Any, operator: str, right: Any) -> Any:
    with_noise = NOISE * (abs(right) + 0.01)
    if operator in ("<", ">="):
        return (np.less if operator == "<" else np.greater_equal)(left, right - with_noise)
    if operator in ("<=", ">"):
        return (np.less_equal if operator == "<=" else np.greater)(left, right + with_noise)
    same = np.greater_equal(left, right - with_noise) & np.less_equal(left, right + with_noise)
    return same if operator == "==" else ~same


def _member(node: n.Member, frame: Frame) -> Vector:
    values, statuses = value_of(node.subject, frame)
    found = np.equal(values, code_of(node.words[0]))
    for word in node.words[1:]:
        found = found | (values == code_of(word))
    return ~found if node.negated else found, statuses


def _logic(node: n.Logic, frame: Frame) -> Vector:
    """One side that is known to settle the question is enough, whatever is unknown about the others."""
    settles = holds if node.operator == "or" else fails
    settled: Any = None
    statuses: Any = None
    for term in node.terms:
        vector = value_of(term, frame)
        settled = settles(vector) if settled is None else settled | settles(vector)
        statuses = worst(statuses, vector[1])
        if type(settled) is not np.ndarray and settled:
            return np.bool_(node.operator == "or"), None
    unsettled = np.logical_not(settled)
    if statuses is not None:
        statuses = statuses * unsettled
    return settled if node.operator == "or" else unsettled, statuses if np.count_nonzero(statuses) else None


def _call(node: n.Call, frame: Frame) -> Vector:
    function = node.function
    if function in _FUNCTIONS:
        values, statuses = zip(*(value_of(argument, frame) for argument in node.arguments), strict=True)
        return _apply(_FUNCTIONS[function], reduce(worst, statuses), *values)
    if function in ("known", "applies"):
        found = value_of(node.arguments[0], frame)[1]
        return np.True_ if found is None else found == OK if function == "known" else found != NOT_APPLICABLE, None
    if function == "first_mode":
        return _first_mode(node, frame)
    shifted, absent = shifted_frame(function, frame)
    result, faults = value_of(node.arguments[0], shifted)
    return result, worst(faults, absent)


def shifted_frame(function: str, frame: Frame) -> tuple[Frame, Any]:
    """The frame for own(), previous() or next(), and `not applicable` where there is no such row."""
    if function not in frame.cache:
        if function == "own":
            assert frame.outer and frame.outer_index is not None
            frame.cache[function] = frame.outer.subset(frame.outer_index), None
        else:
            rows = frame.rows_in(frame.scope)
            holes = frame.source.data.ancestor_rows(frame.scope, "borehole")
            assert holes is not None
            others = np.clip(rows + (1 if function == "next" else -1), 0, max(len(holes) - 1, 0))
            absent = flagged((others == rows) | (holes[others] != holes[rows]), NOT_APPLICABLE)
            frame.cache[function] = Frame(frame.source, frame.scope, frame.size, others, frame.case), absent
    shifted: tuple[Frame, Any] = frame.cache[function]
    return shifted


def chains_of(frame: Frame) -> tuple[Pairs, Index]:
    """The whole boreholes that the frame's elements lie in, and each element's position among their rows."""
    if "chains" not in frame.cache:
        holes, count = frame.rows_in("borehole"), frame.source.size("borehole")
        groups, group = np.unique(holes if frame.case is None else frame.case * count + holes, return_inverse=True)
        whole = Frame(
            frame.source, "borehole", len(groups), groups % count, None if frame.case is None else groups // count
        )
        pairs = pairs_of(whole, frame.scope, "borehole")
        offsets = frame.rows_in(frame.scope) - frame.source.data.groups(frame.scope, "borehole").starts[holes]
        frame.cache["chains"] = pairs, pairs.starts[group] + offsets
    chains: tuple[Pairs, Index] = frame.cache["chains"]
    return chains


def _first_mode(node: n.Call, frame: Frame) -> Vector:
    pairs, positions = chains_of(frame)
    size = pairs.frame.size
    (stiffness, first), (mass, second) = (value_of(argument, pairs.frame) for argument in node.arguments)
    statuses = pairs.reduce(np.maximum, dense(worst(first, second), size), OK)[pairs.owners]
    with np.errstate(all="ignore"):
        mode = numerics.first_mode(np.where(statuses, np.nan, stiffness), dense(mass, size), pairs.counts)
    return finite(mode[positions], statuses[positions])


def _root(node: n.Root, frame: Frame) -> Vector:
    (low, first), (high, second) = value_of(node.low, frame), value_of(node.high, frame)
    statuses = worst(first, second)
    everything = frame.with_variable(node.variable, (high, None))
    statuses = worst(statuses, value_of(node.body, everything)[1])
    parts: dict[int, Frame] = {}

    def function(x: Array, index: Index | None) -> Array:
        if index is not None and len(index) not in parts:
            parts[len(index)] = everything.subset(index)
        part = everything if index is None else parts[len(index)]
        part.variables[node.variable] = x, None
        values, faults = evaluate(node.body, part)
        return dense(values if faults is None else np.where(faults, np.nan, values), part.size)

    with np.errstate(all="ignore"):
        roots = numerics.find_root(function, dense(low, frame.size), dense(high, frame.size))
    return roots, worst(statuses, flagged(np.isnan(roots) & (dense(statuses, frame.size) == OK), OUT_OF_RANGE))


def _case_name(_: n.CaseName, frame: Frame) -> Vector:
    codes = np.array([code_of(name) for name in frame.source.cases])
    return pick(codes, 0 if frame.case is None else frame.case), None


_EVALUATORS: dict[type, Callable[[Any, Frame], Vector]] = {
    n.Number: lambda node, _: (node.value, None),
    n.Word: lambda node, _: (code_of(node.text), None),
    n.Boolean: lambda node, _: (np.bool_(node.value), None),
    n.Ref: lambda node, frame: frame.fetch(frame.source.column(node.name)),
    n.Input: lambda node, frame: frame.fetch(frame.source.input(node.scope, node.name)),
    n.Variable: lambda node, frame: frame.variables[node.name],
    n.Named: lambda node, frame: value_of(node.value, frame),
    n.Aggregate: lambda node, frame: reduce_aggregate(node, frame, value_of).result,
    n.CaseName: _case_name,
    n.Unary: _unary,
    n.Binary: _binary,
    n.Compare: _compare,
    n.Member: _member,
    n.Logic: _logic,
    n.Call: _call,
    n.Root: _root,
}
