"""konkyo lint"""

import sys

import click

from konkyo.base.text import Lang
from konkyo.cli import common
from konkyo.cli.console import emit, emit_json


@click.command("lint")
@click.argument("standards", metavar="[ID|FILE]...", nargs=-1)
@click.option("--strict", is_flag=True, help="Fail on warnings too: unused pieces, and branches no example reaches.")
@common.format_option("table", "json")
@common.lang_option
def command(standards: tuple[str, ...], strict: bool, form: str, lang: Lang) -> None:
    """Check standards for unit errors, failing examples, gaps and overlaps. With none named, check all shipped."""
    from konkyo.checks.lint.linter import lint
    from konkyo.present.lint import lint_json, lint_text

    report = lint(standards)
    if form == "json":
        emit_json(lint_json(report, lang))
    else:
        emit(lint_text(report, lang))
    failing = ("error", "warning") if strict else ("error",)
    sys.exit(1 if any(finding.level in failing for finding in report.findings) else 0)
