"""The visible worksheets of an xlsx file as text, with the cells that Excel has changed marked."""

import io
import re
import warnings
from datetime import date, time, timedelta
from typing import Any

from konkyo.base.errors import InputError, Place
from konkyo.base.text import Text
from konkyo.readers.archive import open_archive, read_member
from konkyo.readers.reading import Warnings
from konkyo.readers.sheet import MAX_COLUMNS, MAX_ROWS, Sheet, too_large

MAX_UNPACKED_BYTES = 100_000_000
MAX_CELLS = 2_000_000

_OLD_OR_LOCKED = b"\xd0\xcf\x11\xe0"
_MERGE = re.compile(rb"<(?:\w{1,9}:)?mergeCell\s+ref=[\"']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})")
_ROW = re.compile(rb"<(?:\w{1,9}:)?row\s([^<>]*)>")
_AS_TEXT = Text("セルの書式を「文字列」にして入力し直してください", "format the cell as Text and type the value again")
_FRACTION = Text("Excel が分数を割り算の結果に変えています", "Excel has turned a fraction into its quotient"), _AS_TEXT
_NOT_CALCULATED = (
    Text("数式に計算結果が保存されていません", "the formula has no saved result"),
    Text("Excel で開いて保存し直してください", "open the file in Excel and save it"),
)
_ERROR = Text("セルがエラー値です", "the cell holds an error"), Text("数式を直してください", "correct its formula")


def read_xlsx(data: bytes, file: str, notes: Warnings) -> list[Sheet]:
    import openpyxl

    save_as = Text("パスワードなしの .xlsx で保存し直してください", "save it again as .xlsx, with no password")
    if data.startswith(_OLD_OR_LOCKED):
        cause = Text("古い .xls 形式か、パスワード付きです", "this is an old .xls file, or it has a password")
        raise InputError(Place(file), cause, save_as)
    parts = _checked_parts(data, file)
    sheets = []
    try:
        with warnings.catch_warnings(action="ignore"):  # about features that openpyxl would lose on saving
            results, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=cached, keep_links=False)
                for cached in (True, False)
            )
            for shown, typed in zip(results.worksheets, formulas.worksheets, strict=True):
                if shown.sheet_state == "visible":
                    sheets.append(_sheet(shown, typed, parts, file))
                else:
                    text = Text("非表示のシートは読みません", "a hidden sheet is not read")
                    notes.append((Place(file, None, shown.title), text))
    except InputError:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a damaged file
        cause = Text(f"xlsx として読めません: {error}", f"not a readable xlsx file: {error}")
        raise InputError(Place(file), cause, save_as) from None
    return sheets


def _checked_parts(data: bytes, file: str) -> dict[str, bytes]:
    with open_archive(io.BytesIO(data), file, MAX_UNPACKED_BYTES) as archive:
        parts = {member.filename: read_member(archive, member, file) for member in archive.infolist()}
    for name, part in parts.items():
        if re.search(rb"<!(ENTITY|ATTLIST)", part.replace(b"\0", b"")) and not name.startswith("xl/media/"):
            raise InputError(
                Place(file, None, name),
                Text("実体や属性の宣言を含むため読みません", "it declares XML entities or attributes, and is not read"),
                Text("Excel で保存し直してください", "save it again from Excel"),
            )
    return parts


def _sheet(shown: Any, typed: Any, parts: dict[str, bytes], file: str) -> Sheet:
    sheet = Sheet(file, shown.title, [])
    shown.reset_dimensions()  # the stated size is often wrong
    typed.reset_dimensions()
    count = 0
    for row, (cells, formulas) in enumerate(zip(shown.iter_rows(), typed.iter_rows(values_only=True), strict=True)):
        count += len(cells) + 1
        filled = [column for column, formula in enumerate(formulas) if formula is not None]
        if count > MAX_CELLS or (filled and (row >= MAX_ROWS or filled[-1] >= MAX_COLUMNS)):
            raise too_large(Place(file, None, sheet.title))
        if filled:
            sheet.rows += [[] for _ in range(row - len(sheet.rows))]
            sheet.rows.append([_text(sheet, row, i, cells[i], formulas[i]) for i in range(filled[-1] + 1)])
    _add_layout(sheet, parts[shown._worksheet_path])
    return sheet


def _text(sheet: Sheet, row: int, column: int, cell: Any, formula: object) -> str:
    value = cell.value
    if value is None:
        if formula is None or cell.data_type in ("s", "str", "inlineStr"):  # a formula may give ""
            return ""
        sheet.faults[row, column] = _NOT_CALCULATED
        return str(formula)
    if cell.data_type == "e":
        sheet.faults[row, column] = _ERROR
    elif isinstance(value, date | time | timedelta):
        sheet.dates.add((row, column))
        return str(value).removesuffix(" 00:00:00")
    elif isinstance(value, bool):
        return str(value).lower()
    elif isinstance(value, int | float):
        shape = sheet.formats[row, column] = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        if re.search(r"[?#]/[?#\d]", shape):
            sheet.faults[row, column] = _FRACTION
        elif re.fullmatch(r"[=+]+\d+/\d+", str(formula)):
            return str(formula).lstrip("=+")  # 50/21 is a blow count, even with = before it
        return f"{value * 100:.15g} %" if "%" in shape else f"{value:.15g}"
    return str(value).replace("_x000D_", "").strip()


def _add_layout(sheet: Sheet, xml: bytes) -> None:
    """Merged cells and hidden rows. openpyxl gives these only by building every cell that a merge covers."""
    from openpyxl.utils.cell import range_boundaries

    width, count = max(map(len, sheet.rows), default=0), 0
    for match in _MERGE.finditer(xml):
        left, top, right, bottom = ((edge or 1) - 1 for edge in range_boundaries(match[1].decode()))
        rows, columns = range(top, min(bottom + 1, len(sheet.rows))), range(left, min(right + 1, width))
        count += len(rows) * (len(columns) + 1)
        if count > MAX_CELLS:
            raise too_large(Place(sheet.file, None, sheet.title))
        sheet.merged |= {(row, column): (top, left) for row in rows for column in columns}
        sheet.merged.pop((top, left), None)
    for match in _ROW.finditer(xml):
        if re.search(rb'\bhidden="(1|true)"', match[1]) and (number := re.search(rb'\br="(\d{1,7})"', match[1])):
            sheet.hidden.add(int(number[1]) - 1)
