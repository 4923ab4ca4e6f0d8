"""konkyo report"""

from pathlib import Path

import click

from konkyo.base.text import Lang
from konkyo.cli import common
from konkyo.cli.console import default_language, emit, warn


@click.command("report")
@common.project_argument
@common.standards_option
@click.option(
    "-o",
    "outputs",
    "--output",
    type=common.PATH,
    required=True,
    multiple=True,
    help="The report to write: FILE.html, FILE.pdf or FILE.xlsx. Repeatable.",
)
@click.option("--lang", type=click.Choice(["ja", "en"]), help="Language of the report. [default: ja]")
@click.pass_context
def command(
    context: click.Context, project: Path, standards: tuple[str, ...], outputs: tuple[Path, ...], lang: Lang | None
) -> None:
    """Write the calculation report (計算書) as HTML, PDF or xlsx."""
    from konkyo.report.content.calculation import calculation_report
    from konkyo.report.writers.files import check_writable, write_report

    root = context.find_root()
    if lang is None and root.get_parameter_source("lang") is click.core.ParameterSource.COMMANDLINE:
        lang = root.params["lang"]
    spoken = context.meta["lang"] = lang or default_language()  # messages follow the system, and the report does not
    for output in outputs:
        check_writable(output)
    results = common.calculate(project, standards, spoken)
    for output in outputs:
        common.refuse_overwriting(output, results)
    report = calculation_report(results, lang or "ja")
    for output in outputs:
        write_report(report, output, lambda text: warn([(None, text)], spoken))
        emit(str(output))
