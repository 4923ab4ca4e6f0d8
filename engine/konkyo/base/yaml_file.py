"""YAML text to a located tree, built from parser events so that no tag can construct an object."""

import re
from typing import Any

import yaml

from konkyo.base.errors import InputError, Place, quote
from konkyo.base.text import Text
from konkyo.base.tree import Map, Seq

MAX_DEPTH = 40
MAX_NODES = 2_000_000
MAX_ALIASED_NODES = 200_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}


def parse_yaml(text: str, name: str) -> Map:
    """The file's top-level mapping. A key with no value is kept, as None."""
    try:
        root = _Builder(text, name).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        problem = str(error.problem)
        if error.context and error.context_mark:
            problem += f" ({error.context} from line {error.context_mark.line + 1})"
            if mark and mark.line >= text.rstrip().count("\n") + 1:  # something was left open: point to its start
                mark = error.context_mark
        raise InputError(
            Place(name, mark.line + 1 if mark else None),
            Text(f"YAML として読めません: {problem}", f"not valid YAML: {problem}"),
            Text(
                "字下げは半角スペースで揃え、括弧を閉じ、「: 」や「,」を含む文字列は引用符で囲んでください",
                "indent with spaces, close every bracket, and quote text that contains ': ' or ','",
            ),
        ) from None
    except (yaml.YAMLError, UnicodeError):
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]", text)
        raise InputError(
            Place(name, text.count("\n", 0, control.start()) + 1 if control else None),
            Text("制御文字が含まれています", "the file contains a control character"),
            Text("テキストファイルとして保存し直してください", "remove it, or save the file as plain text"),
        ) from None
    if not isinstance(root, Map):
        raise InputError(
            Place(name, 1),
            Text("「キー: 値」の形式ではありません", "the file is empty or is not a set of `key: value` lines"),
            Text("`konkyo init` でひな形を作れます", "`konkyo init` writes a project to start from"),
        )
    return root


class _Builder:
    def __init__(self, text: str, name: str) -> None:
        self.events = yaml.parse(text, Loader=_LOADER)
        self.name = name
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # value, node count, height
        self.nodes = self.aliased = self.deepest = 0

    def document(self) -> Any:
        documents: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.node(event, 0)
                if value is not None and documents:
                    raise InputError(
                        self.place(event),
                        Text("1 ファイルに複数の文書があります", "the file holds more than one document"),
                        Text("`---` の行を削除してください", "remove the `---` line"),
                    )
                documents += [] if value is None else [value]
        return documents[0] if documents else None

    def place(self, event: Any) -> Place:
        return Place(self.name, event.start_mark.line + 1)

    def node(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise InputError(
                self.place(event),
                Text(f"タグ {quote(event.tag)} は使えません", f"the tag {quote(event.tag)} is not allowed"),
                Text("値だけを書いてください", "write a plain value"),
            )
        before, outer_deepest, self.deepest = self.nodes, self.deepest, depth
        self.count(event, 1, depth)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = Seq(self.place(event))
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.add(self.node(item, depth + 1), self.place(item))
        else:
            value = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = value, self.nodes - before, self.deepest - depth
        self.deepest = max(self.deepest, outer_deepest)
        return value

    def mapping(self, start: Any, depth: int) -> Map:
        mapping = Map(self.place(start))
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key, place = self.node(event, depth + 1), self.place(event)
            if not isinstance(key, str):
                raise InputError(
                    place,
                    Text("キーが文字列ではありません", "a key is empty or is not text"),
                    Text("「キー: 値」と書いてください", "write `key: value`"),
                )
            if key in mapping:
                first = mapping.at(key).line
                raise InputError(
                    place,
                    Text(
                        f"キー {quote(key)} が重複しています ({first} 行目にもあります)",
                        f"duplicate key {quote(key)} (also on line {first})",
                    ),
                    Text("どちらかを削除してください", "keep one of them"),
                )
            mapping.put(key, self.node(next(self.events), depth + 1), place)
        if isinstance(mapping.get("<<"), Map):
            merged: Map = mapping.pop("<<").updated(mapping)
            return merged
        return mapping

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise InputError(
                self.place(event),
                Text(f"別名 *{event.anchor} が未定義です", f"the alias *{event.anchor} is not defined above"),
                Text("* で始まる文字列は引用符で囲んでください", "define it first, or quote text that starts with *"),
            )
        value, size, height = self.anchors[event.anchor]
        self.aliased += size
        self.count(event, size, depth + height)
        return value

    def count(self, event: Any, nodes: int, depth: int) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            cause = Text(
                f"入れ子が上限 {MAX_DEPTH} 段を超えています", f"nesting is over the limit of {MAX_DEPTH} levels"
            )
        elif self.aliased > MAX_ALIASED_NODES:
            cause = Text(
                f"別名の展開が上限 {MAX_ALIASED_NODES:,} 項目を超えています",
                f"aliases expand beyond the limit of {MAX_ALIASED_NODES:,} entries",
            )
        elif self.nodes > MAX_NODES:
            cause = Text(
                f"項目数が上限 {MAX_NODES:,} を超えています", f"the file is over the limit of {MAX_NODES:,} entries"
            )
        else:
            return
        raise InputError(
            self.place(event), cause, Text("ファイルを単純にするか分割してください", "simplify or split the file")
        )
