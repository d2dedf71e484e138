"""What a printed figure could rightly be, under one result."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import combinations

from ..comparison.limits import MAIN_QUANTITIES, Level, levels
from ..engine.regions import RegionColumns
from ..errors import RfverdictError
from ..inputs.facts import fact_key
from ..physics import DIPOLE_GAIN
from ..reading.quantities import parse_quantity
from ..results.evaluate import evaluate
from ..results.model import CheckResult, Result
from ..units import FIELD_DIMENSIONS, NUMBER, UNITS
from .claims import Claim

_PLAIN_FIGURES = {
    "power_density": "power_density_w_m2",
    "eirp": "eirp_w",
    "erp": "erp_w",
    "e_field": "e_field_v_m",
    "h_field": "h_field_a_m",
    "compliance_distance": "compliance_distance_m",
}
_PAST_ANY_ROUNDING = 1e6
_MOST_ROWS_COMBINED = 12
_MOST_ROWS_IN_A_GUESSED_SUM = 4


class Recomputed:
    def __init__(self, result: Result) -> None:
        self.result = result
        self._limits: dict[object, tuple[Level, ...]] = {}

    def values(self, claim: Claim) -> list[float]:
        """In SI. Any threshold or sum that applies may be quoted.

        The first is the one that a wrong claim is measured against.
        """
        if len(claim.source.parts) > 1:
            with suppress(RfverdictError):
                return [
                    sum(
                        parse_quantity(one, "share", "number", implied=NUMBER).si
                        for one in claim.source.parts
                    )
                ]
        if claim.row is None:
            return self._sums()
        row, dimension = claim.row, claim.unit.dimension
        found = self.result.transmitters[row]
        if claim.source.region:
            region = self.region(claim)
            figure = region.figures.get(claim.figure) if region else None
            return [] if figure is None else [float(figure[row])]
        match claim.figure:
            case "limit":
                return self.limits(row, dimension)
            case "threshold":
                return self._thresholds(row, dimension)
            case "exclusion_value":
                return self._exclusion_values(row)
            case "ratio":
                return self._ratios(row)
            case "outcome":
                return self._exclusion_values(row) + self._ratios(row)
            case "power":
                names = ("peak_power", "power", "stated_power")[: 2 + claim.source.is_twin]
                return self._measures(row, *names)
            case "eirp" | "erp" if claim.source.is_twin:
                divisor = DIPOLE_GAIN if claim.figure == "erp" else 1
                return [
                    one / divisor for one in self._measures(row, "eirp", "peak_eirp", "stated_eirp")
                ]
            case "compliance_distance" if needed_m := found.compliance_distance_m:
                predicted_m, minimum = (
                    self.result.trace.predicted_distance_m(row),
                    self.result.trace.rule_set.minimum_separation,
                )
                if minimum and needed_m < minimum.distance_m:  # clears nothing, so either will do
                    return list(filter(None, (predicted_m, needed_m)))
        if claim.figure in _PLAIN_FIGURES:
            value = getattr(found, _PLAIN_FIGURES[claim.figure])
            return [] if value is None else [value]
        gain_dbi = found.gain_dbi if claim.figure == "gain" else found.maximum_gain_dbi
        if gain_dbi is None:
            return [math.inf] if claim.figure == "maximum_gain" and found.maximum_gain_bound else []
        return [UNITS["dBi"].to_si(gain_dbi)]

    def region(self, claim: Claim) -> RegionColumns | None:
        regions = self.result.trace.regions(claim.row or 0) if claim.source.region else ()
        return next((one for one in regions if one.region.citation.id == claim.source.region), None)

    def _measures(self, row: int, *names: str) -> list[float]:
        return list(filter(None, (self.result.trace.measure(name)[row] for name in names)))

    def limits(self, row: int, dimension: str) -> list[float]:
        result, found = self.result, self.result.transmitters[row]
        facts = {
            fact_key(one.name): one.text for one in result.trace.device.transmitters[row].facts
        }
        if (key := (found.band_mhz, *facts.items())) not in self._limits:
            situation = {"exposure": result.exposure, **facts}
            self._limits[key] = levels(
                result.trace.rule_set, found.band_mhz, found.distance_m, situation
            ).limits
        known: list[Level | CheckResult] = [
            one for one in self._limits[key] if one.quantity in MAIN_QUANTITIES
        ]
        if not any(UNITS[one.unit].dimension == dimension for one in known):
            known = [one for one in found.checks if one.kind == "limit"]
        return sorted(
            one.limit * UNITS[one.unit].si_factor
            for one in known
            if UNITS[one.unit].dimension == dimension
        )

    def _exemptions(self, row: int, dimension: str) -> list[CheckResult]:
        found = self.result.transmitters[row]
        fitting = (
            one
            for one in found.checks
            if one.kind == "exemption" and UNITS[one.unit].dimension == dimension
        )
        return sorted(fitting, key=lambda one: (one.rule != found.decided_by, one.ratio))

    def _thresholds(self, row: int, dimension: str) -> list[float]:
        """A test on a plain number is also quoted as the power that would just meet it."""
        stated = [one.limit * UNITS[one.unit].si_factor for one in self._exemptions(row, dimension)]
        power_w = self.result.transmitters[row].power_w
        if dimension != "power" or not power_w:
            return stated
        return stated + [
            power_w * one.limit / value
            for one in self._exemptions(row, "number")
            if (value := self._unrounded(row, one))
        ]

    @cached_property
    def _at_huge_power(self) -> Result:
        trace, sources = self.result.trace, self.result.trace.device.sources
        device = replace(
            trace.device,
            sources=sources.replace(tune_up=sources["tune_up"] * _PAST_ANY_ROUNDING),
            simultaneous=(),
        )
        return evaluate(device, trace.rule_set, as_of=self.result.as_of, inverse_answers=False)

    def _unrounded(self, row: int, check: CheckResult) -> float | None:
        """Scaled down from a power at which no rounding in its formula shows."""
        same = (
            one for one in self._at_huge_power.transmitters[row].checks if one.rule == check.rule
        )
        return next((one.value / _PAST_ANY_ROUNDING for one in same), None)

    def _exclusion_values(self, row: int) -> list[float]:
        """As the rule rounds it, with no rounding, and with only the power rounded to 1 mW."""
        values, power_mw = [], (self.result.transmitters[row].power_w or 0) * 1000
        for check in self._exemptions(row, "number"):
            values.append(check.value)
            if power_mw and (unrounded := self._unrounded(row, check)):
                values += (unrounded, unrounded * math.floor(power_mw + 0.5) / power_mw)
        return sorted(values, key=lambda one: not one)

    def _ratios(self, row: int) -> list[float]:
        checks = self.result.transmitters[row].checks
        limits = sorted(
            (one for one in checks if one.kind == "limit"),
            key=lambda one: (not one.counts, -one.ratio),
        )
        shown = [one for at, one in enumerate(limits) if not at or one.quantity in MAIN_QUANTITIES]
        unsquared = (
            math.sqrt(one.ratio) for one in shown if UNITS[one.unit].dimension in FIELD_DIMENSIONS
        )
        exemptions = sorted(one.ratio for one in checks if one.kind == "exemption")
        return [*(one.ratio for one in shown), *unsquared, *exemptions]

    @property
    def knows_the_groups(self) -> bool:
        """A table with no radio column does not say which of its rows a sum adds."""
        device = self.result.trace.device
        is_table = device.reading is not None and bool(device.reading.tables)
        return (
            not is_table
            or len(device.transmitters) <= 2
            or any("radio" in one.typed for one in device.transmitters)
        )

    def _sums(self) -> list[float]:
        """Each sum at its worst group, limits before exemptions; with no group, the worst ratio."""
        result, worst = self.result, dict[tuple[bool, str], float]()
        for group in result.groups:
            for total in (one for one in group.checks if one.adding != "largest"):
                key = total.kind == "limit", total.rule
                worst[key] = max(total.ratio, worst.get(key, 0))
        sums = [
            ratio
            for _, ratio in sorted(((key[0], ratio) for key, ratio in worst.items()), reverse=True)
        ]
        ratios = sorted(
            (
                max(own)
                for found in result.transmitters
                if (
                    own := [one.ratio for one in found.checks if one.kind == "limit" and one.counts]
                )
            ),
            reverse=True,
        )
        if not result.groups:
            sums = ratios[:1] or list(filter(None, [result.ratio]))
        if not self.knows_the_groups and len(ratios) <= _MOST_ROWS_COMBINED:
            sums += (
                ratios[0] + sum(others)
                for count in range(1, _MOST_ROWS_IN_A_GUESSED_SUM)
                for others in combinations(ratios[1:], count)
            )
        return sums
