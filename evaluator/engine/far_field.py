"""Compliance distances: where the predicted exposure meets the limit.

Limits are judged very far away, where no near-body rule interferes, and scaled back.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, quietly
from .checks import Checker
from .evaluation import Evaluation
from .procedure import NONE

FAR_AWAY_M = 1e7


@dataclass(frozen=True)
class Distances:
    """NaN where no prediction applies. `rule` is the index of the check or sum that set it."""

    distance_m: Array
    rule: Array


class FarField:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        near = evaluation.checker
        self._predictions = near.frame.structure.predictions
        self._far = Checker(
            near.frame.with_column("distance", np.asarray(FAR_AWAY_M)), near.segments
        )
        self._limits = [
            (index, check)
            for index, check in enumerate(evaluation.rule_set.checks.values())
            if check.kind == "limit" and check.id in self._predictions
        ]

    @cached_property
    @quietly
    def _of_part_m(self) -> Array:
        worst, applies = np.zeros(self._evaluation.parts.total), np.asarray(False)
        for _, check in self._limits:
            outcome = self._far.outcome(check)
            if outcome.may_apply.any():
                np.maximum(worst, outcome.ratio, out=worst, where=outcome.may_apply)
                applies = applies | outcome.may_apply
        return np.where(applies & self._evaluation.covered, FAR_AWAY_M * np.sqrt(worst), np.nan)

    @quietly
    def source_distance_m(self) -> Array:
        return self._evaluation.of_sources(np.maximum, self._of_part_m)

    @quietly
    def of_sources(self) -> Distances:
        rule = np.full(len(self._of_part_m), NONE)
        for index, check in reversed(self._limits):
            distance_m = FAR_AWAY_M * np.sqrt(self._far.outcome(check).ratio)
            rule[np.isclose(distance_m, self._of_part_m, rtol=1e-12, atol=0)] = index
        worst_part = self._evaluation.parts.worst(np.nan_to_num(self._of_part_m, nan=np.inf))
        return Distances(self.source_distance_m(), rule[worst_part])

    @quietly
    def of_groups(self) -> Distances:
        """For the sums alone; a member can need more distance than its group's sums do."""
        subject = self._evaluation.group_subject
        if subject is None:
            return Distances(np.empty(0), np.empty(0, dtype=int))
        distance_m, rule = np.zeros(subject.count), np.full(subject.count, NONE)
        for index, one in enumerate(self._evaluation.rule_set.sums.values()):
            if one.kind == "limit" and any(term.id in self._predictions for term in one.terms):
                judged = subject.adder.judge(self._far, one, only=self._predictions)
                total = np.where(judged.complete, judged.outcome.ratio, np.nan)
                needed_m = FAR_AWAY_M * (total if one.adding == "linear" else np.sqrt(total))
                rule[needed_m > distance_m * (1 + 1e-12)] = index
                distance_m = np.where(
                    judged.outcome.may_apply, np.maximum(distance_m, needed_m), distance_m
                )
        return Distances(np.where(rule == NONE, np.nan, distance_m), rule)

    @quietly
    def applies_at_stated_distance(self) -> Array:
        applies = np.asarray(False)
        for _, check in self._limits:
            applies = applies | ~np.isnan(self._evaluation.checker.outcome(check).ratio)
        return self._evaluation.of_sources(np.logical_and, np.asarray(applies))
