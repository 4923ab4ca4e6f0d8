import csv
import json
import os
import subprocess
import sys

import pytest

from support import PROJECTS, cli, write

GOOD = """\
format: 1
site: {address: 大東市}
standards: [doro-doko-2009]
boreholes:
  - name: B
    layers:
      - {bottom: 2, soil: sand, N: 5}
      - {bottom: 5, soil: sand, N: 50}
"""
BOMB = "format: 1\na0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 10)}]\n" for i in range(1, 12)
)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("bottom: 2", "thickness: -2", 7, "a thickness is a positive length"),
        ("bottom: 5", "bottom: 1.5", 8, "overlaps the ground above"),
        ("bottom: 5", "top: 3, bottom: 5", 8, "leaves a gap"),
        ("bottom: 5", "thickness: 4, bottom: 5", 8, "does not match"),
        ("bottom: 2", "bottom: 2 s", 7, "cannot be given in s"),
        ("N: 5}", "N: 5, gamma: 1.8}", 7, "density: 1.8 t/m3"),
        ("N: 5}", "N: 5, density: 1.8}", 7, "needs a unit"),
        ("N: 5}", "N: five}", 7, "not a number"),
        ("N: 5}", "N: 5, N: 6}", 7, "duplicate key"),
        ("soil: sand, N: 5}", "soli: sand}", 7, "did you mean soil?"),
        ("doro-doko-2009", "doro-doko-2019", 3, "did you mean doro-doko-2009"),
        ("doro-doko-2009", "nowhere.yaml", 3, "no such file"),
        ("format: 1", "format: 2", 1, "upgrade konkyo"),
        ("N: 50}", "N: 50", 8, "not valid YAML"),
        (GOOD, BOMB, 7, "aliases expand beyond the limit"),
        (GOOD, "format: 1\nname: " + "[" * 50 + "]" * 50, 2, "nesting is over the limit"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_input_exits_2_with_place_cause_and_fix(tmp_path, old, new, line, words):
    path = write(tmp_path / "現場.yaml", GOOD.replace(old, new))
    done = cli("run", path)
    assert (done.exit_code, done.stdout) == (2, "")
    assert done.stderr.startswith(f"error: {path}:{line}: ")
    assert words in done.stderr
    assert "Fix: " in done.stderr


def test_a_missing_file_suggests_its_neighbour(tmp_path):
    write(tmp_path / "project.yaml", GOOD)
    done = cli("run", tmp_path / "projct.yaml", "--lang", "ja")
    assert done.exit_code == 2
    assert "project.yaml の誤りではありませんか" in done.stderr


def test_a_huge_file_is_refused(tmp_path):
    assert "limit of 20 MB" in cli("run", write(tmp_path / "big.yaml", "#" * 20_000_001)).stderr


def test_names_are_taken_as_written(tmp_path):
    names = ["8.10", "010", "no", "1e3"]
    holes = "".join(f"  - {{name: {name}, bedrock_depth: 0}}\n" for name in names)
    path = write(tmp_path / "p.yaml", f"format: 1\nstandards: [jwwa-2009]\nboreholes:\n{holes}")
    found = json.loads(cli("run", path, "--format", "json").stdout)["values"]
    assert [each["borehole"] for each in found if each["quantity"] == "T_G"] == names


def test_the_summary_is_short_and_in_either_language():
    english, japanese = (cli("run", PROJECTS / "sapporo", "--lang", lang).stdout for lang in ("en", "ja"))
    assert "design seismic coefficient" in english
    assert "設計水平震度の標準値" in japanese
    assert english.count("\n") < 70 < cli("run", PROJECTS / "sapporo", "--all").stdout.count("\n")


def test_csv_opens_in_excel_and_keeps_names_as_text(tmp_path):
    path = write(tmp_path / "p.yaml", GOOD.replace("name: B", "name: =1+1"))
    assert cli("run", path, "-o", tmp_path / "結果.csv").exit_code == 0
    text = (tmp_path / "結果.csv").read_text(encoding="utf-8")
    assert text.startswith("\ufeffstandard,")
    assert [r["borehole"] for r in csv.DictReader(text.splitlines()) if r["quantity"] == "T_G"] == ["'=1+1"]


def test_a_cp932_console_and_a_japanese_path(tmp_path):
    path = write(tmp_path / "案件 ①" / "𠮷田.yaml", GOOD.replace("name: B", "name: 𠮷田①"))

    def output(*arguments):
        command = [sys.executable, "-m", "konkyo", *arguments, "--lang", "ja"]
        done = subprocess.run(command, capture_output=True, check=True, env={**os.environ, "PYTHONIOENCODING": "cp932"})
        return done.stdout.decode("cp932")

    assert "N <= 50" in output("explain", path, "T_G")
    assert "𠮷田①" in {each["borehole"] for each in json.loads(output("run", path, "--format", "json"))["values"]}


def test_standards_are_listed_and_found_by_either_name():
    assert "kokuji-1793" in cli("standards").stdout
    by_title = cli("standards", "道路土工要綱").stdout
    assert by_title == cli("standards", "道路土工要領").stdout
    assert "kh = round(c_z × kh0, 0.01)" in by_title


def test_run_does_not_pass_text_off_as_a_workbook(tmp_path):
    done = cli("run", PROJECTS / "sapporo", "-o", tmp_path / "a.xlsx")
    assert (done.exit_code, "konkyo report" in done.stderr, list(tmp_path.iterdir())) == (2, True, [])
