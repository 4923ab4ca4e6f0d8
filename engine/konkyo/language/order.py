"""The dependencies between rules: refuse cycles, and find which rules vary by load case."""

from collections.abc import Iterable, Iterator

from konkyo.base.errors import InputError
from konkyo.language import nodes as n
from konkyo.language.model import Rule, Standard

MAX_CHAIN = 80


def names_in(standard: Standard, expressions: Iterable[n.Node]) -> Iterator[str]:
    """The rules that these expressions read, or that give the rows they run over."""
    for node in (node for expression in expressions for node in expression.walk()):
        if isinstance(node, n.Ref):
            yield node.name
        elif isinstance(node, n.Aggregate):
            yield from _row_counts(standard, node.scope)


def _row_counts(standard: Standard, scope: str) -> Iterator[str]:
    while derived := standard.derived.get(scope):
        yield from [derived.count] if derived.count else []
        scope = derived.owner


def link_rules(standard: Standard) -> None:
    """Fill in each rule's `uses` and `by_case`."""
    rules = standard.rules
    for rule in standard.with_role("rule"):
        expressions = [node for branch in rule.branches for node in branch.expressions()]
        rule.uses = tuple(dict.fromkeys((*_row_counts(standard, rule.scope), *names_in(standard, expressions))))
        rule.by_case = any(isinstance(node, n.CaseName) for expression in expressions for node in expression.walk())
    order = in_order(standard, rules)
    for _ in range(1 + sum(rule.loop is not None for rule in order)):  # a loop carries the cases back to its start
        for rule in order:
            turn = [rule.loop.next] if rule.loop else []
            rule.by_case = (
                rule.by_case or vary_by_case(standard, turn) or any(rules[name].by_case for name in rule.uses)
            )
    for rule in order:
        _check(standard, rule)


def in_order(standard: Standard, names: Iterable[str]) -> list[Rule]:
    """These rules and all they use, each after those it uses."""
    heights: dict[str, int] = {}

    def visit(name: str, chain: tuple[str, ...]) -> int:
        rule = standard.rules[name]
        if name in chain:
            circle = " -> ".join((*chain[chain.index(name) :], name))
            fix = "break the cycle; an input is written with its scope (layer.Vs), and a loop with `iterate`"
            raise InputError(rule.spec.place, f"rules depend on each other in a cycle: {circle}", fix)
        if name not in heights and len(chain) < MAX_CHAIN:
            heights[name] = 1 + max((visit(used, (*chain, name)) for used in rule.uses), default=0)
        if heights.get(name, MAX_CHAIN + 1) > MAX_CHAIN:
            raise InputError(
                rule.spec.place, f"more than {MAX_CHAIN} rules depend on each other in a row", "merge some"
            )
        return heights[name]

    for name in names:
        visit(name, ())
    return [standard.rules[name] for name in heights]


def loop_members(standard: Standard, state: Rule) -> list[Rule]:
    """The rules worked out anew in each round of a loop, in order."""
    assert state.loop
    members: dict[str, Rule] = {}
    for rule in in_order(standard, [*names_in(standard, [state.loop.next]), *state.loop.watch]):
        if any(name == state.name or name in members for name in rule.uses):
            members[rule.name] = rule
    return list(members.values())


def vary_by_case(standard: Standard, expressions: list[n.Node]) -> bool:
    named = any(isinstance(node, n.CaseName) for expression in expressions for node in expression.walk())
    return named or any(standard.rules[name].by_case for name in names_in(standard, expressions))


def _check(standard: Standard, rule: Rule) -> None:
    place = rule.spec.place
    if rule.by_case and not (standard.cases or standard.cases_from):
        raise InputError(place, f"{rule.name} depends on the load case, but there are none", "add `cases:`")
    if rule.by_case and any(scope.count == rule.name for scope in standard.derived.values()):
        raise InputError(place, f"{rule.name} counts rows, so it cannot depend on the load case", "change its formula")
    for limit in (limit for branch in rule.branches for limit in branch.limits):
        if not rule.by_case and vary_by_case(standard, [limit.require]):
            raise InputError(limit.place, f"this limit varies by case, but {rule.name} does not", "move it")
    for member in [rule, *loop_members(standard, rule)] if rule.loop else ():
        nested = member is not rule and (member.loop or any(branch.recompute for branch in member.branches))
        if nested or member.scope in ("site", "stratum") or member.scope.startswith("stratum_"):
            cause = f"{member.name} cannot be part of the loop of {rule.name}"
            raise InputError(place, cause, "a loop stays within one borehole, and holds no other loop")
