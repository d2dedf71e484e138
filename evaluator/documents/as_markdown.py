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
    Prose,
    Signatures,
    Table,
)

_EMPTY_LINE = r"\_" * 16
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
    if logo := document.letterhead.logo_png:
        images.append(f"[logo]: data:image/png;base64,{b64encode(logo).decode()}")
    heading = ["![Logo][logo]"] * bool(logo) + list(map(markdown, document.letterhead.lines))
    pieces[:0] = ["  \n".join(heading)] if heading else []
    for block in document.blocks:
        match block:
            case Heading():
                level = block.level + 1 if document.title else block.level
                pieces.append(f"{'#' * level} {_text(block.numbered)}")
            case Paragraph():
                pieces.append("> " * (block.style == "quoted") + _text(block.text))
            case Notice():
                pieces.append(f"**{_text(block.text)}**")
            case Bullets():
                pieces.append("\n".join(f"- {_text(item)}" for item in block.items))
            case Lines():
                pieces.append(_nested_list(block))
            case Equations():
                pieces += (f"$${_tex(math)}$$" for math in block.maths)
            case Figure():
                label, png = f"plot-{len(images) + 1}", b64encode(block.plot.rendered("png"))
                images.append(f"[{label}]: data:image/png;base64,{png.decode()}")
                pieces += (f"![{markdown(block.caption)}][{label}]", markdown(block.caption))
            case Table():
                pieces += filter(None, (_text(block.caption), _table(block.flattened())))
                pieces += map(_text, block.notes)
            case Signatures():
                fields = "; ".join(f"{one}: {_EMPTY_LINE}" for one in block.fields)
                pieces += (f"**{markdown(role)}.** {fields}" for role in block.roles)
    return "\n\n".join((*pieces, *images)) + "\n"


def _text(text: str) -> str:
    if not (isinstance(text, Prose) and any(is_lowered for _, is_lowered in text.runs)):
        return markdown(text)
    return "".join(
        f"<sub>{markdown(piece)}</sub>" if is_lowered else markdown(piece)
        for piece, is_lowered in text.runs
    )


def _nested_list(block: Lines) -> str:
    base = min(indent for indent, _ in block.indented())
    return "\n".join(
        f"{' ' * (indent - base)}- {markdown(text)}" for indent, text in block.indented()
    )


def _table(table: Table) -> str:
    head = list(map(_text, table.headings)) or ["" for _ in table.align]
    rule = ["---:" if side == "r" else "---" for side in table.align]
    body = (list(map(_cell, row)) for row in table.rows)
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *body))


def _cell(cell: Cell) -> str:
    return (
        _text(cell)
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
