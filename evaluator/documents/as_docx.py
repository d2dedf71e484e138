"""The document as a Word file, with real heading styles, tables and equations."""

import io
import zipfile
from copy import deepcopy
from datetime import datetime, time
from typing import Any

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from .logos import logo_width_mm
from .model import PAPER_SIZES_MM, Document, Figure
from .word_markup import TWIPS_IN_A_MM, Markup, paragraph, text_runs
from .word_templates import Opened

_MARGIN_MM = 17
_WIDEST_PLOT_MM = 160
# Size, and space before and after, in points.
_STYLES_PT = {
    "Normal": (9, 0, 4),
    "Title": (15, 0, 6),
    "Heading 1": (11.5, 8, 3),
    "Heading 2": (10, 7, 3),
    "Caption": (8.5, 4, 2),
    "List Bullet": (9, 0, 3),
}


def render(document: Document) -> bytes:
    document = document.for_paper()
    word = docx.Document()
    _set_up(word, document)
    _add_letterhead(word, document)
    word.add_heading(document.title, 0)
    return _with_blocks(word, word.element.body.sectPr, document)


def render_into(template: Opened, document: Document) -> bytes:
    """The template has its own paper, letterhead and title."""
    return _with_blocks(template.word, template.place, document.for_paper())


def _set_up(word: Any, document: Document) -> None:
    properties = word.core_properties
    properties.title = document.title[:255]
    properties.author = properties.last_modified_by = properties.comments = ""
    properties.created = properties.modified = datetime.combine(document.day, time())
    section = word.sections[0]
    section.page_width, section.page_height = map(Mm, PAPER_SIZES_MM[document.paper])
    section.left_margin = section.right_margin = section.bottom_margin = Mm(_MARGIN_MM)
    section.top_margin, section.footer_distance = Mm(15), Mm(8)
    for name, sizes_pt in _STYLES_PT.items():
        style = word.styles[name]
        spacing = style.paragraph_format
        style.font.size, spacing.space_before, spacing.space_after = map(Pt, sizes_pt)
        spacing.line_spacing = 1
        # These would bring the colours and fonts of Word's theme.
        for setting in style.element.xpath("w:rPr/w:rFonts | w:pPr/w:pBdr"):
            setting.getparent().remove(setting)
        style.font.name, style.font.color.rgb = "Arial", RGBColor(0, 0, 0)
    word.styles["Title"].font.bold = True
    page = f'<w:fldSimple w:instr="PAGE">{text_runs("1", 8)}</w:fldSimple>'
    footer = paragraph(text_runs(f"{document.title}. Page ", 8) + page, '<w:jc w:val="right"/>')
    old = section.footer.paragraphs[0]._p
    old.getparent().replace(old, _elements(footer)[0])


def _add_letterhead(word: Any, document: Document) -> None:
    head = document.letterhead
    if not head:
        return
    logo, address = word.add_table(1, 2).rows[0].cells
    if head.logo_png:
        width = Mm(logo_width_mm(head.logo_png))
        picture = logo.paragraphs[0].add_run().add_picture(io.BytesIO(head.logo_png), width)
        picture._inline.docPr.set("descr", "Logo")
    lines = (text_runs(line, 8 if at else 10, not at) for at, line in enumerate(head.lines))
    right = paragraph("<w:r><w:br/></w:r>".join(lines), '<w:jc w:val="right"/>')
    address._tc.replace(address.paragraphs[0]._p, _elements(right)[0])


def _elements(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{markup}</w:body>"))


def _with_blocks(word: Any, place: Any, document: Document) -> bytes:
    styles = {one.name.lower(): one for one in word.styles if one.name and one.style_id}
    numbering = "w:pPr/w:numPr/w:numId[@w:val != '0']"
    markup = Markup(
        {name: one.style_id for name, one in styles.items()},
        text_width_mm(place),
        "heading 1" in styles and bool(styles["heading 1"].element.xpath(numbering)),
    )
    for part in document.blocks:
        if isinstance(part, Figure):
            png = io.BytesIO(part.plot.rendered("png"))
            picture = word.part.new_pic_inline(png, Mm(min(markup.width_mm, _WIDEST_PLOT_MM)))
            picture.docPr.set("descr", part.caption)
            elements = _elements(
                paragraph("<w:r/>", "<w:keepNext/>") + markup.caption(part.caption)
            )
            elements[0].find(qn("w:r")).add_drawing(picture)
        else:
            elements = _elements("".join(markup.of(part)))
        for element in elements:
            place.addprevious(
                deepcopy(element)
            )  # lxml takes far longer to move one out of its tree
    saved = io.BytesIO()
    word.save(saved)
    return _without_clock_times(saved)


def text_width_mm(place: Any) -> float:
    """Of the section that the place is in, or of its cell."""
    (section, *_) = place.xpath("descendant-or-self::w:sectPr | following::w:sectPr") or [None]
    width_mm = PAPER_SIZES_MM["a4"][0] - 2 * 25.4
    if section is not None and section.page_width:
        margins = (section.left_margin or 0) + (section.right_margin or 0)
        width_mm = (section.page_width - margins) / Mm(1)
    cells = place.xpath("ancestor::w:tc/w:tcPr/w:tcW[@w:type='dxa']/@w:w")
    return float(min([width_mm, *(float(one) / TWIPS_IN_A_MM - 4 for one in cells if float(one))]))


def _without_clock_times(saved: io.BytesIO) -> bytes:
    repacked = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(repacked, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return repacked.getvalue()
