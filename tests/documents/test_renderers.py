"""Every renderer takes every kind of block."""

import io

import docx
import pypdf
import pytest

from rfverdict.documents import as_docx, as_html, as_markdown, as_pdf
from rfverdict.documents.as_text import terminal_text
from rfverdict.documents.drawing import Plot
from rfverdict.documents.model import (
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

WORDS = [
    "title",
    "heading",
    "notice",
    "paragraph",
    "bullet",
    "line",
    "caption",
    "cell",
    "detail",
    "42",
    "figure",
]
DOCUMENT = Document(
    [
        Heading("heading"),
        Notice("notice", is_good=True),
        Paragraph("paragraph\x07"),
        Bullets(["bullet"]),
        Lines(["first", "  line"]),
        Table(["a"], [["cell"]], "l", ["detail"], "More", caption="caption"),
        Equations([Math("power", parts=(Math("name", "x"), Math("number", "42")))]),
        Figure("figure", Plot(lambda axes: axes.plot([1, 2]), 1.5, ())),
    ],
    "title",
)
READ_BACK = {
    "text": terminal_text,
    "markdown": as_markdown.markdown_text,
    "html": lambda document: as_html.render(document).decode().partition("<body>")[2],
    "docx": lambda document: docx.Document(io.BytesIO(as_docx.render(document))).element.xml,
    "pdf": lambda document: (
        pypdf.PdfReader(io.BytesIO(as_pdf.render(document))).pages[0].extract_text()
    ),
}


@pytest.mark.parametrize("name", READ_BACK)
def test_nothing_is_left_out(name):
    text = READ_BACK[name](DOCUMENT)
    assert ([word for word in WORDS if word not in text], "\x07" in text) == ([], False)


def test_a_narrow_terminal_table_keeps_its_numbers_whole():
    row = ["a long description of the row " * 2, "0.008335·f^0.3417", "0.02619·f^0.6834", "19.4 dB"]
    lines = terminal_text(
        Document([Table(["Mode", "H", "S", "Margin in power terms"], [row], "lrrr")])
    )
    assert all(cell in lines for cell in row[1:]) and max(map(len, lines.splitlines())) <= 80
