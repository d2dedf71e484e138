"""SymPy expressions to NumPy functions, and comparisons that let equality pass."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, reduce
from typing import Any, Protocol
from weakref import WeakKeyDictionary

import numpy as np
import sympy

from ..arrays import Array
from ..rules.formula import OnAir, Round
from ..rules.model import Formula, Reference, measure_key
from ..units import NUMBER
from .formula import parse_tree, to_sympy

# A value typed at its limit must pass, although unit conversions are not exact in floating point.
EQUAL_WITHIN = 1e-12


class Values(Protocol):
    def scaled(self, reference: Reference) -> Array: ...

    def value(self, key: str) -> Array: ...


Function = Callable[[Values], Any]
_compiled: WeakKeyDictionary[Formula, Function] = WeakKeyDictionary()


def is_within(left: Array, right: Array, strict: bool) -> Array:
    """`left <= right`, or `left < right`. False where either is NaN."""
    sign = -1 if strict else 1
    if left.ndim < right.ndim:
        left = left - sign * EQUAL_WITHIN * np.abs(left)
    else:
        right = right + sign * EQUAL_WITHIN * np.abs(right)
    return np.asarray(left < right if strict else left <= right)


def round_half_up(values: Array, places: int) -> Array:
    scale = 10.0**places
    return np.asarray(np.floor(values * scale * (1 + EQUAL_WITHIN) + 0.5) / scale)


def worst_window_share(transmit: Array, receive: Array, window: Array) -> Array:
    """The largest share of any window spent transmitting: it starts as a transmission does."""
    cycles, rest = np.divmod(window, transmit + receive)
    return np.asarray((cycles * transmit + np.minimum(rest, transmit)) / window)


def numpy_function(formula: Formula) -> Function:
    if formula not in _compiled:
        _compiled[formula] = _compile(formula.expression, dict(formula.references))
    return _compiled[formula]


def _compile(node: Any, references: dict[str, Reference]) -> Function:
    if node.is_Symbol:
        reference = references[node.name]
        return lambda values: values.scaled(reference)
    if not node.args:
        number = np.float64(float(node))
        return lambda _: number
    if node.is_Mul and node.args[-1].is_Pow and node.args[-1].exp == -1 and len(node.args) == 2:
        above, below = _compile(node.args[0], references), _compile(node.args[1].base, references)
        return lambda values: above(values) / below(values)
    parts = [_compile(argument, references) for argument in node.args]
    if isinstance(node, OnAir):
        return lambda values: _on_air(values, parts[0])
    operation = _operation(node)
    return lambda values: operation(*(part(values) for part in parts))


def _operation(node: Any) -> Callable[..., Any]:
    folds: dict[Any, Callable[[Any, Any], Any]] = {
        sympy.Add: np.add,
        sympy.Mul: _times,
        sympy.Min: np.minimum,
        sympy.Max: np.maximum,
    }
    if fold := folds.get(node.func):
        return lambda *terms: reduce(fold, terms)
    if node.is_Pow:
        return _power
    if isinstance(node, Round):
        return round_half_up
    assert isinstance(node, sympy.log), "the formula reader builds nothing else"
    return (lambda x, _: np.log10(x)) if len(node.args) == 2 else np.log


def _times(left: Array, right: Array) -> Any:
    # Most factors of a prediction are a plain 1 for the whole table.
    if not right.ndim and right == 1:
        return left
    return right if not left.ndim and left == 1 else left * right


def _power(base: Array, exponent: Array) -> Any:
    if not exponent.ndim and exponent == 2:
        return base * base
    if not exponent.ndim and exponent == 4:
        return np.square(base * base)
    if not exponent.ndim and exponent == 0.5:
        return np.sqrt(base)
    if exponent.ndim and np.all(base > 0):
        return np.exp(exponent * np.log(base))  # quicker than power, and it keeps NaN
    power = np.power(base, exponent)
    # IEEE 754 makes 1^NaN and NaN^0 equal 1, which would hide a missing input.
    if exponent.ndim or not abs(exponent) > 0:
        return np.where(np.isnan(base) | np.isnan(exponent), np.nan, power)
    return power


def _on_air(values: Values, window: Function) -> Any:
    transmit = values.value(measure_key("transmit_time"))
    unscheduled = np.isnan(transmit)
    if unscheduled.all():
        return np.float64(1)
    share = worst_window_share(transmit, values.value(measure_key("receive_time")), window(values))
    return np.where(unscheduled, 1.0, share)


@dataclass(frozen=True)
class _ByName:
    columns: Mapping[str, Array]

    def scaled(self, reference: Reference) -> Array:
        return self.columns[reference.key]

    def value(self, key: str) -> Array:
        return self.columns[key]


@cache
def plain_formula(text: str) -> Formula:
    """A formula of our own whose names are plain numbers."""
    expression = to_sympy(parse_tree(text), sympy.Symbol)
    names = (symbol.name for symbol in expression.free_symbols)
    return Formula(text, expression, {name: Reference(name, NUMBER, 1.0) for name in names})


def calculated(text: str, columns: Mapping[str, Array]) -> Array:
    return np.asarray(numpy_function(plain_formula(text))(_ByName(columns)))
