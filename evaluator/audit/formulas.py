"""The formulas behind checks as a report prints them: in the figures that a lab states, with no
factor that is 1 throughout."""

import ast
import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce

import sympy

from ..errors import RfverdictError
from ..inputs.declared import MEASURES
from ..results.points import Point
from ..rules.formula import parse_tree, product_factors, to_sympy, unparsed, with_names_replaced
from ..rules.model import Column, Formula, Piece, Piecewise, Reference, measure_key
from ..units import EXPOSURE_DIMENSIONS, UNITS

_SPELT_OUT_DIMENSIONS = EXPOSURE_DIMENSIONS | {"power"}
_USUAL_UNITS = {"W": "mW", "m": "cm"}  # of reports whose densities are in mW/cm²


@dataclass(frozen=True)
class Symbol:
    """Physics holds in any matching units, and `is_physical` says that it needs none named."""

    name: str
    title: str
    unit: str
    value: float
    is_physical: bool


@dataclass(frozen=True)
class Expression:
    """`text` is in the symbols' names. It is `is_physical` if no rule file gave it."""

    text: str
    symbols: Mapping[str, Symbol]
    is_physical: bool = False


@dataclass(frozen=True)
class Definition:
    symbol: Symbol
    expression: Expression
    condition: str


def idle_keys(used: Iterable[tuple[Point, Sequence[Formula]]]) -> set[str]:
    """The optional factors that are 1 at every one of the points."""
    is_idle: dict[str, bool] = {}
    for point, formulas in used:
        for key in point.keys_used(formulas):
            is_idle[key] = is_idle.get(key, True) and _is_a_plain_one(point, key)
    return {key for key, idle in is_idle.items() if idle}


def _is_a_plain_one(point: Point, key: str) -> bool:
    definition = point.frame.rule_set.definitions[key]
    if definition.unit.symbol or point.value(key) != 1:
        return False
    if isinstance(definition, Column):
        return bool(definition.stated_by and definition.stated_by.default == 1)
    return isinstance(definition, Piecewise) and not definition.takes_lowest


class Formulas:
    """Those that held at one point. `definitions` has each after those that use it."""

    def __init__(self, point: Point, idle: Collection[str]) -> None:
        self._point = point
        self._idle = idle
        self._known = point.frame.rule_set.definitions
        self.definitions: dict[str, Definition] = {}

    def expression(self, formula: Formula, is_physical: bool = False) -> Expression:
        symbols: dict[str, Symbol] = {}
        replacements = {}
        for name, reference in formula.references.items():
            piece = self._piece(reference.key)
            if reference.key in self._idle:
                replacements[name] = "1"
            elif is_physical and piece and self._is_spelt_out(reference.key):
                inner = self.expression(piece.formula, True)
                replacements[name] = f"({inner.text})"
                symbols |= inner.symbols
            else:
                symbol = self._symbol(name, reference, is_physical)
                replacements[name], symbols[symbol.name] = symbol.name, symbol
                self._define(symbol, reference.key)
        text = with_names_replaced(formula.text, replacements)
        is_changed = is_physical or "1" in replacements.values()
        return Expression(_as_one_fraction(text) if is_changed else text, symbols, is_physical)

    def arithmetic(self, formula: Formula) -> Expression | None:
        """What a side of a check stands for, or None if it is a plain figure."""
        if not (reference := formula.lone_reference):
            return self.expression(formula) if formula.references else None
        piece, is_physical = self._last_piece(reference.key)
        if not (piece and piece.formula.references):
            return None
        found = self.expression(piece.formula, is_physical)
        return None if found.text in found.symbols else found

    def _piece(self, key: str) -> Piece | None:
        """None for the power as it is stated, whose tolerance a results table shows."""
        piece = self._point.piece(key)
        used = (self._known[one.key] for one in piece.formula.references.values()) if piece else ()
        is_stated = any(
            isinstance(one, Column) and one.stated_by and one.stated_by.is_output for one in used
        )
        return None if is_stated else piece

    def _is_spelt_out(self, key: str) -> bool:
        definition = self._known[key]
        is_built_in = key == measure_key(definition.name) and definition.name in MEASURES
        return is_built_in and definition.unit.dimension in _SPELT_OUT_DIMENSIONS

    def _last_piece(self, key: str) -> tuple[Piece | None, bool]:
        """Past the names that only pass a value on."""
        piece = self._piece(key)
        while piece and (onward := piece.formula.lone_reference) and self._piece(onward.key):
            key = onward.key
            piece = self._piece(key)
        return piece, key.startswith(measure_key(""))

    def _symbol(self, name: str, reference: Reference, is_physical: bool) -> Symbol:
        definition = self._known[reference.key]
        piece = self._point.piece(reference.key)
        is_the_stated_power = piece and not self._piece(reference.key)
        if (
            (is_physical or is_the_stated_power)
            and reference.key == measure_key(definition.name)
            and definition.name in MEASURES
        ):
            name = MEASURES[definition.name].symbol or name
        title = definition.title or (
            f"from “{piece.citation.title}”" if piece and piece.citation else ""
        )
        return Symbol(
            name, title, reference.unit.symbol, self._point.argument(reference), is_physical
        )

    def _define(self, symbol: Symbol, key: str) -> None:
        definition = self._known[key]
        if symbol.name in self.definitions or not isinstance(definition, Piecewise):
            return
        piece, is_physical = self._last_piece(key)
        is_a_factor = definition.name in MEASURES and not self._is_spelt_out(key)
        if piece is None or definition.takes_lowest or (is_a_factor and not definition.unit.symbol):
            return
        # It takes its place ahead of the definitions that it uses.
        self.definitions[symbol.name] = Definition(symbol, Expression("", {}), "")
        own = self._point.piece(key)
        is_one_of_several = own is piece and not is_physical and len(definition.pieces) > 1
        expression = self.expression(piece.formula, is_physical)
        self.definitions[symbol.name] = Definition(
            symbol, expression, piece.when.text * is_one_of_several
        )
        if expression.text == symbol.name:
            del self.definitions[symbol.name]


