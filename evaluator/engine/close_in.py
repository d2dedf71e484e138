"""The distances set by rules that apply only close to a source, where no prediction holds."""

from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..rules.model import Check, Condition
from .bands import BESIDE_AN_EDGE
from .checks import Checker, over_band
from .evaluation import Evaluation
from .falloff import falloff_of

_MOST_SECANT_STEPS = 40
_LAST_STEP = 1e-6  # relative; what is left after such a step is thousands of times smaller
_ON_THE_SAFE_SIDE = 1 + 1e-8


def reach_m(far: Checker, condition: Condition) -> Array:
    """For each part, the distance at which a condition stops holding; 0 if it never holds."""
    frame, edge_m = far.frame, np.asarray(np.inf)
    for comparison, degree in falloff_of(frame.rule_set).analysis.outer_edges(condition.test):
        share = frame.formula(comparison.right) / frame.formula(comparison.left)
        edge_m = np.minimum(edge_m, frame.sources["distance"] * share ** (1 / degree))
    edge_m = far.segments.fold(np.maximum, over_band(np.maximum, np.asarray(edge_m)))
    return np.where(far.at_distance(edge_m * (1 - BESIDE_AN_EDGE)).may_hold(condition), edge_m, 0)


def close_in_distances_m(
    evaluation: Evaluation, far: Checker, predicted_m: Array
) -> Iterator[tuple[str, Array]]:
    """Each rule's id, with the distance that each source needs for it; 0 where it needs none."""
    for step in (one for one in evaluation.rule_set.procedure if one.bounds_distance):
        yield step.id, evaluation.of_sources(np.maximum, reach_m(far, step.when))
    for check, rate in falloff_of(evaluation.rule_set).bounds.items():
        of_part_m = reach_m(far, check.when)
        rows = np.flatnonzero(evaluation.of_sources(np.maximum, of_part_m) > predicted_m)
        if len(rows):
            needed_m = np.zeros(evaluation.sources.count)
            some = Evaluation(evaluation.rule_set, evaluation.sources.take(rows))
            needed_m[rows] = some.of_sources(np.maximum, _crossing_m(some, check, rate))
            yield check.id, needed_m


def _crossing_m(evaluation: Evaluation, check: Check, rate: float) -> Array:
    """Where a falling ratio comes down to 1, or else stops applying.

    On logarithmic axes it is nearly straight, so the secant method needs a few steps.
    """
    edge_m = reach_m(evaluation.checker.at_distance(1.0), check.when)
    start_m = np.broadcast_to(np.where(edge_m > 0, edge_m, 1), evaluation.parts.total)
    checker = evaluation.checker.at_distance(start_m)
    before, at_edge = np.log(start_m), np.log(checker.ratio_regardless(check))
    crosses, was = (edge_m > 0) & (at_edge < 0), at_edge
    at = np.where(crosses, before + was / rate, before)
    for _ in range(_MOST_SECANT_STEPS):
        found = np.log(checker.at_distance(np.exp(at)).ratio_regardless(check))
        step = np.where(crosses & (found != was), found * (at - before) / (found - was), 0)
        before, was, at = at, found, at - step
        if not (abs(step) > _LAST_STEP).any():
            break
    crossing_m = np.where(crosses, np.exp(at) * _ON_THE_SAFE_SIDE, edge_m)
    applies = checker.at_distance(crossing_m * (1 - BESIDE_AN_EDGE)).may_hold(check.when)
    return np.where(applies & (edge_m > 0), np.where(np.isnan(at_edge), np.nan, crossing_m), 0)
