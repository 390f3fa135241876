"""How rows of the database are shown. A field that is not named here is never sent."""

from datetime import datetime
from typing import Any, Literal, Self
from uuid import UUID

from pydantic import AliasPath, ConfigDict, Field

from factors.base.schema import StrictModel
from reports.models import Thread

ReportStatus = Literal["draft", "submitted", "in_review", "returned", "accepted"]
SubmissionStatus = Literal["submitted", "in_review", "returned", "accepted", "withdrawn", "repudiated"]


def _from(*path: str, about: str | None = None, **options: Any) -> Any:
    return Field(validation_alias=AliasPath(*path), description=about, **options)


class Row(StrictModel):
    model_config = ConfigDict(from_attributes=True, json_schema_serialization_defaults_required=True)

    @classmethod
    def of(cls, row: object) -> Self:
        return cls.model_validate(row)

    @classmethod
    def show(cls, row: object) -> dict[str, Any]:
        return cls.of(row).model_dump(mode="json")


class Caller(Row):
    name: str = _from("user", "name")
    email: str = _from("user", "email")
    token: str = _from("name", about="The token's name.")
    can_write: bool
    expires_at: datetime


class RegisteredFacility(Row):
    id: int
    name: str
    identifier: str = Field(description="The agency's identifier for the facility.")
    agency: int = _from("agency_id")
    agency_name: str = _from("agency", "name")
    program: str = _from("agency", "program")


class ReportSummary(Row):
    id: int
    facility: int = _from("facility_id")
    facility_name: str = _from("facility", "name")
    year: int = Field(description="The year in which the reporting period ends.")
    status: ReportStatus
    revision: int = Field(description="What the ETag holds.")
    updated_at: datetime


class SubmissionSummary(Row):
    id: int
    report: int = _from("report_id")
    facility: int = _from("report", "facility_id")
    facility_name: str = _from("report", "facility", "name")
    year: int = _from("report", "year")
    year_label: str
    version: int
    signer_name: str
    submitted_at: datetime
    sha256: str = Field(description="Of the frozen record.")
    warning_count: int
    tripped_count: int = Field(description="How many threshold rules were tripped.")
    status: SubmissionStatus = _from("review", "status")
    reviewer_name: str | None = _from("review", "reviewer", "name", default=None)
    decided_by_name: str = _from("review", "decided_by_name")
    decided_at: datetime | None = _from("review", "decided_at")
    reason: str = _from("review", "reason", about="Why it was returned.")


class ThreadComment(Row):
    id: int
    author_name: str
    by_operator: bool
    audience: Literal["held", "sent", "internal"] = Field(description="A held one is sent when the report is returned.")
    text: str
    at: datetime


class CommentThread(Row):
    id: int
    submission: int = Field(description="The version on which it began.")
    title: str
    process: str
    substance: str
    medium: str
    potential: bool
    figure: str = Field(description="As that version showed it.")
    resolved_at: datetime | None
    comments: list[ThreadComment]

    @classmethod
    def of(cls, row: object) -> Self:
        """The thread must come from `readable_threads`, which fetches only the comments that the reader may see."""
        assert isinstance(row, Thread)
        fields = {name: getattr(row, name) for name in cls.model_fields}
        return cls.model_validate(fields | {"submission": row.submission_id, "comments": list(row.comments.all())})


class JobProgress(Row):
    id: UUID
    kind: str
    status: Literal["queued", "running", "done", "failed"]
    progress: int = Field(description="Percent.")
    message: str = Field(description="What is happening, or why it failed.")
    created_at: datetime
    finished_at: datetime | None
