"""Zip files, deliveries and workbooks alike, read within limits and never unpacked to disk."""

import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from konkyo.base.errors import InputError, Place
from konkyo.base.files import MAX_FILE_BYTES
from konkyo.base.text import Text

MAX_MEMBERS = 200_000

_DAMAGE = (BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError, OverflowError)
_ENCRYPTED, _UTF8_NAME = 0x1, 0x800
_UNPACK = Text("展開してからフォルダを指定してください", "unpack it yourself and give the folder")


def open_archive(source: Path | IO[bytes], name: str, max_bytes: int, wanted: Callable[[str], bool]) -> ZipFile:
    """Open a zip whose wanted members unpack to no more than `max_bytes`."""
    try:
        archive = ZipFile(source)
    except _DAMAGE as error:
        raise _damaged(name, error) from None
    members = archive.infolist()
    size = sum(member.file_size for member in members if wanted(member.filename))
    if len(members) > MAX_MEMBERS or size > max_bytes:
        archive.close()
        megabytes = max_bytes // 1_000_000
        raise InputError(
            Place(name),
            Text(
                f"上限 ({MAX_MEMBERS:,} ファイル、展開後 {megabytes:,} MB) を超えています",
                f"it is over the limit of {MAX_MEMBERS:,} files or {megabytes:,} MB unpacked",
            ),
            Text("分割してください", "split it"),
        )
    return archive


def member_name(member: ZipInfo) -> str:
    """The member's path. Windows writes Japanese names in cp932, and does not say so."""
    name = member.orig_filename
    if not member.flag_bits & _UTF8_NAME and not name.isascii():
        for encoding in ("utf-8", "cp932"):
            with suppress(UnicodeError):
                name = name.encode("cp437").decode(encoding)
                break
    return name.replace("\\", "/")


def read_member(archive: ZipFile, member: ZipInfo, name: str) -> bytes:
    if member.file_size > MAX_FILE_BYTES:
        megabytes = MAX_FILE_BYTES // 1_000_000
        cause = Text(f"展開すると上限 {megabytes} MB を超えます", f"it unpacks to over the limit of {megabytes} MB")
        raise InputError(Place(name), cause, Text("ファイルを分割してください", "split it into smaller files"))
    if member.flag_bits & _ENCRYPTED or member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        cause = Text("パスワード付きか、未対応の圧縮方式です", "it has a password or an unsupported compression")
        raise InputError(Place(name), cause, _UNPACK)
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)  # never more than it declares
    except _DAMAGE as error:
        raise _damaged(name, error) from None


def _damaged(name: str, error: Exception) -> InputError:
    return InputError(
        Place(name),
        Text(f"壊れているか、形式が違います: {error}", f"the file is damaged or of another kind: {error}"),
        Text("ファイルを入手し直すか、保存し直してください", "get the file again, or save it again"),
    )
