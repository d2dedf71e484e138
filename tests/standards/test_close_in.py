"""Predictions inside λ/2π, measured fields, and SAR with its mass."""

import csv
import io
import math
import shutil
from random import Random

import numpy as np
import pytest
from pytest import approx

import rfverdict
from support import (
    CITED,
    ROOT,
    SHIPPED,
    check_of,
    codes,
    density_w_m2,
    describe,
    edit,
    judge,
    own_rules,
    rules,
    run,
    run_json,
    write,
)

ACCEPT_A_PREDICTION = [one for one in SHIPPED if one.startswith(("fcc", "ised"))]
READINGS = {"e_field": "5 V/m", "h_field": "0.3 A/m", "at": "15 cm"}
CHARGER = {"frequency": "111-148 kHz", "power": None, "gain": None}


def radius_m(frequency_mhz):
    return 299.792458 / frequency_mhz / (2 * math.pi)


def axial_w_m2(frequency_mhz, distance_m, fed_w, eirp_w):
    u = radius_m(frequency_mhz) / distance_m
    return density_w_m2(np.maximum(1.5 * fed_w, eirp_w), distance_m) * 4 * (u**2 + u**4)


def public_level_w_m2(rule_set, f):
    """From 0.3 to 239 MHz, as a plane-wave density."""
    if rule_set.startswith("fcc"):
        return np.clip(1800 / f**2, 2, 1000)
    of_h = 377 * (0.73 / f) ** 2
    return np.select(
        [f < 1.1, f < 10, f < 20, f < 48],
        [of_h, np.minimum(of_h, 87**2 / f / 377), 2, 8.944 / f**0.5],
        1.291,
    )


@pytest.mark.parametrize("rule_set", SHIPPED)
def test_nothing_passes_inside_the_near_field_outside_the_stated_waivers(rule_set):
    random, count = np.random.default_rng(11), 20_000
    f = 10 ** random.uniform(math.log10(0.31), math.log10(230), count)
    distance_m = 0.2 * (radius_m(f) / 0.2) ** random.uniform(0, 0.999, count)
    power_w, gain_dbi = 10 ** random.uniform(-5, 3, count), random.uniform(-40, 6, count)
    fixed, model = (
        random.random(count) < 0.5,
        random.choice(["undeclared", "small", "full-size"], count),
    )
    columns = {"frequency_mhz": f, "distance_m": distance_m, "power_w": power_w}
    columns |= {"gain_dbi": gain_dbi, "fixed": fixed, "antenna_model": model}
    verdict = rfverdict.evaluate_columns(columns, rule_set).verdict
    axial = axial_w_m2(f, distance_m, power_w, power_w * 10 ** (gain_dbi / 10))
    if rule_set not in ACCEPT_A_PREDICTION:
        too_weak_to_heat = (power_w <= 0.02) & (f > 10)
        assert not ((verdict == "compliant") & ~too_weak_to_heat).any()
        return
    waived = (model == "full-size") | (fixed & (gain_dbi >= 0) & (model != "small"))
    bounded = (verdict == "compliant") & ~waived
    assert (axial <= public_level_w_m2(rule_set, f))[bounded].all()
    assert ((verdict == "compliant") & waived & (axial > 1000)).any()
    if rule_set.startswith("ised"):
        assert (axial <= 83**2 / 377)[(verdict == "exempt") & ~waived & (f <= 10)].all()


def seeded_station(seed):
    random = Random(seed)

    def transmitter():
        low = 10 ** random.uniform(-0.4, 2.4)
        return {
            "frequency": f"{low:.5g}-{low * random.choice([1, 1.14, 2]):.5g} MHz",
            "power": f"{random.uniform(5, 58):.1f} dBm",
            "gain": f"{random.uniform(-20, 6):.1f} dBi",
            "antenna": {"model": random.choice(["undeclared", "small", "full-size"])},
        }

    return [transmitter() for _ in range(random.choice([1, 1, 2, 3]))]


@pytest.mark.parametrize("rule_set", SHIPPED)
def test_a_compliance_distance_is_never_one_that_its_rule_set_rejects(rule_set):
    for seed in range(12):
        station = seeded_station(seed)
        facts = {key.removeprefix("facts."): True for key in rules(rule_set).asks}
        site = {"fixed": True, "facts": facts}
        needed_m = judge(rule_set, *station, **site).compliance_distance_m
        if needed_m is None:
            assert judge(rule_set, *station, **site, distance="10 km").verdict == "not-covered"
            continue
        for factor in (1 + 1e-6, 1.3):
            there = f"{max(needed_m * factor, 0.2)!r} m"
            assert judge(rule_set, *station, **site, distance=there).verdict.passes, seed


