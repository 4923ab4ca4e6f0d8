"""Tables for the console, and CSV that is safe to open in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from konkyo.base.units import normalise

_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
# Text that Excel would show as a number, date, time or truth: 007, 1-2, 1.10, 1E3, (1), H29-1, Mar-1.
_CONVERTED = re.compile(
    r"[(¥$.]?\d[-\d/:.,% )e年月日時分]*|[mtshr]\d+[-/.年][-\d/.月日]+|true|false"
    rf"|{_MONTH}[-/. ]?\d+|\d+[-/. ]?{_MONTH}",
    re.I,
)
_UNCHANGED = re.compile(r"0|[1-9][0-9]{0,10}")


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


def excel_cell(value: object) -> object:
    """As `csv_cell`; and text that Excel would convert is written as a formula that gives the text."""
    short = isinstance(value, str) and len(value) < 30 and value
    if short and _CONVERTED.fullmatch(normalise(short)) and not _UNCHANGED.fullmatch(short):
        return f'="{short}"'
    return csv_cell(value)


def csv_text(rows: Iterable[Sequence[object]], for_excel: bool) -> str:
    buffer, guard = io.StringIO(), excel_cell if for_excel else csv_cell
    csv.writer(buffer, lineterminator="\n").writerows(map(guard, row) for row in rows)
    return buffer.getvalue()
