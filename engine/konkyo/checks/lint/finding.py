"""One thing that lint has to say."""

from typing import Literal, NamedTuple

from konkyo.base.errors import Place
from konkyo.base.text import Text

Kind = Literal["invalid", "example", "gap", "overlap", "dead", "unreached", "unused", "undecided"]
Level = Literal["error", "warning", "note"]

_LEVELS: dict[Kind, Level] = {"unreached": "warning", "unused": "warning", "undecided": "note"}


class Finding(NamedTuple):
    kind: Kind
    place: Place
    rule: str
    text: Text
    fix: Text = Text("", "")
    witness: tuple[tuple[str, str], ...] = ()  # names and values that show it, written as an example's `given`

    @property
    def level(self) -> Level:
        return _LEVELS.get(self.kind, "error")
