"""What a figure unfolds into: its working, its clause and the lines of its rule file."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain

import sympy

from .. import figures
from ..audit.derivation import Working, with_numbers, workings
from ..audit.explanation import Route, SumExplanation, explain_group, explain_transmitter, route
from ..audit.rule_text import lines_of
from ..documents.model import Block, Bullets, Cell, Heading, Lines, Math, Paragraph, Table, prose
from ..errors import RfverdictError
from ..results.groups import severity
from ..results.model import GroupResult, Result, TransmitterResult
from ..results.parts import known
from ..rules.formula import parse_tree, to_sympy
from ..rules.model import Citation
from . import maths
from .explanation import working_text
from .rule_sets import grade_text, source_text, typeset
from .summary import distance_text, names_text, rule_text

Unfold = Callable[[Result, int], Iterator[Block]]

_GRADES = {
    "primary": "read in the regulator's text or a copy of it",
    "secondary": "two independent sources agree",
    "single": "one source",
    "unverified": "not compared with the regulator's text",
}
_MOST_TERMS_DERIVED = 12


def why_key(result: Result, figure: str, index: int) -> str:
    return f"{figure} {index} {result.rule_set.id}"


def unfolded_blocks(results: Sequence[Result], key: str) -> Iterator[Block]:
    figure, index, rule_set_id = (*key.split(" ", 2), "", "")[:3]
    for result in (one for one in results if one.rule_set.id == rule_set_id):
        subjects = result.groups if figure.startswith("group") else result.transmitters
        if index in map(str, range(len(subjects))):
            regions = (
                range(len(result.trace.regions(int(index)))) if figure.startswith("region") else ()
            )
            offered: dict[str, Unfold] = {
                **_FIGURES,
                **{f"region-{at}": partial(_region_blocks, at) for at in regions},
            }
            if figure in offered:
                blocks = offered[figure](result, int(index))
                if figure in ("highest", "farthest"):  # these are of the whole device
                    return blocks
                return chain([_subject_line(subjects[int(index)])], blocks)
    raise RfverdictError("this figure is no longer among the results")


def _subject_line(subject: TransmitterResult | GroupResult) -> Paragraph:
    if isinstance(subject, TransmitterResult):
        return Paragraph(f"For {subject.name}", "aside")
    return Paragraph(f"For {names_text(subject.radios)} together", "aside")


def _verdict_blocks(result: Result, row: int) -> Iterator[Block]:
    part = explain_transmitter(result, row).parts[0]
    if part.reason:
        yield Paragraph(maths.with_subscripts(typeset(part.reason)))
    if part.deciding:
        yield from _route_blocks(result, part.deciding)
    if part.step and (part.reason or not part.deciding):
        yield from _rule_blocks(result, part.step)
    if others := [one for one in part.other_routes if one.status != "not-applicable"]:
        yield Heading("Other routes", 2)
        yield Bullets(
            [maths.with_subscripts(f"{one.rule.title} {typeset(one.summary)}") for one in others]
        )


def _exposure_blocks(result: Result, row: int) -> Iterator[Block]:
    for traced in result.trace.exposure_checks(row):
        yield from _route_blocks(result, route(traced, result.trace.device.transmitters[row]))


def _group_blocks(result: Result, index: int) -> Iterator[Block]:
    group = explain_group(result, index)
    if group.reason:
        yield Paragraph(group.reason)
    for total in group.sums[:1]:
        yield from _sum_blocks(result, total)
    if group.step and (group.reason or not group.sums):
        yield from _rule_blocks(result, group.step)


def _distance_blocks(result: Result, row: int) -> Iterator[Block]:
    found = result.transmitters[row]
    yield from _answer_blocks(
        result, row, found.compliance_distance_bound, found.compliance_distance_m, None
    )


def _group_distance_blocks(result: Result, index: int) -> Iterator[Block]:
    group = result.groups[index]
    names = [one.name for one in result.transmitters]
    row = names.index(group.transmitters[0])
    yield from _answer_blocks(
        result, row, group.compliance_distance_bound, group.compliance_distance_m, None, index
    )


def _gain_blocks(result: Result, row: int) -> Iterator[Block]:
    found = result.transmitters[row]
    yield from _answer_blocks(
        result, row, found.maximum_gain_together_bound, None, found.maximum_gain_together_dbi
    )


def _answer_blocks(
    result: Result,
    row: int,
    bound: str | None,
    distance_m: float | None,
    gain_dbi: float | None,
    group: int | None = None,
) -> Iterator[Block]:
    """The rule that sets a distance or a gain as it stands now, and the step from there."""
    found = result.transmitters[row]
    own = (at for at, one in enumerate(result.groups) if found.radio in one.radios)
    group = (
        max(own, key=lambda at: severity(result.groups[at]), default=None)
        if group is None
        else group
    )
    sums = [
        one
        for one in (() if group is None else explain_group(result, group).sums)
        if one.rule.id == bound
    ]
    parts = explain_transmitter(result, row).parts
    routes = (
        one for part in parts for one in (part.deciding, *part.other_routes) if one and one.steps
    )
    worst = max(
        (one for one in routes if one.rule.id == bound),
        key=lambda one: one.ratio or 0,
        default=None,
    )
    ratio = sums[0].result.ratio if sums else worst.ratio if worst else None
    yield Paragraph(
        maths.with_subscripts(f"It is where this is just met: {rule_text(result, bound)}.")
    )
    stated = figures.length_text(
        found.distance_m, result.trace.device.length_unit, figures.WORKING_DIGITS
    )
    if (
        ratio
        and distance_m
        and math.isclose(found.distance_m * math.sqrt(ratio), distance_m, rel_tol=1e-4)
    ):
        yield Paragraph(
            f"The ratio falls with the square of the distance, so {stated} · "
            f"√{figures.operand(ratio)} = "
            f"{distance_text(result, distance_m)}, rounded up."
        )
    elif (
        ratio
        and gain_dbi is not None
        and found.gain_dbi is not None
        and abs(found.gain_dbi - 10 * math.log10(ratio) - gain_dbi) < 1e-3
    ):
        yield Paragraph(
            f"The ratio follows the gain, so {figures.number(found.gain_dbi)} dBi − 10 · "
            f"log({figures.operand(ratio)}) = "
            f"{figures.gain_text(gain_dbi)}, rounded down."
        )
    else:
        yield Paragraph(
            "It has no simple formula here, so it was found by judging the device at other values."
        )
    if sums:
        yield from _sum_blocks(result, sums[0])
    elif worst:
        yield from _route_blocks(result, worst)
    elif citation := result.trace.citation(bound):
        yield from _rule_blocks(result, citation)


def _highest_blocks(result: Result, _: int) -> Iterator[Block]:
    """The sum or check that has the device's highest ratio of exposure to a limit."""
    ratio = result.trace.exposure_ratio
    for index, group in enumerate(result.groups):
        if any(one.kind == "limit" and one.ratio == ratio for one in group.checks):
            sums = explain_group(result, index).sums
            return _sum_blocks(
                result,
                next(
                    one for one in sums if one.result.kind == "limit" and one.result.ratio == ratio
                ),
            )
    rows = range(len(result.transmitters))
    checks = ((row, one) for row in rows for part in result.trace.parts(row) for one in part.checks)
    row, traced = max(checks, key=lambda found: found[1].ratio == ratio)
    return _route_blocks(result, route(traced, result.trace.device.transmitters[row]))


