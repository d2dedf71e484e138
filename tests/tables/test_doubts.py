"""Doubts. At 20 cm and 2412 MHz the limit is met by an EIRP of 37.01 dBm."""

import csv
import io
import json
import re
from pathlib import Path

import pytest
from pytest import approx

import rfverdict
from sheets import HEAD, as_csv, checked, eirps_dbm, outcome
from support import codes, describe, run, run_json, write

NEAR = "Frequency (MHz)|Gain (dBi)|Distance (cm)"
PAIR = "a|2412|29|6|20 // b|1850|29|6|20"
# Each passes under one plausible reading, and fails under another.
DECIDING = {
    "together": f"{HEAD} // {PAIR}",
    "empty radio": f"Radio|{HEAD} // x|a|2412|29|6|20 // |b|1850|29|6|20",
    "empty device": f"Device|{HEAD} // x|c|900|1|0|20 // x|a|2412|29|6|20 // |b|1850|29|6|20",
    "device spelling": f"Device|{HEAD} // x-1|a|2412|29|6|20 // X 1|b|1850|29|6|20",
    "tolerance beside tune-up": f"{NEAR}|Tune-up power (dBm)|Tolerance (dB) // 2412|6|20|30|2",
    "beside its maximum": f"{NEAR}|Max tune-up power (dBm)|Tolerance (dB) // 2412|6|20|30|2",
    "small tune-up": f"{NEAR}|Power (dBm)|Tune-up (dBm) // 2412|6|20|30|2",
    "unheaded": f"Power (dBm)||{NEAR} // 30|2|2412|6|20",
    "merged tolerance": f"Radio|{HEAD}|Tolerance (dB) // x|a|2412|1|6|20|2 // x|b|2412|30|6|20|",
    "merged duty": f"Radio|{HEAD}|Duty (%) // x|a|2412|1|6|20|50 // x|b|2412|32|6|20|",
    "fraction": f"{HEAD}|Duty cycle (%) // a|2412|32|6|20|1",
    "duty in dB": f"{HEAD}|Duty factor (dB) // a|2412|32|6|20|3",
    "duty as a factor": f"{HEAD}|Duty factor // a|2412|32|6|20|1.02",
    "averaged twice": f"{NEAR}|Average power (dBm)|Duty (%) // 2412|6|20|32|50",
    "peak": f"{NEAR}|Peak power (dBm)|Average power (dBm) // 2412|6|20|32|25",
    "chains": f"{NEAR}|Ant 1 (dBm)|Ant 2 (dBm) // 2412|6|20|29|29",
    "array gain": f"{NEAR}|Ant 1 (dBm)|Ant 2 (dBm)|Total (dBm) // 2412|6|20|26|26|29",
    "carriers": f"{HEAD}|Carriers // a|2412|29|6|20|2",
    "two figures": f"{HEAD} // a|2412|29/29|6|20",
    "twin": f"{HEAD}|Power (mW) // a|2412|20|6|20|2000",
    "radiated": f"{HEAD}|EIRP (dBm) // a|2412|20|6|20|38",
    "gain in dB": "f (MHz)|P (dBm)|Gain (dB)|R (cm) // 2412|30|6|20",
    "unknown column": f"{HEAD}|Adj // a|2412|30|6|20|2",
    "unknown level": f"{HEAD}|Boost (dB) // a|2412|30|6|20|2",
    "unknown length": f"{HEAD}|Gap (cm) // a|2412|20|6|20|1",
    "note": f"{HEAD} // a|2412|30|6|20 // Note: add the tune-up tolerance of 2 dB.",
    "gain in a note": f"{HEAD} // a|2412|30|6|20 // An optional 9 dBi antenna is sold.",
    "remark": f"{HEAD}|Remark // a|2412|30|6|20|also with an antenna of 9 dBi",
    "gain above": f"Antenna gain|9|dBi //  // {HEAD} // a|2412|30|6|20",
    "bench loss": f"{NEAR}|Reading (dBm)|Cable loss (dB)|Power (dBm) // 2412|6|20|29|3|32",
    "loss to be added": f"{NEAR}|Measured power (dBm)|Cable loss (dB) // 2412|6|20|29|3",
    "loss twice": f"{NEAR}|Power at antenna input (dBm)|Cable loss (dB) // 2412|6|20|32|3",
    "number of TX": f"{HEAD}|No. of TX // a|2412|26|6|20|4",
    "array in a name": f"{HEAD} // 11ax 4x4|2412|26|6|20",
    "count in a note": f"{HEAD} // a|2412|29|6|20 // The host has two identical modules.",
    "amplifier in a note": f"{HEAD} // a|2412|20|6|20 // It is sold with a 12 dB amplifier.",
    "EIRP in a note": f"{HEAD} // a|2412|5|0|20 // The Wi-Fi module has an EIRP of 38 dBm.",
    "duty in a note": f"{HEAD}|Duty (%) // a|2412|32|6|20|50 // The power includes the duty cycle.",
    "worn": f"{HEAD} // a|2412|24|6|20 // It can also be worn on a belt.",
    "chains in rows": f"Radio|Ant|{HEAD} // x|0|a|2412|29|6|20 // x|1|a|2412|29|6|20",
    "bands at once": f"Radio|{HEAD} // x|a|2412|29|6|20 // x|b|5180|29|6|20 // Both work at once.",
    "less than": f"{HEAD} // a|2412|20|6|<20",
    "unscaled SAR": f"{NEAR}|Power (dBm)|Tune-up power (dBm)|SAR (W/kg) // 2412|0|0.5|18|20|1.3",
}


