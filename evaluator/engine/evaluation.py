"""One evaluation of columns of sources under one rule set: the only path to a verdict."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from ..arrays import UNKNOWN_COLUMN, Array, quietly
from ..devices.groups import Groups
from ..devices.sources import Sources
from ..inputs.declared import GROUP_BAND
from ..rules.model import Condition, RuleSet, measure_key
from ..threads import cached_property
from ..verdicts import VERDICTS, Verdict
from .bands import cut
from .checks import NEVER_EXEMPT, Checker, Outcome, over_band
from .declared import narrowed
from .frame import Frame
from .procedure import NONE, Decision, Ruling, decide, ruling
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
        return self._checker.holds(condition)

    def possibly(self, condition: Condition) -> Array:
        return self._checker.may_hold(condition)


class Together:
    """The groups of an evaluation, as the subject of the group procedure.

    `members` is the evaluation whose parts enter the sums, and `source_of_member` its rows' origin.
    Where rules read the frequencies of a group, each group has its own copy of its sources.
    """

    def __init__(self, evaluation: "Evaluation") -> None:
        self._rule_set = rule_set = evaluation.rule_set
        self.groups = groups = evaluation.groups
        self.count = groups.count
        self.rule_ids = list(rule_set.sums)
        self.members = evaluation
        self.source_of_member = np.arange(evaluation.sources.count)
        if structure_of(rule_set).reads_group_band:
            low_mhz, high_mhz = spanned_mhz(evaluation.sources, groups)
            self.source_of_member, group, self.groups = groups.separated(np.arange(groups.count))
            band = dict(zip(GROUP_BAND, (low_mhz[group], high_mhz[group]), strict=True))
            self.members = Evaluation(
                rule_set, evaluation.sources.take(self.source_of_member).replace(**band)
            )
        self.radio_of_part = self.members.parts.spread(self.groups.radio_of_source)
        self._sums: dict[str, SumOutcome] = {}

    @cached_property
    def adder(self) -> Adder:
        return Adder(self.groups, self.radio_of_part, self.members.covered)

    @cached_property
    @quietly
    def decision(self) -> Decision:
        decision = decide(self._rule_set.group_procedure, self)
        # Short of a proven excess, nothing can be said of a group with an uncovered member.
        decision.withdraw(
            ~self.adder.all(self.members.covered) & (decision.verdict != Verdict.EXCEEDS.rank)
        )
        return decision

    @property
    def ruling(self) -> Ruling:
        return ruling(self.decision, self._rule_set.group_procedure, self.rule_ids, self._rule_set)

    @quietly
    def sum(self, rule_id: str) -> SumOutcome:
        if rule_id not in self._sums:
            self._sums[rule_id] = self.adder.judge(
                self.members.checker, self._rule_set.sums[rule_id]
            )
        return self._sums[rule_id]

    def outcome(self, rule_id: str) -> Outcome:
        return self.sum(rule_id).outcome

    def certainly(self, condition: Condition) -> Array:
        return self.adder.all(self.members.checker.holds(condition))

    def possibly(self, condition: Condition) -> Array:
        return self.adder.any(self.members.checker.may_hold(condition))


def spanned_mhz(sources: Sources, groups: Groups) -> tuple[Array, Array]:
    """Each group's lowest and highest frequency. A source may bring a wider span than its own."""
    low, high = (sources.full(name) for name in GROUP_BAND)
    low, high = (
        np.fmin(low, sources["lowest_frequency"]),
        np.fmax(high, sources["highest_frequency"]),
    )
    return -groups.highest(-low), groups.highest(high)


