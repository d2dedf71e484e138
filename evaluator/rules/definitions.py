"""Named values: built-in measures, quantities, table columns and grids."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, lru_cache
from itertools import pairwise

from ..errors import Faults, Location, RfverdictError
from ..inputs.declared import MEASURES
from ..inputs.model import Inputs
from ..reading.document import Node
from ..units import formula_unit
from .citations import CitationReader
from .conditions import ConditionReader, formulas_in
from .model import (
    ALWAYS,
    Axis,
    BandTable,
    Citation,
    Column,
    Definition,
    Formula,
    Grid,
    Piece,
    Piecewise,
    Reference,
    measure_key,
)
from .scope import Scope
from .statements import row_name

LONGEST_CHAIN_OF_NAMES = 30


def measure_reference(name: str) -> Reference:
    return Reference(measure_key(name), MEASURES[name].unit, 1.0)


@cache
def measure_definitions() -> Mapping[str, Definition]:
    """What is predicted has no pieces yet: a rule set's methods give them."""
    scope = Scope()
    scope.names = {name: measure_reference(name) for name in MEASURES}
    conditions = ConditionReader(scope)
    definitions: dict[str, Definition] = {}
    for name, measure in MEASURES.items():
        pieces = tuple(
            Piece(conditions.read(when) if when else ALWAYS, scope.formula(formula), None)
            for when, formula in measure.cases
        )
        heading = (name, measure.title, measure.unit)
        definitions[measure_key(name)] = (
            Piecewise(*heading, pieces)
            if pieces or measure.is_predicted
            else Column(*heading, name, measure.stated_by)
        )
    return definitions


def fact_definitions(asks: Inputs) -> dict[str, Definition]:
    return {
        measure_key(one.column): Column(one.in_file[-1], one.title, one.unit, one.column, one)
        for one in asks.values()
    }


def read_quantity(
    name: str,
    node: Node,
    citation: Citation,
    scope: Scope,
    conditions: ConditionReader,
    citations: CitationReader,
) -> Piecewise:
    if ("formula" in node) == ("cases" in node):
        raise RfverdictError('give either "formula" or "cases"')
    unit = scope.names[name].unit
    local = scope.local_units(node)
    faults = Faults()
    pieces = []
    cases = node.members("cases") or [node]
    for case in cases:
        with faults.collecting(case["formula"].location, name):
            if "when" not in case and case is not cases[-1]:
                raise RfverdictError('only the last case may go without "when"; add one')
            when = conditions.read(case["when"].text, local) if "when" in case else ALWAYS
            formula = scope.formula_in(unit, case["formula"].text, local)
            cited = citation if case is node else citations.amended(citation, case)
            pieces.append(Piece(when, formula, cited))
    faults.raise_any()
    return Piecewise(name, citation.title, unit, tuple(pieces))


def table_columns(tables: list[BandTable]) -> dict[str, Piecewise]:
    """A column that several tables share, one a tier, becomes one definition."""
    columns: dict[str, Piecewise] = {}
    for table in tables:
        for name, unit in table.columns.items():
            earlier = columns[name].pieces if name in columns else ()
            pieces = earlier + tuple(filter(None, (row.cells[name] for row in table.rows)))
            columns[name] = Piecewise(name, "", unit, pieces, takes_lowest=True)
    return columns


def read_grid(name: str, node: Node, scope: Scope, citations: CitationReader) -> Grid:
    local = scope.local_units(node)

    def axis(description: Node, points: list[float]) -> Axis:
        if len(points) < 2 or any(low >= high for low, high in pairwise(points)):
            raise RfverdictError(
                f"{name}: an axis needs two or more points in rising order", description.location
            )
        return Axis(
            scope.formula(description["over"].text, local),
            tuple(points),
            description["between"].text,
            description["before_first"].text,
            description["after_last"].text,
        )

    columns = axis(node["columns"], [float(point) for point in node["columns"].texts("at")])
    lines = [line for _, line in node.entries("cells")]
    cells = [tuple(float(cell.text) for cell in line.members()) for line in lines]
    for line, values in zip(lines, cells, strict=True):
        if len(values) != len(columns.points):
            raise RfverdictError(
                f"{name}: this row has {len(values)} cells for {len(columns.points)} columns; "
                "add or remove one",
                line.location,
            )
    rows = axis(node["rows"], [float(point) for point in node["cells"].value])
    citation = citations.read(name, node)
    unit = formula_unit(node.text_of("unit"))
    cited = [
        [replace(citations.of_part(citation, row_name(heading)), location=line.location)]
        * len(values)
        for (heading, line), values in zip(node.entries("cells"), cells, strict=True)
    ]

    def place(axis: Axis, point: Node) -> int:
        if float(point.text) not in axis.points:
            listed = ", ".join(f"{one:g}" for one in axis.points)
            raise RfverdictError(
                f"{name}: no heading {point.text}; use one of: {listed}", point.location
            )
        return axis.points.index(float(point.text))

    for graded in node.members("graded_cells"):
        row = cited[place(rows, graded["row"])]
        for at in (place(columns, one) for one in graded.members("columns")):
            row[at] = replace(citations.amended(row[at], graded), location=row[at].location)
    breaks = tuple(
        (rows.points[place(rows, one["row"])], columns.points[place(columns, one["column"])])
        for one in node.members("known_breaks")
    )
    return Grid(
        name,
        citation.title,
        unit,
        rows,
        columns,
        tuple(cells),
        citation,
        tuple(map(tuple, cited)),
        breaks,
    )


def formulas_of(definition: Definition) -> Iterator[Formula]:
    """Every formula a definition evaluates, in its conditions too."""
    if isinstance(definition, Grid):
        yield from (definition.rows.variable, definition.columns.variable)
    elif isinstance(definition, Piecewise):
        for piece in definition.pieces:
            yield piece.formula
            yield from formulas_in(piece.when.test)


@lru_cache(maxsize=1024)
def direct_dependencies(definition: Definition) -> tuple[str, ...]:
    references = (formula.references.values() for formula in formulas_of(definition))
    return tuple(dict.fromkeys(reference.key for some in references for reference in some))


def check_no_cycles(definitions: Mapping[str, Definition], places: Mapping[str, Location]) -> None:
    heights: dict[str, int] = {}

    def height(key: str, path: tuple[str, ...]) -> int:
        if key in path or len(path) + heights.get(key, 0) > LONGEST_CHAIN_OF_NAMES:
            chain = (*path[path.index(key) if key in path else 0 :], key)
            problem = "cycle" if key in path else f"chain of over {LONGEST_CHAIN_OF_NAMES} names"
            raise RfverdictError(
                f"{problem}: {' -> '.join(definitions[link].name for link in chain)}; "
                "define one of them without the others",
                next((places[link] for link in chain if link in places), None),
            )
        if key not in heights:
            below = direct_dependencies(definitions[key])
            heights[key] = 1 + max((height(one, (*path, key)) for one in below), default=0)
        return heights[key]

    for key in definitions:
        height(key, ())
