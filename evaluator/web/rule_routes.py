"""The pages of the rule sets: browsing, limits, two editions, and the checklist."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date
from itertools import groupby
from typing import Any

from starlette.responses import Response

from ..comparison.limits import levels, read_band_mhz
from ..documents.model import Block, Bullets, Figure, Heading
from ..errors import Faults, RfverdictError, quoted
from ..inputs.declared import INPUTS
from ..inputs.values import read_value
from ..maintenance.changes import changes
from ..maintenance.checklist import all_items, listed, record
from ..maintenance.effects import effects
from ..reading.quantities import leading_unit
from ..results.evaluate import evaluate
from ..results.separations import TIERS
from ..rules.catalog import Catalog
from ..rules.model import EVIDENCE_GRADES, Confirmation, RuleSet
from ..units import UNITS
from ..views.checklist import item_contents, state_text
from ..views.comparison import limits_blocks
from ..views.differences import diff_blocks, rule_set_label
from ..views.exhibit.standard import graded_band_table
from ..views.plots import MOST_CURVES, limits_plot
from ..views.rule_sets import show_blocks
from .asking import Asked, day_of, json_response
from .device_routes import work_of
from .pages import blocks_html, page, part
from .sheet import section

_DENSITY_UNITS = ("W/m2", "mW/cm2")


def _rules_page(
    asked: Asked, view: str, blocks: Callable[[], Iterable[Block]], **values: Any
) -> Response:
    """A fault takes the place of the content, so that the forms stay as they were filled in."""
    editions, content, faults = [], "", Faults()
    with faults.collecting():
        catalog = asked.stock.catalog
        editions = sorted(
            map(catalog.edition, catalog.ids), key=lambda one: (one.jurisdiction, one.id)
        )
        content = blocks_html(blocks(), 1 if view == "show" else 2)
    return page(
        asked,
        "rules",
        422 if faults.found else 200,
        view=view,
        editions=editions,
        choices=sorted((one.id, one.id) for one in editions),
        content=content,
        faults=faults.found,
        query=asked.query,
        tiers=TIERS,
        units=_DENSITY_UNITS,
        today=date.today(),
        **values,
    )


def _loaded(asked: Asked, key: str) -> RuleSet:
    return asked.stock.load_all([asked.query.get(key, "")], date.today())[0]


def index(asked: Asked) -> Response:
    return _rules_page(asked, "index", list)


def show(asked: Asked) -> Response:
    def blocks() -> Iterator[Block]:
        rule_set = _loaded(asked, "id")
        heading, facts, *rest = show_blocks(rule_set, graded_band_table)
        assert isinstance(facts, Bullets)
        *about, sha256, files = facts.items
        yield from (heading, Bullets(about))
        yield Figure(
            "The strictest limit for the public, as a power density.",
            limits_plot({rule_set.id: rule_set}, TIERS[0]),
        )
        yield from (*rest, Heading("Files", 2), Bullets([files, sha256]))

    return _rules_page(asked, "show", blocks)


def limits(asked: Asked) -> Response:
    def blocks() -> Iterator[Block]:
        query, today, tier = asked.query, date.today(), INPUTS["exposure"]
        band_mhz, distance = (
            read_band_mhz(query["frequency"]),
            query.get("distance") or INPUTS["distance"].example,
        )
        distance_m, typed_unit = (
            read_value(INPUTS["distance"], distance).value,
            leading_unit(distance),
        )
        exposure = TIERS[int(read_value(tier, query.get("exposure") or TIERS[0]).value)]
        names = [query["rules"]] if query.get("rules") else asked.stock.catalog.current_ids(today)
        rule_sets = asked.stock.load_all(names, today)
        found = [
            (one, levels(one, band_mhz, distance_m, {"exposure": exposure})) for one in rule_sets
        ]
        unit = UNITS[query["unit"] if query.get("unit") in _DENSITY_UNITS else _DENSITY_UNITS[0]]
        yield from limits_blocks(
            found,
            exposure,
            band_mhz,
            distance_m,
            unit,
            today,
            typed_unit.symbol if typed_unit else "",
        )
        if len(rule_sets) <= MOST_CURVES:
            yield Figure(
                "The limit against frequency.",
                limits_plot({one.id: one for one in rule_sets}, exposure, band_mhz=band_mhz),
            )

    return _rules_page(asked, "limits", blocks if asked.query.get("frequency") else list)


def editions(asked: Asked) -> Response:
    def blocks() -> Iterator[Block]:
        old, new = _loaded(asked, "old"), _loaded(asked, "new")
        if old is new and old.id in asked.stock.catalog.built_in_ids:  # ours against the user's
            old = Catalog().load(old.id, date.today())
        felt = effects(old, new)
        heading, *rest = diff_blocks(old, new, changes(old, new), felt, None)
        curves = {f"From {rule_set_label(old)}": old, f"To {rule_set_label(new)}": new}
        yield from (
            heading,
            Figure("The two limits.", limits_plot(curves, felt[0].exposure if felt else TIERS[0])),
            *rest,
        )

    return _rules_page(asked, "editions", blocks if asked.query.get("old") else list)


def checklist_page(asked: Asked) -> Response:
    return _rules_page(asked, "confirm", list)


def checklist(asked: Asked) -> Response:
    """With the action `confirm`, it first records the ticked values."""
    said, stock, notice = asked.fields("checklist"), asked.stock, ""
    rule_set = _loaded(asked, "id")
    if asked.text("action") == "confirm":
        notice = _record(asked, rule_set, said)
        rule_set = Catalog(stock.rules_dir).load(rule_set.id, date.today())
    results = []
    if said.get("mine"):
        device = work_of(asked).results(in_full=False)[0].trace.stated_device
        results = [evaluate(device, rule_set, inverse_answers=False)]
    below = said["below"] if said.get("below") in EVIDENCE_GRADES[:-1] else EVIDENCE_GRADES[-2]
    items = listed(all_items(rule_set), below, results)
    html = part(
        "checklist",
        rule_set=rule_set,
        clauses=[
            (clause, list(same)) for clause, same in groupby(items, lambda one: one.citation.clause)
        ],
        waiting=sum(not one.citation.confirmation for one in items),
        count=len(items),
        contents=item_contents(rule_set),
        state_text=state_text,
        said=said,
        notice=notice,
    )
    return json_response(parts={"checklist": html})


def _record(asked: Asked, rule_set: RuleSet, said: dict[str, str]) -> str:
    folder = asked.stock.rules_dir
    if folder is None:
        raise RfverdictError(
            "a confirmation is kept in your rules folder; start the workbench with "
            "--rules-dir FOLDER"
        )
    person, document = (" ".join(said.get(key, "").split()) for key in ("by", "document"))
    if not (person and document):
        raise RfverdictError("say who compared the values, and with which document")
    if (day := day_of(said.get("day", ""))) > date.today():
        raise RfverdictError("the date is in the future; give the day that you compared the values")
    # A tick carries the hash of what was on the screen.
    ticked = {name: sha256 for name, sha256 in section(said, "item").items() if sha256}
    items = [one for one in all_items(rule_set) if ticked.get(one.name) == one.sha256]
    for name in ticked.keys() - {one.name for one in items}:
        raise RfverdictError(f"{quoted(name)} has changed since this list was shown; reload it")
    if not items:
        raise RfverdictError("tick the values that you compared")
    path = record(folder, rule_set, Confirmation(person, day, document), items)
    return f"{len(items)} confirmed, in {path}."


def status(asked: Asked) -> Response:
    return json_response(stamp=asked.stock.stamp)


def findings(asked: Asked) -> Response:
    return json_response(
        parts={"lint": part("lint", findings=asked.stock.findings, stock=asked.stock)}
    )
