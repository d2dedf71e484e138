"""Compliance distances: beyond which the predicted exposure stays within the limits.

Where the form of a limit proves a power law, it is judged very far away and scaled back. Any other
curve may step up, so its outermost crossing is searched for.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..arrays import Array, both, quietly
from ..rules.model import DISTANCE, Citation, Sum
from ..threads import cached_property
from .checks import Checker
from .close_in import close_in_distances_m, reach_m
from .curves import (
    FAR_AWAY_M,
    NEAREST_M,
    beside,
    from_db,
    group_curve,
    own_edges_m,
    scan_from_m,
    source_curve,
    to_db,
)
from .evaluation import Evaluation, Together
from .falloff import falloff_of
from .search import Trial, boundary
from .structure import structure_of


@dataclass(frozen=True)
class Distances:
    """NaN where no prediction applies or none is met. `bound` is the id of the rule that set it."""

    distance_m: Array
    bound: Array


class ComplianceDistances:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation = evaluation.for_distances
        self._falloff = falloff_of(evaluation.rule_set)
        self._scaled = [one for one in self._falloff.limits if one.id in self._falloff.exponents]
        self._searched = [one for one in self._falloff.limits if one.id in self._falloff.searched]

    @cached_property
    def _far(self) -> Checker:
        _ = self._evaluation.by_part  # first, so that the tables it reads are not read again
        return self._evaluation.checker.at_distance(FAR_AWAY_M)

    def _scaled_back_m(self, rule_id: str, far_ratio: Array) -> Array:
        return np.asarray(FAR_AWAY_M * far_ratio ** (1 / self._falloff.exponents[rule_id]))

    @cached_property
    @quietly
    def _of_part_m(self) -> Array:
        """For the power laws alone; -1 where none applies."""
        farthest_m = np.full(self._evaluation.parts.total, -1.0)
        for check in self._scaled:
            if (outcome := self._far.outcome(check)).may_apply.any():
                needed_m = self._scaled_back_m(check.id, outcome.ratio)
                np.maximum(farthest_m, needed_m, out=farthest_m, where=outcome.may_apply)
        return farthest_m

    @cached_property
    def _crossings(self) -> Distances:
        evaluation = self._evaluation
        rows = np.arange(evaluation.sources.count)
        return _outermost(
            evaluation, source_curve(evaluation, self._searched), len(rows), rows, rows
        )

    @cached_property
    @quietly
    def _predicted_m(self) -> Array:
        evaluation, of_part_m = self._evaluation, self._of_part_m
        if self._searched:
            of_part_m = np.maximum(of_part_m, evaluation.parts.spread(self._crossings.distance_m))
        is_measured = evaluation.parts.spread(evaluation.sources.states_any(self._falloff.readings))
        has_one = both(evaluation.covered & (of_part_m >= 0), ~is_measured)
        return evaluation.of_sources(np.maximum, np.where(has_one, of_part_m, np.nan))

    @cached_property
    @quietly
    def _close_in_m(self) -> dict[str, Array]:
        return dict(close_in_distances_m(self._evaluation, self._far, self._predicted_m))

    def source_distance_m(self) -> Array:
        return reduce(np.maximum, self._close_in_m.values(), self._predicted_m)

    @cached_property
    @quietly
    def of_sources(self) -> Distances:
        distance_m, bound = self.source_distance_m(), self.predicted.bound
        for rule_id, needed_m in self._close_in_m.items():
            bound = np.where(
                (needed_m == distance_m) & (needed_m > self._predicted_m), rule_id, bound
            )
        return Distances(distance_m, np.where(distance_m > 0, bound, np.array(None)))

    @cached_property
    @quietly
    def predicted(self) -> Distances:
        """Where each source's prediction meets the limits, whether or not it holds there."""
        bound = np.full(len(self._of_part_m), None)
        for check in reversed(self._scaled):
            needed_m = self._scaled_back_m(check.id, self._far.outcome(check).ratio)
            bound[np.isclose(needed_m, self._of_part_m, rtol=1e-12, atol=0)] = check.id
        bound = bound[self._evaluation.parts.worst(np.nan_to_num(self._of_part_m, nan=np.inf))]
        distance_m = self._predicted_m
        if self._searched:
            bound = np.where(self._crossings.distance_m == distance_m, self._crossings.bound, bound)
        return Distances(distance_m, np.where(distance_m > 0, bound, np.array(None)))

    @cached_property
    @quietly
    def predicted_of_groups(self) -> Distances:
        """For the sums alone; a member can need more distance than its group's sums do."""
        evaluation, count = self._evaluation, self._evaluation.groups.count
        found = Distances(np.full(count, -1.0), np.full(count, None))
        if together := evaluation.together:
            found = reduce(_farther, self._of_sums(together), found)
            is_measured = evaluation.sources.states_any(self._falloff.readings)
            if is_measured.any():
                found.distance_m[
                    evaluation.groups.highest(is_measured * np.ones(evaluation.sources.count)) > 0
                ] = -1
        return Distances(np.where(found.distance_m >= 0, found.distance_m, np.nan), found.bound)

    @cached_property
    @quietly
    def of_groups(self) -> Distances:
        evaluation, falloff, found = self._evaluation, self._falloff, self.predicted_of_groups
        if not (evaluation.together and falloff.sums_of_bounds):
            return found
        reaches_m = (reach_m(self._far, one.when) for one in falloff.bounds)
        farthest_m = evaluation.of_sources(np.maximum, reduce(np.maximum, reaches_m, np.zeros(())))
        is_out_of_reach = not (evaluation.groups.highest(farthest_m) > found.distance_m).any()
        if is_out_of_reach and not self._searched:
            return found
        return _farther(found, self._of_groups_by_search(falloff.sums_of_bounds))

    def _of_groups_by_search(self, sums: list[Sum]) -> Distances:
        evaluation, count = self._evaluation, self._evaluation.groups.count
        rows, group_of_row, _ = evaluation.groups.separated(np.arange(count))
        return _outermost(evaluation, group_curve(evaluation, sums), count, rows, group_of_row)

    def _of_sums(self, together: Together) -> Iterator[Distances]:
        evaluation, falloff = self._evaluation, self._falloff
        far = (
            self._far
            if together.members is evaluation
            else together.members.checker.at_distance(FAR_AWAY_M)
        )
        for total in (one for one in falloff.sums if one.id in falloff.exponents):
            judged = together.adder.judge(far, total, only=falloff.predictions)
            needed_m = self._scaled_back_m(
                total.id, np.where(judged.complete, judged.outcome.ratio, np.nan)
            )
            yield Distances(
                np.where(judged.outcome.may_apply, needed_m, -1), np.array(total.id, dtype=object)
            )
        if searched := [one for one in falloff.sums if one.id in falloff.searched]:
            yield self._of_groups_by_search(searched)

    @quietly
    def standing_alone_m(self) -> Array:
        """For each source, with the sums of a group in which its radio is the only one."""
        evaluation, distance_m = self._evaluation, self.source_distance_m()
        if not evaluation.rule_set.judges_lone_radios:
            return distance_m
        of_lone_m = np.where(evaluation.groups.sizes == 1, self.of_groups.distance_m, 0)
        of_sums_m = of_lone_m[evaluation.worst_group]
        return np.asarray(np.maximum(distance_m, of_sums_m))

    @quietly
    def applies_at_stated_distance(self) -> Array:
        applies = np.asarray(False)
        for check in self._falloff.limits:
            applies = applies | ~np.isnan(self._evaluation.checker.outcome(check).ratio)
        return self._evaluation.of_sources(np.logical_and, np.asarray(applies))


