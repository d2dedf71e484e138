"""`explain`, records and `review`."""

import json
import math
import re
import shutil
from pathlib import Path

import jsonschema
import pytest
from pytest import approx

from support import EXAMPLES, ROOT, SHIPPED, describe, edit, run, run_json, write

SCHEDULE = {"transmit": "2 min", "receive": "2.5 min"}
ARRAY = {"antennas": ["2 dBi", "1 dBd"], "combining": "correlated"}
DEVICES = [
    describe(
        {"frequency": "0.5-7 MHz", "power": "900 W", "schedule": SCHEDULE, "cable_loss": "1 dB"},
        {
            "frequency": "1700-1780 MHz",
            "power": ["50 dBm", "80 W"],
            "gain": ARRAY,
            "tune_up": "1 dB",
        },
        {
            "frequency": "28 GHz",
            "power": None,
            "erp": "53 dBm",
            "duty_cycle": "40 %",
            "schedule": SCHEDULE,
        },
        distance="120 m",
        fixed=True,
        ground_reflection=True,
    ),
    describe(
        {"frequency": "2402-2480 MHz", "power": "4.3 dBm ± 1 dB", "gain": "-1 dBi"},
        {
            "frequency": "5850-5990 MHz",
            "power": None,
            "field_strength": "99 dBuV/m",
            "measured_at": "3 m",
        },
        {"frequency": "200-700 MHz", "power": "31 mW", "distance": "77 mm"},
        {"frequency": "900 MHz", "measured_sar": "0.3 W/kg"},
        distance="12 mm",
        body_part="limb",
    ),
]


def calculator(numbers):
    """Work a printed line out, as a reviewer would."""
    text = (
        re.sub(r"√([0-9.]+)", r"sqrt(\1)", numbers)
        .replace("√", "sqrt")
        .replace("·", "*")
        .replace("^", "**")
    )
    names = {"π": math.pi, "sqrt": math.sqrt, "log10": math.log10, "min": min, "max": max}
    names["round"] = lambda x, places=0: math.floor(x * 10**places + 0.5) / 10**places
    return eval(text, {"__builtins__": {}}, names)


@pytest.mark.parametrize("rule_set", SHIPPED)
def test_every_printed_step_can_be_recomputed_from_its_numbers(rule_set):
    recomputed = 0
    for device in DEVICES:
        page = run(
            "explain", write("a.json", device), "--rules", rule_set, "--all", "--format", "markdown"
        ).stdout
        for line in page.replace("\\", "").splitlines():
            sides = line.partition("  [")[0].split(" = ")
            if len(sides) > 2 and not re.search(
                r"[A-Za-z]", re.sub(r"sqrt|log10|min|max|round|e-|e\+", "", sides[-2])
            ):
                assert calculator(sides[-2]) == approx(float(sides[-1].split()[0]), 5e-5), line
                recomputed += 1
            else:
                assert len(sides) < 4 or "row" in line, line
    assert recomputed >= 10


def test_an_explanation_has_the_numbers_of_the_verdict():
    path = EXAMPLES / "cellular-wifi-module.yaml"
    (result,), (explanation,) = (
        run_json("check", path)["results"],
        run_json("explain", path)["explanations"],
    )
    assert explanation["groups"][0]["sums"][0]["steps"][-1]["value"] == result["ratio"]
    deciding = explanation["transmitters"][0]["parts"][0]["deciding"]
    assert deciding["ratio"] == result["transmitters"][0]["ratio"]
    place = deciding["rule"]["location"]
    line = (ROOT / place["file"]).read_text("utf-8").splitlines()[place["line"] - 1]
    assert line.strip() == f"{deciding['rule']['id']}:"


def test_a_simple_device_takes_one_screen_and_tells_the_routes_not_taken():
    page = run("explain", write("a.json", describe(distance="45 cm"))).stdout
    assert len(page.splitlines()) <= 40
    assert "P_th exemption does not apply: 45 cm is beyond 40 cm" in page


def test_one_transmitter_can_be_explained():
    path = EXAMPLES / "cellular-wifi-module.yaml"
    (explanation,) = run_json("explain", path, "LTE B2")["explanations"]
    assert [one["name"] for one in explanation["transmitters"]] == ["LTE B2"]
    assert run("explain", path, "LTE B3").exit_code == 2


