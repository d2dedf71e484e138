"""The form against device files, pastes and rule folders, without a browser."""

import html
import re
from pathlib import Path

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import rfverdict
from rfverdict.inputs.declared import DEVICE_KEYS
from rfverdict.web.editing import starting_points
from support import EXAMPLES, describe, run_json, write


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def banner(bench, work):
    return words(bench.verdict(work)["parts"]["banner"])


def saved(bench, work):
    return write("saved.yaml", bench.send("/download/device", {"work": work}).content)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_device_file_is_the_same_device_after_opening_and_saving(bench, path):
    work = bench.form(action="open", upload=bench.upload(path))
    before, after = rfverdict.load_device(path), rfverdict.load_device(saved(bench, work))
    assert (before.name, before.transmitters, before.sources, before.simultaneous) == (
        after.name,
        after.transmitters,
        after.sources,
        after.simultaneous,
    )
    assert [one.typed.get("claimed") for one in before.transmitters] == [
        one.typed.get("claimed") for one in after.transmitters
    ]


MODES = st.fixed_dictionaries(
    {
        "frequency": st.sampled_from(["2412-2462 MHz", "5.8 GHz", "0.9 GHz to 928 MHz"]),
        "power": st.sampled_from(["20 dBm", "1 W", "14 dBm ± 1 dB", ["1 W", "27 dBm"], "0,5 W"]),
        "gain": st.sampled_from(
            ["3 dBi", "2 dBd", "1.5 linear", {"antennas": ["3 dBi", "1 dBd"], "streams": 2}]
        ),
    },
    optional={
        "duty_cycle": st.sampled_from(["50 %", "0.5 %", "1 %"]),
        "distance": st.sampled_from(["1 m", "8 in"]),
        "radio": st.sampled_from(["a", "BT+EDR", "true", "007"]),
    },
)


@settings(max_examples=20)
@given(modes=st.lists(MODES, min_size=1, max_size=3))
def test_units_that_move_to_the_header_keep_their_meaning(bench, modes):
    description = {"distance": "20 cm", "transmitters": modes}
    before, after = map(
        rfverdict.load_device, (description, saved(bench, bench.opened(description)))
    )
    assert (before.sources, before.radios) == (after.sources, after.radios)


def test_a_figure_that_came_with_no_unit_is_given_none(bench):
    assert "has no unit" in banner(bench, bench.opened(describe({}, {"power": "20"})))


def test_every_input_has_a_field_or_a_column(bench):
    parts = bench.send("/form", {"work": {}}).json["parts"]
    assert not [
        key
        for key in DEVICE_KEYS
        if f'"device.{key}"' not in parts["settings"] and f'"{key}"' not in parts["grid"]
    ]


@pytest.mark.parametrize("name", starting_points())
def test_each_starting_point_passes_and_all_its_figures_unfold(bench, name):
    work = bench.form(action="start", target=name) | {"rules.ised": "on" * (name == "Router")}
    parts = bench.verdict(work)["parts"] | bench.send("/details", {"work": work}).json["parts"]
    assert "banner good" in parts["banner"] and "data:image/svg" in parts["details"]
    keys = {
        key.split()[0]: key
        for key in re.findall(r'data-why="([^"]*)"', parts["results"] + parts["details"])
    }
    assert "verdict" in keys
    for key in keys.values():
        unfolded = words(bench.send("/why", {"work": work, "key": key}).json["html"])
        assert all(one in unfolded for one in ("Clause", "Evidence", ".yaml, line")), key


@pytest.mark.parametrize(
    ("typed", "place", "says"),
    [
        ({"cell.1.gain": "much"}, "cell.1.gain", "not a number"),
        ({"cell.1.duty_cycle": "0.5"}, "cell.1.duty_cycle", "could be a fraction"),
        ({"cell.0.power": "20;"}, "cell.0.power", "lacks a figure"),
        ({"cell.2.frequency": ""}, "cell.2.frequency", "is missing"),
        ({"device.distance": "20"}, "device.distance", "has no unit"),
        ({"device.distance": ""}, "device.distance", "is missing"),
        ({"together": "groups", "groups": ""}, "groups", "List the radios"),
        ({"together": "groups", "groups": "2.4 GHz\n5 GHz\nBLE"}, "groups", "on one line"),
        ({"together": "groups", "groups": "2.4 GHz + BLE"}, "groups", '"5 GHz" is in no group'),
        ({"together": "groups", "groups": "BLE + LTE"}, "groups", 'no radio "LTE"'),
    ],
)
def test_a_fault_has_its_place_and_takes_the_verdict_down(bench, typed, place, says):
    answer = bench.verdict(bench.form(action="start") | typed)
    assert [(where, says in text) for where, text in answer["marks"]] == [(place, True)]
    assert "No verdict" in answer["parts"]["banner"] and not answer["is_judged"]


