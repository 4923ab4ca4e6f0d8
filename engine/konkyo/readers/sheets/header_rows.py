"""Where the headers of a sheet are, which kind of table each heads, and what each of its columns is."""

from collections.abc import Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from konkyo.base.errors import InputError, Place, near_miss, quote
from konkyo.base.text import Text
from konkyo.readers.sheets.captions import read_caption
from konkyo.readers.sheets.headers import DEPTHS, HOLE, HOLES, NOT_INPUTS, OTHER, Column, TableKind, is_unit
from konkyo.readers.sheets.sheet import MAX_COLUMNS, Cell, Sheet
from konkyo.readers.sheets.words import is_value, kind_patterns, pattern, plain, squeeze, words

_MOST_ROWS = 5  # of one header


class Header(NamedTuple):
    kind: TableKind
    rows: list[int]
    cells: dict[int, list[Cell]]  # each column's header cells, from the top down
    texts: dict[int, str]
    columns: dict[int, Column]  # of the headers that are understood

    @property
    def inputs(self) -> dict[int, Column]:
        return {index: column for index, column in self.columns.items() if column.key not in NOT_INPUTS}

    @property
    def keys(self) -> set[str]:
        return {column.key for column in self.inputs.values()}

    def key_at(self, index: int) -> str:
        return self.columns[index].key if index in self.columns else ""

    def index_of(self, key: str) -> int:
        """The first column of this key; one that no sheet has if there is none."""
        return next((index for index, column in self.columns.items() if column.key == key), MAX_COLUMNS)

    @property
    def is_enough(self) -> bool:
        return len(self.keys) >= 2 and bool(self.keys - {HOLE} if self.kind.key == HOLES else self.keys & DEPTHS)


