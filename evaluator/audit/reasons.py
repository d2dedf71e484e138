"""Why a condition holds or fails, in words and numbers."""

import math

from ..figures import WORKING_DIGITS, number, with_unit
from ..inputs.declared import FLAGS
from ..results.parts import PartTrace
from ..results.points import Point
from ..rules.model import Column, Comparison, Condition, Flag, IsGiven, Junction, Test
from ..rules.scope import evident_unit


def why_not(part: PartTrace, condition: Condition) -> str:
    """The first clause that fails, such as `45 cm is beyond 40 cm (d <= 40)`."""
    clause = next(iter(part.unmet(condition)), condition)
    if clause.text.startswith("stated("):
        return f"the table sets no {clause.text.removeprefix('stated(').rstrip(')')} here"
    return _state(part, clause.test, with_need=True)


def why_so(part: PartTrace, condition: Condition) -> str:
    """What makes a condition hold in at least some of the band."""
    return _state(part, condition.opposite) if condition.text else ""


def _state(part: PartTrace, test: Test, with_need: bool = False) -> str:
    """The facts that keep a test from holding."""
    if isinstance(test, Junction):
        failing = [one for one in test.parts if not part.holds(Condition("", one, one))]
        facts = (
            _state(part, one, with_need) for one in (failing[:1] if test.needs_all else failing)
        )
        return " and ".join(dict.fromkeys(facts))
    if isinstance(test, Flag) and not test.formula:
        return FLAGS[test.name].format(" not" if test.wanted else "")
    points = part.points()
    point = next((one for one in points if not one.at(one.frame.holds(test))), points[0])
    if isinstance(test, Comparison):
        need = f" (needs {_comparison_text(test)})" * with_need
        return _failed_comparison(point, test) + need
    assert test.formula and test.formula.lone_reference
    definition = part.rule_set.definitions[test.formula.lone_reference.key]
    name = (
        definition.device_key
        if isinstance(definition, Column)
        else definition.title or definition.name
    )
    value = point.formula(test.formula)
    if math.isnan(value):
        name = next(iter(point.missing_inputs([test.formula])[-1:]), name)
        return f"{name} is not given"
    return (
        f"{name} is given"
        if isinstance(test, IsGiven)
        else f"{name} is {'true' if value else 'false'}"
    )


def _comparison_text(test: Comparison) -> str:
    """With the name first, as a rule file has it."""
    equal = "" if test.strict else "="
    if test.right.lone_reference and not test.left.lone_reference:
        return f"{test.right.text} >{equal} {test.left.text}"
    return f"{test.left.text} <{equal} {test.right.text}"


def _failed_comparison(point: Point, test: Comparison) -> str:
    left, right = point.formula(test.left), point.formula(test.right)
    if math.isnan(left) or math.isnan(right):
        missing = point.missing_inputs((test.left, test.right))
        return f"{' and '.join(missing) or 'a value'} is not given"
    unit = evident_unit(test.left) or evident_unit(test.right)
    low, high = (
        with_unit(side, unit.symbol if unit else "", WORKING_DIGITS) for side in (left, right)
    )
    is_equal = number(left, WORKING_DIGITS) == number(right, WORKING_DIGITS)
    if test.right.lone_reference and not test.left.lone_reference:
        return (
            f"{high} is {'not above' if test.strict else 'just below' if is_equal else 'below'} "
            f"{low}"
        )
    return (
        f"{low} is {'not below' if test.strict else 'just beyond' if is_equal else 'beyond'} {high}"
    )
