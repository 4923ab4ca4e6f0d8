"""The visible worksheets of an xls file (Excel 97 to 2003) as text, with the cells that Excel has changed marked."""

import io
from typing import Any

from konkyo.base.errors import Place
from konkyo.readers.reading import Warnings
from konkyo.readers.sheets.number_format import put_number
from konkyo.readers.sheets.sheet import ERROR_VALUE, HIDDEN_SHEET, PARTLY_STYLED, Cell, Sheet, check_size


def read_xls(data: bytes, file: str, warnings: Warnings) -> list[Sheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    sheets = []
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        if source.visibility:
            warnings.append((Place(file, None, source.name), HIDDEN_SHEET))
        else:
            sheets.append(_sheet(source, file))
        book.unload_sheet(index)
    return sheets


def _sheet(source: Any, file: str) -> Sheet:
    sheet = Sheet(file, source.name, [])
    check_size(sheet, sum(map(source.row_len, range(source.nrows))))
    for row in range(source.nrows):
        sheet.put_row(row, [_text(sheet, (row, column), source) for column in range(source.row_len(row))])
    sheet.merge((top, left, bottom - 1, right - 1) for top, bottom, left, right in source.merged_cells)
    sheet.hidden = {row for row, info in source.rowinfo_map.items() if info.hidden}
    sheet.hidden_columns = {column for column, info in source.colinfo_map.items() if info.hidden}
    return sheet


def _text(sheet: Sheet, cell: Cell, source: Any) -> str:
    import xlrd

    kind, value, book = source.cell_type(*cell), source.cell_value(*cell), source.book
    if value == "":
        return ""
    style = book.xf_list[source.cell_xf_index(*cell)]
    if book.font_list[style.font_index].struck_out:
        sheet.struck.add(cell)
    if kind == xlrd.XL_CELL_ERROR:
        sheet.faults[cell] = ERROR_VALUE
        return str(xlrd.error_text_from_code.get(value, "#N/A"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return str(bool(value)).lower()
    if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return put_number(sheet, cell, value, book.format_map[style.format_key].format_str or "", style.format_key)
    for start, index in source.rich_text_runlist_map.get(cell, ()):
        font = book.font_list[index]
        if font.struck_out or cell in sheet.struck or (font.escapement and value[:start][-1:].isdigit()):
            sheet.faults[cell] = PARTLY_STYLED
    return str(value).strip()
