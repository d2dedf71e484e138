"""The exhibit in its four formats, read back; and the plots."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import docx
import pytest

from exhibits import report, text_of
from rfverdict.documents import drawing
from support import EXAMPLES, ROOT, describe, rules, run, write

GATEWAY = EXAMPLES / "wifi-bluetooth-us-canada.yaml"
ENDINGS = ["html", "docx", "pdf", "md"]
SECTIONS = [
    "1.1 Results",
    "1.2 Simultaneous",
    "1.3 Applicable",
    "1.4 Method",
    "1.5 Separation",
    "1.6 Notes",
    "2.1 Results",
]
HOSTILE = '<script>x</script> #read("a") $b$ *c* {{7*7}} é \\'


@pytest.mark.parametrize("ending", ENDINGS)
def test_an_exhibit_has_its_sections_and_figures_and_the_same_bytes_each_time(ending):
    done, path = report(GATEWAY, ending)
    text, first = text_of(path), path.read_bytes()
    assert done.exit_code == 0
    places = [text.index(section) for section in SECTIONS]
    assert places == sorted(places)
    for figure in (
        "Power density (mW/cm²)",
        "maintenez une distance d’au moins 20 cm",
        "Approved by",
        "28.18",
        "1.941",
        "0.01088",
        "2.684",
        "0.01137",
        "keep at least 20 cm",
        "unverified-rule",
        rules("fcc@2021").sha256,
    ):
        assert figure in text
    assert report(GATEWAY, ending)[1].read_bytes() == first


@pytest.mark.parametrize("ending", ENDINGS)
def test_users_text_stays_text(ending):
    device = {
        "name": HOSTILE,
        "applicant": "A\x07B",
        **describe({"name": HOSTILE}, {"name": "_under"}),
    }
    _, path = report(write("a.json", device), ending)
    assert HOSTILE in text_of(path) and "A\\x07B" in text_of(path)
    if ending in ("html", "md"):
        assert "<script>" not in path.read_text("utf-8")


@pytest.mark.parametrize(
    ("keys", "code", "headline"),
    [
        ({"power": "6 W"}, 1, "Does not comply"),
        ({"distance": "0 mm"}, 3, "an evaluation is required"),
        (
            {"distance": "5 mm", "power": None, "gain": None, "eirp": "1 mW"},
            3,
            "an evaluation is required",
        ),
        ({"frequency": "140 GHz"}, 3, "is not covered"),
    ],
)
def test_a_device_that_does_not_pass_gets_a_whole_document_that_says_so_first(keys, code, headline):
    done, path = report(write("a.json", describe(**keys)), "pdf")
    text = text_of(path)
    assert done.exit_code == code
    assert text.index(headline) < text.index("1 Results") < text.index("Approved by")


def test_formulas_in_word_tables_are_text_with_raised_exponents():
    document = docx.Document(report(GATEWAY, "docx")[1])
    cells = [cell for table in document.tables for row in table.rows for cell in row.cells]
    (cell,) = [cell for cell in cells if cell.text == "0.02619·f0.6834"]
    assert [run.text for run in cell.paragraphs[0].runs if run.font.superscript] == ["0.6834"]


def test_a_radio_outside_a_sum_is_not_drawn_as_using_none_of_the_budget():
    device = describe(
        {"name": "UWB", "frequency": "6500 MHz", "power": "0.1 mW"},
        {"name": "Radar", "frequency": "60 GHz", "power": "0.5 mW"},
        {"name": "NFC", "frequency": "13.56 MHz"},
        distance="5 mm",
    )
    assert "All together" not in text_of(report(write("a.json", device), "html")[1])
    busy = describe({}, {}, {}, power="1 W")
    assert "All together" in text_of(report(write("a.json", busy), "html")[1])


def test_word_gets_real_styles_tables_and_equations():
    document = docx.Document(report(EXAMPLES / "mimo-platform.yaml", "docx")[1])
    assert len([one for one in document.paragraphs if one.style.name == "Heading 1"]) == 5
    results = next(table for table in document.tables if table.cell(0, 0).text == "Mode")
    # The filed exhibit has 22.18 dBm and 5.01 dBi; 165.2 mW × 3.17/(4π × 400 cm²) = 0.1042.
    assert [cell.text for cell in results.rows[3].cells][:9] == [
        *("mimo-HT20", "2412-2462", "22.18", "165.2", "5.01", "3.17", "20", "0.1042", "1")
    ]
    limits = next(table for table in document.tables if table.rows[0].cells[-1].text == "Used")
    assert [row.cells[0].text for row in limits.rows if row.cells[-1].text == "●"] == [
        "1500 ≤ f ≤ 100000"
    ]
    assert "<m:f>" in document.element.xml and not document.inline_shapes
    assert document.core_properties.author == ""


def test_formulas_keep_their_printed_form():
    source = report(GATEWAY, "md", "--rules", "ised@5")[1].read_text("utf-8")
    assert r"1.31 \times {10}^{-2} \cdot {f}^{0.6834}" in source and "0.1540 / {f}^{0.25}" in source


def test_a_users_rule_set_reports_with_its_own_words():
    shutil.copytree(ROOT / "tests/released/format-1/rules", "rules")
    with Path("rules/atlantis/2030.yaml").open("a") as file:
        file.write(
            "wording: {compliant: Poseidon approves., user_manual: 'Swim {distance} away.'}\n"
        )
    _, path = report(
        write("a.json", describe(distance="1 m")),
        "html",
        "--rules",
        "atlantis",
        "--rules-dir",
        "rules",
    )
    text = text_of(path)
    # The limit is met at 19.9 cm, but this law predicts nothing closer than 30 cm.
    assert "Poseidon approves." in text and "Swim 0.3 m away." in text and "FCC" not in text


def test_chinese_renders_or_the_missing_font_is_reported(monkeypatch):
    device = write("a.json", {"name": "路由器", **describe()})
    done, path = report(device, "pdf")
    assert "路由器" in text_of(path) or "no font on this machine" in done.stderr
    monkeypatch.setattr(drawing, "_system_fonts", list)
    assert "no font on this machine has 器 由 路" in report(device, "pdf")[0].stderr


@pytest.mark.parametrize(
    "command",
    [
        ["compare", GATEWAY, "--rules", "fcc,germany"],
        ["limits", "2450MHz"],
        ["rules", "diff", "italy@2003", "italy@2024"],
    ],
)
def test_plots_on_their_own(command):
    run(*command, "--plot", "plot.svg")
    run(*command, "--plot", "plot.png")
    labels = [
        node.text for node in ElementTree.parse("plot.svg").iter() if node.tag.endswith("text")
    ]
    assert "Frequency (MHz)" in labels and any("@" in label for label in labels)
    assert Path("plot.png").read_bytes().startswith(b"\x89PNG")


def test_an_unknown_ending_writes_nothing():
    assert (report(GATEWAY, "rtf")[0].exit_code, list(Path().iterdir())) == (2, [])


MEASURE = """<iframe src="exhibit.html" width="375" height="700"></iframe><script>
onload = () => { const page = frames[0].document;
  document.body.textContent = JSON.stringify({
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    plots: [...page.querySelectorAll("svg")]
      .filter(one => one.getBoundingClientRect().height > 50).length,
    fractions: [...page.querySelectorAll("mfrac")].every(one =>
      one.children[0].getBoundingClientRect().top < one.children[1].getBoundingClientRect().top),
    scripts: page.scripts.length,
    fetched: frames[0].performance.getEntriesByType("resource").length }); };
