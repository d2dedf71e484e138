"""Several columns of one input: the same figure in two units, or a figure for each chain."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl

from ..arrays import Array
from ..devices.reader import Given
from ..grids.model import ROW
from .columns import AGREE_WITHIN, Columns, is_worse, level
from .headings import Heading


@dataclass(eq=False)
class Figure:
    """A column, with `twins` that print it again in other units."""

    heading: Heading
    given: Given
    twins: list[tuple[Heading, Given]] = field(default_factory=list)

    @property
    def is_conducted(self) -> bool:
        return bool(self.heading.declared and self.heading.declared.radiates)


def without_twins(
    columns: Columns, figures: Sequence[Figure], tolerance: Array | float = np.nan
) -> list[Figure]:
    """The one in decibels leads. Its twin may show it with the tolerance added."""
    kept: list[Figure] = []
    for figure in figures:
        lead = next((one for one in reversed(kept) if _are_twins(one, figure.heading)), None)
        if lead is None:
            kept.append(figure)
            continue
        if _is_logarithmic(figure.heading) and not _is_logarithmic(lead.heading):
            (lead.heading, lead.given), figure = (
                (figure.heading, figure.given),
                Figure(lead.heading, lead.given),
            )
        lead.twins.append((figure.heading, figure.given))
        lead.given = _reconciled(columns, lead, figure, tolerance).otherwise(figure.given)
    return kept


def _is_logarithmic(heading: Heading) -> bool:
    return bool(heading.unit and heading.unit.decibels_per_decade)


def _are_twins(figure: Figure, heading: Heading) -> bool:
    first = figure.heading
    units = [first.unit, *(one.unit for one, _ in figure.twins)]
    telling = {"total", "peak", "average", "each", "reading"}
    is_alike = (first.field, first.part, first.tags & telling) == (
        heading.field,
        heading.part,
        heading.tags & telling,
    )
    return is_alike and heading.unit not in units and not (heading.constant or first.constant)


def disagreeing(
    columns: Columns, lead: Given, twin: Heading, given: Given, tolerance: Array | float = np.nan
) -> Array:
    """Beyond the digits that the twin is printed to."""
    apart = np.fmin(abs(lead.value - given.value), abs(level(lead) - level(given)))
    apart = np.fmin(apart, abs(lead.value * tolerance - given.value))
    return np.asarray(
        apart
        > np.nan_to_num(columns.half_digit(twin, given) * given.value) + AGREE_WITHIN * lead.value
    )


def _reconciled(columns: Columns, lead: Figure, twin: Figure, tolerance: Array | float) -> Given:
    declared = lead.heading.declared
    assert declared is not None
    rows = disagreeing(columns, lead.given, twin.heading, twin.given, tolerance)
    if lead.heading.is_machine or not declared.worse_sign:
        other = pl.lit(f"it disagrees with cell {lead.heading.column}") + pl.col(ROW).cast(
            pl.String
        )
        columns.refuse(rows, other + "; correct one", twin.heading)
        return lead.given
    labels = [columns.table.label(one.heading) for one in (lead, twin)]
    says = tuple(f"{one} is right where {other} disagrees" for one, other in (labels, labels[::-1]))
    return columns.either(
        declared,
        lead.given,
        twin.given.only(rows),
        twin.heading,
        "right",
        (says[0], says[1]),
        is_printed=True,
    )


def with_parts_added(columns: Columns, figures: Sequence[Figure]) -> tuple[list[Figure], Array]:
    """Chains and polarisations as one figure; and how many of them each row has."""
    groups: dict[object, list[Figure]] = {}
    for figure in figures:
        heading = figure.heading
        groups.setdefault((heading.field, heading.tags & {"peak", "average"}), []).append(figure)
    added, count = [], np.ones(columns.count)
    for group in groups.values():
        parts: dict[str, Figure] = {}
        for figure in (
            one for one in group if one.heading.part and "total" not in one.heading.tags
        ):
            first = parts.setdefault(figure.heading.part, replace(figure))
            if declared := figure.heading.declared:
                first.given = (
                    figure.given.only(is_worse(declared, figure.given, first.given))
                    .otherwise(first.given)
                    .otherwise(figure.given)
                )
        if len(parts) < 2:
            added += group
            continue
        totals = [
            one
            for one in figures
            if "total" in one.heading.tags
            and one.heading.field == group[0].heading.field
            and (one in group or len(groups) == 2)
        ]
        filled = sum(~np.isnan(columns.everywhere(one.given.value)) for one in parts.values())
        added += [one for one in group if not one.heading.part or one in totals]
        added.append(_sum(columns, list(parts.values()), totals, np.asarray(filled)))
        count = np.maximum(count, filled)
    return added, count


def _sum(columns: Columns, parts: list[Figure], totals: list[Figure], filled: Array) -> Figure:
    first = parts[0].heading
    exponent = first.declared.power_exponent if first.declared else 1
    values, levels = (
        np.array([columns.everywhere(way(one.given)) for one in parts]) ** (1 / exponent)
        for way in (lambda given: given.value, level)
    )
    total, with_tolerance = (
        np.where(filled, np.nansum(one, axis=0), np.nan) ** exponent for one in (values, levels)
    )
    unsettled = filled > 1
    for figure in totals:
        stated = figure.given.value
        apart = np.fmin(abs(stated / total - 1), abs(level(figure.given) / with_tolerance - 1))
        allowed = 2 * AGREE_WITHIN + np.nan_to_num(columns.half_digit(figure.heading, figure.given))
        message = (
            f"it is not the sum of the {len(parts)} columns from {first.column} on; correct one"
        )
        columns.refuse(apart > allowed, message, figure.heading)
        unsettled = unsettled & np.isnan(stated)
    letters = ", ".join(one.heading.place for one in parts)
    is_certain = exponent == 1 and all("polarised" in one.heading.tags for one in parts)
    statement = f"the powers in {letters}{columns.table.of_table} are sent at once, and add"
    if not is_certain and unsettled.any() and not columns.holds(first, "add", statement, unsettled):
        total, with_tolerance = (
            np.where(unsettled, np.fmax.reduce(one) ** exponent, whole)
            for one, whole in ((values, total), (levels, with_tolerance))
        )
    extra = np.where(with_tolerance > total * (1 + 1e-9), with_tolerance / total, np.nan)
    unreadable = np.any([columns.everywhere(one.given.unreadable) for one in parts], axis=0)
    return Figure(replace(first, tags=first.tags - {"each"}), Given(total, extra, unreadable))