@pytest.mark.parametrize("frequency", ["2450 MHz", "6500 MHz"])
def test_an_exempt_wearable_is_not_warned_of_the_near_field(frequency):
    assert codes(judge("fcc", frequency=frequency, power="0.5 mW", distance="5 mm")) == []


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        ("h_field", "300 mA/m"),
        ("h_field", "109.5424 dBµA/m"),
        ("b_field", "0.376991 µT"),
        ("b_field", "3.76991 mG"),
    ],
)
def test_every_door_takes_readings_in_any_unit(key, typed):
    write("a.json", describe(**CHARGER, measured={"e_field": "5 V/m", key: typed, "at": "15 cm"}))
    header = f"Mode,Frequency (kHz),Measured E-field (V/m),measured_{key},Reading distance (cm)"
    write("a.csv", f"{header}\ncoil,111-148,5,{typed},15\n")
    flags = [
        "--frequency",
        "111-148kHz",
        "--measured-e-field",
        "5V/m",
        "--reading-distance",
        "15cm",
    ]
    flags += (f"--measured-{key.replace('_', '-')}", typed)
    for door in (["a.json"], ["a.csv", "--distance", "20cm"], [*flags, "--distance", "20cm"]):
        assert run_json("check", *door)["results"][0]["ratio"] == approx(
            (0.3 / 1.63) ** 2, rel=1e-4
        )
    (row,) = csv.DictReader(io.StringIO(run("batch", "a.csv", "--distance", "20cm").stdout))
    assert (row["verdict"], row["compliance_distance_m"]) == ("compliant", "")


@pytest.mark.parametrize("rule_set", SHIPPED)
def test_a_reading_is_never_rescaled(rule_set):
    measured = {"power_density": "0.05 W/m2", "at": "20 cm"}
    near, far = (
        judge(rule_set, measured=measured, power="1 kW", distance=one, fixed=True, inverse=True)
        for one in ("20 cm", "20 m")
    )
    for result in (near, far):
        (found,) = result.transmitters
        assert (found.method, found.power_density_w_m2) == ("measured", 0.05)
        assert (found.compliance_distance_m, found.maximum_gain_dbi) == (None, None)


def test_a_reading_from_farther_away_can_only_raise_a_prediction():
    def found(density):
        measured = {"power_density": density, "at": "1 m"}
        return judge("icnirp", measured=measured).transmitters[0].power_density_w_m2

    assert (found("0.01 W/m2"), found("12 W/m2")) == (approx(density_w_m2(1, 0.2)), 12)


@pytest.mark.parametrize("rule_set", ["fcc", "ised", "eu", "icnirp", "japan"])
def test_readings_add_to_each_other_and_to_predictions(rule_set):
    read = {"power": None, "measured": {"power_density": "6 W/m2", "at": "20 cm"}}
    predicted = {"power": "2.5 W"}  # 4.97 W/m2
    assert judge(rule_set, read, frequency="24 GHz").verdict == "compliant"
    for other in (read, predicted):
        assert judge(rule_set, read, other, frequency="24 GHz").verdict == "exceeds"


@pytest.mark.parametrize("rule_set", ["fcc", "ised", "eu", "icnirp", "korea"])
def test_fields_stand_in_for_sar_only_outside_its_middle_range(rule_set):
    def verdict(frequency):
        measured = {"e_field": "1 V/m", "h_field": "1 mA/m", "at": "5 mm"}
        return judge(rule_set, frequency=frequency, measured=measured, distance="5 mm").verdict

    assert [verdict(one) for one in ("1 MHz", "2450 MHz", "60 GHz")] == [
        "compliant",
        "evaluation-required",
        "compliant",
    ]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"measured": {"e_field": "5 V/m"}}, "measured: at"),
        ({"measured": {"at": "1 m"}}, "no figure to go with it"),
        ({"measured": {"e_field": "5 A/m", "at": "1 m"}}, "V/m"),
        ({"measured_sar": {"1 g": "1 W/kg", "10 g": "1.2 W/kg"}}, "swapped"),
        ({"measured_sar": {"2 g": "1 W/kg"}}, "1 g"),
        ({"antenna": {"model": "smal"}}, "small"),
    ],
)
def test_an_unclear_measurement_is_refused(keys, words):
    done = run("check", write("a.json", describe(**keys)))
    assert (done.exit_code, words in done.stderr) == (2, True), done.stderr


