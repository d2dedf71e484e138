"""A device as the evaluator sees it: checked columns, and what was typed to get them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import Faults, Location
from ..figures import operand
from ..inputs.declared import INPUTS, TOLERANCE
from ..inputs.facts import fact_key
from ..inputs.model import Inputs
from ..inputs.values import Reading, read_value
from ..reading.account import Account
from ..reading.quantities import leading_unit
from ..rules.formula import with_names_replaced
from ..rules.model import RuleFile
from ..units import UNITS
from .groups import Groups
from .named import NamedFigure
from .patterns import Pattern
from .printed import Printed, PrintedLimit
from .sources import Sources

_DISTANCE_KEYS = {one.in_file[0] for one in INPUTS.values() if one.column == "distance"}


@dataclass(frozen=True)
class Fact:
    """Still text, because only a rule set can say what it means."""

    name: str
    text: str
    location: Location = field(compare=False)


@dataclass(frozen=True, kw_only=True)
class Transmitter:
    """One mode of one radio. `readings` are by input, and `facts` include the device's."""

    name: str
    radio: str
    facts: tuple[Fact, ...] = ()
    names: tuple[NamedFigure, ...] = ()
    pattern: Pattern | None = field(default=None, compare=False, repr=False)
    readings: Mapping[str, Reading] = field(compare=False, repr=False)
    typed: Mapping[str, Any] = field(compare=False, repr=False)

    def working(self, column: str) -> str:
        """The arithmetic from what was typed to a column; empty for a mere change of unit."""
        workings = {
            key: f"({one.working})" if " + " in one.working else one.working
            for key, one in self.readings.items()
        }
        factors = [workings[key] for key in workings if INPUTS[key].multiplies_outputs]
        for key, reading in self.readings.items():
            declared = INPUTS[key]
            if declared.column == column and reading.value != declared.default:
                text = with_names_replaced(declared.formula or key, workings)
                if declared.is_output and factors:
                    text = "·".join((text, *factors))
                elif not declared.formula:
                    text = reading.working
                return text if re.search(r"[\^·]| \+ ", text) else ""
            if column == TOLERANCE.column and declared.is_output and reading.extra > 1:
                return f"10^({operand(UNITS['dB'].from_si(reading.extra))}/10)"
        return ""


@dataclass(frozen=True, kw_only=True)
class Device:
    """A device description. Build one with `load_device`, which checks it."""

    name: str
    transmitters: tuple[Transmitter, ...]
    sources: Sources = field(repr=False)
    simultaneous: tuple[tuple[str, ...], ...]
    rules: tuple[str, ...] = ()
    reading: Account | None = field(default=None, compare=False, repr=False)
    printed: tuple[Printed, ...] = field(default=(), compare=False, repr=False)
    printed_limits: tuple[PrintedLimit, ...] = field(default=(), compare=False, repr=False)
    files: tuple[RuleFile, ...] = field(default=(), compare=False, repr=False)
    location: Location = field(compare=False, repr=False)
    typed: Mapping[str, Any] = field(compare=False, repr=False)

    @property
    def radios(self) -> list[str]:
        return list(dict.fromkeys(one.radio for one in self.transmitters))

    @property
    def groups(self) -> Groups:
        index_of = {radio: index for index, radio in enumerate(self.radios)}
        return Groups.of(
            np.array([index_of[one.radio] for one in self.transmitters]),
            [[index_of[radio] for radio in group] for group in self.simultaneous],
        )

    @cached_property
    def length_unit(self) -> str:
        """The unit in which its distances were typed; empty if there is not just one."""
        owners = (self.typed, *(one.typed for one in self.transmitters))
        typed = {
            typed_text(owner[key]) for owner in owners for key in _DISTANCE_KEYS if key in owner
        }
        units = {
            unit.symbol for unit in map(leading_unit, typed) if unit and unit.dimension == "length"
        }
        return units.pop() if len(units) == 1 else ""

    @property
    def is_fixed(self) -> bool:
        return bool(self.sources["fixed"].all())

    def choosing(self, key: str, option: str) -> "Device":
        """With one option of a choice, whatever it stated."""
        return replace(
            self, sources=self.sources.choosing(key, option), typed={**self.typed, key: option}
        )

    def labelled(self, labels: Mapping[str, str]) -> "Device":
        """With another name, or other keys that only name it."""
        return replace(self, name=labels.get("name", self.name), typed={**self.typed, **labels})

    def sources_for(self, asks: Inputs) -> Sources:
        """With a column for each fact that a rule set asks for."""
        faults = Faults()
        columns = {key: np.full(len(self.transmitters), np.nan) for key in asks}
        for row, transmitter in enumerate(self.transmitters):
            for fact in transmitter.facts:
                if (key := fact_key(fact.name)) in asks:
                    with faults.collecting(fact.location, fact.name):
                        columns[key][row] = read_value(asks[key], fact.text).value
        faults.raise_any()
        return self.sources.replace(**columns)


def typed_text(value: Any) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{key} {typed_text(item)}" for key, item in value.items())
    if isinstance(value, list):
        return f"[{', '.join(map(typed_text, value))}]"
    return str(value).lower() if isinstance(value, bool) else str(value)
