"""A small standard of a user's own, whose values are easy to work out by hand."""

from support import write

RULES = {
    "k": {"per": "test", "table": {"keys": ["layer.soil"], "rows": [["sand", 1.37], ["clay", 0.83]]}},
    "q": {"per": "test", "unit": "kN/m2", "formula": "k * test.N * unit_load * ln(10 + test.N)"},
    "total": {"per": "borehole", "unit": "kN/m2", "summary": True, "formula": "sum(q for test)"},
    "ratio": {"per": "borehole", "summary": True, "threshold": 1, "formula": "sqrt(total / 900 kN/m2) * margin"},
    "margin": {"per": "site", "table": {"keys": ["use"], "rows": [["house", 1], ["school", 0.77]]}},
    "grade": {
        "per": "borehole",
        "values": ["poor", "good"],
        "summary": True,
        "first_of": [{"when": "ratio > 1", "value": "good"}, {"value": "poor"}],
    },
}
OPTIONS = {
    "use": {"values": ["house", "school"], "default": "house"},
    "unit_load": {"unit": "kN/m2", "default": "10 kN/m2", "range": [1, 100]},
}
HOLE = {
    "name": "B",
    "layers": [{"bottom": 2.5, "soil": "sand"}, {"bottom": 5, "soil": "clay"}],
    "spt": [{"depth": 1, "N": 7}, {"depth": 2, "N": 12}, {"depth": 3, "N": 4}, {"depth": 4, "N": 9}],
}


def described(entries):
    return {name: {"label": name, "source": "ours", **entry} for name, entry in entries.items()}


def write_standard(folder, name="own", rules=RULES, options=OPTIONS, **sections):
    content = {"id": name, "title": name, "options": described(options), "rules": described(rules), **sections}
    return write(folder / f"{name}.yaml", content)


def write_project(folder, hole=HOLE, **standard):
    write_standard(folder, **standard)
    return write(folder / "project.yaml", {"standards": ["own.yaml"], "boreholes": [hole]})
