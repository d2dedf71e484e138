"""A rule file and its includes, from wherever their text is kept."""

from collections.abc import Callable

from ..errors import Faults, Location, RfverdictError, quoted
from ..reading.document import Node, parse_document
from ..reading.schema import check_shape
from .builder import RuleSetBuilder
from .model import RuleFile, RuleSet

MOST_INCLUDED_FILES = 32
HEADING_KEYS = ("id", "revision", "title", "jurisdiction")

FindFile = Callable[[str], RuleFile | None]


def edition_file_name(rule_set_id: str) -> str:
    return rule_set_id.replace("@", "/") + ".yaml"


def read_rule_document(file: RuleFile, is_edition: bool, heading_only: bool = False) -> Node:
    faults = Faults()
    document = parse_document(file.text, file.shown_as, faults)
    checked = document
    if heading_only and isinstance(document.value, dict):
        checked = document.keeping("format", "in_force", *HEADING_KEYS)
    check_shape(checked, "rule-set", faults)
    faults.raise_any()
    for key in HEADING_KEYS:
        if is_edition and key not in document:
            faults.add(
                f'"{key}" is missing; add it, or move this file to a "shared" folder if it is '
                "only included",
                document.location,
            )
        elif not is_edition and key in document:
            faults.add(f'an included file has no "{key}"; remove it', document[key].location)
    if is_edition and "id" in document and edition_file_name(document["id"].text) != file.name:
        faults.add(
            f"the id {quoted(document['id'].text)} belongs in "
            f"{edition_file_name(document['id'].text)}; change the id, or move the file",
            document["id"].location,
        )
    faults.raise_any()
    return document


def load_from(find: FindFile, main: RuleFile) -> RuleSet:
    files: list[RuleFile] = []
    documents: list[Node] = []
    faults = Faults()

    def visit(file: RuleFile, path: tuple[str, ...]) -> None:
        files.append(file)
        with faults.collecting():
            document = read_rule_document(file, is_edition=not path)
            for include in document.members("include"):
                if included := resolve(include.text, include.location, (*path, file.name)):
                    visit(included, (*path, file.name))
            documents.append(document)

    def resolve(name: str, location: Location, path: tuple[str, ...]) -> RuleFile | None:
        if name in path:
            faults.add(f"cycle: {' -> '.join((*path, name))}; remove one include", location)
        elif len(files) > MOST_INCLUDED_FILES:
            raise RfverdictError(f"over {MOST_INCLUDED_FILES} included files; merge some", location)
        elif all(file.name != name for file in files):
            if found := find(name):
                return found
            faults.add(
                f"no file {quoted(name)} to include; give its path "
                "from the top of the rules folder",
                location,
            )
        return None

    visit(main, ())
    faults.raise_any()
    return RuleSetBuilder(documents).build(files)
