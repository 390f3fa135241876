import re
from io import BytesIO

import pytest
from django.conf import settings
from django.urls import reverse
from fontTools.ttLib import TTFont
from pypdf import PdfReader

from factors.document import parse_document
from factors.formats.files import load_document
from factors.frozen import freeze
from factors.library import bundled_library
from factors.programs import load_program
from jobs.models import Job
from reports import tasks
from reports.models import IssuedPdf
from reports.pdf.fetching import StaticOnlyFetcher
from reports.pdf.issuing import keep_pdf
from reports.pdf.methods import gather_methods
from reports.pdf.rendering import render_pdf, report_html
from reports.records.record import FrozenRecord
from reports.records.summary import summary_context


def record_of(document):
    return FrozenRecord(document, *freeze(document, bundled_library(), load_program(document.program))).to_bytes()


def text_of(page):
    return " ".join(page.extract_text().split())


@pytest.fixture(scope="module")
def us_pdf():
    """Rendered with no database: any query would fail the test."""
    return PdfReader(BytesIO(render_pdf(record_of(load_document(settings.EXAMPLES_DIR / "us-brickworks.json")))))


def test_the_summary_has_the_right_figure(us_pdf):
    # (72,000 + 46,000) short tons at 0.67 lb each, over 2,000 lb to the short ton
    assert "Sulfur dioxide 39.53 short tons" in text_of(us_pdf.pages[1])


def test_every_page_after_the_cover_is_numbered_and_an_unsigned_one_says_so(us_pdf):
    for number, page in enumerate(us_pdf.pages[1:], 2):
        assert f"Page {number} of {len(us_pdf.pages)}" in text_of(page)
        assert "DRAFT, not signed" in text_of(page)


def test_every_section_has_a_bookmark(us_pdf):
    titles = [entry.title for entry in us_pdf.outline if not isinstance(entry, list)]

    # The plant has no transfers, measurements or earlier year, so those sections are left out.
    assert [title.split()[0] for title in titles] == list("1234567ABCD")
    assert (titles[0], titles[6], titles[8]) == ("1 Summary", "7 Declaration", "B Methods and working")


def test_release_points_have_their_masses():
    html = report_html(record_of(load_document(settings.EXAMPLES_DIR / "au-brickworks.json")))

    assert '<td>Kiln 1 stack (S3)</td><td class="num">22,620</td>' in html  # 58,000 t at 0.39 kg/t


def test_a_long_table_repeats_its_head(us_pdf):
    assert sum("Point Fugitive Potential" in text_of(page) for page in us_pdf.pages) == 2


def test_a_threshold_is_shown_as_a_sum(us_pdf):
    text = " ".join(map(text_of, us_pdf.pages))
    assert re.search(
        r"\(K1\) [\d.]+ short tons .{0,40}\(K2\) [\d.]+ short tons Total [\d.]+ short tons The line 10 short", text
    )


def test_controls_citations_and_corrections_are_printed():
    html = report_html(record_of(load_document(settings.EXAMPLES_DIR / "au-brickworks.json")))

    assert "17,110 kg × 0.127" in html  # 58,000 t at 0.295 kg/t, and 1 - 0.9 × 0.97 gets past
    assert "Clay Product Manufacturing (1998), Table 8" in html
    assert "AP-42, has 0.00016 lb/ton" in html


def test_what_users_type_stays_text():
    typed = '<b>Œuvre</b> "Кирпич" & {{ 7 }}'
    kiln = {"id": "<i>", "name": typed, "source": "npi/brick-kiln-gas", "activity": "10 t"}
    kiln["controls"] = [{"device": "cyclone", "name": typed}]
    content = {"format": 1, "program": "au-npi", "year": 2025, "facility": {"name": typed, "activities": typed}}
    record = record_of(parse_document(content | {"processes": [kiln, kiln | {"id": "2"}]}))

    assert "<b>Œuvre" not in report_html(record)
    assert "<i>" not in report_html(record)
    assert typed in text_of(PdfReader(BytesIO(render_pdf(record))).pages[1])


@pytest.mark.parametrize("weight", ["regular", "semibold"])
def test_the_font_has_the_signs_that_figures_use(weight):
    characters = TTFont(settings.STATICFILES_DIRS[0] / "fonts" / "pdf" / f"inter-{weight}.otf").getBestCmap()

    assert [sign for sign in "≤≥≈×÷µμ°²³₂–−āłệΩЖ" if ord(sign) not in characters] == []


def test_only_our_static_files_can_be_loaded(tmp_path, settings):
    (tmp_path / "static").mkdir()
    (tmp_path / "static" / "ours.css").write_text("p {}")
    (outside := tmp_path / "outside.css").write_text("p {}")
    settings.STATICFILES_DIRS = [tmp_path / "static"]

    assert StaticOnlyFetcher().fetch("static:///ours.css").read() == b"p {}"
    for url in (outside.as_uri(), f"static:///{outside}", "static:///../outside.css", "data:text/css,", "ours.css"):
        with pytest.raises(ValueError, match="only Fluebook's static files"):
            StaticOnlyFetcher().fetch(url)


def test_a_failure_is_shown_and_can_be_retried(client, submission, reviewer, run_jobs, monkeypatch):
    client.force_login(reviewer)
    with monkeypatch.context() as patch:
        patch.setattr(tasks, "render_pdf", lambda *args, **kwargs: 1 / 0)
        run_jobs(raise_errors=False)
    assert "Preparing the PDF failed" in client.get(submission.get_absolute_url()).text

    client.post(reverse("jobs:retry", args=[Job.objects.get(kind="pdf.render").pk]))
    run_jobs()
    download = client.get(reverse("reports:pdf", args=[submission.pk]))

    assert download["Content-Disposition"] == 'attachment; filename="example-brickworks-2024-25-v1.pdf"'
    text = " ".join(map(text_of, PdfReader(BytesIO(b"".join(download.streaming_content))).pages))
    assert submission.sha256 in text.replace(" ", "")
    assert "DRAFT" not in text


def test_the_first_pdf_issued_stands(submission_with_pdf):
    keep_pdf(submission_with_pdf, b"%PDF-1.7 a late second")

    with IssuedPdf.objects.get().file.open() as file:
        assert file.read() == b"%PDF-1.7 stand-in"


def test_every_line_with_a_figure_has_a_row_of_working_whatever_its_method():
    kiln = {"id": "K1", "source": "npi/brick-kiln-gas", "monthly": dict.fromkeys(range(1, 13), "50 t")}
    kiln["estimates"] = [{"method": "own-factor", "substance": "SO2", "factor": "2 kg/t", "basis": "A trial firing."}]
    content = {"format": 1, "program": "au-npi", "year": 2025, "facility": {"name": "Works"}, "processes": [kiln]}
    data = record_of(parse_document(content))
    record = FrozenRecord.from_bytes(data)
    context = summary_context(record)
    rows = gather_methods(record, context["results"], context["processes"]).processes[0].rows

    assert len(rows) == sum(line.kg is not None for line in record.inventory.lines)
    assert (rows[0].substance, rows[0].factor, rows[0].amount) == ("Sulfur dioxide", "Own emission factor", "1,200")
    assert "February: 50 t" in report_html(data)
