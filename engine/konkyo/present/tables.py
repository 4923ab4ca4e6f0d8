"""Tables for the console, and CSV that is safe to open in a spreadsheet."""

import csv
import io
from collections.abc import Iterable, Sequence


def text_table(rows: Iterable[Sequence[object]], headers: Sequence[str] = (), indent: int = 2) -> str:
    from tabulate import tabulate

    cells = [[" ".join(str("" if cell is None else cell).split()) for cell in row] for row in rows]
    table = tabulate(cells, headers, "simple" if headers else "plain", disable_numparse=True)
    return "\n".join((" " * indent + line).rstrip() for line in table.splitlines())


def csv_cell(value: object) -> object:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    if isinstance(value, list):
        value = "; ".join(value)
    if isinstance(value, bool):
        return str(value).lower()
    risky = isinstance(value, str) and value.lstrip()[:1] in tuple("=+-@＝＋－＠")
    return f"'{value}" if risky else value


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows([csv_cell(cell) for cell in row] for row in rows)
    return buffer.getvalue()
