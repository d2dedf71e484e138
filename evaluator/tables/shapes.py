"""What a cell looks like, before anything is known of its column."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache

from ..errors import RfverdictError
from ..grids.marks import STRUCK
from ..inputs.declared import DITTO, NOTHING
from ..reading.quantities import tidy
from ..units import find_unit
from .vocabulary import REMARKS

_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_START = re.compile(r"(?:[-+±~≈<>≤≥=*(/ ]|max\.?|min\.?|up to)*[.,]?[0-9]", re.IGNORECASE)
_AWAITED = re.compile(r"tb[acd]|\?+|#[A-Z/0!?]{3,}|=[^=]+", re.IGNORECASE)
_DATE = re.compile(
    r"[0-9]{4}([-/.])[0-9]{1,2}\1[0-9]{1,2}\b.*|[0-9]{1,2}([-/.])[0-9]{1,2}\2[0-9]{4}"
)
_JOINING_WORD = re.compile(rf"to|and|up|or|min|[efx]|{REMARKS}", re.IGNORECASE)


def is_nothing(cell: str) -> bool:
    return tidy(cell).lower().removeprefix("'") in NOTHING


def is_ditto(cell: str) -> bool:
    return cell.strip().lower() in DITTO


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell.strip().replace(",", ".")))


@lru_cache(maxsize=65536)
def is_figure(cell: str) -> bool:
    """A number with its signs and units, or what stands where one is awaited."""
    if _NUMBER.fullmatch(cell):
        return True
    text = tidy(cell[:200].replace("~~", " ")).removeprefix("'")
    if _AWAITED.fullmatch(text):
        return True
    if not _START.match(text) or _DATE.fullmatch(text):
        return False
    if re.fullmatch(r"\W*[0-9.]+ ?[cm]m ?\(m?W\)", text):  # the head of a column of thresholds
        return False
    text = re.sub(r"(?<=.)\([^()]*\)", "", text)
    words = re.findall(
        r"[^\W\d_]+(?:/[^\W\d_]+ ?\^?2?)?", re.sub("[²¹³⁰-⁹]", " 2", text).replace("m 2", "m2")
    )
    return all(_is_unit(word) or _JOINING_WORD.fullmatch(word) for word in words)


def _is_unit(word: str) -> bool:
    """The g of 11g is none."""
    with suppress(RfverdictError):
        return (len(word) > 1 or word in "Wwm") and find_unit(word) is not None
    return True


def distinct_texts(cells: Sequence[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, (cell.strip() for cell in cells))))


def is_struck_out(cells: Sequence[str]) -> bool:
    """Whether all the figures of a row are."""
    figures = [cell.strip() for cell in cells if is_figure(cell)]
    return bool(figures) and all(
        one.startswith("~~") and not STRUCK.sub("", one) for one in figures
    )
