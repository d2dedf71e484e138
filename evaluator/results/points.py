"""Reading one source at one frequency out of the frame that judged it."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..arrays import Array, quietly
from ..engine.frame import Frame
from ..rules.conditions import formulas_in
from ..rules.model import Citation, Column, Formula, Grid, Piece, Piecewise, Reference


def element(values: Array, row: int, line: int = 0) -> float:
    if values.ndim == 2:
        return float(values[min(line, len(values) - 1), row])
    return float(values[row] if values.ndim else values)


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
        self.value(key)
        held = [match for match in self.frame.matches.get(key, ()) if self.at(match.holds)]
        return min(held, key=lambda match: self.at(match.values)).piece if held else None

    def keys_used(self, formulas: Iterable[Formula]) -> list[str]:
        """The definitions behind the formulas here, each after those it is computed from."""
        used: dict[str, None] = {}

        def visit(formula: Formula) -> None:
            for reference in formula.references.values():
                if reference.key not in used:
                    for inner in self._formulas_behind(reference.key):
                        visit(inner)
                    used[reference.key] = None

        for formula in formulas:
            visit(formula)
        return list(used)

    def _formulas_behind(self, key: str) -> Iterator[Formula]:
        definition = self.frame.rule_set.definitions[key]
        if isinstance(definition, Grid):
            yield from (definition.rows.variable, definition.columns.variable)
        elif piece := self.piece(key):
            yield piece.formula
        elif isinstance(definition, Piecewise):  # no case held: the cause lies in the conditions
            for one in definition.pieces:
                yield from formulas_in(one.when.test)

    def citations(self, formulas: Iterable[Formula]) -> Iterator[Citation]:
        for key in self.keys_used(formulas):
            definition = self.frame.rule_set.definitions[key]
            if isinstance(definition, Grid):
                yield definition.citation
            elif (piece := self.piece(key)) and piece.citation:
                yield from (piece.citation, *piece.when.citations)

    def missing_inputs(self, formulas: Iterable[Formula]) -> list[str]:
        definitions = self.frame.rule_set.definitions
        columns = (key for key in self.keys_used(formulas) if isinstance(definitions[key], Column))
        return [definitions[key].name for key in columns if math.isnan(self.value(key))]

    def printed(self, formula: Formula) -> str:
        """The formula as the regulation prints it, looking through names that only pass it on."""
        while (reference := formula.lone_reference) and (piece := self.piece(reference.key)):
            formula = piece.formula
        return formula.text
