"""Finding the header of a table, and what each of its columns holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import lru_cache
from itertools import zip_longest

from ..errors import Faults, Location, RfverdictError, quoted, suggestion
from ..reading.quantities import tidy
from ..units import Unit, find_unit
from .fields import FIELDS
from .sheets import cell_column

PASS_THROUGH = ("none", "ignore", "pass", "")
_FILLER = re.compile(
    r"\b(max|maximum|rf|tx|transmit|transmitter|conducted|output|total|ant|antenna)\b"
)
_INPUT_WORDS = (
    *(
        "power",
        "pwr",
        "gain",
        "frequency",
        "freq",
        "distance",
        "dist",
        "separation",
        "duty",
        "loss",
    ),
    *("attenuation", "tune", "tuneup", "tolerance", "eirp", "erp", "sar", "exposure", "tier"),
    *("antennas", "chain", "chains", "simultaneous", "schedule", "reflection", "device", "radio"),
    *("occupational", "controlled", "implant", "limb", "fixed", "strength", "beamforming"),
)
_NOT_AN_INPUT = re.compile(
    r"\b(density|mpe|limit|result|margin|ratio|verdict|threshold|compliance|safe|bandwidth|bw|"
    r"notes?|remarks?|comments?|supply|input$)\b"
)
_INPUT_DIMENSIONS = ("power", "gain", "level", "frequency", "length", "share", "SAR")
_STARTS_WITH_A_NUMBER = re.compile(r"[-+±]? ?[.,]?[0-9]")


@dataclass(frozen=True)
class Heading:
    """`field` is None for a column that is only passed through; `problem` says why it cannot be."""

    column: str
    text: str
    field: str | None = None
    unit: Unit | None = None
    problem: str = ""
    is_mapped: bool = False

    @property
    def is_numeric(self) -> bool:
        return bool(self.field and FIELDS[self.field].parse)

    @property
    def label(self) -> str:
        return f"column {self.column}" + (f" {quoted(self.text)}" if self.text else "")


@dataclass(frozen=True)
class Header:
    headings: tuple[Heading, ...]
    row: int
    first_data_row: int

    def of(self, field: str) -> list[Heading]:
        """A field's columns, with one in decibels ahead of its linear twin."""
        own = (heading for heading in self.headings if heading.field == field)
        return sorted(own, key=lambda one: not (one.unit and one.unit.decibels_per_decade))


def _words_and_unit(text: str) -> tuple[str, Unit | None]:
    plain = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})", " ", tidy(text)).rstrip("*: ")
    for pattern in (
        r"(.*?)[(\[](?:in |± ?)?([^()\[\]]*)[)\]]",
        r"(.*?)[ _](w_kg|dbuv_m|v_m)",
        r"(.*?)(?:[ _,/]+(?:in )?|(?=%))([^ _,]+)",
    ):
        if found := re.fullmatch(pattern, plain, re.IGNORECASE):
            symbol = found[2].strip().replace("_", "/").lower().replace("pct", "%")
            is_bound = symbol == "min" and "time" not in found[1].lower()
            if symbol and not is_bound and find_unit(symbol):
                return _words(found[1]), find_unit(found[2].strip()) or find_unit(symbol)
    return _words(plain), None


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text.lower()))


def _field_of(words: str, unit: Unit | None) -> str | None:
    dimension = unit.dimension if unit else ""
    bare = " ".join(_FILLER.sub("", words).split())
    if words == "band" and dimension == "frequency":
        return "frequency"
    if dimension == "power" and (not bare or re.fullmatch("tune ?up", bare)):
        return (
            "tune_up_power"
            if bare
            else "power"
            if "output" in words or "conducted" in words
            else None
        )
    named = (
        name for text in (words, bare) for name, field in FIELDS.items() if field.is_named_by(text)
    )
    return next(named, None)


def read_heading(column: str, text: str) -> Heading:
    heading = Heading(column, text)
    try:
        words, unit = _words_and_unit(text[:200])
    except RfverdictError as error:
        is_result = _NOT_AN_INPUT.search(_words(text))
        return heading if is_result else replace(heading, problem=str(error).partition(";")[0])
    if field := _field_of(words, unit):
        if unit and unit.dimension not in FIELDS[field].dimensions:
            return replace(heading, problem=f"{field} cannot be in {unit.symbol}")
        return replace(heading, field=field, unit=unit)
    resembles = (
        word in _INPUT_WORDS or (len(word) > 3 and get_close_matches(word, _INPUT_WORDS, 1, 0.84))
        for word in words.split()
    )
    has_input_unit = unit is not None and unit.dimension in _INPUT_DIMENSIONS
    if not _NOT_AN_INPUT.search(words) and (has_input_unit or any(resembles)):
        return replace(heading, problem="it looks like an input, but was not understood")
    return heading


@lru_cache(maxsize=1024)
def is_header_word(text: str) -> bool:
    """Whether a cell names an input or a unit, as `Power (mW)` and `(dBm)` do."""
    if re.search(r"\d", text.rpartition("(")[2]):  # a caption, such as "WLAN 2.4 GHz"
        return False
    try:
        words, unit = _words_and_unit(text[:200])
        return bool(unit or _field_of(words, unit) or find_unit(words))
    except RfverdictError:  # a unit in ambiguous letter case
        return True


