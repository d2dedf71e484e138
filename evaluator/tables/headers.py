"""Finding the header of a table."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from ..errors import Faults, Location, RfverdictError, quoted, suggestion
from ..reading.quantities import tidy
from .headings import Heading, HeadingReader, words_of
from .sheets import cell_column

PASS_THROUGH = ("none", "ignore", "pass", "")
_STARTS_WITH_A_NUMBER = re.compile(r"[-+±]? ?[.,]?[0-9]")


@dataclass(frozen=True)
class Header:
    headings: tuple[Heading, ...]
    row: int
    first_data_row: int

    def of(self, field: str) -> list[Heading]:
        """A field's columns, with one in decibels ahead of its linear twin."""
        own = (heading for heading in self.headings if heading.field == field)
        return sorted(own, key=lambda one: not (one.unit and one.unit.decibels_per_decade))


def _two_rows(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """Text saved from merged cells has the upper heading in the first of its columns only."""
    texts, above = [], ""
    for top, bottom in zip_longest(map(tidy, upper), map(tidy, lower), fillvalue=""):
        above = top or (above if bottom else "")
        texts.append(above if bottom in ("", above) else f"{above} {bottom}".strip())
    return texts


class HeaderFinder:
    """`mappings` are the `--column` options, each `HEADER=FIELD` or `FIELD=HEADER`."""

    def __init__(self, reader: HeadingReader, mappings: Sequence[str]) -> None:
        self._reader = reader
        self._mappings = [self._sides(mapping) for mapping in mappings]

    def _sides(self, mapping: str) -> list[tuple[str, Heading]]:
        """Each way round that makes sense, as the header it picks and what to read that as."""
        if "=" not in mapping:
            raise RfverdictError(f'--column {quoted(mapping)}: write it like "Pout=power_dbm"')
        left, _, right = mapping.rpartition("=")
        first, _, rest = mapping.partition("=")
        ways = []
        for header, meaning in ((left, right), (rest, first)):
            read = self._reader.read("", meaning)
            if read.field or meaning.strip().lower() in PASS_THROUGH:
                ways.append((tidy(header).lower(), read))
        if not ways:
            raise RfverdictError(
                f"--column {quoted(mapping)}: no such input; "
                f"{suggestion(right, self._reader.fields)}"
            )
        return ways

    def _headings(self, texts: Sequence[str]) -> tuple[list[Heading], list[str]]:
        """The headings, and the mappings that found no column."""
        headings = [
            self._reader.read(cell_column(at), text.strip()) for at, text in enumerate(texts)
        ]
        names = [tidy(text).lower() for text in texts]
        letters = [heading.column.lower() for heading in headings]
        unmatched = []
        for ways in self._mappings:
            hits = [
                (among.index(name), read)
                for among in (names, letters)
                for name, read in ways
                if name in among
            ]
            if not hits:
                unmatched.append(ways[0][0])
                continue
            at, read = hits[0]
            unit = read.unit or (
                self._reader.words_and_unit(texts[at])[1] if read.is_numeric else None
            )
            headings[at] = self._reader.holding(
                replace(headings[at], is_mapped=True), read.field, unit
            )
        return headings, unmatched

    def _best(self, top: Sequence[Sequence[str]]) -> tuple[int, int, int, Sequence[str]]:
        """The score, first row and height of the likeliest header, and its texts."""
        best: tuple[int, int, int, Sequence[str]] = (0, 1, 1, ())
        for at, cells in enumerate(top):
            numbers = sum(bool(_STARTS_WITH_A_NUMBER.match(tidy(cell))) for cell in cells)
            if best[0] > 2 and numbers:  # the data has begun
                break
            options = [(1, cells)]
            below = top[at + 1] if at + 1 < len(top) else ()
            is_words = any(below) and not any(
                _STARTS_WITH_A_NUMBER.match(tidy(cell)) for cell in below
            )
            if is_words and len(set(filter(None, cells))) > 1:
                options.append((2, _two_rows(cells, below)))
            for height, texts in options:
                headings = [
                    one
                    for one in self._headings(texts)[0]
                    if one.text and (one.field or one.problem)
                ]
                meanings = {(one.field or one.text, one.unit) for one in headings}
                score = sum(
                    (2 if field in self._reader.fields else 1) + (1 if unit else 0)
                    for field, unit in meanings
                )
                if any(one.field for one in headings) and len(meanings) > 1 and score > best[0]:
                    best = score, at + 1, height, texts
        return best

    def score(self, top: Sequence[Sequence[str]]) -> int:
        return self._best(top)[0]

    def find(self, top: Sequence[Sequence[str]], file: str) -> Header:
        score, row, height, texts = self._best(top)
        if not score:
            raise RfverdictError(
                "no header found; head the columns like Frequency "
                "(MHz), Power (dBm), Gain (dBi) and "
                "Distance (cm), or name them with --column",
                Location(file, 1),
            )
        width = max(at + 1 for at, text in enumerate(texts) if text.strip())
        headings, unmatched = self._headings(texts[:width])
        where, faults = Location(file, row), Faults()
        for name in unmatched:
            faults.add(
                f"--column: no header {quoted(name)}; {suggestion(name, filter(None, texts))}",
                where,
            )
        header = Header(tuple(headings), row, row + height)
        for heading in headings:
            if problem := heading.problem or _conflict(heading, header):
                name = heading.text if list(texts).count(heading.text) == 1 else heading.column
                faults.add(
                    f"{heading.label}: {problem}; say what it holds, as in "
                    f'--column "{name}=power_dbm", or pass it through with --column "{name}=none"',
                    where,
                )
        faults.raise_any()
        return header


def _conflict(heading: Heading, header: Header) -> str:
    if heading.field is None:
        return ""
    earlier = (
        one
        for one in header.headings[: header.headings.index(heading)]
        if one.field == heading.field
    )
    if same := next((one for one in earlier if one.unit == heading.unit), None):
        return f"{same.label} holds {heading.field} too"
    if (
        re.search(r"\b(average|avg)\b", words_of(heading.text))
        and header.of("duty_cycle")
        and not heading.is_mapped
    ):
        return "an average power beside a duty cycle might be averaged twice"
    return ""
