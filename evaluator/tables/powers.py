"""Which of a table's power columns counts in each row.

Labs print a measured, a target and a tune-up power side by side, and often the EIRP as well.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import UNKNOWN_COLUMN, Array, both, either
from ..devices.reader import NOT_GIVEN, Given, column_value, formula_value, missing_message
from ..inputs.declared import INPUTS, OUTPUTS, TOLERANCE
from ..inputs.model import TIME_AVERAGED, TOLERANCE_INCLUDED, Input
from ..physics import DIPOLE_GAIN
from ..reading.doubts import Kind
from .columns import AGREE_WITHIN, Columns, level
from .headings import Heading
from .twins import Figure

DUTY, GAIN = INPUTS["duty_cycle"], INPUTS["gain"]


@dataclass(frozen=True)
class _Candidate:
    """`tolerance` and `duty` are those that it is still owed, and `peak` includes any tolerance."""

    heading: Heading
    declared: Input
    given: Given
    tolerance: Array
    duty: Array
    peak: Array

    @property
    def level(self) -> Array:
        return (
            self.peak
            if self.duty is UNKNOWN_COLUMN
            else np.asarray(self.peak * np.fmin(self.duty, 1))
        )


@dataclass
class Powers:
    """`shortfall` is how far the highest measured power lies under the power that counts.

    `restated` has the columns that only print what follows from the others, with their rows.
    """

    given: dict[str, Given]
    shortfall: Array = field(default_factory=lambda: UNKNOWN_COLUMN)
    restated: list[tuple[Heading, Array]] = field(default_factory=list)


class PowerChooser:
    """The highest conducted power counts or, without one, the highest radiated power."""

    def __init__(
        self, columns: Columns, given: Mapping[str, Given], tolerance_is_a_default: bool
    ) -> None:
        self._columns = columns
        self._label = columns.table.label
        self._given = given
        self._is_default = tolerance_is_a_default

    def choose(self, figures: Sequence[Figure]) -> Powers:
        figures = self._without_peaks(figures)
        candidates = [self._candidate(one, figures) for one in figures]
        conducted, conducted_peak = _highest(candidates, is_conducted=True)
        radiated, _ = _highest(candidates, is_conducted=False)
        winner = np.where(conducted < 0, radiated, conducted)
        powers = Powers({**self._given, **{one.key: NOT_GIVEN for one in OUTPUTS}})
        chosen, tolerance, duty = powers.given, UNKNOWN_COLUMN, self._given[DUTY.key].value
        unsettled = np.asarray(False)
        for at, candidate in enumerate(candidates):
            declared, wins = candidate.declared, np.asarray(winner == at)
            own = replace(candidate.given.only(wins), unreadable=np.asarray(False))
            chosen[declared.key] = chosen[declared.key].otherwise(own)
            tolerance = (
                candidate.tolerance
                if len(candidates) == 1
                else np.where(wins, candidate.tolerance, tolerance)
            )
            duty = duty if candidate.duty is duty else np.where(wins, candidate.duty, duty)
            unsettled = either(unsettled, candidate.given.is_stated & np.isnan(candidate.peak))
            for needed in (INPUTS[key] for key in declared.needs if declared.formula):
                lacking = candidate.given.is_stated & ~self._given[needed.key].is_stated
                self._columns.refuse(lacking, missing_message(needed, declared))
        for declared in OUTPUTS:
            for key in (key for key in declared.needs if declared.key in INPUTS[key].needs):
                kept = self._given[key].only(chosen[declared.key].is_stated)
                chosen[key] = replace(
                    kept, unreadable=kept.unreadable & chosen[declared.key].is_stated
                )
        chosen[TOLERANCE.key] = Given(tolerance)
        chosen[DUTY.key] = replace(self._given[DUTY.key], value=duty)
        if len(candidates) > 1:
            self._compare(powers, candidates, conducted, conducted_peak)
        measured = [
            level(one.given) for one in candidates if one.declared.radiates and not one.heading.role
        ]
        if measured and any(
            one.is_measured and self._given[key] is not NOT_GIVEN for key, one in INPUTS.items()
        ):
            powers.shortfall = conducted_peak / np.fmax.reduce(
                [self._columns.everywhere(one) for one in measured]
            )
        # A row whose only power has been refused already is not also told that it has none.
        spare = next(one.key for one in OUTPUTS if not one.needs)
        chosen[spare] = replace(chosen[spare], unreadable=both(unsettled, np.asarray(winner < 0)))
        return powers

    def _without_peaks(self, figures: Sequence[Figure]) -> list[Figure]:
        """Exposure goes by the average power, but a peak beside it may be the only true figure."""
        kept = []
        for figure in figures:
            others = [
                one
                for one in figures
                if one.heading.declared is figure.heading.declared
                and "peak" not in one.heading.tags
                and ("average" in one.heading.tags or one.heading.role)
            ]
            if "peak" in figure.heading.tags and others:
                rows = level(figure.given) > np.fmax.reduce(
                    [self._columns.everywhere(level(one.given)) for one in others]
                )
                statement = (
                    f"{self._label(figure.heading)} counts, where a lower power stands beside it"
                )
                if rows.any() and not self._columns.holds(figure.heading, "peak", statement, rows):
                    figure = replace(figure, given=figure.given.only(~rows))
            kept.append(figure)
        return kept

    def _candidate(self, figure: Figure, figures: Sequence[Figure]) -> _Candidate:
        heading, given = figure.heading, figure.given
        declared = heading.declared
        assert declared is not None
        if "radiated" in heading.tags and "eirp" not in heading.words and not declared.formula:
            statement = f"{self._label(heading)} is an ERP, and not an EIRP"
            if self._columns.holds(heading, "dipole", statement, given.is_stated, Kind.REMOTE):
                given = replace(given, value=given.value * DIPOLE_GAIN)
        others = [one for one in figures if one is not figure and one.heading.declared is declared]
        tolerance = self._given[TOLERANCE.key].value
        is_within = self._is_within_tolerance(heading, given, others)
        owed = np.where(is_within, np.nan, tolerance) if is_within.any() else tolerance
        peak = column_value(declared, {**self._given, declared.key: given})
        for factor in (one for one in [np.fmax(given.extra, owed)] if not np.isnan(one).all()):
            peak = peak * np.fmax(factor, 1)
        return _Candidate(heading, declared, given, owed, self._duty(heading, given), peak)

    def _is_within_tolerance(
        self, heading: Heading, given: Given, others: Sequence[Figure]
    ) -> Array:
        tolerance = self._given[TOLERANCE.key].value
        is_within = (
            np.asarray(given.extra >= tolerance)
            if self._is_default or heading.role == TOLERANCE_INCLUDED
            else np.asarray(False)
        )
        for other in others:
            is_its_top = abs(given.value / (other.given.value * tolerance) - 1) < AGREE_WITHIN
            is_within = is_within | (
                is_its_top & (tolerance > 1 + AGREE_WITHIN) & (not heading.is_machine)
            )
            # A measured power beside a target or tune-up power is already within their tolerance.
            is_bounded = not heading.role and other.heading.role not in ("", TIME_AVERAGED)
            if is_bounded or heading.role == TIME_AVERAGED:
                is_within = is_within | ~np.isnan(other.given.value)
        if "included" in heading.tags or (
            heading.role == TOLERANCE_INCLUDED and heading.is_machine
        ):
            return np.asarray(True)
        if heading.role != TOLERANCE_INCLUDED and "tuneup" not in heading.words:
            return is_within
        rows = ~is_within & (tolerance > 1) & ~np.isnan(given.value)
        kind = Kind.REMOTE if {"max", "limit"} & set(heading.words.split()) else Kind.JUDGED
        statement = f"the tolerance is still to be added to {self._label(heading)}"
        return (
            ~rows
            if self._columns.holds(heading, "tolerance-owed", statement, rows, kind)
            else np.asarray(True)
        )

    def _duty(self, heading: Heading, given: Given) -> Array:
        duty = self._given[DUTY.key].value
        if "timeaveraged" in heading.words:
            return UNKNOWN_COLUMN
        if "average" not in heading.tags or heading.is_machine:
            return duty
        statement = f"{self._label(heading)} is averaged over time, so the duty is in it already"
        holds = self._columns.holds(
            heading, "averaged", statement, (duty < 1) & ~np.isnan(given.value)
        )
        return UNKNOWN_COLUMN if holds else duty

    def _compare(
        self, powers: Powers, candidates: list[_Candidate], conducted: Array, conducted_peak: Array
    ) -> None:
        """A radiated power beside a conducted one gives the gain, or is checked against it."""
        chosen, columns = powers.given, self._columns
        source = next(one for one in OUTPUTS if one.radiates)
        lacks_gain = ~chosen[GAIN.key].is_stated
        for at, candidate in enumerate(candidates):
            heading, stated = candidate.heading, candidate.given
            if heading.role == TIME_AVERAGED:
                powers.restated.append((heading, (conducted >= 0) & (conducted != at)))
            if candidate.declared.radiates or not (conducted >= 0).any():
                continue
            powers.restated.append((heading, (conducted >= 0) & ~lacks_gain))
            printed = column_value(
                candidate.declared, {**self._given, candidate.declared.key: stated}
            )
            printed = printed * np.fmax(stated.extra, 1)
            at_unit_gain = {
                **chosen,
                source.key: Given(conducted_peak),
                GAIN.key: Given(np.asarray(1.0)),
            }
            implied = printed / formula_value(source.radiates, at_unit_gain)
            if (rows := lacks_gain & ~np.isnan(implied)).any():
                self._take_gain(
                    chosen, candidate, candidates, np.where(rows, implied, np.nan), conducted_peak
                )
            allowed = 1 + 2 * AGREE_WITHIN + np.nan_to_num(columns.half_digit(heading, stated))
            rows = implied > chosen[GAIN.key].value * allowed
            statement = (
                f"{self._label(heading)} is right where it is higher than power and gain give"
            )
            if heading.is_machine:
                columns.refuse(
                    rows, "its radiated power is higher than its power and gain give; correct one"
                )
            elif columns.holds(heading, "radiated", statement, rows, in_review=False):
                own = chosen[source.key]
                chosen[source.key] = replace(
                    own, value=own.value * np.where(rows, implied / chosen[GAIN.key].value, 1)
                )

    def _take_gain(
        self,
        chosen: dict[str, Given],
        radiated: _Candidate,
        candidates: list[_Candidate],
        implied: Array,
        conducted_peak: Array,
    ) -> None:
        columns, label = self._columns, self._label(radiated.heading)
        columns.guess(f"the gain is what {label} implies", ~np.isnan(implied))
        lowest = np.fmin.reduce(
            [columns.everywhere(one.given.value) for one in candidates if one.declared.radiates]
        )
        rows = ~np.isnan(implied) & (conducted_peak > lowest * (1 + AGREE_WITHIN))
        if columns.holds(
            radiated.heading, "untuned", f"{label} goes with the lowest of the powers", rows
        ):
            implied = implied * conducted_peak / lowest
        gain = chosen[GAIN.key]
        chosen[GAIN.key] = Given(np.fmax(gain.value, implied), unreadable=gain.unreadable)


def _highest(candidates: list[_Candidate], is_conducted: bool) -> tuple[Array, Array]:
    """For each row the index of its highest candidate of one kind, or -1; and that one's peak."""
    own = [
        (at, one)
        for at, one in enumerate(candidates)
        if bool(one.declared.radiates) == is_conducted
    ]
    if len(own) == 1:
        return np.where(np.isnan(own[0][1].peak), -1, own[0][0]), own[0][1].peak
    index, highest, peak = np.asarray(-1), UNKNOWN_COLUMN, UNKNOWN_COLUMN
    # On a tie the one that is still owed most wins, so that the output shows its working.
    for at, candidate in sorted(own, key=lambda one: one[1].heading.role == TIME_AVERAGED):
        margin = AGREE_WITHIN if candidate.heading.role == TIME_AVERAGED else 1e-9
        wins = ~np.isnan(candidate.level) & ~(candidate.level <= highest * (1 + margin))
        index, highest = np.where(wins, at, index), np.where(wins, candidate.level, highest)
        peak = np.where(wins, candidate.peak, peak)
    return index, peak
