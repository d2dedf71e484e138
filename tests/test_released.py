"""What was released keeps working. The files in released/ are never edited."""

import gzip
import math
import shutil

from pytest import approx

import rfverdict
from support import ROOT, run, run_json, write

FORMAT_1 = ROOT / "tests/released/format-1"


def test_a_format_1_record_reproduces():
    found = run_json("verify", FORMAT_1 / "record.json")
    assert found["differences"] == []
    assert [one["shipped"] for one in found["rule_sets"]] == [True, True, False]


def test_a_format_1_device_opens_whole_under_a_format_1_rule_file():
    arguments = (FORMAT_1 / "device.yaml", "--rules", "atlantis", "--rules-dir", FORMAT_1 / "rules")
    (result,) = run_json("check", *arguments)["results"]
    field_eirp_w = 4 * math.pi * (0.01 * 3) ** 2 / 377
    assert [one["eirp_w"] for one in result["transmitters"]] == approx(
        [0.48, 0.01, 0.164, 0.025, field_eirp_w]
    )
    assert (result["verdict"], len(result["groups"])) == ("compliant", 2)
    assert run("review", FORMAT_1 / "device.yaml").exit_code in (0, 1)


def test_confirmations_of_an_unchanged_rule_file_never_lapse():
    shutil.copytree(FORMAT_1 / "rules", "rules")
    write("rules/atlantis/confirmations/2030.yaml", (FORMAT_1 / "confirmations.yaml").read_text())
    items = run_json("rules", "confirm", "atlantis", "--rules-dir", "rules")["items"]
    assert [one["citation"]["confirmation"]["name"] for one in items] == ["Test lab"] * 10


def test_the_public_names():
    released = {
        *(
            "load_device",
            "load_rule_set",
            "evaluate",
            "evaluate_columns",
            "RfverdictError",
            "Verdict",
        ),
        *("Device", "RuleSet", "Result", "TransmitterResult", "GroupResult", "CheckResult"),
        *("SumResult", "ColumnResult"),
    }
    assert released <= set(rfverdict.__all__)
    assert [getattr(rfverdict, name).__name__ for name in rfverdict.__all__] == rfverdict.__all__


def test_remedies_that_were_found_by_halving_still_reproduce():
    packed = (ROOT / "tests/released/format-1/record-with-remedies.json.gz").read_bytes()
    done = run("verify", write("record.json", gzip.decompress(packed)))
    assert (done.exit_code, "rfverdict 0.3.0" in done.stdout) == (0, True)
