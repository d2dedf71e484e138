"""Dishes, collinears and masts. Figures are from filed studies, or from arithmetic done here."""

import math
import random
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import rfverdict
from support import DAY, EXAMPLES, codes, edit, judge, own_rules, rules, run, run_json, write

FIXED = {"fixed": True, "ground_reflection": False}


def dish(
    diameter, frequency, power, gain, distance="1 km", rule_set="fcc", inverse=False, **antenna
):
    antenna = {"model": "dish", "diameter": diameter, **antenna}
    keys = {"frequency": frequency, "power": power, "gain": gain, "distance": distance}
    return judge(rule_set, inverse=inverse, antenna=antenna, **keys, **FIXED)


def c_band(distance="10 m", **keys):
    return dish("2.4 m", "6175 MHz", "15 W", "42 dBi", distance, **keys)


# IBFS SES-LIC-20180501-00417 and SES-MOD-20110214-00152; the second rounds its wavelength.
@pytest.mark.parametrize(
    ("station", "printed", "within"),
    [
        (
            ("1.2 m", "14250 MHz", "87.1 W", "43.2 dBi"),
            (17.112, 41.068, 20.023, 8.586, 15.402, 7.701),
            2e-4,
        ),
        (
            ("1.5 m", "14250 MHz", "180.43 W", "45.9 dBi"),
            (26.659, 63.981, 26.546, 13.646, 20.42, 10.21),
            7e-3,
        ),
    ],
)
def test_filed_earth_stations(station, printed, within):
    regions = dish(*station, efficiency="65 %").transmitters[0].regions
    mw_cm2 = {name: one.power_density_w_m2 / 10 for name, one in regions.items()}
    found = (
        *(regions["near-field"].to_m, regions["far-field"].from_m),
        *(mw_cm2["near-field"], mw_cm2["far-field"], mw_cm2["surface"] / 2, mw_cm2["ground"]),
    )
    assert found == approx(printed, rel=within)
    assert mw_cm2["far-field-off-axis"] == approx(printed[3] / 100, rel=within)


@pytest.mark.parametrize(
    ("station", "start_m", "within"),
    [
        (("1.2 m", "14250 MHz", "125 W", "43.5 dBi"), 41.04, 1e-3),  # SES-MOD-20091124-01493
        (("2 ft", "10 GHz", "1 W", "33 dBi"), 24 * 0.3048, 0.02),  # hamradioandvision.com
    ],
)
def test_published_starts_of_the_far_field(station, start_m, within):
    assert dish(*station).transmitters[0].regions["far-field"].from_m == approx(start_m, rel=within)


def test_a_dish_passes_in_its_near_field_only_where_it_is_declared_and_accepted():
    declared = c_band(efficiency="66 %", feed_diameter="10 cm")
    found = declared.transmitters[0]
    assert (declared.verdict, found.method) == ("compliant", "oet65-dish")
    assert found.power_density_w_m2 == approx(16 * 0.66 * 15 / (math.pi * 2.4**2))
    assert found.regions["feed"].power_density_w_m2 == approx(4 * 15 / (math.pi * 0.05**2))
    assert [found.regions[name].passed for name in ("surface", "near-field")] == [False, True]
    assert codes(declared) == ["feed-above-limit", "surface-above-limit"]
    assert "efficiency-below-gain" in codes(c_band(efficiency="55 %"))
    assert c_band("10 cm").verdict == "exceeds"
    elsewhere = c_band(rule_set="eu")
    assert (elsewhere.verdict, elsewhere.transmitters[0].regions) == ("exceeds", None)
    assert "unused-input" in codes(elsewhere)
    point = {"frequency": "6175 MHz", "power": "15 W", "gain": "42 dBi", **FIXED}
    assert codes(judge("fcc", distance="10 m", **point)) == ["may-be-a-dish"]
    assert codes(judge("fcc", distance="100 m", **point)) == []
    unsized = judge("fcc", distance="10 m", antenna={"model": "dish"}, **point)
    assert (unsized.verdict, codes(unsized)) == ("exceeds", ["dish-size-missing"])


