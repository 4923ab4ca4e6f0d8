"""konkyo explain"""

from pathlib import Path

import click

from konkyo.base.text import Lang
from konkyo.cli import common
from konkyo.cli.console import emit, emit_json


@click.command("explain")
@common.project_argument
@click.argument("quantity")
@click.option("--borehole", metavar="NAME")
@click.option("--stratum", metavar="NAME")
@click.option("--layer", metavar="I", help="Counted from 1 at the surface.")
@click.option("--depth", metavar="Z", help="Of a test, in m.")
@click.option("--case", metavar="NAME")
@click.option("--period", metavar="T", help="In s.")
@click.option("--sample", metavar="I", help="Counted from 1 at the surface.")
@click.option("--slice", metavar="I", help="Counted from 1 within its layer.")
@click.option("--standard", metavar="ID", help="Which of the selected standards, where several give the quantity.")
@click.option("--levels", type=click.IntRange(0), help="Go back only so many steps. [default: down to the inputs]")
@common.standards_option
@common.format_option("text", "json")
@common.lang_option
def command(
    project: Path,
    quantity: str,
    standard: str | None,
    levels: int | None,
    standards: tuple[str, ...],
    form: str,
    lang: Lang,
    **at: str | None,
) -> None:
    """Show how a value was reached, down to the line of each input."""
    from konkyo.api import Result

    result = Result(common.calculate(project, standards, lang))
    explanation = result.explain(quantity, standard=standard, lang=lang, levels=levels, **at)
    if form == "json":
        emit_json(explanation.to_dict())
    else:
        emit(str(explanation))
