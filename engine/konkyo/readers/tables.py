"""One sheet as rows of a known kind: find its header, then read the cells under it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from konkyo.base.errors import InputError, Place, quote, suggest
from konkyo.base.text import Text
from konkyo.base.tree import Map, Seq
from konkyo.base.units import normalise
from konkyo.readers.headers import HOLE, HOLES, NOTE, Column, Headers, TableKind
from konkyo.readers.reading import BLANKS, Warnings
from konkyo.readers.sheet import Sheet

_HEADER_WITHIN = 40  # rows
_DEPTHS = {"depth", "top", "bottom", "thickness", "start"}
_WATER = {(HOLES, "groundwater"), ("water_readings", "depth")}
# Words in a sheet's or file's name, and failing those the columns, that tell one kind from another.
_TITLES = {
    "samples": "試料|土質試験|室内試験|samples?|lab",
    "spt": "標準貫入試験|貫入試験|N値|spt",
    "ps_logging": "PS検層|ps[_ ]?logging",
    "water_readings": "孔内水位|water[_ ]?readings?",
    "layers": "地層|土層|(?<![一-龥])層(?![一-龥])|layers?",
    HOLES: "ボーリング|boreholes?",
}
_FOOTER = re.compile(r"(合計|小計|計|平均値?|total|sum|mean|average)\b|注|※|#|\*|備考|出典|note|source", re.I)
_UNIT = re.compile(r"\(.*\)|\[.*\]|[cm]?m|%|回|\w+/\w+|[-―]|")
_DITTO = {"〃", "同上", "々", "″"}
_NUMERIC = re.compile(r"[-+]?\.?\d[\d.,]*([eE][-+]?\d+)?")
DATE_FIX = Text(
    "セルの書式を「文字列」にして、1/35 などを入力し直してください",
    "format the cell as Text and type the value, such as 1/35, again",
)


class Table(NamedTuple):
    kind: str
    sheet: Sheet
    label: str  # what the sheet's name says besides the kind of table: B-1 in `B-1 層`
    rows: list[Map]  # each may name its borehole under HOLE


class _Header(NamedTuple):
    headers: Headers
    first: int
    last: int
    texts: list[str]
    columns: dict[int, Column]

    @property
    def keys(self) -> set[str]:
        return {column.key for column in self.columns.values()} - {NOTE}


def read_table(sheet: Sheet, kinds: Sequence[TableKind], warnings: Warnings) -> Table | None:
    """The sheet as whichever of `kinds` it is; None if it has the header of none."""
    found = {kind.key: header for kind in kinds if (header := _find_header(sheet, Headers(kind)))}
    if not found:
        return None
    title = normalise(sheet.title)
    words = {kind: re.compile(f"(?<![a-z])({pattern})(?![a-z])", re.I) for kind, pattern in _TITLES.items()}
    named = next((kind for kind in words if kind in found and words[kind].search(title)), None)
    most = max(len(header.keys) for header in found.values())
    best = [kind for kind, header in found.items() if len(header.keys) == most]
    kind = named if named and (named != HOLES or named in best) else _tell_apart(best, found, sheet)
    label = words[kind].sub("", title).strip(" _-()")
    _report_unread(sheet, found[kind], warnings)
    return Table(kind, sheet, label, list(_rows(sheet, found[kind], warnings)))


def _tell_apart(kinds: list[str], found: dict[str, _Header], sheet: Sheet) -> str:
    keys = found[kinds[0]].keys
    if {"N", "depth"} <= keys and "thickness" not in keys and "spt" in found:
        if "spt" in kinds:
            return "spt"
        kinds = [*kinds, "spt"]  # tests are often listed with the soil at their depth
    elif len(kinds) == 1 or kinds[0] == HOLES:
        return kinds[0]
    elif "layers" in kinds and (
        keys & {"N", "thickness"}
        or ("soil" in keys and not keys & {"Fc", "D50", "Ip"})
        or ("bottom" in keys and "top" not in keys)
    ):
        return "layers"
    raise InputError(
        sheet.place(found[kinds[0]].first),
        Text(f"{'、'.join(kinds)} のどの表か決まりません", f"this table could be {' or '.join(kinds)}"),
        Text(
            "シート名かファイル名を「層」「標準貫入試験」「試料」「PS検層」のいずれかにしてください",
            f"name the sheet or the file after what it holds: {', '.join(kinds)}",
        ),
    )


def _find_header(sheet: Sheet, headers: Headers) -> _Header | None:
    """The one or two rows that name the most inputs and units. Rows above them are a title."""
    best, most = None, (0, 0, 0)
    filled = [row for row, cells in enumerate(sheet.rows) if any(cells)][:_HEADER_WITHIN]
    worded = {row for row in filled if not any(_NUMERIC.fullmatch(normalise(cell)) for cell in sheet.rows[row])}
    for row in sorted(worded):
        for last in (row, row + 1) if row + 1 in worded else (row,):
            header = _one_row(sheet, headers, row) if last == row else _two_rows(sheet, headers, row)
            units = sum(bool(column.unit) for column in header.columns.values())
            just_units = last > row and all(_UNIT.fullmatch(normalise(cell)) for cell in sheet.rows[last])
            score = len(header.keys), units, 1 if just_units else row - last
            needed = header.keys & _DEPTHS if headers.kind.key != HOLES else header.keys - {HOLE}
            if needed and len(header.keys) >= 2 and score > most:
                best, most = header, score
    return best


def _one_row(sheet: Sheet, headers: Headers, row: int) -> _Header:
    texts = sheet.rows[row]
    columns = {index: column for index, text in enumerate(texts) if text and (column := headers.column(text))}
    return _Header(headers, row, row, texts, columns)


def _two_rows(sheet: Sheet, headers: Headers, row: int) -> _Header:
    """A header over its units, or a group such as 深度 over 上端 and 下端."""
    columns: dict[int, Column] = {}
    texts, group = [], ""
    for index in range(max(len(sheet.rows[row]), len(sheet.rows[row + 1]))):
        upper, lower = sheet.text(row, index), sheet.text(row + 1, index)
        group = upper or (group if lower else "")
        own, under = headers.column(group), headers.column(lower)
        if under and under.key != NOTE and not (own and own.key == under.key):
            column = None if re.search(r"標高|elev|\bT\.?P|\bEL\b", normalise(group), re.I) else under
            if column and own and own.key == "depth" and column.key in _DEPTHS:
                column = column._replace(unit=column.unit or own.unit, level=column.level or own.level)
        elif upper:
            column = headers.column(f"{upper} {lower}")
            if not column and own and own.key not in (HOLE, NOTE) and lower:
                column = own._replace(doubt=lower)
        else:
            column = None
        texts.append(f"{group} {lower}".strip())
        columns |= {index: column} if column else {}
    return _Header(headers, row, row + 1, texts, columns)


def _report_unread(sheet: Sheet, header: _Header, warnings: Warnings) -> None:
    """Refuse a header that can be read in two ways, and name what is left unread."""
    seen: dict[str, int] = {}
    for index, text in enumerate(header.texts):
        column, place = header.columns.get(index), sheet.place(header.first, index)
        if column is None:
            if text and any(sheet.text(row, index) for row in range(header.last + 1, len(sheet.rows))):
                cause = Text(f"列 {quote(text)} は不明のため読みません", f"unknown column {quote(text)} is not read")
                fix = suggest(text, header.headers.kind.fields)
                warnings.append((place, Text.join("; ", cause, fix)))
        elif column.doubt:
            raise InputError(
                place,
                Text(
                    f"見出し {quote(text)} の {quote(column.doubt)} を単位として読めません",
                    f"{quote(column.doubt)} in the header {quote(text)} is not a unit",
                ),
                Text(
                    "「下端深度 (m)」のように書いてください。標高は使えません",
                    "write it like `bottom (m)`; no elevations",
                ),
            )
        elif seen.setdefault(column.key, index) != index and column.key not in {NOTE, *header.headers.kind.repeated}:
            other = quote(header.texts[seen[column.key]])
            raise InputError(
                place,
                Text(f"列 {other} と {quote(text)} が同じ項目です", f"columns {other} and {quote(text)} are one input"),
                Text("使わない方の見出しを「備考」にしてください", "rename the one that is not to be used to `note`"),
            )
    for row in range(header.first):
        line = normalise(" ".join(sheet.rows[row]))
        if re.search(r"(水位|標高|groundwater|water table|elevation|単位|units?\b)\W.*[\dm]", line[:500], re.I):
            cause = Text(f"見出しより上の {quote(line)} は読みません", f"{quote(line)}, above the header, is not read")
            warnings.append((sheet.place(row), cause))


def _rows(sheet: Sheet, header: _Header, warnings: Warnings) -> Iterator[Map]:
    above = Map(sheet.place(header.last))
    unheaded: set[int] = set()
    for row in range(header.last + 1, len(sheet.rows)):
        cells = [cell for cell in sheet.rows[row] if cell]
        if not cells or sheet.rows[row] in sheet.rows[header.first : header.last + 1]:
            continue
        first = sheet.rows[row].index(cells[0])
        if _FOOTER.match(normalise(cells[0])) and not _is_data(sheet, header, row, first):
            cause = Text(f"{quote(cells[0])} の行は読みません", f"the row of {quote(cells[0])} is not read")
            warnings.append((sheet.place(row), cause))
            continue
        entry = _entry(sheet, header, row, above, unheaded, warnings)
        if set(entry) - {HOLE} or (entry and header.headers.kind.key == HOLES):
            if row in sheet.hidden:
                warnings.append((entry.place, Text("非表示の行も読みました", "this hidden row is read too")))
            yield entry
        above = entry or above


def _is_data(sheet: Sheet, header: _Header, row: int, first: int) -> bool:
    """Whether a row that starts like a footnote has just a remark, or a name such as #1, before its values."""
    column = header.columns.get(first)
    values = sum(bool(sheet.text(row, index)) for index in header.columns)
    marked = re.match(r"[#*]\d", normalise(sheet.text(row, first))) or "備考" in header.texts[first : first + 1]
    return bool(column and column.key in (HOLE, NOTE, "name") and values > 1 and marked)


