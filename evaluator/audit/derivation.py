"""Each derived quantity of a check, with its formula and the numbers put in."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..devices.model import Transmitter
from ..engine.grids import lower_index
from ..figures import operand
from ..results.parts import known
from ..results.points import Point
from ..rules.conditions import formulas_in, leaves
from ..rules.formula import OnAir, with_names_replaced
from ..rules.model import (
    Axis,
    Citation,
    Column,
    Comparison,
    Formula,
    Grid,
    Piece,
    Piecewise,
    Reference,
    measure_key,
)
from ..rules.numeric import EQUAL_WITHIN


@dataclass(frozen=True)
class Working:
    """`name = formula = numbers = value unit`. `numbers` can be typed into a calculator."""

    name: str
    title: str
    formula: str
    numbers: str
    value: float | None
    unit: str
    condition: str = ""
    rule: Citation | None = None
    is_table_cell: bool = False
    is_routine: bool = False  # a factor of 1, or a value passed on unchanged

    @property
    def is_plain_one(self) -> bool:
        """A factor of 1, as opposed to a side of a check that happens to be 1."""
        return (
            self.is_routine
            and self.value == 1
            and not self.unit
            and self.name not in ("value", "limit")
        )


def workings(point: Point, transmitter: Transmitter, formulas: Iterable[Formula]) -> list[Working]:
    """A step for every name that the formulas use, each after those that it is worked out from."""
    definitions = point.frame.rule_set.definitions
    steps: dict[tuple[str, str, str], Working] = {}

    def visit(formula: Formula) -> None:
        for name, reference in formula.references.items():
            key, definition = reference.key, definitions[reference.key]
            if (own := (key, definition.name, definition.unit.symbol)) not in steps:
                piece = point.piece(key)
                conditions = (
                    formulas_in(piece.when.test) if piece and _shows_condition(piece) else ()
                )
                for inner in (*point.formulas_behind(key), *conditions):
                    visit(inner)
                for on_air in _on_air_workings(point, piece.formula) if piece else ():
                    steps[key, on_air.name, ""] = on_air
                steps[own] = _own_working(point, transmitter, key)
            if (alias := (key, name, reference.unit.symbol)) not in steps:
                meant = definition.name * (name != definition.name)
                value = known(point.argument(reference))
                steps[alias] = Working(
                    name, definition.title, meant, "", value, reference.unit.symbol, is_routine=True
                )

    for formula in formulas:
        visit(formula)
    return list(steps.values())


def _shows_condition(piece: Piece) -> bool:
    """One that only asks what the device states tells a reader nothing."""
    return bool(piece.citation) and any(
        isinstance(one, Comparison) for one in leaves(piece.when.test)
    )


def _own_working(point: Point, transmitter: Transmitter, key: str) -> Working:
    definition, value = point.frame.rule_set.definitions[key], known(point.value(key))
    if isinstance(definition, Grid):
        return _grid_working(point, definition, value)
    if isinstance(definition, Piecewise) and (piece := point.piece(key)):
        return _piece_working(point, definition, piece, value)
    is_typed = isinstance(definition, Column) and value is not None and not definition.is_fact
    numbers = transmitter.working(definition.name) if is_typed else ""
    return Working(
        definition.name,
        definition.title,
        "",
        numbers,
        value,
        definition.unit.symbol,
        is_routine=not numbers,
    )


def _piece_working(
    point: Point, definition: Piecewise, piece: Piece, value: float | None
) -> Working:
    formula = piece.formula
    arguments = [point.argument(reference) for reference in formula.references.values()]
    only_ones = (
        formula.expression.is_Mul and sum(one != 1 for one in arguments) <= 1 and value in arguments
    )
    is_unchanged = formula.lone_reference is not None or bool(only_ones)
    has_choice = bool(piece.citation and piece.citation.interpretation)
    is_routine = (is_unchanged or (value == 1 and not definition.unit.symbol)) and not has_choice
    return Working(
        definition.name,
        definition.title or (piece.citation.title if piece.citation else ""),
        formula.text,
        with_numbers(point, formula),
        value,
        definition.unit.symbol,
        piece.when.text if _shows_condition(piece) else "",
        piece.citation,
        definition.takes_lowest,
        is_routine and not definition.takes_lowest,
    )


def with_numbers(point: Point, formula: Formula) -> str:
    """The author's text, with each name replaced by its value."""
    text = formula.text
    for call, _, share in _on_air_calls(point, formula):
        text = text.replace(call, operand(share))

    def value_of(reference: Reference) -> str:
        value = point.argument(reference)
        return "unknown" if math.isnan(value) else "∞" if math.isinf(value) else operand(value)

    return with_names_replaced(
        text, {name: value_of(one) for name, one in formula.references.items()}
    )


