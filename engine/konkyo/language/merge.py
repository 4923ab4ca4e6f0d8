"""Combine a standard with the files it extends, includes and uses, into one set of definitions."""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from konkyo.base.errors import InputError, Place, quote, suggest
from konkyo.base.tree import Map, Seq, located
from konkyo.language.library import Library

MAX_FILES = 100

BODY_KEYS = ("formula", "value", "first_of", "one_of", "table", "lookup", "recompute", "iterate", "template")
OUTCOME_KEYS = ("missing", "not_applicable", "out_of_range")
# What a rule keeps from the one it replaces. The rest belongs to the old body and goes with it.
_DESCRIPTION = (
    "per", "quantity", "label", "symbol", "unit", "values", "type", "decimals", "topic", "summary", "threshold",
)  # fmt: skip
_NAMED = ("rules", "options", "needs", "parameters")
_SHAREABLE = ("topics", "documents", "patterns", "column_labels")  # two files may both say the same
_SECTIONS = (
    "documents",
    "tables",
    "templates",
    "lookups",
    "scopes",
    "topics",
    "figures",
    "listings",
    "patterns",
    "case_labels",
    "column_labels",
    *_NAMED,
)


@dataclass
class Merged:
    sections: dict[str, dict[str, Any]] = field(default_factory=lambda: {name: {} for name in _SECTIONS})
    origins: dict[tuple[str, str], Place] = field(default_factory=dict)  # where each entry was last defined
    trees: dict[str, Map] = field(default_factory=dict)  # each after the files it builds on
    ancestors: dict[str, frozenset[str]] = field(default_factory=dict)
    reported: set[str] = field(default_factory=set)  # the rules to give even if nothing uses them
    inherited: dict[str, str] = field(default_factory=dict)  # a rule -> the name of the one it replaced
    replaced: dict[str, str] = field(default_factory=dict)
    cases: Any = None


def merge(name: str, library: Library, asked_at: Place | None) -> Merged:
    merged = Merged()
    whole: dict[str, list[str]] = {}  # what each file extends or includes

    def visit(name: str, place: Place | None, chain: tuple[str, ...]) -> None:
        if name in chain or len(chain) + len(merged.trees) > MAX_FILES:
            cause = f"the files build on each other in a circle, or on more than {MAX_FILES} files"
            raise InputError(place, f"{cause}: {' -> '.join((*chain[-5:], name))}", "remove one of the references")
        if name in merged.trees:
            return
        tree, below = library.tree(name, place), set()
        whole[name] = []
        for key in ("uses", "extends", "include"):
            for reference, at in located(tree, key):
                other = library.locate(reference, posixpath.dirname(name), at)
                visit(other, at, (*chain, name))
                below |= {other} | merged.ancestors[other]
                whole[name] += [] if key == "uses" else [other]
        merged.trees[name], merged.ancestors[name] = tree, frozenset(below)
        _add_file(merged, name, tree)

    visit(name, asked_at, ())
    taken = [name]
    for file in taken:
        taken += [other for other in whole[file] if other not in taken]
        tree = merged.trees[file]
        merged.reported |= {key for section in ("rules", "options") for key in tree.get(section, ())}
    merged.reported &= {key for section in _NAMED for key in merged.sections[section]}
    return merged


def _add_file(merged: Merged, file: str, tree: Map) -> None:
    for name, place in located(tree, "drop"):
        section = next((section for section in _NAMED if name in merged.sections[section]), None)
        if section is None:
            raise InputError(place, f"there is no rule {quote(name)} to drop", suggest(name, merged.sections["rules"]))
        del merged.sections[section][name]
    merged.cases = tree.get("cases", merged.cases)
    for section in _SECTIONS:
        for name, spec in tree.get(section, {}).items():
            place = tree[section].at(name)
            rivals = [s for s in (_NAMED if section in _NAMED else (section,)) if name in merged.sections[s]]
            for rival in rivals:
                earlier = merged.origins[rival, name]
                shareable = section in _SHAREABLE and merged.sections[rival][name] == spec
                if earlier.file not in merged.ancestors[file] and not shareable:
                    raise InputError(
                        place, f"{quote(name)} is already defined at {earlier}", "rename one, or extend that file"
                    )
                if rival != section:
                    del merged.sections[rival][name]
            if section in ("rules", "options", "parameters"):
                spec = _rule(merged, section, name, spec, tree)
            if rivals and section == "tables":
                merged.replaced[f"table {name}"] = file
            merged.sections[section][name], merged.origins[section, name] = spec, place


def _rule(merged: Merged, section: str, name: str, spec: Map, tree: Map) -> Map:
    """A definition with what it takes from the one it replaces, its template and its file."""
    place = tree[section].at(name)
    earlier: Map | None = merged.sections[section].get(name)
    has_body = any(key in spec for key in BODY_KEYS + OUTCOME_KEYS)
    base = Map(place)
    if "topic" in tree:
        base.put("topic", tree["topic"], tree.at("topic"))
    if earlier is not None:
        for key, value in earlier.items():
            if key in _DESCRIPTION or not has_body:
                base.put(key, value, earlier.at(key))
        if has_body or "default" in spec or "limits" in spec:
            merged.replaced[name] = place.file
        if has_body:
            hidden = f"{name}@{posixpath.basename(earlier.place.file).rpartition('.')[0]}"
            while hidden in merged.sections["rules"]:
                hidden += "'"
            if name in merged.inherited:
                merged.inherited[hidden] = merged.inherited[name]
            merged.sections["rules"][hidden], merged.inherited[name] = earlier, hidden
        elif "default" in spec and "source" not in spec:
            raise InputError(place, f"the new default of {name} has no source", "add `source:`")
    if "template" in spec:
        base = base.updated(_from_template(merged, spec))
    result = base.updated(spec)
    result.pop("template", None)
    result.place = place if has_body or earlier is None else earlier.place
    return result


def _from_template(merged: Merged, spec: Map) -> Map:
    """A template's keys, with each `$name` replaced by the text given under `with`."""
    templates, arguments = merged.sections["templates"], spec.get("with", {})
    if spec["template"] not in templates:
        name = spec["template"]
        raise InputError(spec.at("template"), f"unknown template {quote(name)}", suggest(name, templates))

    def argument(match: re.Match[str]) -> str:
        if (name := match[1] or match[2]) not in arguments:
            raise InputError(spec.at("template"), f"the template needs ${name}", f"add `with: {{{name}: …}}`")
        return str(arguments[name])

    filled: Map = _map_text(templates[spec["template"]], lambda text: re.sub(r"\$(?:(\w+)|\((\w+)\))", argument, text))
    return filled


def _map_text(value: Any, change: Callable[[str], str]) -> Any:
    if isinstance(value, Map):
        mapping = Map(value.place)
        for key, item in value.items():
            mapping.put(change(key), _map_text(item, change), value.at(key))
        return mapping
    if isinstance(value, Seq):
        items = Seq(value.place)
        for item, place in zip(value, value.places, strict=True):
            items.add(_map_text(item, change), place)
        return items
    return value and change(value)
