"""Choose the values to write out, so that each example feeds the next and one place runs through a chapter."""

from collections import Counter
from collections.abc import Sequence

from konkyo.evaluate.column import dense
from konkyo.evaluate.run import Run
from konkyo.language.model import Rule
from konkyo.language.order import in_order
from konkyo.report.content.narrator import Narrator
from konkyo.report.content.workings import is_worked
from konkyo.trace.links import Origin
from konkyo.trace.rows import Key, Row
from konkyo.trace.steps import Step, step_of


def choose_examples(narrator: Narrator, run: Run, rules: Sequence[Rule]) -> dict[Rule, list[Step]]:
    """For each rule, one step for each formula that gave a value, or one in all if it only picks values."""
    sound = {rule: [row for row in narrator.rows(Origin(run, rule.name)) if not row.status] for rule in rules}
    richness = Counter(_place(row) for rows in sound.values() for row in rows if row.value != 0)
    followed: Counter[object] = Counter()
    wanted: set[Key] = set()

    def merit(row: Row) -> tuple[int, ...]:
        familiar = followed[_place(row)] + followed[_place(row, "case")]
        return familiar, row.key in wanted, row.value != 0, richness[_place(row)]

    examples = {}
    for rule in reversed([rule for rule in in_order(run.standard, (rule.name for rule in rules)) if rule in sound]):
        taken = dense(run.column(rule.name).taken, run.frame(rule.scope, rule.by_case).size).tolist()
        alike: dict[int, list[Row]] = {}
        for row in sound[rule]:
            alike.setdefault(max(taken[row.key.element], 0), []).append(row)
        formulas: dict[int, list[Row]] = {}
        for number, rows in sorted(alike.items()):  # the rows of a table count as one formula
            formulas.setdefault(rule.path(number)[-2].number if rule.branches[number].cells else number, []).extend(
                rows
            )
        examples[rule] = [step_of(narrator.results, max(rows, key=merit).key) for rows in formulas.values()]
        if main := max(examples[rule], key=lambda step: merit(step.row), default=None):
            followed.update({_place(main.row), _place(main.row, "case")})
            wanted.update(main.uses)
            examples[rule] = [step for step in examples[rule] if step is main or is_worked(step)]
    return examples


def _place(row: Row, without: str = "") -> tuple[object, ...]:
    return tuple(item for item in row.at.items() if item[0] != without)
