"""Sums over radios that transmit together. Each radio brings its worst mode, for each sum."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, anywhere
from ..devices.groups import Groups
from ..rules.model import Check, Sum
from .checks import Checker, Outcome, outcome_of


@dataclass(frozen=True)
class SumOutcome:
    """`term` has a value a part: 0 outside the sum, and NaN where no term can be had."""

    outcome: Outcome
    term: Array
    chosen: Array
    complete: Array


def candidates(checker: Checker, rule: Sum) -> Iterator[tuple[Check, Array]]:
    """The terms, and the checks that they give way to, each with the parts that may take it."""
    yield from ((term, np.asarray(True)) for term in rule.terms)
    for term in rule.terms:
        for other in map(checker.frame.rule_set.checks.__getitem__, term.gives_way_to):
            if other not in rule.terms:
                yield other, checker.gives_way(term)


class Adder:
    def __init__(self, groups: Groups, radio_of_part: Array, covered: Array) -> None:
        self.groups = groups
        self.radio_of_part = radio_of_part
        self._covered = covered
        self._radio_count = groups.radio_count

    def _by_member(self, of_part: Array) -> Array:
        """Each member radio's highest value, passing over NaN."""
        by_radio = np.zeros(self._radio_count)
        np.fmax.at(by_radio, self.radio_of_part, np.asarray(of_part, dtype=float))
        return by_radio[self.groups.member_radio]

    def added(self, of_part: Array) -> Array:
        return np.bincount(self.groups.member_group, self._by_member(of_part), self.groups.count)

    def largest(self, of_part: Array) -> Array:
        by_group = np.zeros(self.groups.count)
        np.maximum.at(by_group, self.groups.member_group, self._by_member(of_part))
        return by_group

    def any(self, of_part: Array) -> Array:
        if (count := np.count_nonzero(of_part)) in (0, of_part.size):
            return np.asarray(count > 0)
        return np.asarray(self.added(of_part) > 0)

    def all(self, of_part: Array) -> Array:
        return np.asarray(~self.any(np.asarray(~of_part)))

    def judge(self, checker: Checker, rule: Sum, only: Collection[str] | None = None) -> SumOutcome:
        """Add up one sum. With `only`, terms not named there are left out."""
        in_sum = checker.may_hold(rule.over)
        may_apply = (
            self.all(checker.may_hold(rule.when))
            & self.any(checker.may_hold(rule.when_any))
            & self.any(in_sum)
        )
        if not anywhere(may_apply):
            term, ratio = (
                np.full(len(self.radio_of_part), np.nan),
                np.full(self.groups.count, np.nan),
            )
            none = np.zeros(self.groups.count, dtype=bool)
            return SumOutcome(
                Outcome(none, ratio, none, none), term, np.full(len(term), -1, np.int16), none
            )
        applies = self.all(checker.holds(rule.when)) & self.any(checker.holds(rule.when_any))
        term, chosen = self._terms(checker, rule, only)
        known = self._covered & checker.holds(rule.over)
        term = np.where(in_sum, np.where(known, term, np.nan), 0.0)
        complete = self.all(~np.isnan(term))
        total = self.largest(term) if rule.adding == "largest" else self.added(term)
        # A sum that is over 1 without its unknown terms is over 1 with them.
        settled = complete | outcome_of(may_apply, total, rule.strict).failed
        ratio = np.where(may_apply & applies & settled, total, np.nan)
        return SumOutcome(
            outcome_of(np.asarray(may_apply), ratio, rule.strict), term, chosen, complete
        )

    def _terms(
        self, checker: Checker, rule: Sum, only: Collection[str] | None
    ) -> tuple[Array, Array]:
        """Each part's term, and the index of the candidate that gave it."""
        term = np.full(len(self.radio_of_part), np.nan)
        chosen = np.full(len(term), -1, dtype=np.int16)
        unsettled = np.zeros(len(term), dtype=bool)
        for index, (check, offered) in enumerate(candidates(checker, rule)):
            if (only is not None and check.id not in only) or not anywhere(offered):
                continue
            outcome = checker.outcome(check)
            if not anywhere(outcome.may_apply):
                continue
            ratio, known = outcome.ratio, offered & ~np.isnan(outcome.ratio)
            if rule.each_takes == "lowest":
                better = known & ~(term <= ratio)
            else:
                better = known & ~(term >= ratio)
                unsettled |= offered & outcome.may_apply & ~known
            term, chosen = np.where(better, ratio, term), np.where(better, index, chosen)
        term = np.where(unsettled, np.nan, term)
        return np.sqrt(term) if rule.adding == "linear" else term, chosen
