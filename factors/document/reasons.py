"""The operator's answers to findings."""

from pydantic import Field

from factors.base.schema import StrictModel
from factors.document.fields import Prose

MAX_MESSAGE_LENGTH = 4000


class Reason(StrictModel):
    finding: Prose = Field(description="The finding's `reason_key`.")
    reason: Prose
    answers: Prose = Field(
        "", description="The finding's message when the reason was given. The reason lapses if its figures move."
    )

    @property
    def code(self) -> str:
        return self.finding.partition("|")[0]