def in_usual_units(expression: Expression, wanted: float) -> Expression:
    """Physics in milliwatts and centimetres, if that gives the wanted figure as it stands."""
    symbols = {
        name: replace(
            one, unit=_USUAL_UNITS[one.unit], value=UNITS[_USUAL_UNITS[one.unit]].from_si(one.value)
        )
        if one.unit in _USUAL_UNITS
        else one
        for name, one in expression.symbols.items()
    }
    usual = replace(expression, symbols=symbols)
    is_handy = all(one.value < 1e5 for one in symbols.values())
    return usual if is_handy and gives(usual, wanted) else expression


def gives(expression: Expression, wanted: float) -> bool:
    try:
        built = to_sympy(
            parse_tree(expression.text), lambda name: sympy.Float(expression.symbols[name].value)
        )
        return math.isclose(float(built.doit()), wanted, rel_tol=1e-9)
    except (TypeError, RfverdictError):  # a function that only the engine has, or too long a text
        return False


def _as_one_fraction(text: str) -> str:
    try:
        return unparsed(_flattened(parse_tree(text)))
    except RfverdictError:  # too long for the parser, and right as it is
        return text


def _flattened(node: ast.expr) -> ast.expr:
    match node:
        case ast.BinOp(op=ast.Mult() | ast.Div()):
            above, below = (
                [
                    _flattened(one)
                    for one in side
                    if not (isinstance(one, ast.Constant) and one.value == 1)
                ]
                for side in product_factors(node)
            )
            top = _product(above)
            return ast.BinOp(top, ast.Div(), _product(below)) if below else top
        case ast.BinOp():
            return ast.BinOp(_flattened(node.left), node.op, _flattened(node.right))
        case ast.Call():
            return ast.Call(node.func, list(map(_flattened, node.args)), [])
    return node


def _product(factors: list[ast.expr]) -> ast.expr:
    factors.sort(key=lambda one: not (isinstance(one, ast.Constant) or unparsed(one) == "pi"))
    return reduce(
        lambda left, right: ast.BinOp(left, ast.Mult(), right), factors or [ast.Constant(1)]
    )
