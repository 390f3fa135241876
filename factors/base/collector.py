"""Keeping Python's cycle collector out of work that makes many objects and little garbage."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """It would otherwise look through the results again and again as they grow."""
    if not gc.isenabled():  # whoever stopped it, perhaps another thread, starts it again
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
