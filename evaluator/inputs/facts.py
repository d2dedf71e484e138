"""The inputs that a rule file or a method asks for, beyond the built-in ones."""

from collections.abc import Iterable
from dataclasses import replace
from difflib import get_close_matches

from ..errors import RfverdictError, quoted, suggestion
from ..reading.document import Node
from ..reading.quantities import LARGEST_SI
from ..units import UNITS, find_unit, si_unit
from .declared import INPUTS, header_pattern
from .model import Input, Inputs

FACTS = "facts"


def fact_key(name: str) -> str:
    """Apart from the built-in keys, so that a later release can add any of those."""
    return f"{FACTS}.{name}"


def asked_input(name: str, node: Node) -> Input:
    title, is_flag = node["title"].text, node.text_of("type") == "flag"
    symbol = node.text_of("unit")
    unit = find_unit(symbol)
    if is_flag and symbol:
        raise RfverdictError('a flag has no unit; remove "unit" or "type"')
    if unit is None:
        known = suggestion(symbol, filter(None, UNITS), most_listed=len(UNITS))
        raise RfverdictError(f'no unit {quoted(symbol)}; for a count leave "unit" out, or {known}')
    return Input(
        key=fact_key(name),
        column=fact_key(name),
        in_file=(FACTS, name),
        title=title,
        help=node.text_of("help", title).rstrip("."),
        example="true" if is_flag else f"1 {unit.symbol}".strip(),
        headers=header_pattern(name, title, fact_key(name)),
        type="flag" if is_flag else "figure",
        level="either",
        worse="neither",
        unit=si_unit(unit.dimension),
        dimensions=() if is_flag else (unit.dimension,),
        lowest=-LARGEST_SI if node.value.get("signed") else 0,
    )


def merged_asks(several: Iterable[Inputs]) -> Inputs:
    """What several rule sets ask for, for a table, whose columns are read once for them all."""
    merged: dict[str, Input] = {}
    for asked in (one for asks in several for one in asks.values()):
        first = merged.setdefault(asked.key, asked)
        if first.dimensions != asked.dimensions:
            raise RfverdictError(
                f"these rule sets mean different things by {quoted(asked.in_file[-1])}; "
                "use them one at a time"
            )
        merged[asked.key] = replace(
            first,
            headers=f"{first.headers}|{asked.headers}",
            lowest=max(first.lowest, asked.lowest),
        )
    return merged


def unasked_message(name: str, asks: Inputs) -> str:
    """Names the nearest fact that is asked for, or the key that is no fact at all."""
    names = [one.in_file[-1] for one in asks.values()]
    if name in INPUTS:
        remedy = "It is an ordinary key; state it outside the facts."
    elif names:
        remedy = f"Did you mean {quoted(get_close_matches(name[:80], names, 1, 0)[0])}?"
    else:
        remedy = "None of them asks for any."
    return f"No rule set chosen asks for the fact {quoted(name)}, so it is not used. {remedy}"
