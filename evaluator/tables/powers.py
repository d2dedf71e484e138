"""Which of a table's power columns counts in each row.

Labs print a measured, a target and a tune-up power side by side, and often the EIRP as well.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import UNKNOWN_COLUMN, Array, both, either
from ..devices.reader import NOT_GIVEN, Given, Problem, column_value, formula_value, missing_message
from ..inputs.declared import INPUTS, OUTPUTS, TOLERANCE
from ..inputs.model import TOLERANCE_INCLUDED, Input
from .fields import fields_of

TWINS_AGREE_WITHIN = 0.012  # a dB figure printed to one decimal


@dataclass(frozen=True)
class _Candidate:
    """`tolerance` is the separate one that it is still owed, and `level` includes any."""

    declared: Input
    given: Given
    tolerance: Array
    level: Array


def with_one_power(
    given: Mapping[str, Given], by_field: Mapping[str, Given], tolerance_is_a_default: bool
) -> tuple[dict[str, Given], list[Problem]]:
    """The highest conducted power counts or, without one, the highest radiated power."""
    candidates = [
        candidate
        for declared in OUTPUTS
        for candidate in _candidates(declared, given, by_field, tolerance_is_a_default)
    ]
    conducted, conducted_level = _highest(candidates, is_conducted=True)
    radiated, radiated_level = _highest(candidates, is_conducted=False)
    winner = np.where(conducted < 0, radiated, conducted)
    chosen = {**given, **{one.key: NOT_GIVEN for one in OUTPUTS}}
    tolerance, found = UNKNOWN_COLUMN, []
    unsettled = np.asarray(False)
    for at, candidate in enumerate(candidates):
        declared, wins = candidate.declared, np.asarray(winner == at)
        own = replace(candidate.given.only(wins), unreadable=np.asarray(False))
        chosen[declared.key] = chosen[declared.key].otherwise(own)
        tolerance = np.where(wins, candidate.tolerance, tolerance)
        unsettled = either(unsettled, candidate.given.is_stated & np.isnan(candidate.level))
        for needed in (INPUTS[key] for key in declared.needs if declared.formula):
            lacking = candidate.given.is_stated & ~given[needed.key].is_stated
            found.append(Problem(lacking, missing_message(needed, declared), needed))
    for declared in OUTPUTS:
        for key in (key for key in declared.needs if declared.key in INPUTS[key].needs):
            kept = given[key].only(chosen[declared.key].is_stated)
            chosen[key] = replace(kept, unreadable=kept.unreadable & chosen[declared.key].is_stated)
        if declared.radiates and not np.isnan(radiated_level).all():
            most = formula_value(declared.radiates, {**given, declared.key: Given(conducted_level)})
            message = "its radiated power is higher than its power and gain give; correct one"
            found.append(Problem(radiated_level > most * (1 + 2 * TWINS_AGREE_WITHIN), message))
    chosen[TOLERANCE.key] = Given(tolerance)
    # A row whose only power has been refused already is not also told that it has none.
    spare = next(one.key for one in OUTPUTS if not one.needs)
    chosen[spare] = replace(chosen[spare], unreadable=both(unsettled, np.asarray(winner < 0)))
    return chosen, found


def _candidates(
    declared: Input, given: Mapping[str, Given], by_field: Mapping[str, Given], is_default: bool
) -> Iterator[_Candidate]:
    tolerance, has_variant = given[TOLERANCE.key].value, np.asarray(False)
    for column in fields_of(declared):
        if (own := by_field[column.name]) is NOT_GIVEN:
            continue
        # A measured power beside a target or tune-up power is already within their tolerance.
        is_within = np.asarray(column.role == TOLERANCE_INCLUDED) if column.role else has_variant
        if is_default:
            is_within = is_within | (own.extra >= tolerance)
        owed = np.where(is_within, np.nan, tolerance)
        level = column_value(declared, {**given, declared.key: own})
        yield _Candidate(declared, own, owed, level * np.fmax(np.fmax(own.extra, owed), 1))
        has_variant = has_variant | ~np.isnan(own.value)


def _highest(candidates: list[_Candidate], is_conducted: bool) -> tuple[Array, Array]:
    """For each row the index of its highest candidate of one kind, or -1; and that level."""
    index, level = np.asarray(-1), UNKNOWN_COLUMN
    for at, candidate in enumerate(candidates):
        if bool(candidate.declared.radiates) == is_conducted:
            wins = ~np.isnan(candidate.level) & ~(candidate.level <= level * (1 + 1e-9))
            index, level = np.where(wins, at, index), np.where(wins, candidate.level, level)
    return index, level
