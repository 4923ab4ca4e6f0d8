"""Column headers: which input each names, and in what unit."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from konkyo.base.errors import InputError
from konkyo.base.fields import Field
from konkyo.base.text import Text
from konkyo.base.units import normalise, parse_unit

HOLES = "boreholes"  # the kind of table with a row for each borehole
HOLE = "borehole"  # the column, in any table, that names the row's borehole
NOTE = "note"  # a column that is for people

# Besides its key, labels and symbol in the schema, an input goes by these names.
_NAMES = {
    HOLE: "ボーリング名 ボーリング ボーリング番号 ボーリングNo 孔名 孔番 孔番号 孔No 地点 地点名 調査地点 "
    "hole boring BH boreholename boreholeid boreholeno holeid",
    NOTE: "備考 記事 メモ 色調 記号 土質記号 No 番号 層番号 層No # notes remark remarks comment comments colour color",
    "top": "上端 上端深度 上限深度 上面深度 自 from topdepth depthfrom",
    "bottom": "下端 下端深度 下限深度 下面深度 至 to base bottomdepth depthto",
    "depth": "深度 深さ 試験深度 採取深度 貫入深度 計算深度 区間",
    "thickness": "厚さ H",
    "start": "開始深度 試験開始深度 貫入開始深度 startdepth",
    "soil": "土質 土質区分 土質分類 分類名 地盤材料の分類名 soiltype",
    "stratum": "地層 地層記号 地層区分",
    "age": "地質時代 時代 年代",
    "N": "Nvalue SPTN 平均N値 実測N値",
    "blows": "打撃数 合計打撃回数",
    "penetration": "合計貫入量",
    "gamma": "湿潤単位体積重量 湿潤重量 単位重量 γ",
    "gamma_sat": "飽和重量",
    "density": "密度 ρ",
    "Fc": "細粒分 fines",
    "Pc": "粘土分",
    "Ip": "PI",
    "wL": "LL",
    "D50": "平均粒径",
    "Vs": "S波速度 せん断弾性波速度",
    "elevation": "標高 地盤高",
    "groundwater": "水位 孔内水位 watertable waterlevel groundwaterlevel",
    "address": "住所",
    "E50": "変形係数",
    "phi": "内部摩擦角",
    "date": "測定年月日 日付",
}
_OWN_NAMES = {
    ("layers", "name"): "層名 layer",
    ("spt", "top"): _NAMES["top"],
    ("spt", "bottom"): _NAMES["bottom"] + " 終了深度",
    ("samples", "name"): "試料番号 試料名 試料 試料No sample sampleno sampleid",
    ("water_readings", "depth"): "水位 地下水位 waterlevel groundwater",
}
_BRACKETS = re.compile(r"[(\[【〔<]([^)\]】〕>]*)[)\]】〕>]?")
_ANY_CASE = {unit.lower(): unit for unit in ("m", "cm", "mm", "m/s", "kN/m2", "kN/m3", "kPa", "g/cm3", "t/m3", "deg")}
_REMARKS = re.compile("回|実測|実測値|試験値|指定|blows|-|")


class Column(NamedTuple):
    key: str
    unit: str = ""  # as written; for N, the unit of the penetration in `50/21`
    level: str = ""  # `GL-` or `GL`, if the header measures from the ground level
    doubt: str = ""  # a part of the header that is neither a unit nor a name


@dataclass(frozen=True)
class TableKind:
    """One of the tables a sheet can hold: boreholes, layers, spt and so on."""

    key: str
    label: Text
    fields: Mapping[str, Field]
    repeated: frozenset[str] = frozenset()  # inputs that take a list of values


class Headers:
    """The column names of one kind of table."""

    def __init__(self, kind: TableKind) -> None:
        self.kind = kind
        self.names: dict[str, str] = {}
        for key in (*kind.fields, "depth"):
            self._add(key, *(_NAMES.get(key, "").split() if key != "depth" or kind.key != HOLES else ()))
        for key in (HOLE, NOTE):
            self._add(key, key, *_NAMES[key].split())
        for key, field in kind.fields.items():
            labels = (_BRACKETS.sub("", label).replace("measured ", "") for label in field.label)
            self._add(HOLE if (kind.key, key) == (HOLES, "name") else key, key, field.symbol, *field.label, *labels)
        for (table, key), names in _OWN_NAMES.items():
            if table == kind.key:
                self._add(key, key, *names.split())
        if kind.key != HOLES:
            self._add("depth", "depth")

    def _add(self, key: str, *names: str) -> None:
        self.names |= {_squeeze(name).lower(): key for name in names if name}

    def column(self, header: str) -> Column | None:
        """What a header such as `細粒分含有率 Fc (%)` or `depth_m` names; None if it is not known."""
        text = _squeeze(header[:200])
        if text.lower() in self.names:
            return Column(self.names[text.lower()])
        key, rest = self._name(_BRACKETS.sub("", text))
        if key is None:
            return None
        column = self._with_part(Column(key), rest, bracketed=False)
        if column.doubt:
            return None
        for part in _BRACKETS.findall(text):
            column = self._with_part(column, part, bracketed=True)
        return column

    def _name(self, text: str, only: str | None = None) -> tuple[str | None, str]:
        """The longest name that starts the text, and what is left after every name of the same input."""
        for end in range(len(text), 0, -1):
            key = self.names.get(text[:end].lower())
            if key and only in (None, key):
                return key, self._name(text[end:], key)[1]
        return None, text

    def _with_part(self, column: Column, part: str, *, bracketed: bool) -> Column:
        field = self.kind.fields.get(column.key)
        if _REMARKS.fullmatch(part) or self.names.get(part.lower()) == column.key:
            return column
        if column.key in (HOLE, NOTE) or (field and field.kind != "number"):
            return column if bracketed else column._replace(doubt=part)
        if column.key in ("N", "blows") and (per := re.fullmatch(r"(?:回|blows)?/(?:(cm|mm)|30cm|300mm|0\.3m)", part)):
            return column._replace(unit=per[1] or "")
        unit = part.lstrip("/,:")
        if level := re.match(r"GL(-|[+±]|),?", unit, re.I):
            column, unit = column._replace(level="GL-" if level[1] == "-" else "GL"), unit[level.end() :]
        unit = _ANY_CASE.get(unit.lower(), unit)
        try:
            dimension = parse_unit(unit).dimension
        except InputError:
            return column._replace(doubt=part)
        if unit and not bracketed and dimension != (field.unit if field else parse_unit("m")).dimension:
            return column._replace(doubt=part)
        if unit and column.unit and parse_unit(unit) != parse_unit(column.unit):
            return column._replace(doubt=f"{column.unit} {part}")
        return column._replace(unit=unit or column.unit)


def _squeeze(text: str) -> str:
    return re.sub(r"[\s_*※\u200b]|\.(?!\d)", "", normalise(text))
