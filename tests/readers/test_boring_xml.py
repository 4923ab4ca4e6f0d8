import pytest

from konkyo.base.errors import InputError
from konkyo.readers.position import tokyo_to_jgd2000
from readers.invented import LAYERS, column, layer, loaded, log, position, record, said, spt, water


@pytest.fixture
def read(tmp_path):
    return lambda content: loaded(tmp_path / "柱状図.XML", content)


def hole(project):
    return project.tree["boreholes"][0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
def test_the_bytes_decide_the_encoding(read, encoding):
    project = read(log().encode(encoding))
    assert (project.name, project.tree["site"]["address"], said(project)) == ("B-1", "奈良県奈良市", "")
    assert column(project, "borehole", "elevation") == [61.2]
    assert column(project, "borehole", "latitude") == [34.7]
    assert column(project, "layer", "thickness") == [2, 4, 4]
    assert column(project, "test", "depth") == [1.3, 3.3, 7.255]
    assert column(project, "increment", "blows") == [2, 3, 4]


@pytest.mark.parametrize(
    ("version", "layers_of", "written"),
    [("1.10", "1.10", 21), ("2.10", "2.10", 21), ("3.00", "2.10", 21), ("4.00", "4.00", 210), ("5.00", "4.00", 210)],
)
def test_each_version(read, version, layers_of, written):
    project = read(log(layer(10, "砂", layers_of) + spt(1.15, 50, written), version))
    assert hole(project)["layers"] == [{"bottom": "10", "soil": "砂"}]
    assert column(project, "test", "penetration") == [0.21]
    assert ("read as 4.00" in said(project)) == (version == "5.00")


def test_the_unit_is_never_guessed_from_the_size(read):
    assert column(read(log(LAYERS + spt(1, 50, 30), "4.00")), "test", "penetration") == [0.03]
    assert "stop short" in said(read(log(LAYERS + spt(1, 12, 30), "4.00")))
    mislabelled = read(log(LAYERS + spt(1, 50, 30, steps=[(50, 30)], names=["0_100"]), "3.00"))
    assert column(mislabelled, "test", "penetration") == [0.03]
    assert "element names" in said(mislabelled)


def test_provenance_reaches_the_element(read):
    place, written = read(log()).data.tables["test"].origin(2, "blows")
    assert (place.part, written) == ("標準貫入試験[3]/標準貫入試験_合計打撃回数", "50")


@pytest.mark.parametrize(
    ("written", "expected", "warning"),
    [
        (spt(1, 50, 0, "貫入不能"), {"start": "1", "blows": "50", "penetration": "0 cm"}, ""),
        (spt(1, 99, "", "貫入不能"), {"start": "1", "penetration": "0 cm"}, "no blow count"),
        (spt(1, 0, 0, "貫入不能"), {"start": "1", "penetration": "0 cm"}, "no blow count"),
        (spt(1, "00", 45), {"start": "1", "blows": "0", "penetration": "45 cm"}, ""),
        (spt(1, "", 45, "ロッド自沈"), {"start": "1", "blows": "0", "penetration": "45 cm"}, ""),
        (spt(1, "00", "", "自沈"), {"depth": "1", "N": "0"}, ""),
        (spt(1, "00", ""), {"depth": "1"}, "has no N"),
        (spt(1, "", 30), {"start": "1", "penetration": "30 cm"}, "has no N"),
        (spt(1, 7, 30, steps=[(2, 10)] * 3), {"start": "1", "blows": "7", "penetration": "30 cm"}, "do not add up"),
        (spt(1, 7, 30) * 2, {"start": "1", "blows": "7", "penetration": "30 cm"}, "counted once"),
        (spt(1, 7, 30) + spt(1, 50, 10), {"depth": "1.15"}, "differ"),
        (spt(1, 7, 30) + spt(1.15, 50, 0), {"depth": "1.15"}, "differ"),
        (spt("", "", "") + spt(10, 7, 30), {"start": "10", "blows": "7", "penetration": "30 cm"}, "below the last"),
    ],
)
def test_irregular_tests(read, written, expected, warning):
    project = read(log(LAYERS + written))
    assert hole(project)["spt"] == [expected]
    assert warning in said(project) if warning else not project.warnings


@pytest.mark.parametrize("depth", ["-99.99", "9999", "999.99", "9999.99", "99.99", "999", "-9999", "-99.9", "", "-"])
def test_a_sentinel_is_never_a_water_level(read, depth):
    assert hole(read(log(LAYERS + water(depth)))).keys().isdisjoint({"water_readings", "dry", "groundwater"})
    assert hole(read(log(LAYERS + water(depth, "91"))))["dry"] == "true"


@pytest.mark.parametrize(
    ("written", "warning"),
    [
        (water("3.0", "91"), "marked"),
        (water("0.00", ""), "may just be a blank"),
        (water("-1.5"), "above or below"),
        (water("58.7"), "elevation"),
        (water("0-2.30"), "not a number"),
    ],
)
def test_a_doubtful_reading_is_reported_and_leaves_the_water_unknown(read, written, warning):
    project = read(log(LAYERS + water("", "11") + written))
    assert hole(project).keys().isdisjoint({"water_readings", "dry"})
    assert warning in said(project)


def test_valid_readings_are_all_kept(read):
    found = hole(
        read(log(LAYERS + water("0", "91") + water("1.50", "99", "無水掘り") + water("-0.3", "15", stage="4")))
    )
    assert "dry" not in found
    assert found["water_readings"] == [
        {"depth": "1.50", "date": "2020-04-01", "stage": "start_of_work", "fluid": "none"},
        {"depth": "-0.3", "date": "2020-04-01", "stage": "after_completion", "fluid": "clear", "kind": "flowing"},
    ]


def test_irregular_layers(read):
    two = record("土質岩種区分", {"下端深度": 2, "土質岩種区分1": "盛土", "土質岩種区分2": "砂"})
    project = read(log(two + layer(2, "粘土", "2.10") + layer("", "", "2.10") + layer(5, "", "2.10"), "2.10"))
    assert hole(project)["layers"] == [{"bottom": "2", "soil": "盛土(砂)"}, {"bottom": "5"}]
    assert all(words in said(project) for words in ("no thickness", "no soil name", "layers end at 5 m"))


def age(top, bottom, **values):
    return record("地質時代", {"上端深度": top, "下端深度": bottom} | values)


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        (age(0, 6, 地質時代名="第四紀完新世") + age(6, 10, 地質時代名="中新世"), ["完新世", "完新世", "older"]),
        (age(0, 2, コード="11100") + age(2, 10, コード="11200"), ["完新世", "更新世", "更新世"]),
        (age(0, 4, 地質時代名="完新世") + age(4, 10, 地質時代名="更新世"), ["完新世", None, "更新世"]),
        (age(0, 6, 地質時代名="更新世～完新世") + age(6, 10, 地質時代名="～"), [None, None, None]),
        (age(0, 10, 地質時代名="新第三紀～第四紀"), [None, None, None]),
        (record("地層岩体区分", {"上端深度": 2, "下端深度": 6, "地層岩体名": "沖積層"}), [None, "完新世", None]),
    ],
)
def test_a_layer_has_the_age_that_covers_all_of_it(read, written, expected):
    assert [layer.get("age") for layer in hole(read(log(LAYERS + written)))["layers"]] == expected


