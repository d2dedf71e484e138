"""Finding a header of up to three rows."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..grids.model import cell_column
from .headings import Heading
from .mappings import Mappings
from .shapes import distinct_texts, is_figure, is_nothing

MOST_HEADER_ROWS = 3
_LONGEST_HEADING_CHARS = 200
_FIGURES_WITHIN_ROWS = 10


@dataclass(frozen=True)
class Header:
    headings: list[Heading]
    height: int

    @property
    def score(self) -> int:
        """0 unless it names two things, of which one is a figure."""
        known = [one for one in self.headings if one.is_known or (one.problem and one.is_mapped)]
        meanings = {(one.field or one.result, one.unit, one.part, one.tags) for one in known}
        figures = {one.field or one.result for one in known if one.declared or one.result}
        has_unit = any(one.declared or one.unit or one.result in ("ratio", "sum") for one in known)
        is_list = any(one.is_numeric and one.unit for one in known) and any(
            one.is_plain for one in self.headings
        )
        if not (figures and has_unit) or (len({one[0] for one in meanings}) < 2 and not is_list):
            return 0
        return sum(3 if unit else 2 for _, unit, *_ in meanings)


class HeaderFinder:
    def __init__(self, mappings: Mappings) -> None:
        self._mappings = mappings
        self._read = mappings.reader.read

    def at(self, rows: Sequence[Sequence[str]], start: int) -> Header | None:
        """The header that begins in this row, unless the row is only a title above one."""
        below = rows[start + 1 : start + _FIGURES_WITHIN_ROWS]
        is_in_text = start > _FIGURES_WITHIN_ROWS and len(below) == _FIGURES_WITHIN_ROWS - 1
        if is_in_text and not any(is_figure(cell) for cells in below for cell in cells):
            return None
        header = self._from(rows, start)
        if header is None or not header.score:
            return None
        lower = self._from(rows, start + 1) if header.height > 1 else None
        is_title = len(distinct_texts(rows[start])) == 1 and bool(rows[start][0].strip())
        if lower and not is_title and any(one.unit and not one.words for one in lower.headings):
            return header  # a bare unit needs the words above it
        if lower and lower.score >= header.score + (not is_title) - (lower.height >= header.height):
            return None
        return header

    def _from(self, rows: Sequence[Sequence[str]], start: int) -> Header | None:
        if not _is_words(rows[start]):
            return None
        end = start + 1
        while end < min(start + MOST_HEADER_ROWS, len(rows)) and _goes_on(rows[start], rows[end]):
            end += 1
        single = self._of(rows, start, start + 1)
        if end == start + 1:
            return single
        # Words that stand only under Mode or Exposure are a row of the table.
        worded = {at for at, one in enumerate(single.headings) if one.field and not one.is_numeric}
        is_row = all(at in worded for at, cell in enumerate(rows[start + 1]) if cell.strip())
        return single if is_row and single.score else self._of(rows, start, end)

    def _of(self, rows: Sequence[Sequence[str]], start: int, end: int) -> Header:
        width = max(map(len, rows[start:end]))
        stacks = [[_cell(row, at) for row in rows[start:end]] for at in range(width)]
        headings, above = [], [""] * (end - start)
        for at, own in enumerate(stacks):
            above = _under_merged_cells(own, above)
            letter = cell_column(at)
            heading = self._heading(own, above)
            headings.append(replace(heading, column=letter, place=f"column {letter}"))
        return Header(self._mappings.applied(headings, range(start, end)), end - start)

    def _heading(self, own: list[str], merged: list[str]) -> Heading:
        """A heading over several columns may be meant for this one, or be only a group's title."""
        stacks = (merged, own, *(own[skipped:] for skipped in range(1, len(own))))
        whole, alone, *lower = (
            self._read("\n".join(dict.fromkeys(filter(None, one)))) for one in stacks
        )
        is_input = alone.is_numeric and alone.unit and alone.words
        if whole.is_known and not (is_input and not whole.is_numeric):
            return whole
        # A bare unit or "Ant 1" says too little to stand without the heading above it.
        telling = (one for one in (alone, *lower) if one.is_known and one.words and not one.part)
        found = next(telling, alone if any(own[:-1]) or alone.is_plain else whole)
        return found if found is alone or found is whole else replace(found, text=alone.text)


def _cell(row: Sequence[str], at: int) -> str:
    return row[at].strip() if at < len(row) else ""


def _is_words(row: Sequence[str]) -> bool:
    texts = distinct_texts(row)
    return bool(texts) and not any(
        (is_figure(one) and one[0] != "=") or len(one) > _LONGEST_HEADING_CHARS for one in texts
    )


def _goes_on(first: Sequence[str], row: Sequence[str]) -> bool:
    """Not a caption, and not a mode that has no figures."""
    texts = [one for one in distinct_texts(row[1:]) if not is_nothing(one)]
    is_caption = len(distinct_texts(row)) == 1 and bool(_cell(row, 0))
    return bool(texts) and not is_caption and _is_words(row) and list(row) != list(first)


def _under_merged_cells(own: list[str], left: list[str]) -> list[str]:
    """Text saved from merged cells has an upper heading in the first of its columns only."""
    merged = list(own)
    for level in range(len(own) - 1):
        if own[level] or not any(own[level + 1 :]):
            break
        merged[level] = left[level]
    return merged
