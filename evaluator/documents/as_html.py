"""The document as one self-contained HTML file."""

import re
from importlib.resources import files

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup, escape

from .model import LONG_WORD, Cell, Document, Figure, Math

_TAGS = {
    **{"number": "mn", "name": "mi", "sign": "mo", "word": "mtext", "row": "mrow"},
    **{"root": "msqrt", "fraction": "mfrac", "power": "msup", "subscript": "msub"},
}


def render(document: Document) -> bytes:
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    environment.filters |= {"cell": _cell, "inline_svg": _inline_svg}
    environment.tests["long"] = lambda cell: isinstance(cell, str) and bool(LONG_WORD.search(cell))
    template = files(__package__).joinpath("page.html").read_text("utf-8")
    return environment.from_string(template).render(document=document.for_paper()).encode()


def _cell(cell: Cell) -> Markup:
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
