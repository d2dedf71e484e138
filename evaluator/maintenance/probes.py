"""Made-up sources that visit every corner of some rule sets, for lint and diff."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..arrays import Array
from ..devices.plain import given_as, plain_given
from ..devices.reader import NOT_GIVEN, Given, sources_from
from ..engine.bands import BESIDE_AN_EDGE
from ..engine.structure import structure_of
from ..inputs.declared import INPUTS
from ..inputs.facts import merged_asks
from ..inputs.model import Inputs
from ..rules.model import DISTANCE, RuleSet

EXPOSURES = tuple(one.name for one in INPUTS["exposure"].options)
_POINTS_IN_A_SPAN = 5
_WIDEST_RANGE_MHZ = (1e-3, 1e6)
_USUAL_DISTANCES_M = (0.001, 0.02, 0.1, 0.3, 1, 10, 1000, 1e5)


@dataclass(frozen=True)
class Situation:
    """`typed` holds inputs as a device would state them."""

    label: str
    typed: Mapping[str, object]


def situations(asks: Inputs) -> Iterator[Situation]:
    """The plainest first. An optional input that declares no probes is tried at its example."""
    yield Situation("", {})
    probed = {key for one in INPUTS.values() for typed in one.probes.values() for key in typed}
    for key, declared in INPUTS.items():
        yield from (Situation(label, typed) for label, typed in declared.probes.items())
        is_optional = declared.may_be_unknown and not (declared.is_output or declared.needs)
        if is_optional and key not in probed | plain_given(np.ones(1), 1).keys():
            yield Situation(f"a stated {declared.title}", {key: declared.example})
    if asks:
        given = {key: one.example if one.is_numeric else False for key, one in asks.items()}
        yield Situation("devices with their facts", {"fixed": True, **given})
        for key in (key for key, one in asks.items() if not one.is_numeric):
            yield Situation(asks[key].in_file[-1], {"fixed": True, **given, key: True})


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
        asks = merged_asks(one.asks for one in rule_sets)
        self.situations = list(situations(asks))
        self.shape = (
            len(EXPOSURES),
            len(self.situations),
            len(self.distances_m),
            len(self.frequencies_mhz),
        )
        exposure, situation, distance, frequency = np.indices(self.shape).reshape(4, -1)

        given = plain_given(self.frequencies_mhz[frequency], self.distances_m[distance])
        given["exposure"] = Given(exposure.astype(float))
        stated = [given_as(one.typed, asks) for one in self.situations]
        for key in {key for some in stated for key in some}:
            given[key] = Given(
                np.array([some.get(key, NOT_GIVEN).value for some in stated]).take(situation)
            )
        self.sources = sources_from(len(frequency), given, asks)

    def shaped(self, column: Array) -> Array:
        return np.broadcast_to(column, self.sources.count).reshape(self.shape)
