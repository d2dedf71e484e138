"""Predicted exposure against distance, for any method.

Near-body rules are set aside: a limit that holds from some distance outwards is judged closer too.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from ..arrays import Array, quietly
from ..rules.model import Check, RuleSet, Sum
from ..rules.numeric import is_within
from .bands import BESIDE_AN_EDGE
from .checks import Checker
from .evaluation import Evaluation, Together
from .falloff import falloff_of
from .frame import Frame
from .search import Trial, Tried, in_batches
from .sums import Adder

FAR_AWAY_M = 1e7
NEAREST_M, FARTHEST_M = 1e-4, 1e5
_SCANNED_DISTANCES = 181
_FINELY_SCANNED_DISTANCES = 1081  # 2 % apart, for curves of unknown shape
_HALVINGS = 48


def _checker(evaluation: Evaluation) -> Checker:
    near = evaluation.checker
    return Checker(near.frame, near.segments, far=near.at_distance(FAR_AWAY_M))


def _worst(ratios: Mapping[str, Array], count: int) -> Tried:
    """A ratio is 0 where its rule does not apply, and NaN, which fails, where it is unknown."""
    stacked = np.stack([np.zeros(count), *(np.broadcast_to(one, count) for one in ratios.values())])
    worst = stacked.argmax(axis=0)
    ratio = stacked[worst, np.arange(count)]
    rule_id = np.array([None, *ratios], dtype=object)[worst]
    return Tried(is_within(ratio, np.asarray(1.0), strict=False), rule_id, ratio)


def worst_ratios(evaluation: Evaluation, checker: Checker, checks: Sequence[Check]) -> Tried:
    outcomes = {one.id: checker.outcome(one) for one in checks}
    ratios = {
        rule_id: evaluation.of_sources(np.maximum, np.where(one.may_apply, one.ratio, 0))
        for rule_id, one in outcomes.items()
    }
    return _worst(ratios, evaluation.sources.count)


def source_curve(evaluation: Evaluation, checks: Sequence[Check]) -> Trial:
    """Trials of one source each, at a distance in dB over 1 m."""

    @quietly
    def trial(rows: Array, distance_db: Array) -> Tried:
        moved = Evaluation(
            evaluation.rule_set,
            evaluation.sources.take(rows).replace(distance=from_db(distance_db)),
        )
        return worst_ratios(moved, _checker(moved), checks)

    return in_batches(trial, 4)


def group_curve(evaluation: Evaluation, sums: Sequence[Sum]) -> Trial:
    """Trials of one group each, with all its sources at that distance."""
    predictions = falloff_of(evaluation.rule_set).predictions

    @quietly
    def trial(groups: Array, distance_db: Array) -> Tried:
        rows, trial_of_row, apart = evaluation.groups.separated(groups)
        sources = evaluation.sources.take(rows).replace(distance=from_db(distance_db)[trial_of_row])
        together = Together(Evaluation(evaluation.rule_set, sources, apart))
        adder = Adder(together.groups, together.radio_of_part, covered=np.asarray(True))
        checker, ratios = _checker(together.members), {}
        for total in sums:
            judged = adder.judge(checker, total, only=predictions)
            known = np.where(judged.complete, judged.outcome.ratio, np.nan)
            ratios[total.id] = np.where(judged.outcome.may_apply, known, 0)
        return _worst(ratios, len(groups))

    rows, _, _ = evaluation.groups.separated(np.arange(evaluation.groups.count))
    return in_batches(trial, 4 * max(len(rows) // evaluation.groups.count, 1))


def scan_from_m(start_m: float, rule_set: RuleSet) -> Array:
    count = _FINELY_SCANNED_DISTANCES if falloff_of(rule_set).searched else _SCANNED_DISTANCES
    return np.geomspace(start_m, max(FARTHEST_M, start_m), count)


def to_db(distance_m: Array) -> Array:
    return np.asarray(20 * np.log10(distance_m))


def from_db(distance_db: Array) -> Array:
    return np.asarray(10 ** (distance_db / 20))


def beside(edges_m: Array) -> Array:
    """Each edge and a distance on either side of it, along a new last axis."""
    return np.multiply.outer(edges_m, (1 - BESIDE_AN_EDGE, 1, 1 + BESIDE_AN_EDGE))


@quietly
def own_edges_m(evaluation: Evaluation) -> Array:
    """For each source, a line of the distances where a region ends, at both ends of its band."""
    sources = evaluation.sources
    frequency_mhz = np.stack((sources.full("lowest_frequency"), sources.full("highest_frequency")))
    frame = Frame(evaluation.rule_set, sources, frequency_mhz)
    edges = [np.empty((0, sources.count))]
    for comparison in falloff_of(evaluation.rule_set).boundaries:
        near, far = (np.full(frequency_mhz.shape, end) for end in (NEAREST_M, FAR_AWAY_M))
        close_in = frame.with_column("distance", near).holds(comparison)
        for _ in range(_HALVINGS):
            middle = np.sqrt(near * far)
            is_inside = frame.with_column("distance", middle).holds(comparison) == close_in
            near, far = np.where(is_inside, middle, near), np.where(is_inside, far, middle)
        # Ten digits put an edge such as 5 m back on its round number.
        scale = 10 ** (9 - np.floor(np.log10(far)))
        edges.append(np.round(far * scale) / scale)
    return beside(np.concatenate(edges).T).reshape(sources.count, -1)


def worst_curve(evaluation: Evaluation, distances_m: Array) -> Array:
    falloff = falloff_of(evaluation.rule_set)
    curves = [(source_curve(evaluation, falloff.limits), evaluation.sources.count)]
    if evaluation.together:
        curves.append((group_curve(evaluation, falloff.sums), evaluation.groups.count))
    ratios = [
        trial(
            np.repeat(np.arange(count), len(distances_m)), np.tile(to_db(distances_m), count)
        ).ratio.reshape(count, -1)
        for trial, count in curves
    ]
    return np.asarray(np.concatenate(ratios).max(axis=0))
