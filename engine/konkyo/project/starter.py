"""The files that a new project starts from: a commented project file and an empty workbook."""

import io
from pathlib import Path

from konkyo.base.fields import Field
from konkyo.base.text import Lang, Text
from konkyo.project.sources import table_kinds
from konkyo.readers.sheets.headers import HOLES

WORKBOOK_FILE = "boreholes.xlsx"

# Each sheet's columns after the borehole's name, and the line of guidance above them.
_SHEETS = {
    HOLES: (
        "elevation groundwater bedrock_depth address",
        Text("1 孔を 1 行に。不明な値は空欄のままにします", "One row for each hole. Leave unknown values empty."),
    ),
    "layers": (
        "bottom soil stratum age N Vs gamma gamma_sat",
        Text(
            "地表から順に。地質年代は 沖積・洪積。N値が空欄の層は試験の平均を使います",
            "From the surface down. Age is alluvial or diluvial. A layer with no N takes the mean of its tests.",
        ),
    ),
    "spt": (
        "depth N Fc Ip D50 D10",
        Text("深度は 1.3 や 1.15～1.45、N値は 12、50/21、自沈", "Depth like 1.3 or 1.15~1.45; N like 12 or 50/21."),
    ),
    "samples": (
        "name top bottom Fc Pc Ip wL D50 D10 density qu",
        Text("非塑性は NP。複数の qu は「、」で区切ります", "Write NP for non-plastic. Separate several qu with ;"),
    ),
}
_HOLE = Text("ボーリング名", "borehole")


def starter_project(lang: Lang) -> str:
    return (Path(__file__).with_name("starters") / f"project.{lang}.yaml").read_text(encoding="utf-8")


def starter_workbook(lang: Lang) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.worksheets[0])
    for key, (columns, guidance) in _SHEETS.items():
        kind = table_kinds()[key]
        sheet = book.create_sheet(kind.label.ja if lang == "ja" else key)
        sheet.append([guidance.get(lang)])
        sheet.append([_HOLE.get(lang), *(_header(kind.fields[name], lang) for name in columns.split())])
        sheet.freeze_panes = "A3"
        for index, cell in enumerate(sheet[2], 1):
            cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DDE6F0")
            column = sheet.column_dimensions[get_column_letter(index)]
            column.width = max(12, len(str(cell.value).encode("cp932", "replace")) + 3)
            column.number_format = "@"  # as text, 1/35 does not become a date
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _header(field: Field, lang: Lang) -> str:
    name = field.label.ja if lang == "ja" else field.name
    return f"{name} ({field.unit.text})" if field.unit.text else name
