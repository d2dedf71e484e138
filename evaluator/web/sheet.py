"""What is typed in the form, and its way to and from a device file's description."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..devices.model import typed_text
from ..errors import Faults, Location, RfverdictError, quoted
from ..inputs.facts import FACTS, fact_key
from ..inputs.values import option_index
from ..reading.document import LinedDict, LinedList, Node
from ..reading.quantities import leading_unit, with_implied_unit
from ..units import UNITS
from .asking import base_name, from_json, texts_of
from .fields import ANTENNAS, OF_AN_ARRAY, Field, Fields, unasked_fact, usual_columns

MOST_ROWS = 300
FORM = "form"
_KEPT = "claimed"  # the form has no place for it, and saves it as it came
_SEPARATOR = ";"
_BARE = r"[-+]?[0-9][0-9.]*(?:[-~][0-9][0-9.]*)?"


@dataclass
class Sheet:
    """`together` is all, none or groups.

    Of a table that it came from, `notes` has what was assumed and `doubts` what was left out.
    `ungrouped` has the radios that an opened file had in no group.
    """

    device: dict[str, str] = field(default_factory=dict)
    rows: list[dict[str, str]] = field(default_factory=list)
    columns: set[str] = field(default_factory=set)
    units: dict[str, str] = field(default_factory=dict)
    rules: list[str] = field(default_factory=list)
    as_of: str = ""
    together: str = "all"
    groups: str = ""
    patterns: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    ungrouped: list[str] = field(default_factory=list)

    @classmethod
    def from_fields(cls, sent: Mapping[str, str]) -> "Sheet":
        rows: dict[int, dict[str, str]] = {}
        for name, text in section(sent, "cell").items():
            if found := re.fullmatch(r"([0-9]{1,6})\.(.+)", name):
                rows.setdefault(int(found[1]), {})[found[2]] = text
        check_row_count(len(rows))
        return cls(
            section(sent, "device"),
            [rows[at] for at in sorted(rows)],
            {key for row in rows.values() for key in row} - {_KEPT},
            section(sent, "unit"),
            ticked_rules(sent),
            sent.get("as_of", ""),
            sent.get("together", "all"),
            sent.get("groups", ""),
            texts_of(from_json(sent.get("patterns") or "{}")),
            *(sent.get(key, "").splitlines() for key in ("notes", "doubts", "ungrouped")),
        )

    def known(self, fields: Fields, is_of_rows: bool) -> dict[str, Field]:
        """With the facts that it holds, whether or not they are asked for."""
        held = (
            key
            for one in (self.rows if is_of_rows else [self.device])
            for key, text in one.items()
            if text.strip()
        )
        return {
            **fields,
            **{
                key: unasked_fact(key)
                for key in held
                if key not in fields and key.startswith(fact_key(""))
            },
        }

    def held_patterns(self) -> dict[str, str]:
        """By the names that the rows use, which in a device file may have a folder in front."""
        typed = (text.strip() for row in self.rows for text in row.values())
        return {
            name: self.patterns[base_name(name)]
            for name in typed
            if base_name(name) in self.patterns
        }


def section(sent: Mapping[str, str], prefix: str) -> dict[str, str]:
    return {
        name.removeprefix(f"{prefix}."): text
        for name, text in sent.items()
        if name.startswith(f"{prefix}.")
    }


def ticked_rules(sent: Mapping[str, str]) -> list[str]:
    """In the order in which they were ticked."""
    ticked = [name for name, text in section(sent, "rules").items() if text]
    earlier = (name for name in sent.get("rule_order", "").split() if name in ticked)
    return list(dict.fromkeys((*earlier, *ticked)))


def check_row_count(count: int) -> None:
    if count > MOST_ROWS:
        raise RfverdictError(
            f"the grid holds at most {MOST_ROWS} transmitters; give a longer table to Drop a file"
        )


class Description:
    """A sheet as a device file would have it. Each line number stands for a field in `places`."""

    def __init__(self, sheet: Sheet, of_device: Fields, columns: Fields) -> None:
        self._sheet = sheet
        self.places = [""]
        self.faults = Faults()
        if sheet.doubts:
            self.faults.add("your table may say more than these rows do; see the note above them")
        self.filled_rows = [
            at for at, row in enumerate(sheet.rows) if any(one.strip() for one in row.values())
        ]
        root = self._owner(sheet.device, sheet.known(of_device, False), "device", {})
        root["transmitters"] = transmitters = LinedList()
        columns = sheet.known(columns, True)
        for at in self.filled_rows:
            transmitters.lines[len(transmitters)] = self._line(f"row.{at}")
            transmitters.append(self._owner(sheet.rows[at], columns, f"cell.{at}", sheet.units))
        if sheet.together != "all":
            root.lines["simultaneous"] = self._line("groups")
            root["simultaneous"] = self._groups() if sheet.together == "groups" else []
        self.node = Node(root, Location(FORM))

    def place_of(self, location: Location | None) -> str:
        return self.places[location.line or 0] if location and location.file == FORM else ""

    def _line(self, place: str) -> int:
        self.places.append(place)
        return len(self.places) - 1

    def _owner(
        self, typed: Mapping[str, str], fields: Fields, prefix: str, units: Mapping[str, str]
    ) -> LinedDict:
        owner, texts = (
            LinedDict(),
            {key: text.strip() for key, text in typed.items() if text.strip()},
        )
        for key in texts.keys() - {*fields, _KEPT}:
            self.faults.add(f"{quoted(key)} is no longer an input; start from a file again")
        for one in (one for one in fields.values() if one.key in texts):
            line = self._line(f"{prefix}.{one.key}")
            with self.faults.collecting(Location(FORM, line)):
                value = _value(one, texts[one.key], units.get(one.key, ""))
                if (
                    one.declared
                    and ANTENNAS in one.declared.forms
                    and (isinstance(value, list) or texts.keys() & OF_AN_ARRAY.keys())
                ):
                    _put(
                        owner,
                        (*one.path, ANTENNAS),
                        value if isinstance(value, list) else [value],
                        line,
                    )
                else:
                    _put(owner, one.path, value, line)
        if _KEPT in texts:
            owner[_KEPT] = from_json(texts[_KEPT])
        return owner

    def _groups(self) -> list[list[str]]:
        """A radio that is in none would enter no sum, so that must be meant."""
        sheet, where = self._sheet, Location(FORM, self._line("groups"))
        radios = _radios([sheet.rows[at] for at in self.filled_rows])
        groups = [
            list(_members(line, set(radios))) for line in sheet.groups.splitlines() if line.strip()
        ]
        listed = {name for group in groups for name in group}
        if not any(len(set(group)) > 1 for group in groups):
            self.faults.add(
                "list the radios that transmit together on one line, such as wifi + BLE, "
                "or choose No two radios",
                where,
            )
        elif listed <= set(radios):  # else the loader names the misspelt one
            for radio in (one for one in radios if one not in {*listed, *sheet.ungrouped}):
                self.faults.add(
                    f"the radio {quoted(radio)} is in no group; add it to one, or give it "
                    f"a line of its own if it transmits alone",
                    where,
                )
        return groups


def _radios(rows: list[dict[str, str]]) -> list[str]:
    named = (
        row.get("radio", "").strip() or row.get("name", "").strip() or f"transmitter {at}"
        for at, row in enumerate(rows, 1)
    )
    return list(dict.fromkeys(named))


def _members(line: str, radios: set[str]) -> Iterator[str]:
    """A name in double quotes may hold the signs that part the others."""
    for at, part in enumerate(re.split(r'(?<![^ +,;])"((?:[^"]|"")*)"(?![^ +,;])', line)):
        if at % 2:
            yield part.replace('""', '"')
            continue
        for piece in part.split(" + "):
            names = [piece] if piece.strip() in radios else re.split("[+,;]", piece)
            yield from filter(None, map(str.strip, names))


def _as_member(name: str) -> str:
    return '"{}"'.format(name.replace('"', '""')) if re.search('[+,;"]', name) else name


def _put(owner: LinedDict, path: tuple[str, ...], value: Any, line: int) -> None:
    for key in path[:-1]:
        owner.lines.setdefault(key, line)
        owner = owner.setdefault(key, LinedDict())
        if not isinstance(owner, LinedDict):
            raise RfverdictError(f"{key} is given in two ways; keep one")
    owner[path[-1]], owner.lines[path[-1]] = value, line


def _value(one: Field, text: str, unit: str) -> Any:
    if one.key == "streams":
        return int(text) if re.fullmatch("[0-9]{1,4}", text) else text
    if one.declared and one.declared.type == "flag":
        return {"true": True, "false": False}.get(text, text)
    pieces = [piece.strip() for piece in text.split(_SEPARATOR)] if one.takes_a_list else [text]
    if not all(pieces):
        raise RfverdictError(
            f"{quoted(text)} lacks a figure beside a {_SEPARATOR}; add it, or remove the "
            f"{_SEPARATOR}"
        )
    if unit in one.units:
        if unit == "%" and _may_be_a_fraction(text):
            raise RfverdictError(
                f"{quoted(text)} could be a fraction; type it with its %, such as 50 % or {text} %"
            )
        pieces = [with_implied_unit(piece, UNITS[unit]) for piece in pieces]
    return pieces if pieces[1:] else pieces[0]


def in_unit(one: Field, text: str, unit: str) -> str:
    """With the unit in the cell. What cannot be read so must not take the column's unit either."""
    try:
        value = _value(one, text, unit)
    except RfverdictError as error:
        raise RfverdictError(f"{one.label}: {error}") from None
    return f"{_SEPARATOR} ".join(value) if isinstance(value, list) else str(value)


