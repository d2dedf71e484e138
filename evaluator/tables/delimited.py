"""CSV and TSV files of any size, in the encodings and dialects that spreadsheets write."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

import polars as pl

from ..errors import Location, RfverdictError
from ..reading.text import NOT_TEXT, marked_encoding, unreadable
from .sheets import ROW, TOP_ROWS, block_schema, blocks_of_rows, check_width

LONGEST_LINE_CHARS = 100_000
_BLOCK_CHARS = 6 * 1024 * 1024
_DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}


class DelimitedSheet:
    is_workbook = False

    def __init__(self, path: Path, header_score: Callable[[list[list[str]]], int]) -> None:
        self.file = str(path)
        self._path = path
        self._encoding = _encoding(path)
        with self._open() as text:
            lines = list(islice(self._lines(text), 3 * TOP_ROWS))
        declared = re.fullmatch(r'"?sep=(.)"?\s*', lines[0]) if lines else None
        candidates = declared[1] if declared and declared[1] in _DELIMITERS else _DELIMITERS
        tops = {
            one: list(islice(self._records(lines, one, strict=False), TOP_ROWS))
            for one in candidates
        }
        self._delimiter = max(
            tops, key=lambda one: (header_score(tops[one]), max(map(len, tops[one]), default=0))
        )
        self.top = tops[self._delimiter]
        for row, cells in enumerate(self.top, 1):
            check_width(cells, Location(self.file, row))
        self.suggests_decimal_comma = self._delimiter == ";"
        encoding = {"cp1252": "Windows-1252", "utf-8-sig": "UTF-8"}.get(
            self._encoding, self._encoding.upper()
        )
        self.description = f"{encoding} text separated by {_DELIMITERS[self._delimiter]}"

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

    def blocks(self, first_row: int, width: int) -> Iterator[pl.DataFrame]:
        with self._open() as text:
            for _ in islice(
                self._records(self._lines(text), self._delimiter, strict=False), first_row - 1
            ):
                pass
            while chunk := self._next_chunk(text):
                block = self._quick_block(chunk, width)
                if block is None:
                    lines = chain(self._lines(io.StringIO(chunk)), self._lines(text))
                    records = self._records(lines, self._delimiter, strict=True, row=first_row)
                    yield from blocks_of_rows(records, first_row, width)
                    return
                yield block.with_row_index(ROW, first_row)
                first_row += block.height

    def _next_chunk(self, text: TextIO) -> str:
        """Whole lines, and a few more if the last one ends inside quotes."""
        lines = self._lines(text)
        chunk = text.read(_BLOCK_CHARS) + next(lines, "")
        rest: list[str] = []
        quotes = chunk.count('"')
        while quotes % 2 and len(rest) < TOP_ROWS and (line := next(lines, "")):
            rest.append(line)
            quotes += line.count('"')
        return chunk + "".join(rest)

    def _quick_block(self, chunk: str, width: int) -> pl.DataFrame | None:
        """None where polars and the csv module might differ: stray quotes, or rows far too wide."""
        if "\0" in chunk:
            return None
        if '"' in chunk:
            sign = re.escape(self._delimiter).replace("\\\t", "\t")
            cell = rf'(?:"(?:[^"]|"")*"|[^"{sign}\n]*)'
            if not pl.Series([chunk]).str.contains(rf"^{cell}(?:[{sign}\n]{cell})*$")[0]:
                return None
        # A made-up header fixes the width, whatever the first line holds.
        schema = block_schema(width)
        content = (self._delimiter.join(schema) + "\n" + chunk).encode()
        try:
            block = pl.read_csv(content, separator=self._delimiter, schema=schema)
        except pl.exceptions.PolarsError:
            return None
        return block.select(pl.all().replace("", None)) if '""' in chunk else block


def _encoding(path: Path) -> str:
    """The first encoding that reads the whole file; see `reading.text.decode`."""
    try:
        with path.open("rb") as file:
            marked = marked_encoding(file.read(4))
            for encoding in (marked,) if marked else ("utf-8", "cp1252"):
                file.seek(0)
                decoder = codecs.getincrementaldecoder(encoding)()
                try:
                    while block := file.read(_BLOCK_CHARS):
                        decoder.decode(block)
                    decoder.decode(b"", final=True)
                except UnicodeError:
                    continue
                return encoding
    except OSError as error:
        raise unreadable(path, error) from None
    raise RfverdictError(NOT_TEXT, Location(str(path)))