def distance_notes(
    evaluation: Evaluation, distance_m: Array
) -> Iterator[tuple[Citation, str, Array]]:
    """Each note's rule and text, and the sources whose compliance distance it concerns."""
    rule_set, distance_m = evaluation.rule_set, np.where(distance_m > 0, distance_m, np.nan)
    if minimum := rule_set.minimum_separation:
        yield minimum.citation, minimum.message, distance_m < minimum.distance_m
    if rule_set.distance_notes:
        there = evaluation.checker.at_distance(evaluation.parts.spread(distance_m))
        for note in rule_set.distance_notes:
            yield (
                note.citation,
                note.message,
                evaluation.of_sources(np.logical_or, there.holds(note.when)),
            )


def _farther(one: Distances, other: Distances) -> Distances:
    is_farther = other.distance_m > np.maximum(one.distance_m, 0) * (1 + 1e-12)
    return Distances(
        np.maximum(one.distance_m, other.distance_m), np.where(is_farther, other.bound, one.bound)
    )


def _outermost(
    evaluation: Evaluation, trial: Trial, count: int, rows: Array, question_of_row: Array
) -> Distances:
    """-1 where no limit applies anywhere, and 0 where none is ever exceeded."""
    edges_m = beside(np.array(structure_of(evaluation.rule_set).edges(DISTANCE))).ravel()
    scan_m = np.concatenate((scan_from_m(NEAREST_M, evaluation.rule_set), edges_m, [FAR_AWAY_M]))
    stated_m = np.maximum(evaluation.sources.full("distance"), NEAREST_M)
    own_m = np.column_stack((own_edges_m(evaluation), stated_m))[rows]
    question = np.concatenate(
        (np.repeat(np.arange(count), len(scan_m)), np.repeat(question_of_row, own_m.shape[1]))
    )
    tried_m = np.concatenate((np.tile(scan_m, count), np.minimum(own_m.ravel(), FAR_AWAY_M)))
    tried = trial(question, to_db(tried_m))
    bad_m, good_m = np.zeros(count), np.full(count, np.inf)
    np.maximum.at(bad_m, question[~tried.passes], tried_m[~tried.passes])
    beyond = tried_m > bad_m[question]
    np.minimum.at(good_m, question[beyond], tried_m[beyond])
    applies = np.bincount(question, tried.ratio != 0, count) > 0
    found = Distances(
        np.where(bad_m > 0, np.nan, np.where(applies, 0.0, -1.0)), np.full(count, None)
    )
    if len(asked := np.flatnonzero((bad_m > 0) & (good_m < np.inf))):
        start_db = to_db(good_m[asked])
        good_db, bad_db = boundary(
            lambda questions, at_db: trial(asked[questions], at_db),
            start_db,
            to_db(bad_m[asked]),
            1,
        )
        found.distance_m[asked] = np.where(good_db == start_db, good_m[asked], from_db(good_db))
        found.bound[asked] = trial(asked, bad_db).rule_id
    return found
