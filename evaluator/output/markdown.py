"""Blocks as Markdown."""

from collections.abc import Iterable

from .blocks import Block, Bullets, Heading, Lines, Paragraph, Table
from .escaping import markdown


def markdown_text(blocks: Iterable[Block]) -> str:
    return "\n\n".join(map(markdown_block, blocks)) + "\n"


def markdown_block(block: Block) -> str:
    match block:
        case Heading():
            return f"{'#' * block.level} {markdown(block.text)}"
        case Paragraph():
            return markdown(block.text)
        case Bullets():
            return "\n".join(f"- {markdown(item)}" for item in block.items)
        case Lines():
            base = min(len(line) - len(line.lstrip(" ")) for line in block.lines)
            return "\n".join(
                f"{line[base : len(line) - len(line.lstrip(' '))]}- {markdown(line.lstrip(' '))}"
                for line in block.lines
            )
        case Table():
            table = block.flattened()
            rows = [list(map(markdown, row)) for row in (table.headings, *table.rows)]
            return markdown_table(rows, table.align)


def markdown_table(escaped_rows: list[list[str]], align: str) -> str:
    head, *body = escaped_rows
    rule = ["---:" if align[at : at + 1] == "r" else "---" for at in range(len(head))]
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *body))
