"""Files to text, whatever encoding they were saved in."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from ..errors import Location, RfverdictError

LARGEST_FILE_BYTES = 2 * 1024 * 1024
NOT_TEXT = "this is not text in a known encoding; save the file as UTF-8"
CODE_PAGES = {
    "cp1252": "Windows-1252",
    "gb18030": "GBK",
    "cp932": "Shift-JIS",
    "cp949": "EUC-KR",
    "cp950": "Big5",
    "cp1251": "Windows-1251",
    "cp1250": "Windows-1250",
}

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


def legacy_encodings(content: bytes) -> list[str]:
    """The code pages that can read unmarked text which is not UTF-8, likeliest first.

    Western text has its accents one or two at a time. A wrong guess can garble a name or make a
    unit unreadable, but digits are the same in all of them.
    """
    able = [one for one in CODE_PAGES if _can_decode(content, one)]
    if "cp1252" in able and not re.search(rb"[\x80-\xff]{3}", content.replace(b"\xa0", b" ")):
        return able
    from charset_normalizer import from_bytes

    foreign = b"\n".join(re.findall(rb"[\x80-\xff][\x40-\xff]*", content)[:2000])
    matches = from_bytes(foreign, cp_isolation=able, preemptive_behaviour=False) if able else ()
    likely = [codecs.lookup(match.encoding).name for match in matches]
    # Small Cyrillic letters fill the top of the byte range, which Asian text seldom keeps to.
    if len(re.findall(rb"[\xe0-\xff]", foreign)) > 3 * len(re.findall(rb"[\x80-\xdf]", foreign)):
        likely.insert(0, "cp1251")
    # Any GBK is valid Big5 as well, but not the other way round.
    return sorted(
        able,
        key=lambda one: (not _is_native(content, one), one == "cp950", [*likely, one].index(one)),
    )


def _can_decode(content: bytes, encoding: str) -> bool:
    try:
        codecs.getincrementaldecoder(encoding)().decode(content)
    except UnicodeError:
        return False
    return True


def _is_native(content: bytes, encoding: str) -> bool:
    """Whether it gives only everyday letters, which tells code pages apart in a few words."""
    text = content.decode(encoding, "ignore")
    if encoding in ("cp1252", "cp1250") or re.search("[\uff61-\uff9f\ue000-\uf8ff]", text):
        return False
    if encoding == "cp949" and re.search("[\u4e00-\u9fff\uf900-\ufaff]", text):
        return False
    if encoding == "cp1251":
        return not re.search("[а-я][А-Я]|[\u0402-\u040f\u0452-\u045f]", text)
    everyday = {"gb18030": "gb2312", "cp932": "shift_jis", "cp949": "iso2022_kr", "cp950": "big5"}
    letters = "".join(filter(str.isalpha, text))
    return b"?" not in letters.encode(everyday[encoding], "replace")


def decode(content: bytes, file: str) -> str:
    """Text with plain line ends."""
    line = None
    for encoding in _encodings_to_try(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
        else:
            return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    raise RfverdictError(NOT_TEXT, Location(file, line))


def _encodings_to_try(content: bytes) -> Iterator[str]:
    marked = marked_encoding(content)
    yield marked or "utf-8"
    if not marked:
        yield from legacy_encodings(content)


def read_text(path: Path, largest_bytes: int = LARGEST_FILE_BYTES) -> str:
    return decode(read_bytes(path, largest_bytes), str(path))
