"""What `lint` found, for a reader or as JSON data."""

from collections import Counter
from typing import Any

from konkyo.base.text import Lang, Text
from konkyo.checks.lint.finding import Finding
from konkyo.checks.lint.linter import Report

_LEVELS = {"error": Text("エラー", "error"), "warning": Text("警告", "warning"), "note": Text("判定不能", "undecided")}


def lint_text(report: Report, lang: Lang) -> str:
    counts = Counter(finding.level for finding in report.findings)
    standards, rules = len(report.standards), sum(len(each.with_role("rule")) for each in report.standards)
    errors, warnings, notes = counts["error"], counts["warning"], counts["note"]
    total = Text(
        f"基準 {standards}、規則 {rules}、例 {report.examples} を検査: "
        f"エラー {errors}、警告 {warnings}、判定不能 {notes}",
        f"standards: {standards}, rules: {rules}, examples: {report.examples}; "
        f"errors: {errors}, warnings: {warnings}, undecided: {notes}",
    )
    return "\n".join([*(_finding_text(finding, lang) for finding in report.findings), total.get(lang)])


def _finding_text(finding: Finding, lang: Lang) -> str:
    lines = [Text.join(": ", str(finding.place), _LEVELS[finding.level], finding.rule, finding.text)]
    if finding.witness:
        lines.append(Text.join(": ", Text("例", "With"), ", ".join(map(" = ".join, finding.witness))))
    if finding.fix:
        lines.append(Text.join(": ", Text("対処", "Fix"), finding.fix))
    return Text.join("\n  ", *lines).get(lang)


def lint_json(report: Report, lang: Lang) -> dict[str, Any]:
    findings = [
        {
            "level": finding.level,
            "kind": finding.kind,
            "file": finding.place.file,
            "line": finding.place.line,
            "rule": finding.rule,
            "message": finding.text.get(lang),
            "fix": finding.fix.get(lang),
            "witness": dict(finding.witness),
        }
        for finding in report.findings
    ]
    return {"format": 1, "findings": findings}
