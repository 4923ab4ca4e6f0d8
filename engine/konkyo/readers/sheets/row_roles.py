"""What a row under a header is: a total, data, or text for people."""

import re
from collections.abc import Sequence

from konkyo.base.errors import InputError, Place, quote
from konkyo.base.text import Text
from konkyo.readers.reading import BLANKS
from konkyo.readers.sheets.captions import read_caption
from konkyo.readers.sheets.grouping import Line
from konkyo.readers.sheets.header_rows import Header
from konkyo.readers.sheets.headers import HOLE, HOLES, NOTE, NUMBER
from konkyo.readers.sheets.sheet import Sheet
from konkyo.readers.sheets.words import DITTO, is_value, pattern, plain

_LABELS = (HOLE, NOTE, NUMBER, "name")  # a mark such as ※ in one of these is part of a name or remark
_SUMS_AGREE = 0.005  # m


def total_cell(sheet: Sheet, header: Header, row: int, above: Sequence[Line]) -> Place | None:
    """The cell that makes this a row of totals or means."""
    filled = sheet.filled(row)
    for index in filled:
        key = header.key_at(index)
        if not is_value(sheet.text(row, index)) and key not in ("address", "exclude"):
            text = re.sub(r"(?<![ -~]) (?![ -~])", "", plain(sheet.text(row, index)))  # 合 計
            is_remark = index > filled[0] and key in ("", NOTE)
            if pattern("sum" if is_remark else "total").search(text) and not pattern("note").match(text):
                return sheet.place(row, index)
    return _unlabelled_total(sheet, header, row, above)


def _unlabelled_total(sheet: Sheet, header: Header, row: int, above: Sequence[Line]) -> Place | None:
    """The sum of the thicknesses above, in the first row that names no soil."""
    columns = {column.key: index for index, column in header.columns.items()}

    def is_named(row: int) -> bool:
        naming = (columns[key] for key in ("soil", "name", "stratum", NUMBER) if key in columns)
        return any(sheet.text(*sheet.owner(row, index)) for index in naming)

    if "thickness" not in columns or is_named(row) or not (above and is_named(above[-1].row)):
        return None
    rows = [row]
    for line in reversed(above):
        if line.header is not header or line.entry.get(HOLE) != above[-1].entry.get(HOLE):
            break
        rows.append(line.row)
    texts = [plain(sheet.text(each, columns["thickness"])) for each in rows]
    if len(rows) < 3 or not all(re.fullmatch(r"\d+\.?\d*", text) for text in texts):
        return None
    total, *parts = map(float, texts)
    return sheet.place(row, columns["thickness"]) if abs(total - sum(parts)) < _SUMS_AGREE else None


def has_numbers(sheet: Sheet, header: Header, row: int) -> bool:
    """Whether a column of numbers holds one here."""
    return any(
        is_value(text := sheet.text(row, index)) or text in DITTO
        for index, column in header.inputs.items()
        if header.kind.unit_of(column.key)
    )


def is_data(sheet: Sheet, header: Header, row: int) -> bool:
    """Whether a row belongs to the table. One that holds only a hole's name, a number or a remark does."""
    if any((row, index) in sheet.faults for index in header.inputs):
        return True  # and reading it says what is wrong
    start = sheet.filled(row)[0]
    first, key, numbers = plain(sheet.text(row, start)), header.key_at(start), has_numbers(sheet, header, row)
    if not is_value(first) and (caption := read_caption(sheet, row)).facts:
        in_its_column = key == HOLE and caption.facts.keys() == {HOLE} and not re.search("[:=]", first)
        if not (in_its_column and first.startswith(caption.facts[HOLE])) and not any(map(is_value, caption.rest)):
            return False
    if pattern("note").match(first) and not (key in _LABELS and re.match(r"[#*]\d", first)):
        if not numbers or first.startswith("#"):
            return False
        if key and key not in _LABELS:
            raise InputError(
                sheet.place(row, start),
                Text(
                    f"{quote(first)} の行は注記かデータか決まりません",
                    f"the row of {quote(first)} may be a note or data",
                ),
                Text(
                    "データなら印を外し、注記なら数値を消してください",
                    "remove the mark if it is data, or else the numbers",
                ),
            )
    if numbers or header.kind.key == HOLES:
        return True
    given = {column.key for index, column in header.inputs.items() if sheet.text(row, index) not in BLANKS}
    return given == {HOLE} or (not given and (key == NOTE or is_value(first) or first in BLANKS))
