import json
import re

import pytest

from konkyo.base import yaml_file
from konkyo.base.errors import InputError
from konkyo.readers import typed_yaml
from readers.invented import LAYERS, TESTS, column, inputs, loaded, log, said, summary, water, workbook, write

CLEAN = """\
format: 1
name: "第1期：A，B"
boreholes:
  - name: B-1
    groundwater: 1.52
    layers:
      - {bottom: 2.0, soil: 砂、礫混じり, N: 0}
      - {bottom: 8.0, soil: 礫, Ip: 0}
    spt:
      - {start: 7.15, blows: 50, penetration: 21 cm}
    samples:
      - {top: 7.15, bottom: 7.45, qu: [51 kPa, 63 kPa]}
"""
TYPED = """\
format：１
name：　"第1期：A，B"　# 注：そのまま
boreholes：
　-　name：B-1\u3000
　　groundwater:　GL-1.52m
\tlayers:
　　　- ｛bottom：２．０，soil：砂、礫混じり、N：自沈｝
      - {bottom: 8.0,\tsoil: 礫, Ip: NP, wL: NP, Fc: ―}
    spt:
      - {depth: 7.15～7.36, N: 50/21}
    samples:
      - {depth: 715～745 cm, qu: [51 kPa，63 kN/㎡, ―]}
"""


def test_yaml_as_it_is_typed(tmp_path):
    clean, typed = loaded(tmp_path / "a.yaml", CLEAN), loaded(tmp_path / "b.yaml", TYPED.encode("cp932"))
    assert (typed.name, inputs(typed), said(typed)) == ("第1期：A，B", inputs(clean), "")
    assert str(typed.data.tables["test"].origin(0, "blows")[0]).endswith("b.yaml:10 ('50/21')")


@pytest.mark.parametrize(
    ("typed", "groundwater", "bottom"),
    [
        ("    groundwater: -\n    layers: [{bottom: 2, N: - }]", None, 2),
        ("    groundwater: -  # 未測定\n    layers: [{N: -, bottom: 2}]", None, 2),
        ("    groundwater:1.5\n    layers:\n      - bottom:2", 1.5, 2),
        ("    layers:\n      -{bottom: 2}", None, 2),
        ("    layers:\n      -bottom: 2", None, 2),
        ("    layers: “データ/new/table.csv”", None, 3),
        ("    layers: [{bottom:2,soil:砂}]", None, 2),
        ('    layers: "データ\\new\\table.csv"', None, 3),
        ('    layers: "データ\\\\new\\\\table.csv"', None, 3),
        ('    layers: "\\u30c7\\u30fc\\u30bf/new/table.csv"', None, 3),
    ],
)
def test_what_people_type_and_yaml_does_not_allow(tmp_path, typed, groundwater, bottom):
    write(tmp_path / "データ/new/table.csv", "bottom,soil\n3,sand")
    project = loaded(tmp_path / "a.yaml", f"format: 1\nstandards:\n- aij-2019:Cs=80\nboreholes:\n  - name: A\n{typed}")
    assert column(project, "borehole", "groundwater") == [groundwater]
    assert (column(project, "layer", "bottom"), project.standards[0].options) == ([bottom], {"Cs": "80"})


@pytest.mark.parametrize(
    ("typed", "line", "cause"),
    [
        ("spt: [{depth: 1.3, N: >50}]", 4, "N値が決まりません"),
        ("spt:\n    - depth: 1.3\n      N: >5", 6, "N値が決まりません"),
        ("layers: [{bottom: 2, D50: >2}]", 4, "数値ではありません"),
        ('file: "C:\\Users\\a\\BED0001.XML"', 4, "ファイルがありません"),
        ("groundwater 1.5\n    elevation: 3", 4, "「キー: 値」の形になっていません"),
        ("address: 住所: 奈良市", 4, "「キー: 値」は置けません"),
        ('address: "奈良市\n    elevation: 3', 4, "引用符が閉じていません"),
        ('address: "奈良\\市"', 4, "特殊な文字"),
        ("address: %奈良市", 4, "特別な意味を持つ記号"),
        ("layers: [{bottom: 2} {bottom: 3}]", 4, "カンマがありません"),
        ("elevation: 3\n   groundwater: 1", 5, "字下げ"),
    ],
)
def test_a_typing_fault_is_explained_in_the_users_language(tmp_path, typed, line, cause):
    with pytest.raises(InputError) as caught:
        loaded(tmp_path / "a.yaml", f"format: 1\nboreholes:\n  - name: A\n    {typed}\n")
    assert (caught.value.place.line, cause in caught.value.cause.ja) == (line, True)
    assert not re.search("found|expected|allowed|scanning", caught.value.message("ja"))


def test_a_file_over_the_limit_is_parsed_once(tmp_path, monkeypatch):
    parsed = []
    monkeypatch.setattr(yaml_file, "MAX_NODES", 5)
    monkeypatch.setattr(typed_yaml, "parse_yaml", lambda *text: (parsed.append(1), yaml_file.parse_yaml(*text))[1])
    with pytest.raises(InputError, match="limit of 5 entries"):
        loaded(tmp_path / "a.yaml", "format: 1\nboreholes:\n\t- name: A\n\t- name: B\n")
    assert len(parsed) == 1


