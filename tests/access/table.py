"""Who may reach what. Each `routes_*.py` beside this file adds its `ROUTES` to the table."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from django.urls import reverse

# Apart from the first, each role is a fixture that returns a user.
ROLES = ("anonymous", "preparer", "certifier", "rival_operator", "reviewer", "administrator", "rival_reviewer")
SIGN_IN = "sent to sign in"


@dataclass(frozen=True)
class Route:
    """One method of one URL. Where `args` and `data` are functions, they are given `get(fixture_name)`."""

    name: str
    expected: dict
    method: str = "GET"
    args: Callable | list | None = None
    data: Callable | dict | None = None

    def url_and_data(self, get):
        url = reverse(self.name, args=self.args(get) if callable(self.args) else self.args)
        return url, self.data(get) if callable(self.data) else self.data


def expect(*, others=404, anonymous=SIGN_IN, **roles):
    """The status for every role. Anyone not named is a stranger."""
    assert set(roles) <= set(ROLES), f"Unknown roles: {set(roles) - set(ROLES)}"
    return dict.fromkeys(ROLES, others) | {"anonymous": anonymous} | roles


def all_routes():
    files = sorted(Path(__file__).parent.glob("routes_*.py"))
    return [route for file in files for route in import_module(f"tests.access.{file.stem}").ROUTES]
