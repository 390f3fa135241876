"""EPA's lists of source classification codes (SCCs) and of material codes."""

from factors.formats.tables import Column, Options, Row, read_table
from factors.formats.webfire.rows import LIMITS, LeftOut, code_of, read_each, scc_of, text_of

Entries = tuple[dict[int, tuple[str, str]], list[LeftOut]]  # a code and its words, by row number

_LEVELS = [f"scc level {word}" for word in ("one", "two", "three", "four")]
_SCC_COLUMNS = [
    Column("scc", ("code",)),
    *(Column(name, (f"scc level {n}", f"level {n}", f"scc_l{n}")) for n, name in enumerate(_LEVELS, start=1)),
]
_MATERIAL_COLUMNS = [Column("code", ("material code",)), Column("description", ("material", "name"))]


def _scc(row: Row) -> tuple[str, tuple[str, str]]:
    scc, levels = scc_of(row, "scc"), "\n".join(filter(None, (text_of(row, level) for level in _LEVELS)))
    if not levels:
        raise row.error("It has no name at any level.")
    return scc, (scc, levels)


def _material(row: Row) -> tuple[str, tuple[str, str]]:
    code, name = code_of(row, "code"), row.text("description")
    if not (code.isdecimal() and len(code) <= 10 and name):
        raise row.error("A material needs a numeric code and a description.")
    return code, (code, name)


def read_scc_list(data: bytes, name: str, options: Options) -> Entries:
    """Read each SCC's levels, a line for each. Retired codes are kept, since factors still cite them."""
    return read_each(read_table(data, name, _SCC_COLUMNS, options, LIMITS), _scc)


def read_materials(data: bytes, name: str, options: Options) -> Entries:
    return read_each(read_table(data, name, _MATERIAL_COLUMNS, options, LIMITS), _material)
