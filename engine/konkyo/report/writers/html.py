"""One self-contained page. Each column's derivations are packed apart, and unpacked when a value is followed."""

import base64
import gzip
import hashlib
import json
from collections.abc import Iterator
from functools import cache
from html import escape
from pathlib import Path

from konkyo.report.content.derivations import Derivations
from konkyo.report.content.narrator import Narrator
from konkyo.report.model import Block, Heading, Report
from konkyo.report.writers.markup import Markup
from konkyo.trace.links import Origin
from konkyo.trace.rows import Key
from konkyo.trace.steps import steps_of


def html_bytes(report: Report) -> bytes:
    columns, say = _Columns(report), report.say
    markup = Markup(columns.address)
    body = "".join(_sections(report.blocks, markup))
    headings = (block for block in report.blocks if isinstance(block, Heading) and block.level < 3)
    contents = "".join(
        f'<li class=level{each.level}><a href="#s{each.number}">{each.number} {markup.line(each.line)}</a>'
        for each in headings
    )
    facts = "".join(f"<dt>{escape(name)}</dt><dd>{escape(fact)}</dd>" for name, fact in report.facts)
    style, script = (Path(__file__).with_name(name).read_text(encoding="utf-8") for name in ("page.css", "page.js"))
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    hint = say(
        "下線のある値を選ぶと、その導出を表示する。表の中は矢印キーでも移動できる。",
        "Choose an underlined value to see its derivation. The arrow keys move within a table.",
    )
    unable = say(
        "導出を表示できません。新しいブラウザで開いてください。", "The derivation cannot be shown. Use a newer browser."
    )
    page = f"""<!doctype html>
<html lang="{report.lang}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{digest}'">
<title>{escape(f"{report.subject} {report.title}".strip())}</title>
<style>{style}</style>
<header><p class=subject>{escape(report.subject)}</p><h1>{escape(report.title)}</h1><dl>{facts}</dl>
<p class=hint>{hint}</p></header>
<nav aria-labelledby=contents><h2 id=contents>{say("目次", "Contents")}</h2><ol>{contents}</ol></nav>
<main>{body}</main>
<aside id=panel hidden tabindex=-1 aria-label="{say("導出", "Derivation")}" data-where="{say("ここに", "where")}" data-unable="{unable}">
<div class=bar><button id=back>{say("← 戻る", "← Back")}</button><button id=close>{say("閉じる (Esc)", "Close (Esc)")}</button></div>
<div id=step aria-live=polite></div></aside>
{"".join(columns.packed())}
<script>{script}</script>
</html>
"""  # noqa: E501
    return page.encode("utf-8", "replace")


def _sections(blocks: list[Block], markup: Markup) -> Iterator[str]:
    for index, block in enumerate(blocks):
        if isinstance(block, Heading) and block.level == 1:
            yield "</section>" * bool(index) + "<section>"
        yield markup.block(block) + "\n"
    yield "</section>"


class _Columns:
    """Numbers each column that the page links to, and all that those rest on."""

    def __init__(self, report: Report) -> None:
        self.numbers: dict[Origin, int] = {}
        self.origins: list[Origin] = []
        narrators = [Narrator(results, report.lang) for results in report.sources]
        self.narrators = {run: narrator for narrator in narrators for run in narrator.runs}

    def number(self, origin: Origin) -> int:
        if origin not in self.numbers:
            self.numbers[origin] = len(self.origins)
            self.origins.append(origin)
        return self.numbers[origin]

    def address(self, key: Key) -> str:
        return f"v{self.number(key.origin)}-{key.element}"

    def packed(self) -> Iterator[str]:
        for number, origin in enumerate(self.origins):  # the list grows meanwhile
            data = json.dumps(self._column(origin), ensure_ascii=False, separators=(",", ":"))
            packed = base64.b64encode(gzip.compress(data.encode("utf-8", "replace"), 6, mtime=0)).decode()
            yield f'<script type="text/plain" id="c{number}">{packed}</script>\n'

    def _column(self, origin: Origin) -> dict[str, object]:
        """Lists with an entry for each element. `steps` index `blocks`; `uses` are pairs of a column and an offset."""
        narrator, markup = self.narrators[origin.run], Markup()
        rows, derivations, blocks = narrator.rows(origin), Derivations(narrator, origin), dict[str, int]()
        index = cache(lambda block: blocks.setdefault(markup.block(block), len(blocks)))
        steps = steps_of(narrator.results, origin, range(len(rows)))
        scope = origin.run.standard.scopes[origin.name.partition(".")[0]].label if origin.rule is None else None
        return {
            "title": markup.line(narrator.title(rows[0].field)),
            "from": narrator.say(f"入力値 ({scope.ja})", f"input ({scope.en})") if scope else origin.run.standard.id,
            "name": rows[0].quantity,
            "places": [narrator.place(row.at) for row in rows],
            "values": [markup.line(narrator.quantity(row)) for row in rows],
            "steps": [list(map(index, derivations.blocks(step))) for step in steps],
            "uses": [
                [each for used in step.uses for each in (self.number(used.origin), used.element - element)]
                for element, step in enumerate(steps)
            ],
            "blocks": list(blocks),
        }
