"""What multiplies an input: further antennas and chains, added gain, and the scaling of SAR."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations

import numpy as np

from ..arrays import UNKNOWN_COLUMN, Array
from ..devices.reader import NOT_GIVEN, Given
from ..inputs.declared import INPUTS, OUTPUTS
from ..inputs.model import COMBINED
from ..physics import DIPOLE_GAIN
from ..reading.doubts import Kind
from .columns import AGREE_WITHIN, Columns, worst
from .fields import ADDED_GAIN, COUNT, SCALING_FACTOR
from .powers import GAIN
from .twins import Figure

LOSS = INPUTS["cable_loss"]


def scaled(given: Given, factor: Array | float) -> Given:
    """A factor of NaN is none."""
    return (
        given
        if given is NOT_GIVEN
        else replace(given, value=given.value * np.nan_to_num(factor, nan=1))
    )


def scale_outputs(given: dict[str, Given], factor: Array) -> None:
    for declared in OUTPUTS:
        given[declared.key] = scaled(given[declared.key], factor**declared.power_exponent)


def with_counts(columns: Columns, figures: Sequence[Figure], chains: Array) -> Array:
    """Multiplies powers that are, or may be, those of each. Gives each row's count of chains."""
    table = columns.table
    counts = [
        (one, columns.read(one, COUNT, is_needed="channel" not in one.words).value)
        for one in table.of(COUNT.key)
    ]
    for figure in figures:
        heading = figure.heading
        is_each, is_total = "each" in heading.tags, "total" in heading.tags
        for counted, count in () if is_total else counts:
            count = np.where(count == np.round(count), count, np.nan) / (
                1 if "carrier" in counted.words or "channel" in counted.words else chains
            )
            statement = f"the power is that of each of those that {table.label(counted)} counts"
            kind = (
                Kind.REMOTE
                if np.nanmax(count, initial=0) > 64
                or (counted.words == "channels" and np.nanmax(count, initial=0) > 8)
                else Kind.JUDGED
            )
            if is_each or columns.holds(counted, "each", statement, count > 1, kind):
                figure.given = scaled(figure.given, np.fmax(count, 1))
        if is_each and not counts and not any("total" in one.heading.tags for one in figures):
            statement = f"{table.label(heading)} is the whole power"
            lack = f"{table.label(heading)} is for one of several; add a column Chains or Carriers"
            columns.may_guess(
                heading, "whole", statement, columns.everywhere(figure.given.is_stated), lack
            )
    for counted, count in counts:
        if "carrier" not in counted.words and "channel" not in counted.words:
            chains = np.fmax(chains, count)
    return chains


def combined_gain(
    columns: Columns, figures: Sequence[Figure], chains: Array, has_chains: bool
) -> Given:
    """A directional gain counts where there is one. Otherwise antennas may add in phase."""
    table, single, stated = columns.table, NOT_GIVEN, NOT_GIVEN
    for figure in figures:
        heading = figure.heading
        statement = f"{table.label(heading)} is in dBd, and not in dBi"
        if "bare-db" in heading.tags and columns.holds(
            heading, "dipole", statement, figure.given.is_stated, Kind.REMOTE
        ):
            figure.given = scaled(figure.given, DIPOLE_GAIN)
        if heading.role == COMBINED or "total" in heading.tags:
            stated = worst(GAIN, stated, figure.given)
        else:
            single = worst(GAIN, single, figure.given)
    parts = {
        one.heading.part: one.given.value
        for one in figures
        if one.heading.part and not one.heading.role
    }
    lacks = ~stated.is_stated
    if len(parts) > 1:
        gains = np.array([columns.everywhere(one) for one in parts.values()])
        count = (~np.isnan(gains)).sum(axis=0)
        in_phase = np.nansum(np.sqrt(gains), axis=0) ** 2 / count
        rows = lacks & (in_phase > single.value) & ((chains > 1) | (not has_chains))
        statement = f"the antennas{table.of_table} send in phase, so that their gains combine"
        if columns.holds("gain", "combined", statement, rows):
            single = replace(single, value=np.where(rows, in_phase, single.value))
    elif figures and has_chains:
        statement = f"the chains{table.of_table} send in phase, each with the gain that is given"
        if columns.holds("gain", "array", statement, lacks & (chains > 1), Kind.REMOTE):
            single = scaled(single, chains)
    if stated is not NOT_GIVEN and single is not NOT_GIVEN:
        says = (
            "",
            f"the highest antenna gain{table.of_table} counts, where the directional one is lower",
        )
        stated = columns.either(GAIN, stated, single, "gain", "highest", says, Kind.REMOTE)
    return stated.otherwise(single)


