"""Every slip that could be made in a rule set's files, each as an edit of its documents."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from ..errors import Location
from ..inputs.declared import INPUTS, MEASURES, RARE_MEASURES
from ..reading.document import Node
from ..reading.quantities import parse_quantity
from ..reading.schema import load_schema
from ..rules.loader import Draft
from ..rules.model import RuleSet
from ..rules.tables import DASHES
from ..units import UNITS, Unit, formula_unit
from .formula_slips import mistyped, mistyped_numbers

_FORMULA_KEYS = (
    "when",
    "when_any",
    "over",
    "band",
    "covers",
    "formula",
    "value",
    "limit",
    "averaged_over",
)
_LISTS = (
    "terms",
    "if_any_passes",
    "if_all_pass",
    "if_any_fails",
    "to",
    "only_if_passes",
    "verdicts",
)
_OPTIONAL_KEYS = (
    *("when", "when_any", "gives_way", "as_if_exposure", "only_if_passes", "where", "verdicts"),
    "if_failing_with",
)
_SWAPPED_TESTS = {"if_any_passes": "if_all_pass", "if_all_pass": "if_any_passes"}
# Any other verdict in a step's place stops the file from loading.
_SWAPPED_VERDICTS = {"evaluation-required": "not-covered", "not-covered": "evaluation-required"}
_NOT_SLIPPED = ("sources", "wording", "asks", "official_texts", "ceilings")  # they move no verdict
_MOST_LOOKALIKES = 2
_GONE = object()


@dataclass(frozen=True)
class Slip:
    """`edits` has what each key of `container`, a part of a document, becomes."""

    kind: str
    location: Location
    subject: str
    change: str
    section: str
    container: Any
    edits: Mapping[Any, Any]

    @contextmanager
    def made(self) -> Iterator[None]:
        """In place, so that a list which several steps share by an anchor slips in them all."""
        container, before = self.container, self.container.copy()
        _fill(container, self.changed(before))
        try:
            yield
        finally:
            _fill(container, before)

    def changed(self, before: Any) -> Any:
        if isinstance(before, list):
            members = (self.edits.get(at, one) for at, one in enumerate(before))
            return [one for one in members if one is not _GONE]
        pairs = {}
        for key, one in {**before, **self.edits}.items():
            if isinstance(one, _Renamed):
                pairs[one.key] = before[key]
            elif one is not _GONE:
                pairs[key] = one
        return pairs


@dataclass(frozen=True)
class _Renamed:
    key: str


def _fill(container: Any, content: Any) -> None:
    container.clear()
    (container.update if isinstance(container, dict) else container.extend)(content)


def slips_in(draft: Draft, rule_set: RuleSet) -> list[Slip]:
    """In reading order."""
    sections = draft.sections
    found: list[Slip] = []
    names = {name: one.unit for name, one in rule_set.names.items()}
    for section, entries in sections.entries.items():
        for name, node in entries if section not in _NOT_SLIPPED else ():
            found += _Finder(section, name, names).in_entry(node, entries)
    for section, steps in sections.steps.items():
        for at, step in enumerate(steps):
            found += _Finder(section, step["id"].text, names).in_step(steps, at)
    if minimum := sections.settings.get("minimum_separation"):
        found += _Finder("distance_notes", "minimum_separation", {}).in_quantity(
            minimum, "distance", "length"
        )
    for layer in (one for one in draft.layers if "tighten" in one):
        found += _Finder("tighten", "tighten", {}).in_quantity(layer, "tighten", "level")
    for name, method in draft.methods.items():
        names = {key: one.unit for key, one in MEASURES.items() if not key.startswith("peak_")}
        names |= {
            key: formula_unit(one.text_of("unit")) for key, one in method.entries("quantities")
        }
        found += _Finder("methods", name, names).in_rule(method)
    distinct = {(id(one.container), repr(one.edits)): one for one in found}
    return sorted(distinct.values(), key=lambda one: (one.location.file, one.location.line or 0))


def _nearest(name: str, others: Iterable[str]) -> list[str]:
    ranked = sorted(
        (one for one in others if one != name),
        key=lambda one: -SequenceMatcher(None, name, one).ratio(),
    )
    return ranked[:_MOST_LOOKALIKES]


def _of_a_kind(name: str, units: Mapping[str, Unit]) -> list[str]:
    kin = (key for key, one in units.items() if one.dimension == units[name].dimension)
    return _nearest(name, kin)


class _Finder:
    def __init__(self, section: str, subject: str, names: Mapping[str, Unit]) -> None:
        self._section = section
        self._subject = subject
        self._names = names

    def _slip(
        self, kind: str, at: Node, change: str, container: Any, edits: Mapping[Any, Any]
    ) -> Slip:
        return Slip(kind, at.location, self._subject, change, self._section, container, edits)

    def _retyped(self, kind: str, owner: Node, key: Any, new: object, said: str = "") -> Slip:
        label = said or key
        old = " ".join(owner[key].text.split())
        return self._slip(kind, owner[key], f"{label}: {old} → {new}", owner.value, {key: new})

    def _lookalikes(self, name: str) -> list[str]:
        if name in self._names:
            return _of_a_kind(name, self._names)[:1]
        choices = (
            [option.flag for option in one.options if not option.is_rare or option.flag == name]
            for one in INPUTS.values()
        )
        return _nearest(name, next((flags for flags in choices if name in flags), ()))

    def in_entry(self, node: Node, entries: list[tuple[str, Node]]) -> Iterator[Slip]:
        if isinstance(node.value, dict):
            yield from self.in_rule(node)
            return
        at = next(at for at, entry in enumerate(entries) if entry[1] is node)
        for kind, text in mistyped(node.text, self._lookalikes):
            edit = {at: (self._subject, Node(text, node.location))}
            yield self._slip(kind, node, f"{' '.join(node.text.split())} → {text}", entries, edit)

    def in_step(self, steps: list[Node], at: int) -> Iterator[Slip]:
        step = steps[at]
        yield from self.in_rule(step)
        yield self._slip("dropped step", step, "the step is left out", steps, {at: _GONE})
        for later in steps[at + 1 : at + 2]:
            change = f"the step comes after {later['id'].text}"
            yield self._slip("order", step, change, steps, {at: later, at + 1: step})
        for test, other in _SWAPPED_TESTS.items():
            if test in step and len(step.members(test)) > 1:
                edits = {test: _Renamed(other)}
                yield self._slip("operator", step[test], f"{test} → {other}", step.value, edits)
        if verdict := _SWAPPED_VERDICTS.get(step["verdict"].text):
            yield self._retyped("verdict", step, "verdict", verdict)

    def in_quantity(self, owner: Node, key: str, dimension: str) -> Iterator[Slip]:
        typed = parse_quantity(owner[key].text, dimension)
        for number in mistyped_numbers(typed.number):
            yield self._retyped("number", owner, key, f"{number:g} {typed.unit.symbol}")

    def in_rule(self, node: Node, columns: Iterable[str] = ()) -> Iterator[Slip]:
        """A rule, or a part of one: a row, a case, a region, an axis."""
        for key, value in node.entries():
            if key in _OPTIONAL_KEYS or (key == "over" and self._section == "sums"):
                yield self._slip(
                    "dropped condition", value, f"{key} is left out", node.value, {key: _GONE}
                )
            if key in (*_FORMULA_KEYS, *columns):
                yield from self._in_formula(node, key)
            elif key in _LISTS:
                yield from self._in_list(value, key)
            else:
                yield from self._in_other_key(node, key)
        if self._section in ("checks", "sums") and "kind" in node:
            is_strict = not node.value.get("strict", False)
            change = f"strict: {str(is_strict).lower()}"
            yield self._slip("comparison", node, change, node.value, {"strict": is_strict})
        if self._section == "sums":
            for key, default in (("adding", "power"), ("each_takes", "")):
                for word in (
                    self._choices(key, node.text_of(key, default)) if default or key in node else ()
                ):
                    yield self._slip("sum", node, f"{key}: {word}", node.value, {key: word})

    def _in_other_key(self, node: Node, key: str) -> Iterator[Slip]:
        value = node[key]
        match key:
            case "is" if value.text in MEASURES:
                units = {
                    name: one.unit
                    for name, one in MEASURES.items()
                    if name not in RARE_MEASURES or name == value.text
                }
                yield from (
                    self._retyped("input", node, key, one) for one in _of_a_kind(value.text, units)
                )
            case "unit":
                yield from self._in_unit(node, key)
            case "where" | "columns" if self._section != "grids" or key == "where":
                yield from (slip for name in value.value for slip in self._in_unit(value, name))
            case "predicts":
                yield from (slip for name in value.value for slip in self._in_formula(value, name))
            case "rows" | "columns" | "cases" | "gives_way":
                names = node["columns"].value if self._section == "tables" else ()
                yield from (slip for one in value.members() for slip in self.in_rule(one, names))
            case "quantities" | "regions" | "invalid" | "warnings":
                yield from (slip for _, one in value.entries() for slip in self.in_rule(one))
            case "between" | "before_first" | "after_last":
                yield from (
                    self._retyped("grid", node, key, one) for one in self._choices(key, value.text)
                )
            case "at":
                yield from self._in_numbers(value, "at")
            case "cells":
                yield from self._in_cells(value)

    def _in_formula(self, owner: Node, key: str) -> Iterator[Slip]:
        if owner[key].text not in DASHES:
            for kind, text in mistyped(owner[key].text, self._lookalikes):
                yield self._retyped(kind, owner, key, text)

    def _in_list(self, listed: Node, key: str) -> Iterator[Slip]:
        members = listed.members()
        for at, member in enumerate(members if members[1:] else ()):
            change = f"{member.text} is left out of {key}"
            yield self._slip("dropped term", member, change, listed.value, {at: _GONE})

    def _in_unit(self, owner: Node, key: str) -> Iterator[Slip]:
        unit = formula_unit(owner[key].text)
        kin = (one for one in UNITS.values() if one.dimension == unit.dimension)
        others = (
            one for one in kin if one.si_factor != unit.si_factor and not one.decibels_per_decade
        )
        if other := next(others, None):
            yield self._retyped("unit", owner, key, other.symbol)

    def _in_numbers(self, listed: Node, said: str) -> Iterator[Slip]:
        for at, member in enumerate(listed.members()):
            for number in mistyped_numbers(float(member.text), both_ways=said == "at"):
                yield self._retyped("number", listed, at, f"{number:g}", said)

    def _in_cells(self, cells: Node) -> Iterator[Slip]:
        for heading, row in cells.entries():
            yield from self._in_numbers(row, f"row {heading}")
            for number in map("{:g}".format, mistyped_numbers(float(heading))):
                edits = {heading: _Renamed(number)}
                yield self._slip("number", row, f"row {heading} → {number}", cells.value, edits)

    def _choices(self, key: str, current: str) -> list[str]:
        sections = load_schema("rule-set")["properties"]
        keys = sections[self._section]["additionalProperties"]["properties"]
        words: list[str] = (keys[key] if key in keys else keys["rows"]["properties"][key])["enum"]
        return [one for one in words if one != current]
