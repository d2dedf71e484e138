"""Labels with values: `Gain = 2 dBi`, a row of label, value and unit, or a transposed table."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from ..errors import RfverdictError
from ..grids.model import Grid, cell_column
from ..reading.quantities import leading_unit, tidy
from ..units import Unit
from .headings import LEVEL_DIMENSIONS, Heading
from .mappings import Mappings
from .model import Table
from .notation import resembles_an_option
from .notes import is_note, quantities_in
from .shapes import is_ditto, is_figure, is_nothing

_NEXT_STATEMENT = re.compile(
    r"(?:[,;，；]|(?<=[0-9a-zA-Z%])(?= +\w{1,4} ?=))\s*(?=[^\W\d][^:=：,;]{0,60}[:=：])"
)
_STATEMENT = re.compile(r"([^:=：]{1,120}?)\s*[:=：]\s*(.+)", re.DOTALL)
_WIDEST_GAP_ROWS = 3
_MOST_WORDS_IN_A_LABEL = 5


@dataclass
class Pair:
    """`values` is by the column that each stands in."""

    row: int
    heading: Heading
    values: dict[int, str] = field(default_factory=dict)


class PairReader:
    def __init__(self, mappings: Mappings) -> None:
        self._mappings = mappings

    def heading(self, label: str, unit: Unit | None = None) -> Heading:
        return self._mappings.applied([self._mappings.reader.read(label, unit)], None)[0]

    def _unit(self, text: str) -> Unit | None:
        try:
            return self._mappings.reader.units.unit(tidy(text).strip("()[] "), "time")
        except RfverdictError:
            return None

    def pairs(self, row: int, cells: Sequence[str]) -> tuple[list[Pair], list[str]]:
        """The pairs in a row, and the text that is left over."""
        pairs: list[Pair] = []
        rest: list[str] = []
        label, unit, values = "", None, dict[int, str]()

        def close(own_unit: Unit | None) -> None:
            if any(not is_nothing(one) for one in values.values()) and not self._unit(label):
                own_unit = own_unit or next(filter(None, map(leading_unit, values.values())), None)
                heading = self.heading(label, own_unit)
                differs = (
                    own_unit
                    and heading.unit
                    and own_unit != heading.unit
                    and "bare-db" not in heading.tags
                )
                typed = {
                    at: f"{one} {own_unit.symbol}"
                    if own_unit and differs and one[-1].isdigit()
                    else one
                    for at, one in values.items()
                }
                if _can_hold(heading, typed.values()):
                    pairs.append(Pair(row, heading, typed))
            values.clear()

        for at, text in self._pieces(cells):
            if (
                label
                and not is_figure(text)
                and (found := self._unit(text))
                and (values or not self._is_symbol(label, text))
            ):
                unit = unit if values else found
                close(found)
            elif label and (value := self._value(label, unit, text, bool(values))):
                last = next(reversed(values), None)
                if last is not None and _continues(values[last], value, self.heading(label, unit)):
                    values[last] += f" {value}"
                elif (
                    not values
                    and pairs
                    and value.startswith(("±", "+/-"))
                    and pairs[-1].heading.text == label
                ):
                    last = next(reversed(pairs[-1].values))
                    pairs[-1].values[last] += f" {value}"
                else:
                    values[at] = value
            elif label or not (is_figure(text) or is_nothing(text)) or any(cells[:at]):
                is_done = bool(values) or (bool(pairs) and pairs[-1].heading.text == label)
                close(unit)
                if label and not is_done:
                    label, dropped = self._better_label(label, text)
                    rest += filter(None, [dropped])
                else:
                    label, unit = text, None
        is_used = bool(values) or (bool(pairs) and pairs[-1].heading.text == label)
        close(unit)
        return pairs, rest if is_used or not label else [*rest, label]

    def _is_symbol(self, label: str, text: str) -> bool:
        """As the S of a power density, which is no second."""
        return len(text.strip()) == 1 and text.strip() not in "Wm%" and "time" not in label.lower()

    def _pieces(self, cells: Sequence[str]) -> Iterator[tuple[int, str]]:
        """The cells with their columns. One that holds `label: value` is cut in two."""
        before = ""
        if len(cells) == 2 and re.search(r"[:=] *\W?\d+$", cells[0]) and cells[1][:1].isdigit():
            cells = [",".join(cells)]  # a decimal comma was taken for a separator
        for at, cell in enumerate(cell.strip() for cell in cells):
            if cell and (cell != before or is_figure(cell)) and cell not in (":", "="):
                for part in _NEXT_STATEMENT.split(cell) if len(cell) < 400 else [cell]:
                    found = (
                        None
                        if is_figure(part) or is_note(cell)
                        else _STATEMENT.fullmatch(part.strip())
                    )
                    value = found[2].strip().rstrip(".,;") if found else ""
                    unit = leading_unit(" ".join((value, *filter(None, cells[at + 1 : at + 3]))))
                    if found and may_be_an_input(self.heading(found[1], unit)):
                        yield from ((at, found[1]), (at, value))
                    elif part.strip():
                        yield at, part.strip()
            before = cell

    def _value(self, label: str, unit: Unit | None, text: str, has_values: bool) -> str:
        if (
            (is_figure(text) and "=" not in text[1:])
            or is_nothing(text)
            or (has_values and (is_ditto(text) or text in ("~", "to")))
        ):
            return text
        heading = self.heading(label, unit or leading_unit(text))
        if text.endswith((":", "：")) or (self.heading(text, None).is_numeric and len(text) > 3):
            return ""
        if heading.is_numeric and heading.declared:
            # Of `2 dBi + 1 dB = 3 dBi` the outcome counts.
            for side in reversed(text.split("=")):
                if found := quantities_in(side, heading.declared.dimensions):
                    return "; ".join(found)
            return ""
        return text if heading.field and heading.field != "unit" else ""

    def _better_label(self, label: str, text: str) -> tuple[str, str]:
        """Of a section, a name and a symbol side by side; and the text that is passed over."""
        if self.heading(both := f"{label} {text}").is_known:
            return both, ""
        is_first = self.heading(label).is_known or (
            len(text) <= 4 and not self.heading(text).is_known
        )
        return (label, text) if is_first else (text, label)


def may_be_an_input(heading: Heading) -> bool:
    """Or a result. A long label that is not understood is a sentence."""
    is_short = len(heading.words.split()) <= _MOST_WORDS_IN_A_LABEL and not is_note(heading.words)
    has_unit = heading.dimension in LEVEL_DIMENSIONS and not heading.is_plain
    return heading.is_known or (is_short and has_unit)


def _can_hold(heading: Heading, values: Iterable[str]) -> bool:
    """A page's head, "RF exposure evaluation", names no tier."""
    declared = heading.declared
    if declared is None or not declared.options:
        return True
    return any(resembles_an_option(one, declared) for one in values)


