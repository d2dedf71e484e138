"""Names, service ceilings and `distance`. Figures are published, or worked out here."""

import math

import nrarfcn
import pytest
from pytest import approx

import rfverdict
from rfverdict.inputs.declared import NAMED
from rfverdict.rules.names import Names
from support import codes, describe, judge, run, run_json, write


def named(band, **keys):
    return judge("fcc", band=band, frequency=None, **keys)


def test_cellular_bands_agree_with_nrarfcn():
    names, compared = Names(), 0
    for band in (f"{kind}{number}" for kind in "Bn" for number in range(1, 264)):
        for way, typed in (("ul", band), ("dl", f"{band} downlink")):
            try:
                ends = nrarfcn.get_frequency_range(band, way, 19)
            except ValueError:
                ends = ("N/A",)
            name = names.get(NAMED["band"], typed)
            assert (name and name.figure) == (
                None if "N/A" in ends else "{:g}-{:g} MHz".format(*ends)
            )
            compared += bool(name)
    assert compared > 250


def test_names_as_people_spell_them():
    spellings = {
        (699, 716): ["LTE Band 12", "B12", "lte b12", "LTE-FDD Band12", "band 12 uplink", "n12"],
        (729, 746): ["LTE B12 downlink", "B12 DL"],
        (824, 849): ["GSM850", "WCDMA V", "UMTS Band 5"],
        (14, 14.35): ["20m", "20 M", "20 meters", "20 m band"],
        (219, 225): ["1.25m", "1,25 m"],
        (2412, 2472): ["Wi-Fi 2.4", "wifi 2.4GHz", "2.4G WLAN"],
        (5470, 5725): ["U-NII-2C", "UNII 2c"],
    }
    typed = [{"band": one, "frequency": None} for some in spellings.values() for one in some]
    found = judge("fcc", *typed, simultaneous=[]).transmitters
    assert [one.band_mhz for one in found] == [
        band for band, some in spellings.items() for _ in some
    ]


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({"band": "LTE B1/2", "frequency": None}, 'no band is named "LTE B1/2"'),
        ({"band": "Wi-Fi 6", "frequency": None}, "no band is named"),
        ({"band": "B29", "frequency": None}, "no band is named"),
        ({"band": "B12"}, "both given; keep one"),
        ({"emission": "SSB", "duty_cycle": "50 %"}, "both given; keep one"),
        ({"cable": {"type": "LMR-400"}}, "cable_length.* is missing"),
        ({"cable": {"type": "LMR-400", "length": "1 m"}, "cable_loss": "1 dB"}, "both given"),
        ({"cable": {"type": "LMR-40O", "length": "1 m"}}, 'did you mean "LMR-400"'),
        ({"power": None, "eirp": "-41.3 dBm/MHz"}, "needs the whole band"),
        ({"antenna": {"tilt": "4 deg"}}, "a tilt turns a pattern file"),
        ({"antenna": {"relative_field": -6}}, "give 0 to 1"),
    ],
)
def test_what_is_refused(keys, told):
    with pytest.raises(rfverdict.RfverdictError, match=told):
        rfverdict.load_device(describe(**keys))


# dB per 100 ft, as the sources that the name file cites print them.
CABLES = {
    "RG-58": {50: 3.3, 150: 6.1, 450: 11.75, 850: 17.75},
    "RG-8X": {10: 1.0, 30: 2.0, 50: 2.3, 150: 4.7, 450: 8.6},
    "RG-213": {50: 1.5, 150: 2.7, 450: 4.97, 850: 7.53},
    "LMR-240": {10: 0.8, 30: 1.3, 50: 1.7, 150: 3.0, 450: 5.3},
    "9913": {10: 0.5, 30: 0.8, 50: 1.0, 150: 1.6, 450: 2.8},
    "LMR-600": {10: 0.2, 30: 0.4, 50: 0.5, 150: 1.0, 450: 1.7},
    "LDF4-50A": {50: 0.48, 150: 0.84, 450: 1.57, 850: 2.06},
    "LMR-400": {30: 0.7, 50: 0.9, 150: 1.5, 220: 1.9, 450: 2.7},
}


@pytest.mark.parametrize("cable", CABLES)
def test_a_cable_has_its_lowest_loss(cable):
    bands = [{"frequency": f"{low}-{2 * low} MHz"} for low in CABLES[cable]]
    found = judge("fcc", *bands, cable={"type": cable, "length": "100 ft"}).transmitters
    for one, printed_db in zip(found, CABLES[cable].values(), strict=True):
        loss_db = -10 * math.log10(one.eirp_w)
        assert (
            round(loss_db, 1) == printed_db
            if cable == "LMR-400"
            else 0.8 < loss_db / printed_db <= 1
        )


