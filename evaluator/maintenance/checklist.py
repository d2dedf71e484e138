"""The values of a rule set that a person can compare with the regulator's text, and record."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

import yaml

from ..errors import Location, RfverdictError, quoted
from ..files import make_folder, write_whole
from ..results.model import Result
from ..rules.confirmations import confirmations_file_name, read_confirmations
from ..rules.inventory import citations_of
from ..rules.loader import draft_of
from ..rules.model import EVIDENCE_GRADES, Citation, Confirmation, RuleFile, RuleSet
from ..rules.statements import statement_hashes


@dataclass(frozen=True)
class Item:
    """A rule or a row, with the citation of its weakest value.

    `number` counts through the whole rule set, so it is the same on any shorter list.
    """

    number: int
    name: str
    citation: Citation
    official_address: str | None
    sha256: str


def all_items(rule_set: RuleSet) -> list[Item]:
    """In the order of their clauses."""
    hashes = statement_hashes(draft_of(rule_set.files).sections)
    weakest = {one.statement: one for one in sorted(citations_of(rule_set), key=_grade)}
    cited = sorted((one for name, one in weakest.items() if name in hashes), key=_place)
    return [
        Item(at, one.statement, one, _address(rule_set, one.clause), hashes[one.statement])
        for at, one in enumerate(cited, 1)
    ]


def _grade(citation: Citation) -> int:
    return EVIDENCE_GRADES.index(citation.evidence)


def _place(citation: Citation) -> tuple[list[str], str, int]:
    """So that clause 6.10 follows clause 6.9."""
    words = re.findall(r"\d+|[^\W\d]+", citation.clause.lower())
    padded = [word.zfill(9) if word.isdigit() else word for word in words]
    return padded, citation.location.file, citation.location.line or 0


def _address(rule_set: RuleSet, clause: str) -> str | None:
    fitting = [words for words in rule_set.official_texts if words in clause]
    return rule_set.official_texts[min(fitting, key=clause.index)] if fitting else None


def listed(items: Sequence[Item], below: str, results: Sequence[Result] = ()) -> list[Item]:
    """Those graded below `below`; with results, only the values that their verdicts rest on."""
    cited = [one for result in results for one in result.trace.relied_on]
    cited = cited if results else [one.citation for one in items]
    weak = {one.statement for one in cited if _grade(one) > EVIDENCE_GRADES.index(below)}
    return [one for one in items if one.name in weak]


def numbered(items: Sequence[Item], typed: str) -> list[Item]:
    """The items that a text such as `3-7, 12` names."""
    numbers: set[int] = set()
    for part in re.split(r"[,;\s]+", re.sub(r"\s*[-–]\s*", "-", typed.strip(" ,;"))):
        ends = (
            [int(end) for end in part.split("-")]
            if re.fullmatch(r"[0-9]{1,6}(-[0-9]{1,6})?", part)
            else [0]
        )
        if not ({ends[0], ends[-1]} <= {one.number for one in items} and ends[0] <= ends[-1]):
            raise RfverdictError(
                f"{quoted(part)} is not on this checklist; give its numbers, such as 3-7,12, with "
                "the --below and --device that you printed it with"
            )
        numbers |= set(range(ends[0], ends[-1] + 1))
    return [one for one in items if one.number in numbers]


def record(
    folder: Path, rule_set: RuleSet, confirmation: Confirmation, items: Collection[Item]
) -> Path:
    """Add to the rule set's file of confirmations. Earlier ones stay, even if they lapsed."""
    name = confirmations_file_name(rule_set.id)
    earlier = next((one for one in rule_set.confirmation_files if one.name == name), None)
    entries = [*(read_confirmations(earlier) if earlier else ())]
    entries.append((confirmation, {one.name: one.sha256 for one in items}))
    listing = [{**vars(made), "rules": rules} for made, rules in entries]
    text = yaml.safe_dump(
        {"format": 1, "confirmations": listing}, sort_keys=False, allow_unicode=True, width=1000
    )
    path = folder / name
    if list(read_confirmations(RuleFile(name, text, str(path)))) != entries:
        raise RfverdictError(
            "the name or the document would not read back as typed; use plain text",
            Location(str(path)),
        )
    make_folder(path.parent)
    write_whole(path, text.encode())
    return path
