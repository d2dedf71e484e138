"""The page that `check` prints: the verdict, a line a transmitter, the deciding sum, what next."""

from collections.abc import Iterator, Sequence

from .. import figures
from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..results.groups import severity
from ..results.model import Result, ResultWarning
from .antennas import place_text
from .summary import (
    check_cells,
    distance_text,
    group_label,
    lineage_text,
    names_text,
    next_steps,
    reason_texts,
    rule_text,
    sum_text,
    tier_text,
    verdict_heading,
    worst_heading,
)

_OLD_EDITION = "edition-not-in-force"
_NO_CELLS = (figures.UNKNOWN,) * 2 + ("",) + (figures.UNKNOWN,) * 2
_MORE = "Next: report writes the exhibit; --verbose adds distances, gains and all sums."


def glance_blocks(results: Sequence[Result]) -> Iterator[Block]:
    if len(results) > 1:
        yield worst_heading(results)
    for result in results:
        yield verdict_heading(result, results)
        yield glance_table(result)
        if steps := next_steps(result):
            yield Heading("What to do next", 2)
            yield Bullets(steps)
    if warnings := merged_warnings(results):
        yield Heading("Warnings", 2)
        yield Bullets(warnings)
    if all(one.verdict.passes for one in results):
        yield Paragraph(_MORE)


def glance_table(result: Result) -> Table:
    """The rules are told once below it, since most rows share them."""
    rows, grounds = [], []
    for row, found in enumerate(result.transmitters):
        traced = result.trace.shown_check(row)
        cells = check_cells(traced) if traced else _NO_CELLS
        rows.append([found.name, found.verdict.value, *cells])
        texts = reason_texts(result, found)
        if traced:
            opening = "By" if traced.check.id == found.decided_by else "Closest route:"
            texts.insert(0, f"{opening} {rule_text(result, traced.check.id)}")
        grounds.append(". ".join(texts) + ".")
    notes = list(dict.fromkeys(grounds))
    if len(notes) > 1:
        for cells_of_row, ground in zip(rows, grounds, strict=True):
            cells_of_row[1] += f" [{notes.index(ground) + 1}]"
        notes = [f"[{at}] {text}" for at, text in enumerate(notes, 1)]
    headings = ("Transmitter", "Verdict", "Value", "Limit", "Unit", "Ratio", "Margin")
    failing = [at for at, one in enumerate(result.transmitters) if not one.verdict.passes]
    return Table(headings, rows, "llrrlrr", marked=failing, notes=[*notes, *_device_notes(result)])


def _device_notes(result: Result) -> Iterator[str]:
    yield from group_texts(result)
    if result.place:
        yield place_text(result, result.place)
    elif result.trace.device.is_fixed and result.compliance_distance_m:
        yield f"Compliance distance: {distance_text(result, result.compliance_distance_m)}."
    names = (one for found in result.transmitters for one in found.names)
    if figures_named := dict.fromkeys(f"{one.name}: {one.figure}" for one in names):
        yield f"{'; '.join(figures_named)}."
    if result.rule_set.lineage and result.rule_set.origin != "built-in":
        yield lineage_text(result.rule_set.lineage)


def group_texts(result: Result) -> Iterator[str]:
    """The worst group, and its deciding sum."""
    if not result.groups:
        return
    group = max(result.groups, key=severity)
    count = len(result.groups)
    label = group_label(group.radios) if count == 1 else f"Worst of {count} groups"
    named = result.trace.groups[result.groups.index(group)].named_sum
    total = next((one for one in group.checks if one.rule == named), None)
    if total is None:
        yield f"{label} ({names_text(group.radios)}): {group.verdict}. {group.reason or ''}".strip()
    elif group.verdict.passes:
        yield f"{label}: {sum_text(total)}."
    else:
        yield (
            f"{label}: {group.verdict.upper()}. {total.title}, {total.clause}: "
            f"{sum_text(total)}. {group.reason or ''}"
        ).strip()
    if not group.verdict.passes:
        yield from (f"{one.title} {one.reason}." for one in group.incomplete_checks)


def merged_warnings(results: Sequence[Result]) -> list[str]:
    """Each warning once and in short, with whom it concerns unless that is everyone."""
    merged: dict[tuple[str, str], list[tuple[Result, ResultWarning]]] = {}
    for result in results:
        for warning in result.warnings:
            merged.setdefault((warning.code, _short_message(result, warning)), []).append(
                (result, warning)
            )
    return [
        f"{code}{'' if code == _OLD_EDITION else _concerned(raised, results)}: {message}"
        for (code, message), raised in merged.items()
    ]


def _short_message(result: Result, warning: ResultWarning) -> str:
    if warning.code != _OLD_EDITION:
        return warning.message.partition(" Unverified: ")[0]
    rule_set = result.trace.rule_set
    current = [one.id for one in rule_set.other_editions if one.in_force_on(result.as_of)]
    instead = (
        f"current on {result.as_of} is {' or '.join(current)}"
        if current
        else f"none is on {result.as_of}"
    )
    return f"{rule_set.dated_edition.id}; {instead}."


def _concerned(raised: Sequence[tuple[Result, ResultWarning]], results: Sequence[Result]) -> str:
    has_devices = len({one.device for one in results}) > 1
    where = dict.fromkeys(
        f"{one.device} under " * has_devices
        + one.rule_set.id
        + tier_text(one, results).removesuffix(" exposure").replace(",", "")
        for one, _ in raised
    )
    parts = [", ".join(where)] * (len({id(one) for one, _ in raised}) < len(results))
    (result, first), *_ = raised
    is_alike = all(set(warning.transmitters) == set(first.transmitters) for _, warning in raised)
    if is_alike and 0 < len(first.transmitters) < len(result.transmitters):
        parts.append(names_text(first.transmitters))
    return f" ({'; '.join(parts)})" if parts else ""
