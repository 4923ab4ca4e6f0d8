"""Options, cases, overrides, rounding and what passes between standards."""

import pytest
import yaml

import konkyo
from support import PROJECTS, row, rows, run_project, values, write

SAPPORO = yaml.safe_load((PROJECTS / "sapporo" / "project.yaml").read_text(encoding="utf-8"))


def sapporo(folder, **changes):
    return run_project(folder, **{**SAPPORO, "overrides": [], "rounding": {}, **changes})


def test_rounding_is_carried_only_where_the_project_says_so(tmp_path):
    plain = [4 * (7.5 / 100 + 0.95 / 200)]
    shown = sapporo(tmp_path, rounding={"H_over_Vs": {"decimals": 3}, "T_G": {"step": 0.05, "mode": "up"}})
    assert values(shown, "T_G", borehole="H29-1 PS") == pytest.approx(plain)
    assert " 0.35 " in shown.summary()
    carried = sapporo(tmp_path, rounding={"H_over_Vs": {"decimals": 3, "carry": True}})
    assert values(carried, "T_G", borehole="H29-1 PS") == [0.32]
    assert row(carried, "H_over_Vs", borehole="H29-1 PS", layer=2)["computed"] == {"status": "ok", "value": 0.00475}


def test_an_override_keeps_the_computed_value_and_marks_what_rests_on_it(tmp_path):
    override = {"quantity": "Vs", "borehole": "H29-1 PS", "layer": 1, "value": "30000 cm/s", "reason": "再測定"}
    result = sapporo(tmp_path, overrides=[override])
    changed = row(result, "Vs", borehole="H29-1 PS", layer=1)
    assert (changed["value"], changed["computed"]["value"]) == (300, 100)
    assert values(result, "T_G", borehole="H29-1 PS") == [pytest.approx(4 * (7.5 / 300 + 0.95 / 200))]
    assert "再測定" in row(result, "kh", case="L1")["overrides"][0]
    assert "overrides" not in row(result, "T_G", borehole="H29-1 N mean")


def test_boreholes_that_differ_give_the_softest_class_with_a_warning(tmp_path):
    result = sapporo(tmp_path)
    assert values(result, "site_ground_class") == ["II"]
    assert "differ in class" in row(result, "kh", case="L2-II")["warnings"][0]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"overrides": [{"quantity": "T_G", "value": "0.3 s"}]}, "has no reason"),
        ({"overrides": [{"quantity": "TG", "value": 1, "reason": "r"}]}, "did you mean T_G"),
        ({"overrides": [{"quantity": "T_G", "value": "3 m", "reason": "r"}]}, "cannot be given in m"),
        ({"overrides": [{"quantity": "T_G", "borehole": "H29", "value": 1, "reason": "r"}]}, "no borehole 'H29'"),
        ({"overrides": [{"quantity": "T_G", "layer": 1, "value": 1, "reason": "r"}]}, "at such a place"),
        ({"overrides": [{"quantity": "kh", "case": "L3", "value": 1, "reason": "r"}]}, "no case 'L3'"),
        ({"overrides": [{"quantity": "zone", "value": "D", "reason": "r"}]}, "cannot be 'D'"),
        ({"overrides": [{"quantity": "Vs", "value": -5, "reason": "r"}]}, "plausible range"),
        ({"overrides": [{"quantity": "kh", "standard": "doro", "value": 1, "reason": "r"}]}, "unknown standard"),
        ({"overrides": [{"quantity": "c_z", "value": v, "reason": "r"} for v in (1, 2)]}, "sets the same value"),
        ({"rounding": {"T_G": {"carry": True}}}, "either decimals or step"),
        ({"rounding": {"zone": {"decimals": 1}}}, "not a number"),
        ({"standards": [{"id": "doro-doko-2009", "options": {"structur": "ground"}}]}, "did you mean structure"),
        ({"standards": [{"id": "doro-doko-2009", "options": {"structure": "wall"}}]}, "cannot be 'wall'"),
        ({"standards": [{"id": "doro-doko-2009", "cases": ["L2"]}]}, "has no case 'L2'"),
        ({"standards": ["doro-doko-2009", "道路土工要綱"]}, "selected twice"),
        ({"standards": []}, "no standard is selected"),
    ],
)
def test_a_setting_that_would_be_ignored_is_refused(tmp_path, changes, message):
    with pytest.raises(konkyo.InputError, match=message) as caught:
        sapporo(tmp_path, **changes)
    assert caught.value.place.line


def test_a_setting_for_a_standard_that_is_switched_off_is_set_aside_with_a_warning(tmp_path):
    result = sapporo(tmp_path, overrides=[{"quantity": "Rt", "value": 1, "reason": "r"}])
    assert "not applied: no selected standard gives Rt" in result.warnings[0]


def test_options_and_cases_are_chosen_and_survive_a_switch(tmp_path):
    chosen = {"id": "道路土工要領", "options": {"structure": "retaining_wall"}, "cases": ["L2-II"]}
    assert values(sapporo(tmp_path, standards=[chosen]), "kh") == [0.17]  # 0.85 × 0.20
    assert values(konkyo.run(tmp_path, ["doro-doko-2009"]), "kh") == [0.17]
    assert values(konkyo.run(tmp_path, ["doro-doko-2009:structure=ground"]), "kh") == [0.60]


def test_a_need_takes_values_and_cases_from_the_selected_standard(tmp_path):
    needs = {"kh": {"per": "site", "label": "kh", "by_case": True}}
    rule = {"per": "site", "label": "force", "unit": "kN", "source": "ours", "formula": "100 kN * kh"}
    write(
        tmp_path / "wall.yaml",
        {"id": "wall", "title": "t", "needs": needs, "cases": {"from": "kh"}, "rules": {"force": rule}},
    )
    result = sapporo(tmp_path, standards=["wall.yaml", "doro-doko-2009"])
    assert [(each["case"], each["value"]) for each in rows(result, "force")] == [
        ("L1", 13),
        ("L2-I", 30),
        ("L2-II", 60),
    ]
    assert row(result, "force", case="L1")["evidence"] == "secondary"
    assert "no selected standard gives" in row(sapporo(tmp_path, standards=["wall.yaml"]), "force")["reason"]
    both = ["wall.yaml", "jwwa-2009", "doro-doko-2009"]
    with pytest.raises(konkyo.InputError, match=r"use: \{kh: "):
        sapporo(tmp_path, standards=both).rows()
    assert values(sapporo(tmp_path, standards=both, use={"kh": "doro-doko-2009"}), "force") == [13, 30, 60]
