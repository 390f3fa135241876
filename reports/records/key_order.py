"""Keeping the order of a record's tables, which sorting its keys would lose.

Order can carry meaning: the first of a question's choices is its default.
"""

from collections.abc import Iterator
from typing import Any, TypedDict

from pydantic import BaseModel

Path = tuple[str | int, ...]


class KeyOrder(TypedDict):
    path: list[str | int]
    keys: list[str]


def key_orders(value: Any, path: Path) -> Iterator[KeyOrder]:
    """List the mappings inside a model that are not already in sorted order. A model's own fields have no order."""
    if isinstance(value, BaseModel):
        names = sorted(name for name, field in type(value).model_fields.items() if not field.exclude)
        members: list[tuple[str | int, Any]] = [(name, getattr(value, name)) for name in names]
    elif isinstance(value, dict):
        members = [(str(key), member) for key, member in value.items()]
        if (keys := [str(key) for key in value]) != sorted(keys):
            yield KeyOrder(path=list(path), keys=keys)
    else:
        members = list(enumerate(value)) if isinstance(value, tuple | list) else []
    for key, member in members:
        if member and not isinstance(member, str):
            yield from key_orders(member, (*path, key))


def restore_key_orders(content: Any, orders: list[KeyOrder]) -> None:
    for order in orders:
        table = content
        for step in order["path"]:
            table = table[step]
        for key in order["keys"]:
            table[key] = table.pop(key)
