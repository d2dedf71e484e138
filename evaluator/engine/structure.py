"""What the form of a rule set's formulas says about frequency.

A band is cut at every frequency where a table row or a condition changes. Within each piece most
formulas provably only rise or only fall, so their worst value is at an end and needs no search.
"""

from collections.abc import Iterable, Iterator
from enum import IntEnum
from functools import lru_cache
from typing import Any

import sympy

from ..rules.analysis import Analysis, is_even_power
from ..rules.conditions import formulas_in, leaves
from ..rules.formula import KEPT_FORMULAS, OnAir, Round
from ..rules.inventory import formulas_of_rules, value_citations
from ..rules.model import (
    CONFIRMED_RANK,
    FREQUENCY,
    GROUP_KEYS,
    Check,
    Column,
    Comparison,
    Condition,
    Definition,
    Formula,
    Grid,
    Junction,
    Piece,
    Piecewise,
    RuleSet,
    Test,
)
from ..threads import cached_property


class Shape(IntEnum):
    """How a value follows frequency between two edges."""

    FLAT = 0
    POWER_LAW = 1
    LOGARITHMIC = 2
    MONOTONE = 3
    CONVEX = 4  # on logarithmic axes, so that its highest value is at an end
    UNKNOWN = 5


@lru_cache(maxsize=KEPT_FORMULAS)
def threshold(comparison: Comparison, key: str) -> tuple[float, bool] | None:
    """For `key < number` or `number < key`: the number, and whether it is an upper bound."""
    for name, number, is_upper in (
        (comparison.left, comparison.right, True),
        (comparison.right, comparison.left, False),
    ):
        reference = name.lone_reference
        if reference and reference.key == key and number.expression.is_Number:
            return float(f"{float(number.expression) / reference.scale:.14g}"), is_upper
    return None


def _thresholds(tests: Iterable[Test], key: str) -> Iterator[tuple[float, bool]]:
    """Each threshold, and whether the threshold itself goes with the values below it."""
    for leaf in (leaf for test in tests for leaf in leaves(test)):
        if isinstance(leaf, Comparison) and (found := threshold(leaf, key)) and found[0] > 0:
            yield found[0], found[1] != leaf.strict


def _pieces_of(definitions: Iterable[Definition]) -> Iterator[Piece]:
    return (piece for one in definitions if isinstance(one, Piecewise) for piece in one.pieces)


