"""The one error the calculator raises for input it cannot use."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Input that cannot be used. The message says how to fix it; `field` says where, as a dotted path."""

    def __init__(self, message: str, field: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.field = field

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message


@contextmanager
def at_field(*path: str | int) -> Iterator[None]:
    """Put `path` in front of the field of any InputError raised inside."""
    try:
        yield
    except InputError as error:
        error.field = ".".join(str(part) for part in (*path, error.field) if part != "")
        raise
