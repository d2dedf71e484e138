"""Reading one source at one frequency out of the frame that judged it."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, element, quietly
from ..engine.frame import Frame
from ..engine.grids import cells_read, is_off_its_points
from ..rules.conditions import formulas_in
from ..rules.model import NO_VALUE, Citation, Column, Formula, Grid, Piece, Piecewise, Reference


@dataclass(frozen=True)
class Point:
    frame: Frame
    line: int
    row: int

    def at(self, values: Array) -> float:
        return element(values, self.row, self.line)

    @property
    def frequency_mhz(self) -> float:
        return self.at(self.frame.frequency_mhz)

    @quietly
    def value(self, key: str) -> float:
        return self.at(self.frame.value(key))

    def argument(self, reference: Reference) -> float:
        return self.value(reference.key) * reference.scale

    @quietly
    def formula(self, formula: Formula) -> float:
        return self.at(self.frame.formula(formula))

    def piece(self, key: str) -> Piece | None:
        """The case or table cell that gave the value."""
        return next(iter(self._held(key)), None)

    def _held(self, key: str) -> list[Piece]:
        if key not in self.frame.matches:
            self.value(key)
        held = [match for match in self.frame.matches.get(key, ()) if self.at(match.holds)]
        if len(held) > 1:  # the lowest counts, and an unknown one could be lower
            held.sort(key=lambda match: np.nan_to_num(self.at(match.values), nan=-np.inf))
        return [one.piece for one in held]

    def keys_used(self, formulas: Iterable[Formula]) -> list[str]:
        """The definitions behind the formulas here, each after those it is computed from."""
        used: dict[str, None] = {}

        def visit(formula: Formula) -> None:
            for reference in formula.references.values():
                if reference.key not in used:
                    for inner in self.formulas_behind(reference.key):
                        visit(inner)
                    used[reference.key] = None

        for formula in formulas:
            visit(formula)
        return list(used)

    def formulas_behind(self, key: str) -> Iterator[Formula]:
        definition = self.frame.rule_set.definitions[key]
        if isinstance(definition, Grid):
            yield from (definition.rows.variable, definition.columns.variable)
        elif isinstance(definition, Piecewise):
            piece = self.piece(key)
            if piece and not (piece.formula is NO_VALUE and definition.takes_lowest):
                yield piece.formula
            else:  # no case is known to hold: the cause lies in the conditions
                for one in definition.pieces:
                    yield from formulas_in(one.when.test)

    def citations(
        self, formulas: Iterable[Formula], with_rivals: bool = False
    ) -> Iterator[Citation]:
        """`with_rivals` adds the rows that share an edge with the one that gave a value."""
        for key in self.keys_used(formulas):
            definition = self.frame.rule_set.definitions[key]
            if isinstance(definition, Grid):
                yield from self.grid_citations(definition)
            pieces = self._held(key) if with_rivals else self._held(key)[:1]
            for piece in pieces:
                yield from filter(None, (piece.citation, *piece.when.citations))

    def grid_citations(self, grid: Grid) -> list[Citation]:
        axes = grid.rows, grid.columns
        at = [np.asarray(self.formula(one.variable)) for one in axes]
        cells = [
            grid.citations[row][column] for row, column, is_read in cells_read(grid, *at) if is_read
        ]
        return [grid.citation, *cells] if any(map(is_off_its_points, axes, at)) else cells

    def missing_inputs(self, formulas: Iterable[Formula]) -> list[str]:
        """By the keys under which a device would give them."""
        used = ((key, self.frame.rule_set.definitions[key]) for key in self.keys_used(formulas))
        missing = (
            one for key, one in used if isinstance(one, Column) and math.isnan(self.value(key))
        )
        return list(dict.fromkeys(one.device_key for one in missing))

    def printed(self, formula: Formula) -> str:
        """The formula as the regulation prints it, looking through names that only pass it on."""
        while (reference := formula.lone_reference) and (piece := self.piece(reference.key)):
            formula = piece.formula
        return formula.text
