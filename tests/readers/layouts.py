"""One site's logs, written in the many layouts that people give a table."""

import csv
import io
from dataclasses import dataclass, field
from itertools import pairwise

import xlwt

from readers.invented import workbook

# Each input's headers, as the cells from the top down. None of them changes what the column holds.
HEADERS = {
    "thickness": [["層厚"], ["層厚 Hi (m)"], ["層厚", "(m)"], ["層厚", "H", "(m)"], ["thickness", "m"], ["厚さ", "Hi"]],
    "bottom": [["下端深度"], ["深度", "下端"], ["深度 (m)", "下端"], ["下端", "深度", "(GL-m)"], ["bottom (m)"]],
    "soil": [["土質名"], ["土質", "区分"], ["soil_name"]],
    "gamma": [["単位体積重量"], ["湿潤", "単位体積重量"], ["単位体積", "重量", "γt", "(kN/m3)"], ["γt (kN/㎥)"]],
    "gamma_sat": [["飽和", "単位体積重量"], ["単位体積重量", "飽和"], ["単位体積重量", "γsat", "kN/m3"], ["γsat"]],
    "Vs": [["Vs"], ["せん断波速度", "Vs", "(m/s)"], ["PS検層", "S波速度 (m/s)"]],
    "depth": [["深度"], ["深度", "(m)"], ["標準貫入試験", "深度"], ["試験深度", "z", "m"]],
    "N": [["N値"], ["N値", "(回)"], ["標準貫入試験", "N値"], ["SPT N"]],
    "Fc": [["Fc"], ["粒度", "細粒分含有率", "(%)"], ["細粒分", "含有率", "Fc", "%"]],
}
# Columns that hold something else, under headers that resemble an input's.
DECOYS = {
    "layers": [["水中", "単位体積重量"], ["単位体積重量", "水中"], ["標高", "下端"], ["含水比 (%)"], ["改良後", "Vs"]],
    "spt": [["補正", "N値"], ["N1"], ["標高", "(m)"], ["N値", "補正後"], ["換算N値"]],
}
TITLES = ["○○地区 地盤調査結果", "Site A", "調査件名: 架空線", "2024年4月1日", "表-3"]
TOTALS = ["合計", "合　計", "計", "層厚合計", "ΣH＝", "Total", "平 均"]


@dataclass
class Page:
    rows: list[list] = field(default_factory=list)
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)  # top, bottom, left, right
    formats: dict[tuple[int, int], str] = field(default_factory=dict)


def make_site(random):
    """One to three holes, each a name with its layers and tests."""
    holes = []
    for number in range(1, random.choice([2, 2, 3, 4])):
        layers, bottom = [], 0
        for _ in range(random.randint(2, 5)):
            thickness, gamma = random.randint(5, 40) / 10, random.randint(15, 19)
            bottom = round(bottom + thickness, 1)
            layers.append({
                "thickness": thickness, "bottom": bottom, "soil": random.choice(["砂", "粘土", "砂礫(最大径50mm)"]),
                "gamma": gamma, "gamma_sat": gamma + 1, "Vs": random.randint(100, 400),
            })  # fmt: skip
        depths = [round(1.3 + step + number / 100, 2) for step in range(random.randint(2, 5))]
        tests = [{"depth": depth, "N": random.randint(1, 50), "Fc": random.randint(2, 90)} for depth in depths]
        holes.append({"name": f"B-{number}", "layers": layers, "spt": tests})
    return holes


