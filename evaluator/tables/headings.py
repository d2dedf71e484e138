"""What one column holds, going by the words and the unit in its heading."""

import re
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import lru_cache

from ..errors import RfverdictError, quoted
from ..inputs.declared import INPUTS
from ..inputs.facts import fact_key
from ..reading.quantities import tidy
from ..units import Unit, find_unit
from .fields import Fields

_FILLER = re.compile(
    r"\b(max|maximum|rf|tx|transmit|transmitter|conducted|output|total|ant|antenna)\b"
)
_INPUT_WORDS = (
    *("simultaneous", "device", "radio"),
    *(word for declared in INPUTS.values() for word in declared.lookalikes),
)
# The A of "Antenna A" is no unit, unless some input is a current.
_UNUSUAL_DIMENSIONS = frozenset({"current", "voltage", "angle", "mass", "area"})
_NOT_AN_INPUT = re.compile(
    r"\b(density|mpe|limit|result|margin|ratio|verdict|threshold|compliance|safe|bandwidth|bw|"
    r"notes?|remarks?|comments?|supply|input$)\b"
)
_INPUT_DIMENSIONS = ("power", "gain", "level", "frequency", "length", "share", "SAR")


@dataclass(frozen=True)
class Heading:
    """`field` is None for a column that is only passed through; `problem` says why it cannot be."""

    column: str
    text: str
    field: str | None = None
    unit: Unit | None = None
    problem: str = ""
    is_mapped: bool = False
    is_numeric: bool = False

    @property
    def label(self) -> str:
        return f"column {self.column}" + (f" {quoted(self.text)}" if self.text else "")


def words_of(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text.lower()))


class HeadingReader:
    def __init__(self, fields: Fields) -> None:
        self.fields = fields
        wanted = {dimension for field in fields.values() for dimension in field.dimensions}
        self._unwanted = _UNUSUAL_DIMENSIONS - wanted
        self.is_header_word = lru_cache(maxsize=1024)(self._is_header_word)

    def _unit(self, text: str) -> Unit | None:
        unit = find_unit(text)
        return None if unit is None or unit.dimension in self._unwanted else unit

    def words_and_unit(self, text: str) -> tuple[str, Unit | None]:
        plain = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})", " ", tidy(text[:200])).rstrip("*: ")
        for pattern in (
            r"(.*?)[(\[](?:in |± ?)?([^()\[\]]*)[)\]]",
            r"(.*?)[ _]([a-z]{1,4}_(?:kg|m|m2|cm2))",
            r"(.*?)(?:[ _,/]+(?:in )?|(?=%))([^ _,]+)",
        ):
            if found := re.fullmatch(pattern, plain, re.IGNORECASE):
                symbol = found[2].strip().replace("_", "/").lower().replace("pct", "%")
                is_bound = symbol == "min" and "time" not in found[1].lower()
                if symbol and not is_bound and self._unit(symbol):
                    return words_of(found[1]), self._unit(found[2].strip()) or self._unit(symbol)
        return words_of(plain), None

    def _field_of(self, words: str, unit: Unit | None) -> str | None:
        dimension = unit.dimension if unit else ""
        bare = " ".join(_FILLER.sub("", words).split())
        if words == "band" and dimension == "frequency":
            return "frequency"
        if dimension == "power" and re.fullmatch("tune ?up", bare):
            return "tune_up_power"
        if dimension == "power" and not bare:
            return "power" if "output" in words or "conducted" in words else None
        built_in = [one for one in self.fields.values() if not one.name.startswith(fact_key(""))]
        named = (
            field.name
            for fields in (built_in, self.fields.values())
            for text in (words, bare)
            for field in fields
            if text and field.is_named_by(text)
        )
        return next(named, None)

    def holding(self, heading: Heading, field: str | None, unit: Unit | None) -> Heading:
        dimensions = self.fields[field].dimensions if field else ()
        if field and unit and unit.dimension not in dimensions:
            return replace(
                heading, field=None, is_numeric=False, problem=f"{field} cannot be in {unit.symbol}"
            )
        return replace(heading, field=field, unit=unit, problem="", is_numeric=bool(dimensions))

    def read(self, column: str, text: str) -> Heading:
        heading = Heading(column, text)
        try:
            words, unit = self.words_and_unit(text)
        except RfverdictError as error:
            is_result = _NOT_AN_INPUT.search(words_of(text))
            return heading if is_result else replace(heading, problem=str(error).partition(";")[0])
        if field := self._field_of(words, unit):
            return self.holding(heading, field, unit)
        # The name of a fact may end in a word that only looks like a unit.
        if (field := self._field_of(words_of(text[:200]), None)) and field.startswith(fact_key("")):
            return self.holding(heading, field, None)
        resembles = (
            word in _INPUT_WORDS
            or (len(word) > 3 and get_close_matches(word, _INPUT_WORDS, 1, 0.84))
            for word in words.split()
        )
        has_input_unit = unit is not None and unit.dimension in _INPUT_DIMENSIONS
        if not _NOT_AN_INPUT.search(words) and (has_input_unit or any(resembles)):
            return replace(heading, problem="it looks like an input, but was not understood")
        return heading

    def _is_header_word(self, text: str) -> bool:
        """Whether a cell names an input or a unit, as `Power (mW)` and `(dBm)` do."""
        if re.search(r"\d", text.rpartition("(")[2]):  # a caption, such as "WLAN 2.4 GHz"
            return False
        try:
            words, unit = self.words_and_unit(text)
            return bool(unit or self._field_of(words, unit) or self._unit(words))
        except RfverdictError:  # a unit in ambiguous letter case
            return True
