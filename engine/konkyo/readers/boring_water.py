"""The water readings of a boring file. Which of them is the water table is for a standard to say."""

import re
from xml.etree.ElementTree import Element

from konkyo.base.errors import Place, quote
from konkyo.base.text import Text
from konkyo.base.tree import Map
from konkyo.readers.reading import Warnings, put_rows
from konkyo.readers.xml_file import Row, is_sentinel, number_of, text_of

_TAG = "孔内水位"
_TAGS = {"depth": "孔内水位_孔内水位"}
_STAGES = {"1": "start_of_work", "2": "during_work", "3": "end_of_work", "4": "after_completion"}
# The first and second digit of 水位種別コード, and the words of the note beside it.
_FLUID_CODES = {"1": "clear", "2": "mud"}
_KIND_CODES = {"1": "no water", "2": "unconfined", "3": "confined", "4": "perched", "5": "flowing"}
_FLUID_WORDS = {"無水": "none", "泥水": "mud", "清水": "clear"}
_KIND_WORDS = {"自噴": "flowing", "被圧": "confined", "宙水": "perched", "不圧": "unconfined"}
_NO_WATER = re.compile("水位?[はが]?(無し?|なし|ナシ)")


def read_water(hole: Map, core: Element, length: float, warnings: Warnings) -> None:
    """Add the valid readings, or `dry` if the log says "no water" and nothing else."""
    readings: list[Map] = []
    doubts: list[tuple[Place, str, Text]] = []
    said_dry = None
    for index, element in enumerate(core.findall(_TAG), 1):
        reading = Row(Place(hole.place.file, None, f"{_TAG}[{index}]"), _TAGS)
        written = text_of(element, _TAGS["depth"])
        depth = number_of(written)
        fluid, kind = _nature(element)
        absent = not written or is_sentinel(depth)
        if _NO_WATER.fullmatch(written) or (kind == "no water" and (absent or (depth and float(depth) == 0))):
            said_dry = said_dry or reading.place
        elif absent:
            continue
        elif doubt := _doubt(depth, kind, length):
            doubts.append((reading.at("depth"), written, doubt))
        else:
            stage = element.findtext("孔内水位_掘削状況コード") or element.findtext("孔内水位_削孔状況コード")
            values = {"depth": depth, "date": _date(element), "stage": _STAGES.get(number_of(stage))}
            reading.update(item for item in (values | {"fluid": fluid, "kind": kind}).items() if item[1])
            readings.append(reading)
    for doubt in dict.fromkeys(doubt for *_, doubt in doubts):
        found = [(place, written) for place, written, reason in doubts if reason == doubt]
        listed = quote(", ".join(written for _, written in found))
        text = Text(f"水位 {listed} を除きました: {doubt.ja}", f"water reading {listed} is left out: {doubt.en}")
        warnings.append((found[0][0], text))
    put_rows(hole, "water_readings", readings)
    if said_dry and not readings and not doubts:
        hole.put("dry", "true", said_dry)


def _nature(element: Element) -> tuple[str | None, str | None]:
    """The fluid in the hole and the kind of water. The note is more exact than the code."""
    old = text_of(element, "孔内水位_水位種別")
    code = number_of(element.findtext("孔内水位_水位種別コード") or old)
    fluid, kind = (_FLUID_CODES.get(code[0]), _KIND_CODES.get(code[1])) if len(code) == 2 else (None, None)
    if note := text_of(element, "孔内水位_水位種別備考") or old:
        fluid = next((value for word, value in _FLUID_WORDS.items() if word in note), fluid)
        kind = next((value for word, value in _KIND_WORDS.items() if word in note), kind)
        kind = "no water" if _NO_WATER.search(note) else kind
    return fluid, kind


def _doubt(depth: str, kind: str | None, length: float) -> Text | None:
    if not depth:
        return Text("数値ではありません", "it is not a number")
    if kind == "no water":
        return Text("深度があるのに「水位無し」とされています", 'it has a depth but is marked "no water"')
    if float(depth) == 0 and not kind:
        return Text("種別のない 0 は未記入と区別できません", "0 with no kind of water may just be a blank")
    if float(depth) < 0 and kind not in ("confined", "flowing"):
        return Text(
            "被圧・自噴でない負の値は、地表の上か下か決まりません",
            "a negative level that is not confined or flowing may mean above or below the ground",
        )
    if length and abs(float(depth)) > length:
        return Text("孔の長さを超えています (標高の可能性)", "it exceeds the hole's length, and may be an elevation")
    return None


def _date(element: Element) -> str:
    if date := text_of(element, "孔内水位_測定年月日"):
        return "" if date.startswith(("0000", "9999")) else date
    parts = [number_of(element.findtext(f"孔内水位_測定{part}")) for part in "年月日"]
    return "-".join(part.zfill(2) for part in parts) if all(parts) else ""