def test_a_paste_fills_cells_and_adds_rows_but_loses_nothing(bench):
    work = bench.form(action="start")
    pasted = bench.form(
        work, action="paste", target="cell.3.frequency", pasted="915\t30\r\n2450\t14,5\r\n"
    )
    assert [pasted[f"cell.{row}.power"] for row in (2, 3, 4)] == ["22", "30", "14,5"]
    wide = {"work": work, "action": "paste", "target": "cell.0.gain", "pasted": "1\t2\t3"}
    assert "would be lost" in bench.send("/form", wide).text


def pasted_into(bench, target, text, work=None):
    return bench.form(
        work or bench.form(action="start"), action="paste", target=target, pasted=text
    )


@pytest.mark.parametrize(
    ("text", "gains"),
    [
        ("1\r\n2\r\n\r\n4\r\n", ["1", "2", "", "4"]),
        ("\n2\n3\n\n\n\n", ["", "2", "3", ""]),
        ("1\r2\r3\r4", ["1", "2", "3", "4"]),
        ("Gain\n1\n\n3\n4\n", ["1", "", "3", "4"]),
        ("Gain (dBd)\n1\n2\n3 dBi\n4\n", ["1 dBd", "2 dBd", "3 dBi", "4 dBd"]),
    ],
)
def test_each_pasted_figure_stays_in_its_row(bench, text, gains):
    work = pasted_into(bench, "cell.0.gain", text)
    assert [text for name, text in work.items() if re.fullmatch(r"cell.\d+.gain", name)] == gains


@pytest.mark.parametrize("text", ["Power\nW\n5\n6\n", "(W)\n5\n6\n", "Output Power (W)\n5\n6\n"])
def test_a_pasted_columns_unit_counts_wherever_it_stands(bench, text):
    work = pasted_into(bench, "cell.0.power", text)
    assert [work[f"cell.{row}.power"] for row in (0, 1)] == ["5 W", "6 W"]


@pytest.mark.parametrize(
    ("target", "text"),
    [
        ("cell.0.power", "Xyz (W)\n5\n6\n"),
        ("cell.0.power", "5\nXyz (W)\n6\n"),
        ("cell.0.power", "Power\ncm\n5\n"),
        ("cell.0.power", "Ant 0 Power (W)\n5\n"),
        ("cell.0.power", "Power per chain (W)\n5\n"),
        ("cell.3.name", "Mode\tFrequency (MHz)\tEIRP (W)\tNo.\na\t900\t1\t1\n"),
    ],
)
def test_a_paste_that_would_hide_a_unit_or_wipe_rows_is_refused(bench, target, text):
    request = {"action": "paste", "target": target, "pasted": text}
    assert bench.send("/form", {"work": bench.form(action="start"), **request}).status == 422


@pytest.mark.parametrize("mark", ['"', "〃", "same", "idem", "同上"])
def test_a_ditto_mark_is_no_radio(bench, mark):
    work = pasted_into(bench, "cell.0.radio", f"a\n{mark}\nb\n{mark}\n")
    assert [work[f"cell.{row}.radio"] for row in range(4)] == ["a", "a", "b", "b"]
    typed = bench.opened(describe({"radio": mark}, {"radio": mark}, power="3 W"))  # 0.6 each
    assert banner(bench, typed).startswith("No verdict")


TABLE_AT_20_CM = "Mode\tFrequency (MHz)\tEIRP (mW)\tDistance (cm)\na\t2412\t100\t20\n"


@pytest.mark.parametrize(
    ("typed", "target", "text", "is_held"),
    [
        ({}, "cell.0.tune_up", "3\n\n3\n", True),
        ({}, "cell.0.tune_up", "3\nN/A\n3\n", False),
        ({}, "cell.0.duty_cycle", "30\n\n30\n", False),
        ({}, "cell.0.name", TABLE_AT_20_CM, False),
        ({"device.distance": "5 mm"}, "cell.0.name", TABLE_AT_20_CM, True),
        ({"cell.1.distance": "1", "unit.distance": "cm"}, "cell.0.name", TABLE_AT_20_CM, True),
        (
            {"device.distance": "5 mm", "cell.1.distance": "20 cm"},
            "cell.0.name",
            TABLE_AT_20_CM,
            True,
        ),
    ],
)
def test_a_paste_that_may_have_lost_something_waits_for_a_look(bench, typed, target, text, is_held):
    work = pasted_into(bench, target, text, bench.form(action="start") | typed)
    assert banner(bench, work).startswith("No verdict") == is_held


