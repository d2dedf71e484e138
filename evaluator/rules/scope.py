"""Declared names, and formulas compiled against them with their units checked."""

import keyword
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import sympy

from ..errors import Location, RfverdictError, quoted
from ..inputs.declared import RESERVED_FLAGS
from ..inputs.facts import asked_input
from ..inputs.model import Input
from ..reading.document import Node
from ..units import NUMBER, Unit, find_unit, formula_unit, name_suggestion
from .formula import KEPT_FORMULAS, RESERVED_NAMES, OnAir, Round, parse_tree, to_sympy
from .model import Formula, Reference, measure_key


def in_unit(reference: Reference, unit: Unit, name: str) -> Reference:
    if unit.dimension != reference.unit.dimension:
        raise RfverdictError(
            f"{name} is a {reference.unit.dimension}, so it cannot be in "
            f"{unit.symbol or 'plain numbers'}; correct the unit or the name"
        )
    scale = reference.scale * reference.unit.si_factor / unit.si_factor
    return Reference(reference.key, unit, scale)


class Scope:
    """One namespace for a rule file and everything it includes."""

    def __init__(self) -> None:
        self.names: dict[str, Reference] = {}
        self.declared_at: dict[str, Location] = {}
        self.undeclared: dict[str, Reference] = {}  # usable as they are, unless a name hides them
        self.asked_flags: dict[str, Formula] = {}

    def claim(self, name: str, location: Location) -> None:
        if not name.isidentifier() or keyword.iskeyword(name):
            raise RfverdictError(f"{quoted(name)} cannot be a name; use letters, digits and _")
        if name in RESERVED_NAMES or name in RESERVED_FLAGS:
            raise RfverdictError(f"the name {quoted(name)} is built in; choose another")
        if name in self.declared_at:
            raise RfverdictError(
                f"{quoted(name)} is already declared at {self.declared_at[name]}; rename one"
            )
        self.declared_at[name] = location

    def declare(
        self, name: str, reference: Reference, location: Location, may_repeat: bool = False
    ) -> None:
        if not (may_repeat and self.names.get(name) == reference):
            self.claim(name, location)
            self.names[name] = reference

    def ask(self, name: str, node: Node) -> Input:
        asked = asked_input(name, node)
        reference = Reference(measure_key(asked.column), asked.unit, 1.0)
        if asked.type == "flag" and name not in self.asked_flags:
            self.claim(name, node.location)
            self.asked_flags[name] = Formula(name, sympy.Symbol(name), {name: reference})
        elif asked.type != "flag":
            unit = find_unit(node.text_of("unit"))
            # A figure in decibels or % could be mistaken, so it needs a name under inputs.
            if unit and unit.dimension == asked.unit.dimension and not unit.decibels_per_decade:
                self.undeclared[name] = in_unit(reference, unit, name)
        return asked

    def local_units(self, owner: Node) -> dict[str, Reference]:
        """The names that a rule's `where` re-expresses in other units."""
        units = {name: formula_unit(unit.text) for name, unit in owner.entries("where")}
        return {
            name: in_unit(self.reference(name, name, unit), unit, name)
            for name, unit in units.items()
        }

    def reference(self, name: str, text: str, expected: Unit | None = None) -> Reference:
        """`expected` is a unit of the kind that the whole of `text` should have."""
        if found := self.names.get(name) or self.undeclared.get(name):
            return found
        units = {key: one.unit for key, one in (self.names | self.undeclared).items()}
        if text == name:
            raise RfverdictError(
                f"unknown name {quoted(name)}; {name_suggestion(name, units, expected)}"
            )
        raise RfverdictError(
            f"unknown name {quoted(name)} in {quoted(text)}; {name_suggestion(name, units)}"
        )

    def formula(
        self,
        text: str,
        local: Mapping[str, Reference] | None = None,
        expected: Unit | None = None,
        converting: bool = False,
    ) -> Formula:
        """Compile `text`. If `converting`, names of the expected dimension are read in its unit."""
        used: dict[str, Reference] = {}
        for name in _parsed(text)[1]:
            used[name] = (local or {}).get(name) or self.reference(name, text, expected)
            if converting and expected and used[name].unit.dimension == expected.dimension:
                used[name] = in_unit(used[name], expected, name)
        return _formula(text, tuple(used.items()))

    def formula_in(
        self, unit: Unit, text: str, local: Mapping[str, Reference], converting: bool = False
    ) -> Formula:
        """Compile a formula whose result is declared to be in `unit`."""
        formula = self.formula(text, local, unit, converting)
        for name, reference in formula.references.items():
            mismatched = reference.unit.dimension == unit.dimension and reference.unit != unit
            if mismatched and name not in local:
                raise RfverdictError(
                    f"{name} is in {reference.unit.symbol} but {quoted(text)} is in {unit.symbol}; "
                    f'add "where: {{{name}: {unit.symbol}}}"'
                )
        found = evident_unit(formula)
        # Regulators fit curves to frequency and distance, such as f + 100, in any unit.
        is_fitted = (
            found and found.dimension in ("frequency", "length") and not formula.lone_reference
        )
        if found and found != unit and not is_fitted:
            raise RfverdictError(
                f"{quoted(text)} is in {_words(found)}, not in {_words(unit)}; correct the unit"
            )
        return formula


@lru_cache(maxsize=KEPT_FORMULAS)
def _parsed(text: str) -> tuple[Any, tuple[str, ...]]:
    """The expression, and its names in the order that they are written."""
    symbols: dict[str, Any] = {}
    expression = to_sympy(
        parse_tree(text), lambda name: symbols.setdefault(name, sympy.Symbol(name))
    )
    return expression, tuple(symbols)


@lru_cache(maxsize=KEPT_FORMULAS)
def _formula(text: str, references: tuple[tuple[str, Reference], ...]) -> Formula:
    formula = Formula(text, _parsed(text)[0], dict(references))
    evident_unit(formula)
    return formula


def _words(unit: Unit) -> str:
    return unit.symbol or "plain numbers"


def common_unit(units: list[Unit | None], text: str) -> Unit | None:
    known = list(dict.fromkeys(filter(None, units)))
    if len(known) > 1:
        raise RfverdictError(
            f"{quoted(text)} mixes {_words(known[0])} with {_words(known[1])}; "
            'bring the names to one unit with "where"'
        )
    return known[0] if known else None


@lru_cache(maxsize=KEPT_FORMULAS)
def evident_unit(formula: Formula) -> Unit | None:
    """The unit where it is beyond doubt. A regulator's constants carry units we cannot see."""

    def unit_of(node: Any) -> Unit | None:
        if node.is_Symbol:
            return formula.references[node.name].unit
        units = [unit_of(argument) for argument in node.args]
        if isinstance(node, sympy.Add | sympy.Min | sympy.Max):
            return common_unit(units, formula.text)
        if isinstance(node, Round):
            return units[0]
        if isinstance(node, OnAir):
            common_unit([units[0], formula_unit("min")], formula.text)
            return NUMBER
        if node.is_Mul and None not in units:
            dimensioned = [unit for unit in units if unit != NUMBER]
            return dimensioned[0] if len(dimensioned) == 1 else None
        return None

    return unit_of(formula.expression)