class Structure(Analysis):
    def __init__(self, rule_set: RuleSet) -> None:
        super().__init__(rule_set.definitions)
        self._rule_set = rule_set
        self._undecidable: dict[Test, bool] = {}
        self._inputs_of_tests: dict[Test, frozenset[str]] = {}
        self._shapes: dict[tuple[str, float, bool], Shape] = {}
        self._unknown_pieces: dict[tuple[object, bool], tuple[bool, ...]] = {}

    @cached_property
    def _deciding_tests(self) -> list[Test]:
        rules = self._rule_set
        conditions: list[Condition] = [
            *(part for one in rules.checks.values() for part in (one.when, one.gives_way_when)),
            *(one.when for one in (*rules.procedure, *rules.group_procedure)),
            *(part for one in rules.sums.values() for part in (one.when, one.when_any, one.over)),
        ]
        return [condition.test for condition in conditions]

    @cached_property
    def regime_edges_mhz(self) -> list[tuple[float, bool]]:
        """Where the choice of rules changes, so that each side needs a verdict of its own."""
        return sorted(set(_thresholds(self._deciding_tests, FREQUENCY)))

    @cached_property
    def edges_mhz(self) -> list[float]:
        return self.edges(FREQUENCY)

    @cached_property
    def read_keys(self) -> frozenset[str]:
        """All that some rule is worked out from."""
        return self.inputs_of(*formulas_of_rules(self._rule_set))

    @cached_property
    def reads_group_band(self) -> bool:
        return any(one.key in GROUP_KEYS for one in self._rule_set.names.values())

    def inputs_of_test(self, test: Test) -> frozenset[str]:
        if test not in self._inputs_of_tests:
            if isinstance(test, Junction):
                found = frozenset().union(*map(self.inputs_of_test, test.parts))
            else:
                found = self.inputs_of(*formulas_in(test))
            self._inputs_of_tests[test] = found
        return self._inputs_of_tests[test]

    def may_be_undecidable(self, test: Test) -> bool:
        """Whether it reads an input that a device may leave out."""
        if test not in self._undecidable:
            columns = self.columns_of(*formulas_in(test))
            self._undecidable[test] = any(one.may_be_unknown for one in columns)
        return self._undecidable[test]

    @cached_property
    def tests(self) -> list[Test]:
        """Every condition of a rule, a case or a table row."""
        pieces = _pieces_of(self._definitions.values())
        return [*self._deciding_tests, *(piece.when.test for piece in pieces)]

    def edges(self, key: str) -> list[float]:
        """Every value of an input at which some formula or condition changes."""
        points = set()
        for definition in self._definitions.values():
            if isinstance(definition, Grid):
                for axis in (definition.rows, definition.columns):
                    if (reference := axis.variable.lone_reference) and reference.key == key:
                        points |= {point / reference.scale for point in axis.points if point > 0}
        return sorted(points | {edge for edge, _ in _thresholds(self.tests, key)})

    @cached_property
    def has_unverified(self) -> bool:
        """Whether any named value is unverified, so that grades must be followed row by row."""
        pieces = _pieces_of(self._definitions.values())
        cited = [one for piece in pieces for one in (piece.citation, *piece.when.citations) if one]
        return any(one.rank >= CONFIRMED_RANK for one in (*cited, *value_citations(self._rule_set)))

    def moving_comparisons(self, *formulas: Formula) -> list[Comparison]:
        """Those in the cases behind the formulas that switch at a frequency of the source's own."""
        pieces = _pieces_of(self._definitions[key] for key in sorted(self.inputs_of(*formulas)))
        return list(dict.fromkeys(one for piece in pieces for one in self._moving(piece.when.test)))

    def _moving(self, test: Test) -> list[Comparison]:
        return [
            one
            for one in leaves(test)
            if isinstance(one, Comparison)
            and not threshold(one, FREQUENCY)
            and FREQUENCY in self.inputs_of(one.left, one.right)
        ]

    def needs_search(self, subject: Check | Comparison, scheduled: bool) -> tuple[bool, ...]:
        """For each span between edges: whether the worst frequency may lie inside it."""
        if (subject, scheduled) not in self._unknown_pieces:
            if isinstance(subject, Check):
                sides = subject.value, subject.limit
            else:
                sides = subject.left, subject.right
            edges = self.edges_mhz or [1.0]
            middles = [edges[0] / 2, *map(_middle, edges, [*edges[1:], edges[-1] * 4])]
            shapes = (
                [self._formula_shape(side, at, scheduled) for side in sides] for at in middles
            )
            may_be_convex = isinstance(subject, Check)
            self._unknown_pieces[subject, scheduled] = tuple(
                _product([value, limit]) is Shape.UNKNOWN
                or limit is Shape.CONVEX
                or (value is Shape.CONVEX and not may_be_convex)
                for value, limit in shapes
            )
        return self._unknown_pieces[subject, scheduled]

    def _formula_shape(self, formula: Formula, at_mhz: float, scheduled: bool) -> Shape:
        def shape_of(node: Any) -> Shape:
            if node.is_Symbol:
                return self._shape(formula.references[node.name].key, at_mhz, scheduled)
            if isinstance(node, OnAir) and not scheduled:
                return Shape.FLAT
            return _combined(node, [shape_of(argument) for argument in node.args])

        return shape_of(formula.expression) if formula.references else Shape.FLAT

    def _shape(self, key: str, at_mhz: float, scheduled: bool) -> Shape:
        if key == FREQUENCY:
            return Shape.POWER_LAW
        definition = self._definitions[key]
        if isinstance(definition, Column) or FREQUENCY not in self.dependencies(key):
            return Shape.FLAT
        if (key, at_mhz, scheduled) not in self._shapes:
            if isinstance(definition, Grid):
                shape = self._grid_shape(definition)
            else:
                shape = self._piecewise_shape(definition, at_mhz, scheduled)
            self._shapes[key, at_mhz, scheduled] = shape
        return self._shapes[key, at_mhz, scheduled]

    def _grid_shape(self, grid: Grid) -> Shape:
        rows = grid.rows.variable.lone_reference
        by_rows = rows and rows.key == FREQUENCY
        is_plain = by_rows and FREQUENCY not in self.inputs_of(grid.columns.variable)
        return Shape.MONOTONE if is_plain else Shape.UNKNOWN

    def _piecewise_shape(self, definition: Piecewise, at_mhz: float, scheduled: bool) -> Shape:
        pieces = [piece for piece in definition.pieces if _may_hold(piece.when.test, at_mhz)]
        if any(self._moving(piece.when.test) for piece in pieces):
            return Shape.UNKNOWN
        # Where two tables apply the lower counts, and the lower of two curves has its minimum
        # at an end just as each of them has.
        shapes = {self._formula_shape(piece.formula, at_mhz, scheduled) for piece in pieces}
        varying = shapes - {Shape.FLAT}
        if Shape.CONVEX in varying:
            return Shape.UNKNOWN if definition.takes_lowest else _product(list(varying))
        return max({*varying, Shape.MONOTONE} if len(varying) > 1 else shapes, default=Shape.FLAT)


