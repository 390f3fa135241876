"""The library as CSV and as plain text."""

import textwrap
from collections.abc import Iterable, Iterator

from factors.formats.tables.writing import Value, csv_chunks
from factors.library.browsing import dashed_scc
from factors.library.model import Factor, Source
from factors.library.substances import SubstanceTable
from factors.library.unit_systems import as_published

WIDTH = 110
COLUMNS = (
    *("source", "scc", "substance", "value", "unit", "rating", "citation"),
    *("source_name", "substance_name", "per", "when", "low", "high", "detection_limit", "ranking"),
    *("after", "standing", "unchecked", "printed", "erratum", "note"),
)


def basis_of(factor: Factor, source: Source) -> str:
    return source.extra_activities.get(factor.activity, source.basis)


def _record(source: Source, factor: Factor, substances: SubstanceTable) -> dict[str, Value]:
    return factor.model_dump(mode="json") | {
        "source": source.key,
        "scc": " ".join(source.scc),
        "source_name": source.name,
        "substance_name": substances[factor.substance].name,
        "per": basis_of(factor, source),
        "after": " ".join(source.after),
        "standing": source.standing,
        "unchecked": "yes" if factor.unchecked else "",
    }


def library_csv(sources: Iterable[Source], substances: SubstanceTable, *, for_spreadsheet: bool = False) -> str:
    """Give one row for each factor, with its value and unit as published, after errata."""
    records = (_record(source, factor, substances) for source in sources for factor in source.factors)
    rows = ([record[column] for column in COLUMNS] for record in records)
    return b"".join(csv_chunks(COLUMNS, rows, for_spreadsheet=for_spreadsheet)).decode()


def _remarks(factor: Factor, source: Source) -> Iterator[str]:
    if factor.when:
        yield f"when {factor.when}"
    if factor.activity:
        yield f"of {basis_of(factor, source)}"
    if factor.printed:
        yield f"corrected from {factor.printed}"
    if factor.unchecked:
        yield "not confirmed"


def _source_lines(source: Source, substances: SubstanceTable) -> Iterator[str]:
    yield f"{source.key}: {source.name}" + ("" if source.standing == "current" else f" [{source.standing}]")
    inputs = [source.publication, *(f"SCC {dashed_scc(code)}" for code in source.scc)]
    inputs += [f"per unit of {source.basis}"] if source.factors else []
    for paragraph in ("; ".join(inputs), source.advice):
        yield from textwrap.wrap(paragraph, WIDTH, initial_indent="  ", subsequent_indent="  ")
    names = [substances[factor.substance].name for factor in source.factors]
    width = max(map(len, names), default=0)
    for name, factor in zip(names, source.factors, strict=True):
        table = factor.citation.removeprefix(f"{source.publication}, ")
        remarks = "; ".join((table, *_remarks(factor, source)))
        yield f"    {name:<{width}}  {as_published(factor)!s:<26}  {factor.rating}  {remarks}"


def library_text(sources: Iterable[Source], substances: SubstanceTable) -> str:
    return "\n\n".join("\n".join(_source_lines(source, substances)) for source in sources)
