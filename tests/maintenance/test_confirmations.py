"""`rules confirm`, and what a confirmation changes."""

import json
from pathlib import Path

import pytest

import rfverdict
from rfverdict.maintenance.checklist import all_items, listed, record
from rfverdict.maintenance.probes import as_bands, probes_for
from rfverdict.rules.model import Confirmation
from support import DAY, EXAMPLES, ROOT, codes, describe, edit, judge, rules, run, run_json, write

GATEWAY = EXAMPLES / "wifi-bluetooth-us-canada.yaml"
WHO = ("--by", "Test lab", "--document", "RSS-102 Issue 6", "--date", "2026-12-01")
FILE = Path("mine/ised/confirmations/6.yaml")


def confirm(*more, rule_set="ised@6"):
    return run("rules", "confirm", rule_set, "--rules-dir", "mine", *more)


def checked(device=GATEWAY, rule_set="ised@6"):
    (result,) = run_json("check", device, "--rules", rule_set, "--rules-dir", "mine")["results"]
    return result, {one["code"]: one["message"] for one in result["warnings"]}


def test_the_checklist_runs_in_the_order_of_the_clauses():
    items = run_json("rules", "confirm", "ised@6")["items"]
    clauses = list(dict.fromkeys(one["citation"]["clause"] for one in items))
    numbers = [one.split(", ")[1].split()[0] for one in clauses if "Issue 6," in one]
    assert numbers == ["5.3", "6.3", "6.5", "6.6", "7.1.8", "8.2"]
    assert {one["citation"]["evidence"] for one in items} == {"unverified"}
    assert all(one["official_address"].startswith("https://") for one in items)
    wider = run_json("rules", "confirm", "ised@6", "--below", "primary")["items"]
    assert {(one["number"], one["name"]) for one in items} < {
        (one["number"], one["name"]) for one in wider
    }


def test_every_output_says_who_confirmed_what():
    assert confirm("--device", GATEWAY, "--all", *WHO).exit_code == 0
    result, warnings = checked()
    assert "unverified-rule" not in warnings
    assert warnings["confirmed-rule"].startswith("Confirmed by Test lab on 2026-12-01, against RSS")
    assert (result["rule_set"]["origin"], result["rule_set"]["sha256"]) == (
        "built-in",
        rules("ised@6").sha256,
    )
    assert "ised.eirp-thresholds, row 300 <= f < 6000" in result["confirmations"][0]["rules"]
    options = ("--rules", "ised@6", "--rules-dir", "mine")
    assert "confirmed by Test lab" in " ".join(run("explain", GATEWAY, *options).stdout.split())
    run("report", GATEWAY, *options, "-o", "a.md")
    assert "Confirmed by Test lab" in Path("a.md").read_text("utf-8")
    table = write("t.csv", "frequency_mhz,eirp_w,distance_m\n2450,0.1,0.2\n")
    assert ",confirmed-rule," in run("batch", table, *options).stdout
    assert "unverified-rule" in checked(EXAMPLES / "ble-wearable.yaml")[1]


def test_a_record_keeps_the_confirmation():
    confirm("--all", *WHO)
    run("check", GATEWAY, "--rules", "ised@6", "--rules-dir", "mine", "--record", "r.json")
    FILE.unlink()
    found = run_json("verify", "r.json")
    assert (found["differences"], found["rule_sets"][0]["shipped"]) == ([], True)
    kept = json.loads(Path("r.json").read_text("utf-8"))
    kept["results"][0]["confirmations"][0]["name"] = "Another lab"
    assert run("verify", write("r.json", kept)).exit_code == 1


@pytest.mark.parametrize(
    ("old", "new", "lapses"),
    [
        ("EIRP_th: 1.31e-2·f^0.6834", "EIRP_th: 1.31e-1·f^0.6834", True),
        ("columns: {EIRP_th: W}", "columns: {EIRP_th: kW}", True),
        ("EIRP_peak: {is: peak_eirp,", "EIRP_peak: {is: peak_erp,", True),
        (
            "EIRP_th: 1.31e-2·f^0.6834}",
            "EIRP_th: 1.31e-2 * f^0.6834, note: Seen.}  # a comment",
            False,
        ),
        ("EIRP_th: 0.6}", "EIRP_th: 0.65}", False),
    ],
)
def test_a_confirmation_lapses_with_the_content_of_its_rule(old, new, lapses):
    run("rules", "export", "ised@6", "mine")
    confirm("--all", *WHO)
    edit("mine/ised/shared/procedure.yaml", old, new)
    warning = checked()[1].get("unverified-rule", "")
    assert ("Changed since it was confirmed" in warning, bool(warning)) == (lapses, lapses)


