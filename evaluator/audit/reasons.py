"""Why a condition holds or fails, in words and numbers."""

import math

from ..figures import number, with_unit
from ..results.points import Point
from ..results.trace import PartTrace
from ..results.transmitters import device_keys
from ..rules.model import Comparison, Condition, Flag, Given, Junction, Test
from ..rules.scope import evident_unit
from .inputs import DIGITS

_FLAG_WORDS = {
    "general": "exposure is{} general",
    "occupational": "exposure is{} occupational",
    "fixed": "the device is{} fixed",
    "ground_reflection": "ground reflection is{} asked for",
    "head_trunk": "the body part is{} head or trunk",
    "limb": "the body part is{} a limb",
    "implant": "the device is{} an implant",
    "scheduled": "a schedule is{} given",
}


def why_not(part: PartTrace, condition: Condition) -> str:
    """The first clause that fails, such as `45 cm is beyond 40 cm (d <= 40)`."""
    clause = next(iter(part.unmet(condition)), condition)
    if clause.text.startswith("stated("):
        return f"the table sets no {clause.text.removeprefix('stated(').rstrip(')')} here"
    state = _state(part, clause.test)
    return state if isinstance(clause.test, Flag | Given) else f"{state} (needs {clause.text})"


def why_so(part: PartTrace, condition: Condition) -> str:
    """What makes a condition hold in at least some of the band."""
    return _state(part, condition.opposite) if condition.text else ""


def _state(part: PartTrace, test: Test) -> str:
    """The facts that keep a test from holding."""
    if isinstance(test, Junction):
        failing = [one for one in test.parts if not part.holds(Condition("", one, one))]
        facts = (_state(part, one) for one in (failing[:1] if test.needs_all else failing))
        return " and ".join(dict.fromkeys(facts))
    if isinstance(test, Flag):
        return _FLAG_WORDS[test.name].format(" not" * test.wanted)
    points = part.points()
    point = next((one for one in points if not one.at(one.frame.holds(test))), points[0])
    if isinstance(test, Given):
        name = point.frame.rule_set.definitions[
            next(iter(test.formula.references.values())).key
        ].name
        return f"{device_keys([name])[0]} is{' not' * test.wanted} given"
    return _failed_comparison(point, test)


def _failed_comparison(point: Point, test: Comparison) -> str:
    left, right = point.formula(test.left), point.formula(test.right)
    if math.isnan(left) or math.isnan(right):
        missing = device_keys(point.missing_inputs((test.left, test.right)))
        return f"{' and '.join(missing) or 'a value'} is not given"
    unit = evident_unit(test.left) or evident_unit(test.right)
    low, high = (with_unit(side, unit.symbol if unit else "", DIGITS) for side in (left, right))
    is_equal = number(left, DIGITS) == number(right, DIGITS)
    if test.right.lone_reference and not test.left.lone_reference:
        return (
            f"{high} is {'not above' if test.strict else 'just below' if is_equal else 'below'} "
            f"{low}"
        )
    return (
        f"{low} is {'not below' if test.strict else 'just beyond' if is_equal else 'beyond'} {high}"
    )
