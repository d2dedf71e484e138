"""The rows of a table as blocks of text columns. A long table is streamed."""

from collections.abc import Callable, Iterator

import polars as pl

from ..arrays import Array
from ..errors import quoted
from ..grids.model import CELLS_IN_A_BLOCK, EXTRA, ROW, block_of
from ..inputs.declared import DITTO
from .headings import HeadingReader
from .model import Table
from .notes import mentions
from .row_kinds import RowKind, RowKinds
from .shapes import distinct_texts, is_ditto

Tell = Callable[[str], None]

_STARTS_WITH_A_NUMBER = r"^\W{0,3}\d"
_HAS_A_WORD = r"[A-Za-z]{4}|[A-Za-z] ?\("  # as in "5G Power" and "5G ERP (dBm)"
_MOST_NOTES_TOLD = 20


def only(rows: pl.Series | Array, values: pl.Series) -> pl.Series:
    """Null in the other rows."""
    return pl.select(pl.when(pl.Series(rows)).then(values)).to_series()


def above(column: str) -> str:
    """The column that holds, for each empty cell, the text of the last filled one above it."""
    return f"{column} above"


def below(column: str) -> str:
    return f"{column} below"


class Body:
    """`other_header_row` is set once a header unlike the first has been read past."""

    def __init__(self, table: Table, reader: HeadingReader) -> None:
        self._table = table
        self._kinds = RowKinds(table, reader)
        self._columns = [one.column for one in table.own_headings]
        self.other_header_row: int | None = None

    def blocks(self, tell: Tell) -> Iterator[pl.DataFrame]:
        table = self._table
        blocks: Iterator[pl.DataFrame] = iter([block_of(table.records, len(self._columns))])
        if table.is_long and table.grid.rest:
            whole = table.grid.rest(table.row + table.height + 1, len(self._columns))
            blocks = (self._only_data(_without_empty_rows(block), tell) for block in whole)
        return self._with_cells_above(
            self._with_device_names((one for one in blocks if one.height), tell)
        )

    def _only_data(self, block: pl.DataFrame, tell: Tell) -> pl.DataFrame:
        """Drop notes and repeats of the header. Below any other one, columns may mean anything."""
        wordy, inputs = (
            block,
            [self._columns[at] for at in self._kinds.inputs if at < len(self._columns)],
        )
        if inputs:
            wordy = block.filter(pl.col(inputs[0]).cast(pl.Float32, strict=False).is_null())
        for column in inputs if wordy.height else ():
            cell = pl.col(column).str
            is_figure = cell.contains(_STARTS_WITH_A_NUMBER) & ~cell.contains(_HAS_A_WORD)
            wordy = wordy.filter(~is_figure.fill_null(False))
        dropped = []
        for row, *cells in wordy.select(ROW, pl.exclude(ROW)).fill_null("").iter_rows():
            if self.other_header_row is not None and row >= self.other_header_row:
                break
            kind, text = self._kinds.of(cells, is_apart=False), " ".join(distinct_texts(cells))
            if kind is RowKind.HEADER:
                self.other_header_row = row
            elif kind is RowKind.REPEAT or (
                kind in (RowKind.TEXT, RowKind.SUM) and not any(mentions(text))
            ):
                dropped.append(row)
                if kind is not RowKind.REPEAT and len(dropped) <= _MOST_NOTES_TOLD:
                    tell(f"  row {row} is taken for a note: {quoted(text)}")
        return block.filter(~pl.col(ROW).is_in(dropped)) if dropped else block

    def _with_device_names(
        self, blocks: Iterator[pl.DataFrame], tell: Tell
    ) -> Iterator[pl.DataFrame]:
        """Names that each stand once head their rows, as merged cells do when saved as text."""
        headings = self._table.of("device")
        if not headings:
            yield from blocks
            return
        column = pl.col(headings[0].column)
        name = pl.when(column.str.strip_chars() != "").then(column)
        stand_once: bool | None = None
        names, last_name = pl.Series(dtype=pl.String), None
        for block in blocks:
            if stand_once is None:  # settled at the first empty cell below a name
                names = pl.concat([names.tail(CELLS_IN_A_BLOCK), block.select(name).to_series()])
                if names.forward_fill().null_count() < names.null_count():
                    keys = names.drop_nulls().str.strip_chars().str.to_lowercase()
                    if stand_once := bool(keys.is_unique().all()):
                        tell("  devices are named once, so an empty cell continues the one above")
            if stand_once:
                block = block.with_columns(name.forward_fill().fill_null(pl.lit(last_name)))
            last_name = block.tail(1).select(name).item()
            yield block

    def _with_cells_above(self, blocks: Iterator[pl.DataFrame]) -> Iterator[pl.DataFrame]:
        """No merged cell runs across a caption. A ditto mark is replaced by what it stands for."""
        table = self._table
        headings = [
            one
            for one in table.own_headings
            if one.field == "device"
            or not (one.is_machine or table.is_machine or one.is_plain or one.result)
        ]
        cells = (cell for one in headings for cell in table.cells(one))
        if not table.is_long and not any(not cell or is_ditto(cell) for cell in cells):
            headings = []
        is_loose = bool(table.records) and table.records[0][0] - 1 in table.grid.loose_rows
        last: dict[str, str | None] = {}
        for block in blocks:
            section = pl.Series(sorted(table.captions), dtype=pl.UInt32).search_sorted(block[ROW])
            for heading in headings:
                name, marks = heading.column, block[heading.column].str.strip_chars()
                is_empty = (marks == "").fill_null(True)
                repeats = marks.is_in([*DITTO, *map(str.capitalize, DITTO)]).fill_null(False)
                own = only(~is_empty & ~repeats, block[name])
                filled = own.forward_fill().fill_null(pl.Series([last.get(name)], dtype=pl.String))
                if table.captions and not table.is_long and heading.field != "device":
                    filled = only(
                        only(own.is_not_null(), section).forward_fill() == section, filled
                    )
                last[name] = filled[-1]
                added = {
                    above(name): only(is_empty, filled),
                    name: filled.zip_with(repeats & filled.is_not_null(), block[name]),
                }
                if is_loose:  # there a merged cell's text stands halfway down
                    added[below(name)] = only(is_empty, own.backward_fill())
                block = block.with_columns(**added)
            yield block


def _without_empty_rows(block: pl.DataFrame) -> pl.DataFrame:
    def is_empty(column: str) -> pl.Expr:
        return pl.col(column).str.strip_chars().fill_null("") == ""

    columns = [column for column in block.columns if column != ROW]
    fullest = min((one for one in columns if one != EXTRA), key=lambda one: block[one].null_count())
    if not block.select(is_empty(fullest).any()).item():
        return block
    return block.filter(~pl.all_horizontal(map(is_empty, columns)))
