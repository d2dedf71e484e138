"""The document as one Markdown file, with TeX formulas and its plots embedded at the end."""

from base64 import b64encode

from ..escaping import markdown
from .model import (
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
    Table,
)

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
    return markdown_text(document).encode()


def markdown_text(document: Document) -> str:
    pieces = [f"# {markdown(document.title)}"] if document.title else []
    images: list[str] = []
    for block in document.blocks:
        match block:
            case Heading():
                level = block.level + 1 if document.title else block.level
                pieces.append(f"{'#' * level} {markdown(block.text)}")
            case Paragraph():
                pieces.append(markdown(block.text))
            case Notice():
                pieces.append(f"**{markdown(block.text)}**")
            case Bullets():
                pieces.append("\n".join(f"- {markdown(item)}" for item in block.items))
            case Lines():
                pieces.append(_nested_list(block))
            case Equations():
                pieces += (f"$${_tex(math)}$$" for math in block.maths)
            case Figure():
                label, png = f"plot-{len(images) + 1}", b64encode(block.plot.rendered("png"))
                images.append(f"[{label}]: data:image/png;base64,{png.decode()}")
                pieces += (f"![{markdown(block.caption)}][{label}]", markdown(block.caption))
            case Table():
                pieces += filter(None, (markdown(block.caption), _table(block.flattened())))
    return "\n\n".join((*pieces, *images)) + "\n"


def _nested_list(block: Lines) -> str:
    base = min(indent for indent, _ in block.indented())
    return "\n".join(
        f"{' ' * (indent - base)}- {markdown(text)}" for indent, text in block.indented()
    )


def _table(table: Table) -> str:
    head = list(map(markdown, table.headings)) or ["" for _ in table.align]
    rule = ["---:" if side == "r" else "---" for side in table.align]
    body = (list(map(_cell, row)) for row in table.rows)
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *body))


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
