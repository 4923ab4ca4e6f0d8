"""Statements about words and numbers, and a search for values that make one true."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from konkyo.checks.lint.linear import Below, TooHardError, solve_linear

_MOST_STEPS = 3000


class Among(NamedTuple):
    """A variable is one of these words or, if `inverted`, none of them."""

    name: str
    words: frozenset[str]
    inverted: bool = False

    def negated(self) -> "Among":
        return self._replace(inverted=not self.inverted)


class Joined(NamedTuple):
    every: bool  # and; otherwise or
    parts: tuple["Statement", ...]


Atom = Among | Below
Statement = bool | Atom | Joined
Domains = Mapping[str, Sequence[str]]


class Model(NamedTuple):
    words: dict[str, str]
    numbers: dict[str, Fraction]

    def satisfies(self, statement: Statement) -> bool:
        if isinstance(statement, Joined):
            return (all if statement.every else any)(map(self.satisfies, statement.parts))
        if isinstance(statement, Among):
            return (self.words[statement.name] in statement.words) != statement.inverted
        return statement if isinstance(statement, bool) else statement.holds(self.numbers)


def all_of(*parts: Statement) -> Statement:
    return _joined(True, parts)


def any_of(*parts: Statement) -> Statement:
    return _joined(False, parts)


def _joined(every: bool, parts: Sequence[Statement]) -> Statement:
    kept: list[Statement] = []
    for part in parts:
        if isinstance(part, Joined) and part.every == every:
            kept += part.parts
        elif not isinstance(part, bool):
            kept.append(part)
        elif part != every:
            return part
    return Joined(every, tuple(kept)) if len(kept) > 1 else kept[0] if kept else every


def negated(statement: Statement) -> Statement:
    if isinstance(statement, Joined):
        return Joined(not statement.every, tuple(map(negated, statement.parts)))
    return not statement if isinstance(statement, bool) else statement.negated()


def atoms(statement: Statement) -> Iterator[Atom]:
    if isinstance(statement, Joined):
        for part in statement.parts:
            yield from atoms(part)
    elif not isinstance(statement, bool):
        yield statement


def satisfy(statement: Statement, domains: Domains) -> Model | None:
    """Values that make it true, with the earliest word of each domain that will do; None if there are none."""
    pending: list[tuple[Statement, Domains, dict[Below, bool], list[Atom]]] = [(statement, domains, {}, [])]
    for _ in range(_MOST_STEPS):
        if not pending:
            return None
        rest, words, truths, assumed = pending.pop()
        words, truths = dict(words), dict(truths)
        for atom in assumed:
            if isinstance(atom, Among):
                words[atom.name] = [word for word in words[atom.name] if (word in atom.words) != atom.inverted]
            elif truths.get(atom, True):
                truths[atom], truths[atom.negated()] = True, False
            else:
                rest = False
        if not all(words.values()) or (rest := _simplified(rest, words, truths)) is False:
            continue
        if rest is True or any(isinstance(atom, Below) for atom in assumed):
            numbers = solve_linear(atom for atom, truth in truths.items() if truth)
            if numbers is None:
                continue
            if rest is True:
                return Model({name: left[0] for name, left in words.items()}, numbers)
        parts = rest.parts if isinstance(rest, Joined) and rest.every else (rest,)
        if forced := [part for part in parts if isinstance(part, Atom)]:
            pending.append((rest, words, truths, forced))
        else:
            atom = next(atoms(rest))
            pending += [(rest, words, truths, [atom.negated()]), (rest, words, truths, [atom])]
    raise TooHardError


def _simplified(statement: Statement, words: Domains, truths: Mapping[Below, bool]) -> Statement:
    if isinstance(statement, Joined):
        return _joined(statement.every, [_simplified(part, words, truths) for part in statement.parts])
    if isinstance(statement, Below):
        return truths.get(statement, statement)
    if isinstance(statement, Among):
        left = words[statement.name]
        if statement.words.issuperset(left):
            return not statement.inverted
        if statement.words.isdisjoint(left):
            return statement.inverted
    return statement
