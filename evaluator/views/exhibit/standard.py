"""The exhibit's sections on the standard and the method, drawn from the rule file."""

from collections.abc import Iterable, Iterator, Sequence

from ...documents.model import Block, Bullets, Cell, Equations, Heading, Math, Paragraph, Table
from ...inputs.declared import MEASURES, SETTINGS
from ...results.model import CheckResult, Result, SumResult
from ...results.parts import CheckTrace
from ...results.trace import Trace
from ...rules.model import BandTable, Check, Formula, Grid, Piece, Piecewise, measure_key
from .. import maths
from ..rule_sets import grid_table, headed, typeset

USED_MARK = "●"


def shown_checks(trace: Trace) -> list[CheckTrace]:
    """The checks that the exhibit's tables show: each deciding one, and each power density."""
    shown = []
    for part in trace.all_parts:
        named = part.named_check
        densities = (
            one
            for one in part.checks
            if one.is_complete and one.counts and one.check.quantity == "power_density"
        )
        shown += [*filter(None, [named]), *densities]
    return shown


def _used(checks: Sequence[CheckTrace]) -> dict[str, dict[Piece | None, None]]:
    """Each definition behind the checks, with the pieces of it that held anywhere in a band."""
    used: dict[str, dict[Piece | None, None]] = {}
    for traced in checks:
        for point in (traced.point, *traced.part.points()):
            for key in point.keys_used((traced.check.value, traced.check.limit)):
                used.setdefault(key, {})[point.piece(key)] = None
    return used


def _used_by_regions(trace: Trace) -> dict[str, dict[Piece | None, None]]:
    used: dict[str, dict[Piece | None, None]] = {}
    for row in range(len(trace.device.transmitters)):
        point = trace.deciding_part(row).points()[0]
        formulas = (one for found in trace.regions(row) for one in found.region.figures.values())
        for key in point.keys_used(formulas):
            used.setdefault(key, {})[point.piece(key)] = None
    return used


def standard_parts(result: Result) -> Iterator[Block]:
    trace = result.trace
    rule_set = trace.rule_set
    if "standard" in rule_set.wording:
        yield Paragraph(rule_set.wording["standard"])
    if rule_set.lineage.tighten_db:
        yield Paragraph(
            "The tables are as printed. Every limit, threshold and sum is applied "
            f"{rule_set.lineage.tighten_db:g} dB more strictly, in power terms."
        )
    applied: list[CheckResult | SumResult] = [
        one for found in result.transmitters for one in found.checks
    ]
    applied += (one for group in result.groups for one in group.checks)
    clauses = dict.fromkeys(f"{one.title}: {one.clause}" for one in applied)
    steps = (trace.deciding_part(row).step for row in range(len(result.transmitters)))
    clauses |= dict.fromkeys(
        f"{step.reason} ({step.citation.clause})" for step in steps if step and step.reason
    )
    if clauses:
        yield Bullets(list(clauses))
    used = _used(shown_checks(trace))
    for table in rule_set.tables:
        marked = [
            at
            for at, row in enumerate(table.rows)
            if any(piece and piece in used.get(name, ()) for name, piece in row.cells.items())
        ]
        if marked:
            yield _band_table(table, marked)
    for key in used:
        if isinstance(grid := rule_set.definitions[key], Grid):
            yield _grid(grid, trace, key)


def _band_table(table: BandTable, marked: list[int]) -> Table:
    variable = table.variable.text
    rows: list[list[Cell]] = [
        [
            USED_MARK if at in marked else "",
            typeset(row.band.text),
            *(
                maths.typeset(piece.formula.text, in_line=True) if piece else "–"
                for piece in row.cells.values()
            ),
        ]
        for at, row in enumerate(table.rows)
    ]
    headings = (
        "Used",
        headed(variable, table.variable.references[variable].unit.symbol),
        *(headed(name.replace("_", " "), unit.symbol) for name, unit in table.columns.items()),
    )
    caption = f"{table.citation.title}. {table.citation.clause}."
    return Table(headings, rows, "l" * len(headings), caption=caption, marked=marked)


def _grid(grid: Grid, trace: Trace, key: str) -> Table:
    marked: set[int] = set()
    for traced in shown_checks(trace):
        if key in traced.point.keys_used((traced.check.value, traced.check.limit)):
            position = traced.point.formula(grid.rows.variable)
            below = [at for at, point in enumerate(grid.rows.points) if point <= position]
            above = [at for at, point in enumerate(grid.rows.points) if point >= position]
            marked |= {*below[-1:], *above[:1]}
    plain = grid_table(grid)
    rows = [(USED_MARK if at in marked else "", *cells) for at, cells in enumerate(plain.rows)]
    caption = f"{headed(grid.title, grid.unit.symbol)}. {grid.citation.clause}."
    return Table(("Used", *plain.headings), rows, f"l{plain.align}", caption=caption, marked=marked)


