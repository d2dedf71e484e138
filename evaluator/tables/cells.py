"""A column of text cells to numbers.

Plain cells are converted in bulk. Every other one goes through `Notation` and the parser of device
files, which also words the error for a cell that cannot be read.
"""

from dataclasses import dataclass

import numpy as np
import polars as pl

from ..arrays import UNKNOWN_COLUMN, Array, quietly
from ..devices.reader import in_column_unit
from ..errors import RfverdictError
from ..inputs.model import Input
from ..units import Unit, find_unit
from .notation import Notation

_UNSIGNED = r"[0-9]+(?:\.[0-9]+)?"
_PLAIN_CELL = rf"^\s*(-?{_UNSIGNED})(?:\s*[-~–]\s*({_UNSIGNED}))?\s*([A-Za-z%/]*)\s*$"
_FEW_ENOUGH_TO_PARSE = 1000


@dataclass(frozen=True)
class Cells:
    """A column of `Reading`s: NaN where a cell is blank or bad.

    `extra` is UNKNOWN_COLUMN itself where every cell was a plain number.
    """

    value: Array
    extra: Array
    errors: pl.Series | None = None


def read_cells(texts: pl.Series, notation: Notation) -> Cells:
    declared, unit = notation.declared, notation.bulk_unit
    plain = notation.decimals.in_bulk(texts) if declared.is_numeric else texts
    value = np.full(len(texts), np.nan)
    if unit:
        value = _in_range(plain.cast(pl.Float64, strict=False).to_numpy(), declared, unit)
    if not (unread := np.isnan(value)).any():
        return Cells(value, UNKNOWN_COLUMN)
    rows, extra = (
        np.flatnonzero(unread & texts.is_not_null().to_numpy()),
        np.full(len(texts), np.nan),
    )
    if len(rows) > _FEW_ENOUGH_TO_PARSE and declared.is_numeric:
        value[rows], extra[rows] = _numbers_with_units(plain.gather(rows), declared, unit)
        rows = rows[np.isnan(value[rows])]
    if not len(rows):
        return Cells(value, extra)
    rest = texts if len(rows) == len(texts) else texts.gather(rows)
    distinct = rest.unique(maintain_order=True)
    firsts, extras, messages = zip(*(_parsed(text, notation) for text in distinct), strict=True)
    index = rest.cast(pl.Enum(distinct)).to_physical().to_numpy()
    value[rows], extra[rows] = np.array(firsts)[index], np.array(extras, dtype=float)[index]
    if not any(messages):
        return Cells(value, extra)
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


def _parsed(text: str, notation: Notation) -> tuple[float, float, str | None]:
    try:
        reading = notation.read(text)
    except RfverdictError as error:
        return np.nan, np.nan, str(error)
    return reading.value, reading.extra, None