def test_figures_that_do_not_fit_a_dish_pass_nothing():
    for diameter in ("6 m", "1 m", "5 cm"):
        result = dish(diameter, "6175 MHz", "15 W", "42 dBi", "10 m")
        assert (result.verdict, result.transmitters[0].regions) == ("evaluation-required", None)
    low = c_band(efficiency="6.6 %")
    assert low.transmitters[0].power_density_w_m2 == approx(
        c_band().transmitters[0].power_density_w_m2
    )
    assert "efficiency-differs" in codes(low)
    by_eirp = {"power": None, "gain": None, "eirp": "240 kW", "frequency": "6175 MHz"}
    result = judge(
        "fcc", antenna={"model": "dish", "diameter": "2.4 m"}, distance="10 m", **by_eirp
    )
    assert (result.verdict, "dish-gain-missing" in codes(result)) == ("evaluation-required", True)


def test_the_compliance_distance_is_beyond_the_step_at_the_far_field():
    # The transition ends at 9.2 W/m2, and the far field starts at 11.3.
    found = dish("1.5 m", "14250 MHz", "15 W", "45.9 dBi", efficiency="65 %").transmitters[0]
    assert found.compliance_distance_m == approx(
        math.sqrt(15 * 10**4.59 / (40 * math.pi)), rel=1e-5
    )


def test_review_names_a_wavelength_ten_times_too_long():
    # IBFS SES-LIC-20150612-00353.
    regions = {
        "near-field": {"to": "2.674 m", "power_density": "76.887 mW/cm2"},
        "far field": {"from": "6.417 m", "power_density": "3193.637 mW/cm2"},
        "surface": {"power_density": "59.144 mW/cm2"},
    }
    antenna = {"model": "dish", "diameter": "1.5 m", "efficiency": "65 %"}
    one = {"frequency": "14250 MHz", "power": "522.58 W", "gain": "45 dBi", "antenna": antenna}
    write("d.json", {"distance": "1 km", "transmitters": [one | {"claimed": {"regions": regions}}]})
    ten_times = "a wavelength ten times too long"
    assert [
        (one["status"], one["likely_cause"]) for one in run_json("review", "d.json")["findings"]
    ] == [
        *(
            ("unsafe", ten_times),
            ("agrees", None),
            ("unsafe", ten_times),
            ("conservative", ten_times),
        ),
        ("unsafe", "2P/A in place of 4P/A"),
    ]


COLLINEAR = {"frequency": "900 MHz", "power": "100 W", "gain": "12.9027 linear", **FIXED}


# The exact mean over the height of eight stacked dipoles, from their closed-form fields.
@pytest.mark.parametrize(
    ("distance_m", "exact_mean_w_m2"), [(0.5, 14.894), (4, 1.696), (30, 0.107)]
)
def test_the_cylinder_is_above_the_exact_mean(distance_m, exact_mean_w_m2):
    antenna = {"model": "collinear", "length": "2.03193 m"}
    found = judge("fcc", distance=f"{distance_m} m", antenna=antenna, **COLLINEAR).transmitters[0]
    expected = min(
        100 / (2 * math.pi * distance_m * 2.03193), 1290.27 / (4 * math.pi * distance_m**2)
    )
    assert found.power_density_w_m2 == approx(expected)
    assert expected > exact_mean_w_m2


def test_the_cylinder_serves_only_the_whole_body_beside_a_plausible_antenna():
    def density(rule_set="fcc", length="2.03 m", **keys):
        antenna = {"model": "collinear", "length": length}
        result = judge(rule_set, distance="2 m", antenna=antenna, **COLLINEAR, **keys)
        return result.transmitters[0].power_density_w_m2

    assert [density(body_part="limb"), density("icnirp@2020")] == approx([25.669] * 2, rel=1e-4)
    assert density(length="203 m") == approx(100 / (4 * math.pi * 2 * 12.9027 * 0.333103), rel=1e-5)
    assert density(length="1 m") == approx(25.669, rel=1e-4)
    sector = {"model": "sector", "length": "1.4 m", "beamwidth": "65°"}
    result = judge(
        "fcc", frequency="1900 MHz", power="160 W", gain="17 dBi", distance="2 m", antenna=sector
    )
    assert result.transmitters[0].power_density_w_m2 == approx(180 / 65 * 160 / (math.pi * 2 * 1.4))
    assert "unverified-rule" in codes(result)