def _may_be_a_fraction(text: str) -> bool:
    return bool(re.fullmatch(r"0?[.,][0-9]+|1([.,]0*)?", text))


def sheet_of(description: Mapping[str, Any], of_device: Fields, columns: Fields) -> Sheet:
    """For a description whose shape has been checked."""
    check_row_count(len(description["transmitters"]))
    sheet = Sheet(
        _typed(description, of_device),
        [_typed(one, columns) for one in description["transmitters"]],
    )
    used = {key for row in sheet.rows for key in row} - {_KEPT}
    sheet.columns = used | usual_columns(used)
    for one in (columns[key] for key in used if key in columns and columns[key].units):
        _move_unit_to_the_header(sheet, one)
    rules = description.get("rules", [])
    sheet.rules = (
        ",".join([rules] if isinstance(rules, str) else rules).lower().replace(",", " ").split()
    )
    if (groups := description.get("simultaneous")) is not None:
        sheet.groups = "\n".join(
            " + ".join(_as_member(str(name)) for name in group) for group in groups if group
        )
        sheet.together = "groups" if any(len(set(group)) > 1 for group in groups) else "none"
        listed = {str(name).strip() for group in groups for name in group}
        sheet.ungrouped = [one for one in _radios(sheet.rows) if one not in listed]
    return sheet


