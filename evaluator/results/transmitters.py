"""The result of each transmitter."""

from dataclasses import fields
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import quietly
from ..engine.distances import Distances
from ..engine.regions import RegionColumns
from ..engine.search import Answers
from .ceilings import Ceilings
from .model import CheckResult, IncompleteCheck, RegionResult, TransmitterResult
from .parts import NO_STEP_REASON, CheckTrace, known, worst_of_each
from .trace import Trace

FIGURES = {
    "power_w": "power",
    "eirp_w": "eirp",
    "erp_w": "erp",
    "power_density_w_m2": "power_density",
    "e_field_v_m": "e_field",
    "h_field_a_m": "h_field",
}


class TracedTransmitter(TransmitterResult):
    """Reads its checks from the trace when they are first asked for, as most views never do."""

    _trace: Trace
    _row: int

    def __init__(self, trace: Trace, row: int, **known_fields: Any) -> None:
        vars(self).update(known_fields, _trace=trace, _row=row)

    @property
    def _traced(self) -> list[CheckTrace]:
        return [check for part in self._trace.parts(self._row) for check in part.checks]

    @cached_property
    def checks(self) -> tuple[CheckResult, ...]:
        return worst_of_each(self._traced)

    @cached_property
    def incomplete_checks(self) -> tuple[IncompleteCheck, ...]:
        by_rule = {one.check.id: _incomplete(one) for one in self._traced if not one.is_complete}
        return tuple(by_rule.values())


def detached(found: TransmitterResult) -> TransmitterResult:
    """As a plain value, which a program may compare, copy and store."""
    return TransmitterResult(**{one.name: getattr(found, one.name) for one in fields(found)})


@quietly
def transmitter_results(
    trace: Trace, needed: Distances, gain_alone: Answers, gain_together: Answers
) -> tuple[TransmitterResult, ...]:
    evaluation = trace.evaluation
    figures = {key: trace.measure(measure) for key, measure in FIGURES.items()}
    low_mhz, high_mhz, distance_m = (
        evaluation.sources.full(name).tolist()
        for name in ("lowest_frequency", "highest_frequency", "distance")
    )
    gain_dbi = 10 * np.log10(evaluation.sources.full("gain"))
    results, ceilings = [], Ceilings(trace)
    for row, transmitter in enumerate(trace.device.transmitters):
        deciding = trace.deciding_part(row)
        method = deciding.method
        results.append(
            TracedTransmitter(
                trace,
                row,
                name=transmitter.name,
                radio=transmitter.radio,
                verdict=deciding.verdict,
                decided_by=deciding.decided_by,
                reason=(deciding.step.reason or None) if deciding.step else NO_STEP_REASON,
                ratio=known(evaluation.by_source.ratio[row]),
                band_mhz=(low_mhz[row], high_mhz[row]),
                distance_m=distance_m[row],
                method=method.id if method else None,
                gain_dbi=known(gain_dbi[row]),
                **{key: values[row] for key, values in figures.items()},
                compliance_distance_m=known(needed.distance_m[row]),
                compliance_distance_bound=needed.bound[row],
                maximum_gain_dbi=known(gain_alone.value[row]),
                maximum_gain_bound=gain_alone.bound[row],
                maximum_gain_together_dbi=known(gain_together.value[row]),
                maximum_gain_together_bound=gain_together.bound[row],
                names=transmitter.names,
                regions={
                    one.region.citation.id: region_result(one, row) for one in trace.regions(row)
                }
                or None,
                ceiling=ceilings.of(
                    row, (low_mhz[row], high_mhz[row]), float(gain_together.value[row])
                ),
            )
        )
    return tuple(results)


def region_result(found: RegionColumns, row: int) -> RegionResult:
    citation, figures = (
        found.region.citation,
        {key: known(one[row]) for key, one in found.figures.items()},
    )
    return RegionResult(
        title=citation.title,
        clause=citation.clause,
        evidence=citation.evidence,
        from_m=figures["from"],
        to_m=figures.get("to"),
        power_density_w_m2=figures["power_density"],
        ratio=known(found.outcome.ratio[row]),
        passed=bool(found.outcome.passed[row]),
    )


def _incomplete(traced: CheckTrace) -> IncompleteCheck:
    citation = traced.check.citation
    return IncompleteCheck(
        rule=citation.id,
        title=citation.title,
        clause=citation.clause,
        kind=traced.check.kind,
        missing=tuple(traced.missing),
        reason=traced.incomplete_reason,
    )
