"""Users' text stays text, in a terminal, in Markdown and in a spreadsheet."""

import re

# Control characters, the marks that reorder text, and halves of surrogate pairs.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_MARKDOWN_SIGNS = re.compile(
    r"[\\`*\[\]<>|~$&#]|(?<![^\W_])_|_(?![^\W_])|(?<=\w):(?=//)|(?<=www)\."
)
_MARKDOWN_LINE_START = re.compile(r"^(\d*)([-+=]|(?<=\d)[.)](?= ))")
FORMULA_START = r"^\s*[=+\-@]"
# After any other separator. A negative figure, as in a list of gains, is none.
FORMULA_WITHIN = r'([;,|\t\n\r])(["\s]*(?:[=@]|[-+][\s\d.,]*[-+*/^&(=]|[-+]\s*[^\s\d.,]))'
PLAIN_NUMBER = r"^\s*[-+]?[0-9]*[.,]?[0-9]+([eE][-+]?[0-9]+)?\s*$"


def printable(text: str) -> str:
    """One line, with anything that a terminal or a document would act on spelt out."""
    return _UNPRINTABLE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def markdown(text: str) -> str:
    escaped = _MARKDOWN_SIGNS.sub(r"\\\g<0>", printable(text))
    return (
        _MARKDOWN_LINE_START.sub(r"\1\\\2", escaped)
        if not re.match(PLAIN_NUMBER, text)
        else escaped
    )


def spreadsheet(text: str) -> str:
    """A CSV cell that no spreadsheet runs as a formula, whatever it takes for the separator."""
    text = re.sub(FORMULA_WITHIN, r"\1'\2", printable(text))
    return (
        f"'{text}" if re.match(FORMULA_START, text) and not re.match(PLAIN_NUMBER, text) else text
    )
