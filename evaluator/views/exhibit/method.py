"""The exhibit's formulas, its table of symbols, and the arithmetic of the worst mode."""

from collections.abc import Iterable, Iterator, Sequence

from ... import figures
from ...audit.formulas import (
    Definition,
    Expression,
    Formulas,
    Symbol,
    gives,
    idle_keys,
    in_usual_units,
)
from ...documents.in_line import plain_text
from ...documents.model import Block, Cell, Equations, Math, Paragraph, Table, prose
from ...results.model import Result
from ...results.parts import CheckTrace
from ...results.points import Point
from ...rules.model import Check, Formula
from ...units import si_unit
from .. import maths
from ..rule_sets import headed, typeset
from .results import directional_gain_blocks
from .shown import Shown, cited_text, unlike_checks, worst_row

_LONGEST_LINE_CHARS = 105
Used = tuple[Point, Sequence[Formula]]


def _of_check(traced: CheckTrace) -> Used:
    return traced.point, (traced.check.value, traced.check.limit)


def _of_regions(result: Result) -> Iterator[Used]:
    for row in (row for row, one in enumerate(result.transmitters) if one.regions):
        regions = result.trace.regions(row)
        formulas = [one for found in regions for one in found.region.figures.values()]
        yield result.trace.deciding_part(row).points()[0], formulas


def method_blocks(result: Result, rows: list[Shown]) -> Iterator[Block]:
    checks = unlike_checks(rows)
    yield Paragraph(_opening(result))
    idle = idle_keys([*map(_of_check, checks), *_of_regions(result)])
    by_check: dict[Check, list[CheckTrace]] = {}
    for traced in checks:
        by_check.setdefault(traced.check, []).append(traced)
    symbols: list[Symbol] = []
    printed: set[tuple[str, str]] = set()

    def equations(definitions: Iterable[Definition]) -> Iterator[Math]:
        new = {(one.symbol.name, one.expression.text): one for one in definitions}
        names = [name for name, _ in new]
        for key, one in ((key, one) for key, one in new.items() if key not in printed):
            printed.add(key)
            symbols.extend((one.symbol, *one.expression.symbols.values()))
            yield _equation(one, with_condition=names.count(one.symbol.name) > 1)

    for check, same in by_check.items():
        at_points = [Formulas(one.point, idle) for one in same]
        sides, *_ = (
            [one.expression(side) for side in (check.value, check.limit)] for one in at_points
        )
        symbols += (symbol for side in sides for symbol in side.symbols.values())
        value, limit = (maths.typeset(side.text) for side in sides)
        test = maths.equation(value, limit, "<" if check.strict else "≤")
        yield Paragraph(prose(cited_text(check.citation), ":"), "lead-in")
        yield Equations(
            [test, *equations(one for found in at_points for one in found.definitions.values())]
        )
    if of_regions := list(equations(_region_definitions(result, idle))):
        yield Paragraph("The regions:", "lead-in")
        yield Equations(of_regions)
    if symbols:
        yield _symbol_table(symbols)
    yield from directional_gain_blocks(result)


def _region_definitions(result: Result, idle: set[str]) -> Iterator[Definition]:
    for point, formulas in _of_regions(result):
        found = Formulas(point, idle)
        for formula in formulas:
            found.expression(formula, is_physical=True)
        yield from found.definitions.values()


def _opening(result: Result) -> str:
    trace = result.trace
    is_measured = [trace.is_measured(row) for row in range(len(result.transmitters))]
    is_predicted = any(map(trace.is_predicted, range(len(is_measured))))
    methods = (part.method for part in trace.unlike_parts if is_predicted)
    sentences = list(
        dict.fromkeys(
            f"{one.description or f'Exposure is predicted by the method “{one.citation.title}”'}"
            + ("." if all(is_measured) else f" ({one.citation.clause}).")
            for one in methods
            if one
        )
    )
    if not all(is_measured):
        sentences.append(
            "Power is the highest that the tune-up tolerance allows, over all chains, and "
            "each band is judged at its worst frequency."
        )
    checks = (trace.exposure_checks(row) for row in range(len(is_measured)))
    if any(one.check.is_amplitude for some in checks for one in some):
        sentences.append("Ratios are in power terms, so that of a field is squared.")
    return " ".join(sentences)


