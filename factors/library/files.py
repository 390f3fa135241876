"""Reading the bundled factor files."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from factors.base.schema import DATA_DIR, read_yaml
from factors.library.model import Source

LIBRARY_DIR = DATA_DIR / "library"


def _flatten(entry: dict[str, Any]) -> Source:
    """Give each row its table's defaults and its full citation."""
    unit, tables = entry.pop("unit", None), entry.pop("tables", [])
    factors = []
    for table in tables:
        for row in table["rows"]:
            fields = {"unit": unit, "publication": entry["publication"]} | table | row
            del fields["rows"]
            citation = f"{fields.pop('publication')}, {fields.pop('table')}"
            factors.append(fields | {"citation": citation})
    return Source.model_validate(entry | {"factors": factors})


def read_sources(path: Path) -> Iterator[Source]:
    content = read_yaml(path)
    defaults = {key: value for key, value in content.items() if key not in ("sources", "shared")}
    for entry in content["sources"]:
        yield _flatten(defaults | entry)


@cache
def library_names() -> tuple[str, ...]:
    return tuple(sorted(folder.name for folder in LIBRARY_DIR.iterdir() if folder.is_dir()))


@cache
def bundled_sources(library: str) -> dict[str, Source]:
    """Read one library, on first use: most reports need only one of them."""
    if library not in library_names():
        return {}
    paths = sorted((LIBRARY_DIR / library).glob("*.yaml"))
    return {source.key: source for path in paths for source in read_sources(path)}
