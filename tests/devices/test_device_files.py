"""Device files and quantities, as people type and save them."""

import json

import pint
import pytest
from pytest import approx

import rfverdict
from rfverdict.units import UNITS
from support import describe, run, write

CLEAN = """\
name: Café
distance: 20 cm
transmitters:
  - name: a
    frequency: 2412–2462 MHz
    power: 25000 µW ± 1 dB
    gain: 2 dBi
"""


def transmitter(**keys):
    return rfverdict.load_device(describe(**keys)).sources


def faults(content, name="device.yaml"):
    done = run("check", write(name, content))
    assert (done.exit_code, done.stdout) == (2, "")
    return done.stderr


@pytest.mark.parametrize(
    "text",
    [
        "2412~2462 MHz",
        "2.412GHz – 2.462GHz",
        "2412 - 2462 mhz",
        "2412 MHz to 2.462 GHz",
        "2412～2462\u00a0MHz",
        "2.412e3-2.462e3 MHz",
        "2 412-2 462 MHz",
        "2,412.0-2,462.0 MHz",
    ],
)
def test_bands(text):
    found = transmitter(frequency=text)
    assert (found["lowest_frequency"], found["highest_frequency"]) == (2412, 2462)


@pytest.mark.parametrize(
    ("text", "watts", "tune_up"),
    [
        ("20dBm", 0.1, 1),
        ("+20 DBM", 0.1, 1),
        ("−10 dBW", 0.1, 1),
        ("100 mw", 0.1, 1),
        ("100000 μW", 0.1, 1),
        ("0,1 W", 0.1, 1),
        ("20 dBm ± 3 dB", 0.1, 1.99526),
        ("20+/-3 dBm", 0.1, 1.99526),
        ("100 mW ± 20 %", 0.1, 1.2),
        ("100 ± 10 mW", 0.1, 1.1),
        (["20 dBm", "100 mW ± 20 %"], 0.2, 1.1),
    ],
)
def test_powers(text, watts, tune_up):
    found = transmitter(power=text)
    assert (found["stated_power"].item(), found["tune_up"].item()) == approx((watts, tune_up), 1e-5)


@pytest.mark.parametrize(
    ("text", "metres"),
    [("20 CM", 0.2), ("8 in", 0.2032), ("6 ft", 1.8288), ("0 mm", 0), ("2 M", 2)],
)
def test_distances(text, metres):
    assert transmitter(distance=text)["distance"] == approx(metres)


def test_units_agree_with_pint():
    registry = pint.UnitRegistry()
    for symbol, unit in UNITS.items():
        if unit.dimension == "loss rate":
            length = registry.Quantity(
                100 if "100" in symbol else 1, symbol[3:].removeprefix("100")
            )
            assert unit.to_si(7.0) == approx(7 / length.to("m").magnitude, 1e-12), symbol
        elif symbol not in ("dBi", "dBd", "linear", "dBuV/m", "dBuA/m", "mG", ""):
            theirs = registry.Quantity(7.0, symbol.replace("2", "**2")).to_base_units().magnitude
            assert unit.to_si(7.0) == approx(theirs, 1e-12), symbol
    assert UNITS["dBuV/m"].to_si(120) == UNITS["dBuA/m"].to_si(120) == approx(1)
    assert UNITS["mG"].to_si(10) == approx(UNITS["uT"].to_si(1))


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("    ", "\u00a0" * 4).replace("distance", "Distance").encode(),
        f"---\n{CLEAN}...\n".encode(),
    ],
)
def test_files_as_they_are_saved(content):
    assert rfverdict.load_device(write("a.yaml", content)) == rfverdict.load_device(
        write("b.yaml", CLEAN)
    )


def test_json_with_tabs_and_escaped_emoji():
    text = json.dumps({"name": "📡", **describe()}, indent="\t")
    assert rfverdict.load_device(write("a.json", text)).name == "📡"


