"""What a formula depends on, and by which power."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import sympy

from .conditions import formulas_in, leaves
from .definitions import direct_dependencies
from .model import (
    ALWAYS,
    DISTANCE,
    NEVER,
    NO_VALUE,
    Column,
    Comparison,
    Definition,
    Formula,
    IsGiven,
    Junction,
    Piecewise,
    Test,
)

# Pairs of a key and the power by which it follows whatever is being varied.
Varied = frozenset[tuple[str, float]]

BY_DISTANCE: Varied = frozenset({(DISTANCE, 1.0)})


class Analysis:
    def __init__(self, definitions: Mapping[str, Definition]) -> None:
        self._definitions = definitions
        self._dependencies: dict[str, frozenset[str]] = {}
        self._degrees: dict[tuple[str, Varied], float | None] = {}

    def dependencies(self, key: str) -> frozenset[str]:
        """The key and all that it is computed from."""
        if key not in self._dependencies:
            below = map(self.dependencies, direct_dependencies(self._definitions[key]))
            self._dependencies[key] = frozenset({key}).union(*below)
        return self._dependencies[key]

    def inputs_of(self, *formulas: Formula) -> frozenset[str]:
        references = (one for formula in formulas for one in formula.references.values())
        return frozenset().union(*(self.dependencies(one.key) for one in references))

    def columns_of(self, *formulas: Formula) -> list[Column]:
        definitions = (self._definitions[key] for key in sorted(self.inputs_of(*formulas)))
        return [one for one in definitions if isinstance(one, Column)]

    def degree(self, formula: Formula, varied: Varied) -> float | None:
        """The n for which the formula goes as x^n, if its form proves that there is one."""

        def degree_of(node: Any) -> float | None:
            if node.is_Symbol:
                return self._key_degree(formula.references[node.name].key, varied)
            found = [degree_of(argument) for argument in node.args]
            degrees = [degree for degree in found if degree is not None]
            if len(degrees) < len(found):
                return None
            if node.is_Mul or not any(degrees):
                return sum(degrees)
            if node.is_Pow:
                is_constant = not node.exp.free_symbols and not node.exp.atoms(sympy.Function)
                return degrees[0] * float(node.exp) if is_constant else None
            is_even = isinstance(node, sympy.Add | sympy.Min | sympy.Max) and len(set(degrees)) == 1
            return degrees[0] if is_even else None

        return degree_of(formula.expression)

    def relative_degree(self, above: Formula, below: Formula, varied: Varied) -> float | None:
        upper, lower = self.degree(above, varied), self.degree(below, varied)
        return None if upper is None or lower is None else upper - lower

    def _key_degree(self, key: str, varied: Varied) -> float | None:
        bases = dict(varied)
        if key in bases or self.dependencies(key).isdisjoint(bases):
            return bases.get(key, 0.0)
        if (key, varied) not in self._degrees:
            definition, degrees = self._definitions[key], set()
            if isinstance(definition, Piecewise):
                degrees = {self.degree(one, varied) for one in self._cases(definition, varied)}
            self._degrees[key, varied] = degrees.pop() if len(degrees) == 1 else None
        return self._degrees[key, varied]

    def _cases(self, definition: Piecewise, varied: Varied) -> list[Formula]:
        """The formulas of a definition; none if what is varied can change which one counts."""
        pieces = [one for one in definition.pieces if self.reduced(one.when.test) is not NEVER.test]
        tests = (one for piece in pieces for one in self.comparisons(piece.when.test))
        if any(self.relative_degree(one.left, one.right, varied) != 0 for one in tests):
            return []
        return [one.formula for one in pieces if one.formula is not NO_VALUE]

    def reduced(self, test: Test) -> Test:
        """Without the parts whose outcome is taken as known."""
        return test

    def comparisons(self, test: Test) -> list[Comparison]:
        return [one for one in leaves(self.reduced(test)) if isinstance(one, Comparison)]


class Unmeasured(Analysis):
    """How formulas follow distance for a source without readings, since those are never scaled."""

    def __init__(self, definitions: Mapping[str, Definition]) -> None:
        super().__init__(definitions)
        self.readings = {
            key: one
            for key, one in definitions.items()
            if isinstance(one, Column) and one.is_reading
        }

    def reduced(self, test: Test) -> Test:
        if not isinstance(test, Junction):
            keys = (one.key for formula in formulas_in(test) for one in formula.references.values())
            if self.readings.keys().isdisjoint(keys):
                return test
            return ALWAYS.test if isinstance(test, IsGiven) and not test.wanted else NEVER.test
        neutral, decisive = (
            (ALWAYS.test, NEVER.test) if test.needs_all else (NEVER.test, ALWAYS.test)
        )
        parts = [one for one in map(self.reduced, test.parts) if one is not neutral]
        if decisive in parts:
            return decisive
        return Junction(tuple(parts), test.needs_all) if parts[1:] else (*parts, neutral)[0]

    def holds_outwards(self, test: Test) -> bool:
        """Whether it holds at every greater distance, once it holds."""
        degrees = (
            self.relative_degree(one.left, one.right, BY_DISTANCE) for one in self.comparisons(test)
        )
        return all(one is not None and one <= 0 for one in degrees)

    def outer_edges(self, test: Test) -> list[tuple[Comparison, float]]:
        """For a test that holds on one stretch of distances: what ends it, and by which power."""
        edges = []
        for clause in _clauses(self.reduced(test)):
            if self.holds_outwards(clause):
                continue
            if not isinstance(clause, Comparison) or not (
                degree := self.relative_degree(clause.left, clause.right, BY_DISTANCE)
            ):
                return []
            edges.append((clause, degree))
        return edges

    def falls_by(self, formula: Formula) -> float | None:
        """The n for which a formula that provably falls does so at least as 1/distance^n."""

        def slowest(node: Any) -> float:
            exact = self.degree(Formula("", node, formula.references), BY_DISTANCE)
            if exact is not None:
                return -exact
            if node.is_Symbol:
                definition = self._definitions[formula.references[node.name].key]
                cases = (
                    self._cases(definition, BY_DISTANCE)
                    if isinstance(definition, Piecewise)
                    else []
                )
                return min((self.falls_by(one) or -math.inf for one in cases), default=-math.inf)
            if node.is_Mul and not any(one.is_Number and one < 0 for one in node.args):
                return sum(map(slowest, node.args))
            if node.is_Pow and node.exp.is_Number and node.exp > 0:
                return float(node.exp) * slowest(node.base)
            is_sum = node.is_Add and all(map(is_even_power, node.args))
            return min(map(slowest, node.args)) if is_sum else -math.inf

        return rate if (rate := slowest(formula.expression)) > 0 else None


def is_even_power(node: Any) -> bool:
    """Terms of this form are never negative, so their sum has no peak that none of them has."""
    return bool(node.is_Pow and node.exp.is_Number and float(node.exp) % 2 == 0)


def _clauses(test: Test) -> Iterator[Test]:
    if isinstance(test, Junction) and test.needs_all:
        for part in test.parts:
            yield from _clauses(part)
    else:
        yield test
