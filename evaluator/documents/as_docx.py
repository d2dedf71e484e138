"""The document as a Word file, with real heading styles, tables and equations."""

import io
import zipfile
from datetime import datetime, time
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, RGBColor

from .in_line import runs
from .model import (
    Block,
    Bullets,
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

_TEXT_WIDTH_MM = 174
_CELL_MARGIN_MM = 1
_OMML = {
    "brackets": "<m:d><m:e>{}</m:e></m:d>",
    "root": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>',
    "fraction": "<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>",
    "power": "<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>",
    "subscript": "<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>",
}


def render(document: Document) -> bytes:
    document = document.for_paper()
    word = docx.Document()
    _set_up(word, document)
    word.add_heading(document.title, 0)
    for part in document.blocks:
        _add(word, part)
    saved = io.BytesIO()
    word.save(saved)
    return _without_clock_times(saved)


def _set_up(word: Any, document: Document) -> None:
    properties = word.core_properties
    properties.title = document.title[:255]
    properties.author = properties.last_modified_by = properties.comments = ""
    properties.created = properties.modified = datetime.combine(document.day, time())
    section = word.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm((210 - _TEXT_WIDTH_MM) / 2)
    section.top_margin = section.bottom_margin = Mm(20)
    normal = word.styles["Normal"]
    normal.font.name, normal.font.size, normal.paragraph_format.space_after = (
        "Arial",
        Pt(10),
        Pt(6),
    )
    word.styles["Title"].font.size = Pt(20)
    for style in ("Title", "Heading 1", "Heading 2", "Heading 3", "Caption"):
        word.styles[style].font.color.rgb = RGBColor(0, 0, 0)
    word.styles["Caption"].font.bold = False
    footer = section.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    footer._p.append(
        parse_xml(
            f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
        )
    )


def _add(word: Any, part: Block) -> None:
    match part:
        case Heading():
            word.add_heading(part.text, part.level)
        case Paragraph():
            word.add_paragraph(part.text)
        case Notice():
            run = word.add_paragraph().add_run(part.text)
            run.bold, run.font.size = True, Pt(12)
            run.font.color.rgb = RGBColor.from_string("1B6B3A" if part.is_good else "B3261E")
        case Bullets():
            for item in part.items:
                word.add_paragraph(item, "List Bullet")
        case Lines():
            for indent, text in part.indented():
                word.add_paragraph(text).paragraph_format.left_indent = Mm(2 * indent)
        case Equations():
            for math in part.maths:
                equation = f"<m:oMath {nsdecls('m')}>{_omml(math)}</m:oMath>"
                word.add_paragraph()._p.append(parse_xml(equation))
        case Figure():
            picture = word.add_picture(
                io.BytesIO(part.plot.rendered("png")), width=Mm(_TEXT_WIDTH_MM - 10)
            )
            picture._inline.docPr.set("descr", part.caption)
            word.paragraphs[-1].paragraph_format.keep_with_next = True
            word.add_paragraph(part.caption, "Caption")
        case Table():
            _add_table(word, part)


def _add_table(word: Any, part: Table) -> None:
    if part.caption:
        word.add_paragraph(part.caption, "Caption").paragraph_format.keep_with_next = True
    table = word.add_table(0, len(part.align), "Table Grid")
    table.autofit = False
    margins = (
        f'<w:{side} w:w="{Mm(_CELL_MARGIN_MM).twips}" w:type="dxa"/>' for side in ("left", "right")
    )
    settings = table._tbl.tblPr
    settings.insert(
        len(settings) - 1,
        parse_xml(f"<w:tblCellMar {nsdecls('w')}>{''.join(margins)}</w:tblCellMar>"),
    )
    for column, width_mm in zip(table.columns, _widths_mm(part), strict=True):
        column.width = Mm(width_mm)
    rows = [part.headings, *part.rows] if part.headings else part.rows
    for at, cells in enumerate(rows, -1 if part.headings else 0):
        row = table.add_row()
        for setting in ("cantSplit", "tblHeader")[: 2 if at < 0 else 1]:
            row._tr.get_or_add_trPr().append(parse_xml(f"<w:{setting} {nsdecls('w')}/>"))
        for column, (cell, value) in enumerate(zip(row.cells, cells, strict=True)):
            is_heading = at < 0 or (not part.headings and not column)
            paragraph = cell.paragraphs[0]
            paragraph.paragraph_format.space_before = paragraph.paragraph_format.space_after = Pt(1)
            paragraph.paragraph_format.keep_with_next = at < min(len(part.rows) - 1, 8)
            if part.align[column] == "r":
                paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
            for text, script in runs(value):
                run = paragraph.add_run(text)
                if script:
                    setattr(run.font, script, True)
                run.bold, run.font.size = is_heading or at in part.marked, Pt(_font_pt(part))
            if is_heading or at in part.marked:
                fill = "EEEEEE" if is_heading else "FFF3CF"
                cell._tc.get_or_add_tcPr().append(
                    parse_xml(f'<w:shd {nsdecls("w")} w:val="clear" w:fill="{fill}"/>')
                )
    word.add_paragraph().paragraph_format.space_after = Pt(0)


def _widths_mm(part: Table) -> list[float]:
    """Each column gets room for its longest word, and the rest goes to those with longer cells."""
    char_mm = _font_pt(part) * 0.21
    least, wanted = [], []
    for column in range(len(part.align)):
        cells = ["".join(text for text, _ in runs(row[column])) for row in part.rows]
        words = (
            word for text in (*cells, *part.headings[column : column + 1]) for word in text.split()
        )
        least.append(min(max(map(len, words), default=1), 16) * char_mm + 2 * _CELL_MARGIN_MM + 1)
        wanted.append(max(max(map(len, cells)) * char_mm + 2 * _CELL_MARGIN_MM - least[-1], 0.5))
    spare = _TEXT_WIDTH_MM - sum(least)
    granted, evenly = min(spare / sum(wanted), 1), max(spare - sum(wanted), 0) / len(least)
    return [own + granted * more + evenly for own, more in zip(least, wanted, strict=True)]


def _font_pt(part: Table) -> float:
    return 7 if part.is_wide else 8.5


def _omml(math: Math) -> str:
    parts = list(map(_omml, math.parts))
    if math.kind in _OMML:
        return _OMML[math.kind].format(*parts)
    is_upright = math.kind == "word" or (math.kind == "name" and len(math.text) > 1)
    style = "<m:rPr><m:nor/></m:rPr>" if is_upright else ""
    return "".join(parts) or f"<m:r>{style}<m:t>{escape(math.text)}</m:t></m:r>"


def _without_clock_times(saved: io.BytesIO) -> bytes:
    repacked = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(repacked, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return repacked.getvalue()
