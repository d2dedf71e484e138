"""The device in the form: its fields under the ticked rule sets, and its results."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import Any

import yaml

from ..defaults import DEFAULT_RULES
from ..devices.loader import read_device
from ..devices.model import Device
from ..errors import Fault, RfverdictError
from ..inputs.facts import merged_asks
from ..inputs.model import Inputs
from ..reading.doubts import Doubts
from ..results.evaluate import evaluate_under
from ..results.files import settled_device
from ..results.model import Result, as_plain
from ..rules.model import RuleSet
from ..rules.names import Names
from .asking import day_of
from .fields import column_fields, device_fields
from .sheet import Description, Sheet, sheet_of
from .shelf import Stock


def chosen_rule_sets(stock: Stock, names: list[str], as_of: date) -> list[RuleSet]:
    if not names:
        raise RfverdictError("tick at least one jurisdiction")
    return stock.load_all(names, as_of)


def asked_facts(stock: Stock, names: list[str], as_of: str) -> Inputs:
    """Nothing where the rules cannot be loaded: the form must still show, and the verdict tells."""
    try:
        return merged_asks(one.asks for one in stock.load_all(names, day_of(as_of)))
    except RfverdictError:
        return {}


class Work:
    def __init__(self, stock: Stock, sheet: Sheet) -> None:
        self.stock, self.sheet = stock, sheet
        asks = asked_facts(stock, sheet.rules, sheet.as_of)
        names: Names | None = None
        with suppress(RfverdictError):  # likewise
            names = stock.names
        self.device_fields = device_fields(asks)
        self.column_fields = column_fields(asks, names)
        self.description = Description(sheet, self.device_fields, self.column_fields)

    def sheet_for(self, description: Mapping[str, Any]) -> Sheet:
        """Another device, under the same date and, unless it names its own, the same rules."""
        sheet = sheet_of(description, self.device_fields, self.column_fields)
        return replace(
            sheet,
            rules=sheet.rules or self.sheet.rules or list(DEFAULT_RULES),
            as_of=self.sheet.as_of,
            patterns=self.sheet.patterns,
        )

    def results(self, in_full: bool = True) -> list[Result]:
        description, as_of = self.description, day_of(self.sheet.as_of)
        rule_sets = chosen_rule_sets(self.stock, self.sheet.rules, as_of)
        if not description.filled_rows:
            raise RfverdictError("fill in a row for at least one transmitter")
        description.faults.raise_any()
        lookups = self.stock.lookups(self.sheet.held_patterns())

        def load(doubts: Doubts) -> Device:
            return read_device(description.node, doubts=doubts, lookups=lookups)

        device = settled_device(load, Doubts(), lambda _: rule_sets)
        return evaluate_under(device, rule_sets, as_of, in_full=in_full)

    def place_of(self, fault: Fault) -> str:
        """The field or row that a fault is about; empty if it is about none."""
        place = self.description.place_of(fault.location)
        missing = fault.message.partition('" is missing')[0].removeprefix('"')
        if place.startswith("row.") and missing in self.sheet.columns:
            return f"cell.{place.removeprefix('row.')}.{missing}"
        return f"device.{missing}" if missing in self.device_fields else place

    def device_file(self) -> str:
        """Even with faults in its figures, so that unfinished work can be kept."""
        self.description.faults.raise_any()
        plain = as_plain(self.description.node.value)
        heading = {key: plain.pop(key) for key in ("name",) if key in plain}
        rules = {"rules": self.sheet.rules} if self.sheet.rules else {}
        described = {"format": 1, **heading, **rules, **plain}
        return yaml.safe_dump(described, sort_keys=False, allow_unicode=True, width=1000)
