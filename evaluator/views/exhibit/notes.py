"""The exhibit's notes: assumptions, warnings, confirmations, interpretations and the rule data."""

from collections.abc import Iterable, Iterator

from ...documents.model import Block, Bullets, Paragraph, prose
from ...results.groups import severity
from ...results.model import Result, ResultWarning
from ...rules.model import UNVERIFIED_RANK, Citation
from ...version import VERSION
from ..maths import with_subscripts
from ..rule_sets import origin_text
from ..summary import lineage_text, names_text
from .shown import Shown, cited_texts, unlike_checks

ASSUMED, CONFIRMED = "assumed", "confirmed-rule"


def assumption_blocks(result: Result) -> Iterator[Block]:
    """They are about the device, and so the same under every rule set."""
    if assumed := [one.message for one in result.warnings if one.code == ASSUMED]:
        yield Paragraph(
            "Assumed, where the source file could be read in more than one way:", "lead-in"
        )
        yield Bullets(assumed)


def warning_blocks(raised: Iterable[ResultWarning]) -> Iterator[Block]:
    warnings = (one for one in raised if one.code not in (ASSUMED, CONFIRMED))
    if items := list(dict.fromkeys(map(_warning_text, warnings))):
        yield Bullets(items)


def _warning_text(warning: ResultWarning) -> str:
    concerned = f" for {names_text(warning.transmitters)}" if warning.transmitters else ""
    return prose(f"Warning{concerned} ({warning.code}): ", with_subscripts(warning.message))


def confirmation_blocks(result: Result) -> Iterator[Block]:
    if confirmed := [one.message for one in result.warnings if one.code == CONFIRMED]:
        yield Paragraph("Values that were compared with the regulator's text:", "lead-in")
        yield Bullets(confirmed)


def note_blocks(result: Result, rows: list[Shown]) -> Iterator[Block]:
    yield from warning_blocks(result.warnings)
    yield from confirmation_blocks(result)
    cited = _citations(result, rows)
    for text, owners in interpretations_by_text(cited).items():
        yield Paragraph(
            prose("Interpretation, ", cited_texts(owners), ": ", with_subscripts(text)), "small"
        )
    unverified = dict.fromkeys(one.clause for one in cited if one.rank == UNVERIFIED_RANK)
    if unverified:
        text = (
            f"Not compared with the regulator's text, in whole or in part: {'; '.join(unverified)}."
        )
        yield Paragraph(text, "small")
    yield rule_data(result)


def interpretations_by_text(cited: Iterable[Citation]) -> dict[str, list[Citation]]:
    owners: dict[str, dict[tuple[str, str], Citation]] = {}
    for one in (one for one in cited if one.interpretation):
        owners.setdefault(one.interpretation, {}).setdefault((one.title, one.clause), one)
    return {text: list(some.values()) for text, some in owners.items()}


def _citations(result: Result, rows: list[Shown]) -> list[Citation]:
    """Of what the exhibit shows, and of the steps that decided."""
    trace = result.trace
    cited = [one for traced in unlike_checks(rows) for one in traced.citations]
    for step in filter(None, (part.step for part in trace.unlike_parts)):
        cited += (step.citation, *step.when.citations)
    if result.groups:
        group = trace.groups[result.groups.index(max(result.groups, key=severity))]
        sums = (
            one for one in group.complete_sums if one.id == group.named_sum or one.kind == "limit"
        )
        cited += (one for total in sums for one in group.citations(total))
    return cited


def rule_data(result: Result) -> Paragraph:
    stamp = result.rule_set
    changes = (
        f" {lineage_text(stamp.lineage)}" if stamp.lineage and stamp.origin != "built-in" else ""
    )
    edition = f"{stamp.id}, revision {stamp.revision}, {origin_text(result.trace.rule_set)}"
    return Paragraph(f"Rule set {edition}.{changes} SHA-256 {stamp.sha256}", "small")


def colophon() -> Paragraph:
    return Paragraph(
        f"Calculated by rfverdict {VERSION}. Its built-in rule data is model-transcribed "
        f"and graded "
        "by evidence; the regulation's own text governs.",
        "small",
    )
