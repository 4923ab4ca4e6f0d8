"""How statuses, branches, tables and limits behave, on small standards of their own."""

import pytest

from support import row, rows, run_rules, values

LAYERS = {"boreholes": [{"name": "B", "layers": [{"bottom": 1, "N": 2}, {"bottom": 3}, {"bottom": 6, "N": 40}]}]}


def per_layer(tmp_path, **rule):
    return run_rules(tmp_path, {"y": {"per": "layer", **rule}}, LAYERS)


def test_a_missing_input_spoils_only_what_depends_on_it(tmp_path):
    result = run_rules(
        tmp_path,
        {
            "double": {"per": "layer", "formula": "2 * layer.N"},
            "total": {"per": "borehole", "formula": "sum(double for layer)"},
            "depth": {"per": "borehole", "unit": "m", "formula": "sum(layer.thickness for layer)"},
        },
        LAYERS,
    )
    assert values(result, "double") == [4, "missing", 80]
    assert values(result, "depth") == [6]
    total = row(result, "total")
    assert (total["status"], total["value"], total["missing"]) == ("missing", None, ["layer.N"])
    assert "layer.N: SPT N-value is not given\n    B, layer 2 (" in result.summary()


def test_every_lacking_input_is_named_but_not_those_that_would_change_nothing(tmp_path):
    formula = "layer.N * layer.Ip"
    result = per_layer(tmp_path, first_of=[{"when": "known(layer.Csb) or layer.Fc > 5 % or true", "formula": formula}])
    assert row(result, "y", layer=2)["missing"] == ["layer.Ip", "layer.N"]


def test_an_unknown_condition_is_not_false(tmp_path):
    result = per_layer(tmp_path, first_of=[{"when": "layer.N > 10", "value": 1}, {"value": 0}])
    assert values(result, "y") == [0, "missing", 1]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("layer.N > 10 or layer.top > 0 m", [False, True, True]),
        ("layer.N > 10 and layer.top > 2 m", [False, False, True]),
        ("layer.N > 10 and layer.top > 0 m", [False, "missing", True]),
        ("any(layer.N > 10 for layer in borehole)", [True] * 3),
        ("all(layer.N < 50 for layer in borehole)", ["missing"] * 3),
        ("all(layer.N > 10 for layer below)", ["missing", True, True]),
    ],
)
def test_one_known_side_can_settle_a_condition(tmp_path, formula, expected):
    assert values(per_layer(tmp_path, type="boolean", formula=formula), "y") == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum(layer.thickness for layer above) / 1 m", [0, 1, 3]),
        ("first(layer.N for layer in borehole if layer.N > 1)", [2] * 3),
        ("first(layer.N for layer in borehole if layer.N > 5)", ["missing"] * 3),
        ("first(layer.top for layer in borehole by abs(layer.top - own(layer.bottom))) / 1 m", [1, 3, 3]),
        ("max(layer.N for layer below if known(layer.N))", [40, 40, "not_applicable"]),
        ("sd(layer.thickness for layer in borehole) / 1 m", [1] * 3),
        ("sd(layer.thickness for layer above) / 1 m", ["not_applicable", "not_applicable", pytest.approx(0.5**0.5)]),
        ("previous(layer.N)", ["not_applicable", 2, "missing"]),
        (
            "interpolate(layer.top / 1 m for layer in borehole by layer.bottom at 2 * layer.top)",
            ["out_of_range", 0.5, 3],
        ),
    ],
)
def test_aggregates(tmp_path, formula, expected):
    assert values(per_layer(tmp_path, formula=formula), "y") == expected


def test_no_branch_and_two_branches(tmp_path):
    result = per_layer(
        tmp_path, one_of=[{"when": "layer.top > 0 m", "value": 1}, {"when": "layer.top > 2 m", "value": 2}]
    )
    assert values(result, "y") == ["out_of_range", 1, "failed"]


