from playwright.sync_api import expect

from tests.browser.helpers import assert_accessible, sign_in
from tests.factors.formats.monitoring.logs import log

EMAIL, PASSWORD = "operator@example.org", "kiln-dried-bricks"
SET_UP = f"""
from accounts.models import Agency, User
from inventory.drafts import edit_draft, start_year
from inventory.models import Facility, FacilityAccess
agency = Agency.objects.create(name="Example EPA", slug="example", program="au-npi", time_zone="Australia/Sydney")
facility = Facility.objects.create(agency=agency, name="Example Brickworks", identifier="1")
user = User.objects.create_user({EMAIL!r}, {PASSWORD!r})
FacilityAccess.objects.create(user=user, facility=facility, role="preparer")
kiln = {{"id": "K1", "name": "Tunnel kiln", "source": "ap42/30500311", "activity": "60,000 tonnes"}}
print(edit_draft(start_year(facility.pk, user, 2025).pk, user, lambda content: content.update(processes=[kiln])).pk)
"""
WORKER_MS = 120_000


def test_a_year_of_monitoring_is_read_by_the_worker(page, empty_site, tmp_path):
    report = empty_site.shell(SET_UP).strip()
    # 8,760 hours at 2 kg/h, less 760 stopped; the monitor missed 400 of the 8,000.
    rows = ["on,2"] * 3000 + ["on,"] * 400 + ["off,0"] * 760 + ["on,2"] * 4600
    (file := tmp_path / "kiln.csv").write_text(log("Kiln status,SO2", rows, "2024-07-01"))
    sign_in(page, empty_site, EMAIL, PASSWORD)
    page.goto(f"{empty_site.url}/reports/{report}/monitoring/upload/?id=K1")
    assert_accessible(page)
    page.get_by_label("The logger's file").set_input_files(file)
    page.get_by_role("button", name="Upload and preview").click()

    expect(page.get_by_role("heading", name="Check the columns")).to_be_visible(timeout=WORKER_MS)
    page.get_by_role("button", name="Read the file").click()
    expect(page.locator(".error-summary")).to_contain_text("Say what unit")
    assert_accessible(page)
    page.get_by_role("group", name="Substance 1").get_by_label("Unit").select_option("kg/h")
    page.get_by_role("button", name="Read the file").click()

    expect(page.get_by_role("heading", name="Monitoring of Tunnel kiln")).to_be_visible(timeout=WORKER_MS)
    expect(page.locator(".stats")).to_contain_text("16,000")
    expect(page.locator(".stats")).to_contain_text("95%")
    expect(page.get_by_role("img", name="filled, 400 hours; no data, 0 hours; stopped, 760 hours")).to_be_visible()
    assert_accessible(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download kiln.csv").click()
    assert download.value.path().read_bytes() == file.read_bytes()
