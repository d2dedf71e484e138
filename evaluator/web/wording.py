"""Messages in the words of the page: where the command offers a flag, the page has a control."""

import re
from dataclasses import dataclass

from ..reading.doubts import TOGETHER, Doubt, Kind

_ANSWER = r"--answer ([\w-]+)=(yes|no)|--(together|apart)"
_REWORDED = {
    r"(If so|If not), it is ([\w-]+)(?=: give --)": r"\1, the verdict is “\2”",
    rf" If (not|it is so), give (?:{_ANSWER})\.": "",
    rf" \((?:{_ANSWER}) says so\)": "",
    rf": give (?:{_ANSWER})": "",
    rf", give (?:{_ANSWER})": ", say so",
    r'give --column "[^"]*"( with its unit)?': "choose that above the column",
    r'(pass it through with|or else) --column "[^"]*"': "mark the column as not used",
    r'with --column( "[^"]*")?': "above the column",
    r" \(--table [\d,]+ leaves this table out\)": "",
    r"or give --[a-z-]+": "or type it under “For rows that lack it”",
    r"or name them with --column": "or say above each what it holds",
    r"with rules confirm": "under Rules",
    r"under names/ in --rules-dir": "under names/ in your rules folder",
}


@dataclass(frozen=True)
class Question:
    """`answers` has the name of a doubt, with yes or no, for each button."""

    text: str
    answers: tuple[tuple[str, str], ...]


def for_the_page(text: str) -> str:
    """The same object if nothing changes, so that a text keeps its subscripts."""
    changed = text
    if "--" in text or "rules confirm" in text:
        for pattern, words in _REWORDED.items():
            changed = re.sub(pattern, words, changed)
    return text if changed == text else changed


def open_question(doubt: Doubt) -> Question:
    taken = "is" if doubt.kind is Kind.JUDGED else "is not"
    return Question(
        f"is it so that {doubt.statement}? For now it {taken} taken to be.",
        ((doubt.name, "yes"), (doubt.name, "no")),
    )


def as_question(text: str) -> Question:
    answers = (
        (name, word) if name else (TOGETHER, "yes" if flag == TOGETHER else "no")
        for name, word, flag in re.findall(_ANSWER, text)
    )
    return Question(for_the_page(text), tuple(dict.fromkeys(answers)))
