"""The result of each transmitter."""

import math
from dataclasses import replace

import numpy as np

from ..arrays import quietly
from ..engine.far_field import Distances
from ..engine.search import Answers
from .model import CheckResult, IncompleteCheck, TransmitterResult
from .trace import NO_STEP_REASON, CheckTrace, Trace, interpretations, known

FIGURES = {
    "power_w": "power",
    "eirp_w": "eirp",
    "erp_w": "erp",
    "power_density_w_m2": "power_density",
    "e_field_v_m": "e_field",
    "h_field_a_m": "h_field",
}
_DEVICE_KEYS = {
    "stated_power": "power",
    "stated_eirp": "eirp",
    "transmit_time": "schedule",
    "receive_time": "schedule",
}


@quietly
def transmitter_results(
    trace: Trace, needed: Distances, gain_alone: Answers, gain_together: Answers
) -> tuple[TransmitterResult, ...]:
    evaluation = trace.evaluation
    figures = {key: evaluation.measure(measure) for key, measure in FIGURES.items()}
    gain_dbi = 10 * np.log10(evaluation.sources.full("gain"))
    check_ids = list(trace.rule_set.checks)
    results = []
    for row, transmitter in enumerate(trace.device.transmitters):
        deciding = trace.deciding_part(row)
        traced = [check for part in trace.parts(row) for check in part.checks]
        distance_m = known(needed.distance_m[row])
        results.append(
            TransmitterResult(
                name=transmitter.name,
                radio=transmitter.radio,
                verdict=deciding.verdict,
                decided_by=deciding.decided_by,
                reason=(deciding.step.reason or None) if deciding.step else NO_STEP_REASON,
                ratio=known(evaluation.by_source.ratio[row]),
                band_mhz=(transmitter.low_mhz, transmitter.high_mhz),
                distance_m=transmitter.distance_m,
                gain_dbi=known(gain_dbi[row]),
                **{key: known(values[row]) for key, values in figures.items()},
                compliance_distance_m=distance_m,
                compliance_distance_bound=check_ids[needed.rule[row]] if distance_m else None,
                maximum_gain_dbi=known(gain_alone.value[row]),
                maximum_gain_bound=gain_alone.bound[row],
                maximum_gain_together_dbi=known(gain_together.value[row]),
                maximum_gain_together_bound=gain_together.bound[row],
                checks=worst_of_each(traced),
                incomplete_checks=tuple(
                    {
                        one.check.id: _incomplete(one) for one in traced if not one.is_complete
                    }.values()
                ),
            )
        )
    return tuple(results)


def check_result(traced: CheckTrace) -> CheckResult:
    check = traced.check
    return CheckResult(
        rule=check.id,
        title=check.citation.title,
        clause=check.citation.clause,
        kind=check.kind,
        quantity=check.quantity,
        band_mhz=traced.part.band_mhz,
        frequency_mhz=traced.point.frequency_mhz,
        formula=traced.point.printed(check.limit),
        averaging_min=known(traced.point.formula(check.averaging_min))
        if check.averaging_min
        else None,
        evidence=traced.evidence,
        interpretations=interpretations(traced.citations),
        value=traced.value,
        limit=traced.limit,
        unit=check.unit.symbol,
        ratio=traced.ratio,
        passed=traced.passed,
    )


def worst_of_each(traced: list[CheckTrace]) -> tuple[CheckResult, ...]:
    """One entry a rule: its worst over the parts of the band that it applies to."""
    by_rule: dict[str, list[CheckTrace]] = {}
    for one in traced:
        if one.is_complete:
            by_rule.setdefault(one.check.id, []).append(one)
    return tuple(
        replace(
            check_result(max(parts, key=lambda one: one.ratio)),
            band_mhz=(parts[0].part.band_mhz[0], parts[-1].part.band_mhz[1]),
        )
        for parts in by_rule.values()
    )


def device_keys(inputs: list[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_DEVICE_KEYS.get(name, name) for name in inputs))


def incomplete_reason(traced: CheckTrace) -> str:
    if missing := device_keys(traced.missing):
        return f"needs {' and '.join(missing)}"
    if unmet := traced.part.unmet(traced.check.when):
        return f"holds for part of the band only ({unmet[0].text})"
    if not math.isfinite(traced.value):
        return "has no finite value at this distance"
    return f"has no usable limit at {traced.point.frequency_mhz:g} MHz"


def _incomplete(traced: CheckTrace) -> IncompleteCheck:
    citation = traced.check.citation
    return IncompleteCheck(
        rule=citation.id,
        title=citation.title,
        clause=citation.clause,
        kind=traced.check.kind,
        missing=device_keys(traced.missing),
        reason=incomplete_reason(traced),
    )