def test_a_bare_sar_and_one_with_a_mass_are_not_both_taken():
    flags = ("--frequency", "2GHz", "--power", "1W", "--distance", "5mm", "--measured-sar", "1W/kg")
    assert "keep one" in run("check", *flags, "--measured-sar-1g", "2W/kg").stderr


@pytest.mark.parametrize("key", ["1 g", "1g", "1 G"])
def test_a_bare_sar_keeps_its_meaning_and_warns(key):
    bare, stated = (
        judge("fcc", distance="5 mm", measured_sar=one) for one in ("1.2 W/kg", {key: "1.2 W/kg"})
    )
    assert (bare.ratio, codes(bare)) == (approx(0.75), ["sar-mass-assumed"])
    assert (stated.ratio, codes(stated)) == (approx(0.75), [])


def test_a_table_of_antenna_part_numbers_declares_nothing():
    rows = (f"7,1,2,50,yes,{one}" for one in ("ANT-2.4-CW", "Small", "smal"))
    header = "frequency_mhz,power_w,gain_dbi,distance_cm,fixed,Antenna Model"
    judged = csv.DictReader(
        io.StringIO(run("batch", write("a.csv", "\n".join((header, *rows)))).stdout)
    )
    assert [row["verdict"] for row in judged] == ["compliant", "evaluation-required", "invalid"]


def test_reflection_can_be_ruled_out_at_every_door():
    flags = ("--frequency", "156.8MHz", "--erp", "25W", "--distance", "1.5m", "--rules", "uk")
    assert [run("check", *flags, *more).exit_code for more in ((), ["--no-ground-reflection"])] == [
        1,
        0,
    ]
    columns = {"frequency_mhz": 156.8, "erp_w": 25, "distance_m": 1.5}
    found = rfverdict.evaluate_columns(columns | {"ground_reflection": [None, True, False]}, "uk")
    assert found.passed.tolist() == [False, False, True]


@pytest.mark.parametrize(("keys", "warned"), [({}, True), ({"ground_reflection": False}, False)])
def test_a_group_that_reflection_would_fail_is_told(keys, warned):
    result = judge("icnirp", {}, {}, power="30 W", distance="1 m", fixed=True, **keys)
    assert (result.verdict, "fails-with-reflection" in codes(result)) == ("compliant", warned)


def test_rounded_fields_are_shown_and_do_not_decide():
    result = judge("eu", power="4.9 W")
    field = check_of(result, "icnirp-1998.h-field")
    assert (result.verdict, field.passed, field.counts) == ("compliant", False, False)
    assert "0.1608 A/m (level 0.16)" in " ".join(
        run("check", write("a.json", describe(power="4.9 W")), "--rules", "eu", "-v").stdout.split()
    )


def first_advice(*flags):
    return run("check", *flags).stdout.partition("What to do next\n- ")[2]


def test_advice_leads_with_what_would_help():
    station = ("--frequency", "98MHz", "--distance", "3m", "--fixed")
    assert first_advice(*station, "--erp", "200W").startswith("Lower the power")
    assert first_advice(*station, "--power", "200W").startswith("Give the missing gain")


def test_rules_from_an_earlier_release_say_what_they_cannot_use():
    shutil.copytree(ROOT / "tests/released/format-1/exported", "mine")
    old = rfverdict.load_rule_set("fcc@2021", rules_dir="mine")
    result = judge(
        old, measured=READINGS, measured_sar={"1 g": "1 W/kg"}, antenna={"model": "small"}
    )
    assert codes(result).count("unused-input") == 3
    assert not judge(old, **CHARGER | {"frequency": "1 MHz"}, measured=READINGS).verdict.passes


def test_a_stored_name_hides_a_later_flag():
    lab = own_rules("""
extends: icnirp@2020
conditions: {small_antenna: {title: Ours, when: f > 1000, CITED}}
procedure: [{id: lab.no, when: small_antenna, verdict: not-covered, reason: No., CITED}]
""")
    assert judge(lab).verdict == "not-covered"


def test_an_edit_to_an_edition_reaches_the_one_that_extends_it():
    run("rules", "export", "ised@5", "mine")
    edit("mine/ised/5.yaml", "limit: EIRP_th", "limit: 0.01·EIRP_th")
    assert judge(rfverdict.load_rule_set("ised@6", rules_dir="mine")).verdict == "compliant"


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ("if_any_fails: [fcc.small-antenna], verdict: exceeds", "of kind limit"),
        ("if_all_pass: [fcc.e-field], verdict: compliant", "gives way to"),
        (
            "when: d > 5, bounds_distance: true, verdict: not-covered, reason: x",
            "inside some distance",
        ),
    ],
)
def test_a_step_that_misuses_a_bound_or_a_column_is_refused(step, words):
    with pytest.raises(rfverdict.RfverdictError, match=words):
        own_rules(f"extends: fcc@2021\nprocedure: [{{id: lab.x, {step}, {CITED}}}]")


