"""The limits and exemption thresholds of rule sets at a frequency or over a band."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Array, quietly
from ..devices.plain import given_as, plain_given, plain_sources
from ..devices.reader import Given, sources_from
from ..engine.curves import FAR_AWAY_M
from ..engine.evaluation import Evaluation
from ..engine.falloff import falloff_of
from ..engine.structure import structure_of
from ..errors import RfverdictError
from ..inputs.declared import INPUTS
from ..inputs.values import Reading, read_value
from ..physics import plane_wave_density_w_m2
from ..results.model import CheckResult
from ..results.parts import Parts, worst_of_each
from ..rules.model import PREDICTED_KEYS, RuleSet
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
    counts: bool
    confirmed: bool
    power_density_w_m2: float | None
    power_w: float | None

    @property
    def is_unverified(self) -> bool:
        return self.evidence == "unverified" and not self.confirmed


@dataclass(frozen=True)
class Levels:
    limits: tuple[Level, ...]
    thresholds: tuple[Level, ...]
    not_covered: str | None

    @property
    def strictest(self) -> Level | None:
        main = [
            one
            for one in self.limits
            if one.counts and one.power_density_w_m2
            if one.quantity in MAIN_QUANTITIES or not one.unit
        ]
        return min(main, key=lambda one: one.power_density_w_m2 or 0, default=None)


def read_band_mhz(typed: str) -> tuple[float, float]:
    band = read_value(INPUTS["frequency"], typed)
    if band.extra < band.value:
        raise RfverdictError("the band runs backwards; put the lower frequency first")
    return band.value, band.extra


def levels(
    rule_set: RuleSet,
    band_mhz: tuple[float, float],
    distance_m: float,
    situation: Mapping[str, str],
) -> Levels:
    """Limits are read far away, where all of them apply, and thresholds at the given distance.

    `situation` holds further inputs and facts as they were typed.
    """
    given = plain_given(np.asarray(band_mhz[0]), np.array([FAR_AWAY_M, distance_m]))
    given["frequency"] = Given.of(Reading(*band_mhz))
    known = {key: text for key, text in situation.items() if key in INPUTS or key in rule_set.asks}
    given |= given_as({"fixed": True, **known}, rule_set.asks)
    evaluation = Evaluation(rule_set, sources_from(2, given, rule_set.asks))
    parts = Parts(evaluation)
    far, near = (
        worst_of_each([one for part in parts.of_source(row) for one in part.checks])
        for row in (0, 1)
    )
    uncovered = [part for part in parts.of_source(0) if not part.checks]
    step = uncovered[0].step if uncovered else None

    def limit_level(check: CheckResult) -> Level:
        """A limit on several fields at once has no unit, but a plane wave meets it somewhere."""
        if check.unit or falloff_of(rule_set).exponents.get(check.rule) != 2:
            return _level(check)
        density_w_m2 = float(evaluation.measure("power_density")[0]) / check.ratio
        return replace(_level(check), power_density_w_m2=density_w_m2)

    return Levels(
        tuple(limit_level(one) for one in far if one.kind == "limit"),
        tuple(_level(one) for one in near if one.kind == "exemption"),
        (step.reason if step else "No rule applies.") if uncovered else None,
    )


def limits_at(rule_set: RuleSet, frequencies_mhz: Array, exposure: str) -> list[list[CheckResult]]:
    """The lasting whole-body limits at each frequency."""
    parts = Parts(Evaluation(rule_set, plain_sources(frequencies_mhz, FAR_AWAY_M, exposure)))
    checks = (
        worst_of_each([one for part in parts.of_source(row) for one in part.checks])
        for row in range(len(frequencies_mhz))
    )
    return [
        [one for one in some if one.kind == "limit" and one.quantity in MAIN_QUANTITIES]
        for some in checks
    ]


def _level(check: CheckResult) -> Level:
    unit = UNITS[check.unit]
    si = check.limit * unit.si_factor
    is_exposure = unit.dimension in EXPOSURE_DIMENSIONS
    return Level(
        **{one.name: getattr(check, one.name) for one in fields(Level) if hasattr(check, one.name)},
        power_density_w_m2=plane_wave_density_w_m2(si, unit.dimension) if is_exposure else None,
        power_w=si if unit.dimension == "power" else None,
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
    falloff = falloff_of(rule_set)
    for check in falloff.limits:
        is_of_a_field = PREDICTED_KEYS & structure_of(rule_set).inputs_of(check.value)
        if is_of_a_field or falloff.exponents.get(check.id) == 2:
            ratio = np.fmax(ratio, evaluation.checker.outcome(check).ratio)
    return frequency_mhz, np.where(
        evaluation.covered, evaluation.measure("power_density") / ratio, np.nan
    )
