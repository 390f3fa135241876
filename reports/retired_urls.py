"""Released lists of routes, now split by feature. They are reached only through `factors.base.old_names`."""

from django.urls import URLPattern

from reports.pdf.urls import urlpatterns as pdf
from reports.records.urls import urlpatterns as records
from reports.register.urls import urlpatterns as register
from reports.review.urls import urlpatterns as review
from reports.signing.urls import urlpatterns as signing
from reports.totals.urls import urlpatterns as totals


def _routes(*names: str) -> list[URLPattern]:
    return [route for route in (*pdf, *records, *review, *signing) if route.name in names]


DOWNLOADS = _routes("copy", "pdf", "record", "attachment", "preview", "preview_pdf", "verify", "keys", "keys_file")
QUEUE = _routes("queue", "bulk")
REVIEWING = _routes(
    "start_review", "accept", "return", "release", "assign", "comments", "new_comment", "thread", "amend", "abandon"
)
SIGNING = _routes("sign", "hand_over", "submitted", "withdraw", "repudiate")
VERSIONS = _routes("submission", "review", "results")
TOTALS = [*totals, *register]
