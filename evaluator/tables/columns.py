"""The columns of one block under one reading: their numbers, their faults and their doubts."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
import polars as pl

from ..arrays import UNKNOWN_COLUMN, Array, element
from ..devices.reader import NOT_GIVEN, Given
from ..errors import RfverdictError
from ..grids.model import ROW
from ..inputs.model import Input
from ..reading.doubts import Doubt, Doubts, Kind, leave_needed
from ..reading.quantities import band_end_texts
from .body import only
from .cells import read_cells
from .decimals import Decimals
from .headings import Heading
from .model import Table
from .notation import Notation, as_text

AGREE_WITHIN = 0.012  # a dB figure printed to one decimal
_SAME_WITHIN = 1e-9


class Columns:
    """`assumed` marks the rows in doubt, and `lacking` those refused for want of leave to guess."""

    def __init__(
        self, table: Table, block: pl.DataFrame, decimals: Decimals, doubts: Doubts
    ) -> None:
        self.table = table
        self.block = block
        self.doubts = doubts
        self.decimals = decimals
        self.count = block.height
        self.assumed = np.zeros(self.count, dtype=bool)
        self.lacking = np.zeros(self.count, dtype=bool)
        self.plain_columns: set[str] = set()  # with nothing but numbers
        self.problems: list[pl.Series | pl.Expr] = []
        self._sources: dict[str, list[tuple[Given, Callable[[int], str]]]] = {}

    def everywhere(self, values: Array | bool) -> Array:
        return np.broadcast_to(values, self.count)

    def texts(self, heading: Heading) -> pl.Series:
        if heading.constant:
            return pl.repeat(heading.constant, self.count, eager=True)
        texts = self.block[heading.column]
        if not heading.unit_column:
            return texts
        units = self.block[heading.unit_column].str.strip_chars(" ()[]").fill_null("")
        return (texts + " " + units).zip_with(texts.str.contains(r"\d\W*$").fill_null(False), texts)

    def matches(self, heading: Heading, pattern: str) -> Array:
        return self.texts(heading).str.contains(pattern).fill_null(False).to_numpy()

    def notation(
        self, heading: Heading, declared: Input, doubted: set[str] | None = None
    ) -> Notation:
        def holds(name: str, statement: str, kind: Kind) -> bool:
            if doubted is not None:
                doubted.add(name)
            statement = f"in {self.table.label(heading)}, {statement}"
            return self.holds(heading, name, statement, False, kind, is_met=True)

        may_be_fractions = (
            declared.dimensions == ("share",) and heading.column in self.table.fractions
        )
        return Notation(
            declared,
            heading.unit,
            self.decimals,
            None if heading.is_machine else holds,
            may_be_fractions,
        )

    def read(
        self, heading: Heading, declared: Input, rows: Array | None = None, is_needed: bool = True
    ) -> Given:
        """Only the given `rows`. Unless it `is_needed`, a cell that cannot be read says nothing."""
        texts, doubted = self.texts(heading), set[str]()
        if rows is not None:
            texts = only(self.everywhere(rows).copy(), texts)
        notation = self.notation(heading, declared, doubted)
        cells = read_cells(texts, notation)
        if doubted:
            self.assumed |= (
                texts.is_in(self._doubted_texts(heading, declared, texts))
                .fill_null(False)
                .to_numpy()
            )
        if cells.extra is UNKNOWN_COLUMN:
            self.plain_columns.add(heading.column)
        unreadable = np.asarray(False)
        if cells.errors is not None and is_needed:
            self.problems.append(self._cell(heading) + pl.lit(cells.errors))
            unreadable = cells.errors.is_not_null().to_numpy()
        given = Given(cells.value, cells.extra, unreadable)
        self.remember(declared, given, lambda at: notation.plain(texts[at]))
        return given

    def _doubted_texts(self, heading: Heading, declared: Input, texts: pl.Series) -> list[str]:
        found = []
        for text in texts.drop_nulls().unique(maintain_order=True):
            doubted: set[str] = set()
            try:
                self.notation(heading, declared, doubted).plain(text)
            except RfverdictError:
                continue
            found += [text] if doubted else []
        return found

    def half_digit(self, heading: Heading, given: Given) -> Array:
        """How far rounding may have moved each figure, as a share of it."""
        texts = self.texts(heading)
        places = texts.str.extract(r"[.,]([0-9]+)").str.len_bytes().fill_null(0).to_numpy()
        half = 0.5 * 10.0 ** -places.astype(float)
        if heading.unit is None or heading.declared is None:
            return np.zeros(self.count)
        if heading.unit.decibels_per_decade:
            return np.where(places, 10 ** (half / 10) - 1, 0)
        return np.asarray(
            half * heading.unit.si_factor / heading.declared.unit.si_factor / given.value
        )

    def _cell(self, heading: Heading) -> pl.Expr:
        if not self.table.is_upright or self.table.grid.places:
            return pl.lit(f"{heading.label}: ")
        letters = heading.column.rstrip("@")
        return pl.lit(f"cell {letters}") + pl.col(ROW).cast(pl.String) + f" ({heading.name}): "

    def refuse(
        self, rows: Array | pl.Series, message: str | pl.Expr, heading: Heading | None = None
    ) -> None:
        if rows.any():
            where = pl.Series(self.everywhere(np.asarray(rows)).copy())
            text = pl.lit(message) if isinstance(message, str) else message
            self.problems.append(
                pl.when(where).then(self._cell(heading) + text if heading else text)
            )

    def _name(self, subject: Heading | str, name: str) -> str:
        subject = subject if isinstance(subject, str) else subject.column.rstrip("@")
        return f"{self.table.number or ''}{subject}-{name}".lower().replace("_", "-")

    def holds(
        self,
        subject: Heading | str,
        name: str,
        statement: str,
        rows: Array | bool,
        kind: Kind = Kind.JUDGED,
        is_met: bool = False,
        in_review: bool | None = None,
    ) -> bool:
        """Whether to read `rows` as the statement says. With none, there is no doubt."""
        if not (is_met or np.any(rows)):
            return False
        doubt = Doubt(self._name(subject, name), statement, self.table.location, kind, in_review)
        if doubt.name not in self.doubts.answers:
            self.assumed |= rows
        return self.doubts.holds(doubt)

    def guess(self, statement: str, rows: Array) -> None:
        if rows.any():
            self.assumed |= rows
            self.doubts.guess(statement)

    def may_guess(
        self, subject: Heading | str, name: str, statement: str, rows: Array, lack: str
    ) -> bool:
        """Without leave the rows are refused, for `lack`."""
        if not rows.any():
            return False
        if self.doubts.may_guess(self._name(subject, name), statement):
            self.assumed |= rows
            return True
        self.lacking |= rows
        self.refuse(rows, f"{lack}; or, {leave_needed(self._name(subject, name), statement)}")
        return False

    def either(
        self,
        declared: Input,
        usual: Given,
        other: Given,
        subject: Heading | str,
        name: str,
        says: tuple[str, str],
        kind: Kind = Kind.JUDGED,
        is_printed: bool = False,
    ) -> Given:
        """`says` has a statement for `usual` and one for `other`.

        Where the doubt is remote, `other` is tried only in the rows where it is the worse. If it
        `is_printed`, it is a result to a review, which checks it against `usual`.
        """
        if not declared.worse_sign:
            differs = (usual.value != other.value) | (
                np.fmax(usual.extra, usual.value) != np.fmax(other.extra, other.value)
            )
            rows = differs & ~np.isnan(usual.value + other.value)
            return (
                other.only(rows).otherwise(usual)
                if self.holds(subject, name, says[1], rows, Kind.UNORDERED)
                else usual
            )
        higher, lower = is_worse(declared, other, usual), is_worse(declared, usual, other)
        taken = higher & self.holds(
            subject, name, says[1], higher, kind, in_review=False if is_printed else None
        )
        if (
            kind is Kind.JUDGED
            and lower.any()
            and not self.holds(subject, f"not-{name}", says[0], lower, in_review=is_printed or None)
        ):
            taken = taken | lower
        return (
            replace(other.only(taken).otherwise(usual), unreadable=usual.unreadable)
            if taken.any()
            else usual
        )

    def remember(self, declared: Input, given: Given, text_at: Callable[[int], str]) -> None:
        self._sources.setdefault(declared.key, []).append((given, text_at))

    def text_of(self, declared: Input, at: int, value: float, extra: float) -> str:
        """The cell or flag that gave a row's value or, where none did, the value itself."""
        known = [
            (element(given.value, at), element(given.extra, at), text_at)
            for given, text_at in self._sources.get(declared.key, ())
        ]
        for its_value, its_extra, text_at in known:
            if its_value == value and (
                its_extra == extra
                or (math.isnan(extra) and not its_extra > (value if declared.type == "band" else 0))
            ):
                return text_at(at)
        lows = [text_at for its_value, _, text_at in known if its_value == value]
        highs = [text_at for *ends, text_at in known if extra in ends]
        if declared.type == "band" and lows and highs:
            return " to ".join(band_end_texts(lows[0](at))[:1] + band_end_texts(highs[0](at))[-1:])
        unit = next((one.unit for one in self.table.of_input(declared) if one.unit), None)
        return as_text(declared, value, extra, unit)


def level(given: Given) -> Array:
    """With its own tolerance."""
    return np.asarray(given.value * np.fmax(given.extra, 1))


def is_worse(
    declared: Input, one: Given, other: Given, within: Array | float = _SAME_WITHIN
) -> Array:
    high, low = (one, other)[:: declared.worse_sign or 1]
    return np.asarray(level(high) > level(low) * (1 + within))


def worst(declared: Input, one: Given, other: Given) -> Given:
    """For a band, the span of both."""
    if one is NOT_GIVEN or other is NOT_GIVEN:
        return other if one is NOT_GIVEN else one
    if declared.type == "band":
        tops = [np.fmax(some.extra, some.value) for some in (one, other)]
        return Given(
            np.fmin(one.value, other.value), np.fmax(*tops), one.unreadable | other.unreadable
        )
    return other.only(is_worse(declared, other, one)).otherwise(one).otherwise(other)
