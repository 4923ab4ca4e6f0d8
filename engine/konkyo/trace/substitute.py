"""A formula with one element's numbers put in, as a tree that any printer can show."""

from functools import reduce

import numpy as np

from konkyo.base.fields import Field
from konkyo.base.numbers import format_number
from konkyo.evaluate.aggregates import reduce_aggregate
from konkyo.evaluate.column import Vector, dense
from konkyo.evaluate.expression import evaluate, shifted_frame
from konkyo.evaluate.frame import Frame
from konkyo.language import nodes as n
from konkyo.language.model import Standard, Status

_LONGEST_CHAIN = 60  # more terms than this are listed as sum(…)


def literal(vector: Vector, field: Field) -> n.Node:
    """A single value as it is printed, to six significant digits, or its status."""
    if status := Status(dense(vector[1], 1)[0]):
        return _absent(status)
    value = field.value(dense(vector[0], 1)[0])
    if isinstance(value, float):
        text = format_number(value)
        return n.Number(float(text) * field.unit.factor, text, field.unit)
    return n.Word(value) if isinstance(value, str) else n.Boolean(value)


def _absent(status: Status) -> n.Node:
    return n.Word(f"<{status.word}>")


def substitute(tree: n.Node, element: Frame, standard: Standard, result: Field) -> n.Node:
    """`element` is a frame of size one; `result` describes the rule's own value."""
    number = Field("", result.label)

    def fill(node: n.Node, frame: Frame) -> n.Node:
        match node:
            case n.Ref() | n.Input():
                return literal(evaluate(node, frame), standard.field_of(node))
            case n.CaseName():
                return literal(evaluate(node, frame), Field("", result.label, "text"))
            case n.Variable(name="result"):
                return literal(evaluate(node, frame), result)
            case n.Named():
                return fill(node.value, frame)
            case n.Call(function="own" | "previous" | "next"):
                shifted, absent = shifted_frame(node.function, frame)
                return fill(node.arguments[0], shifted) if absent is None else _absent(Status.NOT_APPLICABLE)
            case n.Call(function="first_mode"):
                return literal(evaluate(node, frame), number)
            case n.Aggregate():
                return expand(node, frame)
        return node.map(lambda child: fill(child, frame))

    def expand(node: n.Aggregate, frame: Frame) -> n.Node:
        vector, pairs, _, used = reduce_aggregate(node, frame, evaluate)
        status = Status(dense(vector[1], 1)[0])
        if node.function in ("count", "any", "all"):
            return literal(vector, number if node.function == "count" else Field("", result.label, "boolean"))
        rows = [pairs.frame.subset(np.array([index])) for index in np.flatnonzero(used)]
        terms = [fill(node.body, row) for row in rows]
        if not terms or (status and node.function in ("first", "last", "interpolate")):
            return _absent(status) if status else n.Number(0.0, "0")
        if node.key and node.position:
            keys = [dense(evaluate(node.key, row)[0], 1)[0] for row in rows]
            values = [dense(evaluate(node.body, row)[0], 1)[0] for row in rows]
            low = max((i for i in range(len(rows)) if keys[i] == min(keys)), key=values.__getitem__)
            high = min((i for i in range(len(rows)) if keys[i] == max(keys)), key=values.__getitem__)
            if keys[low] == keys[high]:
                return terms[high]
            x, x0, x1 = fill(node.position, frame), fill(node.key, rows[low]), fill(node.key, rows[high])
            share = n.Binary("/", n.Binary("-", x, x0), n.Binary("-", x1, x0))
            return n.Binary("+", terms[low], n.Binary("*", n.Binary("-", terms[high], terms[low]), share))
        if len(terms) == 1 and node.function != "sd":
            return terms[0]
        if node.function == "sum" and len(terms) <= _LONGEST_CHAIN:
            return reduce(lambda left, right: n.Binary("+", left, right), terms)
        return n.Call(node.function, tuple(terms))

    return fill(tree, element)