@pytest.mark.parametrize(
    ("ends", "expected"), [("hold", [10, 15, 20]), ("refuse", ["out_of_range", 15, "out_of_range"])]
)
def test_interpolation_never_extrapolates(tmp_path, ends, expected):
    table = {
        "keys": ["layer.bottom"],
        "interpolate": {"below": ends, "above": ends},
        "rows": [["2 m", 10], ["4 m", 20]],
    }
    assert values(per_layer(tmp_path, table=table), "y") == expected


@pytest.mark.parametrize(("otherwise", "beyond"), [("refuse", "out_of_range"), ("clamp", 50), ("warn", 80)])
def test_a_limit_has_its_stated_consequence(tmp_path, otherwise, beyond):
    result = per_layer(
        tmp_path, formula="2 * layer.N", limits=[{"require": "1 <= layer.N <= 25", "otherwise": otherwise}]
    )
    assert values(result, "y") == [4, "missing", beyond]
    inside, _, outside = rows(result, "y")
    assert "warnings" not in inside
    assert "1 ≤ layer.N ≤ 25" in (outside["reason"] if otherwise == "refuse" else outside["warnings"][0])


def test_a_condition_that_cannot_be_checked_is_listed(tmp_path):
    result = per_layer(
        tmp_path, value=1, limits=[{"require": "layer.N < 50", "otherwise": "warn", "label": "N is low"}]
    )
    assert [each.get("unchecked") for each in rows(result, "y")] == [None, ["N is low"], None]


def test_a_sum_of_thicknesses_does_not_slip_past_a_limit(tmp_path):
    hole = {"name": "B", "layers": [{"thickness": 0.8} for _ in range(25)]}  # 20.000000000000004 in binary
    rule = {"per": "borehole", "type": "boolean", "formula": "sum(layer.thickness for layer) <= 20 m"}
    assert values(run_rules(tmp_path, {"y": rule}, {"boreholes": [hole]}), "y") == [True]


def test_a_point_on_a_boundary_belongs_to_the_layer_above(tmp_path):
    hole = {
        "name": "B",
        "layers": [{"thickness": 0.7, "N": 1}, {"thickness": 0.1, "N": 2}, {"thickness": 1, "N": 3}],
        "spt": [{"depth": depth} for depth in (0, 0.8, 1.8, 1.81)],
    }
    result = run_rules(tmp_path, {"y": {"per": "test", "formula": "layer.N"}}, {"boreholes": [hole]})
    assert values(result, "y") == [1, 2, 3, "missing"]
    assert "no layer reaches this depth" in row(result, "y", depth=1.81)["reason"]


def test_a_loop_that_does_not_settle_fails_alone(tmp_path):
    holes = [{"name": name, "layers": [{"bottom": 1, "N": n}]} for name, n in (("settles", 0.5), ("swings", 1))]
    holes.append({"name": "lacks", "layers": [{"bottom": 1}]})
    rules = {
        "x": {
            "per": "layer",
            "iterate": {"start": 0, "next": "step", "tolerance": 1e-9, "rounds": 60, "watch": ["total"]},
        },
        "total": {"per": "borehole", "formula": "sum(x for layer)"},
        "step": {"per": "layer", "formula": "3 - layer.N * total"},
    }
    result = run_rules(tmp_path, rules, {"boreholes": holes})
    assert values(result, "total") == [pytest.approx(2), "failed", "missing"]
    assert "no convergence in 60 rounds" in row(result, "total", borehole="swings")["reason"]
    assert row(result, "total", borehole="lacks")["reason"] == "SPT N-value is not given [layer.N]"
    step = result.explain("x", borehole="settles").to_dict()["steps"][0]
    assert [each["total"] for each in step["rounds"][:4]] == [0, 3, 1.5, 2.25]


def test_the_longest_chain_of_the_deepest_formulas_is_evaluated(tmp_path):
    rules = {f"r{i}": {"per": "site", "formula": f"r{i - 1}" + " + 1" * 45} for i in range(79, 0, -1)}
    result = run_rules(tmp_path, {**rules, "r0": {"per": "site", "value": 0}})
    assert values(result, "r79") == [79 * 45]
