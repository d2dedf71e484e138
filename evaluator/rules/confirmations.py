"""The file in which users record the rules that they compared with the regulator's text."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta

from ..errors import Faults, RfverdictError, quoted
from ..reading.document import Node, parse_document
from ..reading.schema import check_shape, load_schema
from .model import Confirmation, RuleFile
from .sections import Sections
from .statements import statement_hashes


def confirmations_file_name(rule_set_id: str) -> str:
    return rule_set_id.replace("@", "/confirmations/") + ".yaml"


def read_confirmations(file: RuleFile) -> Iterator[tuple[Confirmation, dict[str, str]]]:
    """Each confirmation, with the hash of each statement that it is for."""
    faults = Faults()
    document = parse_document(file.text, file.shown_as, faults)
    check_shape(document, load_schema("confirmations"), faults)
    faults.raise_any()
    for entry in document.members("confirmations"):
        name, day, read = _filled(entry, "name"), _day(entry["date"]), _filled(entry, "document")
        confirmation = Confirmation(name, day, read)
        yield confirmation, {name: one.text for name, one in entry.entries("rules")}


def _filled(entry: Node, key: str) -> str:
    if not entry[key].text.strip():
        raise RfverdictError(f"{key} is blank; fill it in", entry[key].location)
    return entry[key].text


def _day(node: Node) -> date:
    try:
        day = date.fromisoformat(node.text)
    except ValueError:
        raise RfverdictError(
            f"{quoted(node.text)} is not a date; write it like 2024-12-15", node.location
        ) from None
    if day > date.today() + timedelta(1):  # it may be tomorrow where it was made
        raise RfverdictError(f"{day} is in the future; give the day of comparing", node.location)
    return day


def confirmed_in(
    sections: Sections, files: Iterable[RuleFile]
) -> dict[str, tuple[Confirmation, bool]]:
    """By statement: the last confirmation that still holds or, failing that, the last."""
    hashes = statement_hashes(sections)
    found: dict[str, tuple[Confirmation, bool]] = {}
    for confirmation, stated in (one for file in files for one in read_confirmations(file)):
        for name, sha256 in stated.items():
            holds = hashes.get(name) == sha256
            if holds or not (name in found and found[name][1]):
                found[name] = confirmation, holds
    return found