def make_page(random, holes, kind, keys, has_cells):
    """The table of one kind. With `has_cells`, it may use what only a workbook has: merges and number formats."""
    page, chance = Page(), lambda share: random.random() < share
    naming = random.choice(["column", "first row", "merged", "heading", "unknown column", "none"])
    if len(holes) == 1 and chance(0.6):
        naming = "none"
    columns = [(key, random.choice(HEADERS[key])) for key in keys]
    if chance(0.3):
        columns.append(("decoy", random.choice(DECOYS[kind])))
    if chance(0.3):
        columns.append(("note", ["備考"]))
    random.shuffle(columns)
    if chance(0.3):
        columns.insert(0, ("number", ["No"]))
    if naming not in ("heading", "none"):
        names = ["孔名", "boring_id", "ボーリングNo."] if naming != "unknown column" else ["位置", "x", "No", ""]
        columns.insert(0, ("name", [random.choice(names)]))
    in_cm = "thickness" in keys and chance(0.25) and random.choice(["header", "title", *["format"] * has_cells])
    if in_cm:
        unit = ["(cm)"] * (in_cm == "header")
        columns = [(key, ["層厚", *unit] if key == "thickness" else cells) for key, cells in columns]

    def header():
        top, height, at_bottom = len(page.rows), max(len(cells) for _, cells in columns), chance(0.3)
        page.rows += [[None] * len(columns) for _ in range(height)]
        for index, (_, cells) in enumerate(columns):
            start = top + (height - len(cells)) * at_bottom
            for offset, text in enumerate(cells):
                page.rows[start + offset][index] = text
            if has_cells and not at_bottom and len(cells) < height and chance(0.5):
                page.merges.append((start + len(cells) - 1, top + height - 1, index, index))

    for _ in range(random.choice([0, 0, 1, 2])):
        page.rows += [[None] * random.choice([0, 0, 0, 1]) + [random.choice(TITLES)], *[[]] * chance(0.4)]
    if in_cm == "title":
        page.rows.append([None, random.choice(["単位: cm", "(単位 cm)", "※層厚は cm"])])
    repeats, totals = chance(0.4), chance(0.35)
    for number, hole in enumerate(holes):
        heading = [[random.choice(["{}", "ボーリング名: {}", "{} 調査結果"]).format(hole["name"])]] * (
            naming == "heading"
        )
        if number == 0 or repeats:
            page.rows += heading
            header()
        else:
            page.rows += heading
        top = len(page.rows)
        for position, entry in enumerate(hole[kind]):
            name = hole["name"] if position == 0 or naming in ("column", "unknown column") else None
            given = entry | {"name": name, "number": position + 1, "note": None, "decoy": random.randint(5, 12) + 0.5}
            given["thickness"] = round(entry["thickness"] * 100) if in_cm else entry.get("thickness")
            page.rows.append([given[key] for key, _ in columns])
            for index, (key, _) in enumerate(columns if has_cells else ()):
                if key in ("thickness", "bottom", "depth"):
                    shapes = ["0.00", '0.00"m"', "0.00_ ;[Red]-0.00 ", "General"]
                    shapes = ['0"cm"' if in_cm == "format" else "#,##0"] if in_cm else shapes
                    page.formats[len(page.rows) - 1, index] = random.choice(shapes)
        if naming == "merged" and has_cells:
            page.merges.append((top, len(page.rows) - 1, 0, 0))
        if totals and kind == "layers":
            summed = {"soil": random.choice(TOTALS), "thickness": hole[kind][-1]["bottom"], "gamma": 17}
            page.rows.append([summed.get(key) for key, _ in columns])
        page.rows += [[]] * chance(0.3)
    page.rows += [["※ 値は代表値"]] * chance(0.2)
    # Several holes with no names show only where their depths start again, or something marks the end of each.
    if "thickness" in keys:
        is_marked = repeats or totals or any(key == "number" for key, _ in columns)
    else:
        is_marked = any(lower[kind][0][keys[0]] < upper[kind][-1][keys[0]] for upper, lower in pairwise(holes))
    return page, len(holes) == 1 or naming != "none" or is_marked


def as_csv(page):
    file, width = io.StringIO(), max(map(len, page.rows))
    csv.writer(file).writerows([*row, *[None] * (width - len(row))] for row in page.rows)
    return file.getvalue().encode("utf-8-sig")


def as_xlsx(page, title):
    def adjust(sheet):
        for (row, column), shape in page.formats.items():
            sheet.cell(row + 1, column + 1).number_format = shape
        for top, bottom, left, right in page.merges:
            sheet.merge_cells(start_row=top + 1, end_row=bottom + 1, start_column=left + 1, end_column=right + 1)

    return workbook({title: page.rows}, adjust)


def as_xls(page, title, adjust=None):
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet(title, cell_overwrite_ok=True)
    for row, cells in enumerate(page.rows):
        for column, value in enumerate(cells):
            if value is not None:
                sheet.write(row, column, value, xlwt.easyxf(num_format_str=page.formats.get((row, column), "General")))
    for merge in page.merges:
        sheet.merge(*merge)
    if adjust:
        adjust(sheet)
    book.save(file)
    return file.getvalue()
