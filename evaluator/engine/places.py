"""Exposure along the ground under a mast, and its worst place."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, quietly
from ..devices.masts import at_places, drops_m
from ..devices.model import Device
from ..rules.model import RuleSet
from ..verdicts import Verdict
from .curves import worst_ratios
from .evaluation import Evaluation
from .falloff import falloff_of

# Steps of 0.7 % in distance are under a quarter of a degree in angle.
_PLACES = 1600
_NEAREST_SHARE, _FARTHEST_TIMES = 0.005, 200  # of the antennas' heights
_REFINEMENTS, _PLACES_IN_A_REFINEMENT = 3, 21


@dataclass(frozen=True)
class Profile:
    """A line a place. `ratio` is the highest predicted one of any source or sum."""

    evaluation: Evaluation
    ground_m: Array
    of_sources: Array
    ratio: Array
    rank: Array
    is_exempt: Array

    @property
    def worst(self) -> int:
        """The highest ratio among the places with the worst verdict, all passes being alike."""
        rank = np.maximum(self.rank, Verdict.COMPLIANT.rank)
        return int(np.argmax(np.where(rank == rank.max(), self.ratio, -1)))


@quietly
def profile_of(device: Device, rule_set: RuleSet, ground_m: Array) -> Profile:
    count, own = len(ground_m), device.sources_for(rule_set.asks)
    evaluation = Evaluation(
        rule_set, at_places(device, own, ground_m), device.groups.repeated(count)
    )
    falloff = falloff_of(evaluation.rule_set)
    of_sources = worst_ratios(evaluation, evaluation.checker, falloff.limits).ratio.reshape(
        count, -1
    )
    ratio = of_sources.max(axis=1)
    if together := evaluation.together:
        place = evaluation.groups.highest(np.arange(count).repeat(own.count)).astype(np.intp)
        for total in falloff.sums:
            np.fmax.at(ratio, place, np.broadcast_to(together.outcome(total.id).ratio, len(place)))
    ranks = evaluation.worst_rank.reshape(count, -1)
    is_exempt = (evaluation.by_source.verdict == Verdict.EXEMPT.rank).reshape(count, -1)
    return Profile(evaluation, ground_m, of_sources, ratio, ranks.max(axis=1), is_exempt)


def whole_profile(device: Device, rule_set: RuleSet) -> Profile:
    """From the foot of the mast outwards, and ever more finely around the worst place."""
    heights_m = np.maximum(drops_m(device), 1)
    ends_m = heights_m.min() * _NEAREST_SHARE, heights_m.max() * _FARTHEST_TIMES
    every_m = ground_m = np.append(0, np.geomspace(*ends_m, _PLACES))
    for _ in range(_REFINEMENTS):
        worst = profile_of(device, rule_set, ground_m).worst
        beside_m = ground_m[max(worst - 1, 0)], ground_m[min(worst + 1, len(ground_m) - 1)]
        ground_m = np.linspace(*beside_m, _PLACES_IN_A_REFINEMENT)
        every_m = np.union1d(every_m, ground_m)
    return profile_of(device, rule_set, every_m)
