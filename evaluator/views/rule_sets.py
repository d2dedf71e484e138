"""A rule set as the regulation prints it, for `rules show` and the exhibit."""

from collections.abc import Callable, Collection, Iterator, Sequence

from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..figures import number, unit_text
from ..rules.inventory import citations_of, own_definitions
from ..rules.model import (
    BandTable,
    Check,
    Citation,
    Condition,
    Grid,
    Piecewise,
    Row,
    RuleSet,
    Source,
    Step,
    Sum,
)
from .summary import lineage_text

_SIGNS = {"<=": "≤", ">=": "≥"}
_ADDING = {"power": "the sum of", "linear": "the unsquared sum of", "largest": "the largest of"}
_TESTS = {
    "if_any_passes": "one passes of",
    "if_all_pass": "all pass of",
    "if_any_fails": "one fails of",
}


def typeset(text: str) -> str:
    for plain, sign in _SIGNS.items():
        text = text.replace(plain, sign)
    return text


def cited(citation: Citation) -> str:
    standing = f" ({citation.standing})" if citation.standing else ""
    return f"{citation.clause} [{grade_text(citation)}]{standing}"


def grade_text(citation: Citation, evidence: str = "") -> str:
    confirmed = f", confirmed by {citation.confirmation}" if citation.confirmation else ""
    return (evidence or citation.evidence) + confirmed


def headed(name: str, symbol: str) -> str:
    return f"{name} ({unit_text(symbol)})" if symbol else name


def list_blocks(rule_sets: Sequence[RuleSet], defaults: Collection[str]) -> Iterator[Block]:
    yield Table(
        ("Rule set", "Revision", "Jurisdiction", "Dates"),
        [
            (
                f"{one.id} *" if one.id in defaults else one.id,
                str(one.revision),
                one.edition.jurisdiction,
                one.edition.dates,
            )
            for one in rule_sets
        ],
        "lrll",
        [
            one.title + ("" if one.origin == "built-in" else f" ({origin_text(one)})")
            for one in rule_sets
        ],
        "Title",
    )
    yield Paragraph("* The edition that the bare family name stands for on this date.")


def origin_text(rule_set: RuleSet) -> str:
    words = {"user": "from your rules folder", "replaced": "replaced from your rules folder"}
    return words.get(rule_set.origin, rule_set.origin)


def band_table(table: BandTable) -> Table:
    """A cell graded otherwise than its table carries its own grade."""

    def cells(row: Row) -> Iterator[str]:
        for piece in row.cells.values():
            grade = piece.citation.evidence if piece and piece.citation else table.citation.evidence
            mark = "" if grade == table.citation.evidence else f" [{grade}]"
            yield piece.formula.text + mark if piece else "–"

    variable = table.variable
    unit = variable.references[variable.text].unit
    return Table(
        (
            headed(variable.text, unit.symbol),
            *(headed(name, one.symbol) for name, one in table.columns.items()),
        ),
        [(typeset(row.band.text), *cells(row)) for row in table.rows],
        "l" * (len(table.columns) + 1),
    )


def _grid_cells(grid: Grid, row: int, with_grades: bool) -> Iterator[str]:
    for value, citation in zip(grid.cells[row], grid.citations[row], strict=True):
        is_marked = with_grades and citation.evidence != grid.citation.evidence
        yield number(value) + (f" [{citation.evidence}]" if is_marked else "")


def grid_table(grid: Grid, with_grades: bool = False) -> Table:
    rows, columns = (
        headed(axis.variable.text, next(iter(axis.variable.references.values())).unit.symbol)
        for axis in (grid.rows, grid.columns)
    )
    return Table(
        (f"{rows} / {columns}", *map(number, grid.columns.points)),
        [
            (number(point, 7), *_grid_cells(grid, at, with_grades))
            for at, point in enumerate(grid.rows.points)
        ],
        "r" * (len(grid.columns.points) + 1),
    )


