"""The document as one self-contained HTML file."""

import re
from base64 import b64encode
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from .model import LONG_WORD, Cell, Document, Figure, Live, Math, Prose

_TAGS = {
    **{"number": "mn", "name": "mi", "sign": "mo", "word": "mtext", "row": "mrow"},
    **{"root": "msqrt", "fraction": "mfrac", "power": "msup", "subscript": "msub"},
}


def render(document: Document) -> bytes:
    return _environment().get_template("page.html").render(document=document.for_paper()).encode()


def fragment(document: Document, top_level: int) -> Markup:
    """Its blocks alone, for a page that allows no inline style, so that plots are images."""
    page = _environment().get_template("blocks.html")
    return Markup(page.render(document=document.for_paper(), top_level=top_level, has_images=True))


def data_address(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__, ""),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "cell": cell_html,
        "inline_svg": _inline_svg,
        "data_address": data_address,
    }
    environment.tests["long"] = lambda cell: isinstance(cell, str) and bool(LONG_WORD.search(cell))
    return environment


def cell_html(cell: Cell) -> Markup:
    if isinstance(cell, Live):
        text, tone, key = map(escape, (cell, cell.tone, cell.key))
        if not key:
            return Markup(f'<span class="{tone}">{text}</span>')
        return Markup(
            f'<button type="button" class="{tone or "figure"}" data-why="{key}" '
            f'aria-expanded="false">{text}</button>'
        )
    if isinstance(cell, Prose):
        return Markup().join(
            Markup("<sub>{}</sub>").format(text) if is_lowered else text
            for text, is_lowered in cell.runs
        )
    return (
        escape(cell) if isinstance(cell, str) else Markup("<math>{}</math>").format(_mathml(cell))
    )


def _mathml(math: Math) -> Markup:
    inner = escape(math.text) + Markup().join(map(_mathml, math.parts))
    if math.kind == "brackets":
        return Markup("<mrow><mo>(</mo>{}<mo>)</mo></mrow>").format(inner)
    return Markup("<{0}>{1}</{0}>").format(_TAGS[math.kind], inner)


def _inline_svg(figure: Figure, number: int) -> Markup:
    """Ids get a prefix, since several plots share one page."""
    svg = figure.plot.rendered("svg").decode()
    body = svg[svg.index(">", svg.index("<svg")) + 1 :]
    body = re.sub(
        r"<[^>]*>", lambda tag: re.sub(r'( id="|url\(#|href="#)', rf"\1p{number}-", tag[0]), body
    )
    view_box = svg.partition('viewBox="')[2].partition('"')[0]
    opening = Markup('<svg role="img" aria-label="{}" viewBox="{}">').format(
        figure.caption, view_box
    )
    return opening + Markup(body)
