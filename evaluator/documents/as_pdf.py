"""The document as a PDF, set by Typst."""

import json
from datetime import UTC, datetime, time
from importlib.resources import files
from typing import Any

import typst

from .drawing import BUNDLED_FAMILY, BUNDLED_FONTS, fonts_for
from .in_line import plain_text
from .logos import logo_width_mm
from .model import (
    LONG_WORD,
    PAPER_SIZES_MM,
    Block,
    Bullets,
    Cell,
    Document,
    Equations,
    Figure,
    Heading,
    Lines,
    Math,
    Notice,
    Paragraph,
    Prose,
    Table,
)

_TYPST = {
    "brackets": "lr(({}))",
    "root": "sqrt({})",
    "fraction": "frac({}, {})",
    "power": "attach({}, t: {})",
    "subscript": "attach({}, b: {})",
}
_SIGNS = {"·": "dot.op", ",": "comma", "/": "slash"}
_TEXT_FAMILY = "Libertinus Serif"  # Typst carries it
_LONGEST_UNWRAPPED_CHARS = 24
_LONGEST_UNBROKEN_CHARS = 64  # a hash stays whole, so that it can be copied


def render(document: Document) -> bytes:
    document = document.for_paper()
    # The system's fonts come in only where needed, so that most exhibits are the same everywhere.
    fonts = fonts_for(document.texts())
    data = {
        "title": document.title,
        "paper_mm": PAPER_SIZES_MM[document.paper],
        "letterhead": document.letterhead.lines,
        "logo": list(document.letterhead.logo_png),
        "logo_width_mm": logo_width_mm(document.letterhead.logo_png),
        "fonts": [_TEXT_FAMILY, BUNDLED_FAMILY, *fonts.families],
        "parts": [{"kind": type(part).__name__, **_fields(part)} for part in document.blocks],
    }
    compiler = typst.Compiler(
        files(__package__).joinpath("page.typ").read_bytes(),
        font_paths=typst.Fonts(
            include_system_fonts=bool(fonts.paths), font_paths=[str(BUNDLED_FONTS)]
        ),
        sys_inputs={"document": json.dumps(data)},
    )
    content = compiler.compile(format="pdf", timestamp=datetime.combine(document.day, time(), UTC))
    assert isinstance(content, bytes)
    return content


def _fields(part: Block) -> dict[str, Any]:
    match part:
        case Heading():
            return {"level": part.level, "text": _text(part.numbered)}
        case Paragraph() | Notice():
            return {**vars(part), "text": _text(part.text)}
        case Bullets():
            return {"items": list(map(_text, part.items))}
        case Equations():
            return {"maths": list(map(_typst, part.maths))}
        case Lines():
            return {"lines": list(part.indented())}
        case Figure():
            return {"caption": part.caption, "svg": part.plot.rendered("svg").decode()}
        case Table():
            return {
                "caption": _text(part.caption),
                "notes": list(map(_text, part.notes)),
                "headings": list(map(_text, part.headings)),
                "rows": [[_cell(cell, part.is_wide) for cell in row] for row in part.rows],
                "align": list(part.align),
                "marked": sorted(part.marked),
                "wide": part.is_wide,
                "longest": [
                    max(map(plain_text, column), key=len)[:_LONGEST_UNWRAPPED_CHARS]
                    for column in zip(*part.rows, strict=True)
                ],
            }
    return vars(part)


def _text(text: str) -> Any:
    return text.runs if isinstance(text, Prose) else text


def _cell(cell: Cell, is_narrow: bool) -> Any:
    if isinstance(cell, Prose):
        return cell.runs
    if isinstance(cell, Math):
        return {"math": _typst(cell)}
    may_stay_whole = not is_narrow and len(cell) <= _LONGEST_UNBROKEN_CHARS
    return cell if may_stay_whole else LONG_WORD.sub("\\g<0>\u200b", cell)


def _typst(math: Math) -> str:
    parts = list(map(_typst, math.parts))
    if math.kind in _TYPST:
        return _TYPST[math.kind].format(*parts)
    if math.kind == "sign":
        return _SIGNS.get(math.text, math.text)
    is_letter = math.kind == "name" and len(math.text) == 1 and math.text.isalpha()
    is_plain = is_letter or (math.kind == "number" and math.text[0].isdigit())
    return " ".join(parts) or (
        math.text if is_plain else json.dumps(math.text.removeprefix("\u00a0"), ensure_ascii=False)
    )
