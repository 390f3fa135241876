"""The kinds of job, declared in each app's tasks.py."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from typing import Any, Literal, TypeVar, get_args

from django.utils.module_loading import autodiscover_modules

Queue = Literal["pdf", "imports", "bulk", "default"]
QUEUES: tuple[Queue, ...] = get_args(Queue)
Handler = TypeVar("Handler", bound=Callable[..., Any])


class JobError(Exception):
    """Ends a job at once. Its text is shown to the user, so it names the cause and the fix."""


def is_owner(user: Any, job: Any) -> bool:
    return bool(job.owner_id == user.pk)


@dataclass(frozen=True)
class Kind:
    handler: Callable[..., Any]
    queue: Queue
    max_attempts: int
    visible_to: Callable[[Any, Any], bool]
    discard: Callable[[Any], object] | None


@dataclass(frozen=True)
class Periodic:
    function: Callable[[], Any]
    every: timedelta


_kinds: dict[str, Kind] = {}
_periodic: dict[str, Periodic] = {}


def job(
    name: str,
    *,
    queue: Queue = "default",
    max_attempts: int = 3,
    visible_to: Callable[[Any, Any], bool] = is_owner,
    discard: Callable[[Any], object] | None = None,
) -> Callable[[Handler], Handler]:
    """Register `handler(job, **arguments)`. It must be safe to repeat; what it returns is stored as JSON.

    `visible_to(user, job)` says who may watch the job and retry it. `discard(job)` deletes any file that a
    finished job left, when its row is pruned.
    """

    def register(handler: Handler) -> Handler:
        _kinds[name] = Kind(handler, queue, max_attempts, visible_to, discard)
        return handler

    return register


def periodic(name: str, *, every: timedelta) -> Callable[[Handler], Handler]:
    """Register a quick function of no arguments for Celery beat. It should enqueue anything slow."""

    def register(function: Handler) -> Handler:
        _periodic[name] = Periodic(function, every)
        return function

    return register


def find_kind(name: str) -> Kind | None:
    # Discovered on first use, so that commands which queue nothing start quickly.
    if name not in _kinds:
        autodiscover_modules("tasks")
    return _kinds.get(name)


def periodic_work() -> dict[str, Periodic]:
    autodiscover_modules("tasks")
    return _periodic
