"""A workbook: a sheet for each chapter, then every input and value. Text is never taken as a formula."""

import io
import math
import re
from collections.abc import Iterable, Sequence
from copy import copy
from functools import cache, lru_cache
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange

from konkyo.base.numbers import format_number
from konkyo.report.content.grids import PAGE_WIDTH
from konkyo.report.content.ledger import Entry, Ledger, ledgers
from konkyo.report.content.narrator import Narrator
from konkyo.report.maths.boxes import width_of
from konkyo.report.model import Block, Equation, Heading, Line, Paragraph, Picture, Report, Table, Value, Verdict, plain

_FONT = "Yu Gothic"
_COLUMNS = 40  # a chapter's sheet is a grid of narrow columns, over which each table spreads its own
_COLUMN_EM = 1.5
_LINE_POINTS = 14.5
_RULE = Side(style="thin", color="808080")
_LOOKS: dict[str, dict[str, Any]] = {
    "text": {},
    "title": {"size": 16, "bold": True},
    "heading": {"size": 12, "bold": True},
    "strong": {"bold": True},
    "cell": {"ruled": True},
    "head": {"ruled": True, "fill": "F0F0F0"},
    "taken": {"ruled": True, "fill": "D2D2D2", "bold": True},
    "ledger": {"wrap": False, "font": "Calibri", "size": 11},  # as the unstyled cells around it
}


def xlsx_bytes(report: Report) -> bytes:
    book = Workbook(write_only=True)
    book.properties.title, book.properties.creator = _clean(f"{report.subject} {report.title}"), "konkyo"
    page = _Page(book, report, report.say("表紙", "Cover"))
    page.line(report.subject, "heading")
    page.line(report.title, "title")
    page.gap()
    for name, fact in report.facts:
        page.row([(name, 5, "text", "left"), (fact, _COLUMNS - 5, "text", "left")])
    for block in report.blocks:
        if isinstance(block, Heading) and block.level == 1:
            page = _Page(book, report, f"{block.number} {plain(block.line)}")
        page.block(block)
    for results in report.sources if len(report.sources) == 1 else ():
        for ledger in ledgers(Narrator(results, report.lang)):
            _Sheet(book, report, ledger[0]).ledger(ledger)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


@lru_cache(maxsize=4096)
def _clean(text: str) -> str:
    return str(ILLEGAL_CHARACTERS_RE.sub(" ", text)).encode("utf-8", "replace").decode()[:32000]


def _number(value: Value) -> tuple[float, str]:
    """The full number, and the format that shows it as the report does."""
    assert value.number is not None
    if "e" in value.text:
        return value.number, "General"
    decimals = len(value.text.partition(".")[2])
    half_up = format_number(value.number, decimals) == value.text  # a spreadsheet shows no other rounding
    return value.number if half_up else float(value.text), "0" + "." * bool(decimals) + "0" * decimals


class _Sheet:
    def __init__(self, book: Workbook, report: Report, name: str) -> None:
        self.sheet: Any = book.create_sheet(re.sub(r"[\[\]:*?/\\']", " ", _clean(name))[:31].strip())
        self.style, self.report = cache(self._style), report
        sheet = self.sheet
        sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = 9, 0  # A4, one page wide
        sheet.page_margins.left = sheet.page_margins.right = 0.5
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.oddHeader.right.text, sheet.oddFooter.center.text = "&A", "&P / &N"

    def _style(self, look: str, align: str, number_format: str) -> Any:
        spec, cell = _LOOKS[look], WriteOnlyCell(self.sheet)
        cell.font = Font(name=spec.get("font", _FONT), size=spec.get("size", 9), bold=spec.get("bold", False))
        cell.alignment = Alignment(horizontal=align, vertical="center", wrap_text=spec.get("wrap", True))
        cell.number_format = number_format
        if spec.get("ruled"):
            cell.border = Border(left=_RULE, right=_RULE, top=_RULE, bottom=_RULE)
        if "fill" in spec:
            cell.fill = PatternFill("solid", start_color=spec["fill"])
        return cell._style  # type: ignore[attr-defined]

    def cell(self, entry: Entry, look: str, align: str = "general") -> Any:
        number_format = "General"
        if isinstance(entry, Value):
            entry, number_format = (entry.text, "General") if entry.number is None else _number(entry)
        cell: Any = WriteOnlyCell(self.sheet, (_clean(entry) or None) if isinstance(entry, str) else entry)
        if isinstance(entry, str) and entry:
            cell.data_type, number_format = "s", "@" if len(entry) < 256 else "General"
        cell._style = copy(self.style(look, align, number_format))
        return cell

    def plain_cell(self, entry: Entry) -> Any:
        """Most entries need no cell object, which is slow. One that a spreadsheet could interpret does."""
        if isinstance(entry, Value) or (isinstance(entry, str) and entry.startswith(tuple("=+-@#"))):
            return self.cell(entry, "ledger")
        return (_clean(entry) or None) if isinstance(entry, str) else entry

    def ledger(self, ledger: Ledger) -> None:
        _, heads, rows = ledger
        sheet, count = self.sheet, 1
        for index, (_, width) in enumerate(heads, 1):
            sheet.column_dimensions[get_column_letter(index)].width = width * 1.2
        sheet.page_setup.orientation, sheet.print_title_rows, sheet.freeze_panes = "landscape", "1:1", "A2"
        sheet.append([self.cell(title, "head", "center") for title, _ in heads])
        for row in rows:
            sheet.append([self.plain_cell(entry) for entry in row])
            count += 1
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(heads))}{count}"


