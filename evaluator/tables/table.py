"""A file of transmitters, read a piece at a time, with an account of how it was read."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from pathlib import Path

import numpy as np
import polars as pl

from ..arrays import Array
from ..devices.named import Lookups
from ..devices.sources import Sources
from ..errors import Fault, Faults, Location, RfverdictError
from ..grids.model import Book
from ..grids.opening import open_book
from ..inputs.declared import DEVICE_KEYS, INPUTS, NAMED
from ..inputs.model import Input, Inputs
from ..reading.account import Account, ColumnAccount, TableAccount
from ..reading.doubts import TOGETHER, Doubts, leave_needed
from .body import Body
from .checks import fact_faults, mapping_faults, table_faults
from .fields import table_fields
from .headers import Header
from .headings import Heading, HeadingReader
from .layout import LayoutFinder
from .mappings import Mappings, TableMapping
from .members import Members
from .model import Table
from .named import mark_name_columns, name_heading
from .neighbours import is_limit_table
from .rows import Context, Rows
from .shapes import is_number
from .shared import Origin
from .streams import whole_devices
from .survey import Survey

MOST_TABLES = 300

Piece = Sequence[tuple[Table, pl.DataFrame]]  # all the rows of a device are in one piece


@dataclass(frozen=True)
class Options:
    """`fills` holds values by input for empty cells, and `asks` the facts to look for.

    `as_device` says that rows belong together. `is_lenient` skips a table that cannot be read.
    """

    fills: Mapping[str, str] = field(default_factory=dict)
    asks: Inputs = field(default_factory=dict)
    columns: Sequence[str] = ()
    sheet: str | None = None
    tables: Sequence[int] = ()
    answers: Mapping[str, bool] = field(default_factory=dict)
    as_device: bool = True
    is_lenient: bool = False
    lookups: Lookups = field(default_factory=Lookups)
    overruling: Collection[str] = ()  # the fills that count in place of a column
    columns_of_tables: Sequence[TableMapping] = ()


@dataclass(frozen=True)
class Read:
    """A piece under one reading. The arrays run through all its `parts`."""

    parts: Sequence[Rows]
    members: Members
    doubts: Doubts
    sources: Sources
    reasons: pl.Series
    assumed: Array


def surveyed(
    path: Path, options: Options, book: Book | None = None
) -> tuple[Book, Survey, Mappings]:
    """The file's tables and headings, however much is wrong with them."""
    reader = HeadingReader(table_fields(options.asks))
    mappings = Mappings(reader, options.columns, options.columns_of_tables)
    book = book or open_book(path, options.sheet, LayoutFinder(mappings).score)
    layouts = [
        LayoutFinder(mappings.in_grid(at), book.is_document).of(grid)
        for at, grid in enumerate(book.grids)
    ]
    if sum(len(one.tables) for one in layouts) > MOST_TABLES:
        raise RfverdictError(
            f"more than {MOST_TABLES} tables and blocks of labels; gather them into one table",
            Location(str(path)),
        )
    return book, Survey(book, layouts, reader, options.fills), mappings