def test_carriers_polarisations_and_levels_per_mhz():
    def eirp_w(**keys):
        return judge("fcc", **keys).transmitters[0].eirp_w

    assert eirp_w(power="40 W", carriers=4) == approx(160)
    assert eirp_w(power=None, erp=["100 W", "50 W"], carriers=2) == approx(492)
    assert eirp_w(power=None, eirp="-41.3 dBm/MHz", band="UWB 5", frequency=None) == approx(
        499.2 * 10**-7.13
    )
    assert eirp_w(cable={"loss": "10 dB/100 m", "length": "30 m"}) == approx(10**-0.3)


# OET Bulletin 65, Supplement B. It rounds 16/30, and prints 159 for 160.
@pytest.mark.parametrize(
    ("power", "emission", "transmit", "receive", "printed_w"),
    [
        ("1500 W", "SSB", "7 min", "7 min", (159, 300)),
        ("500 W", "CW", "15 s", "105 s", (25, 25)),
        ("250 W", "FM", "5 min", "5 min", (125, 208.3)),
    ],
)
def test_the_averages_of_supplement_b(power, emission, transmit, receive, printed_w):
    flags = (
        "--power",
        power,
        "--emission",
        emission,
        "--transmit-time",
        transmit,
        "--receive-time",
        receive,
    )
    results = run_json("distance", "--band", "20m", "--gain", "0dBi", "--fixed", *flags)["results"]
    assert [one["transmitters"][0]["power_w"] for one in results] == approx(printed_w, rel=0.007)


def test_a_published_feed_line_worksheet():
    schedule = {"transmit": "3 min", "receive": "3 min"}
    result = named(
        "20 m", power="1500 W", emission="CW", cable_loss="0.8 dB", schedule=schedule, fixed=True
    )
    assert result.transmitters[0].eirp_w == approx(250, abs=0.5)


# Two web calculators, whose distances run 0.05 ft long.
@pytest.mark.parametrize(
    ("station", "distance", "density_mw_cm2", "printed_ft", "is_inside"),
    [
        (("3.75 MHz", "1500 W", "2.2 dBi"), "100 ft", 0.0546, (6.58, 2.97), True),
        (("420 MHz", "123 W", "2 dBi"), "10 m", 0.0398, (12.41, 5.58), False),
    ],
)
def test_published_amateur_distances(station, distance, density_mw_cm2, printed_ft, is_inside):
    keys = dict(zip(("frequency", "power", "gain"), station, strict=True))
    device = describe(**keys, fixed=True, ground_reflection=True, distance=distance)
    found = run_json("check", write("d.json", device))["results"][0]["transmitters"][0]
    assert found["power_density_w_m2"] / 10 == approx(density_mw_cm2, abs=1e-4)
    del device["distance"]
    results = run_json("distance", write("d.json", device))["results"]
    assert [(one["exposure"], "verdict" in one) for one in results] == [
        ("general", False),
        ("occupational", False),
    ]
    for result, feet in zip(results, printed_ft, strict=True):
        (found,) = result["transmitters"]
        assert found["compliance_distance_m"] / 0.3048 + 0.05 == approx(feet, abs=0.01)
        assert found["inside_near_field"] is is_inside


def test_published_radars():
    # A tutorial's stopped S-band radar, 189 m; and FCC ID L2C0038TR, 0.269 µW/cm² at 3 m.
    stopped = judge(
        "fcc",
        frequency="3 GHz",
        power="1000 kW",
        duty_cycle="0.18 %",
        gain="34 dBi",
        distance="1 km",
    )
    assert stopped.compliance_distance_m == approx(189, abs=1)
    field = {"field_strength": f"{math.sqrt(377 * 0.00269)} V/m", "measured_at": "3 m"}
    found = judge("fcc", frequency="76.5 GHz", power=None, **field).transmitters[0]
    assert (found.eirp_w, found.power_density_w_m2 / 10) == approx((0.304, 0.0605), rel=1e-3)


def test_the_gains_of_a_published_module_guide():
    # Telit FN990, which rounds to the nearest 0.1 dB; the powers are inferred.
    printed = {
        "B13": 10.2,
        "B14": 10.2,
        "B17": 9.7,
        "B25": 9,
        "B26": 10.4,
        "B38": 9,
        "B66": 6,
        "n41": 5.5,
        "n77": 2.5,
    }
    modes = [
        {
            "band": band,
            "frequency": None,
            "radio": "cell",
            "power": "27.5 dBm" if "n" in band else "24 dBm",
        }
        for band in printed
    ]
    found = dict(zip(printed, judge("fcc", *modes, inverse=True).transmitters, strict=True))
    gains = {
        band: min(one.maximum_gain_dbi, one.ceiling.maximum_gain_dbi) for band, one in found.items()
    }
    # The guide leaves out the part of n77 that the citizens' service has, 23 dBm per 10 MHz.
    assert gains == approx(printed | {"n77": 23 - 27.5}, abs=0.05)
    assert (found["n77"].ceiling.varies, found["n41"].ceiling.varies) == (True, False)
    assert found["n77"].ceiling.uncovered_mhz == ((3300, 3450), (3980, 4200))
    upper = judge("fcc", frequency="3700-3980 MHz", power="27.5 dBm").transmitters[0]
    assert upper.ceiling.maximum_gain_dbi == approx(2.5)
    assert [band for band, one in found.items() if not one.ceiling.governs] == [
        "B13",
        "B14",
        "B17",
        "B26",
    ]