@pytest.mark.parametrize("name", DECIDING)
def test_a_doubt_that_decides_is_asked_and_its_answer_settles_it(name):
    def answering(way):
        answers = {}
        while "depends on whether" in (said := outcome(DECIDING[name], answers=answers)):
            answers |= dict.fromkeys(re.findall(r"--answer (\S+)=yes", said) or ["together"], way)
        return said if answers else "not asked"

    assert answering(True) in ("exceeds", "evaluation-required")
    assert answering(False) in ("exempt", "compliant")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{HEAD} // a|2412|20|2|20 // b|1850||2|20", "no power"),
        (f"{HEAD} // a|2412|≥20|2|20", "no highest value"),
        (f"{HEAD} // a|2412|~~20~~|2|20", "struck out"),
        (f"{HEAD.replace('dBm', 'mW')} // a|2412|10³|2|20", "10³"),
        (f"{HEAD} // a|2412|20|2|1/2", "could be a fraction"),
        (f"{HEAD} // a|2412|20 (EIRP)|2|20", "known unit"),
        (f"{HEAD} // a|2412|20|2|20 // LTE|see report|high|n.k.|", "see report"),
        (f"{NEAR}|Ant 1 (dBm)|Ant 2 (dBm)|Total (dBm) // 2412|2|20|20|20|20", "not the sum"),
        (f"{NEAR}|Power per chain (dBm) // 2412|2|20|20", "add a column Chains"),
        (f"{HEAD} // a|2412|20|2|20 // Note: the power is per chain.", "add a column Chains"),
        (f"{NEAR}|Conducted power / EIRP (dBm) // 2412|2|20|20", "conducted and radiated"),
        ("f (MHz)|Power|Gain|R (cm) // 2412|20|2|20", "has no unit"),
        ("f (MHz)|EIRP (dBm)|Test distance (m) // 2412|20|3", "give --distance"),
        (
            f"{HEAD} // a|2412|20|2|20 //  // Bd|Kan|Ut (dBm)|Fo|Av // 4|1750|33|6|20",
            "under no header",
        ),
        (f"{HEAD} // a|2412|20|2|20 //  // {NEAR}|Zz // 1750|6|20|33", "was not understood"),
        (f"{HEAD} // a (power per chain)|2412|20|2|20", "add a column Chains"),
        (f"{NEAR}|Power (dBm/MHz) // 2412|2|20|10", "not the whole power"),
        (
            f"{HEAD} // a|2412|20|2|20 //  // Module|Ratio|Result // LTE|0.99|Pass",
            "further transmitter",
        ),
        (f"Offset (dB)|3 // {HEAD} // a|2412|20|2|20", "under no header"),
        (f"{HEAD} // a|2412|20|2|20 // f (MHz)|P (dBm)|R (cm) // 900|30|20", "has no gain"),
    ],
)
def test_with_no_highest_reading_it_asks(text, message):
    assert message in outcome(text)


def test_a_doubt_that_does_not_decide_is_told_in_every_output():
    path = as_csv(f"{NEAR}|Tune-up power (dBm)|Tolerance (dB) // 2412|2|20|18|2")
    assert eirps_dbm(checked(path)) == approx([22])
    (result,) = run_json("check", path, "--record", "record.json")["results"]
    assert result["reading"]["assumptions"] == [one["message"] for one in result["warnings"]]
    assert result["reading"]["tables"][0]["columns"][3]["read_as"] == "tune_up_power"
    assert run_json("verify", "record.json")["reproduces"]
    assert 'column D "Tune-up power (dBm)": tune_up_power' in run("explain", path).stdout
    run("report", path, "-o", "out.md")
    for text in (
        run("batch", path).stdout,
        run("check", path, "--format", "csv").stdout,
        Path("out.md").read_text(),
    ):
        assert "assumed" in text