def test_a_published_sidelobe():
    # A tutorial at rfessentials.com: 5060 W, 6.3 m, and 1.1 m at 15 dB down.
    keys = {"frequency": "1900 MHz", "power": "160 W", "gain": "15 dBi", "distance": "9 m", **FIXED}
    main = judge("fcc", **keys).transmitters[0]
    side = judge("fcc", antenna={"relative_field": 10**-0.75}, **keys).transmitters[0]
    assert main.eirp_w == approx(5060, abs=1)
    assert main.compliance_distance_m == approx(6.3, abs=0.05)
    assert 9 * math.sqrt(side.power_density_w_m2 / 10) == approx(1.1, abs=0.05)
    # At 1.1 m a panel's pattern has not formed, so the distance is longer.
    assert side.compliance_distance_m == approx(0.6 * (10**1.5 / 6) ** 2 * 0.157786, rel=1e-4)
    sidelobe = judge("fcc", antenna={"relative_field": 0.1}, inverse=True, **keys)
    assert (sidelobe.manual_distance_m, codes(sidelobe)) == (
        approx(6.345, abs=1e-3),
        ["one-direction-only"],
    )


def loss_db(below_deg, tilt_deg=0):
    """The vertical cut of an invented panel, whose beam is 10 degrees wide."""
    return np.minimum(12 * (((below_deg - tilt_deg + 180) % 360 - 180) / 10) ** 2, 30)


def panel(tilt_deg=0, gain="GAIN 15", step=1, floor_db=0):
    angles = np.arange(0, 360, step)
    cuts = {
        "HORIZONTAL": loss_db(((angles + 180) % 360 - 180) / 6.5),
        "VERTICAL": loss_db(angles, tilt_deg),
    }
    lines = ["NAME Invented", "FREQUENCY 1800", gain]
    for name, losses in cuts.items():
        lines += [
            f"{name} {len(angles)}",
            *(f"{at} {one + floor_db:.4f}" for at, one in zip(angles, losses, strict=True)),
        ]
    return "\n".join(lines) + "\n"


def mast(*antennas, ground=None, power="160 W"):
    observer = {
        "height": "2 m",
        **({"ground_distance": f"{ground!r} m"} if ground is not None else {}),
    }
    transmitters = [
        {"name": f"tx {at}", "frequency": "1800 MHz", "power": power, "antenna": one}
        | ({} if "pattern" in one else {"gain": "10 dBi"})
        for at, one in enumerate(antennas)
    ]
    return {**FIXED, "observer": observer, "transmitters": transmitters}


def judged(description, rule_set="fcc", inverse=False):
    return rfverdict.evaluate(
        rfverdict.load_device(description), rules(rule_set), as_of=DAY, inverse_answers=inverse
    )


PANEL = {"height": "12 m", "pattern": "p.msi"}
AT_8_DEG_M = 10 / math.tan(math.radians(8))


def on_the_ground_w_m2(ground_m, drop_m=10, tilt_deg=0):
    """At the head, or the mean over the 2 m below it."""
    body = [
        at_a_point_w_m2(ground_m, drop_m + down_m, tilt_deg) for down_m in np.linspace(0, 2, 101)
    ]
    return np.maximum(body[0], np.mean(body, axis=0))


def at_a_point_w_m2(ground_m, drop_m, tilt_deg, power_w=160):
    loss = np.minimum(loss_db(np.degrees(np.arctan2(drop_m, ground_m)), tilt_deg), 20)
    return power_w * 10 ** ((17.15 - loss) / 10) / (4 * math.pi * (drop_m**2 + ground_m**2))


