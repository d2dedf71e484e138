"""One evaluation of columns of sources under one rule set: the only path to a verdict."""

from functools import cached_property

import numpy as np

from ..arrays import Array, quietly
from ..devices.sources import Groups, Sources
from ..rules.model import Condition, RuleSet, measure_key
from ..verdicts import VERDICTS, Verdict
from .bands import cut
from .checks import Checker, Outcome, over_band
from .frame import Frame
from .procedure import Decision, decide
from .structure import structure_of
from .sums import Adder, SumOutcome


class PartSubject:
    def __init__(self, rule_set: RuleSet, checker: Checker) -> None:
        self.count = checker.segments.count
        self.rule_ids = list(rule_set.checks)
        self._rule_set = rule_set
        self._checker = checker

    def outcome(self, rule_id: str) -> Outcome:
        return self._checker.outcome(self._rule_set.checks[rule_id])

    def certainly(self, condition: Condition) -> Array:
        return self._checker.throughout(condition.test)

    def possibly(self, condition: Condition) -> Array:
        return self._checker.may_hold(condition)


class GroupSubject:
    def __init__(self, rule_set: RuleSet, checker: Checker, adder: Adder) -> None:
        self.count = adder.groups.count
        self.rule_ids = list(rule_set.sums)
        self.adder = adder
        self._rule_set = rule_set
        self._checker = checker
        self._sums: dict[str, SumOutcome] = {}

    def sum(self, rule_id: str) -> SumOutcome:
        if rule_id not in self._sums:
            self._sums[rule_id] = self.adder.judge(self._checker, self._rule_set.sums[rule_id])
        return self._sums[rule_id]

    def outcome(self, rule_id: str) -> Outcome:
        return self.sum(rule_id).outcome

    def certainly(self, condition: Condition) -> Array:
        return self.adder.all(self._checker.throughout(condition.test))

    def possibly(self, condition: Condition) -> Array:
        return self.adder.any(self._checker.may_hold(condition))


class Evaluation:
    """A band that spans two regimes is cut into parts, which take turns as modes do.

    Each part gets a verdict, and a source takes that of its worst part.
    """

    @quietly
    def __init__(self, rule_set: RuleSet, sources: Sources, groups: Groups | None = None) -> None:
        self.rule_set = rule_set
        self.sources = sources
        structure = structure_of(rule_set)
        low_mhz, high_mhz = sources.full("lowest_frequency"), sources.full("highest_frequency")
        is_single = np.array_equal(low_mhz, high_mhz)
        self.parts = cut(low_mhz, low_mhz if is_single else high_mhz, structure.regime_edges_mhz)
        both_sides = [(edge, below) for edge in structure.edges_mhz for below in (False, True)]
        segments = cut(self.parts.low_mhz, self.parts.high_mhz, both_sides)
        columns = {
            name: segments.spread(self.parts.spread(column))
            for name, column in sources.columns.items()
        }
        ends = np.stack((segments.low_mhz, segments.high_mhz)[: 1 if is_single else 2])
        self.checker = Checker(Frame(rule_set, Sources(segments.total, columns), ends), segments)
        self.part_subject = PartSubject(rule_set, self.checker)
        self.by_part = decide(rule_set.procedure, self.part_subject)
        self.covered = np.asarray(self.by_part.verdict != Verdict.NOT_COVERED.rank)
        self.group_subject: GroupSubject | None = None
        self.by_group: Decision | None = None
        if groups and groups.count:
            adder = Adder(groups, self.parts.spread(groups.radio_of_source), self.covered)
            self.group_subject = GroupSubject(rule_set, self.checker, adder)
            self.by_group = decide(rule_set.group_procedure, self.group_subject)
            # Short of a proven excess, nothing can be said of a group with an uncovered member.
            unknown = ~adder.all(self.covered) & (self.by_group.verdict != Verdict.EXCEEDS.rank)
            self.by_group.withdraw(unknown)

    @cached_property
    def deciding_part(self) -> Array:
        if not len(self.parts.extra_owner):
            return np.arange(self.parts.count)
        return self.parts.worst(self.by_part.severity)

    @cached_property
    def by_source(self) -> Decision:
        return (
            self.by_part.take(self.deciding_part) if len(self.parts.extra_owner) else self.by_part
        )

    @property
    def verdict(self) -> Verdict:
        """The worst verdict of all sources and groups."""
        of_groups = self.by_group.verdict.max() if self.by_group else 0
        return VERDICTS[max(int(self.by_part.verdict.max()), int(of_groups))]

    def of_sources(self, combine: np.ufunc, of_part: Array) -> Array:
        return np.broadcast_to(self.parts.fold(combine, of_part), self.sources.count)

    @quietly
    def measure(self, name: str) -> Array:
        """A built-in measure for each source: its highest value in the band."""
        values = over_band(np.maximum, self.checker.frame.value(measure_key(name)))
        return self.of_sources(np.maximum, self.checker.segments.fold(np.maximum, values))
