"""`rfverdict report`, and the plots that other commands write."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import quoted
from .devices import OWN_OR_DEFAULT, evaluate_files, exit_with_verdict
from .flags import DeviceCommand, device_options
from .options import FILE, note, require_extra, rule_options, split_names

if TYPE_CHECKING:
    from ..documents.drawing import Plot
    from ..results.model import Result

_ENDINGS = (".html", ".docx", ".pdf", ".md")
_BY_EVALUATION = {"exemption": False, "evaluation": True, "mpe": True}
_LARGEST_ATTACHMENT_BYTES = 32 * 2**20
_MANY_ROWS = 1000  # setting so many takes seconds


def _as_routes(_: click.Context, __: click.Parameter, typed: tuple[str, ...]) -> dict[str, bool]:
    """Whether to evaluate, by rule set or family; under "" for all others."""
    routes = {}
    for name, _sign, route in (one.lower().rpartition("=") for one in split_names(typed)):
        if route not in _BY_EVALUATION:
            raise click.BadParameter(
                "give exemption or evaluation, or one for a rule set as in fcc=evaluation"
            )
        routes[name] = _BY_EVALUATION[route]
    return routes


def _as_labels(_: click.Context, __: click.Parameter, typed: tuple[str, ...]) -> dict[str, str]:
    from ..inputs.declared import LABELS
    from ..inputs.values import plain_key

    labels = {
        plain_key(key): text.strip() for key, _sign, text in (one.partition("=") for one in typed)
    }
    for key, text in labels.items():
        if key not in (known := ("name", *LABELS)) or not text:
            raise click.BadParameter(
                f"write it like fcc_id=2AB-GW1, with one of {', '.join(known)}"
            )
    return labels


@click.command(cls=DeviceCommand)
@click.argument("file", required=False, type=FILE, metavar="[DEVICE]")
@click.option("-o", "--output", type=FILE, required=True, help="A .html, .docx, .pdf or .md file.")
@rule_options(default=OWN_OR_DEFAULT)
@click.option(
    "--route",
    "routes",
    multiple=True,
    callback=_as_routes,
    metavar="[RULES=]ROUTE",
    help="evaluation (or mpe) claims no exemption. Default: exemption, where one applies.",
)
@click.option(
    "--form",
    type=click.Choice(["exhibit", "record"], case_sensitive=False),
    help="Default: the short record for a fixed station, and otherwise the exhibit.",
)
@click.option(
    "--template",
    type=FILE,
    metavar="LAB.docx",
    help="A Word file of your own, with {{exhibit}} where the exhibit goes.",
)
@click.option(
    "--paper", type=click.Choice(["a4", "letter"], case_sensitive=False), help="Default: a4."
)
@click.option(
    "--lab",
    multiple=True,
    metavar="LINE",
    help="A line of the laboratory's block: its name, then its address. Repeat it for each.",
)
@click.option("--logo", type=FILE, metavar="FILE", help="The laboratory's logo, as PNG or JPEG.")
@click.option(
    "--label",
    "labels",
    multiple=True,
    callback=_as_labels,
    metavar="KEY=TEXT",
    help="Text that names the device, such as name=Gateway or fcc_id=2AB-GW1.",
)
@device_options
def report(
    file: Path | None,
    output: Path,
    rules: tuple[str, ...],
    as_of: date,
    rules_dir: Path | None,
    routes: dict[str, bool],
    form: str | None,
    template: Path | None,
    paper: str | None,
    lab: tuple[str, ...],
    logo: Path | None,
    labels: dict[str, str],
    **flags: Any,
) -> None:
    """Write the RF exposure exhibit. The exit code is that of the verdict.

    \b
    Examples:
      rfverdict report gateway.yaml --rules fcc,ised -o exhibit.pdf
      rfverdict report gateway.yaml --route mpe --template lab.docx -o exhibit.docx
    """
    ending = output.suffix.lower()
    if ending not in _ENDINGS:
        raise click.BadParameter(
            f"give a file name that ends in {', '.join(_ENDINGS)}", param_hint="-o"
        )
    if template and ending != ".docx":
        raise click.UsageError("--template gives a Word file; give -o a name that ends in .docx")
    if template and (paper or lab or logo):
        note(
            "warning: the template has its own paper and letterhead, so --paper, --lab "
            "and --logo are not used"
        )
    require_extra("report")
    from ..documents.logos import read_logo
    from ..documents.model import Letterhead
    from ..files import write_whole
    from ..reading.text import read_bytes
    from ..rules.catalog import Catalog
    from ..views.exhibit.files import Layout, exhibit_file
    from ..views.summary import tier_text

    logo_png = read_logo(read_bytes(logo, _LARGEST_ATTACHMENT_BYTES), str(logo)) if logo else b""
    layout = Layout(
        form or "",
        paper or "a4",
        Letterhead([line for text in lab for line in text.splitlines()], logo_png),
        read_bytes(template, _LARGEST_ATTACHMENT_BYTES) if template else None,
        str(template),
    )
    results = evaluate_files(
        [file] if file else [],
        flags,
        rules,
        Catalog(rules_dir),
        as_of,
        only_one=True,
        labels=labels,
    )
    results = _by_routes(results, routes)
    if (rows := sum(len(one.transmitters) for one in results)) > _MANY_ROWS:
        note(f"{output}: setting {rows} rows of results, which takes a while")
    content, warnings = exhibit_file(results, ending, layout)
    write_whole(output, content, inputs=filter(None, (file, template, logo)))
    for warning in warnings:
        note(f"warning: {warning}")
    for result in results:
        codes = ", ".join(dict.fromkeys(warning.code for warning in result.warnings))
        warned = f" (warnings: {codes})" if codes else ""
        note(
            f"{output}: {result.verdict} under "
            f"{result.rule_set.id}{tier_text(result, results)}{warned}"
        )
    exit_with_verdict(results)


def _by_routes(results: Sequence[Result], routes: dict[str, bool]) -> list[Result]:
    from ..results.routes import by_evaluation

    names = [(one.rule_set.id, one.rule_set.id.partition("@")[0], "") for one in results]
    for name in routes.keys() - {name for some in names for name in some}:
        raise click.BadParameter(
            f"{quoted(name)} is not among the rule sets; add it to --rules", param_hint="--route"
        )
    return [
        by_evaluation(one) if next((routes[name] for name in own if name in routes), False) else one
        for one, own in zip(results, names, strict=True)
    ]


def save_plot(path: Path, plot: Plot) -> None:
    from ..files import write_whole
    from ..views.exhibit.files import missing_font_warnings

    write_whole(path, plot.rendered(path.suffix.lower().removeprefix(".")))
    for warning in missing_font_warnings(plot.texts):
        note(f"warning: {warning}")