def _typed(owner: Mapping[str, Any], fields: Fields) -> dict[str, str]:
    typed = {fact_key(name): typed_text(value) for name, value in owner.get(FACTS, {}).items()}
    for one in (one for one in fields.values() if not one.is_fact):
        value: Any = owner
        for key in one.path:
            value = value.get(key) if isinstance(value, Mapping) else None
        value = value.get(ANTENNAS) if isinstance(value, Mapping) else value
        if isinstance(value, list):
            typed[one.key] = f"{_SEPARATOR} ".join(map(str, value))
        elif value is not None and (text := _as_chosen(one, typed_text(value))):
            typed[one.key] = text
    return typed | ({_KEPT: json.dumps(owner[_KEPT])} if _KEPT in owner else {})


def _as_chosen(one: Field, text: str) -> str:
    """As the field's menu has it, where the default is empty."""
    if one.declared and (at := option_index(one.declared, text)) is not None:
        return one.declared.options[at].name if at else ""
    return "" if text == "false" and "true" in one.choices and "false" not in one.choices else text


def _move_unit_to_the_header(sheet: Sheet, one: Field) -> None:
    """The first row's unit, so that the grid reads like a spreadsheet."""
    rows = [row for row in sheet.rows if one.key in row]
    unit = leading_unit(rows[0][one.key])
    if unit is None or unit.symbol not in one.units:
        sheet.units[one.key] = ""
        return
    pattern = rf"({_BARE}) ?{re.escape(unit.symbol)}"
    # A figure that came with no unit must not be given one unasked.
    is_bare = any(
        not leading_unit(piece) for row in rows for piece in row[one.key].split(_SEPARATOR)
    )
    sheet.units[one.key] = "" if is_bare else unit.symbol
    for row in () if is_bare else rows:
        found = [re.fullmatch(pattern, piece.strip()) for piece in row[one.key].split(_SEPARATOR)]
        figures = [match[1] for match in found if match]
        if len(figures) == len(found) and not (
            unit.symbol == "%" and _may_be_a_fraction(figures[0])
        ):
            row[one.key] = f"{_SEPARATOR} ".join(figures)
