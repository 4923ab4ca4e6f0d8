"""What a project says about the calculation: standards, overrides and rounding."""

import re
from dataclasses import dataclass
from typing import Any

from konkyo.base.errors import InputError, Place, quote
from konkyo.base.fields import Field
from konkyo.base.numbers import RoundingMode
from konkyo.base.text import Text
from konkyo.base.tree import Map, Seq, plant

ARGUMENT = Place("argument")

_DECIMALS = Field("decimals", Text.of("decimals"), range=(-9, 12))
_CARRY = Field("carry", Text.of("carry"), "boolean")


@dataclass(frozen=True)
class Choice:
    """A standard as it was asked for: an id or a path, with its options and load cases still as written."""

    id: str
    place: Place
    options: Map
    cases: Seq | None = None

    @staticmethod
    def of(entry: Any, place: Place) -> "Choice":
        """From an id, `id:option=value,…`, or a mapping `{id, options, cases}`."""
        entry = plant(entry, place)
        if isinstance(entry, Map):
            return Choice(entry["id"], entry.at("id"), entry.get("options") or Map(place), entry.get("cases"))
        name, *settings = re.split(r"[:,]\s*(\w+)=", entry)
        options = dict(zip(settings[::2], settings[1::2], strict=True))
        return Choice(name.strip(), place, plant(options, place))


@dataclass(frozen=True)
class Rounding:
    """A project's rounding of one quantity. `step` is in the quantity's unit unless it names another."""

    step: str
    mode: RoundingMode
    carry: bool
    place: Place

    @staticmethod
    def of(entry: Map) -> "Rounding":
        if ("decimals" in entry) == ("step" in entry):
            raise InputError(
                entry.place,
                Text("丸めには decimals か step のどちらか一方が必要です", "rounding needs either decimals or step"),
                Text("例: {decimals: 3, carry: true}", "for example {decimals: 3, carry: true}"),
            )
        step = entry.get("step")
        if step is None:
            decimals = _DECIMALS.read(entry["decimals"], entry.at("decimals"))
            if decimals != int(decimals):
                raise InputError(
                    entry.at("decimals"),
                    Text(f"桁数 {quote(entry['decimals'])} は整数ではありません", "decimals must be a whole number"),
                    Text("刻み幅なら step を使ってください", "for a step such as 0.5, use `step`"),
                )
            step = f"1e{-int(decimals)}"
        mode: Any = entry.get("mode", "half_up")
        carry = bool(_CARRY.read(entry.get("carry", "false"), entry.at("carry")))
        return Rounding(step, "down" if mode == "truncate" else mode, carry, entry.place)
