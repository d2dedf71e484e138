"""The short page of `check`, both tiers, `compare` and `explain`."""

import pickle
import re
from dataclasses import replace
from pathlib import Path

import pytest

import rfverdict
from support import EXAMPLES, describe, judge, run, run_json, write

GATEWAY = EXAMPLES / "wifi-bluetooth-us-canada.yaml"
BOTH = ("--exposure", "occupational,general")


def test_the_gateway_fits_a_screen_under_two_rule_sets():
    lines = run("check", GATEWAY).stdout.splitlines()
    assert len(lines) <= 24
    assert [sum(line.startswith(one) for line in lines) for one in ("Wi-Fi", "Together")] == [2, 2]


def test_a_failing_sum_stands_out_under_rows_that_pass():
    page = run("check", EXAMPLES / "cellular-wifi-module.yaml").stdout
    assert page.startswith("EXCEEDS") and "Together: EXCEEDS. Sum of Table 1 ratios" in page


@pytest.mark.parametrize(
    ("typed", "needed"),
    # √(100 W/(4π × 10 W/m²)) = 0.8921 m
    [("1 ft", "2.93 ft"), ("12 in", "35.2 in"), ("300 mm", "893 mm"), ("0.3 m", "0.893 m")],
)
def test_lengths_come_back_in_the_unit_that_was_typed(typed, needed):
    path = write("a.json", describe(power="100 W", distance=typed))
    for command in (["check"], ["compare", "--rules", "fcc"]):
        assert f"Keep people {needed} away" in run(*command, path).stdout


def test_an_old_edition_gets_one_line():
    page = run("check", GATEWAY, "--rules", "fcc@kdb-v06", "--as-of", "2026-12-18").stdout
    assert "- edition-not-in-force: fcc@kdb-v06; current on 2026-12-18 is fcc@2021.\n\n" in page


@pytest.mark.parametrize(
    "door",
    [
        lambda: [write("a.json", describe(power="10 W", exposure="occupational"))],
        lambda: [
            write("a.csv", "frequency_mhz,eirp_w,distance_m,exposure\n2450,10,0.2,occupational\n")
        ],
        lambda: [
            write(
                "a.csv",
                "Frequency (MHz),EIRP (W),Distance (cm),Exposure\n2450,10,20,occupational\n",
            )
        ],
        lambda: ["--frequency", "2450MHz", "--eirp", "10W", "--distance", "20cm"],
    ],
    ids=["file", "table", "lab-table", "flags"],
)
def test_both_tiers(door):
    # 1.99 mW/cm² is above the public's limit of 1, and within the workers' 5.
    results = run_json("check", *door(), *BOTH)["results"]
    assert [(one["exposure"], one["verdict"]) for one in results] == [
        ("general", "exceeds"),
        ("occupational", "compliant"),
    ]
    assert run("check", *door(), *BOTH, "--record", "r.json").exit_code == 1
    assert run("verify", "r.json").exit_code == 0


@pytest.mark.parametrize(
    "command", [["compare", "--rules", "fcc"], ["explain"], ["report", "-o", "a.md"]]
)
def test_other_commands_take_both_tiers(command):
    done = run(*command, write("a.json", describe(power="10 W")), *BOTH)
    assert done.exit_code == 1 and "occupational exposure" in done.output.lower()


def test_limits_takes_both_tiers_and_batch_says_that_it_does_not():
    found = run_json("limits", "2450MHz", "--rules", "fcc", *BOTH)["rule_sets"]
    assert [(one["exposure"], one["limits"][0]["limit"]) for one in found] == [
        ("general", 1),
        ("occupational", 5),
    ]
    assert "takes one tier" in run("batch", EXAMPLES / "lab-table.csv", *BOTH).stderr


@pytest.mark.parametrize(
    ("modes", "rules", "code"),
    [
        ([{}], "fcc,germany", 0),
        ([{"power": "6 W"}], "fcc,germany", 1),
        ([{}], "germany", 3),
        ([{}, {"frequency": "140 GHz", "power": "2 mW"}], "fcc,icnirp", 3),
    ],
)
def test_only_rule_sets_that_cover_nothing_are_ignored(modes, rules, code):
    path = write("a.json", describe(*modes))
    assert run("compare", path, "--rules", rules, "--ignore-uncovered").exit_code == code
    assert run("compare", path, "--rules", rules).exit_code == (code or 3)


def test_compare_keeps_exemptions_out_of_the_exposure_column():
    worn = write("a.json", describe(power="40 W", distance="5 cm"))
    assert re.search(
        r"japan@2021 +evaluation-required +- +none", run("compare", worn, "--rules", "japan").stdout
    )
    # 1.989 W/m² against 0.4 W/m², and far under the 100 W of the exemption.
    page = run("compare", write("a.json", describe()), "--rules", "china").stdout
    assert re.search(r"china@2014 +exempt +4.974 +exemption", page)
    assert "satisfies them all" not in page and "4.974 times the limit" in page


def test_many_rule_sets_are_plotted_as_margins():
    run("compare", GATEWAY, "--rules", "fcc,ised,eu,uk,japan,china", "--plot", "a.svg")
    assert "19.4 dB, exempt" in Path("a.svg").read_text("utf-8")  # 10·log10(1/0.01137)


@pytest.mark.parametrize("example", sorted(one.name for one in EXAMPLES.glob("*.yaml")))
def test_explain_derives_every_name_before_it_uses_it(example):
    page = run("explain", EXAMPLES / example, "--rules", "fcc,ised", "--format", "markdown").stdout
    known = {"max", "min", "log10", "sqrt", "on_air", "π", "round"}
    steps = (
        line[4:].split("[")[0]
        for line in page.replace("\\", "").splitlines()
        if line.startswith("  - ")
    )
    equations = [one.split(" = ") for step in steps if " = " in step for one in step.split("; ")]
    assert equations
    for name, *sides in (one for one in equations if not one[0].startswith(("term", "on_air"))):
        known |= {name, *(one for one in sides if one.isidentifier())}
        assert set(re.findall(r"(?<![\w.])[^\W\d]\w*", " ".join(sides[:-1]))) <= known, name


def test_explain_derives_each_term_of_the_deciding_sum():
    page = run("explain", GATEWAY, "--rules", "fcc").stdout
    assert "0.00244343/(4·π·0.2^2)" in page.partition("The term of BT")[2]  # 1.259 mW × 1.941


def test_a_programs_results_are_plain_values():
    (found,) = judge("fcc").transmitters
    assert type(found) is rfverdict.TransmitterResult
    assert pickle.loads(pickle.dumps(found)) == found == replace(found)
