"""Figures in sentences, such as "Note: the tune-up tolerance is 2 dB"."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress

from ..errors import RfverdictError
from ..inputs.declared import INPUTS
from ..inputs.model import Input
from ..reading.quantities import tidy
from ..units import find_unit
from .vocabulary import NOTE, SENTENCES, TAGS, words_of

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_QUANTITY = re.compile(
    rf"(?<![\w.,^/])((?:± ?|\+/?- ?|(?<![\w)])-)?{_NUMBER}"
    rf"(?: ?[a-zA-Z]{{0,3}} ?(?:[-~]|to|±|\+/-) ?{_NUMBER})?)"
    r" ?([a-zA-Zμ%]+(?:/[a-zA-Z]+\^?2?)?)(?![\w/])"
)
_NAMED = {key: re.compile(pattern, re.IGNORECASE) for key, pattern in SENTENCES.items()}
_LONGEST_SENTENCE_CHARS = 2000
_WITHIN_CHARS = 45


def _quantities(text: str, dimensions: Collection[str]) -> Iterator[re.Match[str]]:
    for found in _QUANTITY.finditer(text):
        with suppress(RfverdictError):
            unit = find_unit(found[2])
            if unit and unit.dimension in dimensions and found[2] != "in":
                yield found


def quantities_in(text: str, dimensions: Collection[str]) -> list[str]:
    return [found[0] for found in _quantities(tidy(text[:_LONGEST_SENTENCE_CHARS]), dimensions)]


def is_note(text: str) -> bool:
    return bool(re.match(r"[*#†‡¹²³⁴]|\(?[0-9]\) ", text) or NOTE.match(text))


def mentions(text: str) -> Iterator[tuple[Input, str]]:
    """Each figure that stands near the name of an input, in one of its units."""
    plain = tidy(text[:_LONGEST_SENTENCE_CHARS])
    for key, name in _NAMED.items():
        declared = INPUTS[key]
        places = [found.span() for found in name.finditer(plain)]
        for found in _quantities(plain, declared.dimensions):
            is_named = any(
                0 <= found.start() - end <= _WITHIN_CHARS or 0 <= start - found.end() <= 15
                for start, end in places
            )
            # Nothing else is in dBi, and little else is ± some dB.
            if is_named or declared.dimensions == ("gain",) or re.match(r"[±+].*dB$", found[0]):
                yield declared, found[0]


def says_per_chain(text: str) -> bool:
    words = words_of(text[:_LONGEST_SENTENCE_CHARS])
    return bool(_NAMED["power"].search(words)) and any(
        re.search("chain|ant|port|path|carrier", found[0]) for found in TAGS["each"].finditer(words)
    )
