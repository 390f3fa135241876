"""The catalogue of findings. An error blocks submission, a warning needs a reason, and a note only informs."""

from dataclasses import dataclass
from functools import cache

from factors.base.schema import DATA_DIR, StrictModel, read_yaml
from factors.results.figures import Finding, Severity


class Check(StrictModel):
    severity: Severity
    title: str
    takes_reason: bool = False  # an error that a stated reason turns into an explained warning


@dataclass(frozen=True, slots=True)
class ListedFinding(Finding):
    """A finding as an inventory lists it: with the operator's answer."""

    reason_key: str = ""  # what a reason for it is filed under; blank if no reason can settle it
    reason: str = ""
    lapsed_reason: str = ""  # given when the finding said something else, so it no longer counts

    @property
    def blocks(self) -> bool:
        return self.severity != "note" and not self.reason


@cache
def catalogue() -> dict[str, Check]:
    paths = sorted((DATA_DIR / "findings").glob("*.yaml"))
    return {code: Check.model_validate(entry) for path in paths for code, entry in read_yaml(path).items()}


def finding(code: str, message: str, *, process: str = "", field: str = "", substance: str = "") -> Finding:
    return Finding(code, catalogue()[code].severity, message, process, field, substance)
