"""The page of `review`."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ..audit.findings import AGREES, CONSERVATIVE, NOT_CHECKED, UNSAFE, Finding, Review
from ..documents.model import Block, Bullets, Heading, Live, Paragraph, Table
from ..figures import capitalised, ratio_text, with_unit
from ..results.groups import severity
from ..results.model import GroupResult, Result, TransmitterResult
from .antennas import names_blocks
from .summary import warning_text

_TONES = {UNSAFE: "chip bad", CONSERVATIVE: "chip doubtful", AGREES: "chip good"}


def review_blocks(review: Review, name: str) -> Iterator[Block]:
    counts = Counter(one.status for one in review.findings)
    unchecked = f", {counts[NOT_CHECKED]} not checked" if counts[NOT_CHECKED] else ""
    yield Heading(
        f"{name}: {counts[UNSAFE]} unsafe, {counts[CONSERVATIVE]} conservative, "
        f"{counts[AGREES]} agree{unchecked}",
        tone="bad" if counts[UNSAFE] else "good" if review.device_passes else "doubtful",
    )
    yield from _device_blocks(review)
    yield from finding_blocks(review)
    yield from (one for result in review.results[:1] for one in names_blocks(result))
    warnings = dict.fromkeys(
        warning_text(one) for result in review.results for one in result.warnings
    )
    if warnings or review.notes:
        yield Heading("Warnings", 2)
        yield Bullets([*review.notes, *warnings])


def finding_blocks(review: Review) -> Iterator[Block]:
    name_rules = len(review.results) > 1
    if figures := [one for one in review.findings if one.figure != "limit_table"]:
        rows = [
            (
                one.transmitter or "(device)",
                one.header if one.figure == "other" and one.header else one.figure,
            )
            for one in figures
        ]
        yield _table(("Transmitter", "Figure"), rows, figures, name_rules)
    yield from _limit_blocks([one for one in review.findings if one.figure == "limit_table"])


def _device_blocks(review: Review) -> Iterator[Block]:
    verdicts = "; ".join(f"{one.verdict} under {one.rule_set.id}" for one in review.results)
    if review.unsettled:
        yield Heading("THE DEVICE'S OWN VERDICT IS NOT SETTLED", 2, tone="doubtful")
        yield Bullets([*([f"As it was read: {verdicts}."] if verdicts else []), *review.unsettled])
    elif review.device_passes:
        yield Paragraph(f"Recomputed: {verdicts}.")
    else:
        yield Heading(f"THE DEVICE ITSELF DOES NOT PASS: {verdicts}", 2, tone="bad")
        yield Bullets([_failure_text(one) for one in review.results if not one.verdict.passes])


def _failure_text(result: Result) -> str:
    subjects: list[TransmitterResult | GroupResult] = [*result.transmitters, *result.groups]
    worst = max(subjects, key=severity)
    name = worst.name if isinstance(worst, TransmitterResult) else " + ".join(worst.transmitters)
    ratio = f" The ratio is {ratio_text(worst.ratio)}." if worst.ratio else ""
    return (
        f"{name}: {worst.verdict} under {result.rule_set.id}.{ratio} {worst.reason or ''}".strip()
    )


def _limit_blocks(findings: Sequence[Finding]) -> Iterator[Block]:
    if not findings:
        return
    yield Heading("Its table of limits", 2)
    agreeing = Counter(one.rule_set for one in findings if one.status == AGREES)
    told = [
        f"{count} cell{'s' * (count > 1)} agree{'s' * (count == 1)} with {rule_set}."
        for rule_set, count in agreeing.items()
    ]
    unchecked = Counter(one.likely_cause for one in findings if one.status == NOT_CHECKED)
    told += (f"{count} not checked: {cause}." for cause, count in unchecked.items())
    yield from [Paragraph(" ".join(told))] if told else ()
    if wrong := [one for one in findings if one.status in (UNSAFE, CONSERVATIVE)]:
        yield _table(("Cell",), [(one.header or "",) for one in wrong], wrong, False)


def _table(
    headings: tuple[str, ...],
    starts: Sequence[tuple[str, ...]],
    findings: Sequence[Finding],
    name_rules: bool,
) -> Table:
    return Table(
        (*headings, "Claimed", "Recomputed", "Status"),
        [
            (
                *start,
                one.printed,
                with_unit(one.recomputed, one.unit, 5),
                Live.of(one.status, tone=_TONES.get(one.status, "")),
            )
            for start, one in zip(starts, findings, strict=True)
        ],
        "l" * len(headings) + "rrl",
        [_cause_text(one, findings if name_rules else ()) for one in findings],
        "Likely cause",
    )


def _cause_text(finding: Finding, among_rule_sets: Sequence[Finding]) -> str:
    if finding.status == AGREES:
        is_of_the_rules = among_rule_sets and finding.figure in ("limit", "threshold")
        return f"Under {finding.rule_set}." if is_of_the_rules else ""
    if finding.status == NOT_CHECKED or finding.figure == "verdict":
        cause = capitalised(finding.likely_cause or "")
    else:
        cause = (
            f"Likely: {finding.likely_cause}"
            if finding.likely_cause
            else "No known slip gives this figure"
        )
    return (
        f"{cause} ({finding.rule_set})."
        if among_rule_sets and finding.figure != "other"
        else f"{cause}."
    )
