"""Made-up sources that visit every corner of some rule sets, for lint and diff."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..arrays import Array
from ..devices.sources import plain_sources, situation_flags
from ..engine.bands import BESIDE_AN_EDGE
from ..engine.structure import structure_of
from ..rules.model import DISTANCE, RuleSet

EXPOSURES = ("general", "occupational")
_POINTS_IN_A_SPAN = 5
_WIDEST_RANGE_MHZ = (1e-3, 1e6)
_USUAL_DISTANCES_M = (0.001, 0.02, 0.1, 0.3, 1, 10, 1000, 1e5)


@dataclass(frozen=True)
class Situation:
    label: str = ""
    body_part: str = "head-trunk"
    fixed: bool = False
    ground_reflection: bool = False
    schedule_min: float = np.nan
    measured_sar_w_kg: float = np.nan


SITUATIONS = (
    Situation(),
    Situation("fixed installations", fixed=True),
    Situation("limbs", body_part="limb"),
    Situation("implants", body_part="implant"),
    Situation("ground reflection", fixed=True, ground_reflection=True),
    Situation("a usage schedule", fixed=True, schedule_min=4),
    Situation("a measured SAR", measured_sar_w_kg=1),
    Situation("a measured limb SAR", body_part="limb", measured_sar_w_kg=1),
)


def inside(low: float, high: float, count: int = _POINTS_IN_A_SPAN) -> Array:
    """Points from just above `low` to just below `high`."""
    return np.geomspace(low * (1 + BESIDE_AN_EDGE), high * (1 - BESIDE_AN_EDGE), count)


class Probes:
    """One source for each exposure, situation, distance and frequency, in that nesting."""

    def __init__(self, rule_sets: Sequence[RuleSet]) -> None:
        structures = [structure_of(rule_set) for rule_set in rule_sets]
        edges = sorted(
            {*_WIDEST_RANGE_MHZ, *(edge for one in structures for edge in one.edges_mhz)}
        )
        self.frequencies_mhz = np.union1d(
            edges, np.concatenate([inside(low, high) for low, high in pairwise(edges)])
        )
        steps_m = np.array([edge for one in structures for edge in one.edges(DISTANCE)])
        beside_m = np.outer(steps_m, (1 - BESIDE_AN_EDGE, 1, 1 + BESIDE_AN_EDGE))
        self.distances_m = np.union1d(_USUAL_DISTANCES_M, beside_m.ravel())
        self.shape = (
            len(EXPOSURES),
            len(SITUATIONS),
            len(self.distances_m),
            len(self.frequencies_mhz),
        )
        exposure, situation, distance, frequency = np.indices(self.shape).reshape(4, -1)

        def by_situation(attribute: str) -> Array:
            return np.array([getattr(one, attribute) for one in SITUATIONS]).take(situation)

        self.sources = plain_sources(
            self.frequencies_mhz[frequency], self.distances_m[distance]
        ).replace(
            transmit_time=by_situation("schedule_min"),
            receive_time=by_situation("schedule_min"),
            measured_sar=by_situation("measured_sar_w_kg"),
            **situation_flags(
                np.array(EXPOSURES)[exposure],
                by_situation("body_part"),
                by_situation("fixed"),
                by_situation("ground_reflection"),
            ),
        )

    def shaped(self, column: Array) -> Array:
        return np.broadcast_to(column, self.sources.count).reshape(self.shape)
