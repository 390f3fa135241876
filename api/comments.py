"""Comments on a report, reached through any of its versions. An operator is shown only what was sent."""

from django.db.models import QuerySet
from pydantic import Field
from rest_framework.request import Request
from rest_framework.response import Response

from api.base.endpoint import Endpoint, Paged
from api.base.lookups import visible_submission
from api.base.openapi import operation, page_of, result
from api.base.reading import Words, body_as, query_as
from api.base.shapes import CommentThread
from factors.base.schema import StrictModel
from factors.document.fields import Name
from factors.results.figures import Medium
from reports.models import Submission, Thread
from reports.review.threads import readable_threads
from reports.workflow import commenting
from reports.workflow.comment_targets import CommentTarget
from reports.workflow.reviewers import may_review, require_reviewer

THREAD = result(CommentThread)


class ThreadFilter(Paged):
    resolved: bool | None = None


class Reply(StrictModel):
    text: Words
    internal: bool = Field(False, description="A note that only the agency ever reads.")


class NewComment(Reply):
    """With neither a process nor a substance, it is about the whole report."""

    process: Name = ""
    substance: Name = Field("", description="Its code, as in the results.")
    medium: Medium = "air"
    potential: bool = Field(False, description="The figure is a potential to emit.")


class Resolution(StrictModel):
    resolved: bool


class _Threads(Endpoint):
    def threads(self, submission: Submission) -> QuerySet[Thread]:
        return readable_threads(submission.report, as_agency=may_review(self.user, submission))

    def shown(self, submission: Submission, pk: int, status: int = 200) -> Response:
        return Response(CommentThread.show(self.threads(submission).get(pk=pk)), status)


class Comments(_Threads):
    @operation("list_comments", "Review", "The report's comments", page_of(THREAD), query=ThreadFilter)
    def get(self, request: Request, id: int) -> Response:
        threads, query = self.threads(visible_submission(self.user, id)), query_as(ThreadFilter, request)
        if query.resolved is not None:
            threads = threads.filter(resolved_at__isnull=not query.resolved)
        return self.page(threads, query, CommentThread.show)

    @operation("start_comment", "Review", "Comment on a process, a figure or the whole", {201: THREAD}, body=NewComment)
    def post(self, request: Request, id: int) -> Response:
        """It is private until the report is returned."""
        submission = visible_submission(self.user, id)
        require_reviewer(self.user, submission)
        new = body_as(NewComment, request)
        thread = commenting.start_thread(
            id, self.user, CommentTarget.from_query(new.model_dump()), new.text, internal=new.internal
        )
        return self.shown(submission, thread.pk, 201)


class Replies(_Threads):
    @operation("reply_to_comment", "Review", "Answer or follow up a comment", {201: THREAD}, body=Reply)
    def post(self, request: Request, id: int, thread: int) -> Response:
        submission = visible_submission(self.user, id)
        self.threads(submission).get(pk=thread)
        reply = body_as(Reply, request)
        if reply.internal or may_review(self.user, submission):
            commenting.follow_up(thread, self.user, reply.text, internal=reply.internal)
        else:
            commenting.answer(thread, self.user, reply.text)
        return self.shown(submission, thread, 201)


class Resolve(_Threads):
    @operation("resolve_comment", "Review", "Resolve or reopen a comment", THREAD, body=Resolution)
    def post(self, request: Request, id: int, thread: int) -> Response:
        submission = visible_submission(self.user, id)
        self.threads(submission).get(pk=thread)
        commenting.resolve(thread, self.user, resolved=body_as(Resolution, request).resolved)
        return self.shown(submission, thread)
