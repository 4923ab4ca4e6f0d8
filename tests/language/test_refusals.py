"""Loading a standard refuses each kind of mistake, with its file and line."""

import pytest

import konkyo
from support import PROJECTS, write

HEAD = """\
format: 1
id: own
title: own
rules:
  depth: {per: layer, label: d, unit: m, source: ours, formula: layer.bottom}
  x:
    per: layer
    label: x
"""


def refusal(tmp_path, text):
    with pytest.raises(konkyo.InputError) as caught:
        konkyo.run(PROJECTS / "daito", str(write(tmp_path / "基準.yaml", text))).rows()
    assert caught.value.place.file.endswith("基準.yaml")
    return caught.value


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("depth + 1 s", "cannot add or subtract m and s"),
        ("depth / 1 s", "must be m but is m/s"),
        ("1 m * ln(depth)", "argument of ln must be a pure number but is m"),
        ("depth^layer.N", "exponent"),
        ("sqrt(depth)", "must be m but is m^1/2"),
        ("max(depth, 0)", "cannot mix m and a pure number"),
        ("depth * layer.Fc", "must be m but is m·%"),
        ("dpeth", "did you mean depth?"),
        ("thickness", "layer.thickness"),
        ("test.depth", "a layer has no single test"),
        ("sum(depth for borehole)", "a borehole does not lie in a layer"),
        ("1 m * log(2)", "write ln or log10"),
        ("2 depth", "unknown unit 'depth'"),
        ("depth +", "found the end"),
        ("depth > 1 m", "must be m but is true/false"),
        ("__import__('os').system('true')", "cannot read"),
        ("depth" + " + depth" * 300, "limit of 2000 characters"),
        ("(" * 60 + "depth" + ")" * 60, "limit of 50 levels"),
        ("depth" + "+1m" * 120, "limit of 100 terms"),
    ],
)
def test_a_bad_formula(tmp_path, formula, message):
    error = refusal(tmp_path, f"{HEAD}    unit: m\n    source: ours\n    formula: {formula}\n")
    assert error.place.line == 11
    assert message in str(error)


@pytest.mark.parametrize(
    ("lines", "line", "message"),
    [
        (["source: ours", "formla: 1"], 10, "did you mean formula?"),
        (["source: ours", "formula: 1", "formula: 2"], 11, "duplicate key 'formula'"),
        (["formula: 1"], 6, "no source"),
        (["source: {document: nowhere, evidence: quoted}", "formula: 1"], 9, "unknown document"),
        (["source: {document: d, evidence: certain}", "formula: 1"], 9, "cannot be 'certain'"),
        (["source: ours", "formula: x + 1"], 6, "cycle: x -> x"),
        (["source: ours"], 6, "no body"),
        (["source: ours", "formula: 1", "value: 2"], 6, "formula and value"),
        (["source: ours", "first_of: [{value: 1}, {value: 2}]"], 10, "no condition"),
        (["source: ours", "first_of: [{when: layer.age is aluvial, value: 1}]"], 10, "did you mean alluvial"),
        (["source: ours", "first_of: [{when: layer.Fc <= 35, value: 1}]"], 10, "cannot compare % and a pure number"),
        (["source: ours", "values: [a, b]", "value: c"], 11, "cannot be 'c'"),
        (["source: ours", "table: {keys: [depth], rows: [[< 1 m, 1, 2]]}"], 10, "3 cells, not 2"),
        (["source: ours", "table: {keys: [depth], rows: [[< 1, 1]]}"], 10, "cannot compare m and a pure number"),
        (["source: ours", "formula: 1", "applies: case is L1"], 6, "depends on the load case"),
        (["source: ours", "formula: !!python/object/apply:os.system [ls]"], 10, "tag"),
    ],
)
def test_a_bad_rule(tmp_path, lines, line, message):
    error = refusal(tmp_path, HEAD + "".join(f"    {each}\n" for each in lines))
    assert (error.place.line, message in str(error)) == (line, True), str(error)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id: own\ntitle: t\nextends: 基準.yaml", "circle"),
        ("id: own\ntitle: t\nextends: doro-doko-2090", "did you mean doro-doko-2009"),
        ("id: jwwa-2009\ntitle: t", "its own id"),
        ("id: own\ntitle: t\nextends: doro-doko-2009\nrules: {c_z: {value: 1.2}}", "no source"),
        ("id: own\ntitle: t\nextends: doro-doko-2009\nrules: {cz: {value: 1.2, source: ours}}", "spell its name alike"),
        ("id: own\ntitle: t\nextends: doro-doko-2009\noptions: {structure: {default: embankment}}", "no source"),
    ],
)
def test_a_bad_variant(tmp_path, text, message):
    assert message in str(refusal(tmp_path, f"format: 1\n{text}\n"))


def test_unrelated_files_may_not_define_the_same_name(tmp_path):
    write(tmp_path / "a.yaml", {"rules": {"x": {"per": "site", "label": "x", "source": "ours", "value": 1}}})
    write(tmp_path / "基準.yaml", {"rules": {"x": {"per": "site", "label": "x", "source": "ours", "value": 2}}})
    both = write(tmp_path / "both.yaml", {"id": "both", "title": "t", "include": ["a.yaml", "基準.yaml"]})
    with pytest.raises(konkyo.InputError, match=r"already defined at .*a\.yaml:3"):
        konkyo.run(PROJECTS / "daito", str(both))