def show_blocks(
    rule_set: RuleSet, tabled: Callable[[BandTable], Table] = band_table
) -> Iterator[Block]:
    edition = rule_set.edition
    yield Heading(f"{rule_set.id}: {rule_set.title}")
    dates = edition.dates + (
        f" ({cited(rule_set.dates_citation)})" if rule_set.dates_citation else ""
    )
    facts = [
        f"{edition.jurisdiction}; revision {rule_set.revision}; {origin_text(rule_set)}",
        f"In force: {dates}. {edition.transition}".strip(),
        f"sha256 {rule_set.sha256}",
        f"Files: {', '.join(file.shown_as for file in rule_set.files)}",
    ]
    if lineage := lineage_text(rule_set.lineage):
        facts.insert(1, lineage)
    yield Bullets(facts)
    for table in rule_set.tables:
        yield Heading(table.citation.title, 2)
        yield Paragraph(
            cited(table.citation) + (f", when {table.when.text}" if table.when.text else "")
        )
        yield tabled(table)
    definitions = list(own_definitions(rule_set))
    for grid in (one for one in definitions if isinstance(one, Grid)):
        yield Heading(headed(f"{grid.name}: {grid.title}", grid.unit.symbol), 2)
        yield Paragraph(
            f"{cited(grid.citation)}. Between rows: {grid.rows.between}; "
            f"between columns: {grid.columns.between}."
        )
        yield grid_table(grid, with_grades=True)
    citations = list(citations_of(rule_set))
    written = rule_set.written_steps
    alone = ", and for a radio alone" if rule_set.judges_lone_radios else ""
    sections = {
        "Facts that it asks for": [
            f"{one.in_file[-1]}: {one.help}, such as {one.example}"
            for one in rule_set.asks.values()
        ],
        "Prediction methods: the first that applies counts": [
            f"{one.id}: {one.citation.title}. {cited(one.citation)}"
            for one in rule_set.methods
            if rule_set.names_its_methods
        ],
        "Service ceilings, which change no verdict": [
            f"{one.citation.title}: {one}. {cited(one.citation)}" for one in rule_set.ceilings
        ],
        "Inputs": [
            f"{headed(name, one.unit.symbol)}: {rule_set.definitions[one.key].title}"
            for name, one in rule_set.names.items()
            if one.key != name
        ],
        "Conditions": [f"{name}: {_cited_text(one)}" for name, one in rule_set.conditions.items()],
        "Shorthands": [
            f"{name}: {typeset(one.clauses[0].text)}" for name, one in rule_set.shorthands.items()
        ],
        "Quantities": [
            _cited_text(one)
            for one in definitions
            if isinstance(one, Piecewise) and not one.takes_lowest
        ],
        "Checks": [
            f"{one.id} ({one.kind}): {_cited_text(one)}" for one in rule_set.checks.values()
        ],
        "Sums": [f"{one.id} ({one.kind}): {_cited_text(one)}" for one in rule_set.sums.values()],
        "Procedure: the first step that applies decides": [
            f"{one.id}: {_cited_text(one)}" for one in rule_set.procedure if one in written
        ],
        f"Procedure for radios that transmit together{alone}": [
            f"{one.id}: {_cited_text(one)}" for one in rule_set.group_procedure if one in written
        ],
        "Confirmations": _by_text(
            [(str(one.confirmation), one.statement) for one in citations if one.confirmation]
        ),
        "Interpretations": _by_text([(one.interpretation, one.id) for one in citations]),
        "Notes": _by_text([(one.note, one.id) for one in citations]),
        "Left to human judgement": list(rule_set.left_to_judgement),
        "Sources": list(
            dict.fromkeys(source_text(source) for one in citations for source in one.sources)
        ),
    }
    for title, items in sections.items():
        if items:
            yield Heading(title, 2)
            yield Bullets(items)


def source_text(source: Source) -> str:
    return f"{source.title}: {source.address}" if source.address else source.title


def _by_text(pairs: list[tuple[str, str]]) -> list[str]:
    owners: dict[str, dict[str, None]] = {}
    for text, rule_id in pairs:
        if text:
            owners.setdefault(text, {})[rule_id] = None
    return [f"{', '.join(ids)}: {text}" for text, ids in owners.items()]


def _when(text: str, word: str = "when") -> str:
    return f", {word} {typeset(text)}" if text else ""


def _cited_text(rule: Condition | Piecewise | Check | Sum | Step) -> str:
    if isinstance(rule, Piecewise):
        citations = [one.citation for one in rule.pieces if one.citation]
    else:
        citations = [rule.citations[0] if isinstance(rule, Condition) else rule.citation]
    return f"{rule_content(rule)}. {'; '.join(dict.fromkeys(map(cited, citations)))}"


def rule_content(rule: Condition | Piecewise | Check | Sum | Step) -> str:
    match rule:
        case Condition():
            return typeset(rule.clauses[0].text)
        case Piecewise():
            return _quantity_text(rule)
        case Check():
            limit, minutes = rule.stated_limit or rule.limit, rule.averaging_min
            return (
                f"{rule.value.text} {'<' if rule.strict else '≤'} {limit.text}"
                f"{_when(unit_text(rule.unit.symbol), 'in')}{_when(rule.when.text)}"
                f"{f', averaged over {minutes.text} min' if minutes else ''}"
                f"{_when(' or '.join(rule.gives_way_to), 'giving way to')}"
                f"{_when(rule.gives_way_when.text)}"
            )
        case Sum():
            return _sum_text(rule)
    test = f", if {_TESTS[rule.test]} {', '.join(rule.checks)}" if rule.test else ""
    return f"{rule.verdict}{_when(rule.when.text) + test or ', otherwise'}"


def _quantity_text(quantity: Piecewise) -> str:
    otherwise = ", otherwise" if len(quantity.pieces) > 1 else ""
    cases = "; ".join(
        piece.formula.text + (_when(piece.when.text) or otherwise) for piece in quantity.pieces
    )
    used = {
        name: one for piece in quantity.pieces for name, one in piece.formula.references.items()
    }
    units = ", ".join(
        f"{name} in {unit_text(one.unit.symbol)}" for name, one in used.items() if one.unit.symbol
    )
    name = headed(f"{quantity.name}, {quantity.title}", quantity.unit.symbol)
    return f"{name} = {cases}{f' ({units})' if units else ''}"


def _sum_text(total: Sum) -> str:
    terms = ", ".join(term.id for term in total.terms)
    taken = f"{total.each_takes} of {terms}" if len(total.terms) > 1 else terms
    return (
        f"{_ADDING[total.adding]} each radio's {taken} "
        f"{'<' if total.strict else '≤'} 1{_when(total.over.text, 'over sources with')}"
        f"{_when(total.when.text, 'when all have')}{_when(total.when_any.text, 'when one has')}"
    )