class TableFile:
    """`book` spares opening a file again."""

    def __init__(
        self, path: Path, options: Options, tell: Callable[[str], None], book: Book | None = None
    ) -> None:
        self.file, self.options, self.tell = str(path), options, tell
        self.book, survey, mappings = surveyed(path, options, book)
        self.survey, reader = survey, mappings.reader
        self._refuse_if_empty(mappings)
        survey.sort_the_rest()
        self.skipped: list[Fault] = []
        self.tables = self._usable(mappings)
        self._context = Context(
            survey.decimals,
            options.fills,
            options.asks,
            survey.statements,
            self.book.is_document,
            options.lookups,
            options.overruling,
        )
        self._bodies = {table: Body(table, reader) for table in self.tables}
        for table in self.tables:
            table.fractions = {
                one.column for one in table.own_headings if _looks_like_fractions(table, one)
            }
        self._guesses = Doubts(options.answers, is_lenient=options.is_lenient)
        self._refuse_the_unread()
        if self.book.has_pictures and not options.answers.get("pictures"):
            self._guesses.guess(
                "no transmitter stands in a picture (--answer pictures=yes says so)"
            )
        first, *rest = self.account().lines()
        for line in (f"{self.file}: {first}", *rest):
            tell(line)

    def _refuse_if_empty(self, mappings: Mappings) -> None:
        has_only_limits = self.options.is_lenient and any(
            map(is_limit_table, self.survey.every_table)
        )
        if self.survey.tables or has_only_limits:
            return
        known = [one for one in self.survey.every_table if Header(one.headings, 1).score]
        if not known:
            raise RfverdictError(
                "no header found; head the columns like Frequency (MHz), Power (dBm), Gain (dBi) "
                "and Distance (cm), or name them with --column",
                Location(self.file, None if self.book.is_document else 1),
            )
        table = max(
            known, key=lambda one: (one.has_source, sum(h.is_numeric for h in one.headings))
        )
        faults = [
            *mapping_faults(mappings, self.survey.every_table, 1),
            *table_faults(table, self.options.fills),
        ]
        raise RfverdictError(
            faults or [Fault("no rows below the header; add some", table.location)]
        )

    def _usable(self, mappings: Mappings) -> list[Table]:
        options, found, faults = self.options, self.survey.tables, Faults()
        for number in (one for one in options.tables if not 1 <= one <= len(found)):
            faults.add(f"--table: no table {number}; there are {len(found)}", Location(self.file))
        tables = [
            one for at, one in enumerate(found, 1) if at in options.tables or not options.tables
        ]
        faults.found += mapping_faults(mappings, self.survey.every_table, len(found))
        if len(tables) > 1 and any(one.is_long for one in tables):
            faults.add(
                "a table this long is read on its own; pick one with --sheet or --table",
                Location(self.file),
            )
        faults.raise_any()
        usable = []
        for table in tables:
            mark_name_columns(table, options.fills)
            stated = {
                one.declared.key
                for one in self.survey.statements
                if one.table is not table
                and (
                    one.origin is not Origin.NOTE
                    or (one.reading.value and not (one.numbers or one.declared.is_output))
                )
            }
            by_name = (key for key in INPUTS if name_heading(table, key, options.fills))
            own = [
                *table_faults(
                    table, {*options.fills, *options.lookups.defaults, *stated, *by_name}
                ),
                *fact_faults(table, options.asks, options.fills, self.tell),
            ]
            faults.found += (self.with_remedy(fault, table) for fault in own)
            usable += [] if own else [table]
        if not (options.is_lenient and usable):
            faults.raise_any()
        self.skipped = faults.found
        for named in (one for one in NAMED.values() if one.key in options.fills):
            _check_name_flag(named, usable, options)
        return usable

    def with_remedy(self, fault: Fault, table: Table) -> Fault:
        others = ",".join(str(one.number) for one in self.survey.tables if one is not table)
        remedy = (
            f" (--table {others} leaves this table out)"
            if others and not self.options.tables
            else ""
        )
        return Fault(fault.message + remedy, fault.location)

    def _refuse_the_unread(self) -> None:
        faults = Faults()
        for one in () if self.options.tables else self.survey.unread:
            if not self._guesses.may_guess(one.name, one.statement):
                faults.add(
                    f"{one.fault}; or, {leave_needed(one.name, one.statement)}", one.location
                )
        faults.raise_any()

    @property
    def is_grouped(self) -> bool:
        has_column = any(one.of("device") or one.of("radio") for one in self.tables)
        return (
            has_column
            or self.options.as_device
            or self.survey.says_together
            or self.options.answers.get(TOGETHER, False)
        )

    def account(self, doubts: Doubts | None = None) -> Account:
        notes = list(self.survey.notes)
        for key, text in self.options.fills.items():
            has_column = any(
                one.of_input({**DEVICE_KEYS, **self.options.asks}[key]) for one in self.tables
            )
            notes.append(f"{key}: {text} for {'empty cells' if has_column else 'every row'}")
        if any(
            len({one.field for one in table.headings if one.is_output}) > 1 for table in self.tables
        ):
            notes.append(
                "the highest conducted power counts; a radiated one beside it is checked against it"
            )
        if self.survey.decimals.comma.endswith("decimal"):
            notes.append("a comma in a number is a decimal comma")
        if not self.is_grouped:
            notes.append("no device or radio column: each row stands alone, and nothing is summed")
        notes += (
            f"{one.place} is left out" for one in self.survey.tables if one not in self.tables
        )
        return Account(
            self.book.description,
            tuple(
                TableAccount(one.place, tuple(map(column_account, one.headings)))
                for one in self.tables
            ),
            (*notes, *(doubts.answered() if doubts else ())),
            doubts.assumptions() if doubts else (),
        )

    def doubts(self) -> Doubts:
        """Those of the reading that is shown, with none met yet."""
        return Doubts(
            self.options.answers,
            is_lenient=self.options.is_lenient,
            guesses=dict(self._guesses.guesses),
        )

    def pieces(self) -> Iterator[Piece]:
        first = self.tables[0]
        if not first.is_long:
            yield [(one, next(self._bodies[one].blocks(self.tell))) for one in self.tables]
            return
        blocks, is_empty = self._bodies[first].blocks(self.tell), True
        if self.is_grouped and not self.options.as_device:
            blocks = whole_devices(first, blocks, self._bodies[first].blocks(lambda _: None))
        for block in blocks:
            is_empty = False
            yield [(first, block)]
        if is_empty:
            raise RfverdictError("no rows below the header; add some", first.location)

    def row_count(self, enough: int) -> int:
        """Exact, unless it is plain that it is under `enough`, or once it is past that."""
        grid = self.tables[0].grid
        if self.tables[0].is_long and grid.most_rows and (most := grid.most_rows()) <= enough:
            return most
        count = 0
        for table in self.tables:
            for block in self._bodies[table].blocks(lambda _: None):
                if (count := count + block.height) > enough:
                    break
        return count

    def read(self, piece: Piece, doubts: Doubts) -> Read:
        parts = [
            Rows(table, block, self._context, doubts, self._bodies[table].other_header_row)
            for table, block in piece
        ]
        members = Members(
            parts, doubts, self.options.as_device, self.book.is_document, self.survey.says_together
        )
        return Read(
            parts,
            members,
            doubts,
            reduce(Sources.followed_by, (one.sources for one in parts)),
            pl.concat([one.reasons.alias("reason") for one in parts]),
            np.concatenate([one.assumed for one in parts]) | members.assumed,
        )


