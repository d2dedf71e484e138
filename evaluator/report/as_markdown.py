"""The document as one Markdown file, with TeX formulas and its plots embedded at the end."""

from base64 import b64encode
from dataclasses import replace

from ..output.blocks import Heading
from ..output.escaping import markdown
from ..output.markdown import markdown_block, markdown_table
from .document import Cell, DataTable, Document, Equations, Figure, Notice
from .maths import Math

_TEX = {
    "brackets": r"\left({}\right)",
    "root": r"\sqrt{{{}}}",
    "fraction": r"\frac{{{}}}{{{}}}",
    "power": "{{{}}}^{{{}}}",
    "subscript": "{}_{{{}}}",
}
_SIGNS = str.maketrans(
    {
        "·": r"\cdot",
        "×": r"\times",
        "≤": r"\le",
        "<": r"\lt",
        "−": "-",
        "π": r"\pi",
        "_": r"\_",
        " ": r"\ ",
        "\u00a0": r"\ ",
        "≥": r"\ge",
        ">": r"\gt",
    }
)


def render(document: Document) -> bytes:
    pieces = [f"# {markdown(document.title)}"]
    images: list[str] = []
    for part in document.parts:
        match part:
            case Heading():
                pieces.append(markdown_block(replace(part, level=part.level + 1)))
            case Notice():
                pieces.append(f"**{markdown(part.text)}**")
            case Equations():
                pieces += (f"$${_tex(math)}$$" for math in part.maths)
            case Figure():
                label = f"plot-{len(images) + 1}"
                images.append(
                    f"[{label}]: "
                    f"data:image/png;base64,{b64encode(part.plot.rendered('png')).decode()}"
                )
                pieces += (f"![{markdown(part.caption)}][{label}]", markdown(part.caption))
            case DataTable():
                rows = [list(map(_cell, row)) for row in (part.headings or ["", ""], *part.rows)]
                pieces += (
                    *filter(None, [markdown(part.caption)]),
                    markdown_table(rows, part.align),
                )
            case _:
                pieces.append(markdown_block(part))
    return ("\n\n".join((*pieces, *images)) + "\n").encode()


def _cell(cell: Cell) -> str:
    return (
        markdown(cell)
        if isinstance(cell, str)
        else cell.text
        if cell.kind == "number"
        else f"${_tex(cell)}$"
    )


def _tex(math: Math) -> str:
    parts = list(map(_tex, math.parts))
    if math.kind in _TEX:
        return _TEX[math.kind].format(*parts)
    text = math.text.translate(_SIGNS)
    is_upright = math.kind == "word" or (math.kind == "name" and len(math.text) > 1)
    return " ".join(parts) or (rf"\mathrm{{{text}}}" if is_upright else text)