@pytest.fixture
def record():
    shutil.copy(EXAMPLES / "cellular-wifi-module.yaml", "module.yaml")
    run(
        "check",
        "module.yaml",
        "--rules",
        "fcc,ised",
        "--as-of",
        "2024-01-01",
        "--record",
        "record.json",
    )
    return json.loads(Path("record.json").read_text())


def test_a_record_is_the_same_bytes_and_replays_on_its_own(record):
    first = Path("record.json").read_bytes()
    run(
        "check",
        EXAMPLES / "cellular-wifi-module.yaml",
        "--rules",
        "fcc,ised",
        "--as-of",
        "2024-01-01",
        "--record",
        "record.json",
    )
    assert Path("record.json").read_bytes() == first
    jsonschema.validate(
        record, json.loads((ROOT / "schemas/record.schema.json").read_text("utf-8"))
    )
    Path("module.yaml").unlink()
    found = run_json("verify", "record.json")
    assert found["reproduces"] and [one["shipped"] for one in found["rule_sets"]] == [True, True]


def changed(record, path, change):
    *steps, last = path
    holder = record
    for step in steps:
        holder = holder[step]
    holder[last] = change(holder[last])
    return write("record.json", record)


@pytest.mark.parametrize(
    ("path", "change", "named"),
    [
        (("results", 0, "verdict"), lambda _: "exempt", "results[0].verdict"),
        (
            ("results", 0, "transmitters", 1, "eirp_w"),
            lambda old: old * 1.000001,
            "[LTE B2].eirp_w",
        ),
        (("results", 0, "transmitters", 0, "checks", 0, "passed"), int, ".passed"),
        (("results", 1, "warnings"), lambda _: [], "results[1].warnings"),
        (("results",), lambda old: old[:1], "1 recorded, 2 expected"),
        (("devices", 0, "description", "distance"), lambda _: "2 m", "recorded hash"),
        (
            ("rule_sets", 0, "files", 1, "text"),
            lambda old: old.replace("f/1500", "f/150"),
            "hash to",
        ),
        (("rule_sets", 0, "files", 0, "text"), lambda _: "[", "hash to"),
        (("rule_sets", 0, "revision"), lambda _: 9, "recorded as 9"),
        (("as_of",), lambda _: "2025-01-01", "as_of"),
    ],
)
def test_each_difference_is_named(record, path, change, named):
    done = run("verify", changed(record, path, change), "--format", "json")
    assert done.exit_code == 1
    assert any(named in difference for difference in json.loads(done.stdout)["differences"])


def test_last_digits_may_differ(record):
    assert (
        run(
            "verify", changed(record, ("results", 0, "ratio"), lambda old: old * (1 + 1e-14))
        ).exit_code
        == 0
    )


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:5000],
        lambda text: "[" * 100_000,
        lambda text: "[]",
        lambda text: '{"format": 1, "results": []}',
        lambda text: text.replace('"format": 1', '"format": 2', 1),
        lambda text: text.replace('"format": 1', '"format": 1, "format": 1', 1),
        lambda text: text.replace('"ratio": ', '"x": NaN, "ratio": ', 1),
        lambda text: text.replace("2024-01-01", "2024-13-01", 1),
    ],
)
def test_an_unreadable_record_exits_2(record, damage):
    done = run("verify", write("record.json", damage(Path("record.json").read_text())))
    assert (done.exit_code, done.stderr.startswith("error: record.json")) == (2, True)


def test_somebodys_own_rules_are_told_apart_and_compared_with_todays():
    run("rules", "export", "fcc@2021", "mine")
    edit("mine/fcc/shared/limits.yaml", "f/1500", "f/150")
    run(
        "check",
        EXAMPLES / "cellular-wifi-module.yaml",
        "--rules-dir",
        "mine",
        "--record",
        "record.json",
    )
    shutil.rmtree("mine")
    done = run("verify", "record.json")
    assert done.exit_code == 0
    assert "somebody's own" in done.stdout and "another verdict, exceeds" in " ".join(
        done.stdout.split()
    )


def test_a_record_never_overwrites_its_device():
    path = write("a.json", describe())
    before = path.read_bytes()
    assert (run("check", path, "--record", path).exit_code, path.read_bytes()) == (2, before)


