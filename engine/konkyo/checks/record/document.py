"""A record as a file: its hash, its bytes, and reading one that may be damaged."""

import hashlib
import json
from pathlib import Path
from typing import Any, NoReturn

from konkyo.base.errors import InputError, Place, quote
from konkyo.base.files import decode, read_bytes
from konkyo.base.schema import load_schema
from konkyo.base.text import Text
from konkyo.base.yaml_file import MAX_DEPTH

Record = dict[str, Any]

KIND, FORMAT = "konkyo record", 1
MAX_RECORD_BYTES = 500_000_000

_GET_AGAIN = Text("元の記録を入手し直してください", "get the original record again")


def sha256(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "backslashreplace")).hexdigest()


def hash_of(record: Record) -> str:
    """The hash of all but the hash itself. It is of the content, so indenting or line ends do not change it."""
    content = {key: value for key, value in record.items() if key != "hash"}
    return "sha256:" + sha256(json.dumps(content, sort_keys=True, separators=(",", ":")))


def record_bytes(record: Record) -> bytes:
    """One line for each value, file and remark, so that two records can be compared as text."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode

    def part(value: Any) -> str:
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(map(encode, value)) + "\n]"
        return json.dumps(value, ensure_ascii=False, indent=1)

    text = "{\n" + ",\n".join(f"{encode(key)}: {part(value)}" for key, value in record.items()) + "\n}\n"
    return text.encode("utf-8", "backslashreplace")


def read_record(path: Path) -> Record:
    """A record of the right shape. Whether it is intact is for `verify` to say."""
    import jsonschema

    record = _parse(decode(read_bytes(path, limit=MAX_RECORD_BYTES), str(path), cut_short=True), str(path))
    if not isinstance(record, dict) or record.get("kind") != KIND:
        raise InputError(
            Place(str(path)),
            Text("konkyo の記録ではありません", "this is not a konkyo record"),
            Text("`konkyo record` で作ったファイルを指定してください", "give a file that `konkyo record` wrote"),
        )
    if type(form := record.get("format")) is int and form > FORMAT:
        raise InputError(
            Place(str(path)),
            Text(f"format {form} は、この版より新しい形式です", f"format {form} is newer than this release reads"),
            Text("konkyo を更新してください", "upgrade konkyo"),
        )
    if _too_deep(record):
        raise _damaged(Place(str(path)), "nested too deeply")
    for error in jsonschema.Draft7Validator(load_schema("record")).iter_errors(record):
        raise _damaged(Place(str(path), None, "/".join(map(str, error.absolute_path))), quote(error.message[-75:]))
    if len({file["name"] for file in record["files"]}) < len(record["files"]):
        raise _damaged(Place(str(path), None, "files"), "a name is repeated")
    for index, value in enumerate(record["values"]):
        numbers = [(value["clause"], "clauses"), *((number, "remarks") for number in value.get("remarks", ()))]
        if any(type(number) is not int or number >= len(record[table]) for number, table in numbers):
            raise _damaged(Place(str(path), None, f"values/{index}"), "no such clause or remark")
    return record


def _parse(text: str, name: str) -> Any:
    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(found := dict(pairs)) < len(pairs):  # a reader would see one value, and the hash cover the other
            raise ValueError("a key is repeated")
        return found

    def refuse(written: str) -> NoReturn:
        raise ValueError(f"{quote(written)} is out of range")

    try:
        return json.loads(
            text,
            object_pairs_hook=mapping,
            parse_constant=refuse,
            parse_int=lambda written: int(written) if len(written) < 20 else refuse(written),
            parse_float=lambda written: number if abs(number := float(written)) < float("inf") else refuse(written),
        )
    except json.JSONDecodeError as error:
        if text.strip() and not text.lstrip().startswith("{"):
            return None
        cause = Text("記録が途中で切れているか、壊れています", "the record is truncated or damaged")
        raise InputError(Place(name, error.lineno), Text.join(": ", cause, error.msg), _GET_AGAIN) from None
    except (ValueError, RecursionError) as error:
        raise _damaged(Place(name), str(error)) from None


def _too_deep(record: Record) -> bool:
    level: list[Any] = [record]
    for _ in range(MAX_DEPTH + 2):
        inner = (each.values() if isinstance(each, dict) else each for each in level)
        level = [item for items in inner for item in items if isinstance(item, dict | list)]
    return bool(level)


def _damaged(place: Place, detail: str) -> InputError:
    cause = Text("記録が編集されているか、壊れています", "the record has been edited or damaged")
    return InputError(place, Text.join(": ", cause, detail), _GET_AGAIN)
