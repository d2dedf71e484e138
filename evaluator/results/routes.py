"""The same device judged with no exemption, for a lab that files an evaluation."""

from dataclasses import replace

from ..errors import RfverdictError
from ..rules.model import RuleSet, Step
from ..verdicts import Verdict
from .evaluate import judged_again
from .groups import severity
from .model import GroupResult, Result, TransmitterResult


def without_exemptions(rule_set: RuleSet) -> RuleSet:
    """Each source then takes the way through the procedure of one that is not exempt."""

    def kept(steps: tuple[Step, ...]) -> tuple[Step, ...]:
        return tuple(one for one in steps if one.verdict is not Verdict.EXEMPT)

    whole = rule_set.whole or rule_set
    return replace(
        whole, procedure=kept(whole.procedure), group_procedure=kept(whole.group_procedure)
    )


def by_evaluation(result: Result) -> Result:
    """A result that does not pass stays as it is. Raises if only an exemption passes it."""
    subjects: list[TransmitterResult | GroupResult] = [*result.transmitters, *result.groups]
    if not result.verdict.passes or all(one.verdict is Verdict.COMPLIANT for one in subjects):
        return result
    trace = result.trace
    evaluated = judged_again(result, trace.stated_device, without_exemptions(trace.rule_set), True)
    if evaluated.verdict.passes:
        return evaluated
    subjects = [*evaluated.transmitters, *evaluated.groups]
    worst = max(subjects, key=severity)
    name = worst.name if isinstance(worst, TransmitterResult) else " + ".join(worst.radios)
    raise RfverdictError(
        f"under {result.rule_set.id} the device passes only by exemption: without one, {name} "
        f"gets the verdict {worst.verdict}; take the route of exemption for this rule set"
    )
