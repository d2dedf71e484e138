"""What one column holds, going by the words and the unit in its heading."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import lru_cache
from itertools import islice, permutations, product

from ..errors import RfverdictError, quoted
from ..inputs.declared import INPUTS, TOLERANCE
from ..inputs.facts import fact_key
from ..inputs.model import TOLERANCE_INCLUDED, Input
from ..units import UNITS, Unit
from . import vocabulary
from .fields import Field, Fields
from .header_units import Parsed, UnitReader
from .vocabulary import respelt, without, words_of

_LOOKALIKES = {
    **dict.fromkeys(("simultaneous", "device", "radio", "offset", "correction")),
    **{word: declared for declared in INPUTS.values() for word in declared.lookalikes},
}
LEVEL_DIMENSIONS = ("power", "gain", "level", "SAR")
_MOST_WORDS_REORDERED = 4
_MOST_BREAKS_MENDED = 5


@dataclass(frozen=True)
class Heading:
    """A column is a `field`, a printed `result`, plainly no exposure figure, or else unknown.

    `part` names its chain or polarisation, and `at` and `tolerance` are in its text. One with a
    `constant` is not in the file. `problem` says why a column cannot be used.
    """

    text: str
    column: str = ""
    place: str = ""
    row: int = 0  # of a label
    field: str | None = None
    declared: Input | None = None
    role: str = ""
    result: str = ""
    unit: Unit | None = None
    words: str = ""
    tags: frozenset[str] = frozenset()
    part: str = ""
    authorities: tuple[str, ...] = ()
    at: str = ""
    tolerance: str = ""
    constant: str = ""
    unit_column: str = ""
    names: str = ""  # the key of the names that it holds in place of figures
    problem: str = ""
    is_plain: bool = False
    is_mapped: bool = False
    is_machine: bool = False

    @property
    def label(self) -> str:
        return self.place + (f" {quoted(self.name)}" if self.text else "")

    @property
    def name(self) -> str:
        return " ".join(self.text.split())

    @property
    def is_numeric(self) -> bool:
        return self.declared is not None and self.declared.is_numeric

    @property
    def is_known(self) -> bool:
        return bool(self.field or self.result)

    @property
    def dimension(self) -> str:
        return self.unit.dimension if self.unit else ""

    @property
    def is_output(self) -> bool:
        return self.declared is not None and self.declared.is_output

    def holding(self, field: Field | None) -> "Heading":
        if field is None:
            return replace(self, field=None, declared=None, role="", result="", problem="")
        return replace(
            self, field=field.name, declared=field.declared, role=field.role, result="", problem=""
        )


def lookalike(words: str) -> tuple[bool, Input | None]:
    """Whether some word resembles one of an input, and which input's if any."""
    for word in words.split():
        close = [word] if word in _LOOKALIKES else []
        if close := close or (
            get_close_matches(word, _LOOKALIKES, 1, 0.84) if len(word) > 3 else []
        ):
            return True, _LOOKALIKES[close[0]]
    return False, None


