"""konkyo standards"""

import click

from konkyo.base.text import Lang
from konkyo.cli import common
from konkyo.cli.console import emit


@click.command("standards")
@click.argument("standard", metavar="[ID]", required=False)
@common.lang_option
def command(standard: str | None, lang: Lang) -> None:
    """List the standards, or print one."""
    from konkyo.language.compiler import load_standard
    from konkyo.present.catalogue import catalogue, standard_text

    emit(standard_text(load_standard(standard), lang) if standard else catalogue(lang))
