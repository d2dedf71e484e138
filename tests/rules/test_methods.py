"""Prediction methods as files, and inverse answers for curves of any shape."""

import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import rfverdict
from support import CITED, check_of, codes, describe, edit, judge, own_rules, run, run_json, write

# Flat to R_nf, then 1/R, and from R_ff on a point source that starts 2.8 % higher.
APERTURE = f"""
format: 1
title: Aperture
{CITED.replace(", ", chr(10))}
asks: {{width: {{title: Aperture diameter, unit: m}}}}
when: given(width)
quantities:
  S_nf: {{title: near-field density, unit: W/m2, formula: 16·0.65·power/(π·width^2)}}
  R_nf: {{title: end of the near field, unit: m, formula: width^2/(4·wavelength)}}
invalid:
  small-aperture: {{when: width < 3·wavelength, message: The aperture is too small for this model.}}
regions:
  near: {{when: distance <= R_nf, predicts: {{power_density: S_nf}}}}
  transition: {{when: distance < 2.4·R_nf, predicts: {{power_density: S_nf·R_nf/distance}}}}
predicts: {{power_density: eirp/(4·π·distance^2)}}
"""
WAVELENGTH_M = 299.792458 / 10000
NEAR_END_M = 2**2 / (4 * WAVELENGTH_M)
GAIN = 0.65 * (math.pi * 2 / WAVELENGTH_M) ** 2
DISH = {"frequency": "10 GHz", "gain": f"{GAIN} linear", "facts": {"width": "2 m"}}


def density_w_m2(power_w, distance_m):
    near_w_m2 = 16 * 0.65 * power_w / (math.pi * 4)
    if distance_m < 2.4 * NEAR_END_M:
        return near_w_m2 * NEAR_END_M / max(distance_m, NEAR_END_M)
    return power_w * GAIN / (4 * math.pi * distance_m**2)


@pytest.fixture
def lab():
    write("rules/methods/aperture.yaml", APERTURE)
    return own_rules("extends: fcc@2021\nmethods: [aperture, far-field]\ndrops: [fcc.exempt]")


@pytest.mark.parametrize("distance_m", [1, 50, 200])
def test_an_invented_method_needs_no_python(lab, distance_m):
    found = judge(lab, **DISH, power="20 W", duty_cycle="50 %", distance=f"{distance_m} m")
    (dish,), expected = found.transmitters, density_w_m2(10, distance_m)
    assert (dish.method, dish.power_density_w_m2) == ("aperture", approx(expected))
    assert dish.e_field_v_m == approx(math.sqrt(377 * expected))
    assert found.trace.measure("peak_power_density") == approx([2 * expected])
    assert check_of(found, "fcc.power-density").evidence == "unverified"


def test_the_next_method_takes_what_the_first_does_not(lab):
    (plain,) = judge(lab, inverse=True).transmitters
    assert (plain.method, plain.power_density_w_m2) == ("far-field", approx(1.98944, 1e-5))
    assert plain.compliance_distance_m == approx(math.sqrt(1 / (40 * math.pi)), 1e-5)
    assert plain.maximum_gain_dbi == approx(10 * math.log10(10 / 1.98944), abs=1e-4)


def test_where_a_method_is_invalid_nothing_passes(lab):
    result = judge(lab, **DISH | {"facts": {"width": "5 cm"}}, power="1 mW", distance="9 m")
    assert (result.verdict.passes, "small-aperture" in codes(result)) == (False, True)
    assert result.compliance_distance_m is None


@pytest.mark.parametrize(
    ("power_w", "expected_m"),
    [
        (10, 0),  # within the limit all along the beam
        (20, NEAR_END_M * density_w_m2(20, 0) / 10),
        # Met in the transition region, and exceeded again just past the step.
        (28.5, math.sqrt(28.5 * GAIN / (40 * math.pi))),
        (100, math.sqrt(100 * GAIN / (40 * math.pi))),
    ],
)
@pytest.mark.parametrize("radios", [1, 2])
def test_the_compliance_distance_is_the_outermost_crossing(lab, power_w, expected_m, radios):
    keys = {**DISH, "power": f"{power_w / radios} W", "antenna": {"model": "full-size"}}
    result = judge(lab, *[{}] * radios, **keys, distance="1 m", inverse=True)
    assert result.compliance_distance_m == approx(expected_m, 1e-5)
    if expected_m:
        assert result.to_pass.distance_m == approx(expected_m, 1e-5)
        for factor in (1, 1.001, 1.01, 1.03, 2):
            farther = f"{result.to_pass.distance_m * factor} m"
            assert judge(lab, *[{}] * radios, **keys, distance=farther).verdict.passes


def test_the_step_is_really_there():
    step_m = 2.4 * NEAR_END_M
    assert density_w_m2(28.5, step_m * 0.999) < 10 < density_w_m2(28.5, step_m * 1.001)


def test_columns_and_the_manual_get_the_same_distance(lab):
    columns = {
        "frequency_mhz": 10000,
        "gain_linear": GAIN,
        "distance_m": 500,
        "width_m": [2, np.nan],
    }
    found = rfverdict.evaluate_columns(columns | {"power_w": 20}, lab).compliance_distance_m
    assert found == approx(
        [NEAR_END_M * density_w_m2(20, 0) / 10, math.sqrt(20 * GAIN / (40 * math.pi))], 1e-5
    )
    assert judge(
        lab, **DISH, power="20 W", distance="500 m", inverse=True
    ).manual_distance_m == approx(found[0], 1e-5)