class HeadingReader:
    def __init__(self, fields: Fields) -> None:
        self.fields = fields
        self.units = UnitReader({one for field in fields.values() for one in field.dimensions})
        self.read = lru_cache(maxsize=8192)(self._read)
        self._any_field = re.compile("|".join(f"(?:{one.headers})" for one in fields.values()))

    def _read(self, text: str, unit: Unit | None = None) -> Heading:
        """`unit` is that of its figures, if they have one."""
        tried = (replace(self._read_whole(one, unit), text=one) for one in _mended(text[:300]))
        first = next(tried)
        known = first if first.is_known else next((one for one in tried if one.is_known), first)
        return known if len(text) <= 300 else replace(known, text=text)

    def _read_whole(self, text: str, unit: Unit | None) -> Heading:
        try:
            parsed = self.units.parsed(text)
        except RfverdictError as error:
            heading = self._by_words(Parsed(words_of(text)))
            is_result = heading.result or re.search("limit|density|psd", heading.words)
            problem = "" if is_result else str(error).partition(";")[0]
            return Heading(text, words=heading.words, problem=problem, is_plain=bool(is_result))
        heading = self._by_words(replace(parsed, unit=parsed.unit or unit))
        # The name of a fact may end in a word that only looks like a unit.
        whole = self._field(words_of(text), None, is_exact=True)
        if not heading.field and whole and whole.name.startswith(fact_key("")):
            heading = Heading(text).holding(whole)
        key = (heading.field or "").removeprefix(fact_key(""))
        is_machine = bool(key and re.fullmatch(rf"(facts\.)?{key}(_[a-z0-9_]+)?", text.strip()))
        is_machine |= bool(heading.field and re.fullmatch(r"[a-z]+_[a-z0-9_]+", text.strip()))
        return replace(heading, is_machine=is_machine)

    def _by_words(self, parsed: Parsed) -> Heading:
        words = bare = respelt(parsed.words)
        tags = set()
        for tag, pattern in vocabulary.TAGS.items():
            tags |= {tag} if pattern.search(bare) else set()
            bare = without(pattern, bare)
        unit = parsed.unit or (UNITS["linear"] if "linear" in tags else None)
        part = vocabulary.PARTS.search(bare)
        heading = Heading(
            "",
            unit=unit,
            words=words,
            tags=frozenset(tags | ({"polarised"} if part and part["polarisation"] else set())),
            part=str(part[part.lastgroup or 0]) if part else "",
            authorities=tuple(vocabulary.TAGS["authority"].findall(words)),
            at=parsed.at,
            tolerance=parsed.tolerance,
        )
        if field := self._field(parsed.words, unit, is_exact=True):
            return self.with_field(replace(heading, part=""), field)
        for one in vocabulary.RESULTS:
            fits = not one.dimensions or (heading.dimension or "number") in one.dimensions
            if fits and one.words.search(words):
                return replace(heading, result=one.figure)
        bare = without(vocabulary.PARTS, bare)
        if (
            parsed.at and not bare and heading.dimension == "power"
        ):  # a column of an exemption table
            return replace(heading, result="threshold")
        if "radiated" in tags and not re.search("ei?rp|field", bare):
            bare = f"eirp {bare}"
        if field := self._field_among(words, bare, unit):
            return self.with_field(heading, field)
        return self._by_unit(heading)

    def _field_among(self, words: str, bare: str, unit: Unit | None) -> Field | None:
        stages = [words, bare]
        for fillers in vocabulary.FILLERS:
            stages.append(without(fillers, stages[-1]))
        named = (self._field(stage, unit) for stage in dict.fromkeys(stages))
        if field := next(filter(None, named), None):
            return field
        symbols = vocabulary.SYMBOLS.get(unit.dimension if unit else "", {})
        if stages[-1] in symbols:
            return self.fields[symbols[stages[-1]]]
        # A name with its symbol, as in "Distance R".
        return self._field(re.sub(r"(^[a-z] | [a-z]$)", "", stages[-1]), unit)

    def _field(self, words: str, unit: Unit | None, is_exact: bool = False) -> Field | None:
        """The first whose words these are and whose unit fits."""
        tokens = words.split()
        may_reorder = not is_exact and len(tokens) <= _MOST_WORDS_REORDERED
        for order in map(" ".join, permutations(tokens)) if may_reorder else [words]:
            if order and self._any_field.fullmatch(order):
                named = [one for one in self.fields.values() if one.is_named_by(order)]
                # Without a unit, "tune-up" is the tolerance and not the power that includes it.
                named.sort(key=lambda one: unit is None and one.declared is not TOLERANCE)
                if field := next((one for one in named if _fits(one, unit)), None):
                    return field
        return None

    def with_field(self, heading: Heading, field: Field) -> Heading:
        tags, declared = heading.tags, field.declared
        if not _fits(field, heading.unit):
            symbol = heading.unit.symbol if heading.unit else ""
            return replace(heading.holding(None), problem=f"{field.name} cannot be in {symbol}")
        if declared is TOLERANCE and heading.dimension == "power":
            tags |= {"tolerance"}
            field = next(one for one in self.fields.values() if one.role == TOLERANCE_INCLUDED)
        if declared and declared.is_output and not declared.radiates and "conducted" in tags:
            return replace(heading.holding(None), problem="it is called conducted and radiated")
        if declared and declared.dimensions == ("gain",) and heading.dimension == "level":
            return replace(heading.holding(field), unit=UNITS["dBi"], tags=tags | {"bare-db"})
        return replace(heading.holding(field), tags=tags)

    def _by_unit(self, heading: Heading) -> Heading:
        if kinds := vocabulary.FIELDS_BY_UNIT.get(heading.dimension):
            if heading.unit and heading.unit.decibels_per_decade:
                field = self._output_in(heading.dimension)
                if field and "measured" not in heading.words.split():
                    return heading.holding(field)
            if re.search(r"\bmeasure", heading.words):
                return heading.holding(self.fields[kinds["measured"]])
            return replace(heading, result=kinds["printed"])
        is_level = heading.dimension in LEVEL_DIMENSIONS
        pattern = vocabulary.NEVER_RADIO_POWER if is_level else vocabulary.PLAIN
        return replace(heading, is_plain=bool(pattern.search(heading.words)))

    def _output_in(self, dimension: str) -> Field | None:
        outputs = (one for one in self.fields.values() if one.declared and one.declared.is_output)
        return next((one for one in outputs if dimension in one.dimensions), None)


def _fits(field: Field, unit: Unit | None) -> bool:
    """Labs give a tolerance in dBm, and a gain or a duty in plain dB."""
    if unit is None or unit.dimension in field.dimensions:
        return True
    if field.declared is TOLERANCE:
        return unit.dimension == "power"
    return unit.dimension == "level" and field.dimensions in (("gain",), ("share",))


def _mended(text: str) -> Iterator[str]:
    """With each line break as a space, or as a break within a word."""
    first, *rest = (line.strip() for line in text.strip().split("\n"))
    for joints in islice(product((" ", ""), repeat=len(rest)), 2**_MOST_BREAKS_MENDED * 4):
        joined = first
        for joint, line in zip(joints, rest, strict=True):
            joined = (
                joined + joint * (line[:1] != ")") if joint else joined.removesuffix("-")
            ) + line
        yield joined
