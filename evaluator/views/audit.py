"""The pages of `verify` and `review`."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ..audit.replay import Provenance, Today, Verification
from ..audit.review import Finding
from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..figures import with_unit
from ..results.model import Result
from .summary import warning_text

_MOST_DIFFERENCES_SHOWN = 200


def verification_blocks(found: Verification, file: str) -> Iterator[Block]:
    outcome = "REPRODUCES" if found.reproduces else "DOES NOT REPRODUCE"
    yield Heading(f"{outcome}: {file}", tone="good" if found.reproduces else "bad")
    yield Paragraph(f"Recorded as of {found.as_of} by rfverdict {found.program_version}.")
    if found.differences:
        more = len(found.differences) - _MOST_DIFFERENCES_SHOWN
        yield Heading("Differences", 2)
        shown = found.differences[:_MOST_DIFFERENCES_SHOWN]
        yield Bullets([*shown, f"and {more} more"] if more > 0 else shown)
    yield Heading("The rules in the record", 2)
    yield Bullets(list(map(_provenance_text, found.rule_sets)))
    if found.today:
        yield Heading("Under today's rules", 2)
        yield Bullets(list(map(_today_text, found.today)))


def _provenance_text(rules: Provenance) -> str:
    whose = "a revision that rfverdict shipped"
    if not rules.shipped:
        whose = "somebody's own, not a revision that this rfverdict knows to have shipped"
    return f"{rules.id} revision {rules.revision} is {whose}."


def _today_text(today: Today) -> str:
    recorded = f"{today.device}: {today.replayed_verdict} under {today.recorded_rule_set}"
    if today.verdict is None:
        return f"{recorded}; that family has no edition here today."
    outcome = (
        "the same verdict"
        if today.verdict == today.replayed_verdict
        else f"another verdict, {today.verdict}"
    )
    return f"{recorded}; {today.rule_set} revision {today.revision} gives {outcome}."


def review_blocks(results: Sequence[Result], findings: Sequence[Finding]) -> Iterator[Block]:
    counts = Counter(one.status for one in findings)
    yield Heading(
        f"{results[0].device}: {counts['unsafe']} unsafe, {counts['conservative']} "
        f"conservative, {counts['agrees']} agree",
        tone="bad" if counts["unsafe"] else "good",
    )
    yield Paragraph(
        "Recomputed: "
        + "; ".join(f"{one.verdict} under {one.rule_set.id}" for one in results)
        + "."
    )
    yield Table(
        ("Transmitter", "Figure", "Claimed", "Recomputed", "Status"),
        [
            (
                one.transmitter or "(device)",
                one.figure,
                one.printed,
                with_unit(one.recomputed, one.unit, 5),
                one.status,
            )
            for one in findings
        ],
        "llrrl",
        [_cause_text(one, len(results) > 1) for one in findings],
        "Likely cause",
    )
    if warnings := dict.fromkeys(
        warning_text(one) for result in results for one in result.warnings
    ):
        yield Heading("Warnings", 2)
        yield Bullets(list(warnings))


def _cause_text(finding: Finding, name_rules: bool) -> str:
    if finding.status == "agrees":
        return ""
    cause = (
        f"Likely: {finding.likely_cause}"
        if finding.likely_cause
        else "No known slip gives this figure"
    )
    return f"{cause} ({finding.rule_set})." if name_rules else f"{cause}."
