"""An exhibit or a station's record, as the bytes of a file."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from importlib import import_module

from ...documents.drawing import fonts_for
from ...documents.model import Document, Figure, Letterhead
from ...results.model import Result
from .opening import blanks
from .outline import exhibit
from .station import is_a_station, station_record

_RENDERERS = {".html": "as_html", ".docx": "as_docx", ".pdf": "as_pdf", ".md": "as_markdown"}
_NARROWEST_PLACE_MM = 130


@dataclass(frozen=True)
class Layout:
    """`form` is exhibit or record, or empty for the one that suits the device."""

    form: str = ""
    paper: str = "a4"
    letterhead: Letterhead = field(default_factory=Letterhead)
    template: bytes | None = None
    template_name: str = ""


def exhibit_file(results: Sequence[Result], ending: str, layout: Layout) -> tuple[bytes, list[str]]:
    """With warnings about the file itself."""
    is_record = layout.form == "record" or (not layout.form and is_a_station(results[0]))
    document = (station_record if is_record else exhibit)(results)
    document = replace(document, paper=layout.paper, letterhead=layout.letterhead)
    warnings = missing_font_warnings(_drawn_texts(document, ending))
    if layout.template is None:
        renderer = import_module(f"...documents.{_RENDERERS[ending]}", __package__)
        return renderer.render(document), warnings
    from ...documents.as_docx import render_into, text_width_mm
    from ...documents.word_templates import Template, open_template

    opened = open_template(Template(layout.template, layout.template_name, blanks(results)))
    warnings += (
        f"the device gives nothing for {{{{{name}}}}}, so it stays in the file"
        for name in opened.left
    )
    if (width_mm := text_width_mm(opened.place)) < _NARROWEST_PLACE_MM:
        warnings.append(
            f"the marked place is only {width_mm:.0f} mm wide, so tables and formulas may "
            f"be cut; mark a wider one"
        )
    return render_into(opened, document), warnings


def _drawn_texts(document: Document, ending: str) -> list[str]:
    """A browser or Word finds its own fonts; only what is drawn here needs one on this machine."""
    if ending == ".pdf":
        return document.texts()
    plots = (
        part.plot for part in document.blocks if isinstance(part, Figure) and ending != ".html"
    )
    return [text for plot in plots for text in plot.texts]


def missing_font_warnings(texts: Sequence[str]) -> list[str]:
    missing = " ".join(fonts_for(texts).missing[:20])
    text = (
        f"no font on this machine has {missing}, so they show as boxes; install one that does, "
        f"such as Noto Sans CJK, and run this again"
    )
    return [text] if missing else []
