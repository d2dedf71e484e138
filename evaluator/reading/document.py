"""Strict YAML and JSON, as plain values that remember their lines.

The tree is built from parser events, so PyYAML's guesses never happen: `NO`, `3:30`, `1.1310`
and `.nan` stay text. Only true, false, null and plain whole numbers are converted.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import yaml

from ..errors import Faults, Location, RfverdictError, quoted

DEEPEST_NESTING = 20
MOST_VALUES = 200_000  # counted after aliases are expanded
MOST_ALIASES = 10_000

_WHOLE_NUMBER = re.compile(r"0|[1-9][0-9]{0,8}")
_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}
_ODD_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " "))
_JSON_STRING = re.compile(r'("(?:[^"\\\n]++|\\.)*+"?)(?:(\s++):)?')
_NO_LINES: dict[Any, int] = {}


class LinedDict(dict[str, Any]):
    def __init__(self) -> None:
        self.lines: dict[Any, int] = {}


class LinedList(list[Any]):
    def __init__(self) -> None:
        self.lines: dict[Any, int] = {}


@dataclass(frozen=True)
class Node:
    """A value of a document, with the place it was written."""

    value: Any
    location: Location

    def __getitem__(self, key: str | int) -> "Node":
        line = getattr(self.value, "lines", _NO_LINES).get(key, self.location.line)
        return Node(self.value[key], Location(self.location.file, line))

    def __contains__(self, key: str) -> bool:
        return isinstance(self.value, (dict, Mapping)) and key in self.value

    @property
    def text(self) -> str:
        return str(self.value).strip()

    def location_of(self, key: str) -> Location:
        return self[key].location if key in self else self.location

    def text_of(self, key: str, default: str = "") -> str:
        return str(self.value[key]).strip() if key in self else default

    def entries(self, key: str | None = None) -> Iterator[tuple[str, "Node"]]:
        """The pairs of this mapping, or of the one under `key` if it is there."""
        if key is None:
            yield from ((name, self[name]) for name in self.value)
        elif key in self:
            yield from self[key].entries()

    def members(self, key: str | None = None) -> list["Node"]:
        """The items of this list, or of the one under `key`. A lone value is a list of one."""
        if key is not None:
            return self[key].members() if key in self else []
        if isinstance(self.value, list):
            return [self[index] for index in range(len(self.value))]
        return [self]

    def keeping(self, *keys: str) -> "Node":
        pairs = LinedDict()
        pairs.update({key: self.value[key] for key in keys if key in self})
        pairs.lines = self.value.lines
        return Node(pairs, self.location)

    def texts(self, key: str) -> tuple[str, ...]:
        value = self.value[key] if key in self else []
        return tuple(str(one).strip() for one in (value if isinstance(value, list) else [value]))


def parse_document(text: str, file: str, faults: Faults | None = None) -> Node:
    """Parse YAML or JSON. Faults that leave the tree usable go to `faults`, if it is given."""
    text = text.translate(_ODD_SPACES)
    loader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    if text.lstrip().startswith("{"):
        # JSON may be indented with tabs, and may have any space before a colon; YAML may not.
        text = _JSON_STRING.sub(_with_its_colon, text.replace("\t", " "))
    if re.search(r"\\u[dD][89abAB]", text):
        loader = yaml.SafeLoader  # libyaml refuses the surrogate pairs that JSON writers emit
    found = faults or Faults()
    try:
        root = _TreeBuilder(yaml.parse(text, Loader=loader), file, found).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    except (yaml.YAMLError, UnicodeError):
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        raise RfverdictError(
            "the file holds a control character; remove it, and save the file as plain text",
            Location(file, line),
        ) from None
    if faults is None:
        found.raise_any()
    return root


def _with_its_colon(found: re.Match[str]) -> str:
    return found[0] if found[2] is None else f"{found[1]}: {found[2]}"


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> RfverdictError:
    lines = text.split("\n")
    index = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    remedy = "check the indentation and brackets, and put text that holds : # * or % in quotes"
    if "nesting" in str(error.problem):  # the parser looks ahead, and can meet its own limit first
        remedy = f"nest at most {DEEPEST_NESTING} levels deep"
    elif "\t" in lines[index]:
        remedy = "indent with spaces, not tabs"
    elif error.context_mark and error.context_mark.line != index:
        remedy += f" (from line {error.context_mark.line + 1} on)"
    return RfverdictError(
        f"not valid YAML or JSON ({error.problem}); {remedy}", Location(file, index + 1)
    )


class _TreeBuilder:
    def __init__(self, events: Iterator[Any], file: str, faults: Faults) -> None:
        self._events = events
        self._file = file
        self._faults = faults
        self._anchors: dict[str, tuple[Any, int, int]] = {}
        self._value_count = 0
        self._alias_count = 0
        self._deepest = 0

    def document(self) -> Node:
        root: Node | None = None
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                first = next(self._events)
                node = Node(self._value(first, 0), self._place(first))
                if node.value is not None and root is not None:
                    raise RfverdictError(
                        "a second document starts here; give each its own file", node.location
                    )
                root = root if node.value is None else node
        if root is None:
            raise RfverdictError("the file is empty; fill it in", Location(self._file, 1))
        return root

    def _place(self, event: Any) -> Location:
        return Location(self._file, _line(event))

    def _spend(self, event: Any, values: int, depth: int) -> None:
        self._value_count += values
        self._deepest = max(self._deepest, depth)
        if depth > DEEPEST_NESTING:
            problem = f"nested more than {DEEPEST_NESTING} levels deep; flatten it"
        elif self._value_count > MOST_VALUES:
            problem = f"more than {MOST_VALUES} values, with aliases expanded; split the file"
        elif self._alias_count > MOST_ALIASES:
            problem = f"more than {MOST_ALIASES} aliases; write the values out"
        else:
            return
        raise RfverdictError(problem, self._place(event))

    def _value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            self._faults.add(
                f"YAML tags such as {quoted(event.tag)} are not read; remove it", self._place(event)
            )
        count_before, deepest_before, self._deepest = self._value_count, self._deepest, 0
        self._spend(event, 1, depth)
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._list(depth + 1)
        else:
            value = self._mapping(depth + 1)
        if event.anchor:
            size = self._value_count - count_before
            self._anchors[event.anchor] = (value, size, self._deepest - depth)
        self._deepest = max(self._deepest, deepest_before)
        return value

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            raise RfverdictError(
                f"the alias {quoted('*' + event.anchor)} has no finished anchor above it; "
                "define the anchor first, or put the text in quotes",
                self._place(event),
            )
        value, size, height = self._anchors[event.anchor]
        self._alias_count += 1
        self._spend(event, size, depth + height)
        return value

    def _list(self, depth: int) -> LinedList:
        items = LinedList()
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.lines[len(items)] = _line(event)
            items.append(self._value(event, depth))
        return items

    def _mapping(self, depth: int) -> LinedDict:
        pairs = LinedDict()
        merged: list[Any] = []
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise RfverdictError("a key must be a plain word", self._place(event))
            key, value = event.value, self._value(next(self._events), depth)
            parents = value if isinstance(value, list) else [value]
            if key == "<<" and not merged and all(isinstance(one, dict) for one in parents):
                merged = parents
            elif key in pairs:
                self._faults.add(repeated_key_message(key, pairs.lines[key]), self._place(event))
            else:
                pairs[key], pairs.lines[key] = value, _line(event)
        for parent in merged:
            for key, value in parent.items():
                if key not in pairs:
                    pairs[key], pairs.lines[key] = value, parent.lines[key]
        return pairs


def repeated_key_message(key: str, first_line: int | None) -> str:
    return f"the key {quoted(key)} is already set on line {first_line}; keep one of the two"


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _scalar(event: Any) -> Any:
    text: str = event.value
    if event.style or event.tag:
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    if _WHOLE_NUMBER.fullmatch(text):
        return int(text)
    return _CONSTANTS.get(text.lower(), text)
