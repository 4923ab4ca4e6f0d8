"""Load a project from a project file, or straight from a boring log or workbook."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from konkyo.base.errors import InputError, Place
from konkyo.base.files import protect, read_text
from konkyo.base.schema import validate
from konkyo.base.text import Text
from konkyo.base.tree import Map, located
from konkyo.base.units import normalise
from konkyo.project.columns import build_dataset
from konkyo.project.completion import fill_files
from konkyo.project.dataset import Dataset
from konkyo.project.notation import plain_project
from konkyo.project.settings import Choice, Rounding
from konkyo.project.sources import DATA_SUFFIXES, read_holes
from konkyo.readers.reading import Reading, Warnings, project_of
from konkyo.readers.typed_yaml import parse_typed_yaml

PROJECT_FILE = "project.yaml"


@dataclass(frozen=True)
class Project:
    """A validated project. Treat it as opaque apart from `name`."""

    name: str
    folder: Path = field(repr=False)  # where its relative paths start
    tree: Map = field(repr=False)  # as written, with the content of any file it names filled in
    data: Dataset = field(repr=False)
    standards: list[Choice] = field(repr=False)
    rounding: dict[str, Rounding] = field(repr=False)
    warnings: Warnings = field(default_factory=list, repr=False)  # from reading the files

    @property
    def overrides(self) -> list[Map]:
        return list(self.tree.get("overrides") or ())

    @property
    def use(self) -> Map:
        return self.tree.get("use") or Map(self.tree.at("use"))


def load_project(path: Path) -> Project:
    """Load a project file, the project.yaml in a folder, a boring XML, a zipped delivery or a workbook."""
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
        path /= PROJECT_FILE
    if path.suffix.lower() in DATA_SUFFIXES:
        tree, warnings = import_files([path])
        return project_from_tree(tree, path.parent, warnings)
    project = project_as_written(parse_typed_yaml(read_text(path), str(path)), path.parent)
    for choice in project.standards:  # its own standard is an input even while -s selects another
        protect(project.folder / choice.id.replace("\\", "/"))
    return project


def import_files(
    paths: Sequence[Path], failures: list[InputError] | None = None, readings: list[Text] | None = None
) -> Reading:
    """The project tree that data files amount to. `failures` and `readings` are filled as `read_holes` fills them."""
    warnings: Warnings = []
    holes = read_holes(paths, warnings, failures=failures, readings=readings)
    name = holes[0]["name"] if len(holes) == 1 else paths[0].resolve().stem
    reading = project_of(holes, name, Place(str(paths[0])), warnings)
    validate(reading.tree, "project")
    return reading


def project_as_written(written: Map, folder: Path) -> Project:
    """A project from a tree as a user wrote it. The files it names are found from `folder`."""
    if isinstance(written.get("format"), str):
        written["format"] = normalise(written["format"])
    _refuse_later_format(written)
    validate(written, "project")
    warnings: Warnings = []
    tree = plain_project(written, warnings)
    fill_files(tree, folder, warnings)
    if tree != written:
        validate(tree, "project")
    return project_from_tree(tree, folder, warnings)


def project_from_tree(tree: Map, folder: Path, warnings: Warnings | None = None) -> Project:
    """A project from a tree that is already valid and plain, and names no other file."""
    return Project(
        name=tree.get("name") or "",
        folder=folder,
        tree=tree,
        data=build_dataset([tree]),
        standards=[Choice.of(entry, place) for entry, place in located(tree, "standards")],
        rounding={quantity: Rounding.of(entry) for quantity, entry in (tree.get("rounding") or {}).items()},
        warnings=list(dict.fromkeys(warnings or ())),
    )


def _refuse_later_format(tree: Map) -> None:
    written = str(tree.get("format"))
    if written.isascii() and written.isdigit() and written.lstrip("0") not in ("", "1"):
        raise InputError(
            tree.at("format"),
            Text(
                f"format {written} は、この版より新しい形式です", f"format {written} is newer than this release reads"
            ),
            Text("konkyo を更新してください (この版は format: 1)", "upgrade konkyo; this release reads `format: 1`"),
        )