@pytest.mark.parametrize(
    "text",
    [
        panel(),
        panel(gain="Gain (dBi) 17.15"),
        panel(gain="GAIN\t15,0 dBd", step=2)
        .replace("\n", "\r\n")
        .replace("VERTICAL 180", "vertical"),
        "\n"
        + panel(floor_db=2).replace("NAME ", "").replace(" 360\n", " 360 0\n")
        + "COMMENT T10\n\n",
        panel()
        .replace("FREQUENCY 1800", "FREQUENCY 1.71-1.88\nTILT ELECTRICAL")
        .replace(".0000", ",0"),
    ],
    ids=range(5),
)
def test_pattern_files_as_makers_write_them(text):
    write("p.msi", text)
    found = judged(mast(PANEL, ground=AT_8_DEG_M)).transmitters[0]
    assert found.power_density_w_m2 == approx(on_the_ground_w_m2(AT_8_DEG_M), rel=1e-4)


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("\n10 12.0000", "\n10 -12", "p.msi:376: .* no minus sign"),
        ("\n10 12.0000", "\n10 twelve", "p.msi:376: .* not an angle and a loss"),
        ("\n10 12.0000", "", "p.msi:365: VERTICAL has 359 rows"),
        ("\n10 12.0000", "\n100 12", "p.msi:376: the angles must rise"),
        ("GAIN 15", "GAIN high", "p.msi:3: cannot read the gain"),
        ("VERTICAL 360", "HORIZONTAL 360", "p.msi:365: a second HORIZONTAL"),
        ("GAIN 15", "GAIN 0", "far too low for its beam"),
        ("GAIN 15\n", "", "no GAIN line"),
        ("FREQUENCY 1800", "FREQUENCY 800", "is for 800 MHz"),
    ],
)
def test_a_damaged_pattern_is_refused_with_its_line(old, new, told):
    write("p.msi", panel().replace(old, new))
    with pytest.raises(rfverdict.RfverdictError, match=told):
        rfverdict.load_device(mast(PANEL))


def test_tilt_the_cap_and_where_a_pattern_earns_nothing():
    def density(antenna, ground_m, rule_set="fcc"):
        return judged(mast(antenna, ground=ground_m), rule_set).transmitters[0].power_density_w_m2

    write("p.msi", panel())
    write("up.msi", panel(tilt_deg=-8))
    in_the_beam = on_the_ground_w_m2(AT_8_DEG_M, tilt_deg=8)
    assert density(PANEL | {"tilt": "8 deg"}, AT_8_DEG_M) == approx(in_the_beam)
    assert density(PANEL | {"pattern": "up.msi"}, AT_8_DEG_M) == approx(in_the_beam)
    assert density(PANEL, AT_8_DEG_M, "ised") == approx(in_the_beam)
    assert density(PANEL, 0) == approx(160 * 10**1.715 / 100 / (4 * math.pi * 100))
    assert density(PANEL | {"height": "3 m"}, 0) == approx(160 * 10**1.715 / (4 * math.pi))
    assert density(PANEL | {"height": "1 m"}, 30) == approx(160 * 10**1.715 / (4 * math.pi * 900))


def test_the_worst_place_of_a_sum_and_an_exemption_that_holds_only_there():
    write("p.msi", panel(tilt_deg=10))
    result = judged(mast(PANEL, PANEL | {"height": "14 m"}))
    ground_m = np.linspace(0, 300, 30001)
    ratios = sum(on_the_ground_w_m2(ground_m, drop_m, 10) for drop_m in (10, 12)) / 10
    assert result.place.ratio == approx(ratios.max(), rel=0.01)
    assert result.place.ground_distance_m == approx(ground_m[ratios.argmax()], rel=0.05)
    assert sum(result.place.ratios.values()) == approx(result.place.ratio)
    there = judged(mast(PANEL, ground=result.place.ground_distance_m))
    assert (there.verdict, result.verdict) == ("exempt", "compliant")
    told = " ".join(run("explain", write("d.json", mast(PANEL))).stdout.split())
    assert "not exempt at a place nearer the mast" in told


