"""Folders exported from an earlier release, under this one and under a later one."""

import json
import shutil
from datetime import date

import pytest

from rfverdict.rules.folders import Finder
from rfverdict.rules.loader import load_from
from rfverdict.rules.releases import earlier_releases, released_hashes
from support import (
    CITED,
    ROOT,
    SHIPPED,
    describe,
    edit,
    installed_copy,
    rules,
    run,
    run_json,
    write,
)

LIMITS = "mine/fcc/shared/limits.yaml"
OWN = f"""
format: 1
id: own@1
revision: 1
title: Ours
jurisdiction: Here
include: [fcc/shared/limits.yaml]
quantities: {{later: {{title: a name that a later release takes, formula: 1, {CITED}}}}}
procedure: [{{id: own.met, if_all_pass: [fcc.power-density], verdict: compliant, {CITED}}}]
"""


@pytest.fixture(autouse=True)
def exported(in_a_scratch_folder):
    shutil.copytree(ROOT / "tests/released/format-1/exported", "mine")
    write("a.json", describe(frequency="900 MHz", distance="1 m", power="30 W"))


def stamps(output):
    return {one["id"]: (one["revision"], one["origin"]) for one in output["rule_sets"]}


def test_an_untouched_folder_loads_and_leaves_the_other_rule_sets_alone():
    theirs = {"fcc@2021": (1, "replaced"), "ised@6": (1, "replaced")}
    ours = {one: (rules(one).revision, "built-in") for one in SHIPPED}
    assert stamps(run_json("rules", "list", "--rules-dir", "mine")) == ours | theirs
    assert [run("rules", one, "mine").exit_code for one in ("lint", "test")] == [0, 0]


def test_every_revision_that_shipped_can_still_be_put_together():
    found = {(one, str(rules(one).revision), rules(one).sha256) for one in SHIPPED}
    for finder in (Finder(None, age + 1) for age in range(len(earlier_releases()))):
        loaded = (
            load_from(finder.find, main) for main in filter(None, map(finder.main_file, SHIPPED))
        )
        found |= {(one.id, str(one.revision), one.sha256) for one in loaded}
    released = {(one, *pair) for one in SHIPPED for pair in released_hashes()[one].items()}
    assert released == found, "add the last release's files to standards/releases"


@pytest.fixture
def later():
    """A release in which a shared file gains a name that both its editions need."""
    standards, call = installed_copy()
    addition = f"\nquantities:\n  later: {{title: x, formula: 0.5, {CITED}}}\n"
    edit(standards / "fcc/shared/limits.yaml", "\nquantities:\n", addition)
    for edition in ("2021", "kdb-v06"):
        path = standards / f"fcc/{edition}.yaml"
        edit(path, "\nrevision: ", "\nrevision: 9")
        edit(
            path,
            "\nchecks:\n",
            "\nchecks:\n  fcc.later: "
            f"{{title: x, kind: term, quantity: x, value: later, limit: 1, {CITED}}}\n",
        )
    shutil.copy(standards / "fcc/2021.yaml", standards / "fcc/2099.yaml")
    edit(standards / "fcc/2099.yaml", "id: fcc@2021", "id: fcc@2099")
    return call


def results(call, names, *more):
    done = call(
        "check", "a.json", "--rules", names, "--rules-dir", "mine", "--format", "json", *more
    )
    assert done.returncode != 2, done.stderr
    return json.loads(done.stdout)["results"]


def limit_of(result):
    return next(
        one["limit"]
        for one in result["transmitters"][0]["checks"]
        if one["rule"] == "fcc.power-density"
    )


def is_called_outdated(result):
    return any("earlier release" in one["message"] for one in result["warnings"])


@pytest.mark.slow
def test_under_a_later_release_untouched_copies_reach_no_built_in_edition(later):
    theirs, ours = results(later, "fcc@2021,fcc@kdb-v06")
    assert (theirs["rule_set"]["revision"], is_called_outdated(theirs)) == (1, True)
    assert (ours["rule_set"]["revision"] > 90, ours["rule_set"]["origin"]) == (True, "built-in")
    assert later("rules", "test", "fcc@2021,fcc@kdb-v06", "--rules-dir", "mine").returncode == 0


def test_under_a_later_release_an_amendment_still_reaches_what_it_did(later):
    edit(LIMITS, "f/1500", "f/2000")
    write("mine/own/1.yaml", OWN)
    *reached, new = results(later, "fcc@2021,fcc@kdb-v06,own,fcc@2099", "--record", "r.json")
    assert [(limit_of(one), is_called_outdated(one)) for one in reached] == [(0.45, True)] * 3
    assert (limit_of(new), new["rule_set"]["origin"]) == (0.6, "built-in")
    assert later("verify", "r.json", "--as-of", date(2020, 1, 1)).returncode == 0


def test_under_a_later_release_a_users_edition_and_a_record_still_open(later):
    shutil.rmtree("mine")
    write("mine/own/1.yaml", OWN)
    assert limit_of(results(later, "own")[0]) == 0.6
    record = ROOT / "tests/released/format-1/record.json"
    assert later("verify", record, "--as-of", date(2020, 1, 1)).returncode == 0