def test_if_every_reading_fails_it_fails():
    result = checked(f"{HEAD} // a|2412|33|6|20 // b|900|1|0|20")
    assert (result.verdict, "assumed" in codes(result)) == ("exceeds", True)


def test_the_question_has_both_outcomes_and_the_flags_that_answer_it():
    path = as_csv(DECIDING["together"])
    done = run("check", path)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "it is exceeds: give --together. If not, it is exempt: give --apart" in done.stderr
    assert [
        run(one, path, way).exit_code
        for one in ("check", "batch")
        for way in ("--together", "--apart")
    ] == [1, 0, 1, 0]
    assert run("batch", path).exit_code == 0


def test_batch_gives_no_verdict_on_a_row_that_a_doubt_decides():
    path = as_csv(f"{HEAD}|Duty (%) // a|2412|32|6|20|1 // b|2412|10|6|20|0.5")
    done = run("batch", path)
    rows = list(csv.DictReader(io.StringIO(done.stdout)))
    assert ([row["verdict"] for row in rows], done.exit_code) == (["invalid", "exempt"], 2)
    assert "--answer f-fraction=no" in rows[0]["reason"]
    assert run("batch", path, "--answer", "F-fraction=no").exit_code == 0


def test_the_manuals_machine_headers_raise_no_doubt():
    header = (
        "frequency_mhz|tune_up_power_dbm|tune_up_db|gain_dbi|distance_cm|duty_cycle_percent|lot"
    )
    result = checked(f"{header} // 2412|30|2|6|20|1|4", fills={"distance": "5 cm"})
    assert (eirps_dbm(result), codes(result)) == (approx([16]), [])


def test_a_flag_that_a_column_overrides():
    text = f"{HEAD} // a|2412|20|2|30"
    assert checked(text, fills={"distance": "20 cm"}).transmitters[0].distance_m == 0.2
    assert "--distance 5 mm counts" in outcome(text, fills={"distance": "5 mm"})


@pytest.mark.parametrize(
    ("cells", "dbm"), [("1.600|20", 32.04), ("1,600|20", 32.04), ("1,600|20,5", 2.04)]
)
def test_three_digits_after_a_sign_between_semicolons(cells, dbm):
    path = as_csv(f"f (MHz)|G (dBi)|P (mW)|R (cm) // 2412|0|{cells}", delimiter=";")
    assert eirps_dbm(checked(path)) == approx([dbm], abs=0.01)


@pytest.mark.parametrize(
    ("header", "hint"),
    [("Rig (W)", '=power"'), ("ERP per sector (W)", '=erp"'), ("Powr", '=power_UNIT"')],
)
def test_a_hint_is_right_for_its_column(header, hint):
    message = outcome(f"{NEAR}|{header} // 146|6|100|25")
    assert header + hint in message and "dbm" not in message


def test_a_mapping_cannot_contradict_the_header():
    text = f"{NEAR}|Ut (W) // 2412|0|20|2"
    assert "against its header" in outcome(text, columns=["Ut (W)=power_dbm"])
    assert eirps_dbm(checked(text, columns=["Ut (W)=power"])) == approx([33.01], abs=0.01)


def test_a_device_file_has_doubts_too():
    path = write("a.json", describe({}, {}, radio="N/A", power="3 W"))
    assert "--answer no-radio=no" in run("check", path).stderr
    assert not rfverdict.evaluate(rfverdict.load_device(path), "fcc").verdict.passes
    assert run("check", path, "--answer", "no-radio=no", "--record", "record.json").exit_code == 0
    assert run_json("verify", "record.json")["reproduces"]


@pytest.mark.parametrize("typed", ["20¹ cm", "20 cm¹", "20① cm", "¹20 cm", "20* cm", "20₁ cm"])
def test_a_footnote_mark_is_no_digit(typed):
    result = rfverdict.evaluate(
        rfverdict.load_device(describe(distance=typed)), "fcc", inverse_answers=False
    )
    assert (result.transmitters[0].distance_m, codes(result)) == (0.2, ["assumed"])


def test_json_may_have_a_line_break_before_a_colon():
    text = json.dumps(describe(name='a "b" : c'), separators=(",\n", "\n\t:"))
    assert rfverdict.load_device(write("a.json", text)).transmitters[0].name == 'a "b" : c'