def _two_rows(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """Text saved from merged cells has the upper heading in the first of its columns only."""
    texts, above = [], ""
    for top, bottom in zip_longest(map(tidy, upper), map(tidy, lower), fillvalue=""):
        above = top or (above if bottom else "")
        texts.append(above if bottom in ("", above) else f"{above} {bottom}".strip())
    return texts


class HeaderFinder:
    """`mappings` are the `--column` options, each `HEADER=FIELD` or `FIELD=HEADER`."""

    def __init__(self, mappings: Sequence[str]) -> None:
        self._mappings = [self._sides(mapping) for mapping in mappings]

    @staticmethod
    def _sides(mapping: str) -> list[tuple[str, Heading]]:
        """Each way round that makes sense, as the header it picks and what to read that as."""
        if "=" not in mapping:
            raise RfverdictError(f'--column {quoted(mapping)}: write it like "Pout=power_dbm"')
        left, _, right = mapping.rpartition("=")
        first, _, rest = mapping.partition("=")
        ways = []
        for header, meaning in ((left, right), (rest, first)):
            read = read_heading("", meaning)
            if read.field or meaning.strip().lower() in PASS_THROUGH:
                ways.append((tidy(header).lower(), read))
        if not ways:
            raise RfverdictError(
                f"--column {quoted(mapping)}: no such input; {suggestion(right, FIELDS)}"
            )
        return ways

    def _headings(self, texts: Sequence[str]) -> tuple[list[Heading], list[str]]:
        """The headings, and the mappings that found no column."""
        headings = [read_heading(cell_column(at), text.strip()) for at, text in enumerate(texts)]
        names = [tidy(text).lower() for text in texts]
        letters = [heading.column.lower() for heading in headings]
        unmatched = []
        for ways in self._mappings:
            hits = [
                (among.index(name), read)
                for among in (names, letters)
                for name, read in ways
                if name in among
            ]
            if not hits:
                unmatched.append(ways[0][0])
                continue
            at, read = hits[0]
            unit = read.unit or (
                _words_and_unit(texts[at])[1]
                if read.field and FIELDS[read.field].dimensions
                else None
            )
            headings[at] = replace(
                headings[at], field=read.field, unit=unit, problem="", is_mapped=True
            )
            if read.field and unit and unit.dimension not in FIELDS[read.field].dimensions:
                headings[at] = replace(
                    headings[at], field=None, problem=f"{read.field} cannot be in {unit.symbol}"
                )
        return headings, unmatched

    def _best(self, top: Sequence[Sequence[str]]) -> tuple[int, int, int, Sequence[str]]:
        """The score, first row and height of the likeliest header, and its texts."""
        best: tuple[int, int, int, Sequence[str]] = (0, 1, 1, ())
        for at, cells in enumerate(top):
            numbers = sum(bool(_STARTS_WITH_A_NUMBER.match(tidy(cell))) for cell in cells)
            if best[0] > 2 and numbers:  # the data has begun
                break
            options = [(1, cells)]
            below = top[at + 1] if at + 1 < len(top) else ()
            is_words = any(below) and not any(
                _STARTS_WITH_A_NUMBER.match(tidy(cell)) for cell in below
            )
            if is_words and len(set(filter(None, cells))) > 1:
                options.append((2, _two_rows(cells, below)))
            for height, texts in options:
                headings = [
                    one
                    for one in self._headings(texts)[0]
                    if one.text and (one.field or one.problem)
                ]
                meanings = {(one.field or one.text, one.unit) for one in headings}
                score = sum(bool(field in FIELDS) + 1 + bool(unit) for field, unit in meanings)
                if any(one.field for one in headings) and len(meanings) > 1 and score > best[0]:
                    best = score, at + 1, height, texts
        return best

    def score(self, top: Sequence[Sequence[str]]) -> int:
        return self._best(top)[0]

    def find(self, top: Sequence[Sequence[str]], file: str) -> Header:
        score, row, height, texts = self._best(top)
        if not score:
            raise RfverdictError(
                "no header found; head the columns like Frequency "
                "(MHz), Power (dBm), Gain (dBi) and "
                "Distance (cm), or name them with --column",
                Location(file, 1),
            )
        width = max(at + 1 for at, text in enumerate(texts) if text.strip())
        headings, unmatched = self._headings(texts[:width])
        where, faults = Location(file, row), Faults()
        for name in unmatched:
            faults.add(
                f"--column: no header {quoted(name)}; {suggestion(name, filter(None, texts))}",
                where,
            )
        header = Header(tuple(headings), row, row + height)
        for heading in headings:
            if problem := heading.problem or _conflict(heading, header):
                name = heading.text if list(texts).count(heading.text) == 1 else heading.column
                faults.add(
                    f"{heading.label}: {problem}; say what it holds, as in "
                    f'--column "{name}=power_dbm", or pass it through with --column "{name}=none"',
                    where,
                )
        faults.raise_any()
        return header


def _conflict(heading: Heading, header: Header) -> str:
    if heading.field is None:
        return ""
    earlier = (
        one
        for one in header.headings[: header.headings.index(heading)]
        if one.field == heading.field
    )
    if same := next((one for one in earlier if one.unit == heading.unit), None):
        return f"{same.label} holds {heading.field} too"
    if (
        re.search(r"\b(average|avg)\b", _words(heading.text))
        and header.of("duty_cycle")
        and not heading.is_mapped
    ):
        return "an average power beside a duty cycle might be averaged twice"
    return ""
