"""The inputs a project can give and the scopes they belong to, as the project schema defines them."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from konkyo.base.fields import Field
from konkyo.base.schema import load_schema
from konkyo.base.text import Text
from konkyo.base.units import parse_unit

# Besides the scope that lists it, a row may lie in a row of one of these.
_LINKS = {"borehole": ("site",), "stratum": ("site",), "layer": ("stratum",), "test": ("layer",), "sample": ("layer",)}


@dataclass(frozen=True)
class Scope:
    """A kind of row: site, borehole, layer, test and so on."""

    name: str
    label: Text
    parents: tuple[str, ...]  # the first owns the row; any other is a link that may be absent
    fields: dict[str, Field]
    lists: dict[str, str]  # key in the project file -> the scope of its items
    derived: dict[str, Text]  # how a field is worked out when it is not written
    key: str = ""  # the key that lists these rows in the project file
    shorthand: str = ""  # the field that a bare list item gives


@cache
def input_scopes() -> dict[str, Scope]:
    definitions = load_schema("project")["definitions"]

    def target(reference: dict[str, Any]) -> str:
        return str(reference["$ref"].rpartition("/")[2])

    specs = {name: spec for name, spec in definitions.items() if "x-scope" in spec}
    lists = {
        name: {key: target(item["items"]) for key, item in spec["properties"].items() if "items" in item}
        for name, spec in specs.items()
    }
    owners = {child: (owner, key) for owner, children in lists.items() for key, child in children.items()}
    scopes = {}
    for name, spec in specs.items():
        properties = {key: definitions[target(p)] if "$ref" in p else p for key, p in spec["properties"].items()}
        owner, key = owners.get(name, ("", {"borehole": "boreholes", "stratum": "strata"}.get(name, name)))
        scopes[name] = Scope(
            name=name,
            label=Text(*spec["x-scope"]),
            parents=((owner,) if owner else ()) + _LINKS.get(name, ()),
            fields={key: _field(key, p) for key, p in properties.items() if "x-label" in p},
            lists=lists[name],
            derived={key: Text(*p["x-derived"]) for key, p in properties.items() if "x-derived" in p},
            key=key,
            shorthand=spec.get("x-shorthand", ""),
        )
    return scopes


def _field(name: str, spec: dict[str, Any]) -> Field:
    return Field(
        name=name,
        label=Text(*spec["x-label"]),
        kind="number" if "x-unit" in spec else "boolean" if "boolean" in spec["type"] else "text",
        unit=parse_unit(spec.get("x-unit", "")),
        values={word: Text(*label) for word, label in spec.get("x-values", {}).items()},
        spellings=spec.get("x-spellings", {}),
        bare=spec.get("x-bare", False),
        range=tuple(spec["x-range"]) if "x-range" in spec else None,
        hint=Text(*spec["x-hint"]) if "x-hint" in spec else None,
        symbol=spec.get("x-symbol", name),
    )
