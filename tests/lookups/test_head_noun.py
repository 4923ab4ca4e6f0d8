import csv
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from konkyo.base.errors import InputError
from konkyo.lookups import open_lookup

TEXT = (Path(__file__).parents[2] / "standards/data/soil-names.yaml").read_text(encoding="utf-8")
find = open_lookup("head_noun", TEXT, "soil-names.yaml").find

# A flag that is true is listed by its name; one that is false is left out.
NAMES = """
砂質シルト | silt
シルト混じり砂礫 | gravel sandy fines
シルトまじり砂 | sand fines
粘土混り細砂 | sand fine fines
ｼﾙﾄ質　中砂 | sand medium fines
礫混じり粗砂 | sand coarse
砂混じり礫 | gravel
砂質土 | sand
粘性土 | clay
礫質土 | gravel
有機質土 | organic
有機質粘土 | clay
関東ローム | loam
関東ロ－ム | loam
ピ―ト | organic
沈泥土 | silt
硬質しると | silt
軟泥 | clay
ヘドロ | clay
砂質盛土 | sand fill
粘性埋土 | clay fill
礫混じりシルト質表土 | silt
砂岩 | rock
泥質砂岩 | rock
凝灰質砂岩 | rock
強風化火山礫凝灰岩 | rock tuff
コートランド岩 | rock
第2砂質土層 | sand
盛土(砂) | sand fill
盛土・礫混じり粘土 | clay fill
砂礫（埋土） | gravel sandy fill
谷底平野堆積物・砂 | sand
砂(シルト質) | sand fines
砂礫層(Dg) | gravel sandy
玉石・シルト混り砂礫 | gravel sandy fines
粘土・玉石・砂混じり礫 | gravel fines
砂・砂質シルト | silt mixed
砂シルト互層 | silt mixed
シルト・砂互層 | sand mixed
砂優勢砂シルト互層 | sand mixed
粘土～礫混り粘土 | clay
細砂〜中砂 | sand
強風化岩(砂礫) | rock mixed
転石・安山岩 | gravel mixed
盛土 | fill
コンクリート | fill
盛土(頁岩) | fill
盛土(不明) | fill
表土 |
砂質 |
礫混じり土砂 |
礫質土砂 |
clay | clay
silt | silt
sand | sand
gravel | gravel
organic | organic
peat | organic
loam | loam
rock | rock
Silty SAND | sand fines
fine sand | sand fine
medium dense sand | sand
sandy gravel | gravel sandy
sand with silt and gravel | sand fines
sandstone | rock
fill (sand) | sand fill
"""


@pytest.mark.parametrize(("name", "expected"), [line.split(" |") for line in NAMES.strip().splitlines()])
def test_names(name, expected):
    columns = find(name).columns
    assert {"fill", "fines", "mixed"} <= set(columns)
    said = {key if value == "true" else value for key, value in columns.items() if value != "false"}
    assert said == set(expected.split())


# In the logs, SF after 表土 stands for surface soil, not for the JGS symbol of a sand with fines.
@pytest.mark.parametrize("name", ["", "その他", "砂防", "粘土なし", "砂・不明", "thousand", "snad", "表土(SF)"])
def test_not_guessed(name):
    assert not find(name).columns


def test_explanations():
    match = find("暗灰色砂質シルト")
    assert "governing noun is シルト" in match.how.en
    assert "暗灰色" in match.how.ja.split("無視")[1]
    assert "シルト" in TEXT.splitlines()[match.place.line - 1]
    assert "盛土(砂)" in find("盛土").how.ja


def test_model_labelled_sample():
    lines = Path(__file__).with_name("soil-names-model-labelled.csv").read_text(encoding="utf-8").splitlines()
    rows = list(csv.DictReader(line for line in lines if not line.startswith("#")))
    assert sum(int(row.pop("layers")) for row in rows) == 200
    for row in rows:
        name = row.pop("name")
        assert find(name).columns == {key: value for key, value in row.items() if value}, name


def test_a_word_is_added_without_python():
    extended = open_lookup("head_noun", TEXT.replace("[粘土, ", "[粘土, ジャーガル, "), "mine.yaml")
    assert extended.find("礫混じりジャーガル").columns["class"] == "clay"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("is: {class: silt}", "is: {class: slit}"),
        ("is: {class: silt}", "iss: {class: silt}"),
        ("is: {class: silt}", "is: silt"),
        ("[シルト, ", "[粘土, "),
        ("[シルト, ", "[[シルト], "),
        ("only_for: [sand, ", "only_for: [snad, "),
    ],
)
def test_malformed_file(old, new):
    line = TEXT[: TEXT.index(old)].count("\n") + 1
    with pytest.raises(InputError, match=f"mine.yaml:{line}:"):
        open_lookup("head_noun", TEXT.replace(old, new), "mine.yaml")


PIECES = [
    "砂",
    "シルト",
    "岩",
    "質",
    "混じり",
    "・",
    "～",
    "(",
    ")",
    "互層",
    "優勢",
    "盛土",
    " with ",
    "sand",
    "\ud800",
]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=8).map("".join))
def test_any_text_gives_an_explanation(text):
    assert all(find(text).how)