def test_a_table_that_is_silent_on_reflection_gets_it_in_the_uk():
    head = "frequency,power,gain,distance,ground reflection\n"
    row = "145 MHz,50 W,6 dBi,4 m,"
    free_space = density_w_m2(50 * 10**0.6, 4)
    for cells, factor in (([""], 2.56), (["no"], 1), (["no", ""], 2.56)):
        table = write("t.csv", head + "".join(f"{row}{cell}\n" for cell in cells))
        (result,) = run_json("check", table, "--rules", "uk")["results"]
        assert result["transmitters"][0]["power_density_w_m2"] == approx(factor * free_space)


@pytest.mark.parametrize("rule_set", SHIPPED)
@pytest.mark.parametrize(
    ("frequency", "distance"),
    [("127 kHz", "20 cm"), ("1 MHz", "1 cm"), ("13.56 MHz", "20 cm"), ("2450 MHz", "20 cm")],
)
def test_an_excess_read_farther_away_is_no_pass(rule_set, frequency, distance):
    readings = {"e_field": "5 V/m", "h_field": "50 A/m", "at": "21 cm"}
    result = judge(
        rule_set,
        frequency=frequency,
        distance=distance,
        power="0.5 mW",
        measured=readings,
        fixed=True,
    )
    assert not result.verdict.passes


@pytest.mark.parametrize("rule_set", ["fcc@2021", "ised@6", "eu", "uk", "japan", "germany"])
def test_no_exemption_lifts_a_sum_of_readings(rule_set):
    radios = ({"frequency": "7 GHz"}, {"frequency": "8 GHz"})
    readings = {"power_density": "7 W/m2", "at": "20 cm"}
    result = judge(rule_set, *radios, power="0.4 mW", measured=readings, fixed=True)
    assert (result.verdict, result.ratio) == ("exceeds", approx(1.4, 0.05))


@pytest.mark.parametrize("rule_set", ["fcc@2021", "ised@6", "eu", "icnirp@2020", "japan", "korea"])
def test_a_measured_charger_passes_beside_a_weak_radio(rule_set):
    coil = CHARGER | {"measured": {"e_field": "5 V/m", "h_field": "0.1 A/m", "at": "5 mm"}}
    assert judge(rule_set, coil, {"power": "1.2 mW"}, distance="5 mm").verdict.passes


def test_a_loop_in_a_table_is_a_small_antenna():
    text = "frequency,power,gain,distance,fixed,antenna model\n7.1 MHz,100 W,1.5 dBi,1 m,yes,{}\n"
    for model, exit_code in (("Magnetic loop", 3), ("loop antenna", 3), ("loopy", 2), ("XQ-71", 0)):
        assert run("check", write("t.csv", text.format(model))).exit_code == exit_code


@pytest.mark.parametrize("distance", ["19 cm", "20 cm", "5 m"])
def test_a_source_too_weak_to_matter_needs_no_gain(distance):
    assert judge("icnirp", power="1 mW", gain=None, distance=distance).verdict == "compliant"


@pytest.mark.parametrize(
    ("rule_set", "keys", "code"),
    [
        ("fcc", {"frequency": "13.56 MHz", "fixed": True}, "full-size-assumed"),
        (
            "fcc",
            {"frequency": "400 kHz", "gain": "-60 dBi", "antenna": {"model": "full-size"}},
            "gain-too-low-for-full-size",
        ),
        ("ised", {"frequency": "13.56 MHz", "gain": "-50 dBi"}, "exempt-above-bound"),
        (
            "fcc",
            {"frequency": "60 GHz", "power": "100 mW", "gain": "-20 dBi", "distance": "1 cm"},
            "exempt-above-bound",
        ),
        (
            "fcc",
            {
                "frequency": "60 GHz",
                "eirp": "3 mW",
                "power": None,
                "gain": None,
                "distance": "5 mm",
            },
            "gain-not-known",
        ),
    ],
)
def test_a_pass_that_rests_on_the_kind_of_antenna_says_so(rule_set, keys, code):
    result = judge(rule_set, **keys)
    assert (result.verdict.passes, code in codes(result)) == (True, True)


def test_limits_takes_the_other_words_for_a_tier():
    found = run_json("limits", "100MHz", "--rules", "fcc", "--exposure", "Occupational/Controlled")
    assert (found["exposure"], found["rule_sets"][0]["limits"][0]["limit"]) == ("occupational", 1)
