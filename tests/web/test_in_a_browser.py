"""The five parts of the workbench, end to end in Chromium."""

import json
import re
from pathlib import Path

import openpyxl
import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from exhibits import text_of
from support import EXAMPLES, run, run_json, write

pytestmark = pytest.mark.slow

# 38 dBm gives 1.255 mW/cm² at 20 cm, so it matters whether the duty is 0.9 % or 90 %.
DOUBTFUL_TABLE = "Mode,Freq (MHz),Pout,Gain (dBi),Duty (%)\na,2450,38,0,0.9\n"


def verdict_is(page, words):
    expect(page.locator("#banner:not(.stale) strong")).to_have_text(words)


def assert_accessible(page):
    """At a desk and on a phone, where nothing may run off the side."""
    expect(page.locator(".stale")).to_have_count(0)
    for width in (375, 1280):
        page.set_viewport_size({"width": width, "height": 900})
        found = Axe().run(page).response["violations"]
        assert not [
            (one["id"], one["nodes"][0]["html"])
            for one in found
            if one["impact"] in ("serious", "critical")
        ]
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def download(page, words):
    with page.expect_download() as coming:
        page.get_by_role("button", name=words, exact=True).click()
    coming.value.save_as(name := coming.value.suggested_filename)
    return Path(name)


def paste(cell, text):
    cell.evaluate(
        """(cell, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          const options = {clipboardData, bubbles: true, cancelable: true};
          cell.dispatchEvent(new ClipboardEvent("paste", options));
        }""",
        text,
    )


