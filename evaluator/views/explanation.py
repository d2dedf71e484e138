"""The page of `explain`: the deciding steps first, then the routes not taken."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from .. import figures
from ..audit.derivation import Working
from ..audit.explanation import (
    ONLY_FREQUENCY,
    Explanation,
    GroupExplanation,
    PartExplanation,
    Route,
    SumExplanation,
    TransmitterExplanation,
)
from ..documents.model import Block, Bullets, Heading, Lines, Paragraph
from ..figures import WORKING_DIGITS
from ..results.separations import TIERS
from ..rules.model import Citation
from .rule_sets import grade_text, source_text, typeset
from .summary import group_label, lineage_text, names_text, tone_of, warning_text


def explanation_blocks(explanation: Explanation, everything: bool) -> Iterator[Block]:
    stamp = explanation.rule_set
    tier = f", {explanation.exposure} exposure" * (explanation.exposure != TIERS[0])
    yield Heading(
        f"{explanation.verdict.upper()}: {explanation.device} under {stamp.id}{tier}",
        tone=tone_of(explanation.verdict),
    )
    yield Paragraph(
        f"{stamp.title}, revision {stamp.revision}, as of "
        f"{explanation.as_of}, sha256 {stamp.sha256}"
    )
    if stamp.lineage:
        yield Paragraph(lineage_text(stamp.lineage))
    shown = None if everything else 1
    transmitters = [
        block for one in explanation.transmitters[:shown] for block in _transmitter(one, everything)
    ]
    groups = [block for one in explanation.groups[:shown] for block in _group(one, everything)]
    yield from (
        (*groups, *transmitters) if explanation.decided_by_group else (*transmitters, *groups)
    )
    if explanation.reading:
        yield Heading("How the file was read", 2)
        yield Lines(list(explanation.reading.lines()))
    notes = [warning_text(warning) for warning in explanation.warnings]
    if not everything:
        others = [f"{one.name} ({one.verdict})" for one in explanation.transmitters[1:]]
        notes.append(f"--all shows every step{', and ' + names_text(others) if others else ''}.")
    if notes:
        yield Bullets(notes)


def working_text(step: Working, with_title: bool = False) -> str:
    result = (
        figures.with_unit(step.value, step.unit, WORKING_DIGITS)
        if step.value is not None
        else "unknown"
    )
    sides = dict.fromkeys(filter(None, (step.formula, step.numbers)))
    sides.pop(result.split(" ")[0], None)
    remarks = [step.title] if with_title or step.is_table_cell else []
    if step.condition:
        remarks.append(f"{'row' if step.is_table_cell else 'as'} {typeset(step.condition)}")
    if step.rule and (with_title or step.is_table_cell):
        remarks += (f"{grade_text(step.rule)}, {step.rule.location}", step.rule.standing)
    remark = "; ".join(filter(None, remarks))
    return " = ".join((step.name, *sides, result)) + (f"  [{remark}]" if remark else "")


def _rule_lines(rule: Citation, evidence: str, interpretations: tuple[str, ...]) -> Iterator[str]:
    standing = f"; {rule.standing}" if rule.standing else ""
    grade = grade_text(rule, evidence)
    yield f"Rule {rule.id}: {rule.clause}; evidence {grade}; {rule.location}{standing}"
    yield from (f"Source: {source_text(source)}" for source in rule.sources)
    yield from (f"Interpretation: {text}" for text in interpretations)


def step_lines(steps: Sequence[Working], everything: bool) -> Iterator[str]:
    """In short, a value that is passed on shows no arithmetic, and factors of 1 share a line."""
    if everything:
        yield from (f"  {working_text(step, with_title=True)}" for step in steps)
        return
    ones = [one for one in steps if one.is_plain_one]
    if ones:
        yield f"  {' = '.join(dict.fromkeys(one.name for one in ones))} = 1"
    for is_routine, some in groupby(
        (one for one in steps if one not in ones), lambda one: one.is_routine
    ):
        if is_routine:
            bare = [replace(one, numbers="", condition="") for one in some]
            named = {one.formula for one in bare}  # `f = frequency = 900 MHz` tells both
            told = (one for one in bare if one.formula or one.name not in named)
            yield f"  {'; '.join(map(working_text, told))}"
        else:
            yield from (f"  {working_text(one)}" for one in some)


def route_lines(route: Route, everything: bool) -> Iterator[str]:
    yield from step_lines(route.steps, everything)
    if everything or not route.worst_frequency.endswith(ONLY_FREQUENCY):
        yield f"Worst frequency: {route.worst_frequency}."
    yield f"{route.rule.title} {route.summary}"
    yield from _rule_lines(route.rule, route.evidence, route.interpretations)


def _step_lines(step: Citation | None, reason: str) -> Iterator[str]:
    if reason:
        yield reason
    if step and reason:
        yield from _rule_lines(step, step.evidence, tuple(filter(None, [step.interpretation])))


def _transmitter(transmitter: TransmitterExplanation, everything: bool) -> Iterator[Block]:
    yield Heading(f"{transmitter.name}: {transmitter.verdict}", 2)
    typed = "; ".join(f"{key} {text}" for key, text in transmitter.inputs.items())
    lines = [f"Inputs: {typed}"]
    for at, part in enumerate(transmitter.parts):
        if len(transmitter.parts) > 1:
            lines.append(
                f"The part {figures.band_text(part.band_mhz)} is "
                f"{part.verdict}, by {part.decided_by}."
            )
        if everything or not at:
            lines += _part_lines(part, everything)
    yield Lines(lines)


def _part_lines(part: PartExplanation, everything: bool) -> Iterator[str]:
    yield from _step_lines(part.step, part.reason)
    if part.deciding:
        if part.deciding.rule.id != part.decided_by:
            yield f"The closest route was: {part.deciding.rule.title}."
        yield from route_lines(part.deciding, everything)
    if part.other_routes:
        yield "Other routes:"
    alike: dict[object, list[Route]] = {}
    for route in part.other_routes:
        alike.setdefault(route if route.steps else route.summary, []).append(route)
    for route, *more in alike.values():
        titles = dict.fromkeys(one.rule.title for one in more)
        likewise = f". Likewise: {', '.join(titles)}" if more else ""
        yield f"  {route.rule.title} {typeset(route.summary)}{likewise}"
        if everything and route.steps:
            yield from (f"    {line}" for line in route_lines(route, everything))


def _group(group: GroupExplanation, everything: bool) -> Iterator[Block]:
    yield Heading(f"{group_label(group.radios)}: {names_text(group.radios)}: {group.verdict}", 2)
    lines = list(_step_lines(group.step, group.reason))
    for at, total in enumerate(group.sums):
        if everything or not at:
            lines += _sum_lines(total, everything, is_deciding=not at)
    others = [_sum_summary(total) for total in group.sums[1:] if not everything]
    others += map(typeset, group.routes_not_taken)
    if others:
        lines += ("Other routes:", *(f"  {line}" for line in others))
    yield Lines(lines)


def _sum_summary(total: SumExplanation) -> str:
    outcome = "passes" if total.result.passed else "fails"
    return f"{total.rule.title} {outcome}: {figures.ratio_text(total.result.ratio)} against 1"


def _sum_lines(total: SumExplanation, everything: bool, is_deciding: bool) -> Iterator[str]:
    yield _sum_summary(total)
    yield from (f"  {working_text(step, with_title=True)}" for step in total.steps)
    yield from _rule_lines(total.rule, total.result.evidence, total.result.interpretations)
    for term, found in zip(total.terms, total.result.terms, strict=True):
        if term.route is None:
            yield (
                f"{term.transmitter} "
                f"{'has no term' if found.ratio is None else 'is outside this sum'}."
            )
        elif is_deciding or term.route.kind == "term":  # other terms stand under their transmitter
            yield f"The term of {term.transmitter}, by {term.route.rule.id}:"
            yield from (
                route_lines(term.route, True) if everything else step_lines(term.route.steps, False)
            )
