"""Everything that a file holds, sorted: transmitters, shared inputs, limits, and the rest."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import polars as pl

from ..devices.printed import Printed, PrintedLimit
from ..errors import Location, RfverdictError, quoted
from ..grids.model import Book, Grid
from ..inputs.declared import OUTPUTS
from .decimals import Decimals
from .headings import LEVEL_DIMENSIONS, HeadingReader
from .layout import Layout
from .model import Table
from .neighbours import Neighbours, is_limit_table
from .notes import quantities_in
from .printed import printed_limits, unplaced
from .remarks import LIMIT_WORDS, Remarks
from .restated import foreign_result
from .shapes import distinct_texts, is_figure, is_number
from .shared import Origin, Stated, statements_of
from .vocabulary import NEVER_RADIO_POWER, PLAIN, respelt, whole_words, words_of

_MOST_NOTES_TOLD = 20
_ROWS_THAT_HEAD = 4
_RADIO_WORDS = whole_words("dbm|dbw|dbi|dbd|[mk]w|w|watts?|w kg|dbuv|[va] m|e?i?rp")
_LOOSE_WORDS = whole_words("db|power|gain|tolerance|tuneup")


@dataclass(frozen=True)
class Unread:
    """Figures that might be a transmitter's. `statement` is what would make them harmless."""

    name: str
    fault: str
    statement: str
    location: Location


