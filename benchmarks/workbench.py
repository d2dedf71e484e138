"""The time from an edit in the workbench to its answer, beside that of the command."""

import json
import re
import subprocess
import sys
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count

MODES = [
    ("wifi", "2412-2462 MHz", 20, 3),
    ("wifi", "2422-2452 MHz", 19, 3),
    ("wifi", "5180-5240 MHz", 18, 4),
    ("wifi", "5260-5320 MHz", 18, 4),
    ("wifi", "5500-5700 MHz", 18, 4),
    ("wifi", "5745-5825 MHz", 21, 4),
    ("bluetooth", "2402-2480 MHz", 8, 2),
    ("lte", "699-716 MHz", 23, 1),
    ("lte", "1850-1910 MHz", 23, 2),
    ("lte", "1710-1780 MHz", 23, 2),
]


def device(added_db: float) -> dict:
    transmitters = [
        {
            "name": f"mode {at}",
            "radio": radio,
            "frequency": band,
            "power": f"{dbm + added_db:.3f} dBm",
            "gain": f"{dbi} dBi",
        }
        for at, (radio, band, dbm, dbi) in enumerate(MODES)
    ]
    return {"distance": "20 cm", "transmitters": transmitters}


@contextmanager
def serving() -> Iterator[str]:
    command = [sys.executable, "-m", "rfverdict", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://\S+/", server.stdout.readline())[0]
        finally:
            server.terminate()


def post(address: str, payload: dict) -> bytes:
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(address, json.dumps(payload).encode()) as response:
        return response.read()


def form_fields(added_db: float, rules: list[str]) -> dict[str, str]:
    described = device(added_db)
    fields = {"device.distance": described["distance"], **{f"rules.{name}": "on" for name in rules}}
    for at, row in enumerate(described["transmitters"]):
        fields |= {f"cell.{at}.{key}": text for key, text in row.items()}
    return fields


def edits(address: str, added_db: float, rules: list[str], wanted: str) -> Callable[[], None]:
    """Each has another power, so that no answer could be remembered."""
    steps = count()

    def edit() -> None:
        answer = post(
            f"{address}verdict", {"work": form_fields(added_db + next(steps) / 1000, rules)}
        )
        assert wanted in answer.decode(), answer[:400]

    return edit
