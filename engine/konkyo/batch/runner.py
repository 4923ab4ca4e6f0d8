"""Run a batch: list the files, hand out chunks, and write their rows in order."""

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path

from konkyo.base.errors import InputError, Place
from konkyo.base.files import cannot_write, check_output, protect, read_bytes
from konkyo.base.text import Text
from konkyo.batch.chunks import Chunk, chunks_of, unpack
from konkyo.batch.job import Job
from konkyo.batch.layout import ERROR, Cell
from konkyo.batch.store import Store
from konkyo.batch.workers import Workers, cluster_workers, local_workers, usable_cores
from konkyo.batch.writers import writer_for
from konkyo.readers.delivery import boring_files, close_archives

_ERRORS_KEPT = 5


@dataclass
class Tally:
    files: int = 0
    failed: int = 0
    resumed: int = 0  # taken from an interrupted run
    errors: list[str] = field(default_factory=list)  # the first few

    def add(self, rows: list[list[Cell]]) -> None:
        errors = [f"{row[0]}: {row[ERROR]}" for row in rows if row[ERROR]]
        self.files, self.failed = self.files + len(rows), self.failed + len(errors)
        self.errors += errors[: _ERRORS_KEPT - len(self.errors)]


def count_files(paths: Sequence[Path]) -> int:
    return sum(1 for _ in boring_files(paths))


def run_batch(
    paths: Sequence[Path],
    job: Job,
    output: Path,
    workers: int | None = None,
    scheduler: str | None = None,
    advance: Callable[[int], None] = lambda files: None,
) -> Tally:
    """`advance` is told how many more files are done. The output appears only when it is whole."""
    write = writer_for(output)
    _check_paths(paths, output)
    tally, store, finished = Tally(), Store(output), False
    try:
        chunks = chunks_of(job, boring_files(paths))
        first = list(islice(chunks, 2))
        if not first:
            fix = Text(
                "BEDnnnn.XML を含むフォルダか zip を指定してください", "give a folder or zip that holds BEDnnnn.XML"
            )
            raise InputError(Place(str(paths[0])), Text("ボーリング柱状図がありません", "no boring log is found"), fix)
        count = workers or (usable_cores() if len(first) > 1 else 1)
        chunks = chain(first, chunks)
        with local_workers(count) if scheduler is None else cluster_workers(scheduler) as pool:
            store.open()
            write(store.draft, job.setup().layout.headings, _rows(chunks, pool, store, tally, advance))
        store.draft.replace(output)
        finished = True
    except OSError as error:
        raise cannot_write(output, error) from None
    finally:
        store.close(finished)
        close_archives()
    return tally


def _check_paths(paths: Sequence[Path], output: Path) -> None:
    for path in paths:
        if not os.path.exists(path):  # noqa: PTH110 (Path.exists raises for a name that is too long)
            read_bytes(path)  # says why
        protect(path)
    check_output(output)


def _rows(
    chunks: Iterator[Chunk], workers: Workers, store: Store, tally: Tally, advance: Callable[[int], None]
) -> Iterator[list[Cell]]:
    """The rows in the order of the files, with only a few chunks in memory."""
    started: deque[tuple[str, list[list[Cell]] | Callable[[], bytes]]] = deque()

    def finish() -> list[list[Cell]]:
        key, work = started.popleft()
        if isinstance(work, list):
            rows, tally.resumed = work, tally.resumed + len(work)
        else:
            store.put(key, packed := work())
            fresh = unpack(packed, key)
            assert fresh is not None
            rows = fresh
        tally.add(rows)
        advance(len(rows))
        return rows

    for chunk in chunks:
        started.append((chunk.key, store.get(chunk.key) or workers.start(chunk)))
        if len(started) >= workers.ahead:
            yield from finish()
    while started:
        yield from finish()
