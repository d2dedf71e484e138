"""What a person can confirm: a rule, or one row of a table or grid, with a hash of its content.

Users' confirmations hold these names and hashes, so neither may change for an unchanged rule.
"""

import hashlib
import json
import re
from collections.abc import Iterator
from typing import Any

from ..reading.document import Node
from .formula import plain_spelling
from .model import statement_name
from .sections import Sections

_HASH_DIGITS = 16
_NOT_CONTENT = frozenset(
    (
        *("title", "evidence", "sources", "interpretation", "note", "reason", "advice"),
        *("graded_cells", "known_steps", "known_disagreements", "known_breaks", "not_summed"),
    )
)
_WITHOUT_NAMES = ("clause", "unit", "where", "kind", "quantity", "id", "verdict")


def row_name(heading: str) -> str:
    return f"row {plain_spelling(heading)}"


def statement_hashes(sections: Sections) -> dict[str, str]:
    """By name. A hash also covers what the rule's names stand for, and their units."""
    meanings = _meanings(sections)
    hashes = {}
    for name, content in _statements(sections):
        used: dict[str, Any] = {}
        waiting = list(_names_in(content))
        while waiting:
            if (word := waiting.pop()) in meanings and word not in used:
                used[word] = meanings[word]
                waiting += _names_in(used[word]) if isinstance(used[word], str) else ()
        text = json.dumps([content, used], sort_keys=True)
        hashes[name] = hashlib.sha256(text.encode()).hexdigest()[:_HASH_DIGITS]
    return hashes


def _statements(sections: Sections) -> Iterator[tuple[str, Any]]:
    for section in ("conditions", "quantities", "checks", "sums"):
        entries = sections.entries[section]
        yield from ((name, _content(node.value)) for name, node in entries if "clause" in node)
    for step in (one for steps in sections.steps.values() for one in steps):
        yield step["id"].text, _content(step.value)
    for name, table in sections.entries["tables"]:
        heading = _without(table, "rows")
        for row in table.members("rows"):
            yield statement_name(name, row_name(row["band"].text)), [heading, _content(row.value)]
    for name, grid in sections.entries["grids"]:
        heading = _without(grid, "cells")
        yield name, [heading, list(grid["cells"].value)]
        for point, cells in grid.entries("cells"):
            yield statement_name(name, row_name(point)), [heading, _content(cells.value)]


def _meanings(sections: Sections) -> dict[str, Any]:
    entries = sections.entries
    meanings = {name: _content(node.value) for name, node in entries["inputs"] + entries["asks"]}
    for name, node in entries["quantities"] + entries["grids"]:
        meanings[name] = {"unit": node.text_of("unit")}
    for _, table in entries["tables"]:
        meanings |= {name: {"unit": unit.text} for name, unit in table.entries("columns")}
    shorthands = (entry for entry in entries["conditions"] if "when" not in entry[1])
    return meanings | {name: _content(node.value) for name, node in shorthands}


def _without(node: Node, key: str) -> Any:
    return _content({name: value for name, value in node.value.items() if name != key})


def _content(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _content(one) for key, one in value.items() if key not in _NOT_CONTENT}
    if isinstance(value, list):
        return list(map(_content, value))
    return " ".join(re.findall(r"[\w.]+|\S", plain_spelling(str(value))))


def _names_in(content: Any) -> Iterator[str]:
    if isinstance(content, str):
        yield from content.split()
    elif isinstance(content, list):
        yield from (name for one in content for name in _names_in(one))
    else:
        for key, one in content.items():
            is_units = key == "columns" and "over" not in one
            yield from () if key in _WITHOUT_NAMES or is_units else _names_in(one)