def tab_to(page, locator):
    for _ in range(150):
        if locator.evaluate("one => one === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail("the keyboard does not reach it")


def test_the_device_follows_what_is_typed_and_survives_a_reload(page, bench):
    page.goto(bench.address)
    verdict_is(page, "Exempt")
    power = page.get_by_label("Power, row 1")
    power.fill("38")  # 39 dBm + 3 dBi over 4π × 400 cm² is 3.153 mW/cm²
    verdict_is(page, "Exceeds")
    expect(page.locator("#results")).to_contain_text("3.153 mW/cm²")
    expect(page.locator("#details img")).to_be_visible()
    power.fill("3x")
    verdict_is(page, "No verdict")
    expect(power).to_have_attribute("aria-invalid", "true")
    expect(power).to_have_accessible_description(re.compile("known unit"))
    assert_accessible(page)
    page.get_by_label("Canada").check()
    expect(page.locator("[name=rule_order]")).to_have_value("fcc ised")
    page.reload()
    expect(power).to_have_value("3x")
    expect(page.get_by_label("Gain, row 2")).to_have_value("4.5")
    power.fill("20")
    expect(page.locator("#results")).to_contain_text("ised@6")
    page.get_by_label("Rules as of").fill("2022-01-01")
    expect(page.locator("#results")).to_contain_text("ised@5")
    assert_accessible(page)


def test_a_paste_is_saved_as_the_file_that_the_command_reads(page, bench):
    page.goto(bench.address)
    page.get_by_role("button", name="Amateur station").click()
    expect(page.locator("#grid")).to_contain_text("144-148 MHz")
    page.get_by_label("Emission, row 1").select_option(label="CW (40 %)")
    paste(page.get_by_label("Name, row 2"), "<b>6 m</b>\t6 m\t1500\t10\n70 cm\t70 cm\t5\t2\n")
    verdict_is(page, "Exceeds")
    expect(page.locator("#results")).to_contain_text("<b>6 m</b>")
    path = download(page, "Save")
    assert yaml.safe_load(path.read_text("utf-8"))["transmitters"][1]["power"] == "1500 W"
    assert run("check", path).exit_code == 1
    page.get_by_role("button", name="Undo").click()
    verdict_is(page, "Exempt")
    page.get_by_label("Open").set_input_files(path)
    expect(page.get_by_label("Band, row 3")).to_have_value("70 cm")
    verdict_is(page, "Exceeds")


def test_the_keyboard_alone_edits_unfolds_and_downloads(page, bench):
    page.goto(bench.address)
    press, write_in = page.keyboard.press, page.keyboard.type
    tab_to(page, page.get_by_role("button", name="Wearable"))
    press("Enter")
    expect(page.get_by_label("Band, row 1")).to_have_value("BLE")
    tab_to(page, page.get_by_label("Canada"))
    press("Space")
    expect(page.locator("#results")).to_contain_text("ised@6")
    expect(page.get_by_label("Canada")).to_be_focused()
    tab_to(page, page.get_by_label("Power, row 1"))
    write_in("12")
    verdict_is(page, "Evaluation required")
    tab_to(page, page.get_by_role("button", name="Add a row"))
    press("Enter")
    expect(page.get_by_label("Name, row 2")).to_be_focused()
    press("ArrowUp")
    expect(page.get_by_label("Name, row 1")).to_be_focused()
    expect(page.locator(".stale")).to_have_count(0)
    tab_to(page, page.get_by_role("button", name="19.95 mW").first)
    press("Enter")
    expect(page.locator(".unfolded")).to_contain_text("47 CFR 1.1307(b)(3)(i)(B)")
    tab_to(page, page.get_by_role("button", name="Markdown"))
    with page.expect_download() as coming:
        press("Enter")
    assert "an evaluation is required" in Path(coming.value.path()).read_text("utf-8")


def test_a_figure_unfolds_into_its_working_clause_evidence_and_row(page, bench):
    page.goto(bench.address)
    expect(page.locator("#details img")).to_be_visible()
    figure = page.get_by_role("button", name="0.09971 mW/cm²")  # 501.2 mW over 5027 cm²
    figure.click()
    panel = page.locator(".unfolded")
    for piece in (
        "0.501187/(4·π·0.22)",
        "47 CFR 1.1310(e)(1), Table 1",
        "primary",
        "{band: 1500 <= f <= 100000",
    ):
        expect(panel).to_contain_text(piece)
    assert_accessible(page)
    figure.click()
    expect(panel).to_have_count(0)
    page.get_by_role("button", name="6.32 cm").click()
    expect(panel).to_contain_text("20 cm · √0.099708 = 6.32 cm")


def test_a_pasted_figure_takes_the_cells_place_and_each_tab_keeps_its_work(page, bench):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(bench.address)
    gain = page.get_by_label("Gain, row 2")
    for copied in ("17\r\n", "18"):
        page.evaluate("text => navigator.clipboard.writeText(text)", copied)
        gain.click()
        page.keyboard.press("End")
        page.keyboard.press("Control+V")
        expect(gain).to_have_value(copied.strip())
    verdict_is(page, "Exceeds")
    other = page.context.new_page()
    other.goto(bench.address)
    verdict_is(other, "Exceeds")
    other.get_by_label("Gain, row 2").fill("1")
    verdict_is(other, "Exempt")
    page.reload()
    expect(gain).to_have_value("18")


def test_a_dropped_table_is_corrected_and_its_doubt_answered(page, bench):
    page.goto(f"{bench.address}/file")
    assert_accessible(page)
    page.locator("#drop").evaluate(
        """(zone, text) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], "lab.csv"));
          const options = {dataTransfer, bubbles: true, cancelable: true};
          zone.dispatchEvent(new DragEvent("drop", options));
        }""",
        DOUBTFUL_TABLE,
    )
    expect(page.locator("#questions")).to_contain_text("No distance column")
    expect(page.locator(".as-read")).to_contain_text("Frequency in MHz")
    page.get_by_label("Distance to people", exact=True).fill("20 cm")
    page.keyboard.press("Tab")
    expect(page.locator("#questions")).to_contain_text("has no unit")
    page.get_by_label("What the column Pout holds").select_option(label="Power in dBm")
    expect(page.locator("#questions")).to_contain_text("depends on whether")
    verdict_is(page, "No verdict")
    assert "--" not in page.locator("#questions").inner_text()
    assert_accessible(page)
    page.get_by_role("button", name="Yes, that is so").click()  # 90 % of 1.255 mW/cm²
    verdict_is(page, "Exceeds")
    page.reload()
    verdict_is(page, "Exceeds")
    rows = list(openpyxl.load_workbook(download(page, "Judged table")).active.values)
    assert rows[1][rows[0].index("verdict")] == "exceeds"
    page.get_by_role("button", name="Edit it in the grid").click()
    expect(page.get_by_label("Duty cycle, row 1")).to_have_value("90")
    verdict_is(page, "Exceeds")


def test_a_review_marks_the_printed_figures_that_disagree(page, bench):
    page.goto(f"{bench.address}/file")
    page.get_by_label("Choose a file").set_input_files(EXAMPLES / "their-exhibit.pdf")
    expect(page.locator(".finding.unsafe s")).to_have_text(["0.0500", "180/f"])
    expect(page.locator(".finding.unsafe").first).to_contain_text("tune-up left out")
    expect(page.locator("#banner .doubtful")).to_contain_text("need correcting")
    assert_accessible(page)


def test_the_rules_are_browsed_and_compared(page, bench):
    page.goto(bench.address)
    page.get_by_role("link", name="Rules").click()
    assert_accessible(page)
    page.get_by_role("link", name="China").click()
    expect(page.locator("figure img")).to_be_visible()
    expect(page.locator("table math").first).to_be_visible()
    assert_accessible(page)
    page.get_by_role("link", name="Limits at a frequency").click()
    page.get_by_label("Frequency or band").fill("900 MHz")
    page.get_by_label("Rule set", exact=True).select_option("icnirp@2020")
    page.get_by_role("button", name="Show the limits").click()
    expect(page.locator("article")).to_contain_text("41.25 V/m")  # 1.375 × √900
    assert_accessible(page)
    page.get_by_role("link", name="Compare two editions").click()
    page.get_by_label("From").select_option("italy@2003")
    page.get_by_label("To", exact=True).select_option("italy@2024")
    page.get_by_role("button", name="Compare").click()
    expect(page.locator("article")).to_contain_text("looser")
    assert_accessible(page)


def test_values_are_confirmed_and_the_folder_is_watched(page, own_bench):
    page.goto(own_bench.address)
    page.get_by_label("Canada").check()
    expect(page.locator("#results")).to_contain_text("unverified-rule")
    page.goto(f"{own_bench.address}/rules/ised@6/confirm")
    expect(page.locator("#checklist h2")).to_be_visible()
    whole = page.locator("#checklist h2").inner_text()
    page.get_by_label("Only those that my device").check()
    expect(page.locator("#checklist h2")).not_to_have_text(whole)
    for box in page.locator("#checklist input").all():
        box.check()
    page.get_by_label("Compared by").fill("Test lab")
    page.get_by_label("With the document").fill("RSS-102 Issue 6")
    page.get_by_role("button", name="Record the ticked values").click()
    expect(page.locator("#checklist h2")).to_contain_text(": 0 of")
    assert_accessible(page)
    page.goto(own_bench.address)
    expect(page.locator("#results")).to_contain_text("Confirmed by Test lab")
    write("rules/ised/6.yaml", "format: 1\nid: ised@6\nlimts: 1\n")
    verdict_is(page, "No verdict")
    expect(page.locator("#lint")).to_contain_text("6.yaml")


def test_each_download_is_what_it_says(page, bench):
    page.goto(bench.address)
    page.get_by_text("Route, paper, letterhead").click()
    page.get_by_label("Route", exact=True).select_option("evaluation")
    page.get_by_label("Laboratory and address").fill("Example Test Lab")
    for words in ("Exhibit as PDF", "Word", "HTML", "Markdown"):
        text = text_of(download(page, words))
        assert "Example Test Lab" in text and "within the limits" in text and "0.09971" in text
    record = download(page, "Audit record")
    assert run_json("verify", record)["reproduces"]
    assert json.loads(record.read_text("utf-8"))["results"][0]["device"] == "Dual-band router"
    assert "Bluetooth LE,exempt" in download(page, "Judged table").read_text("utf-8")
    page.get_by_label("Word template").set_input_files(write("lab.docx", "no Word file"))
    page.get_by_role("button", name="Word", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("not a readable Word file")
    assert_accessible(page)


def test_no_verdict_stays_up_when_the_server_has_gone(page, bench):
    page.goto(bench.address)
    expect(page.locator("#details img")).to_be_visible()
    page.route("**/verdict", lambda route: route.abort())
    page.get_by_label("Power, row 1").fill("50")
    verdict_is(page, "No verdict")
    expect(page.locator("#results")).to_be_empty()
