"""An input is declared once, and every door follows."""

import json

import pytest
from pytest import approx

from rfverdict.inputs.declared import INPUTS
from rfverdict.inputs.schema import device_schema
from rfverdict.inputs.values import read_value
from support import CITED, ROOT, describe, edit, installed_copy, write

RADOME = """
inputs:
  radome_loss:
    title: loss of the radome
    help: Loss of the cover over the antenna
    example: 1 dB
    dimensions: [level]
    lowest: 1
"""
RULES = f"""
format: 1
id: lab@1
extends: fcc@2021
inputs: {{L: {{is: radome_loss}}}}
checks:
  fcc.exemption.1-mw:
    {{title: Covered, kind: exemption, quantity: power, value: P/L, limit: 1, unit: mW, {CITED}}}
"""
COLUMNS = """
import rfverdict
columns = dict(frequency_mhz=2450, power_mw=5, gain_dbi=0, distance_mm=1, radome_loss_db=10)
lab = rfverdict.load_rule_set("lab", rules_dir="rules")
print(rfverdict.evaluate_columns(columns, lab).ratio[0])
"""


def test_the_published_schema_is_current():
    published = json.loads((ROOT / "schemas/device.schema.json").read_text("utf-8"))
    assert published == device_schema(for_editors=True), "run python -m rfverdict.inputs.schema"


def test_every_example_is_a_valid_value():
    examples = {
        key: read_value(one, one.example).value for key, one in INPUTS.items() if one.example
    }
    assert (examples["frequency"], examples["duty_cycle"], examples["distance"]) == (2412, 0.5, 0.2)


@pytest.mark.slow
def test_an_invented_input_needs_only_its_declaration():
    standards, call = installed_copy()
    edit(standards / "inputs.yaml", "\ninputs:\n", RADOME)
    write("rules/lab/1.yaml", RULES)
    rules = ("--rules", "lab", "--rules-dir", "rules")
    flags = ("--frequency", "2450MHz", "--power", "5mW", "--gain", "0dBi", "--distance", "1mm")
    device = write("a.json", describe(power="5 mW", distance="1 mm", radome_loss="10 dB"))
    table = write("a.csv", "Mode,Loss of the radome (dB)\na,10\n")
    for door in ([device], [*flags, "--radome-loss", "10dB"], [table, *flags]):
        done = call("check", *door, *rules, "--format", "json")
        assert json.loads(done.stdout)["results"][0]["ratio"] == approx(0.5), done.stderr
    assert float(call(module=("-c", COLUMNS)).stdout) == approx(0.5)
    assert "radome_loss = 10^(10/10) = 10" in call("explain", device, *rules).stdout
    assert "radome_loss" in call(module=("-m", "rfverdict.inputs.schema")).stdout
    assert "is outside" in call("check", *flags, "--radome-loss", "-1dB").stderr
    edit("rules/lab/1.yaml", "limit: 1,", "limit: 1 - L,")
    assert "[not-positive]" in call("rules", "lint", "rules").stdout
