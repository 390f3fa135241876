from reports.workflow.comment_targets import CommentTarget
from reports.workflow.commenting import start_thread
from reports.workflow.reviewing import accept, return_for_correction
from tests.access.routes_reports import sides, version
from tests.access.table import Route, expect


def held_thread(get):
    submission = get("submission")
    return [submission.pk, start_thread(submission.pk, get("reviewer"), CommentTarget("K1"), "Is this right?").pk]


def sent_thread(get):
    args = held_thread(get)
    return_for_correction(args[0], get("reviewer"), reason="See the comment.")
    return args


def accepted_report(get):
    accept(get("submission").pk, get("reviewer"))
    return [get("submission").report_id]


def selection(get):
    return {"selected": get("submission").pk, "action": "claim"}


ROUTES = [
    Route("reports:review", sides(403, 200), args=version),
    Route("reports:release", sides(403, 302), method="POST", args=version),
    Route(
        "reports:assign",
        sides(403, 302),
        method="POST",
        args=version,
        data=lambda get: {"assignee": get("reviewer").pk},
    ),
    Route(
        "reports:bulk",
        expect(others=403, reviewer=200, administrator=200, rival_reviewer=302),
        method="POST",
        data=selection,
    ),
    Route("reports:comments", sides(200, 200), args=version),
    Route("reports:new_comment", sides(403, 200), args=version),
    Route(
        "reports:new_comment",
        sides(403, 302),
        method="POST",
        args=version,
        data={"text": "Why?", "audience": "operator"},
    ),
    Route("reports:thread", sides(404, 200), args=held_thread),
    Route("reports:thread", sides(404, 302), method="POST", args=held_thread, data={"action": "note", "text": "Ask."}),
    Route("reports:thread", sides(200, 200), args=sent_thread),
    Route(
        "reports:thread", sides(302, 403), method="POST", args=sent_thread, data={"action": "answer", "text": "Yes."}
    ),
    Route("reports:thread", sides(403, 302), method="POST", args=sent_thread, data={"action": "resolve"}),
    Route("reports:amend", sides(200, 403), args=accepted_report),
    Route("reports:amend", sides(302, 403), method="POST", args=accepted_report, data={"reason": "A slip."}),
    Route("reports:abandon", sides(302, 403), args=accepted_report),
    Route("reports:abandon", sides(302, 403), method="POST", args=accepted_report),
]
