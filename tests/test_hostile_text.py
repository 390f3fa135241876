"""Markup, a formula and template code in every free-text field come out everywhere as the text that was typed."""

import csv
import io
import json
import re
from collections import deque
from urllib.parse import parse_qs, urldefrag, urljoin, urlsplit

import lxml.etree
import lxml.html
import openpyxl
import pytest
from django.urls import resolve
from pypdf import PdfReader

from accounts.models import Agency, User
from inventory.administration.workflow.invitations import invite
from inventory.attachments.changes import attach
from inventory.drafts import start_year
from inventory.models import Facility
from reports.pdf.issuing import issued_pdf, read_pdf
from reports.pdf.rendering import report_html
from reports.workflow import commenting, handing_over, reviewing
from reports.workflow.comment_targets import CommentTarget
from tests.inventory.fixtures import operator_of, settle, staff_of
from tests.reports.fixtures import sign

HOSTILE = """=1+1"'><q zz=1>{{7*7}}&amp;]]>%s\\"""
LINES = f"{HOSTILE}\n</textarea></title><q zz=2>\nBcc: other@example.org"


def hostile_document(example):
    content = json.loads(example.read_text())
    site, kiln, stack = content["facility"], content["processes"][-1], content["release_points"][-1]
    site |= dict.fromkeys(("name", "operator", "street", "locality"), HOSTILE)
    site |= {"activities": LINES, "contact": site["contact"] | {"name": HOSTILE, "phone": HOSTILE}}
    stack |= {"id": HOSTILE, "name": HOSTILE}
    kiln |= {
        "id": HOSTILE,
        "name": HOSTILE,
        "release_points": {HOSTILE: 100},
        "controls": [{"device": "fabric-filter", "name": HOSTILE, "efficiency": {"PM-FIL": 99}}],
        "events": [{"kind": "upset", "substance": "VOC", "amount": "5 kg", "note": HOSTILE}],
        "estimates": [{"method": "engineering", "substance": "CO", "amount": "9 t", "basis": LINES, "note": LINES}],
    }
    stream = {"name": HOSTILE, "amount": "10 t", "contains": {"lead": "2 mg/kg"}}
    if is_american := content["program"] == "us":
        kiln["eis"] = {"unit": "U1", "process": "P1"}
        stack["id"], kiln["release_points"] = "S1", {"S1": 100}  # EPA limits their length
    return {
        "facility": site,
        "processes": [kiln],
        "release_points": [stack],
        "materials": [{"name": HOSTILE, "amount": "1 t", "contains": {"toluene": 5}}],
        "limits": [{"substance": "SO2", "limit": "500 t", "condition": HOSTILE}],
        "discharges": [] if is_american else [stream | {"id": f"{HOSTILE}d", "destination": "land"}],
        "transfers": [] if is_american else [stream | {"id": f"{HOSTILE}t", "destination": "landfill"}],
        **{name: content[name] for name in ("fuels", "peak_fuel", "energy") if name in content},
    }


def texts_of(response):
    """Read a response as its own kind of program would, and fail if any typed text has become something else."""
    content, kind = response.getvalue(), response["Content-Type"]
    if "spreadsheet" in kind:
        cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(content)) for row in sheet for cell in row]
        assert not [cell.value for cell in cells if cell.data_type == "f" and "zz=" in cell.value]
        return "xlsx", [str(cell.value) for cell in cells]
    if "csv" in kind:
        cells = [cell for row in csv.reader(io.StringIO(content.decode("utf-8-sig"))) for cell in row]
        # A code such as a CAS number is written ="71-55-6", so that it is not read as a date.
        assert not [cell for cell in cells if cell.startswith("=") and not re.fullmatch('="[0-9-]+"', cell)]
        return "csv", cells
    if "html" in kind or "xml" in kind:
        tree = lxml.html.fromstring(content.decode()) if "html" in kind else lxml.etree.fromstring(content)
        assert not tree.xpath("//*[local-name()='q'] | //@zz")
        return "html" if "html" in kind else "xml", list(tree.itertext())
    return "other", []


