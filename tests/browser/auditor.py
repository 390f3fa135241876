"""Pages are drawn in this process and handed to the browser, where axe checks them."""

from urllib.parse import urlsplit

from django.contrib.staticfiles import finders
from django.urls import reverse

from tests.browser.helpers import accessibility_faults

ORIGIN = "http://testserver"


class Auditor:
    """Shows responses in a browser that has no network, only the static files.

    One is passed over if all its templates are among those `checked`. With no `page`, it only notes the templates.
    """

    def __init__(self, page, checked):
        self.page, self.html, self.checked = page, b"", checked
        if page:
            page.route("**/*", self._serve)

    def _serve(self, route):
        path = urlsplit(route.request.url).path
        if route.request.is_navigation_request():
            route.fulfill(body=self.html, content_type="text/html; charset=utf-8")
        elif file := path.startswith("/static/") and finders.find(path.removeprefix("/static/")):
            route.fulfill(path=file)
        elif path == reverse("api:openapi"):  # the API's reference page is drawn from it
            schema = self.client.get(route.request.url.removeprefix(ORIGIN))
            route.fulfill(body=schema.content, content_type=schema["Content-Type"])
        else:
            route.fulfill(status=204)

    def faults(self, response):
        templates = {template.name for template in response.templates}
        if not is_page(response) or (templates and templates <= self.checked):
            return []
        self.checked |= templates
        if not self.page:
            return []
        self.html, self.client = response.content, response.client
        self.page.goto(ORIGIN + response.wsgi_request.get_full_path())
        if "api/docs.html" in templates:
            self.page.locator(".opblock").first.wait_for(timeout=120_000)
        self.page.evaluate("document.querySelectorAll('main details').forEach(fold => fold.open = true)")
        return accessibility_faults(self.page)


def is_page(response):
    return not response.streaming and response.content[:100].lstrip().lower().startswith(b"<!doctype html")
