"""A column of text cells to numbers.

Plain cells are converted in bulk. Every other one goes through the parser of device files, which
also words the error for a cell that cannot be read.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import polars as pl

from ..arrays import Array, quietly
from ..devices.reader import in_column_unit
from ..errors import RfverdictError, quoted
from ..inputs.model import Input
from ..inputs.values import Reading, plain_choice, read_value
from ..reading.quantities import tidy
from ..units import Unit, find_unit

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
    """A column of `Reading`s: NaN where a cell is blank or bad."""

    value: Array
    extra: Array
    errors: pl.Series | None


def read_cells(texts: pl.Series, declared: Input, unit: Unit | None, decimals: Decimals) -> Cells:
    plain = texts
    if decimals.point_is_doubtful:
        plain = pl.select(pl.when(~texts.str.contains(".", literal=True)).then(texts)).to_series()
    if decimals.comma == "decimal":
        plain = plain.str.replace_all(",", ".", literal=True)
    value, extra = np.full(len(texts), np.nan), np.full(len(texts), np.nan)
    if unit:
        value = _in_range(plain.cast(pl.Float64, strict=False).to_numpy(), declared, unit)
    filled = texts.is_not_null().to_numpy()
    rows = np.flatnonzero(filled & np.isnan(value))
    if len(rows) > _FEW_ENOUGH_TO_PARSE and declared.is_numeric:
        value[rows], extra[rows] = _numbers_with_units(plain.gather(rows), declared, unit)
        rows = rows[np.isnan(value[rows])]
    if not len(rows):
        return Cells(value, extra, None)
    rest = texts.gather(rows)
    distinct = rest.unique()
    firsts, extras, messages = zip(
        *(_parsed(text, declared, unit, decimals) for text in distinct), strict=True
    )
    index = rest.replace_strict(distinct, np.arange(len(distinct))).to_numpy()
    value[rows], extra[rows] = np.array(firsts)[index], np.array(extras, dtype=float)[index]
    if not any(messages):
        return Cells(value, extra, None)
    errors = pl.repeat(None, len(texts), dtype=pl.String, eager=True)
    return Cells(
        value, extra, errors.scatter(rows, pl.Series(messages, dtype=pl.String).gather(index))
    )


@quietly
def _in_range(numbers: Array, declared: Input, unit: Unit) -> Array:
    """NaN for whatever is out of range, so that the parser gets to explain it."""
    values = in_column_unit(declared, numbers, unit)
    return np.where((values >= declared.lowest) & (values <= declared.highest), values, np.nan)


def _numbers_with_units(
    texts: pl.Series, declared: Input, header_unit: Unit | None
) -> tuple[Array, Array]:
    """Cells such as `14 dBm` and `2412-2462`."""
    first, last, symbols = texts.str.extract_groups(_PLAIN_CELL).struct.unnest()
    low, high = (one.cast(pl.Float64).to_numpy() for one in (first, last))
    value, extra = np.full(len(texts), np.nan), np.full(len(texts), np.nan)
    for symbol in symbols.drop_nulls().unique().head(_FEW_ENOUGH_TO_PARSE):
        try:
            unit = find_unit(symbol) if symbol else header_unit
        except RfverdictError:
            continue
        if unit and unit.dimension in declared.dimensions:
            rows = (symbols == symbol).fill_null(False).to_numpy()
            value[rows], extra[rows] = (
                _in_range(low[rows], declared, unit),
                _in_range(high[rows], declared, unit),
            )
    is_band = (extra >= value) & (declared.type == "band")
    value[~np.isnan(high) & ~is_band] = np.nan
    return value, extra


def plain_cell(text: str, decimals: Decimals) -> str:
    plain = tidy(text).removeprefix("'")  # the mark that keeps a spreadsheet from running a cell
    return "" if plain.lower() in BLANKS else decimals.settled(plain)


def _resembles_an_option(text: str, declared: Input) -> bool:
    word = plain_choice(text[:200])
    known = [name for one in declared.options for name in (one.name, *one.words)]
    return any(name in word for name in known) or bool(get_close_matches(word, known, 1, 0.75))


def _parsed(
    text: str, declared: Input, unit: Unit | None, decimals: Decimals
) -> tuple[float, float, str | None]:
    try:
        plain = plain_cell(text, decimals)
        if declared.other_cells_pass and not _resembles_an_option(plain, declared):
            plain = ""
        reading = read_value(declared, plain, unit) if plain else Reading(np.nan)
    except RfverdictError as error:
        return np.nan, np.nan, str(error)
    return reading.value, reading.extra, None
