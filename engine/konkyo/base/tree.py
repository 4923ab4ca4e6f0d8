"""Mappings and lists that remember where each entry was written.

Every reader produces these. Scalars stay text (or None) until a field says what they mean, so `8.10`,
`1e-6`, `no` and `010` arrive as written.
"""

from typing import Any

from konkyo.base.errors import Place


class Map(dict[str, Any]):
    __slots__ = ("place", "places")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}

    def put(self, key: str, value: Any, place: Place) -> None:
        self[key] = value
        self.places[key] = place

    def at(self, key: str) -> Place:
        return self.places.get(key, self.place)

    def updated(self, other: "Map") -> "Map":
        """A copy in which the entries of `other` win."""
        merged = Map(other.place)
        for source in (self, other):
            for key, value in source.items():
                merged.put(key, value, source.at(key))
        return merged


class Seq(list[Any]):
    __slots__ = ("place", "places")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: list[Place] = []

    def add(self, value: Any, place: Place) -> None:
        self.append(value)
        self.places.append(place)

    def at(self, index: int) -> Place:
        return self.places[index]


def located(owner: Map, key: str) -> list[tuple[Any, Place]]:
    """The items under `key` with their places; a single value counts as a list of one."""
    value = owner.get(key)
    if isinstance(value, Seq):
        return list(zip(value, value.places, strict=True))
    return [] if value is None else [(value, owner.at(key))]


def plant(value: Any, place: Place) -> Any:
    """Turn plain Python data into a tree whose entries all come from `place`."""
    if isinstance(value, Map | Seq) or value is None:
        return value
    if isinstance(value, dict):
        mapping = Map(place)
        for key, item in value.items():
            if item is not None:
                mapping.put(str(key), plant(item, place), place)
        return mapping
    if isinstance(value, list | tuple):
        items = Seq(place)
        for item in value:
            items.add(plant(item, place), place)
        return items
    return str(value).lower() if isinstance(value, bool) else str(value)
