"""The folder beside the output that holds finished chunks, so that an interrupted run can resume."""

import os
from contextlib import suppress
from pathlib import Path

from konkyo.batch.chunks import unpack
from konkyo.batch.layout import Cell

_ROWS, _DRAFT = ".rows", ".draft"


class Store:
    def __init__(self, output: Path) -> None:
        self.folder = output.with_name(f"{output.name}.resume")
        self.draft = self.folder / f"{os.urandom(8).hex()}{_DRAFT}"  # the output, until it is whole

    def open(self) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)

    def get(self, key: str) -> list[list[Cell]] | None:
        try:
            return unpack((self.folder / f"{key}{_ROWS}").read_bytes(), key)
        except OSError:
            return None

    def put(self, key: str, packed: bytes) -> None:
        """A file cut short by a kill fails its checksum, and is computed again."""
        (self.folder / f"{key}{_ROWS}").write_bytes(packed)

    def close(self, finished: bool) -> None:
        """Remove what will not be needed again."""
        with suppress(OSError):
            self.draft.unlink(missing_ok=True)
            for path in self.folder.iterdir() if finished else ():
                if path.suffix in (_ROWS, _DRAFT):
                    path.unlink()
            self.folder.rmdir()
