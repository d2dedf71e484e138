"""The checklist of `rules confirm`: each value as we hold it, under its clause."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..figures import number, unit_text
from ..maintenance.checklist import Item
from ..rules.inventory import own_definitions
from ..rules.model import Axis, Check, Condition, Grid, Piecewise, RuleSet, Step, Sum
from .rule_sets import band_table, grid_table, rule_content, typeset

_OUTSIDE = {
    "hold": "the end value",
    "lower-of-hold-and-extend": "the lower of the end value and its extension",
    "none": "no value",
}


def checklist_blocks(rule_set: RuleSet, items: Sequence[Item], scope: str) -> Iterator[Block]:
    waiting = sum(not one.citation.confirmation for one in items)
    yield Heading(f"{rule_set.id}: {waiting} of {len(items)} values to confirm")
    yield Paragraph(f"{rule_set.title}, revision {rule_set.revision}. Listed: {scope}.")
    contents, told = item_contents(rule_set), set()
    for clause, same in groupby(items, key=lambda one: one.citation.clause):
        members = list(same)
        yield Heading(clause, 2)
        if (address := members[0].official_address) and address not in told:
            told.add(address)
            yield Paragraph(f"Official text: {address}")
        yield Bullets([_item_text(one, contents[one.name]) for one in members])
    if not items:
        yield Paragraph(
            "With --below primary, values that were seen only in copies are listed too."
        )
    if waiting:
        yield Heading("What to do next", 2)
        yield Paragraph(
            "Compare each value with the regulator's text. Then run the same command with "
            '--rules-dir DIR --by "Your name" --document "What you read", and either '
            "--items 3-7,12 or --all. "
            "Where a value is wrong, do not confirm it; correct it with rules export."
        )


def _item_text(item: Item, content: str) -> str:
    return (
        f"[{'x' if item.citation.confirmation else ' '}] {item.number}. {content}. "
        f"{state_text(item)}"
    )


def state_text(item: Item) -> str:
    citation = item.citation
    state = f"Evidence: {citation.evidence}."
    if citation.confirmation:
        state = f"Confirmed by {citation.confirmation}."
    elif citation.lapsed_confirmation:
        state += f" It has changed since it was confirmed by {citation.lapsed_confirmation}."
    return state


def item_contents(rule_set: RuleSet) -> dict[str, str]:
    """What each rule or row says, by its name."""
    definitions = list(own_definitions(rule_set))
    contents = {
        one.name: rule_content(one)
        for one in definitions
        if isinstance(one, Piecewise) and not one.takes_lowest
    }
    rules: list[Condition | Check | Sum | Step] = [*rule_set.conditions.values()]
    for rule in (
        *rules,
        *rule_set.checks.values(),
        *rule_set.sums.values(),
        *rule_set.written_steps,
    ):
        cited = rule.citations[0] if isinstance(rule, Condition) else rule.citation
        contents[cited.id] = f"{cited.title or 'Step'} ({cited.id}): {rule_content(rule)}"
    for table in rule_set.tables:
        shown = band_table(table)
        for row, (band, *cells) in zip(table.rows, shown.rows, strict=True):
            for piece in filter(None, row.cells.values()):
                assert piece.citation
                contents[piece.citation.statement] = (
                    f"{table.citation.title}, {typeset(str(band))} with {shown.headings[0]}: "
                    f"{_cells_text(shown, cells)}"
                )
    for grid in (one for one in definitions if isinstance(one, Grid)):
        contents |= _grid_contents(grid)
    return contents


def _cells_text(table: Table, cells: Sequence[object]) -> str:
    return "; ".join(f"{name} {cell}" for name, cell in zip(table.headings[1:], cells, strict=True))


def _grid_contents(grid: Grid) -> Iterator[tuple[str, str]]:
    def unit(axis: Axis) -> str:
        return unit_text(next(iter(axis.variable.references.values())).unit.symbol)

    def reading(axis: Axis) -> str:
        first, last = (f"{number(axis.points[at], 7)} {unit(axis)}" for at in (0, -1))
        between = "interpolated" if axis.between == "linear" else "read at the smaller point"
        return (
            f"{axis.variable.text} is {between} between points, with "
            f"{_OUTSIDE[axis.before_first]} below {first} and "
            f"{_OUTSIDE[axis.after_last]} above {last}"
        )

    yield grid.name, f"{grid.title}, how it is read: {reading(grid.rows)}; {reading(grid.columns)}"
    shown = grid_table(grid)
    for cited, (point, *cells) in zip(grid.citations, shown.rows, strict=True):
        yield (
            cited[0].statement,
            f"{grid.title}, at {point} {unit(grid.rows)}: {', '.join(map(str, cells))} "
            f"{unit_text(grid.unit.symbol)}, "
            f"for {', '.join(shown.headings[1:])} {unit(grid.columns)}",
        )
