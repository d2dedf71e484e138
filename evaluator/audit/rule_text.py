"""The lines of a rule file that a citation points to."""

from ..rules.model import Citation, RuleSet

_MOST_LINES = 14


def lines_of(rule_set: RuleSet, citation: Citation) -> list[str]:
    """Its line, and those that are indented under it."""
    where = citation.location
    file = next((one for one in rule_set.files if one.shown_as == where.file), None)
    if file is None or where.line is None:
        return []
    first, *following = file.text.split("\n")[where.line - 1 : where.line - 1 + _MOST_LINES]
    indent = len(first) - len(first.lstrip())
    lines = [first[indent:]]
    for line in following:
        if line[: indent + 1].strip() or not line.strip():
            break
        lines.append(line[indent:])
    return lines
