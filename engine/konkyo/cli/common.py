"""Arguments and steps that several subcommands share."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from konkyo.base.errors import InputError, Place
from konkyo.base.text import Lang, Text
from konkyo.cli.console import default_language, warn

if TYPE_CHECKING:
    from konkyo.trace.rows import Results

PATH = click.Path(path_type=Path, readable=False)


def _remember_language(context: click.Context, _: click.Parameter, lang: Lang | None) -> Lang:
    context.meta["lang"] = chosen = lang or context.meta.get("lang") or default_language()
    return chosen


lang_option = click.option(
    "--lang",
    type=click.Choice(["ja", "en"]),
    callback=_remember_language,
    help="Language of labels and messages. [default: KONKYO_LANG, or the system's]",
)
project_argument = click.argument("project", type=PATH)
standards_option = click.option(
    "-s",
    "standards",
    multiple=True,
    metavar="ID",
    help="Use this standard instead of the project's: an id or a file, with any options as ID:name=value. Repeatable.",
)
output_option = click.option("-o", "--output", type=PATH, help="Write to this file instead of the console.")


def format_option(*formats: str) -> Callable[[Any], Any]:
    return click.option("--format", "form", type=click.Choice(formats), default=formats[0], show_default=True)


def calculate(project: Path, standards: Sequence[str], lang: Lang) -> "Results":
    """Load and set up a project, and print any warnings about its files."""
    from konkyo.evaluate.calculation import Calculation, select_standards
    from konkyo.project.load import load_project
    from konkyo.project.settings import Choice
    from konkyo.trace.rows import Results

    loaded = load_project(project)
    calculation = Calculation(loaded, select_standards(loaded, [Choice.of(each, Place("-s")) for each in standards]))
    warn(calculation.warnings, lang)
    return Results(calculation)


def refuse_overwriting(output: Path | None, results: "Results", *others: Path) -> None:
    """An output must not take the place of a file that the calculation read."""
    calculation = results.calculation
    read = {
        calculation.project.tree.place.file,
        *map(str, others),
        *(file for run in calculation.runs.values() for file in run.standard.files),
    }
    read |= {entry.place.file for table in calculation.data.tables.values() for entry in table.entries}
    if output and output.exists() and any(Path(file).exists() and output.samefile(file) for file in read):
        raise InputError(
            Place(str(output)),
            Text("入力ファイルには上書きできません", "this file is an input of the calculation"),
            Text("別の出力先を指定してください", "choose another name for the output"),
        )
