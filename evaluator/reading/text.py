"""Files to text, whatever encoding they were saved in."""

import codecs
from pathlib import Path

from ..errors import Location, RfverdictError

LARGEST_FILE_BYTES = 2 * 1024 * 1024
NOT_TEXT = "this is not text in UTF-8, UTF-16 or Windows-1252; save the file as UTF-8"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def unreadable(path: Path, error: OSError) -> RfverdictError:
    cause = error.strerror or "it is not an ordinary file"
    return RfverdictError(f"cannot read this file ({cause}); check the path", Location(str(path)))


def read_bytes(path: Path, largest_bytes: int = LARGEST_FILE_BYTES) -> bytes:
    where = Location(str(path))
    try:
        with path.open("rb") as file:
            content = file.read(largest_bytes + 1)
    except OSError as error:
        raise unreadable(path, error) from None
    if len(content) > largest_bytes:
        raise RfverdictError(
            f"the file is larger than {largest_bytes // 2**20} MiB; split it", where
        )
    return content


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of unmarked UTF-16, give away."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if len(start) >= 4 and start[1] == start[3] == 0:
        return "utf-16-le"
    if len(start) >= 4 and start[0] == start[2] == 0:
        return "utf-16-be"
    return None


def decode(content: bytes, file: str) -> str:
    """Text with plain line ends. What is neither marked nor UTF-8 is read as Windows-1252.

    The signs a quantity can hold (µ, ±, dashes) have the same byte in the other single-byte
    Windows code pages, so a wrong guess can garble a name but not a value.
    """
    marked = marked_encoding(content)
    for encoding in (marked,) if marked else ("utf-8", "cp1252"):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
        else:
            return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    raise RfverdictError(NOT_TEXT, Location(file, line))


def read_text(path: Path, largest_bytes: int = LARGEST_FILE_BYTES) -> str:
    return decode(read_bytes(path, largest_bytes), str(path))
