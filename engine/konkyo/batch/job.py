"""What a batch computes, in a form that any process can set up without the user's disk."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from konkyo.base.errors import InputError, Place, quote
from konkyo.base.text import Lang, Text
from konkyo.base.tree import plant
from konkyo.base.version import VERSION
from konkyo.batch.layout import Layout, lay_out
from konkyo.evaluate.calculation import Calculation, select_standards
from konkyo.evaluate.selection import select
from konkyo.language.compiler import load_standard
from konkyo.language.library import Library
from konkyo.project.load import Project, project_from_tree
from konkyo.project.settings import Choice

_ARGUMENT, _USE = Place("-s"), Place("--use")


class Setup(NamedTuple):
    calculation: Calculation  # of an empty site; `over` applies it to others
    layout: Layout


_latest: dict[str, Setup] = {}  # a forked worker inherits it, and any other compiles the standards once


@dataclass(frozen=True)
class Job:
    standards: tuple[tuple[str, str], ...]  # each as -s gave it, and the name of its file
    files: dict[str, str]
    use: dict[str, str]  # as in a project
    quantities: tuple[str, ...]
    lang: Lang
    engine: str = VERSION

    @staticmethod
    def of(standards: Sequence[str], quantities: Sequence[str], lang: Lang, use: Sequence[str] = ()) -> "Job":
        providers = dict(map(_provider, use))
        project = _empty_project(providers)
        selections = select_standards(project, [Choice.of(each, _ARGUMENT) for each in standards])
        names = [next(iter(each.standard.files)) for each in selections]
        files = {name: text for each in selections for name, text in each.standard.files.items()}
        job = Job(tuple(zip(standards, names, strict=True)), files, providers, tuple(quantities), lang, VERSION)
        job._remember(Calculation(project, selections))
        return job

    @cached_property
    def key(self) -> str:
        """Differs if anything but the boring files could change a row."""
        content = [self.standards, self.files, self.use, self.quantities, self.lang, self.engine]
        return hashlib.sha256(json.dumps(content).encode()).hexdigest()

    def setup(self) -> Setup:
        if self.engine != VERSION:
            raise InputError(
                None,
                Text(
                    f"ワーカーの konkyo は {VERSION} で、こちらは {self.engine} です",
                    f"a worker has konkyo {VERSION}, and this is {self.engine}",
                ),
                Text("同じ版をインストールしてください", "install the same release on both"),
            )
        if setup := _latest.get(self.key):
            return setup
        library, selections = Library(self.files), []
        for asked, name in self.standards:
            standard = load_standard(name, ".", _ARGUMENT, library)
            selections.append(select(standard, Choice.of(asked, _ARGUMENT)))
        return self._remember(Calculation(_empty_project(self.use), selections))

    def _remember(self, calculation: Calculation) -> Setup:
        _check_providers(calculation)
        setup = Setup(calculation, lay_out(calculation, self.quantities))
        _latest.clear()
        _latest[self.key] = setup
        return setup


def _empty_project(use: dict[str, str]) -> Project:
    return project_from_tree(plant({"format": 1, "use": use}, _USE), Path())


def _provider(written: str) -> tuple[str, str]:
    quantity, _, standard = (part.strip() for part in written.partition("="))
    if not (quantity and standard):
        cause = Text(f"{quote(written)} を読めません", f"cannot read {quote(written)}")
        raise InputError(_USE, cause, Text("量=基準 の形で書いてください", "write it as QUANTITY=ID"))
    return quantity, standard


def _check_providers(calculation: Calculation) -> None:
    """A clash between the standards is no fault of any file, so it stops the run before it starts."""
    for place, text in calculation.warnings:
        raise InputError(place, text, Text("-s で選んだ基準を指定してください", "name a standard that -s selects"))
    for run in calculation.runs.values():
        for need in run.standard.with_role("need"):
            try:
                calculation.provider(run, need)
            except InputError as error:
                if error.place != _USE:
                    raise
                flag = f"--use {(need.by_case and run.standard.cases_from) or need.quantity}=ID"
                fix = Text(f"{flag} で選んでください", f"choose one with {flag}")
                raise InputError(None, error.cause, fix) from None
