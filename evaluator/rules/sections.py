"""The sections of an edition's file and of all that it includes, put together."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from ..errors import Faults, Location
from ..reading.document import Node
from .model import Confirmation

KEYED_SECTIONS = (
    *("sources", "asks", "inputs", "conditions", "quantities", "grids", "tables"),
    *("prediction", "checks", "sums", "warnings", "distance_notes", "wording", "official_texts"),
    "ceilings",
)
PROCEDURES = ("procedure", "group_procedure")
_SET_ONCE = ("minimum_separation", "methods", "lone_radios_form_groups")


@dataclass(frozen=True)
class Sections:
    """`standings` says of each rule how an edition that extends another came by it.

    `confirmed` has, by statement, the last confirmation and whether it still holds.
    """

    main: Node
    entries: Mapping[str, list[tuple[str, Node]]]
    steps: Mapping[str, list[Node]]
    settings: Mapping[str, Node]
    adoptions: Mapping[str, tuple[Node, Location]]
    included_judgements: tuple[str, ...]
    own_judgements: tuple[str, ...]
    standings: Mapping[str, str] = field(default_factory=dict)
    confirmed: Mapping[str, tuple[Confirmation, bool]] = field(default_factory=dict)


def sections_of(documents: Sequence[Node]) -> Sections:
    """`documents` has the included files first, and the edition's own file last."""
    *included, main = documents
    # A file's own procedure replaces an included one: their orders cannot be merged.
    last = {key: one[key] for one in documents for key in (*PROCEDURES, *_SET_ONCE) if key in one}
    entries = {
        section: [entry for one in documents for entry in one.entries(section)]
        for section in KEYED_SECTIONS
    }
    own = dict(main.entries("prediction"))
    inherited = (entry for one in included for entry in one.entries("prediction"))
    entries["prediction"] = [*(entry for entry in inherited if entry[0] not in own), *own.items()]
    return Sections(
        main,
        entries,
        {section: last[section].members() if section in last else [] for section in PROCEDURES},
        {key: last[key] for key in _SET_ONCE if key in last},
        {
            rule.text: (adoption, rule.location)
            for one in documents
            for adoption in one.members("adopts")
            for rule in adoption.members("rules")
        },
        tuple(text for one in included for text in one.texts("left_to_judgement")),
        main.texts("left_to_judgement"),
    )


Built = TypeVar("Built")


def read_entries(
    entries: Iterable[tuple[str, Node]], read: Callable[[str, Node], Built], faults: Faults
) -> dict[str, Built]:
    """Those that can be read; the faults of the others get their place and name."""
    built = {}
    for name, node in entries:
        with faults.collecting(node.location, name):
            built[name] = read(name, node)
    return built