def test_yaml_traps_stay_text_and_merges_work():
    device = rfverdict.load_device(
        write(
            "a.yaml",
            "name: NO\ndistance: 1 m\ntransmitters:\n"
            "  - &first {name: 802.10, frequency: 1 GHz, power: 1 W, gain: 0 dBi}\n"
            "  - {<<: *first, name: 3:30, power: 2 W}\n",
        )
    )
    assert [device.name, *(one.name for one in device.transmitters)] == ["NO", "802.10", "3:30"]
    assert device.sources["stated_power"][1] == 2


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"power": 14}, "has no unit"),
        ({"power": "14 MW"}, "M is mega"),
        ({"power": "14 dB"}, "not of power"),
        ({"power": "-1 W"}, "above zero"),
        ({"power": "nan W"}, "not a number"),
        ({"power": "1e999 dBm"}, "physical range"),
        ({"power": "1,250 W"}, "ambiguous"),
        ({"power": "14 dBm ± 1 dB", "tune_up": "2 dB"}, "already has"),
        ({"eirp": "1 W"}, "exactly one"),
        ({"power": None}, "no power"),
        ({"power": None, "field_strength": "1 V/m"}, '"measured_at" is missing'),
        ({"gain": "2 dB"}, "dBi, dBd, linear"),
        ({"gain": {"antennas": ["1 dBi"]}}, "how the antennas combine"),
        ({"gain": {"antennas": ["1 dBi"], "streams": 2}}, "as many antennas"),
        ({"distance": "-1 cm"}, "negative"),
        ({"duty_cycle": "101 %"}, "at most 100"),
        ({"duty_cycle": "0.5"}, "has no unit"),
        ({"cable_loss": "-1 dB"}, "positive number"),
        ({"tune_up": "-1 dB"}, "lower the power"),
        ({"frequency": "2462-2412 MHz"}, "backwards"),
        ({"exposure": "ocupational"}, 'did you mean "occupational"'),
        ({"simultaneous": [["nobody", "transmitter 1"]]}, 'no radio "nobody"'),
        ({"simultaneous": ["a", "b"]}, "must be a list"),
        ({"gian": "1 dBi"}, 'did you mean "gain"'),
    ],
)
def test_bad_values_are_refused_with_a_remedy(keys, message):
    assert message in faults(describe(**keys), "device.json")


def test_every_fault_is_listed_with_its_line():
    text = (
        CLEAN.replace("20 cm", "20").replace("2 dBi", "2 W")
        + "    gain: 1 dBi\n  - {name: a, powr: 1 W}\n"
    )
    places = [line.split(": ")[1] for line in faults(text).splitlines()]
    assert sorted(set(places)) == [
        "device.yaml:2",
        "device.yaml:7",
        "device.yaml:8",
        "device.yaml:9",
    ]


def test_a_name_cannot_join_another_radio_by_accident():
    assert "take turns" in faults(describe({"name": "wifi"}, {"radio": "wifi"}))


BOMB = "a0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
UNREADABLE = {
    "empty": "",
    "must be keys with values": "just text",
    "give at least 1": "distance: 1 m\ntransmitters: []",
    "not tabs": "transmitters:\n\t- a",
    "second document": f"{CLEAN}---\n{CLEAN}",
    "control character": "name: \x07",
    "tags": "name: !!python/object:os.system x",
    "upgrade rfverdict": "format: 2",
    "larger than 2 MiB": "#" * (2**21 + 1),
    "20 levels": "[" * 100_000,
    "aliases expanded": BOMB,
    "no finished anchor": "a: &a [*a]",
}


@pytest.mark.parametrize("message", UNREADABLE)
def test_unreadable_files(message):
    assert message in faults(UNREADABLE[message])


def test_a_missing_file_and_a_flag_beside_a_file():
    assert "cannot read this file" in run("check", "nowhere.yaml").stderr
    assert "cannot be combined" in run("check", write("a.yaml", CLEAN), "--distance", "1m").stderr


@pytest.mark.parametrize("variant", ["LTE", "lte.", "ｌｔｅ"])
def test_a_mode_cannot_drop_out_of_its_groups_by_a_spelling(variant):
    modes = ({"radio": "lte"}, {"radio": variant}, {"radio": "wifi"})
    assert "is nearly" in faults(describe(*modes, simultaneous=[["lte", "wifi"]]))


def test_a_radio_that_is_in_no_listed_group_is_warned_of():
    modes = ({"radio": "lte"}, {"radio": "let"}, {"radio": "wifi"})
    done = run("check", write("a.json", describe(*modes, simultaneous=[["lte", "wifi"]])))
    assert "not-in-a-group (transmitter 2)" in done.stdout


def test_too_many_transmitters_are_refused_before_any_is_read(monkeypatch):
    monkeypatch.setattr("rfverdict.devices.loader.check_shape", None)
    with pytest.raises(rfverdict.RfverdictError, match="limit of 5000"):
        rfverdict.load_device({"transmitters": [{}] * 5001})