def _equation(definition: Definition, with_condition: bool) -> Math:
    equation = maths.equation(
        maths.name(definition.symbol.name), maths.typeset(definition.expression.text)
    )
    if not (with_condition and definition.condition):
        return equation
    return maths.row(
        equation, Math("word", f"\u00a0 for {typeset(definition.condition).replace('_', ' ')}")
    )


def _symbol_table(symbols: Sequence[Symbol]) -> Table:
    """In two halves, side by side. A symbol that a rule file gives a unit stands once, with it."""
    with_units = {(one.name, one.title) for one in symbols if not one.is_physical}
    meanings: dict[str, dict[str, None]] = {}
    for one in symbols:
        if not (one.is_physical and (one.name, one.title) in with_units):
            meanings.setdefault(one.name, {})[
                headed(one.title, "" if one.is_physical else one.unit)
            ] = None
    pairs: list[tuple[Cell, Cell]] = [
        (maths.name(name), "; ".join(texts)) for name, texts in meanings.items()
    ]
    half = (len(pairs) + 1) // 2
    rows = [
        (*left, *right)
        for left, right in zip(pairs[:half], [*pairs[half:], ("", "")], strict=False)
    ]
    return Table(("Symbol", "Meaning") * 2, rows, "llll")


def worked_blocks(result: Result, rows: list[Shown]) -> Iterator[Block]:
    worst = worst_row(result, rows)
    if worst is None:
        return
    traced = max(worst.leading, key=lambda one: one.ratio)
    check = traced.check
    formulas = Formulas(traced.point, idle_keys([_of_check(traced)]))
    texts = figures.value_and_limit(traced.value, traced.limit, traced.passed)
    value, limit = (
        _worked_side(formulas, check, *side)
        for side in zip(
            (check.value, check.limit), (traced.value, traced.limit), texts, strict=True
        )
    )
    signs = ("<", "≥") if check.strict else ("≤", ">")
    name, at = result.transmitters[worst.row].name, figures.frequency_text(traced.frequency_mhz)
    yield Paragraph(
        f"The worst mode is {name}, at {at}:" if len(rows) > 1 else f"At {at}:", "lead-in"
    )
    sides = [value, maths.row(maths.sign(signs[not traced.passed]), limit)]
    fits = sum(len(plain_text(one)) for one in sides) <= _LONGEST_LINE_CHARS
    yield Equations([maths.row(*sides)] if fits else sides)


def _worked_side(
    formulas: Formulas, check: Check, formula: Formula, value: float, text: str
) -> Math:
    """Such as `S = 28.18 mW · 1.941/(4·π·(20 cm)²) = 0.01088 mW/cm²`."""
    steps = [maths.typeset(formulas.expression(formula).text)] if formula.references else []
    if arithmetic := formulas.arithmetic(formula):
        if arithmetic.is_physical:
            arithmetic = in_usual_units(arithmetic, value)
        steps.append(_with_numbers(arithmetic))
        in_si = value * check.unit.si_factor
        if arithmetic.is_physical and not gives(arithmetic, value) and gives(arithmetic, in_si):
            steps.append(maths.quantity(in_si, si_unit(check.unit.dimension).symbol))
    steps.append(maths.quantity(float(text), check.unit.symbol, digits=12))
    return maths.all_equal(steps)


def _with_numbers(expression: Expression) -> Math:
    put_in = {
        name: maths.quantity(one.value, one.unit * expression.is_physical)
        for name, one in expression.symbols.items()
    }
    return maths.typeset(expression.text, put_in)
