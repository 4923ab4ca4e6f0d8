"""The file of prefectures, municipalities, wards and former municipalities, and its indexes."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from konkyo.base.errors import InputError, Place, quote
from konkyo.base.text import Text

_KEYS = ["level", "code", "county", "name"]
# In each group the first character stands for the others. 群 is a common slip for 郡.
_VARIANTS = (
    "ケヶヵがガ ノの之 ツッ 釜竈竃 竜龍 桧檜 崎﨑嵜 高髙 沢澤 浜濱 辺邊邉 島嶋 鯵鰺 鴬鶯 諌諫 条條 梼檮 曽曾 館舘 "
    "薮藪 蕊蘂 恵惠 徳德 国國 広廣 県縣 当當 真眞 富冨 万萬 桜櫻 滝瀧 岳嶽 挟挾 頴穎 騨驒 砺礪 籠篭 芦葦 郡群"
)
_FOLDED = {variant: group[0] for group in _VARIANTS.split() for variant in group[1:]}
_VARIANT = re.compile(f"[{''.join(_FOLDED)}]")


def fold(text: str) -> str:
    """One spelling for each variant character. The length does not change."""
    return _VARIANT.sub(lambda found: _FOLDED[found[0]], text)


@dataclass(slots=True, eq=False)
class Area:
    level: str  # prefecture, city (any municipality of today), ward or former
    code: str
    county: str
    name: str
    values: tuple[str, ...]
    line: int
    parent: "Area | None"
    children: "list[Area]"

    @property
    def city(self) -> "Area":
        return self.parent if self.parent and self.level != "city" else self

    @property
    def prefecture(self) -> "Area":
        return self.city.parent or self

    @property
    def parts(self) -> "list[Area]":
        return [child for child in self.children if child.level == "former"]

    @property
    def straddles(self) -> bool:
        """Whether the area holds more than one set of values."""
        if self.level == "prefecture":
            return any(city.straddles or city.values != self.children[0].values for city in self.children)
        whole = self.city if self.level == "ward" else self
        return any(child.values != whole.values for child in whole.children)

    @property
    def title(self) -> str:
        """The name in full, as a user could write it."""
        if self.level == "prefecture":
            return self.name
        if self.level == "ward":
            return self.city.title + self.name
        return self.prefecture.name + ("旧" if self.level == "former" else "") + self.county + self.name


class Gazetteer:
    def __init__(self, text: str, name: str) -> None:
        self.file = name
        self.columns: list[str] = []
        self.areas: list[Area] = []
        self.prefectures: dict[str, Area] = {}
        self._read(text)

    def _read(self, text: str) -> None:
        rows = self._rows(text)
        line, header = next(rows, (1, []))
        self.columns = header[4:]
        if header[:4] != _KEYS or not self.columns or len(set(filter(None, header))) != len(header):
            wanted = ",".join(_KEYS)
            raise self._error(
                line, f"見出しは {wanted} と値の列名です", f"the header must be {wanted} and value columns"
            )
        prefecture = city = None
        for line, row in rows:
            if len(row) != len(header):
                raise self._error(line, f"列は {len(header)} 個必要です", f"a row needs {len(header)} cells")
            level, code, county, name = row[:4]
            values = tuple(row[4:])
            parent = prefecture if level == "city" else city if level in ("ward", "former") else None
            if parent is None and level != "prefecture":
                raise self._error(
                    line,
                    f"level {quote(level)} はここに置けません (prefecture、city、ward または former の順)",
                    f"level {quote(level)} cannot stand here (the order is prefecture, city, then ward or former)",
                )
            digits = 5 if parent else 2
            if len(code) != digits or not (code.isascii() and code.isdigit()) or len(name) < 2:
                raise self._error(
                    line, f"{digits} 桁のコードと名称が必要です", f"a row needs a {digits}-digit code and a name"
                )
            if level in ("city", "former"):
                if "" in values:
                    raise self._error(line, f"{name} の値が空です", f"{name} has an empty value")
            elif any(values):
                raise self._error(line, "値は city と former の行に書きます", "only city and former rows hold values")
            elif parent:
                values = parent.values
            area = Area(level, code, county, name, values, line, parent, [])
            if parent:
                parent.children.append(area)
                self.areas.append(area)
                city = area if level == "city" else city
            else:
                self.prefectures[fold(name)] = prefecture = area
                city = None
        for area in self.prefectures.values():
            if not area.children:
                raise self._error(area.line, f"{area.name} に市区町村がありません", f"{area.name} has no municipality")
        if not self.areas:
            raise self._error(line, "市区町村がありません", "the file lists no municipality")

    def _rows(self, text: str) -> Iterator[tuple[int, list[str]]]:
        reader = csv.reader("" if line[:1] == "#" else line for line in text.removeprefix("\ufeff").splitlines())
        try:
            yield from ((reader.line_num, row) for row in reader if row)
        except csv.Error as error:
            raise self._error(reader.line_num, f"CSV として読めません: {error}", f"not valid CSV: {error}") from None

    def _error(self, line: int, ja: str, en: str) -> InputError:
        fix = Text(
            "同梱の municipalities.csv の形式に合わせてください", "follow the layout of the bundled municipalities.csv"
        )
        return InputError(Place(self.file, line), Text(ja, en), fix)

    @cached_property
    def by_name(self) -> dict[str, list[Area]]:
        return self._index(fold("\n".join(area.name for area in self.areas)).split("\n"))

    @cached_property
    def by_code(self) -> dict[str, list[Area]]:
        return self._index([area.code for area in self.areas])

    @cached_property
    def counties(self) -> set[str]:
        return {fold(county) for county in {area.county for area in self.areas} if county}

    def _index(self, keys: list[str]) -> dict[str, list[Area]]:
        index: dict[str, list[Area]] = {}
        for key, area in zip(keys, self.areas, strict=True):
            index.setdefault(key, []).append(area)
        return index