</script>"""


@pytest.mark.slow
def test_html_in_a_browser_on_a_phone_and_in_print():
    browser = next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
    )
    if browser is None:
        assert not os.environ.get("CI"), "CI installs Chromium"
        pytest.skip("no Chromium on the PATH, so the HTML exhibit is not tried in a browser")
    modes = [{"name": f"802.11ax HE160 mode {at}", "radio": f"radio {at % 3}"} for at in range(29)]
    report(
        write("a.json", describe(*modes, {"name": HOSTILE + "x" * 90}, power="10 mW")),
        "html",
        "--rules",
        "fcc,ised,eu",
    )
    flags = [
        *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
        *("--disable-background-networking", "--disable-component-update"),
        *("--allow-file-access-from-files", f"--user-data-dir={Path('profile').resolve()}"),
        *["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0),
    ]

    def browse(action, page):
        command = [browser, *flags, action, Path(page).resolve().as_uri()]
        return subprocess.run(
            command, capture_output=True, text=True, timeout=120, check=True
        ).stdout

    measured = json.loads(
        re.search(r"<body>(\{.*\})", browse("--dump-dom", write("frame.html", MEASURE)))[1]
    )
    assert measured == {"overflow": 0, "plots": 1, "fractions": True, "scripts": 0, "fetched": 0}
    browse("--print-to-pdf=printed.pdf", "exhibit.html")
    assert text_of(Path("printed.pdf")).count("exempt") >= 60  # the last column is on the page


def test_an_exhibit_shows_the_limit_that_only_a_sum_uses():
    facts = {"sensitive_place": True, "mobile_network": True}
    site = describe(frequency="900 MHz", power="3 kW", distance="100 m", fixed=True, facts=facts)
    run("report", write("site.json", site), "--rules", "switzerland", "-o", "site.md")
    assert "| 3 V/m / 4 V/m | 0.5625 |" in Path("site.md").read_text()
