"""Helpers that the tests share."""

import json
import math
import os
import shutil
import subprocess
import sys
import sysconfig
from datetime import date
from functools import cache
from pathlib import Path

from click.testing import CliRunner

import rfverdict
from rfverdict.cli.main import main
from rfverdict.rules.catalog import Catalog

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
DAY = date(2026, 12, 18)
CITED = "clause: Section 9, evidence: unverified"
SHIPPED = Catalog().ids
DEVICE_KEYS = (
    *("distance", "exposure", "body_part", "fixed", "ground_reflection"),
    *("antenna_separation", "simultaneous", "facts"),
)


@cache
def rules(name):
    return rfverdict.load_rule_set(name, as_of=DAY)


def run(*arguments):
    """The command, in this process. A traceback fails the test."""
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def run_json(*arguments):
    return json.loads(run(*arguments, "--format", "json").stdout)


def describe(*transmitters, **keys):
    """A device; keys that are not the device's go to every transmitter."""
    common = {"frequency": "2450 MHz", "power": "1 W", "gain": "0 dBi"}
    common |= {key: value for key, value in keys.items() if key not in DEVICE_KEYS}
    return {
        "distance": "20 cm",
        **{key: value for key, value in keys.items() if key in DEVICE_KEYS},
        "transmitters": [
            {key: value for key, value in (common | one).items() if value is not None}
            for one in transmitters or [{}]
        ],
    }


def judge(rule_set, *transmitters, inverse=False, **keys):
    device = rfverdict.load_device(describe(*transmitters, **keys))
    rule_set = rules(rule_set) if isinstance(rule_set, str) else rule_set
    return rfverdict.evaluate(device, rule_set, as_of=DAY, inverse_answers=inverse)


def check_of(result, rule_id):
    subjects = (result.transmitters[0], *result.groups[:1])
    return next(
        (one for subject in subjects for one in subject.checks if one.rule == rule_id), None
    )


def codes(result):
    return [warning.code for warning in result.warnings]


def density_w_m2(eirp_w, distance_m):
    return eirp_w / (4 * math.pi * distance_m**2)


def write(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    if isinstance(content, dict):
        content = json.dumps(content)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def edit(path, old, new):
    text = Path(path).read_text("utf-8")
    assert old in text
    write(path, text.replace(old, new, 1))


def own_rules(text, name="lab"):
    """An edition in the folder `rules`. CITED in its text stands for a clause and a grade."""
    write(f"rules/{name}/1.yaml", f"format: 1\nid: {name}@1\n{text.replace('CITED', CITED)}")
    return rfverdict.load_rule_set(name, as_of=DAY, rules_dir="rules")


def installed_copy():
    """A copy of the package to change as a later release would: its rules folder and command."""
    home = Path("site/rfverdict").resolve()
    shutil.copytree(ROOT / "evaluator", home)
    for folder in ("standards", "schemas"):
        shutil.copytree(ROOT / folder, home / folder)
    paths = (str(home.parent), sysconfig.get_path("purelib"), sysconfig.get_path("platlib"))

    def call(*arguments, module=("-m", "rfverdict")):
        # Without the site module, the editable install of the checkout cannot be found.
        command = [sys.executable, "-S", *module, *map(str, arguments)]
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(paths)}
        return subprocess.run(command, capture_output=True, encoding="utf-8", env=environment)

    return home / "standards", call
