"""Blocks as the XML of a Word file. They are text, since python-docx is slow by the cell."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from xml.sax.saxutils import escape, quoteattr

from .in_line import runs
from .model import (
    Block,
    Bullets,
    Cell,
    Equations,
    Heading,
    Lines,
    Math,
    Notice,
    Paragraph,
    Signatures,
    Table,
)

TWIPS_IN_A_MM = 1440 / 25.4
_CELL_MARGIN_MM = 1
_SMALL_PT, _SMALLEST_PT = 8, 5
_CHAR_MM_A_POINT = 0.22  # a digit in a wide font, since a template may have any
_LONGEST_WHOLE_WORD_CHARS = 16
_ROWS_KEPT_TOGETHER = 8
_HEADING_PT = {1: 13, 2: 11}
_OMML = {
    "brackets": "<m:d><m:e>{}</m:e></m:d>",
    "root": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>',
    "fraction": "<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>",
    "power": "<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>",
    "subscript": "<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>",
}
_SCRIPTS = {one: f'<w:vertAlign w:val="{one}"/>' for one in ("subscript", "superscript")}
_KEEP = "<w:keepNext/>"
_SIDES = ("top", "left", "bottom", "right")


def text_runs(
    cell: Cell, size_pt: float = 0, is_bold: bool = False, colour: str = "", language: str = ""
) -> str:
    look = "<w:b/>" * is_bold + f'<w:color w:val="{colour}"/>' * bool(colour)
    look += f'<w:sz w:val="{round(2 * size_pt)}"/>' * bool(size_pt)
    spoken = f"<w:lang w:val={quoteattr(language)}/>" if language else ""
    return "".join(
        f"<w:r><w:rPr>{look}{_SCRIPTS.get(script, '')}{spoken}</w:rPr>"
        f'<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'
        for text, script in runs(cell)
    )


def paragraph(content: str, settings: str = "") -> str:
    return f"<w:p><w:pPr>{settings}</w:pPr>{content}</w:p>"


def _spacing(before_pt: float, after_pt: float) -> str:
    before, after = round(20 * before_pt), round(20 * after_pt)
    return f'<w:spacing w:before="{before}" w:after="{after}" w:line="240" w:lineRule="auto"/>'


def _indent(left_mm: float, hanging_mm: float = 0) -> str:
    left, hanging = round(left_mm * TWIPS_IN_A_MM), round(hanging_mm * TWIPS_IN_A_MM)
    return f'<w:ind w:left="{left}" w:hanging="{hanging}"/>'


def _borders(tag: str, sides: tuple[str, ...], colour: str, space_pt: int = 0) -> str:
    lines = (
        f'<w:{one} w:val="single" w:sz="4" w:space="{space_pt}" w:color="{colour}"/>'
        for one in sides
    )
    return f"<w:{tag}>{''.join(lines)}</w:{tag}>"


@dataclass(frozen=True)
class Markup:
    """`styles` has the file's style ids by lower-case name. One that it lacks is imitated."""

    styles: Mapping[str, str]
    width_mm: float
    numbers_its_headings: bool = False

    def style(self, name: str, tag: str = "pStyle") -> str:
        return f"<w:{tag} w:val={quoteattr(self.styles[name])}/>" if name in self.styles else ""

    def of(self, part: Block) -> Iterator[str]:
        match part:
            case Heading():
                text = part.text if self.numbers_its_headings else part.numbered
                if style := self.style(f"heading {part.level}"):
                    yield paragraph(text_runs(text), style)
                else:
                    level = f'<w:outlineLvl w:val="{part.level - 1}"/>'
                    bold = text_runs(text, _HEADING_PT.get(part.level, 0), is_bold=True)
                    yield paragraph(bold, _KEEP + _spacing(10, 4) + level)
            case Paragraph(style="small"):
                yield self.note(part.text, _KEEP)
            case Paragraph():
                settings = {"quoted": _indent(6), "lead-in": _KEEP}.get(part.style, "")
                yield paragraph(text_runs(part.text, language=part.language), settings)
            case Notice():
                colour = "1B6B3A" if part.is_good else "B3261E"
                content = text_runs(part.text, is_bold=True, colour=colour)
                yield paragraph(content, _borders("pBdr", _SIDES, colour, 4) + _spacing(6, 8))
            case Bullets():
                style = self.style("list bullet")
                mark = "" if style else "<w:r><w:t>•</w:t><w:tab/></w:r>"
                yield from (
                    paragraph(mark + text_runs(one), style or _indent(5, 5)) for one in part.items
                )
            case Lines():
                yield from (
                    paragraph(text_runs(text), _indent(2 * by)) for by, text in part.indented()
                )
            case Equations():
                maths = (f"<m:oMath>{_omml(one)}</m:oMath>" for one in part.maths)
                yield paragraph(text_runs("\u2003\u2003 ").join(maths) + text_runs(" "), _indent(6))
            case Signatures():
                yield self._signatures(part)
                yield paragraph("", _spacing(0, 0))
            case Table():
                yield from [self.caption(part.caption, _KEEP)] if part.caption else ()
                yield self._table(part)
                yield from map(self.note, part.notes)
                # Word joins two tables that touch.
                yield paragraph(
                    "", '<w:spacing w:before="0" w:after="0" w:line="100" w:lineRule="exact"/>'
                )

    def note(self, text: str, settings: str = "") -> str:
        return paragraph(text_runs(text, _SMALL_PT), settings + _spacing(2, 1))

    def caption(self, text: str, settings: str = "") -> str:
        style = self.style("caption")
        return paragraph(text_runs(text, is_bold=not style), style + settings)

    def _grid(self, rows: Iterator[str], widths_mm: list[float], has_lines: bool) -> str:
        style = self.style("table grid", "tblStyle") if has_lines else ""
        lines = _borders("tblBorders", (*_SIDES, "insideH", "insideV"), "888888")
        margin = round(_CELL_MARGIN_MM * TWIPS_IN_A_MM)
        margins = "".join(f'<w:{side} w:w="{margin}" w:type="dxa"/>' for side in ("left", "right"))
        widths = [round(one * TWIPS_IN_A_MM) for one in widths_mm]
        columns = "".join(f'<w:gridCol w:w="{one}"/>' for one in widths)
        return (
            f'<w:tbl><w:tblPr>{style}<w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
            f'{lines * (has_lines and not style)}<w:tblLayout w:type="fixed"/>'
            f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
            f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
        )

    def _table(self, part: Table) -> str:
        size_pt, widths_mm = _fitted(part, self.width_mm)

        def row(at: int, cells: tuple[Cell, ...]) -> str:
            fill = "ECECEC" if at < 0 else "FFF3CF" if at in part.marked else ""
            settings = _KEEP * (at < min(len(part.rows) - 1, _ROWS_KEPT_TOGETHER)) + _spacing(1, 1)
            drawn = (
                _cell(
                    paragraph(
                        text_runs(cell, size_pt, at < 0 or not (part.headings or column)),
                        f'{settings}<w:ind w:left="0" w:firstLine="0"/>'
                        f'<w:jc w:val="{"right" if part.align[column] == "r" else "left"}"/>',
                    ),
                    widths_mm[column],
                    f'<w:shd w:val="clear" w:fill="{fill}"/>' if fill else "",
                )
                for column, cell in enumerate(cells)
            )
            return _row("".join(drawn), "<w:tblHeader/>" * (at < 0))

        cells = [part.headings, *part.rows] if part.headings else part.rows
        rows = (row(at, tuple(one)) for at, one in enumerate(cells, -bool(part.headings)))
        return self._grid(rows, widths_mm, bool(part.headings))

    def _signatures(self, part: Signatures) -> str:
        width_mm = self.width_mm / (1 + len(part.fields))
        settings, line = _KEEP + _spacing(22, 0), _borders("pBdr", ("top",), "000000", 1)

        def row(role: str) -> str:
            cells = [paragraph(text_runs(role, is_bold=True), settings)]
            ruled = _KEEP + line + _spacing(32, 0) + '<w:ind w:right="120"/>'
            cells += (paragraph(text_runs(one, _SMALL_PT), ruled) for one in part.fields)
            return _row("".join(_cell(one, width_mm) for one in cells))

        return self._grid(map(row, part.roles), [width_mm] * (1 + len(part.fields)), False)


