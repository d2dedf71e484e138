"""Columns of figures that were not understood, tried as whatever would raise the exposure most."""

from dataclasses import replace

import numpy as np

from ..arrays import UNKNOWN_COLUMN, Array
from ..devices.reader import Given
from ..inputs.declared import INPUTS, OUTPUTS, TOLERANCE
from ..inputs.model import TEST_RANGE
from ..reading.doubts import Kind
from ..units import UNITS
from .columns import AGREE_WITHIN, Columns, worst
from .factors import scale_outputs
from .fields import any_figure
from .headings import LEVEL_DIMENSIONS, Heading
from .mappings import column_hint
from .powers import GAIN
from .vocabulary import OTHER_THAN_SENT

_MOST_CHAINS = 64
_MOST_ADDED_DB = 10
_SHORTEST_TEST_RANGE_M = 1
_LONGEST_TEST_RANGE_M = 30


def try_unknown_columns(columns: Columns, given: dict[str, Given]) -> None:
    table = columns.table
    unknown = (
        one for one in table.own_headings if not (one.is_known or one.is_plain or one.is_mapped)
    )
    for heading in () if table.is_machine else unknown:
        label, value = table.label(heading), _figures(columns, heading)
        same = next(
            (
                one
                for one in INPUTS.values()
                if one.required and heading.dimension in one.dimensions
            ),
            None,
        )
        # With a unit it is likely to be what it looks like, unless its words say otherwise.
        kind = (
            Kind.JUDGED
            if heading.unit and not OTHER_THAN_SENT.search(heading.words)
            else Kind.REMOTE
        )
        if same:
            other = worst(
                same,
                given[same.key],
                Given(
                    value / same.unit.si_factor,
                    value / same.unit.si_factor * (1 if same.type == "band" else np.nan),
                ),
            )
            says = "", f"{label} holds the {same.title}"
            given[same.key] = columns.either(
                same, given[same.key], other, heading, "input", says, kind
            )
            continue
        if heading.dimension == "share" or (heading.dimension == "level" and (value < 1).any()):
            kind = Kind.REMOTE  # far likelier a credit
        if heading.dimension == "power":
            higher = _highest_factor(heading, value, given, columns) - 1
            statement = f"{label} holds the power, where it is higher"
            if columns.holds(heading, "higher", statement, higher > 1 + 2 * AGREE_WITHIN, kind):
                scale_outputs(given, np.fmax(higher, 1))
            kind = Kind.REMOTE
        factor = _highest_factor(heading, value, given, columns)
        if columns.holds(
            heading, "input", f"{label} adds to the power or the gain", factor > 1, kind
        ):
            scale_outputs(given, np.fmax(factor, 1))


def _figures(columns: Columns, heading: Heading) -> Array:
    """In SI. `±2` is 2."""
    declared = any_figure("figure", heading.dimension or "number")
    value = columns.read(heading, declared, is_needed=False).value
    if heading.dimension in ("", "level") and np.isnan(value).any():
        factor = columns.read(
            replace(heading, unit=UNITS["dB"]), TOLERANCE, np.isnan(value), False
        ).value
        value = np.fmax(value, factor if heading.unit else 10 * np.log10(factor))
    if (
        heading.dimension in LEVEL_DIMENSIONS
        or columns.matches(heading, r"\d\s?(dB|[mk]?W\b)").any()
    ):
        unread = np.isnan(value) & columns.matches(heading, r"^\W*\d")
        columns.refuse(
            unread, f"it was not understood; {column_hint(heading, heading.name)}", heading
        )
    return value


def _highest_factor(
    heading: Heading, value: Array, given: dict[str, Given], columns: Columns
) -> Array:
    powers = [
        columns.everywhere(given[one.key].value) for one in OUTPUTS if one.unit.dimension == "power"
    ]
    power_w = np.fmax.reduce(powers)
    match heading.dimension:
        case "power":
            return np.asarray(1 + value / power_w)
        case "gain":
            return np.asarray(np.fmax(value, value / given[GAIN.key].value))
        case "level":
            return np.asarray(np.fmax(value, 1 / value))
        case "share":
            return np.asarray(1 + value)
        case "":
            unit = next(
                (one.unit for one in columns.table.headings if one.is_output and one.unit),
                UNITS["W"],
            )
            as_power_w = (
                10 ** (value / 10) if unit.decibels_per_decade else value
            ) * unit.si_factor
            readings = (
                np.where((value == np.round(value)) & (value <= _MOST_CHAINS), value, np.nan),
                np.where(value <= _MOST_ADDED_DB, 10 ** (value / 10), np.nan),
                np.where(
                    as_power_w <= 10 ** (_MOST_ADDED_DB / 10) * power_w,
                    1 + as_power_w / power_w,
                    np.nan,
                ),
            )
            return np.asarray(np.fmax.reduce([columns.everywhere(one) for one in readings]))
    return UNKNOWN_COLUMN


def doubt_test_ranges(columns: Columns, given: dict[str, Given], filled: bool) -> None:
    """An EIRP is measured some metres away, which is not how far people are."""
    headings = [
        one for one in columns.table.headings if one.role == TEST_RANGE and not one.is_mapped
    ]
    if (
        not headings
        or filled
        or headings[0].declared is None
        or len(columns.table.of_input(headings[0].declared)) > 1
    ):
        return
    distance_m = given[headings[0].declared.key].value
    rows = columns.everywhere(
        (distance_m >= _SHORTEST_TEST_RANGE_M) & (distance_m <= _LONGEST_TEST_RANGE_M)
    )
    if any(
        one.is_output and one.declared and not one.declared.radiates
        for one in columns.table.headings
    ):
        label = columns.table.label(headings[0])
        lack = f"{label} may be where the radiated power was measured; give --distance"
        columns.may_guess(
            headings[0], "separation", f"people stay as far away as {label} says", rows, lack
        )
