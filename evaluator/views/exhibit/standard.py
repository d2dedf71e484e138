"""The exhibit's section on the standard, drawn from the rule file."""

from collections.abc import Iterator
from dataclasses import replace

from ...documents.model import Block, Cell, Paragraph, Table, prose
from ...figures import capitalised
from ...results.model import Result
from ...rules.model import BandTable, Grid, Piece
from ...units import Unit
from .. import maths
from ..rule_sets import grid_table, headed, typeset
from .shown import Shown, cited_text, unlike_checks

USED_MARK = "●"
_DIMENSIONS = {"time": "averaging time", "power": "threshold", "number": "", "length": "distance"}


def standard_blocks(result: Result, rows: list[Shown]) -> Iterator[Block]:
    rule_set = result.trace.rule_set
    if "standard" in rule_set.wording:
        yield Paragraph(maths.with_subscripts(rule_set.wording["standard"]))
    if rule_set.lineage.tighten_db:
        yield Paragraph(
            "The tables are as printed. Every limit, threshold and sum is applied "
            f"{rule_set.lineage.tighten_db:g} dB more strictly, in power terms."
        )
    used: dict[str, set[Piece | None]] = {}
    in_grids: dict[Grid, set[int]] = {}
    for traced in unlike_checks(rows):
        for point in (traced.point, *traced.part.points(traced.point.frame)):
            for key in point.keys_used((traced.check.value, traced.check.limit)):
                used.setdefault(key, set()).add(point.piece(key))
                if isinstance(grid := rule_set.definitions[key], Grid):
                    in_grids.setdefault(grid, set()).update(
                        _rows_read(grid, point.formula(grid.rows.variable))
                    )
    for table in rule_set.tables:
        marked = [
            at
            for at, row in enumerate(table.rows)
            if any(piece and piece in used.get(name, ()) for name, piece in row.cells.items())
        ]
        if marked:
            yield typeset_band_table(table, marked)
    yield from (typeset_grid(grid, marked) for grid, marked in in_grids.items())


def _rows_read(grid: Grid, position: float) -> list[int]:
    below = [at for at, point in enumerate(grid.rows.points) if point <= position]
    above = [at for at, point in enumerate(grid.rows.points) if point >= position]
    return [*below[-1:], *above[:1]]


def _heading(name: str, unit: Unit) -> str:
    title = _DIMENSIONS.get(unit.dimension, unit.dimension)
    return maths.with_subscripts(
        headed(capitalised(f"{title} {name}".strip()) if title else name, unit.symbol)
    )


def typeset_band_table(table: BandTable, marked: list[int]) -> Table:
    variable = table.variable.text
    rows: list[list[Cell]] = [
        [
            typeset(row.band.text),
            *(
                maths.typeset(piece.formula.text, in_line=True) if piece else "–"
                for piece in row.cells.values()
            ),
        ]
        for row in table.rows
    ]
    headings = (
        _heading(variable, table.variable.references[variable].unit),
        *(_heading(name, unit) for name, unit in table.columns.items()),
    )
    return _with_marks(
        Table(headings, rows, "l" * len(headings), caption=cited_text(table.citation)), marked
    )


def graded_band_table(table: BandTable) -> Table:
    """With a note of each cell that is graded otherwise than its table."""
    cells: dict[str, list[str]] = {}
    for row in table.rows:
        for name, piece in row.cells.items():
            if piece and piece.citation and piece.citation.evidence != table.citation.evidence:
                cells.setdefault(piece.citation.evidence, []).append(
                    f"{name} for {typeset(row.band.text)}"
                )
    notes = [
        maths.with_subscripts(f"Evidence {grade}: {'; '.join(some)}.")
        for grade, some in cells.items()
    ]
    return replace(typeset_band_table(table, []), caption="", notes=notes)


def typeset_grid(grid: Grid, marked: set[int]) -> Table:
    plain = grid_table(grid)
    title = maths.with_subscripts(
        capitalised(headed(f"{grid.title} {grid.name}", grid.unit.symbol))
    )
    caption = prose(title, f", {grid.citation.clause}")
    return _with_marks(
        Table(plain.headings, plain.rows, plain.align, caption=caption), sorted(marked)
    )


def _with_marks(table: Table, marked: list[int]) -> Table:
    """A mark as well as shading, which a fax or a screen reader would lose."""
    if not marked:
        return table
    rows = [(*cells, USED_MARK if at in marked else "") for at, cells in enumerate(table.rows)]
    return Table(
        (*table.headings, "Used"), rows, f"{table.align}l", caption=table.caption, marked=marked
    )
