"""Finding the places that an address names: [prefecture] [旧] [county] municipality, among other text."""

import re
import unicodedata
from collections.abc import Container
from itertools import accumulate
from typing import NamedTuple

from konkyo.lookups.gazetteer import Area, Gazetteer, fold

_LONGEST_NAME = 9
_INVISIBLE = re.compile("[\u200b-\u200d\ufeff\ufe00-\ufe0f\U000e0100-\U000e01ef]")
# A name starts a word: after a space, a digit, a mark, or the name of a road or river. 南高松市 is not 高松市.
_WORD_START = re.compile(
    r"(?=[^\W\x00-\x7f])(?:(?<=[\W\x00-\x7f号線])|(?<=から|及び|日本|ダム)|(?<=および|日本国)|(?<=川)(?=..{1,4}[市郡]))"
)
_NAME_AHEAD = re.compile(r"[^\W\x00-\x7f]{1,9}?[都道府県市区町村郡島庁]")
_HOUSE_NUMBER = re.compile(r"\d|[一二三四五六七八九十]+(?:丁目|条|番)")


class Mention(NamedTuple):
    name: str  # as written
    areas: list[Area]  # everything of that name, before the prefecture and county are considered
    prefecture: Area | None
    county: str
    former: bool  # written with 旧
    qualified: bool  # written directly after its prefecture or county
    rest: str  # the folded text after it


class Scan(NamedTuple):
    mentions: list[Mention]
    prefectures: list[Area]
    unread: str  # the text after the first prefecture, or all of it


class Scanner:
    def __init__(self, gazetteer: Gazetteer) -> None:
        self.names, self.counties, self.prefectures = gazetteer.by_name, gazetteer.counties, gazetteer.prefectures
        self.short = {name[:-1]: area for name, area in self.prefectures.items()}
        self.prefecture = re.compile("|".join(map(re.escape, self.prefectures)))
        # 東村山 is a city without its 市, not 東村 and a street.
        self.stems = set(re.findall("^(.+[市町村].+).$", "\n".join((*self.names, *self.counties)), re.MULTILINE))

    def scan(self, address: str) -> Scan:
        words = _INVISIBLE.sub("", unicodedata.normalize("NFKC", address)).split()
        written = "".join(words)
        text = fold(written)
        breaks = {0, *accumulate(map(len, words))}
        starts = {found.start() for found in _WORD_START.finditer(written)} | breaks
        starts.update(found.start() for found in self.prefecture.finditer(text))

        mentions: list[Mention] = []
        prefectures: list[Area] = []
        unread, done = written, 0
        for start in sorted(starts):
            if start < done or not _NAME_AHEAD.match(text, start):
                continue
            prefecture, position = self._prefecture_at(text, start, short=not mentions)
            mention = self._mention_at(written, text, position, prefecture)
            street = mention and not mention.qualified and _is_street(mention, text[done:start], bool(mentions))
            if prefecture:
                done = position
                alone = position in breaks or not text[position].isalpha()
                if mention or alone or not mentions:  # not the 福井県 of 大阪市北区福井県事務所
                    unread = unread if prefectures else written[position:]
                    prefectures += [] if prefecture in prefectures else [prefecture]
            if mention and not street:
                mentions.append(mention)
                done = len(text) - len(mention.rest)
        return Scan(mentions, prefectures, unread)

    def _prefecture_at(self, text: str, start: int, short: bool) -> tuple[Area | None, int]:
        if found := self.prefecture.match(text, start):
            return self.prefectures[found[0]], found.end()
        for end in (start + 2, start + 3) if short else ():  # 東京 府中市
            if text[start:end] in self.short and not self._place_at(text, start) and self._place_at(text, end):
                return self.short[text[start:end]], end
        return None, start

    def _place_at(self, text: str, start: int) -> str:
        return _longest(text, start, self.names) or _longest(text, start, self.counties)

    def _mention_at(self, written: str, text: str, start: int, prefecture: Area | None) -> Mention | None:
        position = start + text.startswith("旧", start)
        county = _longest(text, position, self.counties)
        if len(county) < len(name := _longest(text, position, self.names)):
            county = ""
        if county:
            position += len(county) + text.startswith("旧", position + len(county))
            name = _longest(text, position, self.names)
        qualified, former = bool(prefecture or county), "旧" in text[start:position]
        if not name and qualified:  # a village of 1980 may have become a town before it merged
            town = re.match(".{1,6}?町", text[position:])
            name = town[0] if town else ""
        areas = self.names.get(name, [])
        if name.endswith("町"):
            villages = [area for area in self.names.get(name[:-1] + "村", []) if area.level == "former"]
            if areas or county:
                areas = areas + villages
            else:
                areas = [area for area in villages if area.prefecture is prefecture]
        rest = text[position + len(name) :]
        if not areas or (not county and (name + rest[:1] in self.stems or name + rest[:2] in self.stems)):
            return None
        only_former_towns = name[-1] != "市" and all(area.level == "former" for area in areas)
        if only_former_towns and not (county or former) and _HOUSE_NUMBER.match(rest):
            return None  # 緑町1-2 is a street with its city left out
        return Mention(written[position : position + len(name)], areas, prefecture, county, former, qualified, rest)


def _is_street(mention: Mention, gap: str, follows_place: bool) -> bool:
    """Whether a name is a street of the municipality just before it, known (小樽市 清水町) or not."""
    if follows_place and gap.endswith("川"):
        return True  # 洲本市中川原町市原 does not name 原町市
    if mention.name[-1] == "市":
        return follows_place and not gap and mention.rest[:1].isalpha()  # 吹田市 山田市場
    return gap.endswith(("市", "郡")) or (follows_place and not gap)


def _longest(text: str, start: int, known: Container[str]) -> str:
    for end in range(min(len(text), start + _LONGEST_NAME), start + 1, -1):
        if text[start:end] in known:
            return text[start:end]
    return ""
