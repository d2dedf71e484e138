"""Checks, each judged at the worst frequency of every band."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, anywhere, both, either
from ..devices.sources import Sources
from ..rules.model import Check, Comparison, Condition
from ..rules.numeric import is_within
from .bands import Pieces
from .falloff import falloff_of
from .frame import SAMPLES_IN_A_SWEEP, Frame

NEVER_EXEMPT = "never_exempt"  # a column, 1 for a source that is not exempt at some other place
_ZOOMS = 6  # each narrows the search sixteenfold
_HALVINGS = 32
_ONE, _NAN = np.asarray(1.0), np.asarray(np.nan)


@dataclass(frozen=True)
class Outcome:
    """`ratio` is NaN unless the rule certainly applies and all that it needs is known."""

    may_apply: Array
    ratio: Array
    passed: Array
    failed: Array


DOES_NOT_APPLY = Outcome(np.asarray(False), _NAN, np.asarray(False), np.asarray(False))


def outcome_of(may_apply: Array, ratio: Array, strict: bool) -> Outcome:
    passed = is_within(ratio, _ONE, strict)
    return Outcome(may_apply, ratio, passed, np.asarray(~(passed | np.isnan(ratio))))


def ratio_in(frame: Frame, check: Check) -> Array:
    """Value over limit in power terms; NaN unless both are finite and the limit is positive."""
    value, limit = frame.formula(check.value), frame.formula(check.limit)
    ratio = np.asarray(value / limit)
    if not (ratio.min() > 0 and ratio.max() < np.inf and limit.min() > 0):
        usable = (value >= 0) & (ratio < np.inf) & (limit > 0) & (limit < np.inf)
        ratio = np.where(usable, ratio, np.nan)
    return np.asarray(ratio * ratio) if check.is_amplitude else ratio


def over_band(combine: np.ufunc, values: Array) -> Array:
    return np.asarray(combine.reduce(values, axis=0)) if values.ndim == 2 else values


class Checker:
    """Judges parts of bands. `segments` cuts each part wherever a formula changes.

    With `far`, a rule that holds from some distance outwards applies wherever it does there.
    """

    def __init__(self, frame: Frame, segments: Pieces, far: "Checker | None" = None) -> None:
        self._far = far
        self._tiers: dict[str, Checker] = {}
        self.frame = frame
        self.segments = segments
        self._outcomes: dict[tuple[str, bool], Outcome] = {}
        self._may_hold: dict[Condition, Array] = {}
        self._giving_way: dict[str, Array] = {}
        self._frames: dict[str, Frame] = {}

    def at_distance(self, distance_m: Array | float) -> "Checker":
        """With one distance for all, or one a part."""
        column = self.segments.spread(np.asarray(distance_m))
        return Checker(self.frame.with_column("distance", column), self.segments)

    def _frame_for(self, condition: Condition) -> Frame:
        if self._far and falloff_of(self.frame.rule_set).holds_outwards(condition):
            return self._far.frame
        return self.frame

    def holds(self, condition: Condition) -> Array:
        """Where it certainly holds over the whole part."""
        return self.segments.fold(
            np.logical_and, self._frame_for(condition).throughout(condition.test)
        )

    def may_hold(self, condition: Condition) -> Array:
        if condition not in self._may_hold:
            excluded = self._frame_for(condition).throughout(condition.opposite)
            self._may_hold[condition] = np.asarray(~self.segments.fold(np.logical_and, excluded))
        return self._may_hold[condition]

    def frame_of(self, check: Check) -> Frame:
        """The frame the check was judged in, with any frequency that a search added."""
        self.outcome(check, even_giving_way=True)
        return self._frames.get(check.id, self.frame)

    def outcome(self, check: Check, even_giving_way: bool = False) -> Outcome:
        """A check that gives way counts as one that does not apply."""
        slot = check.id, even_giving_way and bool(check.gives_way_to)
        if slot not in self._outcomes:
            counts = np.asarray(slot[1] or ~self.gives_way(check))
            self._outcomes[slot] = self._judge(check, counts)
        return self._outcomes[slot]

    def gives_way(self, check: Check) -> Array:
        """Where another check certainly counts in its place."""
        if check.id not in self._giving_way:
            replaced = np.asarray(False)
            if check.gives_way_to and (asked := self.holds(check.gives_way_when)).any():
                for other in map(self.frame.rule_set.checks.__getitem__, check.gives_way_to):
                    counts = both(self.holds(other.when), ~self.may_hold(other.gives_way_when))
                    replaced = either(replaced, both(asked, counts))
            self._giving_way[check.id] = replaced
        return self._giving_way[check.id]

    def ratio_regardless(self, check: Check) -> Array:
        """The worst ratio in each part, whether or not the check applies."""
        frame = _with_worst_inner_frequency(self.frame, check, np.asarray(False))
        return self.segments.fold(np.maximum, over_band(np.maximum, ratio_in(frame, check)))

    def grade(self, check: Check) -> Array:
        """The rank of the weakest evidence that the check used anywhere in the band."""
        own = max(citation.rank for citation in (check.citation, *check.when.citations))
        used = over_band(np.maximum, self.frame_of(check).grade(check.value, check.limit))
        return np.asarray(np.maximum(self.segments.fold(np.maximum, used), np.int8(own)))

    def _as_if(self, exposure: str) -> "Checker":
        if not exposure or self.frame.sources[exposure].all():
            return self
        if exposure not in self._tiers:
            sources = self.frame.sources.choosing("exposure", exposure)
            frame = Frame(self.frame.rule_set, sources, self.frame.frequency_mhz)
            far = self._far and self._far._as_if(exposure)
            self._tiers[exposure] = Checker(frame, self.segments, far)
        return self._tiers[exposure]

    def _judge(self, check: Check, counts: Array) -> Outcome:
        checker = self._as_if(check.as_if_exposure)
        self._frames.setdefault(check.id, checker.frame)
        earned = np.asarray(not check.only_if_passes)
        for name in check.only_if_passes:
            earned = either(earned, self.outcome(self.frame.rule_set.checks[name]).passed)
        earned = both(earned, counts)
        if check.kind == "exemption" and NEVER_EXEMPT in self.frame.sources.columns:
            earned = both(
                earned,
                self.segments.fold(
                    np.logical_and, np.asarray(self.frame.sources[NEVER_EXEMPT] != 1)
                ),
            )
        may_apply = both(earned, checker.may_hold(check.when))
        if not anywhere(may_apply):
            return DOES_NOT_APPLY
        excluded = checker._frame_for(check.when).throughout(check.when.opposite)
        frame = self._frames[check.id] = _with_worst_inner_frequency(checker.frame, check, excluded)
        ratio = self.segments.fold(np.maximum, over_band(np.maximum, ratio_in(frame, check)))
        applies = both(earned, checker.holds(check.when))
        if not applies.all():
            ratio = np.where(applies, ratio, np.nan)
        return outcome_of(may_apply, ratio, check.strict)


def _with_worst_inner_frequency(frame: Frame, check: Check, excluded: Array) -> Frame:
    """Add the worst frequency inside each band whose formulas may turn there."""
    if len(rows := frame.rows_to_search(check)):
        rows = rows[~np.broadcast_to(excluded, frame.sources.count)[rows]]
    if not len(rows):
        return frame
    sources = frame.sources.take(rows)
    low, high = frame.frequency_mhz[:2, rows]
    columns = np.arange(len(rows))
    steps = np.linspace(0, 1, SAMPLES_IN_A_SWEEP)[:, np.newaxis]
    for _ in range(_ZOOMS):
        tried = np.minimum(low * (high / low) ** steps, high)
        ratio = ratio_in(Frame(frame.rule_set, sources, tried), check)
        worst = np.broadcast_to(ratio, tried.shape).argmax(axis=0)  # NaN counts as the worst
        low = tried[np.maximum(worst - 1, 0), columns]
        high = tried[np.minimum(worst + 1, len(steps) - 1), columns]
    ends_mhz = frame.frequency_mhz[:2, rows]
    found = np.vstack((tried[worst, columns], *_beside_switches(frame, check, sources, ends_mhz)))
    inner = np.tile(frame.frequency_mhz[0], (len(found), 1))
    inner[:, rows] = found
    return Frame(frame.rule_set, frame.sources, np.vstack((frame.frequency_mhz, inner)))


def _beside_switches(
    frame: Frame, check: Check, sources: Sources, ends_mhz: Array
) -> Iterator[Array]:
    """Either side of each frequency at which a case begins, since it may be too narrow to hit."""
    for comparison in frame.structure.moving_comparisons(check.value, check.limit):

        def holds(at_mhz: Array, test: Comparison = comparison) -> Array:
            return Frame(frame.rule_set, sources, at_mhz[np.newaxis]).throughout(test)

        low, high = ends_mhz
        at_low = holds(low)
        if (switches := at_low != holds(high)).any():
            for _ in range(_HALVINGS):
                middle = np.sqrt(low * high)
                is_before = holds(middle) == at_low
                low, high = np.where(is_before, middle, low), np.where(is_before, high, middle)
            yield from (np.where(switches, side, ends_mhz[0]) for side in (low, high))
