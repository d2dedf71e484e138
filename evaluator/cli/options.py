"""Options and output that several commands share."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable
from datetime import date, datetime
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import RfverdictError
from ..escaping import printable

if TYPE_CHECKING:
    from ..documents.model import Block

Command = Callable[..., Any]
Decorator = Callable[[Command], Command]
FILE = click.Path(path_type=Path)
_EXTRAS = {
    "batch": ("polars", "openpyxl", "xlsxwriter"),
    "report": ("matplotlib", "jinja2", "docx", "typst"),
}
_EXTRAS["web"] = ("starlette", "uvicorn", *_EXTRAS["batch"], *_EXTRAS["report"])


def stacked(*decorators: Decorator) -> Decorator:
    def apply(command: Command) -> Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return apply


def _as_date(_: click.Context, __: click.Parameter, typed: datetime | None) -> date:
    return typed.date() if typed else date.today()


def split_names(typed: Iterable[str]) -> tuple[str, ...]:
    return tuple(",".join(typed).replace(",", " ").split())


def _as_names(_: click.Context, __: click.Parameter, typed: tuple[str, ...]) -> tuple[str, ...]:
    if typed and not split_names(typed):
        raise click.BadParameter("name a rule set, such as fcc")
    return split_names(typed)


as_of_option = click.option(
    "--as-of",
    type=click.DateTime(["%Y-%m-%d"]),
    callback=_as_date,
    metavar="YYYY-MM-DD",
    help="The day that picks each family's edition. Default: today.",
)
rules_dir_option = click.option(
    "--rules-dir", type=FILE, metavar="DIR", help="A folder of your own rule files."
)


def rule_options(default: str) -> Decorator:
    rules = click.option(
        "--rules",
        multiple=True,
        callback=_as_names,
        metavar="A,B",
        help=f"Rule sets, such as fcc,ised@5. Default: {default}.",
    )
    return stacked(rules, as_of_option, rules_dir_option)


def format_option(formats: tuple[str, ...] = ("text", "json", "markdown")) -> Decorator:
    def canonical(_: click.Context, __: click.Parameter, typed: str) -> str:
        return "markdown" if typed == "md" else typed

    accepted = (*formats, "md") if "markdown" in formats else formats
    return click.option(
        "--format",
        "output_format",
        type=click.Choice(accepted, case_sensitive=False),
        callback=canonical,
        default="text",
        metavar="|".join(formats),
        help="Default: text.",
    )


def _as_plot(_: click.Context, __: click.Parameter, path: Path | None) -> Path | None:
    if path and path.suffix.lower() not in (".svg", ".png"):
        raise click.BadParameter("give a file name that ends in .svg or .png")
    if path:
        require_extra("report")
    return path


plot_option = click.option(
    "--plot",
    type=FILE,
    callback=_as_plot,
    metavar="FILE",
    help="Also write a plot, as .svg or .png.",
)


def require_extra(extra: str) -> None:
    if missing := [module for module in _EXTRAS[extra] if not find_spec(module)]:
        raise RfverdictError(
            f"this needs the {extra} extra ({missing[0]} is not installed); "
            f"in the rfverdict clone, run: pip install '.[{extra}]'"
        )


def print_lines(lines: Iterable[str]) -> None:
    for line in lines:
        click.echo(printable(line))


def print_blocks(blocks: Iterable[Block], output_format: str = "text") -> None:
    from ..documents.model import Document

    document = Document(list(blocks))
    if output_format == "markdown":
        from ..documents.as_markdown import markdown_text

        click.echo(markdown_text(document), nl=False)
    else:
        from ..documents.as_text import terminal_text

        colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
        click.echo(terminal_text(document, colour), nl=False)


def note(message: str) -> None:
    click.echo(printable(message), err=True)


def show_progress(subject: str, noun: str, done: int, total: int) -> None:
    """On one line of a terminal; elsewhere, at each quarter."""
    text = f"{subject}: {done} of {total} {noun}"
    if sys.stderr.isatty():
        click.echo(f"\r{text if done < total else ' ' * len(text)}\r", err=True, nl=False)
    elif 4 * done // total > 4 * (done - 1) // total:
        note(text)
