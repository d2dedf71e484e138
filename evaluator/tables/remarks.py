"""What a file's notes, comments, sheet names and text cells say about its transmitters."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..grids.model import Book, Grid
from ..inputs.declared import INPUTS
from ..inputs.values import read_value
from .decimals import Decimals
from .fields import COUNT
from .layout import Layout
from .model import Table
from .notes import is_note, mentions, says_per_chain, says_together
from .shapes import is_figure
from .shared import Origin, Stated, noted
from .vocabulary import NEVER_RADIO_POWER, whole_words

LIMIT_WORDS = whole_words(r"limits?|thresholds?|exempt\w*|exclusion|uncertainty|shall")


@dataclass(frozen=True)
class _Text:
    """A cell's text is about the rows `numbers` of its `table` alone."""

    text: str
    grid: Grid
    row: int
    is_prose: bool = False
    table: Table | None = None
    numbers: tuple[int, ...] = ()


class Remarks:
    """`per_chain` has the places that call a power that of each, and give no count."""

    def __init__(
        self, book: Book, layouts: Sequence[Layout], tables: Sequence[Table], decimals: Decimals
    ) -> None:
        self.statements: list[Stated] = []
        self.per_chain: list[tuple[Grid, int]] = []
        self.say_together = False
        has_counts = any(
            one.part or one.field == COUNT.key or one.tags & {"total", "each"}
            for table in tables
            for one in table.headings
            if one.is_output or one.field == COUNT.key
        )
        for one in _texts(book, layouts, tables):
            is_each = not one.is_prose and says_per_chain(one.text, one.table is not None)
            found = [
                replace(stated, about=one.table, numbers=one.numbers, is_likely=is_each)
                for declared, figure in mentions(one.text)
                if _counts(one, declared.key, figure) and not (has_counts and declared is COUNT)
                for stated in noted(declared, figure, one.grid, one.row, decimals)
            ]
            self.statements += found
            self.say_together |= says_together(one.text)
            if is_each and not has_counts and not any(some.declared is COUNT for some in found):
                self.per_chain.append((one.grid, one.row))
        for table in tables:
            self.statements += _named_in_results(table)


def _counts(text: _Text, key: str, figure: str) -> bool:
    """A document's prose quotes the rules' own distances, and their powers in watts."""
    declared = INPUTS.get(key)
    if declared and declared.is_output:
        is_other = LIMIT_WORDS.search(text.text) or NEVER_RADIO_POWER.search(text.text)
        return not is_other and (not text.is_prose or figure.lower().endswith("dbm"))
    return not (text.is_prose and declared and (declared.required or declared.highest == 1))


def _texts(book: Book, layouts: Sequence[Layout], tables: Sequence[Table]) -> Iterator[_Text]:
    for layout in layouts:
        grid, is_in_notes = layout.grid, False
        for row, text in sorted(layout.texts.items()):
            is_in_notes = is_note(text) or (is_in_notes and bool(re.match(r"\d\.", text)))
            yield _Text(text, grid, row, book.is_document and not is_in_notes)
        yield from (
            _Text(text, grid, row) for row, text in [(0, grid.title), *grid.comments] if text
        )
    for table in (one for one in tables if not one.is_machine):
        for row in range(table.row, table.row + table.height - 1):  # a title may have joined it
            yield _Text(" ".join(table.grid.rows[row]), table.grid, row, book.is_document)
        for heading in (
            one for one in table.own_headings if not (one.is_numeric or one.result or one.is_mapped)
        ):
            rows: dict[str, list[int]] = {}
            for (number, _), cell in zip(table.records, table.cells(heading), strict=True):
                rows.setdefault(cell, []).append(number)
            for cell, numbers in rows.items():
                if cell and (not is_figure(cell) or "x" in cell.lower()):
                    yield _Text(cell, table.grid, numbers[0] - 1, False, table, tuple(numbers))


def _named_in_results(table: Table) -> Iterator[Stated]:
    """ "Occupational limit" suggests the tier, and "Extremity threshold" the body part."""
    tags = {tag for one in table.headings if one.result for tag in one.tags}
    for declared in INPUTS.values():
        for name in (one.name for one in declared.options if one.name in tags):
            reading = read_value(declared, name)
            yield Stated(declared, name, reading, Origin.SHARED, table.grid, table.row, about=table)