def test_pasted_columns_leave_the_others_alone(bench):
    text = "Frequency (MHz)\tPower (dBm)\tGain (dBi)\n900\t23\t3\n"
    before, after = bench.form(action="start"), pasted_into(bench, "cell.0.frequency", text)
    changed = {name for name in before if before[name] != after[name]}
    assert (
        "cell.0.frequency" in changed <= {f"cell.0.{key}" for key in ("frequency", "power", "gain")}
    )


def test_a_stray_quote_swallows_no_row(bench):
    work = pasted_into(bench, "cell.0.name", '"Big\ta\nloud\tb\nDish 12"\tc\n')
    assert [work[f"cell.{row}.radio"] for row in range(3)] == ["a", "b", "c"]


def test_columns_with_the_grids_own_headings_go_under_them(bench):
    work = pasted_into(bench, "cell.1.name", "Gain\tPower (W)\n6\t2\n")
    row = yaml.safe_load(saved(bench, work).read_text("utf-8"))["transmitters"][1]
    assert (row["gain"], row["power"]) == ("6 dBi", "2 W")


def test_pasted_rows_with_no_radio_transmit_together(bench):
    # Each is 0.63 mW/cm² at 20 cm.
    table = "Mode\tFrequency (MHz)\tEIRP (dBm)\nWi-Fi\t2412\t35\nLTE\t1850\t35\n"
    work = pasted_into(bench, "cell.0.name", table)
    assert banner(bench, work).startswith("Exceeds") and "at once" in work["notes"]


@pytest.mark.parametrize("more", ["Qty\n8", "Remark\nworn on the body"])
def test_what_the_grid_cannot_hold_of_a_table_holds_the_verdict_up(bench, more):
    header, cell = more.split("\n")
    table = f"Frequency (MHz)\tPower (dBm)\tGain (dBi)\tDistance (cm)\t{header}\n"
    table += f"2412\t-10\t3\t20\t{cell}\n"
    handed = bench.form({"rules.fcc": "on"}, file=bench.upload("t.tsv", table))
    for work in (handed, pasted_into(bench, "cell.0.name", table)):
        assert banner(bench, work).startswith("No verdict")
        assert bench.send("/download/device", {"work": work}).status == 422
        assert banner(bench, bench.form(work, action="clear-doubts")).startswith("Exempt")


def test_a_correction_holds_for_its_own_table_alone(bench):
    book = openpyxl.Workbook()
    for sheet, row in ((book.active, [2412, 20]), (book.create_sheet(), [146, 10])):
        sheet.append(["Frequency (MHz)", "Power", "Gain (dBi)", "Distance (cm)", "Radio"])
        sheet.append([*row, 2, 20, sheet.title])
    book.save("two.xlsx")
    file, said = bench.upload("two.xlsx"), {"rules.fcc": "on"}

    def read():
        return bench.send("/read", {"file": file, "work": said}).json["parts"]

    first, second = re.findall(r'name="(column[^"]*Power)"', read()["tables"])
    said[first] = "power (dBm)"
    assert "No verdict" in read()["banner"]
    said[second] = "power (W)"  # 3.2 mW/cm² against 0.2
    assert "Exceeds" in read()["banner"]


def test_a_distance_that_rows_overrule_is_marked_as_unused(bench):
    work = bench.opened(describe({"distance": "30 cm"}, distance="5 mm"))
    assert bench.verdict(work)["hints"]["device.distance"].startswith("Not used")


def test_signs_in_the_names_of_radios_survive_the_groups(bench):
    names = ["a", "b", "a + b", 'c, "d"', 'dish 12"']
    groups = [["a + b", 'c, "d"', 'dish 12"'], ["a", "b"]]
    work = bench.opened(describe(*({"name": one} for one in names), simultaneous=groups))
    assert yaml.safe_load(saved(bench, work).read_text("utf-8"))["simultaneous"] == groups


