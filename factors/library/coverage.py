"""The tables of docs/factor-sources.md. Run as a module with that file's path, it brings them up to date."""

import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from factors.library import Library, Source, bundled_library
from factors.library.browsing import LIBRARY_NAMES
from factors.results.figures import Status

Row = tuple[object, ...]


def _grouped(sources: Iterable[Source], key: Callable[[Source], str]) -> dict[str, list[Source]]:
    groups: dict[str, list[Source]] = {}
    for source in sources:
        groups.setdefault(key(source), []).append(source)
    return groups


def _in_number_order(text: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(4), text)


def _totals(library: Library) -> Iterator[Row]:
    yield "Library", "Publication", "Sources", "Figures", "Not confirmed", "Cells with no figure"
    for name, sources in _grouped(library, lambda source: source.library).items():
        factors = [factor for source in sources for factor in source.factors]
        figures = [factor for factor in factors if factor.status is Status.FIGURE]
        unchecked = sum(factor.unchecked for factor in figures)
        yield (
            f"`{name}`",
            LIBRARY_NAMES.get(name, name),
            len(sources),
            len(figures),
            unchecked,
            len(factors) - len(figures),
        )


def _coverage(library: Library) -> Iterator[Row]:
    yield "Publication", "Sources", "Rows by table"
    groups = _grouped(library, lambda source: source.publication)
    for publication in sorted(groups, key=lambda text: (groups[text][0].library, _in_number_order(text))):
        sources = groups[publication]
        tables = Counter(f.citation.removeprefix(f"{publication}, ") for source in sources for f in source.factors)
        counts = "; ".join(f"{table} ({tables[table]})" for table in sorted(tables, key=_in_number_order))
        yield publication.removeprefix("TRW Systems Group, "), len(sources), counts or "No factor is published"


def _errata(library: Library) -> Iterator[Row]:
    yield "Sources", "Substance", "Printed", "Used", "Why"
    keys: dict[tuple[str, ...], dict[str, None]] = {}
    for source in library:
        for factor in source.factors:
            if factor.erratum:
                erratum = (library.substances[factor.substance].name, factor.printed, factor.value, factor.erratum)
                keys.setdefault(erratum, {})[f"`{source.key}`"] = None
    yield from ((", ".join(sources), *erratum) for erratum, sources in keys.items())


def _markdown(rows: Iterable[Row]) -> str:
    header, *body = ([str(cell).replace("|", r"\|").replace("*", r"\*") for cell in row] for row in rows)
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, ["---"] * len(header), *body))


def refreshed(page: str, library: Library) -> str:
    """Replace whatever stands between each `<!-- table: NAME -->` and `<!-- end -->`."""
    tables = {"totals": _totals, "coverage": _coverage, "errata": _errata}
    return re.sub(
        r"(<!-- table: (\w+) -->\n).*?(<!-- end -->)",
        lambda found: f"{found[1]}\n{_markdown(tables[found[2]](library))}\n{found[3]}",
        page,
        flags=re.DOTALL,
    )


if __name__ == "__main__":
    path = Path(sys.argv[1])
    path.write_text(refreshed(path.read_text(encoding="utf-8"), bundled_library()), encoding="utf-8")
