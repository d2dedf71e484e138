"""Recomputing a report's printed figures, and naming the slip that would give a wrong one."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..comparison.limits import levels
from ..inputs.facts import fact_key
from ..results.evaluate import evaluate
from ..results.model import Result
from ..units import UNITS
from .claims import FIGURES, Claim, read_claims
from .slips import BOTH_LEFT_OUT, SLIPS, Slip

UNSUPPORTED = "the inputs and rules give no such figure"
_PLAIN_FIGURES = {
    "power_density": "power_density_w_m2",
    "eirp": "eirp_w",
    "erp": "erp_w",
    "compliance_distance": "compliance_distance_m",
}


@dataclass(frozen=True)
class Finding:
    """`claimed` and `recomputed` are both in `unit`, the unit that was printed."""

    transmitter: str | None
    figure: str
    claimed: float
    recomputed: float | None
    status: str
    likely_cause: str | None
    unit: str
    printed: str
    rule_set: str


def _values(result: Result, claim: Claim) -> list[float]:
    """In SI, what the figure could rightly be: any threshold or sum that applies may be quoted.

    The first is the one that a wrong claim is measured against.
    """
    if claim.row is None:
        return _sums(result)
    found = result.transmitters[claim.row]
    if claim.figure == "limit":
        facts = {
            fact_key(one.name): one.text
            for one in result.trace.device.transmitters[claim.row].facts
        }
        situation = {"exposure": result.exposure, **facts}
        limits = levels(result.trace.rule_set, found.band_mhz, found.distance_m, situation).limits
        return sorted(
            one.power_density_w_m2 or 0 for one in limits if one.quantity == "power_density"
        )
    if claim.figure == "threshold":
        fitting = (
            one
            for one in found.checks
            if one.kind == "exemption" and UNITS[one.unit].dimension == claim.unit.dimension
        )
        ordered = sorted(fitting, key=lambda one: (one.rule != found.decided_by, one.ratio))
        return [one.limit * UNITS[one.unit].si_factor for one in ordered]
    if claim.figure == "compliance_distance" and (needed_m := found.compliance_distance_m):
        minimum = result.trace.rule_set.minimum_separation
        if minimum and needed_m < minimum.distance_m:  # clears nothing, so either figure will do
            return list(filter(None, (result.trace.predicted_distance_m(claim.row), needed_m)))
    if claim.figure in _PLAIN_FIGURES:
        value = getattr(found, _PLAIN_FIGURES[claim.figure])
        return [] if value is None else [value]
    gain_dbi = found.gain_dbi if claim.figure == "gain" else found.maximum_gain_dbi
    if gain_dbi is None:
        return [math.inf] if claim.figure == "maximum_gain" and found.maximum_gain_bound else []
    return [UNITS["dBi"].to_si(gain_dbi)]


def _sums(result: Result) -> list[float]:
    """Each sum at its worst group, limits before exemptions; with no group, the worst ratio."""
    worst: dict[tuple[bool, str], float] = {}
    for group in result.groups:
        for total in (one for one in group.checks if one.adding != "largest"):
            key = total.kind == "limit", total.rule
            worst[key] = max(total.ratio, worst.get(key, 0))
    if not result.groups:
        ratios = [
            one.ratio
            for found in result.transmitters
            for one in found.checks
            if one.kind == "limit" and one.counts
        ]
        return [max(ratios)] if ratios else list(filter(None, [result.ratio]))
    return [
        ratio
        for _, ratio in sorted(((key[0], ratio) for key, ratio in worst.items()), reverse=True)
    ]


class Reviewer:
    def __init__(self, results: Sequence[Result]) -> None:
        self._results = results
        self._slipped: dict[tuple[int, object, bool], Result] = {}

    def findings(self) -> list[Finding]:
        return list(map(self._finding, read_claims(self._results[0].trace.device)))

    def _finding(self, claim: Claim) -> Finding:
        """A report may cover several rule sets; a claim goes with the one that it fits best."""
        options = [
            (result, values) for result in self._results if (values := _values(result, claim))
        ]
        for result, values in options:
            for value in values:
                if claim.matches(value) and not self._hides_an_excess(claim, result, value):
                    return self._found(claim, result, value, "agrees", None)
        if not options:
            return self._found(claim, self._results[0], None, "unsafe", UNSUPPORTED)
        explained = [
            (result, values[0], self._causes(claim, result, values)) for result, values in options
        ]
        result, value, causes = min(
            explained,
            key=lambda one: (
                not one[2],
                abs(math.log(max(claim.si, 1e-300)) - math.log(max(one[1], 1e-300))),
            ),
        )
        flatters = (claim.si > value) == FIGURES[claim.figure].higher_flatters
        return self._found(
            claim,
            result,
            value,
            "unsafe" if flatters else "conservative",
            ", or ".join(causes) or None,
        )

    @staticmethod
    def _hides_an_excess(claim: Claim, result: Result, value: float) -> bool:
        """No rounding excuses a figure that turns a failure into a pass."""
        limits = [1.0] if claim.figure == "sum" else []
        if claim.figure == "power_density":
            limits = _values(result, replace(claim, figure="limit"))
        return any(claim.si <= limit < value * (1 - 1e-12) for limit in limits)

    def _causes(self, claim: Claim, result: Result, right: list[float]) -> list[str]:
        causes = [*self._slips(claim, result, right, SLIPS), *_unit_slips(claim, right[0])]
        return list(dict.fromkeys(causes or self._slips(claim, result, right, [BOTH_LEFT_OUT])))

    def _slips(
        self,
        claim: Claim,
        result: Result,
        right: list[float],
        slips: Sequence[Slip],
    ) -> Iterator[str]:
        trace, inverse = result.trace, claim.figure == "maximum_gain"
        for cause, slip in slips if claim.si else ():
            if (key := (id(result), slip, inverse)) not in self._slipped:
                self._slipped[key] = evaluate(
                    replace(trace.device, sources=slip(trace.device.sources)),
                    trace.rule_set,
                    as_of=result.as_of,
                    inverse_answers=inverse,
                )
            if any(
                claim.matches(value) and value not in right
                for value in _values(self._slipped[key], claim)
            ):
                yield cause

    @staticmethod
    def _found(
        claim: Claim, result: Result, si: float | None, status: str, cause: str | None
    ) -> Finding:
        return Finding(
            None if claim.row is None else result.transmitters[claim.row].name,
            claim.figure,
            claim.number,
            claim.unit.from_si(si) if si and math.isfinite(si) else None,
            status,
            cause,
            claim.unit.symbol,
            claim.printed,
            result.rule_set.id,
        )


def _unit_slips(claim: Claim, right: float) -> Iterator[str]:
    if claim.si > 0 and 0 < right < math.inf:
        decades = round(math.log10(claim.si / right))
        if decades and claim.matches(right * 10.0**decades):
            mixes_densities = abs(decades) == 1 and claim.figure in (
                "power_density",
                "limit",
                "sum",
            )
            if mixes_densities:
                yield "W/m² and mW/cm² mixed up"
            yield f"a power of ten ({10.0**decades:g} times)"
