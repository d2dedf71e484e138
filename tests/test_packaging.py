"""The wheel, and installing from a git URL. Both borrow this environment's libraries."""

import os
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest

from support import EXAMPLES, ROOT, run

SHIPPED_PATHS = ("evaluator", "standards", "schemas", "pyproject.toml", "README.md", "LICENSE")


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def source():
    Path("source").mkdir()
    for name in SHIPPED_PATHS:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(
            ROOT / name, Path("source", name)
        )
    return Path("source").resolve()


def assert_works_installed(requirement):
    call(sys.executable, "-m", "pip", "install", "--no-deps", "--target", "site", requirement)
    shutil.rmtree("source")
    # Without the site module, the editable install of the checkout cannot be found.
    paths = os.pathsep.join(
        (str(Path("site").resolve()), sysconfig.get_path("purelib"), sysconfig.get_path("platlib"))
    )
    script = next(Path("site").glob("*/rfverdict"))
    command = (sys.executable, "-S", script, "check", EXAMPLES / "wifi-bluetooth-us-canada.yaml")
    assert call(*command, env=os.environ | {"PYTHONPATH": paths}).startswith("EXEMPT")


@pytest.mark.slow
def test_the_wheel_holds_the_whole_product_and_nothing_else(source):
    call(sys.executable, "-m", "build", "--wheel", "--outdir", "dist", source)
    (wheel,) = Path("dist").glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if ".dist-info/" not in name}
    homes = {
        "evaluator": "rfverdict",
        "standards": "rfverdict/standards",
        "schemas": "rfverdict/schemas",
    }
    assert packed == {
        f"{home}/{path.relative_to(ROOT / folder).as_posix()}"
        for folder, home in homes.items()
        for path in (ROOT / folder).rglob("*.*")
        if path.suffix != ".pyc"
    }
    assert_works_installed(wheel)


@pytest.mark.slow
def test_installing_from_a_local_git_url(source):
    git = ("git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Copy"]):
        call(*git, *arguments)
    assert_works_installed(f"git+{source.as_uri()}")


@pytest.mark.parametrize(
    ("command", "extra"),
    [
        (["batch", "a.csv"], "batch"),
        (["serve"], "web"),
        (["report", "a.yaml", "-o", "a.pdf"], "report"),
        (["limits", "1GHz", "--plot", "a.svg"], "report"),
    ],
)
def test_a_missing_extra_gives_the_install_command(monkeypatch, command, extra):
    monkeypatch.setattr("rfverdict.cli.options.find_spec", lambda _: None)
    done = run(*command)
    assert (done.exit_code, f"pip install '.[{extra}]'" in done.stderr) == (2, True)