def test_ps_logging(read):
    rows = [("S波試験", 0, 4, 140), ("S波試験", 4, 10, 0.38), ("S波試験", "", "", ""), ("P波試験", 0, 4, 900)]
    core = "".join(record(tag, {"上端深度": a, "下端深度": b, "速度": speed}) for tag, a, b, speed in rows)
    project = read(log(LAYERS + core))
    assert hole(project)["ps_logging"] == [{"top": "0.0", "bottom": "4.0", "Vs": "140", "Vp": "900"}]
    assert "'0.38'" in said(project)


def test_lab_results_inside_a_1_10_file(read):
    values = {"上端深度": 1, "下端深度": 2, "粒度_礫": 0, "粒度_砂": 70, "粒度_シルト": 30, "粒度_粘土": 30}
    project = read(log(layer(10, "砂", "1.10") + record("土質試験結果", values), "1.10"))
    assert (column(project, "sample", "Fc"), column(project, "sample", "Pc")) == ([30], [None])


def test_irregular_header(read):
    project = read(log(name="", where=position(datum=""), 孔口標高="0.00", 掘進角度="30"))
    assert project.name == "柱状図"
    assert hole(project).keys().isdisjoint({"elevation", "latitude"})
    assert column(project, "borehole", "inclination") == [30]
    assert all(words in said(project) for words in ("no name", "unknown datum", "elevation", "inclined 30°"))


def test_the_tokyo_datum(read):
    """Expected values from PROJ 9.5.1 with EPSG:15483."""
    assert tokyo_to_jgd2000(43, 141.3) == pytest.approx((43.002427996, 141.296266839), abs=1e-8)
    assert tokyo_to_jgd2000(26.2, 127.7) == pytest.approx((26.204029258, 127.698054877), abs=1e-8)
    found = hole(read(log(where=position(datum="00"))))
    assert (found["latitude"], found["longitude"]) == ("34.7032499", "135.7971442")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("<!DOCTYPE html><html><body>404</body></html>", "HTML page"),
        (log().encode("cp932")[:901], "truncated"),
        (log().encode()[:-8], "truncated"),
        ("", "empty"),
        ("<SOILTESTLIST/>", "root element"),
        (log().replace('.DTD">', '.DTD" [<!ENTITY a "b">]>'), "entities"),
        (log(name="&unknown;"), "undefined entity"),
        (log(version=""), "cm or mm"),
        (log(layer("深い", "砂")), "is no depth"),
        (log(layer(5, "砂") + layer(3, "礫")), r"岩石土区分\[2\].*overlaps"),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_a_bad_file_names_its_cause(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)
