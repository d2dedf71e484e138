"""The coverage page of the manual, generated from the rule files."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..rules.inventory import citations_of
from ..rules.model import EVIDENCE_GRADES, RuleSet
from ..verdicts import Verdict


def coverage_blocks(rule_sets: Sequence[RuleSet]) -> Iterator[Block]:
    yield Heading("Coverage")
    yield Paragraph(
        "This page is the output of: rfverdict rules list --coverage --format markdown. The counts "
        "are of checks, sums, steps, conditions, formulas and table "
        "cells by evidence grade; a grid "
        "counts once. All rule data is model-transcribed."
    )
    rows = []
    for rule_set in rule_sets:
        grades = Counter(citation.evidence for citation in citations_of(rule_set))
        counts = (str(grades[grade]) for grade in EVIDENCE_GRADES)
        rows.append((rule_set.id, rule_set.edition.jurisdiction, rule_set.edition.dates, *counts))
    yield Table(("Rule set", "Jurisdiction", "Dates", *EVIDENCE_GRADES), rows, "lllrrrr")
    for rule_set in rule_sets:
        yield Heading(f"{rule_set.id}: {rule_set.title}", 2)
        lines = {
            "Limits": [
                one.citation.title for one in rule_set.checks.values() if one.kind == "limit"
            ],
            "Exemptions": [
                one.citation.title for one in rule_set.checks.values() if one.kind == "exemption"
            ],
            "Sums": [one.citation.title for one in rule_set.sums.values()],
        }
        sentences = {
            "Not covered": [
                one.reason for one in rule_set.procedure if one.verdict is Verdict.NOT_COVERED
            ],
            "Left to human judgement": list(rule_set.left_to_judgement),
        }
        yield Bullets(
            [
                *(f"{label}: {'; '.join(items) or 'none'}." for label, items in lines.items()),
                *(f"{label}: {' '.join(items)}" for label, items in sentences.items() if items),
            ]
        )
