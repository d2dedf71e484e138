"""Writing a file whole or not at all."""

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import Location, RfverdictError


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a scratch path beside `path`, which takes its place only if the block succeeds."""
    where = Location(str(path))
    if path.exists() and not path.is_file():
        raise RfverdictError("this is not an ordinary file; choose another name", where)
    if path.exists() and any(one.exists() and path.samefile(one) for one in inputs):
        raise RfverdictError("the output would overwrite an input; choose another name", where)
    target = path.resolve()
    scratch = target.with_name(f".{secrets.token_hex(6)}{target.suffix}")
    try:
        scratch.touch(exist_ok=False)
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        if target.exists():
            scratch.chmod(target.stat().st_mode)
        scratch.replace(target)
    except OSError as error:
        raise RfverdictError(
            f"cannot write this file ({error.strerror or error}); check that its folder exists "
            "and that no other program has it open",
            where,
        ) from None
    finally:
        if scratch.exists():
            scratch.unlink()


def write_whole(path: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    with replacing(path, inputs) as scratch:
        scratch.write_bytes(content)


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise RfverdictError(
            f"cannot make this folder ({error.strerror}); choose another", Location(str(path))
        ) from None
