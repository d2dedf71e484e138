"""Empty cells under filled ones, which is how merged cells are saved as text."""

from collections.abc import Collection, Sequence

import numpy as np
import polars as pl

from ..arrays import Array
from ..inputs.declared import INPUTS, NOTHING, OUTPUTS, READINGS, USUAL_INPUTS
from ..inputs.model import Input
from ..reading.doubts import Kind
from .body import above, below
from .columns import Columns
from .fields import ADDED_GAIN, COUNT, SCALING_FACTOR
from .headings import Heading


class Blanks:
    """Fills the block of `columns`. `empty` keeps, by input, the rows that had no cell of it."""

    def __init__(self, columns: Columns, filled_by_flags: Collection[str]) -> None:
        self._columns = columns
        self._table = columns.table
        self._flags = filled_by_flags
        self.empty: dict[str, Array] = {}

    def fill(self) -> None:
        for declared in (one for one in USUAL_INPUTS.values() if not one.is_output):
            if headings := self._fillable(self._table.of_input(declared)):
                self.empty[declared.key] = rows = self._all_empty(headings)
                if (rows := rows & self._has_above(headings) & self._is_wanted(declared)).any():
                    self._fill_input(declared, headings, rows)
        self._fill_outputs()
        for heading in self._fillable(self._table.headings):
            is_factor = heading.declared in (COUNT, ADDED_GAIN, SCALING_FACTOR)
            is_unsure = heading.field in (None, "unit") or "unheaded" in heading.tags
            if is_factor or is_unsure:
                rows = self._all_empty([heading]) & self._has_above([heading])
                is_tried = heading.field in (None, "unit")  # an unknown one has its own doubt
                if is_tried or self._columns.holds(heading, "above", self._says([heading]), rows):
                    self._take([heading], rows)

    def _fillable(self, headings: Sequence[Heading]) -> list[Heading]:
        return [one for one in headings if above(one.column) in self._columns.block.columns]

    def _all_empty(self, headings: Sequence[Heading]) -> Array:
        filled = [self._columns.matches(one, r"\S") for one in headings]
        return np.asarray(~np.any(filled, axis=0)) if filled else self._columns.everywhere(True)

    def _has_above(self, headings: Sequence[Heading]) -> Array:
        block = self._columns.block
        names = [way(one.column) for one in headings for way in (above, below)]
        texts = (
            block[name].str.strip_chars().str.to_lowercase()
            for name in names
            if name in block.columns
        )
        return np.asarray(np.any([(~one.is_in(NOTHING)).fill_null(False) for one in texts], axis=0))

    def _is_wanted(self, declared: Input) -> Array:
        """A range goes with a reading, and a gain with a conducted power."""
        partners = [INPUTS[key] for key in (*declared.needs, *declared.needs_one_of)]
        if "antennas" in declared.forms:
            radiated = [
                one
                for one in self._table.headings
                if one.is_output and one.declared and not one.declared.radiates
            ]
            conducted = [
                one for one in self._table.headings if one.is_output and one not in radiated
            ]
            return np.asarray(self._all_empty(radiated) | ~self._all_empty(conducted))
        headings = [heading for one in partners for heading in self._table.of_input(one)]
        return ~self._all_empty(headings) if declared.carries and headings else np.asarray(True)

    def _says(self, headings: Sequence[Heading], what: str = "the value above it") -> str:
        return f"an empty cell in {self._table.label(headings[0])} has {what}"

    def _fill_input(self, declared: Input, headings: list[Heading], rows: Array) -> None:
        columns, first, says = self._columns, headings[0], self._says(headings)
        if declared.key in self._flags or not declared.is_numeric:
            takes = columns.holds(first, "above", says, rows, Kind.UNORDERED)
        elif declared.carries:
            columns.guess(says, rows)
            takes = True
        elif np.isnan(declared.default):
            takes = False
        elif (declared.default == declared.lowest) == (declared.worse_sign > 0):
            takes = columns.holds(first, "above", says, rows)
        else:  # the value above would be a credit
            takes = not columns.holds(first, "empty", self._says(headings, "no value"), rows)
        if takes:
            self._take(headings, rows)

    def _fill_outputs(self) -> None:
        """A mode may share its power with the row above. Another mode may just be lacking one."""
        columns = self._columns
        every = [
            one for one in self._table.headings if one.is_output and "unheaded" not in one.tags
        ]
        if not (headings := self._fillable(every)):
            return
        readings = [
            one for declared in READINGS if declared.needs for one in self._table.of_input(declared)
        ]
        is_same_mode = self._is_same_mode()
        bare = self._all_empty(every + readings) & self._has_above(headings)
        says = self._says(headings)
        if any(one.key in self._flags for one in OUTPUTS):
            bare &= columns.holds(headings[0], "above", says, bare, Kind.UNORDERED)
        else:
            columns.guess(says, bare & is_same_mode)
            lack = "this transmitter has no power; add it"
            bare &= is_same_mode | columns.may_guess(
                headings[0], "above", says, bare & ~is_same_mode, lack
            )
        for heading in (one for one in headings if one.role and not one.part):
            own = [one for one in every if one.declared is heading.declared]
            alike = [one for one in headings if one.field == heading.field]
            rows = self._all_empty(alike) & self._has_above(alike) & ~self._all_empty(own)
            for name, some, kind in (
                ("merged", rows & is_same_mode, Kind.JUDGED),
                ("shared", rows & ~is_same_mode, Kind.REMOTE),
            ):
                if columns.holds(heading, name, self._says(alike), some, kind):
                    self._take(alike, some)
        self._take(headings, bare)

    def _is_same_mode(self) -> Array:
        names = self._table.of("name") or self._table.of("other_name")
        if not names:
            return self._columns.everywhere(not self._table.is_upright)
        texts = self._columns.block[names[0].column].str.strip_chars().replace("", None)
        return (
            (texts.is_null() | (texts == texts.forward_fill().shift(1))).fill_null(False).to_numpy()
        )

    def _take(self, headings: Sequence[Heading], rows: Array) -> None:
        block = self._columns.block
        for heading in headings if rows.any() else ():
            name, source = heading.column, block[above(heading.column)]
            if below(name) in block.columns:
                other = block[below(name)]
                differs = rows & (other != source).fill_null(False).to_numpy()
                says = self._says([heading], "the value below it")
                takes = self._columns.holds(heading, "below", says, differs, Kind.UNORDERED)
                source = other.fill_null(source) if takes else source.fill_null(other)
            block = block.with_columns(
                source.zip_with(pl.Series(rows.copy()), block[name]).alias(name)
            )
        self._columns.block = block
