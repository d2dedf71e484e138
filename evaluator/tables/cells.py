"""A column of text cells to SI numbers.

Plain cells are converted in bulk. Every other one goes through the parser of device files, which
also words the error for a cell that cannot be read.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import polars as pl

from ..arrays import Array
from ..errors import RfverdictError, quoted
from ..reading.quantities import tidy
from ..units import Unit, find_unit
from .fields import Field

BLANKS = ("", "-", "--", "/", "n/a", "na", "none")

_UNSIGNED = r"[0-9]+(?:\.[0-9]+)?"
_PLAIN_CELL = rf"^\s*(-?{_UNSIGNED})(?:\s*[-~–]\s*({_UNSIGNED}))?\s*([A-Za-z%/]*)\s*$"
_THREE_DIGITS_AFTER = r"(^|[^0-9.,])([1-9][0-9]{{0,2}}){}([0-9]{{3}})($|[^0-9.,])"
_FEW_ENOUGH_TO_PARSE = 1000


@dataclass(frozen=True)
class Decimals:
    """What settles `2,412` and `2.412` in one table. `comma` is decimal, thousands or unsettled."""

    comma: str
    point_is_doubtful: bool

    @classmethod
    def seen_in(
        cls, columns: Iterable[pl.Series], suggests_comma: bool, is_workbook: bool
    ) -> "Decimals":
        def clearly_decimal(sign: str) -> bool:
            not_three_after = rf"[0-9]{sign}([0-9]{{1,2}}|[0-9]{{4,}})($|[^0-9])"
            pattern = rf"{not_three_after}|(^|[^0-9])(0|[0-9]{{4,}}){sign}[0-9]"
            return any(column.str.contains(pattern).any() for column in cells)

        cells = list(columns)
        # A workbook's numbers were given their points here, so they say nothing about its text.
        has_commas, has_points = clearly_decimal(","), not is_workbook and clearly_decimal(r"\.")
        if has_points:
            return cls("unsettled" if has_commas else "thousands", False)
        if has_commas or suggests_comma:
            return cls("decimal", has_commas and not is_workbook)
        return cls("unsettled", False)

    def settled(self, text: str) -> str:
        if self.point_is_doubtful and (found := re.search(_THREE_DIGITS_AFTER.format(r"\."), text)):
            raise RfverdictError(
                f"{quoted(text)} is ambiguous among decimal commas; write "
                f"{found[2]}{found[3]} or {found[2]},{found[3]}"
            )
        sign = {"decimal": ".", "thousands": "", "unsettled": ","}[self.comma]
        pattern = _THREE_DIGITS_AFTER.format(",")
        for _ in range(2):  # the two ends of a range share the sign between them
            text = re.sub(pattern, rf"\1\2{sign}\3\4", text)
        return text


@dataclass(frozen=True)
class Cells:
    """NaN where a cell is blank or bad. `second` is the top of a band or a tune-up factor."""

    value: Array
    second: Array
    errors: pl.Series | None


def read_cells(texts: pl.Series, field: Field, unit: Unit | None, decimals: Decimals) -> Cells:
    plain = texts
    if decimals.point_is_doubtful:
        plain = pl.select(pl.when(~texts.str.contains(".", literal=True)).then(texts)).to_series()
    if decimals.comma == "decimal":
        plain = plain.str.replace_all(",", ".", literal=True)
    value, second = np.full(len(texts), np.nan), np.full(len(texts), np.nan)
    if unit:
        value = _to_si(plain.cast(pl.Float64, strict=False).to_numpy(), field, unit)
    filled = texts.is_not_null().to_numpy()
    rows = np.flatnonzero(filled & np.isnan(value))
    if len(rows) > _FEW_ENOUGH_TO_PARSE:
        value[rows], second[rows] = _numbers_with_units(plain.gather(rows), field, unit)
        rows = rows[np.isnan(value[rows])]
    if not len(rows):
        return Cells(value, second, None)
    rest = texts.gather(rows)
    distinct = rest.unique()
    firsts, seconds, messages = zip(
        *(_parsed(text, field, unit, decimals) for text in distinct), strict=True
    )
    index = rest.replace_strict(distinct, np.arange(len(distinct))).to_numpy()
    value[rows], second[rows] = np.array(firsts)[index], np.array(seconds, dtype=float)[index]
    if not any(messages):
        return Cells(value, second, None)
    errors = pl.repeat(None, len(texts), dtype=pl.String, eager=True)
    return Cells(
        value, second, errors.scatter(rows, pl.Series(messages, dtype=pl.String).gather(index))
    )


def _to_si(numbers: Array, field: Field, unit: Unit) -> Array:
    """NaN for whatever is out of range, so that the parser gets to explain it."""
    with np.errstate(all="ignore"):
        if unit.decibels_per_decade:
            si = np.exp(numbers * (np.log(10) / unit.decibels_per_decade)) * unit.si_factor
        else:
            si = numbers * unit.si_factor + (
                unit.dimension == "share" and "level" in field.dimensions
            )
    si[~((si >= field.lowest_si) & (si <= field.highest_si))] = np.nan
    return np.asarray(si)


def _numbers_with_units(
    texts: pl.Series, field: Field, header_unit: Unit | None
) -> tuple[Array, Array]:
    """Cells such as `14 dBm` and `2412-2462`."""
    first, last, symbols = texts.str.extract_groups(_PLAIN_CELL).struct.unnest()
    low, high = (one.cast(pl.Float64).to_numpy() for one in (first, last))
    value, second = np.full(len(texts), np.nan), np.full(len(texts), np.nan)
    for symbol in symbols.drop_nulls().unique().head(_FEW_ENOUGH_TO_PARSE):
        try:
            unit = find_unit(symbol) if symbol else header_unit
        except RfverdictError:
            continue
        if unit and unit.dimension in field.dimensions:
            rows = (symbols == symbol).fill_null(False).to_numpy()
            value[rows], second[rows] = (
                _to_si(low[rows], field, unit),
                _to_si(high[rows], field, unit),
            )
    is_band = (second >= value) & field.takes_a_band
    value[~np.isnan(high) & ~is_band] = np.nan
    return value, second


def _parsed(
    text: str, field: Field, unit: Unit | None, decimals: Decimals
) -> tuple[float, float | None, str | None]:
    plain = tidy(text).removeprefix("'")  # the mark that keeps a spreadsheet from running a cell
    if plain.lower() in BLANKS:
        return np.nan, None, None
    assert field.parse, "only numeric fields are read here"
    try:
        return *field.parse(decimals.settled(plain), unit), None
    except RfverdictError as error:
        return np.nan, None, str(error)
