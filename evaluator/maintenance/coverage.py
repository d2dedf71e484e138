"""What each rule set covers, and on what evidence, from the devices of coverage.yaml."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from functools import cache

from ..devices.loader import read_device
from ..devices.model import Device
from ..reading.document import parse_document
from ..reading.text import read_text
from ..results.evaluate import evaluate
from ..rules.inventory import citations_of
from ..rules.model import GRADE_OF_RANK, RuleSet
from ..rules.releases import built_in_folder
from .cases import device_description


@dataclass(frozen=True)
class Use:
    name: str
    says: str
    devices: tuple[Device, ...]


@cache
def uses() -> list[Use]:
    document = parse_document(
        read_text(built_in_folder() / "coverage.yaml"), "standards/coverage.yaml"
    )
    return [
        Use(
            name,
            use["says"].text,
            tuple(read_device(device_description(one, {})) for one in use.members("devices")),
        )
        for name, use in document.entries()
    ]


def evidence_for(use: Use, rule_set: RuleSet) -> str | None:
    """The weakest grade behind a pass; None if no device of this use passes."""
    results = (
        evaluate(one, rule_set, as_of=date.today(), inverse_answers=False) for one in use.devices
    )
    cited = (one for result in results if result.verdict.passes for one in result.trace.relied_on)
    # What every rule set shares, such as where the near field ends, says nothing about this law.
    shared = {
        one.shown_as for one in rule_set.files if one.name.startswith(("common/", "methods/"))
    }
    ranks = [one.rank for one in cited if one.location.file not in shared]
    return GRADE_OF_RANK[max(ranks)] if ranks else None


def grade_shares(rule_set: RuleSet) -> dict[str, float]:
    """Of its rules, and of the cells of its tables and grids."""
    counts = Counter(one.evidence for one in citations_of(rule_set))
    return {grade: count / counts.total() for grade, count in counts.items()}
