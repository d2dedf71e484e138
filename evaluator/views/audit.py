"""The page of `verify`."""

from collections.abc import Iterator

from ..audit.replay import Provenance, Today, Verification
from ..documents.model import Block, Bullets, Heading, Paragraph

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
