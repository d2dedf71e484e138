"""A laboratory's own Word file: the place that it marks for the document, and its blanks."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE
from docx.oxml.ns import qn

from ..errors import Location, RfverdictError
from ..escaping import printable

PLACE = "exhibit"
LARGEST_UNPACKED_BYTES = 100 * 2**20
_BLANK = re.compile(r"\{\{\s*([^{}]{1,40}?)\s*\}\}")
_OF_A_TEMPLATE = CONTENT_TYPE.WML_DOCUMENT_MAIN.replace(".document.", ".template.").encode()


@dataclass(frozen=True)
class Template:
    """`blanks` has the text for each `{{name}}`."""

    content: bytes
    name: str
    blanks: Mapping[str, str]


@dataclass(frozen=True)
class Opened:
    """New elements go before `place`. `left` has the blanks for which there was no text."""

    word: Any
    place: Any
    left: tuple[str, ...]


def open_template(template: Template) -> Opened:
    word = _document(template)
    marked = [
        one
        for one in word.element.body.iter(qn("w:p"))
        for name in _blanks_in(one)
        if name == PLACE
    ]
    if len(marked) != 1:
        found = "marks no place" if not marked else f"marks {len(marked)} places"
        raise RfverdictError(
            f"the template {found}; type {{{{{PLACE}}}}} once, on a line of its own in the "
            f"main text",
            Location(template.name),
        )
    place = _cleared_place(marked[0])
    parts = sorted(word.part.package.iter_parts(), key=lambda one: one.partname)
    roots = (one.element for one in parts if hasattr(one, "element"))
    left: dict[str, None] = {}
    for paragraph in (one for root in roots for one in root.iter(qn("w:p"))):
        left |= dict.fromkeys(one for one in _blanks_in(paragraph) if one not in template.blanks)
        _fill(paragraph, template.blanks)
    return Opened(word, place, tuple(left))


def _document(template: Template) -> Any:
    where = Location(template.name)
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            zipfile.ZipFile(io.BytesIO(template.content)) as archive,
        ):
            if sum(one.file_size for one in archive.infolist()) > LARGEST_UNPACKED_BYTES:
                raise RfverdictError(
                    f"the template unpacks to over {LARGEST_UNPACKED_BYTES // 2**20} MiB; "
                    f"take its large pictures out",
                    where,
                )
            return docx.Document(_as_a_document(archive))
    except RfverdictError:
        raise
    except Exception:  # the libraries have no one error type for a damaged file
        raise RfverdictError(
            "this is not a readable Word file; save it as .docx or .dotx, with no "
            "password or macros",
            where,
        ) from None


def _as_a_document(archive: zipfile.ZipFile) -> io.BytesIO:
    """A .dotx differs from a .docx in one content type, which python-docx refuses."""
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as target:
        for name in archive.namelist():
            content = archive.read(name)
            if name == "[Content_Types].xml":
                content = content.replace(_OF_A_TEMPLATE, CONTENT_TYPE.WML_DOCUMENT_MAIN.encode())
            target.writestr(name, content)
    return copy


def _texts(paragraph: Any) -> list[Any]:
    """Without those of a text box that is anchored in it."""
    return [
        one for one in paragraph.iter(qn("w:t")) if next(one.iterancestors(qn("w:p"))) is paragraph
    ]


def _matches(paragraph: Any) -> Iterator[tuple[str, re.Match[str]]]:
    for found in _BLANK.finditer("".join(one.text or "" for one in _texts(paragraph))):
        yield re.sub(r"[\s-]+", "_", found[1].lower()), found


def _blanks_in(paragraph: Any) -> list[str]:
    return [name for name, _ in _matches(paragraph)]


def _fill(paragraph: Any, blanks: Mapping[str, str]) -> None:
    """Word cuts a blank into runs wherever it likes. The text takes the look of the first."""
    for name, found in reversed(list(_matches(paragraph))):
        if name in blanks:
            text, (start, end) = printable(blanks[name]), found.span()
            for piece in _texts(paragraph):
                old = piece.text or ""
                if start < len(old) and end > 0:
                    piece.text, text = old[: max(start, 0)] + text + old[end:], ""
                    piece.set(qn("xml:space"), "preserve")
                start, end = start - len(old), end - len(old)


def _cleared_place(paragraph: Any) -> Any:
    """The marked paragraph stays, since it may hold more: words, a break or a section's end."""
    opening = next(one for one in _texts(paragraph) if (one.text or "").strip())
    before = [*paragraph.iter()][: [*paragraph.iter()].index(opening)]
    follows = any(one.tag in (qn("w:br"), qn("w:pageBreakBefore")) for one in before)
    follows |= bool(next(found for name, found in _matches(paragraph) if name == PLACE).start())
    _fill(paragraph, {PLACE: ""})
    if not follows or paragraph.find(f"{qn('w:pPr')}/{qn('w:sectPr')}") is not None:
        if (
            not any((one.text or "").strip() for one in _texts(paragraph))
            and paragraph.pPr is not None
        ):
            paragraph.style = None  # an empty heading would take a number
        return paragraph
    place = paragraph.makeelement(qn("w:p"))
    paragraph.addnext(place)
    return place
