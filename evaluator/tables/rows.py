"""A block of cells to sources, with a reason for each row that cannot be used."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from ..arrays import Array, element, quietly
from ..devices.reader import NOT_GIVEN, Given, problems, sources_from
from ..devices.sources import Sources
from ..inputs.declared import INPUTS, TOLERANCE
from ..inputs.model import TOP_OF_BAND, Input, Inputs
from ..inputs.values import read_value
from ..reading.quantities import band_end_texts, with_implied_unit
from ..units import Unit
from .cells import Cells, Decimals, plain_cell, read_cells
from .fields import fields_of
from .headers import Header
from .headings import Heading
from .powers import TWINS_AGREE_WITHIN, with_one_power
from .sheets import EXTRA, ROW


@dataclass(frozen=True)
class Rows:
    """`reasons` is null for a good row. A bad row's entry in `sources` means nothing.

    `typed` gives the cells that count in a good row, by input, each with its unit.
    """

    block: pl.DataFrame
    sources: Sources
    reasons: pl.Series
    typed: Callable[[int], dict[Input, str]]


class RowReader:
    """Reads one block. `fills` holds the flags' values, which stand in for empty cells."""

    def __init__(
        self,
        block: pl.DataFrame,
        header: Header,
        decimals: Decimals,
        fills: Mapping[str, str],
        asks: Inputs,
    ) -> None:
        self._block = block
        self._header = header
        self._decimals = decimals
        self._fills = fills
        self._asks = asks
        self._inputs = {**INPUTS, **asks}
        self._problems: list[pl.Series | pl.Expr] = []
        self._read: dict[str, list[tuple[Heading, Cells]]] = {}
        self._given: dict[str, Given] = {}

    @quietly
    def read(self, other_header_row: int | None) -> Rows:
        self._refuse(
            self._block[EXTRA].str.strip_chars().fill_null("") != "",
            "there are more cells than headers; head every column, and put a cell that holds the "
            "separator in quotes",
        )
        by_field = {
            field.name: self._field(field.name, declared)
            for declared in self._inputs.values()
            for field in fields_of(declared)
        }
        given = {key: _whole(declared, by_field) for key, declared in self._inputs.items()}
        is_filled = TOLERANCE.key in self._fills and not self._header.of(TOLERANCE.key)
        self._given, found = with_one_power(given, by_field, tolerance_is_a_default=is_filled)
        for problem in (*found, *problems(self._given)):
            headings = self._header.of(problem.about.key) if problem.about else []
            self._refuse(problem.rows, problem.message, headings[0] if headings else None)
        sources = sources_from(self._block.height, self._given, self._asks)
        return Rows(self._block, sources, self._reasons(other_header_row), self._typed)

    def _reasons(self, other_header_row: int | None) -> pl.Series:
        reasons = pl.repeat(None, self._block.height, dtype=pl.String, eager=True)
        if self._problems:
            joined = pl.concat_str(self._problems, separator=" | ", ignore_nulls=True)
            reasons = self._block.select(joined.replace("", None)).to_series()
        if other_header_row is None:
            return reasons
        unlike = (
            f"row {other_header_row} is a header unlike that in row {self._header.row}; "
            "give each table its own file or sheet"
        )
        above = pl.col(ROW) < other_header_row
        return self._block.select(
            pl.when(above).then(reasons).otherwise(pl.lit(unlike))
        ).to_series()

    def _cell(self, heading: Heading) -> pl.Expr:
        return (
            pl.lit(f"cell {heading.column}") + pl.col(ROW).cast(pl.String) + f" ({heading.text}): "
        )

    def _refuse(
        self, rows: Array | pl.Series, message: str | pl.Expr, heading: Heading | None = None
    ) -> None:
        if rows.any():
            where = pl.Series(np.broadcast_to(np.asarray(rows), self._block.height).copy())
            text = pl.lit(message) if isinstance(message, str) else message
            self._problems.append(
                pl.when(where).then(self._cell(heading) + text if heading else text)
            )

    def _field(self, name: str, declared: Input) -> Given:
        """The first of a field's columns that has a value, or else its flag."""
        given = NOT_GIVEN
        headings = self._header.of(name)
        for heading in headings:
            cells = read_cells(self._block[heading.column], declared, heading.unit, self._decimals)
            self._read.setdefault(declared.key, []).append((heading, cells))
            unreadable = np.asarray(False)
            if cells.errors is not None:
                self._problems.append(self._cell(heading) + pl.lit(cells.errors))
                unreadable = cells.errors.is_not_null().to_numpy()
            if given is not NOT_GIVEN:
                self._check_twin(headings[0], heading, given, cells, declared.unit)
            given = given.otherwise(Given(cells.value, cells.extra, unreadable))
        if name in self._fills:
            given = given.otherwise(Given.of(read_value(declared, self._fills[name])))
        return given

    def _check_twin(
        self, first: Heading, twin: Heading, read: Given, cells: Cells, column_unit: Unit
    ) -> None:
        """Two columns of one quantity must agree, to the digits that the second is printed to."""
        decimals = (
            self._block[twin.column]
            .str.extract(r"[.,]([0-9]+)")
            .str.len_bytes()
            .fill_null(0)
            .to_numpy()
        )
        is_linear = twin.unit is not None and not twin.unit.decibels_per_decade
        half_digit = (
            0.5 * 10.0 ** -decimals.astype(float) * twin.unit.si_factor / column_unit.si_factor
            if twin.unit and is_linear
            else 0
        )
        value, extra = read.value, read.extra
        # Beside `14±1` the twin may show either the nominal or the highest figure.
        apart = np.fmin(abs(value - cells.value), abs(value * extra - cells.value))
        other = (
            pl.lit(f"it disagrees with cell {first.column}")
            + pl.col(ROW).cast(pl.String)
            + "; correct one"
        )
        self._refuse(apart > half_digit + TWINS_AGREE_WITHIN * value, other, twin)

    def _typed(self, at: int) -> dict[Input, str]:
        typed = {}
        for key, given in self._given.items():
            value, extra = (element(column, at) for column in (given.value, given.extra))
            if not math.isnan(value):
                typed[self._inputs[key]] = self._text_of(self._inputs[key], at, value, extra)
        return typed

    def _text_of(self, declared: Input, at: int, value: float, extra: float) -> str:
        """The cell or flag that gave a row's value; for a band, perhaps a cell an end."""
        texts = [
            (
                cells.value[at],
                cells.extra[at],
                with_implied_unit(
                    plain_cell(self._block[heading.column][at], self._decimals), heading.unit
                ),
            )
            for heading, cells in self._read.get(declared.key, ())
            if not math.isnan(cells.value[at])
        ]
        if fill := self._fills.get(declared.key):
            reading = read_value(declared, fill)
            texts.append((reading.value, reading.extra, fill))
        for its_value, its_extra, text in texts:
            if np.array_equal((its_value, its_extra), (value, extra), equal_nan=True):
                return text
        low = next(text for its_value, _, text in texts if its_value == value)
        high = next(text for *ends, text in texts if extra in ends)
        return " to ".join(band_end_texts(low)[:1] + band_end_texts(high)[-1:])


def _whole(declared: Input, by_field: Mapping[str, Given]) -> Given:
    """With the top of a band that has a column of its own."""
    given = by_field[declared.key]
    for top in (by_field[one.name] for one in declared.variants if one.role == TOP_OF_BAND):
        if top is not NOT_GIVEN:
            own_top = np.where(given.extra > given.value, given.extra, np.nan)
            highest = np.fmax(own_top, np.fmax(top.value, top.extra))
            given = replace(given, extra=np.where(np.isnan(highest), given.extra, highest))
    return given
