"""Output that survives any console, in the user's language."""

import codecs
import io
import json
import locale
import os
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from konkyo.base.errors import Place
from konkyo.base.files import write_bytes
from konkyo.base.text import Lang, Text

_STAND_INS = {
    "≤": "<=",
    "≥": ">=",
    "·": "*",
    "×": "*",
    "→": "->",
    "≠": "!=",
    "−": "-",
    "–": "-",
    "—": "-",
    "〜": "~",
    "≈": "~",
}


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """What to print for a character the console lacks, such as ² or ≤ in cp932."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    plain = _STAND_INS.get(character) or unicodedata.normalize("NFKC", character)
    return plain if plain.isascii() else character.encode("ascii", "backslashreplace").decode(), error.start + 1


def prepare_streams() -> None:
    codecs.register_error("konkyo", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="konkyo")


def drop_output() -> None:
    """Discard what could not be printed. Python would try again as it exits, and fail with a status of its own."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def default_language() -> Lang:
    """KONKYO_LANG, or else Japanese on a Japanese system."""
    chosen = next(filter(None, map(os.environ.get, ("KONKYO_LANG", "LC_ALL", "LC_MESSAGES", "LANG"))), None)
    return "ja" if (chosen or locale.getlocale()[0] or "").lower().startswith("ja") else "en"


def emit(text: str, output: Path | None = None) -> None:
    """Print, or write a UTF-8 file. A .csv file gets the mark by which Excel knows its encoding."""
    text = text if text.endswith("\n") else text + "\n"
    if output is None:
        sys.stdout.write(text)
    else:
        write_bytes(
            output, text.encode("utf-8-sig" if output.suffix.lower() == ".csv" else "utf-8", "backslashreplace")
        )


def emit_json(data: Any, output: Path | None = None) -> None:
    """One line for each item of a top-level list or an iterator. Where the console is not UTF-8, text is escaped."""
    escaped = output is None and codecs.lookup(sys.stdout.encoding or "ascii").name != "utf-8"
    encode = json.JSONEncoder(ensure_ascii=escaped, allow_nan=False).encode

    def pieces(value: Any, depth: int) -> Iterator[str]:
        is_listed = depth == 1 and isinstance(value, list) and value and isinstance(value[0], dict)
        if is_listed or isinstance(value, Iterator):
            yield "["
            yield from (f"{',' * bool(index)}\n{encode(item)}" for index, item in enumerate(value))
            yield "\n]"
        elif isinstance(value, dict) and (not depth or any(isinstance(x, Iterator) for x in value.values())):
            yield "{"
            for index, (key, item) in enumerate(value.items()):
                yield f"{', ' * bool(index)}{encode(key)}: "
                yield from pieces(item, depth + 1)
            yield "}"
        else:
            yield encode(value)

    if output:
        emit("".join(pieces(data, 0)), output)
    else:
        sys.stdout.writelines(chain(pieces(data, 0), "\n"))


def warn(warnings: Iterable[tuple[Place | None, Text]], lang: Lang) -> None:
    for place, text in warnings:
        print(f"{Text('警告', 'warning').get(lang)}: {f'{place}: ' if place else ''}{text.get(lang)}", file=sys.stderr)
