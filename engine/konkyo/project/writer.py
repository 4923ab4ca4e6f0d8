"""A project tree as an editable project file, with the readers' warnings as comments."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from konkyo.base.text import Lang
from konkyo.base.tree import Map
from konkyo.readers.reading import Warnings

_QUANTITY = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?( ?[A-Za-z%][\w/]*)?", re.A)
_WORDS = re.compile(r"[^\W\d_][\w.()/・-]*( [\w.()/・-]+)*")
_YAML_WORDS = {"null", "yes", "no", "on", "off", "y", "n"}


def project_yaml(tree: Map, warnings: Warnings, lang: Lang) -> str:
    """Each warning goes above the borehole read from its file, or else at the top."""
    holes = tree.get("boreholes") or []
    owners: dict[str, set[int]] = defaultdict(set)
    for index, hole in enumerate(holes):
        for row in (hole, *hole.get("samples", ())):
            owners[row.place.file].add(index)
    comments: dict[int | None, list[str]] = defaultdict(list)
    for place, text in warnings:
        found = owners.get(place.file, set()) if place else set()
        comment = " ".join(f"# {place}: {text.get(lang)}".split()) if place else f"# {text.get(lang)}"
        comments[min(found) if len(found) == 1 else None].append(_printable(comment))
    lines = comments[None] + [f"{key}: {_flow(value)}" for key, value in tree.items() if key != "boreholes"]
    lines.append("boreholes:")
    for index, hole in enumerate(holes):
        lines += [f"  {comment}" for comment in (_printable(f"# {hole.place.file}"), *comments[index])]
        lines += [f"  {'-' if number == 0 else ' '} {line}" for number, line in enumerate(_block(hole))]
    return "\n".join(lines) + "\n"


def _block(hole: Map) -> Iterator[str]:
    for key, value in sorted(hole.items(), key=lambda item: (item[0] != "name", isinstance(item[1], list))):
        if isinstance(value, list):
            yield f"{key}:"
            yield from (f"  - {_flow(row)}" for row in value)
        else:
            yield f"{key}: {_flow(value)}"


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if _QUANTITY.fullmatch(value) or (_WORDS.fullmatch(value) and value.lower() not in _YAML_WORDS):
        return str(value)
    return _printable(json.dumps(value, ensure_ascii=False))


def _printable(text: str) -> str:
    """Escape what YAML would refuse or take for a line break."""
    return re.sub(
        "[\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]", lambda m: f"\\u{ord(m[0]):04x}", text
    )
