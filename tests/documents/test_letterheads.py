"""A laboratory's own Word file, and its logo."""

import zipfile
from pathlib import Path

import docx
import pypdf
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt
from PIL import Image

from exhibits import report, text_of
from support import describe, write


@pytest.fixture
def device():
    return write(
        "a.json", {"name": "Hub {{exhibit}} <&>", "fcc_id": "2AB-1", **describe(power="6 W")}
    )


def template(*marks):
    word = docx.Document()
    word.styles["Heading 1"].font.size = Pt(23)
    word.sections[0].page_width = Mm(160)
    word.sections[0].header.paragraphs[0].text = "Our lab, FCC ID {{ FCC ID }}"
    word.add_paragraph("Cover of {{device}}, {{report_number}}")
    for pieces in marks:
        paragraph = word.add_paragraph()
        for piece in pieces:
            paragraph.add_run(piece)
    word.add_paragraph("End of report")
    return word


def filled(device, word):
    word.save("lab.docx")
    return report(device, "docx", "--template", "lab.docx")


def test_the_exhibit_goes_to_the_marked_place_and_the_rest_stays(device):
    done, path = filled(device, template(["{{ex", "hib", "it}}"]))
    word, text = docx.Document(path), text_of(path)
    assert done.exit_code == 1 and "nothing for {{report_number}}" in done.stderr
    places = [
        text.index(one)
        for one in ("Cover of Hub {{exhibit}} <&>", "Does not comply", "End of report")
    ]
    assert places == sorted(places)
    assert word.sections[0].header.paragraphs[0].text == "Our lab, FCC ID 2AB-1"
    assert word.styles["Heading 1"].font.size == Pt(23)
    section = word.sections[0]
    room = section.page_width - section.left_margin - section.right_margin + Mm(1)
    assert all(sum(one.width for one in table.columns) <= room for table in word.tables)
    assert word.inline_shapes[0].width <= room


def test_a_template_without_our_styles_or_with_numbered_headings(device):
    word = template(["{{exhibit}}"])
    for name in ("Caption", "List Bullet", "Table Grid"):
        word.styles[name].delete()
    numbering = f'<w:numPr {nsdecls("w")}><w:numId w:val="5"/></w:numPr>'
    word.styles["Heading 1"].element.pPr.append(parse_xml(numbering))
    written = docx.Document(filled(device, word)[1])
    assert (
        next(one.text for one in written.paragraphs if one.style.name == "Heading 1") == "Results"
    )
    assert "tblBorders" in written.element.xml and "TableGrid" not in written.element.xml


def test_a_page_break_before_the_mark_stays_before_the_exhibit(device):
    word = template()
    word.add_page_break().add_run("{{exhibit}}")
    xml = docx.Document(filled(device, word)[1]).element.xml
    assert xml.index('w:type="page"') < xml.index("Does not comply")


def test_a_dotx_serves_too(device):
    template(["{{exhibit}}"]).save("lab.docx")
    with zipfile.ZipFile("lab.docx") as source, zipfile.ZipFile("lab.dotx", "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b".document.main", b".template.main"))
    assert "End of report" in text_of(report(device, "docx", "--template", "lab.dotx")[1])


@pytest.mark.parametrize(
    ("marks", "says"), [([], "marks no place"), ([["{{exhibit}}"]] * 2, "marks 2 places")]
)
def test_the_place_is_marked_once(device, marks, says):
    done, path = filled(device, template(*marks))
    assert (done.exit_code, says in done.stderr, path.exists()) == (2, True, False)


@pytest.mark.parametrize(
    ("flag", "says"),
    [("--template", "not a readable Word file"), ("--logo", "not a readable picture")],
)
def test_another_kind_of_file_is_refused(device, flag, says):
    done, path = report(device, "docx", flag, write("other", "text"))
    assert (done.exit_code, says in done.stderr, path.exists()) == (2, True, False)


def test_the_template_is_never_overwritten(device):
    template(["{{exhibit}}"]).save("exhibit.docx")
    before = Path("exhibit.docx").read_bytes()
    assert report(device, "docx", "--template", "exhibit.docx")[0].exit_code == 2
    assert Path("exhibit.docx").read_bytes() == before


@pytest.mark.parametrize("ending", ["pdf", "html", "docx", "md"])
def test_a_logo_and_a_laboratory_block(ending):
    Image.new("CMYK", (300, 100)).save("logo.jpg")
    _, path = report(
        write("a.json", describe()), ending, "--logo", "logo.jpg", "--lab", "<b>Lab</b> #1"
    )
    assert "<b>Lab</b> #1" in text_of(path)
    if ending == "pdf":
        assert len(pypdf.PdfReader(path).pages[0].images) == 1
    elif ending == "docx":
        assert len(docx.Document(path).inline_shapes) == 1
    else:
        assert "data:image/png;base64" in path.read_text("utf-8")


def test_the_verdict_on_a_cover_keeps_its_reservations():
    # Under 2040 × 0.915 = 1867 mW of ERP, and 1.5 mW/cm² with reflection against 0.61.
    keys = {"frequency": "915 MHz", "power": "1.8 W", "gain": "2.15 dBi", "ground_reflection": True}
    _, path = filled(
        write("a.json", describe(**keys)), template(["Result: {{verdict}}"], ["{{exhibit}}"])
    )
    assert "Result: exempt, but above a limit" in text_of(path)
