"""An audit as a report, in which each recomputed value leads to its derivation."""

from collections.abc import Iterator, Sequence

from konkyo.base.text import Lang
from konkyo.base.version import VERSION
from konkyo.checks.audit.model import Audit, Finding, Searched, Verdict
from konkyo.present import audit as words
from konkyo.report.content.narrator import NOTHING, Narrator
from konkyo.report.content.workings import equation
from konkyo.report.model import Block, Head, Heading, Line, Paragraph, Report, Table, Value, numbered
from konkyo.trace.steps import step_of

_MOST_NAMED = 4
_MOST_WORKED = 20  # of the values that share one cause


def audit_report(audit: Audit, lang: Lang) -> Report:
    narrator = Narrator(audit.results, lang)
    say = narrator.say
    counts: list[list[Line]] = [
        [(label.get(lang),), (str(len(audit.having(each))),)] for each, label in words.VERDICTS.items()
    ]
    counts.append([(say("記載値の合計", "all printed values"),), (str(len(audit.findings)),)])
    blocks: list[Block] = [
        Heading(1, (say("照査の結果", "Summary"),)),
        Table([Head(say("区分", "outcome")), Head(say("個数", "count"), align="right")], counts),
    ]
    blocks += [Paragraph((shortfall,))] if (shortfall := words.shortfall_text(audit, lang)) else []
    for verdict in (Verdict.FIRST_ERROR, Verdict.FOLLOWS, Verdict.UNCHECKED, Verdict.UNMATCHED, Verdict.AGREES):
        if findings := audit.having(verdict):
            blocks += [Heading(1, (words.HEADINGS[verdict].get(lang),)), _table(narrator, findings)]
            blocks += _causes(narrator, findings) if verdict is Verdict.FIRST_ERROR else ()
    sheets = narrator.listed(narrator.names.file(finding.printed.place.file) for finding in audit.findings)
    facts = [
        (say("照査の対象", "Checked"), sheets),
        *narrator.standards(),
        (say("計算", "Program"), f"konkyo {VERSION}"),
    ]
    return Report(
        say("照査結果", "Audit"), narrator.project.name, facts, list(numbered(blocks, lang)), lang, [audit.results]
    )


def _table(narrator: Narrator, findings: Sequence[Finding]) -> Table:
    say, lang, rows = narrator.say, narrator.lang, list[list[Line]]()
    for finding in findings:
        row, printed = finding.row, finding.printed
        remark = finding.reason.get(lang) if finding.reason else ""
        if finding.searched is Searched.WITH_ANOTHER:
            remark = "; ".join(filter(None, (remark, finding.causes[0].text.get(lang))))
        elif finding.cut_short:
            remark = "; ".join(filter(None, (remark, words.search_text(finding, lang))))
        rows.append([
            narrator.title(row.field) if row else (printed.quantity,),
            (narrator.place(row.at if row else printed.at),),
            (printed.text,),
            (Value(finding.ours.get(lang), row.key),) if row and finding.ours else (NOTHING,),
            (narrator.file(printed.place),),
            (words.follows_text(finding, lang, _MOST_NAMED) if finding.follows else remark,),
        ])  # fmt: skip
    titles = say(
        "項目|位置|記載値|再計算値|記載箇所|備考", "item|place|printed|recomputed|where printed|remarks"
    ).split("|")
    heads = [Head(title, align="right" if index in (2, 3) else "left") for index, title in enumerate(titles)]
    width = len(heads) - (not any(any(row[-1]) for row in rows))
    return Table(heads[:width], [row[:width] for row in rows])


def _causes(narrator: Narrator, findings: Sequence[Finding]) -> Iterator[Block]:
    say, lang = narrator.say, narrator.lang
    caution = say(
        "原因は記載値を再現する候補であり、断定ではない。計算書の側で確認すること。",
        "A cause is a candidate that reproduces the printed digits, not a proof. Confirm it on the sheet.",
    )
    yield Paragraph((caution,))
    told: dict[object, int] = {}
    for finding, row in ((x, x.row) for x in findings if x.row and x.searched is not Searched.NOT):
        shared = finding.causes[0].text if finding.searched is Searched.WITH_ANOTHER else finding
        told[shared] = told.get(shared, 0) + 1
        if told[shared] > _MOST_WORKED:  # the table names its cause
            continue
        place = narrator.place(row.at)
        yield Heading(3, (*narrator.title(row.field), f" ({place})" * bool(place)))
        yield Paragraph((narrator.text(row.clause),), say("出典", "Source"), small=True)
        yield equation(narrator, step_of(narrator.results, row.key))
        yield Paragraph((finding.printed.text,), say("記載値", "Printed"))
        for number, cause in enumerate(finding.causes, 1):
            yield Paragraph((words.cause_text(cause, lang),), say(f"候補 {number}", f"Candidate {number}"))
        if outcome := words.search_text(finding, lang):
            yield Paragraph((outcome,), small=bool(finding.causes))
