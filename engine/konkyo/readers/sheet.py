"""A table of text from a CSV file or a worksheet, before its header has been understood."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import PurePath

from konkyo.base.errors import InputError, Place
from konkyo.base.files import decode
from konkyo.base.text import Text

MAX_ROWS = 100_000
MAX_COLUMNS = 256

Cell = tuple[int, int]  # row and column, from 0


@dataclass
class Sheet:
    file: str
    title: str
    rows: list[list[str]]
    lines: list[int] | None = None  # of a CSV file: the line on which each row starts
    merged: dict[Cell, Cell] = field(default_factory=dict)  # a covered cell -> the cell that holds its value
    faults: dict[Cell, tuple[Text, Text]] = field(default_factory=dict)  # why a cell is not what was typed; the fix
    dates: set[Cell] = field(default_factory=set)
    formats: dict[Cell, str] = field(default_factory=dict)  # of the numbers in a worksheet, without literal text
    hidden: set[int] = field(default_factory=set)  # rows

    def text(self, row: int, column: int) -> str:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""

    def place(self, row: int, column: int | None = None) -> Place:
        letters = "" if column is None else (chr(64 + column // 26) if column >= 26 else "") + chr(65 + column % 26)
        if self.lines is None:
            return Place(self.file, None, f"{self.title}!{letters or f'{row + 1}:'}{row + 1}")
        return Place(self.file, self.lines[row] if row < len(self.lines) else None, letters and f"{letters}{row + 1}")


def too_large(place: Place) -> InputError:
    return InputError(
        place,
        Text(
            f"表が上限 ({MAX_ROWS:,} 行、{MAX_COLUMNS} 列) を超えています",
            f"the table is over the limit of {MAX_ROWS:,} rows or {MAX_COLUMNS} columns",
        ),
        Text("不要な行と列を削除してください", "delete the rows and columns that are not needed"),
    )


def read_csv(data: bytes, file: str) -> Sheet:
    """Text separated by commas, tabs or semicolons, whichever splits the most lines."""
    text = re.sub("\r+\n?", "\n", decode(data, file)).replace("\ufeff", "").rstrip("\x1a")
    if hint := re.match(r'"?sep=([,;\t|])"?\n', text):
        delimiter, text = hint[1], text[hint.end() - 1 :]
    else:
        sample = re.sub(r'"[^"]*"', "", text[:20_000]).splitlines()[:60]
        votes = Counter(mark for line in sample for mark in ",\t;|，" if mark in line)
        delimiter = max("\t;,|，", key=votes.__getitem__)
    text = re.sub(f'(?<=") +(?=[{delimiter}\\n]|$)', "", text)  # padding after a quote, which is no fault
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[list[str]] = []
    lines, line = [], 1
    try:
        for row in reader:
            if len(rows) == MAX_ROWS or any(row[MAX_COLUMNS:]):
                raise too_large(Place(file, line))
            rows.append([cell.strip() for cell in row[:MAX_COLUMNS]])
            lines.append(line)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            Place(file, line),
            Text(f"CSV として読めません: {error}", f"not valid CSV: {error}"),
            Text('引用符 " が閉じているか確認してください', 'check that every quote " is closed'),
        ) from None
    return Sheet(file, PurePath(file).stem, rows, lines)
