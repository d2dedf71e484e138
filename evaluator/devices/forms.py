"""A value in a device file: one figure, a figure a chain, or several antennas."""

import math

from ..errors import Faults
from ..inputs.model import Input
from ..inputs.values import Reading, read_value
from ..reading.document import Node


def read_node(declared: Input, node: Node, faults: Faults) -> Reading | None:
    """None if it cannot be read, which is then among the faults."""
    if "antennas" in declared.forms and isinstance(node.value, dict):
        return _directional_gain(declared, node, faults)
    if "chains" in declared.forms and isinstance(node.value, list):
        chains = _all(declared, node.members(), faults)
        return _added(chains) if chains else None
    return _one(declared, node, faults)


def _one(declared: Input, node: Node, faults: Faults) -> Reading | None:
    # The schema has already refused anything else.
    is_misplaced_flag = isinstance(node.value, bool) and declared.is_numeric
    if isinstance(node.value, str | int | float) and not is_misplaced_flag:
        with faults.collecting(node.location, declared.in_file[-1]):
            return read_value(declared, node.text)
    return None


def _all(declared: Input, nodes: list[Node], faults: Faults) -> list[Reading]:
    """Every item, or nothing if any is bad."""
    readings = list(filter(None, (_one(declared, node, faults) for node in nodes)))
    return readings if len(readings) == len(nodes) else []


def _added(chains: list[Reading]) -> Reading:
    total, factor = sum(one.value for one in chains), math.nan
    if not all(math.isnan(one.extra) for one in chains):
        factor = (
            sum(one.value * (1 if math.isnan(one.extra) else one.extra) for one in chains) / total
        )
    return Reading(total, factor, " + ".join(one.working for one in chains))


def _directional_gain(declared: Input, node: Node, faults: Faults) -> Reading | None:
    """The linear gain that multiplies the summed power of all chains."""
    antennas = _all(declared, node.members("antennas"), faults)
    combining, streams = node.text_of("combining"), node.value.get("streams")
    if not combining and streams is None:
        faults.add(
            'say how the antennas combine: "combining: correlated", or "streams: 2"', node.location
        )
    if not antennas:
        return None
    count = len(antennas)
    gains, texts = [one.value for one in antennas], [one.working for one in antennas]
    has_streams = isinstance(streams, int) and streams > 0
    if has_streams and streams > count:
        message = f"{streams} streams need as many antennas; list each antenna"
        faults.add(message, node["streams"].location)
    elif has_streams and combining == "uncorrelated" and streams < count:
        message = 'antennas that share a stream are correlated; remove "combining"'
        faults.add(message, node["combining"].location)
    if has_streams and streams > 1:  # the highest gain is taken for all
        working = f"max({', '.join(texts)})·{count}/{streams}"
        return Reading(max(gains) * count / streams, working=working)
    if combining == "uncorrelated":  # powers add
        return Reading(sum(gains) / count, working=f"({' + '.join(texts)})/{count}")
    roots = " + ".join(f"√({text})" for text in texts)  # fields add in phase
    return Reading(sum(map(math.sqrt, gains)) ** 2 / count, working=f"({roots})^2/{count}")