def crawl(client, user):
    """Follow links from the home page, to one address of each kind. Gives the formats that showed the text."""
    client.force_login(user)
    waiting, visited, shown = deque(["/"]), set(), set()
    while waiting:
        url = urlsplit(address := waiting.popleft())
        match = resolve(url.path)
        kind = (match.view_name, match.kwargs.get("page"), match.kwargs.get("key"), *sorted(parse_qs(url.query)))
        if kind in visited or match.view_name.startswith(("inventory:factor", "api", "mfa_")):
            continue
        visited.add(kind)
        response = client.get(address, follow=True)
        form, texts = texts_of(response)
        for text in texts:
            assert "zz=1>49" not in text and "&lt;q" not in text, f"{address} changed the text: {text}"
        if any(HOSTILE in text for text in texts):
            shown.add(form)
        if form == "html":
            here = response.wsgi_request.get_full_path()
            links = (
                urldefrag(urljoin(here, link)).url for link in lxml.html.fromstring(response.text).xpath("//a/@href")
            )
            waiting += [link for link in links if link.startswith("/") and not link.startswith("/static/")]
    assert len(visited) > 15
    return shown


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("program", "example", "formats"),
    [
        ("au-npi", "au-brickworks.json", {"html", "csv", "xlsx"}),
        ("us", "us-brickworks.json", {"html", "csv", "xlsx", "xml"}),
    ],
)
def test_it_stays_text(client, settings, run_jobs, mailoutbox, program, example, formats):
    agency = Agency.objects.create(name=HOSTILE, slug="example", program=program, own_declaration=LINES)
    facility = Facility.objects.create(agency=agency, name=HOSTILE, identifier='=1"><q zz=3>')
    preparer = operator_of(facility, "preparer", "preparer@example.org")
    certifier = operator_of(facility, "certifier", "certifier@example.org")
    administrator = staff_of(agency, "administrator", "administrator@example.org")
    facility.agreements.update(identity_check=HOSTILE, kept_at=HOSTILE)
    for user in (preparer, certifier, administrator):
        user.name = HOSTILE
        user.save()

    document = hostile_document(settings.EXAMPLES_DIR / example)
    report = settle(start_year(facility.pk, preparer, 2025), preparer, **document)
    settle(report, preparer, reasons=[reason | {"reason": LINES} for reason in report.document.get("reasons", [])])
    attach(report.pk, preparer, f"{HOSTILE[:-1]}.csv", b"run,result\n1,2\n", HOSTILE)
    handing_over.hand_over(report.pk, preparer, note=LINES)
    invite(facility, "newcomer@example.org", "preparer", by=certifier)
    submission = sign(report, certifier)
    thread = commenting.start_thread(submission.pk, administrator, CommentTarget(), LINES)
    reviewing.return_for_correction(submission.pk, administrator, reason=LINES)
    commenting.answer(thread.pk, preparer, LINES)
    run_jobs()

    assert crawl(client, certifier) | crawl(client, administrator) == formats

    pdf = PdfReader(io.BytesIO(read_pdf(issued_pdf(submission))))
    printed = "".join("".join(page.extract_text() for page in pdf.pages).split())
    assert printed.count(HOSTILE.replace(" ", "")) > 10
    laid_out = lxml.html.fromstring(report_html(submission.record_bytes()))
    assert not laid_out.xpath("//q | //@zz")
    text = laid_out.text_content()
    assert text.count(HOSTILE[:6]) == text.count(HOSTILE[:15])  # a running heading cuts it short

    people = {"newcomer@example.org", *User.objects.values_list("email", flat=True)}
    assert len(mailoutbox) >= 4
    for mail in mailoutbox:
        message = mail.message()
        assert (message.get_content_type(), message["Bcc"]) == ("text/plain", None)
        assert set(mail.recipients()) <= people
        assert HOSTILE in mail.body
