"""The entry point. Exit status: 0 done, 1 a check found differences, 2 bad input."""

import gc
import os
import sys
from importlib import import_module
from typing import Any

import click

from konkyo.base.errors import InputError
from konkyo.base.text import Text
from konkyo.base.version import VERSION
from konkyo.cli.common import lang_option
from konkyo.cli.console import default_language, prepare_streams

# Each is the module of that name in this folder, imported only when it is called.
COMMANDS = [
    "run",
    "explain",
    "report",
    "compare",
    "audit",
    "record",
    "verify",
    "batch",
    "standards",
    "import",
    "init",
    "lint",
]


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"konkyo.cli.{'import_' if cmd_name == 'import' else cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            lang = ctx.meta.get("lang") or default_language()
            print(f"{Text('エラー', 'error').get(lang)}: {error.message(lang)}", file=sys.stderr)
            ctx.exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="konkyo")
@lang_option
def konkyo(lang: str) -> None:
    """Apply Japanese geotechnical and seismic design codes, with every value traced to its clause."""


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # nothing here uses its threads, and they take time to start
    gc.set_threshold(200_000)  # loading makes many objects and little garbage
    prepare_streams()
    konkyo(prog_name="konkyo")
