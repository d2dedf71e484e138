"""Reading the keys of one mapping while collecting their faults."""

from collections.abc import Callable
from typing import Any, TypeVar

from ..errors import Faults
from ..reading.document import Node

Parsed = TypeVar("Parsed")


class Fields:
    """A value that cannot be read comes back as None, with its fault recorded."""

    def __init__(self, node: Node, faults: Faults) -> None:
        self.node = node
        self.faults = faults

    def __contains__(self, key: str) -> bool:
        return key in self.node

    def within(self, key: str) -> "Fields":
        return Fields(self.node[key], self.faults)

    def read(self, key: str, parse: Callable[..., Parsed], *arguments: Any) -> Parsed | None:
        return self._parsed(self.node[key], key, parse, arguments) if key in self else None

    def read_all(self, key: str, parse: Callable[..., Parsed], *arguments: Any) -> list[Parsed]:
        """Every item of a list (a lone value is a list of one), or nothing if any is bad."""
        items = [self._parsed(item, key, parse, arguments) for item in self.node.members(key)]
        good = [item for item in items if item is not None]
        return good if len(good) == len(items) else []

    def refuse(self, message: str, key: str | None = None) -> None:
        self.faults.add(message, (self.node[key] if key else self.node).location)

    def _parsed(
        self, node: Node, key: str, parse: Callable[..., Parsed], arguments: tuple[Any, ...]
    ) -> Parsed | None:
        # Anything but text or a number has already been refused by the schema.
        if isinstance(node.value, str | int | float) and not isinstance(node.value, bool):
            with self.faults.collecting(node.location, key):
                return parse(node.text, *arguments)
        return None
