"""konkyo run"""

from pathlib import Path

import click

from konkyo.base.errors import InputError, Place
from konkyo.base.text import Lang, Text
from konkyo.cli import common
from konkyo.cli.console import emit, emit_json


@click.command("run")
@common.project_argument
@common.standards_option
@click.option("--format", "form", type=click.Choice(["table", "json", "csv"]), help="[default: table, or as -o ends]")
@click.option("--all", "every_row", is_flag=True, help="In a table, show every row instead of the summary.")
@common.output_option
@common.lang_option
def command(
    project: Path, standards: tuple[str, ...], form: str | None, every_row: bool, output: Path | None, lang: Lang
) -> None:
    """Calculate a project under its standards."""
    from konkyo.present.summary import summary
    from konkyo.present.values import values_csv, values_json, values_table

    if output and output.suffix.lower() in (".xlsx", ".pdf", ".html"):
        raise InputError(
            Place(str(output)),
            Text("run の出力はテキスト、CSV、JSON です", "run writes text, CSV or JSON"),
            Text("この形式には `konkyo report` を使ってください", "for this format, use `konkyo report`"),
        )
    results = common.calculate(project, standards, lang)
    form = form or (output.suffix.lower().lstrip(".") if output else "table")
    if form == "json":
        emit_json(values_json(results, lang), output)
    elif form == "csv":
        emit(values_csv(results, lang, for_excel=output is not None), output)
    else:
        emit((values_table if every_row else summary)(results, lang), output)
