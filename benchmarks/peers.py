"""The AIJ 2019 chain to FL in NumPy, in pint and in OpenFisca. Each gives a function that does the work once."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

A_MAX, MAGNITUDE, GAMMA_W, CS = 2.0, 7.5, 10.0, 80.72
FINES, INCREMENTS = [5, 10, 20, 50], [0, 6, 8, 11]


class Arrays(NamedTuple):
    water: Any  # per borehole
    top: Any  # per borehole and layer
    thickness: Any
    gamma: Any
    borehole: Any  # per test
    layer: Any
    depth: Any
    N: Any
    Fc: Any
    Pc: Any
    Ip: Any


def _chain(a: Arrays, metre: Any = 1, second: Any = 1, kilonewton: Any = 1, percent: Any = 1) -> Any:
    """The same lines serve plain arrays, with every unit 1, and pint's."""
    weight = a.gamma * a.thickness
    above = np.cumsum(weight, axis=1) - weight
    sigma = above.ravel()[a.layer] + a.gamma.ravel()[a.layer] * (a.depth - a.top.ravel()[a.layer])
    submerged = a.depth - a.water[a.borehole]
    effective = sigma - GAMMA_W * kilonewton / metre**3 * np.maximum(submerged, 0 * metre)
    target = (submerged > 0 * metre) & (a.depth <= 20 * metre)
    target &= (a.Fc <= 35 * percent) | (a.Pc <= 10 * percent) | (a.Ip <= 15)
    n1 = a.N * np.sqrt(100 * kilonewton / metre**2 / effective)
    root = 16 * np.sqrt(n1 + np.interp(a.Fc, np.array(FINES) * percent, INCREMENTS))
    resistance = 0.45 * 0.57 * (root / 100 + (root / CS) ** 14)
    acceleration = A_MAX * metre / second**2 / (9.8 * metre / second**2)
    load = 0.1 * (MAGNITUDE - 1) * acceleration * sigma / effective * (1 - 0.015 / metre * a.depth)
    return np.where(target, resistance / load, np.nan)


def with_numpy(arrays: Arrays) -> Callable[[], Any]:
    return lambda: _chain(arrays)


def with_pint(arrays: Arrays) -> Callable[[], Any]:
    import pint

    units = pint.UnitRegistry()
    metre, second, kilonewton, percent = units.m, units.s, units.kN, units.percent
    lengths = {name: getattr(arrays, name) * metre for name in ("water", "top", "thickness", "depth")}
    shares = {name: getattr(arrays, name) * percent for name in ("Fc", "Pc")}
    quantities = arrays._replace(gamma=arrays.gamma * kilonewton / metre**3, **lengths, **shares)
    return lambda: _chain(quantities, metre, second, kilonewton, percent).m_as("")


def with_openfisca(arrays: Arrays) -> Callable[[], Any]:
    """One variable for each main quantity on the way to FL. It has no layers, so they are joined first."""
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit, period
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    formulas: dict[str, Callable[[Callable[[str], Any]], Any]] = {
        "sigma_v": lambda v: v("sigma_top") + v("gamma") * (v("depth") - v("top")),
        "sigma_v_eff": lambda v: v("sigma_v") - GAMMA_W * np.maximum(v("depth") - v("water"), 0),
        "in_scope": lambda v: (v("depth") > v("water")) & (v("depth") <= 20),
        "target": lambda v: v("in_scope") * ((v("Fc") <= 35) | (v("Pc") <= 10) | (v("Ip") <= 15)),
        "N1": lambda v: v("N") * np.sqrt(100 / v("sigma_v_eff")),
        "delta_Nf": lambda v: np.interp(v("Fc"), FINES, INCREMENTS),
        "Na": lambda v: v("N1") + v("delta_Nf"),
        "R": lambda v: 0.45 * 0.57 * (16 * np.sqrt(v("Na")) / 100 + (16 * np.sqrt(v("Na")) / CS) ** 14),
        "r_d": lambda v: 1 - 0.015 * v("depth"),
        "L": lambda v: 0.1 * (MAGNITUDE - 1) * A_MAX / 9.8 * v("sigma_v") / v("sigma_v_eff") * v("r_d"),
        "FL": lambda v: np.where(v("target"), v("R") / v("L"), np.nan),
    }
    entity, year = build_entity("test", "tests", "test", is_person=True), period("2019")
    system = TaxBenefitSystem([entity])

    def as_formula(name: str) -> dict[str, Any]:
        return (
            {"formula": lambda test, when: formulas[name](lambda other: test(other, when))} if name in formulas else {}
        )

    for name in ("depth", "N", "Fc", "Pc", "Ip", "water", "top", "gamma", "sigma_top", *formulas):
        attributes = {"value_type": float, "entity": entity, "definition_period": DateUnit.YEAR}
        system.add_variable(type(name, (Variable,), attributes | as_formula(name)))

    def work() -> Any:
        simulation = SimulationBuilder().build_default_simulation(system, len(arrays.depth))
        simulation.trace = True
        weight = arrays.gamma * arrays.thickness
        of_layers = {"top": arrays.top, "gamma": arrays.gamma, "sigma_top": np.cumsum(weight, axis=1) - weight}
        inputs = {name: values.ravel()[arrays.layer] for name, values in of_layers.items()}
        inputs |= {name: getattr(arrays, name) for name in ("depth", "N", "Fc", "Pc", "Ip")}
        for name, values in (inputs | {"water": arrays.water[arrays.borehole]}).items():
            simulation.set_input(name, year, values)
        return simulation.calculate("FL", year)

    return work