def test_a_beam_below_the_head_counts_and_so_does_one_level_with_it():
    write("p.msi", panel(tilt_deg=14))
    found = judged(mast(PANEL | {"height": "2.5 m"}, ground=6)).transmitters[0]
    assert found.power_density_w_m2 == approx(on_the_ground_w_m2(6, 0.5, 14), rel=0.03)
    assert found.power_density_w_m2 > 3 * at_a_point_w_m2(6, 0.5, 14)
    level = judged(mast({"height": "2 m", "relative_field": 0.1}, ground=20))
    assert level.transmitters[0].power_density_w_m2 == approx(1600 / (4 * math.pi * 400))


def test_a_relative_field_is_squared():
    # 33.41·ERP·F²/R² in µW/cm².
    one = {
        "frequency": "100 MHz",
        "erp": "10 kW",
        "antenna": {"height": "50 m", "relative_field": 0.5},
    }
    observer = {"height": "2 m", "ground_distance": "20 m"}
    found = judged(
        {"fixed": True, "ground_reflection": True, "observer": observer, "transmitters": [one]}
    ).transmitters[0]
    assert (found.distance_m, found.power_density_w_m2) == approx(
        (52, 33.41 * 1e4 / 4 / 52**2 / 100), rel=1e-4
    )
    assert found.compliance_distance_m == approx(math.sqrt(33.41 * 1e4 / 200), rel=1e-4)


def test_a_record_replays_without_its_pattern_and_name_files():
    pattern = write("site/p.msi", panel(tilt_deg=10))
    names = write(
        "rules/names/own.yaml",
        "format: 1\nbands:\n- {clause: x, evidence: single, names: {Own: 1800 MHz}}",
    )
    device = mast(PANEL)
    device["transmitters"][0] |= {"band": "own", "emission": "FM"}
    del device["transmitters"][0]["frequency"]
    run(
        "check",
        write("site/d.json", device),
        "--rules",
        "fcc,eu",
        "--rules-dir",
        "rules",
        "--record",
        "r.json",
    )
    pattern.unlink()
    names.unlink()
    assert run_json("verify", "r.json")["differences"] == []


def random_station(rng, kind):
    gain_dbi = rng.uniform(8, 17)
    one = {
        "frequency": f"{rng.uniform(800, 3000):.0f} MHz",
        "power": f"{10 ** rng.uniform(1.5, 3):.3f} W",
    }
    antenna = {
        "collinear": {"model": "collinear", "length": f"{rng.uniform(1, 3):.2f} m"},
        "sector": {
            "model": "sector",
            "length": f"{rng.uniform(1, 2):.2f} m",
            "beamwidth": "65 deg",
        },
        "sidelobe": {"relative_field": rng.uniform(0.05, 0.9)},
        "dish": {"model": "dish", "diameter": "1.5 m", "efficiency": "62 %"},
    }[kind]
    if kind == "dish":
        one["frequency"], gain_dbi = "14000-14500 MHz", rng.uniform(44, 45.6)
    return one | {"gain": f"{gain_dbi:.2f} dBi", "antenna": antenna}


@pytest.mark.parametrize("kind", ["dish", "collinear", "sector", "sidelobe"])
def test_inverse_answers_pass_when_fed_back(kind):
    rng = random.Random(kind)
    for _ in range(2):
        one = random_station(rng, kind)
        result = judge("fcc", one, inverse=True, distance="60 cm", **FIXED)
        found, to_pass = result.transmitters[0], result.to_pass
        assert not result.verdict.passes
        needed_m = max(found.compliance_distance_m, to_pass.distance_m)
        assert found.compliance_distance_m == approx(needed_m, rel=1e-4)
        farther = [
            one | {"distance": f"{needed_m * times!r} m"}
            for times in np.geomspace(1, 100, 60).tolist()
        ]
        assert judge("fcc", *farther, simultaneous=[], **FIXED).verdict.passes
        changes = [{"power": f"{to_pass.powers[0].power_w!r} W"}]
        changes += [{"gain": f"{found.maximum_gain_dbi!r} dBi"}] * (kind == "sidelobe")
        assert judge(
            "fcc", *(one | change for change in changes), distance="60 cm", simultaneous=[], **FIXED
        ).verdict.passes
        assert (
            judge("fcc", one, distance=f"{needed_m * 0.99} m", **FIXED)
            .transmitters[0]
            .checks[-1]
            .ratio
            > 1
        )