def test_a_ratio_is_not_told_to_take_a_percent_sign(tmp_path):
    layer = "{bottom: 2, curve: [{strain: 0.1 %, G_ratio: 0.5, damping: 0.02}]}"
    with pytest.raises(InputError) as caught:
        loaded(tmp_path / "a.yaml", f"format: 1\nboreholes: [{{name: A, layers: [{layer}]}}]")
    assert "'2 %'" in caught.value.fix.en
    assert "0.02 %" not in caught.value.message("en") + caught.value.message("ja")


def test_block_text_is_kept(tmp_path):
    assert loaded(tmp_path / "a.yaml", "format: 1\nname: |\n  note：｛a，b｝\n").name == "note：｛a，b｝\n"


def test_indentation_with_two_meanings_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"a\.yaml:5.*width of a tab"):
        loaded(tmp_path / "a.yaml", "format: 1\nboreholes:\n- layers:\n  - bottom: 2\n\tname: A\n")


def test_a_negative_water_level_is_pointed_out(tmp_path):
    project = loaded(tmp_path / "a.yaml", "format: 1\nboreholes: [{name: A, groundwater: -1.5}]")
    assert column(project, "borehole", "groundwater") == [-1.5]
    assert "write GL-1.5" in said(project)


@pytest.fixture
def project(tmp_path):
    write(tmp_path / "納品/DATA/BED0001.XML", log(LAYERS + TESTS + water("", "91")))
    write(tmp_path / "納品/TEST/STB0001.XML", summary())
    return lambda *holes: loaded(tmp_path / "p.yaml", json.dumps({"format": 1, "boreholes": holes}, ensure_ascii=False))


XML = {"file": "納品\\DATA\\BED0001.XML"}


def test_completing_a_log(project):
    more = {
        "name": "No.1",
        "groundwater": 2,
        "layers": [
            {"top": 0, "bottom": 6, "age": "沖積", "gamma": 17},
            {"bottom": 2, "soil": "盛土(砂)", "gamma": 19},
            {"bottom": 12, "soil": "岩"},
        ],
        "spt": [{"depth": 1.3, "Fc": 12}, {"start": 3.15, "N": 8}, {"depth": 7.3, "N": 40}, {"depth": 9.3, "N": 60}],
        "samples": [{"name": "P-1", "Ip": "NP"}, {"top": 5, "Fc": 40}],
    }
    done = project(XML | more)
    (hole,) = done.tree["boreholes"]
    assert hole.keys().isdisjoint({"file", "dry"})
    assert (hole["name"], done.tree["site"]["address"]) == ("No.1", "奈良県奈良市")
    assert [layer["soil"] for layer in hole["layers"]] == ["盛土(砂)", "シルト質砂", "砂礫", "岩"]
    assert column(done, "layer", "gamma") == [19, 17, None, None]
    assert column(done, "test", "depth") == [1.3, 3.3, 7.255, 9.3]
    assert column(done, "test", "blows") == [4, 8, None, None]
    assert column(done, "test", "N") == [None, None, 40, 60]
    assert column(done, "test", "Fc") == [12, None, None, None]
    assert column(done, "increment", "blows") == []
    assert (column(done, "sample", "Fc"), column(done, "sample", "Ip")) == ([25, 40], [0, None])
    layers = done.data.tables["layer"]
    assert layers.origin(1, "gamma")[0].file.endswith("p.yaml")
    assert layers.origin(1, "soil")[0].part == "岩石土区分[2]/岩石土区分_岩石土名"


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ({"layers": [{"bottom": 5, "gamma": 17}]}, r"boundaries \(2, 6, 10 m\)"),
        ({"layers": [{"bottom": 10.5, "gamma": 17}]}, "boundaries"),
        ({"layers": [{"bottom": 6, "thickness": 1}]}, "fit none"),
        ({"spt": [{"depth": 2.3, "Fc": 10}]}, "no test at this depth"),
        ({"samples": [{"name": "P-9", "Fc": 10}]}, "top is absent"),
        ({"file": "納品/DATA/BED0002.XML"}, r"p\.yaml:1: no such file"),
        ({"file": "p.yaml"}, "not a kind of file"),
    ],
)
def test_what_completes_nothing_is_refused(project, more, cause):
    with pytest.raises(InputError, match=cause):
        project(XML | more)


def test_lists_in_files_of_their_own(project, tmp_path):
    write(tmp_path / "weights.csv", "bottom,gamma\n6,17\n10,20\n")
    write(tmp_path / "all.csv", "borehole,depth,N\nA,1,5\nB,1,6\n,2,7\n")
    done = project(XML | {"layers": "weights.csv"}, {"name": "B", "spt": "all.csv", "samples": "納品/TEST/STB0001.XML"})
    assert column(done, "layer", "gamma") == [None, 17, 20]
    assert column(done, "test", "N")[3:] == [6, 7]
    assert column(done, "sample", "Fc") == [25, 25]
    with pytest.raises(InputError, match="no borehole 'C'"):
        project({"name": "C", "spt": "all.csv"})


def test_a_file_of_several_holes(project, tmp_path):
    write(
        tmp_path / "a.xlsx",
        workbook({name: [["bottom", "soil"], [depth, "sand"]] for name, depth in [("A", 1), ("B", 2)]}),
    )
    assert column(project({"file": "a.xlsx"}), "layer", "bottom") == [1, 2]
    assert column(project({"file": "a.xlsx", "name": "B"}), "layer", "bottom") == [2]
    with pytest.raises(InputError, match="holds 2 boreholes"):
        project({"file": "a.xlsx", "groundwater": 1})
