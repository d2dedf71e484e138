"""The other jurisdictions, `compare` and `limits`."""

from math import pi, sqrt

import pytest
from pytest import approx

from support import EXAMPLES, SHIPPED, codes, describe, judge, rules, run, run_json, write

SPOT_VALUES = {
    ("icnirp@1998", ""): [
        {"e": 28, "h": 0.073},
        {"e": 41.25, "s": 4.5},
        {"e": 61, "s": 10},
        {"e": 61, "s": 10},
    ],
    ("icnirp@2020", ""): [{"e": 48.37, "h": 0.1622}, {"e": 41.25, "s": 4.5}, {"s": 10}, {"s": 10}],
    ("icnirp@2020", "local_"): [
        {"e": 108.2, "h": 0.3614},
        {"e": 87.96, "s": 20.14},
        {"s": 40},
        {"s": 30.49},
    ],
    ("japan", ""): [
        {"e": 60.77, "h": 0.1608},
        {"e": 47.55, "s": 6},
        {"e": 61.4, "s": 10},
        {"e": 61.4, "s": 10},
    ],
    ("china", ""): [
        {"e": 18.19, "s": 0.885},
        {"e": 12, "s": 0.4},
        {"e": 13.02, "s": 0.4667},
        {"e": 27, "s": 2},
    ],
}
QUANTITIES = {"e": "e_field", "h": "h_field", "s": "power_density"}
BASE_STATION = {"frequency": "900 MHz", "power": "43 dBm", "gain": "15 dBi", "fixed": True}


@pytest.mark.parametrize(("rule_set", "prefix"), SPOT_VALUES)
def test_spot_values(rule_set, prefix):
    for f, expected in zip((13.56, 900, 3500, 28000), SPOT_VALUES[rule_set, prefix], strict=True):
        levels = run_json("limits", f"{f}MHz", "--rules", rule_set)["rule_sets"][0]["limits"]
        found = {
            one["quantity"]: one["power_density_w_m2" if "density" in one["quantity"] else "limit"]
            for one in levels
        }
        assert {key: found[prefix + QUANTITIES[key]] for key in expected} == approx(expected, 5e-4)


def test_limits_over_a_band_are_the_lowest_and_in_one_unit():
    shown = run("limits", "824-960 MHz", "--rules", "fcc,icnirp", "--unit", "mW/cm2").stdout
    assert "0.5493" in shown and "0.412" in shown  # 824/1500 and 824/2000


@pytest.mark.parametrize("rule_set", SHIPPED)
@pytest.mark.parametrize("fixed", [False, True])
def test_no_rule_set_clears_a_strong_source_against_the_body(rule_set, fixed):
    assert not judge(
        rule_set, power="12 W", distance="19 cm", duty_cycle="50 %", fixed=fixed
    ).verdict.passes


@pytest.mark.parametrize("rule_set", ["icnirp@1998", "icnirp@2020", "eu", "australia", "korea"])
def test_the_icnirp_family_predicts_nothing_in_the_near_field(rule_set):
    result = judge(rule_set, frequency="7 MHz", gain="1.75 dBi", distance="50 cm", fixed=True)
    assert (result.verdict, "near-field" in codes(result)) == ("evaluation-required", True)


@pytest.mark.parametrize("rule_set", ["germany", "italy"])
def test_a_law_for_fixed_installations_does_not_cover_other_devices(rule_set):
    result = judge(rule_set, {}, {}, inverse=True)
    assert (result.verdict, result.compliance_distance_m) == ("not-covered", None)
    assert "fixed installations only" in result.transmitters[0].reason
    assert result.transmitters[0].checks == result.groups[0].checks == ()


def test_italy_relaxed_its_attention_value():
    old, new = (judge(f"italy@{year}", distance="15 m", **BASE_STATION) for year in (2003, 2024))
    assert (old.verdict, new.verdict) == ("exceeds", "compliant")
    assert any(
        "by default" in text for one in old.transmitters[0].checks for text in one.interpretations
    )


def test_compare_names_the_strictest_and_a_setting_that_passes_all():
    station = describe(distance="5 m", **BASE_STATION)
    output = run_json("compare", write("station.json", station))
    comparison = output["comparison"]
    # China's 0.4 W/m² is the lowest level at 900 MHz that is known to apply. Switzerland's 3 V/m
    # may apply too, as long as nothing is said of the place.
    assert comparison["strictest"] == "china@2014"
    assert comparison["distance_m"] == approx(sqrt(377 * 10**2.8 / (4 * pi)) / 3, 1e-4)
    assert len(output["results"]) == len({one.partition("@")[0] for one in SHIPPED})
    lowered = station["transmitters"][0] | {"power": f"{comparison['powers'][0]['power_w']} W"}
    for change in ({"distance": f"{comparison['distance_m']} m"}, {"transmitters": [lowered]}):
        assert run("compare", write("changed.json", station | change)).exit_code == 0


def test_compare_sets_editions_side_by_side():
    flags = ("--frequency", "2450MHz", "--power", "3.5mW", "--gain", "0dBi", "--distance", "5mm")
    results = run_json("compare", *flags, "--rules", "ised@5,ised@6")["results"]
    assert [one["verdict"] for one in results] == ["exempt", "evaluation-required"]


def test_compare_with_nothing_that_covers_the_device():
    done = run("compare", EXAMPLES / "ble-wearable.yaml", "--rules", "germany,italy")
    assert (done.exit_code, done.stdout.startswith("None of these")) == (3, True)


def test_a_remedy_that_passes_by_exemption_alone_says_so():
    flags = ("--frequency", "2450MHz", "--eirp", "150W", "--distance", "1m")
    assert run_json("check", *flags, "--rules", "china")["results"][0]["to_pass"]["only_exempt"]
    assert "Caution" in run("compare", *flags, "--rules", "china,uk").stdout
    assert "Caution" not in run("check", *flags, "--rules", "fcc").stdout


def test_families_with_no_edition_on_the_day_are_named():
    done = run("compare", EXAMPLES / "ble-wearable.yaml", "--as-of", "2012-01-01")
    assert "australia, china, czechia, fcc, germany, ised, korea, uk" in done.stderr


def test_a_threshold_for_part_of_the_band_says_which():
    shown = run("limits", "5925-7125MHz", "--distance", "5mm", "--rules", "fcc").stdout
    assert "P_th exemption, 5925-6000 MHz only" in shown


def test_korea_is_dated_and_says_that_it_is_superseded():
    assert (str(rules("korea").edition.first_day), "superseded" in codes(judge("korea"))) == (
        "2015-03-25",
        True,
    )


def test_czechia_allows_a_plane_wave_half_of_its_tabled_density():
    # (E/61)² + (B/0.2 µT)² = 0.2, with E² = 377·S and B = 0.4π·√(S/377) µT.
    density_w_m2 = 0.2 / (377 / 61**2 + (0.4 * pi / 0.2) ** 2 / 377)
    assert f" {density_w_m2:.4g}" in run("limits", "100MHz", "--rules", "czechia").stdout