def _entry(sheet: Sheet, header: _Header, row: int, above: Map, unheaded: set[int], warnings: Warnings) -> Map:
    kind, entry, used = header.headers.kind, Map(sheet.place(row)), set(header.columns)
    own = any(sheet.text(row, index) for index, column in header.columns.items() if column.key != NOTE)
    for index, column in header.columns.items() if own else ():
        cell = sheet.merged.get((row, index), (row, index))
        text, place = sheet.text(*cell), sheet.place(*cell)
        if column.key == NOTE:
            continue
        if cell != (row, index) and text and (cell[1] in header.columns.keys() - {index} or column.key == "thickness"):
            raise InputError(
                place,
                Text("結合セルの値がどの行・列のものか決まりません", "this merged cell has no single row and column"),
                Text("結合を解除して、各セルに値を書いてください", "unmerge it and give each cell its value"),
            )
        if normalise(sheet.text(row, index + 1)) in ("~", "〜") and not {index + 1, index + 2} & header.columns.keys():
            text += "~" + sheet.text(row, index + 2)
            used |= {index + 1, index + 2}
        if text in _DITTO or (not text and column.key == HOLE and kind.key != HOLES):
            if column.key in above:
                entry.put(column.key, above[column.key], above.at(column.key))
        elif text in BLANKS:
            entry.places.setdefault(column.key, place)
        else:
            _refuse_changed(sheet, cell, column)
            _put(entry, kind, column, " ".join(text.split()), place)
    for index, text in enumerate(sheet.rows[row]):
        if text and index not in used | unheaded and not "".join(header.texts[index : index + 1]):
            _unheaded(sheet, header, row, index, warnings)
            unheaded.add(index)
    return entry