def test_empty_folders_among_the_rules_stop_nothing(own_bench):
    Path("rules/lab").mkdir()
    assert banner(own_bench, own_bench.form(action="start")).startswith("Exempt")


def test_a_paste_with_headers_is_read_like_a_file(bench):
    table = "Gain (dBd)\tMode\tPower (W)\tFrequency (GHz)\n3\tlink\t2\t5.8\n"
    work = bench.form(
        bench.form(action="start"), action="paste", target="cell.0.name", pasted=table
    )
    device = yaml.safe_load(saved(bench, work).read_text("utf-8"))
    assert (device["name"], device["distance"]) == ("Dual-band router", "20 cm")
    assert device["transmitters"] == [
        {"name": "link", "frequency": "5.8 GHz", "power": "2 W", "gain": "3 dBd"}
    ]


def test_an_uploaded_pattern_counts_as_the_file_beside_the_device_does(bench):
    cut = "".join(f"{angle} {abs((angle + 180) % 360 - 180) / 10}\n" for angle in range(360))
    pattern = write("sub/panel.msi", f"GAIN 10 dBi\nHORIZONTAL 360\n{cut}VERTICAL 360\n{cut}")
    antenna = {"height": "10 m", "pattern": "sub/panel.msi"}
    device = {
        "fixed": True,
        "observer": {"height": "2 m"},
        "transmitters": [{"frequency": "900 MHz", "power": "90 W", "antenna": antenna}],
    }
    work = bench.form(bench.opened(device), action="add-pattern", upload=bench.upload(pattern))
    write("r.json", bench.send("/download/record", {"work": work}).content)
    (wanted,) = run_json("check", write("a.json", device))["results"]
    assert (
        yaml.safe_load(Path("r.json").read_text("utf-8"))["results"][0]["place"] == wanted["place"]
    )
    assert run_json("verify", "r.json")["reproduces"]


def test_the_rules_folder_is_read_again_and_a_broken_one_gives_no_verdict(own_bench):
    work = own_bench.form(action="start") | {"rules.fcc": "", "rules.lab": "on"}
    path = write("rules/lab/1.yaml", "format: 1\nid: lab@1\nextends: fcc@2021\ntighten: 1 dB\n")
    assert banner(own_bench, work).startswith("Exempt")
    write(path, path.read_text().replace("1 dB", "9 dB"))  # the router has 6.7 dB in hand
    assert banner(own_bench, work).startswith("Exceeds")
    write("rules/fcc/2021.yml", "revision: 9\n")
    assert "nothing loads this file" in banner(
        own_bench, work | {"rules.lab": "", "rules.fcc": "on"}
    )
    assert "1 error" in words(own_bench.send("/folder/findings", {}).json["parts"]["lint"])
    assert own_bench.send("/").status == 200


def test_a_fact_that_a_users_rule_set_asks_for_gets_a_field(own_bench):
    write(
        "rules/lab/1.yaml",
        "format: 1\nid: lab@1\nextends: fcc@2021\nasks:\n  coil_current: {title: Coil "
        "current, unit: A}\n",
    )
    work = own_bench.form(action="start")
    assert "device.facts.coil_current" not in work
    work = own_bench.form(work | {"rules.lab": "on"})
    assert work["device.facts.coil_current"] == ""
    kept = own_bench.form(work | {"device.facts.coil_current": "2 A", "rules.lab": ""})
    assert yaml.safe_load(saved(own_bench, kept).read_text("utf-8"))["facts"] == {
        "coil_current": "2 A"
    }


def test_a_value_that_changed_since_it_was_shown_is_not_confirmed(own_bench):
    said = {"by": "Lab", "document": "RSS-102", "item.ised.power-density": "0" * 16}
    answer = own_bench.send("/rules/ised@6/checklist", {"action": "confirm", "checklist": said})
    assert "has changed" in answer.text and not list(Path("rules").iterdir())


def test_a_file_of_several_devices_shows_the_worst_until_one_is_picked(bench):
    file = bench.upload(
        "a.csv", "device,frequency_mhz,eirp_w,distance_m\nsmall,2450,0.1,0.2\nbig,2450,10,0.2\n"
    )
    for picked, verdict in (("", "Exceeds"), ("small", "Exempt"), ("gone", "Exceeds")):
        parts = bench.send(
            "/read", {"file": file, "work": {"rules.fcc": "on", "device": picked}}
        ).json["parts"]
        assert words(parts["banner"]).startswith(verdict)
