"""Shared ground for everything that is read from JSON or YAML."""

from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import BaseModel, ConfigDict, PlainSerializer

DATA_DIR = Path(__file__).parents[1] / "data"

# The base loader keeps every scalar as text, so 0.80 stays as printed and "NO" is not False.
_TextLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def decimal_text(value: Decimal) -> str:
    """Write a number in full, with no exponent and no trailing zeros."""
    return format(value.normalize() + 0, "f")


Number = Annotated[Decimal, PlainSerializer(decimal_text, return_type=str, when_used="json")]


class StrictModel(BaseModel):
    """Immutable, and strict about field names: a mistyped field must never be silently ignored."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)


def parse_yaml(text: str) -> Any:
    return yaml.load(text, Loader=_TextLoader)


def read_yaml(path: Path) -> Any:
    return parse_yaml(path.read_text(encoding="utf-8"))