def test_a_mast_passes_everywhere_at_the_power_that_it_is_given():
    write("p.msi", panel(tilt_deg=10))
    antennas = PANEL, {"height": "20 m", "relative_field": 0.3}
    to_pass = judged(mast(*antennas, power="20 kW"), inverse=True).to_pass
    assert judged(mast(*antennas, power=f"{to_pass.powers[0].power_w!r} W")).place.ratio == approx(
        1, abs=1e-4
    )
    assert judged(mast(*antennas, power=f"{to_pass.powers[0].power_w!r} W")).verdict.passes
    assert judged(mast(*antennas, power="20 kW", ground=to_pass.distance_m)).verdict.passes


def test_a_dish_among_the_rows_of_a_table():
    text = "frequency_mhz,power_w,gain_dbi,distance_m,antenna_model,dish_diameter_m\n"
    output = run("batch", write("t.csv", text + "6175,15,42,10,dish,2.4\n6175,15,42,10,,\n")).stdout
    declared, plain = output.splitlines()[1:]
    assert ("compliant" in declared, "surface-above-limit" in declared) == (True, True)
    assert ("exceeds" in plain, "may-be-a-dish" in plain, "surface" in plain) == (True, True, False)


def test_a_stored_fact_keeps_a_name_that_is_now_an_input():
    rule_set = own_rules(
        "extends: fcc@2021\nasks: {antenna_height: {title: Antenna height, unit: m}}"
    )
    write("t.csv", "frequency_mhz,power_w,gain_dbi,distance_m,antenna_height_m\n900,1,0,1,5\n")
    (result,) = run_json("check", "t.csv", "--rules", rule_set.id, "--rules-dir", "rules")[
        "results"
    ]
    assert result["reading"]["tables"][0]["columns"][-1]["read_as"] == "facts.antenna_height"


@pytest.mark.parametrize(
    ("example", "said"),
    [("earth-station", "along the beam of uplink"), ("fm-mast", "along the ground, at the worst")],
)
def test_the_exhibit_has_the_plot(example, said):
    run("report", EXAMPLES / f"{example}.yaml", "-o", "e.html")
    assert said in Path("e.html").read_text("utf-8")


def test_compare_lowers_a_mast_until_it_passes_everywhere():
    write("p.msi", panel(tilt_deg=10))
    antennas = PANEL, {"height": "20 m", "relative_field": 0.3}
    found = run_json(
        "compare", write("d.json", mast(*antennas, power="20 kW")), "--rules", "fcc,fcc@kdb-v06"
    )["comparison"]
    (power_w,) = {one["power_w"] for one in found["powers"]}
    assert judged(mast(*antennas, power=f"{power_w!r} W")).verdict.passes
    assert found["distance_m"] == approx(
        math.sqrt(20e3 * (10**1.715 + 10) / (40 * math.pi)), rel=1e-4
    )


@pytest.mark.slow
def test_diff_tries_a_method_that_must_be_declared_once_it_is_edited():
    run("rules", "export", "fcc@2021", "mine")
    edit("mine/methods/oet65-dish.yaml", "16·η", "8·η")
    told = run("rules", "diff", "fcc@2021", "--rules-dir", "mine").stdout
    assert ("looser" in told.lower(), "dish" in told) == (True, True)


def test_the_step_at_the_far_field_is_not_missed_from_just_before_it():
    # At 63 m the transition gives 9.4 W/m2; the far field starts at 64.2 m with 11.3.
    stated = dish("1.5 m", "14250 MHz", "15 W", "45.9 dBi", "63 m", efficiency="65 %")
    assert "higher-farther-out" in codes(stated)
    columns = {"frequency_mhz": 14250, "power_w": 15, "gain_dbi": 45.9, "antenna_model": "dish"}
    columns |= {"dish_diameter_m": 1.5, "aperture_efficiency_percent": 65}
    columns |= {"antenna_height_m": 65, "observer_height_m": 2}
    assert rfverdict.evaluate_columns(columns, rules("fcc")).verdict.tolist() == ["exceeds"]