class _Page(_Sheet):
    """A chapter."""

    def __init__(self, book: Workbook, report: Report, name: str) -> None:
        super().__init__(book, report, name)
        self.count, self.sheet.sheet_view.showGridLines = 0, False
        for index in range(1, _COLUMNS + 1):
            self.sheet.column_dimensions[get_column_letter(index)].width = 2.7

    def gap(self) -> None:
        self.count += 1
        self.sheet.row_dimensions[self.count].height = 7
        self.sheet.append([])

    def line(self, text: str, look: str = "text", indent: int = 0) -> None:
        self.row([("", indent, "text", "left")] * bool(indent) + [(text, _COLUMNS - indent, look, "left")])

    def row(self, entries: Iterable[tuple[Entry, int, str, str]]) -> None:
        """Each entry with the columns it spans, its look and its alignment."""
        self.count += 1
        cells: list[Any] = []
        height = 1.0
        for entry, span, look, align in entries:
            if span > 1 and (entry or look != "text"):
                first, last = (get_column_letter(len(cells) + offset) for offset in (1, span))
                self.sheet.merged_cells.ranges.add(CellRange(f"{first}{self.count}:{last}{self.count}"))
            rest = self.cell(None, look) if _LOOKS[look].get("ruled") else None
            cells += [self.cell(entry, look, align), *(copy(rest) for _ in range(span - 1))]
            scale, text = _LOOKS[look].get("size", 9) / 9, entry.text if isinstance(entry, Value) else str(entry or "")
            lines = sum(math.ceil((width_of(part) + 0.6) * scale / (span * _COLUMN_EM)) for part in text.split("\n"))
            height = max(height, lines * scale)
        self.sheet.row_dimensions[self.count].height = min(height * _LINE_POINTS + 1, 409)
        self.sheet.append(cells)

    def block(self, block: Block) -> None:
        match block:
            case Heading():
                self.gap()
                self.line(f"{block.number} {plain(block.line)}", ("title", "heading", "strong")[block.level - 1])
            case Paragraph():
                self.line(f"{block.lead}{'　' * bool(block.lead)}{plain(block.line)}", indent=1)
            case Equation():
                self.line(f"{block.name}{''.join(map(plain, block.parts))}", indent=2)
            case Verdict():
                self.gap()
                self.line(block.lead, "strong")
                for line in block.lines:
                    self.line(plain(line), indent=1)
            case Picture():
                self.line(block.caption + self.report.say(" (図は HTML・PDF を参照)", " (drawn in the HTML and PDF)"))
            case Table(ruled=False):
                for row in block.rows:
                    self.line("　".join(map(plain, row)), indent=2)
            case Table():
                self.table(block)

    def table(self, table: Table) -> None:
        spans = _spans(table.widths(PAGE_WIDTH))
        self.gap()
        if table.caption:
            self.line(table.caption, "strong")
        if groups := table.groups():
            remaining = iter(spans)
            self.row([(group, sum(next(remaining) for _ in range(count)), "head", "center") for group, count in groups])
        titles = ((h.label, str(h.symbol or ""), f"({h.unit})" * bool(h.unit)) for h in table.heads)
        self.row(
            ("\n".join(filter(None, title)), span, "head", "center") for title, span in zip(titles, spans, strict=True)
        )
        for r, row in enumerate(table.rows):
            self.row(
                (_entry(cell), span, "taken" if (r, c) in table.marked else "cell", head.align)
                for c, (cell, span, head) in enumerate(zip(row, spans, table.heads, strict=True))
            )
        for note in table.notes:
            self.line(note)


def _entry(line: Line) -> Entry:
    return line[0] if len(line) == 1 and isinstance(line[0], Value) else plain(line)


def _spans(widths: Sequence[float]) -> list[int]:
    spans = [math.ceil(width / _COLUMN_EM) for width in widths]
    while sum(spans) > _COLUMNS and max(spans) > 3:
        spans[spans.index(max(spans))] -= 1
    return spans