class Survey:
    def __init__(
        self, book: Book, layouts: Sequence[Layout], reader: HeadingReader, filled: Collection[str]
    ) -> None:
        self._book = book
        self._layouts = layouts
        self.every_table = [table for layout in layouts for table in layout.tables]
        self.unread: list[Unread] = []
        self.says_together = False
        self.notes: list[str] = []
        self.statements: list[Stated] = []
        self.limits: list[PrintedLimit] = []
        self.printed: list[Printed] = []
        for layout in layouts:
            for before, table in zip([None, *layout.tables], layout.tables, strict=False):
                table.previous = before
                Neighbours(table, reader, filled).settle()
        filled_tables = [one for one in self.every_table if one.records or one.is_long]
        self.tables = [one for one in filled_tables if one.has_source]
        if not self.tables and any(one.key in filled for one in OUTPUTS):
            usable = [
                one
                for one in filled_tables
                if any(h.declared for h in one.headings) and not is_limit_table(one)
            ]
            self.tables = [one for one in usable if one.is_upright] or usable
        for number, table in enumerate(self.tables if len(self.tables) > 1 else (), 1):
            table.number = number
        self.decimals = Decimals.seen_in(
            self._figure_columns(), book.suggests_decimal_comma, book.is_workbook
        )

    def _figure_columns(self) -> Iterator[pl.Series]:
        for table in self.every_table:
            numeric = [
                at for at, one in enumerate(table.own_headings) if one.is_numeric or one.result
            ]
            rows = (
                table.grid.rows[table.row + table.height :]
                if table.is_long
                else [cells for _, cells in table.records]
            )
            yield pl.Series(
                [cells[at] for cells in rows for at in numeric if at < len(cells)], dtype=pl.String
            )

    def sort_the_rest(self) -> None:
        for layout in self._layouts:
            strays = list(layout.strays)
            for table in layout.tables:
                if table in self.tables:
                    self.statements += (
                        statements_of(table, Origin.TRANSMITTER, self.decimals)
                        if len(self.tables) > 1
                        else ()
                    )
                elif any(one.is_known for one in table.headings):
                    self._other_table(table)
                else:
                    strays += (one.row for one in table.headings if not one.is_plain)
            self._strays(layout, sorted(set(strays)))
            if layout.grid.rest and not any(
                one.is_long for one in self.tables if one.grid is layout.grid
            ):
                self._add_unread(
                    layout.grid,
                    len(layout.grid.rows) - 1,
                    "this long sheet was not read to its end",
                    "the rest of it holds no transmitter",
                )
        self._remarks()
        for page in self._book.scanned_pages:
            where = Location(f"{self._layouts[0].grid.file} ({page})")
            self.unread.append(
                Unread(
                    page.replace(" ", "-"),
                    "this page is only a picture, which cannot be read",
                    f"{page}, a picture, holds no transmitter",
                    where,
                )
            )

    def _add_unread(self, grid: Grid, row: int, fault: str, statement: str) -> None:
        sheet = f"sheet-{list(self._book.grids).index(grid) + 1}-" if len(self._layouts) > 1 else ""
        self.unread.append(Unread(f"{sheet}row-{row + 1}", fault, statement, grid.location(row)))

    def _other_table(self, table: Table) -> None:
        layout = next(one for one in self._layouts if one.grid is table.grid)
        if is_limit_table(table):
            self.limits += printed_limits(table)
            self.notes.append(f"{table.place}: a table of limits")
            return
        for heading in table.own_headings:
            is_unknown = not (heading.is_known or heading.is_plain or heading.is_mapped)
            may_be_power = (
                heading.dimension in LEVEL_DIMENSIONS
                or heading.problem
                or (table.is_upright and table.of("frequency") and table.of("gain"))
            )
            if is_unknown and may_be_power and any(map(is_figure, table.cells(heading))):
                row = table.row if table.is_upright else heading.row
                self._add_unread(
                    layout.grid,
                    row,
                    f"{heading.label} was not understood; say what it holds with --column",
                    f"{heading.label}, {table.place}, is no figure of a transmitter",
                )
        last = max(table.row, *(one.row for one in table.headings))
        for row in (
            range(table.row - 1, last + 2) if table.of("frequency") and not table.is_upright else ()
        ):
            if quantities_in(
                text := layout.texts.get(row, ""), ["power"]
            ) and not NEVER_RADIO_POWER.search(text):
                fault = "this power was not understood; write it like Power: 20 dBm"
                self._add_unread(
                    layout.grid, row, fault, f"{quoted(text)} is no transmitter's power"
                )
        self.printed += unplaced(table, self.decimals)
        if text := foreign_result(table, self.tables, self.decimals):
            fault = f"the result {text} may be that of a further transmitter, with no inputs"
            self._add_unread(table.grid, table.row, fault, f"{text} only repeats other results")
        is_about_limits = table.is_upright and any(
            one.result in ("limit", "threshold") for one in table.headings
        )
        if is_about_limits or not any(one.declared for one in table.headings):
            return
        try:
            stated = list(statements_of(table, Origin.SHARED, self.decimals))
        except RfverdictError as error:
            self._add_unread(
                layout.grid,
                table.row,
                error.faults[0].message,
                f"the table with its {table.place} holds no input",
            )
            return
        if any(one.result for one in table.headings):  # a result's own frequency, not the device's
            stated = [one for one in stated if one.declared.type != "band"]
        self.statements += stated
        told = dict.fromkeys(f"{one.declared.key} {one.text}" for one in stated)
        if told:
            self.notes.append(
                f"{table.place}: {', '.join(list(told)[:8])}, for tables that lack them"
            )

    def _strays(self, layout: Layout, rows: list[int]) -> None:
        groups: list[list[int]] = []
        for row in rows:
            if not groups or row > groups[-1][-1] + 2:
                groups.append([])
            groups[-1].append(row)
        for first, *others in groups:
            grid = layout.grid
            head = [
                layout.texts[row]
                for row in range(first - _ROWS_THAT_HEAD, first)
                if row in layout.texts
            ]
            cells = [grid.rows[row] for row in (first, *others[:50])]
            text = " ".join([*head[-2:], *(cell for some in cells for cell in some)])
            words = respelt(words_of(re.sub(r"(?<=\d)(?=[a-zA-Z])", " ", text[:5000])))
            is_radio = bool(_RADIO_WORDS.search(words)) and not NEVER_RADIO_POWER.search(words)
            is_grid = any(sum(map(is_number, some)) > 2 for some in cells)
            if not self._book.is_document:
                is_radio |= bool(_LOOSE_WORDS.search(words)) or (
                    is_grid and not PLAIN.search(words)
                )
            elif len(grid.rows[first - 1]) < 2:  # with no header, it may go on from the page before
                above = [one for one in layout.tables if one.row < first and one.is_upright]
                is_radio |= is_grid and bool(above) and above[-1] in self.tables
            is_of_limits = LIMIT_WORDS.search(
                respelt(words_of(" ".join(head)[:5000]) + " " + words)
            ) and not re.search("gain|dbi", words)
            place = grid.full_place(first)
            if is_radio and not is_of_limits:
                fault = (
                    "these figures are under no header that was understood; head them like "
                    "Power (dBm), or name the columns with --column"
                )
                self._add_unread(
                    layout.grid,
                    first,
                    fault,
                    f"the figures from {place} on are not those of a transmitter",
                )
            else:
                self.notes.append(
                    f"{place}: {quoted(' '.join(distinct_texts(cells[0])), 40)} and what follows "
                    "is no exposure figure"
                )

    def _remarks(self) -> None:
        remarks = Remarks(self._book, self._layouts, self.tables, self.decimals)
        self.statements += remarks.statements
        self.says_together = remarks.say_together and not all(one.is_machine for one in self.tables)
        for grid, row in remarks.per_chain:
            fault = "this says that a power is that of one chain; add a column Chains"
            self._add_unread(grid, row, fault, "the powers in the tables are totals")
        captions = [(table.grid, *one) for table in self.tables for one in table.captions.items()]
        for grid, number, text in () if self._book.is_document else captions[:_MOST_NOTES_TOLD]:
            place = grid.full_place(number - 1)
            self.notes.append(f"{place} is taken for a caption or a note: {quoted(text)}")
