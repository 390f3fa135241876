"""What a method hands back to the engine, which then applies the process's controls."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from factors.base.errors import InputError
from factors.results.figures import Bound, Status, Step


@dataclass
class Estimated:
    kg: Decimal | None
    working: list[Step]
    # made: before any control. stack: at the outlet, so without what is not captured. emitted: everything released.
    stage: Literal["made", "stack", "emitted"]
    status: Status = Status.FIGURE
    bound: Bound = ""
    error_percent: Decimal | None = None  # the method's own error, used where it is wider than the technique's band
    shares: dict[str, Decimal] = field(default_factory=dict)  # other substances that are a percentage of this one
    detection_limit_kg: Decimal | None = None  # the most it could be, where nothing was detected


def required(value: str | None, path: str, wanted: str) -> str:
    if not value:
        raise InputError(f"Give {wanted}.", path)
    return value