def cylinder(when="", value="EIRP/(2·π·R·0.25)"):
    return own_rules(f"""
extends: icnirp@1998
inputs: {{EIRP: {{is: eirp, unit: W}}}}
checks:
  lab.cylinder: {{title: Cylinder, kind: limit, quantity: power_density, {when}
    value: "{value}", limit: 2, unit: W/m2, CITED}}
procedure: [{{id: lab.above, if_any_fails: [lab.cylinder], verdict: exceeds, CITED}}]
""")


@pytest.mark.parametrize(
    ("keys", "expected_m"),
    [
        ({}, 10 / math.pi),
        ({"when": "when: R < 50,"}, 10 / math.pi),
        ({"when": "when: R < 2,"}, 2),
        ({"value": "EIRP/(2·π·(R + 1)·0.25)"}, 10 / math.pi - 1),
    ],
)
def test_a_limit_that_is_not_inverse_square_sets_the_distance(keys, expected_m):
    result = judge(cylinder(**keys), power="10 W", distance="1 m", inverse=True)
    assert result.compliance_distance_m == approx(expected_m, 1e-5)
    assert result.compliance_distance_bound == "lab.cylinder"


def test_and_the_maximum_gain():
    (found,) = judge(cylinder(), power="10 W", distance="10 m", inverse=True).transmitters
    assert (found.maximum_gain_dbi, found.maximum_gain_bound) == (
        approx(10 * math.log10(math.pi), abs=1e-4),
        "lab.cylinder",
    )


def test_a_record_holds_its_methods_and_the_exhibit_shows_them(lab):
    arguments = (
        write("a.json", describe(**DISH, distance="50 m")),
        "--rules",
        "lab",
        "--rules-dir",
        "rules",
    )
    run("check", *arguments, "--record", "r.json")
    run("report", *arguments, "-o", "a.md")
    assert "near-field density" in Path("a.md").read_text("utf-8")
    assert "power_density = S_nf·R_nf/distance" in run("explain", *arguments).stdout
    assert run("rules", "lint", "rules").stdout.count("error:") == 0
    Path("rules").rename("gone")
    assert run_json("verify", "r.json")["differences"] == []


def test_a_changed_default_method_shows_in_the_hash_and_in_a_record():
    device = write("a.json", describe())
    before = run_json("check", device, "--record", "r.json")["results"][0]["rule_set"]
    run("rules", "export", "eu", "rules")
    edit("rules/methods/far-field.yaml", "(4·π·", "(2·π·")
    (after,) = run_json("check", device, "--rules-dir", "rules")["results"]
    assert (after["rule_set"]["origin"], after["rule_set"]["sha256"] != before["sha256"]) == (
        "replaced",
        True,
    )
    edit(
        "r.json", "Model-transcribed.\\nformat: 1\\ntitle: Far", "Changed.\\nformat: 1\\ntitle: Far"
    )
    assert not run_json("verify", "r.json")["rule_sets"][0]["shipped"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0.65·power", "0.65·powr", 'did you mean "power"'),
        ("0.65·power", "0.65·peak_power·duty_cycle", "unknown name"),
        ("power_density: S_nf}", "power_density: R_nf}", "not in W/m2"),
        ("power_density: S_nf}", "e_field: 1}", '"power_density" is missing'),
        ("0.65·power", "0.65·e_field", "cycle"),
        ("evidence: unverified", "", '"evidence" is missing'),
    ],
)
def test_a_bad_method_is_refused_with_its_file(lab, old, new, message):
    edit("rules/methods/aperture.yaml", old, new)
    done = run("rules", "lint", "rules")
    assert (done.exit_code, message in done.stdout, "aperture.yaml:" in done.stdout) == (
        2,
        True,
        True,
    )


def with_method(text):
    write(
        "rules/methods/odd.yaml", f"format: 1\ntitle: Odd\nclause: x\nevidence: unverified\n{text}"
    )
    return own_rules("extends: fcc@2021\nmethods: [odd]")


def test_a_region_that_holds_for_a_sliver_of_the_band_is_found():
    lab = with_method("""
regions:
  sliver:
    when: 16.38·wavelength <= distance <= 16.39·wavelength
    predicts: {power_density: 1000·eirp/(4·π·distance^2)}
predicts: {power_density: eirp/(4·π·distance^2)}
""")
    result = judge(lab, frequency="2400-2480 MHz", power="200 W", distance="2 m")
    assert (result.verdict, result.ratio) == ("exceeds", approx(200_000 / (4 * math.pi * 4) / 10))


def test_the_compliance_distance_lies_beyond_a_narrow_peak():
    lab = with_method(
        "predicts: {power_density: (1 + 1000/(1 + ((distance - 7)/0.1)^2))·eirp/(4·π·distance^2)}"
    )
    # At 7.146 m the factor is 320.3, and 20 W gives 0.03117 W/m2.
    assert judge(lab, power="20 W").compliance_distance_m == approx(7.146, abs=1e-3)