def _check_name_flag(named: Input, tables: Sequence[Table], options: Options) -> None:
    text, names = options.fills[named.key], options.lookups.names
    if not named.among:
        raise RfverdictError(f"{named.flag} is not for a table; use a device file")
    if not names.get(named, text):
        raise RfverdictError(f"{named.flag}: {names.unknown_message(named, text)}")
    if not any(name_heading(one, named.stands_for, options.fills) for one in tables):
        raise RfverdictError(f"{named.flag} stands for a figure that is given already; keep one")


def _looks_like_fractions(table: Table, heading: Heading) -> bool:
    if heading.is_machine or heading.dimension != "share" or heading.declared is None:
        return False
    at = table.headings.index(heading)
    rows = table.grid.rows[table.row :] if table.is_long else [cells for _, cells in table.records]
    numbers = [
        float(cells[at].replace(",", "."))
        for cells in rows
        if at < len(cells) and is_number(cells[at])
    ]
    return bool(numbers) and max(numbers) <= 1


def column_account(heading: Heading) -> ColumnAccount:
    use = (
        "input"
        if heading.declared or heading.names
        else "label"
        if heading.field
        else "result"
        if heading.result
        else "none"
    )
    read_as = heading.names or heading.field or heading.result or None
    if heading.constant:
        read_as = f"{read_as} of {heading.constant}"
    unit = heading.unit.symbol if heading.unit and heading.is_known else None
    return ColumnAccount(heading.place, heading.name, use, read_as, unit)