def test_a_confirmation_serves_a_margin_and_not_another_edition():
    confirm("--all", *WHO, rule_set="ised@5")
    wearable = EXAMPLES / "ble-wearable.yaml"
    write("mine/lab/1.yaml", "format: 1\nid: lab@1\nextends: ised@5\ntighten: 1 dB")
    found = {one: "unverified-rule" in checked(wearable, one)[1] for one in ("lab", "ised@6")}
    assert found == {"lab": False, "ised@6": True}


def test_only_the_numbered_items_are_recorded_and_earlier_ones_stay():
    first, second, *_ = run_json("rules", "confirm", "ised@6")["items"]
    confirm("--items", first["number"], *WHO)
    confirm("--items", second["number"], "--by", "no: [x]", "--document", "=1+1 #2")
    made = [
        one["citation"]["confirmation"]
        for one in json.loads(confirm("--format", "json").stdout)["items"]
    ]
    assert [one and one["name"] for one in made[:3]] == ["Test lab", "no: [x]", None]


@pytest.mark.parametrize(
    "arguments",
    [
        ("--all",),
        WHO,
        ("--items", "9999", *WHO),
        ("--items", "7-3", *WHO),
        ("--all", "--by", " ", "--document", "x"),
        ("--all", *WHO[:4], "--date", "2999-01-01"),
    ],
)
def test_nothing_is_recorded_by_halves(arguments):
    assert (confirm(*arguments).exit_code, Path("mine").exists()) == (2, False)


@pytest.mark.parametrize("name", ["ised@6", "australia", "china"])
def test_a_devices_checklist_is_enough_to_clear_its_warning(name):
    rule_set = rules(name)
    probes = probes_for([rule_set], 60)
    items, cleared = all_items(rule_set), 0
    for some in (probes.take(range(0, probes.count, probes.count // 6)), as_bands(probes, 6)):
        for at in range(some.count):
            device = rfverdict.load_device(some.description(at))
            result = rfverdict.evaluate(device, rule_set, inverse_answers=False)
            if "unverified-rule" in codes(result):
                folder = Path(f"rules-{cleared}")
                record(
                    folder, rule_set, Confirmation("x", DAY, "x"), listed(items, "single", [result])
                )
                confirmed = rfverdict.load_rule_set(name, as_of=DAY, rules_dir=folder)
                found = codes(rfverdict.evaluate(device, confirmed, inverse_answers=False))
                assert ("unverified-rule" in found, "confirmed-rule" in found) == (False, True)
                cleared += 1
    assert cleared


@pytest.mark.parametrize(
    ("frequency", "distance", "evidence"),
    [
        ("2450 MHz", "10 mm", "single"),
        ("5800 MHz", "25 mm", "single"),
        ("2450 MHz", "30 mm", "unverified"),
        ("2450 MHz", "12 mm", "unverified"),
    ],
)
def test_grid_cells_are_graded_singly(frequency, distance, evidence):
    device = write("a.json", describe(frequency=frequency, distance=distance, power="1 mW"))
    page = run("explain", device, "--rules", "ised@6", "--format", "markdown").stdout
    (line,) = (one for one in page.replace("\\", "").splitlines() if "; row f = " in one)
    assert f"; {evidence}, " in line


def test_a_band_rests_on_every_cell_that_it_reads_between():
    for frequency, is_unverified in (("2450 MHz", False), ("2402-2450 MHz", True)):
        result = judge("ised@5", frequency=frequency, distance="5 mm", power="1 mW")
        assert ("unverified-rule" in codes(result)) == is_unverified


def test_we_ship_no_confirmations():
    assert list((ROOT / "standards").glob("*/confirmations")) == []


def test_an_edit_to_a_confirmed_rule_is_unverified_whatever_its_grade():
    run("rules", "export", "ised@6", "mine")
    confirm("--all", "--below", "primary", *WHO)
    edit("mine/ised/6.yaml", "2450: [ 3,   7,", "2450: [ 3,   9,")
    result, warnings = checked(write("a.json", describe(distance="10 mm", power="9 mW")))
    assert result["verdict"] == "exempt"
    assert "Changed since it was confirmed: P_table, row 2450" in warnings["unverified-rule"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("2026-12-01", "2999-12-01", "in the future"), ("Test lab", '" "', "name is blank")],
)
def test_a_confirmation_has_a_name_and_a_past_day(old, new, message):
    confirm("--all", *WHO)
    edit(FILE, old, new)
    done = run("check", GATEWAY, "--rules", "ised@6", "--rules-dir", "mine")
    assert (done.exit_code, message in done.stderr) == (2, True)
