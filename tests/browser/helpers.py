from axe_playwright_python.base import AXE_SCRIPT
from playwright.sync_api import expect

DESKTOP = {"width": 1280, "height": 800}
PHONE = {"width": 360, "height": 740}
# Only the violations come back, since the list of all that passed is slow to send.
# Preloading copies each stylesheet into an inline one, which the content security policy refuses.
RUN_AXE = "axe.run({resultTypes: ['violations'], preload: false}).then(results => results.violations)"


def sign_in(page, site, email, password):
    """Become this user, whoever was signed in before."""
    page.context.clear_cookies()
    page.goto(f"{site.url}/accounts/login/")
    page.get_by_label("Email address").fill(email)
    page.get_by_label("Password", exact=True).fill(password)
    page.get_by_role("button", name="Sign in").click()
    expect(page.locator(".site-header .menu")).to_be_visible()


def accessibility_faults(page):
    """List what axe finds, and whether the page scrolls sideways on a phone."""
    page.evaluate(AXE_SCRIPT)
    violations = page.evaluate(RUN_AXE)
    found = [f"{rule['help']}: {[node['target'] for node in rule['nodes']]}" for rule in violations]

    size = page.viewport_size
    page.set_viewport_size(PHONE)
    if (width := page.evaluate("document.documentElement.scrollWidth")) > PHONE["width"]:
        found.append(f"It is {width}px wide on a phone")
    page.set_viewport_size(size)
    return [f"{page.url}: {fault}" for fault in found]


def assert_accessible(page):
    assert not accessibility_faults(page)
