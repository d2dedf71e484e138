"""What is wrong with a whole table, told once and not for each row."""

from collections.abc import Callable, Collection, Iterator, Sequence
from difflib import get_close_matches

from ..errors import Fault, quoted, suggestion
from ..inputs.declared import INPUTS, OUTPUTS, READINGS
from ..inputs.model import TOP_OF_BAND, Inputs
from .mappings import Mappings, column_hint
from .model import Table
from .vocabulary import words_of


def mapping_faults(mappings: Mappings, every_table: Sequence[Table], count: int) -> Iterator[Fault]:
    headings = [table.headings for table in every_table]
    where = every_table[0].location
    for name in mappings.unmatched(headings):
        known = filter(None, (one.name for some in headings for one in some))
        yield Fault(f"--column: no header {quoted(name)}; {suggestion(name, known)}", where)
    for name in (
        set(mappings.by_letter(headings)) - set(mappings.unmatched(headings)) if count > 1 else ()
    ):
        yield Fault(
            f"--column: with several tables, name column {name.upper()} by its header", where
        )


def table_faults(table: Table, available: Collection[str]) -> Iterator[Fault]:
    """`available` names the inputs that flags or other parts of the file give."""
    names = [one.name for one in table.headings]
    for heading in (one for one in table.headings if one.problem):
        is_unique = names.count(heading.name) == 1 and heading.name and '"' not in heading.name
        name = heading.name if is_unique or not table.is_upright else heading.column
        where = table.location if table.is_upright else table.grid.location(heading.row)
        yield Fault(f"{heading.label}: {heading.problem}; {column_hint(heading, name)}", where)
    if any(one.problem for one in table.headings):
        return

    def has(key: str) -> bool:
        return key in available or any(
            one.role != TOP_OF_BAND for one in table.of_input(INPUTS[key])
        )

    outputs = [one for one in (*OUTPUTS, *READINGS) if has(one.key) and not one.needs_one_of]
    filled = {one.column for one in INPUTS.values() if one.is_rare and has(one.key)}
    needed = [key for key, one in INPUTS.items() if one.required]
    if len(outputs) < 2:
        needed += outputs[0].needs if outputs else [OUTPUTS[0].key]
    for key in (key for key in needed if not has(key) and key not in filled):
        unknown = (
            one
            for one in table.headings
            if not (
                one.is_known or one.is_mapped or one.is_plain or "controlled" in one.words.split()
            )
        )
        alike = next((one for one in unknown if one.dimension in INPUTS[key].dimensions), None)
        remedy = (
            column_hint(alike, alike.name)
            if alike
            else f'add one, name it with --column "HEADER={key}"'
        )
        yield Fault(f"no {key} column; {remedy}, or give {INPUTS[key].flag}", table.location)


def fact_faults(
    table: Table, asks: Inputs, filled: Collection[str], tell: Callable[[str], None]
) -> Iterator[Fault]:
    """Columns that are nearly a fact that a rule set asks for."""
    names = {words_of(text): one for one in asks.values() for text in (one.in_file[-1], one.title)}
    for heading in (one for one in table.headings if not (one.field or one.is_mapped)):
        if close := get_close_matches(words_of(heading.text[:80]), names, 1, 0.7):
            name = names[close[0]].in_file[-1]
            remedy = f'if it holds {name}, give --column "{heading.column}={name}"'
            if names[close[0]].key in filled:  # the flag would overrule it unseen
                yield Fault(
                    f"{heading.label} looks like the fact {name}, which --fact gives too; "
                    f'{remedy}, or else --column "{heading.column}=none"',
                    table.location,
                )
            else:
                tell(f"warning: no rule set chosen asks for {heading.label}; {remedy}")
