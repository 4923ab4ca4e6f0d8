from datetime import datetime

import pytest

from konkyo.base.errors import InputError
from readers.invented import column, inputs, loaded, said, workbook, zipped

CLEAN = "start,blows,penetration (cm),Fc,Ip\n1.15,0,45,80,20\n2.15,12,30,,0\n3.15,50,21,8.5,\n"
TYPED = (
    "○○地区 標準貫入試験結果,,,\n,,,\n深度,Ｎ値,細粒分含有率 Fc,塑性指数\n(GL-m),(回),（％）,\n"
    "1.15～1.60,モンケン自沈,８０,20\n\n ２．１５～２．４５ , 12/30 ,―,NP\nGL-3.15m～3.36m,50/21,8.5%,-\n"
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("delimiter", [",", "\t", ";"])
def test_a_csv_as_people_save_it(tmp_path, encoding, delimiter):
    clean = loaded(tmp_path / "a/B1.csv", CLEAN)
    assert column(clean, "test", "depth") == [1.375, 2.3, 3.255]
    typed = loaded(tmp_path / "B1.csv", TYPED.replace(",", delimiter).replace("\n", "\r\n").encode(encoding))
    assert (inputs(typed), said(typed)) == (inputs(clean), "")


def test_another_code_page_is_not_read_as_half_width_kana(tmp_path):
    for encoding in ("euc-jp", "gbk"):
        with pytest.raises(InputError, match=r"a\.csv:2.*not UTF-8"):
            loaded(tmp_path / "a.csv", "bottom,soil\n2,粘土".encode(encoding))
    (hole,) = loaded(tmp_path / "a.csv", "bottom,soil\n2,ｼﾙﾄ".encode("cp932")).tree["boreholes"]
    assert hole["layers"][0]["soil"] == "ｼﾙﾄ"


def test_a_workbook_of_several_holes(tmp_path):
    sheets = {
        "層": [
            ["孔名", "深度 (m)", None, "土質名", "γt (kN/㎥)", "Fc"],
            [None, "上端", "下端"],
            ["B-1", 0, 2, "砂", 18, 0.35],
            [None, 2, 5.5, None, "1.7 tf/m3"],
            ["B-2", 0, 4, "粘土", "〃"],
        ],
        "ボーリング": [["ボーリング名", "地下水位"], ["B-1", "GL-1.52m"], ["B-2", "なし"]],
        "B-2 N値": [["深度", None, None, "N値"], [1.15, "～", 1.45, 3]],
        "試料": [["孔名", "試料番号", "採取深度", "qu (kN/㎡)", "qu (kgf/cm2)"], ["B-2", "T-1", "2～2.8", "51、63", 1]],
        "表紙": [["報告書"]],
    }

    def merge(sheet):
        for cells in ("A1:A2", "B1:C1", "A3:A4", "D3:D4"):
            sheet.merge_cells(cells)
        sheet["F3"].number_format = "0%"

    project = loaded(tmp_path / "地盤.xlsx", workbook(sheets, merge))
    assert column(project, "borehole", "groundwater") == [1.52, None]
    assert column(project, "borehole", "dry") == [None, 1]
    assert [layer["soil"] for layer in project.tree["boreholes"][0]["layers"]] == ["砂", "砂"]
    assert column(project, "layer", "gamma") == pytest.approx([18, 1.7 * 9.80665, 1.7 * 9.80665])
    assert column(project, "layer", "Fc") == [35, None, None]
    assert (column(project, "test", "depth"), list(project.data.tables["test"].parents["borehole"])) == ([1.3], [1])
    assert column(project, "sample_qu", "qu") == [51, 63, 98.0665]
    assert project.data.tables["borehole"].origin(0, "groundwater")[0].part == "ボーリング!B2 'GL-1.52m'"
    assert [place.part for place, _ in project.warnings] == ["表紙"]


@pytest.mark.parametrize(
    ("value", "shape", "cause"),
    [
        (datetime(1935, 1, 1), "mmm-yy", "into a date"),
        (12785, "mmm-yy", "into a date"),
        (1 / 35, "# ??/??", "fraction"),
        ("=A2*2", "General", "no saved result"),
        ("#DIV/0!", "General", "holds an error"),
    ],
)
def test_what_excel_did_to_a_cell_is_caught(tmp_path, value, shape, cause):
    content = workbook(
        {"spt": [["depth", "N"], [1.3, value]]}, lambda sheet: setattr(sheet["B2"], "number_format", shape)
    )
    with pytest.raises(InputError, match=f"spt!B2.*{cause}"):
        loaded(tmp_path / "a.xlsx", content)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("depth,N\n1.3,Jan-35\n", "B2.*date"),
        ("depth,N\n1.3,3月31日\n", "B2.*date"),
        ("depth,N\n1.3,1935/1/1\n", "B2.*date"),
        ("depth,N\n1.3,50以上\n", "B2.*does not give an N"),
        ("depth,N\n1.3,5/300\n", "B2.*not cm"),
        ("depth,N\n1.15~1.45,50/21\n", "conflicts"),
        ("depth,N\n1,3,5\n", "C2.*no header"),
        ("depth;N\n1,3;5\n", "A2.*not a number"),
        ('depth,N,note\n1.3,5,"open\n2.3,6,\n', "not valid CSV"),
        ("depth,N,N値\n1.3,5,6\n", "one input"),
        ("start,blows,penetration\n1.15,5,30\n", "C2.*needs a unit"),
        ("下端深度 (T.P.m),土質\n3,砂\n", "not a unit"),
        ("bottom (m),soil\ncm,\n3,砂\n", "not a unit"),
        ("下端深度,土質,γt\n3,砂,1.8\n", "C2.*plausible"),
        ("孔名,地下水位 (GL m)\nB1,1.5\n", "above or below"),
        ("孔名,地下水位 (GL-m)\nB1,-1.5\n", "above or below"),
        ("top,bottom,Fc\n1,2,30\n", "could be"),
        ("深度,N値,土質\n1.3,5,砂\n", "could be layers or spt"),
        ("1.3,5\n", "no header row"),
        ("depth,N\n", "no rows"),
    ],
)
def test_an_ambiguous_table_is_refused_at_its_cell(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        loaded(tmp_path / "a.csv", content)


@pytest.mark.parametrize(
    ("content", "scope", "key", "expected"),
    [
        ("depth,N (blows/mm)\n1.3,50/30\n2.3,7\n", "test", "penetration", [0.03, None]),
        ("depth,N\n1.15~1.18,50/30\n", "test", "penetration", [0.03]),
        ("start,N\n1.15,7\n", "test", "depth", [1.3]),
        ("上端,下端,打撃回数,貫入量 cm,N値\n1.15,1.36,50,21,71\n", "test", "blows", [50]),
        ("thickness_cm,soil\n150,sand\n", "layer", "bottom", [1.5]),
        ("深度(GL m),土質\n-2.5,砂\n", "layer", "bottom", [2.5]),
        ("孔名,地下水位 (GL m)\nB1,-1.5\n", "borehole", "groundwater", [1.5]),
        ("BOTTOM (M),SOIL,N\nm,-,\n2,sand,4\n", "layer", "bottom", [2]),
        ("sep=;\nbottom;soil\n2;sand, loose\n", "layer", "bottom", [2]),
    ],
)
def test_units_and_notations(tmp_path, content, scope, key, expected):
    assert column(loaded(tmp_path / "a.csv", content), scope, key) == expected


def test_the_name_of_a_file_tells_its_kind(tmp_path):
    assert column(loaded(tmp_path / "B1_層.csv", "深度,N値\n2,5\n"), "layer", "bottom") == [2]
    assert column(loaded(tmp_path / "高層棟.csv", "深度,N値\n2,5\n"), "test", "depth") == [2]


def test_nothing_is_left_unread_in_silence(tmp_path):
    project = loaded(tmp_path / "a.csv", "地下水位 GL-1.5m\n土質,層厚,gama,備考\n砂,2,18,緩い\n礫,3,20,\n合計,5,,\n")
    assert column(project, "layer", "bottom") == [2, 5]
    assert all(words in said(project) for words in ("did you mean gamma", "'合計' is not read", "above the header"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\xd0\xcf\x11\xe0" + bytes(100), "old .xls"),
        (zipped({"a.txt": ""}), "not a readable xlsx"),
        (zipped({"xl/workbook.xml": '<!DOCTYPE a [<!ENTITY b "c">]>'}), "entities"),
        (zipped({"xl/workbook.xml": " " * 20_000_001}), "limit"),
        (workbook({"a": [["depth", "N"]]}, lambda sheet: sheet.cell(200_000, 1, 1)), "limit"),
    ],
    ids=["xls", "no workbook", "entity", "large part", "far cell"],
)
def test_a_bad_workbook(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        loaded(tmp_path / "a.xlsx", content)
