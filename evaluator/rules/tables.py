"""Band tables. A gap or an overlap is refused here, so it can never reach a verdict."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from ..errors import Faults, RfverdictError, quoted
from ..reading.document import Node
from ..reading.quantities import parse_non_negative
from ..units import Unit, formula_unit
from .citations import CitationReader
from .conditions import ConditionReader, joined, leaves
from .model import (
    ALWAYS,
    Acknowledgement,
    BandTable,
    Citation,
    Comparison,
    Condition,
    Flag,
    Interval,
    Piece,
    Reference,
    Row,
)
from .scope import Scope
from .statements import row_name

ROW_KEYS = ("band", "clause", "evidence", "sources", "interpretation", "note")
DASHES = ("-", "–", "—", "none")


def interval_of(condition: Condition, variable: str) -> Interval:
    """The interval that a band such as `10 <= f < 50` or `f >= 50` describes."""
    lows, highs = [], []
    tests = list(leaves(condition.test))
    for test in tests:
        if isinstance(test, Comparison):
            left, right = test.left.expression, test.right.expression
            if left.is_Number and test.right.text == variable:
                lows.append((float(left), not test.strict))
            elif right.is_Number and test.left.text == variable:
                highs.append((float(right), not test.strict))
    low, includes_low = lows[0] if lows else (0.0, True)
    high, includes_high = highs[0] if highs else (float("inf"), True)
    is_plain = len(lows[:1]) + len(highs[:1]) == len(tests) and " or " not in condition.text
    if not is_plain or low > high or (low == high and not (includes_low and includes_high)):
        raise RfverdictError(
            f"{quoted(condition.text)} is not a band; write it like 10 <= {variable} < 50"
        )
    return Interval(low, high, includes_low, includes_high)


class TableReader:
    def __init__(
        self, scope: Scope, conditions: ConditionReader, citations: CitationReader, faults: Faults
    ) -> None:
        self._scope = scope
        self._conditions = conditions
        self._citations = citations
        self._faults = faults

    def read(self, table_id: str, node: Node) -> BandTable:
        citation = self._citations.read(table_id, node)
        local = self._scope.local_units(node)
        variable = node["over"].text
        when = self._conditions.read(node["when"].text) if "when" in node else ALWAYS
        if not all(isinstance(leaf, Flag) for leaf in leaves(when.test)):
            raise RfverdictError('the "when" of a table takes flags only, such as general')
        columns = {name: formula_unit(unit.text) for name, unit in node.entries("columns")}

        def interval(key: Node) -> Interval:
            return interval_of(self._conditions.read(key.text, local), variable)

        rows = []
        for row in node.members("rows"):
            with self._faults.collecting(row.location, table_id):
                rows.append(self._row(row, citation, when, variable, columns, local))
        table = BandTable(
            citation,
            when,
            self._scope.formula(variable, local),
            interval(node["covers"]),
            columns,
            tuple(rows),
            tuple(
                _acknowledgement(known, _point(known["at"]))
                for known in node.members("known_steps")
            ),
            tuple(
                _acknowledgement(known, interval(known["band"]))
                for known in node.members("known_disagreements")
            ),
        )
        if len(rows) == len(node["rows"].value):
            self._check_joins(table, shares_edges="shared_edges" in node)
            self._note_stated(table, local)
        return table

    def _row(
        self,
        node: Node,
        table: Citation,
        when: Condition,
        variable: str,
        columns: Mapping[str, Unit],
        local: Mapping[str, Reference],
    ) -> Row:
        graded = node["evidence"].value if "evidence" in node else ""
        for key in (*node.value, *(graded if isinstance(graded, dict) else ())):
            if key not in columns and key not in ROW_KEYS:
                lacking = [name for name in columns if name not in node]
                remedy = f"use one of: {', '.join((*lacking, *ROW_KEYS))}"
                raise RfverdictError(f"unknown key {quoted(key)}; {remedy}")
        band = self._conditions.read(node["band"].text, local)
        applies = joined((when, band), needs_all=True)
        table = self._citations.of_part(table, row_name(node["band"].text))
        cells: dict[str, Piece | None] = {}
        for name, unit in columns.items():
            if name not in node:
                raise RfverdictError(
                    f'this row has no {name}; write "-" if the regulation sets none'
                )
            cells[name] = None
            if node[name].text not in DASHES:
                formula = self._scope.formula_in(unit, node[name].text, local)
                cited = self._citations.amended(table, node, name)
                cells[name] = Piece(applies, formula, replace(cited, location=node[name].location))
        return Row(band, interval_of(band, variable), cells, node.location)

    def _check_joins(self, table: BandTable, shares_edges: bool) -> None:
        def refuse(row: Row, problem: str) -> None:
            self._faults.add(f"{table.citation.id}: {problem}", row.location)

        for below, above in pairwise(table.rows):
            end, start = below.interval.high, above.interval.low
            owners = below.interval.includes_high + above.interval.includes_low
            if start > end:
                refuse(above, f"gap: no row covers {end:g} to {start:g}; add one, or move an edge")
            elif start < end:
                refuse(above, f"overlap: this row starts at {start:g}, below {end:g}; move an edge")
            elif owners == 0:
                refuse(above, f"gap: no row includes {end:g} itself; write <= on one side")
            elif owners == 2 and not shares_edges:
                refuse(
                    above,
                    f"overlap: two rows include {end:g}; write < on one "
                    'side, or add "shared_edges: '
                    'lower" if the regulation does not say which row owns it',
                )
        first, last = table.rows[0], table.rows[-1]
        starts = (first.interval.low, first.interval.includes_low)
        ends = (last.interval.high, last.interval.includes_high)
        if starts != (table.covers.low, table.covers.includes_low):
            refuse(first, 'gap: the rows do not start where "covers" does; correct one of them')
        if ends != (table.covers.high, table.covers.includes_high):
            refuse(last, 'gap: the rows do not end where "covers" does; correct one of them')

    def _note_stated(self, table: BandTable, local: Mapping[str, Reference]) -> None:
        """Record where each column has a value, as whole spans so that bands are not cut up."""
        for name in table.columns:
            spans: list[Interval] = []
            follows_value = False
            for row in table.rows:
                if row.cells[name] and follows_value:
                    spans[-1] = replace(
                        row.interval, low=spans[-1].low, includes_low=spans[-1].includes_low
                    )
                elif row.cells[name]:
                    spans.append(row.interval)
                follows_value = row.cells[name] is not None
            self._conditions.stated.setdefault(name, []).extend(
                joined(
                    (
                        table.when,
                        self._conditions.read(band_text(span, table.variable.text), local),
                    ),
                    needs_all=True,
                )
                for span in spans
            )


def band_text(interval: Interval, variable: str) -> str:
    text = f"{interval.low:.12g} {'<=' if interval.includes_low else '<'} {variable}"
    if interval.high == float("inf"):
        return text
    return f"{text} {'<=' if interval.includes_high else '<'} {interval.high:.12g}"


def _point(node: Node) -> Interval:
    return Interval(float(node.text), float(node.text), True, True)


def _acknowledgement(node: Node, interval: Interval) -> Acknowledgement:
    largest_share = parse_non_negative(node["up_to"].text, "share")
    return Acknowledgement(interval, largest_share, node["reason"].text, node.location)