def test_duty_lowers_exposure_and_not_the_power_under_a_ceiling():
    # FCC ID RI7UC864G prints 0.162058 mW/cm² and 8.301657993 dBi for two slots.
    two, one = (
        named(
            "GSM 850", power="32.13 dBm", gain="3 dBi", emission=slots, inverse=True
        ).transmitters[0]
        for slots in ("GSM 2 slots", "GPRS 1 slot")
    )
    assert (two.power_density_w_m2, two.maximum_gain_dbi) == approx((1.62058, 8.301658), rel=1e-5)
    by_erp_dbi = 10 * math.log10(7000 * 1.64) - 32.13
    assert (two.ceiling.maximum_gain_dbi, one.ceiling.maximum_gain_dbi) == approx([by_erp_dbi] * 2)
    assert (two.ceiling.governs, one.ceiling.governs) == (False, True)


def test_a_ceiling_is_for_user_equipment_and_leaves_the_verdict_alone():
    above = named("LTE B66", power="24 dBm", gain="8 dBi")
    assert (above.verdict.passes, above.transmitters[0].ceiling.passed, codes(above)) == (
        True,
        False,
        ["above-ceiling"],
    )
    conducted = named("B41", power="3 W", gain="-5 dBi").transmitters[0].ceiling
    assert (conducted.quantity, conducted.passed) == ("power", False)
    others = (
        named("B66", fixed=True),
        named("B41 downlink"),
        judge("fcc", frequency="2400-2500 MHz"),
    )
    assert [one.transmitters[0].ceiling for one in others] == [None] * 3


STATION = """Band,Emission,Power (W),Gain (dBi),Cable type,Cable length (ft)
20m,CW,100,0,LMR-400,100
2 m,20K0F3E,100,0,unknown,100
"""


def test_names_in_a_table_and_in_its_flags():
    write("t.csv", STATION)
    found = run_json("distance", "t.csv", "--fixed", "--apart")["results"][0]["transmitters"]
    loss_db = 0.12229 * math.sqrt(14) + 0.00026 * 14
    assert [one["eirp_w"] for one in found] == approx([40 * 10 ** (-loss_db / 10), 100])
    assert [one["names"][0]["figure"] for one in found] == ["14-14.35 MHz", "144-148 MHz"]
    assert '"20m" stands for 14-14.35 MHz' in run("batch", "t.csv", "--distance", "10m").stderr
    write("t.csv", "LTE Band,Power (W),Gain (dBi),Distance (m)\n12,1,0,1\n")
    (found,) = run_json("check", "t.csv", "--emission", "SSB")["results"][0]["transmitters"]
    assert (found["band_mhz"], found["eirp_w"]) == ([699, 716], approx(0.2))
    rows = ",Emission,Power (W),Gain (dBi),Distance (m)\n12,SSB,1,0,30\n,,2,0,30\n"
    assert 'no band is named "12"' in run("check", write("t.csv", "Band" + rows)).stderr
    found = run_json("check", write("t.csv", "Band (m)" + rows))["results"][0]["transmitters"]
    assert [(one["band_mhz"][0], one["eirp_w"]) for one in found] == [
        (24.89, approx(0.2)),
        (24.89, 2),
    ]


def test_to_a_lab_cw_may_be_a_carrier_and_a_band_a_label():
    write(
        "t.csv",
        "Band,Frequency (MHz),Emission,Power (W),Gain (dBi),Distance (cm)\nB12,2450,CW,8,0,20\n",
    )
    assert '"CW" means an unbroken carrier' in run("check", "t.csv").stderr
    found = run_json("check", "t.csv", "--answer", "c-other=yes")["results"][0]["transmitters"][0]
    assert (found["band_mhz"], found["eirp_w"]) == ([2450, 2450], 8)
    assert (codes(judge("fcc", emission="CW")), codes(named("13 cm", emission="CW"))) == (
        ["name-may-mean"],
        [],
    )


def test_a_faulty_name_file_is_refused_with_its_line():
    names = "format: 1\nemissions:\n- clause: x\n  evidence: single\n  names:\n"
    names += "    A: 150 %\n    B: 5 %\n    b: 6 %\n"
    write("rules/names/own.yaml", names)
    told = run("check", write("d.json", describe()), "--rules-dir", "rules").stderr
    assert ("own.yaml:6: A" in told, 'own.yaml:8: b: "b" is already named' in told) == (True, True)