def prediction_parts(results: Sequence[Result]) -> Iterator[Block]:
    """The physics: the methods that were used, and the formulas that lead up to them."""
    methods = (part.method for result in results for part in result.trace.all_parts)
    openings = dict.fromkeys(
        one.description or f"Exposure is predicted by the method “{one.citation.title}”"
        for one in methods
        if one
    )
    traces = (result.trace for result in results)
    has_readings = any(
        one.is_measured(row) for one in traces for row in range(len(one.device.transmitters))
    )
    yield Paragraph(
        f"{'. '.join(openings) or 'The device is judged'}. Any stated power is taken at the "
        "highest "
        "that the tune-up tolerance allows. Each band is judged at its worst frequency. "
        + (
            "The readings are those that the device file states."
            if has_readings
            else "This is a calculation, not a measurement."
        )
    )
    symbols = {name: one.symbol for name, one in MEASURES.items() if one.symbol}
    formulas: dict[tuple[str, str], None] = {}
    meanings: dict[str, tuple[str, str, str]] = {}
    for result in results:
        definitions = result.trace.rule_set.definitions
        for key, pieces in (
            _used_by_regions(result.trace) | _used(shown_checks(result.trace))
        ).items():
            name = definitions[key].name
            is_of_a_method = (
                key != name and name not in MEASURES and isinstance(definitions[key], Piecewise)
            )
            if not (is_of_a_method or (key == measure_key(name) and name in symbols)):
                continue
            meanings[name] = (
                symbols.get(name, name),
                definitions[key].title,
                definitions[key].unit.symbol,
            )
            for formula in (piece.formula for piece in pieces if piece and name not in SETTINGS):
                formulas[name, formula.text] = None
                for used, one in formula.references.items():
                    meanings.setdefault(
                        used, (symbols.get(used, used), definitions[one.key].title, one.unit.symbol)
                    )
    order = list(dict.fromkeys((*MEASURES, *meanings)))
    if formulas:
        yield Equations(
            [
                maths.equation(maths.name(symbols.get(name, name)), maths.typeset(text, symbols))
                for name, text in sorted(formulas, key=lambda formula: order.index(formula[0]))
            ]
        )
        yield _legend(meanings[name] for name in order if name in meanings)


def method_parts(result: Result) -> Iterator[Block]:
    trace = result.trace
    definitions = trace.rule_set.definitions
    by_check: dict[Check, list[CheckTrace]] = {}
    for traced in shown_checks(trace):
        by_check.setdefault(traced.check, []).append(traced)
    if not by_check:
        yield Paragraph("No calculation of this rule set applies to the device.")
    for check, traced_checks in by_check.items():
        sides = maths.typeset(check.value.text), maths.typeset(check.limit.text)
        equations = [maths.equation(*sides, "<" if check.strict else "≤")]
        formulas = [check.value, check.limit]
        for key, pieces in reversed(_used(traced_checks).items()):
            definition = definitions[key]
            if (
                isinstance(definition, Piecewise)
                and key == definition.name
                and not definition.takes_lowest
            ):
                for piece in (one for one in pieces if one and _says_something(key, one, formulas)):
                    formulas.append(piece.formula)
                    equations.append(_definition(key, piece, with_condition=len(pieces) > 1))
        yield Heading(f"{check.citation.title} ({check.citation.clause})", 3)
        yield Equations(equations)
        references = [pair for formula in formulas for pair in formula.references.items()]
        if references:
            yield _legend(
                (
                    name,
                    definitions[one.key].title or "value from the table in section 2",
                    one.unit.symbol,
                )
                for name, one in references
            )


def _says_something(key: str, piece: Piece, shown: Sequence[Formula]) -> bool:
    """Not a mere other name for a built-in measure, nor a factor of 1 in the prediction."""
    if lone := piece.formula.lone_reference:
        return lone.key not in map(measure_key, MEASURES)
    is_named = any(one.key == key for formula in shown for one in formula.references.values())
    return is_named or piece.formula.expression != 1


def _definition(key: str, piece: Piece, with_condition: bool) -> Math:
    equation = maths.equation(maths.name(key), maths.typeset(piece.formula.text))
    if not (with_condition and piece.when.text):
        return equation
    return maths.row(equation, Math("word", f"\u00a0 for {typeset(piece.when.text)}"))


def _legend(meanings: Iterable[tuple[str, str, str]]) -> Paragraph:
    texts = (f"{name}: {headed(title, symbol)}" for name, title, symbol in meanings)
    return Paragraph(f"{'; '.join(dict.fromkeys(texts))}.")
