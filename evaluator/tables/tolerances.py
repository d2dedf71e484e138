"""Tolerances among the power columns, and powers in the tolerance column.

"Tune-up (dBm)" heads `16`, `15±1` and `±1` alike, so there each cell is told by its shape.
"""

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..devices.reader import NOT_GIVEN, Given
from ..inputs.declared import OUTPUTS, TOLERANCE
from ..inputs.model import TOLERANCE_INCLUDED
from ..reading.doubts import Kind
from ..units import UNITS
from .columns import Columns, level, worst
from .headings import Heading
from .notation import LARGEST_TOLERANCE_DB
from .twins import Figure

_ONLY_A_TOLERANCE = (
    r"(?i)^[\s(']*(±|\+\s?/?\s?[-−]|\+[\d., ]+(dBm?)?\s?[/,]\s?[-−]"
    r"|[-−][\d., ]+(dBm?)?\s?[/,]\s?\+)|^[\s+\d.,]+(dB|%)\s*$"
)
_WITH_A_NOMINAL = (
    r"^[\s']*[-−+]?[\d.,]+\s?[a-zA-Z]*\s?\(?(±|\+\s?/?\s?[-−]|\+[\d.,]+\s?[a-zA-Z]*\s?[/,])"
)
(_CONDUCTED,) = (one for one in OUTPUTS if one.radiates)


def powers_and_tolerance(columns: Columns) -> tuple[list[Figure], Given]:
    table, figures, tolerance = columns.table, [], NOT_GIVEN
    for heading in table.of_input(TOLERANCE):
        is_power = (
            np.asarray(False) if heading.is_machine else columns.matches(heading, _WITH_A_NOMINAL)
        )
        rows = ~is_power if is_power.any() else None
        tolerance = worst(TOLERANCE, tolerance, columns.read(heading, TOLERANCE, rows))
        if is_power.any():
            units = (
                one.unit
                for one in table.of_input(_CONDUCTED)
                if one.unit and one.unit.decibels_per_decade
            )
            as_power = replace(
                heading,
                field="tune_up_power",
                declared=_CONDUCTED,
                role=TOLERANCE_INCLUDED,
                unit=next(units, None),
            )
            figures.append(Figure(as_power, columns.read(as_power, _CONDUCTED, is_power)))
    for heading in (one for one in table.headings if one.is_output and one.declared):
        assert heading.declared is not None
        is_tolerance = (
            np.asarray(False) if heading.is_machine else columns.matches(heading, _ONLY_A_TOLERANCE)
        )
        figures.append(
            Figure(
                heading,
                columns.read(
                    heading, heading.declared, ~is_tolerance if is_tolerance.any() else None
                ),
            )
        )
        if is_tolerance.any():
            tolerance = worst(
                TOLERANCE, tolerance, columns.read(_as_tolerance(heading), TOLERANCE, is_tolerance)
            )
    for figure in figures:
        is_either = (
            figure.heading.tags & {"tolerance", "unheaded"} or "power" not in figure.heading.words
        )
        if (
            is_either
            and not figure.heading.is_machine
            and (figure.heading.role == TOLERANCE_INCLUDED or "unheaded" in figure.heading.tags)
        ):
            others = [
                level(one.given)
                for one in figures
                if one is not figure and one.heading.declared is figure.heading.declared
            ]
            tolerance = worst(TOLERANCE, tolerance, _small_figures(columns, figure, others))
    return figures, tolerance


def _as_tolerance(heading: Heading) -> Heading:
    is_logarithmic = heading.unit and heading.unit.decibels_per_decade
    return replace(heading, unit=UNITS["dB"] if is_logarithmic else None)


def _small_figures(columns: Columns, figure: Figure, others: list[Array]) -> Given:
    """A 2 beside 30 dBm is no tune-up power of 2 dBm. Takes it out of `figure` where it is none."""
    heading, given = figure.heading, figure.given
    if not (
        others and heading.unit and (heading.unit.decibels_per_decade or "unheaded" in heading.tags)
    ):
        return NOT_GIVEN
    base = np.fmax.reduce([columns.everywhere(one) for one in others])
    factor = given.value / heading.unit.si_factor
    factor = factor if heading.unit.decibels_per_decade else 10 ** (factor / 10)
    is_small = (
        (factor > 1) & (factor <= 10 ** (LARGEST_TOLERANCE_DB / 10) * 1.001) & np.isnan(given.extra)
    )
    label = columns.table.label(heading)
    says = f"a figure of up to {LARGEST_TOLERANCE_DB} in {label} is a "
    if "unheaded" in heading.tags:  # it also stays in as a chain, since either may be the higher
        rows = is_small & ~np.isnan(base)
        holds = columns.holds(heading, "tolerance", says + "tolerance in dB", rows)
        return Given(np.where(rows & holds, factor, np.nan))
    is_small &= ~np.isnan(base) & (abs(given.value / base - 1) > 1e-9)
    is_likely = is_small & ((given.value < base) | ("tolerance" in heading.tags))
    raises = base * factor > given.value
    taken = (
        is_likely
        & raises
        & columns.holds(heading, "tolerance", says + "tolerance in dB", is_likely & raises)
    )
    if (rows := is_likely & ~raises).any() and not columns.holds(
        heading, "power", says + "power", rows
    ):
        taken |= rows
    rows = is_small & ~is_likely & raises
    taken |= rows & columns.holds(heading, "added", says + "tolerance in dB", rows, Kind.REMOTE)
    figure.given = given.only(~taken)
    return Given(np.where(taken, factor, np.nan))