def _refuse_changed(sheet: Sheet, cell: tuple[int, int], column: Column) -> None:
    text = quote(sheet.text(*cell))
    if cell in sheet.faults:
        cause, fix = sheet.faults[cell]
        raise InputError(sheet.place(*cell), Text.join(": ", cause, text), fix)
    if cell in sheet.dates and column.key != "date":
        cause = Text(f"Excel が値を日付 {text} に変えています", f"Excel has turned the value into a date, {text}")
        raise InputError(sheet.place(*cell), cause, DATE_FIX)


def _unheaded(sheet: Sheet, header: _Header, row: int, index: int, warnings: Warnings) -> None:
    text, place = sheet.text(row, index), sheet.place(row, index)
    cause = Text(f"{quote(text)} の列に見出しがありません", f"{quote(text)} is in a column with no header")
    if sheet.lines is not None and index >= len(header.texts):  # a stray comma has shifted the row
        fix = Text(
            "小数点は「.」にし、カンマを含む値は引用符で囲みます", "use `.` for decimals; quote a value with a comma"
        )
        raise InputError(place, cause, fix)
    if normalise(text) not in ("~", "〜"):
        warnings.append((place, Text.join("; ", cause, Text("この列は読みません", "the column is not read"))))


def _put(entry: Map, kind: TableKind, column: Column, text: str, place: Place) -> None:
    if column.key not in kind.repeated:
        entry.put(column.key, _with_header(text, kind, column, place), place)
        return
    values = entry.get(column.key) or Seq(place)
    for part in re.split(r"[、;；]|[,，] ", text):
        values.add(_with_header(part.strip(), kind, column, place), place)
    entry.put(column.key, values, values.place)


def _with_header(text: str, kind: TableKind, column: Column, place: Place) -> str:
    """The cell with the unit and datum that its header gives. A unit in the cell wins."""
    plain = normalise(text)
    if column.level and _NUMERIC.fullmatch(plain):
        negative = plain.startswith("-")
        if (kind.key, column.key) in _WATER and negative == (column.level == "GL-") and plain.strip("+-0.,"):
            raise InputError(
                place,
                Text(
                    f"水位 {text} が地表の上か下か、見出しから決まりません", f"{text} may be above or below the ground"
                ),
                Text(
                    "地表より下なら GL-1.5、上なら GL+1.5 と書いてください", "write GL-1.5 for below, GL+1.5 for above"
                ),
            )
        text = f"GL{plain}" if negative else text
    takes_unit = "/" in plain if column.key in ("N", "blows") else True
    has_unit = re.search(r"[^\d.]$|[A-Za-z]\^?[23]$", plain) and not _NUMERIC.fullmatch(plain)
    return f"{text} {column.unit}" if column.unit and takes_unit and not has_unit else text
