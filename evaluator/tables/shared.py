"""Inputs that a file states outside a table: above it, in another table, or in a note."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import reduce

import numpy as np

from ..arrays import Array
from ..devices.reader import NOT_GIVEN, Given, column_value, formula_value
from ..errors import RfverdictError
from ..grids.model import ROW, Grid
from ..inputs.declared import OUTPUTS, TOLERANCE
from ..inputs.model import TOLERANCE_INCLUDED, Input
from ..inputs.values import Reading, read_value
from ..reading.doubts import Kind
from .columns import AGREE_WITHIN, Columns, is_worse, level, worst
from .decimals import Decimals
from .fields import ADDED_GAIN, COUNT
from .headings import Heading
from .model import Table
from .notation import Notation


class Origin(Enum):
    SHARED = auto()  # a table or block that holds no transmitter
    TRANSMITTER = auto()  # another transmitter's
    NOTE = auto()


@dataclass(frozen=True)
class Stated:
    declared: Input
    text: str
    reading: Reading
    origin: Origin
    grid: Grid
    row: int
    table: Table | None = None
    band_mhz: tuple[float, float] | None = None
    about: Table | None = None  # the one table that it can hold for, and its rows
    numbers: tuple[int, ...] = ()
    is_likely: bool = False

    @property
    def label(self) -> str:
        return f"{self.text} in {self.grid.full_place(self.row)}"


def plain_text(heading: Heading, cell: str, decimals: Decimals) -> str:
    """At its highest plausible reading."""
    assert heading.declared is not None
    as_fractions = heading.declared.dimensions == ("share",)
    return Notation(
        heading.declared,
        heading.unit,
        decimals,
        lambda _, __, kind: kind is Kind.JUDGED,
        as_fractions,
    ).plain(cell)


def statements_of(table: Table, origin: Origin, decimals: Decimals) -> Iterator[Stated]:
    """Raises for a cell that cannot be read, unless the table is read as transmitters too."""
    bands: list[tuple[float, float] | None] = [None] * len(table.records)
    headings = [one for one in table.headings if one.declared and not one.is_output]
    for heading in sorted(headings, key=lambda one: one.field != "frequency"):
        assert heading.declared is not None
        if origin is Origin.TRANSMITTER and not (
            heading.declared.carries or heading.declared.is_reading
        ):
            continue
        for at, cell in enumerate(table.cells(heading)):
            row = table.records[at][0] - 1 if table.is_upright else heading.row
            try:
                text = plain_text(heading, cell, decimals)
                reading = read_value(heading.declared, text) if text else None
            except RfverdictError as error:
                if origin is Origin.TRANSMITTER or not heading.is_numeric:
                    continue
                raise RfverdictError(
                    f"{heading.label}: {error}", table.grid.location(row)
                ) from None
            if reading and heading.declared.type == "band":
                bands[at] = reading.value, max(reading.value, reading.extra)
            if reading:
                band = (
                    None if heading.declared.type == "band" or not table.is_upright else bands[at]
                )
                yield Stated(heading.declared, text, reading, origin, table.grid, row, table, band)


def noted(declared: Input, text: str, grid: Grid, row: int, decimals: Decimals) -> Iterator[Stated]:
    with suppress(RfverdictError):
        plain = plain_text(Heading("", declared=declared), text, decimals)
        yield Stated(declared, plain, read_value(declared, plain), Origin.NOTE, grid, row)


class Shared:
    """In a document, all the tables are about one device, so one may lend to another."""

    def __init__(self, columns: Columns, statements: Sequence[Stated], is_document: bool) -> None:
        self._columns = columns
        self._table = columns.table
        self._statements = [
            one
            for one in statements
            if one.table is not columns.table and one.about in (None, columns.table)
        ]
        self._is_document = is_document

    def completed(
        self, declared: Input, given: Given, band: Given, wanted: Array | bool = True
    ) -> Given:
        own = [one for one in self._statements if one.declared.key == declared.key]
        if not own:
            return given
        shared, lent, notes = ([one for one in own if one.origin is origin] for origin in Origin)
        lacking = self._columns.everywhere(~given.is_stated & wanted)
        completed = given
        is_needed = declared.carries or (declared.is_reading and not shared)
        if is_needed and lacking.any() and not self._table.of_input(declared):
            usable = shared + lent if self._is_document else shared or lent
            usable = usable or [one for one in notes if one.reading.value and not one.numbers]
            completed = (
                given.otherwise(self._needed(declared, usable, band, lacking)) if usable else given
            )
        elif shared and not declared.carries and not self._table.of_input(declared):
            completed = given.otherwise(self._optional(declared, shared, band, lacking))
        if declared.worse_sign and (others := notes + (shared if given is not NOT_GIVEN else [])):
            return self._with_worse(declared, completed, others, band)
        return completed

    def raise_outputs(self, given: dict[str, Given]) -> Array:
        """How far notes such as "12 dB amplifier", "4x4" or "38 dBm" may raise each power."""
        columns, band, factor = self._columns, given["frequency"], np.asarray(1.0)
        for declared in (*OUTPUTS, ADDED_GAIN, COUNT):
            if not (own := [one for one in self._statements if one.declared is declared]):
                continue
            more = level(self._worst(declared, own, band))
            if declared.is_output:
                more = _over_its_own(declared, more, given)
            first = max(own, key=lambda one: one.reading.value)
            statement = f"the {_named(declared)}{self._table.of_table} is the {first.label}"
            if not declared.is_output:
                statement = f"the power{self._table.of_table} is to be raised by the {first.label}"
            kind = Kind.JUDGED if first.is_likely else Kind.REMOTE
            rows = more > 1 + 2 * AGREE_WITHIN
            if columns.holds(
                declared.key, "elsewhere", statement, rows, kind, in_review=first.is_likely
            ):
                more = np.where(rows, more, 1)
                factor = np.fmax(factor, more) if declared.is_output else factor * more
        return factor

    def _given(self, statement: Stated) -> Given:
        given = Given.of(statement.reading)
        self._columns.remember(statement.declared, given, lambda _: statement.text)
        return given

    def _worst(self, declared: Input, statements: Sequence[Stated], band: Given) -> Given:
        """A statement for some band counts for the rows in that band, if there is one for them."""
        distinct = {(one.text, one.band_mhz, one.numbers): one for one in statements}.values()
        fitting, every = NOT_GIVEN, NOT_GIVEN
        for one in distinct:
            low, high = one.band_mhz or (0, np.inf)
            rows = np.asarray(~((band.value > high) | (np.fmax(band.extra, band.value) < low)))
            if one.numbers:
                rows = self._columns.block[ROW].is_in(one.numbers).to_numpy()
            else:
                every = worst(declared, every, self._given(one))
            fitting = worst(declared, fitting, self._given(one).only(rows))
        return fitting.otherwise(every)

    def _nearest(self, statements: Sequence[Stated]) -> list[Stated]:
        """Those of the last table above this one or, with none above, of the first."""
        before = [
            one for one in statements if one.grid is self._table.grid and one.row < self._table.row
        ]
        nearest = max(before, key=lambda one: one.row) if before else statements[0]
        return [one for one in statements if one.table is nearest.table]

    def _chosen(
        self, declared: Input, statements: Sequence[Stated], band: Given, rows: Array
    ) -> tuple[Given, bool]:
        """And whether they left anything in doubt."""
        highest, nearest = (
            self._worst(declared, some, band).only(rows)
            for some in (statements, self._nearest(statements))
        )
        differs = rows & ((highest.value != nearest.value) | (highest.extra > nearest.extra))
        statement = (
            f"the {_named(declared)}{self._table.of_table} is the worst that the file gives, and "
            f"not the nearest, {self._nearest(statements)[0].label}"
        )
        if not differs.any():
            return highest, False
        return highest if self._columns.holds(
            declared.key, "worst", statement, differs
        ) else nearest, True

    def _needed(
        self, declared: Input, statements: Sequence[Stated], band: Given, rows: Array
    ) -> Given:
        given, is_doubted = self._chosen(declared, statements, band, rows)
        first = self._nearest(statements)[0]
        is_lent = all(one.origin is Origin.TRANSMITTER for one in statements)
        is_single = len({one.reading.value for one in statements}) == 1
        which = first.text if is_single else "worst"
        statement = (
            f"a table with no {_named(declared)} has the {which} that the file gives elsewhere"
        )
        is_of_the_device = declared.is_reading or (declared.level != "transmitter" and is_single)
        if is_lent and not (self._is_document or is_of_the_device):
            lack = f"this table has no {declared.key}; add it, or give {declared.flag}"
            if not self._columns.may_guess(
                declared.key,
                "lent",
                f"the {_named(declared)}{self._table.of_table} is that of another table",
                rows,
                lack,
            ):
                return replace(given, unreadable=rows)
        elif not is_doubted and (is_lent or not self._is_just_above(first)):
            self._columns.guess(statement, rows)
        return given

    def _is_just_above(self, statement: Stated) -> bool:
        return (
            statement.table is not None
            and statement.table is self._table.previous
            and not statement.table.is_upright
        )

    def _optional(
        self, declared: Input, statements: Sequence[Stated], band: Given, rows: Array
    ) -> Given:
        """What would lower the exposure counts only from the block that heads this table."""
        given, _ = self._chosen(declared, statements, band, rows)
        first = self._nearest(statements)[0]
        if all(map(self._is_just_above, statements)):
            return given
        label = f"the {_named(declared)}, {first.label},"
        where = self._table.of_table.replace(" of", " to") or " to the table"
        default = Given(np.asarray(declared.default if declared.is_numeric else 0.0))
        if np.isnan(default.value):
            kind = Kind.REMOTE if declared.is_measured else Kind.UNORDERED
            return (
                given
                if self._columns.holds(
                    declared.key, "applies", f"{label} applies{where}", rows, kind
                )
                else NOT_GIVEN
            )
        says = f"{label} does not apply{where}", f"{label} applies{where}"
        taken = self._columns.either(declared, default, given, declared.key, "applies", says)
        return taken.only(np.asarray(taken.value != default.value))

    def _with_worse(
        self, declared: Input, given: Given, statements: Sequence[Stated], band: Given
    ) -> Given:
        other, own = self._worst(declared, statements, band), given
        if not np.isnan(declared.default):
            own = given.otherwise(Given(np.asarray(declared.default)))
        rows = is_worse(declared, other, own, 2 * AGREE_WITHIN)
        first = reduce(
            lambda one, two: (
                two if is_worse(declared, Given.of(two.reading), Given.of(one.reading)) else one
            ),
            statements,
        )
        has_tune_up = any(
            one.role == TOLERANCE_INCLUDED or "included" in one.tags for one in self._table.headings
        )
        is_likely = (
            declared is TOLERANCE
            and given is NOT_GIVEN
            and not has_tune_up
            and not self._table.is_machine
        )
        statement = f"the {_named(declared)}{self._table.of_table} is the {first.label}"
        holds = self._columns.holds(
            declared.key,
            "elsewhere",
            statement,
            rows,
            Kind.JUDGED if is_likely else Kind.REMOTE,
            in_review=is_likely,
        )
        return other.only(rows).otherwise(given) if holds else given


def _named(declared: Input) -> str:
    return "tolerance" if declared is TOLERANCE else declared.in_file[-1].replace("_", " ")


def _over_its_own(declared: Input, stated_w: Array, given: dict[str, Given]) -> Array:
    """A power from a note, over the row's own of that kind, with its tolerance."""
    (conducted,) = (one for one in OUTPUTS if one.radiates)
    radiated = [column_value(one, given) for one in OUTPUTS if not one.radiates]
    tolerance = reduce(
        np.fmax, (given[one.key].extra for one in OUTPUTS), given[TOLERANCE.key].value
    )
    eirp_w = reduce(np.fmax, radiated, formula_value(conducted.radiates, given))
    own_w = given[conducted.key].value if declared is conducted else eirp_w
    stated_w = column_value(declared, {**given, declared.key: Given(stated_w)})
    return np.asarray(stated_w / np.where(np.isnan(own_w), eirp_w, own_w) / np.fmax(tolerance, 1))
