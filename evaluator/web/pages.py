"""Templates to HTML. Everything is escaped unless a renderer made it."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from starlette.responses import HTMLResponse, Response

from ..documents.as_html import fragment
from ..documents.model import Block, Document
from ..escaping import printable
from ..figures import capitalised
from ..version import VERSION
from .asking import LARGEST_UPLOAD_BYTES, TOO_LARGE, Asked
from .wording import for_the_page


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {"printable": lambda text: printable(str(text)), "sentence": sentence}
    environment.globals |= {
        "version": VERSION,
        "largest_upload_bytes": LARGEST_UPLOAD_BYTES,
        "too_large": TOO_LARGE,
    }
    return environment


def sentence(text: object) -> str:
    shown = printable(for_the_page(str(text)))
    return capitalised(shown) + "." * (shown[-1:] not in ".?!")


def part(name: str, **values: Any) -> Markup:
    return Markup(_environment().get_template(f"{name}.html").render(values))


def blocks_html(blocks: Iterable[Block], top_level: int = 2) -> Markup:
    return fragment(Document(list(blocks)).reworded(for_the_page), top_level)


def page(asked: Asked, name: str, status: int = 200, **values: Any) -> Response:
    return HTMLResponse(part(name, stock=asked.stock, **values), status)
