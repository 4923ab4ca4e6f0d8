"""Exact solutions of linear inequalities, strict or not, by Fourier-Motzkin elimination."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import NamedTuple

_MOST_INEQUALITIES = 2000


class TooHardError(Exception):
    """The question is larger than is worth settling."""


class Below(NamedTuple):
    """The sum of the terms and the constant is below zero, or, unless `strict`, equal to it."""

    terms: tuple[tuple[str, Fraction], ...]
    constant: Fraction
    strict: bool

    @staticmethod
    def of(terms: Mapping[str, Fraction], constant: Fraction, strict: bool) -> "Below | bool":
        """In one form for each inequality, or its truth if it has no variable."""
        kept = sorted(term for term in terms.items() if term[1])
        if not kept:
            return constant < 0 if strict else constant <= 0
        scale = abs(kept[0][1])
        return Below(tuple((name, factor / scale) for name, factor in kept), constant / scale, strict)

    def negated(self) -> "Below":
        return Below(tuple((name, -factor) for name, factor in self.terms), -self.constant, not self.strict)

    def holds(self, values: Mapping[str, Fraction]) -> bool:
        total = self.constant + sum(factor * values.get(name, 1) for name, factor in self.terms)
        return total < 0 if self.strict else total <= 0


def solve_linear(inequalities: Iterable[Below]) -> dict[str, Fraction] | None:
    """Values that satisfy them all, as round as can be found; None if there are none."""
    rest = _tightest(inequalities)
    names = {name for each in rest for name, _ in each.terms}
    eliminated: list[tuple[str, list[Below]]] = []
    while names:
        sides: dict[str, tuple[list[Below], list[Below]]] = {name: ([], []) for name in sorted(names)}
        for each in rest:
            for name, factor in each.terms:
                sides[name][factor > 0].append(each)
        name = min(sides, key=lambda name: len(sides[name][0]) * len(sides[name][1]))
        names.remove(name)
        lower, upper = sides[name]
        if len(rest) + len(lower) * len(upper) > _MOST_INEQUALITIES:
            raise TooHardError
        implied = [_without(name, low, high) for low in lower for high in upper]
        if any(each is False for each in implied):
            return None
        eliminated.append((name, lower + upper))
        kept = [each for each in rest if all(other != name for other, _ in each.terms)]
        rest = _tightest(kept + [each for each in implied if isinstance(each, Below)])
    values: dict[str, Fraction] = {}
    for name, bounds in reversed(eliminated):
        values[name] = _round_value(name, bounds, values)
    return values


def _tightest(inequalities: Iterable[Below]) -> list[Below]:
    best: dict[object, Below] = {}
    for each in inequalities:
        best[each.terms] = max(each, best.get(each.terms, each), key=lambda one: one[1:])
    return list(best.values())


def _without(name: str, low: Below, high: Below) -> Below | bool:
    first, second = dict(low.terms), dict(high.terms)
    a, b = second[name], -first[name]
    terms = {key: a * first.get(key, 0) + b * second.get(key, 0) for key in first | second}
    return Below.of(terms, a * low.constant + b * high.constant, low.strict or high.strict)


def _round_value(name: str, bounds: list[Below], values: Mapping[str, Fraction]) -> Fraction:
    ends: tuple[list[Fraction], list[Fraction]] = [], []
    for each in bounds:
        own = dict(each.terms)[name]
        others = sum(factor * values[key] for key, factor in each.terms if key != name)
        ends[own > 0].append(-(each.constant + others) / own)
    nearest = [*([max(ends[0])] if ends[0] else []), *([min(ends[1])] if ends[1] else [])]
    candidates = [Fraction(1)]
    for scale in (10**digits for digits in range(7)):
        candidates += [Fraction(math.floor(end * scale) + step, scale) for end in nearest for step in (0, 1, -1)]
    fitting = (each for each in candidates if all(bound.holds({**values, name: each}) for bound in bounds))
    return next(fitting, sum(nearest, Fraction(0)) / max(len(nearest), 1))
