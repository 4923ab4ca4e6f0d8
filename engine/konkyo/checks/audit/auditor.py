"""Hold printed values against the calculation, and tell first errors from those that follow."""

from collections.abc import Iterable

import numpy as np

from konkyo.base.errors import InputError
from konkyo.base.text import Text
from konkyo.checks.audit.claims import Claim, ColumnClaims, claim_of
from konkyo.checks.audit.hypotheses import Hypotheses
from konkyo.checks.audit.locate import Locator
from konkyo.checks.audit.model import Audit, Cause, Finding, Printed, Verdict
from konkyo.checks.audit.search import Sheet, search
from konkyo.checks.whatif.columns import Values, values_of
from konkyo.checks.whatif.scenario import Edit, Scenario
from konkyo.checks.whatif.wording import in_both
from konkyo.language.model import Status
from konkyo.project.dataset import Array
from konkyo.trace.lineage import size_of
from konkyo.trace.links import Origin
from konkyo.trace.rows import Results

# In columns computed, so that the same sheet gives the same findings on any machine.
WORK_PER_ERROR = 80_000
WORK_PER_SHEET = 400_000


def audit(results: Results, sheet: Iterable[Printed]) -> Audit:
    locator, findings, claims = Locator(results), [], {}
    for printed in sheet:
        try:
            claim = claim_of(printed, locator.locate(printed))
        except InputError as error:
            findings.append(Finding(printed, Verdict.UNMATCHED, reason=Text.join("; ", error.cause, error.fix)))
            continue
        findings.append(finding := _finding(results, claim))
        if finding.verdict is not Verdict.UNCHECKED:
            claims[claim] = finding
    _Auditor(results, claims).judge()
    return Audit(results, findings)


def _finding(results: Results, claim: Claim) -> Finding:
    row = results.row(claim.key)
    verdict = Verdict.AGREES if row.status in (Status.OK, Status.NOT_APPLICABLE) else Verdict.UNCHECKED
    ours = in_both(lambda lang: row.show(lang, unit=False))
    if claim.unit and not row.status:
        ours = Text.of(claim.show(values_of(claim.key.origin).numbers[claim.key.element]))
    return Finding(claim.printed, verdict, row, ours, in_both(row.reason) if row.status else None)


class _Auditor:
    def __init__(self, results: Results, findings: dict[Claim, Finding]) -> None:
        self.results, self.findings = results, findings
        self.original = Scenario(results.calculation)
        self.sheet = Sheet(findings, self.original)
        self.wrong = {claim for claim, agrees in zip(self.sheet.claims, self.sheet.agreeing, strict=True) if not agrees}
        self.sound = _masks(claim for claim in findings if claim not in self.wrong)
        self.decimals = {c.key.origin: c.decimals for c in findings if c.unit == c.key.origin.field.unit}
        self.explained: dict[Printed, Claim] = {}  # by the best cause of that first error
        self.work = 0

    def judge(self) -> None:
        earlier: list[ColumnClaims] = []
        for column in self.sheet.columns:
            if wrong := [claim for claim in column.claims if claim in self.wrong]:
                upstream = self.original.graph.upstream(column.origin)
                self.judge_column(ColumnClaims(wrong), [each for each in earlier if each.origin in upstream])
                earlier.append(ColumnClaims(wrong))

    def judge_column(self, wrong: ColumnClaims, earlier: list[ColumnClaims]) -> None:
        """Work the column out from the earlier errors as printed, each anywhere within its last digit."""
        context = self.original.edited(*map(_as_printed, earlier))
        centre = context.values(wrong.origin)
        follows, leeway = wrong.agree(centre), np.zeros(len(wrong.claims))
        for column in (column for column in earlier if column.slack.any()):
            ends = [context.edited(_as_printed(column, side)).values(wrong.origin) for side in (-1, 1)]
            follows |= wrong.agree(ends[0]) | wrong.agree(ends[1])
            if wrong.origin.field.kind == "number":
                moves = (np.nan_to_num(np.abs(end.numbers - centre.numbers))[wrong.elements] for end in ends)
                leeway += np.minimum(*moves)  # a jump at one end is no leeway
        follows |= wrong.agree(centre, leeway)
        errors = {claim.key: claim for column in earlier for claim in column.claims}
        masks = _masks(errors.values())
        for claim, reproduced, extra in zip(wrong.claims, follows, leeway.tolist(), strict=True):
            finding, used = self.findings[claim], context.used_by(claim.key, masks) if errors else {}
            keys = ((origin, element) for origin in masks if origin in used for element in used[origin].elements)
            sources = [errors[key] for key in keys if key in errors]
            if (reproduced and sources) or (sources := self.with_the_same_cause(claim, errors.values())):
                finding.verdict, finding.follows = Verdict.FOLLOWS, [self.findings[each] for each in sources]
            else:
                finding.verdict = Verdict.FIRST_ERROR
                finding.causes = self.shared_causes(claim) or self.search(claim, context, masks, extra)

    def with_the_same_cause(self, claim: Claim, errors: Iterable[Claim]) -> list[Claim]:
        """The nearest of the earlier errors at this place that one slip explains together with this value."""
        if (first := self.explained.get(claim.printed)) is None:
            return []
        alike = [each for each in errors if self.explained.get(each.printed) is first and self.is_beside(each, claim)]
        columns, upstream = {each.key.origin for each in alike}, self.original.graph.upstream
        behind = {used for column in columns for used in upstream(column) if column not in upstream(used)}
        return [each for each in alike if each.key.origin not in behind]

    def is_beside(self, first: Claim, second: Claim) -> bool:
        mine, theirs = (self.results.row(claim.key).at for claim in (first, second))
        return all(mine[axis] == theirs[axis] for axis in mine.keys() & theirs.keys())

    def shared_causes(self, claim: Claim) -> list[Cause]:
        first = self.explained.get(claim.printed)
        return [cause for cause in self.findings[first].causes if claim.printed in cause.explains] if first else []

    def search(self, claim: Claim, context: Scenario, errors: dict[Origin, Array], leeway: float) -> list[Cause]:
        hypotheses = Hypotheses(self.results, claim, context, self.decimals).all(errors, self.sound)
        limit = min(WORK_PER_ERROR, WORK_PER_SHEET - self.work)
        causes, work, self.findings[claim].cut_short = search(self.sheet, claim, context, hypotheses, leeway, limit)
        self.work += work
        if causes and not causes[0].weak:
            self.explained = dict.fromkeys(causes[0].explains, claim) | self.explained
        return causes


def _masks(claims: Iterable[Claim]) -> dict[Origin, Array]:
    masks: dict[Origin, Array] = {}
    for origin, element in (claim.key for claim in claims):
        if origin not in masks:
            masks[origin] = np.zeros(size_of(origin), bool)
        masks[origin][element] = True
    return masks


def _as_printed(column: ColumnClaims, side: int = 0) -> Edit:
    """The printed values put in place of ours; with `side`, at the bottom or top of what would print so."""
    numbers, statuses = (part.copy() for part in values_of(column.origin))
    numbers[column.elements] = column.printed.numbers + side * column.slack
    statuses[column.elements] = column.printed.statuses
    return Edit(column.origin, column.elements, Values(numbers, statuses))
