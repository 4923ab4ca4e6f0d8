"""Turn a model into values, and have the engine confirm what they are meant to show."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, cast

import numpy as np
import sympy
from sympy.solvers.solveset import invert_real

from konkyo.base.numbers import format_number
from konkyo.base.words import code_of
from konkyo.checks.lint.logic import Model
from konkyo.checks.lint.translate import CURVE, Translator, status_name
from konkyo.evaluate.column import Vector, fails, holds
from konkyo.evaluate.expression import evaluate
from konkyo.evaluate.frame import Columns, Frame
from konkyo.language import nodes as n
from konkyo.language.model import Status

Claim = tuple[n.Node, bool]  # a condition, and whether it is to hold or to fail


def confirmed(model: Model, claims: Sequence[Claim], translator: Translator) -> dict[str, float] | None:
    """Numbers, from the model, with which the engine finds each claim to be so."""
    names = {name for node, _ in claims for name in translator.terms_in(node)}
    for numbers in _candidates(model, names, translator):
        frame = Frame(cast(Columns, None), "", 1, None, None)  # with every term a variable, no column is read
        frame.variables = {name: _vector(name, model, numbers, translator) for name in names}
        if all((holds if truth else fails)(evaluate(_freed(node, translator), frame)) for node, truth in claims):
            return numbers
    return None


def written(name: str, model: Model, numbers: Mapping[str, float], translator: Translator) -> str:
    """A term's value, as an example would give it."""
    node, kind = translator.terms[name]
    if (status := model.words[status_name(name)]) != "ok":
        return status
    if kind != "number":
        return model.words[name]
    value = numbers.get(name, 1.0)
    if not isinstance(node, n.Ref | n.Input):
        return format_number(value, digits=13)
    unit = translator.standard.field_of(node).unit
    return f"{format_number(value / unit.factor, digits=13)} {unit.text}".strip()


def _candidates(model: Model, names: set[str], translator: Translator) -> Iterator[dict[str, float]]:
    """The model's numbers; then with one argument of each curve moved so that the curve has the model's value."""
    numbers = {name: float(value) for name, value in model.numbers.items()}
    yield numbers
    for choice in (0, -1):
        moved = dict(numbers)
        for expression, symbol in reversed(translator.curves.items()):
            free = sorted(expression.free_symbols, key=str)
            unknowns = [each for each in free if each.name in names or each.name.startswith(CURVE)]
            if unknowns and symbol.name in moved:
                moved |= _inverted(expression, moved[symbol.name], unknowns[choice], moved)
        yield moved


def _inverted(expression: Any, value: float, unknown: Any, numbers: Mapping[str, float]) -> dict[str, float]:
    others = {each: sympy.Float(numbers.get(each.name, 1.0)) for each in expression.free_symbols - {unknown}}
    try:
        reduced, solutions = invert_real(expression.xreplace(others), sympy.Float(value), unknown)
        found = solutions if reduced == unknown and isinstance(solutions, sympy.FiniteSet) else ()
        return {unknown.name: max(map(float, found))}
    except (ValueError, TypeError, ArithmeticError, NotImplementedError):  # no real solution that sympy can give
        return {}


def _vector(name: str, model: Model, numbers: Mapping[str, float], translator: Translator) -> Vector:
    kind, status = translator.terms[name].kind, Status[model.words[status_name(name)].upper()]
    value: Any = np.float64(numbers.get(name, 1.0))
    if kind != "number":
        value = np.float64(code_of(model.words[name])) if kind == "text" else np.bool_(model.words[name] == "true")
    return value, np.int8(status) if status else None


def _freed(node: n.Node, translator: Translator) -> n.Node:
    if node in translator.names:
        return n.Variable(translator.names[node])
    return node.map(lambda child: _freed(child, translator))
