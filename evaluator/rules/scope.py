"""Declared names, and formulas compiled against them with their units checked."""

import ast
import keyword
from collections.abc import Mapping
from typing import Any

import sympy

from ..errors import Location, RfverdictError, quoted, suggestion
from ..inputs.declared import RESERVED_FLAGS
from ..inputs.facts import asked_input
from ..inputs.model import Input
from ..reading.document import Node
from ..units import NUMBER, Unit, find_unit, formula_unit
from .formula import RESERVED_NAMES, OnAir, Round, parse_tree, to_sympy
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
        return {
            name: in_unit(self.reference(name), formula_unit(unit.text), name)
            for name, unit in owner.entries("where")
        }

    def reference(self, name: str, text: str = "") -> Reference:
        if name not in self.names and name in self.undeclared:
            return self.undeclared[name]
        if name not in self.names:
            context = f" in {quoted(text)}" if text and text != name else ""
            raise RfverdictError(
                f"unknown name {quoted(name)}{context}; "
                f"{suggestion(name, [*self.names, *self.undeclared])}"
            )
        return self.names[name]

    def formula(
        self,
        text: str,
        local: Mapping[str, Reference] | None = None,
        tree: ast.expr | None = None,
        converting_to: Unit | None = None,
    ) -> Formula:
        """Compile `text`. With `converting_to`, names of that dimension are read in that unit."""
        used: dict[str, Reference] = {}

        def symbol_for(name: str) -> Any:
            used[name] = (local or {}).get(name) or self.reference(name, text)
            if converting_to and used[name].unit.dimension == converting_to.dimension:
                used[name] = in_unit(used[name], converting_to, name)
            return sympy.Symbol(name)

        formula = Formula(text, to_sympy(tree or parse_tree(text), symbol_for), used)
        evident_unit(formula)
        return formula

    def formula_in(
        self, unit: Unit, text: str, local: Mapping[str, Reference], converting: bool = False
    ) -> Formula:
        """Compile a formula whose result is declared to be in `unit`."""
        formula = self.formula(text, local, converting_to=unit if converting else None)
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
