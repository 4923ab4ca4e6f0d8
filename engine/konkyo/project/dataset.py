"""A project's inputs as columns: one table per scope, holding every borehole at once."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from konkyo.base.errors import Place
from konkyo.base.tree import Map

Index = NDArray[np.intp]
Array = NDArray[Any]


@dataclass
class Table:
    """Rows of one scope, grouped by their owner and ordered by depth within it."""

    size: int
    parents: dict[str, Index]  # each row's row in a parent scope, or -1; the owner comes first
    columns: dict[str, NDArray[np.float64]]  # NaN where a value is not given; absent if none is
    entries: list[Map] = field(default_factory=list)  # each row as it was written

    def origin(self, row: int, name: str) -> tuple[Place | None, str | None]:
        """Where an input is, or belongs, and its text if it was written."""
        if not self.entries:
            return None, None
        entry = self.entries[row]
        return entry.at(name), entry.get(name)


@dataclass
class Dataset:
    tables: dict[str, Table]
    _ancestors: dict[tuple[str, str], Index | None] = field(default_factory=dict, repr=False)

    def ancestor_rows(self, scope: str, ancestor: str) -> Index | None:
        """For each row of `scope`, its row in `ancestor` or -1. None if that scope is not above it."""
        key = scope, ancestor
        if key not in self._ancestors:
            self._ancestors[key] = self._climb(scope, ancestor)
        return self._ancestors[key]

    def _climb(self, scope: str, ancestor: str) -> Index | None:
        table = self.tables[scope]
        if scope == ancestor:
            return np.arange(table.size)
        if ancestor in table.parents:
            return table.parents[ancestor]
        for parent, rows in table.parents.items():
            if (above := self.ancestor_rows(parent, ancestor)) is not None:
                return np.append(above, -1)[rows]
        return None

    def positions(self, scope: str) -> Index:
        """Each row's position within its owner, from 0."""
        table = self.tables[scope]
        owners = next(iter(table.parents.values()), np.zeros(table.size, np.intp))
        return np.arange(table.size) - np.searchsorted(owners, owners)
