"""A device file, once its doubts are settled."""

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Array
from ..devices.model import Device
from ..errors import RfverdictError
from ..reading.doubts import Doubts
from ..rules.model import RuleSet
from .evaluate import evaluate
from .questions import questions


def settled_device(
    load: Callable[[Doubts], Device],
    doubts: Doubts,
    rule_sets_of: Callable[[Device], Sequence[RuleSet]],
) -> Device:
    """Raises with the questions that decide."""
    device = load(doubts)
    if not doubts.open:
        return device
    rule_sets = rule_sets_of(device)

    def ranks(read: Device) -> Array:
        results = (evaluate(read, one, inverse_answers=False) for one in rule_sets)
        return np.array([[result.verdict.rank] for result in results])

    ids = [one.id for one in rule_sets]
    if asked := questions(doubts, ranks(device), lambda other: ranks(load(other)), ids):
        raise RfverdictError(one.fault for one in asked)
    return device
