"""A grid cut into tables, blocks of labels and values, text, and figures that belong to nothing."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ..grids.model import Grid, cell_column
from ..reading.quantities import leading_unit
from .headers import HeaderFinder
from .headings import Heading
from .mappings import Mappings
from .model import Table
from .pairs import Pair, PairReader, may_be_an_input, pair_tables
from .row_kinds import RowKind, RowKinds
from .shapes import distinct_texts, is_figure, is_struck_out

_HAS_A_VALUE = re.compile(r"[:=：].*\d|\d ?(dB|[mk]?W\b|[MGk]Hz|[cm]?m\b)")
TOP_ROWS = 200  # of a long sheet, whose header must lie within them


@dataclass(eq=False)
class Layout:
    """`texts` and `strays` are by row. `strays` holds the rows whose figures have no label."""

    grid: Grid
    tables: list[Table] = field(default_factory=list)
    texts: dict[int, str] = field(default_factory=dict)
    strays: list[int] = field(default_factory=list)


class LayoutFinder:
    def __init__(self, mappings: Mappings, is_document: bool = False) -> None:
        self._headers = HeaderFinder(mappings)
        self._pairs = PairReader(mappings)
        self._reader = mappings.reader
        self._is_document = is_document

    def score(self, rows: list[list[str]]) -> int:
        """How much of some rows is understood."""
        layout = self._scan(Grid("", rows), [_trimmed(cells[:60]) for cells in rows])
        known = {
            (one.field or one.result, one.unit)
            for t in layout.tables
            for one in t.headings
            if one.is_known
        }
        has_figures = any(
            is_figure(cell) for t in layout.tables for _, cells in t.records[:3] for cell in cells
        )
        is_cut = any(t.is_upright for t in layout.tables)
        return sum(3 if unit else 2 for _, unit in known) + has_figures + is_cut

    def of(self, grid: Grid) -> Layout:
        rows = grid.rows[:TOP_ROWS] if grid.rest else grid.rows
        if not (self._is_document or grid.rest):
            for gap in _empty_columns(rows):
                left = self._scan(grid, [_trimmed(cells[:gap]) for cells in rows])
                right_rows = [_trimmed([""] * gap + cells[gap:]) for cells in rows]
                if _stand_apart(left, self._scan(grid, right_rows)):
                    right = self.of(replace(grid, rows=right_rows))
                    texts = {
                        row: f"{left.texts.get(row, '')} {text}".strip()
                        for row, text in right.texts.items()
                    }
                    for table in right.tables:
                        table.grid = grid
                    return Layout(
                        grid,
                        left.tables + right.tables,
                        left.texts | texts,
                        left.strays + right.strays,
                    )
        return self._scan(grid, rows)

    def _scan(self, grid: Grid, rows: Sequence[list[str]]) -> Layout:
        layout, pairs = Layout(grid), list[Pair]()
        open_table: tuple[Table, RowKinds] | None = None
        row = 0
        while row < len(rows):
            if not rows[row]:
                row += 1
                continue
            kind = self._kind(open_table, rows, row) if open_table else None
            if open_table and kind in (RowKind.DATA, RowKind.TOTAL, RowKind.SUM):
                _add(open_table[0], row, rows[row], kind)
            elif kind is not RowKind.REPEAT and (header := self._headers.at(rows, row)):
                title = " ".join(
                    layout.texts.get(above, "") for above in range(row - 3, row)
                ).strip()
                table = Table(grid, row, header.headings, title=title, height=header.height)
                layout.tables.append(table)
                open_table = (
                    table,
                    RowKinds(
                        replace(table, grid=replace(grid, rows=list(rows[: row + header.height]))),
                        self._reader,
                    ),
                )
                row += header.height - 1
            elif kind is not RowKind.REPEAT:
                found = self._other_row(layout, row, rows[row], is_text=kind is RowKind.TEXT)
                pairs += found or _under_the_last_label(layout, pairs, row, rows[row])
                if open_table and row in layout.texts:
                    open_table[0].captions[row + 1] = layout.texts[row]
                if kind is RowKind.HEADER or (
                    found and len(distinct_texts(rows[row])) > 1 and not rows[row - 1]
                ):
                    open_table = None
            row += 1
        if open_table and grid.rest:
            open_table[0].is_long = True
        for table in layout.tables:
            _widen(table)
        blocks = pair_tables(grid, pairs, [table.row for table in layout.tables])
        for block in blocks:
            block.title = layout.texts.get(block.row - 1) or layout.texts.get(block.row - 2, "")
        layout.tables = sorted(layout.tables + blocks, key=lambda table: table.row)
        return layout

    def _kind(
        self, open_table: tuple[Table, RowKinds], rows: Sequence[list[str]], row: int
    ) -> RowKind | None:
        """None for a row of a document that has nothing to do with the table above it."""
        (table, kinds), cells = open_table, rows[row]
        kind = kinds.of(cells, not rows[row - 1], rows[row + 1] if row + 1 < len(rows) else ())
        last = table.records[-1][0] if table.records else row
        is_past_text = self._is_document and any(not rows[at] for at in range(last, row))
        if is_past_text and kind in (RowKind.DATA, RowKind.TOTAL, RowKind.SUM):
            has_same_shape = abs(len(cells) - len(table.headings)) <= 1 and len(cells) > 2
            return (
                kind
                if has_same_shape and (kinds.is_full(cells) or len(cells) == len(table.headings))
                else None
            )
        return kind

    def _other_row(self, layout: Layout, row: int, cells: list[str], is_text: bool) -> list[Pair]:
        texts = distinct_texts(cells)
        may_be_pairs = any(is_figure(one) or _HAS_A_VALUE.search(one) for one in texts)
        may_be_pairs = may_be_pairs or bool(
            self._pairs.heading(re.split("[:=：]", texts[0])[0]).field
        )
        pairs, rest = self._pairs.pairs(row, cells) if may_be_pairs else ([], [])
        if is_text or len(texts) == 1:
            pairs = [one for one in pairs if may_be_an_input(one.heading)]
        has_own_unit = len(pairs) == 1 and not any(leading_unit(one) for one in cells)
        is_unlabelled = not any(
            one.heading.is_known or one.heading.is_plain or (has_own_unit and one.heading.unit)
            for one in pairs
        )
        if not is_text and is_unlabelled and sum(map(is_figure, cells)) > 1 and len(texts) > 1:
            layout.strays.append(row)
            return []
        if text := " ".join(rest if pairs else texts):
            layout.texts[row] = text
        return pairs


def _under_the_last_label(
    layout: Layout, pairs: list[Pair], row: int, cells: list[str]
) -> list[Pair]:
    """Figures with no label, as a label merged over two rows leaves them."""
    values = {at: cell.strip() for at, cell in enumerate(cells) if is_figure(cell)}
    if not pairs or pairs[-1].row != row - 1 or not values or cells[0].strip():
        return []
    layout.strays[:] = (one for one in layout.strays if one != row)
    heading = pairs[-1].heading
    return [Pair(row, replace(heading, tags=heading.tags | {"unheaded"}), values)]


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: next((at for at in range(len(cells), 0, -1) if cells[at - 1].strip()), 0)]


def _add(table: Table, row: int, cells: list[str], kind: RowKind | None) -> None:
    if "~~" in "".join(cells) and is_struck_out(cells):
        table.withheld.add(row + 1)
        cells = [cell.replace("~~", "") for cell in cells]
    if row in table.grid.hidden_rows:
        table.withheld.add(row + 1)
    (table.sums if kind is RowKind.SUM else table.records).append((row + 1, cells))
    if kind is RowKind.TOTAL:
        table.totals.add(row + 1)


def _widen(table: Table) -> None:
    """A last header that was merged over several columns leaves them without one.

    Where only some rows are that wide, a separator within a cell is the likelier cause.
    """
    for at, heading in enumerate(table.headings):
        if at in table.grid.hidden_columns:
            table.headings[at] = replace(heading, tags=heading.tags | {"hidden"})
    beyond = [cells[len(table.headings) :] for _, cells in table.records]
    if not table.is_machine and not any(
        is_figure(one) for some in beyond for one in some if not one.startswith("±")
    ):
        for at in range(
            len(table.headings), len(table.headings) + max(map(len, beyond), default=0)
        ):
            table.headings.append(Heading("", cell_column(at), f"column {cell_column(at)}"))


def _empty_columns(rows: Sequence[list[str]]) -> list[int]:
    """The first of each gap between filled columns."""
    filled = {at for cells in rows for at, cell in enumerate(cells) if cell.strip()}
    return [at + 1 for at in sorted(filled)[:-1] if at + 1 not in filled][:8]


def _stand_apart(left: Layout, right: Layout) -> bool:
    """Two tables side by side, and not one with a spacer column."""
    sides = [
        [one for one in side.tables if any(h.is_numeric for h in one.headings)]
        for side in (left, right)
    ]
    if not all(sides):
        return False
    upright = [any(one.is_upright for one in side) for side in sides]
    has_sources = all(any(one.has_source and one.of("frequency") for one in side) for side in sides)
    return has_sources or not all(upright)
