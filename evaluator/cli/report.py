"""`rfverdict report`, and the plots that other commands write."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .devices import OWN_OR_DEFAULT, evaluate_one, exit_with_verdict
from .flags import DeviceCommand, device_options
from .options import FILE, note, require_extra, rule_options

if TYPE_CHECKING:
    from ..documents.drawing import Plot

_RENDERERS = {".html": "as_html", ".docx": "as_docx", ".pdf": "as_pdf", ".md": "as_markdown"}


@click.command(cls=DeviceCommand)
@click.argument("file", required=False, type=FILE, metavar="[DEVICE]")
@click.option("-o", "--output", type=FILE, required=True, help="A .html, .docx, .pdf or .md file.")
@rule_options(default=OWN_OR_DEFAULT)
@device_options
def report(
    file: Path | None,
    output: Path,
    rules: tuple[str, ...],
    as_of: date,
    rules_dir: Path | None,
    **flags: Any,
) -> None:
    """Write the RF exposure exhibit. The exit code is that of the verdict.

    \b
    Example:
      rfverdict report gateway.yaml --rules fcc,ised -o exhibit.pdf
    """
    ending = output.suffix.lower()
    if ending not in _RENDERERS:
        raise click.BadParameter(
            f"give a file name that ends in {', '.join(_RENDERERS)}", param_hint="-o"
        )
    require_extra("report")
    from ..documents.model import Figure
    from ..files import write_whole
    from ..rules.catalog import Catalog
    from ..views.exhibit.outline import exhibit

    results = evaluate_one(file, flags, rules, Catalog(rules_dir), as_of)
    document = exhibit(results)
    renderer = import_module(f"..documents.{_RENDERERS[ending]}", __package__)
    write_whole(output, renderer.render(document), inputs=[file] if file else [])
    # A browser or Word finds its own fonts; only what is drawn here needs one on this machine.
    plots = [
        part.plot for part in document.blocks if isinstance(part, Figure) and ending != ".html"
    ]
    _warn_of_missing_fonts(
        document.texts() if ending == ".pdf" else (text for plot in plots for text in plot.texts)
    )
    for result in results:
        codes = ", ".join(dict.fromkeys(warning.code for warning in result.warnings))
        warned = f" (warnings: {codes})" if codes else ""
        note(f"{output}: {result.verdict} under {result.rule_set.id}{warned}")
    exit_with_verdict(results)


def save_plot(path: Path, plot: Plot) -> None:
    from ..files import write_whole

    write_whole(path, plot.rendered(path.suffix.lower().removeprefix(".")))
    _warn_of_missing_fonts(plot.texts)


def _warn_of_missing_fonts(texts: Iterable[str]) -> None:
    from ..documents.drawing import fonts_for

    if missing := fonts_for(texts).missing:
        note(
            f"warning: no font on this machine has {' '.join(missing[:20])}, "
            "so they show as boxes; "
            "install one that does, such as Noto Sans CJK, and run this again"
        )
