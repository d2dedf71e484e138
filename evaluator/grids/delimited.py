"""CSV and TSV files of any size, in the encodings and dialects that spreadsheets write."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import BinaryIO, TextIO

import polars as pl

from ..errors import Location, RfverdictError
from ..reading.text import CODE_PAGES, NOT_TEXT, legacy_encodings, marked_encoding, unreadable
from .model import (
    CELLS_IN_A_BLOCK,
    ROW,
    Book,
    Grid,
    block_schema,
    blocks_of_rows,
    held_rows,
    trimmed,
)

LONGEST_LINE_CHARS = 100_000
_TOP_LINES = 100  # these settle the separator and the code page

_BLOCK_CHARS = 4 * 1024 * 1024
_DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}

Score = Callable[[list[list[str]]], int]


class DelimitedFile:
    """`score` says how much of some rows is understood, and so which dialect is theirs."""

    def __init__(self, path: Path, score: Score) -> None:
        self.file = str(path)
        self._path = path
        self._score = score
        dialects = []
        for self._encoding in _encodings(path):
            dialects += self._dialects()
        scores = [score(top) for *_, top in dialects] if len(dialects) > 1 else [0]
        best = [one for one, own in zip(dialects, scores, strict=True) if own == max(scores)]
        self._encoding, self.delimiter, self._top = max(
            (one for one in best if one[0] == best[0][0]),
            key=lambda one: max(map(len, one[2]), default=0),
        )

    def _dialects(self) -> list[tuple[str, str, list[list[str]]]]:
        """In the present encoding, the top rows as each separator that occurs would cut them."""
        with self._open() as text:
            lines = list(islice(self._lines(text), _TOP_LINES))
        declared = re.fullmatch(r'"?sep=([,;\t|])"?\s*', lines[0]) if lines else None
        signs = [one for one in _DELIMITERS if any(one in line for line in lines)] or [","]
        return [
            (self._encoding, one, list(self._records(lines, one, strict=False)))
            for one in (declared[1] if declared else signs)
        ]

    @property
    def is_one_table(self) -> bool:
        widths = [len(cells) for cells in self._top if cells]
        return (
            2 * widths.count(max(widths, default=0)) > len(widths)
            and max(widths) > 1
            and bool(self._score(self._top))
        )

    def book(self) -> Book:
        with self._open() as text:
            records = self._records(self._lines(text), self.delimiter, strict=True)
            rows, is_whole = held_rows(
                trimmed(cells, Location(self.file, row)) for row, cells in enumerate(records, 1)
            )
        grid = Grid(self.file, rows)
        if not is_whole:
            grid.rest, grid.most_rows = self._blocks, self._line_count
        encoding = CODE_PAGES.get(self._encoding, self._encoding.upper().removesuffix("-SIG"))
        return Book(
            f"{encoding} text separated by {_DELIMITERS[self.delimiter]}",
            [grid],
            suggests_decimal_comma=self.delimiter == ";",
            has_byte_order_mark=self._encoding in ("utf-8-sig", "utf-16", "utf-32"),
        )

    def _line_count(self) -> int:
        with self._open() as text:
            return 1 + sum(chunk.count("\n") for chunk in iter(lambda: text.read(_BLOCK_CHARS), ""))

    def _open(self) -> TextIO:
        return self._path.open(encoding=self._encoding)

    def _lines(self, text: TextIO) -> Iterator[str]:
        while line := text.readline(LONGEST_LINE_CHARS + 1):
            if len(line) > LONGEST_LINE_CHARS or "\0" in line:
                raise RfverdictError(
                    f"a line is over {LONGEST_LINE_CHARS} characters long or is not text; "
                    "save the table as CSV or xlsx",
                    Location(self.file),
                )
            yield line

    def _records(
        self, lines: Iterable[str], delimiter: str, strict: bool, row: int = 1
    ) -> Iterator[list[str]]:
        """With `strict`, a quote left open is refused: it would swallow the rows below it."""
        try:
            for record in csv.reader(
                lines, delimiter=delimiter, strict=strict, skipinitialspace=True
            ):
                yield record
                row += 1
        except csv.Error as error:
            if strict:
                raise RfverdictError(
                    f"the quotes in this row do not match ({error}); close them, and double a "
                    "quote inside a quoted cell",
                    Location(self.file, row),
                ) from None

    def _blocks(self, first_row: int, width: int) -> Iterator[pl.DataFrame]:
        with self._open() as text:
            records = self._records(self._lines(text), self.delimiter, strict=False)
            for _ in islice(records, first_row - 1):
                pass
            while chunk := self._next_chunk(text):
                block = self._quick_block(chunk, width)
                if block is not None:
                    yield block.with_row_index(ROW, first_row)
                    first_row += block.height
                    continue
                lines: Iterable[str] = self._lines(io.StringIO(chunk))
                if '"' in chunk:  # a quoted cell may go on past it
                    lines = chain(lines, self._lines(text))
                records = self._records(lines, self.delimiter, strict=True, row=first_row)
                yield from blocks_of_rows(records, first_row, width)
                first_row += chunk.count("\n")

    def _next_chunk(self, text: TextIO) -> str:
        """Whole lines, and a few more if the last one ends inside quotes."""
        lines = self._lines(text)
        chunk = text.read(_BLOCK_CHARS) + next(lines, "")
        rest: list[str] = []
        quotes = chunk.count('"') if '"' in chunk else 0
        while quotes % 2 and len(rest) < _TOP_LINES and (line := next(lines, "")):
            rest.append(line)
            quotes += line.count('"')
        return chunk + "".join(rest)

    def _quick_block(self, chunk: str, width: int) -> pl.DataFrame | None:
        """None where polars and the csv module might differ: stray quotes, or rows far too wide."""
        # polars gives every line all its cells, so a chunk of empty lines would fill the memory.
        if "\0" in chunk or chunk.count("\n") * width > max(len(chunk), CELLS_IN_A_BLOCK):
            return None
        if '"' in chunk:
            sign = re.escape(self.delimiter).replace("\\\t", "\t")
            cell = rf'(?:"(?:[^"]|"")*"|[^"{sign}\n]*)'
            if not pl.Series([chunk]).str.contains(rf"^{cell}(?:[{sign}\n]{cell})*$")[0]:
                return None
        # A made-up header fixes the width, whatever the first line holds.
        schema = block_schema(width)
        content = (self.delimiter.join(schema) + "\n" + chunk).encode()
        try:
            block = pl.read_csv(content, separator=self.delimiter, schema=schema)
        except pl.exceptions.PolarsError:
            return None
        return block.select(pl.all().replace("", None)) if '""' in chunk else block


def _encodings(path: Path) -> list[str]:
    """Those that can read the whole file, likeliest first."""
    try:
        with path.open("rb") as file:
            marked = marked_encoding(file.read(4))
            file.seek(0)
            if (fault_at := _first_fault(file, marked or "utf-8")) is None:
                return [marked or "utf-8"]
            file.seek(fault_at)
            sample = file.read(_BLOCK_CHARS)
            candidates = [] if marked else legacy_encodings(sample)
            able = [one for one in candidates if _first_fault(file, one) is None]
    except OSError as error:
        raise unreadable(path, error) from None
    if not able:
        raise RfverdictError(NOT_TEXT, Location(str(path)))
    return able


def _first_fault(file: BinaryIO, encoding: str) -> int | None:
    """Where the first block begins that is not in this encoding."""
    file.seek(0)
    decoder, start = codecs.getincrementaldecoder(encoding)(), 0
    try:
        while block := file.read(_BLOCK_CHARS):
            if not (block.isascii() and encoding == "utf-8" and not decoder.getstate()[0]):
                decoder.decode(block)
            start = file.tell() if len(block) == _BLOCK_CHARS else start
        decoder.decode(b"", final=True)
    except UnicodeError:
        return start
    return None
