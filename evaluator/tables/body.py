"""The rows below a header, told apart from empty rows, notes and further headers."""

import re
from collections.abc import Callable, Iterator, Sequence

import polars as pl

from ..errors import quoted
from ..reading.quantities import tidy
from .headers import Header
from .headings import HeadingReader
from .sheets import EXTRA, ROW, ROWS_IN_A_BLOCK, TOP_ROWS, Sheet

Tell = Callable[[str], None]

_NOTE_MARK = re.compile(r"[*#†]|(notes?|remarks?|comments?|sources?|totals?|sum)\b", re.IGNORECASE)
_QUANTITY = re.compile(r"[-+±]? ?[.,]?[0-9][-+±~.,0-9e ]*([A-Za-zµμ%/]+[-±~.,0-9 ]*){0,2}")
_PLACEHOLDER = re.compile(r"tb[acd]|\?+", re.IGNORECASE)
_STARTS_WITH_A_NUMBER = r"^\W{0,3}\d"
_HAS_A_WORD = r"[A-Za-z]{4}|[A-Za-z] ?\("  # as in "5G Power" and "5G ERP (dBm)"
_FEWEST_WORDS_IN_A_NOTE = 3


class Body:
    """`other_header_row` is set once a header unlike the first has been read past."""

    def __init__(self, sheet: Sheet, header: Header, reader: HeadingReader) -> None:
        self._reader = reader
        self._sheet = sheet
        self._header = header
        self.numeric_columns = [one.column for one in header.headings if one.is_numeric]
        self._own_spellings = set(
            map(_spelling, sheet.top[header.row - 1 : header.first_data_row - 1])
        )
        self.other_header_row: int | None = None

    def blocks(self, tell: Tell) -> Iterator[pl.DataFrame]:
        blocks = (self._without_headers(block, tell) for block in self._without_notes(tell))
        return self._with_device_names((block for block in blocks if block.height), tell)

    def _without_notes(self, tell: Tell) -> Iterator[pl.DataFrame]:
        held: pl.DataFrame | None = None
        for block in self._sheet.blocks(self._header.first_data_row, len(self._header.headings)):
            block = _without_empty_rows(block)
            if held is not None and block.height <= TOP_ROWS:
                block = pl.concat([held, block])
            elif held is not None:
                yield held
            held = block
        if held is not None:
            notes = self._trailing_notes(held)
            for row, text in notes:
                tell(f"  row {row} is taken for a note: {quoted(text)}")
            yield held.head(held.height - len(notes))

    def _trailing_notes(self, block: pl.DataFrame) -> list[tuple[int, str]]:
        """The last rows, from one that is set apart or reads as a remark, if none holds figures."""
        rows = block.tail(TOP_ROWS).to_dicts()
        texts = [
            list(dict.fromkeys(tidy(cell) for key, cell in row.items() if key != ROW and cell))
            for row in rows
        ]
        first_note = len(rows)
        for at in range(len(rows) - 1, 0, -1):
            cells = [tidy(rows[at][column] or "") for column in self.numeric_columns]
            figures = sum(
                bool(_QUANTITY.fullmatch(cell) or _PLACEHOLDER.fullmatch(cell)) for cell in cells
            )
            is_marked = bool(_NOTE_MARK.match(" ".join(texts[at]).strip()))
            if figures > is_marked:  # a comma in a remark can put one figure in a column
                break
            is_apart = rows[at][ROW] > rows[at - 1][ROW] + 1 and len(texts[at]) < len(cells)
            is_sentence = (
                len(texts[at]) <= 2 and len(texts[at][0].split()) >= _FEWEST_WORDS_IN_A_NOTE
            )
            if is_marked or is_apart or is_sentence:
                first_note = at
        return [(rows[at][ROW], " ".join(texts[at])) for at in range(first_note, len(rows))]

    def _without_headers(self, block: pl.DataFrame, tell: Tell) -> pl.DataFrame:
        """Drop repeats of the header. Below any other one, the columns may mean anything."""
        wordy = block
        for column in self.numeric_columns:
            text = pl.col(column).str
            is_figure = text.contains(_STARTS_WITH_A_NUMBER) & ~text.contains(_HAS_A_WORD)
            wordy = wordy.filter(~is_figure.fill_null(False))
        repeats = []
        for row, *cells in wordy.select(ROW, pl.exclude(ROW)).iter_rows():
            if self.other_header_row is not None and row >= self.other_header_row:
                break
            if _spelling(cells) in self._own_spellings:
                repeats.append(row)
            elif any(
                heading.is_numeric and cell and self._reader.is_header_word(cell)
                for heading, cell in zip(self._header.headings, cells, strict=False)
            ):
                self.other_header_row = row
        if not repeats:
            return block
        tell(f"  the header is repeated in {len(repeats)} row(s), from row {repeats[0]} on")
        return block.filter(~pl.col(ROW).is_in(repeats))

    def _with_device_names(
        self, blocks: Iterator[pl.DataFrame], tell: Tell
    ) -> Iterator[pl.DataFrame]:
        """Names that each stand once head their rows, as merged cells do when saved as text."""
        headings = self._header.of("device")
        if not headings:
            yield from blocks
            return
        column = pl.col(headings[0].column)
        name = pl.when(column.str.strip_chars() != "").then(column)
        stand_once: bool | None = None
        names, last_name = pl.Series(dtype=pl.String), None
        for block in blocks:
            if stand_once is None:  # settled at the first empty cell below a name
                names = pl.concat([names.tail(ROWS_IN_A_BLOCK), block.select(name).to_series()])
                if names.forward_fill().null_count() < names.null_count():
                    keys = names.drop_nulls().str.strip_chars().str.to_lowercase()
                    if stand_once := bool(keys.is_unique().all()):
                        tell("  devices are named once, so an empty cell continues the one above")
            if stand_once:
                block = block.with_columns(name.forward_fill().fill_null(pl.lit(last_name)))
            last_name = block.tail(1).select(name).item()
            yield block


def _spelling(cells: Sequence[str | None]) -> str:
    return "\t".join(tidy(cell or "").lower() for cell in cells).rstrip()


def _without_empty_rows(block: pl.DataFrame) -> pl.DataFrame:
    def is_empty(column: str) -> pl.Expr:
        return pl.col(column).str.strip_chars().fill_null("") == ""

    columns = [column for column in block.columns if column != ROW]
    fullest = min((one for one in columns if one != EXTRA), key=lambda one: block[one].null_count())
    if not block.select(is_empty(fullest).any()).item():
        return block
    return block.filter(~pl.all_horizontal(map(is_empty, columns)))
