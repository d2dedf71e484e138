"""`extends`: one edition laid over another. An id or a name given again replaces its rule."""

from ..errors import Faults, quoted, suggestion
from ..reading.document import Node
from ..units import find_unit
from ..verdicts import VERDICTS
from .model import Lineage
from .sections import PROCEDURES, Sections

# Within one of these, a rule may come back as another kind, such as a grid as a quantity.
_NAMESPACES = (
    ("conditions", "quantities", "grids"),
    ("tables", "checks", "sums"),
    ("asks",),
    ("prediction",),
    ("warnings",),
    ("distance_notes",),
    ("ceilings",),
)


def laid_over(base: Sections, own: Sections, faults: Faults) -> tuple[Sections, Lineage]:
    base_id, own_id = base.main["id"].text, own.main["id"].text
    inherited, given = _rule_names(base), _rule_names(own)
    dropped = own.main.texts("drops")
    for node in own.main.members("drops"):
        if node.text not in inherited or node.text in given:
            remedy = (
                "keep one of the two" if node.text in given else suggestion(node.text, inherited)
            )
            faults.add(f"cannot drop {quoted(node.text)} from {base_id}; {remedy}", node.location)
    entries = {section: base.entries[section] + own.entries[section] for section in base.entries}
    for namespace in _NAMESPACES:
        entries |= _replaced(namespace, base, own, dropped, faults)
    # The other edition's conclusions name its own limits, which these may no longer be.
    kept = [entry for entry in base.entries["wording"] if entry[0] not in VERDICTS]
    if any(name == "user_manual" for name, _ in own.entries["wording"]):  # its translations go too
        kept = [entry for entry in kept if not entry[0].startswith("user_manual")]
    entries["wording"] = kept + own.entries["wording"]
    replaced = tuple(name for name in given if name in inherited)
    added = tuple(name for name in given if name not in inherited)
    standings = dict.fromkeys(inherited, f"inherited from {base_id}")
    standings |= {
        name: text for name, text in base.standings.items() if text.startswith("inherited")
    }
    standings |= dict.fromkeys(replaced, f"replaces the rule of {base_id}")
    standings |= dict.fromkeys(added, f"added by {own_id}")
    adoptions = {
        name: one for name, one in base.adoptions.items() if name not in (*given, *dropped)
    }
    merged = Sections(
        own.main,
        entries,
        {key: _steps(base.steps[key], own.steps[key], dropped, faults) for key in PROCEDURES},
        {**base.settings, **own.settings},
        {**adoptions, **own.adoptions},
        base.included_judgements + own.included_judgements,
        own.own_judgements or base.own_judgements,
        standings,
    )
    replaced += tuple(key for key in own.settings if key in base.settings)
    added += tuple(key for key in own.settings if key not in base.settings)
    return merged, Lineage((base_id,), replaced, added, dropped)


def _rule_names(sections: Sections) -> dict[str, None]:
    keyed = (name for some in _NAMESPACES for one in some for name, _ in sections.entries[one])
    steps = (step["id"].text for some in sections.steps.values() for step in some)
    return dict.fromkeys((*keyed, *steps))


def _replaced(
    namespace: tuple[str, ...],
    base: Sections,
    own: Sections,
    dropped: tuple[str, ...],
    faults: Faults,
) -> dict[str, list[tuple[str, Node]]]:
    inherited = {name: node for section in namespace for name, node in base.entries[section]}
    given = {name for section in namespace for name, _ in own.entries[section]}
    merged = {}
    for section in namespace:
        places = {name: at for at, (name, _) in enumerate(base.entries[section])}
        kept = [entry for entry in base.entries[section] if entry[0] not in (*given, *dropped)]
        merged[section] = sorted(
            kept + own.entries[section], key=lambda entry: places.get(entry[0], len(places))
        )
        for name, node in own.entries[section] if section not in ("checks", "sums") else ():
            if name in inherited:
                _check_same_units(name, inherited[name], node, faults)
    return merged


def _check_same_units(name: str, old: Node, new: Node, faults: Faults) -> None:
    """Inherited formulas would go on reading its numbers in the old unit."""

    def units(node: Node) -> dict[str, str]:
        if "over" in node:
            return {column: unit.text for column, unit in node.entries("columns")}
        return {name: node.text_of("unit")}

    before = units(old)
    for key, symbol in units(new).items():
        if key in before and find_unit(symbol) != find_unit(before[key]):
            faults.add(
                f"{key} is in {before[key] or 'plain numbers'} at {old.location}, and inherited "
                "rules read it so; keep that unit",
                new.location,
            )


def _steps(
    base: list[Node], own: list[Node], dropped: tuple[str, ...], faults: Faults
) -> list[Node]:
    steps = {step["id"].text: step for step in base if step["id"].text not in dropped}
    own_ids = [step["id"].text for step in own]
    if set(steps) <= set(own_ids) and not any("before" in step for step in own):
        return own
    if left_out := [step_id for step_id in steps if step_id not in own_ids]:
        for step in (one for one in own if _does_the_same(one, steps.get(one["id"].text))):
            faults.add(
                f"this step is inherited as it is, and so is {quoted(left_out[0])}, which is not "
                'listed; list only the steps that change, and name any to go under "drops"',
                step.location,
            )
    moved = [one for one in own if "before" in one or one["id"].text not in steps]
    steps |= {one["id"].text: one for one in own if one["id"].text in steps}
    ordered = [one for one in moved if "before" not in one]
    ordered += (one for one in steps.values() if not any(one is other for other in moved))
    for step in (one for one in moved if "before" in one):
        ids = [one["id"].text for one in ordered]
        if (before := step["before"].text) in ids:
            ordered.insert(ids.index(before), step)
        else:
            faults.add(
                f"no step {quoted(before)}; {suggestion(before, ids)}", step["before"].location
            )
    return ordered


def _does_the_same(step: Node, inherited: Node | None) -> bool:
    return inherited is not None and step.value == inherited.value
