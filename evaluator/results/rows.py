"""Long columns of sources through the engine, a chunk at a time."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..devices.groups import Groups
from ..devices.sources import Sources
from ..engine.distances import ComplianceDistances
from ..engine.evaluation import Evaluation
from ..engine.flags import overall_warnings
from ..engine.procedure import Ruling, rule_ids
from ..rules.model import RuleSet

ROWS_IN_A_CHUNK = 65_536  # measured: fewer pay Python's overhead, and more only take memory
_MEASURES = {"eirp_w": "eirp", "power_density_w_m2": "power_density"}


@dataclass(frozen=True)
class JudgedRows:
    """An entry a row. `overall` takes in the row's group, and indexes `rule_ids`.

    `of_devices` is empty unless devices were given; it has the ranks `row_verdict` and
    `device_verdict`, and `device_sum`.
    """

    overall: Ruling
    rule_ids: list[str | None]
    figures: dict[str, Array]
    warnings: dict[str, Array]
    of_devices: dict[str, Array]


def judge_rows(
    sources: Sources, rule_set: RuleSet, device_and_radio: tuple[Array, Array] | None = None
) -> JudgedRows:
    """Rows with one device number transmit together, unless they also share a radio number."""
    overall: dict[str, Array] = {}
    found: tuple[dict[str, Array], ...] = (overall, {}, {}, {})
    for rows, evaluation in _chunks(sources, rule_set, device_and_radio):
        figures = {key: evaluation.measure(name) for key, name in _MEASURES.items()}
        figures["compliance_distance_m"] = ComplianceDistances(evaluation).standing_alone_m()
        of_devices = {}
        if device_and_radio:
            of_devices = {
                "row_verdict": evaluation.alone.verdict,
                "device_verdict": evaluation.device_verdicts(device_and_radio[0][rows]),
                "device_sum": evaluation.in_group.ratio,
            }
        chunk = vars(evaluation.overall), figures, overall_warnings(evaluation), of_devices
        for whole, part in zip(found, chunk, strict=True):
            for key, values in part.items():
                if key not in whole:
                    whole[key] = np.empty(sources.count, values.dtype)
                whole[key][rows] = values
    return JudgedRows(Ruling(**overall), rule_ids(rule_set), *found[1:])


def _chunks(
    sources: Sources, rule_set: RuleSet, device_and_radio: tuple[Array, Array] | None
) -> Iterator[tuple[slice | Array, Evaluation]]:
    if device_and_radio is None:
        for start in range(0, sources.count, ROWS_IN_A_CHUNK):
            some = slice(start, start + ROWS_IN_A_CHUNK)
            yield some, Evaluation(rule_set, sources.between(some))
        return
    device, radio = device_and_radio
    order = np.argsort(device, kind="stable")
    in_order, start = device[order], 0
    while start < len(order):
        last = in_order[min(start + ROWS_IN_A_CHUNK, len(order)) - 1]
        end = int(np.searchsorted(in_order, last, side="right"))
        rows, start = order[start:end], end
        yield (
            rows,
            Evaluation(rule_set, sources.take(rows), Groups.by_device(device[rows], radio[rows])),
        )
