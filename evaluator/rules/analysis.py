"""What a formula depends on, and by which power."""

from collections.abc import Mapping
from typing import Any

import sympy

from .conditions import leaves
from .definitions import direct_dependencies
from .model import DISTANCE, NO_VALUE, Column, Comparison, Definition, Formula, Piecewise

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
                tests = (one for piece in definition.pieces for one in leaves(piece.when.test))
                if all(
                    self.relative_degree(one.left, one.right, varied) == 0
                    for one in tests
                    if isinstance(one, Comparison)
                ):
                    formulas = (
                        one.formula for one in definition.pieces if one.formula is not NO_VALUE
                    )
                    degrees = {self.degree(formula, varied) for formula in formulas}
            self._degrees[key, varied] = degrees.pop() if len(degrees) == 1 else None
        return self._degrees[key, varied]