class Evaluation:
    """A band that spans two regimes is cut into parts, which take turns as modes do.

    Each part gets a verdict, and a source takes that of its worst part.
    """

    @quietly
    def __init__(self, rule_set: RuleSet, sources: Sources, groups: Groups | None = None) -> None:
        self.rule_set = rule_set = narrowed(rule_set, sources)
        self.sources = sources
        structure = structure_of(rule_set)
        low_mhz, high_mhz = sources.full("lowest_frequency"), sources.full("highest_frequency")
        is_single = np.array_equal(low_mhz, high_mhz)
        self.parts = cut(low_mhz, high_mhz, () if is_single else structure.regime_edges_mhz)
        edges_mhz = () if is_single else structure.edges_mhz
        both_sides = [(edge, below) for edge in edges_mhz for below in (False, True)]
        segments = cut(self.parts.low_mhz, self.parts.high_mhz, both_sides)
        columns = {
            name: segments.spread(self.parts.spread(column))
            for name, column in sources.columns.items()
        }
        ends = np.stack((segments.low_mhz, segments.high_mhz)[: 1 if is_single else 2])
        self.checker = Checker(Frame(rule_set, Sources(segments.total, columns), ends), segments)
        self.part_subject = PartSubject(rule_set, self.checker)
        self.stated_groups = groups
        self.groups = groups or Groups.of(np.arange(sources.count))
        if rule_set.judges_lone_radios:
            self.groups = self.groups.with_lone_radios()

    def of(self, sources: Sources) -> "Evaluation":
        """The same device, changed."""
        return Evaluation(self.rule_set, sources, self.stated_groups)

    def of_all(self, copies: Sequence[Sources]) -> "Evaluation":
        """Several changed copies of the device, end to end."""
        return Evaluation(
            self.rule_set, reduce(Sources.followed_by, copies), self.groups.repeated(len(copies))
        )

    @cached_property
    def in_main_beam(self) -> "Evaluation":
        """Without what holds in one direction only."""
        if np.isnan(self.sources["relative_field"]).all():
            return self
        return self.of(
            self.sources.replace(**dict.fromkeys(("relative_field", NEVER_EXEMPT), UNKNOWN_COLUMN))
        )

    @property
    def for_distances(self) -> "Evaluation":
        """An observer's direction changes with the distance, and a stated one does not."""
        if not (has_observer := self.sources["has_observer"]).any():
            return self
        if has_observer.all():
            return self.in_main_beam
        field = np.where(has_observer, np.nan, self.sources["relative_field"])
        return self.of(self.sources.replace(relative_field=field))

    @cached_property
    @quietly
    def by_part(self) -> Decision:
        return decide(self.rule_set.procedure, self.part_subject)

    @cached_property
    def covered(self) -> Array:
        return np.asarray(self.by_part.verdict != Verdict.NOT_COVERED.rank)

    @cached_property
    def together(self) -> Together | None:
        return Together(self) if self.groups.count else None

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
        of_groups = self.together.decision.verdict.max() if self.together else 0
        return VERDICTS[max(int(self.by_part.verdict.max()), int(of_groups))]

    @cached_property
    def alone(self) -> Ruling:
        return ruling(self.by_source, self.rule_set.procedure, self.rule_set.checks, self.rule_set)

    @cached_property
    def worst_group(self) -> Array:
        """For each source, the index of its worst group, or NONE."""
        if self.together is None:
            return np.full(self.sources.count, NONE)
        return self.groups.worst_of_sources(self.together.decision.severity)

    @cached_property
    def in_group(self) -> Ruling:
        """For each source, the ruling on its worst group. Without one, the verdict is NONE."""
        of_groups = self.together.ruling if self.together else Ruling(*np.empty((3, 0), np.int8))
        return Ruling(
            np.append(of_groups.verdict, np.int8(NONE))[self.worst_group],
            np.append(of_groups.rule, np.int16(NONE))[self.worst_group],
            np.append(of_groups.ratio, np.nan)[self.worst_group],
        )

    @cached_property
    def overall(self) -> Ruling:
        """A source that passes alone must not read as a pass where its radios fail together."""
        if self.together is None:
            return self.alone
        own, group = self.alone, self.in_group
        overrules = group.verdict > np.maximum(own.verdict, Verdict.COMPLIANT.rank)
        return Ruling(
            np.where(overrules, group.verdict, own.verdict),
            np.where(overrules, group.rule, own.rule),
            np.where(overrules, group.ratio, own.ratio),
        )

    @cached_property
    def worst_rank(self) -> Array:
        """For each source, the rank of the worst verdict on it or on a group of its."""
        own = self.by_source.verdict
        return np.asarray(np.maximum(own, self.in_group.verdict)) if self.together else own

    def device_verdicts(self, device_of_source: Array) -> Array:
        """For each source, the worst verdict of the sources and groups of its device."""
        _, device = np.unique(device_of_source, return_inverse=True)
        worst = np.zeros(device.max() + 1, dtype=np.int8)
        np.maximum.at(worst, device, self.worst_rank)
        return np.asarray(worst[device])

    @quietly
    def of_sources(self, combine: np.ufunc, of_part: Array) -> Array:
        return np.broadcast_to(self.parts.fold(combine, of_part), self.sources.count)

    @quietly
    def measure(self, name: str) -> Array:
        """A built-in measure for each source: its highest value in the band."""
        values = over_band(np.maximum, self.checker.frame.value(measure_key(name)))
        return self.of_sources(np.maximum, self.checker.segments.fold(np.maximum, values))
