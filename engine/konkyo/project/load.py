"""Load a project file."""

from dataclasses import dataclass, field
from pathlib import Path

from konkyo.base.errors import InputError, Place
from konkyo.base.files import read_text
from konkyo.base.schema import validate
from konkyo.base.text import Text
from konkyo.base.tree import Map, located
from konkyo.base.yaml_file import parse_yaml
from konkyo.project.columns import build_dataset
from konkyo.project.dataset import Dataset
from konkyo.project.settings import Choice, Rounding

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
    warnings: list[tuple[Place | None, Text]] = field(default_factory=list, repr=False)  # from reading the files

    @property
    def overrides(self) -> list[Map]:
        return list(self.tree.get("overrides") or ())

    @property
    def use(self) -> Map:
        return self.tree.get("use") or Map(self.tree.at("use"))


def load_project(path: Path) -> Project:
    """Load a project file, or the project.yaml in a folder."""
    if path.is_dir():
        path /= PROJECT_FILE
    tree = parse_yaml(read_text(path), str(path))
    _refuse_later_format(tree)
    validate(tree, "project")
    return project_from_tree(tree, path.parent)


def project_from_tree(tree: Map, folder: Path) -> Project:
    """A project from a tree that is already valid and names no other file."""
    return Project(
        name=tree.get("name") or "",
        folder=folder,
        tree=tree,
        data=build_dataset([tree]),
        standards=[Choice.of(entry, place) for entry, place in located(tree, "standards")],
        rounding={quantity: Rounding.of(entry) for quantity, entry in (tree.get("rounding") or {}).items()},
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
