"""The one error type, and the located faults it carries."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Location:
    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input. The message gives the cause and the remedy."""

    message: str
    location: Location | None = None

    def __str__(self) -> str:
        return self.message if self.location is None else f"{self.location}: {self.message}"


class RfverdictError(Exception):
    """Bad input or a bad rule file. `faults` lists everything found, with file and line."""

    def __init__(self, faults: str | Iterable[Fault], location: Location | None = None) -> None:
        self.faults = (Fault(faults, location),) if isinstance(faults, str) else tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class Faults:
    """Collects faults, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, message: str, location: Location | None = None) -> None:
        self.found.append(Fault(message, location))

    @contextmanager
    def collecting(self, location: Location | None = None, subject: str = "") -> Iterator[None]:
        """Keep an error raised in the block; faults with no place get `location` and `subject`."""
        try:
            yield
        except RfverdictError as error:
            prefix = f"{subject}: " if subject else ""
            self.found += [
                fault if fault.location else Fault(prefix + fault.message, location)
                for fault in error.faults
            ]

    def raise_any(self) -> None:
        if self.found:
            raise RfverdictError(sorted(dict.fromkeys(self.found), key=_reading_order))


def _reading_order(fault: Fault) -> tuple[str, int]:
    return (fault.location.file, fault.location.line or 0) if fault.location else ("", 0)


def quoted(text: object, longest: int = 60) -> str:
    """Users' text for a message: in quotes, and cut short if it is long."""
    shown = str(text)
    return f'"{shown}"' if len(shown) <= longest else f'"{shown[:longest]}…"'


def suggestion(typed: str, known: Iterable[str], most_listed: int = 24) -> str:
    """The nearest known word, or else the choices."""
    choices = list(known)
    by_lower_case = {choice.lower(): choice for choice in choices}
    if close := get_close_matches(typed[:80].lower(), by_lower_case, n=1, cutoff=0.7):
        return f'did you mean "{by_lower_case[close[0]]}"?'
    if not choices:
        return "none is defined"
    more = ", …" if len(choices) > most_listed else ""
    return f"use one of: {', '.join(choices[:most_listed])}{more}"
