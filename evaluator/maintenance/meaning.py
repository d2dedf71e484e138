"""Whether two formulas or conditions mean the same, whatever their spelling and units."""

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import sympy

from ..rules.model import NO_VALUE, Comparison, Flag, Formula, IsGiven, Junction, Test
from ..units import Unit

_SAME_WITHIN = 1e-9
_HIGHEST_EXPANDED_POWER = 4
_MOST_EXPANDED_OPERATIONS = 40

Item = TypeVar("Item")


def in_si(formula: Formula, unit: Unit | None = None) -> Any:
    """The expression over SI values, evaluated so that SymPy brings it to its normal form."""

    def rebuilt(node: Any, is_exponent: bool = False) -> Any:
        if node.is_Symbol:
            reference = formula.references[node.name]
            return sympy.Symbol(reference.key, positive=True) / sympy.Float(
                reference.unit.si_factor
            )
        if node is sympy.nan:
            return sympy.Symbol(NO_VALUE.text)
        if not node.args:
            # Floats keep a large power cheap; a whole exponent stays whole so that it can expand.
            is_whole = is_exponent and float(node).is_integer()
            return sympy.Integer(int(node)) if is_whole else sympy.Float(float(node))
        if isinstance(node, sympy.log) and len(node.args) == 2:
            return sympy.log(rebuilt(node.args[0])) / math.log(float(node.args[1]))
        arguments = [rebuilt(one, node.is_Pow and at == 1) for at, one in enumerate(node.args)]
        if isinstance(node, sympy.Min | sympy.Max):
            return node.func(*arguments, evaluate=False)
        return node.func(*arguments)

    return rebuilt(formula.expression) * sympy.Float(unit.si_factor if unit else 1)


def same_expression(old: Any, new: Any) -> bool:
    return _alike(old, new) or _alike(_expanded(old), _expanded(new))


def _expanded(expression: Any) -> Any:
    powers = (power.exp for power in expression.atoms(sympy.Pow) if power.base.has(sympy.Add))
    is_small = all(not power.is_Number or abs(power) <= _HIGHEST_EXPANDED_POWER for power in powers)
    if is_small and sympy.count_ops(expression) <= _MOST_EXPANDED_OPERATIONS:
        return sympy.expand(expression)
    return expression


def _alike(old: Any, new: Any) -> bool:
    """The same tree, allowing for the last digits of floating-point coefficients."""
    if old.is_number and new.is_number:
        return bool(
            old == new
            or (old.is_real and new.is_real and math.isclose(old, new, rel_tol=_SAME_WITHIN))
        )
    (old_factor, old), (new_factor, new) = old.as_coeff_Mul(), new.as_coeff_Mul()
    if not _alike(old_factor, new_factor) or old.func != new.func:
        return False
    if not old.args:
        return bool(old == new)
    if isinstance(old, sympy.Add | sympy.Mul | sympy.Min | sympy.Max):
        return _same_members(old.args, new.args, _alike)
    return len(old.args) == len(new.args) and all(map(_alike, old.args, new.args))


def _same_members(
    old: Sequence[Item], new: Sequence[Item], same: Callable[[Item, Item], bool]
) -> bool:
    return all(any(same(one, other) for other in new) for one in old) and all(
        any(same(one, other) for one in old) for other in new
    )


def same_formula(old: Formula, old_unit: Unit | None, new: Formula, new_unit: Unit | None) -> bool:
    if (old.text, old.references, old_unit) == (new.text, new.references, new_unit):
        return True
    return same_expression(in_si(old, old_unit), in_si(new, new_unit))


def _flattened(test: Test) -> Test:
    if not isinstance(test, Junction):
        return test
    parts: list[Test] = []
    for part in map(_flattened, test.parts):
        is_alike = isinstance(part, Junction) and part.needs_all == test.needs_all
        parts += part.parts if is_alike and isinstance(part, Junction) else [part]
    return parts[0] if len(parts) == 1 else Junction(tuple(parts), test.needs_all)


def same_test(old: Test, new: Test) -> bool:
    match _flattened(old), _flattened(new):
        case Junction() as one, Junction() as other:
            return one.needs_all == other.needs_all and _same_members(
                one.parts, other.parts, same_test
            )
        case Flag() as one, Flag() as other:
            return (one.name, one.wanted) == (other.name, other.wanted)
        case IsGiven() as one, IsGiven() as other:
            keys = (
                [reference.key for reference in given.formula.references.values()]
                for given in (one, other)
            )
            return one.wanted == other.wanted and next(keys) == next(keys)
        case Comparison() as one, Comparison() as other:
            return one.strict == other.strict and (
                (
                    same_formula(one.left, None, other.left, None)
                    and same_formula(one.right, None, other.right, None)
                )
                or same_expression(
                    in_si(one.left) * in_si(other.right), in_si(other.left) * in_si(one.right)
                )
            )
    return False