def _row(cells: str, settings: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{settings}</w:trPr>{cells}</w:tr>"


def _cell(content: str, width_mm: float, settings: str = "") -> str:
    width = f'<w:tcW w:w="{round(width_mm * TWIPS_IN_A_MM)}" w:type="dxa"/>'
    return f"<w:tc><w:tcPr>{width}{settings}</w:tcPr>{content}</w:tc>"


def _fitted(part: Table, room_mm: float) -> tuple[float, list[float]]:
    """The size of type at which no word is broken, and the columns' widths.

    Each column gets room for its longest word, and the rest goes to those with longer cells.
    """
    words, wholes = [], []
    for column in range(len(part.align)):
        cells = ["".join(text for text, _ in runs(row[column])) for row in part.rows]
        heading = part.headings[column : column + 1]
        lengths = [len(word) for text in cells for word in text.split()]
        lengths += (len(word) + 1 for text in heading for word in text.split())  # bold is wider
        words.append(min(max(lengths, default=1), _LONGEST_WHOLE_WORD_CHARS))
        wholes.append(max(words[-1], *map(len, cells if part.is_wide else (*cells, *heading))))
    margins_mm = 2 * _CELL_MARGIN_MM + 0.3
    fitting_pt = (room_mm - margins_mm * len(words)) / (sum(words) * _CHAR_MM_A_POINT)
    usual_pt = 7.5 if part.is_wide else 8 if part.headings else 9
    size_pt = max(min(usual_pt, math.floor(2 * fitting_pt) / 2), _SMALLEST_PT)
    least, wanted = (
        [one * size_pt * _CHAR_MM_A_POINT + margins_mm for one in some] for some in (words, wholes)
    )
    spare, extra = room_mm - sum(least), sum(wanted) - sum(least)
    if spare < 0:
        return size_pt, [one * room_mm / sum(least) for one in least]
    granted = min(spare / extra, 1) if extra else 0
    evenly = min(max(spare - extra, 0) / len(least), math.inf if part.is_wide else 2)
    return size_pt, [
        low + granted * (high - low) + evenly for low, high in zip(least, wanted, strict=True)
    ]


def _omml(formula: Math) -> str:
    parts = list(map(_omml, formula.parts))
    if formula.kind in _OMML:
        return _OMML[formula.kind].format(*parts)
    is_upright = formula.kind == "word" or (formula.kind == "name" and len(formula.text) > 1)
    style = "<m:rPr><m:nor/></m:rPr>" if is_upright else ""
    return "".join(parts) or f"<m:r>{style}<m:t>{escape(formula.text)}</m:t></m:r>"
