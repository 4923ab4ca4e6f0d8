"""Logs whose results need a remark or no value, and the evidence of rules that one book takes from another."""

import pytest

from support import run_project

SAND = {"bottom": 20, "soil": "sand", "age": "alluvial", "gamma": 18, "Fc": 5}
BEDROCK = {"bottom": 30, "soil": "gravel", "gamma": 20, "N": 50, "Vs": 400}
EVERY_METRE = [{"depth": depth, "N": 14} for depth in range(1, 21)]
DETAILED = {"id": "kokuji-1457-2000", "options": {"method": "detailed"}}
BRIDGES = {"id": "jra-2012", "options": {"zone": "A2"}}


def found(folder, standard, quantity, overrides=None, **hole):
    hole = {"name": "B", "groundwater": 1, "layers": [SAND, BEDROCK], "spt": EVERY_METRE, **hole}
    site = {"address": "大阪市"}
    result = run_project(folder, site=site, standards=[standard], boreholes=[hole], overrides=overrides)
    rows = [row for row in result.rows(lang="en") if row["quantity"] == quantity]
    assert rows
    return rows


def warns(rows, words):
    return {any(words in warning for warning in row.get("warnings", [])) for row in rows if row["status"] == "ok"}


@pytest.mark.parametrize(
    ("standard", "quantity"),
    [
        ("doro-doko-2009", "kh"),
        ("jwwa-2009", "ground_class"),
        ("kokuji-1793", "Rt"),
        ("aij-2019", "FL"),
        ("aij-2019", "Dcy"),
        (BRIDGES, "PL"),
        ("kokuji-1457", "Gs"),
        (DETAILED, "Gs"),
        ("gs-approximation", "Gs1"),
        ("correlations", "bearing_depth"),
    ],
)
def test_results_from_an_inclined_hole_say_so(tmp_path, standard, quantity):
    assert warns(found(tmp_path, standard, quantity, inclination=30), "inclined") == {True}
    assert warns(found(tmp_path, standard, quantity, inclination=0), "inclined") == {False}


def test_a_class_from_the_lower_bound_of_an_inclined_hole_says_so(tmp_path):
    rows = found(tmp_path, "doro-doko-2009", "ground_class", inclination=30, layers=[SAND | {"Vs": 100}])
    assert warns(rows, "inclined") == {True}


@pytest.mark.parametrize(("depths", "warned"), [([2, 3], True), ([18, 19], True), (range(4, 18), False)])
def test_a_test_that_stands_for_distant_ground_gets_a_warning(tmp_path, depths, warned):
    rows = found(tmp_path, "aij-2019", "PL", spt=[{"depth": depth, "N": 40} for depth in depths])
    assert warns(rows, "stands for ground") == {warned}


@pytest.mark.parametrize(
    ("lab", "building", "road"),
    [
        ({"Fc": 30}, "missing", "missing"),
        ({"Fc": 70, "Ip": 15}, "missing", "missing"),
        ({"Fc": 70, "Pc": 10}, "missing", "ok"),
        ({"Fc": 70, "Pc": 11, "Ip": 16}, "ok", "ok"),
    ],
)
def test_silt_that_was_sampled_but_not_tested_does_not_look_safe(tmp_path, lab, building, road):
    silt = {"bottom": 5, "soil": "silt", "gamma": 17, "N": 3}
    hole = {"layers": [silt, SAND, BEDROCK], "spt": EVERY_METRE[5:], "samples": [{"top": 3, "bottom": 3.8, **lab}]}
    assert {row["status"] for row in found(tmp_path, "aij-2019", "PL", **hole)} == {building}
    assert {row["status"] for row in found(tmp_path, BRIDGES, "PL", **hole)} == {road}


def test_an_overridden_FL_with_no_strain_does_not_give_a_Dcy_of_zero(tmp_path):
    overrides = [{"quantity": "FL", "depth": 2, "value": 0.5, "reason": "a cyclic triaxial test"}]
    rows = found(tmp_path, "aij-2019", "Dcy", overrides, layers=[{"bottom": 20, "soil": "silt", "gamma": 17}])
    assert {row["status"] for row in rows} == {"missing"}


@pytest.mark.parametrize(("Vs", "warned"), [(180, True), (300, False)])
def test_bedrock_by_N_against_a_low_measured_Vs_gets_a_warning(tmp_path, Vs, warned):
    rows = found(tmp_path, "doro-doko-2009", "T_G", layers=[SAND, BEDROCK | {"Vs": Vs}])
    assert warns(rows, "measured Vs below 300") == {warned}


@pytest.mark.parametrize(
    ("standard", "quantity", "evidence"),
    [
        ("doro-doko-2009", "T_G", "quoted"),
        (BRIDGES, "T_G", "secondary"),
        (BRIDGES, "Na", "secondary"),
        ("doro-doko-2009", "Na", "unconfirmed"),
        ("doro-doko-2009", "target", "unconfirmed"),
    ],
)
def test_a_borrowed_rule_is_no_surer_than_the_borrowing(tmp_path, standard, quantity, evidence):
    assert {row["evidence"] for row in found(tmp_path, standard, quantity, bedrock_depth=20)} == {evidence}


@pytest.mark.parametrize(("lab", "warned"), [({"qu": "300 kN/m2"}, True), ({}, False)])
def test_tuff_says_when_its_lab_strength_is_passed_over(tmp_path, lab, warned):
    strata = [{"name": "R", "soil": "凝灰岩", "N": 100, **lab}]
    rows = run_project(tmp_path, standards=["correlations"], strata=strata).rows(lang="en")
    assert warns([row for row in rows if row["quantity"] == "c"], "qu is not used") == {warned}
