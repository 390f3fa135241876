"""Kinds of process: what each is expected to emit, and which sources are like it. See data/process-kinds.yaml."""

from functools import cache

from factors.base.schema import DATA_DIR, StrictModel, read_yaml
from factors.library import Library
from factors.library.model import Source

COMBUSTION = "combustion"
FUEL_LIBRARY = "ghg"  # its sources are a fuel's whole account, and overlap the processes that burn the fuel


class Match(StrictModel):
    kinds: tuple[str, ...] = ()
    industries: tuple[str, ...] = ()
    fuels: tuple[str, ...] = ()

    def holds(self, source: Source) -> bool:
        return (
            (not self.kinds or source.kind in self.kinds)
            and (not self.industries or source.industry.startswith(self.industries))
            and (not self.fuels or source.fuel in self.fuels)
        )


class Kind(StrictModel):
    label: str = ""  # blank where an operator is not offered it
    match: tuple[Match, ...]
    implies: str = ""
    emits: tuple[str, ...] = ()
    none: tuple[str, ...] = ()
    unidentified_voc: bool = False
    signs: tuple[str, ...] = ()


class Likeness(StrictModel):
    match: Match
    groups: tuple[Match, ...]
    nil: dict[str, str] = {}  # why a gap in these substances hides nothing


class _File(StrictModel):
    kinds: dict[str, Kind]
    similar: tuple[Likeness, ...]


@cache
def _file() -> _File:
    return _File.model_validate(read_yaml(DATA_DIR / "process-kinds.yaml"))


def process_kinds() -> dict[str, Kind]:
    return _file().kinds


def kinds_of_source(source: Source) -> list[str]:
    return [key for key, kind in process_kinds().items() if any(match.holds(source) for match in kind.match)]


def likeness_of(source: Source) -> Likeness | None:
    return next((likeness for likeness in _file().similar if likeness.match.holds(source)), None)


def similar_sources(source: Source, library: Library, usual_library: str) -> list[list[Source]]:
    """Give the groups of published sources that are like this one, the most alike first."""
    published = [other for name in dict.fromkeys([source.library, usual_library]) for other in library.published(name)]
    others = [
        other
        for other in published
        if other.key != source.key and (other.standing == "current" or other.publication == source.publication)
    ]
    if likeness := likeness_of(source):
        return [[other for other in others if group.holds(other)] for group in likeness.groups]
    if source.kind == "other":
        return []
    alike = source.publication, source.industry, source.kind, source.basis
    return [[other for other in others if (other.publication, other.industry, other.kind, other.basis) == alike]]