def _schedule(point: Point) -> tuple[float, float]:
    return point.value(measure_key("transmit_time")), point.value(measure_key("receive_time"))


def _on_air_calls(point: Point, formula: Formula) -> Iterator[tuple[str, float, float]]:
    """The text of each call, its window in minutes, and the share it gave."""
    if "on_air" not in formula.text:
        return
    texts = re.findall(r"on_air\s*\((?:[^()]|\([^()]*\))*\)", formula.text)
    calls = [node for node in _left_to_right(formula.expression) if isinstance(node, OnAir)]
    for text, call in zip(texts, calls, strict=False):
        window_min, share = (
            point.formula(Formula(text, node, formula.references)) for node in (call.args[0], call)
        )
        yield text, window_min, share


def _left_to_right(node: Any) -> Iterator[Any]:
    yield node
    for argument in node.args:
        yield from _left_to_right(argument)


def _on_air_workings(point: Point, formula: Formula) -> Iterator[Working]:
    transmit_min, receive_min = _schedule(point)
    for call, window_min, share in _on_air_calls(point, formula) if transmit_min > 0 else ():
        cycles = math.floor(window_min / (transmit_min + receive_min))
        transmit, receive, window = map(operand, (transmit_min, receive_min, window_min))
        yield Working(
            call,
            "share of the worst window spent transmitting",
            "(whole cycles·transmit + transmit in the rest)/window",
            f"({cycles}·{transmit} + min({transmit}, {window} - "
            f"{cycles}·({transmit} + {receive})))/{window}",
            known(share),
            "",
        )


def _grid_working(point: Point, grid: Grid, value: float | None) -> Working:
    at_row, at_column = (point.formula(axis.variable) for axis in (grid.rows, grid.columns))

    def along_row(row: int) -> str:
        return _axis_text(grid.columns, at_column, lambda column: operand(grid.cells[row][column]))

    position = ", ".join(
        f"{axis.variable.text} = {operand(at)}"
        for axis, at in ((grid.rows, at_row), (grid.columns, at_column))
    )
    numbers = _axis_text(grid.rows, at_row, along_row)
    weakest = max(point.grid_citations(grid), key=lambda one: one.rank)
    return Working(
        grid.name, grid.title, "", numbers, value, grid.unit.symbol, position, weakest, True
    )


def _axis_text(axis: Axis, position: float, cell_text: Callable[[int], str]) -> str:
    index = int(lower_index(axis, np.asarray(position)))
    low, high = axis.points[index : index + 2]
    first, second = cell_text(index), cell_text(index + 1)
    line = (
        f"({first} + ({second} - {first})·({operand(position)} - {operand(low)})"
        f"/({operand(high)} - {operand(low)}))"
    )
    for is_outside, policy, end in (
        (position < low, axis.before_first, first),
        (position > high, axis.after_last, second),
    ):
        if is_outside:
            return f"min({end}, {line})" if policy == "lower-of-hold-and-extend" else end
    if position >= high * (1 - EQUAL_WITHIN):
        return second
    return line if axis.between == "linear" and position > low else first
