import re

import pytest
from django.test import Client
from django.urls import reverse

from tests.inventory.pages import Page


@pytest.fixture
def open_as():
    def open_page(user, name, *args):
        client = Client()
        client.force_login(user)
        return Page.open(client, reverse(f"administration:{name}", args=[arg.pk for arg in args]))

    return open_page


@pytest.fixture
def mailed_link(run_jobs, mailoutbox):
    def latest():
        run_jobs(kind="mail.send")
        return re.findall(r"/join/\S+", "".join(message.body for message in mailoutbox))[-1]

    return latest