def doubt_loss(columns: Columns, given: dict[str, Given], powers: Sequence[Figure]) -> None:
    """A lab's "cable loss" is often that of its bench, which a reading is corrected for."""
    table, loss = columns.table, given[LOSS.key]
    conducted = [one for one in powers if one.is_conducted]
    if (
        loss is NOT_GIVEN
        or table.is_machine
        or not conducted
        or any(one.is_machine for one in table.of_input(LOSS))
    ):
        return
    tags = {
        tag for one in table.headings if one.is_output or one.declared is GAIN for tag in one.tags
    }
    is_corrected = np.any(
        [
            columns.everywhere(
                abs(one.given.value * loss.value / other.given.value - 1) < AGREE_WITHIN
            )
            for one, other in permutations(conducted, 2)
        ],
        axis=0,
    )
    rows, of_table = loss.value > 1 + AGREE_WITHIN, table.of_table
    of_a_lab = any(
        set(one.heading.words.split()) & {"measured", "conducted", "result"} for one in conducted
    )
    is_likely = bool(tags & {"at-antenna", "net", "reading"}) or bool(is_corrected.any())
    statement = f"the cable loss{of_table} is the test bench's, or is off the power already"
    if (is_likely or of_a_lab) and columns.holds(
        LOSS.key, "unused", statement, rows, Kind.JUDGED if is_likely else Kind.REMOTE
    ):
        given[LOSS.key] = loss.only(~rows)
    for figure in (
        one for one in conducted if len(conducted) == 1 or "reading" in one.heading.tags
    ):
        words, is_reading = figure.heading.words.split(), "reading" in figure.heading.tags
        statement = f"the cable loss is still to be added to {table.label(figure.heading)}"
        kind = Kind.JUDGED if is_reading else Kind.REMOTE
        if (is_reading or "measured" in words) and columns.holds(
            figure.heading, "uncorrected", statement, rows & ~is_corrected, kind
        ):
            figure.given = scaled(figure.given, np.where(is_corrected, 1, loss.value))


def add_gains(columns: Columns, given: dict[str, Given]) -> None:
    """Of beamforming or of an amplifier. A directional gain has that of the array in it."""
    has_directional = any(one.role == COMBINED for one in columns.table.headings)
    for heading in columns.table.of(ADDED_GAIN.key):
        factor = np.fmax(columns.read(heading, ADDED_GAIN).value, 1)
        is_of_power = bool({"amplifier", "amp", "booster", "pa"} & set(heading.words.split()))
        kind = Kind.REMOTE if has_directional and not is_of_power else Kind.JUDGED
        if columns.holds(
            heading,
            "added",
            f"{columns.table.label(heading)} is still to be added",
            factor > 1,
            kind,
        ):
            if is_of_power:
                scale_outputs(given, factor)
            else:
                given[GAIN.key] = scaled(given[GAIN.key], factor)


def scale_sar(
    columns: Columns, given: dict[str, Given], by_input: dict[str, list[Figure]], shortfall: Array
) -> None:
    """A measured SAR is scaled to the highest power. A reported one has been."""
    table, factor = columns.table, UNKNOWN_COLUMN
    for heading in table.of(SCALING_FACTOR.key):
        factor = np.fmax(factor, 1) * np.fmax(columns.read(heading, SCALING_FACTOR).value, 1)
    sars = {
        key: figures
        for key, figures in by_input.items()
        if figures and key in INPUTS and INPUTS[key].unit.dimension == "SAR"
    }
    if not sars and (rows := factor > 1).any():
        statement = f"{table.label(table.of(SCALING_FACTOR.key)[0])} multiplies the power"
        if columns.holds("factor", "applies", statement, rows):
            scale_outputs(given, factor)
    for key, figures in sars.items():
        reported = [
            one for one in figures if "scaled" in one.heading.tags or one.heading.is_machine
        ]
        has_reported = np.any([columns.everywhere(one.given.is_stated) for one in reported], axis=0)
        for figure in (one for one in figures if one not in reported):
            needed = np.fmax(
                factor,
                np.where(shortfall > np.fmax(factor, 1) * (1 + AGREE_WITHIN), shortfall, np.nan),
            )
            highest = scaled(figure.given, needed)
            rows = highest.value > given[key].value * np.where(
                has_reported, 1 + 2 * AGREE_WITHIN, 1
            )
            statement = f"{table.label(figure.heading)} is still to be scaled to the highest power"
            is_told = (
                np.all(~rows | ((needed == factor) & ~has_reported))
                and "measured" in figure.heading.words
            )
            if is_told or columns.holds(figure.heading, "unscaled", statement, rows):
                given[key] = highest.only(rows).otherwise(given[key])
