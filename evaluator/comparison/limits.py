"""The limits and exemption thresholds of rule sets at a frequency or over a band."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, quietly
from ..devices.device_sources import device_groups, device_sources
from ..devices.model import Device, Transmitter
from ..devices.sources import PROBE_POWER_W, plain_sources
from ..engine.evaluation import Evaluation
from ..engine.far_field import FAR_AWAY_M
from ..engine.structure import structure_of
from ..physics import plane_wave_density_w_m2
from ..results.model import CheckResult
from ..results.trace import Trace
from ..results.transmitters import worst_of_each
from ..rules.model import RuleSet
from ..units import EXPOSURE_DIMENSIONS, UNITS

# Lasting whole-body limits, as opposed to local, peak and pulse ones.
MAIN_QUANTITIES = ("power_density", "e_field", "h_field", "b_field")


@dataclass(frozen=True)
class Level:
    """A limit or threshold at its lowest in the band, as published and in one unit."""

    rule: str
    title: str
    clause: str
    kind: str
    quantity: str
    frequency_mhz: float
    band_mhz: tuple[float, float]
    formula: str
    limit: float
    unit: str
    averaging_min: float | None
    evidence: str
    power_density_w_m2: float | None
    power_w: float | None


@dataclass(frozen=True)
class Levels:
    limits: tuple[Level, ...]
    thresholds: tuple[Level, ...]
    not_covered: str | None

    @property
    def strictest(self) -> Level | None:
        main = [
            one for one in self.limits if one.quantity in MAIN_QUANTITIES and one.power_density_w_m2
        ]
        return min(main, key=lambda one: one.power_density_w_m2 or 0, default=None)


def levels(
    rule_set: RuleSet,
    band_mhz: tuple[float, float],
    distance_m: float,
    exposure: str,
    body_part: str,
) -> Levels:
    """Limits are read far away, where all of them apply, and thresholds at the given distance."""
    transmitters = tuple(
        Transmitter(
            name=name,
            radio=name,
            low_mhz=band_mhz[0],
            high_mhz=band_mhz[1],
            distance_m=at_m,
            power_w=PROBE_POWER_W,
            gain_linear=1,
        )
        for name, at_m in (("far", FAR_AWAY_M), ("near", distance_m))
    )
    device = Device(
        name="",
        transmitters=transmitters,
        groups=(),
        exposure=exposure,
        body_part=body_part,
        fixed=True,
    )
    trace = Trace(device, Evaluation(rule_set, device_sources(device)), device_groups(device))
    far, near = (
        worst_of_each([one for part in trace.parts(row) for one in part.checks]) for row in (0, 1)
    )
    uncovered = [part for part in trace.parts(0) if not part.checks]
    step = uncovered[0].step if uncovered else None
    return Levels(
        tuple(_level(one) for one in far if one.kind == "limit"),
        tuple(_level(one) for one in near if one.kind == "exemption"),
        (step.reason if step else "No rule applies.") if uncovered else None,
    )


def _level(check: CheckResult) -> Level:
    unit = UNITS[check.unit]
    si = check.limit * unit.si_factor
    is_exposure = unit.dimension in EXPOSURE_DIMENSIONS
    return Level(
        *(check.rule, check.title, check.clause, check.kind, check.quantity, check.frequency_mhz),
        *(
            check.band_mhz,
            check.formula,
            check.limit,
            check.unit,
            check.averaging_min,
            check.evidence,
        ),
        plane_wave_density_w_m2(si, unit.dimension) if is_exposure else None,
        si if unit.dimension == "power" else None,
    )


@quietly
def limit_curve(
    rule_set: RuleSet, low_mhz: float, high_mhz: float, exposure: str
) -> tuple[Array, Array]:
    """Frequencies, and the strictest limit on a steady field at each as a power density in W/m²."""
    edges = np.outer(structure_of(rule_set).edges_mhz, (1 - 1e-6, 1 + 1e-6)).ravel()
    frequency_mhz = np.union1d(
        np.geomspace(low_mhz, high_mhz, 200), edges[(edges > low_mhz) & (edges < high_mhz)]
    )
    evaluation = Evaluation(rule_set, plain_sources(frequency_mhz, FAR_AWAY_M, exposure))
    ratio = np.full(len(frequency_mhz), np.nan)
    for check in rule_set.checks.values():
        if check.kind == "limit" and check.id in structure_of(rule_set).predictions:
            ratio = np.fmax(ratio, evaluation.checker.outcome(check).ratio)
    return frequency_mhz, np.where(
        evaluation.covered, evaluation.measure("power_density") / ratio, np.nan
    )