def test_review_passes_the_exhibits_rounding_and_catches_their_two_slips():
    names = (
        "dual-chip-router",
        "wifi-zigbee",
        "wifi-bluetooth-us-canada",
        "wifi-four-modes",
        "mimo-platform",
    )
    findings = [
        one for name in names for one in run_json("review", EXAMPLES / f"{name}.yaml")["findings"]
    ]
    assert len(findings) == 29
    assert [
        (one["figure"], one["claimed"], one["status"])
        for one in findings
        if one["status"] != "agrees"
    ] == [
        ("gain", 5.83, "conservative"),
        ("eirp", 0.00345, "unsafe"),
    ]


# 100 mW, 1 dB tune-up and 5 dBi: 398.1 mW EIRP, and 0.07920 mW/cm² at 20 cm against 824/1500.
REVIEWED = {"frequency": "824-894 MHz", "power": "20 dBm", "tune_up": "1 dB", "gain": "5 dBi"}


@pytest.mark.parametrize(
    ("figure", "printed", "status", "cause"),
    [
        ("power_density", "0.0792 mW/cm2", "agrees", None),
        ("power_density", "0.79 W/m2", "agrees", None),
        ("power_density", "0.0780 mW/cm2", "unsafe", None),
        ("power_density", "0.0629 mW/cm2", "unsafe", "tune-up left out"),
        ("power_density", "0.0250 mW/cm2", "unsafe", "gain left out"),
        ("power_density", "0.01989 mW/cm2", "unsafe", "tune-up and gain left out"),
        ("power_density", "0.1252 mW/cm2", "conservative", "dBi used as linear"),
        ("power_density", "0.0792 W/m2", "unsafe", "W/m² and mW/cm²"),
        ("power_density", "0.0445 mW/cm2", "unsafe", "gain as 10^(dB/20)"),
        ("power", "125.9 mW", "agrees", None),
        ("power", "20 dBm", "unsafe", "tune-up left out"),
        ("e_field", "17.28 V/m", "agrees", None),
        ("h_field", "0.0458 A/m", "agrees", None),
        ("ratio", "0.144", "agrees", None),
        ("ratio", "14.4 %", "agrees", None),
        ("ratio", "7.92 %", "unsafe", None),
        ("exclusion_value", "0.9", "not-checked", "no such figure"),
        ("limit", "61 V/m", "not-checked", "no such figure"),
        ("eirp", "242.7 mW", "unsafe", "ERP used for EIRP"),
        ("eirp", "3.981 mW", "unsafe", "power of ten"),
        ("eirp", "26.0 dBm", "agrees", None),
        ("erp", "125.9 mW", "unsafe", "lower of conducted and radiated"),
        ("limit", "0.55 mW/cm2", "agrees", None),
        ("limit", "1 mW/cm2", "unsafe", None),
        ("limit", "2.747 mW/cm2", "unsafe", "other tier"),
        ("limit", "0.596 mW/cm2", "unsafe", "wrong band edge"),
        ("threshold", "1681 mW", "agrees", None),
        ("threshold", "1824 mW", "unsafe", "wrong band edge"),
        ("compliance_distance", "7.59 cm", "agrees", None),
        ("compliance_distance", "20 cm", "conservative", "a distance rounded up"),
        ("maximum_gain", "13.4 dBi", "agrees", None),
        ("maximum_gain", "14.41 dBi", "unsafe", "tune-up left out"),
    ],
)
def test_review_classes_a_figure_and_names_the_slip(figure, printed, status, cause):
    done = run(
        "review",
        write("a.json", describe(claimed={figure: printed}, **REVIEWED)),
        "--format",
        "json",
    )
    (finding,) = json.loads(done.stdout)["findings"]
    assert (finding["status"], done.exit_code) == (status, int(status == "unsafe"))
    assert cause in finding["likely_cause"] if cause else finding["likely_cause"] is None


def test_no_rounding_excuses_a_figure_that_hides_an_excess():
    device = describe(power="5.2 W", claimed={"power_density": "1.0 mW/cm2"})  # 1.035 mW/cm²
    assert run_json("review", write("a.json", device))["findings"][0]["status"] == "unsafe"


@pytest.mark.parametrize(
    ("claimed", "message"), [(None, "nothing to review"), ({"eirp": "12"}, "has no unit")]
)
def test_review_needs_figures_with_units(claimed, message):
    done = run("review", write("a.json", describe(claimed=claimed)))
    assert (done.exit_code, message in done.stderr) == (2, True)
