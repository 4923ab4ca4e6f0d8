"""Design constants through whole projects: strata formed from logs, lab results, and the books side by side."""

import math
import statistics

import pytest

from support import row, run_project, values

BOOKS = ["correlations", "aij-2019", "aij-small-2008", "doro-doko-2009"]


def hole(name, clay, sand, **more):
    layers = [
        {"bottom": 4, "stratum": "Ac", "soil": "シルト", "gamma": 16},
        {"bottom": 10, "stratum": "As", "soil": "細砂", "gamma": 18},
    ]
    tests = [{"depth": 1 + i, "N": n} for i, n in enumerate(clay)] + [
        {"depth": 5 + i, "N": n} for i, n in enumerate(sand)
    ]
    return {"name": name, "groundwater": 0, "layers": layers, "spt": tests, **more}


def test_a_stratum_gathers_the_tests_of_every_borehole_capped_at_50(tmp_path):
    first, second = [12, 15, 75, 20, 22, 18], [10, 14, 16, 30]
    holes = [hole("1", [2, 3], first), hole("2", [4], second)]
    holes[1]["spt"].append({"depth": 9.5, "N": 48, "exclude": "a stone"})
    result = run_project(tmp_path, standards=["correlations"], boreholes=holes)
    counted = [min(n, 50) for n in first + second]
    assert values(result, "N_mean") == [3, pytest.approx(statistics.mean(counted))]
    assert values(result, "N_sd") == [1, pytest.approx(statistics.stdev(counted))]
    assert values(result, "N_design") == [3, 15]  # 20.7 - 11.7 / 2


def test_the_books_stand_side_by_side(tmp_path):
    result = run_project(tmp_path, standards=BOOKS, boreholes=[hole("1", [4], [20])])
    # At the one test in the sand σ'v is 4 × 6 + 8 = 32 kN/m², which the road book raises to 50.
    road = 4.8 * math.log(170 * 20 / 120) + 21
    assert values(result, "phi", stratum="As") == [32, 35, 35, pytest.approx(road)]
    assert values(result, "c", stratum="Ac") == [25, "missing", 25, 24]
    hatanaka = row(result, "phi_hatanaka", stratum="As")
    assert hatanaka["value"] == 40
    assert "40 kN/m²" in str(hatanaka["warnings"])


def test_a_lab_result_comes_before_every_correlation(tmp_path):
    samples = [{"top": 2, "qu": ["70 kN/m2", "90 kN/m2"], "E50": "3000 kN/m2"}, {"top": 6, "phi": 38}]
    result = run_project(tmp_path, standards=BOOKS, boreholes=[hole("1", [4], [20], samples=samples)])
    assert values(result, "c", stratum="Ac") == [40] * 4
    assert values(result, "phi", stratum="As") == [38] * 4
    assert values(result, "alpha_E0", stratum="Ac") == [12000]
    assert "the lab result is used" in str(result.explain("c", standard="correlations", stratum="Ac"))


def test_a_stratum_with_no_n_or_no_soil_has_no_constants(tmp_path):
    strata = [
        {"name": "A", "soil": "sand"},
        {"name": "B", "N": 10},
        {"name": "C", "soil": "sand", "N_values": [{"N": 9, "exclude": "disturbed"}]},
    ]
    result = run_project(tmp_path, standards=["correlations"], strata=strata)
    for quantity in ("gamma", "phi", "alpha_E0"):
        assert values(result, quantity) == ["missing"] * 3, quantity


def test_a_bearing_layer_is_flagged_for_what_lies_beneath_it(tmp_path):
    def warnings(*layers):
        layers = [{"thickness": 3, "soil": soil, "N": n} for soil, n in layers]
        result = run_project(tmp_path, standards=["correlations"], boreholes=[{"name": "1", "layers": layers}])
        found = row(result, "bearing_depth")
        assert found["value"] == 3
        return str(found["warnings"])

    lens, open_ended = warnings(("clay", 3), ("sand", 35), ("clay", 8)), warnings(("clay", 3), ("clay", 20))
    assert ("weaker layer" in lens, "unproven" in lens) == (True, False)
    assert ("weaker layer" in open_ended, "unproven" in open_ended) == (False, True)


def test_the_summary_leaves_out_warnings_on_values_it_does_not_show(tmp_path):
    log = {
        "name": "1",
        "dry": True,
        "layers": [{"bottom": 5, "soil": "sand", "gamma": 18}],
        "spt": [{"depth": 1, "N": 5}],
    }
    result = run_project(tmp_path, standards=["aij-2019"], boreholes=[log])
    assert "Hatanaka" in str(row(result, "phi", depth=1)["warnings"])
    assert "Hatanaka" not in result.summary()
