"""Opening the files that libraries parse for us, with one message for whatever goes wrong."""

import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import Location, RfverdictError
from ..reading.text import unreadable
from .model import MOST_DOCUMENT_BYTES

LARGEST_SHEET_BYTES = 1024 * 1024 * 1024  # unpacked
LARGEST_OTHER_PART_BYTES = 128 * 1024 * 1024


@contextmanager
def reading(path: Path, kind: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            yield
    except RfverdictError:
        raise
    except (FileNotFoundError, PermissionError, IsADirectoryError) as error:
        raise unreadable(path, error) from None
    except Exception as error:  # the libraries have no one error type for a damaged file
        raise RfverdictError(
            f"this is not a readable {kind} ({type(error).__name__}); open it, remove any "
            "password, and save it again",
            Location(str(path)),
        ) from None


def check_unpacked_size(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        for part in archive.infolist():
            largest = LARGEST_OTHER_PART_BYTES
            if "worksheets/" in part.filename:
                largest = LARGEST_SHEET_BYTES
            elif part.filename in ("content.xml", "word/document.xml"):
                largest = MOST_DOCUMENT_BYTES
            if part.file_size > largest:
                raise RfverdictError(
                    f"a part of the file unpacks to over {largest // 2**20} MiB; save the table "
                    "as CSV",
                    Location(str(path)),
                )