def _farthest_blocks(result: Result, _: int) -> Iterator[Block]:
    distances_m = [one.compliance_distance_m for one in result.transmitters]
    if result.compliance_distance_m in distances_m:
        return _distance_blocks(result, distances_m.index(result.compliance_distance_m))
    of_groups_m = [one.compliance_distance_m for one in result.groups]
    return _group_distance_blocks(result, of_groups_m.index(result.compliance_distance_m))


def _region_blocks(at: int, result: Result, row: int) -> Iterator[Block]:
    trace = result.trace
    region = trace.regions(row)[at].region
    density = region.figures["power_density"]
    point = max(trace.deciding_part(row).points(), key=lambda one: one.formula(density))
    steps = workings(point, trace.device.transmitters[row], region.figures.values())
    steps += (
        Working(
            key,
            region.citation.title,
            one.text,
            with_numbers(point, one),
            known(point.formula(one)),
            "W/m2" if one is density else "m",
        )
        for key, one in region.figures.items()
    )
    yield Heading(f"{region.citation.title}, at {figures.frequency_text(point.frequency_mhz)}")
    yield _steps_table(steps)
    yield from _rule_blocks(result, region.citation)


_FIGURES: dict[str, Unfold] = {
    "highest": _highest_blocks,
    "farthest": _farthest_blocks,
    "verdict": _verdict_blocks,
    "exposure": _exposure_blocks,
    "distance": _distance_blocks,
    "gain": _gain_blocks,
    "group": _group_blocks,
    "group-distance": _group_distance_blocks,
}