def _continues(value: str, more: str, heading: Heading) -> bool:
    """Whether two cells are one figure, as a band's ends or a power and its tolerance."""
    joints = ("~", "to", "-", "–") if heading.field == "frequency" else ("~", "to")
    is_tolerance = more.startswith(("±", "+/-")) and heading.is_output
    return is_tolerance or more in joints or (value.endswith(joints) and value not in joints)


def pair_tables(grid: Grid, pairs: Sequence[Pair], table_rows: Sequence[int]) -> list[Table]:
    """Pairs gathered into blocks, each turned upright. No block runs across one of `table_rows`."""
    runs: list[list[Pair]] = []
    for pair in pairs:
        is_apart = not runs or pair.row > runs[-1][-1].row + 1
        if is_apart or any(_is_repeat(pair.heading, one.heading) for one in runs[-1]):
            runs.append([])
        runs[-1].append(pair)
    blocks: list[list[Pair]] = []
    for run in runs:
        last_row = blocks[-1][-1].row if blocks else 0
        is_cut = any(last_row < row < run[0].row for row in table_rows)
        if blocks and not is_cut and _goes_with(run, blocks[-1]):
            blocks[-1] += run
        else:
            blocks.append(run)
    return [_upright(grid, block) for block in blocks]


def _is_repeat(heading: Heading, other: Heading) -> bool:
    alike = (heading.field, heading.words, heading.unit) == (other.field, other.words, other.unit)
    return alike and heading.field is not None and "unheaded" not in heading.tags


def _goes_with(run: list[Pair], block: list[Pair]) -> bool:
    """Results follow their inputs at any length; more inputs only closely, and if they are new."""

    def keys(pairs: list[Pair]) -> set[str]:
        known = (one.heading for one in pairs if one.heading.field)
        return {one.declared.key if one.declared else str(one.field) for one in known}

    has_conducted = any(one.heading.declared and one.heading.declared.radiates for one in block)
    radiated = {
        one.heading.declared.key
        for one in run
        if one.heading.is_output and one.heading.declared and not one.heading.declared.radiates
    }
    has_output = any(one.heading.is_output for one in block)
    has_more_power = (
        any(one.heading.is_output for one in run)
        and has_output
        and not (radiated and has_conducted)
    )
    if keys(run) & keys(block) or has_more_power:
        return False
    if not keys(run) - radiated:
        results = {(one.heading.result, one.heading.unit) for one in block if one.heading.result}
        return not any((one.heading.result, one.heading.unit) in results for one in run)
    return run[0].row - block[-1].row <= _WIDEST_GAP_ROWS + 1


def _upright(grid: Grid, pairs: list[Pair]) -> Table:
    top = pairs[0].row
    headings = [
        replace(
            pair.heading,
            column=cell_column(at),
            place=grid.place(pair.row),
            row=pair.row,
            is_machine=False,
        )
        for at, pair in enumerate(pairs)
    ]
    wide = [pair for pair in pairs if len(pair.values) > 1 and pair.heading.is_known]
    columns = sorted({at for pair in wide for at in pair.values}) or [min(pairs[0].values)]
    rows = [
        [
            pair.values.get(at, "")
            if pair in wide or (wide and pair.values.keys() <= set(columns[1:]))
            else _only_value(pair, at == columns[0] or not pair.heading.result)
            for pair in pairs
        ]
        for at in columns
    ]
    above = grid.rows[top - 1] if top else []
    if wide and len(above) > columns[-1] and not any(one.field == "name" for one in headings):
        name = Heading("", cell_column(len(headings)), grid.place(top - 1), top - 1, "name")
        headings.append(name)
        rows = [[*cells, above[at]] for cells, at in zip(rows, columns, strict=True)]
    distinct = [cells for at, cells in enumerate(rows) if not at or cells != rows[at - 1]]
    table = Table(grid, top, headings, [(top + 1, cells) for cells in distinct], is_upright=False)
    if any(pair.row in grid.hidden_rows for pair in pairs):
        table.headings = [
            replace(heading, tags=heading.tags | {"hidden"})
            if pair.row in grid.hidden_rows
            else heading
            for heading, pair in zip(headings, [*pairs, pairs[0]], strict=False)
        ]
    return table


def _only_value(pair: Pair, applies: bool) -> str:
    """A value given once serves every column."""
    return "; ".join(pair.values.values()) if applies else ""
