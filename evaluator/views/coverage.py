"""The coverage page of the manual, generated from the rule files."""

from collections.abc import Iterator, Sequence

from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..maintenance.coverage import evidence_for, grade_shares, uses
from ..rules.model import EVIDENCE_GRADES, RuleSet
from ..verdicts import Verdict

_NOT_COVERED = "no"


def coverage_blocks(rule_sets: Sequence[RuleSet]) -> Iterator[Block]:
    yield Heading("Coverage")
    yield Paragraph(
        f'A cell says "{_NOT_COVERED}" if the rule set passes no such device. Otherwise it has the '
        "weakest evidence that the pass of a typical one rests on; yours may rest on other values, "
        "which rules confirm --device lists."
    )
    yield Table(
        ("Rule set", *(use.name for use in uses())),
        [
            (one.id, *(evidence_for(use, one) or _NOT_COVERED for use in uses()))
            for one in rule_sets
        ],
        "l" * (1 + len(uses())),
    )
    yield Bullets([f"{use.name}: {use.says}." for use in uses()])
    yield Heading("Evidence", 2)
    yield Paragraph(
        "The share of each rule set's rules and table cells that were read in the regulator's text "
        "(primary), found in two sources (secondary), found in one (single), or recalled "
        "(unverified). All rule data is model-transcribed."
    )
    shares = map(grade_shares, rule_sets)
    yield Table(
        ("Rule set", "Jurisdiction", "Dates", *EVIDENCE_GRADES),
        [
            (
                one.id,
                one.edition.jurisdiction,
                one.edition.dates,
                *(f"{its.get(grade, 0):.0%}".replace("%", " %") for grade in EVIDENCE_GRADES),
            )
            for one, its in zip(rule_sets, shares, strict=True)
        ],
        "lllrrrr",
    )
    yield Heading("What each leaves out", 2)
    for rule_set in rule_sets:
        yield Heading(f"{rule_set.id}: {rule_set.title}", 3)
        uncovered = (one.reason for one in rule_set.procedure if one.verdict is Verdict.NOT_COVERED)
        yield Bullets([*uncovered, *(f"Left to you: {one}" for one in rule_set.left_to_judgement)])
    yield Paragraph("This page is the output of: rfverdict rules list --coverage --format markdown")
