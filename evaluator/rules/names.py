"""Name files: the bands, emissions and cables that people give in place of figures."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from itertools import product
from pathlib import Path

import numpy as np

from ..arrays import Array, quietly
from ..errors import Faults, Location, RfverdictError, quoted
from ..inputs.declared import INPUTS, NAMED
from ..inputs.model import Input
from ..inputs.values import Reading, read_value
from ..reading.document import Node, parse_document
from ..reading.quantities import parse_quantity, tidy
from ..reading.schema import check_shape, load_schema
from ..reading.text import read_text
from .layout import NAME_FILE
from .model import RuleFile
from .numeric import calculated, plain_formula
from .releases import built_in_folder

MOST_SPELLINGS = 50_000
_FILLER = re.compile(r"\b(fdd|tdd|hpue|uplink|ul|band$)\b")


@dataclass(frozen=True)
class Name:
    """`figure` is a quantity or, with a `unit`, a formula in the frequency `f`."""

    name: str
    title: str
    figure: str
    unit: str
    may_mean: str
    is_user_equipment: bool
    clause: str
    evidence: str
    location: Location
    file: RuleFile

    @quietly
    def values(self, declared: Input, frequency_mhz: Array) -> Array:
        """Of a formula, in the input's unit. NaN where it leaves the input's range."""
        scale = parse_quantity(f"1 {self.unit}", *declared.dimensions).si / declared.unit.si_factor
        values = calculated(self.figure, {"f": frequency_mhz}) * scale
        return np.where((values >= declared.lowest) & (values <= declared.highest), values, np.nan)

    def reading(self, declared: Input) -> Reading:
        return read_value(declared, self.figure)


def _key(text: str) -> str:
    """Case, spaces and dashes make no difference, unless they stand between two digits."""
    plain = re.sub(r"(?<=[0-9]),(?=[0-9])", ".", tidy(text[:200]).casefold())
    plain = re.sub(r"(?<=[0-9])[^\w.]+(?=[0-9])", "|", _FILLER.sub("", plain))
    return re.sub(r"[^\w.|+]|_", "", plain)


def _digits(key: str) -> list[str]:
    return re.findall("[0-9]+", key)


class Names:
    """Ours, which are read when first needed, under the user's. Or just the `held` files."""

    def __init__(
        self,
        rules_dir: str | os.PathLike[str] | None = None,
        held: Sequence[RuleFile] | None = None,
    ) -> None:
        self._has_ours = held is None
        files = [one for one in held or () if NAME_FILE.fullmatch(one.name)]
        for path in sorted(Path(rules_dir, "names").glob("*.yaml")) if rules_dir else ():
            if NAME_FILE.fullmatch(name := f"names/{path.name}"):
                files.append(RuleFile(name, read_text(path), str(path), from_user=True))
        self._layers = [
            _read([one for one in files if one.from_user == is_theirs])
            for is_theirs in (True, False)
        ]

    def _known(self, named: Input) -> list[Mapping[str, Name]]:
        layers = [*self._layers, *([_ours(named.among)] if self._has_ours else [])]
        return [one.get(named.among, {}) for one in layers]

    def get(self, named: Input, text: str) -> Name | None:
        key = _key(text)
        return next((known[key] for known in self._known(named) if key in known), None)

    def listed(self, named: Input) -> list[Name]:
        """Each name once, with the user's first."""
        names = (one for layer in self._known(named) for one in layer.values())
        first: dict[str, Name] = {}
        for one in names:
            first.setdefault(one.name, one)
        return list(first.values())

    def unknown_message(self, named: Input, text: str) -> str:
        known = {key: one.name for layer in self._known(named) for key, one in layer.items()}
        typed = _key(text)
        # A band with another number is no likelier than any other.
        alike = [
            key
            for key in known
            if named.stands_for != "frequency" or _digits(key) == _digits(typed)
        ]
        longer = (
            key for key in known if typed and key.startswith(typed) and not typed[-1].isdigit()
        )
        close = dict.fromkeys(
            known[key] for key in (*get_close_matches(typed, alike, 4, 0.7), *longer)
        )
        nearest = (
            f"did you mean {' or '.join(map(quoted, list(close)[:2]))}? If not, " if close else ""
        )
        return (
            f"no {named.title} is named {quoted(text)}; {nearest}give "
            f"{INPUTS[named.stands_for].named}, or add the name under names/ in --rules-dir"
        )


@cache
def _ours(among: str) -> dict[str, dict[str, Name]]:
    name = f"names/{among}.yaml"
    return _read([RuleFile(name, read_text(built_in_folder() / name), f"standards/{name}")])


def _read(files: Sequence[RuleFile]) -> dict[str, dict[str, Name]]:
    """By section, and then by each spelling."""
    faults = Faults()
    found: dict[str, dict[str, Name]] = {}
    for file in files:
        document = parse_document(file.text, file.shown_as, faults)
        check_shape(document, load_schema("names"), faults)
        faults.raise_any()
        for named in (one for one in NAMED.values() if one.among):
            known = found.setdefault(named.among, {})
            for group in document.members(named.among):
                for part, node in group.entries("names"):
                    with faults.collecting(node.location, str(part)):
                        _add(known, INPUTS[named.stands_for], str(part), node, group, file)
                    if len(known) > MOST_SPELLINGS:
                        message = f"over {MOST_SPELLINGS} spellings; list fewer"
                        raise RfverdictError(message, group.location)
    faults.raise_any()
    return found


def _add(
    known: dict[str, Name], declared: Input, part: str, node: Node, group: Node, file: RuleFile
) -> None:
    spellings = list(_spellings(part, node, group))
    name = Name(
        spellings[0],
        node.text_of("title"),
        node["is"].text if "is" in node else node.text,
        group.text_of("unit"),
        node.text_of("may_mean"),
        group.value.get("user_equipment", False),
        group["clause"].text,
        group["evidence"].text,
        node.location,
        file,
    )
    if not name.unit:
        name.reading(declared)
    elif declared.type == "band" or plain_formula(name.figure).references.keys() - {"f"}:
        raise RfverdictError("only a figure that follows the frequency, f, can be a formula")
    else:
        name.values(declared, np.ones(1))
    for spelling in spellings:
        if (first := known.setdefault(_key(spelling), name)) is not name:
            raise RfverdictError(
                f"{quoted(spelling)} is already named at {first.location}; keep one"
            )


def _spellings(part: str, node: Node, group: Node) -> Iterator[str]:
    """The one that is shown comes first."""
    forms = (group.text_of("called", "{}"), *group.texts("also"))
    parts, endings = (part, *node.texts("also")), group.texts("followed_by") or ("",)
    for form, own, ending in product(forms, parts, endings):
        yield f"{form.replace('{}', own)} {ending}".strip()