class HeaderFinder:
    def __init__(self, sheet: Sheet, kinds: Sequence[TableKind]) -> None:
        self.sheet, self.kinds = sheet, kinds
        self.filled = [row for row, cells in enumerate(sheet.rows) if any(cells)]
        self._is_word = cache(self._names_something)
        self._blocks = [[self._header(kind, rows) for kind in kinds] for rows in self._find_blocks()]

    def headers(self) -> list[Header]:
        """The sheet's headers, from the top down. Refuses one that can be read in two ways."""
        found = [{each.kind.key: each for each in block if each.is_enough} for block in self._blocks]
        found = [each for each in found if each]
        alike = len({frozenset(each) for each in found}) == 1  # the sheet's name then speaks of them all
        return [self._settled(self._chosen(each, plain(self.sheet.title) if alike else "")) for each in found]

    def why_none(self) -> tuple[Place, Text]:
        """The row that is most like a header, and what is wrong with it."""
        sheet, tried = self.sheet, [each for block in self._blocks for each in block]
        if not tried:
            row = next((row for row in self.filled if len(sheet.filled(row)) > 1), self.filled[0])
            tried = [self._header(self.kinds[0], [row])]
        best = max(tried, key=lambda header: len(header.keys))
        unknown = [index for index in best.texts if best.columns.get(index, Column(OTHER)).key == OTHER]
        if not unknown:
            lacks = Text("深度の列と、もう 1 列の入力が必要です", "it needs a depth column and one more input")
            return sheet.place(best.rows[0], min(best.texts)), lacks
        listed = ", ".join(quote(best.texts[index]) for index in unknown[:8])
        place = sheet.place(*best.cells[unknown[0]][0])
        return place, Text(f"{listed} は見出しとして不明です", f"{listed} cannot be understood as a header")

    def _names_something(self, text: str) -> bool:
        return is_unit(text) or _qualifies(text) or any(kind.headers.column(text) for kind in self.kinds)

    def _is_header_row(self, row: int) -> bool:
        sheet, filled = self.sheet, self.sheet.filled(row)
        texts = [(index, text) for index in filled if not is_value(text := sheet.text(row, index))]
        values = len(filled) - len(texts)
        if values >= len(texts):
            return False
        # A name may be broken over two rows, as 細粒分 over 含有率.
        above = {index: sheet.text(*sheet.owner(max(row - 1, 0), index)) for index in filled}
        if sum(self._is_word(text) or self._is_word(above[index] + text) for index, text in texts) <= values:
            return False
        caption = read_caption(self.sheet, row)
        named = caption.facts.get(HOLE, "")
        return not caption.facts or self._is_word(named) or sum(map(self._is_word, caption.rest)) > 1

    def _find_blocks(self) -> list[list[int]]:
        """A header ends with a row that names inputs or units, and takes in the rows above it up to a title."""
        marked = [*map(self._is_header_row, self.filled), False]
        for position, row in enumerate(self.filled[1:-1], 1):
            if (
                marked[position - 1]
                and marked[position + 1]
                and self.filled[position + 1] - self.filled[position - 1] == 2
            ):
                marked[position] = marked[position] or not self._is_no_header(row)
        blocks: list[list[int]] = []
        for end in (position for position in range(len(self.filled)) if marked[position] > marked[position + 1]):
            start = end
            while start and marked[start - 1] and end - start + 1 < _MOST_ROWS:
                start -= 1
            start = next((at for at in range(start, end) if len(self.sheet.filled(self.filled[at])) > 1), end)
            rows = self.filled[start : end + 1]
            for above in reversed(self.filled[max(end - _MOST_ROWS + 1, 0) : start]):
                if (blocks and above <= blocks[-1][-1]) or not self._may_head(above, rows):
                    break
                rows.insert(0, above)
            blocks.append(rows)
        return blocks

    def _is_no_header(self, row: int) -> bool:
        """Whether a row holds numbers, a note, a total, or something about a hole."""
        texts = [plain(text) for text in self.sheet.rows[row] if text]
        is_total = any(pattern("sum").search(squeeze(text)) or "Σ" in text for text in texts)
        return (
            is_total
            or any(map(is_value, texts))
            or bool(pattern("note").match(texts[0]) or read_caption(self.sheet, row).facts)
        )

    def _may_head(self, row: int, rows: list[int]) -> bool:
        """Whether a row may be part of the header below it. If it is not surely a title, it may."""
        sheet, columns = self.sheet, self.sheet.filled(row)
        texts = [plain(sheet.text(row, column)) for column in columns]
        if len(columns) > 1 and self._is_header_row(row):
            return True
        if self._is_no_header(row):
            return False
        if any(map(_qualifies, texts)):
            return True
        used = [column for each in rows for column in sheet.filled(each)]
        if len(columns) == 1:
            below = tuple(sheet.text(each, columns[0]) for each in rows)
            names = [texts, [sheet.text(row - 1, columns[0]), *texts]] if row else [texts]
            for kind, name in product(self.kinds, names):
                joined, alone = kind.headers.column(*name, *below), kind.headers.column(*below)
                completes = joined != alone or not (
                    pattern("title").search(texts[0]) or kind.headers.is_group(texts[0])
                )
                if joined and not joined.doubt and joined.key != OTHER and completes and columns[0] >= min(used):
                    return True
            if columns[0] <= min(used) or sheet.owner(row, max(used)) == (row, min(used)):
                return False
        titled = any(pattern("title").search(text) or ":" in text for text in texts)
        return not titled and row + 1 == rows[0] and not (len(columns) == 1 and columns[0] > max(used))

    def _header(self, kind: TableKind, rows: list[int]) -> Header:
        sheet, header = self.sheet, Header(kind, rows, {}, {}, {})
        width = max(len(sheet.rows[row]) for row in rows)

        def reading(cells: list[Cell]) -> Column | None:
            return kind.headers.column(*(sheet.text(*cell) for cell in cells))

        def is_fragment(cell: Cell) -> bool:
            """Whether a cell is only a piece of its own column's name, as 単位体積 is over 重量."""
            whole = reading([(row, cell[1]) for row in rows])
            return bool(whole and not whole.doubt) and not (reading([cell]) or kind.headers.is_group(sheet.text(*cell)))

        stacks: list[list[Cell]] = [[] for _ in range(width)]
        for row in reversed(rows):
            spread: Cell | None = None  # a cell that may head the columns to its right, without being merged
            for index, below in enumerate(stacks):
                cell, text = sheet.owner(row, index), sheet.text(*sheet.owner(row, index))
                if text:
                    grouping = any(not is_unit(sheet.text(*each)) for each in below if each != cell)
                    spread = cell if grouping and cell == (row, index) and not is_fragment(cell) else None
                    is_own = cell[1] == index or row != rows[-1] or len(rows) > 1
                    stacks[index] = [cell, *below] if is_own and cell not in below else below
                elif spread and below and self._spreads(kind, spread, reading([spread, *below]), reading(below)):
                    stacks[index] = [spread, *below]
                else:
                    spread = None
        for index, cells in enumerate(stacks):
            if cells:
                header.cells[index] = cells
                header.texts[index] = " ".join(" ".join(sheet.text(*cell) for cell in cells).split())
                header.columns.update({index: column} if (column := reading(cells)) else {})
        return header

    def _spreads(self, kind: TableKind, upper: Cell, joined: Column | None, alone: Column | None) -> bool:
        """An upper cell is kept from its neighbour only if it is a name, and the neighbour has another of its own."""
        named = kind.headers.column(self.sheet.text(*upper))
        if alone is None or (joined and not joined.doubt and joined.key != OTHER):
            return True
        return alone.key not in NOT_INPUTS and (
            named is None or (alone.key in ("top", "bottom", "depth") and named.key in (OTHER, "elevation"))
        )

    def _chosen(self, found: dict[str, Header], title: str) -> Header:
        """Which kind of table it is: by the sheet's name, by its columns, or by the title above it."""
        most = max(len(header.keys) for header in found.values())
        best = [kind for kind, header in found.items() if len(header.keys) == most]
        named = next((kind for kind, words in kind_patterns().items() if kind in found and words.search(title)), None)
        if named and (named != HOLES or named in best):
            return found[named]
        first = found[best[0]]
        keys = first.keys
        if "spt" in found and "N" in keys and found["spt"].keys & {"depth", "start"} - keys:
            best = ["spt"]  # its depths are those of tests, whatever else it lists
        elif {"N", "depth"} <= keys and "thickness" not in keys and "spt" in found:
            best = ["spt"] if "spt" in best else [*best, "spt"]  # tests are often listed with the soil at their depth
        elif best[0] == HOLES:
            best = [HOLES]
        elif "layers" in best and (
            keys & {"N", "thickness"}
            or ("soil" in keys and not keys & {"Fc", "D50", "Ip"})
            or ("bottom" in keys and "top" not in keys)
        ):
            best = ["layers"]
        above = plain(" ".join(self.sheet.rows[max([0, *(row for row in self.filled if row < first.rows[0])])]))
        titled = [kind for kind in best if first.rows[0] > self.filled[0] and kind_patterns()[kind].search(above)]
        if len(best) == 1 or len(titled) == 1:
            return found[(titled or best)[0]]
        raise InputError(
            self.sheet.place(first.rows[0], min(first.cells)),
            Text(f"{'、'.join(best)} のどの表か決まりません", f"this table could be {' or '.join(best)}"),
            Text(
                "シート名かファイル名を「層」「標準貫入試験」「試料」「PS検層」のいずれかにしてください",
                f"name the sheet or the file after what it holds: {', '.join(best)}",
            ),
        )

    def _settled(self, header: Header) -> Header:
        """A doubtful column gives way to one that is surely that input. With no such column it is refused."""
        sure: dict[str, int] = {}
        for index, column in sorted(
            header.inputs.items(), key=lambda item: (bool(item[1].doubt), item[1].second_choice)
        ):
            first, many = sure.setdefault(column.key, index), column.key in header.kind.repeated
            if column.doubt and (first == index or many):
                raise self._doubted(header, index)
            if first != index and (column.doubt or column.second_choice > header.columns[first].second_choice):
                header.columns[index] = Column(OTHER)
            elif first != index and not many:
                one, other = quote(header.texts[first]), quote(header.texts[index])
                raise InputError(
                    self.sheet.place(*header.cells[index][-1]),
                    Text(f"列 {one} と {other} が同じ項目です", f"columns {one} and {other} are one input"),
                    Text(
                        "使わない方の見出しを「備考」にしてください。別の孔なら、縦に並べて「ボーリング名」の列を付けます",
                        "rename the one that is not to be used to `note`; if they are two holes, "
                        "put one under the other with a `borehole` column",
                    ),
                )
        return header

    def _doubted(self, header: Header, index: int) -> InputError:
        column, text, cells = header.columns[index], quote(header.texts[index]), header.cells[index]
        cell = next((cell for cell in cells if column.doubt.strip("()") in squeeze(self.sheet.text(*cell))), cells[0])
        doubt, label = quote(column.doubt), header.kind.label_of(column.key)
        return InputError(
            self.sheet.place(*cell),
            Text(
                f"見出し {text} の {doubt} は単位でも既知の語でもないため、この列が{label.ja}かどうか決まりません",
                f"{doubt} in the header {text} is not a unit or a known word, so the column may not be {column.key}",
            ),
            Text(
                "「下端深度 (m)」のように項目名と単位だけにしてください。使わない列は「備考」にします。"
                "深度の代わりに標高は使えず、表題は左端に書きます",
                "leave only the name and unit, like `bottom (m)`, or head the column `note` to leave it out. "
                "An elevation cannot stand for a depth, and a title belongs in the first column",
            ),
        )


def _qualifies(text: str) -> bool:
    return squeeze(text).lower() in map(str.lower, words()["qualifiers"])


def why_unread(header: Header, index: int) -> Text:
    """The warning for a column that holds values and is not read."""
    text = quote(header.texts[index])
    if index in header.columns:
        return Text(
            f"列 {text} は入力に使わないため読みません", f"column {text} is not used as an input, and is not read"
        )
    cause = Text(f"列 {text} は不明のため読みません", f"unknown column {text} is not read")
    return Text.join("; ", cause, near_miss(header.texts[index], header.kind.fields))