@lru_cache(maxsize=64)
def structure_of(rule_set: RuleSet) -> Structure:
    return Structure(rule_set)


def _middle(low: float, high: float) -> float:
    return (low + high) / 2


def _may_hold(test: Test, at_mhz: float) -> bool:
    if isinstance(test, Junction):
        return (all if test.needs_all else any)(_may_hold(part, at_mhz) for part in test.parts)
    found = threshold(test, FREQUENCY) if isinstance(test, Comparison) else None
    return found is None or (at_mhz < found[0]) == found[1]


def _product(shapes: list[Shape]) -> Shape:
    varying = [shape for shape in shapes if shape is not Shape.FLAT]
    if len(varying) <= 1 or set(varying) <= {Shape.POWER_LAW, Shape.CONVEX}:
        return max(shapes)
    return Shape.UNKNOWN


def _combined(node: Any, shapes: list[Shape]) -> Shape:
    varying = [shape for shape in shapes if shape is not Shape.FLAT]
    if not varying or Shape.UNKNOWN in varying:
        return max(shapes, default=Shape.FLAT)
    if node.is_Mul:
        return _product(shapes)
    if node.is_Add and set(varying) == {Shape.LOGARITHMIC}:
        return Shape.LOGARITHMIC
    if node.is_Add and set(shapes) == {Shape.POWER_LAW} and all(map(is_even_power, node.args)):
        return Shape.CONVEX
    if len(varying) > 1 or Shape.CONVEX in varying or isinstance(node, OnAir):
        return Shape.UNKNOWN
    if node.is_Pow and shapes[0] is Shape.FLAT:
        return Shape.POWER_LAW if shapes[1] is Shape.LOGARITHMIC else Shape.MONOTONE
    if node.is_Pow and shapes[0] is Shape.POWER_LAW:
        return Shape.POWER_LAW
    if node.is_Pow:
        # A whole power turns or has a pole where its base crosses zero; any other gives NaN there.
        is_fractional = node.exp.is_Number and float(node.exp) % 1
        return Shape.MONOTONE if is_fractional else Shape.UNKNOWN
    if isinstance(node, sympy.log) and shapes[0] is Shape.POWER_LAW:
        return Shape.LOGARITHMIC
    assert isinstance(node, sympy.Add | sympy.Min | sympy.Max | sympy.log | Round)
    return Shape.MONOTONE
