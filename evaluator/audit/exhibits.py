"""The review of a whole file: its printed results, its table of limits, and its device."""

from collections.abc import Callable, Sequence
from datetime import date

from ..devices.model import Device
from ..errors import Location, RfverdictError
from ..results.evaluate import evaluate_under
from ..results.model import Result
from ..results.tables import TableDevices
from ..rules.model import RuleSet
from ..tables.table import TableFile
from .findings import Review
from .limit_tables import limit_table_findings
from .review import Editions, Reviewer

_MOST_DOUBTS_FITTED = 12


class ExhibitReviewer:
    """`pick` takes the one device from those that the file holds."""

    def __init__(
        self,
        file: TableFile,
        rule_sets: Sequence[RuleSet],
        as_of: date,
        other_editions: Editions,
        pick: Callable[[Sequence[Device]], Device],
    ) -> None:
        self._file = file
        self._rule_sets = rule_sets
        self._as_of = as_of
        self._other_editions = other_editions
        self._pick = pick

    def review(self, wanted: str | None) -> Review:
        file = self._file
        of_limits = limit_table_findings(file.survey.limits, self._rule_sets)
        if not file.tables:
            return Review(of_limits, (), unsettled=("No table of transmitters was found.",))
        devices = TableDevices(file, wanted)
        shown = devices.devices(devices.shown)
        results = self._results([device for device, _ in shown])
        reviewer, fitted = self._fitted(devices, Reviewer(results, self._other_editions))
        if not (reviewer.claims or of_limits):
            raise RfverdictError(
                "there is nothing to review, as no table prints a result such as Power density "
                "(mW/cm2); use check for the verdict",
                Location(file.file),
            )
        unsettled = [
            *(one.fault.message for one in devices.questions(self._rule_sets, shown[0][1])),
            *(f"not read: {one}" for one in devices.skipped),
            *(
                f"not read: {one.location}: {one.fault}"
                for one in file.survey.unread
                if one.name not in file.options.answers and not file.options.tables
            ),
        ]
        return Review([*reviewer.findings(), *of_limits], results, fitted, unsettled)

    def _results(self, devices: Sequence[Device]) -> list[Result]:
        device = self._pick(devices)
        inverse = any(one.figure == "maximum_gain" for one in device.printed)
        return evaluate_under(device, self._rule_sets, self._as_of, inverse)

    def _fitted(self, devices: TableDevices, reviewer: Reviewer) -> tuple[Reviewer, list[str]]:
        """The lab knew what its table meant, so results are checked as they fit best."""
        shown = devices.shown.doubts

        def reviewed(answers: dict[str, bool]) -> Reviewer | None:
            read = devices.read(shown.answering(answers))
            if read.reasons.null_count() != devices.shown.reasons.null_count():
                return None
            return Reviewer(
                self._results([device for device, _ in devices.devices(read)]), self._other_editions
            )

        usual = {one.name: one.kind in shown.granted for one in shown.open}
        answers = {
            one.name: one.in_review
            for one in shown.open
            if one.in_review is not None and one.in_review != usual[one.name]
        }
        reviewer = (answers and reviewed(answers)) or reviewer
        told = []
        for doubt in [one for one in shown.open if one.in_review is None][:_MOST_DOUBTS_FITTED]:
            if reviewer.agreeing_count == sum(
                not one.fault and one.figure != "verdict" for one in reviewer.claims
            ):
                break
            flipped = answers | {doubt.name: not usual[doubt.name]}
            if (other := reviewed(flipped)) and other.agreeing_count > reviewer.agreeing_count:
                reviewer, answers = other, flipped
                way = "is" if flipped[doubt.name] else "is not"
                told.append(
                    f"The printed results were checked as they fit: where it {way} so that "
                    f"{doubt.statement}."
                )
        return reviewer, told