def _route_blocks(result: Result, found: Route) -> Iterator[Block]:
    yield Heading(maths.with_subscripts(f"{found.rule.title} {typeset(found.summary)}"))
    if found.steps:
        yield _steps_table(found.steps, [f"Frequency: {found.worst_frequency}."])
    yield from _rule_blocks(result, found.rule, found.evidence, found.interpretations)
    cells = dict.fromkeys(one.rule for one in found.steps if one.rule and one.is_table_cell)
    for cell in cells:
        yield from _file_blocks(result, cell)


def _sum_blocks(result: Result, total: SumExplanation) -> Iterator[Block]:
    outcome = "passes" if total.result.passed else "fails"
    yield Heading(maths.with_subscripts(f"{total.rule.title} {outcome}"))
    yield _steps_table(total.steps)
    yield from _rule_blocks(result, total.rule, total.result.evidence, total.result.interpretations)
    for term in total.terms[:_MOST_TERMS_DERIVED]:
        if term.route and term.route.steps:
            yield Heading(f"The term of {term.transmitter}", 2)
            yield _steps_table(term.route.steps)


def _steps_table(steps: Sequence[Working], notes: Sequence[str] = ()) -> Table:
    """Factors of 1 share a note."""
    ones = [one for one in steps if one.is_plain_one]
    aliased = {one.formula for one in steps if one.is_routine}  # `f = frequency = …` tells both
    told = (
        one
        for one in steps
        if not (one.is_plain_one or (one.is_routine and not one.formula and one.name in aliased))
    )
    rows = [(_equation(one), _meaning(one)) for one in told]
    names = ", ".join(dict.fromkeys(one.name.replace("_", " ") for one in ones))
    return Table(
        ("Working", "Meaning and source"),
        rows,
        "ll",
        notes=[*[f"These are 1: {names}."] * bool(ones), *notes],
    )


def _equation(step: Working) -> Cell:
    sides = list(
        dict.fromkeys(filter(None, (step.formula, "" if step.is_routine else step.numbers)))
    )
    sides = [one for one in sides if one != figures.number(step.value, figures.WORKING_DIGITS)]
    if step.value is None or not all(map(_is_arithmetic, sides)):
        return working_text(step).partition("  [")[0]
    words = {name: _name(name) for one in sides for name in _names_in(one)}
    parts = [_name(step.name), *(maths.typeset(one, words, in_line=True) for one in sides)]
    parts.append(maths.quantity(step.value, step.unit, figures.WORKING_DIGITS))
    return maths.all_equal(parts)


def _name(name: str) -> Math:
    """`peak_power` is two words, and `P_th` a symbol."""
    is_words = name.islower() and len(name.partition("_")[0]) > 1
    return Math("word", name.replace("_", "\u00a0")) if is_words else maths.name(name)


def _names_in(text: str) -> list[str]:
    return [one.name for one in to_sympy(parse_tree(text), sympy.Symbol).free_symbols]


def _is_arithmetic(text: str) -> bool:
    try:
        _names_in(text)
    except RfverdictError:
        return False
    return True


def _meaning(step: Working) -> str:
    condition = f", where {typeset(step.condition)}" if step.condition else ""
    source = f". {step.rule.clause}, evidence {grade_text(step.rule)}" if step.rule else ""
    return prose(step.title, maths.with_subscripts(condition), source)


def _rule_blocks(
    result: Result, rule: Citation, evidence: str = "", interpretations: Sequence[str] = ()
) -> Iterator[Block]:
    grade = evidence or rule.evidence
    rows = [("Clause", rule.clause), ("Evidence", f"{grade_text(rule, grade)}: {_GRADES[grade]}")]
    rows += (("Source", source_text(one)) for one in rule.sources)
    rows += (
        ("Our reading", maths.with_subscripts(one))
        for one in interpretations or filter(None, [rule.interpretation])
    )
    yield Table((), rows, "ll")
    yield from _file_blocks(result, rule)


def _file_blocks(result: Result, rule: Citation) -> Iterator[Block]:
    if lines := lines_of(result.trace.rule_set, rule):
        yield Paragraph(f"{rule.location.file}, line {rule.location.line}", "lead-in")
        yield Lines(lines)
