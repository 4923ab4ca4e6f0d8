"""Find the boring files of folders and zips, each with the soil-test summaries delivered beside it."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile

from konkyo.base.errors import InputError, Place
from konkyo.base.files import decode, protect, read_bytes
from konkyo.base.text import Text
from konkyo.base.tree import Map
from konkyo.readers import boring_xml, soil_tests
from konkyo.readers.archive import member_name, open_archive, read_member
from konkyo.readers.reading import Reading, Warnings, project_of, put_rows

MAX_XML_BYTES_IN_ZIP = 8_000_000_000

_BORING = re.compile(r"BED(\d{1,6})\.XML", re.I)
_SUMMARY = re.compile(r"ST(?:B(\d{1,6})|LIST)\.XML", re.I)
_FIRST_TAG = re.compile(r"<([^\s<>?!/]+)[\s>/]")


class Source(NamedTuple):
    """A file on disk, or a member of the zip at `path`."""

    name: str  # for messages: `delivery.zip/DATA/BED0001.XML`
    path: str
    member: int | None = None
    content: bytes | InputError | None = None  # as read already, for a process that cannot reach the file

    @property
    def base(self) -> str:
        return self.name.replace("\\", "/").rpartition("/")[2]

    def read(self) -> bytes:
        if isinstance(self.content, InputError):
            raise self.content
        if self.content is not None:
            return self.content
        if self.member is None:
            return read_bytes(Path(self.path))
        archive = _archive(self.path)
        if self.member >= len(archive.filelist) or not self.name.endswith(member_name(archive.filelist[self.member])):
            raise InputError(Place(self.path), Text("読み込み中に変更されました", "the zip changed while it was read"))
        return read_member(archive, archive.filelist[self.member], self.name)


class BoringFile(NamedTuple):
    """All that is needed to read one log, in this process or another."""

    source: Source
    summaries: tuple[Source, ...] = ()
    fault: InputError | None = None  # why a folder or zip could not be listed; reading raises it

    @property
    def name(self) -> str:
        return self.source.name


def boring_files(paths: Iterable[Path]) -> Iterator[BoringFile]:
    """The boring files in these files, folders and zips, lazily and in a fixed order. Never raises."""
    for path in paths:
        if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
            yield from _in_folder(path)
        elif path.suffix.lower() == ".zip":
            yield from _in_zip(path)
        else:
            beside = [source for source in _files(path.parent) if _SUMMARY.fullmatch(source.base)]
            yield from _paired([_source(path)], beside + _in_test_folder(path.parent))


def read_boring(file: BoringFile) -> Reading:
    """One log as a project of its own, which needs no validation against the schema."""
    warnings: Warnings = []
    hole = read_hole(file, warnings)
    return project_of([hole], hole["name"], Place(file.name), warnings)


def read_hole(file: BoringFile, warnings: Warnings) -> Map:
    """One log with its samples. A summary that cannot be read is a warning."""
    if file.fault:
        raise file.fault
    hole = boring_xml.read_boring_xml(file.source.read(), file.name, warnings)
    samples: list[Map] = list(hole.get("samples", ()))
    for summary in file.summaries:
        try:
            sampled = soil_tests.read_summary(summary.read(), summary.name)
        except InputError as error:
            unread = Text("土質試験を読めません", "the soil tests are not read")
            warnings.append((error.place or Place(summary.name), Text.join(": ", unread, error.cause)))
            continue
        for other in sampled:
            if soil_tests.belongs(other, hole, _serial(_BORING, file.source), warnings):
                samples += [sample for sample in other.samples(warnings) if sample not in samples]
    put_rows(hole, "samples", samples)
    return hole


def is_summary(source: Source) -> bool:
    return _root(source) == soil_tests.ROOT


def close_archives() -> None:
    """Let go of the zips kept open between reads, so that Windows can move or delete them."""
    _open.cache_clear()


def _source(path: Path) -> Source:
    return Source(str(path), str(path))


def _files(folder: Path) -> list[Source]:
    return [_source(folder / name) for name in sorted(next(os.walk(folder), ("", [], []))[2])]


def _in_folder(top: Path) -> Iterator[BoringFile]:
    unlisted: list[OSError] = []
    for where, folders, names in os.walk(top, onerror=unlisted.append):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        folder = Path(where)
        if sources := [_source(folder / name) for name in sorted(names) if _is_xml(name)]:
            logs, summaries = _sorted_out(sources)
            yield from _paired(logs, summaries + _in_test_folder(folder))
        for name in sorted(names):
            if name.lower().endswith(".zip") and not name.startswith("."):
                yield from _in_zip(folder / name)
    for error in unlisted:
        cause = Text(f"フォルダを読めません: {error.strerror}", f"cannot list the folder: {error.strerror}")
        yield BoringFile(_source(Path(error.filename)), fault=InputError(Place(str(error.filename)), cause))


def _in_test_folder(folder: Path) -> list[Source]:
    """The summaries under the TEST folder beside a DATA folder."""
    if folder.name in ("", ".."):
        folder = folder.resolve()
    if folder.name.upper() != "DATA":
        return []
    return [
        _source(Path(where, name))
        for sibling in sorted(next(os.walk(folder.parent), ("", [], []))[1])
        if sibling.upper() == "TEST"
        for where, _, names in sorted(os.walk(folder.parent / sibling))
        for name in sorted(names)
        if _SUMMARY.fullmatch(name)
    ]


def _in_zip(path: Path) -> Iterator[BoringFile]:
    try:
        members = _archive(str(path)).filelist
    except InputError as error:
        yield BoringFile(_source(path), fault=error)
        return
    folders: dict[str, list[Source]] = defaultdict(list)
    tests: dict[str, list[Source]] = defaultdict(list)  # by the DATA folder they are for
    for name, index in sorted((member_name(member), index) for index, member in enumerate(members)):
        folder, _, base = f"/{name}".rpartition("/")
        source = Source(f"{path}/{name}", str(path), index)
        if _is_xml(base):
            folders[folder].append(source)
            for test in re.finditer("/TEST(?=/|$)", folder.upper()) if _SUMMARY.fullmatch(base) else ():
                tests[folder.upper()[: test.start()] + "/DATA"].append(source)
        elif base.lower().endswith(".zip") and not base.startswith("."):
            cause = Text("zip の中の zip は読みません", "a zip inside a zip is not opened")
            fix = Text("外側の zip を展開してください", "unpack the outer one")
            yield BoringFile(source, fault=InputError(Place(source.name), cause, fix))
    for folder, sources in folders.items():
        logs, summaries = _sorted_out(sources)
        yield from _paired(logs, summaries + tests[folder.upper()])


def _archive(path: str) -> ZipFile:
    protect(path)
    try:
        status = Path(path).stat()
    except (OSError, ValueError):
        read_bytes(Path(path))  # says why
        raise
    return _open(path, (status.st_mtime_ns, status.st_size, os.getpid()))


@lru_cache(maxsize=4)
def _open(path: str, _version: tuple[int, ...]) -> ZipFile:
    """Kept open, since listing a large zip costs more than reading a log. A forked process opens its own."""
    return open_archive(Path(path), path, MAX_XML_BYTES_IN_ZIP, lambda name: name.lower().endswith(".xml"))


def _is_xml(name: str) -> bool:
    return name.lower().endswith(".xml") and not name.startswith(".")


def _sorted_out(sources: list[Source]) -> tuple[list[Source], list[Source]]:
    """Logs and summaries, without a delivery's other XML. A file that is not XML counts as a log, and fails."""
    logs, summaries = [], []
    for source in sources:
        if _BORING.fullmatch(source.base):
            logs.append(source)
        elif _SUMMARY.fullmatch(source.base):
            summaries.append(source)
        elif _root(source).lower() in (boring_xml.ROOT, "html", "head", "body", "error", ""):
            logs.append(source)
    return logs, summaries


def _root(source: Source) -> str:
    try:
        match = _FIRST_TAG.search(re.sub("(?s)<!--.*?-->", "", decode(source.read(), source.name)[:4000]))
    except InputError:
        return ""
    return match[1] if match else ""


def _serial(pattern: re.Pattern[str], source: Source) -> int | None:
    match = pattern.fullmatch(source.base)
    return int(match[1]) if match and match[1] else None


def _paired(logs: list[Source], summaries: list[Source]) -> Iterator[BoringFile]:
    """BEDnnnn may have its samples in STBnnnn or STLIST; a log that was renamed, in any summary."""
    by_number: dict[int | None, list[Source]] = defaultdict(list)
    for summary in summaries:
        by_number[_serial(_SUMMARY, summary)].append(summary)
    for log in logs:
        number = _serial(_BORING, log)
        yield BoringFile(log, tuple(summaries if number is None else by_number[number] + by_number[None]))
